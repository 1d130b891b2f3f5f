"""An altered report never verifies, whether or not it claims to come from another installation."""

import shutil
import subprocess

import pytest

from reportgen.verify.examination import examine
from tests.verify import forgeries as forge
from tests.verify.forgeries import NOWHERE, SCRIPT, annotated, claiming, rebuilt, replacing, scaled, signed

ELSEWHERE = claiming(library=b"pango")


def found(pdf, **change):
    return " ".join(examine(rebuilt(pdf, **change)).differences)


@pytest.mark.parametrize("origin", [{}, claiming(version=b"0.2.0")], ids=["here", "earlier"])
@pytest.mark.parametrize(
    ("name", "edit", "named"),
    [
        ("results.json", scaled("weibayes", "scale", 1.001), "analyses.weibayes.scale is"),
        ("results.json", scaled("cost_share", "supplier_cost", 1 + 1 / 40_500_000), "405000.01"),
        ("results.json", replacing(b"bears 405,000.00", b"bears 450,000.00"), "450,000.00"),
        ("lives.csv", replacing(b"120.0,120.0", b"125.0,125.0"), "analyses.weibayes.scale is"),
        ("job.yaml", replacing(b"0.45", b"0.46"), "technical_factor is 0.45"),
        ("more.txt", lambda _: b"x", 'does not list: "more.txt"'),
    ],
)
def test_a_changed_result_or_data_row_is_named(name, edit, named, origin, original):
    before = origin.get(name, lambda content: content)
    assert named in found(original, edits=origin | {name: lambda content: edit(before(content))})


@pytest.mark.parametrize(
    ("touch", "here", "elsewhere"),
    [
        (forge.another_number, 'prints "505,000.00" where the evidence gives "405,000.00"', None),
        (forge.changed_widths, 'where the evidence gives "405,000.00"', '"405,000.00"'),
        (forge.disguised_number, 'at "405,000.00', 'draws "405,000.00" otherwise'),
        (forge.swapped_glyphs, "405,000.00", '"405,000.00" otherwise than it reads'),
        (forge.covered_number, 'at "405,000.00', 'over or against "405,000.00"'),
        (forge.stroke_before_number, "does not look as", 'over or against "405,000.00"'),
        (forge.number_as_shapes, "Page 1", "drawn as shapes"),
        (forge.upside_down, "Page 1", "Page 1 draws"),
        (forge.half_hidden, "Page 1 does not look as", "or not at all"),
        (forge.pasted_picture, "Page 1 does not look as", "has a picture"),
        (lambda writer: writer.pages[0].rotate(180), "cut, turned", None),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_an_altered_page_is_named(touch, here, elsewhere, original):
    assert here in found(original, touch=touch)
    assert (elsewhere or here) in found(original, touch=touch, edits=ELSEWHERE)


@pytest.mark.parametrize(("order", "here"), [([1, 0, 2], "Page 1 prints"), ([0], "has 1 pages")])
def test_pages_that_are_moved_or_missing(order, here, original):
    assert here in found(original, order=order)
    assert "added, removed or moved" in found(original, order=order, edits=ELSEWHERE)


@pytest.mark.parametrize(
    ("touch", "named"),
    [
        (annotated("/Link", Dest="appendix", BS={"/W": 40}), "has a link that"),
        (annotated("/Link", Dest="appendix", BS={"/W": 0}, Border=[0, 0, 40]), "has a link that"),
        (annotated("/Link", Dest="appendix"), "has a link that"),
        (annotated("/Text", NOWHERE, Contents="The share is 90 %"), "has a comment"),
        (annotated("/FreeText", Contents="1"), "has a comment"),
        (annotated("/Link", BS={"/W": 0}, A=SCRIPT), "scripts"),
        (annotated("/Link", BS={"/W": 0}, A={"/S": "/GoTo", "/Next": [{"/S": "/Hide"}]}), "scripts"),
        (annotated("/FileAttachment", NOWHERE, FS=forge.attached_file), "outside its list of attachments"),
        (annotated("/Widget", NOWHERE, FT="/Tx"), "has a form field"),
        (lambda writer: writer.root_object.update(forge.pdf_object({"/OpenAction": SCRIPT})), "scripts"),
        (signed((100, 600, 300, 640)), "signature whose picture covers"),
    ],
)
def test_an_addition_is_named(touch, named, original):
    assert named in found(original, touch=touch)


@pytest.mark.parametrize("rect", [NOWHERE, (60, 5, 200, 22)])
def test_a_signature_that_covers_nothing_is_allowed(rect, original):
    verdict = examine(rebuilt(original, touch=signed(rect)))
    assert (verdict.differences, verdict.is_complete) == ((), True) and "digital signature" in verdict.remarks[0]
    assert ("picture stands on page 1, 289 mm" in verdict.remarks[1]) == (rect != NOWHERE)


def test_saving_it_anew_and_the_last_digits_make_no_difference(original):
    verdict = examine(rebuilt(original, {"results.json": scaled("weibayes", "scale", 1 + 1e-7)}))
    assert (verdict.differences, verdict.is_complete) == ((), True)
    assert verdict.remarks == ('The file was merely rewritten by "pypdf".',) and examine(original).remarks == ()


@pytest.mark.skipif(not shutil.which("gs"), reason="Ghostscript is not installed")
def test_a_file_that_ghostscript_rewrote_is_called_that(original, tmp_path):
    (tmp_path / "sent.pdf").write_bytes(original)
    subprocess.run(["gs", "-q", "-sDEVICE=pdfwrite", "-o", "anew.pdf", "sent.pdf"], cwd=tmp_path, check=True)
    verdict = examine((tmp_path / "anew.pdf").read_bytes())
    assert (verdict.differences, verdict.is_complete) == ((), True)
    assert 'merely rewritten by "GPL Ghostscript' in verdict.remarks[0]


def test_claiming_another_installation_never_gives_full_agreement_to_a_changed_figure(original):
    line = forge.drawing(b"300 250 m 400 300 l S")
    assert "Page 1 does not look as" in found(original, touch=line)
    verdict = examine(rebuilt(original, ELSEWHERE, touch=line))
    assert not verdict.is_complete and "figures were not compared" in verdict.checked[-1]
