"""Rounding to significant digits, in decimal arithmetic, so that a half rounds as it does by hand."""

import math
from decimal import ROUND_HALF_UP, Decimal


def to_digits(value: float, digits: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    number = Decimal(f"{value:.12g}")
    for _ in range(2):  # 9.996 becomes 10.00 first, which has a digit too many.
        number = number.quantize(Decimal(1).scaleb(number.adjusted() - int(digits) + 1), rounding)
    return number


def estimated_money(amount: float) -> Decimal:
    """As a report states it: three digits from 100, and else with cents, or more where those would hide it."""
    return to_digits(amount, 3 if abs(amount) >= 100 else max(Decimal(f"{amount:.12g}").adjusted() + 3, 2))


def rounded_down(time: float) -> float:
    """To two digits."""
    step = 10.0 ** (math.floor(math.log10(time)) - 1) if time > 0 else 1.0
    return float(f"{math.floor(time / step + 1e-9) * step:.3g}")
