"""Messages come in the job's language, wherever they arise."""

import json
from pathlib import Path

import pytest

import reportgen
from reportgen.evidence.packing import pack
from reportgen.job.language import language_of
from reportgen.job.load import load_job
from reportgen.messages import current_language, speaking, tr
from reportgen.pipeline.inputs import load_inputs
from reportgen.report.case import Case
from tests.helpers import SMALL

BAD_CELL = "time,status\n5,F\nx7,F\n9,S\n"
IN_GERMAN = 'data.csv, Zeile 3, Spalte "time": "x7" ist keine Zahl.'
IN_ENGLISH = 'data.csv, row 3, column "time": "x7" is not a number.'


def problems_of(job):
    with pytest.raises(reportgen.ReportgenError) as raised:
        reportgen.run(job, Path(job).parent / "out", formats="json")
    return raised.value.problems


def test_german_has_its_own_number_marks_and_plurals_but_not_in_a_rows_number():
    more = "{name}: {more:,} more rows have the same problem ({others})."
    with speaking("de"):
        assert tr(more, name="a.csv", more=1200, others="1.5").startswith("a.csv: 1.200 weitere Zeilen haben")
        assert tr(more, name="{a}", more=1, others="1.5") == "{a}: 1 weitere Zeile hat dasselbe Problem (1.5)."
        assert tr("Row {row}", row=1200) == "Zeile 1200"
        assert tr("{count:,} without a translation", count=1200) == "1,200 without a translation"
    assert tr("Row {row}", row=1200) == "Row 1200"


@pytest.mark.parametrize(
    ("job", "language"),
    [
        ("language: DE", "de"),
        ("language: deutsch", "de"),
        ('{"title": "a", "language": "de"}', "de"),
        ("title: language: de", "en"),
        ("#language: de\ntitle: [", "en"),
        ("language: [de]", "en"),
        ("title: [\r\nlanguage: 'de'  # or en\r\n", "de"),
        ("language: de\ntitle: [".encode("utf-16"), "de"),
        ("extends: base/de.yaml", "de"),
        ("extends: base/de.yaml\nlanguage: en", "en"),
        ("extends: [base/de.yaml, en.yaml]", "en"),
        ("extends: [job.yaml, base/inherits.yaml, missing.yaml]", "de"),
        ("extends: base/inherits.yaml  # en.yaml\ntitle: [", "de"),
        ("extends:\n  - en.yaml\n  - base/de.yaml\n\ttitle: a", "de"),
    ],
)
def test_the_language_is_found_even_in_a_broken_job(job, language, tmp_path):
    (tmp_path / "base").mkdir()
    files = {"en.yaml": "language: en", "base/de.yaml": "language: de", "base/inherits.yaml": "extends: de.yaml"}
    for name, content in (files | {"job.yaml": job}).items():
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    assert language_of(tmp_path / "job.yaml") == language


def test_a_job_is_validated_in_its_language_and_its_keys_stay(tmp_path):
    (tmp_path / "job.yaml").write_text(
        "language: de\nconfidence: 90\nseed: -1\ntitel: a\ndataset: {failures: [5, 7]}\n"
        "analyses: [sudden_death, {type: weibull, b_life: viel}]\n"
    )
    assert problems_of(tmp_path / "job.yaml") == (
        "job.yaml:2  confidence ist ein Anteil. Schreiben Sie 0.9 oder 90%.",
        'job.yaml:3  seed ist "-1", muss aber mindestens 0 sein.',
        'job.yaml:4  titel ist hier kein gültiger Schlüssel. Meinten Sie "title"?',
        "job.yaml:6  analyses[0].group_size fehlt. Ergänzen Sie die Anzahl der Einheiten je Gruppe.",
        'job.yaml:6  analyses[1].b_life[0] ist "viel". Erwartet: eine Zahl, etwa 1500 oder 2.5.',
    )
    assert current_language() == "en"


