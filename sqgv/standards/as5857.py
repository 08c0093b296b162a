"""AS5857: static piston and rod glands. From one transcription, of an unknown revision."""

from sqgv.engine.limits import Limits
from sqgv.errors import InputError
from sqgv.standards import as4716
from sqgv.standards.gland import Details, Dimensions, Standard, Wanted
from sqgv.standards.tables import by_dash, rows

TYPES = ("piston", "rod")
SOURCES = dict.fromkeys(("bore", "piston", "rod", "groove", "width"), "table")
SOURCES |= dict.fromkeys(("wall_angle", "corner_radius", "runout"), "(as AS4716)")


def dashes(kind: str, service: str = "static") -> list[str]:
    return list(by_dash("as5857"))


def gland(wanted: Wanted) -> Dimensions:
    dash, backups = wanted.ring, wanted.backups
    row = next(row for row in rows("as5857_widths") if row[0] <= dash <= row[1])
    width = row[3 + 2 * backups : 5 + 2 * backups]
    if not width or not width[0]:
        raise InputError(f"AS5857 has no width for -{dash} with {backups} backup ring(s)")
    return {
        **as4716.gland(wanted._replace(backups=0)),
        **as4716.diameters_in(by_dash("as5857")[dash], wanted.kind),
        "width": Limits(*map(float, width)),
    }


def details(wanted: Wanted, section: float) -> Details:
    caution = "sqgv lacks AS5857's radii, run-out, wall angle and finishes, so these are AS4716's."
    return as4716.details(wanted, section)._replace(cautions=(caution,), clearance=None)


STANDARD = Standard(
    "as5857",
    "AS5857",
    TYPES,
    SOURCES,
    dashes,
    gland,
    details,
    criteria=as4716.CRITERIA,
    is_static=True,
)
