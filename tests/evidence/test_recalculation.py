"""A supplier runs the evidence again."""

import pytest
import yaml
from pypdf import PdfReader

import reportgen
from reportgen.resources import EXAMPLES
from reportgen.verify.examination import examine
from tests.helpers import attachments, pages_of

SENDER = {"company": "Muster Pumpen GmbH", "author": "Quality", "logo": str(EXAMPLES / "data/logo.svg")}


@pytest.fixture
def received(run_job, tmp_path):
    """The attachments, as a PDF viewer saves them."""
    dataset = {"kind": "nevada", "path": str(EXAMPLES / "data/power-supply.csv"), "warranty": {"months": 24}}
    share = {"type": "cost_share", "title": "Who pays?", "technical_factor": 0.5, "cost": 1000}
    pdf = run_job(dataset, ["weibull", share], "pdf", evidence=True, report=SENDER).files["pdf"]
    assert "Muster Pumpen GmbH" in pages_of(pdf)[0]
    (folder := tmp_path / "theirs").mkdir()
    for name, content in attachments(pdf).items():
        (folder / name).write_bytes(content)
    return folder


def edit(path, old, new):
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")


def rerun(folder):
    return reportgen.run(folder / "job.yaml", folder / "out", formats="pdf").files["pdf"]


def test_it_bears_no_name_of_the_sender_and_page_one_says_what_was_changed(received):
    edit(received / "job.yaml", "months: 24.0", "months: 18")
    edit(received / "job.yaml", "technical_factor: 0.5", "technical_factor: 0.2")
    edit(received / "job.yaml", "analyses:", "evidence: true\nanalyses:\n- weibayes")
    edit(received / "returns.csv", ".0,", "0.0,")
    pdf = rerun(received)
    assert "Muster" not in " ".join(pages_of(pdf)) and PdfReader(pdf).metadata.author is None
    page_one = pages_of(pdf)[0]
    assert page_one.index("A recalculation, not the sender’s report") < page_one.index("The answer") + 30
    for change in (
        "the data in returns.csv",
        "months: 18 instead of 24",
        "“Who pays?”: 20 % instead of 50 %",
        "” added",
    ):
        assert change in page_one
    assert examine(pdf.read_bytes()).differences == ()


def test_the_receivers_own_name_is_kept_and_line_ends_are_no_change(received):
    edit(received / "job.yaml", "report:", "report:\n  company: Acme")
    (received / "returns.csv").write_bytes((received / "returns.csv").read_bytes().replace(b"\n", b"\r\n"))
    page_one = pages_of(rerun(received))[0]
    assert "Acme" in page_one and "Neither data nor assumptions were changed" in page_one


def test_a_job_that_0_2_0_extracted_loses_the_senders_name(tmp_path):
    for name, content in attachments(EXAMPLES.parent / "tests/stored/evidence-1-life.pdf").items():
        (tmp_path / name).write_bytes(content)
    sender = yaml.safe_load((tmp_path / "job.yaml").read_bytes())["report"]["company"]
    pages = " ".join(pages_of(rerun(tmp_path)))
    assert sender not in pages and ("may have been changed" in pages or "können seither geändert" in pages)
