version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
series:
  smooth: hp_gap(panel.credit, lambda = 1600, two_sided = true)
  scaled: smooth / 10
models:
  screen: {kind: signals, target: panel.crisis, indicators: [panel.rate, lag(scaled, 1)]}
