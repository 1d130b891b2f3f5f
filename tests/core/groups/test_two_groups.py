"""The error rate of a comparison."""

import numpy as np
import pytest

from reportgen.core.error_rates import holm
from reportgen.core.groups.samples import Sample
from reportgen.core.groups.two_groups import TwoGroups
from reportgen.core.life.life_data import LifeData


@pytest.mark.parametrize("draw", [lambda rng, n: rng.weibull(2, n), lambda rng, n: rng.lognormal(-0.5, 0.7, n)])
def test_equal_groups_of_unequal_age_are_called_different_in_about_5_percent(draw):
    rng = np.random.default_rng(0)

    def group(units, oldest):
        life, age = draw(rng, units), np.ceil(rng.uniform(0, 20, units)) * oldest / 20
        return Sample(LifeData.of(life[life <= age], age[life > age]))

    alarms = sum(TwoGroups.of(group(1000, 0.25), group(500, 1)).p_value <= 0.05 for _ in range(400))
    assert 10 <= alarms <= 30


def test_holm_on_a_worked_example():
    assert holm([0.01, 0.04, 0.03, 0.005]) == pytest.approx([0.03, 0.06, 0.06, 0.02])


def test_equal_groups_with_a_bent_life_and_unlike_ages_do_not_differ():
    rng = np.random.default_rng(4)

    def lognormal(ages):
        life = rng.lognormal(3.6, 0.6, ages.size)
        return Sample(LifeData.of(life[life <= ages], ages[life > ages]))

    pairs = [(lognormal(np.ceil(rng.uniform(0, 24, 20_000))), lognormal(np.full(40_000, 24.0))) for _ in range(20)]
    weighed, plain = (sum(TwoGroups.of(*pair, weighed=how).p_value <= 0.05 for pair in pairs) for how in (True, False))
    assert weighed <= 2 and plain >= 10
