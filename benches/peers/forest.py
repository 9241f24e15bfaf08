"""Extra trees by scikit-learn, and their Shapley values by shap. Both steps get two cores."""

import numpy as np
import pandas as pd
import shap
from answer import Array, report
from joblib import Parallel, delayed
from sklearn.ensemble import ExtraTreesClassifier

x = pd.read_csv("x.csv").filter(like="x").to_numpy()
y = pd.read_csv("y.csv")["y"].to_numpy()


def explain(forest: ExtraTreesClassifier, rows: Array) -> Array:
    return np.asarray(shap.TreeExplainer(forest).shap_values(rows, check_additivity=False)[:, :, 1], dtype=np.float64)


def compute() -> Array:
    forest = ExtraTreesClassifier(1000, n_jobs=2, random_state=0).fit(x, y)
    forest.predict_proba(x)
    halves = Parallel(n_jobs=2)(delayed(explain)(forest, rows) for rows in np.array_split(x, 2))
    return np.asarray(np.abs(np.vstack(halves)).mean(axis=0), dtype=np.float64)


report(compute)
