# A logit against extremely randomised trees, as in Bank of England working paper 848.
version: 1
title: A logit against trees, in five folds by crisis
description: >
  Bluwstein, Buckmann, Joseph, Kapadia and Şimşek (2020) find an AUROC of 0.816 for the logit and 0.868 for extra trees.
  They use an earlier release of the database, with 17 countries. Release 6 adds Ireland, revises series and dates some
  crises anew. Here share prices are release 6's capital gains, the folds are dealt 5 times and the probabilities averaged
  before they are scored, and nothing is tuned. Folds see other countries in the same years, so only the real-time
  records are forecasts. The predictors come from a literature that had seen these crises.
seed: 848

params:
  size: 1000                      # trees in a forest

data:
  jst:
    file: data/publishers/jst/JSTdatasetR6.xlsx
    url: https://www.macrohistory.net/app/download/9834512569/JSTdatasetR6.xlsx
    about: Jordà, Schularick and Taylor, Macrohistory database, release 6 (CC BY-NC-SA).
    country: iso
    time: year

series:
  before_crisis: precrisis(jst.crisisJST, ahead = 1..2, after = 4)
  # Without the world wars and the later Depression.
  ahead: coalesce(within(before_crisis, 1870..1913), within(before_crisis, 1919..1932), within(before_crisis, 1946..2016))
  credit: change(100 * jst.tloans / jst.gdp, 2)
  slope: jst.ltrate - jst.stir
  world_credit: cross_mean(credit, others = true)
  world_slope: cross_mean(slope, others = true)
  debt_service: change(jst.tloans * jst.ltrate / jst.gdp, 2)
  money: change(100 * jst.money / jst.gdp, 2)
  public_debt: change(100 * jst.debtgdp, 2)
  investment: change(100 * jst.iy, 2)
  current_account: change(100 * jst.ca / jst.gdp, 2)
  share_prices: 100 * ((1 + jst.eq_capgain) * (1 + lag(jst.eq_capgain)) - 1)
  inflation: growth(jst.cpi, 2)
  consumption: growth(jst.rconsbarro, 2)
  predictors:
    - [credit, slope, world_credit, world_slope, debt_service, money]
    - [public_debt, investment, current_account, share_prices, inflation, consumption]

models:
  plain: {kind: logit, target: ahead, predictors: predictors, lag: 0, threshold: base_rate, errors: clustered}
  trees: {kind: forest, target: ahead, predictors: predictors, lag: 0, trees: size}
  plain_folds: {kind: cross_validate, of: plain, by: crisis, repeats: 5}
  trees_folds: {kind: cross_validate, of: trees, by: crisis, repeats: 5}
  in_folds: {kind: compare, target: ahead, scores: [plain_folds.probability, trees_folds.probability]}
  plain_live: {kind: realtime, of: plain, vintages: 1985..2016}
  trees_live: {kind: realtime, of: trees, vintages: 1985..2016}
  in_real_time: {kind: compare, target: ahead, scores: [plain_live.probability, trees_live.probability]}

report:
  sections: [in_real_time, in_folds, plain, trees]
  labels:
    ahead: Crisis in 1 or 2 years
    credit: {label: Credit, unit: "percentage points of GDP, over 2 years", decimals: 1}
    slope: {label: Slope of the yield curve, unit: percentage points, decimals: 1}
    world_credit: {label: Credit abroad, unit: "percentage points of GDP, over 2 years", decimals: 1}
    world_slope: {label: Slope abroad, unit: percentage points, decimals: 1}
    debt_service: {label: Debt service, unit: "percentage points of GDP, over 2 years", decimals: 1}
    money: {label: Broad money, unit: "percentage points of GDP, over 2 years", decimals: 1}
    public_debt: {label: Public debt, unit: "percentage points of GDP, over 2 years", decimals: 1}
    investment: {label: Investment, unit: "percentage points of GDP, over 2 years", decimals: 1}
    current_account: {label: Current account, unit: "percentage points of GDP, over 2 years", decimals: 1}
    share_prices: {label: Share prices, unit: "per cent, over 2 years", decimals: 1}
    inflation: {label: Consumer prices, unit: "per cent, over 2 years", decimals: 1}
    consumption: {label: Consumption, unit: "per cent, over 2 years", decimals: 1}
