"""Where enclosed results differ from recomputed ones, by more than two machines do."""

import dataclasses
import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any, TypeVar

from reportgen.errors import quoted

T = TypeVar("T")
TOLERANCE = 1e-4
"""Processors with and without fused multiplication stop an optimiser at slightly different points."""
_SIMULATED_COSTS = ("cost_lower", "cost_upper", "supplier_cost_to_come_bounds", "supplier_cost_total_bounds")
"""A last digit can tip one of the 6,000 futures. A bound then moves to its neighbour, about 0.05 % away."""
_ILL_CONDITIONED = dict.fromkeys(("standard_errors", "valid_from", "valid_to"), 1e-2)
_ILL_CONDITIONED |= dict.fromkeys(_SIMULATED_COSTS, 2e-3)
_NEARLY_ZERO = 1e-9
_OWED = ("amount", "price", "cost_to_come", "supplier_cost", "supplier_cost_to_come", "supplier_cost_total")
_ROLLED_FORWARD = ("opening", "used", "added", "change_of_estimate", "unwinding", "closing")
_LESS_THAN_A_CENT = 0.004
_MISSING = object()
_KEYED_BY_NAME = (".analyses", ".groups", ".modes")
_WORDING = frozenset({"findings", "warnings", "message", "reason", "new_alerts"})
"""These hold sentences, which any release may word otherwise."""


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e308


def _kind(key: str, beside: Collection[str], above: str) -> str:
    """A forecast's cost is an estimate, and that of a cost share is not."""
    if above in _ILL_CONDITIONED:
        return above
    return "amount" if key == "cost" and "supplier_cost" in beside else key


def agrees(stated: Any, own: float, name: str) -> bool:
    if not is_number(stated):
        return False
    if name in _OWED or name in _ROLLED_FORWARD:
        return bool(abs(stated - own) < _LESS_THAN_A_CENT)
    return math.isclose(stated, own, rel_tol=_ILL_CONDITIONED.get(name, TOLERANCE), abs_tol=_NEARLY_ZERO)


def adopted(own: T, stated: Any, name: str = "") -> T:
    """`own` with the stated numbers wherever they agree. Pages made from it then round as the sender's did."""
    found: Any = own
    if isinstance(own, float):
        found = float(stated) if agrees(stated, own, name) and stated != own else own
    elif dataclasses.is_dataclass(own) and not isinstance(own, type) and isinstance(stated, dict):
        fields = [one for one in dataclasses.fields(own) if one.metadata.get("published", True)]
        parts = {one.name: stated if one.metadata.get("inline") else stated.get(one.name) for one in fields}
        found = dataclasses.replace(
            own, **{key: adopted(getattr(own, key), part, _kind(key, parts, name)) for key, part in parts.items()}
        )
    elif isinstance(own, Mapping) and isinstance(stated, dict):
        found = {key: adopted(item, stated.get(key), _kind(key, own, name)) for key, item in own.items()}
    elif isinstance(own, tuple | list) and isinstance(stated, list) and len(own) == len(stated):
        found = type(own)(adopted(item, other, name) for item, other in zip(own, stated, strict=True))
    return found  # type: ignore[no-any-return]


def differences(stated: Any, own: Any, *, other_build: bool, path: str = "", name: str = "") -> Iterator[str]:
    """The results of another build may lack a field, and their sentences are left to `sentences_in`."""
    if isinstance(own, dict) and isinstance(stated, dict):
        for key in {**own, **stated}:
            is_a_name = path.endswith(_KEYED_BY_NAME)
            if is_a_name or not other_build or (key in stated and key not in _WORDING):
                parts = stated.get(key, _MISSING), own.get(key, _MISSING)
                inner = f"{path}.{quoted(key)[1:-1]}"
                yield from differences(*parts, other_build=other_build, path=inner, name=_kind(key, own, name))
    elif isinstance(own, list) and isinstance(stated, list) and len(own) == len(stated):
        for place, parts in enumerate(zip(stated, own, strict=True)):
            yield from differences(*parts, other_build=other_build, path=f"{path}[{place}]", name=name)
    elif not (agrees(stated, own, name) if isinstance(own, float) else type(stated) is type(own) and stated == own):
        yield f"{path[1:]} is {shown(stated)} in results.json; recomputed, it is {shown(own)}."


def sentences_in(results: Any, *, is_wording: bool = False) -> Iterator[str]:
    if isinstance(results, dict):
        for key, item in results.items():
            if key not in ("code", "status", "analysis"):
                yield from sentences_in(item, is_wording=key in _WORDING)
    elif isinstance(results, list):
        for item in results:
            yield from sentences_in(item, is_wording=is_wording)
    elif is_wording and isinstance(results, str):
        yield results


def shown(value: object) -> str:
    if isinstance(value, list | dict):
        return f"a list of {len(value):,}"
    if isinstance(value, float):
        return f"{value:.10g}"
    if value is _MISSING:
        return "missing"
    if value is None:
        return "empty"
    return quoted(value, 200) if isinstance(value, str) else quoted(value)[1:-1]


def leaves_of(value: object) -> Iterator[Any]:
    if isinstance(value, list | dict):
        for item in value.values() if isinstance(value, dict) else value:
            yield from leaves_of(item)
    else:
        yield value


def count_numbers(value: object) -> int:
    return sum(map(is_number, leaves_of(value)))
