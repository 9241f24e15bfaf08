"""GARCH and GJR-GARCH by `arch`, started like macropru's from the mean squared residual."""

import numpy as np
from arch import arch_model
from common import Expected, log_returns

TERMS = {"Const": "mu", "y[1]": "ar1", "alpha[1]": "alpha", "gamma[1]": "gamma", "beta[1]": "beta"}
returns = log_returns("market-values.csv")
expected = Expected()

for name, lags, firm in [("plain", 0, "Altamar"), ("plain", 0, "Borealis"), ("gjr", 1, "Altamar")]:
    model = arch_model(returns[firm].to_numpy(), mean="AR", lags=lags, o=int(name == "gjr"))
    start = float(np.nanmean(model.fit(disp="off").resid ** 2))
    fit = model.fit(disp="off", backcast=start, tol=1e-12)
    assert fit.convergence_flag == 0
    for term, estimate in fit.params.items():
        keys = {"entity": firm, "term": TERMS.get(str(term), term)}
        error = fit.std_err[str(term)]
        # The search has numerical gradients, and holds the start fixed as the mean moves.
        expected.within(absolute=float(f"{error / 100:.0e}"))
        expected.row(f"{name}.coefficients", keys, estimate=estimate)
        # Its Hessian is a finite difference, near a persistence of 1.
        expected.within(relative=1e-2)
        expected.row(f"{name}.coefficients", keys, std_error=error)
    # A hundredth of a standard error costs each term under 1e-4.
    expected.within(absolute=1e-3)
    expected.row(f"{name}.fits", {"entity": firm}, log_likelihood=fit.loglikelihood)
    expected.within(relative=1e-3)
    ahead = 252 * fit.forecast(horizon=10).variance.to_numpy()[-1]
    expected.cell(f"{name}.volatility", firm, "2024-12-31", np.sqrt(ahead[0]))
    expected.cell(f"{name}.horizon_volatility", firm, "2024-12-31", np.sqrt(ahead.mean()))

expected.write(__file__)
