# The market measures of a financial stability review, a stress index, and growth at risk.
version: 1
title: Market measures of systemic risk
description: Invented banking groups and countries. The data are simulated.

data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  market: {file: data/market.csv, time: date}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
  macro: {file: data/economies.csv, entity: country, time: quarter}

series:
  returns: change(log(equity))
  system: change(log(market.index))
  debt: as_of(books.short_debt + books.long_debt, equity)
  market_moves: resample(abs(system), "weekly", "mean")
  market_loss: resample(1 - market.index / rolling_max(market.index, 126), "weekly")
  bank_moves: resample(cross_mean(abs(returns)), "weekly", "mean")
  rate_moves: resample(abs(change(market.rate)), "weekly", "mean")
  homes: 4 * growth(macro.house_prices, 1)

models:
  shortfall: {kind: srisk, returns: returns, system: system, equity: equity, debt: debt}
  tails: {kind: covar, returns: returns, system: system, state: ["rolling_sd(system, 22)"]}
  worst_days: {kind: mes, returns: returns, system: system}
  together: {kind: absorption, returns: returns}
  links: {kind: spillovers, series: abs(returns), lags: 2, window: 200}
  stress:
    kind: stress_index
    start: 2014..2016
    segments: {Shares: [market_moves, market_loss], Banks: [bank_moves], Money: [rate_moves]}
  downside:                       # the same method as for GDP, on house prices in a panel of countries
    kind: growth_at_risk
    growth: homes
    predictors: [homes, "change(macro.credit, 12)"]
  live: {kind: realtime, of: downside, vintages: 2010Q1..2023Q4}

report:
  sections: [stress, shortfall, tails, worst_days, together, links, downside]
  labels:
    returns: {label: Share return, percent: true, decimals: 1}
    system: {label: Market return, percent: true, decimals: 1}
    homes: {label: House-price growth, unit: per cent a year, decimals: 1}
    macro.credit: {label: Credit to GDP, unit: per cent, decimals: 1}
    downside: House prices at risk
