# Joint distress of twenty US financial firms, from the example workbook of the SystemicRisk toolbox.
version: 1
title: Joint distress of twenty US financial firms
description: Probabilities of default are implied by CDS spreads at a loss given default of 60%.

data:
  spreads: &workbook
    file: data/publishers/us-financials/Example_Large.xlsx
    url: https://github.com/TommasoBelluzzo/SystemicRisk/raw/f5e9b4823eabab2130974e535d13762c0cb3e4bf/Datasets/Example_Large.xlsx
    about: Tommaso Belluzzo, SystemicRisk. A zero marks a firm that has failed.
    sheet: CDS
    time: Date
    across: entities
    missing: [0]
  prices: {<<: *workbook, sheet: Shares}

models:
  system:
    kind: cimdo
    pd: 1 - exp(-resample(spreads, "quarterly") / 10000 / 0.6)
    returns: change(log(prices))
    window: 250
    tolerance: 0.012
    sample: 2006Q1..2011Q4
    groups:
      insurers: [AIG, ALL, BRK, MET, PRU]
      large banks: [BAC, C, GS, JPM, LEH, MS]
      other banks: [AXP, BK, COF, PNC, STT, USB, WFC]
      agencies: [FMCC, FNMA]
    members: [insurers, large banks, other banks, agencies]
    at: [2007Q1, 2008Q2, 2009Q1]

report:
  events: {2008Q3: Lehman fails}
  labels:
    spreads: {label: CDS spread, unit: basis points, decimals: 0}
    prices: {label: Share price, unit: dollars, decimals: 2}
    system: Joint distress of US financial firms
