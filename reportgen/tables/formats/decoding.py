"""Bytes to text, for data files and job files."""

import codecs
import re

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr

_MARKS = [(codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16")]
# Western words have an accent here and there. A run of them means another alphabet was read as cp1252.
_OTHER_ALPHABET = re.compile(
    r"(?![äöüÄÖÜß]{4})[^\x00-\x7f\xa0]{4,}|(?:[^\x00-\x7f\xa0][\x40-\x7e]?){4,}?(?<=[ƒ‚†‡ˆ‰‹])"
)


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error("reportgen_cp1252", _as_cp1252)


def decode(content: bytes, name: str, cure: str, encoding: str | None = None) -> tuple[str, str]:
    """The text with plain line ends, and the name of its encoding."""
    encoding = _marked_encoding(content) or encoding
    try:
        if encoding:
            text = content.decode(encoding)
        else:
            text, encoding = _decode_unmarked(content, name, cure)
    except UnicodeError:
        tried = encoding or tr("UTF-8 or cp1252")
        raise ReportgenError(
            tr("{name} is not text in {encoding}. {cure}", name=name, encoding=tried, cure=cure)
        ) from None
    if "\r" in text:
        text = re.sub("\r+\n", "\n", text) if "\r\r\n" in text else text.replace("\r\n", "\n")
        text = text.replace("\r", "\n")
    return text.lstrip("\ufeff"), encoding


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:400]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros) > 0:
            return encoding
    return None


def _decode_unmarked(content: bytes, name: str, cure: str) -> tuple[str, str]:
    try:
        return content.decode("utf-8"), "utf-8"
    except UnicodeDecodeError:
        # This also reads a UTF-8 file into which someone pasted cp1252 text.
        text = content.decode("utf-8", "reportgen_cp1252")
    if garbled := _OTHER_ALPHABET.search(text, 0, 1_000_000):
        line = text.count("\n", 0, garbled.start()) + 1
        raise ReportgenError(
            tr(
                "{name}, line {line}: {text} is in an encoding other than UTF-8 or cp1252. {cure}",
                name=name,
                line=line,
                text=quoted(garbled.group()),
                cure=cure,
            )
        )
    return text, "cp1252"
