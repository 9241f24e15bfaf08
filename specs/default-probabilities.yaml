# Structural models of default (Banque centrale du Luxembourg working paper 65).
version: 1
title: Default probabilities of banks
description: Six invented banking groups and nine local banks. The data are simulated.

params:
  groups: [Altamar, Borealis, Castellan, Dorrance, Everholt, Fairmount]
  banks: [Ashgrove, Brookmere, Cindervale, Dunhollow, Elmstead, Foxmoor, Greywater, Hartwick, Ivybridge]

data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  market: {file: data/market.csv, time: date}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
  interim: {file: data/filings.csv, entity: firm, time: period, value: long_debt, frequency: quarterly}
  annual: {file: data/filings.csv, entity: firm, time: period, value: long_debt, frequency: annual}

series:
  # On each trading day, the latest debt that had been reported.
  short_debt: as_of(books.short_debt, equity)
  long_debt: as_of(cleaned.debt, equity)
  default_point: short_debt + long_debt / 2
  book_debt: books.short_debt + books.long_debt / 2
  book_rate: resample(market.rate, "quarterly")
  average_distance: cross_mean(merton.distance, weights = merton.asset_value)
  asset_weighted: resample(merton.index, "quarterly")

models:
  cleaned: {kind: clean_debt, interim: interim, annual: annual}

  # Listed groups, from market values.
  merton:
    kind: merton
    equity: equity
    debt: default_point
    rate: market.rate
    market: change(log(market.index))
    premium: 0.05
  midas: {kind: garch_midas, returns: change(log(equity))}
  timely:
    kind: merton
    method: two_equation
    equity: equity
    equity_volatility: midas.volatility      # or midas.long_run
    debt: default_point
    rate: market.rate
  heston_nandi:
    kind: heston_nandi
    equity: equity
    debt: default_point
    rate: market.rate
    frequency: quarterly
  geske: {kind: geske, equity: equity, short_debt: short_debt, long_debt: long_debt, rate: market.rate}
  system:                                    # all groups as one bank
    kind: merton
    equity: cross_sum(equity)
    debt: cross_sum(default_point)
    rate: market.rate
    sample: 2016..2023Q3                     # no group enters or leaves these windows
  at_risk:
    kind: asset_share
    pd: geske.pd_short
    weights: geske.asset_value
    at: [2018M12, 2019M12, 2024M12]

  # Unlisted banks, from their books.
  smoothed: {kind: riskmetrics, values: books.assets, entities: banks}
  local:
    kind: geske
    method: book
    assets: books.assets
    volatility: smoothed.volatility          # or book_volatility(books.assets, 4), or downside_volatility
    short_debt: books.short_debt
    long_debt: books.long_debt
    rate: book_rate
    entities: banks
  restructuring:
    kind: maturity_simulation
    assets: books.assets
    volatility: smoothed.volatility
    short_debt: books.short_debt
    long_debt: books.long_debt
    rate: book_rate
    target: 0.01
    at: 2019Q3
    entities: [Ashgrove, Brookmere, Cindervale]
  sizes:
    kind: pool
    series: [books.assets, book_debt]
    groups:
      Large: [Ashgrove, Brookmere, Cindervale]
      Small: [Dunhollow, Elmstead, Foxmoor, Greywater, Hartwick, Ivybridge]
  by_size:
    kind: merton
    method: book
    assets: sizes.books.assets
    volatility: book_volatility(sizes.books.assets, 4)
    debt: sizes.book_debt
    rate: book_rate

  moments:
    kind: describe
    series: [merton.index, timely.index, heston_nandi.index, geske.index, rebase(local.index, 2017Q4)]
  comovement:
    kind: correlation
    series: [asset_weighted, change(asset_weighted)]
    with: [local.index, change(local.index)]
    periods: [2014..2018, 2019..2024]

report:
  events: {2018M11: An invented crisis, 2023M05: A second scare}
  sections: [merton, timely, heston_nandi, geske, charts, at_risk, local, restructuring, by_size, moments, comovement, midas, smoothed, sizes, cleaned]
  charts:
    - title: The system as one bank, against the average bank
      series: [system.distance, average_distance]
      unit: Distance to default, in standard deviations
      note: The gap is what diversification gives. It narrows when banks move together.
  labels:
    equity: {label: Market value, unit: millions, decimals: 0}
    books.assets: {label: Assets, unit: millions, decimals: 0}
    short_debt: {label: Short-term debt, unit: millions, decimals: 0}
    long_debt: {label: Long-term debt, unit: millions, decimals: 0}
    default_point: {label: Default point, unit: millions, decimals: 0}
    book_debt: {label: Default point on the books, unit: millions, decimals: 0}
    book_rate: {label: Risk-free rate, percent: true, decimals: 2}
    system.distance: {label: The system as one bank, unit: standard deviations, decimals: 2}
    average_distance: {label: The average bank, unit: standard deviations, decimals: 2}
    asset_weighted: {label: Asset-weighted probability of default, percent: true}
