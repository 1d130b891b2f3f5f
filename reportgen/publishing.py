"""How a result becomes plain data, for the results file and the templates."""

import dataclasses
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

NOT_PUBLISHED = {"published": False}
"""Field metadata: the value serves the report and is not part of the results file."""
INLINE = {"inline": True}
"""Field metadata: a mapping whose keys stand beside the other fields in the results file."""


def plain(value: Any) -> Any:
    """Lists, dictionaries, text and finite numbers."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if dataclasses.is_dataclass(value):
        fields: dict[str, Any] = {}
        for field in dataclasses.fields(value):
            if field.metadata.get("published", True):
                content = plain(getattr(value, field.name))
                fields |= content if field.metadata.get("inline") else {field.name: content}
        return fields
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list | tuple) else value
