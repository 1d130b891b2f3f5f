"""CSV, TSV and their relatives."""

import csv
import io
import re
from collections import Counter
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING

import numpy as np
import polars as pl

from reportgen.errors import ReportgenError
from reportgen.messages import Translatable, tr
from reportgen.tables.account import Source
from reportgen.tables.formats.decoding import decode
from reportgen.tables.formats.fixed_width import with_tabs
from reportgen.tables.formats.grid import TOP_ROWS, Grid, as_cells, check_size
from reportgen.tables.spec import TableSpec

if TYPE_CHECKING:
    from _csv import Reader

_SEPARATORS = "\t;|,"
_ONE_NUMBER = re.compile(r"[+-]?\d[\d.,' \xa0\u202f]*([eE][+-]?\d+)?")
_NO_SEPARATOR = "\x1f"
_TOP_BYTES = 1_000_000
_CURE = Translatable("Save it as CSV UTF-8, or name its encoding in dataset.encoding.")


def read_delimited(content: bytes, source: Source, spec: TableSpec) -> Grid:
    lines = _count(content, "\n") + (not content.endswith(b"\n"))
    check_size(source.name, lines, 1)
    # Most large files are regular UTF-8. Their top tells the layout, and the bytes need no decoding here.
    top = content[: content.rfind(b"\n", 0, _TOP_BYTES) + 1]
    if (
        len(content) > _TOP_BYTES
        and b"\x00" not in top
        and (b"\r" not in content or _count(content, "\r") in (lines, lines - 1))
    ):
        text, encoding = decode(top, source.name, str(_CURE), spec.encoding)
        if (
            encoding == "utf-8"
            and text.strip()
            and (grid := _read(text, content, lines, replace(source, encoding=encoding), spec))
        ):
            return grid
    text, encoding = decode(content, source.name, str(_CURE), spec.encoding)
    if text.strip() and not spec.separator and not re.search("[\t;|]", text):
        text = with_tabs(text) or text if _is_without_commas_between_cells(text) else text
    grid = _read(text, None, text.count("\n") + (not text.endswith("\n")), replace(source, encoding=encoding), spec)
    assert grid
    return grid


def _is_without_commas_between_cells(text: str) -> bool:
    lines = text[:_TOP_BYTES].split("\n")[:TOP_ROWS]
    return 2 * sum(bool(re.search(r"(?<!\d),|,(?!\d)", line)) for line in lines) < len(lines)


def _count(content: bytes, letter: str) -> int:
    codes = np.frombuffer(content, np.uint8)
    return sum(int(np.count_nonzero(codes[at : at + 2**18] == ord(letter))) for at in range(0, codes.size, 2**18))


def _read(text: str, whole: bytes | None, rows: int, source: Source, spec: TableSpec) -> Grid | None:
    """With `whole`, `text` is only the top of the file, and the result is None unless every line is regular."""
    if len(re.findall("[\x01-\x08\x0e-\x19]", text[:2000])) > 20 or text.startswith("%PDF"):
        raise ReportgenError(
            tr("{name} is not a table. Use CSV, TSV, xlsx, xls, ods, MHTML or Parquet.", name=source.name)
        )
    if not text.strip():
        raise ReportgenError(tr("{name} is empty. Export it again.", name=source.name))

    lines = text[:1_000_000].split("\n")[:TOP_ROWS]
    declared = re.match(r'"?sep=(.)', lines[0], re.IGNORECASE)
    separator = {"tab": "\t"}.get(spec.separator or "", spec.separator) or (
        declared.group(1) if declared and declared.group(1) in _SEPARATORS + " :" else _find_separator(lines)
    )
    try:
        top = list(islice(_records(text[:1_000_000], separator), TOP_ROWS))
        width = max(map(len, top))
        check_size(source.name, rows, width)
        content = whole or text.encode()
        frame = _read_fast(content, separator, width, rows)
        if frame is None:
            if whole:
                return None
            frame = _read_carefully(text, separator, source.name)
    except csv.Error:
        raise ReportgenError(
            tr(
                "{name} has a cell of more than {most:,} characters. Look for a quotation mark that is never closed.",
                name=source.name,
                most=csv.field_size_limit(),
            )
        ) from None
    source = replace(source, separator=None if separator == _NO_SEPARATOR else separator)
    padding = (letter.encode() for letter in ' "\t\x00\x1a' if letter != separator)
    # The headers often hold the only spaces.
    body = content.find(b"\n") + 1
    is_tight = whole and content.isascii() and all(content.find(letter, body) < 0 for letter in padding)
    cells = pl.concat([as_cells(frame.head(1)), as_cells(frame, trim=False).slice(1)]) if is_tight else as_cells(frame)
    return Grid(source, cells, {row: len(fields) for row, fields in enumerate(top, start=1)})


