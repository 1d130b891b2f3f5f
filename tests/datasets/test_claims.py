"""The rule for each kind of row, on an export small enough to check by eye."""

import openpyxl
import pytest
from pytest import approx

from reportgen import ReportgenError
from tests.helpers import pages_of

BUILT = "FIN;Baudatum;Erstzulassung;Werk\n" + "".join(
    f"{number:04};10.01.2024;{'01.03.2024' if number < 200 else '00.00.0000'};{'Nord' if number % 2 else 'Süd'}\n"
    for number in range(1, 201)
)
HEADER = "FIN;Reparaturdatum;Meldedatum;km-Stand;Kosten;Teil\n"
CLEAN = "".join(
    f"{number:04};15.{number:02}.2025;20.{number:02}.2025;{number + 10}.500;100,50;"
    + ("Pumpe\n" if number < 9 else "Ventil\n")
    for number in range(1, 11)
)
UNTIDY = {
    "duplicate": "0001;15.01.2025;20.01.2025;11.500;100,50;Pumpe",
    "repeat_claim": "0002;15.09.2025;20.09.2025;30.000;50,00;Pumpe",
    "credit_note": "0003;15.03.2025;20.04.2025;13.500;1.000,00-;Pumpe",
    "before_sale": "0020;15.02.2024;20.02.2024;12;80,00;Pumpe",
    "missing_date": "0021;00.00.0000;20.02.2025;9.000;80,00;Pumpe",
    "no_unit": "21;15.02.2025;20.02.2025;9.000;80,00;Pumpe",
    "beyond_months": "0022;15.04.2026;20.04.2026;30.000;80,00;Pumpe",
    "beyond_distance": "0023;15.11.2025;20.11.2025;60.001;80,00;Pumpe",
    "after_cutoff": "0024;15.12.2025;01.07.2026;30.000;80,00;Pumpe",
}


@pytest.fixture
def run(table, run_job):
    def run(claims=HEADER + CLEAN, built=BUILT, formats="json", as_of="2026-06-30", **options):
        production = table(built, "built.csv") if built else None
        dataset = table(claims, kind="claims", production=production, warranty={"months": 24, "km": 60000}) | options
        return run_job(dataset, ["weibull"], formats, as_of=as_of)

    return run


def ranges(rows, key="set_aside"):
    return {part["reason"]: part["ranges"] for part in rows[key]}


def codes(report):
    return {warning["code"] for warning in report.results["warnings"]}


def test_each_untidy_row_gets_its_rule_and_changes_no_failure(run):
    clean = run().results
    report = run(HEADER + CLEAN + "\n".join(UNTIDY.values()), formats="json,xlsx,pdf")
    dataset = report.results["dataset"]
    assert ranges(dataset["rows"]) == {reason: [[row, row]] for row, reason in enumerate(UNTIDY, start=12)}
    assert (dataset["rows"]["read"], dataset["rows"]["used"], dataset["failures"], dataset["units"]) == (
        19,
        10,
        10,
        200,
    )
    assert dataset["cost"] == approx(10 * 100.5 + 50 - 1000)
    assert report.results["analyses"]["weibull"]["shape"] == clean["analyses"]["weibull"]["shape"]
    assert ("No matching unit", 1, "17") in openpyxl.load_workbook(report.files["xlsx"])["Rows"].iter_rows(
        values_only=True
    )
    assert "Too many claims were set aside" in pages_of(report.files["pdf"])[0]


def test_a_claim_with_an_impossible_mileage_still_counts_by_age(run):
    rows = "0030;15.06.2025;20.06.2025;999.999;1;Pumpe\n0031;15.06.2025;20.06.2025;0;1;Pumpe\n0032;15.06.2025;;;;Pumpe"
    dataset = run(HEADER + CLEAN + rows).results["dataset"]
    assert dataset["failures"] == 13
    assert ranges(dataset["rows"], "amended") == {
        "impossible_mileage": [[12, 13]],
        "missing_mileage": [[14, 14]],
        "missing_cost": [[14, 14]],
    }


def test_a_cancelled_claim_that_is_booked_again_keeps_its_cost(run):
    again = "0001;15.01.2025;20.02.2025;11.500;100,50-;Pumpe\n0001;15.01.2025;21.02.2025;11.500;100,50;Pumpe"
    dataset = run(HEADER + CLEAN + again).results["dataset"]
    assert (dataset["failures"], dataset["cost"]) == (10, approx(1005))


