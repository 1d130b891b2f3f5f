"""The expected counts and costs come from the simulated claims themselves, not from reading a file."""

import io
import json
from datetime import date

import numpy as np
import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from reportgen import ReportgenError
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.kinds import load_dataset
from reportgen.job.starter import merged, settings_of
from reportgen.questions import question_in
from tests.datasets.exports import AS_OF, BUILT, HEADERS, RATES, Form, claims, within_warranty, write_export
from tests.helpers import pages_of

COST = sum(claim["parts"] + claim["labour"] for claim in within_warranty())
PARTS = sum(claim["parts"] for claim in within_warranty())


@pytest.fixture
def load(tmp_path):
    needs = Needs(roles=frozenset({"cost"}))
    return lambda dataset, **more: load_dataset(
        ClaimsSpec(**dataset | more), tmp_path, date.fromisoformat(AS_OF), needs
    )


@pytest.fixture
def export(tmp_path):
    return lambda change=lambda rows: rows, **form: write_export(tmp_path, Form(**form), change)


def warnings(dataset):
    return {note.code: note for note in dataset.account.notes if note.status in ("caution", "critical")}


def with_column(header, cell):
    """`cell` gives its value from a row's place and cells."""
    return lambda rows: [[*rows[0], header], *([*row, cell(place, row)] for place, row in enumerate(rows[1:]))]


forms = st.builds(
    Form,
    headers=st.integers(0, 3),
    lines=st.sampled_from(["one", "repeated", "blank", "total"]),
    cost_columns=st.booleans(),
    currencies=st.booleans(),
    miles=st.booleans(),
    serial_only=st.booleans(),
    volumes=st.sampled_from(
        ["months", "weeks", "bare weeks", "year and week", "years by months", "months by years", "parts by months"]
    ),
    file=st.sampled_from(["csv", "german", "sap", "mhtml", "xlsx"]),
    totals=st.booleans(),
)


