"""The options of `life_stress`."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from reportgen.analyses.shared.base import PredictionOptions
from reportgen.core.stress.regression import Family
from reportgen.datasets.cleaned import Needs
from reportgen.messages import tr
from reportgen.options import AnyCase, Line, Number, OneOrMany, Options, keyword_or
from reportgen.tables.headers import plain

Law = Literal["arrhenius", "power", "linear"]
_OTHER_NAMES = {
    "inverse_power": "power",
    "basquin": "power",
    "wöhler": "power",
    "woehler": "power",
    "exponential": "linear",
}


class Stress(Options):
    """A column of loads, temperatures or the like."""

    column: Annotated[Line, Field(min_length=1)]
    law: Annotated[Law, keyword_or(_OTHER_NAMES)]
    """The log of life is linear in 1/kelvin (arrhenius), in the log of the stress (power), or in the stress."""
    use: Number | None = None
    """The stress in use. Default: the mildest that was tested."""
    unit: Annotated[str, Field(max_length=20)] | None = None
    """Default: as the file says. For arrhenius: C, K or F, and C if nothing says."""
    is_load: bool | None = None
    """Draw a Wöhler diagram. Default: for the power law, if the header or the unit is that of a load."""

    @model_validator(mode="after")
    def _suits_its_law(self) -> Self:
        if self.law == "power" and self.use is not None and self.use <= 0:
            raise ValueError(tr("has the power law, which needs a stress above 0. Correct use, or take law: linear."))
        return self


class Category(Options):
    """A column such as the material, whose values each have a level of their own, on parallel lines."""

    column: Annotated[Line, Field(min_length=1)]
    use: Line | None = None
    """The value in use. Default: the one with the shortest life."""


AnyCategory = Annotated[Category, BeforeValidator(lambda given: {"column": given} if isinstance(given, str) else given)]


class LifeStressOptions(PredictionOptions):
    """Life at the stresses in use, from tests at several loads or temperatures."""

    type: Literal["life_stress"] = "life_stress"
    stresses: Annotated[tuple[Stress, ...], Field(min_length=1, max_length=3), OneOrMany]
    categories: Annotated[tuple[AnyCategory, ...], Field(max_length=3), OneOrMany] = ()
    distribution: Annotated[Family, AnyCase] = "weibull"
    """weibull or lognormal."""

    @model_validator(mode="after")
    def _names_each_column_once(self) -> Self:
        names = [plain(one.column) for one in self.stresses] + [plain(one.column) for one in self.categories]
        if len(set(names)) < len(names):
            raise ValueError(tr("names a column twice. Give each stress and category a column of its own."))
        return self

    def needs(self) -> Needs:
        return Needs(
            by=tuple(one.column for one in self.categories), stresses=tuple(one.column for one in self.stresses)
        )
