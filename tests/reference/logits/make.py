"""Pooled and conditional logits by statsmodels, and random effects by a fine grid under its optimiser."""

from typing import Any

import numpy as np
import pandas as pd
import statsmodels.api as sm
from common import Expected, crisis_rows
from scipy import special, stats
from statsmodels.base.model import GenericLikelihoodModel
from statsmodels.discrete.conditional_models import ConditionalLogit
from statsmodels.stats.sandwich_covariance import cov_cluster

TERMS = ["intercept", "rise", "balance"]
rows = crisis_rows()
y, x = rows["crisis"], rows[TERMS]
groups, countries = pd.factorize(rows.index.get_level_values("country"))
expected = Expected()


def coefficients(model: str, terms: list[str], estimates: Any, errors: Any) -> None:
    for term, estimate, error in zip(terms, estimates, errors, strict=True):
        table = f"{model}.coefficients"
        expected.row(table, {"term": term}, estimate=estimate, std_error=error)


# Both sides take Newton's steps on exact derivatives, until one is under 1e-8.
expected.within(relative=1e-7)
pooled = sm.Logit(y, x).fit(disp=False)
coefficients("pooled", TERMS, pooled.params, pooled.bse)
expected.row("pooled.coefficients", {"term": "rise"}, p_value=pooled.pvalues["rise"])
expected.numbers("pooled", log_likelihood=pooled.llf, pseudo_r2=pooled.prsquared)
expected.cell("pooled.probability", "Belovar", 2010, pooled.predict(x)["Belovar", 2010])
# Without statsmodels' own correction, which also counts the coefficients.
variances = np.diag(cov_cluster(pooled, groups, use_correction=False))
scale = len(countries) / (len(countries) - 1)
coefficients("clustered", TERMS, pooled.params, np.sqrt(scale * variances))

# From here on, statsmodels' Hessians are finite differences, good to about five digits.
expected.within(relative=1e-4)
fixed = ConditionalLogit(y, x[TERMS[1:]], groups=groups).fit(method="newton")
coefficients("fixed", TERMS[1:], fixed.params, fixed.bse)
expected.numbers("fixed", log_likelihood=fixed.llf)


def random_likelihood(parameters: Any) -> float:
    grid, step = np.linspace(-8, 8, 321, retstep=True)
    odds = (x.to_numpy() @ parameters[:-1])[:, None] + parameters[-1] * grid
    terms = special.log_expit(odds * (2 * y.to_numpy() - 1)[:, None])
    given = pd.DataFrame(terms).groupby(groups).sum().to_numpy()
    return float(special.logsumexp(given, axis=1, b=step * stats.norm.pdf(grid)).sum())


model = GenericLikelihoodModel(y, x, random_likelihood, extra_params_names=["sd"])
start = model.fit([*pooled.params, 1], method="bfgs", disp=False).params
random = model.fit(start, method="newton", tol=1e-6, disp=False)
coefficients("random", TERMS, random.params[:-1], random.bse[:-1])
expected.numbers("random", log_likelihood=random.llf, entity_sd=random.params[-1])
expected.write(__file__)
