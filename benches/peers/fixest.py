"""A regression with effects for banks and quarters, by pyfixest."""

import numpy as np
import pandas as pd
import pyfixest
from answer import Array, report


def compute() -> Array:
    fit = pyfixest.feols("y ~ x0 + x1 + x2 | bank + quarter", pd.read_csv("panel.csv"), vcov={"CRV1": "bank"})
    return np.asarray(fit.coef(), dtype=np.float64)


report(compute)
