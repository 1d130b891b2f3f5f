"""Rows of totals and statistics, which would otherwise pass for units."""

import re

import numpy as np
import polars as pl

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.questions import Answer, Question, asking, choice
from reportgen.tables.account import rows_in_short
from reportgen.tables.formats.grid import ROW
from reportgen.tables.table import Table
from reportgen.tables.values.numbers import LOOKS_NUMERIC

_SUM = (
    r"(?:gesamt|zwischen|end|teil|jahres|monats|quartals)?(?:summen?|ergebnis)|(?:ins)?gesamt|übertrag|"
    r"(?:grand |sub-?)?totals?|sum|carried forward"
)
_MEAN = "mittelwert|durchschnitt|average|mean|Ø"
# Excel's subtotals put the group first: "Nord Ergebnis", "North Total".
_TOTAL = rf"(?i)^(?:Σ|∑|(?:\*+ ?)?(?:{_SUM}|{_MEAN})(?:[ :.].*)?|.+ (?:ergebnis|summe|gesamt|total|{_MEAN}))$"
_PLAINLY_TOTAL = rf"(?i)^(?:Σ|∑|(?:\*+ ?)?(?:{_SUM}|{_MEAN})[ :.]*)$"
_STARS = r"^\*+$"
"""SAP marks its totals so."""
_MOST_TOTALS = 0.5
"""With a subtotal after every row, half the rows are totals. A rule that takes more has misfired."""
_FEW_TOTALS = 3
_ROUNDING = 0.002
_STATISTIC = re.compile(
    rf"(?:{_MEAN}|mittel|median|min(?:imum)?|max(?:imum)?|anzahl|count|n|stabw\w*|std\w*|"
    r"standard ?(?:abweichung|deviation)|streuung|varianz|spannweite|range|soll\w*|ziel\w*|target)(?:[ :.].*)?",
    re.IGNORECASE,
)


def without_totals(table: Table, stated: bool | None) -> Table:
    """`stated` is the job's word on whether the last row holds totals."""
    if table.cells.is_empty() or stated is False:
        return table
    last_row, first_of_statistics = table.cells[ROW][-1], _start_of_statistics(table)
    table = table.without(pl.col(ROW) >= min(first_of_statistics, last_row + (not stated)), "totals")
    labelled = table.odd_rows(_is_labelled(table))
    if labelled.len():
        table = table.without(pl.col(ROW).is_in(_true_totals(table, labelled, trusted=bool(stated))), "totals")
    return _without_unlabelled_sum(table) if table.cells.height >= 4 and table.cells[ROW][-1] == last_row else table


def _of_values(table: Table) -> list[str]:
    return [column for column in dict.fromkeys(table.roles.values()) if column not in table.free_text]


def _is_labelled(table: Table) -> pl.Expr:
    """ "Total" can be a failure mode and "*" a footnote mark. In a row that is otherwise complete they stay data."""
    status, columns = table.roles.get("status"), list(table.headers)
    leading = pl.coalesce(columns)
    starred = leading.str.contains(_STARS) & pl.any_horizontal(pl.col(columns).is_null())
    is_total = pl.any_horizontal(pl.lit(value=False), pl.col(_of_values(table)).str.contains(_TOTAL))
    is_total |= pl.col(columns[0]).str.contains(_STARS) & (columns[0] in _of_values(table))
    if not status:
        return is_total | starred | leading.str.contains(_TOTAL)
    is_total |= (starred | pl.any_horizontal(pl.col(columns).str.contains(_TOTAL))) & pl.col(status).is_null()
    return is_total | (leading.str.contains(_TOTAL) & pl.col(status).str.contains(LOOKS_NUMERIC))


