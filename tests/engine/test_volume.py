"""Expected values come from slicing the groove parallel to its floor, and summing."""

import math

import pytest

from sqgv.engine.volume import Profile, gland_volume


def sliced(profile, floor, outward, slices=20_000):
    width, depth, degrees, radius = profile
    angle = math.radians(degrees)
    # The centre of the circle that touches the floor and the wall x = width / 2 + y tan(angle).
    centre = width / 2 + radius * math.tan(angle) - radius / math.cos(angle)
    touch = radius - radius * math.sin(angle)

    def half_width(y):
        if y < touch:
            return centre + math.sqrt(radius**2 - (radius - y) ** 2)
        return width / 2 + y * math.tan(angle)

    total = 0
    for n in range(slices):
        # y = depth t^2 crowds the slices at the floor, where the arc is steep.
        t = (n + 0.5) / slices
        y, dy = depth * t * t, 2 * depth * t / slices
        total += 2 * half_width(y) * math.pi * (floor + 2 * outward * y) * dy
    return total


@pytest.mark.parametrize("angle", [-24, -5, -0.5, 0, 2, 5, 30])
@pytest.mark.parametrize("outward", [1, -1, 0], ids=["piston", "rod", "face"])
@pytest.mark.parametrize("radius", [0, 0.025, 0.055])
def test_volume_agrees_with_numerical_integration(angle, outward, radius):
    profile = Profile(0.188, 0.122, angle, radius)
    exact = gland_volume(profile, 0.998, outward).total
    assert exact == pytest.approx(sliced(profile, 0.998, outward), rel=1e-8)
