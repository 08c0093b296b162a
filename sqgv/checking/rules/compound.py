"""The rules about what the ring's compound can stand: temperature, fluid and swell."""

from sqgv.case.fields import RADIAL
from sqgv.case.model import Case, given_keys
from sqgv.case.showing import temperature_text
from sqgv.case.units import converted, unit_name
from sqgv.checking.practices import Evaluation
from sqgv.checking.rule import NOTE, Miss, Rule, Topic, Unchecked
from sqgv.engine.limits import Limits, exceeds
from sqgv.sentences import KeyName, Sentence, listed
from sqgv.standards import fluids
from sqgv.standards.materials import ELASTOMERS, material_title
from sqgv.standards.not_modelled import PTFE
from sqgv.standards.quantities import End
from sqgv.standards.status import Status


def _swell_allowed_for(gland: Evaluation) -> Miss | None:
    swell, limit = gland.case.free_swell, gland.practice.criteria.most_swell
    if limit is None or not exceeds(swell, limit):
        return None
    text = f"Free swell is {swell:g} %, above the {limit} % that the glands allow for"
    return Miss(swell, limit, text, "Use another compound, or a wider groove.")


def _material(case: Case) -> str:
    return material_title(case.seal_material or "")


def _end_of(span: Limits, end: End) -> float:
    return span.high if end is End.MAX else span.low


def _service_temperatures(case: Case) -> list[float]:
    """A temperature that a standard filled in is not the user's service, so it is not judged."""
    return [getattr(case, key) for key in ("temp_min", "temp_max") if key in given_keys(case)]


def _within_rating(case: Case, temperature: float, end: End) -> Miss | None:
    side = "above" if end is End.MAX else "below"
    service = f"Service at {temperature_text(temperature, case.units)} is {side}"
    if case.seal_rating:
        limit = _end_of(case.seal_rating, end)
        if not end.is_past(temperature, limit):
            return None
        text = f"{service} the compound's rating of {temperature_text(limit, case.units)}"
        return Miss(temperature, limit, text, "Use another compound.", source="this case's rating")
    elastomer = ELASTOMERS.get(case.seal_material or "")
    if elastomer is None:
        return None
    # To the nearest degree, since the ranges were rounded to deg C.
    celsius = round(converted(temperature, "temperature", case.units, "mm"))
    for span, status, extent, advice in (
        (elastomer.widest, Status.WARNING, "any", "Use another, or add your compound's rating."),
        (elastomer.usual, NOTE, "general-purpose", "Order a compound that is rated for it."),
    ):
        if end.is_past(celsius, _end_of(span, end)):
            limit = converted(_end_of(span, end), "temperature", "mm", case.units)
            degrees = unit_name("temperature", case.units)
            text = f"{service} the {limit:.0f} {degrees} of {extent} {_material(case)}"
            return Miss(temperature, limit, text, advice, status)
    return None


def _rated(case: Case, key: str, end: End, other_end: End) -> Miss | None:
    """A lone temperature is both the coldest and the hottest that is known."""
    if key not in given_keys(case):
        return None
    is_lone = len(_service_temperatures(case)) == 1
    miss = _within_rating(case, getattr(case, key), end)
    return miss or (_within_rating(case, getattr(case, key), other_end) if is_lone else None)


def _rated_cold(gland: Evaluation) -> Miss | Unchecked | None:
    return _rating_lacks(gland.case) or _rated(gland.case, "temp_min", End.MIN, End.MAX)


def _rated_hot(gland: Evaluation) -> Miss | Unchecked | None:
    return _rating_lacks(gland.case) or _rated(gland.case, "temp_max", End.MAX, End.MIN)


def _rating_lacks(case: Case) -> Unchecked | None:
    if case.seal_rating or case.seal_material in ELASTOMERS:
        return None
    # With no CTE either, cold and hot already ask for the material, which has a rating.
    return Unchecked(Topic.RATING, () if case.seal_cte is None else ("seal_rating",))


def stands_the_service(case: Case, span: Limits) -> bool:
    """Whether a range in deg C holds the temperatures that the user gave."""
    given = _service_temperatures(case)
    return all(
        span.holds(round(converted(each, "temperature", case.units, "mm"))) for each in given
    )


def _own_elastomer(case: Case) -> str | None:
    """The nitrile that AS6235 designs for is not the user's ring."""
    return case.seal_material if "seal_material" in given_keys(case) else None


BOILING = 100  # deg C
_WATERY = ("water", "sea water", "ethylene glycol")
_IN_THE_FLUID = {
    fluids.FAIR: ("is only fair in", NOTE),
    fluids.DOUBTFUL: ("is doubtful in", Status.WARNING),
    fluids.UNSATISFACTORY: ("does not stand", Status.CRITICAL),
}


