version: 1
data:
  panel: {file: panel.csv, country: country, time: quarter}
  absent: {file: panle.csv, time: quarter}
  unkeyed: {file: panel.csv, time: quarter}
  misnamed: {file: panel.csv, country: country, time: quater}
  pinned: {file: monthly.csv, time: month, sha256: 0000000000000000000000000000000000000000000000000000000000000000}
  crises: {frequency: quarterly, covers: 2000Q1..2000Q4, episodes: {Frence: [2000Q3]}}
series:
  a: panel.comment
  b: unkeyed.credit
