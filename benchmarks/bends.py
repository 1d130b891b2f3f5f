"""False alarms and power of `mixture`, choices of `diagnosis`, and coverage of their bounds.

Usage: bends.py [SAMPLES [mixture | diagnosis]]

Exits with 1 if a target is missed: false alarms of 3 to 7 %, power of 90 % and 65 %, a true Weibull kept 90 %.
"""

import sys
from collections import Counter, defaultdict
from itertools import product

import numpy as np
from scipy import optimize, stats
from simulation import generator, in_parallel, print_header, print_row

from reportgen.analyses import failure_modes
from reportgen.analyses.diagnosis import analysis as diagnosis
from reportgen.analyses.shared.bend import MODELS, Bend
from reportgen.core.bends.family_bounds import family_bounds
from reportgen.core.life.life_data import LifeData
from reportgen.fleet.population import Lives

SAMPLES = int(sys.argv[1]) if sys.argv[1:] else 2000
REPLICATES = 399
"""A simulated test keeps its level with any number of replicates; the product uses more for a steadier p-value."""
T = 50_000


def weibull(shape, scale, threshold=0):
    return stats.weibull_min(shape, threshold, scale)


def first_of(one, other):
    return (
        lambda rng, n: np.minimum(one.rvs(n, random_state=rng), other.rvs(n, random_state=rng)),
        lambda t: 1 - one.sf(t) * other.sf(t),
    )


def blend(share, one, other=None):
    return (
        lambda rng, n: np.where(
            rng.random(n) < share, one.rvs(n, random_state=rng), other.rvs(n, random_state=rng) if other else np.inf
        ),
        lambda t: share * one.cdf(t) + (1 - share) * (other.cdf(t) if other else 0),
    )


TRUTHS = {
    "weibull": blend(1, weibull(2, T)),
    "threshold": blend(1, weibull(1.5, T, T / 2)),
    "limited_population": blend(0.3, weibull(1.5, T / 3)),
    "competing_risks": first_of(weibull(1, 2 * T), weibull(4, T)),
    "subpopulations": blend(0.3, weibull(3, T / 4), weibull(3, T)),
    "lognormal": blend(1, stats.lognorm(0.8, scale=T)),
}


def observe(rng, truth, units, how):
    life = TRUTHS[truth][0](rng, units)
    end = rng.uniform(0, 3 * T, units) if how == "randomly censored" else np.full(units, np.inf)
    if how == "rounded":
        life = np.maximum(np.round(life, -3), 1000)
    elif how == "rounded up":
        life = np.ceil(life / 1000) * 1000
    elif how == "40 % rounded to 5,000":
        life = np.where(rng.random(units) < 0.4, np.maximum(np.round(life / 5000), 1) * 5000, np.ceil(life))
    elif how == "counted at 12 inspections":
        cell = np.ceil(life / (T / 8))
        return LifeData.of((), np.full(np.sum(cell > 12), 1.5 * T), np.c_[cell - 1, cell][cell <= 12] * T / 8)
    elif how == "5 % failed":
        end = rng.uniform(0, 0.4 * T, units)
    return LifeData.of(life[life <= end], end[life > end])


def bend_of(data, rng):
    return Bend(data, 0.9, int(rng.integers(2**31)))


def false_alarms(case):
    """Among the samples with enough failures for a verdict. The verdict `mixed` is no more frequent than this."""
    units, how = case
    rng, alarms = generator("alarms", *case), []
    for _ in range(SAMPLES):
        data = observe(rng, "weibull", units * (20 if how == "5 % failed" else 1), how)
        if p_value := bend_of(data, rng).plotted.bend_p_value(REPLICATES):
            alarms.append(p_value <= 0.05)
    return float(np.mean(alarms))


