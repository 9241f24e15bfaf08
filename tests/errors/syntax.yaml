version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
series:
  a: panel.credit ** 2
  b: growth(panel.credit, 4
  c: >
    [growth(panel.credit, k)
     for k of [4, 8]]
  d: 2008Q5
  e: panel.rate +
