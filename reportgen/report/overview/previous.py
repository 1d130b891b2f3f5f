"""What an overview keeps of the one before it."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any, Self

from reportgen.options import Options
from reportgen.report.snapshot import Snapshot


class PreviousPart(Options):
    value: str
    description: str | None = None
    reserve: float | None = None


class PreviousOverview(Options):
    as_of: date | None = None
    currency: str | None = None
    version: str
    parts: tuple[PreviousPart, ...]

    @classmethod
    def of(cls, results: Mapping[str, Any], look_up: Callable[[Mapping[str, Any]], float | None]) -> Self:
        """An overview of 0.2.0 has no reserves. `look_up` finds that of a part in its own results."""

        def reserve(part: Mapping[str, Any]) -> float | None:
            if part["status"] != "ok":
                return None
            found: float | None = (part["reserve"] or {}).get("cost") if "reserve" in part else look_up(part)
            return found

        parts = tuple(
            PreviousPart(value=part["value"], description=part.get("description"), reserve=reserve(part))
            for part in results["parts"]
        )
        return cls(as_of=results["as_of"], currency=results["currency"], version=results["version"], parts=parts)


def reserve_in(snapshot: Snapshot, analysis: str | None) -> float | None:
    return next((one.value for one in snapshot.quantities if (one.key, one.analysis) == ("reserve", analysis)), None)
