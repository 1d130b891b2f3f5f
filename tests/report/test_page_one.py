import html
import re
from pathlib import Path

import numpy as np
import pytest

from reportgen import ReportgenError
from reportgen.report.authors_text import blocks_of
from reportgen.resources import EXAMPLES
from tests.fleets import Fleet
from tests.helpers import SMALL, SMALL_FLEET, pages_of, weibull_quantiles


def words(markup):
    return " ".join(html.unescape(re.sub(r"(?s)<(svg|style).*?</\1>|<[^>]*>", " ", markup)).split())


@pytest.fixture
def page(run_job, tmp_path):
    """The HTML of page one, and of the rest."""

    def run(dataset, analyses=("weibull",), **keys):
        run_job(dataset, analyses, "html", **keys)
        return (tmp_path / "out/job.html").read_text("utf-8").split("<section", 1)

    return run


@pytest.fixture
def variants(table):
    rows = [f"{time:.0f},{name}" for name, scale in (("A", 300), ("B", 900)) for time in weibull_quantiles(9, 2, scale)]
    return table("\n".join(["time,variant", *rows]))


def test_every_number_on_two_variants_together_says_so(page, variants):
    analyses = [{"type": "compare", "by": "variant"}, "weibull", {"type": "success_run", "target_life": 300}]
    first, _ = page(variants, analyses)
    findings = first.split('<div class="finding')[1:]
    assert "B10 of A" in words(findings[0]) and "B10 of B" in words(findings[0])
    for section in (1, 2):
        assert "A and B together" in words(next(one for one in findings if f"#section-{section}" in one))


def test_an_alert_and_a_success_run_on_one_b_life_give_one_verdict(page):
    dataset = {"failures": [430, 655, 665, 700], "suspensions": [450, 500, *[750] * 6]}
    alert = {"when": "b_life", "percent": 10, "below": 300}
    first, rest = map(words, page(dataset, ["weibull", {"type": "success_run", "target_life": 300}], alerts=[alert]))
    assert first.count("Requirement not shown") == 1
    assert "demonstrated" not in first and "B10 life" not in first and "No alert" not in rest


def test_the_answer_comes_before_the_action_and_the_key_figures(page):
    dataset = {"failures": weibull_quantiles(30, 2)}
    keys = {
        "requirements": [{"b_life": 10, "at_least": 900}],
        "alerts": [{"when": "b_life", "percent": 10, "below": 500}],
    }
    first = words(page(dataset, **keys)[0])
    assert re.search("The answer.*not met.*Next:.*in need of action.*Next:.*Key figures.*Wear-out", first)


@pytest.mark.parametrize(
    ("text", "blocks"),
    [
        ("One.\nTwo\nlines.", [("paragraph", ["One."]), ("paragraph", ["Two lines."])]),
        ("Do:\n- a\n  more\n* b", [("paragraph", ["Do:"]), ("bullets", ["a more", "b"])]),
        ("1. a\n2) b\n12. März kam", [("numbers", ["a", "b"]), ("paragraph", ["12. März kam"])]),
    ],
)
def test_the_authors_paragraphs_and_lists(text, blocks):
    assert [(one.kind, one.items) for one in blocks_of(text)] == blocks


def test_the_authors_words_stay_text_and_are_marked_as_the_authors(page):
    markup = "<b>x</b> {{ 7 * 7 }} **y**"
    actions = [{"text": markup, "owner": "<i>Lab", "due": "2026-01-31", "state": "offen"}]
    analyses = [{"type": "weibull", "comment": f"Agreed {markup}"}]
    first, rest = page(SMALL, analyses, summary=f"Release:\n- {markup}\n- second", actions=actions, as_of="2026-11-30")
    assert words(first).count(markup) == 2 and first.count('class="item"') == 2
    assert "<i>Lab" in words(first) and "overdue" in words(first)
    assert re.search(rf"uthor.{{0,60}}Agreed {re.escape(markup)}", words(rest))
    assert re.search("uthor.{0,60}Release:", words(first))


def test_a_long_summary_loses_nothing_and_page_one_keeps_its_verdict(run_job, tmp_path):
    summary = "\n".join(f"- Point {at}, which was agreed with the laboratory." for at in range(25))
    run_job(SMALL, formats="pdf", summary=summary, requirements=[{"b_life": 10, "at_least": 20}])
    first = pages_of(tmp_path / "out/job.pdf")[0]
    assert "Point 24" in first and "Requirement" in first


def test_a_warranty_that_has_run_out_has_no_reserve(field_job):
    fleet = Fleet(units=8000, first_month="2022-01", months=12, scale=200_000, warranty_months=24)
    found = field_job(*fleet.tables(np.random.default_rng(2)), ["forecast"], fleet=fleet)
    assert "No further claims" in found["analyses"]["forecast"]["findings"][0]["message"]


