"""Users' text stays text, and templates reach nothing but their own folder."""

import re
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import openpyxl
import pytest

from reportgen import ReportgenError
from tests.helpers import SMALL, pages_of

TITLE = '=1+1 <b>x</b> $a^{$ {{ 7*7 }} "</style>'
UNIT = r"$\bad{$<i>&"
RELEASED = Path(__file__).parent.parent / "stored/templates-0.2.0"


def test_markup_maths_and_formulas_stay_text(table, run_job):
    dataset = table("time,=cmd<script>\n5,a\n7,b\n11,c\n", unit=UNIT)
    report = run_job(dataset, formats="pdf,html,xlsx", title=TITLE, part="=2+2", report={"company": "<script>x"})
    pages = pages_of(report.files["pdf"])
    assert TITLE in pages[1] and UNIT in pages[0]
    html = report.files["html"].read_text(encoding="utf-8")
    assert not re.search("<script|<i>|<b>x", html)
    assert r"Life in $\bad{$&lt;i&gt;&amp;</text>" in html
    cells = [cell for sheet in openpyxl.load_workbook(report.files["xlsx"]) for row in sheet for cell in row]
    assert {TITLE, "=2+2"} <= {cell.value for cell in cells}
    assert "f" not in {cell.data_type for cell in cells}


def test_the_page_needs_no_other_file(run_job):
    html = run_job(SMALL, formats="html").files["html"].read_text(encoding="utf-8")
    addresses = re.findall(r'(?:src="|href="|url\("?)([^")]*)', html)
    assert addresses and all(address.startswith(("data:", "#")) for address in addresses)


@pytest.fixture
def with_templates(run_job, tmp_path):
    def run(files, formats="html"):
        for name, content in files.items():
            (path := tmp_path / "own" / name).parent.mkdir(parents=True, exist_ok=True)
            path.write_text(content, encoding="utf-8")
        return run_job(SMALL, formats=formats, report={"templates": "own"})

    return run


def test_templates_texts_and_styles_can_be_replaced(with_templates):
    page = '{% extends "builtin/page.html" %}{% block footer %}Form 12 {{ asset("a.svg")[:14] }}{% endblock %}'
    files = {"page.html": page, "a.svg": "<svg/>", "custom.css": "h1 { color: teal }"}
    html = (
        with_templates(files | {"texts/own.yaml": "heading.findings: {en: Verdict}"})
        .files["html"]
        .read_text(encoding="utf-8")
    )
    assert [part for part in ("Form 12 data:image/svg", "teal", "<h2>Verdict") if part not in html] == []


@pytest.mark.parametrize(
    "template",
    [
        "{{ results.__class__.__mro__ }}",
        "{{ t.__self__.numbers }}",
        "{{ results.clear() }}",
        '{% include "../secret.svg" %}',
        '{{ asset("../secret.svg") }}',
        "{{ no_such_name }}",
        "{% if %}",
    ],
)
def test_a_template_that_oversteps_or_is_broken_gets_a_message(template, with_templates, tmp_path):
    (tmp_path / "secret.svg").write_text("secret")
    with pytest.raises(ReportgenError, match=r"report\.templates"):
        with_templates({"page.html": template})
    assert not (tmp_path / "out").exists()


def test_rendering_opens_no_connection(with_templates):
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        with pytest.raises(ReportgenError, match="loads nothing from outside"):
            with_templates({"page.html": f'<img src="http://127.0.0.1:{server.server_port}/a.png">'}, "pdf")
        server.shutdown()
    assert requests == []


@pytest.mark.parametrize(
    "element", ['<link rel="attachment" href="{}">', '<svg><image href="{}" width="9" height="9"/></svg>']
)
def test_rendering_reads_no_other_file(element, with_templates, tmp_path):
    (tmp_path / "secret.txt").write_text("secret")
    with pytest.raises(ReportgenError, match="loads nothing from outside"):
        with_templates({"page.html": element.format((tmp_path / "secret.txt").as_uri())}, "pdf")


@pytest.mark.parametrize("template", sorted(RELEASED.iterdir()), ids=lambda path: path.name)
def test_a_copy_of_a_released_template_works_and_loses_no_caution(template, with_templates):
    html = with_templates({template.name: template.read_text("utf-8")}).files["html"].read_text("utf-8")
    assert "Only 5 failures" in html.split("<section")[0].split("</style>")[1]
