"""Noticing that claims stop where units run on, as they do at a warranty limit that the job does not state."""

import numpy as np

from reportgen.core.arrays import Floats

MISSED = 15
"""This many claims, expected where there are none, are no accident."""
LAST_CLAIMS = 10
"""Enough for a rate, and few enough to lie close to the end."""


def ends_abruptly(times: Floats, claims: Floats, at_risk: Floats) -> float | None:
    """The time of the last claim, if the last few come as thick as ever and many units then run on without one."""
    places = np.repeat(np.arange(times.size), claims.astype(np.intp))
    if places.size < 3 * LAST_CLAIMS:
        return None
    run, end = at_risk * np.diff(times, prepend=0), places[-1]
    last, before = (
        claims[start : end + 1].sum() / max(run[start : end + 1].sum(), 1e-9)
        for start in (places[-LAST_CLAIMS], places[places.size // 2])
    )
    abrupt = times[places[-LAST_CLAIMS]] > 0.75 * times[end] and last > 0.4 * before
    return float(times[end]) if abrupt and last * run[end + 1 :].sum() > MISSED else None
