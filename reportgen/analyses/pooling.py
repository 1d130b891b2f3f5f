"""Saying so where an analysis pools units that another one shows to differ."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from reportgen.analyses.registry import ANALYSES
from reportgen.analyses.shared.base import Outcome
from reportgen.notes import Note

if TYPE_CHECKING:
    from reportgen.analyses.compare.analysis import CompareResult


def noting_pooled(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """A fleet's forecast is rightly of all its units. A life of two different variants is that of neither."""
    notes = []
    for one in outcomes:
        compared: CompareResult | None = one.result_of("compare")
        if compared and getattr(one.options, "by", None):
            differ, names = compared.different, list(compared.groups)
            notes.append(Note.warning("groups_together", "caution" if differ else "note", names=names, differ=differ))
        elif one.result_of("life_stress"):
            notes.append(Note.warning("levels_together"))
    return [
        replace(one, result=replace(one.result, notes=(*one.result.notes, *notes)))
        if ANALYSES[one.options.type].on_lives and one.result.status == "ok"
        else one
        for one in outcomes
    ]
