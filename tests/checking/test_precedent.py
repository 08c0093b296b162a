"""A published gland excuses a gland like it, as far as it goes itself, and in its own service."""

from random import Random

import pytest

from sqgv import Case, CaseError, check, standard_case
from sqgv.checking.result import plain_findings, true_measures
from sqgv.reporting.wording import case_title
from sqgv.standards import as4716
from tests.checking.published import SIZES, any_published, shifted, typed

STEEL = {"seal_material": "nitrile", "groove_material": "304", "mate_material": "304"}
PARKER_012 = typed("012", "piston", "parker")  # 11.4 % stretch and 90.1 % fill
AS4716_214 = typed(214, "piston", "as4716")


def verdict(keys, **more):
    result = check(Case(**keys | more))
    return " ".join([result.status, *(finding.key for finding in plain_findings(result))])


def said(keys, **more):
    result = check(Case(**keys | more))
    return " ".join([*(finding.message for finding in plain_findings(result)), *result.notes])


def test_a_gland_near_a_published_one_is_that_gland_modified():
    assert case_title(Case(**PARKER_012)).endswith("recognised as Parker static")
    wider = shifted(PARKER_012, "width", 0, 0.0001)
    assert case_title(Case(**wider)).endswith("recognised as Parker static modified")
    assert "gland for -012 with its width modified" in said(wider)
    assert "Fill reaches 90.1 %. That is normal for Parker's own gland." in said(wider)
    assert verdict(wider) == "ok"
    both = shifted(shifted(wider, "piston", -0.001, 0), "groove", -0.001, 0)
    assert "with its piston, groove diameter and width modified" in said(both)


@pytest.mark.parametrize(
    ("kind", "standard", "keys", "inside", "outside"),
    [  # A tenth of the 0.139 section, beyond the table's limits.
        ("piston", "parker", ("bore", "piston", "groove"), 0.0138, 0.014),
        ("rod", "as4716", ("rod", "bore", "groove"), -0.0138, -0.014),
        ("rod", "as4716", ("groove",), 0.0276, 0.028),
        ("face-internal", "as6235", ("depth",), 0.0138, 0.014),
    ],
)
def test_how_near_is_near(kind, standard, keys, inside, outside):
    for by, is_near in ((inside, True), (outside, False)):
        gland = typed(214, kind, standard)
        for key in keys:
            gland = shifted(gland, key, by, by)
        assert ("recognised" in case_title(Case(**gland))) == is_near


def test_a_ring_given_by_its_limits_may_stray_too():
    keys = PARKER_012 | {"ring": None, "ring_id": [0.359, 0.37], "ring_section": [0.067, 0.073]}
    assert "Parker static" in case_title(Case(**keys))


def test_a_result_is_excused_only_as_far_as_the_published_gland_goes():
    (finding,) = plain_findings(check(Case(**shifted(PARKER_012, "width", -0.0001, 0))))
    assert (finding.key, finding.status) == ("fill_max", "warning")
    assert finding.limit == check(Case(**PARKER_012)).fill_max
    assert "above 90.1 %, which is as far as Parker's own gland goes" in finding.message


def test_a_detail_left_out_is_left_out_of_the_published_gland_too():
    """Otherwise the run-out and the radii that were not typed would pay for a worse groove."""
    bare = PARKER_012 | {"corner_radius": None}
    assert verdict(bare) == "ok"
    assert verdict(shifted(bare, "width", -0.0001, 0)) == "warning fill_max"
    moving = typed(112, "piston", "parker", "dynamic") | {"runout": None}
    assert verdict(moving) == "ok"
    assert verdict(shifted(moving, "piston", -0.001, 0)) == "warning deflection_min"


def test_a_recognised_gland_says_how_to_take_the_tables_details():
    offer = 'Set the standard to "parker", and its table fills it in.'
    assert offer in said(PARKER_012 | {"corner_radius": None})
    assert offer not in said(PARKER_012)
    assert "fills them in" not in said(PARKER_012 | {"ring": "110", "corner_radius": None})


def test_a_narrower_groove_is_never_the_better_one():
    """Parker's vacuum groove is its liquid one made narrower, so each width between is excused."""
    liquid = typed(135, "face-external", "parker")
    assert {verdict(shifted(liquid, "width", -n / 1000, 0)) for n in range(12)} == {"ok"}
    narrowed = shifted(liquid, "width", -0.008, 0)
    assert verdict(narrowed, service="static") == "warning fill_max"


