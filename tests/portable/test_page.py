"""The built page, opened from file:// in a real browser."""

import io
import os
import re
import shutil
import zipfile
from pathlib import Path

import pytest

from sqgv import InputError, load_case, standard_case
from sqgv.legacy.golden import FIGURES
from sqgv.portable.page import build_page
from sqgv.reporting.pdf import browsers
from tests import tutorial
from tests.support import sqgv

STAMP = re.compile(rb"Time: .*")
VIRTUAL_PATH = re.compile(r"/tmp|/home|/app\b|\.json")


def skip(reason):
    """CI sets this, so that the page cannot go untested there."""
    if os.environ.get("SQGV_NEEDS_PAGE"):
        pytest.fail(reason)
    pytest.skip(reason)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    if not (shutil.which("npm") and shutil.which("node")):
        skip("building the page needs npm")
    if not any(browsers()):
        skip("running the page needs Edge, Chrome or Chromium")
    path = tmp_path_factory.mktemp("a folder with spaces") / "sqgv.html"
    try:
        build_page(path, print)
    except InputError as error:
        if "could not fetch" not in str(error):
            raise
        skip("npm could not fetch the page's parts")
    return path


@pytest.fixture
def context(built):
    """A browser for each test, since Playwright's event loop would stay in the way of others."""
    from tests.portable.tab import browser

    with browser() as running:
        yield running.new_context(permissions=["clipboard-read", "clipboard-write"])


@pytest.fixture
def new_tab(context, built):
    from tests.portable.tab import Tab

    tabs = []
    yield lambda: tabs.append(Tab(context, built)) or tabs[-1]
    for tab in tabs:
        assert tab.errors == []
        assert [url for url in tab.requests if not url.startswith(("blob:", "file:"))] == []


def test_it_can_be_mailed_and_carries_its_licences(built):
    assert built.stat().st_size < 20e6
    licences = built.read_text("utf-8").partition("<dialog")[2].partition("</dialog>")[0]
    for words in ("Mozilla Public License", "PYTHON SOFTWARE FOUNDATION", "The xterm.js authors"):
        assert words in licences
    for library in ("textual", "rich", "tomlkit", "xlrd", "xlsxwriter"):
        assert re.search(rf"(?im)^{library} [0-9.]+\n=+\n\n\S", licences)


def test_figure_1_typed_in_one_burst_before_it_has_started_prints_the_native_bytes(new_tab):
    tab = new_tab()
    assert tab.page.is_visible("#progress")
    name, printout = tab.downloaded("S", *FIGURES[0].answers[:-1])
    sqgv("sq", stdin=FIGURES[0].answers)
    assert name == "SQOUT.TXT"
    assert STAMP.sub(b"", printout) == STAMP.sub(b"", Path("SQOUT.TXT").read_bytes())
    tab.wait_for("Wrote SQOUT.TXT as a download.")


def test_the_tutorial(new_tab):
    tab, files = new_tab(), []
    tab.page.on("download", files.append)
    steps = list(tutorial.steps())
    dxf = steps.index(("answer", "/dxf"))
    del steps[dxf + 1]  # no name is asked for
    for number, (kind, text) in enumerate(steps):
        if kind == "answer":
            tab.answer(text)
        elif kind == "shown":
            tab.wait_for(text)
        if number == dxf:
            tab.wait_for("This page cannot write a DXF.")
        assert not VIRTUAL_PATH.search(tab.text)
    tab.wait_for("sqgv has closed")
    written = ["SQOUT.TXT", "piston-32x4.toml", "piston-32x4.html", "piston-32x4-measured.html"]
    assert [file.suggested_filename for file in files] == written
    assert load_case(files[1].path()).ring == "32x4"
    tab.answer("")
    tab.wait_for("CHOICE?")


def test_files_are_dropped_or_chosen(new_tab):
    sqgv("gland", 214, "--type", "rod", "--save", "pump rod.toml")
    tab = new_tab()
    tab.drop("pump rod.toml", Path("pump rod.toml").read_bytes())
    tab.wait_for("-214 rod gland, AS4716 pump rod.toml")

    tab.drop("bad.toml", b"type = 'pistol'")
    tab.wait_for("'pistol' is not one of")
    assert not VIRTUAL_PATH.search(tab.text)

    Path("SQOUT.TXT").write_text(FIGURES[0].published)
    with tab.page.expect_file_chooser() as chooser:
        tab.press("Control+o")
    chooser.value.set_files("SQOUT.TXT")
    tab.wait_for("0.996/0.998")

    tab.drop("glands.csv", b"type,ring,standard\nrod,214,as4716\nrod,001,as4716\n")
    tab.wait_for("1 ok, 1 critical.")
    name, workbook = tab.downloaded("", "")
    assert name == "glands-results.xlsx"
    assert b"critical" in b"".join(
        map((book := zipfile.ZipFile(io.BytesIO(workbook))).read, book.namelist())
    )


