"""SQ.BAS's numbered items, advisory defaults and variable list."""

from typing import NamedTuple

from sqgv.engine.limits import MM_PER_INCH
from sqgv.legacy.items import Item, comment_item, pair, size_item, type_item


def _size(number: int, key: str, name: str, what: str, only: str = "") -> tuple[Item, Item]:
    return pair(Item(number, key, name + " - {} VALUE", "{} " + what, only=only, required=True))


ITEMS = (
    size_item(
        "GLAND DASH NUMBER (AS568 OR ISO O-RING CODE)",
        "GLAND (AS568 DASH NO. OR ISO O-RING CODE)",
    ),
    type_item("TYPE - (R)OD (ID SEAL) OR (P)ISTON (OD SEAL)"),
    *_size(2, "ring_section", "SEAL CROSS SECTION", "cross-section of the free O-ring"),
    *_size(4, "ring_id", "SEAL ID", "inside diameter of the free O-ring"),
    *_size(6, "piston", "PISTON DIAMETER", "diameter of the piston beside the groove", "P"),
    *_size(6, "rod", "ROD DIAMETER", "diameter of the rod", "R"),
    *_size(8, "bore", "BORE DIAMETER", "diameter of the cylinder bore", "P"),
    *_size(8, "bore", "BORE DIAMETER", "diameter of the bore that guides the rod", "R"),
    *_size(10, "groove", "GROOVE DIAMETER", "diameter at the bottom of the groove"),
    Item(
        12,
        "runout",
        "GROOVE ECCENTRICITY",
        "Total indicator reading of the groove: twice its offset",
    ),
    *pair(Item(13, "cap", "CAP SEAL THICKNESS - {} VALUE", "{} cap strip thickness; 0 if none")),
    Item(
        15,
        "backup_width_high",
        "BACKUP RING RADIAL HEIGHT - HIGH VALUE",
        "Largest radial height of a backup ring; 0 skips the check",
        ask="BACKUP RING MAX RADIAL HEIGHT 'W' (OR ENTER 0)",
        edit="BACKUP RADIAL HEIGHT - HIGH VALUE",
    ),
    comment_item(16),
)


class Defaults(NamedTuple):
    """The advisory limits, in the order of their menu."""

    deflection_in: float = 0.005
    deflection_mm: float = 0.127
    squeeze: float = 30.0
    stretch: float = 5.0
    typed_in: str = ""  # the unit in which the deflection was last changed

    def changed(self, number: int, value: float) -> "Defaults":
        """With menu item `number` set, and the two deflections kept in step."""
        if number == 1:
            return self._replace(
                deflection_in=value, deflection_mm=value * MM_PER_INCH, typed_in="in"
            )
        if number == 2:
            return self._replace(
                deflection_in=value / MM_PER_INCH, deflection_mm=value, typed_in="mm"
            )
        return self._replace(squeeze=value) if number == 3 else self._replace(stretch=value)


DEFAULT_LABELS = (
    "MINIMUM DEFLECTION ADVISORY VALUE-INCHES",
    "MINIMUM DEFLECTION ADVISORY VALUE-MM",
    "MAXIMUM PERCENT SQUEEZE ADVISORY VALUE",
    "MAXIMUM PERCENT INSTALLED STRETCH ADVISORY VALUE",
)

INPUT_VARIABLES = (
    ("SIZE$", "GLAND DASH NUMBER PER AS568 OR ISO O-RING CODE"),
    ("TYPE$", "(R)OD-ID SEAL OR (P)ISTON-OD SEAL TYPE"),
    ("WL, WH", "SEAL CROSS SECTION - LOW, HIGH VALUE"),
    ("IDSL, IDSH", "SEAL ID - LOW, HIGH VALUE"),
    ("DRL, DRH", "ROD DIAMETER - LOW, HIGH VALUE"),
    ("DPL, DPH", "PISTON DIAMETER - LOW, HIGH VALUE"),
    ("DBL, DBH", "BORE DIAMETER - LOW, HIGH VALUE"),
    ("DGL, DGH", "GROOVE DIAMETER - LOW, HIGH VALUE"),
    ("ECC", "GROOVE ECCENTRICITY = TOTAL INDICATOR READING"),
    ("TCAPL, TCAPH", "CAP SEAL THICKNESS - LOW, HIGH VALUE"),
    ("WBUH", "BACKUP RING RADIAL HEIGHT - HIGH VALUE"),
)

OTHER_VARIABLES = (
    ("SQEL, SQEH", "SQUEEZE IN PERCENT - LOW, HIGH VALUE"),
    ("STRH, STRL", "STRETCH USED FOR MIN, MAX SQUEEZE"),
    ("GLNDMX, GLNDMN", "CENTERED GLAND CROSS SECTION AT MIN, MAX SQUEEZE"),
    ("DCLRMX, DCLRMN", "DIAMETRAL CLEARANCE AT MIN, MAX SQUEEZE"),
    ("RCLRMX, RCLRMN", "RADIAL CLEARANCE AT MIN, MAX SQUEEZE"),
    ("RECC", "ECCENTRICITY / 2"),
    ("DELWL, DELWH", "FACTOR FOR CHANGE IN MIN, MAX SEAL CROSS SECTION"),
    ("DEFMN, DEFMX", "CROSS-SECTION DEFLECTION AT MIN, MAX SQUEEZE"),
    ("WMIN, WMAX", "MIN, MAX INSTALLED O-RING CROSS SECTION"),
    ("DEFLOI, DEFLOM", "MINIMUM ALLOWABLE DEFLECTION - INCHES, MM"),
    ("SQUZHI", "MAXIMUM ALLOWABLE SQUEEZE - PERCENT"),
    ("STRCHI", "MAXIMUM ALLOWABLE STRETCH - PERCENT"),
    ("ISOWL", "MINIMUM ISO O-RING CROSS-SECTION, ROUNDED DOWN"),
)
