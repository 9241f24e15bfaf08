"""GARCH(1,1) with a constant mean and sandwich errors for each column, with arch."""

import numpy as np
import pandas as pd
from answer import Array, report
from arch import arch_model

returns = pd.read_csv("returns.csv", index_col=0).to_numpy().T.copy()


def alpha(series: Array) -> float:
    fit = arch_model(series, rescale=False).fit(disp="off", backcast=series.var())
    # arch computes the errors only when they are asked for.
    return float(fit.params["alpha[1]"]) if fit.std_err.notna().all() else np.nan


report(lambda: np.array([alpha(series) for series in returns]))
