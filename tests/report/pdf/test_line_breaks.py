import re

from pypdf import PdfReader

from reportgen.report.pdf import document
from reportgen.resources import TEMPLATES
from tests.helpers import SMALL


def test_the_bytes_are_those_of_weasyprints_own_line_breaks(run_job):
    remembering = [run_job(SMALL, formats="pdf").files["pdf"].read_bytes() for _ in range(2)]
    known, document._KEPT.fonts.line_breaks = document._KEPT.fonts.line_breaks, None
    try:
        assert known and remembering == [run_job(SMALL, formats="pdf").files["pdf"].read_bytes()] * 2
    finally:
        document._KEPT.fonts.line_breaks = known


def test_no_built_in_style_shapes_lines_in_a_way_that_is_not_remembered():
    styles = "".join(path.read_text("utf-8") for path in TEMPLATES.rglob("*.*") if path.suffix in (".css", ".html"))
    assert re.findall(r"font-(?:stretch|kerning|variation|variant-caps)|hyphenate|tab-size|\bdirection:", styles) == []


def test_a_line_of_a_finding_is_never_cut_short(run_job, tmp_path):
    """At one of these widths the text before "Next" fits its line exactly, and the space after it does not."""
    (tmp_path / "own").mkdir()
    (tmp_path / "own/page_one.html").write_text(
        '{% import "parts.html" as parts %}{% for width in range(150, 200) %}<div style="width: {{ width }}px">'
        '{{ parts.finding({"status": "result", "lead": "", "body": "Alpha beta gamma delta omega", "step": "Go."}) }}'
        "</div>{% endfor %}"
    )
    pdf = run_job(SMALL, formats="pdf", report={"templates": "own"}).files["pdf"]
    assert " ".join(page.extract_text() for page in PdfReader(pdf).pages).count("Alpha beta gamma") == 50
