"""Running a spec, and reading its results."""

import difflib
import html
import importlib.util
import json
import math
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, overload

from . import _native
from ._diagnostics import RunWarning
from ._frames import Frame, is_polars
from ._progress import Shown, quiet_worker, worker
from ._scenario import PathLike, Settings, Spec, load
from ._tables import Column, pandas_frame, polars_frame

if TYPE_CHECKING:
    import pandas as pd
    import polars as pl

Framing: TypeAlias = Callable[[list[Column]], "pd.DataFrame | pl.DataFrame"]


@dataclass(frozen=True)
class Headline:
    """A model's finding in words."""

    title: str
    text: str
    details: list[str]


@dataclass(frozen=True)
class Verdict:
    """An entry of the spec's `checks`, with the figures behind it."""

    check: str
    passed: bool
    detail: str


def _unknown(what: str, name: str, known: Iterable[str]) -> KeyError:
    nearest = difflib.get_close_matches(name, list(known), n=3)
    hint = f"did you mean {' or '.join(nearest)}?" if nearest else f"`run.{what}s` lists them"
    return KeyError(f"the run has no {what} {name}; {hint}")


def _framing(library: str | None, prefers_polars: bool) -> Framing:
    if library is None:
        installed = [known for known in ("pandas", "polars") if importlib.util.find_spec(known)]
        if not installed:
            raise ImportError("a table needs pandas or polars: `pip install pandas`")
        library = "polars" if prefers_polars else installed[0]
    if library not in ("pandas", "polars"):
        raise ValueError(f"`library` is 'pandas' or 'polars', not {library!r}")
    return pandas_frame if library == "pandas" else polars_frame


def _evaluated(
    scenario: _native.Scenario, expression: str, as_frame: Framing, working: _native.Worker, told: list[str]
) -> object:
    """Issues the warnings that are not among those `told` already."""

    def converted(answer: "_native.Answer") -> object:
        if isinstance(answer, dict):
            return {name: converted(item) for name, item in answer.items()}
        return as_frame(answer) if isinstance(answer, list) else answer

    answer, troubles = scenario.evaluate(expression, working)
    for trouble in troubles:
        if trouble not in told:
            warnings.warn(trouble, RunWarning, stacklevel=3)
    return converted(answer)


