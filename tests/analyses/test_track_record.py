"""What earlier forecasts do to today's, and the cross-check beside it."""

import numpy as np
import openpyxl
import polars as pl
from pytest import approx

from benchmarks.world import AS_OF, Episode
from reportgen.core.forecast.chain_ladder import by_chain_ladder, by_claims_per_unit
from reportgen.core.forecast.widening import ERRORS, Miss, chances_of_errors
from tests.helpers import codes, fleet_of


def test_misses_widen_the_interval_and_leave_the_estimate(report):
    fleet = fleet_of("base", episode=Episode(4, 0, 1.6))
    tested, untested = (
        report(fleet, ["forecast"], months_back=back).results["analyses"]["forecast"] for back in ((9, 6), ())
    )
    widths = [one["reserve"]["upper"] - one["reserve"]["lower"] for one in (tested, untested)]
    assert tested["widened_by"] > 0.1 and widths[0] > 1.05 * widths[1]
    assert tested["reserve"]["claims"] == untested["reserve"]["claims"]
    # None of the two held.
    assert {"poor_track_record", "one_sided_record"} & set(codes(tested))


def test_the_error_that_is_learnt_is_the_size_of_the_misses():
    def learnt(*sizes):
        return np.sqrt(chances_of_errors([Miss(size, 0.04, 12) for size in sizes]) @ ERRORS**2)

    assert learnt(*[0.3, -0.3] * 10) == approx(0.3, rel=0.1) and learnt(*[0.04, -0.04] * 10) < 0.02


def test_both_cross_checks_give_the_values_worked_by_hand():
    triangle = np.array([[10, 20, 6], [20, 25, np.nan], [12, np.nan, np.nan]])
    ladder = by_chain_ladder(triangle, np.isnan(triangle))
    assert ladder.steps == approx([1, 75 / 30, 36 / 30]) and ladder.to_come.sum(axis=1) == approx([0, 9, 24])
    per_unit = by_claims_per_unit(triangle, np.array([100, 200, 50]), np.isnan(triangle))
    assert per_unit.to_come.sum(axis=1) == approx([0, 200 * 0.06, 50 * (45 / 300 + 0.06)])


def test_the_workbooks_triangle_is_the_exports_and_gives_the_reports_figure(report, tmp_path):
    fleet = fleet_of("base", units=12_000)
    found = report(fleet, ["forecast"], job={"formats": "json,xlsx"}).results["analyses"]["forecast"]
    rows = list(openpyxl.load_workbook(tmp_path / "out/job.xlsx")["Triangle"].iter_rows(min_row=3, max_row=50))
    units, triangle = (
        np.array([row[1].value for row in rows]),
        np.array([[c.value for c in row[5:]] for row in rows], float),
    )

    def months(name):
        return 12 * (pl.col(name).dt.year() - AS_OF.year) + pl.col(name).dt.month().cast(int) - AS_OF.month + 47

    first, counted = fleet.claims().sort("Repair date").unique("VIN", keep="first"), np.zeros((48, 48))
    cells = first.select(row=months("Build date"), column=months("Report date") - months("Build date"))
    np.add.at(counted, tuple(cells.to_numpy().T), 1)
    assert np.nan_to_num(triangle) == approx(counted) and units.sum() == 12_000
    rates = np.nansum(triangle, axis=0) / (units @ ~np.isnan(triangle))
    assert found["cross_check"]["per_unit"]["to_come"] == approx(units @ np.isnan(triangle) @ rates)
