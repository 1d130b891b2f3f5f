"""From a fitted model to the claims still to come."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from reportgen.core.bad_month import extra_hazard
from reportgen.core.book import Part
from reportgen.core.claim_model import Fit, draws_around
from reportgen.core.life_data import Floats, increments

DRAWS = 1000


@dataclass(frozen=True, eq=False)
class Outlook:
    """Expected claims. Where an array has draws, row 0 is the estimate."""

    parameters: Floats
    spread: float
    by_period: Floats
    """Draws. The last column is all that comes after the last period."""
    survivors: float
    parts: Mapping[Part, float]
    to_come: Floats
    """For each production month and age bin."""
    drawn: Floats
    """Draws of each production month's claims to come."""
    if_ordinary: Floats
    """For each production month: all its claims to come, if it were like any other of its state."""


def outlook_of(fit: Fit, rng: np.random.Generator, exposure_error: float = 0.0) -> Outlook:
    """`exposure_error` is the relative error that estimated delays and mileage add to all claims to come."""
    likelihood, book = fit.likelihood, fit.likelihood.book
    parameters, spreads = draws_around(fit, rng, DRAWS)
    (steps, factors), size = likelihood.split(parameters), np.maximum(spreads, 1e-4) ** -2
    observed, expected = book.claims.sum(axis=1), factors * (steps @ book.at_risk.T)
    ahead, cumulative = sum(book.parts.values(), np.zeros(book.past.shape)), np.cumsum(steps, axis=1)
    survivors = np.maximum(book.units - observed, 0)
    by_period = np.zeros((DRAWS + 1, book.periods.size + 1))
    per_unit, if_ordinary = np.zeros(book.past.shape), np.zeros(observed.size)

    drawn = np.zeros((DRAWS, observed.size))

    def given_survival(row: int, hazard: Floats) -> Floats:
        """The chance of a claim in each bin, scaled so that the units without one so far are the survivors."""
        failing = increments(-np.expm1(-hazard))
        return np.asarray(
            failing * (survivors[row] / np.maximum(book.units[row] - failing @ book.past[row], 1e-9))[:, None]
        )

    # What is left of a month whose warranty has run out is the far tail of the delays.
    for row in np.flatnonzero(ahead.max(axis=1) > 1e-3 * book.units).tolist():
        hazard = factors[:, row, None] * cumulative
        if_ordinary[row] = float(given_survival(row, hazard[:1])[0] @ ahead[row])
        if likelihood.ordinary[row]:
            own = np.append(size[0] + observed[row], rng.standard_gamma(size[1:] + observed[row]))
            hazard *= (own / (size + expected[:, row]))[:, None]
        else:
            ordinary = factors[0, row] * steps[0]
            hazard += np.cumsum(
                extra_hazard(book.edges, book.claims[row], book.at_risk[row], ordinary, rng, DRAWS), axis=1
            )
        failing = given_survival(row, hazard)
        by_period += failing @ np.vstack([book.coming[row], (ahead[row] - book.coming[row].sum(axis=0)).clip(0)]).T
        per_unit[row], drawn[:, row] = failing[0], failing[1:] @ ahead[row]
    by_period[1:] *= np.exp(exposure_error * rng.standard_normal((DRAWS, 1)))
    parts = {name: float((per_unit * units).sum()) for name, units in book.parts.items()}
    return Outlook(
        parameters, float(spreads[0]), by_period, float(survivors.sum()), parts, per_unit * ahead, drawn, if_ordinary
    )


def counts_from(expected: Floats, units: float, rng: np.random.Generator) -> Floats:
    """Claims for each row of expected ones. Each of the `units` has at most one."""
    whole = max(round(units), 1)
    shares = expected / np.maximum(whole, expected.sum(axis=1, keepdims=True) * (1 + 1e-9))
    return np.asarray(rng.multinomial(whole, np.column_stack([shares, 1 - shares.sum(axis=1)]))[:, :-1], dtype=float)


@dataclass(frozen=True)
class Costs:
    """Of a first claim together with its repeats."""

    mean: float
    deviation: float = 0.0
    error: float = 0.0
    """Of the mean."""

    @classmethod
    def of(cls, costs: Floats, first_claims: int, repeats: int) -> "Costs":
        """`costs` are those of all claims and credit notes."""
        mean, single = float(costs.sum()) / first_claims, float(costs.sum()) / (first_claims + repeats)
        square = (float((costs[costs > 0] ** 2).sum()) + 2 * repeats * single**2) / first_claims
        deviation = max(square - mean**2, 0) ** 0.5
        return cls(mean, deviation, deviation / first_claims**0.5)

    def totals(self, counts: Floats, rng: np.random.Generator) -> Floats:
        """For each row and column of `counts`."""
        if not (self.deviation and self.mean > 0):
            return counts * self.mean
        level = np.exp(self.error / self.mean * rng.standard_normal((len(counts), 1)))
        size = (self.mean / self.deviation) ** 2
        return np.asarray(level * self.mean / size * rng.standard_gamma(counts * size))
