"""The one way an estimator declines."""

from collections.abc import Callable
from typing import TypeVar


class NotEstimableError(ValueError):
    """The data cannot carry this estimate. `code` names the reason for programs."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code

    def __str__(self) -> str:
        return str(self.args[1])


T = TypeVar("T")


def if_possible(compute: Callable[[], T]) -> T | None:
    try:
        return compute()
    except NotEstimableError:
        return None
