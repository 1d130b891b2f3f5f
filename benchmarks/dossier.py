"""False alarms, power and coverage of `compare`, and the coverage of `cost_share`.

Usage: python benchmarks/dossier.py [life] [claims] [costs]
"""

import math
import sys
import tempfile
from datetime import date
from itertools import combinations, product
from pathlib import Path

import numpy as np
from scipy.special import ndtr
from scipy.stats import multinomial
from simulation import generator, in_parallel, print_header, print_row
from world import AS_OF, Change, Market, plain_world, simulate

from reportgen.analyses.compare import analysis as compare
from reportgen.analyses.compare.options import CompareOptions
from reportgen.analyses.cost_share.factors import factors_of
from reportgen.analyses.cost_share.statement import Costs
from reportgen.core.error_rates import holm
from reportgen.core.groups.samples import Sample
from reportgen.core.groups.technical_factor import Tally
from reportgen.core.groups.two_groups import TwoGroups
from reportgen.core.groups.weighted_factor import WeightedShare
from reportgen.core.life.life_data import LifeData
from reportgen.datasets.base import ChargedClaims
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.findings import FindingWord
from reportgen.datasets.kinds import load_dataset
from reportgen.fleet.kinds import population_of

SAMPLES, FLEETS = 2000, 200
LIVES = {
    "weibull": (lambda rng, n: rng.weibull(2, n), lambda time: -np.expm1(-(time**2))),
    "lognormal": (lambda rng, n: rng.lognormal(0, 0.7, n), lambda time: ndtr(np.log(time) / 0.7)),
}
# The law of life, then for each group its expected failures and the age that its oldest unit has reached.
LIFE_CASES = {
    "4 times as old; 100 and 20 failures": ("weibull", (100, 0.8), (20, 0.2)),
    "4 times as old; 30 and 8 failures": ("weibull", (30, 0.8), (8, 0.2)),
    "6 times as old; 300 and 10 failures": ("weibull", (300, 1.2), (10, 0.2)),
    "10 times as old; 200 and 30 failures": ("weibull", (200, 1), (30, 0.1)),
    "10 times as old; 50 and 4 failures": ("weibull", (50, 1), (4, 0.1)),
    "4 times as old, lognormal; 100 and 20": ("lognormal", (100, 1.6), (20, 0.4)),
    "4 times as old, lognormal; 300 and 60": ("lognormal", (300, 1.6), (60, 0.4)),
    "all failed; 6 and 6": ("weibull", (6, 1e9), (6, 1e9)),
    "all failed; 20 and 20": ("weibull", (20, 1e9), (20, 1e9)),
    "five groups, up to 5 times as old; 25 each": ("weibull", *((25, age) for age in (1, 0.8, 0.6, 0.4, 0.2))),
}
CLAIM_CASES = {
    "before and after; units listed": {},
    "before and after; monthly volumes, by distance": {"per_unit": False, "basis": "km"},
    "before and after; months spread by 25 %": {"spread": 0.25},
    "an old and a new supplier; monthly volumes": {"per_unit": False, "by": True},
}


def group(rng, law, failures, oldest, factor=1.0):
    """Ages are even from 0 to `oldest`. `factor` multiplies life, and leaves the number of units as it is."""
    draw, share = LIVES[law]
    units = round(failures / share(oldest * (np.arange(500) + 0.5) / 500).mean())
    life, age = factor * draw(rng, units), np.ceil(rng.uniform(0, 200, units)) * oldest / 200
    return Sample(LifeData.of(life[life <= age], age[life > age]))


