"""A table with named columns, which remembers every row it sets aside."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np
import polars as pl

from reportgen.errors import ReportgenError, did_you_mean, listed, quoted
from reportgen.notes import Note
from reportgen.tables.account import Account, Column, Reason, SetAside, Source, merged, place_in
from reportgen.tables.formats.grid import ROW, stored_number
from reportgen.tables.headers import key, plain, split_unit
from reportgen.tables.numbers import NumberColumn

_MOST_SHOWN = 5


class RowProblem(str):
    """The first message about some rows, which knows them all."""

    rows: pl.Series
    column: str
    complaint: str


@dataclass(frozen=True, eq=False)
class Table:
    """`cells` is laid out as in a `Grid`. `headers` and `roles` refer to its columns."""

    source: Source
    cells: pl.DataFrame
    headers: Mapping[str, str]
    header_row: int | None
    rows_read: int
    roles: Mapping[str, str] = field(default_factory=dict)
    set_aside: tuple[SetAside, ...] = ()
    notes: tuple[Note, ...] = ()
    amended: tuple[SetAside, ...] = ()
    percent_columns: frozenset[str] = frozenset()
    more_sources: tuple[Source, ...] = ()
    of_names: frozenset[str] = frozenset()
    """The columns that name groups or parts. They are used, and hold no measurements."""
    free_text: frozenset[str] = frozenset()
    """The columns with a role that may hold any word, "Total" too."""
    date_of_each_row: str | None = None
    """In a list of single things with an identifier: a column in which a data row has a date."""

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.source, *self.more_sources

    @property
    def name(self) -> str:
        return self.source.named + (f" to {self.more_sources[-1].name}" if self.more_sources else "")

    def place(self, row: int) -> str:
        return place_in(self.sources, row)

    def numbered_from(self, rows_before: int) -> Self:
        """Its account, as that of a later file."""
        moved = tuple(replace(part, rows=part.rows + rows_before) for part in self.set_aside)
        return replace(self, source=replace(self.source, rows_before=rows_before), set_aside=moved)

    def only(self, cells: pl.DataFrame) -> Self:
        """Some of its rows. The rest belong to the reports on other values."""
        others = SetAside.of_others(self.cells.height - cells.height)
        return replace(self, cells=cells, set_aside=merged([*self.set_aside, others]))

    def has(self, header: str) -> bool:
        try:
            self.column(header, "")
        except ReportgenError:
            return False
        return True

    @property
    def unused(self) -> list[str]:
        return [column for column in self.headers if column not in (*self.roles.values(), *self.of_names)]

    def column(self, header: str, job_key: str) -> str:
        """The column that the job calls `header`."""
        for compare in (str, plain, key, lambda text: key(split_unit(text)[0])):
            found = [column for column, own in self.headers.items() if compare(own) == compare(header) != ""]
            if len(found) == 1:
                return found[0]
            if found:
                raise ReportgenError(
                    f"{self.name}, row {self.header_row}: {len(found)} columns match {quoted(header)} ({job_key}). "
                    "Give them different headers, or put tables that stand side by side below each other."
                )
        raise ReportgenError(
            f"{self.name} has no column {quoted(header)} ({job_key}). {did_you_mean(header, self.headers.values())}"
        )

    def without(self, rows: pl.Expr | pl.Series, reason: Reason) -> Self:
        mask = self.cells.select(ROW, gone=rows)["gone"].fill_null(value=False)
        if not mask.any():
            return self
        gone = _with(self.set_aside, reason, self.cells[ROW].filter(mask))
        return replace(self, cells=self.cells.filter(~mask), set_aside=gone)

    def without_odd(self, rows: pl.Expr, reason: Reason) -> Self:
        """The same, for rows that are not data. In a long table of units, a plain date shows that a row is."""
        if self.date_of_each_row is None:
            return self.without(rows, reason)
        date = pl.col(self.date_of_each_row)
        is_plain = ((date >= "0") & (date < ":") & (date.str.len_bytes() <= 10)).fill_null(value=False)
        odd = self.cells.filter(~is_plain).filter(rows)[ROW]
        return self.without(pl.col(ROW).is_in(odd.implode()), reason) if odd.len() else self

    def amending(self, rows: pl.Expr | pl.Series, reason: Reason) -> Self:
        """Records that a rule changed these rows."""
        numbers = self.cells.select(pl.col(ROW).filter(rows))[ROW]
        return replace(self, amended=_with(self.amended, reason, numbers)) if numbers.len() else self

    def number_column(self, column: str, *, whole: bool = False, unit: str | None = None) -> NumberColumn:
        return NumberColumn(self.cells[column], self.cells.get_column(stored_number(column), default=None), whole, unit)

    def noting(self, *notes: Note) -> Self:
        return replace(self, notes=(*self.notes, *notes))

    def matching(self, header: str, values: tuple[str, ...], *, known: bool = False) -> pl.Expr:
        """The rows with one of the values, whatever their case. Unless `known`, each value must occur."""
        column = self.column(header, "dataset.where")
        present = {text: plain(text) for text in self.cells[column].unique().drop_nulls().sort()}
        for value in () if known else sorted(set(map(plain, values)) - {*present.values(), ""}):
            raise ReportgenError(
                f"{self.name}: no row has {quoted(value)} in column {quoted(header)} (dataset.where). "
                + did_you_mean(value, list(present)[:2000])
            )
        texts = [text for text, same in present.items() if same in map(plain, values)]
        return pl.col(column).is_in(pl.Series(texts, dtype=pl.String).implode()).fill_null("" in values)

    def where(self, wanted: Mapping[str, tuple[str, ...]]) -> Self:
        """Only the rows with one of the wanted values in each column, whatever their case."""
        table, keep = self, pl.lit(value=True)
        for header, values in wanted.items():
            column = self.column(header, "dataset.where")
            keep &= self.matching(header, values)
            if "" not in values and (empty := self.cells[column].null_count()):
                table = table.noting(Note.warning("filter_drops_empty", header=self.headers[column], count=empty))
                if self.cells[column].drop_nulls().n_unique() + empty == self.cells.height:
                    cure = (
                        "is in a column that names each group only once. Fill it down, so that dataset.where finds it."
                    )
                    raise ReportgenError(*self.problems(self.cells[column].is_null(), column, cure)[:1])
        return table.without(~keep, "filtered")

    def problems(self, rows: pl.Series, column: str, complaint: str) -> list[str]:
        """A message for each of the first few `rows`. `complaint` follows the cell's text."""
        found = self.cells.filter(rows).select(ROW, column)
        messages = [
            f"{self.place(row)}, column {quoted(self.headers.get(column, int(column) + 1))}: "
            f"{'the empty cell' if text is None else quoted(text)} {complaint}"
            for row, text in found.head(_MOST_SHOWN).iter_rows()
        ]
        if messages:
            messages[0] = first = RowProblem(messages[0])
            first.rows, first.column, first.complaint = found[ROW], column, complaint
        if (more := found.height - _MOST_SHOWN) > 0:
            others = listed(found[column].slice(_MOST_SHOWN).fill_null("").unique(maintain_order=True).head(6), 5)
            messages.append(f"{self.name}: {more:,} more rows have the same problem ({others}).")
        return messages

    def complain(self, role: str, rows: pl.Series, complaint: str) -> list[str]:
        return self.problems(rows, self.roles[role], complaint)

    def account(self, decimal: Mapping[str, str]) -> Account:
        return Account(
            self.source,
            self.rows_read,
            self.cells.height,
            self.header_row,
            self.set_aside,
            tuple(Column(role, self.headers[column], decimal.get(role)) for role, column in self.roles.items()),
            tuple(self.headers[column] for column in self.unused),
            notes=self.notes,
            amended=self.amended,
            more_sources=self.more_sources,
        )


def _with(parts: tuple[SetAside, ...], reason: Reason, rows: pl.Series) -> tuple[SetAside, ...]:
    return merged([*parts, SetAside(reason, rows.to_numpy().astype(np.intp))])
