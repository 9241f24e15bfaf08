# What a fall in shares would have done to the six large US banks, as seen from the end of 2007.
version: 1
title: Six US banks after a fall in their shares
description: >
  The data end with 2007, and the scenario halves each bank's market value over the last quarter of that year.
  Volatility and correlation stay as they were, though both rise in a real crash, so the scenario understates one.

data:
  caps: &workbook
    file: data/publishers/us-financials/Example_Large.xlsx
    url: https://github.com/TommasoBelluzzo/SystemicRisk/raw/f5e9b4823eabab2130974e535d13762c0cb3e4bf/Datasets/Example_Large.xlsx
    about: Tommaso Belluzzo, SystemicRisk. A zero marks a firm that has failed.
    sheet: Capitalizations
    time: Date
    across: entities
    missing: [0]
  prices: {<<: *workbook, sheet: Shares}
  assets: {<<: *workbook, sheet: Assets}
  book_equity: {<<: *workbook, sheet: Equity}
  money: {<<: *workbook, sheet: CDS, across: variables, missing: []}

series:
  equity: within(caps, 2002..2007)
  returns: change(log(prices))
  distress: system.fsf            # the chance that at least two banks are in distress

models:
  banks: &banks
    kind: merton
    equity: equity
    returns: returns
    debt: as_of(assets - book_equity, equity)
    rate: money.RF
    rate_in_window: latest
    frequency: quarterly
    entities: [BAC, C, GS, JPM, LEH, MS]
  system: {kind: cimdo, pd: banks.pd, returns: returns, window: 250, tolerance: 0.02}
  crash:
    kind: scenario
    of: [banks, distress]
    shocks:
      caps: ramp(caps, 2007Q4, scale = 0.5)
  outcome:                        # what the same model said once the fall had happened
    <<: *banks
    equity: caps
    debt: as_of(assets - book_equity, caps)
    sample: 2007Q4..2008Q4

report:
  focus: [LEH]
  sections: [crash, outcome, banks, system]
  labels:
    caps: {label: Market value, unit: millions of dollars, decimals: 0}
    equity: {label: Market value to 2007, unit: millions of dollars, decimals: 0}
    returns: {label: Share return, percent: true, decimals: 1}
    banks.pd: {label: Probability of default, percent: true}
    distress: {label: Two or more banks in distress, percent: true}
