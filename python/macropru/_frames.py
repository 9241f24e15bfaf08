"""A pandas or polars frame as the CSV file that a run reads and saves."""

import csv
import decimal
import io
import math
import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias

from ._diagnostics import refusal
from ._spelling import scalar_text

if TYPE_CHECKING:
    import pandas as pd
    import polars as pl

Frame: TypeAlias = "pd.DataFrame | pd.Series[Any] | pl.DataFrame"


def is_polars(frame: object) -> bool:
    polars = sys.modules.get("polars")
    return polars is not None and isinstance(frame, polars.DataFrame)


def _cell(value: object) -> str:
    """A float has all its digits. A whole one has no decimals, since pandas turns years beside a gap into floats."""
    if isinstance(value, float):
        return "" if math.isnan(value) else repr(float(value)).removesuffix(".0")
    if value is None:
        return ""
    if isinstance(value, decimal.Decimal):
        return f"{value:f}"
    return scalar_text(value)


def _pandas_columns(source: str, frame: "pd.DataFrame") -> list[tuple[object, Iterable[object]]]:
    """The index comes first. One without a name is called `index`, unless it only numbers the rows."""
    import pandas as pd

    if frame.columns.nlevels > 1:
        raise refusal(
            "wrong-type",
            f"the frame for `{source}` has {frame.columns.nlevels} levels of column names",
            "move all but one to the rows with `.stack()`",
        )
    columns: list[tuple[object, pd.Series[Any] | pd.Index[Any]]] = []
    for level, name in enumerate(frame.index.names):
        labels = frame.index.get_level_values(level)
        if name is None and frame.index.nlevels > 1:
            columns.append((f"level_{level}", labels))
        elif name is None and not pd.api.types.is_integer_dtype(labels):
            columns.append(("index", labels))
        elif name is not None and name not in frame.columns:
            columns.append((name, labels))
    columns.extend(frame.items())
    return [
        (name, [None if is_missing else value for value, is_missing in zip(cells, cells.isna(), strict=True)])
        for name, cells in columns
    ]


def csv_bytes(source: str, frame: Frame) -> bytes:
    """The same bytes for the same cells, whichever library and version holds them."""
    pandas = sys.modules.get("pandas")
    polars = sys.modules.get("polars")
    if polars and isinstance(frame, polars.DataFrame):
        columns = [(column.name, column.to_list()) for column in frame.get_columns()]
    elif pandas and isinstance(frame, pandas.DataFrame):
        columns = _pandas_columns(source, frame)
    elif pandas and isinstance(frame, pandas.Series):
        columns = _pandas_columns(source, frame.to_frame("value" if frame.name is None else frame.name))
    else:
        raise TypeError(f"the frame for `{source}` must be a pandas or polars DataFrame, not a {type(frame).__name__}")
    texts = []
    for name, cells in columns:
        try:
            texts.append([_cell(name), *map(_cell, cells)])
        except TypeError as error:
            raise refusal(
                "wrong-type",
                f"the column `{name}` of the frame for `{source}` has other cells than numbers, text, periods and dates",
                "drop it, or convert it",
            ) from error
    file = io.StringIO()
    # With every cell in quotes, no semicolon or tab in a name can pass for the delimiter.
    csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL).writerows(zip(*texts, strict=True))
    return file.getvalue().encode()
