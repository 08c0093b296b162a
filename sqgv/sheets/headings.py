"""What one column's heading says."""

import re
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from sqgv.case.keys import KEYS, RANGED, TYPES, nearest


class Part(Enum):
    """Which part of a dimension a column holds."""

    WHOLE = ""
    LOW = "min"
    HIGH = "max"
    TOLERANCE = "±tol"
    PLUS = "+tol"
    MINUS = "-tol"
    LOWER = "lower deviation"  # which, unlike MINUS, has a sign of its own

    __hash__ = object.__hash__  # Enum's own is slow, and a batch asks for it at every cell


class Meaning(NamedTuple):
    key: str  # empty for a part alone, such as "+Tol", which belongs to a column on its left
    part: Part = Part.WHOLE
    unit: str = ""
    only: tuple[str, ...] = TYPES  # the types for which the heading names that key
    basic: bool = False  # named as in BASIC, where 0 stands for none
    loose: bool = False  # the heading is used for other things too


SIZE_CODE = "size code"
TEMPERATURE = "temperature"  # until a min or a max says which

_BASIC_PAIRS = {
    "w": "ring_section",
    "ws": "ring_section",
    "ids": "ring_id",
    "dr": "rod",
    "dp": "piston",
    "db": "bore",
    "dg": "groove",
    "tcap": "cap",
    "wg": "width",
    "ag": "wall_angle",
    "rg": "corner_radius",
    "idbu": "backup_id",
    "wb": "backup_width",
    "tb": "backup_thickness",
    "gbu": "backup_gap",
    "abu": "backup_gap_angle",
    "vspc": "special_volume",
}
# "Groove ID" is `groove` itself for some types of gland, so `_SUBJECTS` has these two.
_WALLS = ("groove_id", "groove_od")
_PLAIN = {
    key: Meaning(key, loose=key in ("service", "outline")) for key in KEYS if key not in _WALLS
}
_EXACT = {
    **{key.replace("_", ""): meaning for key, meaning in _PLAIN.items()},
    **{
        key.replace("_", "") + end: Meaning(key, part)
        for key in RANGED.difference(_WALLS)
        for end, part in (
            ("low", Part.LOW),
            ("min", Part.LOW),
            ("high", Part.HIGH),
            ("max", Part.HIGH),
        )
    },
    **{f"{name}l": Meaning(key, Part.LOW, basic=True) for name, key in _BASIC_PAIRS.items()},
    **{f"{name}h": Meaning(key, Part.HIGH, basic=True) for name, key in _BASIC_PAIRS.items()},
    "ecc": Meaning("runout", basic=True),
    "nb": Meaning("backups", basic=True),
    "wbuh": Meaning("backup_width", basic=True),
    "size": Meaning(SIZE_CODE, basic=True),
}

# Phrases, as patterns, and the one word that stands for each.
_PHRASES = {
    r"\+ ?/ ?-|\+-|±": "tol",
    r"\+": "plus",
    r"(?:^|(?<=[ (]))[-−–](?= ?tol|\)|$)|(?<=tol)[-−–]": "minus",
    r"\b(?:o[- ]?rings?|rings?|seal)\b": "ring",
    r"\b(?:back[- ]?ups?|bu)(?: +ring)?\b": "backup",
    r"\bp ?/ ?n\b|\bpn\b|\bpart ?(?:no|number|num|#)\b": "pn",
    r"\b(?:cross[- ]?section|x[- ]?section|c[/.]?s|xs|cord)\b": "section",
    r"\b(?:i[./]?d|(?:inner|inside) +(?:dia|diam|diameter|ø))\b": "id",
    r"\b(?:o[./]?d|(?:outer|outside) +(?:dia|diam|diameter|ø))\b": "od",
    r"\b(?:run[- ]?out|t\.?i\.?r|fim|eccentricity)\b": "runout",
    r"\bas ?568[a-f]?\b": "dash",
    r"\bshore ?a?\b|\bduro(?:meter)?\b": "hardness",
    r"[ø⌀∅]": "dia",
    r"#": "no",
}
_WORDS = {
    "dia": "diam diameter",
    "groove": "gland",
    "rod": "shaft",
    "piston": "plug",
    "bore": "cylinder cyl",
    "no": "number num nr qty quantity count",
    "temp": "temperature",
    "radius": "rad radii fillet",
    "thickness": "thick thk",
    "material": "matl mat compound elastomer",
    "min": "minimum low lo lower least smallest lsl",
    "max": "maximum high hi upper largest usl",
    "tol": "tolerance tols dev deviation fit",
    "": "nom nominal basic of the value limit limits operating working",
}
_SAME = {other: word for word, others in _WORDS.items() for other in others.split()}
_UNITS = {
    **dict.fromkeys(("in", "inch", "inches"), "in"),
    **dict.fromkeys(("mm", "millimetres", "millimeters"), "mm"),
    **dict.fromkeys(("deg", "degrees", "degree"), "deg"),
    **{unit: unit for unit in ("in3", "mm3", "psi", "psig", "ksi", "kpa", "mpa", "bar")},
    **{"degf": "F", "degc": "C", "f": "F", "c": "C"},
}
OTHER_UNITS = ("cm", "m", "um", "µm", "μm", "thou", "mil", "mils", "pa", "k", "ft")

