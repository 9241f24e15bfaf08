"""The spillover index in each window of 200 days, from statsmodels' VAR."""

import numpy as np
import pandas as pd
from answer import Array, report
from statsmodels.tsa.api import VAR

moves = pd.read_csv("returns.csv", index_col=0).abs().to_numpy()


def index(window: Array) -> float:
    fit = VAR(window).fit(4)
    theta = ((fit.ma_rep(9) @ fit.sigma_u) ** 2).sum(axis=0) / np.diag(fit.sigma_u)
    return float(1 - np.mean(np.diag(theta) / theta.sum(axis=1)))


def compute() -> Array:
    return np.array([index(moves[end - 200 : end]) for end in range(200, len(moves) + 1)])


report(compute)
