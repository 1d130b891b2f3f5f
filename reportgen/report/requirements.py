"""The verdicts on the requirements in words, and as they stand in the results."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from reportgen.analyses.requirements.judged import Judged, Verdict
from reportgen.notes import Note, Status
from reportgen.publishing import plain
from reportgen.report.wording import Finding, Wording

_STATUS: Mapping[Verdict, Status] = {"met": "good", "not_met": "critical", "not_shown": "caution"}


@dataclass(frozen=True)
class Worded:
    judged: Judged
    finding: Finding
    cautions: tuple[Finding, ...]
    published: dict[str, Any]


def worded_verdicts(verdicts: Sequence[Judged], wordings: Mapping[str | None, Wording]) -> tuple[Worded, ...]:
    return tuple(_worded(one, wordings[one.unit]) for one in verdicts)


def _worded(judged: Judged, wording: Wording) -> Worded:
    published, options = plain(judged), judged.grouped_by
    group = options and wording.text(
        "group.name",
        name=judged.group,
        r={"options": options.model_dump(mode="json"), "months": {"first": None, "last": None}},
    )
    months = judged.requirement.production_months or (options and options.production_months)
    scope = wording.text("some_months", months=months.model_dump(mode="json")) if months else None
    details = {"q": published, "group": group, "scope": scope, "time": judged.requirement.time}
    finding = wording.finding(Note.finding("requirement", _STATUS[judged.verdict], **details))
    cautions = tuple(map(wording.finding, judged.notes))
    return Worded(judged, finding, cautions, published | {"message": finding.in_full})
