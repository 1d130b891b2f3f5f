import re

import pytest

from reportgen import resources
from reportgen.report.numbers import Numbers
from reportgen.report.templates import TemplateFolders
from reportgen.report.wording import Wording, built_in_texts


@pytest.mark.parametrize(
    ("arguments", "english", "german"),
    [
        ((27718.7, "time"), "27,700 days", "27.700 Tage"),
        ((27718.7, "time_dative", 27690, 27750), "27,720 days", "27.720 Tagen"),
        ((2.0,), "2.00", "2,00"),
        ((9.996,), "10.0", "10,0"),
        ((9.4757e13,), "9.48·10¹³", "9,48·10¹³"),
        ((0.0491, "percent"), "4.9 %", "4,9 %"),
        ((0.000012, "percent"), "12 ppm", "12 ppm"),
        ((0.99996, "percent"), "> 99.9 %", "> 99,9 %"),
        ((0.89996, "at_least"), "89.9 %", "89,9 %"),
        ((None,), "–", "–"),
    ],
)
def test_numbers_have_the_digits_and_format_a_reader_expects(arguments, english, german):
    shown = [Wording(language, "days", TemplateFolders()).show(*arguments) for language in ("en", "de")]
    assert [text.replace("\xa0", " ") for text in shown] == [english, german]


def test_a_p_value_never_rounds_into_significance():
    assert Numbers("en").p_value(0.0504).endswith("0.051")


def test_every_text_is_in_both_languages_and_compiles():
    sandbox = TemplateFolders().sandbox(html=False)
    for key, versions in built_in_texts().items():
        assert set(versions) == {"en", "de"}, key
        for text in versions.values():
            assert (" || " in text) == key.startswith("note."), key
            for part in text.split(" || "):
                sandbox.parse(part)


def test_every_note_and_reason_in_the_source_has_a_text():
    source = "".join(path.read_text(encoding="utf-8") for path in resources.PACKAGE.rglob("*.py"))
    notes = set(re.findall(r'Note\.(?:finding|warning)\(\s*"(\w+)"', source))
    reasons = set(re.findall(r'NotEstimableError\(\s*"(\w+)"', source))
    reasons -= {"no_curve", "no_maximum", "too_few_times", "too_few_repairs"}  # Of one model, not the section.
    reasons -= {"needs_claims"}  # A job that would meet it is refused beforehand.
    assert len(notes) > 20 and len(reasons) > 5
    assert {f"note.{code}" for code in notes | reasons | {f"{code}_advice" for code in reasons}} <= set(
        built_in_texts()
    )
