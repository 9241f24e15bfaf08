"""CoVaR, absorption and spillovers by statsmodels, MES by pandas, and turbulence by SciPy."""

from typing import Any

import numpy as np
import statsmodels.api as sm
from common import ROUNDING, Expected, log_returns
from scipy.spatial.distance import mahalanobis

FIRMS = ["Altamar", "Borealis", "Castellan"]
returns = log_returns("market-values.csv")[FIRMS]
system = log_returns("market.csv")["index"]
expected = Expected()


def regress(y: Any, x: Any, level: float) -> Any:
    return sm.QuantReg(y, x).fit(level, p_tol=1e-10, max_iter=10_000)


# statsmodels reweights least squares and floors residuals at 1e-6, so it stops just short of the exact vertex.
expected.within(absolute=1e-4)
state = system.shift().dropna().to_frame("system").assign(intercept=1.0)
for firm in FIRMS[:2]:
    own = returns[firm][state.index]
    tail, median = (regress(own, state, level).predict(state) for level in (0.05, 0.5))
    joint = regress(system[state.index], state.assign(firm=own), 0.05)
    for term, estimate in joint.params.items():
        keys = {"entity": firm, "regression": "system", "term": term}
        expected.row("tails.coefficients", keys, estimate=estimate)
    stressed, usual = (joint.predict(state.assign(firm=at)) for at in (tail, median))
    for name, loss in [("var", -tail), ("covar", -stressed), ("delta_covar", usual - stressed)]:
        expected.cell(f"tails.{name}", firm, "2020-03-16", loss["2020-03-16"])

expected.within(relative=ROUNDING)
for year in [2016, 2020]:
    known = returns.loc[: f"{year}-12-31"]
    window, before = known.tail(250), known.iloc[-251:-1]
    market = system[window.index]
    for firm in FIRMS:
        expected.cell("worst.mes", firm, year, -window[firm][market < market.quantile(0.05)].mean())
    expected.cell("coupling.ratio", "", year, sm.PCA(window, standardize=False).rsquare[1])
    distance = mahalanobis(known.iloc[-1], before.mean(), np.linalg.inv(before.cov()))
    expected.cell("coupling.turbulence", "", year, distance**2)

# A firm's generalised shock is its orthogonal one when it is ordered first.
shares = np.empty((3, 3))
for first in range(3):
    order = np.roll(range(3), -first)
    shares[order, first] = sm.tsa.VAR(returns.to_numpy()[:, order]).fit(2).fevd(10).decomp[:, -1, 0]
shares /= shares.sum(axis=1, keepdims=True)
for (to, origin), share in np.ndenumerate(shares):
    expected.row("links.shares", {"to": FIRMS[to], "from": FIRMS[origin]}, share=share)
expected.numbers("links", total=1 - np.trace(shares) / 3)

expected.write(__file__)
