"""The figures of each type of analysis. A module is loaded when its first figure is drawn."""

from collections.abc import Callable, Mapping
from importlib import import_module
from importlib.util import find_spec

from matplotlib.figure import Figure


def figures_of(kind: str) -> Mapping[str, Callable[..., Figure]]:
    """By their names. Each takes the result, the options and a `Style`."""
    name = next(one for folder in ("lives", "field") if find_spec(one := f"reportgen.figures.{folder}.{kind}"))
    figures: Mapping[str, Callable[..., Figure]] = import_module(name).FIGURES
    return figures