@settings(max_examples=30, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(forms)
def test_any_way_of_saving_gives_the_clean_result_or_a_named_question(tmp_path, load, form):
    dataset = write_export(tmp_path, form)
    if form.currencies:
        with pytest.raises(ReportgenError, match=HEADERS["currency"][form.headers]):
            load(dataset)
        dataset["exchange_rates"] = RATES
    found = load(dataset)
    if doubt := warnings(found).get("columns_in_doubt"):
        # This one header says nothing of its meaning. The first answer on offer is the right one.
        assert [one["header"] for one in doubt.details["columns"]] == ["Termin 2"]
        found = load(merged({"dataset": dataset}, settings_of(doubt.questions[0].answers[0]))["dataset"])
    expected, first = within_warranty(), found.claims.first
    assert (found.n_units, found.n_failures) == (sum(BUILT), len(expected))
    assert found.claims.cost.sum() == pytest.approx(COST)
    assert np.sort(found.claims.days[first]).tolist() == sorted(
        (one["failed"] - one["in_service"]).days for one in expected
    )
    assert np.sort(found.claims.mileage[first]) == pytest.approx(
        sorted(one["miles"] * 1.609344 for one in expected), abs=0.5
    )
    months = sorted(np.datetime64(one["produced"], "M").astype(int) for one in expected)
    assert sorted(found.months[found.claims.month[first]]) == months
    named = {"claim_totals_repeated"} if form.lines == "total" else set()
    assert warnings(found).keys() - {"many_beyond_warranty"} == named | (
        {"built_from_serial"} if form.serial_only else set()
    )
    for account in found.accounts:
        assert account.rows_read == account.rows_used + sum(part.count for part in account.set_aside)


@pytest.mark.parametrize("lines", ["one", "repeated", "blank"])
def test_claims_beyond_the_warranty_are_counted_whole(lines, export, load):
    found = load(export(lines=lines), warranty={"months": 12})
    beyond = sum((claim["failed"] - claim["in_service"]).days > 366 for claim in claims())
    assert warnings(found)["many_beyond_warranty"].details["count"] == beyond


def test_the_job_says_whether_equal_amounts_are_a_total(export, load):
    dataset = export(lines="total")
    costs = [load(dataset, cost_per=one) for one in ("claim", "line")]
    assert [one.claims.cost.sum() for one in costs] == pytest.approx([COST, 2 * COST])
    assert not any("claim_totals_repeated" in warnings(one) for one in costs)


def test_a_claims_total_beside_its_lines_is_not_added_to_them(export, load):
    totals = [claim["parts"] + claim["labour"] for claim in claims()]
    found = load(export(with_column("Gesamtbetrag", lambda place, _: totals[place // 2]), lines="repeated", headers=1))
    assert (found.claims.cost.sum(), "columns_in_doubt" in warnings(found)) == (pytest.approx(COST), False)


def test_an_unlabelled_sum_below_each_claim_is_no_line(export, load):
    def with_sums(rows):
        pairs = zip(rows[1::2], rows[2::2], strict=True)
        return [
            rows[0],
            *(row for one, other in pairs for row in (one, other, [*[None] * 9, one[9] + other[9], "EUR"])),
        ]

    assert load(export(with_sums, lines="blank")).claims.cost.sum() == pytest.approx(COST)


WITH_PARTS = with_column("Teil", lambda place, _: "Dichtung" if place % 2 else "Pumpe")


@pytest.mark.parametrize("lines", ["repeated", "blank"])
def test_a_filter_chooses_whole_claims_and_says_so(lines, export, load):
    dataset = export(WITH_PARTS, lines=lines) | {"where": {"Teil": "Pumpe"}}
    whole, single = load(dataset), load(dataset, select="lines")
    assert (whole.claims.cost.sum(), single.claims.cost.sum()) == pytest.approx((COST, PARTS))
    assert warnings(whole)["other_lines"].details["amount"] == pytest.approx(sum(one["labour"] for one in claims()))


def test_lines_that_only_share_a_day_are_left_out_aloud(export, load):
    found = load(export(WITH_PARTS, lines="repeated"), where={"Teil": "Pumpe"}, columns={"claim_id": None})
    assert (found.claims.cost.sum(), warnings(found)["other_lines"].details["counted"]) == (pytest.approx(PARTS), False)


def test_labour_goes_into_the_report_on_its_part(export, run_job, tmp_path):
    kinds = with_column("Art", lambda place, _: "Lohn" if place % 2 else "Teil")
    numbers = with_column("Nummer", lambda place, _: "AW 19" if place % 2 else "Pumpe")
    dataset = export(lambda rows: numbers(kinds(rows)), lines="repeated")
    run_job(dataset, as_of=AS_OF, for_each="Nummer")
    parts = [json.loads(path.read_bytes()) for path in (tmp_path / "out").glob("job*Pumpe*.json")]
    assert [one["dataset"]["cost"] for one in parts] == [pytest.approx(COST)]
    assert not list((tmp_path / "out").glob("*AW*"))


def test_one_number_for_many_units_is_no_claim(export, load):
    found = load(
        export(
            lambda rows: [
                ["Beleg", *rows[0][1:]],
                *([f"R{100 + at // 3}", *row[1:]] for at, row in enumerate(rows[1:])),
            ]
        )
    )
    assert (found.n_failures, found.account.count("same_repair")) == (len(within_warranty()), 0)


def test_rates_lead_to_the_jobs_currency(export, run_job):
    dataset = export(currencies=True) | {"exchange_rates": {"EUR": "1,25", "GBP": 1.5625}}
    results = run_job(dataset, as_of=AS_OF, currency="USD").results
    assert (results["currency"], results["dataset"]["cost"]) == ("USD", pytest.approx(COST / 0.8))


def test_a_currency_in_the_header_does_not_excuse_several_in_a_column(export, load):
    dataset = export(lambda rows: [[one.replace("cost", "Kosten EUR") for one in rows[0]], *rows[1:]], currencies=True)
    with pytest.raises(ReportgenError, match="several currencies") as refusal:
        load(dataset)
    answer = question_in(refusal.value.problems[0]).answers[1]
    assert load(merged({"dataset": dataset}, settings_of(answer))["dataset"]).currency == "EUR"


def test_costs_that_nobody_needs_stop_no_report(export, run_job):
    assert run_job(export(currencies=True, cost_columns=True, headers=1), as_of=AS_OF).results["dataset"]["failures"]


@pytest.mark.parametrize(
    ("header", "cell", "may_be"),
    [
        ("Zusatz", lambda place, _: 20.37 + place, "money"),
        ("Abschleppkosten", lambda place, _: 80 * (place % 2), "money"),
        ("Kz", lambda place, _: "abgelehnt" if place % 9 == 0 else "anerkannt", "refusals"),
        ("Storno", lambda place, _: "X" if place % 9 == 0 else None, "refusals"),
        ("Systemstatus", lambda place, _: "MMAB LÖVM" if place % 9 == 0 else "MMAB", "refusals"),
        ("berechtigt?", lambda place, _: "nein" if place % 9 == 0 else "ja", "refusals"),
    ],
)
def test_an_unused_column_is_named_until_the_job_dismisses_it(header, cell, may_be, export, load):
    dataset = export(with_column(header, cell))
    assert warnings(load(dataset))["columns_in_doubt"].details["columns"] == [{"header": header, "may_be": may_be}]
    assert "columns_in_doubt" not in warnings(load(dataset, ignore=[header]))


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Händler", lambda place, _: 40_000 + 37 * (place % 50)),
        ("Exportdatum", lambda *_: date(2026, 11, 2)),
        ("Garantieende", lambda _, row: row[3].replace(year=row[3].year + 4)),
        ("Labor Hours", lambda place, _: 1.25 + place % 4),
        ("State", lambda place, _: ("MI", "OH", "TX")[place % 3]),
    ],
)
def test_a_harmless_column_is_not_named(header, cell, export, load):
    assert "columns_in_doubt" not in warnings(load(export(with_column(header, cell))))


def test_page_one_has_room_for_a_doubt_among_many_findings(export, run_job):
    analyses = ["isochrones", "early_warning", "forecast", "prognosis", "weibull"]
    report = run_job(export(headers=3), analyses, "pdf", as_of=AS_OF, language="de")
    assert "„Termin 2“ ist vielleicht das Datum" in pages_of(report.files["pdf"])[0]


def test_a_serial_pattern_from_the_job_needs_no_confirming(export, load):
    dataset = export(serial_only=True)
    assert "built_from_serial" not in warnings(load(dataset, serial_pattern="DWyyww"))
    with pytest.raises(ReportgenError, match="does not fit"):
        load(dataset, serial_pattern="yyww")


def test_claims_follow_their_week_into_its_month(export, load):
    """Here they give the Monday or the Friday, which may lie in the month beside the Thursday's."""

    def on_other_days(rows):
        return [
            rows[0],
            *(
                [*row[:2], row[2].fromordinal(row[2].toordinal() + (-3, 1)[at % 2]), *row[3:]]
                for at, row in enumerate(rows[1:])
            ),
        ]

    moved = load(export(on_other_days, volumes="weeks")).claims.month
    assert sorted(moved) == sorted(load(export(volumes="weeks")).claims.month)


def test_claims_on_one_of_several_parts_raise_a_question_with_a_cure(export, load):
    dataset = export(with_column("Werk", lambda *_: "Nord"), volumes="parts by months")
    question = warnings(load(dataset))["claims_on_some_units"].questions[0]
    found = load(merged({"dataset": dataset}, settings_of(question.answers[0]))["dataset"])
    assert (found.n_units, "claims_on_some_units" in warnings(found)) == (sum(BUILT) - 300 * found.months.size, False)


@pytest.mark.parametrize(
    "volumes",
    [
        "Zeilenbeschriftungen;Summe von Menge\n2024;1100\nNov;500\nDez;600\n2025;700\nJan;700\nGesamtergebnis;1800\n",
        ";2024;;2025\nTeil;Nov;Dez;Jan\nA;400;450;300\nB;100;150;400\n;500;600;700\n",
        "Teil;Nov 24;Dez 24;Jan 25\nX;300;350;500\nx1;100;150;400\nx2;200;200;100\nY;200;250;200\ny1;200;250;200\n",
        "Werk;Periode;Menge\n1;011/2024;200\n2;011/2024;300\n1;012/2024;600\n1;001/2025;700\n;;1800\n",
        "Monat;2024;2025\nJanuar;;700\nNovember;500;\nDezember;600;\nJahressumme;1100;700\n",
        "Pstng Date;Quantity\n11/30/2024;520\n11/14/2024;20-\n12/31/2024;600\n01/31/2025;700\n",
        "Monat;Früh;Spät;Alle\n2024-11;200;300;500\n2024-12;350;250;600\n2025-01;400;300;700\n",
        "Monat;Soll;Ist\n2024-11;900;500\n2024-12;900;600\n2025-01;900;700\n",
    ],
)
def test_totals_within_the_volumes_are_not_counted_again(volumes, table, load):
    table(volumes, "built.csv")
    found = load(table("produced,failed\n2024-11-05,2025-03-01\n", kind="claims", production="built.csv"))
    assert (found.n_units, found.months.size) == (1800, 3)


def test_old_assets_keep_their_ages(table, load):
    found = load(
        table("serial,in_service,failed\nP1,1958-05-02,2011-02-03\nP2,1969-12-31,\nP3,1975-03-02,\n", kind="claims")
    )
    assert found.claims.days.tolist() == [(date(2011, 2, 3) - date(1958, 5, 2)).days]
    assert found.survivors.dated.sum() == 2


def small(table, columns, rows, volumes="Monat;Menge\n2025-01;1000\n", **options):
    """Six claims. `rows` gives the further cells of each one's lines, from its number."""
    table(volumes, "built.csv")
    lines = (f"A{100 + at};V{1000 + at};2025-01-15;2025-06-{10 + at};{cells}" for at in range(6) for cells in rows(at))
    content = "\n".join([f"Antrag;FIN;produced;failed;{columns}", *lines])
    return table(content, kind="claims", production={"path": "built.csv"}, **options)


@pytest.mark.parametrize(
    ("columns", "rows", "options", "cost"),
    [
        ("Art;Kosten", lambda at: [f"Antragssumme;{300 + at}", f"Teil;{200 + at}", "Lohn;100"], {}, 1815),
        ("Art;Kosten", lambda at: [f"Teil;{300 + at}", f"Lohn;{300 + at}"], {"where": {"Art": "Lohn"}}, 1815),
        ("Betrag in BW;Währg;Betrag in HW", lambda at: [f"{9 + at},99;{('EUR', 'CHF')[at % 2]};300"], {}, 1800),
        ("Material;Lohn", lambda at: [f"{500 + 300 * at};100"], {}, 8100),
        ("Parts;Parts Cost;Labor (h);Labor", lambda at: ["2;200.5;1.5;99.5"], {}, 1800),
        ("Parts;Labor;Misc X;Total", lambda at: [f"100.25;{50 + at}.5;{9 + at}.25;{160 + 2 * at}"], {}, 990),
        (
            "Materialkosten;Whg;Lohnkosten;Whg Lohn",
            lambda at: ["200;EUR;400;PLN"],
            {"exchange_rates": {"PLN": 0.25}},
            1800,
        ),
        ("Kosten;S/H", lambda at: ["300;S", *["300;H"] * (at == 0)], {}, 1500),
    ],
)
def test_the_cost_of_claims_laid_out_in_other_ways(columns, rows, options, cost, table, load):
    assert load(small(table, columns, rows, **options)).claims.cost.sum() == pytest.approx(cost)


def test_amounts_without_a_currency_are_in_the_jobs(table, run_job):
    dataset = small(table, "Kosten;Fremdwährung", lambda at: [f"100;{'USD' * (at < 2)}"], exchange_rates={"USD": 0.5})
    assert run_job(dataset, currency="EUR").results["dataset"]["cost"] == 500
    with pytest.raises(ReportgenError, match="has no currency"):
        run_job(dataset)


def test_currencies_that_only_the_cells_format_shows_are_refused(table, load):
    with xlsxwriter.Workbook(buffer := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["produced", "failed", "Kosten"])
        for row, shown in enumerate(["#,##0.00 [$€-407]", '"$"#,##0.00'], start=1):
            sheet.write_row(row, 0, ["2025-01-15", "2025-06-02"])
            sheet.write_number(row, 2, 12.5, book.add_format({"num_format": shown}))
    table("Monat;Menge\n2025-01;1000\n", "built.csv")
    with pytest.raises(ReportgenError, match='"EUR", "USD"'):
        load(table(buffer.getvalue(), kind="claims", production="built.csv"))


@pytest.mark.parametrize(
    ("volumes", "units"),
    [
        ("Kennzahl;Jan 25;Feb 25\nPlan;900;900\nIst;500;600\n", 1100),
        ("Werk;Jan 25;Feb 25\nAlle Werke;500;600\nA;200;250\nB;300;350\n", 1100),
        ("GJ;Nov;Dez;Jan\n2024;400;500;600\n", 1500),
    ],
)
def test_volumes_that_can_be_read_in_two_ways_raise_a_question(volumes, units, table, load):
    dataset = small(table, "Kosten", lambda at: ["1"], volumes)
    with pytest.raises(ReportgenError, match=r"dataset\.production\.") as refusal:
        load(dataset)
    found = load(
        merged({"dataset": dataset}, settings_of(question_in(refusal.value.problems[0]).answers[0]))["dataset"]
    )
    assert (found.n_units, found.n_failures) == (units, 6)


def test_serial_numbers_that_sap_pads_in_one_list_find_their_units(table, load):
    table("Serialnummer;produced\n" + "".join(f"{2400100 + at:018};2025-01-15\n" for at in range(9)), "built.csv")
    found = load(table("Serialnummer;failed\n2400103;2025-06-02\n", kind="claims", production="built.csv"))
    assert (found.n_units, found.n_failures) == (9, 1)


def test_a_line_without_a_cost_adds_none_and_is_listed(table, load):
    found = load(small(table, "Pos;Kosten", lambda at: [f"1;{100 + at}", "2;"]))
    assert (found.claims.cost.sum(), found.account.count("line_without_cost")) == (615, 6)


def test_a_cost_that_is_not_yet_booked_is_missing(table, load):
    found = load(small(table, "Kosten", lambda at: ["offen" if at == 5 else "100"]))
    assert (found.bookings().items[0].amount, found.account.count("missing_cost")) == (500, 1)


def test_volumes_by_month_of_sale_are_offered_as_such(table, load):
    table("Month;Units\n2025-01;400\n2025-02;600\n", "sold.csv")
    dataset = table(
        "In-Service Date;Repair Date\n2025-02-03;2025-06-02\n", kind="claims", production={"path": "sold.csv"}
    )
    with pytest.raises(ReportgenError, match="month of sale") as refusal:
        load(dataset)
    answer = question_in(refusal.value.problems[0]).answers[-1]
    assert load(merged({"dataset": dataset}, settings_of(answer))["dataset"]).n_units == 1000


def test_the_answer_that_a_pivot_table_counts_sales_is_taken_and_holds_a_month_later(load, table):
    built = table("Werk;01/2025;02/2025\nNord;100;200\n", "built.csv")
    dataset = table("Auslieferdatum;Ausfalldatum\n10.01.2025;20.06.2025\n11.02.2025;21.08.2025\n", production=built)
    with pytest.raises(ReportgenError) as refusal:
        load(dataset)
    answer = question_in(refusal.value.problems[0]).answers[-1]
    assert answer.key == "dataset.production.columns.in_service"
    table("Werk;01/2025;02/2025;03/2025\nNord;100;200;300\n", "built.csv")
    read = load(dataset, production=built | {"columns": {"in_service": answer.value}})
    assert {one.role for one in read.accounts[1].columns if one.role} == {"in_service", "count"}
    assert read.accounts[0].rows_used == 2


def test_billed_quantities_and_the_laboratorys_column_are_found(load, table):
    built = table("Material;Kalenderjahr/Monat;Fakturierte Menge\n4711;01.2025;100\n4711;02.2025;200\n", "built.csv")
    rows = "10.01.2025;20.06.2025;NTF;01.07.2025\n11.02.2025;21.08.2025;Teil nicht eingesandt;01.09.2025\n"
    read = load(table(f"Baudatum;Ausfalldatum;Befund Labor;Befunddatum\n{rows}", production=built))
    assert {one.role: one.header for one in read.accounts[1].columns}["count"] == "Fakturierte Menge"
    assert {one.verdict for one in read.findings({})} == {"no_trouble_found", "pending"}


@pytest.mark.parametrize(
    ("statuses", "kept"),
    [
        (["anerkannt", "nicht anerkannt", "offen"], [["anerkannt", "offen"], ["anerkannt"]]),
        (["Denied", "Invalid", "Paid"], [["Paid"]]),
    ],
)
def test_undecided_claims_can_be_kept_or_left_out(statuses, kept, export, load):
    dataset = export(with_column("Entscheid", lambda place, _: statuses[place % len(statuses)]))
    [question] = warnings(load(dataset))["columns_in_doubt"].questions
    assert [one.value["Entscheid"] for one in question.answers if one.key == "dataset.where"] == kept
