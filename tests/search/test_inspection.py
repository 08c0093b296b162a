"""Accepting or rejecting a measured part, mostly of AS4716's -218 piston gland.

Its bore is 1.491/1.493, and leaves 0.005 in of deflection up to 1.4936.
"""

import json
from pathlib import Path

import pytest

from sqgv import Case, check, limits, save_case, standard_case
from sqgv.case.model import spelled_out
from tests.cases import PISTON
from tests.support import sqgv

DRAWING = spelled_out(standard_case(218, "piston"))


def inspected(*measured, case=DRAWING, more=()):
    save_case(case, "a.toml", overwrite=True)
    ran = sqgv("limits", "a.toml", *(f"--measured={each}" for each in measured), *more)
    return ran._replace(out=ran.out if more else " ".join(ran.out.split()))


@pytest.mark.parametrize(
    ("measured", "status", "opening", "said"),
    [
        ("bore=1.493", 0, "WITHIN THE DRAWING The", "within the drawing's 1.491/1.493"),
        ("bore=1.4936", 0, "OUTSIDE THE DRAWING, BUT USABLE", "a margin of 0 in"),
        ("bore=37.93 mm", 0, "OUTSIDE THE DRAWING, BUT USABLE", "up to 1.4936"),
        ("bore=1.4937", 1, "NOT USABLE", "0.0001 in too large. Minimum deflection"),
        ("bore=1.492/1.495", 1, "NOT USABLE", "0.0014 in too large"),
        ("bore=1.4893", 1, "NOT USABLE", "too small. The parts can have less clearance"),
        ("bore=1.488", 1, "NOT USABLE", "binds"),
        ("bore=1.2", 1, "NOT USABLE", "No gland can have it"),
        ("Groove dia=1.248", 0, "WITHIN THE DRAWING", "The groove diameter is 1.248"),
        ("run-out=.001", 0, "WITHIN THE DRAWING", "within the drawing's 0.000/0.003"),
        ("wall_angle=20", 1, "NOT USABLE", "reaches 20 degrees, past 5"),
        ("width=.45", 1, "NOT USABLE", "so it can shuttle and wear"),
    ],
)
def test_the_answer_comes_first(measured, status, opening, said):
    ran = inspected(measured)
    assert (ran.status, ran.out[: len(opening)]) == (status, opening)
    assert said in ran.out
    assert "Checked at room temperature only" in ran.out


def test_sizes_are_judged_together():
    assert [inspected(each).status for each in ("bore=1.4935", "groove=1.2465")] == [0, 0]
    assert inspected("bore=1.4935", "groove=1.2465").status == 1
    # A large groove makes up for a large bore.
    assert inspected("bore=1.495, groove=1.2515 piston=1.491").status == 0


def test_two_faults_each_say_by_how_much():
    out = inspected("bore=1.495", "width=.15").out
    assert "0.0014 in too large" in out
    assert "0.0104 in too small" in out


@pytest.mark.parametrize("key", ["bore", "piston", "groove", "width"])
def test_one_size_is_usable_just_where_its_range_says(key):
    found = limits(DRAWING, key).ranges[key]
    for end, beyond in ((found.low, -0.0001), (found.high, 0.0001)):
        if end:
            usable = [limits(DRAWING, measured={key: size}).usable for size in (end, end + beyond)]
            assert usable == [True, False]


def test_a_part_to_an_unsound_drawing_is_never_plainly_passed():
    overfilled = inspected("bore=1.242", case=Case(**PISTON | {"width": 0.12}))
    assert (overfilled.status, overfilled.out[:10]) == (1, "NOT USABLE")
    assert "the drawing is at fault" in overfilled.out
    full = Case(**PISTON | {"width": 0.15})
    assert check(full).status == "warning"
    assert inspected("bore=1.242", case=full).out.startswith("WITHIN THE DRAWING, WITH A WARNING")
    partial = inspected("bore=1.2432", case=Case(**PISTON | {"width": None}))
    assert partial.out.startswith("OUTSIDE THE DRAWING, BUT USABLE, PARTLY CHECKED")


