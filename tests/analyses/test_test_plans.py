"""Sudden death, WeiBayes and the success run."""

from pytest import approx
from scipy import special, stats

from tests.helpers import FIVE_VEHICLES, weibull_quantiles

GROUPS = [10, 14, 16, 18]


def test_sudden_death_matches_ronnigers_four_groups(analyse):
    result = analyse({"failures": GROUPS}, "sudden_death", group_size=3)
    assert [point["rank"] for point in result["points"]] == approx([1, 2.2, 3.7429, 6.0571], abs=5e-5)
    assert (result["shape"], result["scale"]) == approx((3.94781, 21.0293), rel=3e-6)
    assert result["unadjusted"] == approx({"shape": 3.07972, "scale": 25.4247}, rel=3e-6)
    assert result["test_time"]["used"] == 3 * sum(GROUPS)
    assert result["test_time"]["to_failure"] == approx(12 * 21.0293 * special.gamma(1 + 1 / 3.94781), rel=1e-5)


def test_survivors_that_are_already_listed_are_not_added_again(analyse):
    result = analyse({"failures": GROUPS, "suspensions": GROUPS * 2}, "sudden_death", group_size=3)
    assert (result["units"], result["rows_are"], result["shape"]) == (12, "units", approx(3.94781, rel=3e-6))


def test_an_intact_entry_is_a_whole_group_and_says_so(analyse):
    result = analyse({"failures": GROUPS, "suspensions": [20]}, "sudden_death", group_size=3)
    assert result["units"] == 15
    assert "intact_groups" in result["codes"]


def test_weibayes_matches_ronnigers_five_vehicles(analyse):
    result = analyse(FIVE_VEHICLES, "weibayes", shape=2.5, reference_scale=80500)
    table = [value for row in result["sensitivity"] for value in (row["shape"], row["scale"], row["scale_lower"])]
    assert table == approx([2, 146297, 89681, 2.5, 135513, 91612, 3, 129210, 93241], rel=1e-5)
    assert result["b_life"][0]["value"] == approx(55088, abs=1)
    assert result["better_than_reference"] is True
    assert analyse(FIVE_VEHICLES, "weibayes", shape=2.5, confidence=0.95)["scale_lower"] == approx(85659, abs=1)


def test_weibayes_without_failures_is_labelled_as_a_bound(analyse):
    result = analyse({"suspensions": [300, 400]}, "weibayes")
    assert (result["scale"], result["scale_is_bound"]) == (approx(500), True)
    assert result["scale_lower"] == approx((2 * 500**2 / stats.chi2.ppf(0.9, 2)) ** 0.5)
    assert "63.2" in result["findings"][0]["message"]


def test_a_verdict_that_turns_on_the_shape_is_warned_of(analyse):
    assert "verdict_depends_on_shape" in analyse(FIVE_VEHICLES, "weibayes", shape=2.5, reference_scale=91000)["codes"]


def test_a_shape_that_the_failures_reject_is_warned_of(analyse):
    dataset = {"failures": weibull_quantiles(30, 0.8)}
    assert "shape_contradicted" in analyse(dataset, "weibayes", shape=3)["codes"]
    assert "shape_contradicted" not in analyse(dataset, "weibayes", shape=0.9)["codes"]


def test_90_percent_at_90_takes_22_units_or_6_to_twice_the_life(analyse):
    def run(units, time):
        return analyse({"suspensions": [time] * units}, "success_run", target_life=100, reliability=0.9, shape=2)

    assert [run(*test)["passed"] for test in ((22, 100), (21, 100), (6, 200), (5, 200))] == [True, False, True, False]
    result = run(5, 200)
    assert result["demonstrated"] == approx(0.1 ** (1 / 20))
    assert (result["units_needed"], result["plans"][2]["units"], result["plans"][0]["more_units"]) == (22, 6, 2)


def test_a_failure_lowers_what_a_success_run_demonstrates(analyse):
    result = analyse({"failures": [100], "suspensions": [100] * 37}, "success_run", target_life=100)
    binomial = stats.beta.ppf(0.1, 37, 2)
    assert result["demonstrated"] == approx(binomial, abs=2e-3)
    assert "failures_in_success_run" in result["codes"]


def test_units_dead_at_the_start_count_against_a_success_run(analyse):
    result = analyse({"failures": [0, 0], "suspensions": [1000] * 8}, "success_run", target_life=500)
    assert result["demonstrated"] == approx(stats.beta.ppf(0.1, 8, 3) * 0.1 ** (1 / 32))
    assert not result["passed"]


def test_groups_that_do_not_add_up_are_not_multiplied(analyse):
    dataset = {"failures": [110, 140, 165], "suspensions": [110, 110, 140, 140, 165, 170]}
    assert analyse(dataset, "sudden_death", group_size=3)["reason_code"] == "groups_do_not_add_up"
