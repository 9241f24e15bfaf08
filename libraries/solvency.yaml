# A top-down solvency stress test. An entry or a function of the same name in your spec replaces the one here.
# All amounts are in one unit of money. Rates are shares for one period, and capital ratios are in per cent.
version: 1
extends: macropru/basel
title: Solvency stress test

needs:
  start: "The period of the balance sheets, as a param: `start: 2024Q4`."
  horizon: "The periods to project, which follow `start`, as a param: `horizon: 2025Q1..2027Q4`."
  capital: Each bank's CET1 capital at `start`.
  assets: Each bank's total assets at `start`.
  loans: Each bank's loans at `start`, with the key `portfolio`. If you have only a total, write `with_key(total, portfolio = "All")`.
  risk_weight: As a share of each loan. Give a table by portfolio, or a formula such as `irb_corporate(pd, lgd)`.
  loss_rate: >-
    The share of the loans that is lost in each period of `horizon`, by portfolio. It must rise with the param `severity`:
    see the functions `scaled` and `expected_loss`.
  income_rate: Income before provisions and taxes in each period, as a share of the assets.

params:
  severity: 1                     # 0 is the baseline, and 1 the adverse scenario
  most_severe: 5                  # how far the reverse stress test looks
  tax_rate: 0.25                  # on a period's profit; a loss earns no credit
  payout: 0.4                     # of the profit after tax
  hurdle: 4.5                     # the least CET1 ratio
  buffer: 2.5                     # on top of that; a series gives each bank its own
  leverage_hurdle: 3
  mild: 1.5                       # a smaller fall in the banks' ratio is called mild

functions:
  scaled(baseline, adverse):
    about: The baseline with its history, moved towards the adverse path by `severity`.
    value: baseline + severity * (coalesce(adverse, baseline) - baseline)
  expected_loss(pd, lgd, periods_a_year = 4):
    about: One period's loss rate, from the probability of default within a year.
    value: lgd * (1 - (1 - pd)^(1 / periods_a_year))
  opening(x):
    about: The value at `start`.
    value: peak(x, start)
  all_portfolios(x): cross_sum(x, over = "portfolio")
  all_markets(x): coalesce(cross_sum(x, over = "market"), nothing)
  weighted(loans): all_portfolios(risk_weight * loans) + other_rwa
  taxes_on(profit): tax_rate * max(profit, 0)
  dividends_from(earnings, ratio):
    about: A bank pays out less as it uses up its buffer, and nothing at the hurdle.
    value: payout * max(earnings, 0) * clamp((ratio - hurdle) / max(buffer, 0.01), 0, 1)
  to_date(flow): cumulative_sum(flow)
  item(name, x): with_key(x, item = name)
  in_horizon(x): within(x + 0 * path.capital, horizon)
  greatest_lack(required):
    about: The most capital that each bank lacks in any period.
    value: peak(max(0, required - final_capital), horizon)

series:
  # What a spec may add.
  loan_growth: 0                  # in each period; with 0, what is lost or repaid is lent again
  other_rwa: 0                    # for market and operational risk
  bonds: with_key(nothing, market = "None")   # at market value, with the key `market`
  duration: 0                     # of the bonds, in years
  yield_change: 0                 # in each period; 0.01 is a rise of one percentage point
  network_loss: 0                 # to date; macropru/second-rounds defines these two
  market_loss: 0

  nothing: 0 * opening(capital)   # for a bank that has no row

  # Capital after all rounds.
  opening_rwa: opening(weighted(opening(loans)))
  final_capital: path.capital - network_loss - market_loss
  ratio: 100 * final_capital / path.rwa
  leverage_ratio: 100 * final_capital / path.assets
  opening_ratio: 100 * opening(capital) / opening_rwa
  lowest_ratio: trough(ratio, horizon)
  system_ratio: 100 * cross_sum(final_capital) / cross_sum(path.rwa)
  system_fall: opening(system_ratio) - trough(system_ratio, horizon)
  system_loss_rate: 100 * total(cross_sum(all_portfolios(path.credit_losses))) / cross_sum(all_portfolios(opening(loans)))

  shortfall: greatest_lack(hurdle / 100 * path.rwa)
  buffer_shortfall: greatest_lack((hurdle + buffer) / 100 * path.rwa)
  leverage_shortfall: greatest_lack(leverage_hurdle / 100 * path.assets)

  # The change in capital since `start`, and in the ratio, each by what caused it.
  capital_split: >-
    coalesce(item("Income", to_date(path.income)), item("Credit losses", -to_date(all_portfolios(path.credit_losses))),
    item("Bonds", -to_date(all_markets(path.bond_losses))), item("Taxes and dividends", -to_date(path.taxes + path.dividends)),
    item("Contagion", -in_horizon(network_loss)), item("Fire sales", -in_horizon(market_loss)))
  ratio_split: coalesce(100 * capital_split / opening_rwa, item("Risk weights", in_horizon(ratio - 100 * final_capital / opening_rwa)))
  system_split: >-
    coalesce(100 * cross_sum(capital_split) / cross_sum(opening_rwa),
    item("Risk weights", within(system_ratio - 100 * cross_sum(final_capital) / cross_sum(opening_rwa), horizon)))

  # Each is 1 where all is well. A bank that fails one most often has an amount in other units.
  loans_are_not_negative: opening(loans) >= 0
  loans_and_bonds_fit_in_assets: all_portfolios(opening(loans)) + all_markets(opening(bonds)) <= 1.001 * opening(assets)
  loans_are_in_the_units_of_assets: all_portfolios(opening(loans)) > 0.005 * opening(assets)
  capital_is_in_the_units_of_assets: opening(capital) > 0.002 * opening(assets) and opening(capital) < opening(assets)
  rates_are_shares: abs(path.income) < 0.1 * path.assets and all_portfolios(path.credit_losses) < 0.25 * all_portfolios(path.loans)
  split_adds_up: abs(opening_ratio + cross_sum(ratio_split, over = "item") - ratio) < 1e-8

