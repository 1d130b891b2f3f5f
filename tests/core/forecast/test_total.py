import numpy as np
import pytest

from reportgen.core.forecast.costs.total import Forecasts, PastForecasts, bounds_of_sum, chances_of_shared_errors

Z = 1.6448536


def bounds(parts, record=()):
    return bounds_of_sum(parts, chances_of_shared_errors(record, 0.9), 0.9)


def alike(count, deviation=20.0):
    return [np.full(count, 100 + side * Z * deviation) for side in (0, -1, 1)]


def test_a_lone_part_keeps_its_own_interval_even_beside_one_whose_warranty_has_ended():
    assert bounds(Forecasts(*np.array([[100.0, 0], [70, 0], [180, 0]]))) == pytest.approx((70, 180))


def test_misses_in_one_direction_widen_the_interval_from_above_independence_up_to_the_summed_bounds():
    def reach(actual):
        record = [PastForecasts(*alike(100), np.resize(actual, 100), months) for months in (3, 6, 12)]
        return bounds(Forecasts(*alike(100)), record)[1] - 10_000

    independent, summed = 10 * Z * 20, 100 * Z * 20
    assert independent < reach([80, 120]) < summed / 2 < reach([112, 112]) < reach([150, 150]) <= summed * (1 + 1e-9)
    assert reach([150, 150]) == pytest.approx(summed, rel=0.02)
    assert reach([100] * 99 + [3000]) == pytest.approx(reach([100]), rel=0.05), "one part's bad batch is not shared"


@pytest.mark.parametrize("shared", [0.0, 0.08, 0.15])
def test_the_interval_holds_the_sum_of_100_parts_with_a_known_shared_error(shared):
    """Every error has the standard deviation 20 %."""
    rng, held = np.random.default_rng(1), []
    for _ in range(200):
        *past, future = 100 + 100 * (
            shared * rng.normal(size=(4, 1)) + rng.normal(0, np.sqrt(0.04 - shared**2), (4, 100))
        )
        lower, upper = bounds(Forecasts(*alike(100)), [PastForecasts(*alike(100), one, 12) for one in past])
        held.append(lower <= future.sum() <= upper)
    assert np.mean(held) >= 0.87
