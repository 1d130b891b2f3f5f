"""Remembering where lines break. Most of a report's text was in the one before, and a table's is measured three times.

This replaces a function within WeasyPrint, so only the tested version gets it. The pages are the same with and without.
"""

import copy
from collections.abc import Callable
from functools import cache
from operator import itemgetter
from typing import Any

from reportgen.report.pdf.figures import draws_directly

_MOST_LINES = 20_000
"""About 10 MB, and the text of some dozen reports."""
_LOOK = itemgetter(
    *("font_family", "font_size", "font_weight", "font_style", "font_variant_numeric", "font_variant_ligatures"),
    *("font_feature_settings", "letter_spacing", "word_spacing", "text_decoration_line", "lang"),
    *("white_space", "overflow_wrap", "word_break", "hyphens"),
)
"""What the built-in styles may set, of all that shapes or breaks a line."""


def remember_line_breaks(fonts: Any) -> None:
    """For the pages that are set with these fonts. Those must use the built-in styles alone."""
    if draws_directly():
        _install()
        fonts.line_breaks = {}


@cache
def _install() -> None:
    from weasyprint.layout import inline, preferred

    inline.split_first_line = preferred.split_first_line = _remembering(inline.split_first_line)


def _remembering(split: Callable[..., tuple[Any, ...]]) -> Callable[..., tuple[Any, ...]]:
    def split_first_line(text: str, style: Any, context: Any, *room: Any, **rules: Any) -> tuple[Any, ...]:
        known = getattr(style.font_config, "line_breaks", None)
        if known is None:
            return split(text, style, context, *room, **rules)
        key = text, repr(_LOOK(style)), room, *rules.items()
        if key not in known:
            if len(known) >= _MOST_LINES:
                known.clear()
            known[key] = split(text, style, context, *room, **rules)
        layout, *measures = known[key]
        return copy.copy(layout), *measures

    return split_first_line
