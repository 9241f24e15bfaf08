"""Every bank's default in turn with scipy's sparse matrices, 250 at a time. A cascade keeps its defaults sparse too."""

from pathlib import Path

import numpy as np
import pandas as pd
from answer import Array, report
from scipy import sparse

LGD = 0.45
AT_ONCE = 250


def cascade(claims: sparse.csr_array, capital: Array) -> Array:
    own = sparse.eye_array(len(capital), format="csr")
    failed = own
    while True:
        losses = LGD * claims @ failed
        later = ((sparse.diags_array(1 / capital) @ losses >= 1) + own > 0).astype(float)
        if later.nnz == failed.nnz:
            return np.asarray(losses.sum(axis=0))
        failed = later


def debtrank(claims: sparse.csr_array, capital: Array, first: int) -> Array:
    own = np.eye(len(capital), min(AT_ONCE, len(capital) - first), -first)
    gone = own
    while True:
        losses = LGD * (claims @ gone)
        later = np.minimum(losses / capital[:, None] + own, 1)
        if np.max(later - gone) < 1e-12:
            return np.asarray(losses.sum(axis=0))
        gone = later


def compute() -> Array:
    rows, banks = pd.read_csv("claims.csv"), pd.read_csv("banks.csv", index_col="bank")
    ends = [banks.index.get_indexer(pd.Index(rows[end])) for end in ["lender", "borrower"]]
    claims, capital = sparse.csr_array((rows["amount"], ends), shape=(len(banks),) * 2), banks["capital"].to_numpy()
    if Path("method.txt").read_text() == "cascade":
        return cascade(claims, capital)
    return np.concatenate([debtrank(claims, capital, first) for first in range(0, len(banks), AT_ONCE)])


report(compute)
