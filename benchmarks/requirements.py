"""How often a verdict is wrong when the truth lies exactly on the limit: at most 10 % on each side at 90 %."""

import tempfile
from pathlib import Path

import numpy as np
import yaml
from scipy import stats
from simulation import generator, in_parallel, print_header, print_row
from world import AS_OF, plain_world, simulate

import reportgen
from reportgen.analyses.requirements.judged import Judged
from reportgen.analyses.requirements.on_lives import judged_on_lives
from reportgen.analyses.requirements.options import Requirement
from reportgen.core.life.life_data import LifeData
from reportgen.fleet.population import Lives

SAMPLES, FLEETS = 400, 100
SEEDS = "reported"
"""The guard against a line that does not fit was chosen on other seeds."""
LIVES = {
    "Weibull, b = 2": stats.weibull_min(2),
    "Weibull, b = 1": stats.weibull_min(1),
    "lognormal": stats.lognorm(0.6),
}
TESTS = [
    # The lives, the units, the share failed when the test stops, and the assumed shape.
    ("Weibull, b = 2", 6, 1.0, None),
    ("Weibull, b = 2", 12, 0.4, None),
    ("Weibull, b = 2", 30, 0.12, None),
    ("Weibull, b = 2", 30, 0.6, None),
    ("Weibull, b = 2", 200, 0.05, None),
    ("Weibull, b = 2", 12, 0.4, 2),
    ("Weibull, b = 1", 12, 0.2, 2),
    ("lognormal", 30, 1.0, None),
    ("lognormal", 200, 0.05, None),
]


def rig_test(case):
    name, units, stopped_at, shape = case
    rng, end = generator(SEEDS, *case), LIVES[name].ppf(stopped_at)
    asked = Requirement(b_life=10, at_least=LIVES[name].ppf(0.1))
    blank = Judged(kind="b_life", at=10, limit=asked.limit, group=None, confidence=0.9, unit=None, requirement=asked)
    verdicts = []
    for _ in range(SAMPLES):
        life = LIVES[name].rvs(units, random_state=rng)
        lives = Lives(LifeData.of(life[life <= end], np.full(np.sum(life > end), end)), 0)
        verdicts.append(judged_on_lives(blank, lives, shape, can_test=False, notes=()).verdict)
    return verdicts


def claim_rate(spread):
    world = plain_world(12_000, 1.3, 200, "age", scatter=spread, volumes_only=True)
    rng, verdicts = generator(SEEDS, spread), []
    with tempfile.TemporaryDirectory() as name:
        for _ in range(FLEETS):
            fleet = simulate(world, int(rng.integers(2**31)))
            asked = {"claim_rate_at": 12, "at_most": float(-np.expm1(-((12 / 200) ** 1.3)))}
            dataset = fleet.write(Path(name))
            job = {"as_of": str(AS_OF), "dataset": dataset, "analyses": ["b_chart"], "requirements": [asked]}
            (path := Path(name) / "job.yaml").write_text(yaml.safe_dump(job), encoding="utf-8")
            verdicts.append(reportgen.run(path, name, formats="json").results["requirements"][0]["verdict"])
    return verdicts


def shares(verdicts):
    return [verdicts.count(one) / len(verdicts) for one in ("met", "not_met")]


if __name__ == "__main__":
    print_header("B10 on its limit", "lives", "units", "failed at the end, %", "assumed b", "met, %", "not met, %")
    for (name, units, stopped_at, shape), found in in_parallel(rig_test, TESTS):
        print_row(name, units, stopped_at, shape or "", *shares(found))
    print_header("A claim rate on its limit", "spread between months, %", "met, %", "not met, %")
    for spread, found in in_parallel(claim_rate, [0.0, 0.25]):
        print_row(spread, *shares(found))
