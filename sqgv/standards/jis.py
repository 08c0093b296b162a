"""JIS B 2401-2's housings for P and G rings, in mm. From one transcription."""

from functools import cache
from typing import NamedTuple

from sqgv.engine.limits import ZERO, Limits, round_down
from sqgv.errors import InputError
from sqgv.standards.criteria import INDUSTRIAL
from sqgv.standards.fits import Fit, fit
from sqgv.standards.gland import Details, Dimensions, Standard, Wanted
from sqgv.standards.rings import jis_rows
from sqgv.standards.tables import rows

TYPES = ("piston", "rod", "face-internal", "face-external")
SOURCES = dict.fromkeys("bore piston rod groove depth width corner_radius runout".split(), "table")
_WIDTH_TOLERANCE, _DEPTH_TOLERANCE = 0.25, 0.05


class Housing(NamedTuple):
    section: float
    outer_less_inner: float  # of the two diameters that the ring lies between
    tolerance: float  # on each of them, away from the ring
    width: float
    width_for_one: float
    width_for_two: float
    radius: float
    runout: float
    face_depth: float
    face_width: float
    face_od_less_id: float


@cache
def _housings() -> dict[float, Housing]:
    return {float(row[0]): Housing(*map(float, row)) for row in rows("jis_housings")}


def rings(kind: str, service: str = "static") -> list[str]:
    """G rings are gaskets, and do not move."""
    return [code for code in jis_rows() if code[0] == "P" or service != "dynamic"]


def gland(wanted: Wanted) -> Dimensions:
    housing = _housings()[float(jis_rows()[wanted.ring][1])]
    size = float(wanted.ring[1:].removesuffix("A"))  # the number in a ring's code is its seat
    sizes = (
        _face(wanted, housing, size) if "face" in wanted.kind else _radial(wanted, housing, size)
    )
    sizes = {key: each if isinstance(each, Fit) else each.tidy() for key, each in sizes.items()}
    return sizes | {"wall_angle": ZERO, "corner_radius": Limits(0, housing.radius)}


def _radial(wanted: Wanted, housing: Housing, size: float) -> Dimensions:
    if wanted.backups > 2:
        raise InputError(f"JIS has no width for {wanted.backups} backup rings")
    width = (housing.width, housing.width_for_one, housing.width_for_two)[wanted.backups]
    large = round(size + housing.outer_less_inner, 2)
    inner, outer = Limits(size - housing.tolerance, size), Limits(large, large + housing.tolerance)
    # The table gives no clearance, so the third diameter has a running fit.
    if wanted.kind == "piston":
        diameters = {"groove": inner, "bore": outer, "piston": fit(large, "f", 7)}
    else:
        diameters = {"rod": inner, "groove": outer, "bore": fit(size, "F", 7)}
    return diameters | {
        "width": Limits(width, width + _WIDTH_TOLERANCE),
        "runout": Limits(0, housing.runout),
    }


def _face(wanted: Wanted, housing: Housing, size: float) -> Dimensions:
    width = Limits(housing.face_width, housing.face_width + _WIDTH_TOLERANCE)
    if wanted.kind == "face-internal":
        outer = size + housing.face_od_less_id
        groove, room = Limits(outer, outer + housing.tolerance), round_down(outer / 2, 0.01)
        width = Limits(min(width.low, room), min(width.high, room))
    else:
        groove = Limits(size - housing.tolerance, size)
    depth = Limits(housing.face_depth - _DEPTH_TOLERANCE, housing.face_depth + _DEPTH_TOLERANCE)
    return {"groove": groove, "depth": depth, "width": width}


def details(wanted: Wanted, section: float) -> Details:
    added = {
        "piston": "The table gives no clearance, so the piston's fit is sqgv's.",
        "rod": "The table gives no clearance, so the guide bore's fit is sqgv's.",
    }
    usual = "The tolerance on the groove's diameter is that of the table's radial glands."
    return Details(remarks=(added.get(wanted.kind, usual),))


STANDARD = Standard(
    "jis",
    "JIS",
    TYPES,
    SOURCES,
    rings,
    gland,
    details,
    units="mm",
    practice_title="JIS B 2401",
    charts={"static": "static", "dynamic": "dynamic"},
    clearance_holds_pressure=False,
    criteria=INDUSTRIAL,
)
