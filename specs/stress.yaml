# A stress scenario: house prices and bank shares fall, and the banks' probabilities of default and their joint
# distress follow. Every model keeps the fit that it has today.
version: 1
title: A fall in house prices and bank shares
description: Four invented banking groups in an invented country. The data are simulated.

params:
  home: Corvale
  mortgages: 0.3                  # as a share of each bank's assets
  pass_through: 0.1               # the share of the fall in their collateral that the banks lose

data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  market: {file: data/market.csv, time: date}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
  macro: {file: data/economies.csv, entity: country, time: quarter}

series:
  homes: macro.house_prices[home]
  # Share prices already reflect the past, so only a fall in the coming year is a further loss.
  fall: coalesce(max(0, 1 - within(homes, 2025) / lag(homes, 4)), 0 * homes)
  mortgage_loss: mortgages * pass_through * books.assets * fall
  capital: equity - as_of(mortgage_loss, equity)
  distress: system.fsf            # the chance that at least two banks are in distress

models:
  banks:
    kind: merton
    equity: capital
    debt: as_of(books.short_debt + books.long_debt / 2, equity)
    rate: market.rate
    frequency: quarterly
    entities: [Altamar, Borealis, Castellan, Dorrance]
  system: {kind: cimdo, pd: banks.pd, returns: change(log(equity)), window: 250, tolerance: 0.05}
  adverse:
    kind: scenario
    of: [banks, distress]
    until: 2025Q4                 # the data end in 2024
    shocks:
      homes: ramp(homes, 2025Q1..2025Q4, scale = 0.8)
      equity: ramp(equity, 2025Q1..2025Q2, scale = 0.7)
  severity:                       # how much the answer owes to one assumption
    kind: sweep
    of: adverse
    over: {pass_through: [0, 0.1, 0.2]}

report:
  sections: [adverse, severity, banks, system]
  labels:
    homes: {label: House prices, unit: index, decimals: 1}
    equity: {label: Market value, unit: millions, decimals: 0}
    fall: {label: Fall in house prices, percent: true, decimals: 1}
    mortgage_loss: {label: Loss on mortgages, unit: millions, decimals: 0}
    capital: {label: Market value after losses, unit: millions, decimals: 0}
    banks.pd: {label: Probability of default, percent: true}
    distress: {label: Two or more banks in distress, percent: true}
