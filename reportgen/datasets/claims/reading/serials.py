"""A build date that is coded in the serial number: by the job's pattern, or by the only one that fits."""

from collections.abc import Iterator
from typing import cast

import numpy as np
import polars as pl

from reportgen.core.months import day_number
from reportgen.errors import ReportgenError, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Answer, Question, asking
from reportgen.tables.stacking import with_column
from reportgen.tables.table import Table
from reportgen.tables.values.coded_dates import dates_in, pattern_of
from reportgen.tables.values.dates import read_date

_USUAL = ("yymmdd", "yymm", "mmyy", "yyww", "wwyy", "yyddd", "yy-ww", "yy-mm")
_FURTHEST_START = 12
_FEWEST_TO_INFER = 20
_NEARLY_ALL = 0.97
_MONTH_DAYS = 31


def with_dates_from_serials(table: Table, pattern: str) -> Table:
    serials, header = table.cells[table.roles["unit_id"]], table.headers[table.roles["unit_id"]]
    dates = dates_in(serials, pattern)
    if serials.str.contains(r"^\d+$").all():
        # Excel drops the leading zero of January to September.
        longest = cast(int, serials.str.len_chars().max() or 0)
        dates = (
            pl.select(pl.when(serials.str.len_chars() == longest - 1).then(dates_in("0" + serials, pattern)))
            .to_series()
            .fill_null(dates)
        )
    if 2 * dates.count() < serials.count():
        wrong = listed(serials.filter(dates.is_null()).drop_nulls().head(3))
        raise ReportgenError(
            tr(
                "{name}: most of the column {header} does not fit {pattern} (dataset.serial_pattern), such as "
                "{wrong}. Correct the pattern; it starts at the first character.",
                name=table.name,
                header=quoted(header),
                pattern=quoted(pattern),
                wrong=wrong,
            )
        )
    table, column = with_column(table, f"{header} ({pattern})", dates)
    return table.giving("produced", column)


def with_dates_inferred(claims: Table, units: Table) -> Table:
    """If one pattern alone puts nearly every claim's build before its sale, and among the dates of the volumes."""
    fitting = list(_fitting(claims, units))
    if not fitting:
        return claims
    contents = claims.contents(claims.roles["unit_id"])
    example = contents.samples[0]
    answers = [
        Answer(
            tr("{serial} was built in {date}", serial=example, date=dates_in(pl.Series([example]), one)[0]),
            "dataset.serial_pattern",
            one,
        )
        for one in fitting[:5]
    ]
    answers.append(
        Answer(tr("another pattern, such as DWyyww or ??yymm"), "dataset.serial_pattern", "??yyww", is_typed=True)
    )
    text = tr("The claims have no build date. Is it coded in the column {header}?", header=quoted(contents.header))
    question = Question(text, tuple(answers), contents.samples)
    if len(fitting) > 1 or len(contents.distinct) < _FEWEST_TO_INFER:
        message = tr(
            "{name} has no column of production dates, but {header} may have them coded. Set "
            "dataset.serial_pattern to the one that is right: {fitting}.",
            name=claims.name,
            header=quoted(contents.header),
            fitting=listed(fitting, 5),
        )
        raise ReportgenError(asking(message, question))
    note = Note.warning("built_from_serial", header=contents.header, pattern=fitting[0])
    return with_dates_from_serials(claims, fitting[0]).noting(note.asking(question))


def _fitting(claims: Table, units: Table) -> Iterator[str]:
    serials = pl.Series(claims.contents(claims.roles["unit_id"]).cells, dtype=pl.String)
    built = units.contents(units.roles["produced"]).days
    later = [
        claims.contents(claims.roles[role]).days
        for role in ("in_service", "failed", "reported")
        if role in claims.roles
    ]
    if np.isnan(built).all() or not serials.count():
        return
    latest = np.fmin(np.fmin.reduce(later), np.nanmax(built)) + _MONTH_DAYS
    for start in range(_FURTHEST_START):
        for code in _USUAL:
            if serials.str.contains(pattern_of(pattern := "?" * start + code)).sum() < _NEARLY_ALL * serials.count():
                continue
            texts = dates_in(serials, pattern)
            readings = [read_date(text) if text else None for text in texts]
            days = np.array([day_number(one.day_first) if one and one.day_first else np.nan for one in readings])
            possible = (days >= np.nanmin(built) - _MONTH_DAYS) & (days <= latest)
            if possible.sum() >= _NEARLY_ALL * serials.count() and texts.n_unique() > 2:
                yield pattern
                # Months could be weeks 1 to 12 too. But then nothing would have been built after March.
                if "mm" in code:
                    break
