"""Published glands in a case's terms, and recognising one by its dimensions."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from sqgv.case.keys import Value
from sqgv.case.units import in_units
from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.errors import InputError
from sqgv.standards import as568
from sqgv.standards.catalog import STANDARDS, gland_title, standard_gland, standards_with
from sqgv.standards.fits import Fit
from sqgv.standards.gland import SERVICES, Standard, Wanted
from sqgv.standards.rings import dash_of, is_metric, ring_in_mm

_MAIN_DIMENSIONS = ("groove", "bore", "piston", "rod", "depth", "width", "mouth_width")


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
    """The ring's code; for one given by its sizes, the dash number that they are."""
    if "ring" in keys or "ring_id" not in keys or "ring_section" not in keys:
        return str(keys.get("ring", ""))
    scale = MM_PER_INCH if keys["units"] == "mm" else 1
    dash = dash_of(keys["ring_id"].mid / scale, keys["ring_section"].mid / scale)
    if dash and all(
        _inside(keys, key, size) for key, size in ring_dimensions(dash, keys["units"]).items()
    ):
        return dash
    return ""


def _inside(keys: Mapping[str, Any], key: str, theirs: Any) -> bool:
    # An inch table is rounded when it is written in mm.
    slack = 0.0051 if keys["units"] == "mm" and not isinstance(theirs, Fit) else 0
    return bool(keys[key].within(Limits(theirs.low - slack, theirs.high + slack)))


def drawn_to(keys: Mapping[str, Any], wanted: Wanted) -> Published | None:
    """The published gland for this ring whose limits hold each of the case's main dimensions."""
    if not wanted.ring or ("groove" not in keys and "groove_length" not in keys):
        return None
    services = [keys["service"]] if "service" in keys else SERVICES
    for service in services:
        asked = wanted._replace(service=service)
        found = [s for s in standards_with(asked) if service == services[0] or service in s.charts]
        if own := STANDARDS.get(keys.get("standard", "")):
            found.insert(0, own)
        for standard in found:
            try:
                theirs = Published(standard, asked).dimensions(keys["units"])
            except InputError:
                continue
            # A dovetail given by its floor is not a square groove, nor the reverse.
            if ("mouth_width" in theirs) != ("mouth_width" in keys):
                continue
            shared = [key for key in _MAIN_DIMENSIONS if key in theirs and key in keys]
            if shared and all(_inside(keys, key, theirs[key]) for key in shared):
                return Published(standard, asked)
    return None
