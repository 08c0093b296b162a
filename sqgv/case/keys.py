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
    "name": Key("text", "Name", "Names the case in reports"),
    "comment": Key("text", "Comment", "A note for reports and printouts"),
    "type": Key("choice", "Type", "A face seal is named for its pressure's side"),
    "units": Key("choice", "Units", "in, with deg F and psi; or mm, with deg C and kPa"),
    "ring": Key("choice", "Ring", "A dash number such as 214, or a size such as 20x2 or P20"),
    "standard": Key("choice", "Standard", "Fills in each dimension that is left out"),
    "ring_id": Key("length", "Ring ID", "Inside diameter of the free O-ring"),
    "ring_section": Key("length", "Ring section", "Cross-section of the free O-ring"),
    "bore": Key("length", "Bore", "The cylinder bore, or the bore that guides a rod", RADIAL),
    "piston": Key("length", "Piston", "Piston diameter beside the groove", ("piston",)),
    "rod": Key("length", "Rod", "Rod diameter", ("rod",)),
    "groove": Key("length", "Groove dia", "Groove floor; for a face, the wall away from pressure"),
    "depth": Key("length", "Depth", "Groove floor to the surface that the ring seals against"),
    "width": Key("length", "Width", "Groove width at its floor"),
    "mouth_width": Key("length", "Mouth width", "A dovetail's width at its sharp corners", FACES),
    "groove_length": Key("length", "Centre line", "Length of a groove that is not round", FACES),
    "outline": Key("outline", "Outline", "A lid groove's centre line, as 120 x 80 R10", FACES),
    "groove_id": Key("length", "Inner wall", "Diameter of the groove's inner wall", FACES),
    "groove_od": Key("length", "Outer wall", "Diameter of the groove's outer wall", FACES),
    "wall_angle": Key("angle", "Wall angle", "Each wall's slope: 0 is square, negative a dovetail"),
    "corner_radius": Key("length", "Corner radius", "Radius in the groove's bottom corners"),
    "runout": Key("runout", "Run-out", "Total indicator reading of the groove", RADIAL),
    "service": Key("choice", "Service", "Picks the chart and the limits"),
    "pressure": Key(
        "pressure", "Pressure", "The most in service; for extrusion and the wall angle"
    ),
    "backups": Key("count", "Backups", "Number of backup rings", RADIAL),
    "backup_id": Key("length", "Backup ID", "Inside diameter of a backup ring", RADIAL),
    "backup_width": Key("length", "Backup height", "Radial width of a backup ring", RADIAL),
    "backup_thickness": Key("length", "Backup thick.", "Axial thickness of one ring", RADIAL),
    "backup_gap": Key("length", "Backup gap", "Gap across the scarf cut", RADIAL),
    "backup_gap_angle": Key("angle", "Gap angle", "Angle of the scarf cut", RADIAL),
    "cap": Key("length", "Cap strip", "Thickness of a cap strip", RADIAL),
    "special_volume": Key("volume", "Other volume", "Volume of any other part in the gland"),
    "temp_min": Key("temperature", "Coldest", "Lowest service temperature"),
    "temp_max": Key("temperature", "Hottest", "Highest service temperature"),
    "temp_ambient": Key("temperature", "Ambient", "The temperature that the dimensions hold at"),
    "free_swell": Key("percent", "Free swell", "Volume swell of the free ring in the fluid"),
    "fluid": Key("choice", "Fluid", "What is sealed, to screen the elastomer"),
    "seal_material": Key("choice", "Seal", "The ring's elastomer"),
    "groove_material": Key("choice", "Grooved part", "Left out, the part does not expand"),
    "mate_material": Key("choice", "Mating part", "Left out, the part does not expand"),
    "seal_cte": Key("cte", "Seal CTE", "Linear expansion of the ring"),
    "groove_cte": Key("cte", "Groove CTE", "Linear expansion of the grooved part"),
    "mate_cte": Key("cte", "Mate CTE", "Linear expansion of the part that the ring seals against"),
    "hardness": Key("hardness", "Hardness", "Shore A, for extrusion; 70 if left out"),
    "seal_rating": Key("temperature", "Seal rating", "The compound's own range, as -40 to 250"),
    "criteria": Key("choice", "Criteria", "The limits that findings come from"),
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


def key_label(kind: str, key: str) -> str:
    """What a screen or a report calls a key, for a type of gland."""
    names = {
        ("rod", "bore"): "Guide bore",
        ("face-internal", "groove"): "Groove OD",
        ("face-external", "groove"): "Groove ID",
    }
    return names.get((kind, key), KEYS[key].label)


def in_words(kind: str, key: str) -> str:
    """A key's label, for the middle of a sentence."""
    label = key_label(kind, key)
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
