version: 1
data:
  world: {file: ../../../specs/data/development.csv, entity: country, time: year}
models:
  curve: {kind: gompertz_gap, ratio: world.credit, income: world.income, long_run: 15, medium_run: 5}
