"""The overview as HTML."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import quote

from reportgen.figures.drawing.sparkline import sparkline
from reportgen.publishing import plain
from reportgen.report.frame import frame_of, picture, sandbox_for
from reportgen.report.overview.contents import Overview
from reportgen.report.templates import data_address


@dataclass(frozen=True)
class OverviewPage:
    overview: Overview
    logo: str | None
    figures: Mapping[str, object] = field(default_factory=dict)

    def html(self, *, for_print: bool) -> str:
        overview, job = self.overview, self.overview.job
        frame = frame_of(job, overview.wording, self.logo, overview.folders, for_print=for_print)
        sandbox, colour = sandbox_for(overview.wording, overview.folders), frame["report"]["colour"]
        sandbox.globals["link"] = lambda name: f"{quote(name)}.{'pdf' if for_print else 'html'}"
        sandbox.globals["sparkline"] = lambda values: picture(
            data_address(sparkline(values, colour).encode(), "image/svg+xml")
        )
        options = {one.type: one.model_dump(mode="json") for one in reversed(job.resolved_analyses())}
        return sandbox.get_template("overview.html").render(
            frame,
            results=overview.results,
            findings=plain(overview.findings),
            first=plain(overview.first),
            options=options,
        )
