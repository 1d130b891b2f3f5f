import json
import shutil
from types import SimpleNamespace

import polars as pl
import pytest
from typer.testing import CliRunner

from reportgen.cli import app
from reportgen.fleet import backtest
from reportgen.pipeline import batch
from reportgen.pipeline.executors import InProcess
from reportgen.resources import EXAMPLES

NAMES = {"9": "Door lock", "10": '<img src=x onerror="document.title=1">&amp;', "11": "=1+1", "12": "Seat heater"}
NAMES |= {"13": "Old pump", "14": "</script> New pump"}


@pytest.fixture(scope="package")
def months(tmp_path_factory):
    """October and November in one folder. In November 11 fails, 12 has three claims, 13 has gone and 14 is new."""
    folder = tmp_path_factory.mktemp("months")
    claims = pl.read_csv(EXAMPLES / "data/portfolio-claims.csv")
    shutil.copy(EXAMPLES / "data/portfolio-built.csv", folder / "built.csv")
    dataset = {"kind": "claims", "path": "claims.csv", "production": "built.csv", "warranty": {"months": 48}}
    forecast = {"type": "forecast", "model": "weibull", "basis": "months"}
    analyses = ["early_warning", forecast, {"type": "provision", "goodwill": 0.1}]
    job = {"for_each": "part", "previous": "out", "dataset": dataset, "analyses": analyses}
    (folder / "job.yaml").write_text(json.dumps(job))

    def export(parts):
        return pl.concat(
            claims.filter(part=source).with_columns(part=pl.lit(number), Description=pl.lit(NAMES[number]))
            for number, source in parts.items()
        )

    def run(as_of, formats):
        arguments = ["run", folder / "job.yaml", "--out", folder / "out", "--as-of", as_of, "--formats", formats]
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(backtest, "MONTHS_BACK", ())
            patch.setattr(batch, "Processes", lambda workers: InProcess())
            CliRunner().invoke(app, list(map(str, arguments)))
        return {path.stem.removeprefix("job_"): json.loads(path.read_bytes()) for path in folder.glob("out/*.json")}

    export({"9": "Door lock", "11": "Alternator", "12": "Seat heater", "13": "Fuel pump"}).write_csv(
        folder / "claims.csv"
    )
    october = run("2026-10-31", "json")
    later = export({"9": "Door lock", "10": "Wiper motor", "11": "Alternator", "12": "Seat heater", "14": "Fuel pump"})
    unreadable = pl.when(part="11").then(pl.lit("soon")).otherwise("failed")
    later.with_columns(failed=unreadable).write_csv(folder / "claims.csv")
    november = run("2026-11-30", "json,html,xlsx")
    return SimpleNamespace(out=folder / "out", run=run, october=october, november=november, names=NAMES)
