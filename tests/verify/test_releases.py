"""An honest report verifies in every later release."""

import io
import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader

import reportgen
from reportgen.analyses.forecast import analysis as forecast
from reportgen.evidence import packing
from reportgen.report import wording
from reportgen.report.pdf import figures
from reportgen.resources import EXAMPLES
from reportgen.verify import method_changes
from reportgen.verify.examination import examine
from reportgen.verify.known_numbers import IN_RELEASED_TEXTS, Printed
from reportgen.verify.method_changes import MethodChange
from reportgen.verify.tokens import tokens_of
from tests.helpers import SMALL, pages_of
from tests.verify import forgeries as forge
from tests.verify.forgeries import rebuilt

STORED = Path(__file__).parent.parent / "stored"
DOSSIER = STORED / "evidence-1-lieferantendossier.pdf"


def reword(monkeypatch, **texts):
    built_in = wording.built_in_texts()
    new = {key.replace("_", ".", 1): {"en": text, "de": text} for key, text in texts.items()}
    assert set(new) <= set(built_in)
    monkeypatch.setattr(wording, "built_in_texts", lambda: {**built_in, **new})


@pytest.mark.parametrize("pdf", sorted(set(STORED.glob("evidence-1-*.pdf")) - {DOSSIER}), ids=lambda path: path.stem)
def test_released_evidence_verifies(pdf):
    assert examine(pdf.read_bytes()).differences == ()


def test_the_dossier_of_0_3_0_verifies(whole_track_record):
    assert examine((STORED / "evidence-2-markets.pdf").read_bytes()).differences == ()


def test_the_results_of_0_3_0_open_a_roll_forward(tmp_path):
    stored, job = STORED / "results-0.3.0.json", tmp_path / "markets.yaml"
    keys = {"extends": str(EXAMPLES / "markets.yaml"), "previous": str(stored)}
    job.write_text(json.dumps(keys | {"analyses": [{"type": "provision", "discount_rate": 0.04, "goodwill": 0.08}]}))
    movements = reportgen.run(job, tmp_path, formats="json").results["analyses"]["provision"]["roll_forward"]
    then = json.loads(stored.read_bytes())["analyses"]["provision"]
    assert (movements["since"], movements["provision"]["opening"]) == ("2026-10-31", then["provision"]["cost"])


def test_the_german_dossier_of_0_2_0_exits_with_0_and_extracts_without_a_word_changed(cli):
    Path("dossier.pdf").write_bytes(DOSSIER.read_bytes())
    verified = cli("verify", "dossier.pdf", "--extract", "mine")
    assert verified.exit_code == 0, verified.stderr
    assert int(re.search(r"(\d+) printed numbers", verified.stdout)[1]) > 800
    results = reportgen.run("mine/job.yaml", formats="json").results
    assert results["analyses"]["cost_share"]["supplier_cost"] == 128_348.63
    assert "Daten und Annahmen sind unverändert" in " ".join(one["message"] for one in results["warnings"])


def test_the_german_dossier_after_a_rewording_and_with_two_digits_swapped(monkeypatch):
    def swapped(writer):
        one, two = (forge.code_of(digit, writer) for digit in "12")
        forge.on_page_one(lambda page: re.sub(rb"%s([>\d<-]{0,6}?)%s" % (one, two), two + rb"\g<1>" + one, page))(
            writer
        )

    reword(monkeypatch, heading_findings="Das Wichtigste", heading_method="So wurde gerechnet:")
    differences = examine(rebuilt(DOSSIER.read_bytes(), touch=swapped)).differences
    assert not [line for line in differences if re.match(r"Page (?!1 )", line)]
    assert any('prints "218.348,63" where the evidence gives "128.348,63"' in line for line in differences)


@pytest.fixture
def of_another_build(run_job, monkeypatch):
    """With other words and figures drawn as SVG."""
    with monkeypatch.context() as then:
        then.setattr(packing, "build_digest", lambda: "earlier")
        then.setattr(figures, "_TESTED", ())
        reword(then, heading_findings="What we found", note_b_life="Life. || B10 is {{ show(r.b_life[0].value) }}.")
        return run_job(SMALL, formats="pdf", evidence=True, report={"company": "Example Ltd"}).files["pdf"]


def test_pages_of_another_build_pass_with_a_copy_to_read_unless_it_is_strict(of_another_build, cli):
    planted = of_another_build.with_suffix(".remade.pdf")
    planted.write_bytes(b"from the sender")
    lenient, strict = cli("verify", of_another_build), cli("verify", of_another_build, "--strict")
    assert (lenient.exit_code, strict.exit_code) == (0, 1) and "NOT FULLY VERIFIED" in strict.stderr, lenient.stderr
    assert "wording and the lines of figures were not compared" in lenient.stdout
    copy = of_another_build.with_suffix(".remade-2.pdf")
    assert str(copy) in lenient.stdout and planted.read_bytes() == b"from the sender"
    assert all("Remade from the evidence" in page and "What we found" not in page for page in pages_of(copy))


