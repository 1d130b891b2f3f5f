"""What the receiver of evidence has changed in it, before running it again."""

import hashlib
from collections.abc import Iterator, Sequence
from typing import Any

from reportgen.analyses.shared.base import AnalysisOptions
from reportgen.datasets.cleaned import Cleaned
from reportgen.evidence.manifest import ASSUMPTIONS, MANIFEST, Manifest, Sent
from reportgen.evidence.tables import write_table
from reportgen.figures.drawing.style import shortened
from reportgen.job.extends import parse_job
from reportgen.job.load import validated
from reportgen.job.model import Job
from reportgen.report.appendix import as_written
from reportgen.tables.account import Source

Change = dict[str, bool | int | float | str | None]
"""`what` is setting, added, removed or table. The rest fills the blanks of its text."""
_LONGEST_VALUE = 80


def changes_since_sent(
    job: Job, manifest: Manifest, cleaned: Cleaned, sources: Sequence[Source]
) -> list[Change] | None:
    """None if the evidence does not say what was sent. `sources` are the tables' files as they are now."""
    if manifest.sent is None:
        return None
    sent = validated(parse_job(manifest.sent.job.encode(), MANIFEST), job.name)
    return [*_of_tables(manifest.sent, cleaned, sources), *_of_the_job(sent, job), *_of_analyses(sent, job)]


def _of_tables(sent: Sent, cleaned: Cleaned, sources: Sequence[Source]) -> Iterator[Change]:
    for table, source in zip(cleaned.tables.values(), sources, strict=True):
        # An editor may have changed the line ends, and no value.
        if sent.tables.get(source.name) not in (source.sha256, hashlib.sha256(write_table(table)).hexdigest()):
            yield {"what": "table", "name": source.name}


def _of_the_job(sent: Job, job: Job) -> Iterator[Change]:
    def settings(one: Job) -> dict[str, Any]:
        own = one.model_dump(mode="json", include={"as_of", "confidence", "seed", "currency"})
        own["requirements"] = [each.model_dump(mode="json", exclude_none=True) for each in one.requirements] or None
        return own | one.dataset.model_dump(mode="json", include=set(ASSUMPTIONS))

    return _of_settings(settings(sent), settings(job), None)


def _of_analyses(sent: Job, job: Job) -> Iterator[Change]:
    def settings(options: AnalysisOptions) -> dict[str, Any]:
        """A confidence that follows the job's is named there."""
        inherited = dict.fromkeys({"confidence", "seed"} - options.model_fields_set)
        return options.model_dump(mode="json", exclude={"id", "title", "comment"}) | inherited

    before, after = ({options.name: options for options in one.analyses} for one in (sent, job))
    for name, options in {**before, **after}.items():
        if name in before and name in after and before[name].type == options.type:
            yield from _of_settings(settings(before[name]), settings(options), options)
            continue
        for what, analyses in (("removed", before), ("added", after)):
            if name in analyses:
                yield {"what": what, "title": analyses[name].title, "type": analyses[name].type}


def _of_settings(
    before: dict[str, Any], after: dict[str, Any], analysis: AnalysisOptions | None, above: str = ""
) -> Iterator[Change]:
    for key in {**before, **after}:
        was, now = before.get(key), after.get(key)
        if key == "warranty":
            yield from _of_settings(was or {}, now or {}, analysis, "warranty_")
        elif above + key == "warranty_terms":
            for market in {**(was or {}), **(now or {})}:
                own = [(terms or {}).get(market, {}) for terms in (was, now)]
                yield from ({**one, "market": market} for one in _of_settings(own[0], own[1], None, above))
        elif was != now:
            place: Change = {"title": analysis.title, "type": analysis.type} if analysis else {"type": None}
            yield {"what": "setting", "key": above + key, "was": _shown(was), "now": _shown(now), **place}


def _shown(value: Any) -> bool | int | float | str | None:
    if isinstance(value, list | dict):
        return shortened(as_written(value), _LONGEST_VALUE) if value else None
    return value  # type: ignore[no-any-return]
