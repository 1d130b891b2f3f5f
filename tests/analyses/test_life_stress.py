"""Life against stress: public data against R's survreg, and simulated tests with a known truth."""

import numpy as np
import pytest
from pytest import approx
from scipy.stats import norm

SURVREG = {
    "device_a": ("lognormal", {"celsius": "arrhenius"}, [-13.4686, 0.627853], 0.977823, -321.703),
    "insulating_fluid": ("weibull", {"voltage": "power"}, [65.3039, -17.8697], 1.19929, -160.820),
    "capacitors": (
        "weibull",
        {"temperature": "linear", "voltage": "linear"},
        [13.407, -0.0289047, -0.00591082],
        0.363809,
        -244.242,
    ),
    "laminate_panels": ("lognormal", {"mpa": "power"}, [99.35838, -16.05077], 0.5225281, -898.3031),
}
SCORES = norm.ppf((np.arange(8) + 0.5) / 8)
"""Eight specimens that scatter just as they should."""


@pytest.mark.parametrize("name", SURVREG)
def test_fit_matches_survreg(name, reference_data, analyse):
    distribution, laws, coefficients, sigma, loglik = SURVREG[name]
    stresses = [{"column": column, "law": law} for column, law in laws.items()]
    dataset = {"path": str(reference_data / f"{name}.csv")}
    result = analyse(dataset, "life_stress", stresses=stresses, distribution=distribution)
    # R's Arrhenius term has 11604.5 where ours has 11605.
    assert [result["coefficients"][key] for key in ("intercept", *laws)] == approx(coefficients, rel=5e-5)
    assert (result["sigma"], result["loglik"]) == approx((sigma, loglik), rel=5e-6)


def lives_at(load, sigma=0.3):
    return 2e5 * (load / 400) ** -6 * np.exp(sigma * SCORES)


@pytest.fixture
def rig(analyse, table):
    def run(lives, stop=1e9, use=300):
        rows = [f"{load},{min(one, stop):.0f},{int(one < stop)}\n" for load, own in lives.items() for one in own]
        stresses = [{"column": "Load [MPa]", "law": "power", "use": use}]
        dataset = table("Load [MPa],Cycles,Failed\n" + "".join(rows))
        return analyse(dataset, "life_stress", stresses=stresses, distribution="lognormal", b_life=[50])

    return run


def test_a_woehler_line_has_its_closed_form(rig):
    result, sigma = rig({load: lives_at(load) for load in (300, 400, 500)}, use=250), 0.3 * SCORES.std()
    woehler, scatter = result["woehler"], np.exp(2 * norm.ppf(0.9) * sigma)
    assert [woehler[key] for key in ("k", "scatter_in_life", "scatter_in_load")] == approx(
        [6, scatter, scatter ** (1 / 6)], rel=1e-4
    )
    assert result["b_life"][0]["value"] == approx(2e5 * (250 / 400) ** -6, rel=1e-4)
    assert result["test_levels"][0]["acceleration"] == approx(2**6, rel=1e-4)
    assert result["stresses"][0]["beyond"] == approx(np.log(300 / 250) / np.log(500 / 300))
    assert {"model_holds", "stress_extrapolated"} <= set(result["codes"])


def test_bounds_from_24_complete_lives_are_those_of_students_t(rig):
    result, x = rig({load: lives_at(load) for load in (300, 400, 500)}, use=250), np.log([300, 400, 500]).repeat(8)
    error, squares = 0.3 * SCORES.std() * np.sqrt(24 / 22), np.sum((x - x.mean()) ** 2)
    t_with_22, life = 1.7171, result["b_life"][0]
    assert result["woehler"]["upper"] - 6 == approx(t_with_22 * error / np.sqrt(squares), rel=0.01)
    at_use = error * np.sqrt(1 / 24 + (np.log(250) - x.mean()) ** 2 / squares)
    assert np.log(life["value"] / life["lower"]) == approx(t_with_22 * at_use, rel=0.01)


def test_a_level_without_a_failure_counts(rig):
    failing = {load: lives_at(load) for load in (400, 500)}
    result = rig(failing | {300: [np.inf] * 8}, stop=1e6)
    assert result["test_levels"][-1]["failures"] == 0
    assert result["woehler"]["k"] > 6.3 > rig(failing)["woehler"]["k"]


def test_an_endurance_limit_is_one_finding_and_gives_the_slope_above_it(rig):
    lives = {load: lives_at(load) for load in (300, 350, 400, 500)}
    lives[300][[0, 3, 4, 7]] = np.inf
    result = rig(lives, stop=1e7)
    assert (result["endurance_limit"], result["woehler"]["k_above_limit"]) == approx((300, 6), rel=0.01)
    assert result["woehler"]["k"] > 7
    assert set(result["codes"]) & {"endurance_limit", "law_does_not_fit", "scatter_differs"} == {"endurance_limit"}


@pytest.mark.parametrize(
    ("middle", "code"), [(2 * lives_at(400), "law_does_not_fit"), (lives_at(400, 1.2), "scatter_differs")]
)
def test_a_level_out_of_line_is_found(middle, code, rig):
    assert code in rig({300: lives_at(300), 400: middle, 500: lives_at(500)})["codes"]


def test_one_level_is_not_estimable(rig):
    assert rig({400: lives_at(400), 300: [np.inf] * 3}, stop=1e6)["reason_code"] == "too_few_levels"


def test_fahrenheit_and_a_category(analyse, table):
    rows = [
        f"{celsius * 1.8 + 32:.0f},{name},{factor * np.exp(0.7 * 11605 / (celsius + 273.15) - 14 + score):.3f}\n"
        for celsius in (85, 125)
        for name, factor in (("A", 1), ("B", 3))
        for score in (-0.5, 0, 0.5)
    ]
    dataset, stress = table("Temp [°F],Resin,Hours\n" + "".join(rows)), {"column": "Temp [°F]", "law": "arrhenius"}
    result = analyse(dataset, "life_stress", stresses=[stress], categories=["Resin"])
    assert [result["coefficients"][key] for key in ("Temp [°F]", "Resin = B")] == approx([0.7, np.log(3)], rel=1e-4)
    assert result["categories"] == {"Resin": "A"}
