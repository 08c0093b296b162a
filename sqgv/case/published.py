"""Published glands and rings, in a case's terms."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from sqgv.case.fields import RING_SIZES, Value
from sqgv.case.units import in_units
from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.standards import as568
from sqgv.standards.catalog import gland_title, standard_gland
from sqgv.standards.gland import Standard, Wanted
from sqgv.standards.rings import dash_of, is_metric, ring_in_mm


class Published(NamedTuple):
    """One gland of a standard or of a maker's chart."""

    standard: Standard
    wanted: Wanted

    @property
    def title(self) -> str:
        return gland_title(self.standard, self.wanted.service)

    def dimensions(self, units: str) -> dict[str, Value]:
        """By case key. If the standard has no such gland, an InputError says why."""
        follows = self.standard.follows_diameter
        return _dimensions(
            self.standard, self.wanted if follows else self.wanted._replace(diameter=None), units
        )


@lru_cache(maxsize=4096)
def _dimensions(standard: Standard, wanted: Wanted, units: str) -> dict[str, Value]:
    dimensions = in_units(standard_gland(standard, wanted), units, standard.units)
    return {key: pair.high if key == "runout" else pair for key, pair in dimensions.items()}


@lru_cache(maxsize=4096)
def ring_dimensions(code: str, units: str) -> dict[str, Limits]:
    ring, source = (ring_in_mm(code), "mm") if is_metric(code) else (as568.ring(code), "in")
    return in_units({"ring_id": ring.inner_diameter, "ring_section": ring.section}, units, source)


def ring_of(keys: Mapping[str, Any]) -> str:
    """The ring's code; for one given by its sizes, the dash number that they are, if any."""
    if "ring" in keys or "ring_id" not in keys or "ring_section" not in keys:
        return str(keys.get("ring", ""))
    scale = MM_PER_INCH if keys["units"] == "mm" else 1
    inner, section = (round(keys[key].mid / scale, 3) for key in RING_SIZES)
    return dash_of(inner, section) or ""
