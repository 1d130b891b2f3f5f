import hashlib
import json
import re
import shutil
import subprocess
import sys

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

import reportgen
from reportgen.report.pdf import figures as pdf_figures
from reportgen.resources import EXAMPLES
from reportgen.verify.examination import examine
from tests.helpers import CASE_A, SMALL, pages_of, weibull_quantiles

ALL = "pdf,json,xlsx,html"
TRANSLATED = ("monthly-report.yaml", "agr-ventil.yaml", "wasserpumpe.yaml")
"""Verifying takes as long as making, and their twins in the other language are verified."""


JOB_KEY = re.compile(r"\b(?:[a-z]+_[a-z_]+|(?:dataset|report)\.[a-z]+|null|seed:)")


@pytest.mark.parametrize("name", [path.name for path in sorted(EXAMPLES.glob("*.yaml"))])
def test_every_example_runs_and_verifies_with_its_sources_gone(name, tmp_path):
    job = shutil.copytree(EXAMPLES, tmp_path / "examples") / "with evidence" / name
    job.parent.mkdir()
    job.write_text(f"extends: ../{name}\nevidence: true\n")
    report = reportgen.run(job, tmp_path, formats=ALL)
    shutil.rmtree(tmp_path / "examples")
    assert json.loads(report.files["json"].read_bytes()) == report.results
    pdf = tmp_path / f"{report.results.get('parts', [report.results])[0]['name']}.pdf"
    results = json.loads(pdf.with_suffix(".json").read_bytes())
    assert {one["status"] for one in results["analyses"].values()} == {"ok"}
    pages = pages_of(pdf)
    assert re.search(r"(Figure|Abbildung) 1\.", pages[0])
    assert re.search(rf"(Page 2 of|Seite 2 von) {len(pages)}", pages[1])
    assert not report.remarks
    assert set(JOB_KEY.findall(" ".join(pages))) <= set(results["dataset"]["columns"].values())
    assert name in TRANSLATED or examine(pdf.read_bytes()).differences == ()


def test_another_weasyprint_prints_the_same_words_through_svg(run_job, monkeypatch):
    direct = pages_of(run_job(SMALL, formats="pdf").files["pdf"])
    monkeypatch.setattr(pdf_figures, "_TESTED", ())
    through_svg = run_job(SMALL, formats="pdf").files["pdf"]
    assert [page.replace(" ", "") for page in pages_of(through_svg)] == [page.replace(" ", "") for page in direct]


@pytest.mark.parametrize(
    ("language", "parts"),
    [
        ("en", ["b is 1.67", "1,790", "1.73", "30 November 2026"]),
        ("de", ["b beträgt 1,67", "1.790", "1,73", "Datenstand"]),
    ],
)
def test_the_pdf_states_the_worked_values_and_its_source(language, parts, table, run_job):
    report = run_job(table(CASE_A), formats="pdf", language=language, as_of="2026-11-30")
    text = " ".join(pages_of(report.files["pdf"]))
    parts = [*parts, hashlib.sha256(CASE_A.encode()).hexdigest(), f"reportgen {reportgen.__version__}"]
    assert [part for part in parts if part not in text] == []


def test_the_pdf_is_archival_with_fonts_and_bookmarks(run_job):
    reader = PdfReader(run_job(SMALL, formats="pdf", report={"paper": "letter"}).files["pdf"])
    assert re.search(rb"pdfaid:part(=.|>)3", reader.root_object["/Metadata"].get_data())
    assert [round(side) for side in reader.pages[0].mediabox[2:]] == [612, 792]
    assert [item.title.split()[-1] for item in reader.outline[1][:2]] == ["answer", "figures"]
    for font in reader.pages[0]["/Resources"]["/Font"].values():
        assert "/FontFile2" in font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]


def test_the_same_job_gives_the_same_bytes_in_another_process(tmp_path):
    report = reportgen.run(EXAMPLES / "relais.yaml", tmp_path / "here", formats=ALL)
    subprocess.run(
        [sys.executable, "-m", "reportgen", "run", EXAMPLES / "relais.yaml", "--formats", ALL], cwd=tmp_path, check=True
    )
    assert [
        kind for kind, path in report.files.items() if path.read_bytes() != (tmp_path / "out" / path.name).read_bytes()
    ] == []


