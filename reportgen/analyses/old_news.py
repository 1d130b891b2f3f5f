"""One judgement on a bad month: where the early warning finds that it has died out, no other analysis raises it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from reportgen.analyses.early_warning.analysis import EarlyWarningResult
from reportgen.analyses.isochrones import IsochronesResult
from reportgen.analyses.shared.base import Outcome, Result
from reportgen.notes import Note, Status


def with_old_alarms_as_old(outcomes: Sequence[Outcome]) -> list[Outcome]:
    urgency: dict[str, Status] = {
        one.result.alarms[cast("int", note.details["index"])].production_month: note.status
        for one in outcomes
        if isinstance(one.result, EarlyWarningResult)
        for note in one.result.notes
        if note.code == "alarm" and note.status != "critical"
    }
    if not urgency:
        return list(outcomes)
    return [
        replace(one, result=replace(one.result, notes=tuple(_calmed(note, one.result, urgency) for note in notes)))
        if (notes := one.result.notes)
        else one
        for one in outcomes
    ]


def _calmed(note: Note, result: Result, urgency: dict[str, Status]) -> Note:
    if note.code == "month_stands_out" and isinstance(result, IsochronesResult):
        months = [result.peaks[cast("int", note.details["index"])].production_month]
    elif note.code == "hint_process_fault":
        months = cast("list[str]", note.details["months"])
    else:
        return note
    if not urgency.keys() >= set(months):
        return note
    return replace(note, status="result" if all(urgency[one] == "result" for one in months) else "caution")