def test_the_json_and_the_api_agree():
    found = json.loads(inspected("bore=1.495", more=["--json"]).out)
    assert found == limits(DRAWING, measured={"bore": 1.495}).to_dict()
    assert (found["usable"], found["within_drawing"]) == (False, False)
    assert (found["measured"][0]["outside_by"], found["measured"][0]["margin"]) == (0.002, -0.0014)
    assert limits(DRAWING, "bore").usable is None


@pytest.mark.parametrize(
    ("measured", "cause"),
    [
        ("1.495", "write it like bore=1.495"),
        ("bore=37.9", "check the name and the unit"),
        ("bore=large", "the measured bore"),
        ("boar=1.495", "the nearest is bore"),
        ("depth=.12", "is not a dimension of this case"),
        ("bore=1.49 bore=1.5", "measured twice"),
    ],
)
def test_slips(measured, cause):
    ran = inspected(measured)
    assert (ran.status, cause in ran.err) == (2, True)


def test_the_record_of_a_concession():
    assert inspected("bore=1.4934", more=["--report", "a.html"]).status == 0
    page = Path("a.html").read_text("utf-8")
    for expected in (
        "BUT USABLE",
        "a margin of 0.0002 in",
        "<td>measured<",
        "Serial",
        "Checked by",
    ):
        assert expected in page
    assert "For the drawing" not in page


def test_a_groove_that_is_drawn_by_its_depth_does_not_follow_the_measured_part():
    keys = {"type": "rod", "ring": 342, "rod": "3.623/3.625", "bore": "3.628/3.629"}
    keys |= {"width": "0.281/0.286", "service": "static"}
    by_depth, cut = Case(**keys, depth="0.170/0.173"), Case(**keys, groove="3.965/3.969")
    assert limits(by_depth, "rod").ranges["rod"].low == limits(cut, "rod").ranges["rod"].low
    assert limits(by_depth, measured={"rod": 3.58}).usable is False
    assert limits(by_depth, measured={"groove": 3.966}).usable is True


def test_with_no_squeeze_an_off_size_part_is_not_judged():
    ran = inspected("bore=1.28", case=Case(**PISTON | {"groove": None}))
    assert (ran.status, "groove: is missing" in ran.err) == (2, True)


def test_a_drawing_that_already_misses_a_rule_is_said_to():
    out = inspected("bore=1.2475", case=Case(**PISTON | {"bore": [1.245, 1.247]})).out
    assert "The drawing's own limit already misses a rule" in out


def test_one_parts_record_does_not_replace_anothers():
    statuses = [
        inspected("bore=1.492", more=["--report", "a.html", *more]).status
        for more in ([], [], ["--force"])
    ]
    assert statuses == [0, 2, 0]


def test_a_part_under_an_unsound_drawing_can_still_be_too_large():
    """The -214 gland keeps its 0.005 in up to a bore of 1.2433."""
    save_case(standard_case(214, "piston", bore="1.244/1.246"), "b.toml")
    said = " ".join(sqgv("limits", "b.toml", "--measured", "bore=1.2436").out.split())
    assert "at most 1.2433, so it is 0.0003 in too large" in said


def test_the_range_of_a_width_ends_where_a_part_is_refused():
    """A static ring may have 2.5 times its section of 0.139."""
    save_case(standard_case(214, "piston"), "b.toml")
    high = json.loads(sqgv("limits", "b.toml", "--vary", "width", "--json").out)["high"]
    assert high == 0.3475
    for width, status in ((high, 0), (high + 0.0002, 1)):
        assert sqgv("limits", "b.toml", "--measured", f"width={width:.4f}").status == status


def test_where_no_rule_bounds_a_size_there_is_no_number():
    """A cap strip may span any width, and with no pressure a backup ring may be any thickness."""
    capped = standard_case(214, "rod", cap=0.01, groove=[1.257, 1.259])
    found = limits(capped, "width").ranges["width"]
    assert (found.high, found.high_set_by) == (None, None)
    assert "No rule says how large it may be" in inspected(case=capped).out
    wide = inspected("width=0.4", case=capped).out
    assert wide.startswith("OUTSIDE THE DRAWING, BUT USABLE, PARTLY CHECKED")
    assert "use your judgement too" in wide
    sizes = {"backup_id": 0.998, "backup_width": 0.12, "backup_thickness": 0.05, "backup_gap": 0.01}
    backed = standard_case(214, "rod", backups=1, **sizes)
    assert limits(backed, "backup_thickness").ranges["backup_thickness"].low is None
    assert "No rule limits the backup gap here" in inspected(case=backed).out


