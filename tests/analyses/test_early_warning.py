"""Alarms for production months."""

import numpy as np
import polars as pl
from pytest import approx

from tests.helpers import SMALL_FLEET, future_of


def test_a_stable_fleet_raises_no_alarm(tables, field_job):
    found = field_job(*tables, ["early_warning"])["analyses"]["early_warning"]
    assert found["alarms"] == []
    assert sum(cell["observed"] for cell in found["cells"]) == approx(tables[0].height, rel=0.02)


def test_an_alarm_has_its_excess_and_the_month_in_which_a_report_first_shows_it(field_job):
    def change(units):
        return units.with_columns(pl.col("life") / (1 + (pl.col("month") == 12)))

    ((claims, built), later), ((usual, _), usual_later) = future_of(SMALL_FLEET, change), future_of(SMALL_FLEET)

    def alarms(as_of):
        found = field_job(claims.with_columns(cost=100), built, ["early_warning"], as_of=str(as_of))
        return found["analyses"]["early_warning"]["alarms"]

    (alarm,) = alarms("2026-11-30")
    assert alarm["production_month"] == "2024-12"
    assert alarm["excess_claims"] == approx(claims.height + later.height - usual.height - usual_later.height, rel=0.3)
    assert alarm["excess_cost"] == approx(100 * alarm["excess_claims"])
    month = np.datetime64(alarm["first_raised"])
    assert [len(alarms((month + ahead).astype("datetime64[D]") - 1)) for ahead in (-1, 2)] == [0, 1]
