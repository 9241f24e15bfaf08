# The solvency test with second rounds. In each period, the loss of capital to date goes through the banks' claims on
# each other, then through the markets for their bonds, and then through the claims once more.
# These losses come off capital, are never made good, and change no later tax, dividend or loan.
version: 1
extends: macropru/solvency
title: Stress test with second rounds

needs:
  claims: Each bank's claims on the others at `start`, with the key `borrower`. A `network` estimates them from totals.
  market_impact: For each `market` of `bonds`, the fall in price as a share, over the square root of the amount that is sold.

params:
  passing: debtrank               # or cascade
  claims_lgd: 0.4
  max_leverage: 33                # assets for each unit of capital, past which a bank sells bonds

functions:
  lasting(loss): cumulative_max(during(loss, horizon) * loss)
  in_round(name, loss): with_key(cross_sum(loss), round = name)

series:
  first_loss: opening(capital) - path.capital
  headroom: opening(capital) - hurdle / 100 * opening_rwa   # a bank defaults at the hurdle
  market_loss: lasting(sales.loss)
  network_loss: lasting(after_sales.on_claims)
  by_round: >-
    coalesce(in_round("1. Direct", max(first_loss, 0)), in_round("2. Claims", lasting(before_sales.on_claims)),
    in_round("3. Fire sales", market_loss), in_round("4. Claims again", network_loss - lasting(before_sales.on_claims)))
  round_share: coalesce(by_round / max(cross_sum(by_round, over = "round"), 1e-9), 0)

models:
  before_sales: {kind: contagion, exposures: opening(claims), capital: headroom, loss: first_loss, method: passing, lgd: claims_lgd}
  sales:
    kind: fire_sales
    holdings: path.bonds
    other_assets: path.assets - all_markets(path.bonds)
    capital: path.capital - before_sales.on_claims
    max_leverage: max_leverage
    impact: market_impact
  after_sales: {kind: contagion, exposures: opening(claims), capital: headroom, loss: first_loss + market_loss, method: passing, lgd: claims_lgd}

report:
  sections: [path, reverse, sales]
  labels:
    before_sales: Contagion before fire sales
    after_sales: Contagion after fire sales
    headroom: capital above the hurdle
    sales: Fire sales
    by_round: {label: Capital lost, decimals: 0}
    round_share: {label: Share of the loss, percent: true, decimals: 0}
  more_pages:
    - heading: Second rounds
    - text: >
        The direct loss is the fall in capital, after income, at the banks that have one. Of all that is lost by the end,
        the later rounds account for **{1 - last(round_share[round = "1. Direct"]):.0%}**.
    - row:
        - chart: {series: by_round, type: stacked, periods: horizon}
        - table: {series: round_share, title: Each round's share at the end}
    - finding: sales
    - section: after_sales
