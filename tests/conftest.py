import json
import os
from pathlib import Path

import numpy as np
import pytest
import yaml
from hypothesis import settings
from typer.testing import CliRunner

import reportgen
from benchmarks.world import AS_OF, facts_of
from reportgen.cli import app
from reportgen.fleet import backtest
from reportgen.pipeline.executors import collect_garbage_seldom
from tests.helpers import SMALL_FLEET

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

# As in the workers of a batch. With every library loaded, each search for garbage is slow.
collect_garbage_seldom()

# Each earlier cut-off costs as much as the forecast itself, and most tests need only one.
EVERY_CUTOFF, backtest.MONTHS_BACK = backtest.MONTHS_BACK, (6,)


@pytest.fixture
def whole_track_record(monkeypatch):
    """As users have it, and as other processes do."""
    monkeypatch.setattr(backtest, "MONTHS_BACK", EVERY_CUTOFF)


@pytest.fixture(scope="session")
def reference_data():
    folder = os.environ.get("REPORTGEN_REFERENCE_DATA")
    if not folder:
        pytest.skip("REPORTGEN_REFERENCE_DATA does not name the folder of public data sets")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def expected(reference_data):
    return json.loads((reference_data / "expected.json").read_text(encoding="utf-8"))


@pytest.fixture
def cli(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(app, list(map(str, arguments)))


@pytest.fixture
def write_job(tmp_path):
    def write(dataset, analyses=("weibull",), file="job.yaml", **keys):
        content = {"dataset": dataset, "analyses": list(analyses), **keys}
        (tmp_path / file).write_text(yaml.safe_dump(content, allow_unicode=True), encoding="utf-8")
        return tmp_path / file

    return write


@pytest.fixture
def run_job(write_job, tmp_path):
    def run(dataset, analyses=("weibull",), formats="json", **keys):
        return reportgen.run(write_job(dataset, analyses, **keys), tmp_path / "out", formats=formats)

    return run


@pytest.fixture
def analyse(run_job):
    """The result of one analysis, as in the JSON file, with `codes` for those of its findings."""

    def run(dataset, type="weibull", **options):
        result = run_job(dataset, [{"type": type, **options}]).results["analyses"][type]
        return result | {"codes": [finding["code"] for finding in result["findings"]]}

    return run


@pytest.fixture
def table(tmp_path):
    """Writes a data file and returns the dataset that names it."""

    def write(content, name="data.csv", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return {"path": name, **options}

    return write


@pytest.fixture(scope="session")
def tables():
    """Simulated claims and units."""
    return SMALL_FLEET.tables(np.random.default_rng(5))


@pytest.fixture
def field_job(run_job, tmp_path):
    """The results for claims and units, with the small fleet's warranty."""

    def run(claims, built, analyses=("weibull",), as_of="2026-11-30", fleet=SMALL_FLEET, formats="json", **options):
        return run_job(fleet.dataset(tmp_path, claims, built, **options), analyses, formats, as_of=as_of).results

    return run


@pytest.fixture
def report(run_job, tmp_path, monkeypatch):
    """Runs a job on a simulated fleet, with no track record unless one is asked for."""

    def run(fleet, analyses, stated=True, months_back=(), tables=(), job=None, **dataset):
        monkeypatch.setattr(backtest, "MONTHS_BACK", months_back)
        dataset = fleet.write(tmp_path, *tables) | (facts_of(fleet.world) if stated else {}) | dataset
        return run_job(dataset, analyses, as_of=str(AS_OF), **job or {})

    return run
