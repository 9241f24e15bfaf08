# The market measures for twenty US financial firms. `--as-of 2008M06` shows what they said before Lehman failed.
version: 1
title: Market measures for US financial firms

params:
  firms: [AIG, ALL, AXP, BAC, BK, BRK, C, COF, FMCC, FNMA, GS, JPM, LEH, MET, MS, PNC, PRU, STT, USB, WFC]

data:
  equity: &workbook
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
  state: {<<: *workbook, sheet: State Variables, across: variables, missing: []}

series:
  returns: change(log(prices))
  system: returns["SP500"]
  debt: as_of(assets - book_equity, equity)
  moves: resample(abs(returns), "weekly", "mean")
  shares: moves["SP500"]
  banks: mean([moves[bank] for bank in ["BAC", "C", "JPM", "WFC"]])

models:
  shortfall: {kind: srisk, returns: returns, system: system, equity: equity, debt: debt, entities: firms}
  tails:
    kind: covar
    returns: returns
    system: system
    state: [state.VIX, state.TED_SPREAD, state.YIELD_SPREAD, state.TBILL_DELTA]
    entities: firms
  worst_days: {kind: mes, returns: returns, system: system, entities: firms}
  together: {kind: absorption, returns: returns, entities: firms}
  links:                          # in logarithms, or the day of Lehman's failure decides the whole table
    kind: spillovers
    series: log(abs(returns) + 0.001)
    lags: 1
    window: 252
    entities: firms
  stress:
    kind: stress_index
    start: 2002..2005
    segments:
      Shares: [shares, 'resample(state.VIX, "weekly", "mean")']
      Banks: [banks]
      Funding: ['resample(state.TED_SPREAD, "weekly")', 'resample(state.CREDIT_SPREAD, "weekly")']

report:
  focus: [LEH]
  events: {2008-09-15: Lehman fails}
  sections: [stress, shortfall, tails, worst_days, together, links]
  labels:
    equity: {label: Market value, unit: millions of dollars, decimals: 0}
    debt: {label: Liabilities, unit: millions of dollars, decimals: 0}
    returns: {label: Share return, percent: true, decimals: 1}
    shortfall: SRISK, in millions of dollars
