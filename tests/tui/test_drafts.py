"""Unsaved work, and what else is remembered between runs."""

import json
import shutil
from pathlib import Path

import pytest

from sqgv import load_case, save_case, standard_case
from sqgv.cli.port import legacy_options
from sqgv.files.drafts import Draft, left_drafts
from sqgv.files.store import state_folder
from sqgv.tui.start import StartScreen
from tests.files.test_cases import STORED, TEXT, written
from tests.tui.bench import bench, command, overtype, workbench
from tests.tui.driver import driving


def drafts():
    return list(state_folder().glob("draft-*.json"))


def leave_behind(*answers):
    """The test's end stops the app as a signal does, with no question asked."""
    with workbench() as app:
        app.answer(*answers)
        return dict(bench(app).entries)


def test_a_draft_is_offered_without_taking_typed_keys():
    entries = leave_behind("rod", "214", "", "", "", "0.99/")
    with workbench() as app:
        app.answer("piston", "010")
        assert bench(app).case == standard_case("010", "piston")
        assert "restores unsaved work" in app.text
        app.press("f9", "enter")
        app.answer("discard")
        assert (bench(app).entries, bench(app).unsaved) == (entries, True)
        assert "restores unsaved" not in app.text
    assert len(left_drafts()) == 1


def test_a_draft_of_format_1_is_restored():
    shutil.copy(STORED / "draft-1.json", state_folder())
    with workbench() as app:
        app.press("f9", "enter")
        assert [bench(app).text(key) for key in ("type", "ring", "rod")] == ["rod", "214", "0.99/"]


def test_a_p_ring_in_a_draft_of_format_1_keeps_the_metric_tables_gland():
    kept = json.loads((STORED / "draft-1.json").read_text())
    kept |= {"units": "mm", "entries": {"type": ["rod", "mm"], "ring": ["P20", "mm"]}}
    leave_behind("", "214")
    drafts()[0].write_text(json.dumps(kept))
    with workbench() as app:
        app.press("f9", "enter")
        assert bench(app).case.standard == "metric"


def test_a_draft_keeps_its_file_and_that_files_comments():
    with workbench(written(TEXT)) as app:
        overtype(app, "Run-out", ".002")
    with workbench() as app:
        app.press("f9", "enter", "ctrl+s")
    assert Path("case.toml").read_text("utf-8") == TEXT.replace("0.003", "0.002")
    assert drafts() == []


@pytest.mark.parametrize("source", ["every key", "fits"])
def test_every_kind_of_value_comes_back(source):
    save_case(standard_case("20x2", "piston", units="mm", bore="24 H8"), "fits.toml")
    with workbench(Path("fits.toml") if source == "fits" else STORED / "format-1.toml") as app:
        overtype(app, "Corner radius", "0.02")
        app.press("f4")
        before = bench(app).case
    with workbench() as app:
        app.press("f9", "enter")
        assert bench(app).case == before


def test_a_running_workbenchs_draft_is_not_offered_or_clobbered():
    other = Draft()
    other.write({"title": "theirs"})
    with workbench() as app:
        assert "F9" not in app.text
        app.answer("", "214")
        app.until(lambda: len(drafts()) == 2)
        app.press("ctrl+q")
        app.answer("discard")
    assert [json.loads(path.read_text()) for path in drafts()] == [{"title": "theirs"}]
    other.let_go()
    assert [draft.contents for draft in left_drafts()] == [{"title": "theirs"}]


def test_discarding_and_then_cancelling_keeps_the_draft():
    with workbench() as app:
        app.answer("", "214")
        app.press("ctrl+o")
        app.answer("discard")
        app.press("escape")
    assert len(left_drafts()) == 1


@pytest.mark.parametrize("damage", [b"{", b"[]", b'{"format": 2}', b"\xff"])
def test_a_damaged_draft_is_named_and_kept(damage):
    leave_behind("", "214")
    drafts()[0].write_bytes(damage)
    with workbench() as app:
        app.press("f9", "enter")
        assert "is damaged" in app.words
    assert len(drafts()) == 1


def test_a_folder_that_cannot_be_written_is_said_and_stops_nothing(monkeypatch):
    monkeypatch.setenv("SQGV_STATE_DIR", str(written("") / "state"))
    with workbench() as app:
        app.answer("", "214")
        app.wait_for("No draft can be kept")
        app.press("f4", "ctrl+s", "enter")
    assert load_case("piston-214.toml").units == "mm"


@pytest.mark.parametrize("added", [1, 200_000], ids=["a comment", "too large to read"])
def test_a_file_that_changed_elsewhere_is_not_replaced_unasked(added):
    with workbench(written(TEXT)) as app:
        overtype(app, "Run-out", ".002")
        app.press("ctrl+s")
        theirs = written(TEXT + "# theirs\n" * added).read_bytes()
        overtype(app, "Run-out", ".001")
        app.press("ctrl+s")
        assert "changed elsewhere" in app.words
        app.press("enter")
    assert Path("case.toml").read_bytes() == theirs


def test_a_file_that_was_deleted_elsewhere_is_saved_again():
    with workbench(written(TEXT)) as app:
        Path("case.toml").unlink()
        app.press("ctrl+s")
        assert load_case("case.toml") == bench(app).case


def test_units_theme_and_recent_files_are_remembered():
    with workbench() as app:
        app.answer("", "214")
        command(app, "theme")
        app.press("f4", "ctrl+s", "enter")
    with driving(StartScreen(legacy_options())) as app:
        assert app.app.theme == "textual-light"
        assert "1  piston-214.toml" in app.text
        app.answer("1")
        assert bench(app).case.ring == "214"
        app.press("ctrl+n")
        assert bench(app).units == "mm"


@pytest.mark.parametrize("damage", ["{", '{"units": [], "theme": 3, "recent": [1, null]}'])
def test_damaged_settings_are_the_defaults(damage):
    (state_folder() / "settings.json").write_text(damage)
    with driving(StartScreen(legacy_options())) as app:
        app.answer("d")
        assert (bench(app).units, app.app.theme) == ("in", "textual-dark")
