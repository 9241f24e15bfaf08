"""Reading a long CSV file with polars, and the mean across entities in each period."""

import numpy as np
import polars as pl
from answer import Array, report


def compute() -> Array:
    means = pl.read_csv("x.csv").group_by("t").agg(pl.col("x0").mean()).sort("t")
    return np.asarray(means["x0"], dtype=np.float64)


report(compute)
