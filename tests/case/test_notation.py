"""Values as people write them. Tolerances are ISO 286's, ISO 3601-1 class B's and JIS B 2401's."""

import math

import pytest

from sqgv import Case, check, standard_case
from sqgv.case.values import read_value


@pytest.mark.parametrize(
    ("key", "typed", "units", "value"),
    [
        *(
            ("ring", typed, "in", "214")
            for typed in ("1 x 1/8", ".984x.139", "M83461/1-214", "2-214 N674-70", "BS214")
        ),
        *(
            ("ring", typed, "in", "210")  # 3/4 by 1 by 1/8
            for typed in (
                "1 OD x 1/8",
                "3/4 x 1 x 1/8",
                '3/4" ID x 1" OD x 1/8" W',
                "OD 1.012 x .139",
            )
        ),
        *(
            ("ring", typed, "in", "222")
            for typed in ("Dash-222", "dash no. 222", "N222", "V75-222")
        ),
        *(
            ("ring", typed, "mm", "20x2.5")
            for typed in (
                "20 x 2,5 NBR70",
                "25 OD x 2.5",
                "20x25x2.5",
                "φ20 x φ2.5 mm",
                "20x2.5FKM",
            )
        ),
        ("ring", "88 x 2.5 mm VMQ50", "in", "88x2.5"),
        *(("ring", typed, "mm", "P20") for typed in ("1A P20", "1AP20", "JIS B 2401 4D-P20")),
        ("bore", "φ25 H8", "mm", (25, 25.033)),
        ("bore", "Φ25.1", "mm", (25.1, 25.1)),
        ("bore", "24H8 (+0.033/0)", "mm", (24, 24.033)),
        ("rod", "25 f7 (24.980/24.959)", "mm", (24.959, 24.98)),
        ("width", "3,3 +0,2", "mm", (3.3, 3.5)),
        ("groove", "1.014 -.002", "in", (1.012, 1.014)),
        ("groove", "1.012 -1.014", "in", (1.012, 1.014)),
        ("temp_max", "373.15 K", "in", 212),
        ("seal_rating", "233.15 to 373.15 K", "mm", (-40, 100)),
        ("pressure", "20 N/mm2", "mm", 20000),
        ("pressure", "100 m", "mm", 980.665),  # standard gravity
        ("pressure", "100 m of sea water", "mm", pytest.approx(1.025 * 980.665, abs=0.01)),
        ("hardness", "70±5", "in", 70),
        ("seal_material", "Viton V747-75", "in", "fkm 75"),
        ("seal_material", "NBR 70 ±5", "in", "nitrile 70"),
        *(("mate_material", typed, "in", "steel-316") for typed in ("T316 stainless", "SUS316L")),
        ("mate_material", "2024-T351", "in", "aluminum-2024"),
        ("ring", "1/8 x 1/16", "in", "006"),
        ("ring", "16 x 1/4", "in", "461"),
        ("ring", "3-908", "in", "908"),
        ("ring", "20 × 2,5", "mm", "20x2.5"),
        ("ring", "20x2", "in", "20x2"),
        ("bore", "25 H8", "mm", (25, 25.033)),
        ("piston", "25f7", "mm", (24.959, 24.98)),
        ("piston", "25e8", "mm", (24.927, 24.96)),
        ("groove", "Ø20.9 h9", "mm", (20.848, 20.9)),
        ("groove", "91.94 0/-0.02", "mm", (91.92, 91.94)),
        ("corner_radius", "R.015", "in", (0.015, 0.015)),
        ("corner_radius", ".025 max", "in", (0, 0.025)),
        ("runout", ".003 TIR", "in", 0.003),
        ("runout", '.003"', "mm", 0.0762),
        ("width", "3/16", "in", (0.1875, 0.1875)),
        ("bore", "1-1/4 +.002/-0", "in", (1.25, 1.252)),
        ("bore", "31.75 mm", "in", (1.25, 1.25)),
        ("pressure", "120 bar", "mm", 12000),
        ("pressure", "7 MPa", "in", pytest.approx(1015.26, abs=0.01)),
        ("temp_min", "-40 C", "in", -40),
        ("temp_max", "275°F", "mm", 135),
        ("seal_rating", "-40 to 100 °C", "in", (-40, 212)),
        ("groove_material", "Delrin", "in", "acetal"),
        ("groove_material", "17-4 PH stainless", "in", "steel-17-4ph"),
        ("groove_material", "Ti-6Al-4V", "in", "titanium"),
        ("seal_material", "Viton (FKM)", "in", "fkm"),
        *(("type", typed, "in", "piston") for typed in ("male", "plug", "OD seal", "Piston seal")),
        ("type", "female", "in", "rod"),
    ],
)
def test_a_value(key, typed, units, value):
    assert read_value(key, typed, units) == value


