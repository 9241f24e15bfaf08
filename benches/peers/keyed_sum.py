"""A sum over two keys with pandas, from the file to the table."""

import numpy as np
import pandas as pd
from answer import Array, report


def compute() -> Array:
    total = pd.read_csv("book.csv").groupby(["bank", "quarter"])["amount"].sum()
    total.to_csv("total.csv")
    return np.asarray(total, dtype=np.float64)


report(compute)
