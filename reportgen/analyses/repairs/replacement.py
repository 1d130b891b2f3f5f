"""Whether a part that was put in at a repair fails sooner than the first one did."""

import math
from typing import Literal

from scipy.special import betaincinv

from reportgen.analyses.repairs.result import Replacement
from reportgen.core.error_rates import SIGNIFICANT
from reportgen.fleet.repair_records import Replaced


def replacement_of(bases: tuple[Replaced, ...], confidence: float) -> Replacement | None:
    """Units that fail are in harder use than most. So by age and by distance must agree, and the milder one counts."""
    usable = [one for one in bases if one.expected > 0]
    if not any(one.observed for one in usable):
        return None
    one = min(usable, key=lambda own: abs(math.log((own.observed + 0.5) / (own.expected + 0.5))))

    def bounds(level: float) -> list[float]:
        """Mid-p bounds on the ratio of two counts, nearly."""
        shares = betaincinv(one.observed + 0.5, one.firsts + 0.5, [(1 - level) / 2, (1 + level) / 2])
        return list((shares / (1 - shares) * one.firsts / one.expected).tolist())

    lower, upper = bounds(1 - SIGNIFICANT)
    sides = {own.observed > own.expected for own in usable}
    verdict: Literal["sooner", "later", "not_shown"] = "not_shown"
    if len(sides) == 1 and not lower <= 1 <= upper:
        verdict = "sooner" if lower > 1 else "later"
    lower, upper = bounds(confidence)
    return Replacement(
        verdict, one.basis, one.observed, one.expected, one.observed / one.expected, lower, upper, len(usable) > 1
    )
