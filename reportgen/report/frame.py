"""What a report and an overview have in common as HTML: fonts, colours and the sandbox."""

from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from reportgen.figures.drawing.style import readable, tint
from reportgen.job.model import Job
from reportgen.report.appendix import as_written
from reportgen.report.page_one.heading import selection_of
from reportgen.report.pdf.fonts import FACES
from reportgen.report.templates import TemplateFolders, data_address
from reportgen.report.wording import Wording
from reportgen.resources import font_files


def sandbox_for(wording: Wording, folders: TemplateFolders) -> Environment:
    sandbox = folders.sandbox(html=True)
    sandbox.globals.update(wording.functions(), asset=folders.asset, once=lambda text: text)
    sandbox.filters["as_written"] = as_written
    return sandbox


def frame_of(
    job: Job, wording: Wording, logo: str | None, folders: TemplateFolders, *, for_print: bool
) -> dict[str, Any]:
    """For a browser, the file holds its fonts. In print, `font:` addresses name them.

    A job's own templates may ask for the fonts by their public names.
    """
    colour = readable(job.report.colour)
    return {
        "description": job.description,
        "selection": selection_of(job, wording),
        "report": {
            **job.report.model_dump(include={"company", "author", "paper"}),
            "logo": logo,
            "evidence": job.evidence,
            "colour": colour,
            "brand_colour": job.report.colour,
            "pale_colour": tint(colour, 0.07),
        },
        "fonts": {
            name: f"font:{name}" if for_print else data_address(path.read_bytes(), "font/ttf")
            for name, path in font_files().items()
            if for_print or not name.endswith("symbols")
        },
        "private_fonts": [vars(face) | {"address": face.address} for face in FACES if for_print],
        "declares_public_fonts": not for_print or folders.own is not None,
    }


def picture(address: str) -> Markup:
    return Markup('<img src="{}" alt="">').format(address)
