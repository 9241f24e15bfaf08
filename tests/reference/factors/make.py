"""Copulas by statsmodels, and Pareto tails by SciPy.

No package has the generalised dynamic factor model. It is written here from the formulas of Forni, Hallin, Lippi
and Reichlin (2005), on statsmodels' covariances and SciPy's eigenvectors.
"""

from functools import partial
from itertools import combinations
from typing import Any

import numpy as np
from common import ROUNDING, Expected, log_returns, read
from scipy import linalg, optimize, stats
from statsmodels.distributions.copula.api import GaussianCopula, StudentTCopula
from statsmodels.tsa.stattools import ccovf

FIRMS = ["Altamar", "Borealis", "Castellan"]
returns = log_returns("market-values.csv")[FIRMS]
uniform = returns.rank() / (len(returns) + 1)
expected = Expected()


def loss(freedom: float, correlation: float, pair: Any) -> float:
    return -float(StudentTCopula(correlation, freedom).logpdf(pair).sum())


likelihood = 0
for first, second in combinations(FIRMS, 2):
    pair = uniform[[first, second]].to_numpy()
    a, b = stats.norm.ppf(pair).T
    correlation = a @ b / np.sqrt((a @ a) * (b @ b))
    likelihood += GaussianCopula(correlation).logpdf(pair).sum()
    keys = {"series": f"{first} returns", "with": f"{second} returns"}
    # Returns that are equal but for rounding may swap ranks, each moving a mean by about 1 / n².
    expected.within(relative=1e-6)
    expected.row("ranks.pairs", keys, mean_correlation=correlation)
    # The likelihood is flat in the degrees of freedom, whose standard error is near 1.
    expected.within(absolute=1e-2)
    best = optimize.minimize_scalar(loss, bounds=(2.1, 100), args=(correlation, pair))
    expected.row("ranks.pairs", keys, degrees_of_freedom=best.x)
expected.within(relative=1e-6)
expected.numbers("ranks", log_likelihood=likelihood)

# macropru seeks a shape to 1e-5, and the scale moves with it.
expected.within(absolute=1e-4)
for firm in FIRMS[:2]:
    for tail, signed in [("lower", -returns[firm]), ("upper", returns[firm])]:
        excess = signed.to_numpy() - np.quantile(signed, 0.9)
        search = partial(optimize.fmin, xtol=1e-9, ftol=1e-12)
        shape, _, scale = stats.genpareto.fit(excess[excess > 0], floc=0, optimizer=search)
        keys = {"series": f"{firm} returns", "tail": tail}
        expected.row("pareto.tails", keys, shape=shape, scale=scale)

levels = read("indicators.csv", "month").drop("Transform:").filter(like="output.")
x = stats.zscore(np.diff(np.log(levels.to_numpy()), axis=0), ddof=1)
window = int(np.sqrt(len(x)))
gamma = np.array([[ccovf(a, b, adjusted=False) for b in x.T] for a in x.T]).transpose(2, 0, 1)
lags = np.arange(-window, window + 1)
tapered = [(1 - abs(k) / (window + 1)) * (gamma[k] if k >= 0 else gamma[-k].T) for k in lags]
values, vectors = np.linalg.eigh(np.fft.fft(np.fft.ifftshift(tapered, axes=0), axis=0))
leading = vectors[:, :, -1]
common = np.einsum("f,fi,fj->ij", values[:, -1], leading, leading.conj()).real / len(lags)
z = linalg.eigh(common, np.diag(np.diag(gamma[0] - common)))[1][:, -2:]
component = x @ z @ np.linalg.solve(z.T @ gamma[0] @ z, z.T @ common)
expected.within(relative=ROUNDING)
for name, share in zip(levels, component.var(axis=0, ddof=1), strict=True):
    expected.row("factors.variance", {"series": f"monthly.`{name}`"}, common_share=share)

expected.write(__file__)
