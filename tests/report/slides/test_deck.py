"""Decks are read back with python-pptx. Their look is judged by eye, as LibreOffice renders them."""

import re
import zipfile
from dataclasses import replace
from itertools import combinations

import pptx
import pytest
import yaml
from PIL import Image

import reportgen
from reportgen.figures.lives import weibull
from reportgen.report.slides.findings import titles_of
from reportgen.report.wording import Finding
from tests.helpers import SMALL
from tests.report.slides.reading import cells_of, slides_of, text_of

TITLE = '=1+1 <b>x</b> $a^{$ {{ 7*7 }} "</a:t>'
JOB = {
    "title": TITLE,
    "as_of": "2026-11-30",
    "summary": "Release\x07 <i>B</i>.\n- first\n- second\n\n1. one\n2. two",
    "actions": [{"text": "Check\x0b\x01the seal & cap", "owner": "Lab", "due": "2026-10-01"}],
    "requirements": [{"b_life": 10, "at_least": 5000}],
    "dataset": SMALL | {"failures": [120, 340, 410]},
    "analyses": [{"type": "weibull", "b_life": [1], "comment": "Agreed with the lab."}],
    "report": {"author": "Quality"},
}


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    job = tmp_path_factory.mktemp("deck") / "job.yaml"
    job.write_text(yaml.safe_dump(JOB), encoding="utf-8")
    return reportgen.run(job, job.parent / "out", formats="json,pptx")


def test_the_verdict_comes_first_and_then_the_authors_words_marked_as_such(report):
    first = slides_of(report)[0]
    text, verdict = text_of(first), report.results["requirements"][0]
    assert first.shapes.title.text == TITLE and verdict["verdict"] == "not_met"
    order = [verdict["message"][:40], "The author’s summary (Quality), not computed", "Release <i>B</i>."]
    assert sorted(order, key=text.index) == order
    assert len(first.element.xpath(".//a:buChar")) == len(first.element.xpath(".//a:buAutoNum")) == 2
    rows = [row for slide in slides_of(report) for row in cells_of(slide)]
    actions = rows.index(["The author’s actions", "Owner", "Due", "State"])
    assert rows[actions + 1] == ["Check the seal & cap", "Lab", "1 October 2026", "overdue"]
    assert any(
        re.search("The author’s comment.*Agreed with the lab", text_of(one), re.DOTALL) for one in slides_of(report)
    )


def test_a_section_has_its_finding_as_the_title_its_figure_and_text_in_a_placeholder(report):
    (slide,) = [one for one in slides_of(report) if one.element.xpath(".//p:pic")]
    findings = report.results["analyses"]["weibull"]["findings"]
    assert findings[0]["message"].startswith(slide.shapes.title.text.split(".")[0])
    assert findings[1]["message"] in slide.placeholders[1].text
    assert "Method." in slide.notes_slide.notes_text_frame.text


def test_every_slide_with_a_sections_numbers_has_its_cautions(report):
    warnings = [one["message"].split(". ")[0] for one in report.results["warnings"] if one["analysis"] == "weibull"]
    with_numbers = [text for text in map(text_of, slides_of(report)) if re.search(r"\bB1\b", text)]
    assert warnings and len(with_numbers) >= 3
    assert [one for one in warnings for text in with_numbers[1:] if one not in text] == []
    assert warnings[0] in with_numbers[0]
    (table,) = [one for one in slides_of(report) if any(row[0].startswith("B1") for row in cells_of(one))]
    assert "*\xa0Extrapolated" in text_of(table)


def test_a_long_title_leaves_its_bounds_to_the_text_and_keeps_other_brackets():
    body = "3.4 % of units (built up to May 2024) will have failed (90 % bounds 3.1 % to 3.8 %). That is all."
    finding = Finding("failed_by", "result", "By 60,000 km,", body, is_warning=False)
    assert titles_of(finding) == ("By 60,000 km, 3.4 % of units (built up to May 2024) will have failed",)


def test_a_figure_that_takes_less_height_than_it_is_offered_is_not_stretched(run_job, monkeypatch):
    main = weibull.main
    monkeypatch.setitem(weibull.FIGURES, "main", lambda *of: main(*of[:2], replace(of[2], height_mm=60)))
    (picture,) = [
        one for slide in slides_of(run_job(SMALL, formats="pptx")) for one in slide.shapes if hasattr(one, "image")
    ]
    width, height = picture.image.size
    assert picture.width / picture.height == pytest.approx(width / height, rel=0.01)


def test_the_same_job_gives_the_same_bytes(report, tmp_path):
    reportgen.run(report.files["pptx"].parent.parent / "job.yaml", tmp_path, formats="pptx")
    assert (tmp_path / "job.pptx").read_bytes() == report.files["pptx"].read_bytes()
    assert {one.date_time[0] for one in zipfile.ZipFile(tmp_path / "job.pptx").infolist()} == {1980}


def test_long_texts_run_on_and_lose_nothing(run_job, tmp_path):
    Image.new("RGB", (30, 10), "teal").save(tmp_path / "logo.png")
    items = [f"Punkt {number} " + "Gewährleistung " * 7 for number in range(15)]
    actions = [{"text": f"Maßnahme {number} " + "prüfen " * 40} for number in range(20)]
    keys = {"summary": "\n".join(f"- {one}" for one in items), "actions": actions, "title": "Pumpe " * 30}
    one_failure = {"failures": [100], "suspensions": [200]}
    report = run_job(one_failure, ["mixture"], "pptx", language="de", report={"logo": "logo.png"}, **keys)
    deck = pptx.Presentation(report.files["pptx"])
    for words, mark in [
        *((one.strip(), "Fazit des Verfassers") for one in items),
        *((one["text"].strip(), "laut Verfasser") for one in actions),
    ]:
        (text,) = [text for text in map(text_of, deck.slides) if words in text]
        assert mark in text
    for slide in deck.slides:
        boxes = [(one.left, one.top, one.left + one.width, one.top + one.height) for one in slide.shapes]
        assert all(box[2] <= deck.slide_width and box[3] <= deck.slide_height for box in boxes)
        assert not any(
            max(a[0], b[0]) < min(a[2], b[2]) and max(a[1], b[1]) < min(a[3], b[3]) for a, b in combinations(boxes, 2)
        )
    assert deck.slide_master.element.xpath(".//p:pic")


def test_each_part_and_the_overview_get_a_deck(table, run_job, tmp_path):
    dataset = table("time,failed,part\n5,1,A\n9,0,A\n7,1,B\n8,1,B\n9,0,B\n")
    own = {"summary": "Watch part B.", "actions": [{"text": "Call the lab", "due": "2026-01-31"}]}
    run_job(dataset, formats="pptx,html", for_each="part", as_of="2026-11-30", **own)
    slides = " ".join(one.part.blob.decode() for one in pptx.Presentation(tmp_path / "out" / "job.pptx").slides)
    for overview in (slides, (tmp_path / "out" / "job.html").read_text("utf-8")):
        assert all(text in overview.lower() for text in ("watch part b.", "call the lab", "overdue"))
    assert sorted(one.name for one in (tmp_path / "out").glob("*.pptx")) == ["job.pptx", "job_A.pptx", "job_B.pptx"]
    ranking = cells_of(pptx.Presentation(tmp_path / "out" / "job.pptx").slides[-1])
    assert sorted(row[1:3] for row in ranking[1:]) == [["A", "1"], ["B", "2"]]
