import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from reportgen import NotEstimableError, fit_weibull
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood import Likelihood
from reportgen.core.life.mle import fit_mle


def test_five_failures_among_105_match_the_worked_value():
    fit = fit_weibull([1, 2, 3, 4, 5], [6] * 100)
    assert (fit.shape, fit.scale) == approx((1.21554, 71.8322), rel=5e-6)


def test_a_fit_where_newtons_method_jumps_between_two_shapes_matches_scipy():
    failures, suspensions = [27, 40, 50, 60, 100], [8] * 230
    shape, _, scale = stats.weibull_min.fit(stats.CensoredData(failures, right=suspensions), floc=0)
    fit = fit_weibull(failures, suspensions)
    assert (fit.shape, fit.scale) == approx((shape, scale), rel=1e-4)


def test_three_decade_intervals_match_scipy():
    """The values b 0.97549, T 73.938, which circulate for this case, are not the maximum."""
    intervals = [(1, 10), (10, 100), (100, 1000)]
    shape, _, scale = stats.weibull_min.fit(stats.CensoredData(interval=intervals), floc=0)
    fit = fit_mle(LifeData.of(intervals=intervals))
    assert (fit.shape, fit.scale) == approx((shape, scale), rel=1e-5)
    circulating = np.log(np.diff(stats.weibull_min.cdf([1, 10, 100, 1000], 0.97549, scale=73.938))).sum()
    assert fit.loglik > circulating + 0.25


@pytest.mark.parametrize("fixed", [None, 1.7])
def test_all_kinds_of_censoring_together_match_scipy(fixed):
    exact, right, left, intervals = [3, 5.5, 9], [4, 12, 12], [2, 6], [(1, 4), (7, 11)]
    peer = stats.CensoredData(exact, left=left, right=right, interval=intervals)
    shape, _, scale = stats.weibull_min.fit(peer, floc=0, **({"fc": fixed} if fixed else {}))
    fit = fit_mle(LifeData.of(exact, right, [*intervals, *((0, end) for end in left)]), fixed)
    assert (fit.shape, fit.scale) == approx((shape, scale), rel=1e-4)


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (LifeData.of([13760], [7798, 7928, 12011, 13467]), "no_finite_estimate"),
        (LifeData.of([5, 5, 5]), "no_finite_estimate"),
        (LifeData.of([], [5, 6]), "no_failures"),
        (LifeData.of([], [10] * 9, [(0, 10)]), "no_finite_estimate"),
        (LifeData.of(intervals=[(0, 1), (1, 2)]), "no_finite_estimate"),
        (LifeData.of([], [1, 9, 9], [(0, 1), (0, 1), (0, 9)]), "no_finite_estimate"),
    ],
)
def test_data_without_a_maximum_are_refused(data, code):
    with pytest.raises(NotEstimableError) as refusal:
        fit_mle(data)
    assert refusal.value.code == code


@pytest.mark.parametrize("bad", [0, -1, np.nan, np.inf])
def test_impossible_times_are_refused(bad):
    with pytest.raises(ValueError, match="finite and above 0"):
        fit_weibull([1, 2, bad])


times = st.lists(st.floats(1e-3, 1e9), max_size=25)


@given(times, times)
def test_the_fit_solves_the_profile_equation(failures, suspensions):
    assume(len(failures) > 1 and max(failures) > 1.001 * min(failures))
    fit = fit_weibull(failures, suspensions)
    log_time = np.log(failures + suspensions)
    hazard = np.exp(fit.shape * (log_time - np.log(fit.scale)))
    assert hazard.sum() == approx(len(failures))
    assert np.average(log_time, weights=hazard) - np.log(failures).mean() == approx(1 / fit.shape, rel=1e-7)


def test_condensing_many_rows_keeps_the_likelihood():
    rng = np.random.default_rng(1)
    failures = rng.weibull(2, 50_000)
    condensed = Likelihood.of(LifeData.of(failures)).condensed(2)
    assert condensed.survived.size < 3000
    exact = stats.weibull_min.logpdf(failures, 2.02).sum()
    assert condensed.at(2.02 * condensed.centre, 2.02) == approx(exact, abs=1e-4)
