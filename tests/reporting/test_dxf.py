"""Each DXF is read back, and measured as a CAD program would."""

import math
from pathlib import Path

import ezdxf
import pytest
from ezdxf import path as dxf_path
from ezdxf.math import area

from sqgv import Case, save_case, standard_case
from sqgv.case.model import spelled_out
from tests.cases import PISTON
from tests.checking.reference import profile
from tests.support import sqgv

FACE = {"type": "face-internal", "units": "mm", "ring_section": "3 ±.09", "depth": "2.3/2.4"}
BACKUPS = {"backups": 2, "backup_id": 0.998, "backup_width": 0.12, "backup_thickness": 0.05}
GLANDS = {
    "piston": standard_case(214, "piston"),
    "metric piston": standard_case("34.5x3.55", "piston", units="mm"),
    "rod with backups": standard_case(214, "rod", **BACKUPS),
    "cap strip": Case(**PISTON | {"cap": 0.01}),
    "by its depth": Case(**PISTON | {"groove": None, "depth": [0.121, 0.123]}),
    "internal face": standard_case(214, "face-internal"),
    "external face": standard_case(214, "face-external", "parker"),
    "dovetail": standard_case(214, "face-internal", "parker-dovetail"),
    "both walls": Case(**FACE, ring_id=50, groove_id="47.9/48", groove_od="56/56.1"),
    "lid": Case(**FACE, width="4/4.2", outline="120 x 80 R12", corner_radius=0.4),
    "any shape": Case(**FACE, width="4/4.2", groove_length=500),
}
MEASURED = "bore piston rod groove groove_id groove_od depth width mouth_width corner_radius"


def drawing(case):
    save_case(spelled_out(case), "a.toml", overwrite=True)
    assert sqgv("check", "a.toml", "--dxf", "a.dxf").status != 2
    return ezdxf.readfile("a.dxf")


def on(document, layer):
    return list(document.modelspace().query(f'*[layer=="{layer}"]'))


@pytest.mark.parametrize("name", GLANDS)
def test_it_is_sound_and_has_the_cases_dimensions(name):
    case = GLANDS[name]
    document = drawing(case)
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert document.units == (1 if case.units == "in" else 4)
    found = [(each.get_measurement(), each.dxf.text) for each in on(document, "DIMENSIONS")]
    stated = case.to_dict()
    for key in (key for key in MEASURED.split() if any(stated.get(key, ()))):
        low, high = stated[key]
        (text,) = [text for size, text in found if size == pytest.approx((low + high) / 2)]
        assert f"{low:g}" in text
        assert f"{high:g}" in text
    assert len(on(document, "RING")) == 1
    assert on(document, "TEXT")[0].plain_text().startswith("O-ring")


@pytest.mark.parametrize(
    ("name", "floor", "depth"),
    [  # The floor's radius, and from there to the land beside the groove
        ("piston", 0.998 / 2, (1.2385 - 0.998) / 2),
        ("rod with backups", 1.2415 / 2, -(1.2415 - 1.0005) / 2),
    ],
)
def test_a_radial_profile_is_one_polyline_at_its_true_radius(name, floor, depth):
    (groove,) = on(drawing(GLANDS[name]), "GROOVE")
    assert (groove.dxftype(), groove.closed, len(groove)) == ("LWPOLYLINE", True, 6)
    heights = sorted(y for _, y in groove.vertices())
    assert (heights[0], heights[-1]) == pytest.approx(sorted((floor, floor + depth)), abs=3e-4)
    arcs = [each.dxf.radius for each in groove.virtual_entities() if each.dxftype() == "ARC"]
    assert arcs == pytest.approx([0.0175, 0.0175])
    true_area, _ = profile(GLANDS[name].width.mid, heights[-1] - heights[0], 2.5, 0.0175)
    assert area(dxf_path.make_path(groove).flattening(1e-6)) == pytest.approx(true_area, rel=1e-4)


def test_a_faces_profile_lies_at_its_true_radius():
    (groove,) = on(drawing(GLANDS["both walls"]), "GROOVE")
    assert sorted(groove.vertices()) == pytest.approx(
        [pytest.approx((x, y)) for x in (23.975, 28.025) for y in (-2.35, 0)]
    )


def test_a_lid_has_its_plan_and_no_diameter():
    document = drawing(GLANDS["lid"])
    (center_line,) = on(document, "CENTRE")
    areas = [
        area(dxf_path.make_path(each).flattening(1e-4))
        for each in (center_line, *on(document, "PLAN"))
    ]
    expected = [(120 + w) * (80 + w) - (4 - math.pi) * (12 + w / 2) ** 2 for w in (0, 4.1, -4.1)]
    assert areas == pytest.approx(expected, rel=1e-4)
    assert {"120", "80", "R12"} <= {each.dxf.text for each in on(document, "DIMENSIONS")}
    assert "Ø" not in Path("a.dxf").read_text("utf-8")


def test_users_text_stays_text():
    name = r"A\P{\H9x;B} 5%%d ^J %<x>% \U+0041 \S1/2; Ж"
    (text,) = on(drawing(Case(**PISTON, name=f"{name}\nEOF")), "TEXT")
    assert text.plain_text(fast=False).splitlines()[0] == f"{name} EOF"


def test_a_case_with_no_section_says_what_it_needs():
    save_case(Case(**PISTON | {"width": None}), "a.toml")
    ran = sqgv("check", "a.toml", "--dxf", "a.dxf")
    assert (ran.status, "needs width" in ran.err, Path("a.dxf").exists()) == (2, True, False)


def test_a_critical_glands_drawing_says_so():
    assert on(drawing(GLANDS["piston"]), "WARNING") == []
    (warning,) = on(drawing(Case(**PISTON | {"width": 0.12})), "WARNING")
    assert warning.plain_text().startswith("CRITICAL: Maximum fill")
