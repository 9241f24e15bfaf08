# A whole stress test: from a supervisor's scenario to capital, through contagion and fire sales, and back to ask how
# severe a scenario each bank can bear. `macropru doc macropru/solvency` prints the equations.
version: 1
extends: macropru/second-rounds
description: Invented banks in an invented economy. The data are simulated.

params:
  start: 2024Q4
  horizon: 2025Q1..2027Q4
  max_leverage: 25

data:
  banks: {file: data/banks.csv, entity: bank, keys: {item: item}, period: all, value: amount}
  book: {file: data/loan-books.csv, entity: bank, keys: {portfolio: portfolio}, time: quarter}
  macro: {file: data/economy.csv, time: quarter}
  base: {file: data/scenarios.csv, time: quarter, where: {scenario: Baseline}}
  adverse: {file: data/scenarios.csv, time: quarter, where: {scenario: Severe}}
  standardised: {by: [portfolio], values: {Consumers: 0.75, Homes: 0.35}}
  duration: {by: [market], values: {Government bonds: 5, Corporate bonds: 4}}
  spread: {by: [market], values: {Government bonds: 0.0025, Corporate bonds: 0.008}}   # for each point of unemployment
  market_impact: {by: [market], values: {Government bonds: 0.0001, Corporate bonds: 0.0004}}

series:
  capital: banks[item = "Capital"]
  assets: banks[item = "Total assets"]
  loans: book.loans
  bonds: rekey(only(banks, ["Government bonds", "Corporate bonds"], key = "item"), "item", "market")
  claims: interbank.exposures
  income_rate: banks[item = "Income a quarter"] / assets
  loss_rate: max(stress.losses.projection, 0) / 100
  # Loans to firms are weighted by the IRB formula, with a PD that follows their losses over ten years.
  firms_pd: 4 * rolling_mean(loss_rate[portfolio = "Firms"], 40) / 0.45
  risk_weight: coalesce(with_key(irb_corporate(min(firms_pd, 0.2), 0.45), portfolio = "Firms"), standardised)
  yield_change: change(stress.macro.rate, 1) / 100 + spread * change(stress.macro.unemployment, 1)

models:
  losses:
    kind: regression
    target: 100 * book.losses / book.loans
    predictors: [macro.unemployment, macro.house_prices]
    own_lags: 1
    effects: separate
    errors: hac
  record: {kind: backtest, of: losses, origins: 2006Q1..2021Q4, horizon: 12}
  stress:
    kind: scenario
    of: [macro.unemployment, macro.rate, losses]
    baseline: {follow: {macro: base}}
    shocks:
      macro.unemployment: scaled(macro.unemployment, adverse.unemployment)
      macro.house_prices: scaled(macro.house_prices, adverse.house_prices)
      macro.rate: scaled(macro.rate, adverse.rate)
  interbank: {kind: network, lending: 'banks[item = "Lent to banks"]', borrowing: 'banks[item = "Borrowed from banks"]'}

report:
  sections: [path, reverse, sales, interbank, losses, record]
  labels:
    100 * book.losses / book.loans: {label: Loss rate, unit: per cent a quarter, decimals: 2}
    losses.projection: {label: Loss rate, unit: per cent a quarter, decimals: 2}
    losses: Loss equation
    macro.unemployment: {label: Unemployment, unit: per cent, decimals: 1}
    macro.house_prices: {label: House-price growth, unit: per cent a year, decimals: 1}
    macro.rate: {label: Interest rate, unit: per cent, decimals: 1}
  more_pages:
    - heading: The scenario, and the losses that it brings
    - row:
        - chart: {series: [stress.macro.unemployment, stress.baseline.macro.unemployment], periods: 2005Q1.., title: Unemployment}
        - chart: {series: "100 * cross_mean(loss_rate, weights = opening(loans))", periods: 2005Q1.., title: Loss rates, unit: Per cent a quarter}
    - finding: record
