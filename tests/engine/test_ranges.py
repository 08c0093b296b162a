"""The equations that take and give limits, against sums that can be done in the head."""

import pytest

from sqgv import Limits
from sqgv.engine import service, squeeze, volume


def test_a_cap_strip_adds_twice_its_thickness_to_the_seat():
    assert squeeze.rod_seat(Limits(10, 11), Limits(1, 2)) == (12, 15)


def test_the_clearances_at_the_corners_of_eq_a9_to_a12():
    shaft, bore = Limits(10, 11), Limits(13, 17)
    assert squeeze.clearances(False, shaft, bore) == (7, 3)
    assert squeeze.clearances(True, shaft, bore) == (7, 6)


def test_off_centre_by_half_of_the_clearance_and_the_run_out():
    assert squeeze.off_center(Limits(20, 22), (7, 3), 1) == (18, 26)


def test_deflection_and_squeeze():
    deflected = squeeze.deflection(Limits(40, 50), Limits(33, 37), Limits(1, 3))
    assert deflected == (4, 20)
    assert squeeze.percent_squeeze(deflected, Limits(40, 50)) == (10, 40)


def test_each_corner_has_its_own_equation_for_thinning():
    ring, seat = Limits(2, 2), Limits(2.2, 2.2)
    # At 10 %, Eq. A3 loses 6 %, and the stubby ring's 10 / (315 / e^2 + 175) = 4.595 %.
    found = squeeze.installed_sections(Limits(1, 1), ring, seat, (False, True))
    assert found == pytest.approx((0.94, 0.95405), abs=1e-5)


def test_thinning_stops_at_the_parabolas_peak():
    # 0.59 / 0.92 = 64 % stretch, where the loss is 0.0056 + 0.59^2 / 1.84.
    sections = [squeeze.installed_section(1, 10, stretch, False) for stretch in (0.6, 0.9, 2)]
    assert sections == pytest.approx([0.806, 0.80522, 0.80522], abs=1e-5)


@pytest.mark.parametrize(
    ("free_swell", "squeezed", "swell"),
    [
        (20, 2, 13.358),
        (20, 5, 13.358),
        (20, 35, 3.998),
        (20, 50, 3.998),
        (0.5, 20, 2.126),
        (0, 20, 0),
    ],
)
def test_as6235_eq_1_is_held_at_the_ends_of_its_fit(free_swell, squeezed, swell):
    assert service.swell_under_squeeze(free_swell, squeezed) == pytest.approx(swell)


def test_fill_pairs_the_least_contents_with_the_most_room():
    assert volume.percent_fill(Limits(30, 40), 60, 50) == (50, 80)
    groove = Limits(1, 2)
    assert [volume.floor_diameters(rod, groove) for rod in (True, False)] == [(2, 1), (1, 2)]


def test_a_cut_with_no_angle_is_square():
    assert volume.cut_angles(Limits(0, 0)) == (90, 90)


@pytest.mark.parametrize(
    ("width", "depth", "fits"), [(2, 1, True), (1.9, 1, False), (2, 0.9, False)]
)
def test_two_radii_need_the_width_and_one_the_depth(width, depth, fits):
    assert volume.Profile(width, depth, 0, 1).radii_fit is fits
