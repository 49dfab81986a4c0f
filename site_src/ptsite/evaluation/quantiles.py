"""Critical values at 95 %, cut to eight digits so that every platform agrees on them."""

from decimal import Decimal
from functools import cache


@cache
def chi_squared_95(freedom: int) -> Decimal:
    from scipy.special import chdtri

    return Decimal(f"{chdtri(freedom, 0.05):.8g}")


@cache
def f_95(between: int, within: int) -> Decimal:
    from scipy.special import fdtri

    return Decimal(f"{fdtri(between, within, 0.95):.8g}")
