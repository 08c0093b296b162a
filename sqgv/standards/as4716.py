"""AS4716D: piston and rod glands."""

from functools import cache

from sqgv.engine.limits import Limits
from sqgv.engine.squeeze import FITTED_STRETCH
from sqgv.errors import InputError
from sqgv.standards import as568
from sqgv.standards.criteria import COLD, HOT, PRACTICE, Band, Criteria
from sqgv.standards.gland import Details, Dimensions, Finish, Standard, Wanted, above
from sqgv.standards.quantities import DEFLECTION, FILL, SQUEEZE, STRETCH, least, most

TYPES = ("piston", "rod")
SOURCES = {"width": "Table 2A", "wall_angle": "Table 3", "corner_radius": "Table 5"}
SOURCES |= {"runout": "Table 8"} | dict.fromkeys(("bore", "piston", "rod", "groove"), "Table 1A")

BACKUPS_ABOVE = 1500  # psi; 3.7
MOST_PRESSURE = 8000  # psi; 3.1.3

CRITERIA = Criteria(
    "as4716",
    {
        least(DEFLECTION): Band(0.005, 0, "AS4716 3.1.3"),
        least(DEFLECTION, COLD): Band(0.005, 0, "AS4716 3.6"),
        most(SQUEEZE): Band(30, 40, "ARP4727 3.1.4.2"),
        least(STRETCH): Band(-1, -10, PRACTICE),
        most(STRETCH): Band(5, 100 * FITTED_STRETCH, "ARP4727 3.1.4.2"),
        most(FILL): Band(85, 100, "AS4716 3.1.3"),
        most(FILL, HOT): Band(95, 100, "AS6235 3.5"),
    },
    most_swell=20,  # 3.1.3
)

# Table 2A: the least width for 0, 1 and 2 backup rings, and its tolerance without one.
_WIDTHS = {
    "001-001": ((0.070,), 0.005),
    "002-002": ((0.077,), 0.005),
    "003-003": ((0.088,), 0.005),
    "004-009": ((0.098, 0.154, 0.210), 0.005),
    "010-028": ((0.094, 0.150, 0.207), 0.005),
    "104-149": ((0.141, 0.183, 0.245), 0.010),
    "210-247": ((0.188, 0.235, 0.304), 0.010),
    "325-349": ((0.281, 0.334, 0.424), 0.010),
    "425-460": ((0.375, 0.475, 0.579), 0.010),
}
# Tables 5 and 8, by series.
CORNER_RADII = (
    Limits(0.005, 0.015),
    Limits(0.005, 0.015),
    Limits(0.010, 0.025),
    Limits(0.020, 0.035),
    Limits(0.020, 0.035),
)
_RUNOUTS = (0.002, 0.002, 0.003, 0.004, 0.005)


@cache
def _diameters() -> dict[str, list[str]]:
    return as568.table("as4716.csv")


def dashes(kind: str) -> list[str]:
    return list(_diameters())


def gland(wanted: Wanted) -> Dimensions:
    kind, dash, backups, pressure = wanted[:4]
    widths, tolerance = next(row for span, row in _WIDTHS.items() if as568.in_ranges(dash, span))
    if backups >= len(widths):
        raise InputError(f"AS4716 has no width for -{dash} with {backups} backup ring(s)")
    width = widths[backups]
    at = 0 if kind == "piston" else 6
    diameters = [float(text) for text in _diameters()[dash][at : at + 6]]
    return {
        kind: Limits(*diameters[:2]),
        "bore": Limits(*diameters[2:4]),
        "groove": Limits(*diameters[4:]),
        "width": Limits(width, width + (0.010 if backups else tolerance)).tidy(),
        "wall_angle": wall_angle(pressure),
        "corner_radius": CORNER_RADII[int(dash[0])],
        "runout": Limits(0, _RUNOUTS[int(dash[0])]),
    }


def wall_angle(pressure: float | None) -> Limits:
    """Table 3."""
    if above(pressure, 6000):
        return Limits(-0.5, 0.5)
    return Limits(0.0, 2.0 if above(pressure, 4000) else 5.0)


def details(kind: str, dash: str | None, section: float, pressure: float | None) -> Details:
    """Tables 4 and 6, for liquids, and 3.8."""
    breathing = 0.0015 if above(pressure, 3000) else 0.002
    return Details(
        Limits(0.002, 0.007) if above(pressure, 4000) else Limits(0.005, 0.010),
        (
            Finish("bore" if kind == "piston" else "rod", 12, 8),
            Finish("groove diameter", 32),
            Finish("walls", 32),
            Finish("walls if static", 63),
        ),
        (f"The bore may breathe {breathing} of its diameter under pressure (AS4716 3.8).",),
    )


STANDARD = Standard(
    "as4716",
    "AS4716",
    TYPES,
    SOURCES,
    dashes,
    gland,
    details,
    criteria=CRITERIA,
    static_only="013-028 117-149 223-247",  # 3.1.3
    admitted={least(DEFLECTION): "001-004"},  # 3.1.3
)
