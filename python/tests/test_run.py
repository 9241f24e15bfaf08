"""Running a spec, and reading and auditing its results."""

import math
import pickle
from pathlib import Path

import pandas as pd
import pytest

import macropru

pytestmark = pytest.mark.filterwarnings("ignore::macropru.RunWarning")

MACRO = {"file": "data/economies.csv", "entity": "country", "time": "quarter"}


def test_a_folder_has_the_bytes_of_the_commands(command, files):
    run = macropru.run("early-warning.yaml", set={"mu": 0.6}, as_of=pd.Period("2015Q4"), threads=1)
    run.write("python", export=["pdf", "xlsx"])
    flags = ["--set", "mu=0.6", "--as-of", "2015Q4", "--export", "pdf", "--xlsx"]
    assert command("run", "early-warning.yaml", *flags, "--out", "command").returncode == 0
    assert files("python") == files("command")
    assert "Identical" in command("replay", "python").stdout


def test_a_path_a_text_and_a_dict_agree():
    spec = {
        "version": 1,
        "title": 'Écart: "no" #1',
        "params": {"some": ["Corvale", "Arvenia"], "steps": range(1, 3), "tiny": -1e-07},
        "data": {"macro": MACRO},
        "series": {"lags": "[lag(macro.prices, k) for k in steps]", "x": 'macro.credit["Corvale"] * tiny'},
        "models": {
            "fit": {"kind": "logit", "target": "macro.short_rate > 4", "predictors": ["lag(x, 1)"], "entities": "some"}
        },
        "report": {"pages": [{"text": "One\nand {last(x):.1}"}, {"chart": {"series": "x"}}]},
    }
    run = macropru.run(spec)
    assert run.title == spec["title"]
    assert set(run.table("fit.probability").entity) == {"Corvale", "Arvenia"}
    text = (run.write("run") / "inputs/spec.yaml").read_text()
    Path("spec.yaml").write_text(text)
    assert macropru.run(text).report() == macropru.run(Path("spec.yaml")).report() == run.report()


def test_every_table_has_the_numbers_of_its_file():
    run = macropru.run("early-warning.yaml", as_of=2012)
    folder = run.write("run")
    for name in run.tables:
        written = pd.read_csv(folder / f"tables/{name}.csv")
        for table in run.table(name), run.table(name, "polars"):
            assert list(table.columns) == list(written.columns)
            assert len(table) == len(written)
        numbers = run.table(name).select_dtypes("float")
        pd.testing.assert_frame_equal(numbers, written[numbers.columns].astype(float), check_exact=True)
    assert run.table("warning.probability").period.dtype == "period[Q-DEC]"
    assert 0.5 < run.number("warning.auroc") < 1


def test_a_missing_number_is_nan_and_an_unknown_one_an_error():
    run = macropru.run({"version": 1, "data": {"m": MACRO}, "series": {"early": 'at(m.credit["Corvale"], 1900Q1)'}})
    assert math.isnan(run.number("early"))
    with pytest.raises(KeyError, match="did you mean early"):
        run.number("erly")
    with pytest.raises(KeyError, match="no table"):
        run.table("early")


def test_a_failed_check_is_not_silent():
    with pytest.warns(macropru.RunWarning, match="check failed: 1 > 2"):
        run = macropru.run("version: 1\nchecks: [1 > 2, 2 > 1]")
    assert run.failed_checks == ["1 > 2"]


def test_an_error_carries_its_diagnostics():
    with pytest.raises(macropru.Error, match="nothing is called") as raised:
        macropru.check("version: 1\nseries:\n  é: 1 + unknown\n")
    (found,) = pickle.loads(pickle.dumps(raised.value)).diagnostics
    assert (found.code, found.places[0].line, found.places[0].column) == ("unknown-name", 3, 10)
    with pytest.raises(macropru.Error, match="no folder"):
        macropru.run("early-warning.yaml", data="absent")
    with pytest.raises(macropru.Error, match="no export"):
        macropru.run("version: 1\nseries: {x: 1}").write("run", export="odt")


def test_replay_diff_and_explain(command):
    earlier, later = (macropru.run("early-warning.yaml", as_of=year) for year in (2011, 2012))
    change = macropru.diff(earlier.write("a"), later, latest=True)
    assert not change.same
    assert str(change) == command("diff", "a", later.write("b"), "--latest").stdout.rstrip("\n")
    assert macropru.explain("a", "warning.auroc") == earlier.explain("warning.auroc")
    assert "economies.csv" in macropru.explain("early-warning.yaml", "warning")
    assert macropru.replay("a").identical
    Path("a/tables/warning.probability.csv").write_text("forged")
    replay = macropru.replay("a")
    assert not replay
    assert list(replay.differences) == ["tables/warning.probability.csv"]


def test_the_command_gives_its_exit_status(command):
    assert command("--version").stdout.split() == ["macropru", macropru.__version__]
    assert command("check", "absent.yaml").returncode == 1
    assert command("nonsense").returncode == 2


def test_an_expression_is_evaluated_in_a_run_and_a_source_is_read():
    spec = {"version": 1, "data": {"macro": MACRO}, "series": {"rise": "change(macro.credit)"}}
    run = macropru.run(spec, as_of="2010Q4")
    raw = pd.read_csv("data/economies.csv", skiprows=1).set_index(["country", "quarter"])
    assert run.evaluate('last(macro.house_prices["Corvale"])') == raw.house_prices["Corvale", "2010Q4"]
    assert (run.evaluate("2 * rise").value == 2 * run.table("rise").value).all()
    assert list(run.evaluate("[rise, 1 + 1]", "polars").values())[1] == 2
    with pytest.raises(macropru.Error, match="did you mean `rise`"):
        run.evaluate("rize")

    variables = macropru.read(spec, "macro")
    assert variables["macro.credit"].equals(macropru.read(spec, "macro.credit"))
    assert variables["macro.credit"].value.sum() == pytest.approx(raw.credit.sum())
