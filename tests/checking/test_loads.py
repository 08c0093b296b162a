"""The ring's load, against Lindley's formula worked by hand and the Parker handbook's charts.

parker_loads.csv has the bars of its Figures 2-4 to 2-8, as the cwandy/o-ring project read them.
"""

import csv
import math
from pathlib import Path

import pytest

from sqgv import Case, check, standard_case
from sqgv.checking.result import workings
from sqgv.reporting.load_text import load_text

CORD = {"type": "face-internal", "groove_length": 20, "width": 0.4, "ring_section": 0.139}
CORD |= {"depth": 0.8 * 0.139}
LOAD = 12.79  # lbf/in: 800.7 psi * 0.139 * (1.25 * 0.2^1.5 + 50 * 0.2^6)


def result(**keys):
    return check(Case(**CORD | keys))


def test_the_worked_value_in_either_unit():
    assert (result().load_nominal, result().load_max) == pytest.approx((LOAD, LOAD), abs=0.02)
    metric = result(units="mm", groove_length=508, width=10, ring_section=3.5306, depth=2.82448)
    assert metric.load_nominal == pytest.approx(LOAD * 4.44822 / 25.4, abs=0.004)
    assert metric.clamp_force == pytest.approx(result().clamp_force * 4.44822, rel=1e-5)


def test_parkers_bars():
    with Path(__file__).with_name("parker_loads.csv").open() as file:
        bars = [[float(cell) for cell in row] for row in list(csv.reader(file))[1:]]
    inside = covered = 0
    for section, squeeze, hardness, least, most in bars:
        depth = section * (1 - squeeze / 100)
        load = result(ring_section=section, depth=depth, hardness=hardness).load_nominal
        inside += least <= load <= most
        covered += 3 * load >= most
    assert (len(bars), inside, covered) == (45, 41, 44)


def test_the_greatest_load_has_the_thickest_ring_at_its_greatest_squeeze():
    found = result(ring_section=[0.135, 0.143], depth=[0.1001, 0.1223])  # 20 %, and up to 30
    assert found.load_nominal == pytest.approx(LOAD, abs=0.02)
    assert found.load_max == pytest.approx(
        800.7 * 0.143 * (1.25 * 0.3**1.5 + 50 * 0.3**6), rel=1e-3
    )


@pytest.mark.parametrize(
    ("keys", "length", "area"),
    [
        (
            {"groove_length": None, "ring_id": 3.7, "groove": [3.99, 4]},
            math.pi * 3.839,
            4 * math.pi,
        ),
        ({"groove_length": None, "groove": 4}, math.pi * 3.6, 4 * math.pi),
        # Its outer wall is 6.4 by 4.4, with corners of R1.2.
        ({"groove_length": None, "outline": "6 x 4 R1"}, 12 + 2 * math.pi, 28.16 - 0.8584 * 1.44),
        (
            {"groove_length": None, "groove": 4, "wall_angle": [0, 45]},
            math.pi * 3.6,
            math.pi * 2.1112**2,
        ),
        ({}, 20, math.pi / 4 * (20 / math.pi + 0.4) ** 2),
        ({"type": "face-external"}, 20, 0),
    ],
)
def test_a_faces_clamp_force(keys, length, area):
    found = result(pressure=100, **keys)
    assert workings(found).loads.for_the_ring == pytest.approx(3 * LOAD * length, rel=2e-3)
    assert found.clamp_force - workings(found).loads.for_the_ring == pytest.approx(
        100 * area, rel=1e-4
    )


def test_a_pressure_in_kpa_gives_newtons():
    keys = {"units": "mm", "groove_length": None, "ring_section": 3, "depth": 2.3, "width": 4}
    found = result(**keys, groove=100, pressure="10 bar")
    assert workings(found).loads.for_the_pressure == pytest.approx(7854, abs=1)


def test_what_has_no_load():
    assert check(standard_case(214, "rod")).clamp_force is None
    assert result(groove_length=None).clamp_force is None
    assert result(depth=0.15).load_max == 0
    assert [result(hardness=shore).load_max is None for shore in (95, 96)] == [False, True]
    assert check(Case(type="rod", ring=214, rod=1)).load_nominal is None


def test_with_no_clearance_known_the_greatest_load_is_the_centred_one():
    found = check(Case(type="piston", ring_section=0.139, depth=0.8 * 0.139))
    assert found.load_max == pytest.approx(LOAD, abs=0.02)


def test_the_words_give_two_figures_the_parts_and_the_hardness_that_was_taken():
    text = load_text(result(pressure=100))
    assert "about 4400 lbf: 770 for three times the ring's greatest load, and 3600 for" in text
    assert "about 13 lbf/in" in text
    assert "an assumed 70 Shore A" in text
    assert "90 Shore A. " in load_text(result(hardness=90))
    assert "Any pressure inside adds to that" in load_text(result())
