# Thirteen large US banks under the Federal Reserve's severely adverse scenario of 2025, beside the Federal Reserve's result.
version: 1
extends: macropru/solvency
title: Thirteen US banks under the 2025 scenario
description: >
  Capital is tier 1, since the panel has no CET1. It has no charge-offs either, so losses are inferred from bad loans:
  each quarter a fifth of them is taken to be resolved, and 45% of each new one to be lost. Income before provisions is
  profit before tax plus those losses. As in the Federal Reserve's test, balance sheets are constant and no dividend is paid.

params:
  start: 2024Q4
  horizon: 2025Q1..2027Q1
  estimated_on: 2005Q1..2019Q4
  hurdle: 6
  payout: 0
  tax_rate: 0.21
  resolved: 0.2
  lgd: 0.45
  tested: [Bank of America NA, Citibank NA, JPMorgan Chase Bank NA, M&T Bank, PNC Bank NA, Truist Bank, U.S. Bank NA, Wells Fargo Bank NA]

data:
  banks:
    file: data/publishers/us-banks/us13_regression_panel.csv
    about: FDIC call reports, as assembled by the project top-down-credit-stress-test-large-us-banks.
    entity: bank
    time: date
    frequency: quarterly
  macro:
    file: data/publishers/supervisors/fed_2026_Final_Historic_Domestic.csv
    url: https://www.federalreserve.gov/supervisionreg/files/2026_Final_Historic_Domestic.csv
    about: Federal Reserve Board, historic data.
    time: Date
    rename: {Unemployment rate: unemployment, House Price Index (Level): homes}
  adverse:
    file: data/publishers/supervisors/2025-Table_3A_Supervisory_Severely_Adverse_Domestic.csv
    url: https://www.federalreserve.gov/supervisionreg/files/2025-Table_3A_Supervisory_Severely_Adverse_Domestic.csv
    about: Federal Reserve Board, 2025 stress test, severely adverse scenario.
    time: Date
    rename: {Unemployment rate: unemployment, House Price Index (Level): homes}
  fed:
    file: data/publishers/supervisors/fed_public_results_DFAST_2026.csv
    url: https://www.federalreserve.gov/supervisionreg/files/public_results_DFAST_2026.csv
    about: Federal Reserve Board, stress test results.
    keys: {parent: id_rssd}
    period: all
    where: {exercise_name: 2025 Stress Test, id_rssd: [1073757, 1951350, 1039502, 1037003, 1069778, 1074156, 1119794, 1120754]}
  parents:                        # the holding companies that the Federal Reserve tested, by their RSSD numbers
    by: [entity, parent]
    values:
      Bank of America NA: {1073757: 1}
      Citibank NA: {1951350: 1}
      JPMorgan Chase Bank NA: {1039502: 1}
      M&T Bank: {1037003: 1}
      PNC Bank NA: {1069778: 1}
      Truist Bank: {1074156: 1}
      U.S. Bank NA: {1119794: 1}
      Wells Fargo Bank NA: {1120754: 1}

functions:
  from_start(x, path):
    about: History up to `start`, and then `severity` times the scenario's change from there.
    value: coalesce(opening(x) + severity * (path - opening(x)), x)
  of_parent(x): cross_sum(parents * x, over = "parent")
  of_those_eight(x): cross_mean(only(x, tested), weights = only(opening_rwa, tested))

series:
  # The file has assets and loans in dollars, and capital in thousands. Here all are in millions.
  capital: banks.tier1_capital / 1e3
  assets: banks.total_assets / 1e6
  loans: with_key(banks.net_loans / 1e6, portfolio = "All")
  risk_weight: opening(banks.rwa / 1e3 / loans)

  unemployment_rise: change(macro.unemployment, 1)
  house_prices: 100 * change(log(macro.homes), 1)
  past_losses: lgd * (banks.npl_ratio - (1 - resolved) * lag(banks.npl_ratio, 1))
  past_income: banks.roa / 4 / (1 - tax_rate) + past_losses * banks.net_loans / banks.total_assets
  loss_rate: lgd * max(stress.bad_loans.projection - (1 - resolved) * lag(stress.bad_loans.projection, 1), 0) / 100
  income_rate: stress.income.projection / 100

  fall: opening_ratio - lowest_ratio
  loan_losses: 100 * all_portfolios(total(path.credit_losses) / opening(loans))
  fed_fall: of_parent(fed.tier1_capital_actual_rat - fed.tier1_capital_min_rat)
  fed_loan_losses: of_parent(fed.loss_total_loan_rate)

models:
  bad_loans: {kind: regression, target: banks.npl_ratio, predictors: [unemployment_rise, house_prices], own_lags: 1, effects: fixed, errors: hac, sample: estimated_on}
  income: {kind: regression, target: past_income, predictors: [unemployment_rise], own_lags: 1, effects: fixed, errors: hac, sample: estimated_on}
  stress:
    kind: scenario
    of: [income, bad_loans]
    shocks:
      macro.unemployment: from_start(macro.unemployment, adverse.unemployment)
      macro.homes: exp(from_start(log(macro.homes), log(adverse.homes)))
  record: {kind: backtest, of: bad_loans, origins: 2007Q4..2017Q3, horizon: 9}

report:
  sections: [path, reverse, bad_loans, income, record]
  labels:
    ratio: {label: Tier 1 ratio, unit: per cent, decimals: 1}
    path.ratio: {label: Tier 1 ratio, unit: per cent, decimals: 1}
    system_ratio: {label: Tier 1 ratio of all banks, unit: per cent, decimals: 1}
    banks.npl_ratio: {label: Bad loans, unit: per cent of loans, decimals: 1}
    bad_loans: Bad-loan equation
    income: Income equation
    unemployment_rise: Change in unemployment
    house_prices: House-price growth
    past_income: Income before provisions
    fall: {label: Our fall, unit: percentage points, decimals: 1}
    fed_fall: {label: Their fall, unit: percentage points, decimals: 1}
    loan_losses: {label: Our loan losses, unit: per cent, decimals: 1}
    fed_loan_losses: {label: Their loan losses, unit: per cent, decimals: 1}
  more_pages:
    - heading: Beside the Federal Reserve's result
    - text: |
        The Federal Reserve tested the parents of eight of these banks. Weighted alike, their ratio falls by **{of_those_eight(fed_fall):.1}** points
        there and by **{of_those_eight(fall):.1}** here. They lose {of_those_eight(fed_loan_losses):.1}% of their loans there, and {of_those_eight(loan_losses):.1}% here.

        - It tests holding companies, with losses on trading, counterparties and operational risk. This test has only the banks' loans.
        - It models each loan. Here one equation serves all portfolios, and bad loans hardly show losses on cards, which are written off fast.
        - Income here follows its own past, in which banks had public support. The Federal Reserve projects it line by line.
    - table: {series: [fall, fed_fall, loan_losses, fed_loan_losses], title: Fall in the tier 1 ratio and loan losses}
    - finding: record
