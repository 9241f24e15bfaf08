"""Quantile regressions of future growth by statsmodels."""

import pandas as pd
import statsmodels.api as sm
from common import Expected, read

world = read("development.csv", "country", "year")
by_country = world.groupby("country")
rise = 100 * by_country["credit"].pct_change(3)
x = pd.DataFrame({"intercept": 1.0, "output": world["growth"], "rise": rise}).dropna()
y = (by_country["growth"].shift(-1) + by_country["growth"].shift(-2))[x.index] / 2
expected = Expected()
expected.numbers("downside", observations=y.count())

# statsmodels reweights least squares and floors residuals at 1e-6, so it stops just short of the exact vertex.
expected.within(absolute=1e-4)
for level in [0.05, 0.25, 0.5, 0.75, 0.95]:
    fit = sm.QuantReg(y, x, missing="drop").fit(level, p_tol=1e-10, max_iter=10_000)
    for term, estimate in fit.params.items():
        expected.row("downside.coefficients", {"quantile": level, "term": term}, estimate=estimate)
    if series := {0.05: "at_risk", 0.5: "median"}.get(level):
        for cell in [("Ardania", 1990), ("Hovumbra", 2024)]:
            expected.cell(f"downside.{series}", *cell, fit.predict(x)[cell])

expected.write(__file__)
