import json
import math
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sqgv as api
from sqgv import Case, check, save_case, standard_case
from tests.cases import glands
from tests.support import sqgv

PISTON = standard_case(214, "piston")
# A normal distribution that is cut off at 3 sigma keeps this much of its sigma.
CUT_OFF = math.sqrt(1 - 6 * math.exp(-4.5) / math.sqrt(2 * math.pi) / math.erf(3 / math.sqrt(2)))


def centred(section=0.139, ring_id=0.984, groove=0.998, bore=1.242):
    """AS4716 Eq. A1 and A9, with no clearance shift."""
    x = groove / ring_id - 1
    return 100 * (section * (0.9999 - 1.06 * x + 10 * x * x) - (bore - groove) / 2) / section


def test_the_nominal_assembly():
    result = check(standard_case(214, "piston", temp_max=275, seal_cte=1e-4))
    assert result.centered_squeeze_nominal == pytest.approx(centred())
    assert round(result.centered_squeeze_nominal, 2) == 10.91
    assert result.stretch_nominal == pytest.approx(100 * 0.014 / 0.984)
    assert result.hot_fill_nominal == pytest.approx(result.fill_nominal * 1.02**3)


@pytest.mark.parametrize(
    ("distribution", "per_half", "about"),
    [("normal", CUT_OFF / 3, 0.89), ("uniform", 3**-0.5, 1.55)],
)
def test_sigma_is_the_root_sum_square(distribution, per_half, about):
    limits = {
        "section": (0.135, 0.143),
        "ring_id": (0.974, 0.994),
        "groove": (0.997, 0.999),
        "bore": (1.241, 1.243),
    }
    halves = [(centred(**{k: high}) - centred(**{k: low})) / 2 for k, (low, high) in limits.items()]
    found = api.spread(PISTON, distribution).results["centered_squeeze"]
    assert found.sigma == pytest.approx(math.hypot(*halves) * per_half, rel=0.015)
    assert found.sigma == pytest.approx(about, abs=0.02)
    assert [driver.key for driver in found.drivers[:2]] == ["ring_section", "ring_id"]
    assert found.drivers[0].share == pytest.approx(halves[0] ** 2 / math.hypot(*halves) ** 2)


def test_the_share_past_a_limit():
    # A uniform depth of 0.100 to 0.130 leaves under 10 % of a 0.139 ring from 0.1251 up.
    case = Case(type="face-internal", ring_section=0.139, depth=[0.1, 0.13])
    assert api.spread(case, "uniform").results["squeeze"].share_outside == pytest.approx(
        0.0049 / 0.03, abs=0.01
    )


@settings(max_examples=60)
@given(glands(), st.integers(0, 99))
def test_every_sample_is_inside_the_worst_case(keys, seed):
    case = Case(**keys)
    result, found = check(case), api.spread(case, "uniform", 200, seed).results
    for at in ("", "cold_", "hot_") if "temp_min" in keys else ("",):
        # The equations step by 0.01 points at no stretch.
        assert found[f"{at}squeeze"].seen.low >= getattr(result, f"{at}squeeze_min") - 0.011
        assert found[f"{at}fill"].seen.high <= getattr(result, f"{at}fill_max") + 1e-3
    assert found["fill"].seen.low >= result.fill_min - 1e-9


def test_the_command_is_the_function_and_a_count_of_none_is_a_bound():
    case = standard_case(214, "face-internal")
    save_case(case, "a.toml")
    found = json.loads(sqgv("spread", "a.toml", "--json", "--samples", 9000, "--seed", 4).out)
    assert found == api.spread(case, samples=9000, seed=4).to_dict()
    assert (
        found["results"]["hot_fill"]["share_outside"],
        found["results"]["hot_fill"]["fewer_than"],
    ) == (3 / 9000, True)
    assert sqgv("spread", "a.toml", "--samples", 10**8).status == 2


def test_the_text(text_snapshot):
    save_case(standard_case(214, "piston", criteria="general"), "a.toml")
    assert sqgv("spread", "a.toml", "--samples", 3000).out == text_snapshot


def test_the_report_has_the_histograms():
    save_case(PISTON, "a.toml")
    sqgv("check", "a.toml", "--report", "a.html", "--spread")
    assert Path("a.html").read_text("utf-8").count('class="histogram"') == 6
