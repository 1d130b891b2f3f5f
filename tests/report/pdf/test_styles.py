from reportgen.report.pdf import document
from tests.helpers import SMALL


def test_the_bytes_are_those_of_weasyprints_own_cascade(run_job):
    keys = {"formats": "pdf", "summary": "Two points:\n- one\n- another"}
    shortened, fonts = run_job(SMALL, **keys).files["pdf"].read_bytes(), document._KEPT.fonts
    assert fonts.has_short_cascade
    fonts.has_short_cascade = False
    try:
        assert run_job(SMALL, **keys).files["pdf"].read_bytes() == shortened
    finally:
        fonts.has_short_cascade = True
