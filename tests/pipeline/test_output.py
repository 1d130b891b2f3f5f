import errno
import os
import subprocess
import sys

import pytest

import reportgen
from reportgen import ReportgenError
from tests.helpers import SMALL


def reports(folder):
    return {path.name: path.read_bytes() for path in folder.glob("[!.]*")}


def test_a_full_disk_leaves_the_last_report_whole(run_job, tmp_path, monkeypatch):
    run_job(SMALL, formats="json,xlsx")
    before, calls = reports(tmp_path / "out"), []

    def full_at_the_second_file(descriptor):
        calls.append(descriptor)
        if len(calls) == 2:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_at_the_second_file)
    with pytest.raises(ReportgenError, match="No space left"):
        run_job(SMALL, formats="json,xlsx", title="New")
    assert reports(tmp_path / "out") == before
    assert len(list((tmp_path / "out").iterdir())) == 2


def test_a_killed_run_leaves_the_last_report_whole_and_is_tidied_later(run_job, write_job, tmp_path):
    run_job(SMALL)
    out = tmp_path / "out"
    before = reports(out)
    killed = "import os, sys, reportgen; os.fsync = lambda _: os._exit(9); reportgen.run(*sys.argv[1:], formats='json')"
    assert subprocess.run([sys.executable, "-c", killed, write_job(SMALL, title="New"), out]).returncode == 9
    assert reports(out) == before
    (leftover,) = out.glob(".*")
    os.utime(leftover, (0, 0))
    run_job(SMALL)
    assert not leftover.exists()


def test_a_report_never_overwrites_its_data(table, write_job, tmp_path):
    job = write_job(table("time\n5\n7\n", "job.xlsx"))
    with pytest.raises(ReportgenError, match="its own input"):
        reportgen.run(job, tmp_path, formats="xlsx")
    assert (tmp_path / "job.xlsx").read_text() == "time\n5\n7\n"
