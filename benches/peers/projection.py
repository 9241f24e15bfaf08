"""The twenty equations of `stress.projection` in numpy. pandas reads the files, and numpy saves the paths in its own binary format."""

import numpy as np
import pandas as pd
from answer import Array, report


def compute() -> Array:
    frame = pd.read_csv("book.csv")
    capital = pd.read_csv("banks.csv")["capital"].to_numpy()
    book = {name: frame[name].to_numpy().reshape(len(capital), -1) for name in frame.columns[2:]}
    now: dict[str, Array] = {"loans": book["loans"], "pd": book["pd"], "bad": 0 * book["loans"], "capital": capital}
    now |= {"growth": 0 * capital, "crunch": np.zeros(())}
    periods = []
    for shock in pd.read_csv("scenario.csv")["shock"]:
        last, now = now, {}
        now["stress"] = shock + last["crunch"]
        now["pd"] = 0.7 * last["pd"] + 0.3 * book["pd"] * np.exp(0.5 * now["stress"])
        now["lgd"] = np.minimum(1, book["lgd"] * (1 + 0.1 * now["stress"]))
        now["defaults"] = now["pd"] * last["loans"]
        now["bad"] = 0.8 * last["bad"] + now["defaults"]
        now["losses"] = now["lgd"] * now["defaults"]
        now["interest"] = book["margin"] * last["loans"]
        now["loans"] = last["loans"] * (1 + last["growth"][:, None]) - now["defaults"]
        now["weighted"] = book["weight"] * now["loans"] + 1.5 * now["bad"]
        now["income"] = now["interest"].sum(axis=1)
        now["costs"] = 0.4 * now["income"]
        now["provisions"] = now["losses"].sum(axis=1)
        now["profit"] = now["income"] - now["costs"] - now["provisions"]
        now["tax"] = 0.25 * np.maximum(now["profit"], 0)
        now["dividends"] = 0.4 * np.maximum(now["profit"] - now["tax"], 0)
        now["capital"] = last["capital"] + now["profit"] - now["tax"] - now["dividends"]
        now["rwa"] = now["weighted"].sum(axis=1)
        now["ratio"] = now["capital"] / now["rwa"]
        now["growth"] = np.clip(0.2 * (now["ratio"] - 0.11), -0.02, 0.02)
        now["crunch"] = -20 * (now["growth"] * now["rwa"]).sum() / now["rwa"].sum()
        periods.append(now)
    paths = {name: np.stack([period[name] for period in periods], axis=-1) for name in now}
    for name, path in paths.items():
        np.save(name, path)
    return np.asarray(paths["ratio"].ravel(), dtype=np.float64)


report(compute)
