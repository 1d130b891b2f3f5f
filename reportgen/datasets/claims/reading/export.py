"""The tables of a claims export, with their dates and numbers read. No row is judged here."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import cast

import polars as pl

from reportgen.datasets.claims.reading.columns import (
    with_columns_about_costs,
    with_identifiers_of,
    with_roles_by_contents,
)
from reportgen.datasets.claims.reading.cost_columns import with_cost_columns
from reportgen.datasets.claims.reading.lines import with_claims_found, with_lines_continued
from reportgen.datasets.claims.reading.serials import with_dates_from_serials, with_dates_inferred
from reportgen.datasets.claims.reading.typed import Typed, typed
from reportgen.datasets.claims.reading.volumes import data_rows, read_units, with_reversals_netted
from reportgen.datasets.claims.spec import ClaimsSpec
from reportgen.datasets.field_headers import CLAIM_HEADERS
from reportgen.errors import ReportgenError, quoted
from reportgen.messages import tr
from reportgen.notes import Note
from reportgen.questions import asking, choice, question_in
from reportgen.tables.account import Source
from reportgen.tables.headers import UNIT_OF, key, split_unit
from reportgen.tables.labels import Failed, sparing
from reportgen.tables.layout import find_table
from reportgen.tables.non_data_rows import without_rows_lacking_values
from reportgen.tables.roles import Mapped, assign_roles, lacking
from reportgen.tables.sources import read_source
from reportgen.tables.spec import as_headers
from reportgen.tables.split_dates import with_dates_joined
from reportgen.tables.table import Table
from reportgen.tables.values.numbers import unit_after_numbers


@dataclass(frozen=True, eq=False)
class Export:
    claims: Typed
    production: Typed | None
    unit: str
    failed: Failed
    unit_is_assumed: bool = False

    @property
    def tables(self) -> tuple[Typed, ...]:
        """The last lists the units."""
        return (self.claims, self.production) if self.production else (self.claims,)

    @property
    def sources(self) -> tuple[Source, ...]:
        return tuple(source for one in self.tables for source in one.table.sources)


@contextmanager
def about_production() -> Iterator[None]:
    """The reader's advice names keys of `dataset`. For this table they are one level down."""

    def moved(problem: str) -> str:
        question = question_in(problem)
        text = re.sub(r"(?<=[ (])dataset\.(?=[a-z])", "dataset.production.", problem)
        return asking(text, question and question.about_production())

    try:
        yield
    except ReportgenError as error:
        raise ReportgenError(*map(moved, error.problems)) from None


@contextmanager
def _collecting(problems: list[str]) -> Iterator[None]:
    try:
        yield
    except ReportgenError as error:
        problems += error.problems


def read_export(spec: ClaimsSpec, folder: Path, each: str | None) -> Export:
    """Raises one error with the problems of both tables. Rows that cannot be read fail only their value of `each`."""
    problems: list[str] = []
    table, units, production, failed_units = None, None, None, cast(Failed, {})
    with _collecting(problems):
        table = _claims_table(spec, folder)
    with _collecting(problems), about_production():
        if spec.production:
            own, units = read_units(spec, folder, table.source.sheet if table else None)
            production, failed_units = sparing(units, each, lambda rows: with_reversals_netted(typed(rows, own, None)))
    with _collecting(problems):
        if table:
            table = _with_build_dates(table, units, spec)
            unit = _distance_unit(table, spec)
            claims, failed = sparing(table, each, partial(typed, spec=spec, unit=unit or "km"))
    if problems:
        raise ReportgenError(*problems)
    if claims.has("finding"):
        header = claims.table.headers[claims.table.roles["finding"]]
        claims = claims.noting(Note.finding("findings_not_applied", "note", header=header))
    if not claims.has("failed"):
        claims = claims.with_columns(failed=pl.col("reported")).noting(Note.warning("reported_as_failed"))
        claims = replace(claims, monthly=claims.monthly | ({"failed"} if "reported" in claims.monthly else set()))
    return Export(with_claims_found(claims), production, unit or "km", {**failed_units, **failed}, unit is None)


