"""A pandas or polars frame as the CSV file that a run reads and saves."""

import csv
import decimal
import io
import json
import math
import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias

from ._diagnostics import Error, refusal
from ._spelling import scalar_text

if TYPE_CHECKING:
    import pandas as pd
    import polars as pl

Frame: TypeAlias = "pd.DataFrame | pd.Series[Any] | pl.DataFrame"
_ARROW_PERIOD = "pandas.period"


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
    # A column of anything else does no harm until a spec uses it, and then the error shows what it holds.
    try:
        return scalar_text(value)
    except TypeError:
        return f"<{type(value).__name__}>"
    except Error:
        return f"<period of {getattr(value, 'freqstr', '')}, which needs .asfreq()>"


def _periods(ordinals: Iterable[Any], frequency: str) -> list[object]:
    """Arrow keeps a period of pandas as its number, and the frequency in the column's type."""
    import pandas as pd

    return [None if ordinal is None else pd.Period(ordinal=ordinal, freq=frequency) for ordinal in ordinals]


def _pandas_cells(column: "pd.Series[Any]") -> list[object]:
    """A float32 has the digits that it prints with, as in a CSV or a Parquet file, so 0.1 stays 0.1."""
    cells = [None if is_missing else value for value, is_missing in zip(column, column.isna(), strict=True)]
    arrow = getattr(column.dtype, "pyarrow_dtype", None)
    if arrow is not None and getattr(arrow, "extension_name", None) == _ARROW_PERIOD:
        return _periods(cells, arrow.freq)
    stored = getattr(column.dtype, "numpy_dtype", column.dtype)
    if stored in ("float16", "float32"):
        return [None if cell is None else float(str(stored.type(cell))) for cell in cells]
    return cells


def _polars_cells(column: "pl.Series") -> list[object]:
    import polars as pl

    if getattr(column.dtype, "ext_name", str)() == _ARROW_PERIOD:
        return _periods(column.to_list(), json.loads(column.dtype.ext_metadata())["freq"])  # type: ignore[attr-defined]
    if column.dtype == pl.Float32:
        return column.cast(pl.String).cast(pl.Float64).to_list()
    return column.to_list()


def _pandas_columns(source: str, frame: "pd.DataFrame") -> list[tuple[object, list[object]]]:
    """The index comes first. One without a name is called `index`, unless it only numbers the rows."""
    import pandas as pd

    if frame.columns.nlevels > 1:
        raise refusal(
            "wrong-type",
            f"the frame for `{source}` has {frame.columns.nlevels} levels of column names",
            "move all but one to the rows with `.stack()`",
        )
    columns: list[tuple[object, pd.Series[Any]]] = []
    # By position: `get_level_values(0)` would take a level that is named 0, wherever it stands.
    levels = frame.index.set_names(list(range(frame.index.nlevels))).to_frame(index=False)
    for level, name in enumerate(frame.index.names):
        labels = levels[level]
        if name is None and frame.index.nlevels > 1:
            columns.append((f"level_{level}", labels))
        elif name is None and not pd.api.types.is_integer_dtype(labels):
            columns.append(("index", labels))
        elif name is not None and name not in frame.columns:
            columns.append((name, labels))
    columns.extend(frame.items())
    return [(name, _pandas_cells(column)) for name, column in columns]


def csv_bytes(source: str, frame: Frame) -> bytes:
    """The same bytes for the same cells, whichever library and version holds them."""
    pandas = sys.modules.get("pandas")
    polars = sys.modules.get("polars")
    if polars and isinstance(frame, polars.DataFrame):
        columns = [(column.name, _polars_cells(column)) for column in frame.get_columns()]
    elif pandas and isinstance(frame, pandas.DataFrame):
        columns = _pandas_columns(source, frame)
    elif pandas and isinstance(frame, pandas.Series):
        columns = _pandas_columns(source, frame.to_frame("value" if frame.name is None else frame.name))
    else:
        raise TypeError(f"the frame for `{source}` must be a pandas or polars DataFrame, not a {type(frame).__name__}")
    texts = [[_cell(name), *map(_cell, cells)] for name, cells in columns]
    file = io.StringIO()
    # With every cell in quotes, no semicolon or tab in a name can pass for the delimiter.
    csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL).writerows(zip(*texts, strict=True))
    return file.getvalue().encode()
