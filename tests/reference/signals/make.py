"""AUROCs, best thresholds and error rates by scikit-learn."""

import numpy as np
import pandas as pd
from common import ROUNDING, Expected, read
from sklearn import metrics

macro = read("economies.csv", "country", "quarter")
crisis = pd.Series(0.0, macro.index)
for country, start, end in read("crises.csv", "country").itertuples():
    crisis.loc[(country, start) : (country, end)] = 1


def any_crisis(first: int, last: int, unknown: float) -> "pd.Series[float]":
    """Whether one falls from `first` to `last` quarters ahead."""
    by_country = crisis.groupby("country")
    steps = [by_country.shift(-k, fill_value=unknown) for k in range(first, last + 1)]
    return pd.concat(steps, axis=1).max(axis=1, skipna=False)


growth = 100 * macro.groupby("country").pct_change(8)
ahead = any_crisis(5, 12, np.nan).where(any_crisis(-12, 4, 0) == 0)
rows = growth.assign(ahead=ahead, homes=growth["house_prices"]).dropna()
y = rows["ahead"]
expected = Expected()
expected.within(relative=ROUNDING)

for name in ["homes", "credit"]:
    false_alarms, hits, thresholds = metrics.roc_curve(y, rows[name])
    loss = 0.6 * (1 - hits) + 0.4 * false_alarms
    best = loss.argmin()
    expected.row(
        "screen.indicators",
        {"indicator": name},
        observations=len(y),
        positives=y.sum(),
        auroc=metrics.roc_auc_score(y, rows[name]),
        threshold=thresholds[best],
        t1=1 - hits[best],
        t2=false_alarms[best],
        loss=loss[best],
        relative_usefulness=1 - loss[best] / 0.4,
    )

signal = rows["homes"] > 10
rates = metrics.confusion_matrix(y, signal, normalize="true")
expected.numbers(
    "record",
    auroc=metrics.roc_auc_score(y, rows["homes"]),
    t1=rates[1, 0],
    t2=rates[0, 1],
    loss=1 - metrics.balanced_accuracy_score(y, signal),
    noise_to_signal=1 / metrics.class_likelihood_ratios(y, signal)[0],
    crisis_given_signal=metrics.precision_score(y, signal),
)
expected.write(__file__)
