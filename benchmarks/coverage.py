"""How often 90 % bounds hold the true value, on simulated samples. Usage: coverage.py [SAMPLES]

Exits with 1 if the default bounds leave 87 to 93 % from 20 failures on.
"""

import sys
from collections import defaultdict
from contextlib import suppress
from itertools import product

import numpy as np
from scipy.special import gamma
from simulation import generator, in_parallel, print_header, print_row, sample

from reportgen.analyses.shared.assumed_shape import doubts_about
from reportgen.analyses.shared.line_fits import Fits, require_a_slope
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.known_shape import weibayes_lower_bound
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.ranks import beta_binomial_bounds
from reportgen.core.life.threshold import threshold_p_value

SAMPLES = int(sys.argv[1]) if sys.argv[1:] else 10_000
CENSORING = ["complete", "stopped at a failure", "stopped at a time", "random"]
SHAPE, SCALE = 2.0, 1000.0
B10 = SCALE * (-np.log(0.9)) ** (1 / SHAPE)


def draw(rng, size):
    return SCALE * rng.weibull(SHAPE, size)


def share_failed(time):
    return 1 - np.exp(-((time / SCALE) ** SHAPE))


def holds(limits, truth):
    lower, upper = np.ravel(limits)
    return lower <= truth <= upper


def fits_of(data, rng, **options):
    return Fits(data, LineOptions(type="weibull", seed=int(rng.integers(2**31)), **options))


def two_parameters(case):
    rng, hits = generator(*case), defaultdict(list)
    for run in range(SAMPLES):
        data = sample(rng, *case, draw, share_failed)
        hits["WeiBayes"].append(weibayes_lower_bound(data, SHAPE, 0.9) <= SCALE)
        try:
            require_a_slope(data)
        except NotEstimableError:
            continue
        fits = fits_of(data, rng)
        methods = {"default": fits.likelihood_ratio, "Fisher": fits.fisher}
        if case[0] < 20 and run % 5 == 0:
            methods["widened"] = (fits.small_sample() or fits.by_likelihood()).bounds
        if run % 5 == 0:
            methods["pivotal"] = fits.by_regression("y_on_x").bounds
        for name, bounds in methods.items():
            hits[f"{name} b"].append(holds(bounds.shape(), SHAPE))
            hits[f"{name} B10"].append(holds(bounds.life([0.1]), B10))
        hits["T"].append(holds(fits.likelihood_ratio.scale(), SCALE))
        hits["mean"].append(holds(fits.likelihood_ratio.mean_life(), SCALE * gamma(1 + 1 / SHAPE)))
        if run % 5:
            continue
        hits["fixed b"].append(holds(fits_of(data, rng, shape=SHAPE).likelihood_ratio.scale(), SCALE))
        hits["b rejected"].append(bool(doubts_about(SHAPE, data)))
        middle = fits.ranks.time.size // 2
        limits = beta_binomial_bounds(fits.ranks.rank[[middle]], data.n_units, 0.9)
        hits["point"].append(holds(limits, share_failed(fits.ranks.time[middle])))
    return {name: float(np.mean(values)) for name, values in hits.items()}


def inspected(case):
    """Six inspections, by the last of which 60 % have failed."""
    rng, hits = generator("inspected", *case), []
    edges = np.linspace(0, SCALE * (-np.log(0.4)) ** (1 / SHAPE), 7)
    for _ in range(SAMPLES // 5):
        life = draw(rng, round(case[0] / 0.6))
        found = np.searchsorted(edges, life[life <= edges[-1]])
        data = LifeData.of(
            (), np.full(life.size - found.size, edges[-1]), np.column_stack([edges[found - 1], edges[found]])
        )
        try:
            require_a_slope(data)
            bounds = fits_of(data, rng).likelihood_ratio
        except NotEstimableError:
            continue
        hits.append([holds(bounds.shape(), SHAPE), holds(bounds.life([0.1]), B10)])
    return np.mean(hits, axis=0).tolist()


def three_parameters(case):
    failures, censoring, shape = case
    rng, hits, t0 = generator(*case), defaultdict(list), SCALE
    b10 = t0 + SCALE * (-np.log(0.9)) ** (1 / shape)

    def failed(time, start):
        return 1 - np.exp(-((np.maximum(time - start, 0) / SCALE) ** shape))

    for _ in range(SAMPLES // 20):
        for start, name in ((0, "false alarms"), (t0, "power")):
            data = sample(
                rng,
                failures,
                censoring,
                lambda rng, n, t=start: t + SCALE * rng.weibull(shape, n),
                lambda time, t=start: failed(time, t),
            )
            fits = fits_of(data, rng, threshold=True)
            hits[name].append(threshold_p_value(fits.data, fits.ranks, fits.samples) <= 0.05)
        methods = {"pivotal": fits.by_regression("y_on_x").bounds}
        with suppress(NotEstimableError):
            methods["likelihood"] = fits.likelihood_ratio
        hits["has MLE"].append("likelihood" in methods)
        for name, bounds in methods.items():
            hits[f"{name} t0"].append(holds(bounds.threshold(), t0))
            hits[f"{name} b"].append(holds(bounds.shape(), shape))
            hits[f"{name} B10"].append(holds(bounds.life([0.1]), b10))
    return {name: float(np.mean(values)) for name, values in hits.items()}


def table(title, first_columns, columns, results):
    print_header(title, *first_columns, *columns)
    for case, shares in results:
        print_row(*map(str, case), *(shares.get(column, "") for column in columns))


if __name__ == "__main__":
    results = list(in_parallel(two_parameters, list(product([5, 20, 100], CENSORING))))
    main = [f"{method} {of}" for method in ("default", "widened", "Fisher", "pivotal") for of in ("b", "B10")]
    table("Bounds on b and B10", ["failures", "censoring"], main, results)
    table(
        "Other bounds", ["failures", "censoring"], ["T", "mean", "fixed b", "WeiBayes", "point", "b rejected"], results
    )
    print_header("Inspection intervals", "failures", "default b", "default B10")
    for case, shares in in_parallel(inspected, [(5,), (20,), (100,)]):
        print_row(*case, *shares)
    columns = [f"{method} {of}" for method in ("likelihood", "pivotal") for of in ("t0", "b", "B10")]
    cases = list(product([20, 100], ["complete", "random"], [1.5, 3.0]))
    columns = ["false alarms", "power", "has MLE", *columns]
    table("Failure-free time", ["failures", "censoring", "b"], columns, in_parallel(three_parameters, cases))
    defaults = [shares[key] for case, shares in results if case[0] >= 20 for key in ("default b", "default B10")]
    sys.exit(not all(0.87 <= share <= 0.93 for share in defaults))
