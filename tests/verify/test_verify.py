import io
from pathlib import Path

import pytest
from pypdf import PdfReader

import reportgen
from reportgen import ReportgenError
from reportgen.verify import guard, output
from reportgen.verify.examination import examine
from tests.verify.forgeries import rebuilt, replacing


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("job.yaml", b"path: evidence.json", b"path: ../own.csv", "does not take its data from the evidence"),
        ("job.yaml", b"kind: life", b"sql: {query: SELECT 1, url_env: DB}", '"sql", which an enclosed job must not'),
        ("job.yaml", b"paper: a4", b"templates: .", '"templates"'),
        ("job.yaml", b"paper: a4", b"logo: own.png", '"logo"'),
        ("job.yaml", b"seed: 0", b"extends: own.yaml", '"extends"'),
        ("job.yaml", b"seed: 0", b"previous: own.json", '"previous"'),
        ("job.yaml", b"name: job", b"name: ../job", "cannot be a file name"),
        ("evidence.json", b'"unit": "h"\n }', b'"path": "own.csv"}', "names a source"),
        ("evidence.json", b'"format": 2', b'"format": 3', "This version reads formats up to 2"),
        ("evidence.json", b'"notes": []', b'"notes": [{"code": "supplier_bears"}]', "damaged"),
        ("evidence.json", b'"colour": "#', b'"colour": "red; #', "damaged"),
        ("lives.csv", b"120.0,120.0", b"nan,nan", "row 2"),
        ("results.json", b"{", b"[", "results.json is damaged"),
    ],
)
def test_evidence_that_reaches_outside_or_is_damaged_is_not_run(name, old, new, message, original):
    with pytest.raises(ReportgenError, match=message):
        examine(rebuilt(original, {name: replacing(old, new)}), pytest.fail)


def test_text_from_the_evidence_is_never_a_template(original):
    verdict = examine(rebuilt(original, {"job.yaml": replacing(b"seed: 0", b"title: '{{ 6 * 7 }}'")}))
    assert any('gives "{{ 6 * 7 }}"' in line for line in verdict.differences)


def test_no_evidence_a_truncated_file_and_an_oversized_attachment(original):
    def packed(writer):
        for attachment in writer.attachment_list:
            if attachment.name == "lives.csv":
                files = attachment.pdf_object["/EF"]
                files[next(iter(files))] = writer._add_object(files["/F"].flate_encode(1))

    gone = dict.fromkeys(PdfReader(io.BytesIO(original)).attachments, lambda _: None)
    for message, pdf in {
        "holds no evidence": rebuilt(original, gone),
        "truncated": original[: len(original) // 2],
        "not a PDF": b"time\n1\n",
        "lives.csv is too large": rebuilt(original, {"lives.csv": lambda _: bytes(2**26 + 9)}, touch=packed),
    }.items():
        with pytest.raises(ReportgenError, match=message):
            examine(pdf)


def test_the_command_exits_with_0_or_1_and_extracts_only_its_own_files(original, cli, tmp_path):
    Path("good.pdf").write_bytes(original)
    Path("bad.pdf").write_bytes(rebuilt(original, {"../outside.txt": lambda _: b"x"}))
    good, bad = cli("verify", "good.pdf"), cli("verify", "bad.pdf", "--extract", "deep/mine")
    assert (good.exit_code, "who made the file" in good.stdout, bad.exit_code) == (0, True, 1)
    assert sorted(path.name for path in Path("deep").rglob("*.*")) == [
        "evidence.json",
        "job.yaml",
        "lives.csv",
        "results.json",
    ]
    assert (
        reportgen.run("deep/mine/job.yaml", formats="json").results["analyses"]["cost_share"]["supplier_cost"]
        == 405_000
    )


@pytest.mark.parametrize(("seconds", "megabytes", "message"), [(0.2, 2000, "--time-limit"), (60, 40, "--memory-limit")])
def test_the_limits_end_the_work(seconds, megabytes, message, original, tmp_path):
    (tmp_path / "report.pdf").write_bytes(original)
    with pytest.raises(ReportgenError, match=message):
        guard.verify(tmp_path / "report.pdf", pytest.fail, seconds, megabytes)


def test_extracting_overwrites_nothing_and_follows_no_link(tmp_path):
    (tmp_path / "job.yaml").symlink_to(tmp_path / "elsewhere")
    with pytest.raises(ReportgenError, match="exists already"):
        output.extract({"job.yaml": b"x"}, tmp_path)
    assert not (tmp_path / "elsewhere").exists()
