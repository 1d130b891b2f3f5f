"""One judgement on a bad month: where the early warning finds that it has died out, no other analysis raises it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, cast

from reportgen.analyses.shared.base import Outcome
from reportgen.notes import Note, Status

if TYPE_CHECKING:
    from reportgen.analyses.early_warning.analysis import EarlyWarningResult
    from reportgen.analyses.isochrones import IsochronesResult


def with_old_alarms_as_old(outcomes: Sequence[Outcome]) -> list[Outcome]:
    warnings: list[EarlyWarningResult] = [found for one in outcomes if (found := one.result_of("early_warning"))]
    urgency: dict[str, Status] = {
        warning.alarms[cast("int", note.details["index"])].production_month: note.status
        for warning in warnings
        for note in warning.notes
        if note.code == "alarm" and note.status != "critical"
    }
    if not urgency:
        return list(outcomes)
    return [
        replace(one, result=replace(one.result, notes=tuple(_calmed(note, one, urgency) for note in notes)))
        if (notes := one.result.notes)
        else one
        for one in outcomes
    ]


def _calmed(note: Note, outcome: Outcome, urgency: dict[str, Status]) -> Note:
    isochrones: IsochronesResult | None = outcome.result_of("isochrones")
    if note.code == "month_stands_out" and isochrones:
        months = [isochrones.peaks[cast("int", note.details["index"])].production_month]
    elif note.code == "hint_process_fault":
        months = cast("list[str]", note.details["months"])
    else:
        return note
    if not urgency.keys() >= set(months):
        return note
    return replace(note, status="result" if all(urgency[one] == "result" for one in months) else "caution")
