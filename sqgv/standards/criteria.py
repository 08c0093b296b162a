"""The limits that findings come from."""

from typing import NamedTuple

from sqgv.engine.limits import exceeds
from sqgv.engine.squeeze import FITTED_STRETCH
from sqgv.standards import as6235


def past(key: str, value: float, limit: float) -> bool:
    """Above the limit for a `_max` key, below it for a `_min` key."""
    return exceeds(value, limit) if key[-1] == "x" else exceeds(limit, value)


class Band(NamedTuple):
    """Limits on one result: upper ones for a `_max` key, lower ones for a `_min` key."""

    limit: float | None  # past it is a warning
    critical: float | None
    source: str

    def verdict(self, key: str, value: float) -> tuple[str, float] | None:
        """The status that `value` earns and the limit that it misses, if it misses one."""
        limit, critical, _ = self
        if critical is not None:
            # No squeeze at all is already lost contact.
            touching = critical == 0 and key[-1] != "x" and not exceeds(value, 0)
            if touching or past(key, value, critical):
                return "critical", critical
        if limit is not None and past(key, value, limit):
            return "warning", limit
        return None


PRACTICE = "general practice"
CONDITIONS = ("", "cold_", "hot_")

# Whatever the criteria: lost contact, overfill, a crushed ring, or a ring of another size.
ALWAYS = {
    **{
        f"{condition}{quantity}_min": Band(None, 0, "loss of contact")
        for condition in CONDITIONS
        for quantity in ("deflection", "squeeze")
    },
    **{f"{condition}fill_max": Band(None, 100, "overfill") for condition in CONDITIONS},
    "squeeze_max": Band(None, 40, PRACTICE),
    "stretch_min": Band(None, -10, PRACTICE),
    "stretch_max": Band(None, 100 * FITTED_STRETCH, "the range of AS4716 Appendix A"),
    # A face seal's nominal ring against its supporting wall, positive where the ring must grow.
    "fit_min": Band(-3, -10, PRACTICE),
    "fit_max": Band(5, 10, PRACTICE),
}

CRITERIA = {
    "as4716": {
        "deflection_min": Band(0.005, 0, "AS4716 3.1.3"),
        "cold_deflection_min": Band(0.005, 0, "AS4716 3.6"),
        "squeeze_max": Band(30, 40, "ARP4727 3.1.4.2"),
        "stretch_min": Band(-1, -10, PRACTICE),
        "stretch_max": Band(5, 100 * FITTED_STRETCH, "ARP4727 3.1.4.2"),
        "fill_max": Band(85, 100, "AS4716 3.1.3"),
        "hot_fill_max": Band(95, 100, "AS6235 3.5"),
    },
    "as6235": {
        "squeeze_min": Band(as6235.SQUEEZE.low, 0, "AS6235 3.4"),
        "squeeze_max": Band(as6235.SQUEEZE.high, 40, "AS6235 3.4"),
        "cold_squeeze_min": Band(5, 0, PRACTICE),
        "fill_max": Band(95, 100, "AS6235 3.5"),
        "hot_fill_max": Band(95, 100, "AS6235 3.5"),
        "fit_min": Band(-as6235.MOST_CRAMMING, -10, "AS6235 3.3"),
        "fit_max": Band(as6235.MOST_STRETCH, 10, "AS6235 3.3"),
    },
    "general": {
        "squeeze_min": Band(10, 0, PRACTICE),
        "cold_squeeze_min": Band(10, 0, PRACTICE),
        "squeeze_max": Band(30, 40, PRACTICE),
        "stretch_min": Band(0, -10, PRACTICE),
        "stretch_max": Band(5, 10, PRACTICE),
        "fill_max": Band(85, 90, PRACTICE),
        "hot_fill_max": Band(95, 100, "AS6235 3.5"),
    },
}
