"""The Gompertz curve, as SciPy's least squares on statsmodels' Poisson deviance residuals."""

from typing import Any

import numpy as np
import pandas as pd
from common import Expected, read
from scipy.optimize import least_squares
from statsmodels.genmod.families import Poisson
from statsmodels.genmod.generalized_linear_model import GLM
from statsmodels.tools.numdiff import approx_fprime

TERMS = ["level", "curvature", "income: long", "income: medium", "income: short"]
world = read("development.csv", "country", "year")
income = world["income"]
long, medium = (income.groupby("country").rolling(k).mean().droplevel(0) for k in (15, 5))
parts = pd.concat([long, medium - long, income - medium], axis=1).dropna()
ratio = world["credit"][parts.index]
y, x = ratio.to_numpy(), parts.to_numpy()


def curve(theta: Any) -> Any:
    return np.exp(theta[0] * np.exp(theta[1] * np.exp(x @ theta[2:])))


fit = least_squares(
    lambda theta: Poisson().resid_dev(y, curve(theta)),
    [5, -1, -0.1, 0, 0],
    jac="3-point",
    ftol=1e-15,
    xtol=1e-15,
    gtol=1e-15,
)
# The errors are those of a Poisson regression on the curve's tangent, so they use the expected information.
tangent = approx_fprime(fit.x, lambda theta: np.log(curve(theta)), centered=True)
countries, names = pd.factorize(ratio.index.get_level_values("country"))
linear = GLM(y, tangent, Poisson(), offset=np.log(curve(fit.x))).fit(
    cov_type="cluster", cov_kwds={"groups": countries, "use_correction": False}
)
errors = linear.bse * np.sqrt(len(names) / (len(names) - 1))

expected = Expected()
# A search that stops on the deviance finds half of its digits, and fewer along a flat direction.
expected.within(absolute=1e-6)
for term, estimate in zip(TERMS, fit.x, strict=True):
    expected.row("curve.coefficients", {"term": term}, estimate=estimate)
expected.within(relative=1e-6)
expected.numbers("curve", observations=len(y), deviance=2 * fit.cost, saturation=np.exp(fit.x[0]))
fitted = pd.Series(curve(fit.x), ratio.index)
structural = pd.Series(curve(fit.x * [1, 1, 1, 0, 0]), ratio.index)
# The same six digits, of a ratio near 100.
expected.within(absolute=1e-4)
for cell in [("Ardania", 1984), ("Belovar", 2010), ("Hovumbra", 2024)]:
    expected.cell("curve.fitted", *cell, fitted[cell])
    expected.cell("curve.gap", *cell, ratio[cell] - structural[cell])
# The tangent is a finite difference, at that estimate.
expected.within(relative=1e-5)
for term, error in zip(TERMS, errors, strict=True):
    expected.row("curve.coefficients", {"term": term}, std_error=error)
expected.write(__file__)
