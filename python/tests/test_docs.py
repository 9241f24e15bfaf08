"""The Python examples of the manual work."""

import re
import runpy
from pathlib import Path

import pytest

PROJECT = Path(__file__).parents[2]


@pytest.mark.filterwarnings("ignore::macropru.RunWarning")
@pytest.mark.parametrize("page", ["docs/python.md", "python/README.md"])
def test_the_examples_run(page):
    examples = re.findall(r"```python\n(.*?)```", (PROJECT / page).read_text(encoding="utf-8"), re.DOTALL)
    Path("examples.py").write_text("\n".join(examples), encoding="utf-8")
    runpy.run_path("examples.py")
    assert list(Path("runs").glob("*/report.html"))


def test_the_r_recipe_is_the_one_that_ci_runs():
    recipe = (PROJECT / "examples/run.R").read_text().split("\n", 1)[1]
    assert recipe in (PROJECT / "docs/other-programs.md").read_text(encoding="utf-8")
