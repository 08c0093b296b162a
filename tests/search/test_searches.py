import json

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from sqgv import Case, CaseError, check, find, limits, save_case, standard_case
from sqgv.standards import as4716
from tests.cases import PISTON, glands
from tests.support import sqgv


@pytest.mark.parametrize("kind", as4716.TYPES)
def test_each_standard_glands_hardware_finds_its_own_ring_first(kind):
    for dash in as4716.dashes(kind)[2:]:
        case = standard_case(dash, kind)
        hardware = {key: getattr(case, key) for key in (kind, "bore", "groove", "width", "runout")}
        assert find(Case(type=kind, **hardware)).rings[0].case.ring == dash


def test_when_no_ring_fits_the_nearest_say_why():
    save_case(Case(**PISTON | {"ring": None, "width": 0.09}), "a.toml")
    ran = sqgv("find", "a.toml")
    assert (ran.status, "No AS568 ring fits" in ran.out, "overfilled" in ran.out) == (1, True, True)
    found = json.loads(sqgv("find", "a.toml", "--json").out)
    assert (found["rings"], found["nearest"][0]["status"]) == ([], "critical")


@pytest.mark.parametrize("options", ["--bore 1.25", "--rod 25.3 --units mm"])
def test_the_nearest_standard_glands(options):
    assert json.loads(sqgv("find", *options.split(), "--json").out)["glands"][0]["ring"] == "214"


def test_the_salvage_of_a_214_bore():
    save_case(standard_case(214, "piston"), "a.toml")
    found = json.loads(sqgv("limits", "a.toml", "--vary", "bore", "--json").out)
    # Table 1A leaves 0.00036 over 0.005, and Eq. A9 loses deflection one for one with the bore.
    assert (found["high"], found["high_set_by"]) == (1.2433, "deflection_min")
    assert (found["low"], found["low_set_by"]) == (1.239, "clearance")
    assert "the nearest is bore" in sqgv("limits", "a.toml", "--vary", "boer").err


def test_a_criterion_already_missed_may_not_get_worse():
    found = limits(standard_case(214, "piston", bore=[1.241, 1.244]), "bore").ranges["bore"]
    assert (found.already_missed, found.high) == (["deflection_min"], 1.244)


def status(case, key, size):
    try:
        return check(case.replace(**{key: size})).status
    except CaseError:
        return "impossible"


@given(glands(), st.data())
def test_just_inside_a_limit_passes_and_just_outside_does_not(keys, data):
    case = Case(**keys, criteria="as4716")
    assume(check(case).status == "ok")
    key = data.draw(
        st.sampled_from(sorted(keys.keys() & {"bore", "rod", "groove", "depth", "width"}))
    )
    found = limits(case, key).ranges[key]
    for end, outward in ((found.low, -0.0001), (found.high, 0.0001)):
        if end is not None and end not in found.drawn:
            assert status(case, key, end) == "ok"
            assert status(case, key, round(end + outward, 4)) != "ok"


def test_find_tells_warnings_static_sizes_and_boss_gaskets():
    save_case(standard_case(120, "piston"), "a.toml")
    fits, _, warned = sqgv("find", "a.toml").out.partition("Rings with warnings")
    assert ("-120" in fits, "Static only" in fits, "WARNING" in fits) == (True, True, False)
    assert "WARNING" in warned
    save_case(standard_case(115, "rod"), "b.toml")
    assert "Boss gasket" in sqgv("find", "b.toml").out


def test_limits_of_every_dimension_open_with_a_caution():
    save_case(standard_case(214, "piston", width=0.12), "a.toml")
    out = sqgv("limits", "a.toml").out
    assert out.startswith("The case is already CRITICAL")
    assert out.count(" may be ") == 9
    assert "AS4716's 1.241/1.243" in out
