"""CIMDO from all 256 normal orthants, with scipy. It gives the logarithms of FSI and FSF."""

from itertools import product

import numpy as np
import pandas as pd
from answer import Array, report
from scipy.stats import multivariate_normal, norm

pds, returns = (pd.read_csv(f"{name}.csv", index_col=0).to_numpy() for name in ["pd", "returns"])
PATTERNS = np.array(list(product([0, 1], repeat=pds.shape[1])))
THRESHOLDS, COUNTS = norm.isf(pds.mean(axis=0)), PATTERNS.sum(axis=1)
# Over seeds, this leaves FSF with a standard error of about 4e-4 of its size, as macropru's default does.
POINTS = 300


def quarter(t: int, seed: int = 1) -> tuple[float, float]:
    normal = multivariate_normal(cov=np.corrcoef(returns[t + 1 : t + 121].T), maxpts=POINTS, seed=seed)
    prior = normal.cdf(np.where(PATTERNS, np.inf, THRESHOLDS), lower_limit=np.where(PATTERNS, THRESHOLDS, -np.inf))
    multipliers = np.zeros(len(THRESHOLDS))
    while True:
        posterior = prior * np.exp(PATTERNS @ multipliers)
        posterior /= posterior.sum()
        mean = posterior @ PATTERNS
        step = np.linalg.solve((PATTERNS.T * posterior) @ PATTERNS - np.outer(mean, mean), pds[t] - mean)
        if np.abs(step).max() < 1e-9:
            return pds[t].sum() / posterior[COUNTS > 0].sum(), posterior[COUNTS > 1].sum()
        multipliers += step / max(1, np.abs(step).max())


def compute() -> Array:
    return np.log([quarter(t) for t in range(len(pds))]).T.ravel()


report(compute)
