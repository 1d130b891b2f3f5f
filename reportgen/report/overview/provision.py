"""The provisions of all parts together: the amount to book, where the reserve also counts the units not yet sold."""

from collections.abc import Iterator, Sequence

from reportgen.analyses.forecast.total import total_of
from reportgen.notes import Note
from reportgen.publishing import plain
from reportgen.report.overview.part import TRACK_RECORD, PartSummary
from reportgen.report.overview.reserve import named


def total_provision(parts: Sequence[PartSummary], confidence: float) -> dict[str, float] | None:
    """Its interval allows for shared errors as that of the reserves does."""
    if not (counted := [part for part in parts if part.get("provision")]):
        return None
    provisions = [part["provision"] for part in counted]
    total: dict[str, float] = plain(total_of(provisions, [part.get(TRACK_RECORD, []) for part in counted], confidence))
    return total | {key: round(sum(one[key] for one in provisions), 2) for key in ("cost", "within_year")}


def notes_on_provision(
    total: dict[str, float], parts: Sequence[PartSummary], confidence: float, *, has_reserve: bool
) -> Iterator[Note]:
    counted = sorted((part for part in parts if part.get("provision")), key=lambda part: -part["provision"]["cost"])
    yield Note.finding("provisions", a=total, confidence=confidence, has_reserve=has_reserve)
    if lacking := [part for part in parts if not part.get("provision")]:
        has_failed = any(part["status"] == "failed" for part in lacking)
        yield Note.warning("provisions_lack", "critical" if has_failed else "caution", **named(lacking))
    if doubted := [part for part in counted if part["provision"]["cautions"]]:
        is_grave = any(one["status"] == "critical" for part in doubted for one in part["provision"]["cautions"])
        cost = sum(part["provision"]["cost"] for part in doubted)
        concerning = named(doubted) | {"cost": cost, "is_all": len(doubted) == len(counted) > 1}
        yield Note.warning("provisions_in_doubt", "critical" if is_grave else "caution", **concerning)
