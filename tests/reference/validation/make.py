"""Unit roots, bubbles and the logistic curve by statsmodels, the isotonic one by scikit-learn, breaches by SciPy, and
CoVaR's errors by R's quantreg."""

import subprocess

import statsmodels.api as sm
from common import ROUNDING, Expected, log_returns, read
from scipy import stats
from sklearn.isotonic import IsotonicRegression

expected = Expected()
world = read("development.csv", "country", "year")

expected.within(relative=1e-7)
for country in world.index.unique("country")[:3]:
    credit = world["credit"][country].dropna()
    adf, p_value, *_ = sm.tsa.adfuller(credit, maxlag=2, autolag=None)
    kpss = sm.tsa.kpss(credit, nlags=2)[0]
    expected.row("roots.tests", {"entity": country}, adf=adf, adf_p_value=p_value, kpss=kpss)
    # Twelve rows with one lag take fourteen levels.
    windows = (credit.iloc[start:] for start in range(len(credit) - 13))
    greatest = max(sm.tsa.adfuller(window, maxlag=1, autolag=None)[0] for window in windows)
    expected.cell("froth.statistic", country, credit.index[-1], greatest)

rows = world.assign(intercept=1.0)
rows["rise"] = world["credit"].groupby("country").diff(3).groupby("country").shift()
rows = rows[["intercept", "rise", "crisis"]].dropna()
curves = {
    "steps": IsotonicRegression().fit_transform(rows["rise"], rows["crisis"]),
    "smooth": sm.Logit(rows["crisis"], rows[["intercept", "rise"]]).fit(disp=0).predict(),
}
for model, fitted in curves.items():
    expected.numbers(model, brier=((fitted - rows["crisis"]) ** 2).mean())
    for row in range(0, len(rows), len(rows) // 5):
        country, year = rows.index[row]
        expected.cell(f"{model}.probability", country, year, fitted[row])

expected.within(relative=ROUNDING)
system = log_returns("market.csv")["index"]
limit = (-1.645 * system.rolling(250).std().shift()).dropna()
breach = (system[limit.index] < limit).to_numpy()
days, breaches = len(breach), breach.sum()
kupiec = stats.power_divergence([breaches, days - breaches], [0.05 * days, 0.95 * days], lambda_=0)
pairs = stats.contingency.crosstab(breach[:-1], breach[1:]).count
follows = stats.chi2_contingency(pairs, correction=False, lambda_=0)
expected.row(
    "record.tests",
    {"entity": ""},
    breaches=breaches,
    kupiec=kupiec.statistic,
    kupiec_p_value=kupiec.pvalue,
    independence=follows.statistic,
    independence_p_value=follows.pvalue,
)

expected.within(relative=1e-6)
frame = system.to_frame("y").assign(firm=log_returns("market-values.csv")["Altamar"], system=system.shift()).dropna()
script = """
fit <- quantreg::rq(y ~ firm + system, 0.05, read.csv(file("stdin")))
cat(format(summary(fit, se = "ker")$coefficients[, 2], digits = 15))
"""
errors = subprocess.run(["Rscript", "-e", script], input=frame.to_csv(), text=True, capture_output=True, check=True)
for term, error in zip(["intercept", "firm", "system"], errors.stdout.split(), strict=True):
    expected.row("tails.errors", {"regression": "system", "term": term}, std_error=float(error))

expected.write(__file__)
