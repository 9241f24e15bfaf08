"""Each firm's GJR-GARCH and DCC with the market by frds, and its beta on one day."""

import numpy as np
import pandas as pd
from answer import Array, report
from frds.algorithms import GJRGARCHModel, GJRGARCHModel_DCC

# frds wants per cent.
firms = 100 * pd.read_csv("returns.csv", index_col=0)
market = 100 * pd.read_csv("market.csv")["market"].to_numpy()


def betas(returns: Array, system: GJRGARCHModel) -> Array:
    firm = GJRGARCHModel(returns)
    pair = GJRGARCHModel_DCC(firm, system)
    fit = pair.fit()
    rho = pair.conditional_correlations(fit.a, fit.b)
    return np.asarray(rho * np.sqrt(firm.sigma2 / system.sigma2), dtype=np.float64)


def compute() -> Array:
    system = GJRGARCHModel(market)
    # The beta that was known at the end of the last November is that of the next day.
    day = firms.index.searchsorted("2019-12-01")
    return np.array([betas(firms[name].to_numpy(), system)[day] for name in firms])


report(compute)
