# One report on a whole financial system: default probabilities feed joint distress, both feed the factor
# model and its forecasts, and an early warning watches the economies in which the banks lend.
version: 1
title: Financial stability monitor
description: Invented banking groups, indicators and countries. The data are simulated.
seed: 2024

data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  market: {file: data/market.csv, time: date}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
  indicators: {file: data/indicators.csv, time: month, transform: true}
  macro: {file: data/economies.csv, entity: country, time: quarter}
  crises: {file: data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1985Q1..2024Q4}

series:
  default_point: as_of(books.short_debt + books.long_debt / 2, equity)
  pd: banks.pd
  fragility: system.fsf         # the chance that at least two banks are in distress
  ahead: precrisis(crises, ahead = 5..12, after = 12)
  credit_gap: hp_gap(macro.credit, lambda = 400000, burn_in = 20)
  risks: >
    [growth(macro.prices, 4) - macro.short_rate, macro.short_rate - macro.long_rate]
    ++ [growth(x, k) for x in [macro.credit, macro.house_prices, macro.share_prices] for k in [4, 12]]

models:
  banks:                        # each bank's probability of default, from its market value
    kind: merton
    equity: equity
    debt: default_point
    rate: market.rate
  system:                       # their joint distress
    kind: cimdo
    pd: pd
    returns: change(log(equity))
    window: 250
    entities: [Altamar, Borealis, Castellan, Dorrance]
    tolerance: 0.05
  factors:                      # what both share with the economy
    kind: gdfm
    series: indicators.*
    integrated: [pd, fragility]
    transform: probit
    dynamic_factors: 2
    static_factors: 4
    classes:
      Real activity: indicators.output.*
      Funding costs: indicators.spread.*
      Credit: indicators.credit.*
      Confidence: indicators.confidence.*
  outlook:                      # where they are heading
    kind: forecast
    of: factors
    series: [pd, fragility]
    drift: false
    paths: 2000
  warning:                      # which countries face a banking crisis
    kind: logit_ensemble
    target: ahead
    always: [credit_gap]
    candidates: risks
    choose: 2
    select: count(p_value < 0.05 and estimate > 0) >= 2
  live: {kind: realtime, of: warning, vintages: 2010Q1..2024Q4}

checks:
  - warning.auroc > 0.7
  - pd >= 0 and pd <= 1

report:
  notes: The first sections look one to six months ahead, and the early warning one to three years.
  events: {2018M11: An invented crisis}
  sections: [banks, system, factors, outlook, warning, live]
  labels:
    ahead: Crisis in 5 to 12 quarters
    macro.credit: {label: Credit to GDP, unit: per cent, decimals: 1}
    macro.house_prices: {label: House prices, unit: index, decimals: 1}
    macro.share_prices: {label: Share prices, unit: index, decimals: 1}
    credit_gap: {label: Credit-to-GDP gap, unit: percentage points, decimals: 1}
    default_point: {label: Default point, unit: millions, decimals: 0}
    pd: {label: Probability of default, percent: true}
    fragility: {label: Two or more banks in distress, percent: true}
    growth(macro.prices, 4) - macro.short_rate: {label: Inflation less the short rate, unit: percentage points, decimals: 1}
    macro.short_rate - macro.long_rate: {label: Short less long rate, unit: percentage points, decimals: 1}
