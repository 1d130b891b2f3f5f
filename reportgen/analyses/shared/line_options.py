"""The options of `weibull`, which `sudden_death` shares."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from reportgen.analyses.shared.base import PredictionOptions
from reportgen.analyses.shared.estimate import Method
from reportgen.core.life.ranks import Positions
from reportgen.core.life.regression import Regress
from reportgen.messages import tr
from reportgen.options import AnyCase, Shape


class LineOptions(PredictionOptions):
    method: Annotated[Method, AnyCase] = "mle"
    """Maximum likelihood or rank regression. The report shows the other beside it."""
    regress: Annotated[Regress, AnyCase] = "y_on_x"
    """The direction of rank regression."""
    positions: Annotated[Positions, AnyCase] = "auto"
    """Plotting positions. auto: Benard's below 50 units, mean ranks from 50."""
    threshold: bool = False
    """Also estimate a failure-free time t0."""
    negative_threshold: bool = False
    """Let t0 be negative, for parts that were damaged beforehand."""
    shape: Shape | None = None
    """Fix the shape b at this value."""
    bounds: Annotated[Literal["likelihood_ratio", "fisher", "pivotal"], AnyCase] | None = None
    """For mle: likelihood_ratio (default) or fisher. Rank regression always has pivotal bounds."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.threshold and self.shape:
            raise ValueError(tr("cannot both fix the shape and estimate a threshold. Remove one of them."))
        if self.negative_threshold and not self.threshold:
            raise ValueError(tr("has negative_threshold, which needs threshold: true. Add it."))
        if self.bounds == "pivotal" and self.method == "mle":
            raise ValueError(tr("has pivotal bounds, which need method: rank_regression. Add it, or remove bounds."))
        return self
