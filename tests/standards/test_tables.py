import inspect
import json

import pytest

from sqgv import InputError, check, standard_case
from sqgv.engine import service, squeeze
from sqgv.report.wording import drawing_notes
from sqgv.standards import as568
from sqgv.standards.catalog import STANDARDS
from tests.support import sqgv


def test_verify_reproduces_the_published_tables():
    ran = sqgv("verify", "--json")
    checks = json.loads(ran.out)["checks"]
    assert ran.status == 0
    assert [(c["agreed"], c["total"]) for c in checks] == [
        (4, 4),
        (692, 692),
        (326, 328),
        (325, 328),
        (86, 86),
    ]
    assert [d["item"][:13] for d in checks[2]["discrepancies"]] == [
        "-006 external",
        "-008 internal",
    ]


@pytest.mark.parametrize(
    ("module", "right", "wrong"),
    [
        (squeeze, "0.46 * x * x", "0.046 * x * x"),
        (squeeze, "315 *", "351 *"),
        (service, "0.648", "0.684"),
    ],
)
def test_a_wrong_coefficient_fails_verify(monkeypatch, module, right, wrong):
    source = inspect.getsource(module)
    assert right in source
    altered = {}
    exec(source.replace(right, wrong), altered)
    name = "installed_section" if module is squeeze else "swell_under_squeeze"
    monkeypatch.setattr(module, name, altered[name])
    ran = sqgv("verify")
    assert ran.status == 1
    assert ran.out.startswith("FAILED")


def test_as568():
    assert len(as568.dashes()) == 369
    with pytest.raises(InputError, match="-050 and -102"):
        as568.dash_number("75")


@pytest.mark.parametrize(
    ("dash", "cold", "low", "high"),
    [  # AS6235 Table 1
        ("020", 9.01, 10.45, 23.29),
        ("120", 8.55, 10.00, 18.87),
        ("220", 8.93, 10.37, 18.18),
        ("330", 8.80, 10.24, 17.21),
        ("430", 8.59, 10.04, 16.73),
    ],
)
def test_as6235_table_1(dash, cold, low, high):
    result = check(standard_case(dash, "face-internal"))
    ours = result.cold_squeeze_min, result.squeeze_min, result.squeeze_max
    assert ours == pytest.approx((cold, low, high), abs=0.005)


@pytest.mark.parametrize(
    ("keys", "key", "limits"),
    [  # AS4716 Tables 2A and 3; ARP1234 Table 5
        ({"type": "rod", "backups": 1}, "width", (0.235, 0.245)),
        ({"type": "rod", "backups": 2}, "width", (0.304, 0.314)),
        ({"type": "rod", "pressure": 4000}, "wall_angle", (0, 5)),
        ({"type": "rod", "pressure": 4001}, "wall_angle", (0, 2)),
        ({"type": "rod", "pressure": 41370, "units": "mm"}, "wall_angle", (0, 2)),
        ({"type": "rod", "pressure": 8000}, "wall_angle", (-0.5, 0.5)),
        ({"type": "face-internal", "standard": "arp1234"}, "groove", (1.257, 1.262)),
    ],
)
def test_dimensions(keys, key, limits):
    assert getattr(standard_case(214, **keys), key) == limits


def test_drawing_notes_follow_the_pressure():
    notes = " ".join(drawing_notes(standard_case(214, "piston", pressure=5000)))
    assert "0.002/0.007" in notes  # AS4716 Table 4
    assert "0.0015" in notes  # 3.8


@pytest.mark.parametrize("units", ["in", "mm"])
@pytest.mark.parametrize("name", STANDARDS)
def test_a_standard_gland_passes_its_own_standard(name, units):
    failed = {}
    for kind in STANDARDS[name].types:
        for dash in STANDARDS[name].rings(kind):
            status = check(standard_case(dash, kind, name, units=units)).status
            # ARP1234 has no criteria of its own, so general practice may warn.
            if status not in ("ok", "warning" if name == "arp1234" else "ok"):
                failed[dash] = status
    admitted = {"001": "critical", "002": "critical", "003": "warning", "004": "warning"}  # 3.1.3
    assert failed == (admitted if name == "as4716" else {})


def test_a_standard_gland_is_not_critical_under_general_criteria():
    assert check(standard_case("006", "rod", criteria="general")).status == "warning"
