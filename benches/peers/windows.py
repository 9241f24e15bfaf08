"""The KMV iteration on all month-end windows at once, for any price of equity."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from answer import Array
from numpy.typing import NDArray

Rows = NDArray[np.intp]
# From the windows' positions, their assets and their volatilities, to the value of equity and its delta.
Pricer = Callable[[Rows, Array], Callable[[Array], tuple[Array, Array]]]


def load() -> tuple[Array, Array, Array]:
    """Equity and rates with a row of 251 days for each firm and month-end, and the last day's debt."""
    equity, debt, rate = (pd.read_csv(f"{name}.csv", index_col=0) for name in ["equity", "debt", "rate"])
    windows = []
    for firm in equity:
        own = pd.concat([equity[firm], rate["r"], debt[firm]], axis=1, sort=True).dropna()
        ends = np.flatnonzero(~own.index.str[:7].duplicated(keep="last"))
        windows += [own.to_numpy()[end - 250 : end + 1] for end in ends if end >= 250]
    stacked = np.array(windows)
    return stacked[:, :, 0].copy(), stacked[:, :, 1].copy(), stacked[:, -1:, 2].copy()


def volatility(assets: Array) -> Array:
    return np.diff(np.log(assets)).std(axis=1, ddof=1, keepdims=True) * np.sqrt(252)


def iterate(equity: Array, assets: Array, pricer: Pricer) -> tuple[Array, Array]:
    """Newton's method starts from the last round's assets, and windows drop out as they converge."""
    sigma, active = volatility(assets), np.arange(len(equity))
    while len(active):
        rows = active
        while len(rows):
            value, delta = pricer(rows, sigma[rows])(assets[rows])
            step = (value - equity[rows]) / np.maximum(delta, 1e-3)
            assets[rows] -= step
            rows = rows[np.abs(step / assets[rows]).max(axis=1) > 1e-7]
        before, sigma[active] = sigma[active], volatility(assets[active])
        active = active[np.abs(sigma[active] - before)[:, 0] > 1e-10]
    return assets[:, -1:], sigma
