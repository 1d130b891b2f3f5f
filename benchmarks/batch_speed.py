"""The speed and memory of runs with many reports. speed.py calls these; each gives lines of its table."""

import json
import os
import statistics
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import polars as pl
import psutil
from released import environment
from world import AS_OF, plain_world, simulate

RUN = ("-m", "reportgen", "run")
FEW, MANY = 4, 34
PARTS, UNITS = 200, 5_000_000


def measured(folder, *arguments, one_core=False, released=False):
    """Wall time in seconds, and the peak memory in MB of the process with its workers, and of its largest worker."""
    pin = (lambda: os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})) if one_core else None
    place = {"cwd": folder, "env": environment(folder, released=released), "stdout": subprocess.DEVNULL}
    start, together, worker = time.perf_counter(), 0, 0
    process = psutil.Popen([sys.executable, *map(str, arguments)], preexec_fn=pin, **place)
    while True:
        with suppress(psutil.TimeoutExpired):
            assert process.wait(0.25) == 0, arguments
            return time.perf_counter() - start, together / 2**20, worker / 2**20
        with suppress(psutil.Error):
            sizes = [one.memory_info().rss for one in (process, *process.children())]
            together, worker = max(together, sum(sizes)), max([worker, *sizes[1:]])


def write_lives(path, parts, units=100):
    """Simulated: shape 2, scale 1,000, and about half of the units intact."""
    rng = np.random.default_rng(0)
    life, end = 1000 * rng.weibull(2, parts * units), rng.uniform(0, 1750, parts * units)
    names = np.repeat([f"P{number:03}" for number in range(parts)], units)
    status = np.where(life <= end, "failed", "intact")
    pl.DataFrame({"part": names, "time": np.ceil(np.minimum(life, end)), "status": status}).write_csv(path)


def warm_lines(folder):
    """The time that one more report adds, on one core. Ours includes its line in the overview."""
    plain, seconds = Path(__file__).with_name("plain_report.py"), {"own": [], "released": [], "svg": []}
    for parts in (FEW, MANY):
        write_lives(folder / f"lives{parts}.csv", parts)
        job = {"for_each": "part", "dataset": {"path": f"lives{parts}.csv"}, "analyses": ["weibull"]}
        (folder / f"lives{parts}.yaml").write_text(json.dumps(job))

    def command(name, parts):
        if name != "svg":
            return *RUN, folder / f"lives{parts}.yaml", "--out", folder / "warm", "--force"
        return plain, folder / f"lives{parts}.csv", folder / "warm", name

    for _ in range(3):
        for name, found in seconds.items():
            few, many = (
                measured(folder, *command(name, parts), one_core=True, released=name == "released")[0]
                for parts in (FEW, MANY)
            )
            found.append((many - few) / (MANY - FEW))
    own, released, theirs = map(statistics.median, seconds.values())
    found = f"{theirs:.2f} s / {own:.2f} s = {theirs / own:.1f}; 0.2.0: {theirs / released:.1f}"
    return [("a warm report: the plain script / ours", found, "≥ 5", theirs >= 5 * own)]


def portfolio_lines(folder):
    """Each part has 25,000 of the units and about 500 claims. Fewer parts are chosen from the same files."""
    (folder := folder / "portfolio").mkdir()
    fleet = simulate(plain_world(UNITS, scale=205_000), 0)
    part = "P" + (pl.col("VIN").str.slice(-7).cast(int) % PARTS).cast(pl.String)
    tables = (
        table.drop("Supplier", "Market").with_columns(part=part) for table in (fleet.claims(), fleet.production())
    )
    dataset = fleet.write(folder, *tables)

    def run(parts, *options, released=False):
        where = {"where": {"part": [f"P{number}" for number in range(parts)]}} if parts < PARTS else {}
        job = {"as_of": str(AS_OF), "for_each": "part", "analyses": ["early_warning", "forecast"]}
        (folder / "job.yaml").write_text(json.dumps(job | {"dataset": dataset | where}))
        return measured(folder, *RUN, "job.yaml", "--out", "then" if released else "out", *options, released=released)

    # A shared machine's speed drifts, so each of the other long runs is next to ours with two workers.
    quarter, released = run(PARTS // 4, "--workers", 2), run(PARTS, "--workers", 2, released=True)
    whole, again = run(PARTS, "--workers", 2, "--force"), run(PARTS)[0]
    both, alone = whole[0], run(PARTS, "--workers", 1, "--force")[0]
    return [
        (
            "200 parts from 5 million units, with two workers: ours / 0.2.0",
            f"{both:.0f} s / {released[0]:.0f} s = {both / released[0]:.2f}",
            "≤ 1",
            both <= released[0],
        ),
        (
            "the same: one worker / two",
            f"{alone:.0f} s / {both:.0f} s = {alone / both:.2f}",
            "≥ 1.8",
            alone >= 1.8 * both,
        ),
        *(
            (
                f"peak memory of {what}, for 50 and 200 parts",
                f"{quarter[place]:,.0f} and {whole[place]:,.0f} MB; 0.2.0: {released[place]:,.0f}",
                "flat, within 20 %",
                whole[place] <= 1.2 * quarter[place],
            )
            for place, what in ((1, "all processes"), (2, "a worker"))
        ),
        (
            "the same, an unchanged second run",
            f"{again:.1f} s = {100 * again / whole[0]:.1f} %",
            "< 10 %",
            again < 0.1 * whole[0],
        ),
    ]
