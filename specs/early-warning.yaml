# A banking-crisis early warning by averaged logit models (Banque de France working paper 609).
version: 1
title: Banking-crisis early warning
description: Eight invented countries. The data are simulated, and say nothing about any real economy.
seed: 2016

params:
  mu: 0.5                       # how much a missed crisis weighs; try `--set mu=0.7`

data:
  macro:                        # one column for each variable, used as macro.credit and so on
    file: data/economies.csv
    entity: country
    time: quarter
    about: Simulated by macropru's generator.
  crises:                       # 1 during an episode, 0 elsewhere in `covers`
    file: data/crises.csv
    entity: country
    start: start
    end: end
    frequency: quarterly
    covers: 1985Q1..2024Q4
    about: Simulated by macropru's generator.

series:
  ahead: precrisis(crises, ahead = 5..12, after = 12)
  credit_gap: hp_gap(macro.credit, lambda = 400000, burn_in = 20)
  house_gap: hp_gap(100 * log(macro.house_prices), lambda = 400000, burn_in = 20)
  # Higher must mean riskier, so low rates and a flat curve are turned around.
  low_real_rate: growth(macro.prices, 4) - macro.short_rate
  flat_curve: macro.short_rate - macro.long_rate
  indicators: >
    [credit_gap, house_gap, low_real_rate, flat_curve]
    ++ [change(macro.credit, k) for k in [4, 12]]
    ++ [growth(x, k) for x in [macro.house_prices, macro.share_prices, macro.prices] for k in [4, 12]]

models:
  screen:                       # each indicator on its own
    kind: signals
    target: ahead
    indicators: indicators
    mu: mu
    keep: auroc > 0.55

  warning:                      # the credit gap with every three of the kept indicators
    kind: logit_ensemble
    target: ahead
    always: [credit_gap]
    candidates: screen.kept
    choose: 3
    select: count(p_value < 0.05 and estimate > 0) >= 3
    mu: mu

  live:                         # screening and estimation again, on the data of each quarter
    kind: realtime
    of: warning
    vintages: 2005Q1..2024Q4

checks:
  - warning.auroc > 0.7
  - warning.selected >= 5

report:
  labels:
    ahead: Crisis in 5 to 12 quarters
    macro.credit: {label: Credit to GDP, unit: per cent, decimals: 1}
    macro.house_prices: {label: House prices, unit: index, decimals: 1}
    macro.share_prices: {label: Share prices, unit: index, decimals: 1}
    macro.prices: {label: Consumer prices, unit: index, decimals: 1}
    credit_gap: {label: Credit-to-GDP gap, unit: percentage points, decimals: 1}
    house_gap: {label: House-price gap, unit: per cent, decimals: 1}
    low_real_rate: {label: Inflation less the short rate, unit: percentage points, decimals: 1}
    flat_curve: {label: Short less long rate, unit: percentage points, decimals: 1}
