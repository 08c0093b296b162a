"""The published glands as an engineer would type them, and glands that stray from them."""

from sqgv import standard_case
from sqgv.case.model import Case, given_keys
from sqgv.case.units import in_other_units
from sqgv.checking.result import check, workings
from sqgv.standards.catalog import STANDARDS

SIZES = "bore piston rod groove depth width mouth_width".split()
DETAILS = "wall_angle corner_radius runout".split()


def typed(ring, kind, standard, service=None, units=None):
    """With its dimensions written out, and no word of where they are from."""
    case = standard_case(
        ring, kind, standard, service=service, units=units or STANDARDS[standard].units
    )
    wanted = ("type", "units", "ring", *SIZES, *DETAILS)
    return {key: value for key, value in case.to_dict().items() if key in wanted}


def any_published(rng):
    """Its keys, standard and service. Small rings, which are the hardest, come up most."""
    standard = rng.choice(list(STANDARDS.values()))
    kind = rng.choice(standard.types)
    services = [s for s in standard.charts or ["static"] if s != "dynamic" or "face" not in kind]
    service = rng.choice(services)
    rings = standard.rings(kind, service)
    ring = rng.choice(rings if rng.random() < 0.6 else rings[:40])
    return typed(ring, kind, standard.name, service), standard.name, service


def inch(keys):
    return 25.4 if keys.get("units") == "mm" else 1


def shifted(keys, key, low, high):
    """With a dimension's limits moved, in inches."""
    moved = (end + by * inch(keys) for end, by in zip(keys[key], (low, high), strict=True))
    return keys | {key: [round(end, 6) for end in moved]}


def verdict(keys, **more):
    result = check(Case(**keys | more))
    return " ".join([result.status, *(finding.key for finding in workings(result).plain_findings)])


def said(keys, **more):
    result = check(Case(**keys | more))
    return " ".join(
        [*(finding.message for finding in workings(result).plain_findings), *result.notes]
    )


STEEL = {"seal_material": "nitrile", "groove_material": "304", "mate_material": "304"}
PARKER_012 = typed("012", "piston", "parker")  # 11.4 % stretch and 90.1 % fill
AS4716_214 = typed(214, "piston", "as4716")


def converted_keys(keys):
    """The same case in the other units, exactly."""
    units = keys.get("units", "in")
    other = "mm" if units == "in" else "in"
    given = given_keys(Case(**keys))
    return {key: in_other_units(key, value, units, other) for key, value in given.items()} | {
        "units": other
    }
