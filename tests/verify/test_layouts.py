"""Honest pages that a check of their numbers could take for altered."""

import pytest

from reportgen.evidence import packing
from reportgen.report.page_one import plan
from reportgen.resources import EXAMPLES
from reportgen.verify.examination import examine

CHART = {"kind": "nevada", "path": str(EXAMPLES / "data/power-supply.csv"), "warranty": {"months": 24}}
CLOSE = [{"date": f"2025-06-{day}", "label": "Change"} for day in (20, 23)]


@pytest.mark.parametrize(
    ("dataset", "analyses", "keys"),
    [
        (CHART | {"measures": CLOSE}, [{"type": "isochrones", "ages": [1, 3]}, "weibull"], {}),
        (
            CHART,
            ["forecast", {"type": "weibull", "bounds": "fisher", "shape": 9}],
            {"alerts": [{"when": "forecast_claims", "above": 1}]},
        ),
    ],
    ids=["labels on top of each other", "another count of warnings left out"],
)
def test_a_page_one_with_fewer_findings_still_verifies(dataset, analyses, keys, run_job, monkeypatch):
    with monkeypatch.context() as then:
        then.setattr(packing, "build_digest", lambda: "earlier")
        then.setattr(plan, "MOST_FINDINGS", 1)
        then.setattr(plan, "_FEWEST_FINDINGS", 1)
        pdf = run_job(dataset, analyses, "pdf", evidence=True, **keys).files["pdf"]
    verdict = examine(pdf.read_bytes())
    assert (verdict.differences, verdict.is_complete) == ((), False)