_INNER, _OUTER = ("piston", "face-external"), ("rod", "face-internal")
# The words of a heading, in any order.
_SUBJECTS = {
    "type; groove type; ring type": Meaning("type"),
    "units; unit": Meaning("units", loose=True),
    "ring; ring size; ring no; dash; dash no; dash size; ring dash; ring dash no": Meaning("ring"),
    "dash size no": Meaning("ring"),
    "ring pn": Meaning("ring", loose=True),
    "std; groove standard": Meaning("standard"),
    "ring id; ring id dia": Meaning("ring_id"),
    "id": Meaning("ring_id", loose=True),
    "section; section dia; ring section; ring section dia; ring thickness": Meaning("ring_section"),
    "bore; bore dia; bore id; bore size; guide bore; guide bore dia": Meaning("bore"),
    "rod bore; rod bore dia; rod bore id": Meaning("bore", only=("rod",)),
    "piston bore; piston bore dia": Meaning("bore", only=("piston",)),
    "piston; piston dia; piston od": Meaning("piston"),
    "rod; rod dia; rod od; rod size": Meaning("rod"),
    "groove; groove dia; groove root dia; root dia; groove bottom dia": Meaning("groove"),
    "groove id": Meaning("groove", only=_INNER),
    "groove od": Meaning("groove", only=_OUTER),
    "piston groove; piston groove dia": Meaning("groove", only=("piston",)),
    "rod groove; rod groove dia": Meaning("groove", only=("rod",)),
    "width; groove width": Meaning("width"),
    "depth; groove depth": Meaning("depth"),
    "mouth width; groove mouth width": Meaning("mouth_width"),
    "wall angle; groove wall angle; groove angle; side wall angle": Meaning("wall_angle"),
    "radius; corner radius; groove radius; groove corner radius; root radius": Meaning(
        "corner_radius"
    ),
    "runout; groove runout": Meaning("runout"),
    "outline": _PLAIN["outline"],
    "pressure; system pressure": Meaning("pressure"),
    "backup; backup no": Meaning("backups"),
    "backup id": Meaning("backup_id"),
    "backup width; backup height; backup radial width": Meaning("backup_width"),
    "backup thickness": Meaning("backup_thickness"),
    "temp; service temp": Meaning(TEMPERATURE),
    "ambient temp; ambient": Meaning("temp_ambient"),
    "swell; free swell; volume swell": Meaning("free_swell"),
    "hardness; ring hardness": Meaning("hardness", loose=True),
    "material; ring material": Meaning("seal_material", loose=True),
    "": Meaning(""),
}
_BY_WORDS = {
    frozenset(words.split()): meaning
    for each, meaning in _SUBJECTS.items()
    for words in each.split(";")
}
_BY_WORDS = {frozenset(key.split("_")): Meaning(key) for key in _PLAIN} | _BY_WORDS
_PARTS = {
    "": Part.WHOLE,
    "min": Part.LOW,
    "max": Part.HIGH,
    "tol": Part.TOLERANCE,
    **dict.fromkeys(("plus", "plus tol", "max tol"), Part.PLUS),
    **dict.fromkeys(("minus", "minus tol"), Part.MINUS),
    "min tol": Part.LOWER,
}
_PART_WORDS = {"min", "max", "tol", "plus", "minus"}

