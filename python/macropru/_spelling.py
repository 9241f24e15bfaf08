"""Python's values as a spec writes them."""

import datetime
import json
import numbers
import os
import re
import sys
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from ._diagnostics import refusal

if TYPE_CHECKING:
    import pandas as pd

# A param is known by a bare name, so text is quoted only where YAML would read it as something else.
_BARE = re.compile(r"\w([\w.+*/ -]*\w)?")
# What JSON leaves as it is, and YAML refuses or takes for the end of a line.
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff]")


def period_text(period: "pd.Period") -> str:
    """A week is given by its last day, which a source reads as a date or, if told so, as that week."""
    frequency = period.freqstr
    if frequency in ("Y-DEC", "A-DEC"):
        return str(period.year)
    if frequency == "Q-DEC":
        return f"{period.year}Q{period.quarter}"
    if frequency == "M":
        return f"{period.year}M{period.month:02}"
    if frequency in ("D", "B") or frequency.startswith("W-"):
        return period.asfreq("D", how="end").strftime("%Y-%m-%d")
    raise refusal(
        "invalid-period",
        f"the period {period} has the frequency {frequency}, which is no calendar year, quarter, month, week or day",
        'convert such periods first, as with `.asfreq("Q")`',
    )


def scalar_text(value: object) -> str:
    """A number, a truth value, a period, a date, a path or a text, without quotes."""
    pandas = sys.modules.get("pandas")
    numpy = sys.modules.get("numpy")
    if isinstance(value, str):
        return value
    if isinstance(value, bool) or (numpy and isinstance(value, numpy.bool_)):
        return "true" if value else "false"
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if pandas and isinstance(value, pandas.Period):
        return period_text(value)
    if isinstance(value, datetime.date):
        return f"{value.year:04}-{value.month:02}-{value.day:02}"
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    raise TypeError(f"macropru cannot take a {type(value).__name__} here: give a number, a text, a period or a date")


def _is_list(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)


def inline(value: object) -> str:
    """YAML on one line."""
    if value is None:
        return "~"
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{inline(key)}: {inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, set | frozenset):
        raise TypeError("a set has no order, so the run would not repeat: give a list")
    if isinstance(value, range) and value and value.step == 1:
        return f"{value[0]}..{value[-1]}"
    if isinstance(value, Iterable) and _is_list(value):
        return "[" + ", ".join(inline(item) for item in value) + "]"
    text = scalar_text(value)
    if isinstance(value, numbers.Real) or (_BARE.fullmatch(text) and text != "null"):
        return text
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))


def yaml_text(mapping: Mapping[str, object], indent: str = "") -> str:
    """YAML with a line for each key, so that an error's place says which one is meant."""
    lines = []
    for key, value in mapping.items():
        if isinstance(value, Mapping) and value:
            lines.append(f"{indent}{inline(key)}:\n{yaml_text(value, indent + '  ')}")
        elif isinstance(value, list | tuple) and any(isinstance(item, Mapping) for item in value):
            lines.append(f"{indent}{inline(key)}:\n")
            lines.extend(f"{indent}  - {inline(item)}\n" for item in value)
        else:
            lines.append(f"{indent}{inline(key)}: {inline(value)}\n")
    return "".join(lines)
