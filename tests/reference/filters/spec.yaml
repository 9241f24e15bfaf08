version: 1
data:
  macro: {file: ../../../specs/data/economies.csv, entity: country, time: quarter}
series:
  hp: hp_gap(macro.credit, 400000)
  hp_whole: hp_gap(macro.credit, 1600, two_sided = true)
  linear: linear_gap(macro.credit)
  hamilton: hamilton_gap(macro.credit, h = 20, p = 4)
  hamilton_whole: hamilton_gap(macro.credit, h = 8, p = 4, two_sided = true)
  cf: cf_gap(macro.credit, low = 32, high = 120)
  cf_whole: cf_gap(macro.credit, low = 6, high = 32, two_sided = true)
