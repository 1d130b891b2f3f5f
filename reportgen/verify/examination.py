"""Recomputing a PDF from its evidence. It is given bytes, and opens no file that they name."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from reportgen.errors import ReportgenError, listed
from reportgen.evidence.manifest import RESULTS, Manifest
from reportgen.evidence.unpacking import unpack
from reportgen.json_files import read_json
from reportgen.libraries import library_versions
from reportgen.pipeline.tasks import analysed, one_thread
from reportgen.report.pdf.setup import pango_version
from reportgen.report.render import render
from reportgen.report.results import compile_contents
from reportgen.report.templates import TemplateFolders, data_address
from reportgen.verify.attachments import attachments_of, open_pdf, reading_safely
from reportgen.verify.page_differences import compare_pages
from reportgen.verify.result_differences import adopted, count_numbers, differences
from reportgen.verify.verdict import Verdict
from reportgen.version import __version__

_BLANK_LOGO = data_address(b'<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>', "image/svg+xml")
_MOST_RESULTS_SHOWN = 25


def examine(pdf: bytes, unpacked_well: Callable[[dict[str, bytes]], None] = lambda _: None) -> Verdict:
    """Raises `ReportgenError` if there is nothing to compare.

    `unpacked_well` is given the files as soon as they are known to name nothing outside themselves.
    """
    with reading_safely(), one_thread():
        reader = open_pdf(pdf)
        attachments = attachments_of(reader)
        files, unpacked = attachments.files, unpack(attachments.files)
        if RESULTS not in files:
            raise ReportgenError(f"The evidence lacks {RESULTS}.")
        stated, manifest, enclosures = read_json(files[RESULTS], RESULTS), unpacked.manifest, unpacked.enclosures(files)
        unpacked_well({one.name: one.content for one in enclosures})

        population, outcomes = analysed(unpacked.case)
        theirs = stated["analyses"] if isinstance(stated.get("analyses"), dict) else {}
        outcomes = [replace(one, result=adopted(one.result, theirs.get(one.id))) for one in outcomes]
        contents = compile_contents(unpacked.case, population, outcomes, TemplateFolders())
        contents.results["version"] = manifest.version
        found = list(differences(stated, contents.results, may_lack=manifest.version != __version__))
        if more := len(found[_MOST_RESULTS_SHOWN:]):
            found[_MOST_RESULTS_SHOWN:] = [f"{more:,} more results differ."]
        if unlisted := [*attachments.others, *files.keys() - {one.name for one in enclosures}]:
            found.append(f"The PDF has attachments that its appendix does not list: {listed(islice(unlisted, 6), 5)}.")

        own = render(contents, ["pdf"], _BLANK_LOGO if manifest.has_logo else None, enclosures).files["pdf"]
        remade = open_pdf(own)
        remarks, pages = list(_on_versions(manifest, stated.get("version"))), len(remade.pages)
        if own != pdf:
            on_pages = compare_pages(reader, remade, has_logo=manifest.has_logo)
            found += on_pages.certain
            if numbers := ", ".join(map(str, on_pages.drawn_otherwise)):
                found.append(
                    f"Page {numbers}: the words agree, but a figure, a line, or the place or colour of a text "
                    "does not. To see the pages as the evidence gives them, use --extract and run the job."
                )
    return Verdict(tuple(found), tuple(remarks), count_numbers(contents.results), pages)


def _on_versions(manifest: Manifest, of_results: object) -> Iterator[str]:
    for version in dict.fromkeys((manifest.version, str(of_results))):
        if version != __version__:
            yield (
                f"Program version: the report was made with reportgen {listed([version])}, and this is {__version__}. "
                "That alone can change wording or correct a result. If anything differs, verify with that version."
            )
    own, theirs = library_versions() | {"pango": pango_version()}, manifest.libraries
    if others := [f"{name} {theirs[name]} and {own[name]}" for name in own if theirs.get(name, own[name]) != own[name]]:
        yield f"Library versions, the sender's and ours: {'; '.join(others)}. That alone can move a line or a break."
