"""A regression with effects for banks and quarters, by linearmodels."""

import numpy as np
import pandas as pd
from answer import Array, report
from linearmodels import PanelOLS


def compute() -> Array:
    frame = pd.read_csv("panel.csv")
    frame = frame.assign(quarter=pd.factorize(frame["quarter"], sort=True)[0]).set_index(["bank", "quarter"])
    model = PanelOLS(frame["y"], frame[["x0", "x1", "x2"]], entity_effects=True, time_effects=True)
    return np.asarray(model.fit(cov_type="clustered", cluster_entity=True).params, dtype=np.float64)


report(compute)
