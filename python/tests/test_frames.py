"""Frames as sources."""

import datetime
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import macropru


def run_on(frame, expression="d.x", **keys):
    spec = {"version": 1, "data": {"d": keys}, "series": {"x": expression}}
    return macropru.run(spec, frames={"d": frame})


@pytest.mark.filterwarnings("ignore::macropru.RunWarning")
def test_a_frame_gives_the_tables_of_its_file_and_replays_alone(command, files):
    macropru.run("early-warning.yaml", as_of=2012).write("file")
    frame = pd.read_csv("data/economies.csv", skiprows=1)
    polars = pl.read_csv("data/economies.csv", skip_rows=1, infer_schema_length=None)
    Path("data/economies.csv").unlink()
    macropru.run("early-warning.yaml", as_of=2012, frames={"macro": frame}).write("pandas")
    macropru.run("early-warning.yaml", as_of=2012, frames={"macro": polars}).write("polars")
    assert files("pandas/tables") == files("file/tables")
    assert files("pandas") == files("polars")
    assert "Identical" in command("replay", "pandas").stdout


@pytest.mark.parametrize("frequency", ["Y", "Q", "M", "D", "W-SUN"])
def test_periods_and_every_digit_come_back(frequency):
    periods = pd.period_range("2001-01-01", periods=200, freq=frequency, name="t")
    random = np.random.default_rng(2016)
    series = pd.Series(random.normal(size=200) * 10.0 ** random.integers(-30, 30, 200), periods, name="x")
    keys = {"frequency": "weekly"} if frequency == "W-SUN" else {}
    table = run_on(series, time="t", **keys).table("x")
    assert list(table.period) == list(periods)
    assert list(table.value) == list(series)


def test_names_stay_text_and_gaps_stay_gaps():
    names = ["NA", "007", 'a;b,"c"', "Crédit"]
    index = pd.MultiIndex.from_product([names, [2019, 2020]], names=["bank", "year"])
    frame = pd.DataFrame({"x": pd.array([1.125, None] * 4, dtype="Float64"), "flag": True}, index)
    table = run_on(frame, "d.x * d.flag", entity="bank", time="year").table("x")
    assert dict(zip(table.entity, table.value, strict=True)) == dict.fromkeys(names, 1.125)


def test_a_wide_frame_with_a_nameless_index_of_local_times():
    days = pd.date_range("2020-01-01", periods=3, tz="Asia/Tokyo")
    table = run_on(pd.DataFrame({"A": [1, 2, 3], "B": 4}, days), "d", time="index", across="entities").table("x")
    assert table.period[0] == pd.Period("2020-01-01")
    assert list(table.value) == [1, 2, 3, 4, 4, 4]


def test_polars_in_gives_polars_out():
    quarter_ends = [datetime.date(2020, 3, 31), datetime.date(2020, 6, 30), datetime.date(2020, 9, 30)]
    table = run_on(pl.DataFrame({"t": quarter_ends, "x": [1.0, None, 3.0]}), time="t", frequency="quarterly").table("x")
    assert table["period"].to_list() == [datetime.date(2020, 1, 1), datetime.date(2020, 7, 1)]


@pytest.mark.parametrize(
    ("frame", "words"),
    [
        (pd.DataFrame({"t": pd.period_range("2020Q1", periods=2, freq="Q-MAR"), "x": 1}), "Q-MAR"),
        (pd.DataFrame({"t": [2020], "x": [[1, 2]]}), "column `x`"),
        (pd.DataFrame({"t": [2020, 2021], "x": [1, "many"]}), "many"),
        (pd.DataFrame({"t": [2020, 2020], "x": [1, 2]}), "2020"),
        (pd.DataFrame({("a", "b"): [1]}), "levels"),
        (pd.DataFrame(), "d.frame.csv"),
    ],
)
def test_what_could_be_misread_is_refused(frame, words):
    with pytest.raises(macropru.Error, match=words):
        run_on(frame, time="t")


def test_index_levels_count_by_position_whatever_their_names():
    frame = pd.DataFrame([["A", 2020, 1.5], ["B", 2021, 2.5]]).rename(columns={2: "x"})
    for order in ([0, 1], [1, 0]):
        table = run_on(frame.set_index(order), entity="0", time="1").table("x")
        assert dict(zip(table.entity, table.value, strict=True)) == {"A": 1.5, "B": 2.5}


def test_float32_keeps_its_printed_digits_and_arrow_its_periods():
    frame = pd.DataFrame({"t": pd.period_range("2020Q1", periods=2, freq="Q"), "x": np.array([0.1, 0.3], "float32")})
    arrow = pa.Table.from_pandas(frame).to_pandas(types_mapper=pd.ArrowDtype)
    for same in (frame, frame.astype({"x": "Float32"}), arrow, pl.from_pandas(frame)):
        table = run_on(same, time="t").table("x")
        assert list(table["value"]) == [0.1, 0.3]
        assert str(table["period"][1]) in ("2020Q2", "2020-04-01")


def test_a_column_of_an_odd_type_does_no_harm_unless_it_is_used():
    fiscal = pd.period_range("2020Q1", periods=2, freq="Q-MAR")
    frame = pd.DataFrame({"t": [2020, 2021], "x": 1.5, "tags": [[1], [2]], "age": pd.Timedelta(1), "fiscal": fiscal})
    assert list(run_on(frame, time="t").table("x").value) == [1.5, 1.5]
    with pytest.raises(macropru.Error, match="<list>"):
        run_on(frame, "d.tags", time="t")


def test_keys_are_columns_going_in_and_coming_out():
    frame = pd.DataFrame({"bank": ["A", "A", "B"], "kind": ["Firms", "Homes", "Homes"], "x": [1.0, 2.0, 4.0]})
    table = run_on(frame, "2 * d.x", entity="bank", keys={"portfolio": "kind"}, period="all").table("x")
    assert list(table.columns) == ["entity", "portfolio", "period", "value"]
    assert list(table.portfolio) == list(frame.kind)
    assert list(table.value) == [2, 4, 8]
    assert table.period.isna().all()
