"""A table with named columns, which remembers every row it sets aside."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np
import polars as pl

from reportgen.data.account import Account, Column, Reason, SetAside, Source
from reportgen.data.grid import ROW
from reportgen.data.headers import key, plain, split_unit
from reportgen.errors import ReportgenError, did_you_mean, listed, quoted
from reportgen.notes import Note

_MOST_SHOWN = 5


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

    @property
    def name(self) -> str:
        sheet = self.source.sheet
        return self.source.name + (f", sheet {quoted(sheet)}" if sheet else "")

    @property
    def unused(self) -> list[str]:
        return [column for column in self.headers if column not in self.roles.values()]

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
        numbers = self.cells[ROW].filter(mask).to_numpy().astype(np.intp)
        earlier = [part.rows for part in self.set_aside if part.reason == reason]
        others = tuple(part for part in self.set_aside if part.reason != reason)
        gone = SetAside(reason, np.sort(np.concatenate([*earlier, numbers])))
        return replace(self, cells=self.cells.filter(~mask), set_aside=(*others, gone))

    def noting(self, note: Note) -> Self:
        return replace(self, notes=(*self.notes, note))

    def where(self, wanted: Mapping[str, tuple[str, ...]]) -> Self:
        """Only the rows with one of the wanted values in each column, whatever their case."""
        table, keep = self, pl.lit(value=True)
        for header, values in wanted.items():
            column = self.column(header, "dataset.where")
            present = {text: plain(text) for text in self.cells[column].unique().drop_nulls().sort()}
            for value in set(map(plain, values)) - {*present.values(), ""}:
                raise ReportgenError(
                    f"{self.name}: no row has {quoted(value)} in column {quoted(header)} (dataset.where). "
                    + did_you_mean(value, list(present)[:2000])
                )
            matching = [text for text, same in present.items() if same in map(plain, values)]
            keep &= pl.col(column).is_in(matching).fill_null("" in values)
            if "" not in values and (empty := self.cells[column].null_count()):
                table = table.noting(Note.warning("filter_drops_empty", header=self.headers[column], count=empty))
                if len(present) + empty == self.cells.height:
                    cure = (
                        "is in a column that names each group only once. Fill it down, so that dataset.where finds it."
                    )
                    raise ReportgenError(*self.problems(self.cells[column].is_null(), column, cure)[:1])
        return table.without(~keep, "filtered")

    def problems(self, rows: pl.Series, column: str, complaint: str) -> list[str]:
        """A message for each of the first few `rows`. `complaint` follows the cell's text."""
        found = self.cells.filter(rows).select(ROW, column)
        messages = [
            f"{self.name}, row {row}, column {quoted(self.headers.get(column, int(column) + 1))}: "
            f"{'the empty cell' if text is None else quoted(text)} {complaint}"
            for row, text in found.head(_MOST_SHOWN).iter_rows()
        ]
        if (more := found.height - _MOST_SHOWN) > 0:
            others = listed(found[column].slice(_MOST_SHOWN).fill_null("").unique(maintain_order=True).head(6), 5)
            messages.append(f"{self.name}: {more:,} more rows have the same problem ({others}).")
        return messages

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
        )
