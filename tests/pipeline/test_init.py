import os
import re
import select
import subprocess
import sys
from pathlib import Path

import pytest

import reportgen
from reportgen.job.load import load_job
from reportgen.pipeline.commands.conversation import limits_in
from tests.datasets.exports import AS_OF, Form, within_warranty, write_export
from tests.datasets.test_life_layouts import SIDE_BY_SIDE
from tests.datasets.test_nevada_layouts import LAYOUTS

DRIVES = (
    "serial_number,capacity_tb,first_seen,last_seen,failed\n"
    "U0,4,2022-03-01,2025-12-31,0\nU1,8,2020-02-25,2022-02-02,1\nU2,12,2021-01-25,2024-12-31,1\n"
)


def at_a_terminal(arguments, folder, answers):
    """Runs init in a pseudo-terminal. Each answer is typed after the text that it is keyed by. Returns the screen."""
    pty = pytest.importorskip("pty")
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "reportgen", "init", *arguments]
    with subprocess.Popen(command, cwd=folder, stdin=theirs, stdout=theirs, stderr=theirs) as program:
        os.close(theirs)
        screen, seen, waiting = "", 0, list(answers)
        try:
            while select.select([ours], [], [], 60)[0] and (more := os.read(ours, 4096)):
                screen += more.decode(errors="replace")
                if screen.endswith(": "):
                    asked, answer = waiting.pop(0)
                    assert asked in screen[seen:]
                    os.write(ours, f"{answer}\n".encode())
                    seen = len(screen)
        except OSError:  # The program has closed the terminal.
            pass
        finally:
            os.close(ours)
        assert (program.wait(60), waiting) == (0, []), screen
    return screen


def test_the_answers_go_into_the_job_and_next_month_needs_none(tmp_path):
    write_export(tmp_path, Form(headers=3, currencies=True, lines="total", file="german"))
    answers = [
        ("Grenzen hat die Gewährleistung", "soon"),
        ("ganze Monate", "18 Monate"),
        ("Kosten liegen in EUR, GBP, USD", "1"),
        ("1 GBP", "1,25"),
        ("1 USD", "0.8"),
        ("denselben Betrag", "7"),
        ("Geben Sie 1 bis 2 ein", "1"),
        ('"Termin 2"', "1"),
    ]
    screen = at_a_terminal(["claims.dat", "--production", "built.dat"], tmp_path, answers)
    assert re.search(r'Zum Beispiel: "\d\d\.\d\d\.2024"', screen)
    assert "TO DO" not in (tmp_path / "claims.yaml").read_text(encoding="utf-8")
    results = reportgen.run(tmp_path / "claims.yaml", tmp_path, formats="json", as_of=AS_OF).results
    assert results["dataset"]["cost"] == pytest.approx(sum(one["parts"] + one["labour"] for one in within_warranty()))
    assert not {"columns_in_doubt", "claim_totals_repeated"} & {one["code"] for one in results["warnings"]}


def test_an_unknown_word_is_asked_about_and_a_question_may_be_left(tmp_path):
    (tmp_path / "rig.csv").write_text("Zeit;Befund;k\n5;Pitting;3\n7;Ausfall;1\n9;i.O.;40\n", encoding="utf-8")
    at_a_terminal(["rig.csv"], tmp_path, [('"Pitting"', "1"), ('"k"', "")])
    assert load_job(tmp_path / "rig.yaml").job.dataset.failed_words == ("Pitting",)
    assert "TO DO" in (tmp_path / "rig.yaml").read_text(encoding="utf-8")


def test_without_a_terminal_the_doubts_are_in_the_job(cli, table):
    table("time\n1.200\n3.400\n")
    result = cli("init", "data.csv")
    job = Path("data.yaml").read_text(encoding="utf-8")
    assert (result.exit_code, "TO DO" in result.output, job.startswith("## TO DO")) == (1, True, True)
    Path("data.yaml").write_text(job.replace("#decimal: comma", "decimal: comma"), encoding="utf-8")
    assert "from 1,200 to 3,400" in cli("check", "data.yaml").stdout


