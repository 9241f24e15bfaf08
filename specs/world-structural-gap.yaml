# The three steps of BBVA working paper 15/02, on World Bank files and the crises of Laeven and Valencia.
version: 1
title: Excess credit and banking crises across the world
description: Income is in current dollars, and the paper's institutional series are not public, so the figures are not the paper's.

data:
  indicators:
    file: data/publishers/worldbank/wdi2.csv
    url: https://api.worldbank.org/v2/country/all/indicator/FD.AST.PRVT.GD.ZS;BN.CAB.XOKA.GD.ZS?source=2&downloadformat=csv
    about: World Bank, World Development Indicators, exported from DataBank.
    across: periods
    country: Country Code
    variable: [Indicator Code, Series Code]
    rename: {FD.AST.PRVT.GD.ZS: credit, BN.CAB.XOKA.GD.ZS: current_account}
  banking:
    file: data/publishers/worldbank/gfd.csv
    url: https://api.worldbank.org/v2/en/indicator/GFDD.SI.04?downloadformat=csv
    about: World Bank, Global Financial Development, exported from DataBank.
    across: periods
    country: Country Code
    variable: [Indicator Code, Series Code]
  income:
    file: data/publishers/worldbank/API_NY.GDP.PCAP.CD_DS2_en_csv_v2_76317.csv
    url: https://api.worldbank.org/v2/en/indicator/NY.GDP.PCAP.CD?downloadformat=csv
    about: World Bank, GDP per head in current dollars.
    across: periods
    country: Country Code
  growth:
    file: data/publishers/worldbank/API_NY.GDP.MKTP.KD.ZG_DS2_en_csv_v2.csv
    url: https://api.worldbank.org/v2/en/indicator/NY.GDP.MKTP.KD.ZG?downloadformat=csv
    about: World Bank, GDP growth.
    across: periods
    country: Country Code
  fred:
    file: data/publishers/fred/TB3MS.csv
    url: https://fred.stlouisfed.org/graph/fredgraph.csv?id=TB3MS
    about: Federal Reserve through FRED, the three-month bill rate.
    time: [observation_date, DATE]
  crises:
    file: data/publishers/imf/SYSTEMIC BANKING CRISES DATABASE_2018.xlsx
    url: https://static-content.springer.com/esm/art%3A10.1057%2Fs41308-020-00107-3/MediaObjects/41308_2020_107_MOESM1_ESM.xlsx
    about: Laeven and Valencia (2018), Systemic Banking Crises Revisited.
    sheet: Crisis Resolution and Outcomes
    frequency: annual
    covers: 1970..2017
    country: Country
    start: Start
    end: End
    calm: all                     # the record is a census, so a country without an episode had none

series:
  loans_to_deposits: banking.GFDD.SI.04
  gap: deepening.gap
  hp: hp_gap(indicators.credit, lambda = 1600, burn_in = 5, holes = "bridge")
  linear: linear_gap(indicators.credit, burn_in = 5, holes = "bridge")
  rise: change(indicators.credit)
  world_rate: resample(fred.TB3MS, "annual", "mean")
  world_growth: growth["US"]

models:
  deepening:
    kind: gompertz_gap
    ratio: indicators.credit
    income: income / 1000
    growth: growth
    crises: crises
    holes: bridge
    sample: 1990..2011
  revised: {kind: realtime, of: deepening, vintages: 2006..2007}
  race:
    kind: horse_race
    target: crises
    indicators: [gap, hp, linear, rise, rise * (rise > 5)]
    baselines: [indicators.credit]
    sample: 1991..2011
    split: 2007
  averaging:
    kind: bma
    target: crises
    candidates: [gap, hp, linear, rise, world_rate, world_growth, growth, loans_to_deposits, indicators.current_account]
    lag: 2
    sample: 1991..2011
  final:
    kind: logit
    target: crises
    predictors: [gap, world_rate, world_growth, loans_to_deposits, indicators.current_account]
    lag: 2
    sample: 1991..2011
    errors: clustered
    threshold_for: gap

report:
  focus: [ES, US, GB]
  sections: [race, deepening, averaging, final]
  labels:
    indicators.credit: {label: Credit to GDP, unit: per cent, decimals: 1}
    crises: Banking crisis
    gap: {label: Structural gap, unit: percentage points, decimals: 1}
    hp: {label: HP gap, unit: percentage points, decimals: 1}
    linear: {label: Gap to a linear trend, unit: percentage points, decimals: 1}
    rise: {label: Rise in credit to GDP, unit: percentage points, decimals: 1}
    world_rate: {label: US Treasury bill rate, unit: per cent, decimals: 2}
    world_growth: {label: US growth, unit: per cent, decimals: 1}
    growth: {label: Growth, unit: per cent, decimals: 1}
    loans_to_deposits: {label: Loans to deposits, unit: per cent, decimals: 0}
    indicators.current_account: {label: Current account, unit: per cent of GDP, decimals: 1}
