"""AS6235A's tables, and its rules for a ring that they lack."""

import pytest

from sqgv import Limits, check, standard_case
from sqgv.standards import as568, as6235
from sqgv.standards.gland import FaceRing, Wanted


def sized(ring_id, section, internal=True, dash=None, depth=None):
    return as6235.size_face(FaceRing(internal, dash, ring_id, section, depth, None))


def of_size(dash, **keys):
    return sized(*as568.ring(dash)[1:], dash=dash, **keys)


@pytest.mark.parametrize(
    ("kind", "dash", "groove", "width"),
    [  # Table 8, and 3.5
        ("face-internal", "008", (0.323, 0.328), (0.098, 0.103)),
        ("face-internal", "009", (0.353, 0.357), (0.098, 0.103)),
        ("face-internal", "108", (0.447, 0.452), (0.141, 0.146)),
        ("face-external", "108", (0.235, 0.240), (0.141, 0.151)),
        ("face-external", "008", (0.173, 0.178), (0.098, 0.103)),
        ("face-internal", "425", (5.015, 5.025), (0.375, 0.385)),
    ],
)
def test_the_table_and_the_rules_agree(kind, dash, groove, width):
    gland = as6235.gland(Wanted(kind, dash))
    assert (gland["groove"], gland["width"]) == (groove, width)
    assert of_size(dash, internal=kind == "face-internal").groove == groove


def test_a_depth_of_ones_own_is_kept_and_sets_the_diameter():
    own = of_size("008", depth=Limits(0.050, 0.052))
    assert (own.depth, own.groove == (0.323, 0.328)) == ((0.050, 0.052), False)


def test_the_workbooks_custom_ring():
    found = sized(Limits(0.372, 0.378), Limits(0.053, 0.057), depth=Limits(0.044, 0.046))
    assert found.groove == (0.485, 0.490)  # Appendix D


@pytest.mark.parametrize(
    ("section", "depth"),
    [  # At most 90 % of the thinnest ring, and at least 75 % of the thickest where that leaves room
        ((0.135, 0.143), (0.117, 0.121)),
        ((0.1, 0.104), (0.086, 0.090)),
        ((0.047, 0.053), (0.040, 0.042)),
        ((0.048, 0.056), (0.042, 0.043)),
        ((0.037, 0.043), (0.032, 0.033)),
    ],
)
def test_the_depth_keeps_10_to_25_percent(section, depth):
    assert sized(Limits(1, 1), Limits(*section)).depth == depth


def test_tables_5_and_7():
    usual, high = (
        as6235.details(Wanted("face-internal", "214", psi=psi), 0.139) for psi in (3000, 3001)
    )
    assert (usual.edge_break, high.edge_break) == ((0.005, 0.010), (0.002, 0.010))
    assert [finish.most for finish in usual.finishes] == [16, 32, 63]


def test_its_ring_is_not_thinned_under_any_criteria():
    case = standard_case(214, "face-external", groove=1.03, criteria="general")
    assert check(case).squeeze_min == pytest.approx(100 * (0.135 - 0.121) / 0.135)
