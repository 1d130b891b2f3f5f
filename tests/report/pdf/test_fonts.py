"""A report's bytes do not depend on the machine's fonts, and its pictures keep to PDF/A."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from fontTools.ttLib import TTFont
from PIL import Image
from pypdf import PdfReader

from reportgen.resources import font_files
from tests.helpers import SMALL, pages_of


def rivals(folder):
    """Other letters under the names of both our fonts, in a later version."""
    serif = font_files()["symbols"].with_name("DejaVuSerif.ttf")
    for family in ("Source Sans Pro", "DejaVu Sans"):
        for path in (serif, serif.with_stem("DejaVuSerif-Bold")):
            font = TTFont(path)
            for name in font["name"].names:
                name.string = family if name.nameID in (1, 16) else name.string
            font["head"].fontRevision = 99
            font.save(folder / f"{family} {path.name}")


def german_windows(folder):
    """Its encoding, and the temporary folder of a user with an umlaut."""
    if not Path("/usr/share/i18n/locales/de_DE").exists():
        pytest.skip("the sources of the system's locales are not installed")
    subprocess.run(["localedef", "-f", "CP1252", "-i", "de_DE", folder / "de_DE.CP1252"], check=True)
    (temporary := folder / os.fsdecode("Jürgen".encode("cp1252"))).mkdir()
    return {"LOCPATH": str(folder), "LC_ALL": "de_DE.CP1252", "TMPDIR": str(temporary)}


@pytest.mark.parametrize("machine", ["no fonts", "rival fonts", "cp1252 and an umlaut"])
def test_the_bytes_are_the_same_on_any_machine(machine, run_job, tmp_path):
    """The title has a pair of letters that the font would join, and a bold letter that only the second font has."""
    here = run_job(SMALL, formats="pdf", evidence=True, title="Stoff ⌀ 12").files["pdf"].read_bytes()
    (fonts := tmp_path / "fonts").mkdir()
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><dir>{fonts}</dir><cachedir>{fonts}</cachedir></fontconfig>")
    if machine == "rival fonts":
        rivals(fonts)
    settings = {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
    if machine.startswith("cp1252"):
        settings |= german_windows(tmp_path)
    command = [sys.executable, "-c", "import reportgen; reportgen.run('job.yaml', 'there', formats='pdf')"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | settings, check=True, capture_output=True)
    assert (tmp_path / "there/job.pdf").read_bytes() == here


def test_a_jobs_own_style_may_still_ask_for_the_fonts_by_their_public_names(run_job, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/custom.css").write_text('h1 { font-family: "Source Sans Pro"; }')
    pdf = run_job(SMALL, formats="pdf", title="Pump", report={"templates": "own"}).files["pdf"]
    fonts = [font.get_object()["/BaseFont"] for font in PdfReader(pdf).pages[0]["/Resources"]["/Font"].values()]
    assert any("Source-Sans-Pro" in name for name in fonts) and "Pump" in pages_of(pdf)[0]


@pytest.mark.parametrize("logo", ["logo.png", "logo.jpg"])
def test_a_logo_asks_for_no_interpolation(logo, run_job, tmp_path):
    """PDF/A forbids it."""
    Image.new("RGB", (60, 20), "teal").save(tmp_path / logo)
    page = PdfReader(run_job(SMALL, formats="pdf", report={"logo": logo}).files["pdf"]).pages[0]
    [image] = (one.get_object() for one in page["/Resources"]["/XObject"].values())
    assert image["/Subtype"] == "/Image" and "/Interpolate" not in {*image, *image["/SMask"]}
