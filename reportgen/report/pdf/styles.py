"""Sparing WeasyPrint the cascade where no rule sets a property, which is so for nineteen in twenty that it asks for.

This replaces methods within WeasyPrint, so only the tested version gets it. The pages are the same with and without.
"""

from functools import cache
from typing import Any

from reportgen.report.pdf.figures import draws_directly

_DEPEND_ON_OTHERS = ("page", "position", "float", "display", "text_decoration_")
"""The beginnings of their names."""


def shorten_cascade(fonts: Any) -> None:
    """For the pages that are set with these fonts. Those must use the built-in styles alone."""
    if draws_directly():
        _install()
        fonts.has_short_cascade = True


@cache
def _install() -> None:
    from weasyprint.css import INHERITED, INITIAL_NOT_COMPUTED, INITIAL_VALUES, PHYSICAL_FUNCTIONS, ComputedStyle

    plain = {key for key in INITIAL_VALUES if not key.startswith(_DEPEND_ON_OTHERS)} - INITIAL_NOT_COMPUTED
    inherited = (plain & INHERITED) - PHYSICAL_FUNCTIONS.keys()
    start, compute = ComputedStyle.__init__, ComputedStyle.__missing__

    @cache
    def initial_values(ruled: frozenset[str]) -> dict[str, Any]:
        """Of all properties but these. A rule on margin-block-start also sets margin-top."""
        also = {
            key
            for key, logical in PHYSICAL_FUNCTIONS.items()
            if any(logical(block="ttb", inline=direction) in ruled for direction in ("ltr", "rtl"))
        }
        return {key: INITIAL_VALUES[key] for key in plain - INHERITED - ruled - also}

    def begin(style: Any, *arguments: Any) -> None:
        start(style, *arguments)
        style.is_short = getattr(style.font_config, "has_short_cascade", False) and not style.is_root_element
        if style.is_short and not style.pseudo_type:
            style.update(initial_values(frozenset(style.cascaded)))

    def missing(style: Any, key: str) -> Any:
        if style.is_short and key in inherited and key not in style.cascaded:
            style[key] = value = style.parent_style[key]
            return value
        return compute(style, key)

    ComputedStyle.__init__, ComputedStyle.__missing__ = begin, missing
