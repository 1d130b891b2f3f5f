import errno
import json
import os
import pty
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

import reportgen
from reportgen.pipeline import batch, cluster, output, records
from reportgen.pipeline.executors import InProcess
from reportgen.resources import EXAMPLES
from tests.helpers import SMALL

RUN = [sys.executable, "-m", "reportgen", "run"]
ALL = "pdf,json,xlsx,html"


@pytest.fixture
def here(monkeypatch):
    """For tests in which workers would only cost time."""
    monkeypatch.setattr(batch, "Processes", lambda _: InProcess())


def summary(folder="out"):
    return json.loads(Path(folder, "_run/summary.json").read_bytes())


def made(cli, *arguments):
    assert cli("run", "job.yaml", "--formats", "json", *arguments).exit_code == 0
    return [one["name"] for one in summary()["reports"] if one["status"] == "made"]


def files_in(folder):
    return {path.name: path.read_bytes() for path in Path(folder).glob("*.*")}


def wait_for(condition):
    deadline = time.monotonic() + 90
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


@pytest.fixture
def scheduler(tmp_path_factory):
    """With two workers in a folder of their own."""
    folder = tmp_path_factory.mktemp("cluster")
    commands = [
        ["scheduler", "--host", "127.0.0.1", "--port", "0", "--dashboard-address", "127.0.0.1:0"],
        *[["worker", "--host", "127.0.0.1", "--nthreads", "2", "--no-nanny", "--dashboard-address", "127.0.0.1:0"]] * 2,
    ]
    common = ["--no-dashboard", "--scheduler-file", "address.json"]
    started = [
        subprocess.Popen([sys.executable, "-m", "dask", *one, *common], cwd=folder, stderr=subprocess.DEVNULL)
        for one in commands
    ]
    try:
        wait_for(lambda: (folder / "address.json").exists() and (folder / "address.json").read_text().endswith("}"))
        yield json.loads((folder / "address.json").read_text())["address"]
    finally:
        for process in started:
            process.kill()
            process.wait()


@pytest.mark.usefixtures("whole_track_record")
def test_the_same_bytes_here_in_workers_and_on_a_cluster(scheduler, parts, write_job, cli, tmp_path):
    (tmp_path / "look").mkdir()
    (tmp_path / "look/custom.css").write_text("h1 { color: #123456 }")
    look = {"templates": "look", "logo": str(EXAMPLES / "data/logo.svg")}
    write_job(parts(2), for_each="part", report=look)
    write_job(SMALL, file="other.yaml", evidence=True)
    Path("third.yaml").write_text(f"extends: {EXAMPLES / 'nevada.yaml'}")
    for job in ("job.yaml", "other.yaml", "third.yaml"):
        reportgen.run(job, "here", formats=ALL)
    assert cli("run", ".", "--formats", ALL, "--out", "workers", "--workers", 2).exit_code == 0
    assert cli("run", ".", "--formats", ALL, "--out", "cluster", "--scheduler", scheduler).exit_code == 0
    wanted = files_in("here")
    assert len(wanted) == 20 and b"#123456" in wanted["job_P0.html"]
    assert [name for name in wanted if not wanted[name] == files_in("workers")[name] == files_in("cluster")[name]] == []


def test_a_worker_of_another_version_refuses():
    assert (
        "A worker has numpy" in cluster.perform_remotely(cluster._program() | {"numpy": "1.0"}, b"", None).problems[0]
    )


def test_a_killed_worker_costs_one_report_and_the_next_run_makes_it(parts, write_job, cli, here):
    run = subprocess.Popen([*RUN, write_job(parts(50), for_each="part"), "--workers", "1", "--formats", "json"])
    wait_for(lambda: list(Path("out").glob("*.json")))
    [worker] = [one for one in psutil.Process(run.pid).children() if "spawn_main" in " ".join(one.cmdline())]
    # Stopped, it is sure to hold a task by the time it is killed.
    worker.suspend()
    time.sleep(0.5)
    worker.kill()
    assert run.wait() == 1
    [failed] = [one for one in summary()["reports"] if one["status"] == "failed"]
    assert (summary()["made"], "killed" in failed["problems"][0]) == (50, True)
    assert made(cli) == ["job", failed["name"]]