def test_a_size_is_not_conceded_just_because_a_gland_could_have_it():
    """With no ring section, only the groove's own depth and width bound its corner radius."""
    case = Case(**PISTON | {"ring": None, "ring_id": [0.974, 0.994], "corner_radius": 0.02})
    found = limits(case, "corner_radius").ranges["corner_radius"]
    assert (found.high, found.high_set_by) == (None, None)


@pytest.mark.parametrize(("key", "high"), [("corner_radius", 0.0556), ("wall_angle", 5)])
def test_the_corners_and_the_walls_end_where_the_check_does(key, high):
    assert limits(DRAWING, key).ranges[key].high == high
    statuses = [check(DRAWING.replace(**{key: size})).status for size in (high, high * 1.01)]
    assert statuses == ["ok", "warning"]


@pytest.mark.parametrize(("key", "size"), [("wall_angle", 30), ("corner_radius", 0.06)])
def test_a_detail_that_the_drawing_leaves_out_is_judged_once_it_is_measured(key, size):
    assert limits(Case(**PISTON), measured={key: size}).usable is False
    assert limits(Case(**PISTON), key).ranges[key].high < size


def test_each_end_of_an_oval_groove_is_judged():
    """The ring's nominal OD is 1.262, and AS6235 allows it to grow 5 %, or to be crowded 1 %."""
    face = standard_case(214, "face-internal")
    readings = "1.225/1.305", "1.300/1.370", "1.270/1.330"
    assert [limits(face, measured={"groove": each}).usable for each in readings] == [
        False,
        False,
        True,
    ]


def test_a_range_does_not_jump_over_sizes_that_fail():
    """At -20 degrees it would be a dovetail that holds its ring, but at -10 it is neither."""
    face = standard_case(329, "face-external", "arp1234")
    assert limits(face, "wall_angle").ranges["wall_angle"].low == -1


def test_an_oval_parts_margin_is_that_of_its_nearer_end():
    found = limits(DRAWING, measured={"bore": "1.4902/1.4936"}).to_dict()
    assert (found["usable"], found["measured"][0]["margin"]) == (True, 0)


def test_a_range_ends_where_a_fault_of_the_drawing_turns_critical():
    """The groove crowds this ring by 13.9 %, which is critical once its stretch is under -10 %."""
    sizes = {"bore": "8 H8", "rod": "8 f7", "groove": [15.86, 15.903], "width": [6.6, 6.85]}
    case = Case(type="rod", units="mm", ring="8x5", **sizes)
    low = limits(case, "rod").ranges["rod"].low
    assert [limits(case, measured={"rod": size}).usable for size in (low, low - 0.001)] == [
        True,
        False,
    ]


def test_a_part_that_is_refused_is_given_no_margin():
    out = inspected("bore=1.2432", case=Case(**PISTON | {"width": 0.125})).out
    assert (out[:10], "margin" in out) == ("NOT USABLE", False)


def test_a_second_reading_does_not_let_a_fault_of_the_drawing_get_worse():
    """The drawing is 92.4 % full, and a groove that would mend its deflection is fuller."""
    case = standard_case("004", "rod", width=[0.0908, 0.0963])
    assert limits(case, measured={"width": 0.087, "groove": 0.19}).usable is False


def test_a_range_can_start_from_walls_that_are_undercut_past_45_degrees():
    """It is overfilled, and less undercut only makes it fuller."""
    sizes = {"groove_length": 20, "depth": 0.08, "mouth_width": 0.1, "wall_angle": -48}
    case = Case(type="face-internal", ring_section=[0.135, 0.143], **sizes)
    found = limits(case, "wall_angle").ranges["wall_angle"]
    assert (found.high, found.high_set_by) == (-48, "fill_max")
