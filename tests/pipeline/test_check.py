"""`check` refuses the templates that `run` refuses, in the same words."""

import re
from pathlib import Path

import pytest

from reportgen.pipeline.commands import trial
from reportgen.pipeline.executors import InProcess
from tests.helpers import SMALL


@pytest.fixture
def job_with(write_job, tmp_path):
    def write(name, content, dataset=SMALL, **keys):
        (file := tmp_path / "own" / name).parent.mkdir(parents=True)
        file.write_text(content, encoding="utf-8")
        return write_job(dataset, ["weibayes"], report={"templates": "own"}, **keys)

    return write


@pytest.mark.parametrize(
    ("name", "content", "problem"),
    [
        ("sections/weibayes.html", "{% if %}", "weibayes.html, Zeile 1"),
        ("sections/weibayes.html", "{{ r.nothing }}", "nothing"),
        ("texts/own.yaml", 'title.weibayes: {de: "{{ nothing }}"}', "nothing"),
        ("page.html", '<img src="stamp.png">', "lädt aber nichts von außen"),
    ],
)
def test_check_refuses_what_run_refuses(name, content, problem, job_with, cli):
    job = job_with(name, content, language="de")
    checked, ran = cli("check", job), cli("run", job)
    assert (checked.exit_code, checked.stderr) == (1, ran.stderr)
    assert problem in checked.stderr


def test_check_names_the_one_part_that_a_template_fails_on(job_with, table, cli, monkeypatch):
    monkeypatch.setattr(trial, "Processes", lambda workers: InProcess())
    monkeypatch.setattr(trial, "FORMATS", ("html",))
    data = table("Part,time\n" + "".join(f"{part},{time}\n" for part in "AB" for time in range(5, 11)))
    job = job_with("sections/weibayes.html", "{{ 1 / 0 if results.title.endswith('B') }}", data, for_each="Part")
    assert re.search('"B": .*weibayes.html, line 1', problems := cli("check", job).stderr)
    assert '"A"' not in problems


def test_a_sound_template_passes_without_pango_and_nothing_is_written(job_with, cli, monkeypatch):
    monkeypatch.setattr(trial, "_makes_pdfs", lambda: False)
    result = cli("check", job_with("sections/weibayes.html", "<p>{{ r.type }}</p>"))
    assert (result.exit_code, "pdf needs Pango" in result.stdout, Path("out").exists()) == (0, True, False)
