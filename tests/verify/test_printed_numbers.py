"""Numbers in a text whose wording may have changed."""

import pytest

from reportgen.verify.known_numbers import Printed, known_from
from reportgen.verify.printed_numbers import check_numbers
from reportgen.verify.tokens import tokens_of

OURS = (
    "The supplier so far bears 128,348.63 EUR of all costs to date. The customer so far bears 27,751.06 EUR of all "
    "costs to date. The characteristic life T of the part is 251,000 km with bounds 209,000 to 309,000 km."
)
KNOWN = known_from(
    "en", [{"costs": [128_348.63, 27_751.06], "life": [250_632.123, 209_411.0, 308_712.0], "share": 0.8222}]
)


def checked(theirs):
    return check_numbers(tokens_of(theirs), tokens_of(OURS), KNOWN)


@pytest.mark.parametrize(
    ("old", "new", "misprints"),
    [
        ("128,348.63", "128,348.64", [("128,348.64", "128,348.63")]),
        ("128,348.63", "27,751.06", [("27,751.06", "128,348.63")]),
        ("128,348.63", "l28,348.63", [("l28", None), ("348.63", None)]),
        ("128,348.63", "−128,348.63", [("−128,348.63", "128,348.63")]),
        ("209,000 to 309,000", "309,000 to 209,000", [("309,000", "209,000"), ("209,000", "309,000")]),
        ("251,000", "250,700", [("250,700", "251,000")]),
        ("251,000", "300,000", [("300,000", "251,000")]),
        ("bears 128,348.63", "bears", [("", "128,348.63")]),
        ("bears 128,348.63", "owes us 218,348.63", [("218,348.63", None)]),
        ("128,348.63", "128,000", [("128,000", "128,348.63")]),
        ("bears 128,348.63", "carries 309,000", [("309,000", "128,348.63")]),
        ("251,000", "250,600", []),
        ("251,000 km with bounds 209,000 to 309,000", "250,600 km with bounds 209,400 to 308,700", []),
        ("251,000", "250,000", [("250,000", "251,000")]),
        ("The supplier so far bears", "That is 82.2 % or", []),
    ],
)
def test_a_changed_number_is_told_from_changed_words(old, new, misprints):
    assert [(one.theirs, one.ours) for one in checked(OURS.replace(old, new)).misprints] == misprints


def test_a_number_in_other_words_is_counted_apart():
    found = checked(f"In short: 82.2 %. {OURS}")
    assert (found.in_place, [one.text for one in found.elsewhere]) == (5, ["82.2"])


@pytest.mark.parametrize(
    ("text", "language", "value", "step"),
    [
        ("1.234,50", "de", 1234.5, 0.01),
        ("57,700,000", "en", 5.77e7, 1e5),
        ("100,000", "en", 1e5, 1e4),
        ("1,27·10¹⁰", "de", 1.27e10, 1e8),
    ],
)
def test_a_printed_number_has_a_precision(text, language, value, step):
    assert (Printed.of(text, language).value, Printed.of(text, language).step) == (value, step)
