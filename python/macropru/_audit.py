"""Replaying a run folder, comparing two runs, and tracing a result."""

import json
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _native
from ._diagnostics import refusal
from ._frames import Frame
from ._progress import Shown, quiet_worker, worker
from ._run import Run
from ._scenario import PathLike, Settings, Spec, data_folder, is_text, load


@dataclass(frozen=True)
class Replay:
    """What running a folder's spec again showed. It is true if it `agrees`.

    Attributes:
        identical: Every input is intact, and every table and the report came out byte for byte the same.
        agrees: Nothing differs. If another version wrote the folder, its tables are compared by value, and its
            report is not verified.
        version: The version of macropru that wrote the folder.
        differences: How each file differs, by its path in the folder.
        signatures: The fingerprint of each key whose signature holds.
        unverified: If another version wrote the folder, each file or part of the manifest that is not verified.
    """

    identical: bool
    agrees: bool
    version: str
    differences: dict[str, str]
    signatures: list[str]
    unverified: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.agrees


@dataclass(frozen=True, repr=False)
class Diff:
    """How two runs differ. It prints what `macropru diff` does, and `details` is that command's JSON."""

    same: bool
    text: str
    details: dict[str, Any]

    def __repr__(self) -> str:
        return self.text


def replay(
    folder: PathLike, *, data: PathLike | None = None, progress: Shown = True, threads: int | None = None
) -> Replay:
    """Runs a folder's spec again and compares. `data` holds the files of a run that was written without them."""
    with worker(progress, threads) as working:
        found = _native.replay(Path(folder), data_folder(data), working)
    return Replay(
        found.identical, found.agrees, found.version, dict(found.differences), found.signatures, tuple(found.unverified)
    )


def diff(
    first: PathLike | Run,
    second: PathLike | Run,
    *,
    latest: bool = False,
    tolerance: float = 0.0,
    data: PathLike | None = None,
    progress: Shown = True,
    threads: int | None = None,
) -> Diff:
    """Says which options, inputs and results differ between two runs, run folders or files of specs.

    With `latest`, it says why each headline's latest value moved. Numbers agree if they differ by at most
    `tolerance`, times their size where that is above 1.
    """
    with tempfile.TemporaryDirectory() as scratch, worker(progress, threads) as working:

        def path(side: PathLike | Run, name: str) -> Path:
            return side.write(Path(scratch, name)) if isinstance(side, Run) else Path(side)

        sides = (path(first, "first"), path(second, "second"))
        text, answer = _native.diff(sides, data_folder(data), tolerance, latest, working)
    details = json.loads(answer)
    return Diff(details["same"], text, details)


def explain(
    spec: Spec | Run,
    name: str,
    *,
    set: Mapping[str, object] | None = None,
    data: PathLike | None = None,
    frames: Mapping[str, Frame] | None = None,
) -> str:
    """Traces a result of a spec, a run or a run folder to its options, files and columns."""
    is_folder = not isinstance(spec, Run | Mapping) and not is_text(spec) and Path(spec).is_dir()
    if (is_folder or isinstance(spec, Run)) and (set or frames):
        raise refusal("conflicting-keys", "a run is explained as it was run", "remove `set` and `frames`")
    if isinstance(spec, Run):
        return spec.explain(name)
    if is_folder and not isinstance(spec, Mapping):
        return _native.explain_folder(Path(spec), name, data_folder(data), quiet_worker())
    return load(spec, Settings.of(set, data, frames), quiet_worker()).explain(name)
