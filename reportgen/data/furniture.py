"""Rows below the header that are not data: units, repeated headers, totals and footnotes."""

import re
from dataclasses import replace
from itertools import pairwise

import polars as pl

from reportgen.data.grid import ROW
from reportgen.data.headers import UNIT_OF, key, keys, split_unit
from reportgen.data.numbers import LOOKS_NUMERIC
from reportgen.data.spec import TableSpec
from reportgen.data.table import Table
from reportgen.errors import ReportgenError, quoted
from reportgen.notes import Note

_TOTAL = (
    r"(?i)^(?:\*+|Σ|∑|Ø|(?:\*+ ?)?(?:(?:gesamt|zwischen|end|teil)?(?:summen?|ergebnis)|(?:ins)?gesamt|"
    r"(?:grand |sub-?)?totals?|sum|mittelwert|durchschnitt|average|mean)(?:[ :.].*)?)$"
)
_RULE = r"^(?:[-=_+]{4,}|```\w*)$"
_UNITS_OF_OTHER_COLUMNS = keys("unit, units, einheit, stk, st, stück, pcs, pieces, n, text, eur, usd, kg, mm")


def without_furniture(table: Table, spec: TableSpec) -> Table:
    if beyond := sorted(set(spec.skip_rows) - set(table.cells[ROW].filter(table.cells[ROW].is_in(spec.skip_rows)))):
        beyond = [row for row in beyond if row >= (table.header_row or 0)]
    if beyond:
        raise ReportgenError(f"{table.name} has no data row {beyond[0]}. Correct dataset.skip_rows.")
    if spec.skip_rows:
        table = table.without(pl.col(ROW).is_in(spec.skip_rows), "skipped")
        table = table.noting(Note.warning("rows_skipped", count=len(set(spec.skip_rows))))
    blank = [pl.col(column).is_null() | pl.col(column).str.contains(_RULE) for column in table.headers]
    table = table.without(pl.all_horizontal(blank), "empty")
    repeats = [pl.col(column) == table.headers[column] for column in table.roles.values()]
    table = _without_units(table.without(pl.all_horizontal(repeats), "repeated_header"))
    table = _without_totals(_without_footer(table), spec.totals_row)
    if table.cells.is_empty():
        raise ReportgenError(f"{table.name} has headers in row {table.header_row} but no data. Export it again.")
    table = table.where(spec.where)
    if table.cells.is_empty():
        raise ReportgenError(f"{table.name}: no row meets all conditions in dataset.where. Remove one.")
    return table


def _without_units(table: Table) -> Table:
    if table.cells.is_empty():
        return table
    first = table.cells.row(0, named=True)
    texts = {column: first[column] for column in table.headers if first[column]}

    def is_unit(text: str) -> bool:
        return bool(re.fullmatch(r"[\[(].*[\])]|[-–%#€$]", text)) or key(text) in {*UNIT_OF, *_UNITS_OF_OTHER_COLUMNS}

    used = [texts[column] for column in table.roles.values() if column in texts]
    if not (used and all(map(is_unit, used))) or any(re.match(LOOKS_NUMERIC, text) for text in texts.values()):
        return table
    headers = dict(table.headers)
    for column, text in texts.items():
        if key(text) and not split_unit(headers[column])[1]:
            headers[column] += f" [{text.strip('[]()')}]"
    return replace(table, headers=headers).without(pl.col(ROW) == first[ROW], "units")


def _without_footer(table: Table) -> Table:
    """Remarks set off from the end of the table by an empty row."""
    tail = table.cells.tail(20).select(ROW, *table.headers).rows()
    start = None
    for (previous, *_), (row, *cells) in reversed(list(pairwise(tail))):
        texts = [text for text in cells if text]
        if len(texts) > 1 or not re.search(r"[^\W\d]{4}", texts[0]) or re.match(r"\d", texts[0]):
            break
        if row > previous + 1:
            start = row, texts[0]
    if start is None:
        return table
    note = Note.warning("footer_left_out", "note", row=start[0], text=quoted(start[1])[1:-1])
    return table.without(pl.col(ROW) >= start[0], "below_table").noting(note)


def _without_totals(table: Table, stated: bool | None) -> Table:
    if table.cells.is_empty() or stated is False:
        return table
    last_row = table.cells[ROW][-1]
    labelled = pl.any_horizontal(pl.col(list(table.headers)).str.contains(_TOTAL))
    # "Total" can be a failure mode, and "*" a remark. In a row that is otherwise complete they stay data.
    strict = [column for role, column in table.roles.items() if role != "mode"]
    in_a_role = pl.any_horizontal(pl.col(strict).str.contains(_TOTAL))
    if status := table.roles.get("status"):
        is_total = in_a_role | (labelled & pl.col(status).is_null())
    else:
        leading = pl.coalesce(list(table.headers))
        is_total = in_a_role | leading.str.contains(_TOTAL)
    table = table.without(is_total | (pl.lit(bool(stated)) & (pl.col(ROW) == last_row)), "totals")
    if table.cells.height < 4 or table.cells[ROW][-1] != last_row or (status and table.cells[status][-1]):
        return table
    if not any(_ends_in_its_sum(table.cells[column]) for column in strict if column != table.roles.get("count")):
        return table
    if any(table.cells[column].null_count() == 1 and table.cells[column][-1] is None for column in table.headers):
        return table.without(pl.col(ROW) == last_row, "totals")
    raise ReportgenError(
        f"{table.name}, row {last_row}: the last value is the sum of those above it. "
        "Set dataset.totals_row to true if it is a total, or to false if it is data."
    )


def _ends_in_its_sum(column: pl.Series) -> bool:
    """Under either decimal mark."""
    for grouping in (",", "."):
        for size in (100, column.len()):
            sample = pl.concat([column.head(min(size, column.len() - 1)), column.tail(1)])
            digits = sample.str.replace_all(rf"[{grouping}'\s]", "").str.replace(",", ".", literal=True)
            values = digits.cast(pl.Float64, strict=False)
            above, last = float(values.head(-1).sum()), values[-1]
            if not last or above > last * 1.001:
                break
        else:
            if abs(above - last) <= 1e-9 * last:
                return True
    return False
