"""Checks on a shape that the job assumes."""

from reportgen.analyses.shared.line_fits import require_a_slope
from reportgen.core.errors import NotEstimableError
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood_bounds import allowed_drop
from reportgen.core.life.mle import fit_mle
from reportgen.notes import Note

_FEWEST_TO_JUDGE = 5


def nearby_shapes(shape: float) -> list[float]:
    """b − 0.5, b and b + 0.5. Below 0.6 the first is b/2, so that it stays a usable shape."""
    return [shape - 0.5 if shape >= 0.6 else shape / 2, shape, shape + 0.5]


def doubts_about(shape: float, data: LifeData) -> list[Note]:
    """A warning if the failures themselves reject the shape, by a likelihood-ratio test at 1 %."""
    if data.n_failures < _FEWEST_TO_JUDGE:
        return []
    try:
        require_a_slope(data)
        free = fit_mle(data)
        rejected = free.loglik - fit_mle(data, shape).loglik > allowed_drop(0.99)
    except NotEstimableError:
        return []
    return [Note.warning("shape_contradicted", "critical", assumed=shape, fitted=free.shape)] if rejected else []
