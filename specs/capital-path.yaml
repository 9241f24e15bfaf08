# Banks' capital carried forward by equations, and the rise in losses that would bring each bank to its hurdle.
version: 1
title: Capital under higher losses
description: Invented banks. The data are simulated.

params:
  severity: 2                     # losses as a multiple of those of 2024
  hurdle: 8                       # per cent of risk-weighted assets
  horizon: 2025Q1..2027Q4

data:
  book: {file: data/loan-books.csv, entity: bank, keys: {portfolio: portfolio}, time: quarter}
  banks: {file: data/bank-accounts.csv, entity: bank, time: quarter}
  weights: {by: [portfolio], values: {Firms: 1, Consumers: 0.75, Homes: 0.35}}

functions:
  all_portfolios(x): cross_sum(x, over = "portfolio")
  in_2024(x):
    about: The mean of the last year.
    value: total(x, 2024Q1..2024Q4) / 4

series:
  loss_rate: in_2024(book.losses / book.loans)
  margin: in_2024(banks.income / all_portfolios(book.loans))
  lowest_ratio: trough(path.ratio, horizon)

models:
  path:
    kind: projection
    over: horizon
    history:
      ratio: 100 * banks.capital / all_portfolios(weights * book.loans)
      capital: banks.capital
      loans: book.loans
    equations:
      losses: severity * loss_rate * lag(loans, 1)
      profit: margin * all_portfolios(lag(loans, 1)) - all_portfolios(losses)
      capital: lag(capital, 1) + profit - 0.5 * max(profit, 0)      # tax and dividends take half of a profit
      loans: lag(loans, 1) * (1 + clamp((ratio - hurdle - 2) / 400, -0.01, 0.01))   # a weak bank lends less
      ratio: 100 * capital / all_portfolios(weights * loans)
  breaking_point: {kind: solve, vary: severity, between: [1, 20], root_of: lowest_ratio - hurdle}

report:
  labels:
    path: Capital path
    path.ratio: {label: Capital ratio, unit: per cent, decimals: 1}
    path.losses: {label: Losses, decimals: 0}
    lowest_ratio: {label: Lowest capital ratio, unit: per cent, decimals: 1}
  charts:
    - {series: cross_sum(path.losses), title: Losses of all banks by portfolio}
