version: 1
data:
  world: {file: ../../../specs/data/development.csv, entity: country, time: year}
series:
  rise: change(world.credit, 3)
  balance: world.current_account
  funding: world.loans_to_deposits
models:
  pooled: {kind: logit, target: world.crisis, predictors: [rise, balance]}
  clustered: {kind: logit, target: world.crisis, predictors: [rise, balance], errors: clustered}
  fixed: {kind: logit, target: world.crisis, predictors: [rise, balance], effects: fixed}
  random: {kind: logit, target: world.crisis, predictors: [rise, balance], effects: random}
