"""Maximum entropy and fire sales by SciPy's root finder, and clearing by its linear programme."""

import numpy as np
from common import Expected, read
from numpy.typing import NDArray
from scipy import optimize

Array = NDArray[np.float64]
banks = read("banks.csv", "bank", "item")["amount"].unstack().astype(float)
lent, borrowed, capital = (banks[item].to_numpy() for item in ["Lent to banks", "Borrowed from banks", "Capital"])
count = len(banks)
expected = Expected()
expected.within(absolute=1e-9, relative=1e-7)


def claims_at(multipliers: Array) -> Array:
    """The first-order conditions of the entropy, with the last multiplier held at zero."""
    return np.asarray(np.exp(np.add.outer(multipliers[:count], [*multipliers[count:], 0])) * (1 - np.eye(count)))


def misses(multipliers: Array) -> Array:
    claims = claims_at(multipliers)
    return np.log([*claims.sum(axis=1) / lent, *(claims.sum(axis=0) / borrowed)[:-1]])


claims = claims_at(optimize.root(misses, np.ones(2 * count - 1), tol=1e-13).x)
for borrower, amount in zip(banks.index[1:], claims[0, 1:], strict=True):
    expected.row("dense.exposures", {"entity": banks.index[0], "borrower": borrower}, value=amount)

# Eisenberg and Noe's lemma 4: the clearing payments are the greatest that every bank can afford.
first, debts = banks["Firms"].to_numpy() / 3, borrowed + 2 * capital
outside = capital + debts - lent - first
payments = optimize.linprog(-np.ones(count), np.eye(count) - claims / debts, outside, bounds=[(0, debt) for debt in debts]).x
assert np.sum(payments < debts) > 1
for bank, loss in zip(banks.index, first + claims @ (1 - payments / debts), strict=True):
    expected.row("owed.loss", {"entity": bank}, value=loss)

bonds = banks[["Government bonds", "Corporate bonds"]].to_numpy()
other = banks["Total assets"].to_numpy() - bonds.sum(axis=1)


def sold_at(discounts: Array) -> Array:
    return np.asarray(np.clip(1 - (16 * (capital - bonds @ discounts) - other) / (bonds @ (1 - discounts)), 0, 1))


discounts = optimize.root(lambda guess: 0.0002 * np.sqrt(sold_at(guess) @ bonds) - guess, [0.02, 0.02], tol=1e-13).x
assert np.any((sold_at(discounts) > 0) & (sold_at(discounts) < 1))
for bank, sold, loss in zip(banks.index, sold_at(discounts), bonds @ discounts, strict=True):
    expected.row("sales.sold", {"entity": bank}, value=sold)
    expected.row("sales.loss", {"entity": bank}, value=loss)

expected.write(__file__)
