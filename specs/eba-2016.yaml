# The 51 banks of the EBA's stress test of 2016: its impairments, and then fire sales of sovereign bonds, after
# Breuer, Summer and Urošević (2023).
version: 1
extends: macropru/solvency
title: European banks in 2016, with fire sales
description: >
  These files have no income and no risk-weighted assets. So banks earn nothing here, and each class of exposure has one
  assumed weight. The ratios are therefore not the EBA's, and the losses of three years are a bound on the fall in capital.

params:
  start: 2015
  horizon: 2016..2018
  classes: [Central banks and central governments, Institutions, Corporates, Retail, Equity, Other non-credit obligation assets]
  traded: [DE, ES, FR, GB, IT, JP, US]
  max_leverage: 33
  kappa: 1.5                      # a day's volume moves a price by so many daily standard deviations

data:
  book:
    file: data/publishers/eba/eba_exposures_2016.csv
    about: European Banking Authority, 2016 stress test, as compiled in the R package syslosseval.
    entity: Bank_name
    keys: {portfolio: Exposure, market: Country}
    period: all
  impairments:
    file: data/publishers/eba/eba_impairments_2016.csv
    about: European Banking Authority, 2016 stress test, as compiled in the R package syslosseval.
    entity: Bank_name
    keys: {portfolio: Exposure, scenario: Scenario}
    time: Period
    frequency: annual
    value: Impairment_rate
    where: {Country: Total}
  prices: {file: data/publishers/eba/sovereign_bond_indices.csv, about: Sovereign bond indices from syslosseval., keys: {market: Country}, time: Date, value: Value}
  volume: {file: data/publishers/eba/average_daily_volume_sovereign.csv, about: Daily volumes from syslosseval., keys: {market: Country}, period: all, value: Volume, where: {Year: 2015}}
  risk_weight:
    by: [portfolio]
    values: {Central banks and central governments: 0, Institutions: 0.2, Corporates: 0.6, Retail: 0.3, Equity: 2, Other non-credit obligation assets: 1}

series:
  totals: book.Total_Amount[market = "Total"]
  capital: totals[portfolio = "Common tier1 equity capital"]
  loans: only(book.Loan_Amount[market = "Total"], classes, key = "portfolio")
  # Exposures include commitments, and so may exceed the balance sheet.
  assets: max(totals[portfolio = "Total assets"], all_portfolios(only(totals, classes, key = "portfolio")))
  loss_rate: scaled(impairments[scenario = "Baseline scenario"], impairments[scenario = "Adverse scenario"])
  income_rate: 0

  sovereign: book.Bond_Amount[portfolio = "Central banks and central governments"]
  named: only(sovereign, traded, key = "market")
  bonds: coalesce(named, with_key(max(sovereign[market = "Total"] - all_markets(named), 0), market = "Rest_of_the_world"))
  volatility: sqrt(opening(resample(change(log(prices), 1)^2, "annual", "mean")))
  market_loss: cumulative_max(during(sales.loss, horizon) * sales.loss)

models:
  sales:
    kind: fire_sales
    holdings: path.bonds
    other_assets: path.assets - all_markets(path.bonds)
    capital: path.capital
    max_leverage: max_leverage
    impact: kappa * volatility / sqrt(volume)

report:
  more_pages:
    - heading: Fire sales
    - text: >
        Credit losses come to {cross_sum(opening(capital)) - last(cross_sum(path.capital)):.0} million euros, and fire sales add
        **{last(cross_sum(market_loss)):.0}** million. Some banks are past the limit on leverage before any loss, and sell at once.
    - section: sales
