"""Opening a data file. Its content decides the format: SAP calls tab-separated text ".xls"."""

import hashlib
import io
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import polars as pl

from reportgen.errors import ReportgenError
from reportgen.messages import tr
from reportgen.paths import read_bytes
from reportgen.tables.account import Source
from reportgen.tables.formats.delimited import read_delimited
from reportgen.tables.formats.grid import MOST_BYTES, Grid, check_size, grid_of_frame
from reportgen.tables.formats.markup import is_markup, read_markup
from reportgen.tables.formats.sql import read_query
from reportgen.tables.formats.workbook import read_workbook, sheets_named
from reportgen.tables.spec import TableSpec


def read_grids(path: Path, spec: TableSpec) -> Iterator[Grid]:
    """The file's cells: one grid, or one for each sheet in question."""
    if spec.sql:
        yield read_query(spec.sql)
        return
    content = read_bytes(path, MOST_BYTES, "dataset.path")
    with ThreadPoolExecutor(1) as beside:
        digest = beside.submit(hashlib.sha256, content)
        for grid in _grids(content, path, spec):
            yield replace(grid, source=replace(grid.source, sha256=digest.result().hexdigest()))


def _grids(content: bytes, path: Path, spec: TableSpec) -> Iterator[Grid]:
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        kind = "ods" if b"opendocument" in content[:200] else "xlsx" if content.startswith(b"PK") else "xls"
        yield from read_workbook(content, Source(path.name, "", kind), spec.sheet)
    elif is_markup(content):
        grids = read_markup(content, Source(path.name, "", "html"), spec.encoding)
        names = sheets_named(spec.sheet, [grid.source.sheet or "" for grid in grids], path.name)
        yield from (grid for grid in grids if (grid.source.sheet or "") in names)
    elif spec.sheet is not None:
        raise ReportgenError(tr("{name} is not a workbook and has no sheets. Remove dataset.sheet.", name=path.name))
    elif content.startswith(b"PAR1"):
        yield _read_parquet(content, Source(path.name, "", "parquet"))
    else:
        yield read_delimited(content, Source(path.name, "", "csv"), spec)


def _read_parquet(content: bytes, source: Source) -> Grid:
    try:
        scan = pl.scan_parquet(io.BytesIO(content))
        schema = scan.collect_schema()
        check_size(source.name, scan.select(pl.len()).collect().item(), len(schema))
        frame = scan.collect()
    except (pl.exceptions.PolarsError, OSError):
        raise ReportgenError(tr("{name} is a damaged Parquet file. Export it again.", name=source.name)) from None
    return grid_of_frame(frame, frame.columns, source)
