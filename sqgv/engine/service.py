"""Temperature and fluid swell."""

from sqgv.engine.limits import Limits

SWELL_FITTED = Limits(5.0, 35.0)  # the percent squeeze that AS6235 Eq. 1 was fitted over


def expansion(cte: float, rise: float) -> float:
    """The factor on a length for a temperature rise."""
    return 1 + cte * rise


def swell_under_squeeze(free_swell: float, squeeze: float) -> float:
    """Percent volume swell of a squeezed ring (AS6235 Eq. 1).

    The fit gives 2 % for no free swell and knows nothing of shrinkage, so those pass unchanged.

    >>> round(swell_under_squeeze(16.3, 20), 2)  # 1.958 + 10.562 - 5.086
    7.43
    """
    if free_swell <= 0:
        return free_swell
    squeeze = SWELL_FITTED.nearest(squeeze)
    return 1.958 + 0.648 * free_swell - 0.0156 * free_swell * squeeze


def swollen(swell: float) -> float:
    """The factor on a length for a percent swell in volume."""
    return float((1 + swell / 100) ** (1 / 3))
