"""Speed against release 0.2.0, the peers and our own imports, all in one run. Exits with 1 if a target is missed."""

import json
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from functools import partial
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import polars as pl
from batch_speed import portfolio_lines, warm_lines
from released import environment
from world import AS_OF, plain_world, simulate

IMPORTS = (
    "import babel.dates, babel.numbers, fastexcel, jinja2, matplotlib.backends.backend_svg, matplotlib.figure, "
    "numpy, polars, pydantic, scipy.optimize, scipy.special, typer, weasyprint, yaml; pydantic.BaseModel"
)
# A child's peak memory includes that of the process that started it, so a small one does that.
TIMER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def simulated(rows):
    """Shape 2, scale 1,000, half of the units censored at random; all times differ."""
    rng = np.random.default_rng(rows)
    life, end = 1000 * rng.weibull(2, rows), rng.uniform(0, 1750, rows)
    return np.minimum(life, end), life <= end


def median_seconds(work, repeats):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def fitting(rows, repeats):
    import surpyval
    from reliability.Fitters import Fit_Weibull_2P

    from reportgen import fit_weibull

    times, failed = simulated(rows)
    failures, intact, flags = times[failed], times[~failed], (~failed).astype(int)
    quiet = {"show_probability_plot": False, "print_results": False}
    fitters = {
        "reportgen": lambda: fit_weibull(failures, intact).shape,
        "SurPyval": lambda: surpyval.Weibull.fit(x=times, c=flags).params[1],
        "reliability": lambda: Fit_Weibull_2P(failures=failures, right_censored=intact, **quiet).beta,
    }
    shapes = [fit() for fit in fitters.values()]
    assert np.allclose(shapes, shapes[0], rtol=1e-3), shapes
    return {name: median_seconds(fit, repeats) for name, fit in fitters.items()}


def process(folder, *arguments, released=False):
    """Wall time in seconds and peak memory in MB."""
    command = [sys.executable, "-S", "-c", TIMER, sys.executable, *map(str, arguments)]
    place = {"cwd": folder, "env": environment(folder, released=released)}
    seconds, peak = map(float, subprocess.check_output(command, **place).split())
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)


def reports(folder):
    commands = {"imports": ("-c", IMPORTS)}
    for rows in (200, 1_000_000):
        with (folder / f"{rows}.csv").open("w") as file:
            file.write("time,status\n")
            file.writelines(f"{t:.5f},{'failed' if f else 'intact'}\n" for t, f in zip(*simulated(rows), strict=True))
        (folder / f"{rows}.yaml").write_text(f"dataset: {{path: {rows}.csv}}\nanalyses: [weibull]\n")
        commands[rows] = ("-m", "reportgen", "run", folder / f"{rows}.yaml", "--out", folder, "--force")
    commands = {"released": commands[200]} | commands
    rounds = [
        {name: process(folder, *command, released=name == "released") for name, command in commands.items()}
        for _ in range(8)
    ][1:]
    seconds = {name: statistics.median(one[name][0] for one in rounds) for name in commands}
    return seconds, max(one[1_000_000][1] for one in rounds), (folder / "1000000.pdf").stat().st_size / 1e6


