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
from world import AS_OF, plain_world, simulate

RUN = ("-m", "reportgen", "run")
FEW, MANY = 4, 34
PARTS, UNITS = 200, 5_000_000


def measured(*arguments, one_core=False):
    """Wall time in seconds, and the peak memory in MB of the process with its workers, and of its largest worker."""
    pin = (lambda: os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})) if one_core else None
    start, together, worker = time.perf_counter(), 0, 0
    process = psutil.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, preexec_fn=pin)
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
    plain, seconds = Path(__file__).with_name("plain_report.py"), {"own": [], "svg": [], "png": []}
    for parts in (FEW, MANY):
        write_lives(folder / f"lives{parts}.csv", parts)
        job = {"for_each": "part", "dataset": {"path": f"lives{parts}.csv"}, "analyses": ["weibull"]}
        (folder / f"lives{parts}.yaml").write_text(json.dumps(job))

    def command(name, parts):
        if name == "own":
            return *RUN, folder / f"lives{parts}.yaml", "--out", folder / "warm", "--force"
        return plain, folder / f"lives{parts}.csv", folder / "warm", name

    for _ in range(3):
        for name, found in seconds.items():
            few, many = (measured(*command(name, parts), one_core=True)[0] for parts in (FEW, MANY))
            found.append((many - few) / (MANY - FEW))
    own = statistics.median(seconds.pop("own"))
    return [
        (
            f"a warm report: the plain script with {name} figures / ours",
            f"{one:.2f} s / {own:.2f} s = {one / own:.1f}",
            "≥ 3",
            one >= 3 * own,
        )
        for name, one in zip(seconds, map(statistics.median, seconds.values()), strict=True)
    ]


def portfolio_lines(folder):
    """Each part has 25,000 of the units and about 500 claims. Fewer parts are chosen from the same files."""
    (folder := folder / "portfolio").mkdir()
    fleet = simulate(plain_world(UNITS, scale=205_000), 0)
    part = "P" + (pl.col("VIN").str.slice(-7).cast(int) % PARTS).cast(pl.String)
    tables = (
        table.drop("Supplier", "Market").with_columns(part=part) for table in (fleet.claims(), fleet.production())
    )
    dataset = fleet.write(folder, *tables)

    def run(parts, *options):
        where = {"where": {"part": [f"P{number}" for number in range(parts)]}} if parts < PARTS else {}
        job = {"as_of": str(AS_OF), "for_each": "part", "analyses": ["early_warning", "forecast"]}
        (folder / "job.yaml").write_text(json.dumps(job | {"dataset": dataset | where}))
        return measured(*RUN, folder / "job.yaml", "--out", folder / "out", *options)

    quarter, half, whole = (run(parts, "--workers", 2, "--force") for parts in (PARTS // 4, PARTS // 2, PARTS))
    again, alone = run(PARTS)[0], run(PARTS, "--workers", 1, "--force")[0]
    # A shared machine's speed drifts, so the run with one worker lies between two runs with two.
    both = (whole[0] + run(PARTS, "--workers", 2, "--force")[0]) / 2
    early, late = (half[0] - quarter[0]) / (PARTS / 4), (whole[0] - half[0]) / (PARTS / 2)
    return [
        (
            "200 parts from 5 million units: one worker / two",
            f"{alone:.0f} s / {both:.0f} s = {alone / both:.2f}",
            "≥ 1.7",
            alone >= 1.7 * both,
        ),
        (
            "the same, time for 50, 100 and 200 parts",
            f"{quarter[0]:.0f}, {half[0]:.0f} and {whole[0]:.0f} s: {early:.2f} and {late:.2f} s a further part",
            "linear, within 25 %",
            late <= 1.25 * early,
        ),
        *(
            (
                f"the same, peak memory of {what}",
                ", ".join(f"{one[place]:,.0f}" for one in (quarter, half, whole)) + " MB",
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
