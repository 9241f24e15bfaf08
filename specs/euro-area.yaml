# The early warning of Banque de France working paper 609, on public files as they are published.
version: 1
title: Banking-crisis early warning for ten euro-area countries
description: >
  Logit models of the chance that a banking crisis starts in five to twelve quarters, averaged by their
  usefulness. The data are public and not quite the paper's, so the figures are not the paper's either.

params:
  mu: 0.5
  countries: [AT, BE, DE, ES, FI, FR, IE, IT, NL, PT]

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
    across: periods               # as in the bulk file; the data service gives rows, with these two columns
    time: TIME_PERIOD
    value: OBS_VALUE
    country: REF_AREA
    where: {UNIT_MEASURE: 628, VALUE: R}
  consumer_prices:
    file: data/publishers/bis/WS_LONG_CPI_csv_col.csv
    url: https://stats.bis.org/api/v2/data/dataflow/BIS/WS_LONG_CPI/1.0/M..628?format=csv
    about: Bank for International Settlements, consumer prices.
    across: periods               # as in the bulk file; the data service gives rows, with these two columns
    time: TIME_PERIOD
    value: OBS_VALUE
    country: REF_AREA
    where: {UNIT_MEASURE: 628, FREQ: M}
    frequency: monthly
  equity:
    file: data/publishers/oecd/share_prices.csv
    url: https://sdmx.oecd.org/public/rest/data/OECD.SDD.STES,DSD_STES@DF_FINMARK,4.0/.Q.SHARE.IX.....?format=csvfile
    about: OECD, share prices.
    time: [TIME_PERIOD, TIME]
    country: [REF_AREA, LOCATION]
    value: [OBS_VALUE, Value]
    frequency: quarterly
  money_market:
    file: data/publishers/oecd/stint_monthly.csv
    url: https://sdmx.oecd.org/public/rest/data/OECD.SDD.STES,DSD_STES@DF_FINMARK,4.0/.M.IR3TIB.PA.....?format=csvfile
    about: OECD, short-term interest rates.
    time: [TIME_PERIOD, TIME]
    country: [REF_AREA, LOCATION]
    value: [OBS_VALUE, Value]
  bond_yields:
    file: data/publishers/eurostat/estat_irt_lt_mcby_m.tsv
    url: https://ec.europa.eu/eurostat/api/dissemination/sdmx/2.1/data/irt_lt_mcby_m?format=TSV
    about: Eurostat, ten-year government bond yields.
    across: periods
    country: geo
  fred:
    file: data/publishers/fred/MABMM301EZM189S.csv
    url: https://fred.stlouisfed.org/graph/fredgraph.csv?id=MABMM301EZM189S
    about: OECD through FRED, euro-area M3. It ends in 2023; the ECB's BSI.M.U2.Y.V.M30.X.1.U2.2300.Z01.E goes on.
    time: [observation_date, DATE]
    frequency: monthly
  crises:
    about: Banking crises as dated in Banque de France working paper 609.
    frequency: quarterly
    covers: 1985Q1..2009Q4
    episodes:
      AT: [2008Q1..2008Q4]
      BE: [2008Q1..2008Q4]
      DE: [2008Q1..2008Q4]
      ES: [2008Q1..2008Q4]
      FI: [1991Q1..1995Q4]
      FR: [1994Q1..1995Q4, 2008Q1..2009Q4]
      IE: [1985Q1, 2007Q1..2010Q4]
      IT: [1990Q1..1995Q4]
      NL: [2008Q1..2008Q4]
      PT: [2008Q1..2008Q4]

series:
  ahead: precrisis(crises)
  prices: resample(consumer_prices, "quarterly", "mean")
  short_rate: resample(money_market, "quarterly", "mean")
  long_rate: resample(bond_yields, "quarterly", "mean")
  real_money: resample(fred.MABMM301EZM189S, "quarterly", "mean") / prices
  real_equity: equity / prices
  inflation: growth(prices, 4)
  bank_credit_gap: hp_gap(credit.banks, 400000, burn_in = 20)
  credit_gap: hp_gap(credit.all_lenders, 400000, burn_in = 20)
  home_price_gap: hp_gap(100 * log(homes), 400000, burn_in = 8)
  # Higher must mean riskier, so rates enter with a minus.
  indicators:
    - [credit_gap, home_price_gap, short_rate - long_rate]
    - -rate for rate in [short_rate, long_rate]
    - inflation - rate for rate in [short_rate, long_rate]
    - change(x, k) for x in [credit.all_lenders, credit.banks] for k in [4, 8, 12]
    - growth(x, k) for x in [credit.all_lenders, homes, real_equity, real_money, prices] for k in [4, 8, 12]

models:
  screen:
    kind: signals
    target: ahead
    indicators: [bank_credit_gap, indicators]
    entities: countries
    mu: mu
  warning:
    kind: logit_ensemble
    target: ahead
    always: [bank_credit_gap]
    candidates: indicators
    choose: 3
    select: count(p_value < 0.05 and estimate > 0) >= 3
    entities: countries
    mu: mu
  live:
    kind: realtime
    of: warning
    vintages: 2003Q1..2009Q4

report:
  labels:
    ahead: Crisis in 5 to 12 quarters
    credit.all_lenders: {label: Credit to GDP, unit: per cent, decimals: 1}
    credit.banks: {label: Bank credit to GDP, unit: per cent, decimals: 1}
    homes: {label: Real house prices, unit: index, decimals: 1}
    prices: {label: Consumer prices, unit: index, decimals: 1}
    short_rate: {label: Short rate, unit: per cent, decimals: 2}
    long_rate: {label: Long rate, unit: per cent, decimals: 2}
    real_money: Real M3
    real_equity: Real share prices
    inflation: {label: Inflation, unit: per cent, decimals: 1}
    bank_credit_gap: {label: Bank credit gap, unit: percentage points, decimals: 1}
    credit_gap: {label: Credit-to-GDP gap, unit: percentage points, decimals: 1}
    home_price_gap: {label: House-price gap, unit: per cent, decimals: 1}
    short_rate - long_rate: {label: Short less long rate, unit: percentage points, decimals: 2}
    inflation - short_rate: {label: Inflation less the short rate, unit: percentage points, decimals: 1}
    inflation - long_rate: {label: Inflation less the long rate, unit: percentage points, decimals: 1}
