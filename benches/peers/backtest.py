"""Each bank's equation, fitted by statsmodels at each of 60 origins and projected nine quarters ahead."""

import numpy as np
import pandas as pd
import statsmodels.api as sm
from answer import Array, report

ORIGINS = range(31, 91)
HORIZON = 9


def compute() -> Array:
    economy = pd.read_csv("economy.csv", index_col="quarter").to_numpy()
    errors = []
    for losses in pd.read_csv("losses.csv", index_col="quarter").to_numpy().T:
        design = np.column_stack([economy[1:], losses[:-1], np.ones(len(losses) - 1)])
        for origin in ORIGINS:
            *slopes, own, intercept = sm.OLS(losses[1 : origin + 1], design[:origin]).fit().params
            path = [losses[origin]]
            for driven in economy[origin + 1 : origin + 1 + HORIZON] @ slopes:
                path.append(intercept + driven + own * path[-1])
            errors.append(path[1:] - losses[origin + 1 : origin + 1 + HORIZON])
    return np.asarray(np.sqrt(np.mean(np.square(errors), axis=0)), dtype=np.float64)


report(compute)
