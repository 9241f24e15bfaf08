"""Averages over every model, each fitted by statsmodels and scored by scikit-learn."""

from itertools import combinations

import numpy as np
import pandas as pd
import statsmodels.api as sm
from common import Expected, crisis_rows
from scipy.special import softmax
from sklearn.metrics import roc_auc_score, roc_curve

CANDIDATES = ["rise", "balance", "funding", "output"]
CELLS = [("Ardania", 1990), ("Belovar", 2010)]
rows = crisis_rows()
y, n = rows["crisis"], len(rows)
subsets = [terms for size in range(5) for terms in combinations(CANDIDATES, size)]
logits = [sm.Logit(y, rows[["intercept", *s]]).fit(disp=False) for s in subsets]
lines = [sm.OLS(y, rows[["intercept", *s]]).fit() for s in subsets]
expected = Expected()
# Both sides end each logit with a Newton step under 1e-8.
expected.within(relative=1e-7)

weights, members = [], []
for terms, fit in zip(subsets, logits, strict=True):
    if len(terms) in (1, 2) and (fit.pvalues.iloc[1:] < 0.05).all():
        false_alarms, hits, _ = roc_curve(y, fit.predict())
        weights.append((hits - false_alarms).max() / 2)
        members.append(fit.predict())
        keys = {"model": " + ".join(terms)}
        expected.row("ensemble.models", keys, log_likelihood=fit.llf, usefulness=weights[-1])
blend = pd.Series(np.average(members, axis=0, weights=weights), rows.index)
expected.numbers("ensemble", selected=len(members), auroc=roc_auc_score(y, blend))
for cell in CELLS:
    expected.cell("ensemble.probability", *cell, blend[cell])

# Zellner's prior with g = n: Liang and others (2008), equation 5. It shrinks slopes by g / (1 + g).
zellner = [(n - 1 - fit.df_model) / 2 * np.log1p(n) - (n - 1) / 2 * np.log1p(n * (1 - fit.rsquared)) for fit in lines]
for model, fits, evidence, shrink in [
    ("linear", lines, zellner, n / (1 + n)),
    ("logit", logits, [-fit.bic / 2 for fit in logits], 1),
]:
    posterior = softmax(evidence)
    for term in CANDIDATES:
        expected.row(
            f"{model}.inclusion",
            {"term": term},
            probability=posterior @ [term in terms for terms in subsets],
            mean=shrink * posterior @ [fit.params.get(term, 0) for fit in fits],
        )
    mean = pd.Series(posterior @ [fit.predict() for fit in fits], rows.index)
    for cell in CELLS:
        expected.cell(f"{model}.probability", *cell, y.mean() + shrink * (mean[cell] - y.mean()))

expected.write(__file__)
