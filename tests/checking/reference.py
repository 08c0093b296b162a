"""A gland's arithmetic, worked from the standards. It imports nothing from sqgv.

Inches and deg F. An assembly is a dict of one size for each dimension, by case key, with
"type" and perhaps "backups". A service is a dict of the case's temperatures, CTEs and swell.
"""

import math
from itertools import product

AMBIENT = 75


def thinned(section, ring_id, seat, stubby):
    """AS4716 Eq. A1-A8."""
    x = (seat - ring_id) / ring_id
    if x < 0:
        return section
    if stubby:
        return section * (1 - 100 * x / (315 * math.exp(-ring_id / section) + 165 + 100 * x))
    if x <= 0.03:
        return section * (1 - (0.0001 + 1.06 * x - 10 * x**2))
    x = min(x, 0.59 / 0.92)  # the parabola's peak
    return section * (1 - (0.0056 + 0.59 * x - 0.46 * x**2))


def profile(width, depth, degrees, radius):
    """A groove's area and its first moment about the floor: a trapezoid, less two fillets."""
    slope = math.tan(math.radians(degrees))
    area = width * depth + slope * depth**2
    moment = width * depth**2 / 2 + 2 * slope * depth**3 / 3
    # A fillet is the kite between its centre and the sharp corner, less a sector.
    swept = math.radians(90 - degrees)
    run = radius * math.tan(swept / 2)
    touch = radius * (1 - math.cos(swept))
    kite, sector = radius * run, radius**2 * swept / 2
    kite_moment = kite / 2 * radius / 3 + kite / 2 * (radius + touch) / 3
    sector_moment = sector * radius - radius**3 * math.sin(swept) / 3
    return area - 2 * (kite - sector), moment - 2 * (kite_moment - sector_moment)


def floor_and_groove(size):
    """The width at the floor and the groove's diameter, where other keys stand for them."""
    width = size.get("width")
    if "groove_id" in size:
        wall = size["groove_od" if size["type"] == "face-internal" else "groove_id"]
        return (size["groove_od"] - size["groove_id"]) / 2, wall
    if size["type"] == "rod" and "depth" in size:
        return width, size["rod"] + 2 * size["depth"]
    if size["type"] == "piston" and "depth" in size:
        return width, size["bore"] - 2 * size["depth"]
    if "mouth_width" in size:
        width = size["mouth_width"] - 2 * size["depth"] * math.tan(math.radians(size["wall_angle"]))
    if "groove_length" not in size:
        return width, size["groove"]
    side = 1 if size["type"] == "face-internal" else -1
    return width, size["groove_length"] / math.pi + side * width


def stretch(size):
    """Percent, of the free ring."""
    kind, ring_id, section = size["type"], size["ring_id"], size["ring_section"]
    width, groove = floor_and_groove(size)
    if kind == "rod":
        return 100 * ((size["rod"] + 2 * size.get("cap", 0)) / ring_id - 1)
    if "mouth_width" in size or "groove_length" in size:
        middle = groove - width if kind == "face-internal" else groove + width
        return 100 * (middle / (ring_id + section) - 1)
    return 100 * (groove / (ring_id + 2 * section if kind == "face-internal" else ring_id) - 1)


