"""What a life–stress model lets one say, and what it does not."""

from collections.abc import Iterator

from reportgen.analyses.life_stress.options import LifeStressOptions
from reportgen.analyses.life_stress.result import LifeStressResult
from reportgen.analyses.shared.estimate import leading_b_life
from reportgen.analyses.shared.line_fits import FEW_FAILURES
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.notes import Note

_FAR = 0.5
"""Of the tested range. Further out, a bend that the test cannot see moves life more than the bounds allow."""
_CLEAR_LEAD = 3.0
"""In the log-likelihood: the data are then twenty times as likely under the other distribution."""


def findings_of(result: LifeStressResult, options: LifeStressOptions) -> Iterator[Note]:
    is_assumed = any(one.use is None for one in options.stresses)
    if result.b_life:
        yield Note.finding("life_in_use", index=leading_b_life(result.b_life), assumed=is_assumed)
    yield from (Note.finding("failed_in_use", index=index) for index in range(len(result.at[:2])))
    yield from _doubts(result)
    for index, one in enumerate(result.stresses):
        # Life falls as the Arrhenius term does, and as the other two rise.
        lower, upper = (one.lower, one.upper) if one.law == "arrhenius" else (-one.upper, -one.lower)
        if lower <= 0:
            yield Note.warning("stress_lengthens_life" if upper < 0 else "stress_effect_not_shown", index=index)
        else:
            yield Note.finding("woehler_line" if result.woehler and not index else "stress_effect", index=index)
    if not result.woehler:
        yield Note.finding("acceleration")
    if any(one.use is None for one in options.categories):
        yield Note.warning("weakest_category", "note")
    tests = (result.shape_test, result.law_test)
    if all(one and one.p_value > SIGNIFICANT for one in tests) and result.endurance_limit is None:
        yield Note.finding("model_holds", "note")


def _doubts(result: LifeStressResult) -> Iterator[Note]:
    furthest = max(range(len(result.stresses)), key=lambda index: result.stresses[index].beyond)
    beyond = result.stresses[furthest].beyond
    # A limit bends the line and widens the lowest level's scatter, so it is the one finding for all three.
    if has_limit := result.endurance_limit is not None:
        yield Note.warning("endurance_limit", "critical")
    if result.law_test and result.law_test.p_value <= SIGNIFICANT and not has_limit:
        yield Note.warning("law_does_not_fit", "critical" if beyond else "caution")
    if result.shape_test and result.shape_test.p_value <= SIGNIFICANT and not has_limit:
        yield Note.warning("scatter_differs")
    if beyond:
        yield Note.warning("stress_extrapolated", "caution" if beyond > _FAR else "note", index=furthest)
    if result.law_test is None:
        yield Note.warning("law_untested", "caution" if beyond else "note")
    if (result.other_distribution_leads or 0) > _CLEAR_LEAD:
        yield Note.warning("other_distribution_fits")
    if result.failures < FEW_FAILURES:
        yield Note.warning("few_for_stress", "note")
