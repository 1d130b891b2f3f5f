"""The verdict on a B-life or a reliability, and the further units that would settle it."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from reportgen.analyses.requirements.judged import Judged, decided, settled_by_data
from reportgen.analyses.requirements.shares import (
    Share,
    by_assumed_shape,
    by_counting,
    by_own_shape,
    is_on_a_line,
)
from reportgen.analyses.shared.assumed_shape import doubts_about
from reportgen.core.errors import if_possible
from reportgen.core.groups.samples import Sample
from reportgen.core.life.known_shape import sound_at_start
from reportgen.core.life.life_data import LifeData
from reportgen.fleet.population import Lives
from reportgen.notes import Note

_FURTHEST = 2.0
"""Times the reach of the data. Beyond it a line's own shape proves nothing: a second mechanism may set in."""
_SEEN_WITH = 0.55
"""The confidence with which the plain count must agree with the line's "not met": more likely than not."""
_NEAR_SHAPES = (0.75, 1.0, 1.25)
"""Times the assumed shape. Experience with similar parts seldom knows it more closely."""
_MORE_UNITS = np.unique(np.ceil(np.geomspace(1, 5000, 120))).astype(int).tolist()


def judged_on_lives(
    own: Judged, lives: Lives, shape: float | None, *, can_test: bool, notes: tuple[Note, ...]
) -> Judged:
    data, time, confidence = lives.data, own.requirement.time, own.confidence
    # Units that were dead on arrival use up a part of what is allowed.
    sound = sound_at_start(lives.n_units, lives.failures_at_zero, confidence)
    allowed = max(1 - (1 - own.requirement.allowed) / sound, 1e-12)
    estimate: Callable[[LifeData], Share] = partial(by_counting, time=time, confidence=confidence)
    if shape:
        estimate = partial(by_assumed_shape, time=time, allowed=allowed, confidence=confidence, shape=shape)
    elif Sample(data).fit and is_on_a_line(data):
        estimate = partial(by_own_shape, time=time, allowed=allowed, confidence=confidence)
    share = estimate(data)
    if lives.failures_at_zero:
        dead = np.array([lives.failures_at_zero / lives.n_units] * 2 + [1 - sound])
        failed, lower, upper = (1 - (1 - dead) * (1 - np.array(share.failed))).tolist()
        share = replace(share, failed=(failed, lower, upper))
    cautions = [
        one for one in (*notes, *lives.notes, *(doubts_about(shape, data) if shape else ())) if one.status != "note"
    ]
    if shape:
        near = [shape * factor for factor in _NEAR_SHAPES]
        if len({by_assumed_shape(data, time, allowed, confidence, one).failed[2] <= allowed for one in near}) > 1:
            cautions.append(Note.warning("requirement_depends_on_shape", lowest=near[0], highest=near[-1]))
    found = replace(decided(own, share), extrapolated=time > data.horizon, notes=tuple(cautions))
    if share.method == "own_shape" and time > _FURTHEST * data.horizon:
        nearer = by_own_shape(data, _FURTHEST * data.horizon, allowed, confidence)
        return found if nearer.failed[1] > allowed else replace(found, verdict="not_shown", settled_by="longer_running")
    if (found.verdict, share.method) == ("not_met", "own_shape") and time <= data.horizon:
        # A line through lives that are nearer lognormal overstates the early failures. They must be there to count.
        is_seen = by_counting(data, time, _SEEN_WITH).failed[1] > allowed
        found = found if is_seen else replace(found, verdict="not_shown")
    if found.verdict != "not_shown" or share.failed[0] > own.requirement.allowed:
        return settled_by_data(found)
    if not can_test:
        return replace(found, settled_by="longer_running") if time > data.horizon else settled_by_data(found)

    def is_enough(count: int) -> bool:
        more = LifeData.joined([data, LifeData.of((), [time], suspension_counts=[count])])
        return bool((found := if_possible(lambda: estimate(more))) and found.failed[2] <= allowed)

    place = bisect_left(_MORE_UNITS, True, key=is_enough)
    if place == len(_MORE_UNITS):
        return settled_by_data(found)
    candidates = range(_MORE_UNITS[place - 1] + 1 if place else 1, _MORE_UNITS[place] + 1)
    return replace(found, settled_by="more_units", more_units=candidates[bisect_left(candidates, True, key=is_enough)])