def _stands_the_fluid(gland: Evaluation) -> Miss | Unchecked | None:
    case = gland.case
    assert case.fluid
    rating = fluids.rating(case.fluid, _own_elastomer(case))
    if rating is None:
        return _unrated(case)
    if rating.worst == fluids.SATISFACTORY:
        return None
    suiting = [
        name
        for name in fluids.rated(case.fluid)
        if stands_the_service(case, ELASTOMERS[name].widest)
    ]
    if suiting:
        advice = f"These suit it: {listed(map(material_title, suiting))}."
    else:
        advice = "No elastomer is rated well for it at these temperatures; ask a supplier."
    if rating.is_disputed:
        text = f"The charts disagree on {_material(case)} in {case.fluid}: one rates it"
        text += f" {rating.best} and the other {rating.worst}, where 4 is unsatisfactory"
        return Miss(rating.worst, fluids.FAIR, text, advice)
    words, status = _IN_THE_FLUID[rating.worst]
    text = f"A ring of {_material(case)} {words} {case.fluid}"
    unfit = status is Status.CRITICAL
    return Miss(rating.worst, fluids.FAIR, text, advice, status, is_essential=unfit)


def boils(case: Case) -> bool:
    """Whether the fluid is water, or has water in it, and is above 100 deg C."""
    return case.fluid in _WATERY and any(
        exceeds(converted(each, "temperature", case.units, "mm"), BOILING)
        for each in _service_temperatures(case)
    )


def _stands_hot_water(gland: Evaluation) -> Miss | Unchecked | None:
    """The ratings are for room temperature, but water this hot attacks a ring as steam does."""
    case = gland.case
    rating = fluids.rating("steam", _own_elastomer(case))
    if rating is None:
        return Unchecked(Topic.FLUID, ())  # the rule on the fluid asks for the elastomer
    if rating.worst <= fluids.FAIR:
        return None
    text = f"At this heat {case.fluid} acts much as steam does, which attacks {_material(case)}"
    advice = "Use EPDM, or a compound that is made for hot water."
    return Miss(rating.worst, fluids.FAIR, text, advice)


def _fluid_matters(gland: Evaluation) -> bool:
    """Whoever gives a swell has already tried the compound in the fluid."""
    case = gland.case
    asks = case.service != "vacuum" and "free_swell" not in given_keys(case)
    return asks or case.fluid is not None


def _unrated(case: Case) -> Unchecked:
    if case.fluid not in fluids.fluids():
        listed_fluid = Sentence("a listed ", KeyName("fluid"))
        return Unchecked(Topic.FLUID, (listed_fluid,), why="which sqgv does not know")
    if _own_elastomer(case) is None:
        return Unchecked(Topic.FLUID, ("seal_material",))
    rated = Sentence("a ", KeyName("seal_material"), " that the charts rate in it")
    return Unchecked(Topic.FLUID, (rated,))


def _is_rubber(gland: Evaluation) -> Miss:
    return Miss(1, 0, PTFE, "These results hold only for an elastomer.")


_RATING = "`seal_rating`; or else the elastomer's widest range, with a note past its usual one"


RULES = (
    Rule(
        id="swell",
        key="free_swell",
        topic=Topic.SWELL,
        fault="the ring swells more than the gland allows for",
        limit="under AS4716's limits, 20 % free swell",
        source="AS4716 3.1.3",
        test=_swell_allowed_for,
        needs=("free_swell",),
        types=RADIAL,
        applies=lambda gland: gland.practice.criteria.most_swell is not None,
    ),
    Rule(
        id="too-cold",
        key="temp_min",
        topic=Topic.COLD,
        fault="the service is colder than the compound's range",
        limit=_RATING,
        source="makers' charts",
        test=_rated_cold,
        needs=("temp_min",),
    ),
    Rule(
        id="too-hot",
        key="temp_max",
        topic=Topic.HOT,
        fault="the service is hotter than the compound's range",
        limit=_RATING,
        source="makers' charts",
        test=_rated_hot,
        needs=("temp_max",),
    ),
    Rule(
        id="fluid",
        key="fluid",
        topic=Topic.FLUID,
        fault="the fluid attacks the compound",
        limit="[rated](#fluids) 3; a note at 2; critical at 4",
        source="makers' charts",
        test=_stands_the_fluid,
        needs=("fluid",),
        applies=_fluid_matters,
    ),
    Rule(
        id="hot-water",
        key="fluid",
        topic=Topic.FLUID,
        fault="hot water attacks the compound",
        limit=f"above {BOILING} °C, in water or glycol, rated 1 or 2 in steam",
        source="makers' charts",
        test=_stands_hot_water,
        needs=("fluid",),
        applies=lambda gland: boils(gland.case),
    ),
    Rule(
        id="not-rubber",
        key="seal_material",
        topic=Topic.RING,
        fault="the ring is not an elastomer",
        limit="PTFE",
        source="the method",
        test=_is_rubber,
        applies=lambda gland: gland.case.seal_material == "ptfe",
    ),
)