def test_under_other_criteria_a_published_gland_is_a_warning_and_not_critical():
    assert verdict(PARKER_012, criteria="general") == "warning stretch_max fill_max"
    assert "Parker's own gland does the same." in said(PARKER_012, criteria="general")
    narrower = shifted(PARKER_012, "width", -0.0001, 0)
    assert verdict(narrower, criteria="general").startswith("critical fill_max")
    assert said(narrower, criteria="general").count("does the same") == 1


def test_a_cases_own_limit_is_never_excused():
    assert verdict(PARKER_012, standard="parker", criteria={"fill_max": 88}) == "warning fill_max"
    own_gap = {"standard": "as4716", "criteria": {"gap_max": 0.004}}
    assert verdict(AS4716_214, **own_gap) == "warning gap_max"
    assert verdict(AS4716_214, **own_gap, pressure=1000) == "warning gap_max"
    assert (
        verdict(AS4716_214, standard="as4716", pressure=1500, criteria={"gap_max": 0.005}) == "ok"
    )


def test_no_criteria_excuse_the_floor():
    lax = {"base": "as4716", "deflection_min": 0.001, "squeeze_max": 60, "gap_max": 1}
    assert verdict(shifted(AS4716_214, "bore", 0, 0.002), criteria=lax) == "warning deflection_min"
    crushed = typed(214, "face-internal", "parker") | {"depth": 0.08, "width": 0.3}
    assert verdict(crushed, criteria=lax) == "critical squeeze_max"
    gaping = shifted(typed(330, "piston", "parker"), "piston", -0.02, -0.02)
    assert verdict(gaping, criteria=lax, pressure=1400) == "critical gap_max"


def test_an_own_limit_keeps_the_named_criterias_critical_one_unless_it_allows_more():
    full = {"type": "face-internal", "groove_length": 20, "ring_section": 0.15, "depth": 0.12}
    full["width"] = 0.16  # 92 %
    assert verdict(full, criteria={"base": "general", "fill_max": 80}) == "critical fill_max"
    assert verdict(full, criteria={"base": "general", "fill_max": 91}) == "warning fill_max"
    assert verdict(full, criteria={"fill_max": 80}) == "warning fill_max"


@pytest.mark.parametrize(
    ("ring", "kind", "service", "expected"),
    [  # the handbook's own dimensions, by AS4716 Appendix A
        ("104", "rod", "dynamic", "warning deflection_min"),  # 0.0016 in
        ("102", "piston", "static", "critical deflection_min"),
        ("004", "rod", "static", "critical fill_max"),
        ("004", "rod", "vacuum", "critical fill_max"),
    ],
)
def test_a_table_under_the_floor_is_said_to_be_at_fault(ring, kind, service, expected):
    keys = typed(ring, kind, "parker", service) | {"service": service}
    assert verdict(keys) == expected
    assert "The table is at fault" in said(keys)
    assert "at fault" not in said(shifted(keys, "width", 0, 0.001))


def test_a_table_under_the_floor_is_no_precedent_for_that_result():
    overfilled = typed("004", "rod", "parker")
    assert verdict(shifted(overfilled, "width", 0.01, 0.01)) == "warning fill_max"  # 94 %
    barely = typed(104, "rod", "parker", "dynamic") | {"service": "dynamic"}
    assert verdict(barely, runout=0.0001) == "warning deflection_min"  # 0.0025 in


def test_as4716s_own_short_sizes_stay_warnings():
    assert verdict(typed("004", "rod", "as4716")) == "warning deflection_min"  # AS4716 3.1.3
    assert verdict(typed("116", "rod", "as4716")) == "ok"  # 0.005 in only when rounded


def test_a_groove_that_is_meant_to_be_full():
    vacuum = typed("020", "face-external", "parker", "vacuum")
    assert verdict(vacuum) == "warning fill_max"
    assert "Parker's own gland is meant to be nearly full, and does the same." in said(vacuum)
    narrower = shifted(vacuum, "width", -0.0001, 0)
    assert verdict(narrower) == "critical fill_max"
    assert f"Parker's own gland goes to {check(Case(**vacuum)).fill_max:.2f} %." in said(narrower)
    assert verdict(vacuum, service="static") == "critical fill_max"


def test_a_cord_in_the_handbooks_dovetail_is_judged_as_a_ring_is():
    ring = typed("020", "face-internal", "parker-dovetail")
    cord = ring | {
        "ring": None,
        "ring_section": [0.067, 0.073],
        "groove": None,
        "groove_length": 30,
    }
    assert verdict(ring) == verdict(cord) == "warning fill_max"
    assert "at fault" not in said(cord)
    assert verdict(cord, ring_section=[0.073, 0.075]) == "critical fill_max"
    assert "a wide mouth drops the ring" in said(cord, ring_section=[0.073, 0.075])


