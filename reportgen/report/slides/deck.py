"""The deck as a file. The same contents give the same bytes."""

import io
import zipfile
from datetime import datetime
from typing import Any

from pptx.opc.constants import RELATIONSHIP_TYPE
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls

from reportgen.errors import ReportgenError
from reportgen.figures.drawing.style import readable, shortened
from reportgen.messages import tr
from reportgen.report.overview.contents import Overview
from reportgen.report.results import Contents
from reportgen.report.slides.content import writable
from reportgen.report.slides.layout import Layout
from reportgen.report.slides.outline import report_topics
from reportgen.report.slides.overview_outline import overview_topics
from reportgen.report.slides.pictures import logo_png
from reportgen.report.slides.plain_template import plain_template
from reportgen.report.slides.shapes import SlideWriter
from reportgen.report.slides.template import open_template

_NO_TIME = (1980, 1, 1, 0, 0, 0)
"""The earliest that a ZIP file can state."""
_LONGEST_PROPERTY = 255


def to_slides(contents: Contents | Overview, logo: str | None, template: bytes | None) -> tuple[bytes, list[str]]:
    """The file, and remarks for whoever runs the job. A company's template brings its own logo."""
    job, wording, results = contents.job, contents.wording, contents.results
    remarks = []
    if template is None:
        try:
            picture = logo_png(logo) if logo else None
        except ReportgenError:
            picture = None
            remarks.append(tr("The slides have no logo, since its SVG could not be drawn here. Save it as PNG."))
        template = plain_template(readable(job.report.colour), picture)
    deck, frame = open_template(template)
    footer = wording.text("slides.footer", title=results["title"], as_of=results["as_of"], company=job.report.company)
    layout, writer = Layout(frame, wording), SlideWriter(deck, frame, job.language, footer)
    if isinstance(contents, Overview):
        topics = overview_topics(contents, layout.fits)
    else:
        topics = report_topics(contents, layout)
    for topic in topics:
        for sheet in layout.sheets(topic):
            writer.write(sheet)
    if writer.lacks_a_font:
        remarks.append(tr("A figure on the slides has letters for which no font was found. Install Noto Sans CJK."))
    _list_notes_master(deck)
    _describe(deck.core_properties, contents)
    deck.save(buffer := io.BytesIO())
    return _without_times(buffer), remarks


def _list_notes_master(deck: Any) -> None:
    """python-pptx adds a master for the speaker's notes, but not to the list in which the standard wants it."""
    masters = [key for key, one in deck.part.rels.items() if one.reltype == RELATIONSHIP_TYPE.NOTES_MASTER]
    if masters and not deck.element.xpath("p:notesMasterIdLst"):
        listing = f'<p:notesMasterIdLst {nsdecls("p", "r")}><p:notesMasterId r:id="{masters[0]}"/></p:notesMasterIdLst>'
        deck.element.sldMasterIdLst.addnext(parse_xml(listing))


def _describe(properties: Any, contents: Contents | Overview) -> None:
    report, results = contents.job.report, contents.results
    properties.title = shortened(writable(results["title"]), _LONGEST_PROPERTY)
    properties.author = shortened(writable(report.author or report.company or ""), _LONGEST_PROPERTY)
    properties.last_modified_by, properties.language = f"reportgen {results['version']}", results["language"]
    day = datetime.fromisoformat(results["as_of"]) if results["as_of"] else datetime(*_NO_TIME)
    properties.created = properties.modified = day


def _without_times(archive: io.BytesIO) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name, _NO_TIME)
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
