"""What Windows does to a run, with the system faked. scripts/wine_checks.py tries some of it under Wine."""

import errno
import json
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pytest
import typer.core

from reportgen import ReportgenError, cli
from reportgen.pipeline import batch, executors, output
from reportgen.pipeline.commands import doctor
from reportgen.pipeline.finding_jobs import find_jobs
from reportgen.verify import examination, guard
from tests.helpers import SMALL

WINDOWS = SimpleNamespace(platform="win32")


@pytest.fixture
def hold_open(monkeypatch):
    """As a viewer does on Windows: the file of that name cannot be renamed, for so many tries."""
    monkeypatch.setattr(output, "sys", WINDOWS)
    monkeypatch.setattr(output, "_PAUSES_SECONDS", (0, 0))

    def hold(name, tries):
        refusals = iter(range(tries))

        def rename(path, target):
            if path.name == name and next(refusals, None) is not None:
                raise PermissionError(errno.EACCES, "Der Prozess kann nicht auf die Datei zugreifen")

        monkeypatch.setattr(Path, "rename", rename)

    return hold


def test_an_open_workbook_keeps_its_report_whole_and_other_jobs_go_on(cli, write_job, hold_open, monkeypatch):
    monkeypatch.setattr(batch, "Processes", lambda workers: executors.InProcess())

    def run(title):
        jobs = [write_job(SMALL, file=f"{name}.yaml", title=title) for name in "ab"]
        result = cli("run", *jobs, "--formats", "json,xlsx")
        return result, [json.loads(Path(f"out/{name}.json").read_bytes())["title"] for name in "ab"]

    run("Old")
    hold_open("a.xlsx", tries=3)
    result, titles = run("New")
    assert (result.exit_code, titles) == (1, ["Old", "New"])
    assert "a.xlsx is open in another program" in result.stderr
    assert run("New")[1] == ["New", "New"]


def test_a_virus_scanner_is_waited_for(hold_open, tmp_path):
    (report := tmp_path / "a.pdf").write_bytes(b"old")
    hold_open("a.pdf", tries=2)
    output.write_atomically({report: b"new"})
    assert report.read_bytes() == b"new"


def test_a_path_too_long_is_called_so(tmp_path, monkeypatch):
    def not_found(*_):
        raise FileNotFoundError(errno.ENOENT, "Das System kann den angegebenen Pfad nicht finden")

    monkeypatch.setattr(output, "sys", WINDOWS)
    monkeypatch.setattr(Path, "replace", not_found)
    with pytest.raises(ReportgenError, match="Windows allows 259"):
        output.write_atomically({tmp_path / ("a" * 130) / ("b" * 130): b""})


def test_no_more_workers_start_than_windows_can_wait_on(monkeypatch):
    def wait(handles, timeout):
        waited_on.append(len(handles))
        return handles[:1] if timeout is None else []

    class Worker:
        send = recv = lambda *_: None

    waited_on = []
    monkeypatch.setattr(executors, "sys", WINDOWS)
    monkeypatch.setattr(executors, "wait", wait)
    monkeypatch.setattr(executors.Processes, "_new_worker", lambda _: Worker())
    pool = executors.Processes(128)
    for task in range(200):
        pool.submit(task, lambda outcome: None)
    pool.drain()
    assert max(waited_on) == 63


def test_init_gets_a_pattern_as_it_was_typed(table, tmp_path, monkeypatch):
    table("time\n5\n7\n", "rig-1.csv")
    table("time\n6\n9\n", "rig-2.csv")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(typer.core, "os", SimpleNamespace(**vars(typer.core.os) | {"name": "nt"}))
    monkeypatch.setattr(cli, "collect_garbage_seldom", lambda: None)
    monkeypatch.setattr(sys, "argv", ["reportgen", "init", "rig-*.csv"])
    with pytest.raises(SystemExit, match="0"):
        cli.main()
    assert "rig-*.csv" in Path("rig.yaml").read_text("utf-8")


def test_a_pattern_stands_for_its_jobs_or_else_for_itself(write_job, tmp_path):
    jobs = [write_job(SMALL, file=name) for name in ("a.yaml", "b.yaml")]
    assert find_jobs([tmp_path / "*.yaml", tmp_path / "*.yml"]) == [*jobs, tmp_path / "*.yml"]


def disk_is_full(*_, **__):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_a_full_temporary_folder_is_no_bug_of_ours(cli, write_job, monkeypatch):
    monkeypatch.setattr("reportgen.pipeline.tasks.render", disk_is_full)
    folder = tempfile.gettempdir()
    assert f"The temporary folder {folder} is full" in cli("run", write_job(SMALL)).stderr


def test_a_full_temporary_folder_is_no_fault_of_a_dossiers_sender(tmp_path, monkeypatch):
    (dossier := tmp_path / "dossier.pdf").touch()
    monkeypatch.setattr(examination, "examine", disk_is_full)
    monkeypatch.setattr(tempfile, "tempdir", None)
    monkeypatch.setattr(guard, "collect_garbage_seldom", lambda: None)
    sent = []
    guard._examine(dossier, SimpleNamespace(send=sent.append), str(tmp_path))
    assert "is full" in str(sent[0])


def test_doctor_names_a_library_that_windows_blocks(monkeypatch):
    def blocked(name):
        raise ImportError("DLL load failed while importing _multiarray_umath: blocked by group policy")

    monkeypatch.setattr(doctor, "import_module", blocked)
    check = next(one for one in doctor.examine() if one.name == "compiled libraries")
    assert not check.ok
    assert "ask IT" in check.detail