def field_reports(folder):
    """Each in a process of its own. polars is timed without its import, and parses the dates."""
    commands, polars = {}, []
    for units in (20_000, 500_000, 5_000_000):
        fleet, own = simulate(plain_world(units, scale=205_000), 0), folder / str(units)
        claims, built = fleet.claims(), fleet.production().sample(fraction=1, shuffle=True, seed=0)
        analyses = ["isochrones", "b_chart", {"type": "prognosis", "at": [60_000]}]
        job = {"as_of": str(AS_OF), "dataset": fleet.write(own, claims, built), "analyses": analyses}
        (own / "job.yaml").write_text(json.dumps(job))
        commands[units] = ("-m", "reportgen", "run", own / "job.yaml", "--out", own, "--force")

    def read_and_join():
        tables = [pl.read_csv(own / name, try_parse_dates=True) for name in ("production.csv", "claims.csv")]
        return tables[0].join(tables[1], on="VIN", how="left")

    rounds, then = [], []
    for _ in range(4):
        rounds.append({units: process(folder, *command) for units, command in commands.items()})
        then.append([process(folder, *commands[units], released=True) for units in (20_000, 5_000_000)])
        polars.append(median_seconds(read_and_join, 1))
    small, tenth, large = (statistics.median(one[units][0] for one in rounds[1:]) for units in commands)
    memory, reading = max(one[5_000_000][1] for one in rounds), statistics.median(polars[1:])
    (small_then, _), (large_then, memory_then) = np.median(then[1:], axis=0)
    return [
        (
            f"5 million units and {claims.height:,} claims, less a small report / polars reading and joining them",
            f"({large:.2f} s − {small:.2f} s) / {reading:.2f} s = {(large - small) / reading:.1f}"
            f"; 0.2.0: {(large_then - small_then) / reading:.1f}",
            "≤ 2.5",
            large - small <= 2.5 * reading,
        ),
        ("the same, peak memory", f"{memory:,.0f} MB; 0.2.0: {memory_then:,.0f}", "< 1,000 MB", memory < 1000),
        (
            "the same / a tenth of it",
            f"{large:.2f} s / {tenth:.2f} s = {large / tenth:.1f}",
            "≤ 12",
            large <= 12 * tenth,
        ),
    ]


def mixture_seconds():
    """Each sample bends to the right, the slowest case: a failure-free time and three mixtures are fitted too."""
    from reportgen.analyses import mixture
    from reportgen.core.life.life_data import LifeData
    from reportgen.fleet.population import Lives

    rng = np.random.default_rng(0)
    life, end = 20_000 + 50_000 * rng.weibull(1.5, 10**6), rng.uniform(0, 26_700, 10**6)
    failed, few = life <= end, life[:500]
    samples = {
        "500 failures": LifeData.of(few),
        "500 failures, rounded": LifeData.of(np.round(few, -3)),
        f"{failed.sum():,} failures alone": LifeData.of(life[failed]),
        f"{failed.sum():,} failures among a million units": LifeData.of(life[failed], end[~failed]),
    }
    return {
        name: median_seconds(partial(mixture.run, Lives(data), mixture.MixtureOptions()), 3)
        for name, data in samples.items()
    }


def main():
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as folder:
        seconds, memory, size = reports(Path(folder))
        with get_context("spawn").Pool(1) as pool:
            field = pool.apply(field_reports, [Path(folder)])
            field += pool.apply(warm_lines, [Path(folder)]) + pool.apply(portfolio_lines, [Path(folder)])
    small, large = seconds[200] / seconds["imports"], seconds[1_000_000] / seconds[200]
    lines = [
        (
            "200-row report / importing its libraries",
            f"{seconds[200]:.2f} s / {seconds['imports']:.2f} s = {small:.2f}"
            f"; 0.2.0: {seconds['released'] / seconds['imports']:.2f}",
            "≤ 1.5",
            small <= 1.5,
        ),
        (
            "million-row report / 200-row report",
            f"{seconds[1_000_000]:.2f} s / {seconds[200]:.2f} s = {large:.2f}",
            "≤ 2",
            large <= 2,
        ),
        ("million-row report, peak memory", f"{memory:.0f} MB", "< 1,000 MB", memory < 1000),
        ("million-row report, PDF", f"{size:.2f} MB", "< 1 MB", size < 1),
    ]
    lines += field
    for name, taken in mixture_seconds().items():
        ratio = taken / seconds["imports"]
        lines.append((f"`mixture`, {name} / importing", f"{taken:.2f} s = {ratio:.2f}", "≤ 1", ratio <= 1))
    for rows, repeats, target in ((200, 51, 50), (1_000_000, 3, 10)):
        times = fitting(rows, repeats)
        own = times.pop("reportgen")
        for peer, theirs in times.items():
            measured = f"{1000 * theirs:,.1f} ms / {1000 * own:,.2f} ms = {theirs / own:.0f}"
            lines.append((f"{peer} / `fit_weibull`, {rows:,} rows", measured, f"≥ {target}", theirs / own >= target))
    print("| what | measured | target |\n| --- | --- | --- |")
    for what, measured, target, met in lines:
        print(f"| {what} | {measured} | {target}{'' if met else ' MISSED'} |")
    return not all(met for *_, met in lines)


if __name__ == "__main__":
    sys.exit(main())
