import inspect
import json
from contextlib import suppress
from itertools import product

import pytest

from sqgv import Case, InputError, check, standard_case
from sqgv.case.drawing_notes import drawing_notes
from sqgv.case.fields import FACES, RADIAL
from sqgv.engine import service, squeeze
from sqgv.standards import as568, hard_limits
from sqgv.standards.catalog import STANDARDS
from sqgv.standards.fits import fit
from sqgv.standards.tables import by_dash
from tests.support import sqgv

DRAWN = "type units ring bore piston rod groove depth width wall_angle corner_radius runout".split()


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


@pytest.mark.sweep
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


def past_a_hard_limit(result):
    case = result.case
    inch = 25.4 if case.units == "mm" else 1
    spirals = hard_limits.can_spiral(case.ring_id.mid / inch, case.ring_section.mid / inch)
    return (
        result.fill_max > 100
        or result.deflection_min < 0.002 * inch
        or (spirals and case.service == "dynamic")
    )


# Those that overfill or barely touch, by the handbook's own dimensions and by AS4716 3.1.3.
FAILING = {
    "as4716": {"001", "002", "003", "004"},
    "parker": {"004", "005", "006", "102", "103", "104", "a small face"},
}


@pytest.mark.sweep
@pytest.mark.parametrize("units", ["in", "mm"])
@pytest.mark.parametrize("name", ["as4716", "as5857", "as6235", "arp1234", "parker"])
def test_a_published_gland_passes_named_or_typed_as_plain_dimensions(name, units):
    standard, failed = STANDARDS[name], set()
    for kind in standard.types:
        for dash in standard.rings(kind, "static"):
            named = check(standard_case(dash, kind, name, units=units))
            typed = check(Case(**{k: v for k, v in named.case.to_dict().items() if k in DRAWN}))
            assert typed.status == named.status, (kind, dash)
            if named.status != "ok":
                assert name == "as4716" or past_a_hard_limit(named), (
                    kind,
                    dash,
                )
                failed.add(dash if kind in RADIAL else "a small face")
                assert named.case.ring_id.mid < 6 * named.case.ring_section.mid
    assert failed == FAILING.get(name, set())


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("name", "service"),
    [
        ("parker", "dynamic"),
        ("parker", "vacuum"),
        ("parker-dovetail", "static"),
        ("metric", "static"),
        ("metric", "dynamic"),
    ],
)
def test_every_other_chart_fails_only_past_a_hard_limit(name, service):
    for kind in set(STANDARDS[name].types) - set(FACES if service == "dynamic" else ()):
        for ring in STANDARDS[name].rings(kind, service):
            result = check(
                standard_case(ring, kind, name, service=service, units=STANDARDS[name].units)
            )
            assert (result.status != "ok") == past_a_hard_limit(result), (kind, ring)


def test_parkers_rule_gives_its_table():
    for dash, row in by_dash("parker_static_diameters").items():
        piston, rod = (standard_case(dash, kind, "parker") for kind in ("piston", "rod"))
        ours = piston.bore, piston.piston, piston.groove, rod.rod, rod.bore, rod.groove
        assert [end for limits in ours for end in limits] == list(map(float, row))
    known = standard_case(112, "rod", "parker", service="dynamic")
    assert (known.rod, known.groove, known.bore) == ((0.497, 0.499), (0.675, 0.677), (0.501, 0.502))


def test_fits_agree_with_the_pressfit_package():
    pressfit, compared = pytest.importorskip("pressfit"), 0
    for size, letter, grade in product(
        (2, 3, 6, 10.5, 18, 25, 50, 66, 120, 250, 499), pressfit.SHAFT_LETTERS, pressfit.GRADES
    ):
        with suppress(InputError, NotImplementedError):  # a pair that one of the two does not have
            theirs = pressfit.fit(f"{size} H{grade}/{letter}{grade}")
            ours = [1000 * (end - size) for name in ("H", letter) for end in fit(size, name, grade)]
            expected = theirs.hole_ei_um, theirs.hole_es_um, theirs.shaft_ei_um, theirs.shaft_es_um
            assert ours == pytest.approx(expected, abs=1e-6)
            compared += 1
    assert compared > 500


@pytest.mark.parametrize(
    ("ring", "kind", "sizes"),
    [  # JIS B 2401-2
        ("P4", "rod", {"rod": (3.95, 4), "groove": (7, 7.05), "width": (2.5, 2.75)}),
        ("P22A", "piston", {"groove": (21.92, 22), "bore": (28, 28.08), "width": (4.7, 4.95)}),
        ("G25", "face-internal", {"groove": (30, 30.1), "depth": (2.35, 2.45)}),
        ("P10", "face-external", {"groove": (9.95, 10), "depth": (1.35, 1.45)}),
    ],
)
def test_a_p_or_g_ring_gets_its_jis_gland(ring, kind, sizes):
    case = standard_case(ring, kind, units="mm")
    assert case.standard == "jis"
    assert {key: getattr(case, key) for key in sizes} == sizes


def test_jis_with_backup_rings_and_for_moving_seals():
    assert standard_case("P20", "rod", units="mm", backups=2).width == (6, 6.25)
    assert standard_case("P20", "rod", "metric", units="mm").standard == "metric"
    with pytest.raises(InputError, match="no rod gland for G25"):
        standard_case("G25", "rod", "jis", service="dynamic")


def test_the_metric_table_makes_the_other_parts_for_the_bore_that_was_given():
    case = standard_case("53x5.3", "piston", units="mm", service="dynamic", bore="66 H8")
    assert (case.piston.text, case.groove.text) == ("66 f7", "56.6 h9")  # 4.7 deep
    assert "stretch_max" in [finding.key for finding in check(case).findings]
