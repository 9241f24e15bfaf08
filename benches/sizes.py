"""The specs and simulated data of the jobs that are timed at two sizes, and of KMV for many firms."""

from pathlib import Path

import numpy as np
import pandas as pd

QUARTERS = 160
LOGIT = "m: {kind: logit, target: d.y, predictors: indicators}"
# By kind, the entries under `models`.
MODELS = {
    "composite": "m: {kind: composite, target: d.y, indicators: indicators}",
    "shrunk-logit": "m: {kind: logit, target: d.y, predictors: indicators, signs: positive, shrinkage: 0.1}",
    "compare": "m: {kind: compare, target: d.y, scores: indicators}",
    "frozen": f"{LOGIT}\n  old: {{kind: frozen, of: m, as_of: 2005Q4}}",
    "cross_validate": f"{LOGIT}\n  folds: {{kind: cross_validate, of: m, by: entity, folds: 10}}",
    "scenario": f"{LOGIT}\n  shock: {{kind: scenario, of: m, until: 2022Q4, shocks: {{d.x0: d.x0 + 1}}}}",
    "sweep": "m: {kind: logit, target: d.y, predictors: indicators, lag: k}\n  all: {kind: sweep, of: m, over: {k: 1..10}}",
    "stress_index": "m: {kind: stress_index, segments: {a: [d.x0, d.x1], b: [d.x2, d.x3]}, start: 1980..1989}",
    "growth_at_risk": "m: {kind: growth_at_risk, growth: d.x0, predictors: indicators}",
    "var": "m: {kind: var, variables: indicators}",
    "local_projection": "m: {kind: local_projection, target: d.x0, shock: d.x1, controls: [d.x2, d.x3], horizon: 12, effects: fixed}",
    "stationarity": "m: {kind: stationarity, x: indicators}",
    "calibrate": "m: {kind: calibrate, score: d.x0, target: d.y}",
    "coverage": 'm: {kind: coverage, x: d.x0, quantile: "-1.645 * lag(rolling_sd(d.x0, 20), 1)", level: 0.05}',
}


def countries(folder: Path, kind: str, count: int) -> str:
    """Four persistent indicators over forty years, and a target that follows two of them. Gives the spec's text."""
    random = np.random.default_rng(8)
    indicators = random.normal(size=(QUARTERS, count, 4))
    for quarter in range(1, QUARTERS):
        indicators[quarter] = 0.9 * indicators[quarter - 1] + 0.44 * indicators[quarter]
    frame = pd.DataFrame(indicators.reshape(-1, 4).round(4)).add_prefix("x")
    frame["y"] = (frame["x0"] + frame["x1"] + random.logistic(size=len(frame)) > 3).astype(int)
    frame["t"] = np.repeat(pd.period_range("1980", periods=QUARTERS, freq="Q").astype(str), count)
    frame["e"] = np.tile([f"e{number}" for number in range(count)], QUARTERS)
    frame.to_csv(folder / "panel.csv", index=False)
    return (
        "params: {k: 1}\ndata: {d: {file: panel.csv, entity: e, time: t}}\n"
        f"series: {{indicators: [d.x0, d.x1, d.x2, d.x3]}}\nmodels:\n  {MODELS[kind]}"
    )


def firms(folder: Path, count: int, days: int) -> str:
    """Equity that follows a random walk, and debt of 5 to 20 times it that is restated each quarter."""
    random = np.random.default_rng(9)
    dates = pd.bdate_range(end="2019-12-31", periods=days)
    names = [f"f{number:04}" for number in range(count)]
    equity = 1000 * np.exp((random.normal(size=(days, count)) * random.uniform(0.01, 0.04, count)).cumsum(axis=0))
    debt = equity[np.arange(days) // 63 * 63] * random.uniform(5, 20, count)
    rate = pd.DataFrame({"r": 0.03 + 1e-4 * random.normal(size=days).cumsum()}, dates)
    tables = {"equity": pd.DataFrame(equity, dates, names), "debt": pd.DataFrame(debt, dates, names), "rate": rate}
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index_label="t", float_format="%.6g")
    return (
        "data:\n  equity: {file: equity.csv, time: t, across: entities}\n"
        "  debt: {file: debt.csv, time: t, across: entities}\n  rate: {file: rate.csv, time: t, value: r}\n"
        "models:\n  m: {kind: merton, equity: equity, debt: debt, rate: rate}"
    )
