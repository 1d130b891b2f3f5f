"""The signs that an exposure is wrong, or rests on an assumption that matters."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from reportgen.core.errors import if_possible
from reportgen.core.exposure.at_risk import AtRisk
from reportgen.core.exposure.delays import SeenDelays, delay_quantile, largest_shift, mean_delay
from reportgen.core.exposure.missing_claims import LAST_CLAIMS, MISSED, ends_abruptly
from reportgen.core.life.mle import fit_mle
from reportgen.core.months import DAYS_PER_MONTH, MonthOfChange, day_of, month_name
from reportgen.core.surveillance.month_counts import MonthCounts
from reportgen.datasets.claims.dataset import ClaimsDataset
from reportgen.fleet.claims.calendar import reports_missing, spikes
from reportgen.fleet.claims.exposure import Exposure
from reportgen.notes import Note

_AGREE = 1.1
_SHIFT_DAYS = 20
_HARDLY_ANY = 0.1
"""Of the claims expected. Climate and use seldom set markets that far apart."""
_FEWEST_MONTHS_WITHOUT = 3
_MONTHS_TO_A_FIX = 3
"""Claims that end so near a measure were ended by it."""


def doubts_about_exposure(dataset: ClaimsDataset, markets: Sequence[Exposure], counts: MonthCounts) -> Iterator[Note]:
    """Of markets that give rise to the same doubt, the largest is named."""
    found: dict[str, Note] = {}
    for doubts in (_limits, _undated_units, _delays, _assumptions):
        for one in markets:
            for note in doubts(one):
                found.setdefault(note.code, replace(note, details={**note.details, "market": one.dataset.market}))
    gaps, missing = list(_gaps(markets)), list(reports_missing(markets))
    if missing:
        gaps = [note for note in gaps if note.code != "export_ends_early"]
        found.pop("no_reporting_delay", None)
    yield from _markets_without_claims(markets)
    yield from (*gaps, *missing, *spikes(markets), *_months_without_claims(dataset, counts), *found.values())
    if helped := [one.since_campaigns for one in markets if one.since_campaigns.spared]:
        observed, expected = sum(one.observed for one in helped), sum(one.expected for one in helped)
        yield Note.finding("campaigns_spare_claims", "note", observed=observed, expected=expected)


def _markets_without_claims(markets: Sequence[Exposure]) -> Iterator[Note]:
    claims, at_risk = (
        np.array([getattr(one.month_counts, name).sum(axis=0) for one in markets]) for name in ("claims", "at_risk")
    )
    for place, one in enumerate(markets if markets[1:] else ()):
        rate = (claims.sum(axis=0) - claims[place]) / np.maximum(at_risk.sum(axis=0) - at_risk[place], 1)
        # Ages that the others have hardly reached say nothing.
        expected = float(np.minimum(at_risk[place], 3 * (at_risk.sum(axis=0) - at_risk[place])) @ rate)
        if expected > MISSED and one.dataset.n_failures < _HARDLY_ANY * expected:
            details = {"name": one.dataset.market, "count": one.dataset.n_failures, "expected": expected}
            yield Note.warning("market_without_claims", "critical", **details)


def _months_without_claims(dataset: ClaimsDataset, counts: MonthCounts) -> Iterator[Note]:
    """The first or the last production months have none at all, as if the part had not been in them."""
    having, spec = np.flatnonzero(counts.claims.any(axis=1)), dataset.spec
    if not having.size or spec.fitted_share:
        return
    rows = slice(having[0], having[-1] + 1)
    expected = counts.at_risk @ (counts.claims[rows].sum(axis=0) / np.maximum(counts.at_risk[rows].sum(axis=0), 1))
    first, last = dataset.months[having[[0, -1]]]
    is_fixed = any(abs(MonthOfChange.of(one.date).month - last) <= _MONTHS_TO_A_FIX for one in spec.measures)
    begins, ends = (
        own.size >= _FEWEST_MONTHS_WITHOUT and own.sum() > MISSED
        for own in (expected[: rows.start], expected[rows.stop :])
    )
    if begins or (ends := ends and not is_fixed):
        yield Note.warning(
            "claims_in_some_months",
            "critical" if begins else "caution",
            first=month_name(first) if begins else None,
            last=month_name(last) if ends else None,
        )


def _undated_units(exposure: Exposure) -> Iterator[Note]:
    """A unit without a date and without a claim may be unsold, or in service and not recorded."""
    dataset, sales = exposure.dataset, exposure.sales[0]
    undated = float(dataset.survivors.undated.sum())
    if dataset.spec.undated != "auto" or not dataset.survivors.dated.any():
        return
    if dataset.undated_are_unsold:
        if undated > 0.2 * dataset.n_units and _is_cut_short(dataset.delays_of_units):
            yield Note.warning("undated_taken_as_unsold", count=round(undated))
        return
    unrecorded = 1 - dataset.survivors.recorded_share(sales)
    if unrecorded > 0.03 and dataset.claims_on_undated < 0.2 * unrecorded * dataset.n_failures - 1:
        yield Note.warning("undated_taken_as_sold", share=unrecorded)


def _is_cut_short(seen: SeenDelays | None) -> bool:
    return bool(seen and delay_quantile(seen.distribution, 0.9) > 0.45 * seen.delays.size)


def _delays(exposure: Exposure) -> Iterator[Note]:
    dataset, (sales, source) = exposure.dataset, exposure.sales
    if source in ("units", "claims") and _is_cut_short(dataset.delays_of_units or dataset.delays_of_claims):
        yield Note.warning("long_sales_delays_unseen")
    if dataset.reporting_delays and dataset.reporting_delays.count >= 20 and _is_cut_short(dataset.reporting_delays):
        yield Note.warning("long_reporting_delays_unseen")
    claims = dataset.claims
    dated = claims.first[~np.isnan(claims.sales_delay[claims.first])]
    if source == "given" and (seen := dataset.delays_of_claims) and seen.count >= 50 and not _is_cut_short(seen):
        longer = mean_delay(seen.distribution) - mean_delay(sales)
        if abs(longer) > _SHIFT_DAYS and dataset.spec.delay_months is not None:
            yield Note.warning("sales_delay_differs", months=dataset.spec.delay_months + longer / DAYS_PER_MONTH)
    if exposure.sales_season:
        yield Note.warning("sales_follow_seasons", "note")
    elif source == "claims" and dated.size >= 50:
        row, days, score = largest_shift(
            sales, claims.sales_delay[dated], claims.sales_delay_limit[dated], claims.month[dated]
        )
        if score > 4 and abs(days) > _SHIFT_DAYS:
            yield Note.warning("sales_delay_shifts", name=month_name(dataset.months[row]), longer=days > 0)


def _ends(found: AtRisk) -> float | None:
    return ends_abruptly(found.times, found.claims[0], found.at_risk[0])


def _assumptions(exposure: Exposure) -> Iterator[Note]:
    dataset, warranty = exposure.dataset, exposure.dataset.spec.warranty
    if exposure.sales[1] == "none":
        yield Note.warning("no_sales_delay")
    if exposure.sales[1] == "claims" and dataset.delays_of_claims and dataset.delays_of_claims.count < 20:
        yield Note.warning("few_sales_delays", count=dataset.delays_of_claims.count)
    if (stated := dataset.spec.reporting_delay_days) is not None:
        yield Note.finding("delay_stated", "note", days=stated, used=exposure.stated_delay is not None)
    elif not dataset.reporting_delays and dataset.n_failures:
        yield Note.warning("no_reporting_delay", "note")
    if not (warranty.months or exposure.limit):
        yield Note.warning("no_warranty_limit", "note")


def _gaps(markets: Sequence[Exposure]) -> Iterator[Note]:
    """Stretches of time in which claims must have occurred, but the export has none."""
    dataset = markets[0].dataset
    in_months = any(one.dataset.claims.whole_months is not None for one in markets)
    shares = [one.at_risk_by_age(None, pooled=True).failed for one in markets]

    def expected(days_ago: int) -> float:
        total = 0.0
        for exposure, failed in zip(markets, shares, strict=True):
            survivors = exposure.survivors.pooled()
            window = replace(exposure.window, last_day=None, recorded_days=None)
            total -= float(
                window.logliks(survivors, np.pad(failed, ((0, 0), (days_ago, 0)))[:, : survivors.days]).sum()
            )
        return total

    before_first = expected(dataset.cutoff - dataset.first_repair + 31 * in_months + 1)
    stated = markets[0].window.recorded_days
    if before_first - (expected(stated) if stated else 0) > MISSED:
        yield Note.warning("export_starts_late", "critical", day=day_of(dataset.first_repair).isoformat())
    silent, usual = dataset.cutoff - dataset.last_arrival, 31 if in_months else 14
    usual += 31 * dataset.batches.months_apart if dataset.batches else 0
    if silent > usual and expected(0) - expected(silent) > MISSED:
        yield Note.warning(
            "export_ends_early",
            "critical",
            day=day_of(dataset.last_arrival).isoformat(),
            by_repair=not dataset.reporting_delays,
        )


def _limits(exposure: Exposure) -> Iterator[Note]:
    """Stretches of life in which claims must have occurred, but the export has none."""
    dataset = exposure.dataset
    if age := _ends(exposure.at_risk):
        yield Note.warning("claims_stop_at_age", "critical", age=age)
    # Without a limit on distance in the job, heavy users may still be missing.
    mileage = if_possible(lambda: exposure.mileage) if exposure.with_mileage.size > 5 * LAST_CLAIMS else None
    if mileage and (distance := _ends(exposure.at_risk_at_own_mileage)):
        yield Note.warning("claims_stop_at_distance", "critical", distance=distance, distance_unit=dataset.unit)


def other_reading_by_age(exposure: Exposure) -> Iterator[Note]:
    """Claims beyond the limit on distance are made up for as if age drove the failure."""

    def shares() -> tuple[float, float]:
        by_distance = exposure.mileage.failed_by_age(fit_mle(exposure.by_distance.data), age)
        return float(fit_mle(exposure.by_age.data).probability(age)), float(by_distance[0])

    age = exposure.by_age.data.horizon
    found = if_possible(shares) if exposure.mileage_for_limit and age else None
    if found and not 1 / _AGREE < found[1] / found[0] < _AGREE:
        yield Note.warning("age_assumed", age=age, own=found[0], other=found[1])


def mileages_missing_unevenly(exposure: Exposure) -> bool:
    """By a rank test on the claims' ages."""
    claims = exposure.dataset.claims
    missing = np.isnan(claims.mileage[claims.first])
    ranks = np.argsort(np.argsort(exposure.ages[claims.first])) / missing.size
    return bool(
        abs(ranks[missing].mean() - ranks[~missing].mean())
        > 3.5 * np.sqrt((1 / missing.sum() + 1 / (~missing).sum()) / 12)
    )


def months_differ(counts: MonthCounts) -> Iterator[Note]:
    """One line through months that differ describes none of them."""
    dispersion, p_value = counts.scatter(np.arange(len(counts.claims)))
    if p_value < 0.001 and dispersion > 2:
        yield Note.warning("months_differ")
