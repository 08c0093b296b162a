"""The published glands that a case is like, measured as the case itself is."""

from functools import lru_cache
from typing import NamedTuple

from sqgv.case.filling import Source
from sqgv.case.geometry import is_dovetail
from sqgv.case.model import (
    Case,
    basis_of,
    case_from,
    from_inches,
    glands_like,
    mid_inches,
    origin_of,
    used_keys,
)
from sqgv.case.published import Published, near_glands
from sqgv.case.showing import temperature_text
from sqgv.case.units import converted
from sqgv.checking.design import design_of
from sqgv.checking.rule import Gland
from sqgv.checking.unchecked import is_cord
from sqgv.checking.worst_case import worst_case
from sqgv.engine.limits import exceeds
from sqgv.errors import CaseError
from sqgv.sentences import capitalised
from sqgv.standards import as568, floor
from sqgv.standards.catalog import criteria_of
from sqgv.standards.criteria import COLD
from sqgv.standards.materials import MOST_METAL_CTE
from sqgv.standards.quantities import DEFLECTION, LENGTH, Condition, End, Measure, least

_DETAILS = ("runout", "corner_radius")
_MATERIALS = ("temp_ambient", "seal_cte", "groove_cte", "mate_cte")
_SERVICE = (*_MATERIALS, "temp_min", "temp_max", "free_swell")

Keys = tuple[tuple[str, object], ...]


class Table(NamedTuple):
    """A published gland, beside a case that is like it."""

    case: Case
    published: Published
    gland: Gland  # the table's own, in the service that it was drawn for
    is_nearest: bool
    is_the_case: bool  # the case is within the table's limits

    @property
    def name(self) -> str:
        standard = self.published.standard
        return standard.gland_name or f"{standard.title}'s own gland"

    @property
    def capitalised(self) -> str:
        return capitalised(self.name)

    @property
    def shares_criteria(self) -> bool:
        return criteria_of(self.published.standard).name == self.gland.criteria.name

    @property
    def barely_touches(self) -> bool:
        deflection = self.gland.found[least(DEFLECTION)]
        return exceeds(from_inches(self.case, floor.BARE_CONTACT), deflection)

    def rounding(self, measure: Measure | None) -> float:
        """An inch table that was typed to 0.01 mm is still that table, though this far off."""
        if self.case.units == self.published.standard.units or self.case.standard:
            return 0
        is_length = measure and measure.quantity.unit == LENGTH
        return converted(0.01, "length", "mm", self.case.units) if is_length else 0.3

    def own_result(self, measure: Measure) -> float | None:
        """Where its standard designs for no service, its ambient result stands for cold and hot."""
        found = self.gland.found
        return self._with_rounding(measure, found.get(measure, found.get(measure.at_ambient)))

    def in_this_service(self, measure: Measure) -> float | None:
        """Its result at the case's own temperatures and swell."""
        if measure.condition is Condition.AMBIENT:
            return None
        served = _measured(self.case, self.published, _picked(self.case, _SERVICE))
        return self._with_rounding(measure, served and served.found.get(measure))

    def at_its_coldest(self) -> float | None:
        """Its least deflection at the coldest that it was drawn for, in the case's materials.

        None unless the case is in that service: no colder, in metal, and with no shrinkage.
        """
        case, coldest = self.case, self._coldest
        if coldest is None or case.temp_min is None or exceeds(coldest, case.temp_min):
            return None
        most_cte = converted(MOST_METAL_CTE, "cte", "in", case.units)
        if case.free_swell < 0 or max(case.groove_cte, case.mate_cte) > most_cte:
            return None
        service = (*_picked(case, _MATERIALS), ("temp_min", coldest))
        cold, measure = _measured(case, self.published, service), least(DEFLECTION, COLD)
        return self._with_rounding(measure, cold and cold.found.get(measure))

    @property
    def coldest_text(self) -> str:
        assert self._coldest is not None
        return temperature_text(self._coldest, self.case.units)

    @property
    def _coldest(self) -> float | None:
        coldest = self.published.standard.coldest
        return None if coldest is None else converted(coldest, "temperature", "in", self.case.units)

    def _with_rounding(self, measure: Measure, value: float | None) -> float | None:
        if value is None:
            return None
        return value + self.rounding(measure) * (1 if measure.end is End.MAX else -1)


def tables_for(case: Case) -> list[Table]:
    """The nearest, and then any others that are judged by the same criteria as the case."""
    nears, is_its_ring = glands_like(case), True
    if not nears and case.ring_section and (is_cord(case) or is_dovetail(used_keys(case))):
        # A chart's section is the same for a cord of that thickness, and a dovetail's for any ring.
        ring = as568.TYPICAL[as568.series(mid_inches(case, "ring_section"))]
        if as568.ring(ring).section.holds(mid_inches(case, "ring_section")):
            wanted = basis_of(case).wanted._replace(ring=ring)
            nears, is_its_ring = near_glands(used_keys(case), wanted), False
    criteria = basis_of(case).criteria.name
    return [
        Table(
            case,
            near.published,
            gland,
            near is nears[0],
            is_the_case=is_its_ring and not near.beyond,
        )
        for near in nears
        if near is nears[0] or criteria_of(near.published.standard).name == criteria
        if (gland := _measured(case, near.published))
    ]


def _picked(case: Case, keys: tuple[str, ...]) -> Keys:
    return tuple((key, used_keys(case)[key]) for key in keys if key in used_keys(case))


def _measured(case: Case, published: Published, service: Keys = ()) -> Gland | None:
    # A detail that the case leaves at 0 flatters its results, so the table goes without it too.
    left_out = tuple((key, 0) for key in _DETAILS if origin_of(case, key).source is Source.DEFAULT)
    basis = basis_of(case)
    keys = (("units", case.units), ("criteria", basis.criteria.name), *left_out, *service)
    return _measured_with(published, keys, basis.face_ring_thins)


@lru_cache(maxsize=4096)
def _measured_with(published: Published, keys: Keys, face_ring_thins: bool) -> Gland | None:
    standard, wanted = published
    given = dict(keys)
    units = str(given["units"])
    table = {
        "type": wanted.kind,
        "ring": wanted.ring,
        "standard": standard.name,
        "service": wanted.service,
        "backups": wanted.backups,
        "pressure": wanted.psi and converted(wanted.psi, "pressure", "in", units),
    }
    try:
        case = case_from({**table, **published.dimensions(units), **given})
    except CaseError:
        return None
    design = design_of(case)
    if case.depth:
        design = design._replace(ring_thins=face_ring_thins)
    return Gland(case, basis_of(case).criteria, design, worst_case(case, design))
