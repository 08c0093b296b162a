import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from sqgv import Case, CaseError, check, standard_case
from sqgv.case.fields import KEYS
from sqgv.checking.result import workings
from sqgv.checking.rule import State
from sqgv.checking.verdict import states
from sqgv.standards.quantities import RESULT_KEYS
from tests.cases import PISTON, glands

CORD = {"type": "face-internal", "units": "mm", "ring_id": 400, "ring_section": 3, "groove": 406}


def keyed(result):
    return {finding.key: finding for finding in result.findings}


def test_a_vendors_example_and_the_eccentricity_that_it_misses():
    sizes = {"bore": ".610±.001", "piston": ".600±.002", "groove": ".500±.001"}
    result = check(Case(type="piston", ring=14, **sizes))
    assert (round(result.stretch_min, 1), round(result.stretch_max, 1)) == (1.0, 3.5)
    assert round(result.deflection_min, 5) == 0.00293  # AS4716 Eq. A9
    assert (result.fill_max, result.missing) == (None, ["width"])


def test_an_overfilled_cord_is_critical():
    result = check(Case(**CORD, width=2.4, depth=2.25))
    assert result.fill_max == pytest.approx(100 * math.pi * 1.5**2 / (2.4 * 2.25), rel=0.002)
    assert (result.status, keyed(result)["fill_max"].status) == ("critical", "critical")


def test_an_overfilled_cord_is_critical_without_its_diameters():
    result = check(Case(**CORD | {"ring_id": None, "groove": None}, width=2.4, depth=2.25))
    assert result.status == "critical"
    assert result.fill_max == pytest.approx(100 * math.pi * 1.5**2 / (2.4 * 2.25))


def test_fill_with_backups_is_figure_3():
    keys = {"rod": ".996/.998", "groove": "1.240/1.242", "backups": 2, "backup_id": ".997/.999"}
    keys |= {"backup_width": ".118/.120", "backup_thickness": ".060/.064"}
    result = check(standard_case(214, "rod", backup_gap="0/.006", backup_gap_angle="19/22", **keys))
    assert (round(result.fill_min, 2), round(result.fill_max, 2)) == (70.80, 86.82)


def test_backups_of_unknown_size_take_the_standards_room_and_are_said_to():
    result = check(standard_case(214, "rod", backups=2))
    assert "assumed 0.058 in thick" in result.notes[0]  # (0.304 - 0.188) / 2, AS4716 Table 2A
    assert (result.status, result.missing) == (
        "ok",
        ["backup_id", "backup_width", "backup_thickness"],
    )
    assert keyed(check(Case(**PISTON, backups=2)))["fill_max"].status == "critical"


def test_a_cap_strip_adds_squeeze_and_its_share_of_the_depth_to_the_fill():
    bare, capped = check(Case(**PISTON)), check(Case(**PISTON, cap=0.01))
    assert capped.deflection_min - bare.deflection_min == pytest.approx(0.01)
    # Areas of the two annuli: 0.01 * 1.232 of 0.121 * 1.120.
    assert capped.fill_max - bare.fill_max == pytest.approx(9.09, abs=0.01)


def test_without_the_clearance_only_centred_squeeze_is_given():
    result = check(Case(**PISTON | {"piston": None}))
    assert (result.squeeze_min, round(result.centered_squeeze_min, 2)) == (None, 6.93)
    assert "Add the piston" in result.notes[0]


def test_lost_contact_is_critical_even_when_only_centred_is_known():
    result = check(Case(**PISTON | {"piston": None, "bore": 1.28}))
    assert "lose contact" in result.findings[0].message
    assert result.status == "critical"


def test_temperatures_without_a_seal_material_are_not_guessed():
    result = check(Case(**PISTON, temp_min=-65))
    assert (result.cold_squeeze_min, result.missing) == (None, ["seal_material"])


def test_one_condition_given_says_that_the_others_are_not_checked():
    result = check(standard_case(214, "rod", temp_min=-20, seal_material="nitrile"))
    assert result.hot_fill_max is None
    assert result.not_checked == [
        "hot (give temp_max)",
        "swell (give free_swell)",
        "the fluid (give fluid)",
        "extrusion (give pressure)",
    ]


