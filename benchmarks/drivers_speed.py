"""The time and memory of a `drivers` report on a million units with 20 columns, against their forecast report.

Usage: drivers_speed.py [FOLDER]

A folder keeps the simulated files for another run. Exits with 1 above twice the time, or above 2 GB.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import polars as pl
from simulation import print_header, print_row
from world import AS_OF, Mode, World
from world.attributes import with_columns


def with_ten_more(columns, units):
    rng = np.random.default_rng(2)
    more = {
        f"Option {size}": np.char.add("X", rng.integers(size, size=len(units)).astype(str)) for size in range(2, 10)
    }
    more |= {"Lot": (units.built - units.built.min()) // 4, "Pressure": rng.normal(5, 0.4, len(units)).round(3)}
    return columns.with_columns(**more)


def write(folder):
    world = World(units=1_000_000, modes=(Mode("km", 1.5, 0.012, 60_000),))
    chosen = (pl.col("Plant") == "Ulm") & (pl.col("Shift") == "night")
    found = with_columns(world, np.random.default_rng(1), [(chosen, 3)], with_ten_more)
    dataset = found.fleet.write(folder, found.fleet.claims().drop("Supplier", "Market"), found.production())
    for name in ("forecast", "drivers"):
        (folder / f"{name}.yaml").write_text(json.dumps({"as_of": str(AS_OF), "dataset": dataset, "analyses": [name]}))


def measured(job):
    """Seconds, and the peak memory in MB."""
    start, script = time.perf_counter(), f"import reportgen; reportgen.run({str(job)!r}, {str(job.parent / 'out')!r})"
    _, status, usage = os.wait4(subprocess.Popen([sys.executable, "-c", script]).pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main(folder):
    if not (folder / "drivers.yaml").exists():
        # A child would count the memory of the process that started it.
        with get_context("spawn").Pool(1) as pool:
            pool.apply(write, [folder])
    rounds = [[measured(folder / f"{name}.yaml") for name in ("forecast", "drivers")] for _ in range(2)]
    (forecast, _), (drivers, memory) = found = np.min(rounds, axis=0)
    print_header("A million units with 20 columns", "report", "seconds", "MB")
    for name, (seconds, peak) in zip(("forecast", "drivers"), found, strict=True):
        print_row(name, f"{seconds:.1f}", round(peak))
    print(json.loads((folder / "out/drivers.json").read_text())["analyses"]["drivers"]["findings"][0]["message"])
    return bool(drivers > 2 * forecast or memory > 2000)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        sys.exit(main(Path(sys.argv[1] if sys.argv[1:] else name)))
