"""The Parker O-Ring Handbook's charts 4-2, 4-3, 4-4 and 5-2. They are a maker's, not a standard."""

from sqgv.engine.face import floor_width
from sqgv.engine.limits import Limits, round_down
from sqgv.errors import InputError
from sqgv.standards import as568
from sqgv.standards.criteria import INDUSTRIAL
from sqgv.standards.gland import Details, Dimensions, Standard, Wanted
from sqgv.standards.tables import by_dash, rows

_RADIAL, _FACES = ("piston", "rod"), ("face-internal", "face-external")
_WALLS = Limits(0.0, 5.0)
_DOVETAIL_WALLS = Limits(-24.0, -24.0)  # 66 degrees from the face
_CHART = "The table is a maker's chart, and not a standard."


def _pair(row: list[str], at: int) -> Limits:
    return Limits(float(row[at]), float(row[at + 1]))


def _chart(kind: str, service: str) -> list[list[str]]:
    if kind in _FACES:
        return rows("parker_face")
    name = "reciprocating" if service == "dynamic" else "static"
    return [row[1:] for row in rows("parker_radial") if row[0] == name]


def dashes(kind: str, service: str = "static") -> list[str]:
    ranges = " ".join(f"{row[0]}-{row[1]}" for row in _chart(kind, service))
    return [dash for dash in as568.dashes() if as568.in_ranges(dash, ranges)]


def gland(wanted: Wanted) -> Dimensions:
    row = next(
        row for row in _chart(wanted.kind, wanted.service) if row[0] <= wanted.ring <= row[1]
    )
    return _face(wanted, row) if wanted.kind in _FACES else _radial(wanted, row)


def _radial(wanted: Wanted, row: list[str]) -> Dimensions:
    if wanted.backups > 2:
        raise InputError(f"Parker has no width for {wanted.backups} backup rings")
    table = by_dash("parker_static_diameters")[wanted.ring]
    depth, clearance = float(row[4]), float(row[10])
    tolerance = 0.004 if wanted.ring >= "300" else 0.002
    # The static table obeys these rules in every row. The reciprocating one was not found.
    if wanted.kind == "piston":
        bore = _pair(table, 0)
        groove, piston = bore.low - 2 * depth, bore.low - clearance
        diameters = {
            "bore": bore,
            "piston": Limits(piston - 0.001, piston),
            "groove": Limits(groove - tolerance, groove),
        }
    else:
        # The one reciprocating row that is known has a rod 0.001 under the static one.
        largest = float(table[7]) - (0.001 if wanted.service == "dynamic" else 0)
        groove, guide = largest + 2 * depth, largest + clearance
        diameters = {
            "rod": Limits(largest - 0.002, largest),
            "bore": Limits(guide, guide + 0.001),
            "groove": Limits(groove, groove + tolerance),
        }
    return {key: limits.tidy() for key, limits in diameters.items()} | {
        "width": _pair(row, 12 + 2 * wanted.backups),
        "wall_angle": _WALLS,
        "corner_radius": _pair(row, 18),
        "runout": Limits(0, float(row[20])),
    }


def _face(wanted: Wanted, row: list[str]) -> Dimensions:
    _, inner, section = as568.ring(wanted.ring)
    width = _pair(row, 12 if wanted.service == "vacuum" else 10)
    if wanted.kind == "face-internal":
        outside = inner.mid + 2 * section.mid
        groove = Limits(outside - _one_percent(outside), outside).tidy()
        # The smallest sizes leave no inner wall, and their groove is a plain counterbore.
        half = round_down(groove.low / 2, 0.001)
        width = Limits(min(width.low, half), min(width.high, half))
    else:
        groove = Limits(inner.mid, inner.mid + _one_percent(inner.mid)).tidy()
    return {
        "groove": groove,
        "depth": _pair(row, 4),
        "width": width,
        "wall_angle": _WALLS,
        "corner_radius": _pair(row, 14),
    }


def _one_percent(diameter: float) -> float:
    return min(max(round(diameter / 100, 3), 0.001), 0.060)


def details(wanted: Wanted, section: float) -> Details:
    remarks = [_CHART]
    if wanted.kind in _RADIAL and wanted.service == "dynamic":
        remarks.append("Its diameters come from the chart's depths and the static table's sizes.")
    is_tiny = wanted.kind == "face-internal" and wanted.ring in ("004", "102", "103", "201")
    cautions = ("This size has little or no room for an inner wall.",) if is_tiny else ()
    return Details(remarks=tuple(remarks), cautions=cautions)


def _dovetail_row(section: float) -> list[str]:
    return rows("parker_dovetail")[as568.series(section)]


def dovetail(wanted: Wanted) -> Dimensions:
    """Its mean diameter is the ring's. The chart gives that no tolerance, so it has the width's."""
    _, inner, section = as568.ring(wanted.ring)
    row = _dovetail_row(section.mid)
    depth, mouth = _pair(row, 1), _pair(row, 4)
    floor = floor_width(mouth.mid, depth.mid, _DOVETAIL_WALLS.mid)
    wall = round(inner.mid + section.mid + (floor if wanted.kind == "face-internal" else -floor), 3)
    return {
        "groove": Limits(wall - 0.002, wall + 0.002).tidy(),
        "depth": depth,
        "mouth_width": mouth,
        "wall_angle": _DOVETAIL_WALLS,
        "corner_radius": Limits(float(row[7]), float(row[7])),
    }


def dovetail_dashes(kind: str, service: str = "static") -> list[str]:
    # The floor of -102's groove would reach past the axis.
    return [dash for dash in dashes(kind) if dash != "102"]


def dovetail_details(wanted: Wanted, section: float) -> Details:
    radius = float(_dovetail_row(section)[6])
    return Details(Limits(radius, radius), (), (_CHART, "Its mean diameter is the ring's."))


_SOURCES = dict.fromkeys(
    "bore piston rod groove depth width mouth_width wall_angle corner_radius runout".split(),
    "handbook",
)
STANDARD = Standard(
    "parker",
    "Parker",
    (*_RADIAL, *_FACES),
    _SOURCES,
    dashes,
    gland,
    details,
    criteria=INDUSTRIAL,
    charts={"static": "static", "dynamic": "reciprocating", "vacuum": "vacuum"},
    practice_title="Parker's chart",
)
DOVETAIL = Standard(
    "parker-dovetail",
    "Parker dovetail",
    _FACES,
    _SOURCES,
    dovetail_dashes,
    dovetail,
    dovetail_details,
    gland_name="Parker's dovetail",
    criteria=INDUSTRIAL,
    practice_title="Parker's dovetail chart",
    is_dovetail=True,
)
