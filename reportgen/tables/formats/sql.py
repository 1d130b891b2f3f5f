"""The rows of a SQL query as a grid.

The database's address may hold a password, and drivers quote it in their errors. So no text of an error in
connecting is passed on, and the others are passed on without any part of the address.
"""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any

import polars as pl

from reportgen.errors import ReportgenError, quoted
from reportgen.messages import Translatable, tr
from reportgen.tables.account import Source
from reportgen.tables.formats.grid import Grid, check_size, grid_of_frame
from reportgen.tables.spec import Query

if TYPE_CHECKING:
    from sqlalchemy import URL, Connection

_ROWS_AT_ONCE = 50_000
_SECONDS_TO_CONNECT = 30
_CAUSES = {
    r"password|authenticat|login|access denied|role .* not exist|pg_hba": Translatable(
        "the user or the password was refused"
    ),
    r"database .* not exist|unknown database|unable to open|not a database": Translatable("there is no such database"),
    r"refused|timeout|timed out|resolve|translate|not known|unreachable|no such file": Translatable(
        "the server does not answer"
    ),
}


def read_query(query: Query) -> Grid:
    try:
        import sqlalchemy
    except ImportError:
        raise ReportgenError(
            tr('A query (dataset.sql) needs an extra. In the project\'s folder: pip install ".[sql]"')
        ) from None
    url = _address(query)
    statement = sqlalchemy.text(query.query)
    wanted = set(statement.compile().params)
    for name in sorted(wanted - set(query.parameters)):
        cure = (
            tr("Give the job an as_of.") if name == "as_of" else tr("Add {name} to dataset.sql.parameters.", name=name)
        )
        raise ReportgenError(
            tr("The query (dataset.sql.query) uses :{name}, which has no value. {cure}", name=name, cure=cure)
        )
    for name in sorted(set(query.parameters) - wanted - {"as_of"}):
        raise ReportgenError(
            tr("The query does not use :{name} (dataset.sql.parameters). Use it, or remove it.", name=name)
        )
    values = {name: query.parameters[name] for name in wanted}
    statement = statement.bindparams(
        *(sqlalchemy.bindparam(name, expanding=True) for name in wanted if isinstance(values[name], tuple))
    )
    with _connected(url, query.url_env) as connection:
        try:
            # A cursor on the server takes only one statement, and only one that reads.
            result = connection.execution_options(stream_results=True).execute(statement, values)
            names, frames = list(result.keys()), []
            while rows := result.fetchmany(_ROWS_AT_ONCE):
                columns = zip(*rows, strict=True)
                frames.append(pl.DataFrame([_column(str(place), cells) for place, cells in enumerate(columns)]))
                check_size(tr("The query's result"), sum(frame.height for frame in frames), len(names))
        except (sqlalchemy.exc.SQLAlchemyError, sqlalchemy.exc.SAWarning) as error:
            said = _without_secrets(str(getattr(error, "orig", None) or error), url).strip().split("\n")[0]
            raise ReportgenError(
                tr(
                    "The database refused the query (dataset.sql.query): {said}. It must be one SELECT.",
                    said=quoted(said, 300),
                )
            ) from None
    if not frames:
        raise ReportgenError(tr("The query (dataset.sql.query) returned no rows. Check it and its parameters."))
    frame = pl.concat(frames, how="vertical_relaxed")
    if not re.search(r"(?i)\border\s+by\b[^()]*$", query.query):
        # A database returns rows in any order it likes, and the same rows must give the same report.
        frame = frame.sort(frame.columns)
    digest = hashlib.sha256(f"{names}\n{frame.write_csv(include_header=False)}".encode()).hexdigest()
    return grid_of_frame(frame, names, Source("SQL query", digest, "sql"))


def _column(name: str, cells: tuple[Any, ...]) -> pl.Series:
    """SQLite lets one column hold values of several types."""
    kinds = set(map(type, cells)) - {type(None)}
    if kinds <= {str} or kinds == {date}:
        return pl.Series(name, cells).cast(pl.String)
    # A long whole number is an identifier, whose last digits a float would lose.
    if kinds <= {int, float, Decimal} and kinds != {int} and not any(abs(float(cell or 0)) >= 2**53 for cell in cells):
        return pl.Series(name, [None if cell is None else float(cell) for cell in cells], pl.Float64)
    return pl.Series(name, [None if cell is None else str(cell) for cell in cells], pl.String)


def _address(query: Query) -> "URL":
    from sqlalchemy import exc, make_url

    if not (text := os.environ.get(query.url_env or "", "").strip()):
        raise ReportgenError(
            tr(
                "The environment variable that the job names (dataset.sql.url_env) is not set. Set it to the "
                "database's address, such as postgresql://user:password@host/database. A scheduler has variables "
                "of its own."
            )
        )
    try:
        url = make_url(re.sub(r"^postgres(ql)?://", "postgresql+psycopg://", text))
    except (exc.ArgumentError, ValueError):
        url = None
    if url is None or "@" in (url.host or ""):
        raise ReportgenError(
            tr(
                "{url_env} (dataset.sql.url_env) does not hold a database's address. Write it as "
                "postgresql://user:password@host/database or sqlite:///file.db, with %40 for an @ in the "
                "password.",
                url_env=query.url_env,
            )
        )
    return url


@contextmanager
def _connected(url: "URL", variable: str | None) -> Iterator["Connection"]:
    """For reading only, where the database can promise it. Nothing is ever committed."""
    from sqlalchemy import NullPool, create_engine, exc

    kind, named = url.get_backend_name(), tr("The database in {variable} (dataset.sql.url_env)", variable=variable)
    if kind == "sqlite" and "uri" not in url.query and not Path(url.database or "").is_file():
        raise ReportgenError(
            tr("{named} is a file that does not exist. Write its whole path, as sqlite:////data/file.db", named=named)
        )
    try:
        patience = {"connect_timeout": _SECONDS_TO_CONNECT} if url.drivername.endswith("psycopg") else {}
        connection = create_engine(url, poolclass=NullPool, hide_parameters=True, connect_args=patience).connect()
    except (ImportError, exc.NoSuchModuleError):
        raise ReportgenError(
            tr("{named} needs a driver that is not installed. Install its Python package.", named=named)
        ) from None
    except Exception as error:
        causes = [cause for pattern, cause in _CAUSES.items() if re.search(pattern, str(error), re.IGNORECASE)]
        cause = f": {causes[0]}" if causes else ""
        raise ReportgenError(tr("{named} cannot be reached{cause}. Check it.", named=named, cause=cause)) from None
    with connection:
        if kind == "sqlite":
            connection.exec_driver_sql("PRAGMA query_only = ON")
        yield connection.execution_options(postgresql_readonly=True) if kind == "postgresql" else connection


def _without_secrets(text: str, url: "URL") -> str:
    settings = [part for value in url.normalized_query.values() for part in value]
    secrets = [
        url.password,
        url.username,
        url.host,
        *settings,
        *(part for one in settings for part in re.split("[;=]", one)),
    ]
    for secret in sorted(filter(None, secrets), key=len, reverse=True):
        text = re.sub(rf"(?<!\w){re.escape(secret)}(?!\w)", "***", text)
    return text
