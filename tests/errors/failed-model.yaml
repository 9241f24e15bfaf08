version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
models:
  screen: {kind: signals, target: panel.rate, indicators: [panel.credit]}