def test_a_german_message_gets_the_line_of_its_key_and_the_right_cure(write_job, table):
    [problem] = problems_of(write_job(table(BAD_CELL, columns={"time": "Zeit"}), language="de"))
    assert problem.startswith('job.yaml:5  data.csv hat keine Spalte "Zeit" (dataset.columns.time).')
    [problem] = problems_of(write_job({"failures": [5, "x7"]}, language="de"))
    assert problem.endswith('dataset.failures[1]: "x7" ist keine Zahl. Korrigieren Sie den Wert.')


def test_each_job_of_a_run_has_its_own_language_in_a_worker_too(cli, write_job, table):
    """The two jobs in the middle fail only once their reports are being made, after the run has moved on."""
    in_dollars = "system,time,status,Cost USD\n1,5,repair,3\n1,9,repair,4\n1,20,end,\n"
    for name, language in (("b", "de"), ("c", "en")):
        write_job(table(in_dollars, "log.csv"), ["repairs"], f"{name}.yaml", currency="EUR", language=language)
    write_job(table(BAD_CELL), file="a.yaml", language="de")
    write_job(table(BAD_CELL), file="d.yaml")
    result = cli("run", ".", "--formats", "json", "--workers", "1")
    reports = json.loads(Path("out/_run/summary.json").read_bytes())["reports"]
    starts = [IN_GERMAN, "Die Kosten liegen in USD vor", "The costs are in USD", IN_ENGLISH]
    assert [one["problems"][0][: len(start)] for one, start in zip(reports, starts, strict=True)] == starts
    assert {one["status"] for one in reports} == {"failed"}
    headings = ["FEHLER a.yaml", "FEHLER b.yaml", "FAILED c.yaml", "FAILED d.yaml", "0 of 4 jobs done."]
    assert [line for line in headings if line not in result.output] == []


def test_the_command_line_replaces_the_language_of_messages_and_report(cli, write_job, table):
    write_job(table(BAD_CELL), language="de")
    assert IN_GERMAN in cli("check", "job.yaml").output
    assert IN_ENGLISH in cli("check", "job.yaml", "--language", "en").output
    assert cli("check", "job.yaml", "--language", "fr").exit_code == 2
    write_job(SMALL, ["weibayes"])
    for more, language, state in (((), "en", "(up to date)"), (("--language", "de"), "de", "(aktuell)")):
        first, second = (cli("run", "job.yaml", "--formats", "json", *more).output for _ in range(2))
        assert (state in first, state in second) == (False, True)
        assert json.loads(Path("out/job.json").read_bytes())["language"] == language


def test_a_failed_part_is_explained_in_german_in_the_overview(write_job, table, tmp_path):
    job = write_job(table("part,time\nA,5\nA,7\nB,x7\n"), ["weibayes"], for_each="part", language="de")
    problems_of(job)
    parts = json.loads((tmp_path / "out/job.json").read_bytes())["parts"]
    [failed] = [one for one in parts if one["status"] == "failed"]
    assert 'Zeile 4, Spalte "time": "x7" ist keine Zahl.' in failed["problems"][0]


def test_init_speaks_the_language_of_the_headers(cli, table):
    table("Bezeichnung;Laufwert\nA;5\nB;7\n")
    assert 'Die Spalte "Laufwert" ist die einzige mit Zahlen' in cli("init", "data.csv").output
    assert "## nur diese Zeilen verwenden" in Path("data.yaml").read_text(encoding="utf-8")
    assert "is the only one of numbers" in cli("init", "data.csv", "--out", "en.yaml", "--language", "en").output
    assert "language: en" in Path("en.yaml").read_text(encoding="utf-8")


def test_evidence_does_not_depend_on_the_language_of_messages(write_job, table):
    table("part,time\nA,5\nA,7\n,8\n", "rig-1.csv")
    table("part,time\nA,6\nA,9\n", "rig-2.csv")
    job_file = load_job(write_job({"path": "rig-*.csv"}, for_each="part", evidence=True, language="de"))
    packed = []
    for language in ("en", "de"):
        with speaking(language):
            split = load_inputs(job_file).split
            packed.append((split.notes, pack(Case(job_file.job, split.parts["A"]()), has_logo=False, for_pdf=False)))
    assert [note.code for note in packed[0][0]] == ["rows_without_part"]
    assert packed[0] == packed[1]
