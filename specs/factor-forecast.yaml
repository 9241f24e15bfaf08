# Probabilities of default through a factor model and a dynamic t copula to forecasts
# (Banque centrale du Luxembourg working paper 75).
version: 1
title: Common factors and forecasts of default risk
description: Six invented banking groups and 32 invented indicators. The data are simulated.
seed: 75

data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  market: {file: data/market.csv, time: date}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
  macro: {file: data/indicators.csv, time: month, transform: true}    # in the layout of FRED-MD

series:
  pd: geske.pd_total
  distance: geske.distance
  short: geske.pd_short
  forward: geske.pd_forward

models:
  geske:                        # each group's PD at each month-end
    kind: geske
    equity: equity
    short_debt: as_of(books.short_debt, equity)
    long_debt: as_of(books.long_debt, equity)
    rate: market.rate
  factors:                      # what the PDs share with the indicators
    kind: gdfm
    series: macro.*
    integrated: [pd, distance]  # differenced going in, accumulated coming out
    transform: probit           # the PDs go in as normal quantiles
    probabilities: [pd]
    horizon: 6
    classes: &classes
      Real activity: macro.output.*
      Funding costs: macro.spread.*
      Credit: macro.credit.*
      Confidence: macro.confidence.*
  maturities:                   # what drives the forward PD more than the short one
    kind: gdfm
    series: macro.*
    integrated: [forward, short]
    transform: probit
    dynamic_factors: 2
    static_factors: 4
    classes: *classes
    tops: [1, 0.01, 0.05, 0.1, 0.2]
    against: short
  ahead:                        # simulated paths, as bands for each group and for the index
    kind: forecast
    of: factors
    series: [pd]
    weights: [geske.asset_value]
    drift: false                # a probability has no trend
    tail: 0.2
    paths: 2000
  # How often the bands held, when the whole chain is run again on the data of each month.
  record: {kind: forecast_scores, of: ahead, vintages: 2023M01..2023M08}
  leads: {kind: granger, cause: change(factors.common.pd), effect: change(pd), lags: 2}
  cycles: {kind: spectrum, series: cross_mean(change(factors.common.pd)), with: cross_mean(change(pd))}

report:
  sections: [ahead, record, factors, maturities, leads, cycles, geske]
  labels:
    pd: {label: Probability of default, percent: true}
    distance: {label: Distance to default, unit: standard deviations, decimals: 2}
    short: {label: Short-term probability of default, percent: true}
    forward: {label: Forward probability of default, percent: true}
