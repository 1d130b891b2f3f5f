"""Nevada charts and isochrone tables, on the worked examples."""

import io

import openpyxl
import pytest
from pytest import approx
from scipy import stats

from reportgen import ReportgenError
from tests.helpers import NEVADA

ISOCHRONES = "Month,6,12\n2025-01,0.2,0.65\n"


@pytest.fixture
def nevada(table, analyse):
    return lambda content=NEVADA, **options: analyse(table(content, kind="nevada", **options))


@pytest.mark.parametrize(
    ("ages", "shape", "scale", "next_month"), [("interval", 1.3937, 15.351, 15.4), ("exact", 2.4928, 6.6951, 28.6)]
)
def test_the_nevada_example(ages, shape, scale, next_month, nevada):
    fit = nevada(ages=ages)
    assert (fit["shape"], fit["scale"]) == approx((shape, scale), rel=5e-5)
    life = stats.weibull_min(fit["shape"], scale=fit["scale"])
    coming = sum(left * (1 - life.sf(age + 1) / life.sf(age)) for left, age in ((89, 3), (134, 2), (146, 1)))
    assert coming == approx(next_month, abs=0.05)


@pytest.mark.parametrize(
    "content",
    [
        "Rückläufer;;;;;\n\n;;Jul 25;Aug 25;Sep 25;Okt 25;Summe\nJun 25;100;3;3;5;;11\nJul 25;140;;2;4;;6\n"
        "Aug 25;150;-;-;4;;4\nSep 25;90;;;;;0\nSumme;480;3;5;13;;21\n",
        "Month,Shipped,Plant,09/2025,08/2025,07/2025\n06/2025,60,A,2,3,1\n06/2025,40,B,3,0,2\n07/2025,140,A,4,2,0\n"
        "08/2025,150,A,4,0,0\n",
    ],
)
def test_other_layouts_of_the_chart_give_the_same_fit(content, nevada):
    assert nevada(content)["shape"] == approx(1.3937, abs=5e-5)


def test_returns_in_the_shipping_month_put_shipping_at_mid_month(nevada):
    fit = nevada("Month,Shipped,2025-06,2025-07,2025-08\n2025-06,100,1,3,5\n2025-07,140,,2,4\n")
    intervals = [(0, 0.5)] * 3 + [(0.5, 1.5)] * 7 + [(1.5, 2.5)] * 5
    shape, _, scale = stats.weibull_min.fit(
        stats.CensoredData(interval=intervals, right=[2.5] * 91 + [1.5] * 134), floc=0
    )
    assert (fit["shape"], fit["scale"]) == approx((shape, scale), rel=1e-3)


def test_returns_after_as_of_are_ignored(table, run_job):
    later = NEVADA.replace("09\n", "09,2025-10\n").replace("5\n", "5,9\n").replace("4\n", "4,9\n") + "2025-10,70,,,,\n"
    results = run_job(table(later, kind="nevada"), as_of="2025-10-20").results
    assert (results["dataset"]["units"], results["analyses"]["weibull"]["shape"]) == (390, approx(1.3937, abs=5e-5))


@pytest.mark.parametrize(("second", "code"), [("0", "empty_cells_unobserved"), ("", "empty_cells_zero")])
def test_an_empty_cell_in_a_month_gone_by_is_never_read_in_silence(second, code, table, run_job):
    content = NEVADA.replace("3,3,5", "3,3,").replace(",2,4", f",{second},4")
    assert code in [warning["code"] for warning in run_job(table(content, kind="nevada")).results["warnings"]]


def test_by_distance_a_chart_needs_the_fleets_mileage(table, analyse):
    assert analyse(table(NEVADA, kind="nevada"), basis="km")["reason_code"] == "no_mileage"
    fit = analyse(table(NEVADA, kind="nevada", mileage={"median_per_month": 1000, "sigma": 0.5}), basis="km")
    rate = stats.lognorm(0.5, scale=1000).expect(lambda rate: rate**1.3937) ** (1 / 1.3937)
    assert fit["scale"] == approx(15.351 * rate, rel=1e-3)


@pytest.mark.parametrize(("delay", "shape", "scale"), [(0, 1.70370, 230.187), (2, 1.28880, 496.478)])
def test_b_from_two_isochrones(delay, shape, scale, table, analyse):
    found = analyse(table(ISOCHRONES, kind="isochrones", delay_months=delay), "b_chart")
    assert [(one["shape"], one["scale"]) for one in (found, *found["months"])] == [approx((shape, scale), rel=5e-6)] * 2


def test_candidates_raise_two_percent_to_2_98_and_leave_b(table, analyse):
    found = analyse(table("Month,6,12\n2025-01,0.5,2\n", kind="isochrones", monthly_km=1500), "b_chart")
    assert found["candidates"]["corrected_probability"] == approx(0.0298)
    assert found["scale"] == approx(1500 * found["scale_months"])
    assert found["candidates"]["scale"] == approx(found["scale"] * 1.5 ** (-1 / found["shape"]), rel=3e-3)


