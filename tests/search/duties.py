"""Seeded duties, as options' texts: 5 to 300 mm, either unit, each type and service."""

import math
from random import Random

FLUIDS = ["hydraulic oil", "MIL-H-5606", "Skydrol", "Jet A", "diesel", "water", "brake fluid"]
FLUIDS += ["lubricating oil", "natural gas", "steam", None]
BARS = (2, 10, 60, 100, 160, 210, 350)
SIZE_KEYS = {"piston": "bore", "rod": "rod", "face-internal": "groove", "face-external": "groove"}


def duties(count, seed=0):
    rng = Random(seed)
    for _ in range(count):
        kind, units = rng.choice(list(SIZE_KEYS)), rng.choice(["in", "mm"])
        mm = math.exp(rng.uniform(math.log(5), math.log(300)))
        size = round(mm, rng.choice([0, 0, 1])) if units == "mm" else round(mm / 25.4, 3)
        services = ["static", "vacuum"] if "face" in kind else ["static", "dynamic", "dynamic"]
        keys = {"type": kind, "units": units, SIZE_KEYS[kind]: str(size)}
        keys["service"] = rng.choice([None, *services])
        if keys["service"] != "vacuum":
            keys["pressure"] = rng.choice([None, *(f"{bar} bar" for bar in BARS)])
            keys["fluid"] = rng.choice(FLUIDS)
        if rng.random() < 0.8:
            keys["temp_min"] = f"{rng.choice([-54, -40, -30, -20, 0, 10])} C"
            keys["temp_max"] = f"{rng.choice([40, 80, 100, 120, 150, 200])} C"
        if rng.random() < 0.3:
            metal = rng.choice(["steel", "aluminium", "316"])
            keys |= {"groove_material": metal, "mate_material": metal}
        yield {key: value for key, value in keys.items() if value}
