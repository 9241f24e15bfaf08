# Default risk of US financial firms with FRED-MD, and the forecasts' record in real time.
version: 1
title: Common factors and forecasts of US default risk
description: Geske's model takes all liabilities as debt, and assumes that 70% of it is short.
seed: 75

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
  money: {<<: *workbook, sheet: CDS, across: variables, missing: []}
  md:
    file: data/publishers/fred/current_md.csv
    url: https://www.stlouisfed.org/-/media/project/frbstl/stlouisfed/research/fred-md/monthly/2026-10-md.csv
    about: McCracken and Ng, FRED-MD.
    time: sasdate
    dates: mdy
    frequency: monthly
    transform: true

params:
  vintages: 2009M12..2011M11

series:
  debt: as_of(assets - book_equity, equity)
  pd: geske.pd_total

models:
  geske:
    kind: geske
    equity: equity
    returns: change(log(prices))  # so that an issue of shares is no return
    short_debt: 0.7 * debt
    long_debt: 0.3 * debt
    rate: money.RF
    rate_in_window: latest        # so that moves in the rate are no volatility
    sample: 2003M12..2012M05      # so that the last vintage has its six outcomes
  factors:
    kind: gdfm
    series: md.*
    integrated: [pd]
    transform: probit
    sample: 2004M01..2011M12
    table_for_each: false
    classes:
      Real activity: [md.INDPRO, md.CUMFNS, md.PAYEMS, md.UNRATE, md.RPI, md.RETAILx, md.HOUST]
      Funding costs: [md.FEDFUNDS, md.TB3MS, md.GS10, md.AAA, md.BAA, md.BAAFFM, md.`S&P 500`]
      Credit and money: [md.BUSLOANS, md.REALLN, md.NONREVSL, md.CONSPI, md.INVEST, md.M1SL, md.M2SL]
  ahead: {kind: forecast, of: factors, series: [pd], weights: [geske.asset_value], drift: false, ar: 0, tail: 0.2, estimation_error: true}
  record: {kind: forecast_scores, of: ahead, vintages: vintages}
  leads: {kind: granger, cause: change(factors.common.pd), effect: change(pd), lags: 2}

report:
  events: {2008M09: Lehman fails}
  sections: [ahead, record, factors, leads, geske]
  labels:
    debt: {label: Liabilities, unit: millions of dollars, decimals: 0}
    pd: {label: Probability of default, percent: true}
