"""Runs each job beside its peers, checks that the answers agree, and prints the figures as Markdown."""

import argparse
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from jobs import RACES, SOLOS, Bench, Job, Peer

ROUNDS = 5
# A peer that has used this many seconds is not run again.
PATIENCE = 20.0


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: float


def timed(command: list[str], folder: Path) -> Timing:
    """GNU time reads the memory, because a child of this process would count this one's."""
    start = time.perf_counter()
    ended = subprocess.run(["time", "-f", "%M", *command], cwd=folder, capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - start
    if ended.returncode != 0:
        sys.exit(f"{' '.join(command)} failed:\n{ended.stderr}")
    return Timing(seconds, int(ended.stderr.split()[-1]) / 1024)


def median(timings: list[Timing]) -> Timing:
    return Timing(statistics.median(t.seconds for t in timings), max(t.megabytes for t in timings))


def ours(bench: Bench) -> Timing:
    shutil.rmtree(bench.folder / "out", ignore_errors=True)
    return timed([str(bench.binary), "run", "job.yaml", "--out", "out", "--threads", "2"], bench.folder)


def theirs(peer: Peer, bench: Bench) -> tuple[Timing, float]:
    """The whole process, and its computing alone. A peer writes the latter, then its answers, a number on each line."""
    script = Path(__file__).resolve().parent / "peers" / peer.script
    program = ["Rscript"] if script.suffix == ".R" else [str(Path(sys.prefix) / peer.python), "-B"]
    process = timed([*program, str(script)], bench.folder)
    return process, float(np.loadtxt(bench.folder / "answer.txt")[0])


def race(job: Job, peer: Peer, bench: Bench) -> bool:
    rivals: list[tuple[Timing, float]] = []
    own: list[Timing] = []
    for _ in range(ROUNDS):
        own.append(ours(bench))
        if sum(timing.seconds for timing, _ in rivals) < PATIENCE:
            rivals.append(theirs(peer, bench))
    gap = float(np.max(np.abs(job.answer(bench) - np.loadtxt(bench.folder / "answer.txt")[1:])))
    agrees, mine, rival = gap <= job.tolerance, median(own), median([process for process, _ in rivals])
    computing = statistics.median(seconds for _, seconds in rivals)
    print(
        f"| {job.title} | {peer.name} | {mine.seconds:.3g} s, {mine.megabytes:.0f} MB "
        f"| {rival.seconds:.3g} s, {rival.megabytes:.0f} MB | {rival.seconds / mine.seconds:.3g} | {computing / mine.seconds:.3g} "
        f"| {gap:.0e}{'' if agrees else ', TOO LARGE'} |"
    )
    return agrees


def compare_builds(title: str, before: Bench, after: Bench) -> bool:
    """The two take turns, so that both meet the same machine. Their tables must have the same bytes."""
    old: list[Timing] = []
    new: list[Timing] = []
    tables: list[dict[str, bytes]] = []
    while len(old) < ROUNDS and sum(timing.seconds for timing in old) < PATIENCE:
        for bench, timings in [(before, old), (after, new)]:
            timings.append(ours(bench))
            if len(timings) == 1:
                tables.append({path.name: path.read_bytes() for path in (bench.folder / "out/tables").iterdir()})
    was, now, same = median(old).seconds, median(new).seconds, tables[0] == tables[1]
    print(f"| {title} | {was:.3g} s | {now:.3g} s | {was / now:.3g} | {'the same' if same else 'DIFFERENT'} |")
    return same


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=lambda path: Path(path).resolve())
    parser.add_argument("jobs", nargs="*", help=f"any of {', '.join([*RACES, *SOLOS])}; by default all")
    parser.add_argument("--alone", action="store_true", help="leave the peers out")
    parser.add_argument("--before", type=lambda path: Path(path).resolve(), help="an earlier build, in place of the peers")
    parser.add_argument("--keep", type=Path, help="a folder in which the specs and data stay")
    arguments = parser.parse_intermixed_args()
    if unknown := set(arguments.jobs) - {*RACES, *SOLOS}:
        parser.error(f"there is no job {unknown.pop()}")
    print(f"{platform.machine()}, {os.cpu_count()} cores")
    agreed, heading = True, ""
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.jobs or [*RACES, *SOLOS]:
            bench = Bench(arguments.binary, (arguments.keep or Path(scratch)) / name)
            bench.folder.mkdir(parents=True, exist_ok=True)
            job = RACES.get(name) or SOLOS[name]
            job.prepare(bench)
            racing = isinstance(job, Job) and not arguments.alone
            columns = "job | peer | macropru | peer | end to end | to its computing | largest gap" if racing else "job | time | memory"
            if arguments.before:
                columns = "job | before | after | ratio | tables"
            if heading != columns:
                heading = columns
                print(f"\n| {columns} |\n|{'---|' * (columns.count('|') + 1)}")
            if arguments.before:
                agreed &= compare_builds(job.title, Bench(arguments.before, bench.folder), bench)
            elif racing and isinstance(job, Job):
                agreed &= all([race(job, peer, bench) for peer in job.peers])
            else:
                first = ours(bench)
                timing = median([first, *(ours(bench) for _ in range(2 if first.seconds < 10 else 0))])
                print(f"| {job.title} | {timing.seconds:.3g} s | {timing.megabytes:.0f} MB |")
            sys.stdout.flush()
    sys.exit(0 if agreed else "the answers do not agree")


if __name__ == "__main__":
    main()
