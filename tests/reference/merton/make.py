"""Merton's model by SciPy's root finders: the textbook KMV iteration, and the two equations."""

from typing import Any

import numpy as np
from common import Expected, read
from scipy import optimize
from scipy.stats import norm

DEBT = 300_000
shares = read("market-values.csv", "date")
rates = read("market.csv", "date")["rate"]
expected = Expected()
# Volatilities are sought to 1e-10, and a small probability magnifies that about a thousandfold.
expected.within(relative=1e-7)


def call(assets: Any, sigma: Any, rate: Any, years: float) -> tuple[Any, Any, Any]:
    """Its price, its delta and the distance to default."""
    spread = sigma * np.sqrt(years)
    d2 = (np.log(assets / DEBT) + rate * years) / spread - spread / 2
    delta = norm.cdf(d2 + spread)
    return assets * delta - DEBT * np.exp(-rate * years) * norm.cdf(d2), delta, d2


def implied(sigma: Any, equity: Any, rate: Any) -> Any:
    return optimize.newton(lambda v: call(v, sigma, rate, 1)[0] - equity, equity + DEBT, tol=1e-8)


def volatility(sigma: Any, equity: Any, rate: Any) -> Any:
    return np.diff(np.log(implied(sigma, equity, rate))).std(ddof=1) * np.sqrt(252)


def two_equations(unknown: Any, equity: float, rate: float) -> list[float]:
    assets, sigma = unknown
    price, delta, _ = call(assets, sigma, rate, 2)
    return [price / equity - 1, delta * sigma * assets / equity - 0.45]


for firm, year in [("Altamar", 2015), ("Altamar", 2020), ("Borealis", 2019), ("Borealis", 2024)]:
    equity, rate = (s.loc[: f"{year}-12-31"].to_numpy()[-251:] for s in (shares[firm], rates))
    sigma = optimize.fixed_point(volatility, 0.05, (equity, rate), xtol=1e-12, method="iteration")
    start = [equity[-1] + DEBT, 0.05]
    solved = optimize.fsolve(two_equations, start, (equity[-1], rate[-1]), xtol=1e-12)
    for model, years, (assets, risk) in [
        ("kmv", 1, (implied(sigma, equity, rate)[-1], sigma)),
        ("solved", 2, solved),
    ]:
        distance = call(assets, risk, rate[-1], years)[2]
        expected.cell(f"{model}.asset_value", firm, year, assets)
        expected.cell(f"{model}.asset_volatility", firm, year, risk)
        expected.cell(f"{model}.distance", firm, year, distance)
        expected.cell(f"{model}.pd", firm, year, norm.sf(distance))

expected.write(__file__)
