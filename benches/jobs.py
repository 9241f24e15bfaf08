"""The jobs: how each gets its spec and data, and where its answer is. Data not from ../shared are simulated."""

import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import markets
import numpy as np
import pandas as pd
import sizes
import stress
from numpy.typing import NDArray

Array = NDArray[np.float64]
SHARED = Path(__file__).resolve().parents[2] / "shared"


@dataclass(frozen=True)
class Bench:
    binary: Path
    folder: Path

    def spec(self, text: str, name: str = "job") -> None:
        (self.folder / f"{name}.yaml").write_text(f"version: 1\n{text}\n")

    def export(self, text: str, name: str = "inputs") -> None:
        """Runs a spec whose tables a peer reads, so that both have the same data."""
        self.spec(text, name)
        subprocess.run([self.binary, "run", f"{name}.yaml", "--out", name], cwd=self.folder, check=True, capture_output=True)

    def table(self, name: str, run: str = "out") -> pd.DataFrame:
        return pd.read_csv(self.folder / run / "tables" / f"{name}.csv", keep_default_na=False)

    def values(self, name: str, column: str = "value") -> Array:
        return self.table(name)[column].to_numpy(dtype=float)

    def wide(self, name: str, values: Array, frequency: str = "M", first: str = "2000") -> None:
        periods = pd.period_range(first, periods=len(values), freq=frequency).astype(str)
        names = [f"s{column:04}" for column in range(values.shape[1])]
        pd.DataFrame(values, periods, names).to_csv(self.folder / f"{name}.csv", index_label="t", float_format="%.6g")


@dataclass(frozen=True)
class Peer:
    name: str
    script: str
    python: str = "bin/python"


@dataclass(frozen=True)
class Solo:
    title: str
    prepare: Callable[[Bench], None]


@dataclass(frozen=True)
class Job(Solo):
    answer: Callable[[Bench], Array]
    tolerance: float
    peers: list[Peer]


def real_time(bench: Bench) -> None:
    case = f"extends: {SHARED}/acceptance/real-time/spec.yaml"
    bench.spec(case)
    bench.export(case)
    names = bench.table("relaxed.availability", "inputs")["term"]
    series = "".join(f"  x{number}: lag({name})\n" for number, name in enumerate(names))
    bench.export(f"{case}\nseries:\n{series}")
    columns = {name: bench.table(name, "inputs").set_index(["entity", "period"])["value"] for name in ["ahead", *(f"x{n}" for n in range(len(names)))]}
    panel = pd.DataFrame(columns).loc[bench.table("live.probability", "inputs")["entity"].unique()].sort_index().reset_index()
    panel["period"] = pd.PeriodIndex(panel["period"], freq="Q").astype("int64") + 4 * 1970
    panel.to_csv(bench.folder / "panel.csv", index=False)


def firms(model: str, bench: Bench) -> None:
    """The US workbook's series, saved as CSV for both sides. Debt is taken as 70% short."""
    book = f"file: {SHARED}/data/us-financials/Example_Large.xlsx, time: Date"
    sheets = "".join(f"  {name}: {{{book}, sheet: {sheet}, across: entities, missing: [0]}}\n" for name, sheet in [("c", "Capitalizations"), ("a", "Assets"), ("e", "Equity")])
    bench.export(f"data:\n{sheets}  m: {{{book}, sheet: CDS}}\nseries:\n  equity: c\n  debt: as_of(a - e, c)\n  rate: m.RF")
    for name in ["equity", "debt", "rate"]:
        bench.table(name, "inputs").pivot(index="period", columns="entity", values="value").rename(columns={"": "r"}).to_csv(bench.folder / f"{name}.csv")
    sources = "".join(f"  {name}: {{file: {name}.csv, time: period, across: entities}}\n" for name in ["equity", "debt"])
    bench.spec(f"data:\n{sources}  rate: {{file: rate.csv, time: period, value: r}}\nmodels:\n  m: {{{model}, equity: equity, rate: rate}}")


