"""The overview as HTML."""

import base64
import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from urllib.parse import quote

from markupsafe import Markup

from reportgen.figures.drawing.sparkline import sparkline
from reportgen.publishing import plain
from reportgen.report.appendix import reason_in_words
from reportgen.report.authors_text import actions_of, blocks_of
from reportgen.report.frame import frame_of, picture, sandbox_for
from reportgen.report.overview.contents import Overview
from reportgen.report.templates import data_address
from reportgen.resources import TEMPLATES


@dataclass(frozen=True)
class OverviewPage:
    overview: Overview
    logo: str | None
    formats: tuple[str, ...] = ()
    """Those in which each part has a file."""
    figures: Mapping[str, object] = field(default_factory=dict)

    def html(self, *, for_print: bool) -> str:
        overview, job = self.overview, self.overview.job
        frame = frame_of(job, overview.wording, self.logo, overview.folders, for_print=for_print)
        sandbox, colour = sandbox_for(overview.wording, overview.folders), frame["report"]["colour"]
        own_format = "pdf" if for_print else "html"
        sandbox.globals["link"] = lambda name, ending=own_format: f"{quote(name)}.{ending}"
        sandbox.globals["sparkline"] = lambda values: picture(
            data_address(sparkline(values, colour).encode(), "image/svg+xml")
        )
        sandbox.globals["reason_in_words"] = reason_in_words
        options = {one.type: one.model_dump(mode="json") for one in reversed(job.resolved_analyses())}
        as_of = overview.results["as_of"]
        return sandbox.get_template("overview.html").render(
            frame,
            results=overview.results,
            findings=plain(overview.findings),
            total_findings=sum(one.code.startswith("total_") for one in overview.findings),
            first=plain(overview.first),
            options=options,
            summary=plain(blocks_of(job.summary)),
            own_actions=actions_of(job, date.fromisoformat(as_of) if as_of else None),
            other_formats=[] if for_print else [one for one in self.formats if one not in ("html", "json")],
            script=None if for_print else _script(),
        )


def _script() -> dict[str, str]:
    """The page's policy lets this one script run, by its digest. It holds nothing from the job or the data."""
    source = (TEMPLATES / "overview.js").read_text(encoding="utf-8")
    return {"source": Markup(source), "digest": base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}
