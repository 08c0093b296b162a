"""F2 and F4. Expected dimensions are AS4716 Tables 1A and 2A, and AS568."""

import pytest

from sqgv.legacy.pages import Step
from tests.support import SQ, entry
from tests.tui.test_programs import program


@pytest.mark.parametrize(
    "keys",
    [
        [*"214", "f2", "P", "enter"],
        [*"214", "enter", "P", "f2"],
        [*"214", "enter", "P", "enter", "f2"],
    ],
)
def test_f2_fills_the_standard_gland(keys):
    with program("sq", "R") as app:
        app.press(*keys)
        assert app.app.top.page.step is Step.REVIEW
        app.answer("N")
        assert app.app.top.dialogue.run.deflection == pytest.approx((0.0054, 0.0243), abs=5e-5)


def test_f2_fills_only_the_ring_of_a_size_without_a_gland():
    with program("gv", "R", "250", "R") as app:
        app.press("f2")
        entries = app.app.top.dialogue.entries
        assert (entries.limits("ring_id"), entries["width_low"]) == ((4.949, 5.019), 0)
        assert "AS4716 has no gland" in app.words


def test_f2_with_an_unknown_size_names_its_neighbours():
    with program("sq", "R", "299", "P") as app:
        app.press("f2")
        assert "-284 and -309" in app.words
        assert app.app.top.page.prompt.item == 2


def test_f4_carries_to_gv_and_back():
    with program("sq", *entry(SQ), "N") as app:
        app.press("f4")
        assert "Taken from AS4716" in app.words
        gv = app.app.top.dialogue
        assert gv.entries.limits("groove") == (0.996, 0.998)
        assert gv.entries.limits("width") == (0.188, 0.198)
        app.answer("4", ".997", "N", "N", "")
        app.press("f4")
        sq = app.app.top.dialogue
        assert (sq.name, sq.step) == ("sq", Step.REVIEW)
        assert (sq.entries["groove_low"], sq.entries["piston_low"]) == (0.997, 1.238)


def test_f2_lists_what_it_changed_and_ctrl_z_takes_it_back():
    with program("sq", *entry(SQ)) as app:
        before = app.text
        app.press("f2")
        assert "Changed items: 10 was 0.996; 11 was 0.998." in app.words
        app.press("ctrl+z")
        assert app.text.splitlines()[:20] == before.splitlines()[:20]


def test_f4_does_not_drop_a_backup_ring_in_silence():
    with program("sq", *entry(SQ), "N") as app:
        app.press("f4")
        assert "SQ has a backup ring 0.12 high" in app.words
        app.answer("N", "N", "")
        assert "the occupancy leaves it out" in app.words
