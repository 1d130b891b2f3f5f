"""The enclosed results against those recomputed from the evidence."""

import copy
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from reportgen.evidence.unpacking import Unpacked
from reportgen.publishing import plain
from reportgen.report.results import Contents
from reportgen.verify.known_numbers import Known, known_from
from reportgen.verify.method_changes import MethodChange, superseded_fields
from reportgen.verify.origin import is_of_another_build
from reportgen.verify.pages.comparison import described
from reportgen.verify.printed_numbers import check_numbers
from reportgen.verify.result_differences import count_numbers, differences, sentences_in
from reportgen.verify.superseded import Superseded
from reportgen.verify.tokens import tokens_of

_MOST_SHOWN = 12
_FIRST = ("reserve", "total")
"""The money is named before the single months use up the room."""


@dataclass(frozen=True)
class ResultCheck:
    differences: list[str]
    numbers: int
    superseded: Superseded
    known: Known
    """For checking the pages."""

    @property
    def is_exact(self) -> bool:
        return not (self.superseded.accepted or self.superseded.unchecked)

    def checked(self) -> list[str]:
        if self.is_exact:
            return [f"Results: all {self.numbers:,} numbers were recomputed from the enclosed data, and agree."]
        replaced = self.superseded
        return [
            f"Results: a method has been replaced since. Of its estimates, {len(replaced.accepted):,} differ but lie "
            f"within today's bounds, and {replaced.unchecked:,} have no bounds today and were not checked. All other "
            "numbers, with every count and booked amount, were recomputed and agree.",
            *_shortened([f"  {line}" for line in replaced.accepted], "  {:,} more lie within today's bounds."),
        ]


def check_results(
    stated: dict[str, Any], contents: Contents, unpacked: Unpacked, changes: Sequence[MethodChange]
) -> ResultCheck:
    job, manifest, own = unpacked.case.job, unpacked.manifest, contents.results
    superseded, exact, other_build = Superseded(), copy.deepcopy(stated), is_of_another_build(manifest)
    for name, key in sorted(superseded_fields(job, changes), key=lambda one: (one[1] not in _FIRST, one)):
        with suppress(KeyError, TypeError):
            if key in stated["analyses"][name]:
                superseded.judge(stated["analyses"][name], own["analyses"][name], key, f"analyses.{name}.{key}")
                del exact["analyses"][name][key]
    found = [*superseded.refused, *differences(exact, own, other_build=other_build)]
    settings = [job.model_dump(mode="json"), manifest.model_dump(mode="json", exclude={"sent", "libraries", "build"})]
    # Some sentences have numbers that are no field of the results.
    details = plain([note.details for section in contents.sections for note in section.outcome.result.notes])
    known = known_from(job.language, [own, *settings, details], superseded.values)
    if other_build:
        theirs, ours = (tokens_of(" ".join(sentences_in(results))) for results in (stated, own))
        found += [
            f"A sentence in results.json {described(one)}" for one in check_numbers(theirs, ours, known).misprints
        ]
    return ResultCheck(_shortened(found, "{:,} more results differ."), count_numbers(stated), superseded, known)


def _shortened(lines: list[str], rest: str) -> list[str]:
    more = len(lines[_MOST_SHOWN:])
    return [*lines[:_MOST_SHOWN], rest.format(more)] if more else lines
