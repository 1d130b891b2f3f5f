"""Renders decks with LibreOffice, and lists text that leaves its shape and shapes that overlap.

python -m scripts.check_slides out/*.pptx
"""

import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from typing import Any

import pptx
import pypdfium2

_SLACK = 1.0
"""In points, for rounding."""


def letters(text: str) -> Counter[str]:
    return Counter(filter(str.isalnum, text))


def faults(slide: Any, page: Any) -> Iterator[str]:
    text, height = page.get_textpage(), page.get_height()
    printed = [(text.get_text_range(at, 1), text.get_charbox(at)) for at in range(text.count_chars())]
    boxes = [
        (one.left.pt, height - one.top.pt - one.height.pt, one.left.pt + one.width.pt, height - one.top.pt)
        for one in slide.shapes
    ]
    for shape, (left, bottom, right, top) in zip(slide.shapes, boxes, strict=True):
        inside = "".join(
            letter
            for letter, box in printed
            if min(box[0] - left, box[1] - bottom, right - box[2], top - box[3]) > -_SLACK
        )
        if outside := letters("".join(shape.element.xpath(".//a:t/text()"))) - letters(inside):
            yield f"{outside.total()} letters lie outside {shape.name}"
        if min(left, bottom, page.get_width() - right, height - top) < -_SLACK:
            yield f"{shape.name} leaves the slide"
    for (first, a), (second, b) in combinations(zip(slide.shapes, boxes, strict=True), 2):
        if min(min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1])) > _SLACK:
            yield f"{first.name} overlaps {second.name}"


def main(decks: list[Path]) -> int:
    slides = found = 0
    with tempfile.TemporaryDirectory() as folder:
        profile = f"-env:UserInstallation={Path(folder).as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, *map(str, decks)]
        subprocess.run(command, check=True, capture_output=True)
        for deck in decks:
            pages = pypdfium2.PdfDocument(Path(folder, f"{deck.stem}.pdf").read_bytes())
            for number, (slide, page) in enumerate(zip(pptx.Presentation(str(deck)).slides, pages, strict=True), 1):
                slides += 1
                for fault in faults(slide, page):
                    found += 1
                    print(f"{deck.name}, slide {number}: {fault}")
    print(f"{len(decks)} decks, {slides} slides, {found} faults")
    return int(found > 0)


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
