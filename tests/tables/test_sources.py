import os
import socket
import sqlite3
from pathlib import Path

import numpy as np
import polars as pl
import pytest
import sqlalchemy

from reportgen import ReportgenError
from tests.fleets import Fleet

FLEET = Fleet(units=2000, scale=120_000)
PASSWORD = "hunter2-secret"


@pytest.fixture(scope="module")
def tables():
    claims, built = FLEET.tables(np.random.default_rng(0))
    return claims.with_columns(cost=123.45, plant=pl.lit("North")), built


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request, tables, tmp_path, monkeypatch):
    """Its address. It has the tables claims and built."""
    address = f"sqlite:///{tmp_path}/claims.db"
    if request.param == "postgresql" and not (address := os.environ.get("REPORTGEN_TEST_POSTGRES")):
        pytest.skip("REPORTGEN_TEST_POSTGRES does not hold the address of a database")
    engine = sqlalchemy.create_engine(address.replace("postgresql:", "postgresql+psycopg:"))
    kinds = {pl.Date: sqlalchemy.Date, pl.Int64: sqlalchemy.Integer, pl.Float64: sqlalchemy.Numeric(9, 2)}
    metadata, ending = sqlalchemy.MetaData(), os.getpid()
    with engine.begin() as connection:
        for name, frame in zip(("claims", "built"), tables, strict=True):
            columns = (
                sqlalchemy.Column(one, kinds.get(type(kind), sqlalchemy.Text)) for one, kind in frame.schema.items()
            )
            (table := sqlalchemy.Table(f"{name}{ending}", metadata, *columns)).create(connection)
            connection.execute(table.insert(), frame.to_dicts())
    monkeypatch.setenv("WARRANTY_DB", address)
    yield address
    metadata.drop_all(engine)
    engine.dispose()


def queried(condition="", **parameters):
    query = {
        "url_env": "WARRANTY_DB",
        "query": f"SELECT * FROM claims{os.getpid()} {condition}",
        "parameters": parameters,
    }
    built = {"sql": {"query": f"SELECT * FROM built{os.getpid()}"}}
    return {"kind": "claims", "sql": query, "production": built, "warranty": {"months": 36, "km": 100_000}}


def test_a_query_gives_what_the_files_give_and_its_address_is_in_no_output(database, tables, run_job, tmp_path):
    dataset = queried("WHERE plant IN :plants AND reported <= :as_of", plants=["North", "South"])
    analyses = ["weibull", {"type": "cost_share", "technical_factor": 0.5}]
    report = run_job(dataset, analyses, "json,html", as_of="2026-10-31", evidence=True)
    written = "".join(path.read_text(encoding="utf-8") for path in report.files.values())
    url = sqlalchemy.make_url(database)
    assert [secret for secret in (url.password or url.database, "WARRANTY_DB", "SELECT") if secret in written] == []
    from_files = run_job(FLEET.dataset(tmp_path, *tables), analyses, as_of="2026-10-31").results
    assert report.results["analyses"] == from_files["analyses"]
    assert report.results["dataset"]["cost"] == from_files["dataset"]["cost"]


def test_parameters_are_bound_and_nothing_can_be_written(database, tables, run_job):
    with pytest.raises(ReportgenError, match="returned no rows"):
        run_job(queried("WHERE plant = :plant", plant="x' OR '1' = '1"))
    deleting = queried()
    deleting["sql"]["query"] = f"DELETE FROM claims{os.getpid()} RETURNING *"
    with pytest.raises(ReportgenError, match="refused the query"):
        run_job(deleting)
    assert run_job(queried()).results["dataset"]["rows"]["read"] == tables[0].height


def test_no_failure_to_connect_shows_the_password(write_job, cli, monkeypatch):
    write_job(queried())
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        place = f"127.0.0.1:{closed.getsockname()[1]}/db"
        addresses = [f"{kind}://me:{PASSWORD}@{place}" for kind in ("postgresql", "nonsense")] + [PASSWORD, ""]
        if real := os.environ.get("REPORTGEN_TEST_POSTGRES"):
            addresses.append(sqlalchemy.make_url(real).set(password=PASSWORD).render_as_string(hide_password=False))
        for address in addresses:
            monkeypatch.setenv("WARRANTY_DB", address)
            result = cli("run", "job.yaml")
            said = result.output + Path("out/_run/summary.json").read_text(encoding="utf-8")
            assert (result.exit_code, "dataset.sql.url_env" in said, PASSWORD in said) == (1, True, False)


def test_an_address_written_into_the_job_is_refused_without_repeating_it(run_job):
    with pytest.raises(ReportgenError, match="name of an environment variable") as raised:
        run_job({"sql": {"query": "SELECT 1", "url_env": f"postgresql://me:{PASSWORD}@127.0.0.1/db"}})
    assert PASSWORD not in str(raised.value)


def test_a_query_is_asked_again_and_only_new_rows_make_a_new_report(write_job, cli, tmp_path, monkeypatch):
    monkeypatch.setenv("RIG", f"sqlite:///{tmp_path}/rig.db")
    write_job({"sql": {"query": "SELECT * FROM rig", "url_env": "RIG"}})
    connection, skipped = sqlite3.connect("rig.db", isolation_level=None), []
    for statement in (
        "CREATE TABLE rig AS SELECT 1.234 AS time UNION SELECT 9",
        "VACUUM",
        "INSERT INTO rig VALUES (7)",
    ):
        connection.execute(statement)
        skipped.append("up to date" in cli("run", "job.yaml", "--formats", "json").stdout)
    connection.close()
    assert skipped == [False, True, False]


def test_monthly_files_are_one_table_and_a_missing_one_is_noticed(run_job, tmp_path):
    fleet = Fleet(units=12_000, scale=150_000)
    claims, built = fleet.tables(np.random.default_rng(0))
    dataset = fleet.dataset(tmp_path, claims, built, per_unit=False)
    whole = run_job(dataset, as_of="2026-11-30").results
    for (month,), rows in claims.group_by(pl.col("reported").dt.strftime("%Y-%m")):
        rows.select(rows.columns[:: -1 if month.endswith("3") else 1]).write_csv(tmp_path / f"m{month}.csv")
    dataset["path"] = "m????-??.csv"
    assert run_job(dataset, as_of="2026-11-30").results["analyses"] == whole["analyses"]
    (tmp_path / "m2026-06.csv").unlink()
    warnings = run_job(dataset, formats="html,xlsx", as_of="2026-11-30").results["warnings"]
    assert "June\xa02026" in next(one["message"] for one in warnings if one["code"] == "month_without_claims")


def test_an_error_names_the_file_and_its_own_row(table, run_job):
    table("time\n5\n7\n", "a1.csv")
    table("time\n6\nsoon\n", "a2.csv")
    with pytest.raises(ReportgenError, match=r"a2.csv, row 3"):
        run_job({"path": "a*.csv"})
    table("time\n5\n7\n", "a2.csv")
    with pytest.raises(ReportgenError, match=r"is a copy of a1.csv"):
        run_job({"path": "a*.csv"})
