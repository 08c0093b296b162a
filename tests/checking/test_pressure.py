"""Pressure and hardware. Limits are from AS4716 Tables 3 and 7A, and the handbook's Figure 3-2."""

from itertools import product

import pytest

from sqgv import Case, check, standard_case
from sqgv.standards import as4716
from tests.cases import PISTON

LOOSE = {"ring": 425, "type": "piston", "piston": "4.945/4.947"}


def findings(**keys):
    return {
        f.key: f for f in check(standard_case(**{"ring": 214, "type": "piston"} | keys)).findings
    }


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({}, 0.0039),
        ({"hardness": 90}, 0.0130),
        ({"hardness": 85}, 0.0074),
        ({"seal_material": "silicone"}, 0.4 * 0.0039),
        ({"backups": 2}, 0.009),
    ],
)
def test_the_gap_against_its_limit(keys, limit):
    finding = findings(**LOOSE, **keys, pressure=1500)["gap_max"]
    assert (finding.value, finding.limit) == pytest.approx((0.032, limit))


def test_a_standard_glands_gap_is_accepted_only_up_to_1500_psi_without_backups():
    result = check(standard_case(214, "piston", pressure=1500))
    assert (result.status, result.gap_max) == ("ok", pytest.approx(0.005))
    assert "70 Shore A" in result.notes[0]
    assert "gap_max" in findings(pressure=2000)


def test_no_standard_gland_fails_table_7a():
    for kind, dash in product(as4716.TYPES, as4716.dashes("rod")[4:]):
        assert findings(ring=dash, type=kind, backups=2, pressure=3000) == {}


def test_a_gap_that_opens_when_hot_is_judged_there():
    metals = {"groove_material": "ti", "mate_material": "6061", "temp_max": 275}
    assert "at 275 °F" in findings(ring=425, pressure=3000, backups=2, **metals)["gap_max"].message


def test_a_ring_softer_than_the_chart_is_not_passed_as_checked():
    result = check(standard_case(214, "piston", pressure=500, hardness=50))
    assert result.missing
    assert "below 70 Shore A" in result.not_checked[-1]


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"pressure": 5000, "backups": 2, "wall_angle": [0, 5]}, "wall_angle"),
        ({"pressure": 3001, "type": "face-internal"}, "pressure"),
        ({"pressure": 3000, "backups": 1, "backup_width": 0.1}, "backup_width"),
        ({"type": "face-internal", "wall_angle": -24, "width": 0.157, "corner_radius": 0}, "width"),
    ],
)
def test_findings(keys, key):
    assert key in findings(**keys)


def test_stretch_while_fitting():
    stubby = {"ring_id": ".039/.041", "ring_section": ".135/.143", "piston": 0.273, "groove": 0.041}
    result = check(Case(type="piston", bore=0.275, **stubby))
    assert (result.findings[0].key, round(result.findings[0].value)) == ("ring_id", 600)
    assert "over the piston" in " ".join(check(standard_case(6, "piston")).notes)


@pytest.mark.parametrize("keys", [{"corner_radius": [0.03, 0.04]}, {"runout": 0.0031}])
def test_a_detail_beyond_the_table_is_a_note(keys):
    result = check(Case(**PISTON | keys, criteria="as4716"))
    assert (result.status, "outside the published" in " ".join(result.notes)) == ("ok", True)
