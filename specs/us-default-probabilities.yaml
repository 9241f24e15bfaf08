# Structural models of default on the example workbook of the SystemicRisk toolbox.
version: 1
extends: macropru/basel
title: Default probabilities of twenty US financial firms
description: Debt is all liabilities, since the workbook does not split them by maturity. Geske's model assumes that 70% is short.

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
  spreads: {<<: *workbook, sheet: CDS}

series:
  debt: as_of(assets - book_equity, equity)
  returns: change(log(prices))
  implied: cds_pd(resample(except(spreads, "RF"), "monthly") / 10000)
  safety: merton.distance

models:
  merton:
    kind: merton
    equity: equity
    returns: returns              # so that an issue of shares is no return
    debt: debt
    rate: money.RF
    rate_in_window: latest        # so that moves in the rate are no volatility
    market: returns["SP500"]
    premium: 0.05
  midas:
    kind: garch_midas
    returns: as_of(returns, equity, max_days = 0)
  short_run: {kind: merton, method: two_equation, equity: equity, equity_volatility: midas.volatility, debt: debt, rate: money.RF}
  long_run: {kind: merton, method: two_equation, equity: equity, equity_volatility: midas.long_run, debt: debt, rate: money.RF}
  heston_nandi: {kind: heston_nandi, equity: equity, returns: returns, debt: debt, rate: money.RF, rate_in_window: latest, sample: 2008M01..2008M12}
  geske: {kind: geske, equity: equity, returns: returns, short_debt: 0.7 * debt, long_debt: 0.3 * debt, rate: money.RF, rate_in_window: latest}
  at_risk: {kind: asset_share, pd: merton.pd, weights: merton.asset_value, at: [2007M12, 2008M12, 2009M12]}
  calibrated: &calibration        # a logistic curve, since the crisis lies beyond the distances of the fit
    kind: calibrate
    score: -safety
    target: implied
    method: logistic
    sample: 2002M01..2006M12
    rivals: [merton.pd]
  stepwise: {<<: *calibration, method: isotonic}
  system:
    kind: cimdo
    pd: calibrated.probability
    returns: returns
    window: 250
    entities: [BAC, C, GS, JPM, LEH, MS, WFC]
    sample: 2006M01..2011M12
    tolerance: 0.02

report:
  focus: [LEH, JPM]
  events: {2008-03-16: Bear Stearns is sold, 2008-09-15: Lehman fails}
  sections: [calibrated, stepwise, system, merton, short_run, long_run, heston_nandi, geske, at_risk, midas]
  pages:
    - heading: The models beside the market
    - finding: calibrated
    - chart:
        title: Probability of default within a year
        series: [implied, merton.pd, calibrated.probability]
        entities: [JPM, C, GS, AIG]
        note: A spread also pays for bearing risk, so its probability is above the true one.
    - table: {series: implied, columns: [latest, change 12, percentile]}
    - section: {file: calibrated}
  labels:
    equity: {label: Market value, unit: millions of dollars, decimals: 0}
    debt: {label: Liabilities, unit: millions of dollars, decimals: 0}
    returns: {label: Share return, percent: true, decimals: 1}
    spreads: {label: CDS spread, unit: basis points, decimals: 0}
    safety: {label: Distance to default, unit: standard deviations, decimals: 1}
    implied: {label: Implied by CDS, percent: true}
    merton.pd: {label: Merton's model, percent: true}
    calibrated.probability: {label: Calibrated to CDS, percent: true}
