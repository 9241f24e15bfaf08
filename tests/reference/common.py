"""Reads the simulated data, and writes a case's `expected.csv`.

To make a case's values again, install `requirements.txt` and run `python -m filters.make` in this folder.
"""

import csv
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

DATA = Path(__file__).parents[2] / "specs" / "data"

# Two direct computations of one formula differ only by rounding.
ROUNDING = 1e-9


def read(name: str | Path, *index: str) -> pd.DataFrame:
    """A file whose first line says that it is simulated."""
    return pd.read_csv(DATA / name, skiprows=1, index_col=list(index))


def log_returns(name: str) -> pd.DataFrame:
    """Daily, in per cent."""
    return 100 * read(name, "date").apply(np.log).diff().iloc[1:]


def crisis_rows() -> pd.DataFrame:
    """Each year's `crisis`, beside the predictors of the year before."""
    world = read("development.csv", "country", "year")
    predictors = pd.DataFrame(
        {
            "rise": world["credit"].groupby("country").diff(3),
            "balance": world["current_account"],
            "funding": world["loans_to_deposits"],
            "output": world["growth"],
        }
    )
    lagged = predictors.groupby("country").shift()
    return lagged.assign(intercept=1.0, crisis=world["crisis"]).dropna()


class Expected:
    """Values for macropru's tables. One passes if it is within `absolute + relative * |value|`."""

    def __init__(self) -> None:
        self.lines: list[list[str]] = []
        self.within()

    def within(self, *, absolute: float = 0, relative: float = 0) -> None:
        """Sets the tolerance of the values that follow."""
        self.tolerance = [f"{absolute:g}", f"{relative:g}"]

    def row(self, table: str, keys: Mapping[str, object], **values: Any) -> None:
        """Some columns of the one row that has these keys."""
        row = ";".join(f"{column}={key}" for column, key in keys.items())
        for column, value in values.items():
            self.lines.append([table, row, column, f"{value:.12g}", *self.tolerance])

    def cell(self, series: str, entity: object, period: object, value: Any) -> None:
        self.row(series, {"entity": entity, "period": period}, value=value)

    def numbers(self, model: str, **values: Any) -> None:
        for name, value in values.items():
            self.row(f"{model}.summary", {"name": name}, value=value)

    def write(self, script: str) -> None:
        with Path(script).with_name("expected.csv").open("w", newline="") as file:
            writer = csv.writer(file, lineterminator="\n")
            writer.writerow(["table", "row", "column", "value", "absolute", "relative"])
            writer.writerows(self.lines)
