"""Regressions with dummies, their backtest, local projections and VARs by statsmodels."""

from typing import Any

import numpy as np
import pandas as pd
import statsmodels.api as sm
from common import ROUNDING, Expected, read
from statsmodels.stats.diagnostic import acorr_ljungbox, het_breuschpagan
from statsmodels.stats.outliers_influence import variance_inflation_factor
from statsmodels.stats.stattools import jarque_bera

macro = read("economy.csv", "quarter").rename(columns={"unemployment": "jobless"})
panel = read("loan-books.csv", "portfolio").loc["Firms"].join(macro, on="quarter").reset_index(drop=True)
panel["rate"] = (100 * panel["losses"] / panel["loans"]).where(panel["loans"] > 6000)
panel["lending"] = 100 * panel.groupby("bank")["loans"].pct_change()
panel["intercept"] = 1.0
for lag in (1, 2):
    panel[f"own_lag_{lag}"] = panel.groupby("bank")["rate"].shift(lag)
expected = Expected()
expected.within(relative=100 * ROUNDING)


def fit(rows: pd.DataFrame, terms: list[str], dummies: list[str], weighted: bool = False) -> tuple[Any, pd.DataFrame]:
    rows = rows.dropna(subset=["rate", *terms])
    design = rows[terms].join(pd.get_dummies(rows[dummies], drop_first=True, dtype=float)) if dummies else rows[terms]
    return sm.WLS(rows["rate"], design, weights=rows["loans"] if weighted else 1.0), rows


def coefficients(model: str, found: Any, terms: list[str], scale: float = 1) -> None:
    for term in terms:
        expected.row(f"{model}.coefficients", {"term": term}, estimate=found.params[term], std_error=scale * found.bse[term])
    expected.numbers(model, observations=found.nobs, r_squared=found.rsquared, sigma=np.sqrt(found.scale), aic=found.aic, bic=found.bic)


terms = ["jobless", "growth", "own_lag_1", "own_lag_2", "intercept"]
foxmoor = panel[panel["bank"] == "Foxmoor"].set_index("quarter")
model, rows = fit(foxmoor, terms, [])
found = model.fit(cov_type="HAC", cov_kwds={"maxlags": int(4 * (len(rows) / 100) ** (2 / 9))}, use_t=True)
coefficients("single", found, terms)
expected.row("single.coefficients", {"term": "growth"}, p_value=found.pvalues["growth"])
pull = 1 - found.params["own_lag_1"] - found.params["own_lag_2"]
long_run = found.params["jobless"] / pull
gradient = np.array([1, 0, long_run, long_run, 0]) / pull
expected.row("single.long_run", {"term": "jobless"}, estimate=long_run, std_error=np.sqrt(gradient @ found.cov_params() @ gradient))
for test, (statistic, p_value) in {
    "ljung_box": acorr_ljungbox(found.resid, [10], model_df=2).iloc[0],
    "breusch_pagan": het_breuschpagan(found.resid, rows[terms])[:2],
    "jarque_bera": jarque_bera(found.resid)[:2],
}.items():
    expected.row("single.diagnostics", {"test": test}, statistic=statistic, p_value=p_value)
expected.row("single.diagnostics", {"term": "jobless"}, statistic=variance_inflation_factor(rows[terms].to_numpy(), 0))

errors = []
for origin in range(list(foxmoor.index).index("2010Q1"), list(foxmoor.index).index("2020Q1")):
    slopes = fit(foxmoor.iloc[: origin + 1], terms, [])[0].fit().params
    path = list(foxmoor["rate"].iloc[: origin + 1])
    for _, now in foxmoor.iloc[origin + 1 : origin + 5].iterrows():
        path.append(slopes @ [now["jobless"], now["growth"], path[-1], path[-2], 1])
    errors.append(np.array([path[-1], path[origin]]) - foxmoor["rate"].iloc[origin + 4])
rmse, no_change = np.sqrt(np.mean(np.square(errors), axis=0))
expected.row("record.errors", {"horizon": 4}, rmse=rmse, no_change_rmse=no_change, bias=np.mean(errors, axis=0)[0])

terms = ["jobless", "lending", "intercept"]
coefficients("weighted", fit(panel, terms, [], weighted=True)[0].fit(cov_type="HC1"), terms)