def _true_totals(table: Table, labelled: pl.Series, *, trusted: bool) -> list[int]:
    """A labelled row that could be read as data must show that it is none: by its sum, or by a plain word."""
    values = [pl.col(column).str.contains(r"\d") & ~pl.col(column).str.contains(_TOTAL) for column in table.needed]
    is_labelled = pl.col(ROW).is_in(labelled.implode())
    readable = table.cells.filter(is_labelled & pl.any_horizontal(pl.lit(value=False), *values))
    if labelled.len() > max(_MOST_TOTALS * table.cells.height, _FEW_TOTALS) and readable.height < table.cells.height:
        readable = table.cells.filter(is_labelled)
    if trusted or readable.is_empty():
        return labelled.to_list()
    names_a_unit = (
        pl.col(table.roles["unit_id"]).str.contains(r"\d") if "unit_id" in table.roles else pl.lit(value=False)
    )
    if readable.height == table.cells.height or readable.select(names_a_unit.fill_null(value=False).all()).item():
        # All rows are of the market "Total", or these are claims from a dealer of that name.
        return labelled.filter(~labelled.is_in(readable[ROW].implode())).to_list()
    says_so = pl.any_horizontal(pl.col(list(table.headers)).str.contains(_PLAINLY_TOTAL)).fill_null(value=False)
    if readable.height <= _MOST_TOTALS * table.cells.height:
        readable = readable.filter(~says_so)
    doubtful = readable.filter(~pl.col(ROW).is_in(_sums_and_means(table, is_labelled)))[ROW].to_list()
    if not doubtful:
        return labelled.to_list()
    shown = table.cells.filter(pl.col(ROW).is_in(doubtful[:3])).select(list(table.headers)).rows()
    samples = tuple(" | ".join(filter(None, cells)) for cells in shown)
    answers = (
        Answer(tr("data"), "dataset.totals_row", value=False),
        Answer(tr("totals; leave them out"), "dataset.skip_rows", doubtful),
    )
    rows = rows_in_short(np.array(doubtful))
    message = tr(
        "{name}, row {rows}: {samples} is marked like a total, but does not add up the rows above it. If such "
        "rows are data, set dataset.totals_row to false. If not, list them in dataset.skip_rows.",
        name=table.name,
        rows=rows,
        samples=quoted(samples[0]),
    )
    raise ReportgenError(
        asking(
            message,
            Question(tr("What is in row {rows} of {name}?", rows=rows, name=table.source.name), answers, samples),
        )
    )


def _sums_and_means(table: Table, is_labelled: pl.Expr) -> list[int]:
    """The labelled rows with a value that is the sum or the mean of all data above, or of those since the last one."""
    found: list[int] = []
    for column in _of_values(table):
        for grouping in (",", "."):
            rows = table.cells.select(ROW, labelled=is_labelled, value=_value(table.cells[column], grouping))
            data = pl.when(~pl.col("labelled")).then("value")
            block = pl.col("labelled").cum_sum() - pl.col("labelled")
            sums = [(data.sum().over(block), data.count().over(block)), (data.fill_null(0).cum_sum(), data.cum_count())]
            fits = [
                (count > 0) & ((pl.col("value") - result).abs() <= _ROUNDING * result.abs())
                for total, count in sums
                for result in (total, *([] if column == table.roles.get("count") else [total / count]))
            ]
            found += rows.filter(pl.col("labelled") & pl.any_horizontal(fits))[ROW].to_list()
    return found


def _without_unlabelled_sum(table: Table) -> Table:
    status, last_row = table.roles.get("status"), table.cells[ROW][-1]
    # Counts add up by chance, so that says something only of a row that lacks what every row of data has.
    is_incomplete = bool(table.needed) and not any(table.cells[column][-1] for column in table.needed)
    measured = [column for column in _of_values(table) if is_incomplete or column != table.roles.get("count")]
    if (status and table.cells[status][-1]) or not any(_ends_in_its_sum(table.cells[column]) for column in measured):
        return table
    # A row of data may lack a value that it does not need, as an intact unit lacks the end of its interval.
    telling = [column for column in table.headers if column not in table.needed or len(table.needed) == 1]
    if any(table.cells[column].null_count() == 1 and table.cells[column][-1] is None for column in telling):
        return table.without(pl.col(ROW) == last_row, "totals")
    message = tr(
        "{name}, row {last_row}: the last value is the sum of those above it. Set dataset.totals_row to true "
        "if it is a total, or to false if it is data.",
        name=table.name,
        last_row=last_row,
    )
    text = tr("The last row of {name} holds the sum of the values above it. What is it?", name=table.source.name)
    raise ReportgenError(
        asking(message, choice(text, "dataset.totals_row", [(tr("a total"), True), (tr("data"), False)]))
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
            values = _value(sample, grouping)
            above, last = float(values.head(-1).sum()), values[-1]
            if not last or above > last * 1.001:
                break
        else:
            if abs(above - last) <= 1e-9 * last:
                return True
    return False


def _value(cells: pl.Series, grouping: str) -> pl.Series:
    digits = cells.str.replace_all(rf"[{grouping}'\s]", "").str.replace(",", ".", literal=True)
    values = digits.cast(pl.Float64, strict=False)
    return values.set(~values.is_finite().fill_null(value=True), None)
