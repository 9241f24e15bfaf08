"""Macroprudential risk models from a YAML scenario, with frames in and frames out.

`run` computes a spec, `check` only looks for its errors, and `replay`, `diff` and `explain` audit a result.
`read` gives a source as macropru reads it.
"""

from ._audit import Diff, Replay, diff, explain, replay
from ._diagnostics import Diagnostic, Error, Place, RunWarning
from ._native import VERSION
from ._progress import Progress
from ._run import Headline, Run, Verdict, read, run
from ._scenario import check

__version__ = VERSION

__all__ = [
    "Diagnostic",
    "Diff",
    "Error",
    "Headline",
    "Place",
    "Progress",
    "Replay",
    "Run",
    "RunWarning",
    "Verdict",
    "check",
    "diff",
    "explain",
    "read",
    "replay",
    "run",
]
