"""Merton's model by the KMV iteration."""

from collections.abc import Callable

import numpy as np
from answer import Array, report
from scipy.special import ndtr
from windows import Rows, iterate, load

equity, rate, debt = load()


def compute() -> Array:
    strike = debt * np.exp(-rate)

    def pricer(rows: Rows, sigma: Array) -> Callable[[Array], tuple[Array, Array]]:
        def price(assets: Array) -> tuple[Array, Array]:
            owed = strike[rows]
            d1 = np.log(assets / owed) / sigma + sigma / 2
            delta = ndtr(d1)
            return assets * delta - owed * ndtr(d1 - sigma), delta

        return price

    assets, sigma = iterate(equity, equity + strike, pricer)
    return ndtr(sigma / 2 - np.log(assets / strike[:, -1:]) / sigma).ravel()


report(compute)