def averaging(bench: Bench) -> None:
    random = np.random.default_rng(1)
    x = random.normal(size=(1500, 20)) + 0.6 * random.normal(size=(1500, 1))
    bench.wide("x", x)
    bench.wide("y", x[:, :6] @ np.linspace(0.03, 0.2, 6)[:, None] + random.normal(size=(1500, 1)))
    bench.spec("data: {x: {file: x.csv, time: t}, y: {file: y.csv, time: t}}\nmodels:\n  m: {kind: bma, target: y.s0000, candidates: x.*, lag: 0}")


def garch(series: int, days: int, bench: Bench) -> None:
    random = np.random.default_rng(2)
    alpha = random.uniform(0.06, 0.14, series)
    returns, variance = np.zeros((days, series)), np.ones(series)
    for day in range(days):
        returns[day] = np.sqrt(variance) * random.normal(size=series)
        variance = 0.04 + alpha * returns[day] ** 2 + (0.96 - alpha) * variance
    bench.wide("returns", returns + 0.03, "D")
    bench.spec("data: {r: {file: returns.csv, time: t, across: entities}}\nmodels:\n  m: {kind: garch, returns: r}")


def froth(periods: int, bench: Bench) -> None:
    bench.wide("prices", 100 + np.random.default_rng(5).normal(size=(periods, 1)).cumsum(axis=0), "D")
    bench.spec("data: {p: {file: prices.csv, time: t, across: entities}}\nmodels:\n  m: {kind: bubbles, x: p, draws: 2000}")


def factor_panel(months: int, columns: int) -> Array:
    random = np.random.default_rng(3)
    shocks = random.normal(size=(months + 1, 3))
    return np.hstack([shocks[1:], shocks[:-1]]) @ random.normal(size=(6, columns)) + 2 * random.normal(size=(months, columns))


def factors(bench: Bench) -> None:
    bench.wide("x", factor_panel(93, 496))
    bench.spec("data: {x: {file: x.csv, time: t, across: entities}}\nmodels:\n  m: {kind: gdfm, series: x, dynamic_factors: 3, static_factors: 6}")


def forecast(bench: Bench) -> None:
    panel = factor_panel(94, 496)
    bench.wide("x", panel[:, 213:])
    bench.wide("pd", 0.2 + 0.001 * panel[:, :213].cumsum(axis=0))
    sources = ", ".join(f"{name}: {{file: {name}.csv, time: t, across: entities}}" for name in ["x", "pd"])
    bench.spec(f"data: {{{sources}}}\nmodels:\n  f: {{kind: gdfm, series: x, integrated: pd}}\n  m: {{kind: forecast, of: f, series: pd, bounds: [0, 1]}}")


def distress(entities: int, quarters: int, options: str, bench: Bench) -> None:
    random, window = np.random.default_rng(4), 120
    loadings = random.uniform(0.2, 0.9, (2, entities))
    bench.wide("returns", random.normal(size=(window + quarters, 2)) @ loadings + random.normal(size=(window + quarters, entities)), "Q", "1970")
    bench.wide("pd", 0.02 * np.exp(0.5 * random.normal(size=(quarters, entities))), "Q")
    sources = ", ".join(f"{name}: {{file: {name}.csv, time: t, across: entities}}" for name in ["returns", "pd"])
    bench.spec(f"data: {{{sources}}}\nmodels:\n  m: {{kind: cimdo, pd: pd, returns: returns, window: {window}{options}}}")


def panel(bench: Bench, entities: int, periods: int, columns: int) -> None:
    random, rows = np.random.default_rng(5), entities * periods
    frame = pd.DataFrame(random.normal(size=(rows, columns)).round(4)).add_prefix("x")
    frame.insert(0, "t", np.tile(np.arange(1000, 1000 + periods), entities))
    frame.insert(0, "e", np.repeat([f"e{entity}" for entity in range(entities)], periods))
    frame.to_csv(bench.folder / "x.csv", index=False)
    risk = frame.iloc[:, 2:10].sum(axis=1) / 2 + random.logistic(size=rows)
    frame[["e", "t"]].assign(y=(risk > 2.5).astype(int)).to_csv(bench.folder / "y.csv", index=False)