def workbook(values, number_format):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Monat", "6 Monate", "12 Monate"])
    book.active.append(["Jan 25", *values])
    book.active["B2"].number_format = book.active["C2"].number_format = number_format
    book.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("Monat;6 MIS;12 MIS\nJan 25;0,20 %;0,65 %\n", {}),
        ("Month,6,12\n2025-01,2000,6500\n", {"values": "ppm"}),
        ("Month,12,6\n2025-01,6.5,2\n", {"values": "per_1000"}),
        (workbook([0.002, 0.0065], "0.00%"), {}),
        (workbook([0.2, 0.65], '0.00" %"'), {}),
    ],
    ids=["text", "ppm", "per 1000", "cells in percent", "a label"],
)
def test_isochrones_in_each_unit(content, options, table, analyse):
    found = analyse(table(content, kind="isochrones", **options), "isochrones")
    assert [(point["age"], point["probability"]) for point in found["points"]] == [
        approx((6, 0.002)),
        approx((12, 0.0065)),
    ]


def test_a_table_hints_at_the_one_month_that_flattens(table, run_job):
    rows = [f"2024-{month:02},0.1,0.{38 + month},1.6" for month in range(1, 9)] + ["2024-09,0.8,1.9,2.0"]
    report = run_job(
        table("\n".join(["Month,3,6,12", *rows]), kind="isochrones"), ["b_chart", "isochrones"], "pdf,xlsx"
    )
    assert [month["hints"][:1] for month in report.results["analyses"]["b_chart"]["months"]] == [[]] * 8 + [
        ["flattening"]
    ]


@pytest.mark.parametrize(
    ("kind", "content", "says"),
    [
        ("nevada", NEVADA.replace("150,,", "150,1,"), 'row 4, column "2025-07": "1" is a return before'),
        ("nevada", NEVADA.replace("100", "10"), "less than the returns"),
        ("nevada", NEVADA.replace("2025-09\n", "Sept\n"), 'the header "Sept" is not a return month'),
        ("nevada", "Month,Shipped,Jul\nJune,100,3\n", "Write months with their year"),
        ("isochrones", "Month,6,12\n2025-01,2000,6500\n", "dataset.values"),
        ("isochrones", ISOCHRONES + "2025-01,0.3,0.7\n", "several rows for 2025-01"),
    ],
)
def test_a_fault_is_named_with_its_cure(kind, content, says, table, analyse):
    with pytest.raises(ReportgenError) as raised:
        analyse(table(content, kind=kind), "isochrones")
    assert says in str(raised.value)


def test_an_analysis_that_does_not_suit_the_kind_is_a_job_error(table, analyse):
    with pytest.raises(ReportgenError, match="needs a dataset of kind life or claims or nevada, not isochrones"):
        analyse(table(ISOCHRONES, kind="isochrones"))


def test_a_tables_latest_values_are_immature_and_show_no_improvement(table, analyse):
    rows = [
        f"2025-{month:02},50000,{1 - 0.1 * max(month - 5, 0):.1f}" if month < 10 else f"2025-{month},50000,"
        for month in range(1, 13)
    ]
    measures = [{"date": "2025-06", "label": "none"}]
    found = analyse(table("\n".join(["Month,Units,3", *rows]), kind="isochrones", measures=measures), "isochrones")
    assert [point["complete"] for point in found["points"]] == [True] * 5 + [False] * 4
    assert found["measures"][0]["verdict"] == "too_early"


def test_returns_that_stop_at_one_age_point_to_the_warranty(table, run_job):
    months = [f"2025-{month:02}" for month in range(1, 13)]
    rows = [",".join([months[row], "5000", *[""] * row, *["20"] * 3, *["0"] * (8 - row)]) for row in range(8)]
    results = run_job(table("\n".join([",".join(["Month", "Units", *months[1:]]), *rows]), kind="nevada")).results
    assert "claims_stop_at_age" in [warning["code"] for warning in results["warnings"]]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("Month,Shipped,1,2,3\n2025-06,100,3,3,5\n2025-07,140,2,4,\n2025-08,150,4,,\n", {}),
        (NEVADA.replace("3,3,5", "3,6,11").replace("2,4", "2,6"), {"cumulative": True}),
    ],
)
def test_a_chart_by_age_or_added_up_gives_the_same_fit(content, options, nevada):
    assert nevada(content, **options)["shape"] == approx(1.3937, abs=5e-5)


def test_a_chart_that_looks_added_up_is_refused(nevada):
    months = [f"2025-{month:02}" for month in range(1, 13)]
    rows = [",".join([months[row], "5000", *[""] * row, *map(str, range(3, 36 - 3 * row, 3))]) for row in range(8)]
    with pytest.raises(ReportgenError, match=r"dataset\.cumulative"):
        nevada("\n".join([",".join(["Month", "Units", *months[1:]]), *rows]))


def test_zeros_that_fill_the_future_are_no_values(table, analyse):
    found = analyse(table("Month,6,12\n2024-01,0.2,0.6\n2024-06,0.3,0\n2024-12,0,0\n", kind="isochrones"), "isochrones")
    assert [point["probability"] for point in found["points"]] == approx([0.002, 0.003, 0.006])
