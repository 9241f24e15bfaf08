version: 1
data:
  macro: {file: ../../../specs/data/economies.csv, entity: country, time: quarter}
series:
  homes: growth(macro.house_prices)
  credit: growth(macro.credit)
models:
  leads: {kind: granger, cause: homes, effect: credit, lags: 4}
  together: {kind: correlation, series: [homes, credit]}
