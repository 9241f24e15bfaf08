"""Progress, other threads and Ctrl-C."""

import multiprocessing
import signal
import threading

import pytest

import macropru

pytestmark = pytest.mark.filterwarnings("ignore::macropru.RunWarning")

# Far more work than any test waits for.
LONG = {
    "version": 1,
    "data": {"m": {"file": "data/economies.csv", "entity": "country", "time": "quarter"}},
    "series": {"lags": "[lag(x, k) for x in [m.credit, m.prices, m.house_prices] for k in 1..15]"},
    "models": {"search": {"kind": "logit_ensemble", "target": "m.short_rate > 4", "candidates": "lags", "choose": 5}},
}


def test_another_thread_runs_meanwhile_and_ctrl_c_stops_the_run():
    has_begun = threading.Event()
    seen = []

    def press_ctrl_c():
        has_begun.wait()
        signal.raise_signal(signal.SIGINT)

    def note(progress):
        seen.append(progress)
        has_begun.set()

    threading.Thread(target=press_ctrl_c, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        macropru.run(LONG, progress=note)
    assert (seen[-1].model, seen[-1].unit) == ("search", "models")
    assert seen[-1].done < seen[-1].total
    assert one_and_one() == 2


def one_and_one():
    return macropru.run("version: 1\nseries: {x: 1 + 1}").number("x")


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="this system does not fork")
def test_a_forked_process_can_run_too():
    one_and_one()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(one_and_one).get(timeout=120) == 2
