"""Loading and checking a spec."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

from . import _native
from ._diagnostics import Diagnostic, diagnostics_from, refusal
from ._frames import Frame, csv_bytes
from ._progress import quiet_worker
from ._spelling import inline, scalar_text, yaml_text

PathLike: TypeAlias = str | os.PathLike[str]
Spec: TypeAlias = PathLike | Mapping[str, object]


def data_folder(data: PathLike | None) -> Path | None:
    """A misspelt folder is refused, since files beside the spec would be read in silence."""
    if data is not None and not Path(data).is_dir():
        raise refusal("file-not-found", f"there is no folder at {os.fspath(data)}", "check `data`")
    return None if data is None else Path(data)


@dataclass(frozen=True)
class Settings:
    """What a run is told besides its spec, as the engine takes it."""

    overrides: dict[str, str]
    as_of: str | None
    data: Path | None
    frames: dict[str, bytes]
    keep_inputs: bool

    @classmethod
    def of(
        cls,
        overrides: Mapping[str, object] | None,
        data: PathLike | None,
        frames: Mapping[str, Frame] | None,
        as_of: object = None,
        keep_inputs: bool = True,
    ) -> "Settings":
        if frames is not None and not isinstance(frames, Mapping):
            raise TypeError("`frames` maps the names of sources to frames, as in frames={'macro': frame}")
        return cls(
            # Text is handed on as `--set` would get it.
            overrides={
                name: value.strip() if isinstance(value, str) else inline(value)
                for name, value in (overrides or {}).items()
            },
            as_of=None if as_of is None else scalar_text(as_of).strip(),
            data=data_folder(data),
            frames={source: csv_bytes(source, frame) for source, frame in (frames or {}).items()},
            keep_inputs=keep_inputs,
        )


def is_text(spec: Spec) -> bool:
    return isinstance(spec, str) and ("\n" in spec or spec.lstrip().startswith(("{", "version:")))


def load(spec: Spec, settings: Settings, worker: _native.Worker) -> _native.Scenario:
    if isinstance(spec, Mapping):
        return _native.load_text(yaml_text(spec), settings, worker)
    if is_text(spec):
        return _native.load_text(str(spec), settings, worker)
    return _native.load_file(Path(spec), settings, worker)


def check(
    spec: Spec,
    *,
    set: Mapping[str, object] | None = None,
    data: PathLike | None = None,
    frames: Mapping[str, Frame] | None = None,
) -> list[Diagnostic]:
    """Looks for errors in a spec and its data, without estimating anything. The arguments are those of `run`.

    Returns the warnings and notes, and raises `Error` with every error that it finds.
    """
    scenario = load(spec, Settings.of(set, data, frames), quiet_worker())
    return list(diagnostics_from(scenario.json()))
