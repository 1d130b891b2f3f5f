"""Where enclosed results differ from recomputed ones, by more than two machines do."""

import dataclasses
import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any, TypeVar

from reportgen.errors import quoted

T = TypeVar("T")
TOLERANCE = 1e-4
_ILL_CONDITIONED = dict.fromkeys(("standard_errors", "valid_from", "valid_to"), 1e-2)
_NEARLY_ZERO = 1e-9
_OWED = ("amount", "price", "cost_to_come", "supplier_cost", "supplier_cost_to_come", "supplier_cost_total")
_LESS_THAN_A_CENT = 0.004
_MISSING = object()


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e308


def _kind(key: str, beside: Collection[str], above: str) -> str:
    """A forecast's cost is an estimate, and that of a cost share is not."""
    if above in _ILL_CONDITIONED:
        return above
    return "amount" if key == "cost" and "supplier_cost" in beside else key


def _agrees(stated: Any, own: float, name: str) -> bool:
    if not _is_number(stated):
        return False
    if name in _OWED:
        return bool(abs(stated - own) < _LESS_THAN_A_CENT)
    return math.isclose(stated, own, rel_tol=_ILL_CONDITIONED.get(name, TOLERANCE), abs_tol=_NEARLY_ZERO)


def adopted(own: T, stated: Any, name: str = "") -> T:
    """`own` with the stated numbers wherever they agree. Pages made from it then round as the sender's did."""
    found: Any = own
    if isinstance(own, float):
        found = float(stated) if _agrees(stated, own, name) and stated != own else own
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


def differences(stated: Any, own: Any, *, may_lack: bool, path: str = "", name: str = "") -> Iterator[str]:
    """With `may_lack`, a field that the enclosed results do not have is taken to be of a later version."""
    if isinstance(own, dict) and isinstance(stated, dict):
        for key in {**own, **stated}:
            if key in stated or not may_lack or path == ".analyses":
                parts = stated.get(key, _MISSING), own.get(key, _MISSING)
                yield from differences(
                    *parts, may_lack=may_lack, path=f"{path}.{quoted(key)[1:-1]}", name=_kind(key, own, name)
                )
    elif isinstance(own, list) and isinstance(stated, list) and len(own) == len(stated):
        for place, parts in enumerate(zip(stated, own, strict=True)):
            yield from differences(*parts, may_lack=may_lack, path=f"{path}[{place}]", name=name)
    elif not (_agrees(stated, own, name) if isinstance(own, float) else type(stated) is type(own) and stated == own):
        yield f"{path[1:]} is {_shown(stated)} in results.json; recomputed, it is {_shown(own)}."


def _shown(value: object) -> str:
    if isinstance(value, list | dict):
        return f"a list of {len(value):,}"
    if isinstance(value, float):
        return f"{value:.10g}"
    if value is _MISSING:
        return "missing"
    if value is None:
        return "empty"
    return quoted(value, 200) if isinstance(value, str) else quoted(value)[1:-1]


def count_numbers(value: object) -> int:
    if isinstance(value, list | dict):
        return sum(map(count_numbers, value.values() if isinstance(value, dict) else value))
    return _is_number(value)
