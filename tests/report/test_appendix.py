import pytest

from reportgen.report.appendix import reason_in_words, settings_in_words
from reportgen.report.templates import TemplateFolders
from reportgen.report.wording import Wording


def test_a_setting_has_the_unit_of_its_section():
    wording = Wording("en", "h", TemplateFolders(), "EUR")
    stated = settings_in_words({"horizon": 2000, "cost_per_claim": 85.5, "warranty": {"months": 24}}, wording)
    assert stated == "Forecast period: 2,000\xa0h; Cost per first claim: 85.5\xa0EUR; Warranty (Months: 24)"


@pytest.mark.parametrize(
    ("spelling", "language", "printed"),
    [("cycles", "de", "Zyklen"), ("Lastwechsel", "en", "load cycles"), ("hours", "de", "h"), ("Hübe", "en", "Hübe")],
)
def test_a_known_unit_follows_the_language_and_another_stays(spelling, language, printed):
    assert settings_in_words({"unit": spelling}, Wording(language, None, TemplateFolders())).endswith(f": {printed}")


@pytest.mark.parametrize(
    ("problem", "reason"),
    [
        (
            'all_parts.csv, row 26: "not_yet" is not a number. List the row under dataset.skip_rows.',
            'all_parts.csv, row 26: "not_yet" is not a number.',
        ),
        ('job.yaml:4  data.csv has no column "km" (dataset.columns.time).', 'data.csv has no column "km".'),
        ("job.yaml:4  dataset.where: no row is left.", ""),
    ],
)
def test_the_reason_for_a_missing_report_names_no_key(problem, reason):
    assert reason_in_words(problem) == reason
