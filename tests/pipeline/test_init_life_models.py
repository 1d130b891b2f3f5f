"""`init` on tables with late entry, with stresses, and of repairs."""

import pytest
import yaml

import reportgen
from reportgen.resources import EXAMPLES


@pytest.fixture
def started(cli, tmp_path):
    """The job that init writes, and the results of its analysis."""

    def start(content, as_of=None):
        (tmp_path / "data.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        said = cli("init", "data.csv")
        assert said.exit_code == 0 or (as_of and "as_of" in said.output)
        results = reportgen.run(tmp_path / "data.yaml", tmp_path, formats="json", as_of=as_of).results
        [result] = results["analyses"].values()
        return yaml.safe_load((tmp_path / "data.yaml").read_bytes()), result

    return start


@pytest.mark.parametrize(
    ("name", "kind", "role"),
    [("transformers", "weibull", "entry"), ("pleuel", "life_stress", "status"), ("forklifts", "repairs", "unit_id")],
)
def test_the_examples_need_no_answer(name, kind, role, started):
    job, result = started((EXAMPLES / f"data/{name}.csv").read_bytes())
    assert (result["type"], result["status"]) == (kind, "ok")
    assert role in job["dataset"]["columns"]


@pytest.mark.parametrize(
    ("headers", "name", "unit"),
    [("Kraft Fa in kN;Lastwechsel", "Kraft Fa", "kN"), ("mpa;cycles", "", "MPa"), ("Sa;N", "Sa", None)],
)
def test_a_rig_sheet_with_ticked_run_outs(headers, name, unit, started):
    rows = "9;51000;\n9;83000;\n7;310000;\n7;520000;\n5;1400000;\n5;2000000;x\n"
    _, result = started(f"{headers};Durchläufer\n{rows}")
    assert (result["stresses"][0]["name"], result["stresses"][0]["unit"]) == (name, unit)
    assert (result["failures"], result["woehler"]["run_outs"]) == (5, 1)


def test_a_register_of_assets_with_dates_is_no_list_of_claims(started, analyse, table):
    rows = "A;01.01.2019;01.01.2020;01.01.2021\nB;01.01.2018;01.01.2020;01.01.2022\nC;01.01.2021;01.01.2020;\n"
    _, result = started(f"Anlage;Inbetriebnahme;Beobachtet ab;Ausfalldatum\n{rows}", as_of="2024-01-01")
    in_days = analyse(table("time,status,entry\n731,1,365\n1461,1,730\n1095,0,0\n", "days.csv"))
    assert result["loglik"] == pytest.approx(in_days["loglik"])


def test_a_log_with_dates_runs_to_the_cut_off(started):
    rows = [f"{number};01.01.2020;{day:02}.0{number}.2020;100\n" for number in (1, 2, 3) for day in (5, 15, 25)]
    _, result = started("Equipment;Inbetriebnahme;Störungsbeginn;Kosten\n" + "".join(rows), as_of="2021-01-01")
    assert (result["units"], result["observed_to"]) == (3, 366)
    assert (result["at"][-1]["mean"], result["at"][-1]["cost"]) == pytest.approx((3, 300))
