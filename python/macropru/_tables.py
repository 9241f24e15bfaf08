"""A table of results as a pandas or polars frame."""

import datetime
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    import pandas as pd
    import polars as pl

# A frequency, and the year, month and day on which the period starts.
PeriodParts: TypeAlias = tuple[str, int, int, int]
Cell: TypeAlias = float | str | PeriodParts | None
Column: TypeAlias = tuple[str, list[Cell]]

_PANDAS_FREQUENCIES = {"annual": "Y", "quarterly": "Q", "monthly": "M", "weekly": "W-SUN", "daily": "D"}


def _sorted_out(cells: list[Cell]) -> tuple[list[Cell], set[type]]:
    """The cells, with None for a blank among numbers or periods, and the types of the others."""
    if not all(isinstance(cell, str) for cell in cells):
        cells = [None if cell == "" else cell for cell in cells]
    return cells, {type(cell) for cell in cells if cell is not None}


def _periods(cells: list[Cell]) -> list[PeriodParts]:
    return [cell for cell in dict.fromkeys(cells) if isinstance(cell, tuple)]


def _pandas_column(cells: list[Cell]) -> "pd.Series[Any]":
    import pandas as pd

    cells, types = _sorted_out(cells)
    if types <= {float}:
        return pd.Series(cells, dtype="float64")
    periods: dict[Cell, pd.Period] = {
        parts: pd.Period(datetime.date(*parts[1:]), freq=_PANDAS_FREQUENCIES[parts[0]]) for parts in _periods(cells)
    }
    # pandas infers its type of periods if they have one frequency.
    return pd.Series([periods.get(cell, cell) for cell in cells])


def _polars_column(name: str, cells: list[Cell]) -> "pl.Series":
    import polars as pl

    cells, types = _sorted_out(cells)
    if types <= {float}:
        return pl.Series(name, cells, dtype=pl.Float64)
    days: dict[Cell, datetime.date] = {parts: datetime.date(*parts[1:]) for parts in _periods(cells)}
    values = [days.get(cell, cell) for cell in cells]
    if types == {tuple}:
        return pl.Series(name, values, dtype=pl.Date)
    return pl.Series(name, [None if value is None else str(value) for value in values], dtype=pl.String)


def pandas_frame(columns: list[Column]) -> "pd.DataFrame":
    import pandas as pd

    return pd.concat([_pandas_column(cells).rename(name) for name, cells in columns], axis="columns")


def polars_frame(columns: list[Column]) -> "pl.DataFrame":
    """polars has no periods, so each is its first day."""
    import polars as pl

    return pl.DataFrame([_polars_column(name, cells) for name, cells in columns])
