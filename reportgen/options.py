"""The value types that every part of a job is built from.

A job's scalars arrive as text, and the type of the key decides what they mean. So `0123` stays a part
number, `no` can be a country, and `1e5` is a number.
"""

import re
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from reportgen.key_descriptions import add_descriptions
from reportgen.messages import tr

THOUSANDS_OR_DECIMAL = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$"
"""1.200 is twelve hundred in German and one point two in English."""


class Options(BaseModel):
    """A mapping in a job. Unknown keys are errors."""

    model_config = ConfigDict(
        defer_build=True,
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        json_schema_extra=add_descriptions,
        coerce_numbers_to_str=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _empty_means_default(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        return {key: value for key, value in given.items() if value is not None or key not in cls.model_fields}


def _decimal_comma(value: Any) -> Any:
    if isinstance(value, str) and re.fullmatch(r"[+-]?\d+,\d+", value):
        if re.match(THOUSANDS_OR_DECIMAL, value):
            raise _two_readings(value)
        return value.replace(",", ".")
    return value


def _two_readings(value: str) -> ValueError:
    whole, rest = re.split("[.,]", value)
    decimal = f"{whole}.{rest}".rstrip("0").rstrip(".") if rest.endswith("0") else f"{whole}.{rest}0"
    return ValueError(
        tr(
            "is {value}, which can be read in two ways. Write {whole} or {decimal}.",
            value=value,
            whole=whole + rest,
            decimal=decimal,
        )
    )


def as_time(value: Any) -> Any:
    if isinstance(value, str) and re.match(THOUSANDS_OR_DECIMAL, value):
        raise _two_readings(value)
    return _decimal_comma(value)


def as_share(value: Any) -> Any:
    if isinstance(value, str) and re.fullmatch(r"\d+([.,]\d+)? ?%", value):
        return float(value.rstrip(" %").replace(",", ".") + "e-2")
    value = _decimal_comma(value)
    if re.fullmatch(r"(\d\d|[2-9])(\.\d+)?|1\.\d*[1-9]\d*", str(value)):
        raise ValueError(
            tr("is a fraction. Write {fraction} or {value}%.", fraction=f"{float(value) / 100:g}", value=value)
        )
    return value


def _percent(value: Any) -> Any:
    return _decimal_comma(value.rstrip(" %").lstrip("Bb") if isinstance(value, str) else value)


def _one_or_many(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def keyword(value: Any) -> Any:
    return re.sub("[ -]", "_", value.strip().lower()) if isinstance(value, str) else value


def keyword_or(other_names: Mapping[str, str]) -> BeforeValidator:
    """For a keyword that also goes by other names."""
    return BeforeValidator(
        lambda given: other_names.get(keyword(given), keyword(given)) if isinstance(given, str) else given
    )


Shape = Annotated[float, Field(ge=0.05, le=100), BeforeValidator(_decimal_comma)]
Time = Annotated[float, Field(gt=0, le=1e30), BeforeValidator(as_time)]
Limit = Annotated[float, Field(ge=0, le=1e30), BeforeValidator(as_time)]
Number = Annotated[float, Field(ge=-1e30, le=1e30), BeforeValidator(as_time)]
Months = Annotated[float, Field(le=1200), BeforeValidator(_decimal_comma)]
Rate = Annotated[float, Field(gt=0, le=1e6), BeforeValidator(_decimal_comma)]
Whole = Annotated[int, BeforeValidator(as_time)]
Percent = Annotated[float, Field(ge=1e-6, lt=100), BeforeValidator(_percent)]
Line = Annotated[str, Field(max_length=200)]
AuthorsText = Annotated[str, Field(max_length=4000)]
AsFraction = BeforeValidator(as_share)
OneOrMany = BeforeValidator(_one_or_many)
AnyCase = BeforeValidator(keyword)
