version: 1
data:
  world: {file: ../../../specs/data/development.csv, entity: country, time: year}
  shares: {file: ../../../specs/data/market-values.csv, time: date, across: entities}
  market: {file: ../../../specs/data/market.csv, time: date}
series:
  credit: world.credit
  rise: lag(change(credit, 3), 1)
  returns: 100 * change(log(shares))
  system: 100 * change(log(market.index))
models:
  roots: {kind: stationarity, x: [credit], lags: 2}
  froth: {kind: bubbles, x: credit, window: 12, lags: 1, draws: 100}
  steps: {kind: calibrate, score: rise, target: world.crisis}
  smooth: {kind: calibrate, score: rise, target: world.crisis, method: logistic}
  record: {kind: coverage, x: system, quantile: "-1.645 * lag(rolling_sd(system, 250), 1)", level: 0.05}
  tails: {kind: covar, returns: returns, system: system, state: [system], entities: [Altamar]}
