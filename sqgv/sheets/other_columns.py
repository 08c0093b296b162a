"""What a heading says of a column that is not read."""

import re

from sqgv.sheets.headings import likely_key, words_of
from sqgv.sheets.result_columns import RESULT_COLUMNS

_OFFICE = set(
    "cost price amount qty pn no part item pos line row index rev revision date time drawing dwg"
    " supplier vendor manufacturer mfr stock order po weight mass finish roughness ra rz serial"
    " lot batch year page sheet code description title remarks remark notes note comments by"
    " status findings result verdict torque life hours project job customer assembly program"
    " owner engineer author location ref reference scrap unnamed"
    " artikel artikelnummer bemerkung bemerkungen benennung bezeichnung datum gewicht lieferant"
    " lieferzeit preis projekt zeichnung zeichnungsnummer".split()
)
# Words that say which cost or date, and nothing else.
_WHICH = set(
    "unit total each per usd eur gbp kg g lb lbs id name test lead last due updated created"
    " checked approved drawn inspection surface on hand assy wks weeks days pcs st stk".split()
)
# A part's cost is about something else, but "Bore Dwg" may well hold the bore.
_PARTS = set("ring groove bore piston rod housing cover".split())
_MAY_HOLD_SIZES = set("drawing dwg rev revision ref reference result line".split())
# Results that the sheet worked out for itself.
_RESULTS = set("squeeze stretch fill deflection compression occupancy".split())
# A rod's length or a thread's depth is no size of the gland.
_OTHER_MEASURES = set(
    "length stroke thread chamfer speed force load area hardness material coating plating".split()
)
_WHICH_RESULT = set("min max cold hot in mm percent pct calc calculated groove ring".split())


def is_plainly_other(heading: str) -> bool:
    """Whether the whole heading is about something else than a gland and its service.

    >>> [is_plainly_other(each) for each in ("Unit cost", "Piston P/N", "Gap Rev", "Bore Dwg")]
    [True, True, False, False]
    """
    if re.sub("^(?:input_)+", "", heading) in RESULT_COLUMNS:
        return True
    words = {word for word in words_of(heading) if not word.isdigit()}
    if words & _RESULTS:
        return words <= _RESULTS | _WHICH_RESULT
    if words & _PARTS:
        return bool(words & _OFFICE) and words <= (_OFFICE - _MAY_HOLD_SIZES) | _WHICH | _PARTS
    return bool(words & _OFFICE) and words <= _OFFICE | _WHICH


def keys_named_by(heading: str) -> tuple[str, ...]:
    """The dimensions of a gland that a heading may be naming.

    >>> keys_named_by("Groove width, old"), keys_named_by("New bore"), keys_named_by("Rod length")
    (('width', 'mouth_width'), ('bore',), ())
    """
    words = {*words_of(heading), likely_key(heading)}
    if words & _OTHER_MEASURES:
        return ()
    for word, keys in (
        ("width", ("width", "mouth_width")),
        ("depth", ("depth", "groove")),
        ("radius", ("corner_radius",)),
        ("angle", ("wall_angle",)),
        ("runout", ("runout",)),
        ("groove", ("groove",)),
        ("bore", ("bore",)),
        ("piston", ("piston",)),
        ("rod", ("rod",)),
    ):
        if word in words:
            return keys
    return ()
