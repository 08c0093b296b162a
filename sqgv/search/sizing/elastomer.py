"""The elastomer, from the fluid and the temperatures."""

from collections.abc import Iterator

from sqgv.case.model import Case, given_keys, psi_of
from sqgv.case.units import converted_limits, unit_name
from sqgv.checking.rules.compound import boils, stands_the_service
from sqgv.search.no_fit import NoFitError
from sqgv.standards import fluids
from sqgv.standards.gland import above
from sqgv.standards.materials import ELASTOMERS, material_title
from sqgv.standards.ring_names import PartNumber

# Any supplier stocks these, so even a special compound of one comes before the others.
_EVERYDAY = ("nitrile", "fkm", "epdm", "hnbr")
_DEAREST = "ffkm"
_GASES, _BLISTERS_ABOVE = ("natural gas", "propane"), 500  # psi; gas soaks into a ring


def with_elastomer(case: Case) -> tuple[Case, list[str]]:
    """The case with an elastomer, if it names none and has a duty to choose one for; and why."""
    given = given_keys(case)
    if given.keys() & {"seal_material", "seal_cte", "seal_rating"}:
        return case, []
    if isinstance(case.ring, PartNumber):
        return case, []  # its code names one, and a note asks which
    if case.fluid and not _listed_fluid(case) and not fluids.is_inert(case.fluid):
        return case, ["sqgv has no ratings for this fluid, so the elastomer is yours to choose."]
    has_temperatures = bool(given.keys() & {"temp_min", "temp_max"})
    if not (has_temperatures or case.fluid):
        return case, []
    name = next(_suitable(case), None)
    if name is None:
        raise NoFitError(_none_suits(case))
    return case.replace(seal_material=name), [_reason(case, name, has_temperatures)]


def _listed_fluid(case: Case) -> str | None:
    return case.fluid if case.fluid in fluids.fluids() else None


def _rated(case: Case, grade: int) -> list[str]:
    """The elastomers that have this grade in the fluid, the commonest first."""
    if (fluid := _listed_fluid(case)) is None:
        # Most seals meet oil or grease, if only as they are fitted.
        return [name for name in fluids.RATED if not _fails_in_oil(name)]
    names = fluids.rated(fluid, grade)
    return [name for name in names if name in fluids.rated("steam")] if boils(case) else names


def _fails_in_oil(name: str) -> bool:
    return name in fluids.rated("hydraulic oil", fluids.UNSATISFACTORY)


def _suitable(case: Case) -> Iterator[str]:
    """The best first: well rated in the fluid, easy to buy, and within its usual temperatures."""

    def is_a_last_resort(name: str) -> bool:
        return name == _DEAREST or (case.service == "dynamic" and ELASTOMERS[name].tears_easily)

    for grade in (fluids.SATISFACTORY, fluids.FAIR):
        names = _rated(case, grade)
        for group in (
            [name for name in names if name in _EVERYDAY],
            [name for name in names if not is_a_last_resort(name)],
            names,
        ):
            yield from (name for name in group if stands_the_service(case, ELASTOMERS[name].usual))
            yield from (name for name in group if stands_the_service(case, ELASTOMERS[name].widest))


def _reason(case: Case, name: str, has_temperatures: bool) -> str:
    ring = f"The ring is {material_title(name)}"
    if case.fluid and not _listed_fluid(case):
        text = f"{ring}, for its temperatures alone, since this gas is harmless."
    elif case.fluid:
        also = " and stands these temperatures" if has_temperatures else ""
        text = f"{ring}, the commonest elastomer that is rated for {case.fluid}{also}."
    else:
        text = f"{ring}, for its temperatures alone. Add the fluid, so that it can be screened."
    if not stands_the_service(case, ELASTOMERS[name].usual):
        text += " Order a compound that is made for this range, since the usual ones are not."
    if case.service == "dynamic" and ELASTOMERS[name].tears_easily:
        text += " It tears easily and wears fast in a moving seal, but nothing tougher suits."
    if _fails_in_oil(name):
        text += " Keep mineral oil and grease off it."
    if case.fluid in _GASES and above(psi_of(case), _BLISTERS_ABOVE):
        text += " Ask for a compound that does not blister when the gas is let down quickly."
    return text


def _none_suits(case: Case) -> str:
    names = _rated(case, fluids.SATISFACTORY)
    coldest = min(names, key=lambda name: ELASTOMERS[name].widest.low)
    hottest = max(names, key=lambda name: ELASTOMERS[name].widest.high)

    def span(name: str) -> str:
        low, high = converted_limits(ELASTOMERS[name].widest, "temperature", "mm", case.units)
        degrees = unit_name("temperature", case.units)
        return f"{material_title(name)}, from {low:.0f} to {high:.0f} {degrees}"

    duty = f"them in {case.fluid}" if case.fluid else "them"
    return (
        f"The temperatures are in the way: no elastomer that sqgv lists stands {duty}."
        f" The best in the cold is {span(coldest)}. The best in the heat is {span(hottest)}."
    )
