"""`campaign`: the failures and cost that replacing the part would avoid, against what that costs."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtri

from reportgen.analyses.campaign.options import CampaignOptions
from reportgen.analyses.campaign.saving import Ahead, Saving, saving_of, up_to_age, within_warranty
from reportgen.analyses.drivers.groups import Driver, Selection, forecast_of_some, ranked
from reportgen.analyses.drivers.options import DriversOptions
from reportgen.analyses.forecast.options import ForecastOptions
from reportgen.analyses.shared.base import Result
from reportgen.core.arrays import Floats
from reportgen.core.errors import NotEstimableError
from reportgen.core.months import month_name
from reportgen.datasets.groups import by_column
from reportgen.fleet.fleet import Fleet
from reportgen.fleet.model.forecast import MUCH_UNSEEN
from reportgen.notes import Note
from reportgen.tables.labels import same_value

_SURE = 0.9
"""The chance from which a campaign is said to pay, or not to."""


@dataclass(frozen=True, kw_only=True)
class CampaignResult(Result):
    selection: Selection
    months: tuple[str, str] | None
    """The first and the last production month, where the job narrows them."""
    claims_so_far: int
    effectiveness: float
    cost_per_claim: float
    within_warranty: Saving | None
    """None once all warranties have ended."""
    up_to_age: Saving | None
    seen_to: float
    beyond_data: float
    """The share of the failures within the warranty that lies at later ages."""


def run(
    fleet: Fleet,
    options: CampaignOptions,
    forecast: ForecastOptions | None,
    search: DriversOptions | None,
    whole: Fleet,
) -> CampaignResult:
    """`fleet` has the job's production months, and `whole` all."""
    driver = _driver(whole, options.driver, search) if options.driver and search else None
    values = driver.values if driver else _values(whole, options)
    # A driver was found, and holds, only among the months that were searched.
    searched = search.production_months if driver and search and not options.production_months else None
    fleet = fleet.of_months(searched)
    chosen = fleet.of_units(values) if values else fleet
    if not chosen.dataset.n_units:
        raise NotEstimableError("no_such_units", "No unit has these values.")
    if not (chosen.warranty.months or options.up_to_age):
        raise NotEstimableError("no_end_to_count_to", "A campaign needs the warranty's months, or an age.")
    found = forecast_of_some(chosen, forecast, options.seed)
    costs = chosen.claim_cost(options.cost_per_claim or (forecast.cost_per_claim if forecast else None))
    if costs is None:
        raise NotEstimableError("no_cost_to_save", "The claims have no costs.")
    avoided = _share_avoided(options, driver, len(found.expected.by_period))

    def saving(ahead: Ahead) -> Saving | None:
        scale, picked = 1 / chosen.claims_cover, driver.picked if driver else 1.0
        ahead = Ahead(scale * ahead.units, scale * picked * ahead.failures)
        terms = options.uptake, options.cost_per_unit, costs, options.confidence, options.seed
        return saving_of(ahead, avoided, *terms) if ahead.units >= 1 else None

    wait, to_come = options.months_to_start, found.expected.to_come
    inside = saving(within_warranty(found, wait)) if chosen.warranty.months else None
    beyond = saving(up_to_age(found, options.up_to_age, wait, chosen.markets[0].leaving)) if options.up_to_age else None
    if not (inside or beyond):
        raise NotEstimableError("nothing_left_to_save", "All of these units are past the warranty and the age.")
    result = CampaignResult(
        selection=Selection(driver.where, driver.ranges)
        if driver
        else Selection({one: tuple(own) for one, own in values.items()}, {}),
        months=(month_name(fleet.dataset.months[0]), month_name(fleet.dataset.months[-1]))
        if fleet is not whole
        else None,
        claims_so_far=chosen.dataset.n_failures or 0,
        effectiveness=float(avoided[0]),
        cost_per_claim=costs.mean,
        within_warranty=inside,
        up_to_age=beyond,
        seen_to=found.seen_to,
        beyond_data=float(to_come[found.is_unseen].sum() / max(to_come.sum(), 1e-9)),
        notes=(),
    )
    return replace(result, notes=tuple(_findings(result, options)))


def _driver(fleet: Fleet, number: int, search: DriversOptions) -> Driver:
    found = fleet.of_months(search.production_months).drivers(search.columns, search.false_alarm)
    for driver in ranked(found, search.confidence)[number - 1 : number]:
        return driver
    raise NotEstimableError("no_such_driver", "The search has not found so many drivers.")


def _values(fleet: Fleet, options: CampaignOptions) -> dict[str, list[str]]:
    """As the data spell them. A slip of the pen must not shrink the selection in silence."""
    found = {}
    for header, wanted in options.where.items():
        known = {same_value(one): one for one in ["", *by_column(fleet.dataset, header).conditions]}
        if any(same_value(one) not in known for one in wanted):
            raise NotEstimableError("no_such_units", "No unit has these values.")
        found[header] = [known[same_value(one)] for one in wanted]
    return found


def _share_avoided(options: CampaignOptions, driver: Driver | None, draws: int) -> Floats:
    """[draw]. A new part that is like the other units' has 1 / ratio of the hazard."""
    if options.effectiveness or not driver:
        return np.full(draws, options.effectiveness)
    error = np.log(driver.upper / driver.lower) / 2 / ndtri((1 + options.confidence) / 2)
    logs = np.log(driver.ratio) + np.append(
        0, error * np.random.default_rng([options.seed, 4]).standard_normal(draws - 1)
    )
    return np.asarray(-np.expm1(-logs.clip(0)))


def _findings(result: CampaignResult, options: CampaignOptions) -> Iterator[Note]:
    for name in ("within_warranty", "up_to_age"):
        if saving := getattr(result, name):
            chance = saving.chance_it_pays
            verdict = "pays" if chance >= _SURE else "does_not_pay" if chance <= 1 - _SURE else "open"
            yield Note.finding("campaign_saves", over=name, verdict=verdict)
    if result.beyond_data >= MUCH_UNSEEN or (result.up_to_age and (options.up_to_age or 0) > result.seen_to + 1):
        yield Note.warning("campaign_extrapolates")
    yield Note.finding("money_only", "note")
