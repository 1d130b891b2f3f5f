"""A trend picture the size of a word. There are hundreds in an overview, so it is written without matplotlib."""

from collections.abc import Sequence

from reportgen.figures.drawing.style import GRID

_WIDTH, _HEIGHT = 96, 22


def sparkline(values: Sequence[float], colour: str) -> str:
    """An SVG of bars from 0 to the largest value."""
    step, top = _WIDTH / max(len(values), 1), max(values, default=0) or 1
    bars = "".join(
        f"M{(place + 0.5) * step:.1f} {_HEIGHT}v{-_HEIGHT * value / top:.1f}"
        for place, value in enumerate(values)
        if value
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT + 1}">'
        f'<path d="M0 {_HEIGHT + 0.4}h{_WIDTH}" stroke="{GRID}" stroke-width="0.8"/>'
        f'<path d="{bars}" fill="none" stroke="{colour}" stroke-width="{0.75 * step:.1f}"/></svg>'
    )
