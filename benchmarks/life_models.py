"""Late entry, life against stress and repairs, on simulated data. Usage: life_models.py [SAMPLES] [PART …]

The parts are entry, stress, limit, logs and claims. Exits with 1 if 90 % bounds leave 87 to 93 % from 20 failures on,
by more than the simulation's own error, where the model holds.
"""

import sys
import tempfile
from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
from simulation import generator, in_parallel, print_header, print_row
from world import AS_OF, Market, Mode, plain_world, simulate

from reportgen.analyses.repairs.estimates import Estimates
from reportgen.analyses.repairs.findings import PLAINLY
from reportgen.analyses.repairs.options import RepairsOptions
from reportgen.analyses.repairs.replacement import replacement_of
from reportgen.analyses.shared.line_fits import Fits, require_a_slope
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.mle import fit_mle
from reportgen.core.repairs.histories import Histories
from reportgen.core.stress.checks import endurance_limit, law_test, scatter_test
from reportgen.core.stress.profile import ProfileBounds
from reportgen.core.stress.regression import StressData, StressFit, score_of
from reportgen.datasets.kinds import load_dataset
from reportgen.fleet.kinds import population_of
from reportgen.fleet.repair_records import RepairRecords
from reportgen.job.model import Job

SAMPLES = int(sys.argv[1]) if sys.argv[1:] else 1000
SEED = "reported"
"""The corrections were chosen on other seeds."""


def holds(lower, upper, truth):
    return bool(lower <= truth <= upper)


# Late entry: shape 2.5, scale 40. A case is the units, their range of ages at entry, and the years watched.
ENTRIES = {
    "ages 0 to 35, 20 failures": (205, 0, 35, 6),
    "ages 0 to 35, 50 failures": (505, 0, 35, 6),
    "ages 0 to 35, 200 failures": (2000, 0, 35, 6),
    "no unit under 25, 20 failures": (150, 25, 45, 6),
    "no unit under 25, 100 failures": (730, 25, 45, 6),
    "a third from new, all fail, 20 failures": (22, -15, 30, 200),
}


def late_entry(rng, units, youngest, oldest, watched):
    life, start = 40 * rng.weibull(2.5, units), rng.uniform(youngest, oldest, units)
    life, start = life[life > start], start[life > start]
    failed, b10 = life <= start + watched, 40 * (-np.log(0.9)) ** 0.4
    data = LifeData.of(life[failed], start[~failed] + watched, entries=start[start > 0])
    require_a_slope(data)
    fits = Fits(data, LineOptions(type="weibull"))
    bounds, bend = fits.likelihood_ratio, fits.bend_p_value()
    ignoring = fit_mle(LifeData.of(life[failed], start[~failed] + watched))
    return {
        "failures": data.n_failures,
        "b": holds(*np.ravel(bounds.shape()), 2.5),
        "T": holds(*np.ravel(bounds.scale()), 40),
        "B10": holds(*np.ravel(bounds.life(0.1)), b10),
        "alarm: misfit": None if bend is None else bend <= PLAINLY,
        "B10 too high if entry is ignored": float(ignoring.life(0.1) / b10 - 1),
    }


# Life against stress: ln life = −3·x + 0.5·z, where x is 0 at the mildest level, 1 at the harshest and −0.5 in use.
THREE, FIVE = np.linspace(0, 1, 3)[:, None], np.linspace(0, 1, 5)[:, None]
SQUARE = np.array([[0, 0], [0, 1], [1, 0], [1, 1], [0.5, 0.5]])
STRESSES = {
    "Weibull, 3 levels of 7": {"levels": THREE, "each": 7},
    "lognormal, 5 levels of 4": {"levels": FIVE, "each": 4, "family": "lognormal"},
    "Weibull, 3 levels of 10": {"levels": THREE, "each": 10},
    "lognormal, 5 levels of 6, run-outs": {"levels": FIVE, "each": 6, "family": "lognormal", "stop": 0.8},
    "Weibull, 3 levels of 14, half intact": {"levels": THREE, "each": 14, "stop": 0.2},
    "Weibull, 5 levels of 40, 9 in 10 intact": {"levels": FIVE, "each": 40, "stop": 0.035},
    "Weibull, 3 levels of 40, run-outs": {"levels": THREE, "each": 40, "stop": 0.5},
    "Weibull, two stresses, 5 levels of 4": {"levels": SQUARE, "each": 4},
    "lognormal, 20 levels of 1": {"levels": np.linspace(0, 1, 20)[:, None], "each": 1, "family": "lognormal"},
    "Weibull, 3 levels of 8, inspected": {"levels": THREE, "each": 8, "inspected": True},
    "wrong: the line bends, 3 levels of 10": {"levels": THREE, "each": 10, "bend": 2},
    "wrong: the scatter doubles, 3 levels of 10": {"levels": THREE, "each": 10, "growth": 2},
}