def test_letters_that_need_a_system_font_excuse_the_layout(run_job):
    pdf = run_job(SMALL, formats="pdf", evidence=True, title="水泵").files["pdf"].read_bytes()
    verdict = examine(rebuilt(pdf, touch=forge.drawing(b"300 250 m 400 300 l S")))
    assert "a font of the sender's machine" in " ".join(verdict.checked) and not verdict.is_complete


def test_the_numbers_in_todays_texts_are_on_record():
    for key, versions in wording.built_in_texts().items():
        for language, text in versions.items():
            for token in tokens_of(re.sub(r"\{\{.*?\}\}|\{%.*?%\}", " ", text)):
                printed = Printed.of(token.text, language)
                assert printed is None or abs(printed.value) in IN_RELEASED_TEXTS, key


@pytest.fixture(scope="module")
def with_a_reserve(tmp_path_factory):
    dataset = {"kind": "nevada", "path": str(EXAMPLES / "data/power-supply.csv"), "warranty": {"months": 24}}
    analyses = [{"type": "forecast", "cost_per_claim": 85}, {"type": "cost_share", "technical_factor": 0.5}]
    job = tmp_path_factory.mktemp("reserve") / "job.yaml"
    job.write_text(json.dumps({"dataset": dataset, "analyses": analyses, "evidence": True}))
    pdf = reportgen.run(job, job.parent, formats="pdf").files["pdf"].read_bytes()
    return rebuilt(pdf, {"evidence.json": forge.replacing(b'"build": "', b'"build": "0')})


def later_forecast(monkeypatch, factor, *changes):
    """A later release whose reserve is this many times today's."""
    today = forecast.run

    def run(population, options):
        result = today(population, options)
        if getattr(options, "as_released", False):
            return result
        amounts = {key: factor * value for key, value in vars(result.reserve).items() if isinstance(value, float)}
        return replace(result, reserve=replace(result.reserve, **amounts))

    monkeypatch.setattr(forecast, "run", run)
    monkeypatch.setattr(method_changes, "METHOD_CHANGES", changes)


TO_COME = {"cost_to_come", "statement"} | {
    f"supplier_cost_{key}{end}" for key in ("to_come", "total") for end in ("", "_bounds")
}
REPLACED = (
    MethodChange("9.0", "forecast", superseded={"reserve", "history"}),
    MethodChange("9.0", "cost_share", superseded=TO_COME),
)


def test_a_method_that_is_kept_as_a_setting_is_recomputed_exactly(with_a_reserve, monkeypatch):
    later_forecast(monkeypatch, 1.05)
    assert "analyses.forecast.reserve.cost is" in " ".join(examine(with_a_reserve).differences)
    monkeypatch.setattr(method_changes, "METHOD_CHANGES", [MethodChange("9.0", "forecast", {"as_released": True})])
    verdict = examine(with_a_reserve)
    assert (verdict.differences, verdict.is_complete) == ((), True)


def test_a_replaced_method_prints_both_values_and_accepts_only_within_todays_bounds(with_a_reserve, monkeypatch):
    with monkeypatch.context() as later:
        later_forecast(later, 1.05, *REPLACED)
        verdict = examine(with_a_reserve)
    assert (verdict.differences, verdict.is_complete) == ((), False)
    line = next(line for line in verdict.checked if "reserve.cost is" in line)
    then, today = (float(number.replace(",", "")) for number in re.findall(r"(?:is|gives) ([\d,.]+)", line))
    assert today == pytest.approx(1.05 * then, rel=1e-5) and PdfReader(io.BytesIO(verdict.remade)).pages
    later_forecast(monkeypatch, 9, *REPLACED)
    assert "outside today's bounds" in examine(with_a_reserve).differences[0]


@pytest.mark.parametrize(
    ("analysis", "table", "key"), [("forecast", "history", "claims"), ("cost_share", "statement", "amount")]
)
def test_counts_and_booked_amounts_stay_exact_under_a_replaced_method(
    analysis, table, key, with_a_reserve, monkeypatch
):
    def one_more(content):
        results = json.loads(content)
        results["analyses"][analysis][table][1][key] += 1
        return json.dumps(results).encode()

    later_forecast(monkeypatch, 1.05, *REPLACED)
    [difference] = examine(rebuilt(with_a_reserve, {"results.json": one_more})).differences
    assert difference.startswith(f"analyses.{analysis}.{table}[1].{key} is")


@pytest.mark.parametrize(
    ("key", "factor", "agrees"), [("cost_upper", 1.0005, True), ("cost_upper", 1.005, False), ("cost", 1.0005, False)]
)
def test_only_a_simulated_bound_may_move_to_a_neighbouring_future(key, factor, agrees, with_a_reserve):
    def moved(content):
        results = json.loads(content)
        results["analyses"]["forecast"]["periods"][0][key] *= factor
        return json.dumps(results).encode()

    assert (examine(rebuilt(with_a_reserve, {"results.json": moved})).differences == ()) == agrees
