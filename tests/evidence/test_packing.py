import io
import json
import re
import zipfile
from datetime import date
from typing import get_args

import numpy as np
import polars as pl
import pytest
from pypdf import PdfReader

import reportgen
from reportgen import ReportgenError, resources
from reportgen.evidence.manifest import NoteCode
from reportgen.evidence.tables import LAYOUTS, read_table, write_table
from tests.fleets import Fleet
from tests.helpers import SMALL, attachments, pages_of

FLEET = Fleet(units=3000, scale=150_000, months=24, first_month="2024-12")
ANALYSES = ["failure_modes", {"type": "compare", "by": "plant"}, {"type": "cost_share", "technical_factor": 0.5}]


@pytest.fixture
def export(tmp_path):
    """Claims of two suppliers, with identifiers in a column that no analysis uses, too."""

    def write(mode=None):
        claims, built = FLEET.tables(np.random.default_rng(1))
        number = pl.col("unit_id").str.slice(-4).cast(int)
        labels = {
            "supplier": pl.when(number % 3 == 0).then(pl.lit("Rivalco")).otherwise(pl.lit("Acme")),
            "plant": pl.when(number % 2 == 0).then(pl.lit("=North")).otherwise(pl.lit("South")),
        }
        own = {"mode": pl.lit("Leak") if mode is None else mode, "cost": 100.25, "finding": pl.lit("Secret finding")}
        claims = claims.with_columns(**labels, **own, **{"Clerk remark": "see " + pl.col("unit_id")})
        return FLEET.dataset(tmp_path, claims, built.with_columns(**labels)) | {"path": str(tmp_path / "claims.csv")}

    return write


def all_text_in(path):
    content = path.read_bytes()
    if path.suffix == ".xlsx":
        archive = zipfile.ZipFile(io.BytesIO(content))
        content = b"".join(map(archive.read, archive.namelist()))
    if path.suffix == ".pdf":
        content += b"".join([*attachments(path).values(), "".join(pages_of(path)).encode()])
    return content.decode(errors="ignore")


@pytest.mark.parametrize("selection", [{"where": {"supplier": "Acme"}}, {"for_each": "supplier"}])
def test_nothing_for_the_supplier_names_a_unit_a_rival_or_a_path(selection, export, run_job, tmp_path):
    dataset = export() | {"where": selection.get("where", {"supplier": ["Acme", "Rivalco"]})}
    keys = {"for_each": selection.get("for_each"), "evidence": True, "as_of": "2026-11-30"}
    run_job(dataset, ANALYSES, "pdf,json,xlsx,html", **keys)
    files = list((tmp_path / "out").glob("job_Acme.*" if keys["for_each"] else "job.*"))
    secrets = [*pl.read_csv(tmp_path / "built.csv")["unit_id"], "Rivalco", "Clerk remark", "Secret", tmp_path.name]
    assert len(files) == 5 and all(secret in all_text_in(tmp_path / "claims.csv") for secret in secrets[-4:-1])
    for path in files:
        assert re.findall("|".join(secrets), all_text_in(path)) == [], path.name
    enclosed = attachments(pdf := next(path for path in files if path.suffix == ".pdf"))
    assert pl.read_csv(enclosed["units.csv"])["count"].sum() == 2000
    assert b",'=North" in enclosed["claims.csv"]
    assert [name for name in enclosed if name not in " ".join(pages_of(pdf)[-2:])] == []


def test_an_identifier_in_a_text_that_is_needed_is_refused(export, run_job):
    dataset = export(mode="Leak at " + pl.col("unit_id").str.to_lowercase())
    with pytest.raises(ReportgenError, match="holds a unit's identifier"):
        run_job(dataset, ANALYSES, evidence=True)
    assert run_job(dataset, ["weibull"], evidence=True).results["analyses"]["weibull"]["status"] == "ok"


def test_evidence_changes_no_result_and_the_extracted_job_gives_them_again(export, run_job, tmp_path):
    dataset, keys = export(), {"as_of": "2026-11-30", "confidence": 0.8}
    plain = run_job(dataset, ANALYSES, **keys).results
    report = run_job(dataset, ANALYSES, "pdf", evidence=True, **keys)
    assert report.results["analyses"] == plain["analyses"]
    (folder := tmp_path / "theirs").mkdir()
    for name, content in attachments(report.files["pdf"]).items():
        (folder / name).write_bytes(content)
    job = folder / "job.yaml"
    assert reportgen.run(job, folder / "out", formats="json").results["analyses"] == plain["analyses"]

    job.write_text(job.read_text(encoding="utf-8").replace("months: 36.0", "months: 12"), encoding="utf-8")
    theirs = reportgen.run(job, folder / "out", formats="json", as_of="2026-08-31").results
    ours = run_job(dataset | {"warranty": {"months": 12, "km": 100_000}}, ANALYSES, as_of="2026-08-31").results
    assert theirs["dataset"]["failures"] == ours["dataset"]["failures"] < plain["dataset"]["failures"]
    with pytest.raises(ReportgenError, match="ends on 2026-11-30"):
        reportgen.run(job, folder / "out", as_of=date(2027, 3, 31))


def test_it_is_off_by_default_and_has_a_format(run_job):
    assert attachments(run_job(SMALL, formats="pdf").files["pdf"]) == {}
    pdf = run_job(SMALL, [{"type": "weibull", "at": ["1.2340"]}], formats="pdf", evidence=True).files["pdf"]
    assert json.loads(attachments(pdf)["evidence.json"])["format"] == 2
    assert {one.get_object()["/AFRelationship"] for one in PdfReader(pdf).root_object["/AF"]} == {"/Data"}


def test_tables_keep_every_value():
    texts = ["=1+1", "'quoted", 'a,"b"\nc', None, "-", " ü "]
    frame = pl.DataFrame({"time_from": np.exp(np.linspace(-60, 60, 6)), "time_to": None, "count": 1.0, "mode": texts})
    assert read_table(write_table(frame), LAYOUTS["life"][0]).rows() == frame.rows()
    with pytest.raises(ReportgenError, match=r'row 3, column "count": "-1"'):
        read_table(b"time_from,time_to,count\n1,,1\n2,,-1\n", LAYOUTS["life"][0])


def test_every_note_on_reading_can_be_declared():
    after_cleaning = ("notes.py", "preparing.py", "dataset.py")
    files = [one for stage in ("tables", "datasets") for one in (resources.PACKAGE / stage).rglob("*.py")]
    source = "".join(one.read_text("utf-8") for one in files if one.name not in after_cleaning)
    codes = set(re.findall(r'Note\.(?:finding|warning)\(\s*"(\w+)"', source))
    assert len(codes) > 25 and codes <= set(get_args(NoteCode))


def test_a_supplier_column_of_the_claims_alone_is_doubted_until_the_job_confirms_it(export, run_job, tmp_path):
    dataset = export() | {"where": {"supplier": "Acme"}}
    pl.read_csv(tmp_path / "built.csv").drop("supplier").write_csv(tmp_path / "built.csv")
    results = [run_job(dataset | more, evidence=True).results for more in ({}, {"claims_only": "Supplier"})]
    assert ["filter_lacks_units" in [one["code"] for one in own["warnings"]] for own in results] == [True, False]
