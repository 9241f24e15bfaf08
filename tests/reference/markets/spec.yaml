version: 1
data:
  shares: {file: ../../../specs/data/market-values.csv, time: date, across: entities}
  market: {file: ../../../specs/data/market.csv, time: date}
params:
  firms: [Altamar, Borealis, Castellan]
series:
  returns: 100 * change(log(shares))
  system: 100 * change(log(market.index))
models:
  tails: {kind: covar, returns: returns, system: system, state: [system], entities: firms}
  worst: {kind: mes, returns: returns, system: system, window: 250, frequency: annual, entities: firms}
  coupling: {kind: absorption, returns: returns, window: 250, frequency: annual, entities: firms}
  links: {kind: spillovers, series: returns, lags: 2, horizon: 10, entities: firms}
