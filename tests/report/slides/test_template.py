"""A company's own file. The templates are made from python-pptx's, which is PowerPoint's own for 4:3."""

import io
import zipfile

import pptx
import pytest
from pptx.util import Inches

from reportgen import ReportgenError
from reportgen.report.slides.template import open_template
from tests.helpers import SMALL
from tests.report.slides.reading import text_of

GERMAN = ("Titelfolie", "Titel und Inhalt", "Abschnittsüberschrift", "Zwei Inhalte", "Vergleich", "Nur Titel", "Leer")


def template(*names, kind="presentation.main", width=10, replacing=()):
    """With these layouts, and a sample slide."""
    deck = pptx.Presentation()
    deck.slide_width = Inches(width)
    for index, layout in enumerate(list(deck.slide_layouts)):
        layout.name = GERMAN[index] if index < len(GERMAN) else ""
        if layout.name not in names:
            deck.slide_layouts.remove(layout)
    sample = deck.slides.add_slide(deck.slide_layouts[0])
    sample.shapes.add_textbox(0, 0, 9, 9).text = sample.notes_slide.notes_text_frame.text = "Mustertext"
    deck.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(changed := io.BytesIO(), "w") as target:
        for name in source.namelist():
            part = source.read(name).replace(b"presentation.main", kind.encode())
            target.writestr(name, part.replace(*replacing) if replacing else part)
    return changed.getvalue()


@pytest.mark.parametrize(
    ("layouts", "chosen"),
    [(GERMAN, "Titel und Inhalt"), (("Titelfolie", "Zwei Inhalte", "Nur Titel", "Leer"), "Nur Titel")],
)
@pytest.mark.parametrize("width", [10, 13.33])
def test_a_layout_is_chosen_by_its_placeholders(layouts, chosen, width):
    assert open_template(template(*layouts, width=width))[1].layout.name == chosen


@pytest.mark.parametrize("layout", ["Titel und Inhalt", "Nur Titel"])
def test_a_potx_gives_its_layout_and_size_and_nothing_of_its_samples(layout, run_job, tmp_path):
    as_libreoffice = (b"package/2006/relationships/metadata/core", b"officedocument/2006/relationships/metadata/core")
    (tmp_path / "firma.potx").write_bytes(
        template("Titelfolie", layout, kind="template.main", replacing=as_libreoffice)
    )
    file = run_job(SMALL, formats="pptx", report={"slides_template": "firma.potx"}).files["pptx"]
    deck = pptx.Presentation(file)
    assert {slide.slide_layout.name for slide in deck.slides} == {layout} and deck.slide_width == Inches(10)
    assert "B10" in text_of(deck.slides[0])
    assert all(one.text for slide in deck.slides for one in slide.placeholders)
    with zipfile.ZipFile(file) as archive:
        assert not any(b"Mustertext" in archive.read(name) for name in archive.namelist())
        assert archive.namelist().count("docProps/core.xml") == 1


def test_light_text_tells_of_a_dark_ground_and_a_pale_accent_is_not_used_for_text():
    def colours(*replacing):
        found = open_template(template("Titel und Inhalt", replacing=replacing))[1].colours
        return found.is_dark, found.has_readable_accent

    assert colours() == (False, True)
    assert colours(b'bg1="lt1" tx1="dk1"', b'bg1="dk1" tx1="lt1"') == (True, False)
    assert colours(b"4F81BD", b"FFE600") == (False, False)


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (lambda: b"", "is not a PowerPoint file"),
        (lambda: template("Nur Titel")[:-300], "is not a PowerPoint file"),
        (lambda: template("Nur Titel", kind="sheet.main"), "is not a PowerPoint file"),
        (lambda: template("Nur Titel", kind="presentation.macroEnabled.main"), "has macros"),
        (lambda: template("Leer"), "has no layout with a title"),
    ],
)
def test_a_broken_template_is_named_by_run_and_by_check(content, problem, write_job, cli, tmp_path):
    (tmp_path / "firma.pptx").write_bytes(content())
    job = write_job(SMALL, report={"slides_template": "firma.pptx"})
    for result in (cli("check", job), cli("run", job, "--formats", "pptx")):
        assert result.exit_code and f"firma.pptx (report.slides_template) {problem}" in " ".join(result.output.split())


def test_a_missing_template_is_named(run_job):
    with pytest.raises(ReportgenError, match=r"firma.potx \(report.slides_template\) does not exist"):
        run_job(SMALL, formats="pptx", report={"slides_template": "firma.potx"})