# A heading that is not understood is about a gland if it has one of these and none of the next.
_OF_A_GLAND = (
    set(
        "dia od groove bore piston rod width depth height length thickness radius angle"
        " section runout"
        " clearance gap temp pressure swell backup dash dim dimension cte hardness mm in".split()
    )
    | _PART_WORDS
)
_OF_SOMETHING_ELSE = set(
    "cost price pn no item rev revision date time drawing dwg supplier vendor stock"
    " order weight mass"
    " finish roughness ra serial lot batch year page sheet code description remarks notes note by"
    " squeeze stretch fill deflection compression occupancy status findings"
    " torque life hours".split()
)


def words_of(heading: str) -> list[str]:
    text = (
        re.sub(r"(?<=[a-z])(?=[A-Z])(?<!kP)", " ", heading[:100])
        .lower()
        .replace("³", "3")
        .replace("_", " ")
    )
    text = re.sub("[°º] ?(?=[cf]\\b)|deg\\.? (?=[cf]\\b)", " deg", " ".join(text.split()))
    text = text.replace("k pa", "kpa").replace("m pa", "mpa").replace('"', " in ")
    for phrase, word in _PHRASES.items():
        text = re.sub(phrase, f" {word} ", text)
    words = (_SAME.get(word, word) for word in re.findall(r"[^\W_]+", text))
    return [word for word in words if word]


@lru_cache(maxsize=4096)
def meaning_of(heading: str) -> Meaning | None:
    """
    >>> meaning_of("Max Bore Ø (mm)")[:3]
    ('bore', <Part.HIGH: 'max'>, 'mm')
    """
    if exact := _exactly(heading):
        return exact
    words = set(words_of(heading))
    if not words and not re.search("(?i)nom|basic|%|°", heading):
        return None
    # Unless it is a temperature's unit, a lone letter is the dimension's name on a drawing.
    letters = {word for word in words if len(word) == 1 and word not in OTHER_UNITS}
    if letters and not ("temp" in words or words == letters):
        words -= letters
    units = words & {*_UNITS, *OTHER_UNITS}
    part = _PARTS.get(" ".join(sorted(words & _PART_WORDS)))
    meaning = _BY_WORDS.get(frozenset(words - units - _PART_WORDS))
    if meaning is None or part is None or len(units) > 1:
        return None
    unit = units.pop() if units else ""
    return with_part(meaning._replace(unit=_UNITS.get(unit, unit)), part)


def _exactly(heading: str) -> Meaning | None:
    """A case key or one of BASIC's names, in any spacing, with perhaps a unit after it."""

    def squashed(text: str) -> str:
        # A sign is never mere spacing: "Bore +" is not the bore.
        bare = re.sub(r"[^\w+±ø⌀∅]|_|-(?=\w)", "", text.lower().replace("³", "3"))
        return f"{bare}-" if re.search(r"[-−–]\)?\s*$", text) else bare

    if found := _EXACT.get(squashed(heading[:100])):
        return found
    match = re.fullmatch(r"(.*)[(\[,_ ]\s*([^\s(\[,_]+)\s*", heading[:100], re.S)
    if match and (found := _EXACT.get(squashed(match[1]))) and found.basic:
        unit = squashed(match[2])
        return found._replace(unit=_UNITS[unit]) if unit in _UNITS else None
    return None


def with_part(meaning: Meaning, part: Part) -> Meaning | None:
    """None where the key has no such part."""
    if meaning.key == TEMPERATURE and part in (Part.LOW, Part.HIGH):
        return meaning._replace(key="temp_min" if part is Part.LOW else "temp_max")
    if meaning.key in ("runout", "pressure", "free_swell") and part is Part.HIGH:
        return meaning
    if part is Part.WHOLE or meaning.key in RANGED or not meaning.key:
        return meaning._replace(part=part)
    return None


def is_plainly_other(heading: str) -> bool:
    return not _OF_SOMETHING_ELSE.isdisjoint(words_of(heading))


def suggests_a_dimension(heading: str) -> bool:
    return not _OF_A_GLAND.isdisjoint(words_of(heading)) or likely_key(heading) is not None


def likely_key(heading: str) -> str | None:
    """The key that a heading may be a slip for."""
    stem = "_".join(
        word for word in words_of(heading) if word not in _PART_WORDS and word not in _UNITS
    )
    alike = [key for key in KEYS if key[:1] == stem[:1] and abs(len(key) - len(stem)) < 2]
    return nearest(stem, alike, cutoff=0.75)
