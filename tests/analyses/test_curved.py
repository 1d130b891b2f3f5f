import numpy as np
import pytest
from pytest import approx
from scipy.optimize import curve_fit

from reportgen.core.bends.curves import CurveFunction, fit_curve_function
from tests.helpers import TEN_POINTS

FLATTENING = {"failures": [1000, 1500, 2200, 3500, 6000, 11000, 24000, 60000], "suspensions": [100_000] * 32}
PUBLISHED = CurveFunction(1.99, 8.0746, 0.308)
TIMES, SHARES = np.array([1.0, 2, 5, 10, 30]), [0.015539, 0.096436, 0.410522, 0.722723, 0.972145]


def test_the_curve_function_matches_ronnigers_values():
    assert PUBLISHED.probability(TIMES) == approx(SHARES, abs=1e-6)
    assert PUBLISHED.life(SHARES) == approx(TIMES, rel=1e-4)


def test_the_fit_recovers_the_published_parameters():
    fit = fit_curve_function(TIMES, np.log(-np.log1p(-np.array(SHARES))))
    assert (fit.shape, fit.scale, fit.k, fit.time_unit) == approx((1.99, 8.0746, 0.308, 1), rel=1e-4)


def formula(time, shape, scale, k):
    return shape * np.log(time / scale) / (1 + k * np.log(time))


@pytest.mark.parametrize(
    ("dataset", "unit", "start"), [({"failures": TEN_POINTS}, 1, (1.7, 6400, 0)), (FLATTENING, 1000, (-1, 0.02, 1))]
)
def test_the_fit_is_scipys_least_squares(dataset, unit, start, analyse):
    result = analyse(dataset, "curved")
    time, share = np.array([(point["time"], point["probability"]) for point in result["points"]]).T
    peer, _ = curve_fit(
        formula,
        time / unit,
        np.log(-np.log1p(-share)),
        start,
        bounds=([-9, 1e-6, -0.1], [9, 1e5, 9]),
        xtol=1e-14,
        ftol=1e-14,
    )
    curve = result["curve_function"]
    assert (curve["shape"], curve["scale"] / unit, curve["k"], curve["time_unit"]) == approx((*peer, unit), rel=1e-3)


def test_the_exponential_fit_matches_the_worked_value(analyse):
    result = analyse(FLATTENING, "curved", b_life=[10, 50], at=[100])
    fit = result["exponential"]
    found = fit["tau"], fit["alpha"], fit["phi"], fit["b_life"][0]["value"], fit["r"]
    assert found == approx((-0.553744, 20.7923, -0.287461, 6108.8, 0.95376), rel=6e-6)
    assert fit["ceiling"] == approx(1 - np.exp(-np.exp(-0.553744)))
    assert fit["b_life"][1]["value"] is None
    assert result["curve_function"]["at"][0]["probability"] is None
    assert {"curve_levels_off", "outside_valid_range"} <= set(result["codes"])


def test_skipped_points_keep_their_ranks(analyse):
    result = analyse({"failures": TEN_POINTS}, "curved", skip_first=2, skip_last=1)
    height = np.log(-np.log1p(-(np.arange(3, 10) - 0.3) / 10.4))
    assert result["weibull"]["shape"] == approx(np.polyfit(np.log(TEN_POINTS[2:9]), height, 1)[0])
    assert result["exponential"]["tau"] == approx(height[-1] + 1)
    assert analyse({"failures": TEN_POINTS}, "curved", skip_last=11)["reason_code"] == "too_few_for_curve"
