# The three steps of BBVA working paper 15/02: compare credit gaps, check them among other predictors, and
# choose a model.
version: 1
title: Excess credit and banking crises
description: Thirty-two invented countries. The data are simulated.

data:
  panel: {file: data/development.csv, entity: country, time: year}
  world: {file: data/world.csv, time: year}

series:
  gap: deepening.gap
  hp: hp_gap(panel.credit, lambda = 1600, burn_in = 5)
  linear: linear_gap(panel.credit, burn_in = 5)
  rise: change(panel.credit)

models:
  deepening:                      # the level of credit that income explains
    kind: gompertz_gap
    ratio: panel.credit
    income: panel.income
    growth: panel.growth
    crises: panel.crisis
    groups: {Two of them: [Ardania, Ardeshia]}
  revised: {kind: realtime, of: deepening, vintages: 2004..2007}

  indicators:                     # step 1
    kind: horse_race
    target: panel.crisis
    indicators: [gap, hp, linear, rise, rise * (rise > 5)]
    baselines: [panel.credit]     # shown beside them, but not ranked
    split: 2004                   # later years are scored out of sample
  averaging:                      # step 2
    kind: bma
    family: logit
    target: onset(panel.crisis)
    candidates: [gap, hp, linear, rise, world.rate, panel.growth, panel.current_account, panel.loans_to_deposits]
    lag: 2
  candidates:                     # step 3
    kind: horse_race
    target: panel.crisis
    models:
      Gap alone: [gap]
      With the world rate: [gap, world.rate]
      With the current account too: [gap, world.rate, panel.current_account]
    lags: [2]
    mean_of_two: false
    effects: [random]
    window: 1
    windows: [0, 2, 3]
    split: 2004
  final:                          # the chosen model, and the gap at which it signals
    kind: logit
    target: onset(panel.crisis)
    predictors: [gap, world.rate, panel.current_account]
    lag: 2
    effects: random
    threshold_for: gap

report:
  sections: [final, deepening, indicators, averaging, candidates]
  labels:
    panel.credit: {label: Credit to GDP, unit: per cent, decimals: 1}
    panel.crisis: Banking crisis
    gap: {label: Structural gap, unit: percentage points, decimals: 1}
    hp: {label: HP gap, unit: percentage points, decimals: 1}
    linear: {label: Gap to a linear trend, unit: percentage points, decimals: 1}
    rise: {label: Rise in credit to GDP, unit: percentage points, decimals: 1}
    world.rate: {label: World interest rate, unit: per cent, decimals: 2}
    panel.growth: {label: GDP growth, unit: per cent, decimals: 1}
    panel.current_account: {label: Current account, unit: per cent of GDP, decimals: 1}
    panel.loans_to_deposits: {label: Loans to deposits, unit: per cent, decimals: 0}
