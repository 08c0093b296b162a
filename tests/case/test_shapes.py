"""Other ways to give a groove: a lid's outline, both walls of a face, and a radial depth."""

import pytest

from sqgv import Case, CaseError, check, load_case, report, save_case
from tests.cases import PISTON
from tests.support import sqgv

LID = {"type": "face-internal", "units": "mm", "ring_section": "3 ±.09", "depth": "2.3/2.4"}
LID |= {"width": "4/4.2", "outline": "120 x 80 R12"}
FACE = {"type": "face-internal", "ring": 214, "depth": [0.101, 0.107]}


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("120x80 r12", "120 x 80 R12"),
        ("120 × 80, R=12,5", "120 x 80 R12.5"),
        ("4 x 3 R1/2 in", "101.6 x 76.2 R12.7"),
    ],
)
def test_an_outline_as_it_is_written(typed, read):
    assert Case(**LID | {"outline": typed}).outline == read


def test_an_outline_is_the_centre_line():
    # Straights of 96 and 56, twice each, and a circle of radius 12.
    assert Case(**LID).groove_length.mid == pytest.approx(304 + 75.398, abs=0.001)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        (LID | {"outline": "120 x 80"}, "needs the radius"),
        (LID | {"outline": "120 x 80 R41"}, "more than half"),
        (LID | {"outline": "oval"}, "is not a rectangle"),
        (LID | {"groove": 100}, "stands in place of groove"),
        (LID | {"groove_length": 380}, "leave one of them out"),
        (PISTON | {"outline": "4 x 3 R.5"}, "face seal only"),
        (PISTON | {"groove_id": 1}, "face seal only"),
        (PISTON | {"groove": None, "depth": 0.7}, "more than half of the bore"),
        (FACE | {"groove_id": 1.3, "groove_od": 1.26}, "must be smaller"),
        (FACE | {"groove_id": 0.9, "groove_od": 1.26, "width": 0.18}, "stands in place of width"),
    ],
)
def test_slips(keys, cause):
    with pytest.raises(CaseError, match=cause):
        Case(**keys)


@pytest.mark.parametrize(
    ("kind", "wall", "groove"),
    [
        ("face-internal", {"groove_od": 1.26}, 1.26),
        ("face-internal", {"groove_id": 0.9}, 1.26),
        ("face-external", {"groove_id": 0.9}, 0.9),
        ("face-external", {"groove_od": 1.26}, 0.9),
    ],
)
def test_either_wall_and_a_width_give_the_supporting_wall(kind, wall, groove):
    assert Case(**FACE | wall | {"type": kind, "width": 0.18}).groove.mid == pytest.approx(groove)


def test_a_lid_is_never_shown_with_a_diameter_or_an_axis():
    case = Case(**LID)
    page = report(case).partition("</style>")[2]
    assert "120 x 80 R12" in page
    assert not any(word in page for word in ("Ø", "axis", "Groove OD"))
    save_case(case, "lid.toml")
    assert (load_case("lid.toml"), load_case("lid.toml").outline) == (case, "120 x 80 R12")
    assert "groove" not in check(case).to_dict()["case"]
    assert "Groove OD" not in sqgv("limits", "lid.toml").out


def test_a_sheet_may_give_both_walls_an_outline_and_a_fluid(tmp_path):
    (tmp_path / "in.csv").write_text(
        "Type,Ring,Groove ID,Groove OD,Outline,Depth,Width,Fluid,Material\n"
        "face-internal,214,.890/.894,1.258/1.262,,.101/.107,,water,EPDM\n"
        "face-external,214,.984/.988,1.350/1.354,,.101/.107,,Jet A,EPDM\n"
        "face-internal,250,,,5 x 3.4 R.3,.101/.107,.177/.187,,\n"
    )
    sqgv("batch", "in.csv", "-o", "out.csv")
    _, inside, outside, lid = (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()
    assert ",ok," in inside
    assert "does not stand jet fuel" in outside
    assert "corners have an inside radius" in lid
