import json
from pathlib import Path
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sqgv import NoFitError, check, load_case, standard_case
from sqgv.search import size as sizing
from sqgv.standards import as568
from tests.support import sqgv

FACE = {"type": "face-internal", "ring": 214}


def size(keys):
    return sizing.size_from_keys(keys).result.case


@pytest.mark.parametrize(
    ("keys", "at_standard", "width", "fill"),
    [  # AS6235 Appendix D
        ({}, 90.37, 0.178, 94.63),
        ({"seal_cte": 1.9e-4, "temp_max": 400, "free_swell": 20.55}, 102.61, 0.207, 94.76),
    ],
)
def test_the_workbooks_examples(keys, at_standard, width, fill):
    assert round(check(standard_case(**FACE, **keys)).hot_fill_max, 2) == at_standard
    sized = size(FACE | keys)
    assert (sized.width.low, round(check(sized).hot_fill_max, 2)) == (width, fill)


def test_the_workbooks_custom_ring():
    ring = {"ring_id": ".375 ±.003", "ring_section": ".055 ±.002", "depth": ".044-.046"}
    result = check(size({"type": "face-internal", **ring}))
    assert (round(result.squeeze_min, 2), round(result.squeeze_max, 2)) == (13.21, 22.81)
    assert result.case.groove.high == 0.490


def test_arp1234_sizes_by_excess_volume():
    case = size(FACE | {"standard": "arp1234"})
    narrower = case.replace(width=[end - 0.001 for end in case.width])
    assert check(case).fill_max <= 100 / 1.3 < check(narrower).fill_max
    assert case.depth == (0.107, 0.113)  # Table 4


def test_standard_hardware_gets_the_standard_groove():
    case = size({"type": "piston", "ring": 214, "bore": "1.241/1.243", "standard": "as4716"})
    assert case == standard_case(214, "piston", criteria="as4716")


def test_backups_of_unknown_size_get_the_standards_room():
    keys = {"type": "rod", "ring": 214, "rod": 1.0, "backups": 2, "criteria": "as4716"}
    assert size(keys).width == (0.304, 0.314)  # AS4716 Table 2A


def test_unless_criteria_are_chosen_a_groove_is_sized_to_the_industrial_ones():
    keys = {"type": "piston", "ring": 214, "bore": [1.245, 1.247]}
    assert (size(keys).criteria, check(size(keys)).status) == ("industrial", "ok")
    with pytest.raises(NoFitError, match="general"):
        size(keys | {"criteria": "general"})


def test_a_published_gland_comes_first():
    assert size({"type": "piston", "ring": 214, "bore": [1.250, 1.252]}).groove == (1.026, 1.028)
    found = json.loads(sqgv("size", "--bore", "0.5", "--json").out)
    assert (found["case"]["ring"], found["case"]["groove"]) == (
        "012",
        [0.398, 0.4],
    )  # Parker Table 4-2
    assert found["alternatives"][0]["ring"] == "109"


def test_a_metric_rod_needs_no_file():
    ran = sqgv(
        "size", "--rod", "25 f7", "--units", "mm", "--service", "dynamic", "--save", "a.toml"
    )
    case = load_case("a.toml")
    assert (ran.status, case.standard, case.rod, case.bore) == (
        0,
        "metric",
        (24.959, 24.98),
        (25, 25.033),
    )
    assert 'rod = "25 f7"' in Path("a.toml").read_text()


@pytest.mark.parametrize("units", ["in", "mm"])
@pytest.mark.parametrize("kind", ["piston", "rod"])
def test_any_diameter_gets_a_gland_that_passes_or_a_reason(kind, units):
    rng, passed = Random(kind + units), 0
    for _ in range(40):
        mm = rng.uniform(5, 300)
        low = round(mm / 25.4, 3) if units == "in" else round(mm, 1)
        limits = [low, low + (0.002 if units == "in" else 0.03)]
        try:
            case = size({"type": kind, "units": units, "rod" if kind == "rod" else "bore": limits})
        except NoFitError as reason:
            assert "The nearest is" in str(reason)
        else:
            assert (check(case).status, check(case).missing) == ("ok", [])
            assert case.rod or case.bore == pytest.approx(limits)
            passed += 1
    assert passed >= 38


@pytest.mark.parametrize(
    "keys", [{"groove": "2.000/2.005"}, {"groove": "50 H11", "units": "mm"}, {"groove_length": 12}]
)
def test_a_face_gets_its_ring(keys):
    assert check(size({"type": "face-internal", **keys})).status == "ok"


def test_a_cord_is_cut_to_the_centre_line():
    sized = sizing.size_from_keys(
        {"type": "face-internal", "units": "mm", "ring_section": "3 ±.09", "groove_length": 800}
    )
    assert (sized.cut_length, sized.result.status, sized.result.missing) == (
        pytest.approx(800),
        "ok",
        [],
    )


def test_a_ring_that_cannot_work_gives_the_reason():
    with pytest.raises(NoFitError, match="stretch"):
        size({"type": "piston", "ring": 214, "bore": 1.5})


def test_a_ring_too_small_for_internal_pressure_gives_the_reason():
    with pytest.raises(NoFitError, match="room"):
        size({"type": "face-internal", "ring": 102})


RINGS = st.sampled_from([dash for dash in as568.dashes() if as568.ring(dash)[1].low > 0.2])


@given(RINGS, st.sampled_from(["face-internal", "face-external"]), st.sampled_from(["in", "mm"]))
def test_a_sized_face_passes(dash, kind, units):
    result = check(size({"type": kind, "ring": dash, "units": units}))
    assert result.missing == []
    assert [f.key for f in result.findings if f.key != "groove"] == []


@given(RINGS, st.sampled_from(["piston", "rod"]), st.floats(1.01, 1.05), st.booleans())
def test_a_sized_radial_gland_passes(dash, kind, stretch, general):
    _, ring_id, section = as568.ring(dash)
    mate = round(ring_id.mid * stretch + (1.7 * section.mid if kind == "piston" else 0), 3)
    keys = {"type": kind, "ring": dash, "rod" if kind == "rod" else "bore": [mate, mate + 0.001]}
    try:
        result = check(size(keys | {"criteria": "general" if general else "as4716"}))
    except NoFitError as reason:
        assert "best" in str(reason)
    else:
        assert (result.status, result.missing) == ("ok", [])


def test_arp1234_with_little_swell_is_not_overfilled():
    assert check(size(FACE | {"standard": "arp1234", "free_swell": 5})).status == "ok"


def test_one_condition_given_keeps_the_standards_others():
    keys = {"temp_min": -65, "seal_material": "as6235-nitrile"}
    assert size(FACE | keys).width.low == 0.178  # AS6235 Appendix D


def test_the_clearance_is_cut_so_that_the_ring_does_not_extrude():
    keys = {"type": "piston", "ring": 214, "bore": [1.245, 1.246], "criteria": "as4716"}
    keys |= {"hardness": 70, "backups": 0}
    assert check(size(keys | {"pressure": 1500})).gap_max <= 0.0039 + 1e-9
    with pytest.raises(NoFitError, match="extrusion gap"):
        size(keys | {"pressure": 3000})