def test_a_crowded_page_one_names_every_month_with_an_alarm(page, table):
    """Four months in a row have twenty times the claims of the others."""
    months = [(2024 + (5 + at) // 12, (5 + at) % 12 + 1) for at in range(30)]
    claims = [
        f"{year}-{month:02}-10,{months[at + age][0]}-{months[at + age][1]:02}-20"
        for at, (year, month) in enumerate(months)
        for age in range(1, min(24, 30 - at))
        for _ in range(4 if year == 2025 and 5 <= month <= 8 else age % 5 == at % 5)
    ]
    built = table("\n".join(["produced,count", *(f"{year}-{month:02},900" for year, month in months)]), "built.csv")
    dataset = table("\n".join(["produced,failed", *claims]), kind="claims", production=built, warranty={"months": 24})
    own = {"summary": "A remark.\n" * 9, "actions": [{"text": "Examine the parts"}] * 3}
    first = words(page(dataset, ["early_warning"], as_of="2026-11-30", **own)[0])
    assert all(f"{month} 2025" in first for month in ("May", "June", "July", "August"))
    assert first.count("larm for") < 3


def test_an_action_is_due_on_a_date_with_slashes_if_that_has_one_reading(page):
    dataset = {"failures": weibull_quantiles(8, 2)}
    first, _ = page(dataset, actions=[{"text": "Test", "due": due} for due in ("15/01/2027", "1/15/2027")])
    assert len(re.findall("15 Jan(?:uary)? 2027|2027-01-15", words(first))) == 2
    with pytest.raises(ReportgenError, match="due"):
        page(dataset, actions=[{"text": "Test", "due": "03/04/2027"}])


def test_a_month_that_stands_out_and_hints_at_a_fault_has_one_finding(page):
    dataset = {"kind": "isochrones", "path": str(Path(__file__).parents[2] / "configs/data/fensterheber.csv")}
    first, rest = map(words, page(dataset, ["isochrones", "b_chart"], as_of="2026-11-30"))
    assert "May 2025 stands out" in first and "Hint of" not in first
    assert "Hint of a process fault: May 2025" in rest


def test_the_b_charts_paper_ends_just_above_its_data(page):
    """May 2025 has reached 1.6 %."""
    dataset = {"kind": "isochrones", "path": str(EXAMPLES / "data/fensterheber.csv")}
    _, rest = page(dataset, ["b_chart"], as_of="2026-11-30")
    assert max(map(float, re.findall(r">([\d.]+)\s%</text>", rest))) == 2


def test_a_provision_takes_the_place_of_the_reserve(page):
    chart = {"kind": "nevada", "path": str(EXAMPLES / "data/power-supply.csv"), "warranty": {"months": 12}}
    first, rest = map(words, page(chart, [{"type": "forecast", "cost_per_claim": 85}, "provision"]))
    assert "The answer Provision" in first and "Reserve" not in first and "Reserve:" in rest
    assert "The provision for the accounts is in section 2" in rest


def test_a_test_that_is_passed_is_the_answer_before_the_weibull_line(page):
    dataset = {"failures": weibull_quantiles(30, 2)}
    first = words(page(dataset, ["weibull", {"type": "success_run", "target_life": 20}])[0])
    assert re.search("The answer.*Good.*Key figures.*Wear-out", first)


def test_a_drift_is_the_answer_where_there_is_no_alarm_and_stays_beside_the_reserve(page):
    claims, built = (str(EXAMPLES / f"data/portfolio-{name}.csv") for name in ("claims", "built"))
    dataset = {"kind": "claims", "path": claims, "production": {"path": built}, "warranty": {"months": 24}}
    dataset["where"] = {"part": "Wiper motor"}
    analyses = [{"type": "early_warning", "false_alarm": 0.01}, "forecast"]
    first = words(page(dataset, analyses, as_of="2026-11-30")[0])
    assert re.search(r"The answer \W*Caution The claim level drifts up.*Reserve: .*drifts up. That bears on", first)


@pytest.mark.parametrize("evidence", [True, False])
def test_a_dossier_without_questions_answers_who_pays(evidence, page, tables, tmp_path):
    share = {"type": "cost_share", "findings": {"analysed": 40, "at_fault": 20}}
    first, _ = page(SMALL_FLEET.dataset(tmp_path, *tables), ["weibull", share], as_of="2026-11-30", evidence=evidence)
    assert ("#section-1" in first.split('<div class="finding')[1]) == evidence


@pytest.mark.parametrize("part", ["06L121111HWW", "000000000004711020"])
def test_a_part_number_stays_whole_beside_the_reserve(part, run_job, tables, tmp_path):
    forecast = {"type": "forecast", "cost_per_claim": 45_000}
    run_job(SMALL_FLEET.dataset(tmp_path, *tables), [forecast], "pdf", as_of="2026-11-30", part=part, currency="EUR")
    band = pages_of(tmp_path / "out/job.pdf")[0].partition("The answer")[0]
    assert "Reserve" in band
    assert re.search(rf"Part\s+{part}", band)
