"""The one-sided generalised dynamic factor model, with full matrices. Only leading eigenvectors are computed."""

import numpy as np
import pandas as pd
from answer import Array, report
from scipy.linalg import eigh

data = pd.read_csv("x.csv", index_col=0).to_numpy()
DYNAMIC, STATIC = 3, 6


def compute() -> Array:
    (periods, size), mean, scale = data.shape, data.mean(axis=0), data.std(axis=0, ddof=1)
    x, reach = (data - mean) / scale, int(np.sqrt(len(data)))
    lagged = np.array([x[lag:].T @ x[: periods - lag] / periods for lag in range(reach + 1)])
    lags, common = np.arange(1, reach + 1), np.zeros((size, size))
    # Negative frequencies are the conjugates of the positive ones.
    for step in range(reach + 1):
        kernel = (1 - lags / (reach + 1)) * np.exp(-2j * np.pi * step * lags / (2 * reach + 1))
        half = np.tensordot(kernel.real, lagged[1:], 1) + 1j * np.tensordot(kernel.imag, lagged[1:], 1)
        values, vectors = eigh(lagged[0] + half + half.conj().T, subset_by_index=[size - DYNAMIC, size - 1])
        common += (2 if step else 1) * ((vectors * values) @ vectors.conj().T).real / (2 * reach + 1)
    _, z = eigh(common, np.diag(np.diag(lagged[0] - common)), subset_by_index=[size - STATIC, size - 1])
    return (x @ z @ np.linalg.solve(z.T @ lagged[0] @ z, z.T @ common) * scale + mean).T.ravel()


report(compute)
