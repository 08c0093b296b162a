"""How each elastomer stands each fluid, from the Parker handbook and a second maker's chart.

A rating is for a family of compounds at room temperature, so it screens and does not qualify.
"""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from sqgv.standards.materials import REFERENCE_NITRILE
from sqgv.standards.tables import rows

SATISFACTORY, FAIR, DOUBTFUL, UNSATISFACTORY = 1, 2, 3, 4
# The table's columns, the commonest first.
RATED = "nitrile fkm epdm hnbr silicone fluorosilicone neoprene polyurethane butyl ffkm".split()

# As patterns, with no spaces or punctuation. "Oil" and "hydraulic fluid" could each be several.
_OTHER_NAMES = {
    "hydraulic oil": (
        r"(?:petroleum|mineral)hydraulic(?:oil|fluid)|hlp[0-9]*|mineraloil|(?:hydraulik|mineral)öl"
        r"|(?:iso)?vg[0-9]+hydraulicoil|hydraulicoil(?:iso)?vg[0-9]+"
    ),
    "MIL-H-5606": r"(?:mil(?:h|prf)?)?5606[a-j]?",
    "Skydrol": r"skydrol(?:500(?:b4?)?|ld4|5|pe5)",
    "kerosene": "kerosine",
    "diesel": "diesel(?:fuel|oil)",
    "gasoline": "petrol|benzin",
    "lubricating oil": r"(?:petroleumlubricating|lube|engine|motor|gear)oil",
    "transmission fluid": "atf|(?:automatic)?transmissionfluid(?:typea)?",
    "brake fluid": r"glycolbrakefluid|dot(?:3|4|51)(?:brakefluid)?|bremsflüssigkeit",
    "water": "(?:fresh|tap|drinking|potable)water|h2o|(?:trink)?wasser",
    "sea water": "saltwater",
    "ethylene glycol": "glycol|antifreeze",
    "methanol": "methylalcohol",
    "ethanol": "ethylalcohol",
    "isopropanol": "ipa|isopropylalcohol",
    "anhydrous ammonia": "ammonia|nh3",
    "natural gas": "cng",
    "propane": "lpg",
    "jet fuel": r"(?:jetfuel)?(?:jeta1?|jp8(?:jeta)?)",
    "MIL-L-23699": r"(?:mil(?:l|prf)?)?23699[a-g]?",
}


class Rating(NamedTuple):
    """From 1, satisfactory, to 4. The two are the same where only one chart has the pair."""

    best: int
    worst: int

    @property
    def is_disputed(self) -> bool:
        return self.worst - self.best > 1


@cache
def _table() -> dict[str, list[str]]:
    return {row[0]: row[1:] for row in rows("fluids")}


def fluids() -> list[str]:
    return list(_table())


@lru_cache(maxsize=256)
def fluid_name(text: str) -> str:
    """The table's name for a fluid, or `text` if it has none.

    >>> [fluid_name(text) for text in ("Jet A-1", "Skydrol LD-4", "SEAWATER", "oil")]
    ['jet fuel', 'Skydrol', 'sea water', 'oil']
    """

    def squashed(name: str) -> str:
        return re.sub(r"[\W_]", "", name.lower())

    for name in _table():
        if re.fullmatch(
            f"{squashed(name)}|{_OTHER_NAMES.get(name, squashed(name))}", squashed(text)
        ):
            return name
    return text


def is_a_gas(fluid: str | None) -> bool:
    """Listed or not."""
    gases = "gas|propane|steam|ozone|ammonia|air|nitrogen|oxygen|hydrogen|helium|argon|co2|g?n2"
    return is_inert(fluid) or bool(fluid and re.search(rf"(?i)\b(?:{gases})\b", fluid))


def is_inert(fluid: str | None) -> bool:
    """These harm no elastomer, so the charts' table leaves them out."""
    gases = r"(?i)(?:compressed |dry |shop )?(?:air|nitrogen|g?n2|argon|helium)|(?:druck)?luft"
    return bool(fluid and re.fullmatch(gases, fluid))


def rating(fluid: str | None, elastomer: str | None) -> Rating | None:
    """None where the charts lack the fluid, the elastomer or the pair.

    >>> rating("methanol", "nitrile"), rating("brake fluid", "polyurethane")
    (Rating(best=1, worst=4), None)
    """
    elastomer = "nitrile" if elastomer == REFERENCE_NITRILE else elastomer
    if fluid not in _table() or elastomer not in RATED:
        return None
    grades = [int(grade) for grade in _table()[fluid][RATED.index(elastomer)].split("/") if grade]
    return Rating(min(grades), max(grades)) if grades else None


def rated(fluid: str, grade: int = SATISFACTORY) -> list[str]:
    """The elastomers that have this grade in the worse of the charts, the commonest first."""
    return [name for name in RATED if (found := rating(fluid, name)) and found.worst == grade]