models:
  path:                           # the first round
    kind: projection
    over: horizon
    history:
      ratio: opening_ratio
      capital: opening(capital)
      rwa: opening_rwa
      assets: opening(assets)
      loans: opening(loans)
      bonds: opening(bonds)
    equations:
      income: income_rate * lag(assets, 1)
      credit_losses: loss_rate * lag(loans, 1)
      bond_losses: duration * yield_change * lag(bonds, 1)
      profit: income - all_portfolios(credit_losses) - all_markets(bond_losses)
      taxes: taxes_on(profit)
      dividends: dividends_from(profit - taxes, lag(ratio, 1))
      capital: lag(capital, 1) + profit - taxes - dividends
      loans: lag(loans, 1) * (1 + loan_growth)
      bonds: lag(bonds, 1) - bond_losses
      assets: lag(assets, 1) + all_portfolios(change(loans, 1)) - all_markets(bond_losses)
      rwa: weighted(loans)
      ratio: 100 * capital / rwa
  reverse: {kind: solve, vary: severity, between: [0, most_severe], root_of: lowest_ratio - hurdle}

checks:
  - loans_are_not_negative
  - loans_and_bonds_fit_in_assets
  - loans_are_in_the_units_of_assets
  - capital_is_in_the_units_of_assets
  - rates_are_shares
  - split_adds_up

report:
  sections: [path, reverse]
  labels:
    path: First round
    path.ratio: {label: CET1 ratio after the first round, unit: per cent, decimals: 1}
    path.capital: {label: Capital after the first round, decimals: 0}
    reverse: Reverse stress test
    lowest_ratio - hurdle: the margin over the hurdle
    ratio: {label: CET1 ratio, unit: per cent, decimals: 1}
    system_ratio: {label: CET1 ratio of all banks, unit: per cent, decimals: 1}
    opening_ratio: {label: Opening ratio, unit: per cent, decimals: 1}
    lowest_ratio: {label: Lowest ratio, unit: per cent, decimals: 1}
    leverage_ratio: {label: Leverage ratio, unit: per cent, decimals: 1}
    shortfall: {label: Short of the hurdle, decimals: 0}
    buffer_shortfall: {label: Short of the buffer, decimals: 0}
    leverage_shortfall: {label: Short on leverage, decimals: 0}
    ratio_split: {label: Change in the ratio, unit: points, decimals: 1}
    system_split: {label: Change in the ratio of all banks, unit: percentage points, decimals: 1}
  pages:
    - heading: Capital under stress
    - text: |
        - The banks' capital ratio starts at **{opening(system_ratio):.1}%**, and is **{trough(system_ratio, horizon):.1}%** at its lowest.
          They lose {system_loss_rate:.1}% of their loans.
        - Of {cross_count(lowest_ratio)} banks, **{cross_sum(shortfall > 0)}** would fall below the hurdle and {cross_sum(buffer_shortfall > 0)} into the buffer above it.
          The weakest is {lowest(lowest_ratio)}, at {cross_min(lowest_ratio):.1}%.
        - They would lack **{cross_sum(shortfall):.0}** of capital against the hurdle, and {cross_sum(buffer_shortfall):.0} against the buffer.

        {if(system_fall < mild, "**This result is mild, and it is no all-clear.** Severe scenarios in supervisors' own tests mostly cost more. A model that has seen few crises may simply miss the losses.", "These are projections under one hypothetical scenario, and no forecast.")}
    - row:
        - chart: {series: system_ratio}
        - chart: {series: lowest_ratio, type: ranking}
    - table: {series: [opening_ratio, lowest_ratio, shortfall, buffer_shortfall, leverage_shortfall], title: Ratios and shortfalls}

    - heading: What moves the ratio
    - chart: {series: system_split, type: stacked, note: Each amount is counted from the start.}
    - table: {series: ratio_split, title: Change in each bank's ratio by the end}
    - text: "**How severe must it be?** A severity of 0 is the baseline, and 1 is the scenario."
    - finding: reverse
