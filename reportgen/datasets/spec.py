"""What the rest of the program asks of a job's `dataset`, whatever its kind."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from typing import Annotated, Any, ClassVar, Self

from pydantic import BeforeValidator, SerializerFunctionWrapHandler, model_serializer

from reportgen.core.months import day_number, month_of
from reportgen.messages import tr
from reportgen.options import OneOrMany, Options
from reportgen.tables.spec import TableSpec
from reportgen.tables.values.dates import read_date


def _day_or_month(value: Any) -> Any:
    """A month is its first day."""
    if not isinstance(value, str):
        return value
    reading = read_date(value)
    days = {day for day in (reading.day_first, reading.month_first) if day} if reading else set()
    if not reading or len(days) != 1:
        raise ValueError(tr("is not a month or a date. Write it as 2025-06 or 2025-06-16."))
    return days.pop().replace(day=1) if reading.is_month else days.pop()


Day = Annotated[date, BeforeValidator(_day_or_month)]


class ProductionMonths(Options):
    """Keep only the units built in these months, and their claims."""

    first: Day | None = None
    last: Day | None = None
    without: Annotated[tuple[Day, ...], OneOrMany] = ()

    @model_serializer(mode="wrap")
    def _only_what_is_set(self, serialize: SerializerFunctionWrapHandler) -> dict[str, Any]:
        return {name: value for name, value in serialize(self).items() if value}

    def keep(self, month: int) -> bool:
        def number(day: date) -> int:
            return int(month_of(day_number(day)))

        inside = number(self.first or date.min) <= month <= number(self.last or date.max)
        return inside and month not in map(number, self.without)


class DatasetSpec(TableSpec):
    is_field_data: ClassVar[bool] = False
    """Its units have production months, and its times are those of the calendar."""

    def tables(self) -> dict[str | None, TableSpec]:
        """Each table to read, by the key of `dataset` that describes it. The first has no key of its own."""
        return {None: self}

    def selection(self) -> dict[str, tuple[str, ...]]:
        """The filters of all tables."""
        return {header: values for table in reversed(self.tables().values()) for header, values in table.where.items()}

    def months_wanted(self) -> ProductionMonths:
        return ProductionMonths()

    def for_value(self, value: str) -> tuple[Self, tuple[str, ...]]:
        """What holds for one value of `for_each`, and the values that its report covers."""
        return self, (value,)

    def with_tables(self, change: Callable[[TableSpec], Mapping[str, Any]]) -> Self:
        """`change` gives the new values of one table's keys."""
        others = {key: table.model_copy(update=change(table)) for key, table in self.tables().items() if key}
        return self.model_copy(update={**change(self), **others})


def described_selection(where: Mapping[str, Sequence[str]]) -> list[str]:
    return [f"{header} = {', '.join(values)}" for header, values in where.items()]