AWKWARD = {
    "no failures": {"suspensions": [5, 6]},
    "only zeros": {"failures": [0], "suspensions": [0]},
    "one failure": {"failures": [5], "suspensions": [3]},
    "equal times": {"failures": [5, 5, 5]},
    "two failures": {"failures": [1, 1e6], "suspensions": [2e6]},
    "nearly equal": {"failures": [1000, 1000.01, 1000.03]},
    "bent left": {"failures": weibull_quantiles(30, 4, threshold=-350)},
    "one inspection each": "time_from,time_to,count\n0,1,1\n1,,9\n0,2,2\n2,,8\n",
    "intervals": "time_from,time_to,count\n0,1,1\n1,2,6\n2,3,9\n3,4,5\n4,,8\n",
}


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("dataset", AWKWARD.values(), ids=AWKWARD)
def test_awkward_data_give_a_report_without_broken_numbers(dataset, language, table, run_job):
    analyses = [
        {"type": "weibull", "at": [1e-3, 1e9], "bounds": "fisher"},
        {"type": "weibull", "id": "lr", "b_life": []},
        {"type": "weibull", "id": "t0", "threshold": True, "negative_threshold": language == "de"},
        {"type": "weibull", "id": "fixed", "shape": 2},
        {"type": "sudden_death", "group_size": 4, "threshold": language == "de"},
        {"type": "weibayes", "reference_scale": 5, "at": [4]},
        {"type": "success_run", "target_life": 4},
        "mixture",
        {"type": "curved", "at": [1e-3, 1e9], "b_life": [0.001, 99.9]},
        {"type": "diagnosis", "at": [1e-3, 1e9], "b_life": [0.001, 99.9]},
        "failure_modes",
    ]
    dataset = table(dataset) if isinstance(dataset, str) else dataset
    report = run_job(dataset, analyses, formats="html,xlsx,json", language=language)
    text = re.sub(r"<style>.*?</style>", "", report.files["html"].read_text(encoding="utf-8"), flags=re.DOTALL)
    assert re.findall(r"\b(?:nan|inf|None(?!;))\b", text) == []
    assert text.count('<section id="section-') == len(analyses)


def test_a_crowded_page_one_still_holds_its_figure(run_job):
    dataset = SMALL | {"failures": [0, *SMALL["failures"]]}
    analyses = ["weibull", {"type": "weibayes", "shape": 9}, {"type": "success_run", "target_life": 2000}]
    keys = {
        "title": "Wasserpumpe Sechszylinder " * 5,
        "description": "Eine lange Beschreibung. " * 20,
        "part": "0123 " * 12,
    }
    first = pages_of(
        run_job(dataset, analyses, formats="pdf", language="de", report={"paper": "letter"}, **keys).files["pdf"]
    )[0]
    assert first.index("Kritisch") < first.index("Abbildung 1.")


def test_the_workbook_holds_unrounded_numbers_and_the_rows_set_aside(table, run_job):
    report = run_job(table("Title\n" + CASE_A), [{"type": "weibull", "id": "a/b: [c]"}], formats="xlsx")
    sheets = {sheet.title: [row[:3] for row in sheet.values] for sheet in openpyxl.load_workbook(report.files["xlsx"])}
    assert ("Shape b", pytest.approx(1.67210, rel=5e-6), None) in sheets["a_b_ _c_"]
    assert ("Above the headers", 1, "1") in sheets["Rows"]
    assert (445, None, 6) in sheets["Data"]


def test_logo_colour_and_company_come_from_the_job(run_job, tmp_path):
    Image.new("CMYK", (40, 20)).save(tmp_path / "logo.jpg")
    report = run_job(SMALL, formats="pdf,html", report={"logo": "logo.jpg", "colour": "#a01020", "company": "Acme"})
    assert len(PdfReader(report.files["pdf"]).pages[0].images) == 1
    assert all("Acme" in page for page in pages_of(report.files["pdf"]))
    assert "stroke: #a01020" in report.files["html"].read_text(encoding="utf-8")