def _records(text: str, separator: str) -> "Reader":
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)


def _find_separator(lines: list[str]) -> str:
    """Commas also occur in numbers, so they separate only where nothing else does."""
    lines = [re.sub('"[^"]*"', "x", line).strip(" ") for line in lines if line.strip()]
    share = {}
    for separator in _SEPARATORS:
        counts = Counter(line.count(separator) for line in lines if separator in line)
        share[separator] = counts.total() / max(len(lines), 1)
    best = max(_SEPARATORS[:-1], key=share.__getitem__)
    if share[best] >= 0.5 or share[best] >= 0.7 * share[","] > 0:
        return best
    numbers = [index for index, line in enumerate(lines) if _ONE_NUMBER.fullmatch(line)]
    with_comma = [line for line in lines[numbers[0] :] if "," in line] if numbers else []
    one_column = numbers and (numbers[0] == 0 or "," not in lines[numbers[0] - 1])
    if one_column and all(map(_ONE_NUMBER.fullmatch, with_comma)) and not share[best]:
        return _NO_SEPARATOR
    return "," if share[","] else best if share[best] else _NO_SEPARATOR


def _read_fast(content: bytes, separator: str, width: int, rows: int) -> pl.DataFrame | None:
    """None unless every line is one regular row."""
    if b'"' in content and b' "' in content:
        return None
    schema = {str(index): pl.String for index in range(width)}
    try:
        frame = pl.read_csv(
            content,
            has_header=False,
            separator=separator,
            schema=schema,
            missing_columns="insert",
            truncate_ragged_lines=False,
        )
    except pl.exceptions.PolarsError:
        return None
    return frame if frame.height == rows else None


def _read_carefully(text: str, separator: str, name: str) -> pl.DataFrame:
    reader = _records(text, separator)
    parts: list[pl.DataFrame] = []
    row = line = 0
    while True:
        batch = []
        for fields in islice(reader, 50_000):
            row += 1
            if reader.line_num > line + 1:
                _refuse_swallowed_rows(fields, separator, tr("{name}, row {row}", name=name, row=row))
            line = reader.line_num
            batch.append(fields)
        if not batch:
            return pl.concat(parts, how="diagonal")
        width = max(1, *map(len, batch))
        check_size(name, row, width)
        padded = [fields + [""] * (width - len(fields)) for fields in batch]
        parts.append(pl.DataFrame(padded, schema={str(index): pl.String for index in range(width)}, orient="row"))


def _refuse_swallowed_rows(fields: list[str], separator: str, place: str) -> None:
    """A stray quotation mark turns the rows after it into one cell."""
    for cell in fields:
        if any(
            line.count(separator) >= max(len(fields) - 1, 1) and re.search(r"\d", line) for line in cell.split("\n")[1:]
        ):
            raise ReportgenError(
                tr(
                    "{place}: a quotation mark opens a cell that runs over the next rows. Remove or close it. If "
                    "the cell is meant so, save the table as .xlsx.",
                    place=place,
                )
            )
