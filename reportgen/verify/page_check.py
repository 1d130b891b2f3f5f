"""Choosing how the pages can be checked, and saying what was."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.evidence.manifest import Manifest
from reportgen.report.results import Contents
from reportgen.verify.known_numbers import Known
from reportgen.verify.origin import foreign_letters, reasons_for_another_layout
from reportgen.verify.pages.comparison import Captions, number_differences, whole_page_differences
from reportgen.verify.pages.rendering import Page, pages_of

_MOST_NAMED = 12


@dataclass(frozen=True)
class PageCheck:
    differences: list[str]
    checked: list[str]
    is_whole: bool


def check_pages(
    pages: Sequence[Page], own: bytes | None, contents: Contents, manifest: Manifest, known: Known
) -> PageCheck:
    """`own` is the report as made here, or None if that has the very same bytes."""
    logo = ["  The logo's box, top right on page one, is the sender's own and was not looked at."] * manifest.has_logo
    agreement = PageCheck([], [f"Pages: all {len(pages)} look just as the evidence gives them.", *logo], is_whole=True)
    if own is None:
        return agreement
    ours = pages_of(own, has_logo=manifest.has_logo)
    unlike = whole_page_differences(pages, ours)
    if (first := next(unlike, None)) is None:
        return agreement
    foreign = foreign_letters(
        [contents.results, contents.job.model_dump(mode="json"), manifest.model_dump(mode="json")]
    )
    if not (reasons := list(reasons_for_another_layout(manifest, foreign))):
        return PageCheck([first, *unlike], [], is_whole=True)
    captions = Captions.of(contents.wording)
    differences, numbers = number_differences(pages, ours, known, captions, foreign)
    checked = [
        f"Pages: this installation lays them out otherwise. The file says it was made with {' and '.join(reasons)}.",
        f"  {numbers.in_place:,} printed numbers were read, and stand where the evidence puts them.",
    ]
    if others := numbers.elsewhere:
        named = ", ".join(f"{one.text} (page {one.page})" for one in others[:_MOST_NAMED]) + ", …" * bool(
            others[_MOST_NAMED:]
        )
        checked.append(
            f"  {len(others):,} more occur in the evidence, on an axis or in reportgen's texts, but stand in passages "
            f"that today's report lacks. Do not rely on what they are said to be: {named}."
        )
    checked += [*logo, "  Layout, wording and the lines of figures were not compared."]
    return PageCheck(differences, checked, is_whole=False)
