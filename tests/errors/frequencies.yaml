version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
  us: {file: monthly.csv, time: month}
series:
  gap: hp_gap(panel.credit, lambda = 1600)
  us_rate: us.rate
  spread: gap - us_rate
models:
  screen: {kind: signals, target: panel.crisis, indicators: [gap, us_rate]}