def specimens(rng, levels, each, family="weibull", stop=np.inf, inspected=False, bend=0, growth=1, limit=None):
    level = np.repeat(np.arange(len(levels)), each)
    x, size = levels[level], level.size
    noise = np.log(rng.exponential(size=size)) if family == "weibull" else rng.normal(size=size)
    life = np.exp(-3 * x.sum(axis=1) + bend * x[:, 0] * (x[:, 0] - 1) + 0.5 * growth ** (0.5 - x[:, 0]) * noise)
    if limit is not None:
        life[x[:, 0] < rng.normal(limit, 0.12, size)] = np.inf
    start, end = np.minimum(life, stop), np.where(life <= stop, life, np.inf)
    if inspected:
        start = 2 ** np.floor(np.log2(life))
        end = 2 * start
    data = StressData(start, end, np.ones(size), np.zeros(size), np.column_stack([np.ones(size), x]))
    return StressFit.of(data, family), level


def life_stress(rng, **plan):
    fit, level = specimens(rng, **plan)
    bounds, unit, stresses = ProfileBounds(fit, 0.9), np.eye(fit.theta.size), plan["levels"].shape[1]
    in_use, score = np.append(1, [-0.5] * stresses), float(score_of(fit.likelihood.family, 0.1))
    median = float(score_of(fit.likelihood.family, 0.5))
    centre, sigma = 1.5 * stresses + 0.75 * plan.get("bend", 0), 0.5 * plan.get("growth", 1)
    scatter, law = scatter_test(fit, level), law_test(fit, level)
    return {
        "failures": fit.likelihood.data.failures,
        "scatter": bounds.allows(unit[-1], 1 / sigma),
        "slope": bounds.allows(unit[1] + 3 * unit[-1], 0),
        "B10 in use": bounds.allows(np.append(in_use, -(centre + sigma * score)), -score),
        "B50 in use": bounds.allows(np.append(in_use, -(centre + sigma * median)), -median),
        "alarm: scatter": scatter and scatter.p_value <= SIGNIFICANT,
        "alarm: law": law and law.p_value <= SIGNIFICANT,
    }


LIMITS = {
    "none; lognormal, 5 levels of 4": {"each": 4, "family": "lognormal", "stop": 0.8},
    "none; lognormal, 5 levels of 6": {"each": 6, "family": "lognormal", "stop": 1.2},
    "none; lognormal, 5 levels of 20": {"each": 20, "family": "lognormal", "stop": 0.8},
    "none; Weibull, 5 levels of 6": {"each": 6, "stop": 0.5},
    "at the lowest level; 5 levels of 4": {"each": 4, "family": "lognormal", "stop": 4, "limit": 0},
    "at the lowest level; 5 levels of 6": {"each": 6, "family": "lognormal", "stop": 4, "limit": 0},
    "at the second level; 5 levels of 6": {"each": 6, "family": "lognormal", "stop": 4, "limit": 0.25},
}


def limit(rng, **plan):
    fit, _ = specimens(rng, FIVE, **plan)
    return {"failures": fit.likelihood.data.failures, "hint given": endurance_limit(fit) is not None}


# Logs: a system has rate·t^shape repairs by the age t, times a factor of its own with this variance.
LOGS = {
    "10 systems, 20 repairs": {"systems": 10, "rate": 2.5},
    "40 systems, 20 repairs": {"systems": 40, "rate": 0.63},
    "5 systems, 50 repairs": {"systems": 5, "rate": 12.5},
    "10 systems that differ, 20 repairs": {"systems": 10, "rate": 2.5, "variance": 0.5},
    "40 systems that differ, 20 repairs": {"systems": 40, "rate": 0.63, "variance": 1},
    "15 systems that differ, 100 repairs": {"systems": 15, "rate": 8.3, "variance": 0.5},
    "60 systems that differ, 200 repairs, β = 2": {"systems": 60, "rate": 5, "variance": 1, "shape": 2},
    "20 systems that differ, late entry, 60 repairs": {"systems": 20, "rate": 4.6, "variance": 0.5, "late": 0.5},
    "1 system, 25 repairs": {"systems": 1, "rate": 25},
}


def log(rng, systems, rate, variance=0, shape=1, late=0):
    factor = rng.gamma(1 / variance, variance, systems) if variance else np.ones(systems)
    end = np.append(1, rng.uniform(0.6, 1, systems - 1))
    entry = rng.uniform(0, late, systems) * (np.arange(systems) % 2)
    system = np.repeat(np.arange(systems), rng.poisson(rate * factor * (end**shape - entry**shape)))
    age = rng.uniform(entry[system] ** shape, end[system] ** shape) ** (1 / shape)
    cost = rng.lognormal(-0.125, 0.5, age.size)
    histories = Histories(system, age, cost, entry, end, np.ones(systems), np.zeros(systems, dtype=bool))
    options = RepairsOptions(at=(0.8, 1.3), horizon=0.3)
    estimates = Estimates.of(RepairRecords(histories, systems, 1.0), options)
    if not (trend := estimates.trend):
        raise NotEstimableError("no_trend", "")
    within, beyond, expected = estimates.by(0.8), estimates.by(1.3), estimates.expected(0.3)
    to_come = rng.poisson(rate * factor @ ((end + 0.3) ** shape - end**shape))
    return {
        "failures": age.size,
        "mean": holds(within.lower, within.upper, rate * 0.8**shape),
        "cost": holds(within.cost_lower, within.cost_upper, rate * 0.8**shape),
        "mean, extrapolated": holds(beyond.lower, beyond.upper, rate * 1.3**shape),
        "β": holds(trend.lower, trend.upper, shape),
        "repairs to come": holds(expected.lower, expected.upper, to_come),
        "alarm: trend": trend.verdict != "not_shown" if shape == 1 else None,
        "alarm: misfit": None if trend.misfit_p_value is None else trend.misfit_p_value <= PLAINLY,
    }


