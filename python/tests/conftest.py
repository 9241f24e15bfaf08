"""The tests use the installed package, in an empty folder with the sample specs."""

import subprocess
import sys
from pathlib import Path

import pytest

COMMAND = Path(sys.executable).with_name("macropru")


@pytest.fixture
def command():
    def call(*arguments):
        return subprocess.run([COMMAND, *map(str, arguments)], capture_output=True, text=True, check=False)

    return call


@pytest.fixture(autouse=True)
def samples(tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    assert command("init").returncode == 0


@pytest.fixture
def files():
    return lambda folder: {
        path.relative_to(folder): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()
    }