def search(entities: int, periods: int, candidates: int, choose: int, bench: Bench) -> None:
    panel(bench, entities, periods, candidates)
    sources = "data: {x: {file: x.csv, entity: e, time: t}, y: {file: y.csv, entity: e, time: t}}"
    bench.spec(f"{sources}\nmodels:\n  m:\n    kind: logit_ensemble\n    target: y.y\n    candidates: x.*\n    choose: {choose}\n    lag: 0\n    select: count(p_value < 0.05 and estimate > 0) >= {choose - 1}")


def reading(rows: int, bench: Bench) -> None:
    panel(bench, rows // 1000, 1000, 1)
    bench.spec("data: {x: {file: x.csv, entity: e, time: t}}\nseries: {mean: cross_mean(x.x0)}")


def trees(rows: int, bench: Bench) -> None:
    """About as many rows, predictors and ones as the Macrohistory database gives."""
    random = np.random.default_rng(6)
    x = random.normal(size=(rows, 12)).round(4)
    risk = x[:, 0] + x[:, 1] * (x[:, 2] > 0) + 0.5 * x[:, 3] + random.logistic(size=rows)
    frame = pd.DataFrame(x).add_prefix("x").assign(e=np.arange(rows) // 125, t=1000 + np.arange(rows) % 125)
    frame.to_csv(bench.folder / "x.csv", index=False)
    frame[["e", "t"]].assign(y=(risk > 3.2).astype(int)).to_csv(bench.folder / "y.csv", index=False)
    sources = "data: {x: {file: x.csv, entity: e, time: t}, y: {file: y.csv, entity: e, time: t}}"
    bench.spec(f"{sources}\nmodels:\n  m: {{kind: forest, target: y.y, predictors: x.*, lag: 0}}")


def euro_area(sweeps: bool, bench: Bench) -> None:
    """The ensemble of the real-time case on all its data: alone, or with 20 values of mu."""
    text = (SHARED / "acceptance/real-time/spec.yaml").read_text().replace("../../data", str(SHARED / "data"))
    series = text[text.index("data:") : text.index("models:")]
    ensemble = "kind: logit_ensemble, target: ahead, always: [bank_gap], candidates: candidates, choose: 3, mu: mu"
    select = "select: count(p_value < 0.05 and estimate > 0) >= 3, entities: [AT, BE, DE, ES, FI, FR, IE, IT, NL, PT]"
    grid = f"\n  grid: {{kind: sweep, of: m, over: {{mu: {np.linspace(0.3, 0.87, 20).round(2).tolist()}}}}}"
    bench.spec(f"params: {{mu: 0.5}}\n{series}models:\n  m: {{{ensemble}, {select}}}{grid if sweeps else ''}")


def market(model: str, firms: int, days: int, bench: Bench) -> None:
    bench.spec(markets.write(bench.folder, model, firms, days))


def written(write: Callable[[Path, int], str], size: int, bench: Bench) -> None:
    bench.spec(write(bench.folder, size))


def many_firms(bench: Bench) -> None:
    bench.spec(sizes.firms(bench.folder, 500, 2500))


def countries(kind: str, count: int, bench: Bench) -> None:
    bench.spec(sizes.countries(bench.folder, kind, count))


def betas(bench: Bench) -> Array:
    return np.asarray(bench.table("m.beta").query("period == '2019M11'")["value"], dtype=np.float64)


def alphas(bench: Bench) -> Array:
    return bench.table("m.coefficients").query("term == 'alpha'")["estimate"].to_numpy(dtype=float)


def stability(bench: Bench) -> Array:
    return np.log(np.concatenate([bench.values("m.fsi"), bench.values("m.fsf")]))


NUMPY = "numpy and scipy"
RACES = {
    "real-time": Job("the real-time case", real_time, lambda bench: bench.values("live.probability"), 1e-4, [Peer("statsmodels, scikit-learn", "real_time.py"), Peer("R's glm.fit", "real_time.R")]),
    "kmv": Job("KMV, 20 firms", partial(firms, "kind: merton, debt: debt"), lambda bench: bench.values("m.pd"), 1e-6, [Peer(NUMPY, "kmv.py")]),
    "kmv-500": Job("KMV, 500 firms", many_firms, lambda bench: bench.values("m.pd"), 1e-6, [Peer(NUMPY, "kmv.py")]),
    "geske": Job("Geske KMV, 20 firms", partial(firms, "kind: geske, short_debt: 0.7 * debt, long_debt: 0.3 * debt"), lambda bench: bench.values("m.pd_total"), 1e-6, [Peer(NUMPY, "geske.py")]),
    "bma": Job("linear BMA, 20 candidates", averaging, lambda bench: bench.values("m.inclusion", "probability"), 1e-8, [Peer("R's BMS", "bma.R")]),
    "garch": Job("GARCH, 400 series", partial(garch, 400, 2000), alphas, 5e-3, [Peer("arch", "garch.py")]),
    "gdfm": Job("GDFM, 496 by 93", factors, lambda bench: bench.values("m.common.x"), 1e-7, [Peer("numpy", "gdfm.py")]),
    # The two forests are random, so their mean Shapley values agree only roughly.
    "forest": Job("1,000 extra trees with Shapley values, 1,250 by 12", partial(trees, 1250), lambda bench: bench.values("m.importance", "importance"), 2e-3, [Peer("scikit-learn, shap", "forest.py")]),
    "covar": Job("CoVaR, 20 firms over 5,000 days", partial(market, "covar", 20, 5000), lambda bench: bench.values("m.coefficients", "estimate"), 1e-12, [Peer("R's quantreg", "covar.R")]),
    # frds starts its variances otherwise, and stops its search sooner.
    "srisk": Job("DCC SRISK, 4 firms over 2,500 days", partial(market, "srisk", 4, 2500), betas, 0.03, [Peer("frds", "srisk.py", "frds/bin/python")]),
    "spillovers": Job("spillovers, 4,801 windows of 4 series", partial(market, "spillovers", 4, 5000), lambda bench: bench.values("m.index"), 1e-10, [Peer("statsmodels", "spillovers.py")]),
    "cimdo": Job("CIMDO, 8 entities, errors of 4e-4", partial(distress, 8, 12, ""), stability, 3e-3, [Peer("scipy", "cimdo.py")]),
    # mvtnorm takes no fewer points than those that give this accuracy.
    "cimdo-fine": Job("CIMDO, 8 entities, errors of 3e-5", partial(distress, 8, 12, ", tolerance: 0.0005"), stability, 3e-4, [Peer("R's mvtnorm", "cimdo.R")]),
    "read-10m": Job("reading 10 million rows of CSV", partial(reading, 10_000_000), lambda bench: bench.values("mean"), 1e-12, [Peer("polars", "reading.py")]),
    "keyed-sum": Job("a sum over two keys of 10 million rows", partial(written, stress.exposures, 500), lambda bench: bench.values("total"), 1e-6, [Peer("pandas", "keyed_sum.py")]),
    "projection": Job("a projection of 500 banks by 20 portfolios by 40 quarters, 20 equations", partial(written, stress.projection, 500), lambda bench: bench.values("path.ratio"), 1e-10, [Peer("numpy, pandas", "projection.py")]),
    "two-way": Job("a two-way panel of a million rows, with clustered errors", partial(written, stress.panel, 10_000), lambda bench: bench.values("m.coefficients", "estimate"), 1e-8, [Peer("linearmodels", "panel.py"), Peer("pyfixest", "fixest.py")]),
    "backtest": Job("a backtest of 60 origins for 500 banks", partial(written, stress.backtest, 500), lambda bench: bench.values("record.errors", "rmse"), 1e-10, [Peer("statsmodels", "backtest.py")]),
    # Each side draws its own random walks.
    "bubbles": Job("`bubbles`, 2,000 simulations of 500 periods", partial(froth, 500), lambda bench: bench.values("m.gsadf", "critical_95"), 0.15, [Peer("pyexuber", "bubbles.py")]),
    **{
        method: Job(f"each of 5,000 banks failing in turn, by `{method}`", partial(written, partial(stress.network, method), 5000), lambda bench: bench.values("m.impact"), 1e-6, [Peer("scipy's sparse matrices", "contagion.py")])
        for method in ["debtrank", "cascade"]
    },
}
SOLOS = {
    **{f"scenarios-{count}": Solo(f"the solvency test of 100 banks at {count:,} severities", partial(written, stress.scenarios, count)) for count in [2, 1000]},
    **{f"{kind}-{banks}": Solo(f"`{kind}`, {banks:,} banks", partial(written, partial(stress.balance_sheets, kind), banks)) for kind in stress.OF_BALANCE_SHEETS for banks in [100, 1000]},
    **{f"{method}-500": Solo(f"each of 500 banks failing in turn, by `{method}`", partial(written, partial(stress.network, method), 500)) for method in ["debtrank", "cascade"]},
    "bubbles-5000": Solo("`bubbles`, 2,000 simulations of 5,000 periods", partial(froth, 5000)),
    "two-way-100k": Solo("a two-way panel of 100,000 rows", partial(written, stress.panel, 1000)),
    "backtest-5000": Solo("a backtest for 5,000 banks", partial(written, stress.backtest, 5000)),
    "keyed-sum-1m": Solo("a sum over two keys of 1 million rows", partial(written, stress.exposures, 50)),
    **{f"projection-{banks}": Solo(f"a projection of {banks:,} banks", partial(written, stress.projection, banks)) for banks in [50, 5000]},
    "cimdo-70": Solo("CIMDO, 70 entities over 25 quarters, standard errors of 0.7%", partial(distress, 70, 25, ", tolerance: 0.007")),
    "forecast": Solo("GDFM of 496 series by 93 months, and 10,000 paths of 213 PDs", forecast),
    "euro-area": Solo("the euro-area ensemble, from its publishers' files", partial(euro_area, False)),
    "euro-area-sweep": Solo("the same, and a sweep of 20 values of `mu`", partial(euro_area, True)),
    "forest-large": Solo("1,000 extra trees with Shapley values, 12,500 by 12", partial(trees, 12_500)),
    **{
        f"{model}-{firms}": Solo(f"`{model}`, {firms} firms over 5,000 days", partial(market, model, firms, 5000))
        for model in ["covar", "mes", "srisk", "absorption"]
        for firms in [50, 500]
    },
    **{f"spillovers-{firms}": Solo(f"`spillovers`, {firms} series over 5,000 days", partial(market, "spillovers", firms, 5000)) for firms in [3, 30]},
    **{f"{kind}-{count}": Solo(f"`{kind}`, {count} countries over 160 quarters", partial(countries, kind, count)) for kind in sizes.MODELS for count in [40, 400]},
    "search": Solo("search of 13,244 models (3 from 44), 10 entities by 80 periods", partial(search, 10, 80, 44, 3)),
    "search-entities": Solo("the same, 10 times the entities", partial(search, 100, 80, 44, 3)),
    "search-periods": Solo("the same, 10 times the periods", partial(search, 10, 800, 44, 3)),
    "search-models": Solo("the same, 135,751 models (4 from 44)", partial(search, 10, 80, 44, 4)),
    "search-million": Solo("the same, 1,086,008 models (5 from 44)", partial(search, 10, 80, 44, 5)),
    "read-1m": Solo("reading 1 million rows of CSV", partial(reading, 1_000_000)),
}
