"""Each dimension's place in the worst case, against every corner of the tolerances."""

from itertools import product
from random import Random

import pytest

from sqgv import Case, check
from sqgv.standards.quantities import RESULT_KEYS
from tests.checking.reference import every_corner

FACES = ("face-internal", "face-external")
SHAPES = [
    *product(("piston", "rod"), ("plain", "backups", "cap", "cap and backups", "depth")),
    *product(FACES, ("plain", "dovetail", "lid", "walls")),
]
MOST_TOLERANCED = 6  # in one gland, which then has 64 corners


def gland(kind, extra, rng):
    """Each dimension's least size, and the tolerance that it may be given."""
    section = rng.uniform(0.07, 0.28)
    ring_id, depth = section * rng.choice([2.5, 4, 9, 30]), section * rng.uniform(0.72, 0.88)
    width, seat = section * rng.uniform(1.25, 1.6), ring_id * rng.uniform(0.98, 1.07)
    sizes = {
        "ring_id": (ring_id, 0.01),
        "ring_section": (section, 0.006),
        "wall_angle": (rng.uniform(-1, 2), 4),
        "corner_radius": (0.005, 0.01),
        "special_volume": (0.0001, 0.0002),
    }
    if "cap" in extra:
        sizes["cap"], depth = (0.008, 0.003), depth + 0.008
    if kind == "piston":
        bore = seat + 2 * depth
        sizes |= {"groove": (seat, 0.003), "bore": (bore, 0.003), "piston": (bore - 0.007, 0.002)}
    elif kind == "rod":
        sizes |= {"rod": (seat, 0.003), "bore": (seat + 0.008, 0.002)}
        sizes["groove"] = seat + 2 * depth, 0.003
    else:
        wall = seat + 2 * width if kind == "face-internal" else seat
        sizes |= {"groove": (wall, 0.005), "depth": (depth, 0.004)}
    if "backups" in extra:
        width += 0.08
        sizes |= {"backup_id": (seat, 0.004), "backup_width": (depth - 0.003, 0.002)}
        sizes |= {"backup_thickness": (0.036, 0.004), "backup_gap": (0.002, 0.006)}
        sizes["backup_gap_angle"] = 19, 4
    if extra == "dovetail":
        sizes |= {"mouth_width": (0.82 * section, 0.004), "wall_angle": (-25, 2)}
    else:
        sizes["width"] = width, 0.01
    if extra == "lid":
        del sizes["groove"]
        sizes["groove_length"] = 3.1416 * (seat + section), 0.02
    if extra == "walls":
        del sizes["groove"], sizes["width"]
        sizes |= {"groove_id": (seat, 0.01), "groove_od": (seat + 2 * width, 0.01)}
    if extra == "depth":
        del sizes["groove"]
        sizes["depth"] = depth, 0.003
    return sizes


def glands(kind, extra, count):
    rng = Random(f"{kind} {extra}")
    for _ in range(count):
        sizes = gland(kind, extra, rng)
        toleranced = rng.sample(sorted(sizes), MOST_TOLERANCED)
        keys = {
            key: [low, low + tolerance] if key in toleranced else low
            for key, (low, tolerance) in sizes.items()
        }
        keys |= {"type": kind, "temp_min": -65, "temp_max": 300, "seal_cte": 9e-5}
        keys |= {"groove_cte": 13e-6, "mate_cte": 6.5e-6, "free_swell": rng.choice([-8, 0, 25])}
        if kind not in FACES:
            keys |= {"runout": 0.003, "backups": rng.choice([1, 2]) if "backups" in extra else 0}
        yield keys


@pytest.mark.parametrize(("kind", "extra"), SHAPES)
def test_each_result_is_the_extreme_over_every_corner(kind, extra):
    for keys in glands(kind, extra, 20):
        result, expected = check(Case(**keys, criteria="general")), every_corner(keys)
        for key in RESULT_KEYS:
            assert getattr(result, key) == pytest.approx(expected.get(key), abs=1e-9), (key, keys)


@pytest.mark.parametrize(("kind", "extra"), SHAPES)
def test_a_nominal_has_every_size_at_its_middle(kind, extra):
    for keys in glands(kind, extra, 2):
        result = check(Case(**keys, criteria="general"))
        middle = {
            key: sum(size) / 2 if isinstance(size, list) else size for key, size in keys.items()
        }
        expected = every_corner(middle)
        assert (result.centered_squeeze_nominal, result.stretch_nominal, result.fill_nominal) == (
            pytest.approx(
                [expected[f"{name}_max"] for name in ("centered_squeeze", "stretch", "fill")]
            )
        )
