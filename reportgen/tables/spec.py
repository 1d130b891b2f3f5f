"""The `dataset` part of a job."""

import codecs
import re
import zoneinfo
from typing import Annotated, Literal, Self, TypeVar

from pydantic import BeforeValidator, Field, field_validator, model_validator

from reportgen.messages import tr
from reportgen.options import AnyCase, OneOrMany, Options, Whole
from reportgen.tables.values.dates import Order

Words = Annotated[tuple[str, ...], OneOrMany]
Role = TypeVar("Role", bound=str)


def _headers(given: object) -> object:
    """Checked here, so that a mistake gives one message and not one for each type that it is not."""
    several = given if isinstance(given, list | tuple) else [given]
    if given is not None and not (several and all(isinstance(one, str) for one in several)):
        raise ValueError(tr("must be one header. If it has brackets or a colon, put it in quotes."))
    return given


Headers = Annotated[str | tuple[str, ...] | None, BeforeValidator(_headers)]


def as_headers(given: Headers) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) and given else tuple(given or ())


def with_lists_only_for(role: str, columns: dict[Role, Headers]) -> dict[Role, Headers]:
    for other, given in columns.items():
        if len(set(headers := as_headers(given))) < len(headers):
            raise ValueError(tr("lists a header twice for {other}. Remove one.", other=other))
        if other != role and len(headers) > 1:
            raise ValueError(
                tr(
                    "has a list for {other}, but only {role} can have several columns. Name one.",
                    other=other,
                    role=role,
                )
            )
    return columns


class Query(Options):
    """A SQL query in place of a file."""

    query: Annotated[str, Field(min_length=1, max_length=100_000)]
    """One SELECT. Write :name for a value from `parameters`, and :as_of for the cut-off."""
    url_env: str | None = None
    """The name of the environment variable that holds the database's address."""
    parameters: dict[str, str | tuple[str, ...]] = Field(default_factory=dict)
    """They are bound, and never become part of the query's text. A list suits IN :name."""

    @field_validator("url_env")
    @classmethod
    def _is_a_name(cls, name: str | None) -> str | None:
        if name and not re.fullmatch(r"[A-Za-z_]\w{0,99}", name):
            raise ValueError(
                tr("must be the name of an environment variable, such as WARRANTY_DB. Put the address there.")
            )
        return name


class TableSpec(Options):
    """How to read one table."""

    path: str | None = None
    """The data file, relative to the job file: CSV, TSV, xlsx, xls, ods, MHTML or Parquet. * stands for any text."""
    sql: Query | None = None
    sheet: str | None = None
    """The name of the sheet in a workbook."""
    encoding: str | None = None
    """The encoding of a text file, such as cp1250. UTF-8, UTF-16 and cp1252 need no setting."""
    separator: Literal[",", ";", "|", "tab"] | None = None
    """What separates the columns of a text file."""
    decimal: Literal["point", "comma", ".", ","] | None = None
    """The decimal mark of numbers stored as text: point (1,234.5) or comma (1.234,5)."""
    header_row: Annotated[Whole, Field(ge=1, le=1_000_000)] | None = None
    """The row that holds the column headers, counted from 1."""
    skip_rows: Annotated[tuple[Annotated[Whole, Field(ge=1, le=10**9)], ...], OneOrMany] = ()
    """Rows to leave out. The report lists them."""
    totals_row: bool | None = None
    """Whether the last row holds totals."""
    where: dict[str, Words] = Field(default_factory=dict)
    """Keep only the rows with one of these values in these columns."""
    ignore: Words = ()
    """The headers of columns that do not matter. They get no role, and page one does not ask about them."""

    @field_validator("encoding")
    @classmethod
    def _is_known(cls, name: str | None) -> str | None:
        try:
            b"a".decode(name or "utf-8", "ignore")
        except (LookupError, ValueError):
            raise ValueError(tr("is not a known encoding. Usual ones are utf-8, cp1252 and cp1250.")) from None
        return name and codecs.lookup(name).name

    @model_validator(mode="after")
    def _is_a_file_or_a_query(self) -> Self:
        for_files = [name for name in ("path", "sheet", "encoding", "separator", "header_row") if getattr(self, name)]
        if self.sql and for_files:
            raise ValueError(
                tr(
                    "has a query (sql), so {for_files} cannot apply. Remove the one or the other.",
                    for_files=", ".join(for_files),
                )
            )
        return self


class DatedSpec(TableSpec):
    date_order: Annotated[Order, AnyCase] | None = None
    """How to read 03/04/2025, if no other date in the table settles it."""
    time_zone: str | None = None
    """Such as Europe/Berlin. Time stamps in UTC or with an offset count for their day in this zone."""

    @field_validator("time_zone")
    @classmethod
    def _is_a_zone(cls, name: str | None) -> str | None:
        if name is None:
            return None
        known = {zone.casefold(): zone for zone in zoneinfo.available_timezones() if "/" in zone or zone == "UTC"}
        if name.casefold() not in known:
            raise ValueError(tr("is not a known time zone. Write it as Europe/Berlin, America/Detroit or UTC."))
        return known[name.casefold()]
