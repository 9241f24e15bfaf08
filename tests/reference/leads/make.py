"""Granger's tests by statsmodels, and correlations by SciPy."""

from common import ROUNDING, Expected, read
from scipy import stats
from statsmodels.tsa.stattools import grangercausalitytests

macro = read("economies.csv", "country", "quarter")
expected = Expected()
expected.within(relative=ROUNDING)

for country in ["Arvenia", "Corvale", "Halveny"]:
    growth = 100 * macro.loc[country].pct_change().dropna()
    homes, credit = growth["house_prices"], growth["credit"]
    # It asks whether the second column leads the first.
    there, back = (
        grangercausalitytests(growth[columns], [4])[4][0]["ssr_ftest"]
        for columns in (["credit", "house_prices"], ["house_prices", "credit"])
    )
    keys = {"entity": country}
    expected.row("leads.tests", keys, f=there[0], p_value=there[1])
    expected.row("leads.tests", keys, f_reverse=back[0], p_value_reverse=back[1])
    tau, r = stats.kendalltau(homes, credit), stats.pearsonr(homes, credit)
    expected.row("together.correlations", keys, kendall=tau.statistic, kendall_p_value=tau.pvalue)
    expected.row("together.correlations", keys, pearson=r.statistic, pearson_p_value=r.pvalue)

expected.write(__file__)
