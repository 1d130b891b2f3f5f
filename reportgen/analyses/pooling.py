"""Saying so where an analysis pools units that another one shows to differ."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.analyses.compare.analysis import CompareResult
from reportgen.analyses.compare.options import CompareOptions
from reportgen.analyses.life_stress.result import LifeStressResult
from reportgen.analyses.registry import ANALYSES
from reportgen.analyses.shared.base import Outcome
from reportgen.notes import Note


def noting_pooled(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """A fleet's forecast is rightly of all its units. A life of two different variants is that of neither."""
    notes = []
    for one in outcomes:
        if isinstance(one.result, CompareResult) and isinstance(one.options, CompareOptions) and one.options.by:
            differ, names = one.result.different, list(one.result.groups)
            notes.append(Note.warning("groups_together", "caution" if differ else "note", names=names, differ=differ))
        elif isinstance(one.result, LifeStressResult):
            notes.append(Note.warning("levels_together"))
    return [
        replace(one, result=replace(one.result, notes=(*one.result.notes, *notes)))
        if ANALYSES[one.options.type].on_lives and one.result.status == "ok"
        else one
        for one in outcomes
    ]
