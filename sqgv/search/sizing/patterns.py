"""The published glands that a radial gland is taken from, or is modelled on."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from sqgv.case.fields import MATES, Value
from sqgv.case.model import Case, basis_of, from_inches, given_keys, mid_inches
from sqgv.case.published import Published
from sqgv.case.units import converted_limits, in_units
from sqgv.engine.limits import MM_PER_INCH, Limits, round_down
from sqgv.errors import InputError
from sqgv.search.sizing.groove import GRID, fitted_radius
from sqgv.search.sizing.parts import is_bare
from sqgv.search.sizing.pressure import usual_backups
from sqgv.standards import as568, as4716, metric, parker
from sqgv.standards.catalog import backup_room, criteria_of, has_gland, standards_with
from sqgv.standards.criteria import INDUSTRIAL
from sqgv.standards.fits import Fit
from sqgv.standards.gland import Dimensions, Standard, Wanted
from sqgv.standards.rings import ring_in_mm


def tables_with(case: Case, ring: str, named: Standard | None) -> Iterator[tuple[Standard, Limits]]:
    """Each table that has a gland for this ring and the case's bore or rod, with its limits."""
    key = MATES[case.type]
    ours: Limits = getattr(case, key)
    size = metric.nominal_diameter(converted_limits(ours, "length", case.units, "mm"), key == "rod")
    wanted = basis_of(case).wanted._replace(ring=ring, backups=usual_backups(case), diameter=size)
    for standard in [named] if named else _tables_to_try(case, wanted, ours):
        with suppress(InputError):
            theirs = Published(standard, wanted).dimensions(case.units)[key]
            assert isinstance(theirs, Limits)
            if ours.within(theirs) or (isinstance(theirs, Fit) and theirs.nominal == size):
                yield standard, theirs


def _tables_to_try(case: Case, wanted: Wanted, mate: Limits) -> list[Standard]:
    """Those in the drawing's units. Limits in mm that lie within an inch table's came from it."""
    criteria = basis_of(case).practice.name if "criteria" in given_keys(case) else None
    return [
        standard
        for standard in standards_with(wanted)
        if standard.units == case.units
        or (standard.units == "in" and not is_bare(mate) and not isinstance(mate, Fit))
        if criteria in (None, standard.name, criteria_of(standard).name)
    ]


def model_size(case: Case) -> str:
    """The dash number of the AS4716 gland that is most like the case's, for its tolerances."""
    key, series = MATES[case.type], str(as568.series(mid_inches(case, "ring_section")))
    dashes = [dash for dash in as4716.dashes(case.type) if dash[0] == series and dash > "003"]
    diameter = mid_inches(case, key)
    return min(dashes, key=lambda d: abs(as4716.gland(Wanted(case.type, d))[key].mid - diameter))


class Pattern(NamedTuple):
    """What a sized groove borrows from published ones, in the case's units."""

    depth: float  # with the parts centred
    width: Limits
    details: dict[str, Value]  # wall angle, corner radius and run-out
    backup_thickness: float


def pattern_for(case: Case, named: Standard | None, dash: str) -> Pattern:
    """From AS4716's gland for `dash`. A metric drawing has the metric table's width and walls."""
    assert case.ring_section
    wanted = basis_of(case).wanted._replace(ring=dash, backups=min(case.backups, 2), diameter=None)
    table = Published(as4716.STANDARD, wanted)
    if case.units == "mm":
        ring = metric.nearest_ring(case.ring_section.mid, wanted.service, case.backups > 0)
        table = Published(metric.STANDARD, wanted._replace(ring=ring))
    sizes = in_units(table.standard.gland(table.wanted), case.units, table.standard.units)
    scale = case.ring_section.mid / _section_of(table, case.units)

    depth = _depth_share(_proportions(case, named, table, wanted)) * case.ring_section.mid
    runout = from_inches(case, as4716.RUNOUTS[int(dash[0])])
    radius = converted_limits(as4716.CORNER_RADII[int(dash[0])], "length", "in", case.units)
    details: dict[str, Value] = {
        "wall_angle": sizes["wall_angle"],
        "corner_radius": fitted_radius(radius, depth, case.units),
        "runout": round_down(runout, GRID[case.units]),
    }
    # The table's tolerance stays as it is, though its width is scaled.
    low = round(sizes["width"].low * scale, 3 if case.units == "in" else 1)
    width = Limits(low, low + sizes["width"].high - sizes["width"].low)
    return Pattern(depth, width, details, backup_thickness(table) if case.backups else 0)


def backup_thickness(table: Published) -> float:
    """In the table's units: half of the width that it adds for two backup rings."""
    standard, wanted = table
    if standard is metric.STANDARD:
        return metric.backup_thickness(wanted.ring)
    return round(backup_room(standard, wanted.kind, wanted.ring, 2) / 2, 6)


def _proportions(case: Case, named: Standard | None, table: Published, wanted: Wanted) -> Published:
    """The gland whose squeeze to aim for: one that is judged by the same criteria."""
    if named is None or named.units == "mm":
        if basis_of(case).practice.criteria.name != INDUSTRIAL.name:
            named = as4716.STANDARD
        elif case.units == "mm":
            return table
        else:
            named = parker.STANDARD
    wanted = wanted._replace(backups=0)
    if not has_gland(named, wanted):
        wanted = wanted._replace(ring=as568.TYPICAL[int(wanted.ring[0])])
    return Published(named, wanted)


def _section_of(table: Published, units: str) -> float:
    section = ring_in_mm(table.wanted.ring).section.mid
    return section if units == "mm" else section / MM_PER_INCH


def _depth_share(table: Published) -> float:
    sizes: Dimensions = table.standard.gland(table.wanted)
    depth = abs(sizes["groove"].mid - sizes[MATES[table.wanted.kind]].mid) / 2
    return depth / _section_of(table, table.standard.units)
