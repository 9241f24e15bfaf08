version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
series:
  a: hp_gap(panel.credit, lamda = 1600)
  b: hp_gap(panel.credit)
  c: lag(panel.credit, -1)
  d: rolling_mean(panel.credit, 2.5)
  e: resample(panel.credit, "anual")
  f: resample(panel.credit, "monthly")
  g: log([panel.credit, panel.rate])
  h: precrisis(panel.crisis, ahead = 12..5)
