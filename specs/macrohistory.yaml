# An early warning on a century and a half of crises in the Macrohistory database.
version: 1
title: Early warning of financial crises since 1870
description: The chance that a crisis starts in the next one to three years.

data:
  jst:
    file: data/publishers/jst/JSTdatasetR6.xlsx
    url: https://www.macrohistory.net/app/download/9834512569/JSTdatasetR6.xlsx
    about: Jordà, Schularick and Taylor, Macrohistory database, release 6 (CC BY-NC-SA).
    country: iso
    time: year

series:
  ahead: precrisis(jst.crisisJST, ahead = 1..3, after = 3)
  credit: 100 * jst.tloans / jst.gdp
  real_house_prices: jst.hpnom / jst.cpi
  indicators:
    - [hp_gap(credit, lambda = 1600, burn_in = 10, holes = "bridge"), jst.stir - jst.ltrate, -100 * jst.ca / jst.gdp]
    - change(x, k) for x in [credit, cross_mean(credit)] for k in [2, 5]
    - growth(real_house_prices, k) for k in [2, 5]

models:
  screen: {kind: signals, target: ahead, indicators: indicators}
  warning:
    kind: logit_ensemble
    target: ahead
    candidates: screen.kept
    choose: 2..3
    lag: 0
    select: all(p_value < 0.1 and estimate > 0)
    rows: per_model
  live: {kind: realtime, of: warning, vintages: 1980..2017}

report:
  labels:
    ahead: Crisis in 1 to 3 years
    credit: {label: Bank loans to GDP, unit: per cent, decimals: 1}
    real_house_prices: Real house prices
    jst.stir - jst.ltrate: {label: Short less long rate, unit: percentage points, decimals: 1}
    -100 * jst.ca / jst.gdp: {label: Current-account deficit, unit: per cent of GDP, decimals: 1}
