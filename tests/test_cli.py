import json
import os
import subprocess
import sys
from contextlib import redirect_stdout
from pathlib import Path

import pytest
import typer

import reportgen
from reportgen.cli import run as run_command
from reportgen.pipeline import batch, tasks
from reportgen.report.pdf import setup as pdf_setup
from reportgen.resources import EXAMPLES
from tests.helpers import CASE_A, SMALL


def test_run_writes_pdf_and_json_into_out(cli, write_job):
    assert cli("run", write_job(SMALL, name="pump"), "--as-of", "31.10.2026").exit_code == 0
    assert sorted(path.name for path in Path("out").iterdir()) == ["_run", "pump.json", "pump.pdf"]
    assert json.loads(Path("out/pump.json").read_bytes())["as_of"] == "2026-10-31"


def test_bad_jobs_do_not_stop_the_others(cli, write_job):
    write_job({"path": "gone.csv"}, file="a.yaml")
    write_job(SMALL, file="b.yaml")
    write_job(SMALL, file="c.yaml", name="B")
    write_job({"suspensions": [5]}, file="d.yml")
    result = cli("run", ".", "--formats", "json", "--workers", 1)
    assert result.exit_code == 1
    assert sorted(path.name for path in Path("out").iterdir()) == ["_run", "b.json", "d.json"]
    assert "gone.csv (dataset.path) does not exist" in result.stderr
    assert "would overwrite its report" in result.stderr


def test_a_bug_gives_a_message_and_no_traceback(cli, write_job, monkeypatch):
    monkeypatch.setattr(tasks, "analysed", lambda *_: 1 / 0)
    result = cli("run", write_job(SMALL))
    assert (result.exit_code, "ZeroDivisionError" in result.stderr, "Traceback" in result.output) == (1, True, False)


@pytest.mark.parametrize(
    "arguments",
    [
        ["run"],
        ["run", "a.yaml", "--formats", "doc"],
        ["run", "a.yaml", "--as-of", "May"],
        ["run", "a.yaml", "--workers", 0],
        ["verify"],
    ],
)
def test_wrong_usage_exits_with_2(arguments, cli):
    assert cli(*arguments).exit_code == 2


@pytest.mark.parametrize(
    ("content", "analysis"),
    [
        (CASE_A, "weibull"),
        ('Hübe "A": #1;Befund\n5;Ausfall\n7;Ausfall\n', "weibull"),
        ("time,status\n5,S\n", "weibayes"),
        ("5\n7\n", "weibull"),
    ],
)
def test_init_writes_a_job_that_runs_and_never_overwrites(content, analysis, cli, table):
    table(content, "rig 1.csv")
    assert cli("init", "rig 1.csv").exit_code == 0
    assert cli("run", "rig 1.yaml", "--formats", "json").exit_code == 0
    assert json.loads(Path("out/rig 1.json").read_bytes())["analyses"][analysis]["status"] == "ok"
    assert "exists already" in cli("init", "rig 1.csv").stderr


def test_check_shows_how_the_examples_were_understood(cli):
    assert cli("examples", "ex").exit_code == 0
    shown = cli("check", "ex/relais.yaml").stdout
    assert [
        part for part in ("cp1252", '"Laufzeit [h]", Dezimalkomma', '"Durchläufer"', "Zeile 1–2") if part not in shown
    ] == []
    Path("ex/relais.yaml").write_text("mine")
    assert "differs" in str(cli("examples", "ex").exception)


def test_doctor_names_what_is_missing(cli, monkeypatch):
    assert cli("doctor").exit_code == 0

    def no_pango(name):
        raise OSError("cannot load library")

    monkeypatch.setattr(pdf_setup, "import_module", no_pango)
    result = cli("doctor")
    assert result.exit_code == 1
    assert "MISSING PDF: PDFs need the library Pango" in result.stdout


def test_a_run_loads_only_what_its_job_and_formats_need(write_job, tmp_path):
    script = (
        "import sys, reportgen.pipeline.tasks; at_first = 'scipy.linalg' in sys.modules;"
        "reportgen.run(*sys.argv[1:], formats='json'); print(at_first, *sys.modules)"
    )
    run = subprocess.run([sys.executable, "-c", script, write_job(SMALL), tmp_path], capture_output=True, check=True)
    has_blas_at_first, *loaded = run.stdout.decode().split()
    others = {"matplotlib", "weasyprint", "pptx", "reportgen.fleet.fleet", "reportgen.analyses.compare.analysis"}
    assert others & set(loaded) == set() and "reportgen.analyses.weibull" in loaded
    # `one_thread` limits only the libraries that are loaded when it is first used.
    assert has_blas_at_first == "True"


def test_a_log_that_is_closed_costs_no_report(write_job, monkeypatch):
    jobs = [write_job(SMALL, file=f"{name}.yaml") for name in "ab"]
    reader, writer = os.pipe()
    os.close(reader)
    monkeypatch.setattr(batch, "Processes", lambda _: batch.InProcess())
    with os.fdopen(writer, "w") as log, redirect_stdout(log), pytest.raises(typer.Exit) as ended:
        run_command(jobs, jobs[0].parent / "out", "json")
    assert ended.value.exit_code == 0
    assert sorted(path.name for path in jobs[0].parent.glob("out/*.json")) == ["a.json", "b.json"]


@pytest.mark.parametrize(
    ("name", "more", "kind"),
    [
        ("beanstandungen", ["--production", str(EXAMPLES / "data/produktion.csv")], "claims"),
        ("power-supply", [], "nevada"),
        ("fensterheber", [], "isochrones"),
    ],
)
def test_init_recognises_field_data(name, more, kind, cli, tmp_path):
    assert cli("init", str(EXAMPLES / f"data/{name}.csv"), "--out", "job.yaml", *more).exit_code == 0
    assert "months" in cli("check", "job.yaml", "--language", "en").output
    assert reportgen.run(tmp_path / "job.yaml", tmp_path, formats="json").results["dataset"]["kind"] == kind


def test_check_says_that_a_cost_share_has_no_findings(cli, table, write_job):
    built = table("produced,count\n2025-01,100\n", "built.csv")
    dataset = table("produced,failed\n2025-01-10,2025-06-20\n", kind="claims", production=built)
    assert "dataset.columns.finding" in cli("check", write_job(dataset, ["cost_share"])).stdout
