"""Rows of totals and statistics, which would otherwise pass for units."""

import re

import polars as pl

from reportgen.errors import ReportgenError
from reportgen.tables.formats.grid import ROW
from reportgen.tables.numbers import LOOKS_NUMERIC
from reportgen.tables.table import Table

_SUM = r"(?:gesamt|zwischen|end|teil)?(?:summen?|ergebnis)|(?:ins)?gesamt|(?:grand |sub-?)?totals?|sum"
_MEAN = "mittelwert|durchschnitt|average|mean|Ø"
# Excel's subtotals put the group first: "Nord Ergebnis", "North Total".
_TOTAL = rf"(?i)^(?:Σ|∑|(?:\*+ ?)?(?:{_SUM}|{_MEAN})(?:[ :.].*)?|.+ (?:ergebnis|summe|gesamt|total|{_MEAN}))$"
_STATISTIC = re.compile(
    rf"(?:{_MEAN}|mittel|median|min(?:imum)?|max(?:imum)?|anzahl|count|n|stabw\w*|std\w*|"
    r"standard ?(?:abweichung|deviation)|streuung|varianz|spannweite|range|soll\w*|ziel\w*|target)(?:[ :.].*)?",
    re.IGNORECASE,
)


def without_totals(table: Table, stated: bool | None) -> Table:
    """`stated` is the job's word on whether the last row holds totals."""
    if table.cells.is_empty() or stated is False:
        return table
    last_row, status, columns = table.cells[ROW][-1], table.roles.get("status"), list(table.headers)
    strict = [column for column in table.roles.values() if column not in table.free_text]
    # "Total" can be a failure mode and "*" a footnote mark. In a row that is otherwise complete they stay data.
    leading = pl.coalesce(columns)
    starred = leading.str.contains(r"^\*+$") & pl.any_horizontal(pl.col(columns).is_null())
    is_total = pl.any_horizontal(pl.col(strict).str.contains(rf"{_TOTAL}|^\*+$"))
    if status:
        is_total |= (starred | pl.any_horizontal(pl.col(columns).str.contains(_TOTAL))) & pl.col(status).is_null()
        is_total |= leading.str.contains(_TOTAL) & pl.col(status).str.contains(LOOKS_NUMERIC)
    else:
        is_total |= starred | leading.str.contains(_TOTAL)
    first_gone = min(_start_of_statistics(table), last_row + (not stated))
    table = table.without_odd(is_total, "totals").without(pl.col(ROW) >= first_gone, "totals")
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


def _start_of_statistics(table: Table) -> int:
    """The row at which a block such as mean, minimum and target begins below the table; else the row after the last."""
    tail, status = table.cells.tail(21), table.roles.get("status")
    rows, labels = tail[ROW].to_list(), tail.select(pl.coalesce(list(table.headers))).to_series().to_list()
    has_status = (~tail[status].str.contains(LOOKS_NUMERIC)).to_list() if status else []
    for start in range(1, len(rows)):
        known = [label for label in labels[start:] if _STATISTIC.fullmatch(label)]
        set_off = len(known) > 1 or rows[start] > rows[start - 1] + 1
        is_block = len(set(labels[start:])) == len(labels[start:]) and not any(has_status[start:])
        if _STATISTIC.fullmatch(labels[start]) and set_off and is_block:
            return int(rows[start])
    return int(rows[-1]) + 1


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