def test_a_ring_is_of_the_wrong_size_only_well_past_the_published_one():
    keys = typed("102", "rod", "parker")  # 40.9 % stretch: a rod of 0.062 in an ID of 0.044

    def on_a_rod_larger_by(by):
        return verdict(
            shifted(shifted(shifted(keys, "rod", 0, by), "bore", by, by), "groove", by, 0)
        )

    assert on_a_rod_larger_by(0) == "ok"
    assert on_a_rod_larger_by(0.002).startswith("warning stretch_max")
    larger = shifted(shifted(keys, "rod", 0, 0.0023), "bore", 0.002, 0.002)
    assert verdict(larger).startswith("critical stretch_max")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, "ok"),
        ({"seal_material": "silicone"}, "warning gap_max"),
        ({"seal_material": "fluorosilicone"}, "warning gap_max"),
        ({"hardness": 69}, "warning gap_max"),
        ({"temp_max": 275}, "ok"),
        ({"temp_max": 276}, "warning gap_max"),
        ({"pressure": 1501}, "warning pressure gap_max"),
        ({"piston": [1.2379, 1.239]}, "warning gap_max"),
    ],
)
def test_a_published_gap_holds_only_for_the_ring_that_it_was_drawn_for(keys, expected):
    assert verdict(AS4716_214 | {"pressure": 1500} | keys) == expected


def test_the_metric_tables_fit_is_no_precedent_for_a_gap():
    """H8/f7 leaves 0.12 mm in a 105 mm bore, where the curve allows 0.11 at 100 bar."""
    large = typed("100x4", "piston", "metric")
    assert verdict(large) == "ok"
    assert verdict(large, pressure="100 bar") == "warning gap_max"


def test_an_own_limit_that_is_looser_than_the_curve_is_noted():
    loose = {"criteria": {"base": "as4716", "gap_max": 0.02}}
    assert verdict(AS4716_214, **loose, pressure=1500) == "ok"
    assert "above the usual 0.0039 in for 70 Shore A" in said(AS4716_214, **loose, pressure=1500)
    assert "usual" not in said(AS4716_214, **loose, pressure=1000)


def test_a_cord_has_the_precedent_of_its_sections_groove():
    cord = {"type": "face-internal", "ring_section": [0.135, 0.143], "groove_length": 40}
    cord |= {"depth": [0.101, 0.107], "width": [0.177, 0.187], "service": "static"}  # Parker's
    assert verdict(cord) == "ok"
    assert verdict(cord, width=[0.165, 0.187]) == "warning fill_max"


@pytest.mark.parametrize(
    "keys",
    [
        typed(220, "rod", "parker") | {"backups": 2},
        typed(258, "face-internal", "parker") | {"depth": [0.098, 0.104]},
    ],
)
def test_a_width_does_not_change_which_table_a_gland_is_from(keys):
    widths = ([width / 1000, width / 1000 + 0.01] for width in range(200, 340, 10))
    assert len({case_title(Case(**keys | {"width": width})) for width in widths}) == 1


def test_a_gap_beyond_the_published_one_names_it():
    (finding,) = plain_findings(check(Case(**AS4716_214 | {"piston": 1.2379}, pressure=1500)))
    assert finding.limit == pytest.approx(0.005)
    assert "and AS4716's own gland goes only to 0.005" in finding.message


def test_a_rule_about_a_part_is_excused_too():
    stubby = typed("002", "piston", "as5857")  # it stretches 205 % to get over the piston
    assert verdict(stubby) == "ok"
    assert verdict(shifted(stubby, "piston", 0, 0.001)) == "warning ring_id"
    crowded = typed("29.5x3", "rod", "metric", "static")
    assert "OD by 5" in said(crowded) or "OD by 6" in said(crowded)
    assert verdict(crowded) == "ok"
    assert verdict(shifted(crowded, "groove", -0.0001, 0)).startswith("warning")


def test_a_gland_that_was_not_drawn_for_a_vacuum_is_no_precedent_in_one():
    assert verdict(AS4716_214, service="vacuum") == "warning squeeze_min"
    small = typed("112", "piston", "parker")
    assert check(Case(**small)).squeeze_min < 10
    assert verdict(small, service="vacuum") == "ok"


def test_being_near_a_table_brings_in_no_service():
    face = check(Case(**typed(214, "face-internal", "as6235")))
    assert (face.case.criteria, face.hot_fill_max, face.case.temp_min) == ("as6235", None, None)
    moving = typed(214, "piston", "parker", "dynamic")
    assert verdict(shifted(moving, "piston", 0, 0.003)) == "ok"  # no clearance, and no motion


