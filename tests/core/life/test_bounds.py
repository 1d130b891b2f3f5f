import numpy as np
import pytest
from pytest import approx
from scipy import integrate, optimize, special, stats

from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood_bounds import conditional_bounds, fisher_bounds, likelihood_ratio_bounds
from reportgen.core.life.mle import fit_mle
from reportgen.core.life.pivotal import pivotal_bounds, standard_samples
from reportgen.core.life.ranks import johnson_ranks
from reportgen.core.life.regression import fit_regression

FAILURES, SUSPENSIONS = np.array([31.0, 58, 77, 95, 140]), np.array([40.0, 100, 150, 150])
DATA = LifeData.of(FAILURES, SUSPENSIONS)
DROP = stats.chi2.ppf(0.9, 1) / 2


def scipy_loglik(shape, scale):
    model = stats.weibull_min(shape, scale=scale)
    return model.logpdf(FAILURES).sum() + model.logsf(SUSPENSIONS).sum()


def profile(scale_for):
    return -optimize.minimize_scalar(lambda shape: -scipy_loglik(shape, scale_for(shape)), bounds=(0.3, 9)).fun


def test_each_likelihood_ratio_limit_lies_where_scipys_profile_has_dropped():
    fit = fit_mle(DATA)
    bounds, floor = likelihood_ratio_bounds(DATA, fit, 0.9), scipy_loglik(fit.shape, fit.scale) - DROP
    for side in (0, 1):
        life, share, mean = bounds.life([0.1])[side, 0], bounds.probability([60])[side, 0], bounds.mean_life()[side]
        for scale_for in (
            lambda shape, scale=bounds.scale()[side]: scale,  # noqa: B008
            lambda shape, life=life: life / (-np.log(0.9)) ** (1 / shape),
            lambda shape, share=share: 60 / (-np.log1p(-share)) ** (1 / shape),
            lambda shape, mean=mean: mean / special.gamma(1 + 1 / shape),
        ):
            assert profile(scale_for) == approx(floor, abs=1e-4)


def test_fixed_shape_bounds_follow_the_exponential_case():
    fit = fit_mle(DATA, 2)
    for scale in likelihood_ratio_bounds(DATA, fit, 0.9, fixed_shape=True).scale():
        assert scipy_loglik(2, scale) == approx(scipy_loglik(2, fit.scale) - DROP, abs=1e-6)
    factor = np.exp(stats.norm.ppf([0.05, 0.95]) / (2 * np.sqrt(5)))
    assert fisher_bounds(DATA, fit, 0.9, fixed_shape=True).scale() == approx(fit.scale * factor)


def test_a_region_that_reaches_shape_zero_has_no_upper_scale():
    data = LifeData.of((), [1, 2], [(0, 1), (0, 2)], suspension_counts=[9, 8], interval_counts=[1, 2])
    bounds = likelihood_ratio_bounds(data, fit_mle(data), 0.9)
    assert bounds.shape()[0] < 1e-6
    assert bounds.scale()[1] == np.inf


def test_conditional_bounds_match_lawless_integral():
    times = np.concatenate([FAILURES, SUSPENSIONS]) / 100

    def density(shape):
        return shape**3 * np.prod(FAILURES / 100) ** shape / np.sum(times**shape) ** 5

    def below(shape, life):
        return density(shape) * special.gammaincc(5, -np.log(0.9) * np.sum((times * 100 / life) ** shape))

    bounds, total = conditional_bounds(DATA, fit_mle(DATA), 0.9), integrate.quad(density, 0, 30)[0]
    assert [integrate.quad(density, 0, end)[0] / total for end in bounds.shape()] == approx([0.05, 0.95], abs=1e-3)
    shares = [integrate.quad(below, 0, 30, (life,))[0] / total for life in bounds.life([0.1])[:, 0]]
    assert shares == approx([0.05, 0.95], abs=2e-3)


@pytest.mark.parametrize("size", [6, 1000])
def test_pivotal_bounds_on_the_shape_match_a_plain_simulation(size):
    rng = np.random.default_rng(size)
    ranks = johnson_ranks(LifeData.of(rng.weibull(3, size)))
    fit = fit_regression(ranks.time, ranks.height)
    slopes = [np.polyfit(np.log(np.sort(rng.exponential(size=size))), ranks.height, 1)[0] for _ in range(3000)]
    bounds = pivotal_bounds(standard_samples(ranks, rng), fit, "y_on_x", 0.9)
    assert bounds.shape() == approx(fit.shape / np.quantile(slopes, [0.95, 0.05]), rel=0.12 / np.sqrt(size))
