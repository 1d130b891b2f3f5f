"""Public data sets against R's survreg, SAS and weibulltools."""

import numpy as np
import pytest
from pytest import approx

NAMES = ["shock_absorber", "bearing_cage", "generator_fans", "ball_bearings", "alloy_t7987", "voltage_bars"]
NAMES += ["ic_lfp1370", "turbine_wheels", "turbine_cracks", "heat_exchanger"]


@pytest.fixture
def public(reference_data):
    return lambda name: {"path": str(reference_data / f"{name}.csv")}


def test_no_reference_fit_is_left_out(expected):
    assert {name for name, entry in expected.items() if name != "_about" and entry["computed"]} == set(NAMES)


@pytest.mark.parametrize("name", NAMES)
def test_fit_matches_survreg(name, expected, public, analyse):
    result, computed = analyse(public(name), confidence=0.95), expected[name]["computed"]
    survreg, errors = computed["survreg"], result["standard_errors"]
    assert (result["units"], result["failures"]) == (expected[name]["n"], expected[name]["failures"])
    for key in ("shape", "scale", "loglik"):
        assert result[key] == approx(survreg[key], rel=1e-8)
    assert result["b_life"][0]["value"] == approx(survreg["b10"], rel=1e-8)
    assert (errors["shape"], errors["scale"]) == approx((survreg["se_shape"], survreg["se_scale"]), rel=1e-6)
    assert result["bounds"]["shape"] == approx(computed["shape_lr_95"], rel=1e-5)


@pytest.mark.parametrize("name", ["shock_absorber", "voltage_bars"])
def test_each_mode_matches_survreg(name, expected, public, analyse):
    modes = analyse(public(name), "failure_modes")["modes"]
    for mode, survreg in expected[name]["computed"]["survreg_by_mode"].items():
        for key in ("failures", "shape", "scale"):
            assert modes[mode][key] == approx(survreg[key], rel=1e-8)


@pytest.mark.parametrize(
    ("name", "verdict", "best"),
    [
        ("voltage_bars", "mixed", "competing_risks"),
        ("alloy_t7987", "threshold", "threshold"),
        ("ic_lfp1370", "mixed", "limited_population"),
        ("ball_bearings", "not_shown", "weibull"),
    ],
)
def test_bends_are_judged_as_the_literature_does(name, verdict, best, public, analyse):
    dataset = public(name) | {"columns": {"mode": None}}
    assert (analyse(dataset, "mixture")["verdict"], analyse(dataset, "diagnosis")["best"]) == (verdict, best)


def test_the_limited_population_of_the_circuits_matches_the_reference(expected, public, analyse):
    model = analyse(public("ic_lfp1370"), "diagnosis")["models"]["limited_population"]
    reference = expected["ic_lfp1370"]["computed"]["other"]["defective_subpopulation_mle"]
    assert {key: model[key] for key in reference} == approx(reference, rel=1e-6)


def test_shock_absorber_matches_weibulltools(expected, public, analyse):
    _, wald, ranks = expected["shock_absorber"]["published"]
    result = analyse(public("shock_absorber"), bounds="fisher", confidence=0.95, at=[6700])
    assert np.log(result["bounds"]["scale"]) == approx(wald["mu"], rel=1e-6)
    assert 1 / np.array(result["bounds"]["shape"][::-1]) == approx(wald["sigma"], rel=1e-4)
    assert [result["at"][0]["lower"], result["at"][0]["upper"]] == approx(wald["fisher_F_at_6700"]["ci"], rel=3e-3)
    assert [point["probability"] for point in result["points"][:2]] == approx(
        ranks["first_two_probabilities"], abs=5e-5
    )
    x_on_y = result["estimates"][2]
    assert (np.log(x_on_y["scale"]), 1 / x_on_y["shape"]) == approx((ranks["mu"], ranks["sigma"]), rel=1e-6)


def test_alloy_threshold_by_likelihood_matches_sas(expected, public, analyse):
    result = analyse(public("alloy_t7987"), threshold=True, bounds="fisher", confidence=0.95)
    other, sas = (
        expected["alloy_t7987"]["computed"]["other"]["three_parameter_mle"],
        expected["alloy_t7987"]["published"][0],
    )
    found = result["shape"], result["scale"] - result["threshold"], result["threshold"], result["loglik"]
    assert found == approx((other["shape"], other["scale"], other["threshold"], other["loglik"]), rel=1e-6)
    for key in ("shape", "threshold"):
        assert result["standard_errors"][key] == approx(sas[f"se_{key}"], abs=1e-4)
        assert result["bounds"][key] == approx(sas[f"ci_{key}"], abs=1e-4)


def test_alloy_threshold_by_correlation_matches_the_worked_value(public, analyse):
    result = analyse(public("alloy_t7987"), threshold=True, method="rank_regression")
    found = [result[key] for key in ("threshold", "shape", "scale", "r")]
    assert found == approx([86.619, 1.56041, 186.560, 0.99501], rel=6e-6)
    assert result["threshold_test"]["supported"]


def test_the_absurd_scale_of_the_circuits_is_warned_of(public, analyse):
    result = analyse(public("ic_lfp1370"))
    assert {"scale_beyond_data", "b_life_out_of_reach"} <= set(result["codes"])
    assert any("limited-population" in finding["message"] for finding in result["findings"])
