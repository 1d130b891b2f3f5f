"""The report that the tests alter."""

import pytest
import yaml

import reportgen
from reportgen.resources import EXAMPLES
from tests.helpers import SMALL


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sender")
    share = {"type": "cost_share", "technical_factor": 0.45, "cost": 900_000}
    job = {"dataset": SMALL, "analyses": ["weibayes", share], "evidence": True}
    (folder / "job.yaml").write_text(yaml.safe_dump(job | {"report": {"logo": str(EXAMPLES / "data/logo.svg")}}))
    return reportgen.run(folder / "job.yaml", folder, formats="pdf").files["pdf"].read_bytes()
