"""Random glands that can exist, in inches."""

from hypothesis import strategies as st

from sqgv.case.fields import TYPES

PISTON = {  # AS4716 -214
    "type": "piston",
    "ring": "214",
    "bore": [1.241, 1.243],
    "piston": [1.238, 1.239],
    "groove": [0.997, 0.999],
    "width": [0.188, 0.198],
    "runout": 0.003,
}


@st.composite
def glands(draw, types=TYPES):
    def between(low, high):
        return draw(st.integers(round(low * 1e4), round(high * 1e4))) / 1e4

    def limits(size, most=0.002):
        return [round(size, 4), round(size + between(0, most), 4)]

    kind, section = draw(st.sampled_from(types)), between(0.07, 0.28)
    ring_id, depth = between(4 * section, 10), section * between(0.72, 0.9)
    keys = {"type": kind, "ring_id": limits(ring_id, 0.01), "ring_section": limits(section, 0.006)}
    seat = ring_id * between(1, 1.06)
    outer = seat + 2 * depth
    if kind == "piston":
        keys |= {"groove": limits(seat), "bore": limits(outer), "piston": limits(outer - 0.004)}
    elif kind == "rod":
        keys |= {"rod": limits(seat), "groove": limits(outer), "bore": limits(seat + 0.004)}
    else:
        wall = ring_id + (2 * section if kind == "face-internal" else 0)
        keys |= {"groove": limits(wall), "depth": limits(depth)}
    keys |= {"width": limits(section * between(1.2, 1.7), 0.01), "corner_radius": limits(0.01)}
    keys |= {"wall_angle": [between(-3, 0), between(0, 5)]}
    if draw(st.booleans()):
        keys |= {"temp_min": -65, "temp_max": between(100, 400), "free_swell": between(0, 25)}
        keys |= {"seal_material": "fkm", "groove_material": "titanium", "mate_cte": 9.6e-6}
    return keys
