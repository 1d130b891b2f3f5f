"""Makes the pictures of the README and the walk-throughs anew: python -m scripts.manual_pictures"""

import contextlib
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

import reportgen
from reportgen.resources import EXAMPLES
from tests.walk_throughs import FOLDER, follow

_POINTS_OF_MARGIN = 40


def save_page_one(pdf, picture):
    page = pypdfium2.PdfDocument(pdf)[0].render(scale=1.6, crop=(_POINTS_OF_MARGIN,) * 4).to_pil().convert("RGB")
    ImageOps.expand(page, 1, "#c8c8c8").quantize(256, Image.Quantize.MAXCOVERAGE).save(picture, optimize=True)


if __name__ == "__main__":
    for page in sorted(FOLDER.glob("*.md")):
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            reports = [source for _, source in follow(page) if isinstance(source, Path)]
            save_page_one(reports[0], page.with_suffix(".png"))
    with tempfile.TemporaryDirectory() as folder:
        report = reportgen.run(EXAMPLES / "monthly-report.yaml", folder, formats="pdf")
        save_page_one(report.files["pdf"], FOLDER.parent / "report.png")
