"""Geske's compound option by the KMV iteration, with debts due in 1 and 10 years."""

from collections.abc import Callable

import numpy as np
from answer import Array, report
from scipy.special import ndtr
from windows import Rows, iterate, load

equity, rate, debt = load()
RHO = np.sqrt(0.1)
# Six points integrate the bivariate normal over a correlation this low to about 1e-13.
NODES, WEIGHTS = np.polynomial.legendre.leggauss(6)
SINES = np.sin(np.arcsin(RHO) * (NODES + 1) / 2)


def both(h: Array, k: Array) -> Array:
    product, squares = h * k, (h * h + k * k) / 2
    extra = sum(weight * np.exp((sine * product - squares) / (1 - sine * sine)) for sine, weight in zip(SINES, WEIGHTS))
    return ndtr(h) * ndtr(k) + extra * np.arcsin(RHO) / (4 * np.pi)


def critical(short: Array, long: Array, sigma: Array) -> Array:
    """The assets at which the long call, on debt `long` as discounted to year 1, is worth the short debt."""
    value, spread = short + long, 3 * sigma
    while True:
        d1 = np.log(value / long) / spread + spread / 2
        delta = ndtr(d1)
        step = (value * delta - long * ndtr(d1 - spread) - short) / delta
        value = value - step
        if np.abs(step / value).max() < 1e-7:
            return value


def compute() -> Array:
    discount = np.exp(-rate)
    short, long = 0.7 * debt * discount, 0.3 * debt * discount**10

    def distances(rows: Rows, assets: Array, sigma: Array) -> tuple[Array, Array]:
        barrier = critical(short[rows], long[rows], sigma)
        far = sigma * np.sqrt(10)
        return np.log(assets / barrier) / sigma - sigma / 2, np.log(assets / long[rows]) / far - far / 2

    def pricer(rows: Rows, sigma: Array) -> Callable[[Array], tuple[Array, Array]]:
        def price(assets: Array) -> tuple[Array, Array]:
            k1, k2 = distances(rows, assets, sigma)
            delta = both(k1 + sigma, k2 + sigma * np.sqrt(10))
            return assets * delta - long[rows] * both(k1, k2) - short[rows] * ndtr(k1), delta

        return price

    assets, sigma = iterate(equity, equity + short + long, pricer)
    return 1 - both(*distances(np.arange(len(equity)), assets, sigma))[:, -1]


report(compute)
