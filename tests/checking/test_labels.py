"""That a drawing has a table's dimensions is a label."""

import pytest

from sqgv import Case, check
from sqgv.reporting.wording import case_title, verdict_line
from tests.checking.published import (
    PARKER_012,
    said,
    shifted,
    typed,
    verdict,
)


def test_a_gland_near_a_published_one_is_that_gland_modified():
    assert case_title(Case(**PARKER_012)).endswith("recognised as Parker static")
    wider = shifted(PARKER_012, "width", 0, 0.0001)
    assert case_title(Case(**wider)).endswith("recognised as Parker static modified")
    assert "gland for -012 with its width modified" in said(wider)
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


def test_a_recognised_gland_says_how_to_take_the_tables_details():
    offer = 'Set the standard to "parker", and its table fills it in.'
    assert offer in said(PARKER_012 | {"corner_radius": None})
    assert offer not in said(PARKER_012)
    assert "fills them in" not in said(PARKER_012 | {"ring": "110", "corner_radius": None})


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


def test_being_near_a_table_brings_in_no_service():
    face = check(Case(**typed(214, "face-internal", "as6235")))
    assert (face.case.criteria, face.hot_fill_max, face.case.temp_min) == ("as6235", None, None)
    moving = typed(214, "piston", "parker", "dynamic")
    assert "clearance" not in verdict(
        shifted(moving, "piston", 0, 0.003)
    )  # no clearance, and no motion


def test_a_modified_gland_is_called_one_only_by_its_own_practice():
    """It is nearest AS4716's -014, but too full for that, and Parker's chart allows it."""
    keys = typed("014", "rod", "parker") | {"groove": [0.608, 0.61], "width": [0.092, 0.098]}
    assert case_title(Case(**keys)).endswith("AS4716 modified")
    assert verdict_line(check(Case(**keys))) == "OK by Parker's chart: -014 rod gland"
    assert "as4716" not in said(keys, runout=None)
    assert "modified" not in said(keys)


@pytest.mark.parametrize(
    ("ring", "kind", "service", "use"),
    [(211, "piston", "dynamic", "moves"), ("020", "face-external", "vacuum", "holds a vacuum")],
)
def test_another_services_chart_is_pointed_out_where_it_would_help(ring, kind, service, use):
    keys = typed(ring, kind, "parker", service)
    assert f"judged as static. If it {use}" in said(keys)
    assert "as static" not in said(keys, service=service) + said(keys, service="static")
    assert "as static" not in said(typed(330, "piston", "parker", "dynamic"))
