version: 1
data:
  macro: {file: ../../../specs/data/economies.csv, entity: country, time: quarter}
  crises: {file: ../../../specs/data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1980Q1..2024Q4, calm: all}
series:
  ahead: precrisis(crises, ahead = 5..12, after = 12)
  homes: growth(macro.house_prices, 8)
  credit: growth(macro.credit, 8)
models:
  screen: {kind: signals, target: ahead, indicators: [homes, credit], mu: 0.6}
  record: {kind: evaluate, target: ahead, score: homes, signal: homes > 10, draws: 20}
