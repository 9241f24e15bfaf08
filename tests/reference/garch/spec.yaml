version: 1
data:
  shares: {file: ../../../specs/data/market-values.csv, time: date, across: entities}
series:
  returns: 100 * change(log(shares))
models:
  plain: {kind: garch, returns: returns, horizon: 10, entities: [Altamar, Borealis]}
  gjr: {kind: garch, returns: returns, ar: 1, asymmetry: true, horizon: 10, entities: [Altamar]}
