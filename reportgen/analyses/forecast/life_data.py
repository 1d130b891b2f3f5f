"""The failures to be expected among the survivors of plain life data."""

import numpy as np

from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.forecast.result import ForecastResult, periods_of
from reportgen.analyses.shared.line_findings import misfit
from reportgen.analyses.shared.line_fits import FEW_FAILURES, Fits, require_a_slope
from reportgen.analyses.shared.line_options import LineOptions
from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.forecast.expected_claims import DRAWS
from reportgen.core.forecast.prediction import ClaimCost, Prediction
from reportgen.core.life.bounds import Lines
from reportgen.core.life.life_data import LifeData
from reportgen.core.life.likelihood import condense
from reportgen.core.life.likelihood_bounds import conditional_bounds
from reportgen.core.life.regression import correlation
from reportgen.notes import Note

_MOST_STEPS, _FLATTEST = 36, 0.05


def steps_of(horizon: float, *, planned: bool) -> Floats:
    """The ends of the periods: whole units of time if there are few, or if new units join in each."""
    if horizon == round(horizon) and (horizon <= _MOST_STEPS or planned):
        return np.arange(1.0, horizon + 1)
    return np.linspace(0, horizon, 11)[1:]


def expected_failures(fits: Fits, ends: Floats, planned: int, rng: np.random.Generator) -> Floats:
    """For each period. Row 0 is the estimate, and draws of the line follow. Planned units start with each period."""
    data, line = fits.data, fits.mle
    best = Lines.of(line.shape, np.log(line.scale))

    def failing(lines: Lines, ages: Floats, counts: Floats) -> Floats:
        now = np.exp(lines.height(ages).clip(max=300))
        total = [-np.expm1(now - np.exp(lines.height(ages + end).clip(max=300))) @ counts for end in ends]
        new = planned * -np.expm1(-np.exp(lines.height(ends).clip(max=300)))
        return np.asarray(np.diff(np.transpose(total), prepend=0) + new).clip(0)

    width = max(float(np.ptp(data.suspensions)) if data.suspensions.size else 0, 1e-300) / 60
    ages, counts = condense(data.suspensions, data.suspension_counts, width, 150)
    drawn = failing(_draws(fits, rng), ages.clip(0), counts)
    return np.vstack([failing(best, data.suspensions, data.suspension_counts), drawn])


def _draws(fits: Fits, rng: np.random.Generator) -> Lines:
    if fits.data.has_late_entry:
        return _draws_with_late_entry(fits, rng)
    if not fits.data.has_intervals:
        lines = conditional_bounds(fits.data, fits.mle, 0.9).lines
        chosen = rng.choice(len(lines.shape), DRAWS, replace=False)
        return Lines.of(lines.shape[chosen], lines.log_spread[chosen])
    # For intervals: normal in the log shape and the height at the last failure.
    lines, time = fits.fisher.lines, fits.data.last_failure
    values = np.hstack([np.log(lines.shape), lines.height(time)])
    log_shape, height = (values[0] + rng.standard_normal((DRAWS, 2)) @ (values[1:3] - values[0]) / fits.fisher.step).T
    return Lines.of(np.exp(log_shape), np.log(time) - height / np.exp(log_shape))


def _draws_with_late_entry(fits: Fits, rng: np.random.Generator) -> Lines:
    """Normal in the shape and in the log of the hazard rate, which the data tell far better than the share failed."""
    lines, time = fits.fisher.lines, float(np.median(np.append(fits.data.failures, fits.data.interval_to)))
    values = np.hstack([lines.shape, lines.height(time) + np.log(lines.shape)])
    shape, log_rate = (values[0] + rng.standard_normal((DRAWS, 2)) @ (values[1:3] - values[0]) / fits.fisher.step).T
    shape = np.maximum(shape, _FLATTEST)
    return Lines.of(shape, np.log(time) - (log_rate - np.log(shape)) / shape)


def forecast_of_survivors(data: LifeData, options: ForecastOptions, costs: ClaimCost | None) -> ForecastResult:
    planned = options.planned_per_month
    require_a_slope(data)
    fits, ends = (
        Fits(data, LineOptions(type="weibull", seed=options.seed)),
        steps_of(options.horizon, planned=bool(planned)),
    )
    if not (data.suspensions.size or planned):
        raise NotEstimableError("no_survivors", "Every unit has failed.")
    expected = expected_failures(fits, ends, planned, np.random.default_rng(options.seed))
    prediction = Prediction.of(expected, data.suspension_counts.sum() + planned * ends.size, costs, options.seed)
    notes = [
        Note.finding(
            "survivors_forecast", units=int(data.suspension_counts.sum()), shape=fits.mle.shape, scale=fits.mle.scale
        )
    ]
    notes += misfit(correlation(np.log(fits.points[0]), fits.points[1]), fits)
    if (
        data.suspensions.size
        and np.average(data.suspensions, weights=data.suspension_counts) + options.horizon > data.horizon
    ):
        notes.append(Note.warning("forecast_beyond_data", last=data.horizon))
    if data.n_failures < FEW_FAILURES:
        notes.append(Note.warning("forecast_on_few", "note", count=data.n_failures))
    return ForecastResult(
        model="weibull",
        shape=fits.mle.shape,
        total=prediction.amount(slice(None), options.confidence),
        cost_per_claim=options.cost_per_claim,
        periods=periods_of(prediction, None, ends, options),
        notes=(*notes, Note.warning("no_calendar", "note")),
    )
