"""Errors and warnings as data."""

import json
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Place:
    """A stretch of a spec. Lines and columns count characters from 1."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    label: str


@dataclass(frozen=True)
class Diagnostic:
    """One error, warning or note. Its `code`, such as `unknown-name`, stays the same between releases."""

    severity: Literal["error", "warning", "note"]
    code: str | None
    message: str
    help: str | None
    places: tuple[Place, ...]


class Error(Exception):
    """A wrong spec, wrong data, a failed model or a folder that cannot be used.

    Its text shows every error with its place and a hint, and `diagnostics` has the same as data.
    """

    __module__ = "macropru"

    def __init__(self, text: str, diagnostics: tuple[Diagnostic, ...] = ()) -> None:
        super().__init__(text)
        self.diagnostics = diagnostics


class RunWarning(UserWarning):
    """A run has a result, but also a failed check or a warning."""

    __module__ = "macropru"


def diagnostics_from(answer: str) -> tuple[Diagnostic, ...]:
    """Those in the JSON of `macropru check`."""
    return tuple(
        Diagnostic(**{**found, "places": tuple(Place(**place) for place in found["places"])})
        for found in json.loads(answer)["diagnostics"]
    )


def error_from(text: str, answer: str) -> Error:
    """What the engine raises."""
    return Error(text, diagnostics_from(answer))


def refusal(code: str, message: str, hint: str) -> Error:
    """An error in an argument, found before the engine is called."""
    return Error(f"{message}; {hint}", (Diagnostic("error", code, message, hint, ()),))