@pytest.mark.parametrize(("where", "units", "failures"), [({"Teil": "pumpe"}, 200, 8), ({"Werk": "Nord"}, 100, 5)])
def test_a_claims_column_keeps_all_units_and_a_units_column_narrows_both(where, units, failures, run):
    claims = dict(line.split(";", 1) for line in CLEAN.splitlines())
    header, *lines = BUILT.splitlines()
    one_table = "\n".join([header + HEADER[3:-1], *(f"{line};{claims.get(line[:4], ';;;;')}" for line in lines)])
    two, one = run(where=where).results, run(one_table, None, where=where).results
    assert [(found["dataset"]["units"], found["dataset"]["failures"]) for found in (two, one)] == [
        (units, failures)
    ] * 2
    assert one["analyses"]["weibull"]["scale"] == approx(two["analyses"]["weibull"]["scale"])


def test_a_units_column_that_only_the_claims_have_is_critical(run):
    assert "filter_lacks_units" in codes(run(HEADER.replace("Teil", "Modell") + CLEAN, where={"Modell": "Pumpe"}))


def test_without_as_of_the_latest_claim_is_the_cutoff(run):
    report = run(as_of=None)
    assert (report.results["as_of"], "cutoff_from_data" in codes(report)) == ("2025-10-20", True)


def test_lost_leading_zeros_are_named(run):
    assert "leading_zeros_lost" in codes(
        run(HEADER + CLEAN.replace("0001;", "1;").replace("0002;", "2;").replace("0003;", "3;"))
    )


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"built": None}, "dataset.production"),
        ({"built": BUILT.replace("\n0", "\nX")}, "no claim matches a unit"),
        ({"built": "Monat;Stückzahl\nJan 24;200"}, "dataset.columns.produced"),
        ({"built": BUILT.replace("Baudatum;Erstzulassung", "A;B")}, "dataset.production.columns.produced"),
        (
            {"claims": HEADER + CLEAN.replace("15.03.2025", "15.13.2025")},
            'row 4, column "Reparaturdatum": "15.13.2025"',
        ),
        ({"claims": HEADER + CLEAN.replace("20.03.2025", "20.03.2052"), "as_of": None}, "row 4: 2052-03-20"),
        ({"claims": HEADER + CLEAN.replace("100,50", "100,50 €").replace("50 €", "50 $", 1)}, "several currencies"),
        ({"claims": HEADER + CLEAN.replace("0001", "1,23457E+16")}, "rounded by Excel"),
        ({"as_of": "2023-01-01"}, "no unit was built by 2023-01-01"),
        ({"mileage": {"median_per_month": 1300}}, "median_per_month and sigma"),
        ({"warranty": {"month": 24}}, 'dataset.warranty.month is not an option. Did you mean "months"?'),
        ({"kind": "claim"}, 'Did you mean "claims"?'),
    ],
)
def test_a_fault_is_named_with_its_cure(change, says, run):
    with pytest.raises(ReportgenError) as raised:
        run(**change)
    assert says in str(raised.value)


VOLUMES = "Jahr;Monat;Werk;Teil;Stückzahl [Tsd.]\n2024;1;Nord;Pumpe;0,1\n2024;1;Süd;Pumpe;0,3\n2024;1;Süd;Ventil;0,6\n"
COUNTED = "Baudatum;Erstzulassung;Reparaturdatum;Werk;Bauteil;Anzahl;Kosten [TEUR]\n" + "".join(
    f"10.01.2024;01.03.2024;15.0{month}.2025;{plant};Pumpe;{month};1,5\n"
    for month, plant in enumerate(["Nord", "Süd"] * 2, 1)
)


def test_counted_claims_and_volumes_in_thousands_are_narrowed_together(run, table):
    dataset = run(COUNTED, VOLUMES).results["dataset"]
    assert (dataset["units"], dataset["failures"], dataset["cost"]) == (1000, 10, approx(6000))
    report = run(COUNTED, VOLUMES, "json,pdf", production={"path": "built.csv", "where": {"Werk": "Nord"}})
    assert (report.results["dataset"]["units"], report.results["dataset"]["failures"]) == (100, 4)
    assert "Selection: Werk = Nord" in pages_of(report.files["pdf"])[0]


def test_volumes_of_other_parts_are_not_added_in_silence(run):
    with pytest.raises(ReportgenError, match='"Teil" holds a value of'):
        run(COUNTED, VOLUMES, where={"Bauteil": "Pumpe"})


def test_items_of_one_repair_and_an_undated_credit_count_for_cost_only(run):
    more = "0001;15.01.2025;20.01.2025;11.500;30,00;Lohn\n0002;00.00.0000;20.05.2025;;100,50-;Pumpe"
    dataset = run(HEADER + CLEAN + more).results["dataset"]
    assert ranges(dataset["rows"]) == {"same_repair": [[12, 12]], "credit_note": [[13, 13]]}
    assert (dataset["repeat_claims"], dataset["cost"]) == (0, approx(9 * 100.5 + 30))
