import io
import json
import re
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject

import reportgen
from reportgen import ReportgenError
from reportgen.resources import EXAMPLES
from reportgen.verify import guard, output
from reportgen.verify.examination import examine
from tests.helpers import SMALL

STORED = Path(__file__).parent.parent / "stored"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sender")
    share = {"type": "cost_share", "technical_factor": 0.45, "cost": 900_000}
    job = {"dataset": SMALL, "analyses": ["weibayes", share], "evidence": True}
    (folder / "job.yaml").write_text(yaml.safe_dump(job | {"report": {"logo": str(EXAMPLES / "data/logo.svg")}}))
    return reportgen.run(folder / "job.yaml", folder, formats="pdf").files["pdf"].read_bytes()


def rebuilt(pdf, edits=None, order=None, touch=None):
    """Written anew by another program. `edits` has a function of the content for an attachment's name."""
    reader, writer = PdfReader(io.BytesIO(pdf)), PdfWriter()
    for number in order or range(len(reader.pages)):
        writer.add_page(reader.pages[number])
    files = {name: contents[0] for name, contents in reader.attachments.items()}
    for name, content in (files | {name: edit(files.get(name)) for name, edit in (edits or {}).items()}).items():
        if content is not None:
            writer.add_attachment(name, content)
    if touch:
        touch(writer)
    writer.write(buffer := io.BytesIO())
    return buffer.getvalue()


def replacing(old, new):
    def edit(content):
        assert old in content
        return content.replace(old, new)

    return edit


def scaled(analysis, key, factor):
    def edit(content):
        results = json.loads(content)
        results["analyses"][analysis][key] *= factor
        return json.dumps(results).encode()

    return edit


def on_page_one(edit):
    def touch(writer):
        stream = DecodedStreamObject()
        stream.set_data(edit(writer.pages[0].get_contents().get_data()))
        writer.pages[0].replace_contents(stream)

    return touch


def bold_font(writer):
    fonts = (font.get_object() for font in writer.pages[0]["/Resources"]["/Font"].values())
    return next(font for font in fonts if "bold" in font["/BaseFont"].lower())


def code_of(letter, writer):
    return re.search(rb"<(\w{4})> <%04x>" % ord(letter), bold_font(writer)["/ToUnicode"].get_data())[1]


def with_first_digit(code, writer):
    """Of the bold 405,000.00."""
    number = rb"%s(?=[>\d<-]{0,6}%s[>\d<-]{0,6}%s)" % tuple(code_of(digit, writer) for digit in "405")
    on_page_one(lambda page: re.sub(number, code, page))(writer)


def another_number(writer):
    with_first_digit(code_of("5", writer), writer)


def disguised_number(writer):
    """The page shows another glyph, and a copy of its text still says 4."""
    table = bold_font(writer)["/ToUnicode"]
    table.set_data(table.get_data().replace(b"endbfchar", b"<0002> <0034>\nendbfchar"))
    with_first_digit(b"0002", writer)


def test_saving_it_anew_and_the_last_digits_make_no_difference(original):
    verdict = examine(rebuilt(original, {"results.json": scaled("weibayes", "scale", 1 + 1e-7)}))
    assert (verdict.differences, verdict.remarks) == ((), ())


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"edits": {"results.json": scaled("weibayes", "scale", 1.001)}}, "analyses.weibayes.scale is"),
        ({"edits": {"results.json": scaled("cost_share", "supplier_cost", 1 + 1 / 40_500_000)}}, "405000.01"),
        ({"edits": {"lives.csv": replacing(b"120.0,120.0", b"125.0,125.0")}}, "analyses.weibayes.scale is"),
        ({"edits": {"job.yaml": replacing(b"0.45", b"0.46")}}, "technical_factor is 0.45"),
        ({"edits": {"more.txt": lambda _: b"x"}}, 'does not list: "more.txt"'),
        ({"touch": another_number}, 'prints "505,000.00" where the evidence gives "405,000.00"'),
        ({"touch": disguised_number}, 'draws "4" otherwise'),
        ({"touch": on_page_one(lambda page: page + b" 1 g 90 90 300 300 re f")}, "Page 1: the words agree"),
        ({"touch": lambda writer: writer.add_annotation(0, FreeText(text="1", rect=(9, 9, 90, 90)))}, "a comment"),
        ({"order": [1, 0, 2]}, "Page 1 is the report's page 2"),
        ({"order": [0]}, "has 1 pages"),
    ],
)
def test_each_alteration_is_named(change, named, original):
    assert named in " ".join(examine(rebuilt(original, **change)).differences)


def test_claiming_other_libraries_switches_no_check_off(original):
    edit = {"evidence.json": replacing(b'"matplotlib": "', b'"matplotlib": "0')}
    assert examine(rebuilt(original, edit)).differences == ()
    verdict = examine(rebuilt(original, edit, touch=on_page_one(lambda page: page + b" 1 g 90 90 300 300 re f")))
    assert verdict.differences and "matplotlib" in verdict.remarks[0]


def test_another_version_is_named_as_such(original):
    edit = replacing(f'"{reportgen.__version__}"'.encode(), b'"9.1.0"')
    assert 'made with reportgen "9.1.0"' in examine(rebuilt(original, {"evidence.json": edit})).remarks[0]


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
        ("evidence.json", b'"format": 1', b'"format": 2', "This version reads format 1"),
        ("evidence.json", b'"notes": []', b'"notes": [{"code": "supplier_bears"}]', "damaged"),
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


@pytest.mark.parametrize("pdf", sorted(STORED.glob("evidence-*.pdf")), ids=lambda path: path.stem)
def test_released_evidence_still_gives_its_results(pdf):
    verdict = examine(pdf.read_bytes())
    assert verdict.numbers > 10
    assert [line for line in verdict.differences if "results.json" in line and "message" not in line] == []
