"""What a job requires: what it states, and what its alerts and success runs ask twice."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, cast

import numpy as np

from reportgen.analyses.alerts import Alert
from reportgen.analyses.requirements.options import Requirement
from reportgen.analyses.shared.base import AnalysisOptions

if TYPE_CHECKING:
    from reportgen.analyses.success_run import SuccessRunOptions


def asks_the_same(requirement: Requirement, other: Alert | AnalysisOptions) -> bool:
    if isinstance(other, Alert):
        asked = (other.below or 0, other.percent / 100) if other.when == "b_life" else (0, 0)
    elif other.type == "success_run":
        run = cast("SuccessRunOptions", other)
        asked = (run.target_life, 1 - run.reliability)
    else:
        return False
    return requirement.kind != "claim_rate" and bool(
        np.allclose((requirement.time, requirement.allowed), asked, atol=0)
    )


def requirements_of(
    stated: Sequence[Requirement], alerts: Sequence[Alert], analyses: Sequence[AnalysisOptions]
) -> list[Requirement]:
    """An alert and a success run on one B-life could give two verdicts, so that is a requirement too."""
    found = list(stated)
    for alert in (one for one in alerts if one.when == "b_life" and one.below):
        own = Requirement(b_life=alert.percent, at_least=alert.below)
        if any(asks_the_same(own, one) for one in analyses) and not any(asks_the_same(one, alert) for one in found):
            found.append(own)
    return found