def test_a_full_disk_costs_one_report_and_the_summary_names_it(parts, write_job, cli, here, monkeypatch):
    write_job(parts(), for_each="part")
    replace = Path.replace

    def full_for_one(temporary, target):
        if target.name == "job_P1.json":
            raise OSError(errno.ENOSPC, "No space left on device")
        return replace(temporary, target)

    monkeypatch.setattr(output.Path, "replace", full_for_one)
    result = cli("run", "job.yaml", "--formats", "json")
    assert (result.exit_code, 'Failed: job.yaml "P1"' in result.stdout) == (1, True)
    assert "No space left" in summary()["reports"][0]["problems"][0]
    assert sorted(files_in("out")) == ["job.json", "job_P0.json", "job_P2.json"]


def test_only_what_has_changed_is_made_again(parts, write_job, cli, here, monkeypatch):
    Path("look").mkdir()
    Path("base.yaml").write_text("title: A")
    write_job(parts(2) | {"path": "d*.csv"}, for_each="part", extends="base.yaml", report={"templates": "look"})
    everything = ["job", "job_P0", "job_P1"]
    assert (made(cli), made(cli), made(cli, "--force")) == (everything, [], everything)
    Path("out/job_P1.json").write_text("edited")
    assert made(cli) == ["job_P1"]
    Path("base.yaml").write_text("title: A  # only a comment")
    assert made(cli) == []
    for name, text in {"base.yaml": "title: B", "look/custom.css": "", "d2.csv": "part,time\nP0,9"}.items():
        Path(name).write_text(text)
        assert (made(cli), made(cli)) == (everything, []), name
    assert made(cli, "--as-of", "2026-01-31") == made(cli, "--as-of", "2026-01-31", "--formats", "xlsx") == everything
    made(cli)
    monkeypatch.setattr(records, "program_digest", lambda: "new")
    monkeypatch.setattr("reportgen.pipeline.job_run.program_digest", lambda: "new")
    assert made(cli) == everything


def test_a_skipped_report_keeps_its_alert_and_imports_nothing_heavy(write_job, cli):
    write_job(SMALL, alerts=[{"when": "b_life", "below": 9000}])
    assert cli("run", "job.yaml", "--formats", "json", "--fail-on-alert").exit_code == 3
    arguments = [*RUN[1:], "job.yaml", "--formats", "json", "--fail-on-alert"]
    again = subprocess.run([sys.executable, "-X", "importtime", *arguments], capture_output=True, text=True)
    assert (again.returncode, "(up to date)" in again.stdout, " typer" in again.stderr) == (3, True, True)
    assert [name for name in (" numpy", " polars") if name in again.stderr] == []


def test_an_interrupted_run_leaves_no_worker_and_a_waiting_one_resumes_it(parts, write_job, cli):
    command = [*RUN, write_job(parts(50), for_each="part"), "--workers", "1", "--formats", "json"]
    first = psutil.Popen(command, stdout=subprocess.DEVNULL)
    wait_for(lambda: len(list(Path("out/_run").glob("records/report-*"))) > 1)
    first.suspend()
    second = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    assert "Waiting" in second.stdout.readline()
    workers = first.children()
    first.kill()
    first.wait()
    second.communicate()
    assert (second.returncode, summary()["made"] + summary()["up_to_date"]) == (0, 51)
    assert summary()["up_to_date"] >= 2

    def is_gone(process):
        with suppress(psutil.NoSuchProcess):
            return process.status() == psutil.STATUS_ZOMBIE
        return True

    assert workers and wait_for(lambda: all(map(is_gone, workers)))


def test_a_terminal_gets_a_progress_bar_and_a_log_plain_lines(write_job, cli):
    write_job(SMALL)
    assert "\x1b" not in cli("run", "job.yaml", "--formats", "json").output
    screen, terminal = pty.openpty()
    command, environment = [*RUN, "job.yaml", "--formats", "json"], os.environ | {"TERM": "xterm"}
    subprocess.run(command, stdout=terminal, stderr=terminal, env=environment, check=True)
    time.sleep(0.1)
    assert b"1/1" in os.read(screen, 10_000)
