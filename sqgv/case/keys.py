"""The one vocabulary of case files, spreadsheets, JSON and Python."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal, NamedTuple, NoReturn

from sqgv.engine.limits import Limits

Kind = Literal[
    "text",
    "choice",
    "length",
    "angle",
    "volume",
    "runout",
    "count",
    "pressure",
    "temperature",
    "percent",
    "cte",
    "hardness",
    "outline",
]

RADIAL = ("piston", "rod")
FACES = ("face-internal", "face-external")
TYPES = (*RADIAL, *FACES)
UNITS = ("in", "mm")
MATES = {"piston": "bore", "rod": "rod"}  # the diameter that the ring seals against
HARDWARE = {
    "piston": ("bore", "piston", "groove", "width"),
    "rod": ("rod", "bore", "groove", "width"),
    **dict.fromkeys(FACES, ("groove", "depth", "width")),
}
BACKUP_SIZES = ("backup_id", "backup_width", "backup_thickness")
MATERIAL_OF = {
    "seal_cte": "seal_material",
    "groove_cte": "groove_material",
    "mate_cte": "mate_material",
}
# A face groove's two walls: the one that supports the ring, and the one on the pressure's side.
WALLS = {"face-internal": ("groove_od", "groove_id"), "face-external": ("groove_id", "groove_od")}
NOT_ROUND = ("outline", "groove_length")
RING_SIZES = ("ring_id", "ring_section")


class OwnCriteria(dict[str, float | str]):
    """A case's own limits by result key, and perhaps a `base`. Like its case, it cannot change."""

    def _refuse(self, *arguments: object, **keys: object) -> NoReturn:
        raise TypeError("a case does not change; replace(criteria=...) makes another")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return OwnCriteria, (dict(self),)


Value = str | float | Limits | OwnCriteria


class Key(NamedTuple):
    """What one case key holds, and the types of gland that it applies to."""

    kind: Kind
    label: str
    help: str
    types: tuple[str, ...] = TYPES


KEYS = {
    "name": Key("text", "Name", "A name for the top of the report"),
    "comment": Key("text", "Comment", "A note for reports and printouts"),
    "type": Key(
        "choice", "Type", "Where the groove is. For a face, say which side the pressure is on"
    ),
    "units": Key("choice", "Units", "in, with deg F and psi; or mm, with deg C and kPa"),
    "ring": Key("choice", "Ring", "A dash number such as 214, or a size such as 20x2 or P20"),
    "standard": Key("choice", "Standard", "The table that fills in each dimension you leave out"),
    "ring_id": Key("length", "Ring ID", "The O-ring's inside diameter, before it is fitted"),
    "ring_section": Key("length", "Ring section", "The O-ring's thickness, before it is fitted"),
    "bore": Key("length", "Bore", "The cylinder bore, or the bore that guides a rod", RADIAL),
    "piston": Key("length", "Piston", "The piston's diameter beside the groove", ("piston",)),
    "rod": Key("length", "Rod", "The diameter of the rod that the ring seals on", ("rod",)),
    "groove": Key(
        "length",
        "Groove dia",
        "The diameter of the groove's floor; in a face, that of the wall away from the pressure",
    ),
    "depth": Key(
        "length", "Depth", "From the groove's floor to the surface that the ring seals on"
    ),
    "width": Key("length", "Width", "The groove's width at its floor"),
    "mouth_width": Key("length", "Mouth width", "A dovetail's width at its sharp corners", FACES),
    "groove_length": Key(
        "length",
        "Centre line",
        "The length of a groove that is neither round nor a rectangle",
        FACES,
    ),
    "outline": Key(
        "outline", "Outline", "The centre line of a lid's groove, as 120 x 80 R10", FACES
    ),
    "groove_id": Key("length", "Inner wall", "The diameter of the groove's inner wall", FACES),
    "groove_od": Key("length", "Outer wall", "The diameter of the groove's outer wall", FACES),
    "wall_angle": Key(
        "angle", "Wall angle", "The slope of each wall: 0 is square, and a dovetail's is negative"
    ),
    "corner_radius": Key("length", "Corner radius", "The radius in the groove's bottom corners"),
    "runout": Key(
        "runout", "Run-out", "How far the groove runs out, as a total indicator reading", RADIAL
    ),
    "service": Key("choice", "Service", "Whether the seal is static, slides, or holds a vacuum"),
    "pressure": Key("pressure", "Pressure", "The highest pressure, as 200 bar, 20 MPa or 3000 psi"),
    "backups": Key("count", "Backups", "How many backup rings the groove holds", RADIAL),
    "backup_id": Key("length", "Backup ID", "A backup ring's inside diameter", RADIAL),
    "backup_width": Key("length", "Backup height", "A backup ring's radial width", RADIAL),
    "backup_thickness": Key("length", "Backup thick.", "One backup ring's axial thickness", RADIAL),
    "backup_gap": Key("length", "Backup gap", "The gap across a backup ring's scarf cut", RADIAL),
    "backup_gap_angle": Key("angle", "Gap angle", "The angle of that scarf cut", RADIAL),
    "cap": Key("length", "Cap strip", "The thickness of a cap strip over the ring", RADIAL),
    "special_volume": Key("volume", "Other volume", "The volume of any other part in the gland"),
    "temp_min": Key("temperature", "Coldest", "The lowest temperature in service"),
    "temp_max": Key("temperature", "Hottest", "The highest temperature in service"),
    "temp_ambient": Key("temperature", "Ambient", "The temperature that the parts are measured at"),
    "free_swell": Key(
        "percent", "Free swell", "How much a loose ring's volume grows in the fluid. Ask its maker"
    ),
    "fluid": Key("choice", "Fluid", "What is sealed, so that the ring's material can be screened"),
    "seal_material": Key("choice", "Ring material", "The ring's elastomer, such as nitrile or FKM"),
    "groove_material": Key(
        "choice", "Grooved part", "What the grooved part is made of. Left out, it does not expand"
    ),
    "mate_material": Key(
        "choice", "Mating part", "What the other part is made of. Left out, it does not expand"
    ),
    "seal_cte": Key("cte", "Ring CTE", "How much the ring expands per degree, as 90e-6"),
    "groove_cte": Key(
        "cte", "Groove CTE", "How much the grooved part expands per degree, as 13e-6"
    ),
    "mate_cte": Key("cte", "Mate CTE", "How much the mating part expands per degree, as 13e-6"),
    "hardness": Key("hardness", "Hardness", "The ring's hardness. Left out, it is taken as 70"),
    "seal_rating": Key(
        "temperature", "Ring rating", "The range that your compound is rated for, as -40 to 250"
    ),
    "criteria": Key("choice", "Criteria", "The limits that the gland is judged by"),
}


