"""The elastomer, from the fluid and the temperatures."""

from collections.abc import Iterator

from sqgv.case.model import Case, given_keys
from sqgv.case.units import converted, converted_limits, unit_name
from sqgv.checking.rules.compound import stands_the_service
from sqgv.search.no_fit import NoFitError
from sqgv.standards import fluids
from sqgv.standards.materials import ELASTOMERS

# Any supplier stocks these, so even a special compound of one comes before the others.
_EVERYDAY = ("nitrile", "fkm", "epdm", "hnbr")
_DEAREST = "ffkm"
_BOILING = 100  # deg C


def with_elastomer(case: Case) -> tuple[Case, list[str]]:
    """The case with an elastomer, if it names none and has a duty to choose one for; and why."""
    given = given_keys(case)
    has_its_own = given.keys() & {"seal_material", "seal_cte", "seal_rating"}
    has_temperatures = bool(given.keys() & {"temp_min", "temp_max"})
    if has_its_own or not (has_temperatures or _known_fluid(case)):
        return case, []
    name = next(_suitable(case), None)
    if name is None:
        raise NoFitError(_none_suits(case))
    return case.replace(seal_material=name), [_reason(case, name, has_temperatures)]


def _known_fluid(case: Case) -> str | None:
    return case.fluid if case.fluid in fluids.fluids() else None


def _rated(case: Case, grade: int) -> list[str]:
    """The elastomers that have this grade in the fluid, the commonest first."""
    fluid = _known_fluid(case)
    if fluid is None:
        return fluids.RATED
    names = fluids.rated(fluid, grade)
    # The ratings are for room temperature, and water this hot attacks a ring as steam does.
    if fluid in ("water", "sea water") and _hottest(case) > _BOILING:
        return [name for name in names if name in fluids.rated("steam")]
    return names


def _hottest(case: Case) -> float:
    """In deg C."""
    hottest = case.temp_max if "temp_max" in given_keys(case) else None
    return converted(hottest or case.temp_ambient, "temperature", case.units, "mm")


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
    fluid = _known_fluid(case)
    if fluid:
        duty = f"{fluid} at these temperatures" if has_temperatures else fluid
        text = f"The ring is {name}, the commonest elastomer that suits {duty}."
    else:
        text = (
            f"The ring is {name}, for its temperature range alone: ask whether it suits the fluid."
        )
    if not stands_the_service(case, ELASTOMERS[name].usual):
        text += " Order a compound that is made for this range, since the usual ones are not."
    if case.service == "dynamic" and ELASTOMERS[name].tears_easily:
        text += " It tears easily and wears fast in a moving seal, but nothing tougher suits."
    if name in fluids.rated("lubricating oil", fluids.UNSATISFACTORY):
        text += " Keep mineral oil and grease off it."
    return text


def _none_suits(case: Case) -> str:
    names = _rated(case, fluids.SATISFACTORY)
    coldest = min(names, key=lambda name: ELASTOMERS[name].widest.low)
    hottest = max(names, key=lambda name: ELASTOMERS[name].widest.high)

    def span(name: str) -> str:
        low, high = converted_limits(ELASTOMERS[name].widest, "temperature", "mm", case.units)
        return f"{name}, from {low:.0f} to {high:.0f} {unit_name('temperature', case.units)}"

    fluid = _known_fluid(case)
    duty = f"them in {fluid}" if fluid else "them"
    return (
        f"The temperatures are in the way: no elastomer that sqgv lists stands {duty}."
        f" The best in the cold is {span(coldest)}. The best in the heat is {span(hottest)}."
    )