class Run:
    """The results of a spec. In a notebook it shows its report.

    Attributes:
        title: The report's title.
        alerts: What the report says above all its findings.
        headlines: Each model's finding in words.
        numbers: Every number by its name, such as `warning.auroc`. A missing one is NaN.
        tables: The names that `table` takes.
        warnings: Where a result may mislead.
        notes: Where a stated rule was applied, such as leaving out what is no country.
        checks: The verdict on each of the spec's `checks`.
        failed_checks: Those that do not hold, as the spec writes them.
    """

    def __init__(self, scenario: _native.Scenario, results: _native.Run, threads: int | None, is_of_polars: bool):
        self._scenario = scenario
        self._results = results
        self._worker = quiet_worker(threads)
        self._is_of_polars = is_of_polars
        summary = json.loads(results.json())
        self.title: str = summary["title"]
        self.alerts: list[str] = summary["alerts"]
        self.headlines = [Headline(**headline) for headline in summary["headlines"]]
        self.numbers: dict[str, float] = {
            name: math.nan if (number := results.number(name)) is None else number for name in summary["numbers"]
        }
        self.tables: list[str] = list(summary["tables"])
        self.warnings: list[str] = summary["warnings"]
        self.notes: list[str] = summary["notes"]
        self.checks = [Verdict(**verdict) for verdict in summary["checks"]]
        self.failed_checks = [verdict.check for verdict in self.checks if not verdict.passed]

    def number(self, name: str) -> float:
        """A number such as `warning.auroc`, or NaN if it is missing. An unknown name raises `KeyError`."""
        if name not in self.numbers:
            raise _unknown("number", name, self.numbers)
        return self.numbers[name]

    @overload
    def table(self, name: str, library: Literal["pandas"]) -> "pd.DataFrame": ...
    @overload
    def table(self, name: str, library: Literal["polars"]) -> "pl.DataFrame": ...
    @overload
    def table(self, name: str, library: None = None) -> Any: ...

    def table(self, name: str, library: str | None = None) -> "pd.DataFrame | pl.DataFrame":
        """A series or a table, with the columns of its CSV file. A series has `entity`, `period` and `value`.

        The frame is of pandas, unless the run was given frames of polars or only polars is installed. Periods are
        pandas' own, and in polars their first days. An unknown name raises `KeyError`.
        """
        as_frame = _framing(library, self._is_of_polars)
        columns = self._results.columns(name)
        if columns is None:
            raise _unknown("table", name, self.tables)
        return as_frame(columns)

    def evaluate(self, expression: str, library: str | None = None) -> Any:
        """An expression such as `gap - lag(gap, 4)`, on the data of this run.

        It gives a float, a frame as `table` does, or for a list a dict of them. The models behind it are fitted again.
        """
        return _evaluated(
            self._scenario, expression, _framing(library, self._is_of_polars), self._worker, self.warnings
        )

    def explain(self, name: str) -> str:
        """Traces a result to its options, files and columns."""
        return self._scenario.explain(name)

    def report(self) -> str:
        """The report, as one HTML page."""
        return self._results.report(self._worker)

    def write(self, folder: PathLike, *, export: str | Iterable[str] = ()) -> Path:
        """Writes the run folder, whole or not at all, and returns its path. It replaces only an earlier run folder.

        `export` adds any of `pdf`, `docx`, `pptx`, `svg`, `tex`, `wide` and `xlsx`.
        """
        formats = export.replace(",", " ").split() if isinstance(export, str) else list(export)
        for warning in self._results.write(Path(folder), formats, self._worker):
            warnings.warn(warning, RunWarning, stacklevel=2)
        return Path(folder)

    def __repr__(self) -> str:
        findings = [f"{headline.title}\n  {headline.text}" for headline in self.headlines]
        return "\n\n".join([f"<macropru.Run: {self.title}>", *self.alerts, *findings])

    def _repr_html_(self) -> str:
        # The frame keeps the report's styles out of the notebook, and the notebook out of the report's reach.
        return (
            f'<iframe title="{html.escape(self.title)}" sandbox="allow-scripts" '
            f'style="width: 100%; height: 48rem; border: 0" srcdoc="{html.escape(self.report())}"></iframe>'
        )


def run(
    spec: Spec,
    *,
    set: Mapping[str, object] | None = None,
    as_of: object = None,
    data: PathLike | None = None,
    frames: Mapping[str, Frame] | None = None,
    keep_inputs: bool = True,
    progress: Shown = True,
    threads: int | None = None,
) -> Run:
    """Checks a spec and computes its results. Nothing is written before `Run.write`.

    Other Python threads go on meanwhile, and Ctrl-C stops it. A wrong spec, wrong data or a failed model raises
    `Error`. Each failed check and each warning is also issued as a `RunWarning`.

    Args:
        spec: The path of a YAML file, its text, or a dict. Paths in a text or a dict start from the working folder.
        set: Other values for the spec's params.
        as_of: Uses only what had been published by the end of this period, such as `"2007Q2"`.
        data: A folder in which data files are looked for first.
        frames: A pandas or polars frame for each source that is to read one in place of its file.
        keep_inputs: Whether the run folder gets a copy of the data.
        progress: Whether to show progress on standard error, or a function that is called with each `Progress`.
        threads: How many to use, by default one for each core. It never changes a result.
    """
    settings = Settings.of(set, data, frames, as_of, keep_inputs)
    with worker(progress, threads) as working:
        scenario = load(spec, settings, working)
        results = scenario.run(working)
    is_of_polars = frames is not None and len(frames) > 0 and all(map(is_polars, frames.values()))
    finished = Run(scenario, results, threads, is_of_polars)
    failures = [f"check failed: {check}" for check in finished.failed_checks]
    for trouble in failures + finished.warnings:
        warnings.warn(trouble, RunWarning, stacklevel=2)
    return finished


def read(
    spec: Spec,
    source: str,
    *,
    set: Mapping[str, object] | None = None,
    as_of: object = None,
    data: PathLike | None = None,
    library: str | None = None,
) -> Any:
    """A source of a spec as macropru reads it, without running the models. The other arguments are those of `run`.

    A source of one series, or a variable such as `macro.credit`, gives a frame. A source with named variables gives a
    dict of frames.
    """
    working = quiet_worker()
    scenario = load(spec, Settings.of(set, data, None, as_of), working)
    return _evaluated(scenario, source, _framing(library, False), working, [])
