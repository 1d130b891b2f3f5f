"""Estimates whose method has been replaced since they were made. Each must lie within today's bounds."""

import math
from dataclasses import dataclass, field
from typing import Any

from reportgen.errors import quoted
from reportgen.verify.result_differences import agrees, count_numbers, differences, is_number, leaves_of

_NAMES_A_ROW = ("as_of", "month", "production_month", "item", "percent", "time")
_WITH_PLAIN_BOUNDS = ("claims", "value", "probability", "ratio")
"""Their bounds are the `lower` and `upper` beside them."""
_BOOKED = frozenset(
    {
        "first_claims",
        "repeat_claims",
        "credit_notes",
        "priced_claims",
        "other_units",
        "agreed_cost",
        "cost_to_date",
        "supplier_to_date",
        "customer_to_date",
    }
)
"""The lines of a statement that hold no estimate."""


@dataclass
class Superseded:
    accepted: list[str] = field(default_factory=list)
    """Each with both values."""
    refused: list[str] = field(default_factory=list)
    unchecked: int = 0
    """Numbers for which today's method gives no bounds, such as bounds themselves."""
    values: list[float] = field(default_factory=list)
    """All enclosed ones that were accepted or not checked."""

    def judge(self, stated: dict[str, Any], own: dict[str, Any], key: str, path: str) -> None:
        """The field `key` of a result, or of something within it."""
        theirs, ours = stated[key], own.get(key)
        if isinstance(theirs, dict) and isinstance(ours, dict):
            for inner in theirs:
                self.judge(theirs, ours, inner, f"{path}.{quoted(inner)[1:-1]}")
        elif key == "statement" and isinstance(theirs, list):
            self._judge_statement(stated, own, path)
        elif isinstance(theirs, list) and isinstance(ours, list) and all(isinstance(one, dict) for one in theirs):
            rows = {_name_of(row): row for row in ours if isinstance(row, dict)}
            for place, row in enumerate(theirs):
                self.judge({"": row}, {"": rows.get(_name_of(row))}, "", f"{path}[{place}]")
        elif type(ours) is int:
            self.refused += differences(theirs, ours, other_build=True, path=f".{path}")
        elif is_number(theirs) and isinstance(ours, float) and (bounds := _bounds_of(key, own)):
            self._judge_estimate(theirs, ours, bounds, path)
        else:
            self.unchecked += count_numbers(theirs)
            self.values += filter(is_number, leaves_of(theirs))

    def _judge_estimate(self, theirs: float, ours: float, bounds: tuple[float, float], path: str) -> None:
        if agrees(theirs, ours, ""):
            return
        both = f"{path} is {theirs:,.7g} in results.json; today's method gives {ours:,.7g}"
        both += f" ({bounds[0]:,.7g} to {bounds[1]:,.7g})"
        if bounds[0] <= theirs <= bounds[1]:
            self.accepted.append(f"{both}.")
            self.values.append(theirs)
        else:
            self.refused.append(f"{both}, so it lies outside today's bounds.")

    def _judge_statement(self, stated: dict[str, Any], own: dict[str, Any], path: str) -> None:
        """A line that holds costs to come may be off by no more than the supplier's bounds on them allow."""
        lines = {line["item"]: line for line in own["statement"]}
        for place, line in enumerate(stated["statement"]):
            ours = lines.get(str(line.get("item"))) if isinstance(line, dict) else None
            bounds = _bounds_of("cost_to_come", own)
            if ours and ours["item"] not in _BOOKED and bounds and is_number(line.get("amount")):
                down, up = (ours["amount"] + bound - own["cost_to_come"] for bound in bounds)
                self._judge_estimate(line["amount"], ours["amount"], (down, up), f"{path}[{place}].amount")
            else:
                self.refused += differences(line, ours, other_build=True, path=f".{path}[{place}]")


def _name_of(row: dict[str, Any]) -> str:
    return repr([row.get(key) for key in _NAMES_A_ROW])


def _bounds_of(key: str, own: dict[str, Any]) -> tuple[float, float] | None:
    """A limit that does not exist is infinite."""
    pair: Any
    if key == "cost_to_come" and own.get("supplier_cost_to_come_bounds") and own["technical_factor"]:
        pair = [bound / own["technical_factor"] for bound in own["supplier_cost_to_come_bounds"]]
    elif key in _WITH_PLAIN_BOUNDS and "lower" in own:
        pair = [own["lower"], own["upper"]]
    elif f"{key}_lower" in own:
        pair = [own[f"{key}_lower"], own.get(f"{key}_upper")]
    else:
        pair = own.get(f"{key}_bounds") or (own["bounds"].get(key) if isinstance(own.get("bounds"), dict) else None)
    if not pair or pair == [None, None]:
        return None
    return -math.inf if pair[0] is None else pair[0], math.inf if pair[1] is None else pair[1]
