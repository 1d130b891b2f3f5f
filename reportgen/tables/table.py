"""A table with named columns, which remembers every row it sets aside."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np
import polars as pl

from reportgen.errors import ReportgenError, did_you_mean, listed, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import Asking, question_in
from reportgen.tables.account import Account, Column, Reason, SetAside, Source, merged, place_in
from reportgen.tables.formats.grid import ROW, stored_number
from reportgen.tables.headers import key, plain, split_unit
from reportgen.tables.values.contents import Contents, sample_of
from reportgen.tables.values.numbers import NO_SAVED_VALUE, UNSAVED, NumberColumn

_MOST_SHOWN = 5


class RowProblem(Asking):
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
    needed: frozenset[str] = frozenset()
    """Each row of data has a value in one of these columns."""
    by_words: frozenset[str] = frozenset()
    """The roles whose headers are no usual ones, and were read by their words."""
    further: Mapping[str, str] = field(default_factory=dict)
    """Columns that serve a role beside the one in `roles`, each with that role."""
    ignored: frozenset[str] = frozenset()
    """The columns that the job dismisses."""
    other_names: Mapping[str, str] = field(default_factory=dict)
    """For a column that the file does not have as such: keys of further headers that a job may call it by."""
    above: tuple[Mapping[str, str | None], ...] = ()
    """The rows above the headers."""
    has_unsaved_formulas: bool = False
    is_stacked: bool = False
    """A row of the file has become several, as a row of a pivot table does. They keep its number."""

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.source, *self.more_sources

    @property
    def name(self) -> str:
        if not self.more_sources:
            return self.source.named
        return tr("{first} to {last}", first=self.source.named, last=self.more_sources[-1].name)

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
        used = {*self.roles.values(), *self.further, *self.of_names}
        return [column for column in self.headers if column not in used]

    @property
    def open_columns(self) -> list[str]:
        """Those that are neither used nor dismissed."""
        return [column for column in self.unused if column not in self.ignored]

    def ignoring(self, headers: Iterable[str]) -> Self:
        """A column that is not there any more needs no dismissing."""
        names = {key(header) or header for header in headers}
        found = {column for column, own in self.headers.items() if names & {key(own) or own, key(split_unit(own)[0])}}
        found |= {column for name, column in self.other_names.items() if name in names}
        return replace(self, ignored=self.ignored | found)

    def giving(self, role: str, column: str, *further: str) -> Self:
        return replace(
            self, roles={**self.roles, role: column}, further={**self.further, **dict.fromkeys(further, role)}
        )

    def lacking(self, *roles: str) -> Self:
        kept = {role: column for role, column in self.roles.items() if role not in roles}
        return replace(self, roles=kept, further={one: role for one, role in self.further.items() if role in kept})

    def columns_of(self, role: str) -> list[str]:
        further = [column for column, own in self.further.items() if own == role]
        return [self.roles[role], *further] if role in self.roles else []

    @staticmethod
    def nearest(measured: str, columns: Iterable[str]) -> str:
        """Of several columns of units, the one for `measured`. SAP puts each after its number."""
        return min(columns, key=lambda one: (int(one) < int(measured), abs(int(one) - int(measured))))

    def contents(self, column: str) -> Contents:
        if column not in self._contents:
            self._contents[column] = Contents(self.headers[column], self._sample[column].to_list())
        return self._contents[column]

    @cached_property
    def _sample(self) -> pl.DataFrame:
        return sample_of(self.cells)

    @cached_property
    def _contents(self) -> dict[str, Contents]:
        return {}

    def require_saved(self, *columns: str) -> None:
        """A formula that was never worked out must not pass for an empty cell, or for a word."""
        for column in columns if self.has_unsaved_formulas else ():
            if problems := self.problems(self.cells[column] == UNSAVED, column, str(NO_SAVED_VALUE)):
                raise ReportgenError(*problems)

    def column(self, header: str, job_key: str) -> str:
        """The column that the job calls `header`."""
        for compare in (str, plain, key, lambda text: key(split_unit(text)[0])):
            found = [column for column, own in self.headers.items() if compare(own) == compare(header) != ""]
            if len(found) == 1:
                return found[0]
            if found:
                raise ReportgenError(
                    tr(
                        "{name}, row {header_row}: {count} columns match {header} ({job_key}). Give them "
                        "different headers, or put tables that stand side by side below each other.",
                        name=self.name,
                        header_row=self.header_row,
                        count=len(found),
                        header=quoted(header),
                        job_key=job_key,
                    )
                )
        if key(header) in self.other_names:
            return self.other_names[key(header)]
        raise ReportgenError(
            tr(
                "{name} has no column {header} ({job_key}). {hint}",
                name=self.name,
                header=quoted(header),
                job_key=job_key,
                hint=did_you_mean(header, self.headers.values()),
            )
        )

    def without(self, rows: pl.Expr | pl.Series, reason: Reason) -> Self:
        mask = self.cells.select(ROW, gone=rows)["gone"].fill_null(value=False)
        if not mask.any():
            return self
        gone = _with(self.set_aside, reason, self.cells[ROW].filter(mask))
        return replace(self, cells=self.cells.filter(~mask), set_aside=gone)

    def odd_rows(self, rows: pl.Expr) -> pl.Series:
        """The numbers of rows that are not data. In a long table of units, a plain date shows that a row is."""
        cells = self.cells
        if self.date_of_each_row is not None:
            date = pl.col(self.date_of_each_row)
            cells = cells.filter(~((date >= "0") & (date < ":") & (date.str.len_bytes() <= 10)).fill_null(value=False))
        return cells.filter(rows)[ROW]

    def without_odd(self, rows: pl.Expr, reason: Reason) -> Self:
        odd = self.odd_rows(rows)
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
        self.require_saved(column)
        present = {text: plain(text) for text in self.cells[column].unique().drop_nulls().sort()}
        for value in () if known else sorted(set(map(plain, values)) - {*present.values(), ""}):
            raise ReportgenError(
                tr(
                    "{name}: no row has {value} in column {header} (dataset.where). ",
                    name=self.name,
                    value=quoted(value),
                    header=quoted(header),
                )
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
                    cure = tr(
                        "is in a column that names each group only once. Fill it down, so that dataset.where finds it."
                    )
                    raise ReportgenError(*self.problems(self.cells[column].is_null(), column, cure)[:1])
        return table.without(~keep, "filtered")

    def problems(self, rows: pl.Series, column: str, complaint: str) -> list[str]:
        """A message for each of the first few `rows`. `complaint` follows the cell's text."""
        found = self.cells.filter(rows).select(ROW, column)
        messages = [
            tr(
                "{place}, column {header}: {cell} {complaint}",
                place=self.place(row),
                header=quoted(self.headers.get(column, int(column) + 1)),
                cell=tr("the empty cell") if text is None else quoted(text),
                complaint=complaint,
            )
            for row, text in found.head(_MOST_SHOWN).iter_rows()
        ]
        if messages:
            messages[0] = first = RowProblem(messages[0])
            first.rows, first.column, first.complaint = found[ROW], column, complaint
            if question := question_in(complaint):
                first.question = replace(question, samples=tuple(found[column].drop_nulls().head(_MOST_SHOWN)))
        if (more := found.height - _MOST_SHOWN) > 0:
            others = listed(found[column].slice(_MOST_SHOWN).fill_null("").unique(maintain_order=True).head(6), 5)
            messages.append(
                tr(
                    "{name}: {more:,} more rows have the same problem ({others}).",
                    name=self.name,
                    more=more,
                    others=others,
                )
            )
        return messages

    def complain(self, role: str, rows: pl.Series, complaint: str) -> list[str]:
        return self.problems(rows, self.roles[role], complaint)

    def account(self, decimal: Mapping[str, str]) -> Account:
        used, set_aside = self._whole_rows() if self.is_stacked else (self.cells.height, self.set_aside)
        headers = {role: " + ".join(self.headers[one] for one in self.columns_of(role)) for role in self.roles}
        return Account(
            self.source,
            self.rows_read,
            used,
            self.header_row,
            set_aside,
            tuple(Column(role, header, decimal.get(role)) for role, header in headers.items()),
            tuple(self.headers[column] for column in self.unused),
            notes=self.notes,
            amended=self.amended,
            more_sources=self.more_sources,
        )

    def _whole_rows(self) -> tuple[int, tuple[SetAside, ...]]:
        """A row of the file is used if any part of it is. Otherwise it has the first reason that a part was given."""
        seen = np.unique(self.cells[ROW].to_numpy())
        used, parts = seen.size, []
        for part in self.set_aside:
            parts.append(SetAside(part.reason, np.setdiff1d(part.rows, seen)))
            seen = np.union1d(seen, part.rows)
        return used, merged([*parts, SetAside.of_others(self.rows_read - seen.size)])


def _with(parts: tuple[SetAside, ...], reason: Reason, rows: pl.Series) -> tuple[SetAside, ...]:
    return merged([*parts, SetAside(reason, rows.to_numpy().astype(np.intp))])
