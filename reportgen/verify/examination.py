"""Recomputing a PDF from its evidence. It is given bytes, and opens no file that they name."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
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
from reportgen.verify.method_changes import MethodChange, method_changes_since, with_former_methods
from reportgen.verify.origin import reasons_for_other_results
from reportgen.verify.page_check import check_pages
from reportgen.verify.pages.rendering import pages_of
from reportgen.verify.result_differences import adopted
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
        results = check_results(stated, contents, unpacked, changes)
        found = [*_changed_files(manifest, files), *results.differences]
        if unlisted := [*attachments.others, *files.keys() - listed_files.keys()]:
            found.append(f"The PDF has attachments that its appendix does not list: {listed(islice(unlisted, 6), 5)}.")
        remarks = list(reasons_for_other_results(manifest)) if results.differences else []

        own = _as_pdf(contents, manifest, enclosures)
        with explaining_damage("A page of the PDF"):
            pages = pages_of(pdf, has_logo=manifest.has_logo)
            additions = additions_to(reader, pages, len(files) + len(attachments.others))
            on_pages = check_pages(pages, None if own == pdf else own, contents, manifest, results.known)
            remarks += _on_the_file(
                pdf, reader, additions, is_unaltered=on_pages.is_whole and not (found or on_pages.differences)
            )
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
    """Its heading and each footer say what it is. It encloses nothing, so it cannot pass for the dossier."""
    job = contents.job
    report = job.report.model_copy(update={"company": contents.wording.text("remade.mark"), "author": None})
    marked = replace(
        contents, job=job.model_copy(update={"report": report}), results=contents.results | {"version": __version__}
    )
    return render(marked, ["pdf"], None).files["pdf"]


def _on_the_file(pdf: bytes, reader: PdfReader, additions: Additions, *, is_unaltered: bool) -> Iterator[str]:
    if additions.has_signatures:
        yield "It has a digital signature, or a field for one. Whether that is valid, a PDF viewer can tell."
    for place in additions.signature_pictures:
        yield f"A signature's picture stands {place}. Whatever it says is its signer's word, and no part of the report."
    if (program := rewriter_of(pdf, reader, is_signed=additions.has_signatures)) is not None:
        by = f"by {quoted(program)}" if program else "by another program"
        yield (
            f"The file was merely rewritten {by}."
            if is_unaltered and not additions.forbidden
            else f"The file was rewritten {by}."
        )
