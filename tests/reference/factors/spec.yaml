version: 1
data:
  monthly: {file: ../../../specs/data/indicators.csv, time: month, transform: true}
  shares: {file: ../../../specs/data/market-values.csv, time: date, across: entities}
series:
  returns: 100 * change(log(shares))
models:
  factors: {kind: gdfm, series: monthly.output.*, dynamic_factors: 1, static_factors: 2}
  ranks: {kind: copula, series: [returns], family: t, pairs: all, entities: [Altamar, Borealis, Castellan]}
  pareto: {kind: copula, series: [returns], margins: pareto_tails, entities: [Altamar, Borealis]}
