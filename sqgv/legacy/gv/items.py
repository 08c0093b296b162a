"""GV.BAS's numbered items and variable list."""

from sqgv.legacy.items import Entries, Item, Unit, comment_item, pair, size_item, type_item


def _has_backups(entries: Entries) -> bool:
    return entries["backups"] != 0


def _size(number: int, key: str, name: str, what: str, only: str = "") -> tuple[Item, Item]:
    label, ask = name + " - {} VALUE", name + " - {}"
    return pair(Item(number, key, label, "{} " + what, ask=ask, only=only, required=True))


def _backup(number: int, key: str, name: str, what: str, unit: Unit) -> tuple[Item, Item]:
    label = f"BACK UP RING {name} - {{}}"
    return pair(
        Item(number, key, label, "{} " + what, unit, asked=_has_backups, listed=_has_backups)
    )


ITEMS = (
    size_item(
        "GLAND DASH NUMBER (AS568 OR ISO O-RING SIZE CODE)",
        "AS568 DASH NUMBER OR ISO O-RING SIZE CODE",
    ),
    type_item("(R)OD-ID SEAL OR (P)ISTON-OD SEAL"),
    *_size(2, "width", "GLAND WIDTH", "groove width, measured at its bottom"),
    *pair(
        Item(
            4,
            "groove",
            "GROOVE DIA - {} VALUE",
            "{} diameter at the bottom of the groove",
            ask="GROOVE DIAMETER - {}",
            required=True,
        )
    ),
    *pair(
        Item(
            6,
            "wall_angle",
            "GROOVE WALL ANGLE - {} VALUE",
            "{} wall slope: 0 is square, negative is a dovetail",
            "degrees",
            "GROOVE WALL ANGLE, DEGREES - {}",
            "GROOVE WALL ANGLE, DEG - {} VALUE",
        )
    ),
    *pair(
        Item(
            8,
            "corner_radius",
            "GROOVE CORNER RADIUS - {} VALUE",
            "{} radius in the groove's bottom corners",
            ask="GROOVE CORNER RADIUS - {}",
        )
    ),
    *_size(10, "bore", "PISTON BORE DIAMETER", "diameter of the cylinder bore", "P"),
    *_size(10, "rod", "ROD DIAMETER", "diameter of the rod", "R"),
    *pair(
        Item(
            12,
            "ring_section",
            "O-RING CROSS SECTION DIA - {} VALUE",
            "{} cross-section of the free O-ring",
            ask="O-RING CROSS SECTION DIAMETER - {}",
            edit="O-RING CROSS SECTION DIAMETER - {}",
            required=True,
        )
    ),
    *(
        item._replace(edit=item.ask)
        for item in _size(14, "ring_id", "O-RING INNER DIAMETER", "inside diameter of the O-ring")
    ),
    Item(16, "backups", "NUMBER OF BACK UP RINGS", "0 skips items 17 to 26.", "count"),
    *_backup(17, "backup_id", "INNER DIAMETER", "inside diameter of a backup ring", "length"),
    *_backup(19, "backup_width", "RADIAL WIDTH", "radial height of a backup ring", "length"),
    *_backup(21, "backup_thickness", "THICKNESS", "axial thickness of one backup ring", "length"),
    *_backup(23, "backup_gap", " GAP", "gap across the scarf cut; 0 if uncut", "length"),
    *_backup(25, "backup_gap_angle", " GAP ANGLE, DEGREES", "angle of the scarf cut", "degrees"),
    Item(
        27,
        "special_volume_low",
        "VOLUME OF SPECIAL SEAL - LOW",
        "Smallest volume of a cap strip or other part; 0 skips item 28",
        "volume",
        "MIN VOLUME OF SPECIAL SEAL (ENTER 0 IF NONE)",
    ),
    Item(
        28,
        "special_volume_high",
        "VOLUME OF SPECIAL SEAL - HIGH",
        "Largest volume of a cap strip or other part",
        "volume",
        "MAX VOLUME OF SPECIAL SEAL (ENTER 0 IF NONE)",
        asked=lambda entries: entries["special_volume_low"] != 0,
    ),
    comment_item(29),
)

INPUT_VARIABLES = (
    ("SIZE$", "AS568 DASH NUMBER OR ISO O-RING SIZE CODE"),
    ("TYPE$", "(R)OD-ID SEAL OR (P)ISTON-OD SEAL"),
    ("WGL, WGH", "GLAND WIDTH - LOW, HIGH"),
    ("DGL, DGH", "GROOVE DIAMETER - LOW, HIGH"),
    ("AGL, AGH", "GROOVE WALL ANGLE, DEGREES - LOW, HIGH"),
    ("RGL, RGH", "GROOVE CORNER RADIUS - LOW, HIGH"),
    ("DBL, DBH", "PISTON BORE DIAMETER - LOW, HIGH"),
    ("DRL, DRH", "ROD DIAMETER - LOW, HIGH"),
    ("WSL, WSH", "O-RING CROSS SECTION DIAMETER - LOW, HIGH"),
    ("IDSL, IDSH", "O-RING INNER DIAMETER - LOW, HIGH"),
    ("NB", "NUMBER OF BACK UP RINGS"),
    ("IDBUL, IDBUH", "BACK UP RING INNER DIAMETER - LOW, HIGH"),
    ("WBL, WBH", "BACK UP RING RADIAL WIDTH - LOW, HIGH"),
    ("TBL, TBH", "BACK UP RING THICKNESS - LOW, HIGH"),
    ("GBUL, GBUH", "BACK UP RING GAP - LOW, HIGH"),
    ("ABUL, ABUH", "BACK UP RING GAP ANGLE, DEGREES - LOW, HIGH"),
    ("VSPCL, VSPCH", "VOLUME OF SPECIAL SEAL - LOW, HIGH"),
)

OTHER_VARIABLES = (
    ("V1MIN, V1MAX", "VOLUME ALONG ONE SLOPING WALL"),
    ("V2MIN, V2MAX", "VOLUME INSIDE ONE CORNER RADIUS"),
    ("V3MIN, V3MAX", "VOLUME ABOVE THE FLAT OF THE GROOVE BOTTOM"),
    ("V4MIN, V4MAX", "VOLUME ABOVE ONE CORNER RADIUS"),
    ("VGLDMN, VGLDMX", "GLAND VOLUME = 2 * (V1 + V2 + V4) + V3"),
    ("VSMIN, VSMAX", "O-RING VOLUME"),
    ("VBMIN, VBMAX", "VOLUME OF ONE BACK UP RING"),
    ("PCTMIN, PCTMAX", "PERCENT OCCUPANCY"),
)
