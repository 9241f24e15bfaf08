# The quarterly pack on public data: credit and house prices from the BIS, and five large US banks.
version: 1
extends: quarterly-pack.yaml
title: Quarterly risk pack
description: >
  For the financial stability committee. The banks' data end in 2019, so their pages are older than the others.

params:
  home: US
  countries: [US, GB, DE, FR, ES]
  banking_groups: [BAC, C, GS, JPM, MS]
  since: 1990Q1..
  vintages: 1995Q1..2014Q4        # the last whose outcome the crisis record knows
  shocked: 2019Q4
  recent: 2015Q1..

data:
  credit: &credit
    file: data/publishers/bis/WS_TC_csv_col.csv
    url: https://stats.bis.org/api/v2/data/dataflow/BIS/WS_TC/2.0/Q..P.A+B.M.770.A?format=csv
    about: Bank for International Settlements, credit to the private non-financial sector in per cent of GDP.
    across: periods               # as in the bulk file; the data service gives rows, with these two columns
    time: TIME_PERIOD
    value: OBS_VALUE
    country: BORROWERS_CTY
    where: {TC_BORROWERS: P, TC_LENDERS: A, UNIT_TYPE: 770, VALUATION: M, TC_ADJUST: A}
  bank_credit:
    <<: *credit
    where: {TC_BORROWERS: P, TC_LENDERS: B, UNIT_TYPE: 770, VALUATION: M, TC_ADJUST: A}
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
  equity: &workbook
    file: data/publishers/us-financials/Example_Large.xlsx
    url: https://github.com/TommasoBelluzzo/SystemicRisk/raw/f5e9b4823eabab2130974e535d13762c0cb3e4bf/Datasets/Example_Large.xlsx
    about: Tommaso Belluzzo, SystemicRisk. A zero marks a firm that has failed.
    sheet: Capitalizations
    time: Date
    across: entities
    missing: [0]
  prices: {<<: *workbook, sheet: Shares}
  books: {<<: *workbook, sheet: Assets}
  book_equity: {<<: *workbook, sheet: Equity}
  market: {<<: *workbook, sheet: CDS, across: variables, missing: []}

series:
  # The indicators of cyclical-risk.yaml, which were fixed before any record was looked at.
  credit_abroad: cross_mean(change(bank_credit, 8), others = true)
  indicators: >
    [gap, change(bank_credit, 8), growth(credit, 8), growth(homes, 12), credit_abroad]
  debt: as_of(books - book_equity, equity)
  rate: market.RF
  returns: change(log(prices))    # so that an issue of shares is no return

models:
  banks.rate_in_window: latest    # so that moves in the rate are no volatility
  cycle.sample: 1970Q1..2017Q4
  four:                           # the simulated pack's indicators were tried too, so their record is shown
    kind: composite
    indicators: >
      [gap, change(credit, 8), growth(homes, 12), cross_mean(change(credit, 8), others = true)]
    target: ahead
    lag: 1
    sample: 1970Q1..2017Q4
  four_live: {kind: realtime, of: four, vintages: vintages}
  contest.scores: [cycle_live.probability, basel_live.probability, four_live.probability]

report:
  labels:
    homes: {label: Real house prices, unit: index, decimals: 1}
    bank_credit: {label: Bank credit to GDP, unit: per cent, decimals: 1}
    credit_abroad: {label: "Bank credit abroad, change over 8 quarters", unit: percentage points, decimals: 1}
    pd: {label: Probability of default, percent: true, decimals: 4}
    four: Composite without bank credit
    four_live.probability: Composite without bank credit
  sources: {credit: BIS, bank_credit: BIS, homes: BIS, crises: Laeven and Valencia (2018)}
