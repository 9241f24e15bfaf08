version: 1
data:
  world: {file: ../../../specs/data/development.csv, entity: country, time: year}
series:
  output: world.growth
  rise: growth(world.credit, 3)
models:
  downside: {kind: growth_at_risk, growth: output, predictors: [output, rise], horizon: 2, draws: 0}