def verdicts(case):
    rng, counts = generator("verdicts", *case), Counter()
    for _ in range(SAMPLES // 4):
        counts[bend_of(observe(rng, *case), rng).verdict] += 1
    return {name: count / counts.total() for name, count in counts.items()}


def choices(case):
    """Also the coverage of the true model's bounds on B10, whether or not that model was chosen."""
    truth, rng, counts, covered = case[0], generator("choices", *case), Counter(), []
    b10 = optimize.brentq(lambda time: TRUTHS[truth][1](time) - 0.1, 1, 10 * T)
    for _ in range(SAMPLES // (8 if truth == "weibull" else 20)):
        bend = bend_of(observe(rng, *case), rng)
        counts[diagnosis.recommend(diagnosis.supported_models(bend))] += 1
        if truth in MODELS[2:] and (found := bend.candidate(truth)):
            lower, upper = family_bounds(found.model, 0.9, [], [0.1]).life([0.1])[:, 0]
            covered.append(lower <= b10 <= upper)
    shares = {name: count / counts.total() for name, count in counts.items()}
    return shares | ({"B10 covered": float(np.mean(covered))} if covered else {})


def mode_coverage(case):
    """Mode 0 is random failure. The wear-out is shared among the others, so that their combination stays the same."""
    (units, count), rng, hits = case, generator("modes", *case), defaultdict(list)
    truths = [weibull(1, 2 * T), *[weibull(4, T * (count - 1) ** 0.25)] * (count - 1)]
    b10 = optimize.brentq(lambda time: TRUTHS["competing_risks"][1](time) - 0.1, 1, T)
    for _ in range(SAMPLES // 4):
        times = np.array([*(truth.rvs(units, random_state=rng) for truth in truths), rng.uniform(0, 3 * T, units)])
        end, cause = times.min(axis=0), times.argmin(axis=0)
        modes = {str(index): LifeData.of(end[cause == index]) for index in np.unique(cause[cause < count])}
        if min(np.sum(cause == 0), np.sum((cause > 0) & (cause < count))) < 2:
            continue
        dataset = Lives(LifeData.of(end[cause < count], end[cause == count]), modes=modes)
        result = failure_modes.run(dataset, failure_modes.FailureModesOptions(seed=int(rng.integers(2**31))))
        rest, (lower, upper) = result.modes["0"].without.b_life[0], result.modes["0"].bounds["shape"]
        hits["b of a mode"].append(lower <= 1 <= upper)
        hits["combined B10"].append(result.b_life[0].lower <= b10 <= result.b_life[0].upper)
        hits["B10 without a mode"].append(rest.lower <= weibull(4, T).ppf(0.1) <= rest.upper)
    return {name: float(np.mean(values)) for name, values in hits.items()}


def table(title, first_columns, columns, work, cases):
    print_header(title, *first_columns, *columns)
    results = {}
    for case, shares in in_parallel(work, cases):
        print_row(*case, *(shares.get(column, "") for column in columns))
        results[case] = shares
    return results


USUAL = ["complete", "randomly censored", "rounded"]
CASE = ["truth", "units", "sample"]
BENT = [(truth, 100, "complete") for truth in ("competing_risks", "subpopulations", "threshold", "lognormal")]


def mixture_meets_its_targets():
    hows = [*USUAL, "rounded up", "40 % rounded to 5,000", "counted at 12 inspections", "5 % failed"]
    alarms = dict(in_parallel(false_alarms, list(product([20, 50, 500], hows))))
    print_header("False alarms", "sample", 20, 50, 500)
    for how in hows:
        print_row(how, *(alarms[units, how] for units in (20, 50, 500)))
    columns = ["mixed", "threshold", "lognormal", "not_shown"]
    power = table("Verdicts", CASE, columns, verdicts, [*BENT, ("lognormal", 500, "complete")])
    level_holds = all(0.03 <= share <= 0.07 for (_, how), share in alarms.items() if how in USUAL)
    return level_holds and power[BENT[0]]["mixed"] >= 0.9 and power[BENT[1]]["mixed"] >= 0.65


def diagnosis_meets_its_target():
    columns = ["b of a mode", "combined B10", "B10 without a mode"]
    table("Failure modes", ["units", "modes"], columns, mode_coverage, [(20, 2), (100, 2), (100, 10)])
    cases = [("weibull", units, how) for units, how in product([20, 100], USUAL)]
    cases += [*BENT, ("limited_population", 300, "randomly censored")]
    chosen = table("Choices", CASE, [*MODELS, "B10 covered"], choices, cases)
    return all(shares["weibull"] >= 0.9 for case, shares in chosen.items() if case[0] == "weibull")


if __name__ == "__main__":
    parts = {"mixture": mixture_meets_its_targets, "diagnosis": diagnosis_meets_its_target}
    met = [parts[name]() for name in sys.argv[2:] or parts]
    sys.exit(not all(met))
