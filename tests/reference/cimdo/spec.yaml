version: 1
data:
  firms: {file: firms.csv, entity: firm, time: year}
  shares: {file: ../../../specs/data/market-values.csv, time: date, across: entities}
models:
  equal: {kind: cimdo, pd: firms.pd, correlation: 0.4}
  listed: {kind: cimdo, pd: firms.pd, returns: change(log(shares)), window: 250}
  student: {kind: cimdo, pd: firms.pd, correlation: 0.4, prior: t, degrees_of_freedom: 5}
