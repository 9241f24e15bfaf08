version: 1
data:
  world: {file: ../../../specs/data/development.csv, entity: country, time: year}
series:
  rise: change(world.credit, 3)
  balance: world.current_account
  funding: world.loans_to_deposits
  output: world.growth
models:
  ensemble:
    kind: logit_ensemble
    target: world.crisis
    candidates: [rise, balance, funding, output]
    choose: 1..2
    select: all(p_value < 0.05)
  linear: {kind: bma, target: world.crisis, candidates: [rise, balance, funding, output]}
  logit: {kind: bma, target: world.crisis, candidates: [rise, balance, funding, output], family: logit}
