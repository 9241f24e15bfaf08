"""Gaps by statsmodels. A one-sided gap is the last value of a filter that is run on the data so far."""

import numpy as np
import pandas as pd
from common import ROUNDING, Expected, read
from statsmodels.tsa.ar_model import AutoReg
from statsmodels.tsa.filters.cf_filter import cffilter
from statsmodels.tsa.filters.hp_filter import hpfilter
from statsmodels.tsa.tsatools import detrend

credit = read("economies.csv", "country", "quarter")["credit"]
expected = Expected()

for country in ["Arvenia", "Halveny"]:
    whole = pd.Series(credit[country])
    for quarter in ["1995Q2", "2008Q3", "2024Q4"]:
        x, known = whole.to_numpy(), whole.loc[:quarter].to_numpy()
        later = len(x) - len(known)
        # The HP system's condition number is 16 lambda, so a ratio near 100 keeps seven decimals.
        expected.within(absolute=1e-7)
        expected.cell("hp", country, quarter, hpfilter(known, 400_000)[0][-1])
        expected.within(absolute=ROUNDING)
        for name, gap in {
            "hp_whole": hpfilter(x, 1600)[0][-1 - later],
            "linear": detrend(known)[-1],
            "hamilton": AutoReg(known, np.arange(20, 24)).fit().resid[-1],
            "hamilton_whole": AutoReg(x, np.arange(8, 12)).fit().resid[-1 - later],
            "cf": cffilter(known, 32, 120)[0][-1],
            "cf_whole": cffilter(x, 6, 32)[0][-1 - later],
        }.items():
            expected.cell(name, country, quarter, gap)

expected.write(__file__)
