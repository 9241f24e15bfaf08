version: 1
data:
  book: {file: ../../../specs/data/loan-books.csv, entity: bank, keys: {portfolio: portfolio}, time: quarter}
  macro: {file: ../../../specs/data/economy.csv, time: quarter}
  later: {by: [period], values: {2025Q1: 6, 2025Q3: 6.5}}
series:
  loans: book.loans[portfolio = "Firms"]
  # Small banks start late, so the panel is unbalanced.
  rate: 100 * book.losses[portfolio = "Firms"] / loans + 0 * log(loans - 6000)
  lending: growth(loans)
  one: rate["Foxmoor"]
  growth: macro.growth
  jobless: macro.unemployment
models:
  single: {kind: regression, target: one, predictors: [jobless, growth], own_lags: 2, errors: hac}
  weighted: {kind: regression, target: rate, predictors: [jobless, lending], weights: loans, errors: robust}
  both: {kind: regression, target: rate, predictors: [lending], own_lags: 1, weights: loans, effects: two_way, errors: clustered}
  kraay: {kind: regression, target: rate, predictors: [jobless], own_lags: 1, effects: fixed, errors: hac, hac_lags: 4}
  record: {kind: backtest, of: single, origins: 2010Q1..2019Q4, horizon: 4}
  after: {kind: local_projection, target: jobless, shock: growth, controls: [lag(growth, 1)], horizon: 4, errors: hac, hac_lags: 5}
  free: {kind: var, variables: [growth, jobless], max_lags: 4, criterion: aic, horizon: 6}
  given: {kind: var, variables: [growth, jobless], lags: 2, horizon: 4, conditions: {jobless: later}}
  shrunk: {kind: var, variables: [growth, jobless], lags: 2, prior: minnesota, persistence: [0, 1], tightness: 0.1}