# The keys that have a low and a high.
RANGED = {
    "seal_rating",
    *(k for k, key in KEYS.items() if key.kind in ("length", "angle", "volume")),
}


def in_place_of(keys: Mapping[str, Any]) -> dict[str, str]:
    """Those of these keys that stand in place of `groove` or `width`, and for which."""
    if keys["type"] in RADIAL:
        return {"depth": "groove"} if "depth" in keys else {}
    supporting, other = WALLS[keys["type"]]
    meanings = dict.fromkeys((supporting, *NOT_ROUND), "groove") | {"mouth_width": "width"}
    # The other wall gives the width; but with a width, and nothing else, it gives the diameter.
    only_a_width = "width" in keys and "groove" not in keys and supporting not in keys
    meanings[other] = "groove" if only_a_width else "width"
    return {key: meant for key, meant in meanings.items() if key in keys}


def given_diameter(kind: str) -> str:
    """The diameter that a ring and its groove are chosen for."""
    return MATES.get(kind, "groove")


_BY_TYPE = {
    ("rod", "bore"): "Guide bore",
    ("face-internal", "groove"): "Groove OD",
    ("face-external", "groove"): "Groove ID",
}


def key_label(kind: str, key: str) -> str:
    """What a form or a table calls a key, for a type of gland."""
    return _BY_TYPE.get((kind, key), KEYS[key].label)


# Labels that are clear on the form, but not in a sentence.
_IN_FULL = {
    "groove": "Groove diameter",
    "backup_thickness": "Backup thickness",
    "backup_gap_angle": "Backup gap angle",
    "seal_material": "Ring material",
    "groove_material": "Grooved part's material",
    "mate_material": "Mating part's material",
    "temp_min": "Coldest temperature",
    "temp_max": "Hottest temperature",
    "temp_ambient": "Ambient temperature",
}


def full_label(kind: str, key: str) -> str:
    return _BY_TYPE.get((kind, key)) or _IN_FULL.get(key) or KEYS[key].label


def in_words(kind: str, key: str) -> str:
    """A key's label, for the middle of a sentence."""
    label = full_label(kind, key)
    return label[0].lower() + label[1:]


# Words from drawings and other calculators, which no spelling check would find.
_OTHER_WORDS = {
    "ring": "dash dash_number dash_no size oring o_ring as568",
    "ring_section": "cs cross_section section",
    "ring_id": "inner_diameter seal_id",
    "runout": "eccentricity tir",
    "corner_radius": "radius",
    "free_swell": "swell",
    "width": "groove_width gland_width",
    "depth": "groove_depth gland_depth",
    "groove": "groove_diameter groove_dia gland_diameter",
    "bore": "bore_diameter",
    "rod": "rod_diameter shaft",
    "piston": "piston_diameter",
    "temp_min": "min_temp tmin",
    "temp_max": "max_temp tmax",
    "seal_material": "material elastomer",
    "type": "gland_type",
    "fluid": "medium media",
}


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.0) -> str | None:
    """The choice that `word` was most likely meant to be."""
    from difflib import get_close_matches

    meant = {choice: choice for choice in choices}
    for key in meant.keys() & _OTHER_WORDS.keys():
        meant |= dict.fromkeys(_OTHER_WORDS[key].split(), key)
    matches = get_close_matches(word[:60].lower(), meant, 1, cutoff)
    return meant[matches[0]] if matches else None