def assembled(size, ring=1.0, grooved=1.0, mate=1.0, stubby=False, thins=True):
    """Each quantity's least and most value in one assembly, with its parts grown by factors."""
    kind, cap = size["type"], size.get("cap", 0)
    section, ring_id = size["ring_section"] * ring, size["ring_id"] * ring
    width, groove = (length * grooved for length in floor_and_groove(size))
    shift = 0
    if kind == "piston":
        seat, depth = groove, (size["bore"] * mate - groove) / 2
        shift = max(size["bore"] * mate - size["piston"] * grooved, 0) / 2
    elif kind == "rod":
        seat, depth = size["rod"] * mate + 2 * cap, (groove - size["rod"] * mate) / 2
        shift = max(size["bore"] * grooved - size["rod"] * mate, 0) / 2
    else:
        seat = groove - 2 * width if kind == "face-internal" else groove
        depth = size["depth"] * grooved
        if "groove_length" in size:
            seat = size["groove_length"] * grooved / math.pi - section
    shift += size.get("runout", 0) / 2
    centered = (thinned(section, ring_id, seat, stubby) if thins else section) + cap - depth

    radius = size.get("corner_radius", 0) * grooved
    area, moment = profile(width, depth, size.get("wall_angle", 0), radius)
    room = {
        "piston": groove * area + 2 * moment,
        "rod": groove * area - 2 * moment,
        "face-internal": (groove - width) * area,
        "face-external": (groove + width) * area,
    }[kind] * math.pi
    fill = 100 * (math.pi**2 / 4 * (ring_id + section) * section**2 + _other_parts(size)) / room
    deflection = centered - shift, centered + shift
    return {
        "deflection": deflection,
        "squeeze": tuple(100 * each / section for each in deflection),
        "centered_squeeze": (100 * centered / section,) * 2,
        "fill": (fill, fill),
    }


def _other_parts(size):
    """The volume of backup rings (ARP4727 Appendix C), a cap strip and any special part."""
    total, taken = size.get("special_volume", 0), 0
    if count := size.get("backups"):
        height, thickness = size["backup_width"], size["backup_thickness"]
        cut = size.get("backup_gap", 0) / math.sin(math.radians(size.get("backup_gap_angle", 90)))
        total += count * (math.pi * (size["backup_id"] + height) - cut) * height * thickness
        taken = count * thickness
    if cap := size.get("cap"):
        middle = size["rod"] + cap if size["type"] == "rod" else size["bore"] - cap
        total += math.pi * middle * cap * (size["width"] - taken)
    return total


def one_assembly(size, service, **method):
    """By result key: as drawn, and at each temperature with the new and the soaked ring."""
    as_drawn = assembled(size, **method)
    states = {"": [as_drawn]}
    free, squeeze = service.get("free_swell", 0), min(max(as_drawn["centered_squeeze"][0], 5), 35)
    soaked = 1.958 + 0.648 * free - 0.0156 * free * squeeze if free > 0 else free  # AS6235 Eq. 1
    for prefix, key in (("cold_", "temp_min"), ("hot_", "temp_max")):
        if key in service:
            ring, grooved, mate = (
                1 + service.get(cte, 0) * (service[key] - AMBIENT)
                for cte in ("seal_cte", "groove_cte", "mate_cte")
            )
            states[prefix] = [
                assembled(size, ring * (1 + swell / 100) ** (1 / 3), grooved, mate, **method)
                for swell in {0, soaked}
            ]
    found = dict.fromkeys(("stretch_min", "stretch_max"), stretch(size))
    if size["type"] in ("piston", "rod"):
        found["gap_max"] = size["bore"] - size[size["type"]]
    for prefix, built in states.items():
        for name in as_drawn:
            found[f"{prefix}{name}_min"] = min(each[name][0] for each in built)
            found[f"{prefix}{name}_max"] = max(each[name][1] for each in built)
    return found


SERVICE = ("temp_min", "temp_max", "free_swell", "seal_cte", "groove_cte", "mate_cte")


def every_corner(keys, thins=True):
    """The extremes over every corner of a case's keys, whose limits are [low, high]."""

    def ends(key):
        return sorted(set(keys[key])) if isinstance(keys[key], list | tuple) else [keys[key]]

    def middle(key):
        return (ends(key)[0] + ends(key)[-1]) / 2

    service = {key: keys[key] for key in SERVICE if key in keys}
    stubby = middle("ring_id") / middle("ring_section") <= 2.95
    found = [
        one_assembly(dict(zip(keys, corner, strict=True)), service, stubby=stubby, thins=thins)
        for corner in product(*map(ends, keys))
    ]
    return {
        key: (min if key.endswith("_min") else max)(each[key] for each in found) for key in found[0]
    }
