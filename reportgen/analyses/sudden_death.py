"""`sudden_death`: groups of units, each run until its first failure."""

from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from reportgen.analyses.shared.estimate import Method
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.analyses.weibull import WeibullResult, analyse
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.likelihood import dot
from reportgen.core.life.ranks import johnson_ranks, plotting_positions
from reportgen.core.life.regression import fit_regression
from reportgen.core.life.sudden_death import expand_groups, lists_every_unit, lists_some_units
from reportgen.core.life.weibull import to_height
from reportgen.fleet.population import Lives
from reportgen.notes import Note
from reportgen.options import AnyCase, Whole


class SuddenDeathOptions(LineOptions):
    """A Weibull line from groups that each ran until their first failure."""

    type: Literal["sudden_death"] = "sudden_death"
    group_size: Annotated[Whole, Field(ge=2, le=10_000)]
    """The number of units in each group."""
    method: Annotated[Method, AnyCase] = "rank_regression"
    """Rank regression or maximum likelihood. The report shows the other beside it."""


@dataclass(frozen=True)
class Line:
    shape: float
    scale: float


@dataclass(frozen=True)
class TestTime:
    """Running time summed over all units."""

    used: float
    to_failure: float
    """Expected, had every unit run until it failed."""
    saved: float
    saved_share: float


@dataclass(frozen=True, kw_only=True)
class SuddenDeathResult(WeibullResult):
    group_size: int
    groups: int
    rows_are: Literal["groups", "units"]
    unadjusted: Line
    """The line from ranks 1, 2, 3, …, as if the stopped units had outlived all failures."""
    test_time: TestTime


def run(lives: Lives, options: SuddenDeathOptions) -> SuddenDeathResult:
    size = options.group_size
    expanded = lists_every_unit(lives.data, size)
    if not expanded and lists_some_units(lives.data):
        raise NotEstimableError("groups_do_not_add_up", "The rows are neither groups nor all of their units.")
    data = lives.data if expanded else expand_groups(lives.data, size)
    result = analyse(data, options)

    ranks = johnson_ranks(data, options.positions)
    plain = plotting_positions(np.arange(1.0, ranks.time.size + 1), data.n_units, ranks.positions)
    unadjusted = fit_regression(ranks.time, to_height(plain), options.regress, options.shape)
    used = dot(data.failures, data.failure_counts) + dot(data.suspensions, data.suspension_counts)
    full = data.n_units * result.mean_life
    notes = [*result.notes, Note.finding("test_time_saved" if full > used else "no_test_time_saved")]
    if lives.data.suspensions.size and not expanded:
        notes.append(Note.warning("intact_groups", count=int(lives.data.suspension_counts.sum())))
    return SuddenDeathResult(
        **vars(result) | {"notes": tuple(notes)},
        group_size=size,
        groups=data.n_units // size,
        rows_are="units" if expanded else "groups",
        unadjusted=Line(unadjusted.shape, unadjusted.scale),
        test_time=TestTime(used, full, full - used, 1 - used / full),
    )
