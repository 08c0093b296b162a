"""The drafts of SQ and GV. A test's end stops the app as a signal does, with no question asked."""

import json
import shutil

import pytest

from sqgv.cli.port import legacy_options
from sqgv.files.store import state_folder
from sqgv.legacy.golden import FIGURES
from sqgv.legacy.programs import PROGRAMS
from sqgv.tui.program import ProgramScreen
from sqgv.tui.start import StartScreen
from tests.files.test_cases import STORED
from tests.support import SQ, entry
from tests.tui.bench import workbench
from tests.tui.driver import driving


def program(name, **options):
    return driving(ProgramScreen(PROGRAMS[name](legacy_options(**options))))


def drafts():
    return list(state_folder().glob("*draft-*.json"))


@pytest.mark.parametrize("figure", [FIGURES[0], FIGURES[2]], ids=["sq", "gv"])
def test_entry_goes_on_where_it_stopped_and_prints_the_figure(figure, tmp_path):
    with program(figure.program) as app:
        app.answer(*figure.answers[:9])
    with program(figure.program, time=figure.stamp) as app:
        assert "F9 or Shift+Tab restores unsaved work: 214" in app.text
        app.press("f9", "enter")
        app.answer(*figure.answers[9:])
    (printout,) = tmp_path.glob("*OUT.TXT")
    assert figure.differences(printout.read_text()) == []
    assert drafts() == []


def test_the_offer_takes_no_legacy_key_and_the_draft_stays(tmp_path):
    figure = FIGURES[0]
    with program("sq") as app:
        app.answer("R", "010", "R")
    with program("sq", time=figure.stamp) as app:
        app.answer(*figure.answers)
    assert figure.differences((tmp_path / "SQOUT.TXT").read_text()) == []
    assert len(drafts()) == 1


def test_the_units_and_the_advisory_limits_come_back_and_are_named():
    with program("sq", units="in") as app:
        app.answer("C", "1", ".004", "N", *entry(SQ))
    with program("sq") as app:
        app.press("shift+tab")
        app.answer("restore", "")
        assert "The units are in, as they were. So are the advisory limits" in app.words
        app.answer("N")
        assert "0.0040" in app.text


def test_each_screen_offers_only_its_own_drafts():
    with program("gv") as app:
        app.answer("R", "214")
    with program("sq") as app:
        assert "F9" not in app.text
    with workbench() as app:
        assert "F9" not in app.text
    with driving(StartScreen(legacy_options())) as app:
        assert "Open G to restore it" in app.words


def test_restoring_asks_before_it_replaces_entries():
    with program("sq") as app:
        app.answer("R", "010")
    with program("sq") as app:
        app.answer("R", "214")
        app.press("f9", "enter", "enter")
        assert app.app.top.dialogue.entries.texts["size"] == "214"


def test_a_draft_of_format_1_is_restored():
    shutil.copy(STORED / "sq-draft-1.json", state_folder())
    with program("sq") as app:
        app.press("f9", "enter")
        app.answer("N")
        assert "0.00494" in app.text  # Figure 1


@pytest.mark.parametrize(
    "damage", [{"format": 2}, {"numbers": {"bore_low": "x"}}, {"asking": 99}, {"defaults": [1]}]
)
def test_a_damaged_draft_is_named_and_kept(damage):
    kept = json.loads((STORED / "sq-draft-1.json").read_text())
    (state_folder() / "sq-draft-1.json").write_text(json.dumps(kept | damage))
    with program("sq") as app:
        app.press("f9", "enter")
        assert "is damaged" in app.words
    assert len(drafts()) == 1