def test_a_face_ring_thins_unless_the_case_names_a_standard_that_ignores_it():
    keys = typed(214, "face-external", "as6235")
    assert check(Case(**keys, standard="as6235")).deflection_min == pytest.approx(0.135 - 0.121)
    assert check(Case(**keys)).deflection_min < 0.0125
    assert verdict(keys) == "ok"


def test_as4716_is_accepted_down_to_minus_40_in_metal_while_it_keeps_the_floor():
    for dash in as4716.dashes("rod")[4::6]:
        for kind in as4716.TYPES:
            result = check(standard_case(dash, kind, temp_min=-40, **STEEL))
            assert (result.status == "ok") == (result.cold_deflection_min >= 0.002), (dash, kind)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, "ok"),
        ({"temp_min": -41}, "warning cold_deflection_min"),
        ({"temp_min": -41, "groove": [0.999, 1.001]}, "warning cold_deflection_min"),
        ({"free_swell": 0}, "ok"),
        ({"free_swell": -0.1, "temp_min": 0}, "warning cold_deflection_min"),
        ({"groove_cte": 15e-6, "mate_cte": 15e-6}, "ok"),
        ({"groove_cte": 16e-6, "mate_cte": 15e-6}, "warning cold_deflection_min"),
        ({"groove_cte": 15e-6, "mate_cte": 16e-6}, "warning cold_deflection_min"),
        ({"seal_cte": 170e-6}, "warning cold_deflection_min"),  # under 0.002 in
        ({"piston": [1.2379, 1.239]}, "warning cold_deflection_min"),
    ],
)
def test_the_cold_that_as4716_was_drawn_for(keys, expected):
    cold = AS4716_214 | STEEL | {"temp_min": -40, "seal_rating": [-65, 275]}
    assert verdict(cold | keys) == expected
    assert ("gland, down to -40 °F" in said(cold | keys)) == (expected == "ok")


def test_a_makers_gland_keeps_only_the_floor_of_any_gland_when_cold():
    moving = typed(214, "piston", "parker", "dynamic") | STEEL | {"temp_min": 40}
    assert check(Case(**moving)).cold_deflection_min < 0.004
    assert verdict(moving) == "ok"
    assert "cold_deflection_min" in verdict(shifted(moving, "piston", -0.0001, 0))


def test_an_inch_gland_typed_to_a_hundredth_of_a_mm_is_still_that_gland():
    for ring in ("006", "010", "013", "107", "120"):
        keys = typed(ring, "piston", "as4716", units="mm")
        rounded = keys | {key: [round(end, 2) for end in keys[key]] for key in SIZES if key in keys}
        assert (verdict(rounded), "modified" in said(rounded)) == ("ok", False)
    keys = typed("010", "piston", "as4716", units="mm")
    assert verdict(shifted(keys, "width", -0.001, 0)) == "warning fill_max"


def past(result, finding):
    """Whether a result's own value is past the limit of another result's finding."""
    values = {measure.key: value for measure, value in true_measures(result).items()}
    if finding.key not in values or finding.key == "gap_max":
        return False
    value = values[finding.key]
    return (
        value > finding.limit + 1e-9
        if finding.key.endswith("max")
        else value < finding.limit - 1e-9
    )


@pytest.mark.sweep
def test_a_thousandth_changes_the_status_only_across_a_limit():
    rng, changes = Random(18), 0
    for _ in range(1200):
        keys, standard, service = any_published(rng)
        keys |= rng.choice([{}, {"service": service}, {"service": service, "standard": standard}])
        keys |= rng.choice(
            [{}, {"pressure": "1400 psi"}, STEEL | {"temp_min": "0 F", "temp_max": "200 F"}]
        )

        def nudged(keys):
            by = rng.choice([-0.001, -0.0001, 0.0001, 0.001])
            key = rng.choice([key for key in SIZES if key in keys])
            return shifted(keys, key, *rng.choice([(by, 0), (0, by)]))

        for _ in range(rng.randint(0, 3)):
            keys = nudged(keys)
        for _ in range(4):
            try:
                pair = [check(Case(**keys)), check(Case(**nudged(keys)))]
            except CaseError:
                continue
            better, worse = sorted(pair, key=lambda result: result.status.severity)
            if better.status == worse.status:
                continue
            changes += 1
            for finding in plain_findings(worse):
                if finding.status == worse.status:
                    assert not past(better, finding), (better.case, worse.case)
                if better.status == "ok" and finding.status == "critical":
                    binds = finding.key == "clearance" and finding.value < 0
                    assert binds or ("fill" in finding.key and finding.value > 100), worse.case
    assert changes > 300