@pytest.mark.parametrize(
    ("ring", "inner", "section"),
    [("20x2", (19.74, 20.26), (1.92, 2.08)), ("P20", (19.58, 20.02), (2.31, 2.49))],
)
def test_a_metric_ring(ring, inner, section):
    case = Case(type="rod", units="mm", ring=ring)
    assert (case.ring_id, case.ring_section) == (inner, section)


def test_a_size_near_a_dash_number_is_taken_as_typed_with_a_note():
    result = check(standard_case("25x3.53", "rod", units="mm"))
    assert (result.case.ring, "AS568 -214" in " ".join(result.notes)) == ("25x3.53", True)


def test_a_compound_after_the_size_is_the_seals_unless_the_case_has_its_own():
    ring = {"type": "rod", "units": "mm", "ring": "88 x 2.5 mm VMQ50"}
    assert (Case(**ring).seal_material, Case(**ring).hardness) == ("silicone", 50)
    assert (Case(**ring, hardness=60).seal_material, Case(**ring, hardness=60).hardness) == (
        "silicone",
        60,
    )
    assert Case(**ring, seal_material="FKM").seal_material == "fkm"


def test_a_trade_name_for_a_section_is_said_to_be_one():
    notes = check(standard_case("2-1/4 x 3/16", "face-external")).notes
    assert "3/16 is a trade name; the section of -331 is 0.210 in." in notes
    assert "trade" not in " ".join(check(standard_case("2.225 x .210", "face-external")).notes)


def test_a_hardness_in_the_name():
    case = standard_case(214, "rod", seal_material="FKM 75")
    assert (case.seal_material, case.hardness, case.replace(seal_material="NBR90").hardness) == (
        "fkm",
        75,
        90,
    )


def test_a_dovetail_by_its_mouth():
    result = check(Case(type="face-internal", ring_section=0.139, depth=0.112, mouth_width=0.115))
    area = 0.112 * (0.115 + 0.112 * math.tan(math.radians(24)))
    assert result.fill_max == pytest.approx(100 * math.pi * 0.0695**2 / area)
    assert Case(**result.case.to_dict()) == result.case


def test_a_groove_that_is_not_round_holds_its_section_times_its_length():
    result = check(Case(type="face-external", ring=250, groove_length=16.3, depth=0.11, width=0.19))
    assert result.fill_max == pytest.approx(
        25 * math.pi**2 * (5.019 + 0.143) * 0.143**2 / (16.3 * 0.11 * 0.19)
    )
    assert result.status == "ok"


def test_a_static_size_in_dynamic_service_is_a_warning():
    assert [f.key for f in check(standard_case(120, "rod", service="dynamic")).findings] == [
        "service"
    ]
    assert check(standard_case(214, "rod", "as5857", service="dynamic")).status == "warning"


@pytest.mark.parametrize("ring", [229, 230])
def test_advice_on_stretch_does_not_go_in_a_circle(ring):
    result = check(Case(type="rod", ring=ring, rod="2.498/2.500", criteria="general"))
    assert "No listed ring of this section" in result.findings[0].message
