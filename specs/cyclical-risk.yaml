# Cyclical systemic risk in every country of the BIS credit statistics: a composite index, the Basel gap and a
# shrunk logit, each with its record in real time.
version: 1
title: Cyclical systemic risk
description: >
  Indicators and settings were fixed before any record was looked at, and all that were tried are shown.
  But the indicators come from a literature that had seen 2008, and nearly all the crises in the test belong to that one wave.

params:
  mu: 0.5
  vintages: 1995Q1..2014Q4        # the last whose outcome the crisis record knows

data:
  credit:
    file: data/publishers/bis/WS_TC_csv_col.csv
    url: https://stats.bis.org/api/v2/data/dataflow/BIS/WS_TC/2.0/Q..P.A+B.M.770.A?format=csv
    about: Bank for International Settlements, credit to the private non-financial sector in per cent of GDP.
    across: periods               # as in the bulk file; the data service gives rows, with these two columns
    time: TIME_PERIOD
    value: OBS_VALUE
    country: BORROWERS_CTY
    variable: TC_LENDERS
    where: {TC_BORROWERS: P, UNIT_TYPE: 770, VALUATION: M, TC_ADJUST: A}
    rename: {A: all_lenders, B: banks}
  homes:
    file: data/publishers/bis/WS_SPP_csv_col.csv
    url: https://stats.bis.org/api/v2/data/dataflow/BIS/WS_SPP/1.0/Q..R.628?format=csv
    about: Bank for International Settlements, real residential property prices.
    across: periods
    time: TIME_PERIOD
    value: OBS_VALUE
    country: REF_AREA
    where: {UNIT_MEASURE: 628, VALUE: R}
  crises:
    file: data/publishers/imf/SYSTEMIC BANKING CRISES DATABASE_2018.xlsx
    url: https://static-content.springer.com/esm/art%3A10.1057%2Fs41308-020-00107-3/MediaObjects/41308_2020_107_MOESM1_ESM.xlsx
    about: Laeven and Valencia (2018), Systemic Banking Crises Revisited. A crisis counts from the first quarter of its year.
    sheet: Crisis Resolution and Outcomes
    frequency: quarterly
    covers: 1970Q1..2017Q4
    country: Country
    start: Start
    end: End
    calm: all                     # the record is a census, so a country without an episode had none

series:
  # `0 * credit` keeps to the countries of the credit statistics.
  ahead: precrisis(crises, ahead = 5..12, after = 12) + 0 * credit.all_lenders
  gap: hp_gap(credit.all_lenders, lambda = 400000, burn_in = 40)
  buffer_guide: clamp(2.5 * (gap - 2) / 8, 0, 2.5)
  # The credit and house-price indicators of Lang and others (2019), as far as the BIS has them, and credit abroad.
  bank_credit: change(credit.banks, 8)
  total_credit: growth(credit.all_lenders, 8)
  house_prices: growth(homes, 12)
  credit_abroad: cross_mean(bank_credit, others = true)
  indicators: [bank_credit, total_credit, house_prices, gap, credit_abroad]

models:
  cycle: {kind: composite, indicators: indicators, target: ahead, lag: 1, mu: mu, sample: 1970Q1..2017Q4}
  basel: {kind: logit, target: ahead, predictors: [gap], threshold: base_rate, mu: mu, errors: clustered}
  shrunk: {kind: logit, target: ahead, predictors: indicators, signs: positive, shrinkage: 0.05, threshold: base_rate, mu: mu}
  cycle_live: {kind: realtime, of: cycle, vintages: vintages}
  basel_live: {kind: realtime, of: basel, vintages: vintages}
  shrunk_live: {kind: realtime, of: shrunk, vintages: vintages}
  contest:                        # on the quarters that all three have
    kind: compare
    target: ahead
    scores: [cycle_live.probability, basel_live.probability, shrunk_live.probability]

report:
  focus: [US, GB, DE, ES]
  sections: [contest, cycle, basel, shrunk, charts]
  charts:
    - {series: gap, title: The Basel credit-to-GDP gap, unit: Percentage points of GDP}
    - {series: buffer_guide, title: Buffer guide, unit: Per cent of risk-weighted assets}
  labels:
    ahead: Crisis in 5 to 12 quarters
    gap: {label: Credit-to-GDP gap, unit: percentage points, decimals: 1}
    buffer_guide: {label: Buffer guide, unit: per cent of risk-weighted assets, decimals: 2}
    bank_credit: {label: "Bank credit to GDP, change over 2 years", unit: percentage points, decimals: 1}
    total_credit: {label: "Credit to GDP, growth over 2 years", unit: per cent, decimals: 1}
    house_prices: {label: "Real house prices, growth over 3 years", unit: per cent, decimals: 1}
    credit_abroad: {label: "Bank credit abroad, change over 2 years", unit: percentage points, decimals: 1}
    cycle: Composite
    basel: Basel gap
    shrunk: Shrunk logit
    cycle_live.probability: {label: Composite, percent: true}
    basel_live.probability: {label: Basel gap, percent: true}
    shrunk_live.probability: {label: Shrunk logit, percent: true}
