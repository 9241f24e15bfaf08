version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
series:
  gap: hp_gap(panel.credt, lambda = 1600)
  twice: 2 * gpa
  bare: credit + panel
  called: hp_gpa(panel.credit, 1600) + ln(panel.rate)
  abroad: panel.credit["US"] - panel.credit[FR]
  summary: 1
  Gap: 2