def test_a_capacity_is_not_taken_for_the_time(cli, table):
    table(DRIVES)
    assert cli("init", "data.csv").exit_code == 1
    job = Path("data.yaml").read_text(encoding="utf-8")
    Path("data.yaml").write_text(job.replace("#start:", "start:").replace("#end:", "end:"), encoding="utf-8")
    assert "from 708 days to 1,436 days" in cli("check", "data.yaml").stdout.replace("\xa0", " ")


@pytest.mark.parametrize(
    "content",
    [DRIVES, "Zeit;Befund;k\n5;a: b;3\n7;#1;1\n9;i.O.;40\n", LAYOUTS["names"], SIDE_BY_SIDE["blocks"], None],
)
def test_removing_any_hash_leaves_a_valid_job(content, cli, table, tmp_path):
    if content:
        cli("init", table(content)["path"], "--out", "job.yaml")
    else:
        write_export(tmp_path, Form(headers=3, currencies=True))
        cli("init", "claims.dat", "--production", "built.dat", "--out", "job.yaml")
    text = Path("job.yaml").read_text(encoding="utf-8")
    places = [found.start(1) for found in re.finditer(r"(?m)^ *(#)|  (?:#)#", text) if found[1]]
    assert len(places) > 10
    for place in places:
        Path("changed.yaml").write_text(text[:place] + text[place + 1 :], encoding="utf-8")
        load_job(Path("changed.yaml"))


def test_a_space_left_by_a_removed_hash_is_named(tmp_path):
    (tmp_path / "job.yaml").write_text("language: de  # or en\n as_of: 2026-11-30\ndataset: {failures: 1}\n")
    with pytest.raises(reportgen.ReportgenError, match=r"job\.yaml:2 .* Delete the space"):
        load_job(tmp_path / "job.yaml")


UNITS = "".join(
    f"{35120 + 977 * at},{200 + at},{7000 + at},{int(at < 3)},2023-09-{10 + at},2023-12-02,{'2024-06-19' * (at < 3)}\n"
    for at in range(12)
)


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        ("time,event,qty,sample\n14000,0,2,A\n28500,0,1,A\n29700,1,1,A\n33000,1,2,A\n", "life"),
        ("km,status,n,Los\n28500,1,1,3\n29700,1,1,6\n33000,0,2,12\n", "life"),
        ("vin,dis,mileage,status,production_date,registration_date,repair_date\n" + UNITS, "claims"),
        *((content, "nevada") for content in LAYOUTS.values()),
    ],
)
def test_the_kind_comes_from_the_real_header(content, kind, cli, table):
    cli("init", table(content)["path"])
    assert load_job(Path("data.yaml")).job.dataset.kind == kind


def test_variants_side_by_side_get_a_comparison(cli, table):
    assert cli("init", table(SIDE_BY_SIDE["blocks"])["path"]).exit_code == 0
    assert list(reportgen.run("data.yaml", formats="json").results["analyses"]["compare"]["groups"]) == [
        "Variante A",
        "Variante B",
    ]


@pytest.mark.parametrize(
    ("text", "limits"),
    [
        ("36", {"months": 36}),
        ("3 years, 36,000 miles", {"months": 36, "miles": 36000}),
        ("24 Monate / 100.000 km", {"months": 24, "km": 100000}),
        ("2 Jahre oder 100 Tkm", {"months": 24, "km": 100000}),
        ("48 mo 50k mi", {"months": 48, "miles": 50000}),
        *((text, None) for text in ("100000", "24 36", "1.5 years", "90 days", "2000 h")),
    ],
)
def test_warranty_limits_are_read_whole_or_not_at_all(text, limits):
    assert limits_in(text) == limits