model, rows = fit(panel, ["lending", "own_lag_1", "intercept"], ["bank", "quarter"], weighted=True)
found = model.fit(cov_type="cluster", cov_kwds={"groups": pd.factorize(rows["bank"])[0]})
# statsmodels counts each bank's dummy as a coefficient.
coefficients("both", found, ["lending", "own_lag_1"], np.sqrt(found.df_resid / (found.df_resid + rows["bank"].nunique() - 1)))

model, rows = fit(panel, ["jobless", "own_lag_1", "intercept"], ["bank"])
options = {"time": pd.factorize(rows["quarter"], sort=True)[0], "maxlags": 4, "use_correction": False}
coefficients("kraay", model.fit(cov_type="hac-groupsum", cov_kwds=options), ["jobless", "own_lag_1"])

for horizon in (0, 4):
    change = macro["jobless"].shift(-horizon) - macro["jobless"].shift()
    design = pd.DataFrame({"shock": macro["growth"], "control": macro["growth"].shift(), "intercept": 1.0})
    found = sm.OLS(change, design, missing="drop").fit(cov_type="HAC", cov_kwds={"maxlags": 5}, use_t=True)
    low, high = found.conf_int(0.1).loc["shock"]
    expected.row("after.responses", {"horizon": horizon}, estimate=found.params["shock"], observations=found.nobs, low=low, high=high)

names = ["growth", "jobless"]
values = macro[names].to_numpy()
orders = sm.tsa.VAR(values).select_order(4).ics
for lags in range(1, 5):
    expected.row("free.orders", {"lags": lags}, aic=orders["aic"][lags], bic=orders["bic"][lags], hq=orders["hqic"][lags])
var = sm.tsa.VAR(values).fit(1 + int(np.argmin(orders["aic"][1:])))
expected.row("free.specification", {"entity": ""}, lags=var.k_ar, largest_root=1 / np.abs(var.roots).min())
expected.row("free.coefficients", {"equation": "jobless", "term": "intercept"}, estimate=var.params[0, 1], std_error=var.stderr[0, 1])
expected.row("free.coefficients", {"equation": "jobless", "term": "growth", "lag": 1}, estimate=var.params[1, 1], std_error=var.stderr[1, 1])
expected.row("free.responses", {"shock": "growth", "variable": "jobless", "horizon": 6}, value=var.orth_ma_rep(6)[6, 1, 0])
for output, path in zip(["forecast", "low", "high"], var.forecast_interval(values, 6, alpha=0.1), strict=True):
    expected.row(f"free.{output}", {"variable": "jobless", "period": "2026Q2"}, value=path[5, 1])

# A conditional forecast is the Kalman smoother's guess at the values that are missing.
var = sm.tsa.VAR(values).fit(2)
ahead = np.vstack([values, [[np.nan, 6], [np.nan, np.nan], [np.nan, 6.5], [np.nan, np.nan]]])
root = np.linalg.cholesky(var.sigma_u)
smoothed = sm.tsa.VARMAX(ahead, order=(2, 0)).smooth([*var.params[0], *var.params[1:].T.ravel(), *root[np.tril_indices(2)]])
for step, period in enumerate(["2025Q1", "2025Q2", "2025Q3", "2025Q4"], len(values)):
    mean, variance = smoothed.smoothed_state[0, step], smoothed.smoothed_state_cov[0, 0, step]
    expected.row("given.forecast", {"variable": "growth", "period": period}, value=mean)
    expected.row("given.high", {"variable": "growth", "period": period}, value=mean + 1.6448536269514722 * np.sqrt(variance))

# The posterior mean of a normal prior, with a flat one for the intercept.
past = np.column_stack([values[1:-1], values[:-2], np.ones(len(values) - 2)])
scales = np.array([np.sqrt(sm.OLS(values[2:, i], past[:, [i, i + 2, 4]]).fit().scale) for i in range(2)])
precision = np.diag(np.square([*scales / 0.1, *2 * scales / 0.1, 0]))
prior = np.zeros((5, 2))
prior[1, 1] = 1
posterior = np.linalg.solve(past.T @ past + precision, past.T @ values[2:] + precision @ prior)
for at, (lag, term) in enumerate((lag, term) for lag in (1, 2) for term in names):
    for equation, name in enumerate(names):
        expected.row("shrunk.coefficients", {"equation": name, "term": term, "lag": lag}, estimate=posterior[at, equation])

expected.write(__file__)
