"""CIMDO for three firms. SciPy integrates the prior's orthants, and statsmodels scales them to the margins."""

from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import statsmodels.api as sm
from common import Expected, log_returns, read
from scipy import stats

FIRMS = ["Altamar", "Borealis", "Castellan"]
PATTERNS = np.array(list(product([0, 1], repeat=3)))
COUNT = PATTERNS.sum(axis=1)
pds = read(Path(__file__).with_name("firms.csv"), "year", "firm")["pd"].unstack()[FIRMS]
returns = log_returns("market-values.csv")[FIRMS]
expected = Expected()


def orthant(pattern: Any, correlation: Any, freedom: int | None) -> Any:
    signs = 1 - 2 * pattern
    shape = correlation * np.outer(signs, signs)
    if freedom is None:
        limits = signs * stats.norm.isf(pds.mean())
        return stats.multivariate_normal.cdf(limits, cov=shape, maxpts=10**6, abseps=1e-10, rng=1)
    limits = signs * stats.t.isf(pds.mean(), freedom)
    return stats.multivariate_t.cdf(limits, shape=shape, df=freedom, maxpts=10**6, random_state=1)


for year in [2019, 2020]:
    equal = 0.4 + 0.6 * np.eye(3)
    observed = returns.loc[: f"{year}-12-31"].tail(250).corr().to_numpy()
    # SciPy's million points give four digits or more. Listing aims at a standard error of 5e-4: allow four.
    for model, correlation, freedom, tolerance in [
        ("equal", equal, None, 1e-4),
        ("student", equal, 5, 1e-4),
        ("listed", observed, None, 2e-3),
    ]:
        prior = [orthant(pattern, correlation, freedom) for pattern in PATTERNS]
        # A log-linear fit with the prior as its offset is the table of least cross-entropy that has the
        # margins of the one it is fitted to.
        margins = pds.loc[year].to_numpy()
        independent = np.where(PATTERNS, margins, 1 - margins).prod(axis=1)
        design = sm.add_constant(PATTERNS)
        scaled = sm.GLM(independent, design, sm.families.Poisson(), offset=np.log(prior))
        p = scaled.fit(tol=1e-14).mu
        first, second = PATTERNS.T[:2] == 1
        expected.within(relative=tolerance)
        expected.cell(f"{model}.jpod", "", year, p[-1])
        expected.cell(f"{model}.fsi", "", year, p @ COUNT / p[COUNT > 0].sum())
        expected.cell(f"{model}.fsf", "", year, p[COUNT > 1].sum())
        expected.cell(f"{model}.pao", FIRMS[0], year, p[first & (COUNT > 1)].sum() / margins[0])
        keys = {"period": year, "entity": FIRMS[0], "given": FIRMS[1]}
        expected.row(f"{model}.dependence", keys, probability=p[first & second].sum() / margins[1])

expected.write(__file__)
