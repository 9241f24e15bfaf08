# Loss rates by bank and portfolio under a supervisor's scenarios, and under one of our own that a VAR completes.
version: 1
title: Credit losses under three scenarios
description: Invented banks in an invented economy. The data are simulated.

params:
  horizon: 2025Q1..2027Q4

data:
  book: {file: data/loan-books.csv, entity: bank, keys: {portfolio: portfolio}, time: quarter}
  macro: {file: data/economy.csv, time: quarter}
  base: {file: data/scenarios.csv, time: quarter, where: {scenario: Baseline}}
  adverse: {file: data/scenarios.csv, time: quarter, where: {scenario: Severe}}
  jobless: {by: [period], values: {2025Q2: 6.2, 2025Q4: 7, 2026Q2: 7.5}}

series:
  rate: 100 * book.losses / book.loans
  today: total(book.loans, 2024Q4)
  system_rate: cross_mean(losses.projection, weights = today, over = ["entity", "portfolio"])
  three_years: total(severe.losses.projection, horizon)

models:
  losses:
    kind: regression
    target: rate
    predictors: [macro.unemployment, macro.house_prices]
    own_lags: 1
    effects: separate
    errors: hac
  record: {kind: backtest, of: losses, origins: 2006Q1..2021Q4, horizon: 8}
  economy:
    kind: var
    variables: [macro.growth, macro.unemployment, macro.house_prices, macro.rate]
    conditions: {macro.unemployment: jobless}
  slowdown:
    kind: scenario
    of: [losses, system_rate]
    shocks:
      macro.unemployment: economy.path[variable = "macro.unemployment"]
      macro.house_prices: economy.path[variable = "macro.house_prices"]
    baseline: {follow: {macro: base}}
  severe:
    kind: scenario
    of: [losses, system_rate]
    follow: {macro: adverse}
    baseline: {follow: {macro: base}}

report:
  labels:
    rate: {label: Loss rate, unit: per cent a quarter, decimals: 2}
    losses.projection: {label: Loss rate, unit: per cent a quarter, decimals: 2}
    system_rate: {label: Loss rate of all banks, unit: per cent a quarter, decimals: 2}
    three_years: {label: Losses over three years, unit: per cent of loans, decimals: 1}
    macro.growth: {label: Growth, unit: per cent a year, decimals: 1}
    macro.unemployment: {label: Unemployment, unit: per cent, decimals: 1}
    macro.house_prices: {label: House-price growth, unit: per cent a year, decimals: 1}
    macro.rate: {label: Interest rate, unit: per cent, decimals: 1}
