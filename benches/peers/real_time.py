"""The logit ensemble by vintage, with statsmodels and scikit-learn. Only selected models are scored."""

import warnings
from itertools import combinations

import numpy as np
import pandas as pd
from answer import Array, report
from scipy.special import expit
from sklearn.metrics import roc_curve
from statsmodels.discrete.discrete_model import Logit

warnings.simplefilter("ignore")
panel = pd.read_csv("panel.csv").assign(one=1.0)
names = ["one", *panel.filter(regex="^x").columns]
MODELS = [[0, 1, *three] for three in combinations(range(2, len(names)), 3)]


def vintage(now: int) -> Array:
    known = panel[panel["period"] <= now - 12].dropna()
    x, y, latest = known[names].to_numpy(), known["ahead"].to_numpy(), panel.loc[panel["period"] == now, names].to_numpy()
    total, weights = np.zeros(len(latest)), np.zeros(len(latest))
    for terms in MODELS:
        try:
            fit = Logit(y, x[:, terms]).fit(disp=0)
        except np.linalg.LinAlgError:
            continue
        if fit.mle_retvals["converged"] and np.sum((fit.pvalues[1:] < 0.05) & (fit.params[1:] > 0)) >= 3:
            alarms, hits, _ = roc_curve(y, fit.predict())
            usefulness, probability = 0.5 * np.max(hits - alarms), expit(latest[:, terms] @ fit.params)
            total += usefulness * np.nan_to_num(probability)
            weights += usefulness * ~np.isnan(probability)
    return total / weights


def compute() -> Array:
    found = np.column_stack([vintage(now) for now in range(4 * 2003, 4 * 2010)]).ravel()
    return found[~np.isnan(found)]


report(compute)