def test_two_files_of_one_name_are_kept_apart(new_tab):
    case = 'type = "rod"\nring = {}\nstandard = "as4716"\n'
    tab = new_tab()
    tab.drop("a.toml", case.format(214).encode())
    tab.wait_for("-214 rod gland")
    tab.answer("218")
    tab.drop("a.toml", b"\0 no case")
    tab.wait_for("Nothing was opened. a.toml:")
    tab.drop("a.toml", case.format('"001"').encode())
    tab.wait_for("a.toml has changes")
    assert b"218" in tab.downloaded("save")[1]
    tab.wait_for("-001 rod gland")
    assert "CRITICAL" in tab.text
    assert tab.downloaded("/save as", "Cyl 50/160 bar")[0] == "Cyl 50_160 bar.toml"


@pytest.mark.parametrize(("wide", "narrow"), [((1366, 650), (683, 650)), ((1920, 950), (960, 950))])
def test_a_window_that_is_halved_at_a_stroke_is_drawn_as_a_new_one_is(new_tab, wide, narrow):
    tab = new_tab()
    tab.resize(*narrow)
    tab.wait_for("F1 Help")
    fresh = tab.text
    tab.resize(*wide)
    tab.until(lambda: tab.text != fresh and "F1 Help" in tab.words)
    tab.resize(*narrow)
    tab.until(lambda: tab.text == fresh)


def test_leaving_the_guide_with_answers_asks_first(new_tab):
    tab, asked = new_tab(), []
    tab.page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    tab.answer("n", "bore", "40 mm")
    tab.wait_for("40 mm")
    tab.page.reload()
    assert asked == ["beforeunload"]


def test_a_draft_and_the_settings_outlast_a_reload_which_asks_first(new_tab):
    tab, asked = new_tab(), []
    tab.page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    tab.answer("d", "rod", "214", "/units")
    tab.wait_for("25.298/25.349")
    tab.page.reload()
    assert asked == ["beforeunload"]
    tab.answer("d")
    tab.wait_for("F4 Inch")
    tab.answer("/restore", "", "/units")
    _, case = tab.downloaded("/save", "")
    Path("a.toml").write_bytes(case)
    assert load_case("a.toml") == standard_case(214, "rod")
    tab.page.reload()
    assert len(asked) == 1


def test_two_tabs_leave_each_others_drafts_alone(new_tab):
    first, second = new_tab(), new_tab()
    first.answer("d", "rod", "214")
    first.page.wait_for_function("() => localStorage.length == 1")
    second.answer("d", "piston", "010")
    second.wait_for("-010 piston gland")
    assert "restores unsaved work" not in second.words
    second.answer("/quit", "discard")
    second.wait_for("sqgv has closed")
    first.page.close()
    second.page.wait_for_function("() => tabs.living.length == 1")
    second.answer("", "d")
    second.wait_for("restores unsaved work: -214 rod gland")


def test_text_is_clicked_selected_copied_and_pasted(new_tab):
    tab = new_tab()
    tab.wait_for("CHOICE?")
    clipboard = "navigator.clipboard.readText()"
    tab.page.mouse.click(*tab.place_of("Squeeze and stretch"))
    tab.wait_for("CHANGE DEFAULTS")
    tab.page.evaluate(
        "text => navigator.clipboard.writeText(text)", "\n".join([*FIGURES[0].answers[:-2], ""])
    )
    tab.press("Control+v")
    tab.wait_for("0.00494")

    tab.page.mouse.move(*tab.place_of("0.00494"))
    tab.page.mouse.down()
    tab.page.mouse.move(*tab.place_of("  0.02390"))
    tab.page.mouse.up()
    tab.press("Control+c")
    assert tab.page.evaluate(clipboard) == "0.00494"
    tab.press("F3")
    tab.wait_for("Copied the printout")
    assert "USING PGM SQ.BAS" in tab.page.evaluate(clipboard)


def test_a_users_text_stays_text_and_no_request_can_leave(new_tab):
    tab = new_tab()
    name = "<b id=x>\\u001b[2J\\u001b]0;title\\u0007[red]"
    tab.drop(
        "<i>.toml", f'type = "rod"\nring = 214\nstandard = "as4716"\nname = "{name}"\n'.encode()
    )
    tab.wait_for("-214 rod gland")
    tab.answer("/pin")
    tab.resize(1400, 1000)
    tab.wait_for("Name <b id=x> [2J")
    assert tab.page.locator("#x").count() == 0

    # The page's policy stops every connection, even to data that is already in hand.
    stopped = tab.page.evaluate(
        """() => new Promise(resolve => {
            addEventListener("securitypolicyviolation", event => resolve(event.violatedDirective));
            const request = new XMLHttpRequest();
            request.open("GET", "data:,");
            request.send();
        })"""
    )
    assert stopped == "connect-src"
    tab.errors.clear()


def test_it_says_so_when_webassembly_is_off(context, new_tab):
    context.add_init_script("delete globalThis.WebAssembly")
    assert "WebAssembly is switched off" in new_tab().page.inner_text("#cover")


def test_it_runs_with_no_storage_and_says_so(context, new_tab):
    context.add_init_script(
        "Object.defineProperty(window, 'localStorage', { get() { throw new Error('denied') } })"
    )
    tab = new_tab()
    tab.answer("d", "rod", "214")
    tab.wait_for("No draft can be kept: this browser does not let the page store anything")
