"""Opening a PDF from anyone, and taking the evidence out of it."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

import pypdf
from pypdf.errors import DependencyError, LimitReachedError

from reportgen.errors import ReportgenError, quoted
from reportgen.evidence.manifest import JOB, MANIFEST, MOST_BYTES, RESULTS
from reportgen.evidence.tables import LAYOUTS

_NAMES = frozenset({JOB, MANIFEST, RESULTS, *(one.file for layouts in LAYOUTS.values() for one in layouts)})
_ASK_AGAIN = "Ask its sender for the file as reportgen wrote it."


@dataclass(frozen=True)
class Attachments:
    files: dict[str, bytes]
    others: list[str]
    """The names of those that no evidence has, and of repeats. They are not read."""


@contextmanager
def reading_safely() -> Iterator[None]:
    """No stream may unpack to more than a file of the evidence, and no other program is started."""
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    kinds = ("zlib", "lzw", "brotli", "run_length", "jbig2", "array_based_stream")
    limits = {f"{kind}_maximum_output_length": MOST_BYTES + 1 for kind in kinds}
    with pypdf.apply_configuration(jbig2dec_binary=None, **limits):  # type: ignore[arg-type]
        yield


@contextmanager
def explaining_damage(what: str) -> Iterator[None]:
    try:
        yield
    except (ReportgenError, MemoryError):
        raise
    except LimitReachedError:
        raise ReportgenError(f"{what} is too large; the limit is {MOST_BYTES // 2**20} MB. {_ASK_AGAIN}") from None
    # A damaged file can make the parser fail in any way.
    except Exception:
        raise ReportgenError(f"{what} is damaged and cannot be read. {_ASK_AGAIN}") from None


def open_pdf(content: bytes) -> pypdf.PdfReader:
    if b"%PDF-" not in content[:1024]:
        raise ReportgenError(f"The file is not a PDF. {_ASK_AGAIN}")
    if b"%%EOF" not in content[-1024:]:
        raise ReportgenError(f"The PDF is truncated: its end is missing. {_ASK_AGAIN}")
    with explaining_damage("The PDF"):
        # Without a library for its cipher, pypdf cannot even open an encrypted file.
        with suppress(DependencyError):
            if not (reader := pypdf.PdfReader(io.BytesIO(content))).is_encrypted:
                return reader
        raise ReportgenError(f"The PDF is encrypted, or protected by a password. {_ASK_AGAIN}")


def attachments_of(reader: pypdf.PdfReader) -> Attachments:
    found = Attachments({}, [])
    with explaining_damage("The PDF's list of attachments"):
        for attachment in reader.attachment_list:
            # This is the name that a viewer shows.
            name = str(attachment.alternative_name or attachment.name)
            if name not in _NAMES or name in found.files:
                found.others.append(name)
                continue
            with explaining_damage(f"The attachment {name}"):
                found.files[name] = attachment.content
                if len(found.files[name]) > MOST_BYTES:
                    raise LimitReachedError
        about = reader.metadata
        was_ours = bool(about and str(about.creator).startswith("reportgen"))
        producer = str(about.producer) if about and about.producer else "WeasyPrint"
    if not found.files and was_ours and not producer.startswith("WeasyPrint"):
        raise ReportgenError(f"The PDF was rewritten by {quoted(producer)}, and holds no evidence. {_ASK_AGAIN}")
    if not found.files:
        raise ReportgenError(
            'The PDF holds no evidence. Ask its sender to run the job with "evidence: true", and to send the file '
            "unchanged: printing it to a new PDF drops the attachments."
        )
    return found