def life_case(name):
    rng, (law, *groups) = generator(name), LIFE_CASES[name]

    def pairs(factor):
        samples = [group(rng, law, *one) for one in groups[:-1]] + [group(rng, law, *groups[-1], factor)]
        return [pair for one, other in combinations(samples, 2) if (pair := TwoGroups.of(other, one)).is_possible]

    def differ(some):
        return min(holm([pair.p_value for pair in some])) <= 0.05

    equal, halved = [pairs(1) for _ in range(SAMPLES)], [pairs(0.5) for _ in range(SAMPLES // 4)]
    figures = [np.mean(list(map(differ, equal))), np.mean(list(map(differ, halved)))]
    if groups[2:]:
        return [*figures, "", ""]
    bounds = np.array([some[0].ratio_bounds(0.9) for some in equal[: SAMPLES // 2]])
    shorter = float(np.median([some[0].detectable(0.05)[0] for some in equal[:200]]))
    found = np.mean([differ(pairs(shorter)) for _ in range(SAMPLES // 4)])
    return [*figures, np.mean((bounds[:, 0] <= 1) & (bounds[:, 1] >= 1)), found]


def own_shapes(failures):
    """Whether the bounds hold the ratio of B10 where the shapes are 1 and 3."""
    rng, held = generator("own shapes", failures), []
    for _ in range(SAMPLES // 4):
        one, other = (Sample(LifeData.of(rng.weibull(shape, failures))) for shape in (1, 3))
        _, lower, upper, _ = TwoGroups(one, other).ratio_at_own_shapes(0.1, 0.9)
        held.append(lower <= (-math.log(0.9)) ** (1 - 1 / 3) <= upper)
    return np.mean(held)


def claims_case(task):
    """The last 14 of 36 production months are the young group."""
    name, factor, _ = task
    case, rng = CLAIM_CASES[name], generator(*task)
    is_by_maker = case.get("by", False)
    world = plain_world(
        40_000,
        scale=190_000,
        scatter=case.get("spread", 0),
        volumes_only=is_by_maker or not case.get("per_unit", True),
        # The old supplier still delivers a third of the late months.
        markets=(Market(median_km=1300, supplier_b=2 / 3),),
        b_since_ago=13,
        changes=(Change(13, 0, factor**-2, only_from_b=is_by_maker),),
    )
    options = CompareOptions(basis=case.get("basis"), before_after=date(2025, 10, 1))
    options = CompareOptions(by="Supplier", reference="A") if is_by_maker else options
    with tempfile.TemporaryDirectory() as name:
        spec = ClaimsSpec.model_validate(simulate(world, rng).write(Path(name)))
        population = population_of(load_dataset(spec, Path(name), AS_OF, options.needs()))
    result = compare.run(population, options)
    [found] = result.comparisons
    return result.different, found.lower <= factor <= found.upper, *(one.failures for one in result.groups.values())


def lowest_coverage(case):
    """Exactly, by going through every outcome: the lowest chance that the 90 % bounds hold, over a grid of truths."""
    parts, ntf_share = case
    outcomes = np.array([(one, two, parts - one - two) for one in range(parts + 1) for two in range(parts + 1 - one)])
    lower, upper = np.transpose([Tally(*outcome).bounds(ntf_share, 0.9) for outcome in outcomes])
    truths = [(one, two, 1 - one - two) for one in np.arange(0.01, 1, 0.02) for two in np.arange(0.005, 1 - one, 0.02)]
    held = [
        multinomial.pmf(outcomes, parts, truth) @ ((lower <= factor) & (factor <= upper))
        for truth in truths
        for factor in [truth[0] + ntf_share * truth[1]]
    ]
    return min(held), float(np.mean(held))


def total_coverage(case):
    """Of the supplier's costs in all, given a forecast whose own bounds hold."""
    (parts, error), rng, held = case, generator(case), []
    for _ in range(SAMPLES):
        fault, to_come = rng.binomial(parts, 0.45), 2e5 * rng.lognormal(0, error)
        costs = Costs(10**7, (), 2 * 10**7, tuple(2e5 * np.exp(1.645 * error * np.array([-1, 1]))))
        lower, upper = costs.bounds(fault / parts, Tally(fault, 0, parts - fault).bounds(0, 0.9))[2]
        held.append(lower <= 0.45 * (1e5 + to_come) <= upper)
    return np.mean(held)


def weighted_coverage(case):
    """Of the factor by cost, where the supplier's claims cost `ratio` times the others."""
    (parts, sigma, ratio), rng, held = case, generator("weighted", case), []
    for _ in range(SAMPLES):
        verdicts = 2 * (rng.random(parts) > 0.5)
        costs = rng.lognormal(0, sigma, parts) * np.where(verdicts, 1, ratio)
        lower, upper = WeightedShare.of(verdicts, costs, 0).bounds(0, 0.9)
        held.append(lower <= ratio / (1 + ratio) <= upper)
    return np.mean(held)


def life():
    print_header(
        "compare, life data (%)", "groups", "false alarms", "power, halved B10", "ratio covered", "detectable found"
    )
    for name, figures in in_parallel(life_case, list(LIFE_CASES)):
        print_row(name, *figures)
    for failures, held in in_parallel(own_shapes, [10, 50]):
        print_row(f"shapes 1 and 3; {failures} and {failures}", "", "", held, "")


def claims():
    print_header("compare, claims (%)", "groups", "claims", "false alarms", "ratio covered", "power, halved B10")
    for name in CLAIM_CASES:
        equal, halved = (
            np.array([found for _, found in in_parallel(claims_case, [(name, factor, one) for one in range(count)])])
            for factor, count in ((1.0, FLEETS), (0.5, FLEETS // 10))
        )
        counts = " and ".join(f"{count:.0f}" for count in sorted(equal[:, 2:].mean(axis=0), reverse=True))
        print_row(name, counts, *equal[:, :2].mean(axis=0), halved[:, 0].mean())


def shift_found(case):
    """The supplier is at fault for 50 % of the parts of the first 12 months, and for this share of the next 12."""
    (parts, later), rng, found = case, generator("shift", *case), []
    words = (FindingWord("S", "at_fault", 0), FindingWord("N", "no_trouble_found", 0))
    for _ in range(1000):
        built = rng.integers(24, size=parts)
        is_at_fault = rng.random(parts) < np.where(built < 12, 0.5, later)
        finding, market = np.where(is_at_fault, "S", "N").astype(object), np.full(parts, "")
        claims = ChargedClaims(rng.uniform(0, 24, parts), None, finding, market, built)
        tally = Tally(int(is_at_fault.sum()), int((~is_at_fault).sum()), 0)
        found.append(factors_of(tally, claims, words, 0, weighted=False).shift is not None)
    return float(np.mean(found))


def costs():
    print_header("technical factor, 90 % bounds (%)", "parts", "NTF share", "lowest coverage", "mean")
    for (parts, share), held in in_parallel(lowest_coverage, [(n, s) for n in (10, 40) for s in (0, 0.3, 0.5)]):
        print_row(parts, f"{share:g}", *held)
    print_header("supplier's costs in all, 90 % bounds (%)", "parts", "error of the forecast", "coverage")
    for (parts, error), held in in_parallel(total_coverage, [(20, 0.1), (40, 0.3), (400, 0.3)]):
        print_row(parts, error, held)
    print_header("factor by cost, 90 % bounds (%)", "parts", "sigma of the log cost", "ratio of costs", "coverage")
    for case, held in in_parallel(weighted_coverage, list(product((20, 200), (0.4, 1.2), (1, 1 / 3)))):
        print_row(*(f"{one:.2g}" if one < 10 else one for one in case), held)
    print_header("a factor that changes is found (%)", "parts", "later factor, after 50", "found")
    for case, found in in_parallel(shift_found, list(product((40, 200, 1000), (0.5, 0.8)))):
        print_row(*case, found)


if __name__ == "__main__":
    for part in (life, costs, claims):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part()
