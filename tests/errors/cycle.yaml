version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
series:
  a: b + panel.rate
  b: lag(c, 1)
  c: 2 * a