# Claims: 4,000 vehicles of benchmarks/world. A part put in at a repair is like the first one unless the case says so.
BY_AGE, BY_DISTANCE = (Mode("age", 1.2, 0.15, 36),), (Mode("km", 1.2, 0.2, 60_000),)
WEAR = (Mode("km", 2, 0.25, 60_000),)
UNLIMITED = (Market(km=np.inf),)
CLAIMS = {
    "by age": {"modes": BY_AGE, "markets": UNLIMITED},
    "by distance, limit 60,000 km": {"modes": BY_DISTANCE, "markets": (Market(km=60_000),)},
    "wear by distance": {"modes": WEAR, "markets": UNLIMITED},
    "poor spares": {"modes": BY_AGE, "markets": UNLIMITED, "poor_spares": 0.15},
    "wrong: wear by distance, limit 30,000 km": {"modes": WEAR, "markets": (Market(km=30_000),)},
}
_TRUTH = {}


def true_repairs_by(world, months):
    """Counted in a fleet 100 times as large, with no limit on distance, whose whole future is known."""
    fleet = simulate(replace(world, units=100 * world.units, markets=UNLIMITED), generator("truth"))
    return (fleet.repairs["age"] <= months).sum() / len(fleet.units)


def claims(rng, **facts):
    world = plain_world(4000, **facts)
    if (name := repr(facts)) not in _TRUTH:
        _TRUTH[name] = true_repairs_by(world, 24)
    with tempfile.TemporaryDirectory() as folder:
        dataset = simulate(world, rng).write(Path(folder))
        job = Job.model_validate({"dataset": dataset, "as_of": str(AS_OF), "analyses": ["repairs"]})
        records = population_of(load_dataset(job.dataset, Path(folder), job.as_of, job.needs())).repair_records()
    found = Estimates.of(records, RepairsOptions()).by(24)
    replaced = replacement_of(records.replaced, 0.9)
    return {
        "failures": records.histories.age.size,
        "mean by 24 months": holds(found.lower, found.upper, _TRUTH[name]),
        "its bias": found.mean / _TRUTH[name] - 1,
        "said: sooner": bool(replaced and replaced.verdict == "sooner"),
        "said: later": bool(replaced and replaced.verdict == "later"),
    }


PARTS = {
    "entry": (lambda rng, case: late_entry(rng, *case), ENTRIES, 1),
    "stress": (lambda rng, case: life_stress(rng, **case), STRESSES, 1),
    "limit": (lambda rng, case: limit(rng, **case), LIMITS, 0.25),
    "logs": (lambda rng, case: log(rng, **case), LOGS, 1),
    "claims": (lambda rng, case: claims(rng, **case), CLAIMS, 0.05),
}
"""Each has its trial, its cases, and its share of the samples."""
_NO_COVERAGE = ("failures", "alarm", "said", "hint", "its bias", "B10 too high")


def measured(task):
    """The mean of each quantity, over the samples that have it."""
    (trial, cases, share), rng, values = PARTS[task[0]], generator(SEED, *task), defaultdict(list)
    for _ in range(round(SAMPLES * share)):
        with suppress(NotEstimableError):
            for name, value in trial(rng, cases[task[1]]).items():
                values[name] += [] if value is None else [value]
    means = {name: float(np.mean(own)) if len(own) > 0.2 * SAMPLES * share else "" for name, own in values.items()}
    return means | {"failures": round(means["failures"])}


def main(run=in_parallel):
    misses = []
    for part in sys.argv[2:] or PARTS:
        _, cases, share = PARTS[part]
        error = 2 * np.sqrt(0.09 / (SAMPLES * share))
        for place, ((_, case), found) in enumerate(run(measured, [(part, case) for case in cases])):
            if not place:
                print_header(f"{part}, in % of {round(SAMPLES * share)} samples", "case", *found)
            print_row(case, *found.values())
            covered = {name: value for name, value in found.items() if not name.startswith(_NO_COVERAGE)}
            if not case.startswith("wrong"):
                misses += [f"{case}: {name}" for name, value in covered.items() if abs(value - 0.9) > 0.03 + error]
    print("\nOutside 87 to 93 %:", *misses or ["none"], sep="\n")
    return bool(misses)


if __name__ == "__main__":
    sys.exit(main())
