"""What the repairs so far let one say, and what they do not."""

import math
from collections.abc import Iterator

from reportgen.analyses.repairs.options import RepairsOptions
from reportgen.analyses.repairs.result import RepairsResult
from reportgen.core.repairs.mean_cumulative import FEWEST_SYSTEMS
from reportgen.notes import Note

PLAINLY = 0.01
"""The test of the power law runs unasked, so it is stricter than usual."""


def findings_of(result: RepairsResult, options: RepairsOptions) -> Iterator[Note]:
    trend, watched = result.trend, [one.watched >= min(FEWEST_SYSTEMS, result.units) for one in result.at]
    known = [index for index, one in enumerate(result.at) if math.isfinite(one.mean)]
    leading = known[:-3:-1] if options.at else [index for index in known if watched[index]][-1:] or known[-1:]
    yield from (Note.finding("repairs_by_age", index=index) for index in leading)
    if trend is None:
        yield Note.warning("no_trend", "note")
    else:
        yield Note.finding(f"repairs_{trend.verdict}", "caution" if trend.verdict == "rising" else "result")
    if result.expected:
        yield Note.finding("repairs_expected")
    if trend and (trend.misfit_p_value or 1) <= PLAINLY and not (result.expected and result.expected.first_claims):
        yield Note.warning("power_law_does_not_fit")
    if replacement := result.replacement:
        yield Note.finding(
            f"replaced_{replacement.verdict}", "caution" if replacement.verdict == "sooner" else "result"
        )
    thin = [result.at[index].time for index in leading if not (watched[index] or result.at[index].extrapolated)]
    if result.units < FEWEST_SYSTEMS:
        yield Note.warning("few_systems", "note" if result.units == 1 else "caution", age=None)
    elif thin:
        yield Note.warning("few_systems", age=min(thin))