def test_a_ring_with_no_tolerance_makes_the_check_partial():
    result = check(Case(**CORD, width=4.2, depth=2.3))
    assert (result.status, result.missing) == ("ok", ["ring_id", "ring_section"])
    assert "taken as exact" in result.notes[0]


def test_a_wall_angle_may_be_a_bare_tolerance():
    assert Case(**PISTON, wall_angle="±0.5°").wall_angle == (-0.5, 0.5)


def test_no_swell_means_no_swell():
    hot = check(Case(**PISTON, temp_max=275, seal_cte=1e-4))
    assert hot.hot_fill_max == pytest.approx(hot.fill_max * 1.02**3)


def test_a_case_can_override_its_criteria():
    result = check(standard_case(214, "piston", criteria={"squeeze_max": 15}))
    assert [(f.key, f.limit, f.status) for f in result.findings] == [("squeeze_max", 15, "warning")]
    overfilled = Case(**CORD, width=2.4, depth=2.25, criteria={"fill_max": 150})
    assert check(overfilled).status == "critical"


@pytest.mark.parametrize(
    ("keys", "key", "status"),
    [
        ({"pressure": 1501}, "pressure", "warning"),
        ({"piston": [1.238, 1.242]}, "clearance", "critical"),
        ({"temp_max": 400, "groove_cte": 13e-6}, "clearance", "critical"),
        ({"backup_width": 0.125}, "backup_width", "warning"),
        ({"bore": [1.241, 1.2434]}, "deflection_min", "warning"),
        ({"free_swell": 21}, "free_swell", "warning"),
    ],
)
def test_findings(keys, key, status):
    finding = keyed(check(standard_case(214, "piston", **keys)))[key]
    assert finding.status == status
    assert finding.source


def test_a_near_miss_shows_enough_digits():
    message = check(standard_case(214, "piston", bore=[1.241, 1.2434])).findings[0].message
    assert "0.00496 in, below 0.005" in message


@given(glands(), st.data())
def test_a_wider_tolerance_never_improves_a_worst_case(keys, data):
    key = data.draw(st.sampled_from([k for k, v in keys.items() if isinstance(v, list)]))
    down, up = (data.draw(st.integers(0, 80)) / 1e5 for _ in range(2))
    tight = check(Case(**keys))
    wide = check(Case(**keys | {key: [keys[key][0] - down, keys[key][1] + up]}))
    # The equations step at 0 and at 3 % stretch.
    assume(not any(wide.stretch_min <= step <= wide.stretch_max for step in (0, 3)))
    for name in ("deflection", "squeeze", "stretch", "fill", "cold_squeeze", "hot_fill"):
        if getattr(tight, f"{name}_min") is not None:
            assert getattr(wide, f"{name}_min") <= getattr(tight, f"{name}_min") + 1e-9
            assert getattr(wide, f"{name}_max") >= getattr(tight, f"{name}_max") - 1e-9


ANYTHING = st.floats() | st.floats(0, 2) | st.text("0123456789./-±+ e", max_size=9) | st.none()


@given(glands(), st.dictionaries(st.sampled_from([*KEYS]), ANYTHING, max_size=3))
def test_any_value_gives_a_result_or_a_reason(keys, changes):
    try:
        result = check(Case(**keys | changes))
    except CaseError as error:
        assert error.problems
    else:
        assert all(math.isfinite(getattr(result, key) or 0) for key in RESULT_KEYS)


def test_every_rule_has_one_of_four_outcomes():
    case = standard_case("006", "piston", pressure=2000)
    found = states(workings(check(case)).judgement)
    assert {(each.key, state) for each, state in found.items()} >= {
        ("deflection_min", State.MET),
        ("pressure", State.MISSED),
        ("stretch_max", State.ACCEPTED),
        ("cold_deflection_min", State.NOT_CHECKED),
    }
