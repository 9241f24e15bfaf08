"""The specs and simulated data of the market measures' jobs."""

from pathlib import Path

import numpy as np
import pandas as pd

SOURCES = """data:
  r: {file: returns.csv, time: t, across: entities}
  x: {file: market.csv, time: t}
"""
PAIR = "returns: r, system: x.market"
MODELS = {
    "covar": f"kind: covar, {PAIR}, state: [x.s0, x.s1, x.s2, x.s3]",
    "mes": f"kind: mes, {PAIR}",
    "srisk": f"kind: srisk, {PAIR}, equity: 100 + 0 * r, debt: 1000 + 0 * r",
    "absorption": "kind: absorption, returns: r",
    "spillovers": "kind: spillovers, series: abs(r), window: 200, frequency: daily",
}


def write(folder: Path, model: str, firms: int, days: int) -> str:
    """Returns with one common factor and GJR-GARCH variances, and four states. Gives the spec's text."""
    random = np.random.default_rng(7)
    loadings = np.append(1.0, random.uniform(0.4, 0.8, firms))
    level = np.append(1e-4, random.uniform(2e-4, 4e-4, firms))
    variance = level.copy()
    returns = np.zeros((days, firms + 1))
    for day in range(days):
        shocks = loadings * random.normal() + np.sqrt(1 - loadings**2) * random.normal(size=firms + 1)
        returns[day] = np.sqrt(variance) * shocks
        variance = 0.02 * level + (0.03 + 0.1 * (shocks < 0)) * returns[day] ** 2 + 0.9 * variance
    dates = pd.bdate_range(end="2019-12-31", periods=days)
    names = [f"f{firm:04}" for firm in range(firms)]
    pd.DataFrame(returns[:, 1:], dates, names).to_csv(folder / "returns.csv", index_label="t", float_format="%.6g")
    market = pd.DataFrame(random.normal(size=(days, 4)), dates).add_prefix("s").assign(market=returns[:, 0])
    market.to_csv(folder / "market.csv", index_label="t", float_format="%.6g")
    return f"{SOURCES}models:\n  m: {{{MODELS[model]}}}"
