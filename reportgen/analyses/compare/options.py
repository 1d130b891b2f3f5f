"""The options of `compare`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reportgen.analyses.shared.base import OnEitherBasis
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.spec import Day
from reportgen.messages import tr
from reportgen.options import AnyCase, Line, Percent, Shape
from reportgen.tables.headers import plain
from reportgen.tables.spec import Words

Baseline = Annotated[Literal["comparable", "all"], AnyCase]


class CompareOptions(OnEitherBasis):
    """Whether groups differ in life, by how much, and what difference the data could have shown."""

    type: Literal["compare"] = "compare"
    by: Annotated[Line, Field(min_length=1)] | None = None
    """The header of the column that names the groups."""
    before_after: Day | None = None
    """The first production month or day with the change."""
    reference: Line | None = None
    """With `by`: compare each group with this one. Default: every pair."""
    within: Annotated[Words, Field(max_length=4)] = ()
    """Columns of the units. Only units that agree in them are set against each other, as are those of one market."""
    baseline: Baseline = "comparable"
    """all: keep bad months, allow for no season, and measure a change against all months before it."""
    b_life: Percent | None = None
    """The B-life to compare. Default: 10, or less where the data end far short of it."""
    shape: Shape | None = None
    """Assume this shape for all groups. It is needed if none has five failures."""

    @model_validator(mode="after")
    def _names_the_groups(self) -> Self:
        if (self.by is None) == (self.before_after is None):
            raise ValueError(tr("needs either by (a column) or before_after (a production date), and not both."))
        if self.reference and not self.by:
            raise ValueError(tr("has a reference, which goes with by. Remove it."))
        if self.by and plain(self.by) in map(plain, self.within):
            raise ValueError(tr("has the same column in by and in within. Remove it from within."))
        return self

    @property
    def b_lives(self) -> tuple[float, ...]:
        return (self.b_life or 10,)

    def needs(self) -> Needs:
        """Mileages show whether one group is driven further, on either basis."""
        own = Needs(by=(self.by,)) if self.by else Needs(roles=frozenset({"produced"}))
        return own | Needs(by=self.within, roles=frozenset({"mileage"}))
