# US banks' losses on credit cards under the Federal Reserve's scenarios of 2026.
version: 1
title: US card losses under the 2026 scenarios
description: >
  One equation for all commercial banks, estimated up to 2019. In the pandemic unemployment soared and losses did not,
  since public support paid households' bills.

params:
  nine_quarters: 2026Q1..2028Q1
  published: 17.1                 # the Federal Reserve's loss rate on cards in its severely adverse scenario

data:
  cards:
    file: data/publishers/us-banks/CORCCACBS.csv
    url: https://fred.stlouisfed.org/graph/fredgraph.csv?id=CORCCACBS
    about: Federal Reserve Board, charge-off rate on credit card loans at all commercial banks.
    time: [observation_date, date]
    value: [CORCCACBS, cc_chargeoff_rate]
    frequency: quarterly
  macro:
    file: data/publishers/supervisors/fed_2026_Final_Historic_Domestic.csv
    url: https://www.federalreserve.gov/supervisionreg/files/2026_Final_Historic_Domestic.csv
    about: Federal Reserve Board, 2026 stress test, historic data.
    time: Date
    rename: {Real GDP growth: gdp, Unemployment rate: unemployment}
  adverse:
    file: data/publishers/supervisors/fed_2026_Final_Supervisory_Severely_Adverse_Domestic.csv
    url: https://www.federalreserve.gov/supervisionreg/files/2026_Final_Supervisory_Severely_Adverse_Domestic.csv
    about: Federal Reserve Board, 2026 stress test, severely adverse scenario.
    time: Date
  base:
    file: data/publishers/supervisors/fed_2026_Final_Supervisory_Baseline_Domestic.csv
    url: https://www.federalreserve.gov/supervisionreg/files/2026_Final_Supervisory_Baseline_Domestic.csv
    about: Federal Reserve Board, 2026 stress test, baseline scenario.
    time: Date

series:
  rise: change(macro.unemployment, 1)
  # The rates are annual, so a quarter loses a fourth of its rate.
  severe_loss: total(severe.losses.projection, nine_quarters) / 4
  baseline_loss: total(severe.baseline.losses.projection, nine_quarters) / 4
  worst_loss: peak(rolling_sum(cards, 9)) / 4

models:
  losses:
    kind: regression
    target: cards
    predictors: [rise, macro.gdp]
    own_lags: 1
    errors: hac
    sample: 1986Q1..2019Q4
    from: 2026Q1
  severe:
    kind: scenario
    of: losses
    follow: {macro: adverse}
    baseline: {follow: {macro: base}}
  record: {kind: backtest, of: losses, origins: 2005Q1..2016Q4, horizon: 9}
  pandemic: {kind: backtest, of: losses, origins: 2017Q1..2023Q3, horizon: 9}

report:
  labels:
    cards: {label: Card charge-offs, unit: per cent a year, decimals: 1}
    losses: Card losses
    losses.projection: {label: Card charge-offs, unit: per cent a year, decimals: 1}
    rise: {label: Change in unemployment, unit: percentage points}
    macro.gdp: {label: Real GDP growth, unit: per cent a year}
  pages:
    - heading: Losses over nine quarters
    - text: |
        In the severely adverse scenario, cards lose **{severe_loss:.1}%** over nine quarters, against {baseline_loss:.1}% in the baseline.
        The Federal Reserve published **{published:.1}%**, from its own models of the accounts of the banks that it tests.
        The worst nine quarters on record lost {worst_loss:.1}%.

        From origins in 2005 to 2016, the equation's errors were {record.ratio:.2} times those of assuming no change. From later
        origins, whose paths run through the pandemic, they were {pandemic.ratio:.2} times as large.
    - chart: {series: [severe.losses.projection, severe.baseline.losses.projection], periods: 2005Q1.., title: Card charge-offs}