def _claims_table(spec: ClaimsSpec, folder: Path) -> Table:
    mapped = {str(role): next(iter(as_headers(given)), None) for role, given in spec.columns.items()}
    # Among claims, such a date is the day on which the part was taken out. The units' table has the role.
    mapped |= {"removed": None} if spec.production else {}

    def read(path: Path) -> Table:
        table = with_dates_joined(find_table(path, spec, CLAIM_HEADERS, mapped), only_of_building=True)
        table = assign_roles(table, CLAIM_HEADERS, mapped, spec.ignore)
        if not table.needed:
            table = _with_only_date(table, mapped)
        return data_rows(table.lacking(*["count"] * ("unit_id" in table.roles and "count" not in mapped)), spec)

    table = with_lines_continued(with_roles_by_contents(read_source(folder, spec, read), mapped))
    table = with_cost_columns(table, as_headers(spec.columns["cost"]) if "cost" in mapped else None)
    return without_rows_lacking_values(with_columns_about_costs(table, mapped))


def _with_only_date(table: Table, mapped: Mapped) -> Table:
    dated = [one for one in table.headers if table.contents(one).has_dates]
    if len(dated) != 1 or dated[0] not in table.open_columns or "failed" in mapped:
        raise lacking(table, "failed", CLAIM_HEADERS)
    note = Note.warning("only_date_is_repair", "note", header=table.headers[dated[0]])
    return replace(table.giving("failed", dated[0]), needed=frozenset(dated)).noting(note)


def _with_build_dates(claims: Table, units: Table | None, spec: ClaimsSpec) -> Table:
    if units and "unit_id" in units.roles and "unit_id" not in {*claims.roles, *spec.columns}:
        claims = with_identifiers_of(claims, units)
    if spec.serial_pattern:
        if "unit_id" not in claims.roles:
            raise lacking(claims, "unit_id", CLAIM_HEADERS)
        return with_dates_from_serials(claims, spec.serial_pattern)
    needs_them = units and "produced" in units.roles and "unit_id" not in units.roles and "produced" not in claims.roles
    return with_dates_inferred(claims, units) if units and needs_them and "unit_id" in claims.roles else claims


def _distance_unit(table: Table, spec: ClaimsSpec) -> str | None:
    """km or mi, or None if nothing says which. With a column of units, each row is converted to it."""
    if "mileage" not in table.roles:
        return spec.unit or "km"
    contents = table.contents(column := table.roles["mileage"])
    written = split_unit(contents.header)[1] or unit_after_numbers(table.cells[column]) or ""
    found = UNIT_OF.get(key(written.split()[-1])) if written else None
    found = "km" if found == "Tkm" else found
    is_converted = "mileage_unit" in table.roles
    if found and (found not in ("km", "mi") or ((spec.unit or found) != found and not is_converted)):
        allowed = spec.unit or tr("km or miles")
        raise ReportgenError(
            tr(
                "{name}: the column {header} is in {written}, but distances must be in {allowed} (dataset.unit). "
                "Correct the one or the other.",
                name=table.name,
                header=quoted(contents.header),
                written=written,
                allowed=allowed,
            )
        )
    return spec.unit or found or ("km" if is_converted else _unit_within(contents.header))


def _unit_within(header: str) -> str | None:
    """Kilometerstand, Meilenstand. "Mileage" is said of km too."""
    found = {unit for unit, word in (("km", "kilomet|^kmstand"), ("mi", "meilen")) if re.search(word, key(header))}
    return found.pop() if len(found) == 1 else None


def noting_doubt_about_miles(export: Export, spec: ClaimsSpec, currency: str | None) -> Export:
    """Distances that name no unit are taken as km, which is doubtful where the job or the costs speak of miles."""
    table, limits = export.claims.table, list(spec.all_limits())
    in_miles = any(one.miles for one in limits)
    is_paid_where_miles_are_used = currency in ("USD", "GBP") and not any(one.km for one in limits)
    if not (export.unit_is_assumed and (in_miles or is_paid_where_miles_are_used)):
        return export
    contents = table.contents(table.roles["mileage"])
    text = tr("In which unit is the column {header}?", header=quoted(contents.header))
    question = choice(text, "dataset.unit", [(tr("miles"), "mi"), ("km", "km")], contents.samples)
    note = Note.warning("distances_taken_as_km", header=contents.header, currency_code=None if in_miles else currency)
    return replace(export, claims=export.claims.noting(note.asking(question)))
