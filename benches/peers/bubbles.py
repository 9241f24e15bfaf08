"""The critical value of the GSADF at 95%, by pyexuber."""

import exuber
import numpy as np
import pandas as pd
from answer import Array, report

periods = len(pd.read_csv("prices.csv"))


def compute() -> Array:
    window = int(0.01 * periods + 1.8 * np.sqrt(periods))
    return np.asarray(exuber.radf_mc_cv(periods, window, 2000, 1).gsadf_cv)[1:2]


report(compute)
