import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats

from tests.helpers import TEN_POINTS, two_mechanisms, weibull_quantiles

LIMITED = {"failures": weibull_quantiles(30, 1.5, 100), "suspensions": [1000] * 270}
SAMPLES = {
    "weibull": {"failures": weibull_quantiles(100, 2)},
    "threshold": {"failures": weibull_quantiles(100, 1.5, threshold=800)},
    "limited_population": LIMITED,
    "competing_risks": two_mechanisms(),
    "subpopulations": {"failures": weibull_quantiles(30, 3, 25) + weibull_quantiles(70, 3, 100)},
    "lognormal": {"failures": stats.lognorm.ppf((np.arange(200) + 0.5) / 200, 0.8, scale=100).tolist()},
}


def share_failed(name, model, time):
    """From the published parameters, by SciPy and the formulas in the manual."""
    lines = [stats.weibull_min(one["shape"], scale=one["scale"]) for one in model.get("components", [])]
    if name == "competing_risks":
        return 1 - lines[0].sf(time) * lines[1].sf(time)
    if name == "subpopulations":
        return sum(one["fraction"] * line.cdf(time) for one, line in zip(model["components"], lines, strict=True))
    if name == "lognormal":
        return stats.lognorm.cdf(time, model["sigma"], scale=model["median"])
    if name == "exponential":
        return -np.expm1(-np.exp(model["tau"] - model["alpha"] * time ** model["phi"]))
    if name == "curve_function":
        return -np.expm1(
            -((time / model["scale"]) ** (model["shape"] / (1 + model["k"] * np.log(time / model["time_unit"]))))
        )
    start = model.get("threshold", 0)
    return model.get("fraction", 1) * stats.weibull_min.cdf(time, model["shape"], start, model["scale"] - start)


@pytest.mark.parametrize("truth", SAMPLES)
def test_each_model_is_recommended_for_its_own_data_and_every_likelihood_is_right(truth, analyse, run_job):
    dataset = SAMPLES[truth]
    failures, intact = np.array(dataset["failures"]), np.array(dataset.get("suspensions", []), dtype=float)
    result = analyse(dataset, "diagnosis", b_life=[5], at=[float(failures.mean())])
    assert result["best"] == truth
    for name, model in result["models"].items():
        if model["status"] == "ok":
            step = 1e-6 * failures
            density = (share_failed(name, model, failures + step) - share_failed(name, model, failures - step)) / (
                2 * step
            )
            assert model["loglik"] == approx(
                np.log(density).sum() + np.log1p(-share_failed(name, model, intact)).sum(), abs=1e-3
            )
            assert model["at"][0]["probability"] == approx(share_failed(name, model, failures.mean()))
            assert share_failed(name, model, model["b_life"][0]["value"]) == approx(0.05)
    language = ("en", "de")[list(SAMPLES).index(truth) % 2]
    page = run_job(dataset, ["diagnosis", "mixture", "curved"], formats="html,xlsx", language=language).files["html"]
    assert page.read_text(encoding="utf-8").count("<figure>") == 4


def test_bounds_of_a_limited_population_lie_where_the_profile_has_dropped(analyse):
    result = analyse(LIMITED, "diagnosis", b_life=[5, 50])
    failures, floor = (
        np.array(LIMITED["failures"]),
        result["models"]["limited_population"]["loglik"] - stats.chi2.ppf(0.9, 1) / 2,
    )

    def loglik(fraction, shape, scale):
        line = stats.weibull_min(shape, scale=scale)
        return np.log(fraction * line.pdf(failures)).sum() + 270 * np.log1p(-fraction * line.cdf(1000))

    def highest(function, start):
        return -optimize.minimize(lambda point: -function(*point), start, method="Nelder-Mead").fun

    for fraction in result["fraction_bounds"]:
        assert highest(lambda shape, scale, p=fraction: loglik(p, shape, scale), [1.5, 100]) == approx(floor, abs=2e-3)
    for life in (result["b_life"][0]["lower"], result["b_life"][0]["upper"]):

        def through_it(p, shape, life=life):
            return loglik(p, shape, life / (-np.log1p(-0.05 / p)) ** (1 / shape))

        assert highest(through_it, [0.1, 1.5]) == approx(floor, abs=2e-3)
    assert result["b_life"][1]["value"] is None


def test_models_that_cannot_be_fitted_are_listed_and_the_rest_go_on(analyse):
    result = analyse({"failures": TEN_POINTS[:4]}, "diagnosis")
    assert (result["best"], result["codes"][0], len(result["models"])) == ("weibull", "too_few_to_diagnose", 8)
    assert [result["models"][name]["status"] for name in ("subpopulations", "lognormal")] == ["not_estimable", "ok"]


def test_no_component_collapses_onto_tied_points(analyse):
    result = analyse({"failures": weibull_quantiles(40, 2) + [700] * 6}, "diagnosis")
    assert result["best"] == "weibull"
    assert all(one["shape"] < 30 for model in result["models"].values() for one in model.get("components", []))


@pytest.mark.parametrize("rounding", [np.round, np.ceil])
def test_coarse_rounding_does_not_pass_for_a_failure_free_time(rounding, analyse):
    failures = np.maximum(rounding(weibull_quantiles(400, 1, 10)), 1) * 1000
    result = analyse({"failures": failures.tolist()}, "diagnosis")
    assert (result["best"], result["rounded_to"]) == ("weibull", 1000)


def test_a_limited_population_is_found_in_inspection_data(table, analyse):
    rows = "time_from,time_to,count\n0,1,20\n1,2,22\n2,3,8\n3,5,2\n5,9,1\n20,,947\n"
    result = analyse(table(rows), "diagnosis")
    assert (result["best"], result["models"]["limited_population"]["fraction"]) == (
        "limited_population",
        approx(0.053, rel=1e-3),
    )
