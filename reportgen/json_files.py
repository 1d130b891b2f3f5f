"""The JSON files that reportgen writes and reads back: results, evidence, and a run's summary."""

import json
from collections.abc import Mapping
from typing import Any

from reportgen.errors import ReportgenError
from reportgen.messages import tr


def to_json(content: Mapping[str, Any]) -> bytes:
    return (json.dumps(content, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode(errors="replace")


def read_json(content: bytes, name: str) -> dict[str, Any]:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        # Two programs may each believe a different one.
        if len(found := dict(pairs)) < len(pairs):
            raise ValueError
        return found

    try:
        found = json.loads(content, object_pairs_hook=without_repeats)
    except (ValueError, RecursionError):
        found = None
    if not isinstance(found, dict):
        raise ReportgenError(tr("{name} is damaged: it is not the JSON that reportgen writes.", name=name))
    return found
