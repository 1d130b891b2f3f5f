"""Recomputing a PDF from its evidence. It is given bytes, and opens no file that they name."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from pypdf import PdfReader

from reportgen.errors import ReportgenError, listed, quoted
from reportgen.evidence.manifest import JOB, MANIFEST, RESULTS, Manifest, Sent
from reportgen.evidence.packing import for_receiver
from reportgen.evidence.unpacking import Unpacked, unpack
from reportgen.json_files import read_json
from reportgen.pipeline.tasks import analysed, one_thread
from reportgen.report.case import Enclosure
from reportgen.report.render import render
from reportgen.report.results import Contents, compile_contents
from reportgen.report.templates import TemplateFolders, data_address
from reportgen.verify.additions import Additions, additions_to, rewriter_of
from reportgen.verify.attachments import attachments_of, explaining_damage, open_pdf, reading_safely
from reportgen.verify.known_numbers import Known
from reportgen.verify.method_changes import MethodChange, method_changes_since, with_former_methods
from reportgen.verify.origin import reasons_for_another_layout, reasons_for_other_results
from reportgen.verify.pages.comparison import Captions, number_differences, whole_page_differences
from reportgen.verify.pages.rendering import Page, pages_of
from reportgen.verify.result_differences import adopted, leaves_of
from reportgen.verify.results import check_results
from reportgen.verify.verdict import Verdict
from reportgen.version import __version__

_BLANK_LOGO = data_address(b'<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>', "image/svg+xml")


def examine(pdf: bytes, unpacked_well: Callable[[dict[str, bytes]], None] = lambda _: None) -> Verdict:
    """Raises `ReportgenError` if there is nothing to compare.

    `unpacked_well` is given the files to extract, as soon as they are known to name nothing outside themselves.
    """
    with reading_safely(), one_thread():
        reader = open_pdf(pdf)
        attachments = attachments_of(reader)
        files, unpacked = attachments.files, unpack(attachments.files)
        if RESULTS not in files:
            raise ReportgenError(f"The evidence lacks {RESULTS}.")
        stated, manifest, enclosures = read_json(files[RESULTS], RESULTS), unpacked.manifest, unpacked.enclosures(files)
        listed_files = {one.name: one.content for one in enclosures}
        unpacked_well(for_receiver(listed_files, unpacked))

        changes = method_changes_since(manifest.version)
        contents = _recomputed(unpacked, stated, changes)
        results = check_results(stated, contents.results, unpacked, changes)
        found = [*_changed_files(manifest, files), *results.differences]
        if unlisted := [*attachments.others, *files.keys() - listed_files.keys()]:
            found.append(f"The PDF has attachments that its appendix does not list: {listed(islice(unlisted, 6), 5)}.")
        remarks = list(reasons_for_other_results(manifest)) if results.differences else []

        own = _as_pdf(contents, manifest, enclosures)
        with explaining_damage("A page of the PDF"):
            pages = pages_of(pdf, has_logo=manifest.has_logo)
            additions = additions_to(reader, pages, len(files) + len(attachments.others))
            on_pages = _check_pages(pages, None if own == pdf else own, contents, manifest, results.known)
            remarks += _on_the_file(pdf, reader, additions, is_unaltered=not (found or on_pages.differences))
        found += [*additions.forbidden, *on_pages.differences]
        is_complete = results.is_exact and on_pages.is_whole
        remade = None if found or is_complete else _copy_to_read(contents)
    return Verdict(tuple(found), (*results.checked(), *on_pages.checked), tuple(remarks), is_complete, remade)


def _recomputed(unpacked: Unpacked, stated: dict[str, Any], changes: Sequence[MethodChange]) -> Contents:
    case = replace(unpacked.case, job=with_former_methods(unpacked.case.job, changes))
    population, outcomes = analysed(case)
    theirs = stated["analyses"] if isinstance(stated.get("analyses"), dict) else {}
    outcomes = [replace(one, result=adopted(one.result, theirs.get(one.id))) for one in outcomes]
    contents = compile_contents(case, population, outcomes, TemplateFolders())
    contents.results["version"] = unpacked.manifest.version
    return contents


def _changed_files(manifest: Manifest, files: Mapping[str, bytes]) -> list[str]:
    if manifest.sent is None:
        return []
    now = Sent.of(files[JOB], {name: content for name, content in files.items() if name.endswith(".csv")})
    changed = [name for name in now.tables if now.tables[name] != manifest.sent.tables.get(name)]
    changed += [JOB] * (now.job != manifest.sent.job)
    return [f"{name} is not the file that {MANIFEST} names as enclosed." for name in changed]


def _as_pdf(contents: Contents, manifest: Manifest, enclosures: Sequence[Enclosure]) -> bytes:
    return render(contents, ["pdf"], _BLANK_LOGO if manifest.has_logo else None, enclosures).files["pdf"]


def _copy_to_read(contents: Contents) -> bytes:
    """Each page says what it is. It encloses nothing, so that it cannot be passed on as the dossier."""
    job = contents.job
    report = job.report.model_copy(update={"company": None, "author": contents.wording.text("remade.footer")})
    marked = replace(
        contents, job=job.model_copy(update={"report": report}), results=contents.results | {"version": __version__}
    )
    return render(marked, ["pdf"], None).files["pdf"]


@dataclass(frozen=True)
class _PageCheck:
    differences: list[str]
    checked: list[str]
    is_whole: bool


def _check_pages(
    pages: Sequence[Page], own: bytes | None, contents: Contents, manifest: Manifest, known: Known
) -> _PageCheck:
    """`own` is None if it has the very same bytes."""
    whole = [f"Pages: all {len(pages)} look just as the evidence gives them."]
    if own is None:
        return _PageCheck([], whole, is_whole=True)
    ours = pages_of(own, has_logo=manifest.has_logo)
    unlike = whole_page_differences(pages, ours)
    if (first := next(unlike, None)) is None:
        return _PageCheck([], whole, is_whole=True)
    texts = leaves_of([contents.results, contents.job.model_dump(mode="json"), manifest.model_dump(mode="json")])
    if not (reasons := list(reasons_for_another_layout(manifest, (one for one in texts if isinstance(one, str))))):
        return _PageCheck([first, *unlike], [], is_whole=True)
    captions = Captions(*map(contents.wording.text, ("page", "page_of", "figure")))
    differences, numbers = number_differences(pages, ours, known, captions)
    checked = [
        f"Pages: they cannot be laid out again here. The file says that it was made with {' and '.join(reasons)}.",
        f"  {numbers.in_place:,} printed numbers were read, and stand where the evidence puts them.",
    ]
    if others := numbers.elsewhere:
        checked.append(
            f"  {len(others):,} more, in passages that read otherwise today, were only found to occur in the evidence, "
            f"on an axis or in reportgen's texts: {listed(dict.fromkeys(others), 12)}."
        )
    return _PageCheck(
        differences, [*checked, "  Layout, wording and the lines of figures were not compared."], is_whole=False
    )


def _on_the_file(pdf: bytes, reader: PdfReader, additions: Additions, *, is_unaltered: bool) -> Iterator[str]:
    if pages := ", ".join(map(str, dict.fromkeys(additions.signatures))):
        yield f"It is signed on page {pages}. The signature and its picture were not checked; a PDF viewer does that."
    if (program := rewriter_of(pdf, reader, is_signed=bool(additions.signatures))) is not None:
        by = f"by {quoted(program)}" if program else "by another program"
        yield (
            f"The file was merely rewritten {by}."
            if is_unaltered and not additions.forbidden
            else f"The file was rewritten {by}."
        )
