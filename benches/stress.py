"""The specs and simulated data of the jobs on banks' books. Each function writes its files, and gives the spec's text."""

from pathlib import Path

import numpy as np
import pandas as pd

PORTFOLIOS = 20
OF_BALANCE_SHEETS = {
    "network": "{kind: network, lending: banks.lent, borrowing: banks.owed}",
    "fire_sales": "{kind: fire_sales, holdings: bonds.amount, other_assets: banks.other, capital: banks.capital, max_leverage: 20, impact: 0.000001}",
    "solve": "{kind: solve, vary: fall, between: [0, 1], root_of: \"last(banks.capital - fall * banks.other)\"}",
}


def names(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{number:04}" for number in range(count)]


def quarters(first: str, count: int) -> list[str]:
    return [str(period) for period in pd.period_range(first, periods=count, freq="Q")]


def exposures(folder: Path, banks: int) -> str:
    """20,000 rows for each bank."""
    levels = {"bank": names("b", banks), "portfolio": names("p", 50), "market": names("m", 10), "quarter": quarters("2015Q1", 40)}
    rows = pd.MultiIndex.from_product(list(levels.values()), names=list(levels))
    amounts = np.random.default_rng(9).uniform(0, 1000, len(rows)).round(2)
    pd.DataFrame({"amount": amounts}, rows).to_csv(folder / "book.csv")
    return """data:
  book: {file: book.csv, entity: bank, keys: {portfolio: portfolio, market: market}, time: quarter}
series:
  total: cross_sum(book.amount, over = ["portfolio", "market"])"""


def projection(folder: Path, banks: int) -> str:
    """Eight equations by bank and portfolio, ten by bank, and two through which the banks move the economy."""
    random = np.random.default_rng(10)
    rows = pd.MultiIndex.from_product([names("b", banks), names("p", PORTFOLIOS)], names=["bank", "portfolio"])
    ranges = {"loans": (100, 1000), "pd": (0.001, 0.006), "lgd": (0.2, 0.6), "weight": (0.3, 1), "margin": (0.003, 0.008)}
    book = pd.DataFrame({name: random.uniform(*ends, len(rows)).round(5) for name, ends in ranges.items()}, rows)
    book.to_csv(folder / "book.csv")
    capital = (book["loans"] * book["weight"]).groupby("bank").sum() * random.uniform(0.1, 0.18, banks)
    capital.round(2).rename("capital").to_csv(folder / "banks.csv")
    shock = (1.5 * np.sin(np.arange(40) / 6)).round(3)
    pd.DataFrame({"quarter": quarters("2025Q1", 40), "shock": shock}).to_csv(folder / "scenario.csv", index=False)
    return """data:
  book: {file: book.csv, entity: bank, keys: {portfolio: portfolio}, period: all}
  banks: {file: banks.csv, entity: bank, period: all}
  scenario: {file: scenario.csv, time: quarter}
functions:
  all(x): cross_sum(x, over = "portfolio")
models:
  path:
    kind: projection
    over: 2025Q1..2034Q4
    history: {loans: book.loans, pd: book.pd, bad: 0 * book.loans, capital: banks.capital, growth: 0 * banks.capital, crunch: 0}
    equations:
      stress: scenario.shock + lag(crunch, 1)
      pd: 0.7 * lag(pd, 1) + 0.3 * book.pd * exp(0.5 * stress)
      lgd: min(1, book.lgd * (1 + 0.1 * stress))
      defaults: pd * lag(loans, 1)
      bad: 0.8 * lag(bad, 1) + defaults
      losses: lgd * defaults
      interest: book.margin * lag(loans, 1)
      loans: lag(loans, 1) * (1 + lag(growth, 1)) - defaults
      weighted: book.weight * loans + 1.5 * bad
      income: all(interest)
      costs: 0.4 * income
      provisions: all(losses)
      profit: income - costs - provisions
      tax: 0.25 * max(profit, 0)
      dividends: 0.4 * max(profit - tax, 0)
      capital: lag(capital, 1) + profit - tax - dividends
      rwa: all(weighted)
      ratio: capital / rwa
      growth: clamp(0.2 * (ratio - 0.11), -0.02, 0.02)
      crunch: -20 * cross_sum(growth * rwa) / cross_sum(rwa)"""


def panel(folder: Path, banks: int) -> str:
    """105 quarters, of which each bank lacks one in twenty at random."""
    random = np.random.default_rng(11)
    rows = pd.MultiIndex.from_product([names("b", banks), quarters("1995Q1", 105)], names=["bank", "quarter"])
    effects = np.add.outer(random.normal(size=banks), random.normal(size=105)).ravel()
    frame = pd.DataFrame(random.normal(size=(len(rows), 3)) + effects[:, None], rows).add_prefix("x")
    frame["y"] = frame.to_numpy() @ [1, -0.5, 0.2] + effects + random.normal(size=len(rows))
    frame[random.uniform(size=len(rows)) < 20 / 21].round(4).to_csv(folder / "panel.csv")
    return """data:
  d: {file: panel.csv, entity: bank, time: quarter}
models:
  m: {kind: regression, target: d.y, predictors: [d.x0, d.x1, d.x2], effects: two_way, errors: clustered}"""


def backtest(folder: Path, banks: int) -> str:
    """Each bank's own equation over 100 quarters, projected nine ahead."""
    random = np.random.default_rng(12)
    economy = random.normal(size=(100, 2)).round(3)
    losses = economy @ random.normal(size=(2, banks)) + random.normal(size=(100, banks))
    for quarter in range(1, 100):
        losses[quarter] += 0.6 * losses[quarter - 1]
    periods = pd.Index(quarters("2000Q1", 100), name="quarter")
    pd.DataFrame(economy, periods).add_prefix("x").to_csv(folder / "economy.csv")
    pd.DataFrame(losses.round(4), periods, names("b", banks)).to_csv(folder / "losses.csv")
    return """data:
  losses: {file: losses.csv, time: quarter, across: entities}
  economy: {file: economy.csv, time: quarter}
models:
  m: {kind: regression, target: losses, predictors: economy.*, own_lags: 1, effects: separate}
  record: {kind: backtest, of: m, origins: 2007Q4..2022Q3, horizon: 9}"""


def network(method: str, folder: Path, banks: int) -> str:
    """Each bank lends to about ten others, and more often to large ones. Its claims are about 1.5 times its capital."""
    random = np.random.default_rng(13)
    size = np.exp(random.normal(size=banks))
    pairs = np.column_stack([np.repeat(np.arange(banks), 10), random.choice(banks, 10 * banks, p=size / size.sum())])
    lender, borrower = np.unique(pairs[pairs[:, 0] != pairs[:, 1]], axis=0).T
    labels = np.array(names("b", banks))
    amounts = (0.1 * size[lender] * np.exp(random.normal(size=len(lender)))).round(5)
    pd.DataFrame({"lender": labels[lender], "borrower": labels[borrower], "amount": amounts}).to_csv(folder / "claims.csv", index=False)
    pd.DataFrame({"bank": labels, "capital": (size * random.uniform(0.8, 1.4, banks)).round(5)}).to_csv(folder / "banks.csv", index=False)
    (folder / "method.txt").write_text(method)
    return f"""data:
  claims: {{file: claims.csv, entity: lender, keys: {{borrower: borrower}}, period: all}}
  banks: {{file: banks.csv, entity: bank, period: all}}
models:
  m: {{kind: contagion, exposures: claims.amount, capital: banks.capital, each: true, method: {method}, lgd: 0.45}}"""


def balance_sheets(kind: str, folder: Path, banks: int) -> str:
    """Banks with 20 kinds of bond, of which some are past a leverage of 20."""
    random = np.random.default_rng(15)
    rows = pd.MultiIndex.from_product([names("b", banks), names("m", 20)], names=["bank", "market"])
    pd.DataFrame({"amount": random.uniform(0, 20, len(rows)).round(2)}, rows).assign(year=2024).to_csv(folder / "bonds.csv")
    lent = random.uniform(10, 100, banks).round(2)
    sheets = {"bank": names("b", banks), "year": 2024, "lent": lent, "owed": random.permutation(lent), "other": 800}
    pd.DataFrame(sheets).assign(capital=random.uniform(45, 90, banks).round(2)).to_csv(folder / "banks.csv", index=False)
    return f"""params: {{fall: 0}}
data:
  banks: {{file: banks.csv, entity: bank, time: year}}
  bonds: {{file: bonds.csv, entity: bank, keys: {{market: market}}, time: year}}
models:
  m: {OF_BALANCE_SHEETS[kind]}"""


def scenarios(folder: Path, count: int) -> str:
    """The solvency test of 100 banks with 5 portfolios, whose loss rates have 80 quarters of history, at so many severities."""
    random = np.random.default_rng(14)
    cycle = np.sin(np.arange(80) / 5) + random.normal(0, 0.2, 80)
    pd.DataFrame({"quarter": quarters("2005Q1", 80), "slack": cycle.round(3)}).to_csv(folder / "economy.csv", index=False)
    rows = pd.MultiIndex.from_product([names("b", 100), names("p", 5), quarters("2005Q1", 80)], names=["bank", "portfolio", "quarter"])
    rates = 0.003 + 0.001 * np.tile(cycle, 500) + random.normal(0, 0.0003, len(rows))
    pd.DataFrame({"loans": random.uniform(900, 1100, len(rows)).round(1), "rate": rates.round(6)}, rows).to_csv(folder / "book.csv")
    return f"""extends: macropru/solvency
params: {{start: 2024Q4, horizon: 2025Q1..2027Q4}}
data:
  book: {{file: book.csv, entity: bank, keys: {{portfolio: portfolio}}, time: quarter}}
  economy: {{file: economy.csv, time: quarter}}
series:
  loans: book.loans
  assets: 1.2 * all_portfolios(loans)
  capital: 0.07 * assets
  risk_weight: 0.6
  income_rate: 0.003
  loss_rate: stress.losses.projection
  reverse: 0
models:
  losses: {{kind: regression, target: book.rate, predictors: [economy.slack], own_lags: 2, effects: separate, errors: hac}}
  stress: {{kind: scenario, of: losses, until: 2027Q4, shocks: {{economy.slack: "ramp(economy.slack, 2025Q1..2025Q4, add = 2 * severity)"}}}}
  all: {{kind: sweep, of: system_fall, over: {{severity: {np.linspace(1, 2, count).round(4).tolist()}}}}}
report: {{sections: [all], pages: [{{heading: Severities}}, {{finding: all}}]}}"""
