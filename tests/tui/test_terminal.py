import signal
import sysconfig
from pathlib import Path

import pytest

from sqgv import load_case, standard_case
from sqgv.files.store import state_folder
from sqgv.legacy.golden import FIGURES

terminal = pytest.importorskip("tests.tui.terminal", reason="needs a POSIX terminal").terminal
INSTALLED = Path(sysconfig.get_path("scripts"), "sqgv")


@pytest.mark.parametrize("when", ["after the first frame", "before start-up"])
def test_figure_1_in_one_burst(when):
    figure = FIGURES[0]
    with terminal(INSTALLED, "sq", "--time", figure.stamp.isoformat()) as app:
        if when == "after the first frame":
            app.wait_for("ENTER CHOICE")
        app.send("".join(f"{answer}\r" for answer in figure.answers))
        assert app.status() == 0
    assert figure.differences(Path("SQOUT.TXT").read_text()) == []


def test_plain_mode_on_a_terminal_asks_again():
    with terminal(INSTALLED, "sq", "--plain") as app:
        app.send("R\r214\rP\r1/8\r.135\r")
        app.wait_for("SEAL CROSS SECTION - HIGH")
        assert app.process.poll() is None


def test_the_keypad_as_windows_terminal_sends_it():
    figure, keypad = FIGURES[2], {".": 57409, "-": 57412, "\r": 57414}
    keypad |= {str(digit): 57399 + digit for digit in range(10)}
    typed = "".join(f"{answer}\r" for answer in figure.answers)
    with terminal(INSTALLED, "gv", "--time", figure.stamp.isoformat()) as app:
        app.wait_for("RUN PROGRAM")
        app.send("".join(f"\x1b[{keypad[c]}u" if c in keypad else c for c in typed))
        assert app.status() == 0
    assert "-" in typed
    assert figure.differences(Path("GVOUT.TXT").read_text()) == []


def test_the_keyboard_protocol_that_loses_altgr_is_switched_off_again():
    with terminal(INSTALLED, "sq") as app:
        app.wait_for("\x1b[=0;1u")
        app.send("R\r@\\€")
        app.wait_for("@\\€")


@pytest.mark.parametrize(
    ("command", "text", "shown"),
    [
        ([], FIGURES[0].published, "0.996/0.998"),
        ([], "type = 'pistol'", "Nothing was opened."),
        (["sq"], FIGURES[0].published, "Opened old job.txt"),
    ],
    ids=["sqgv", "a bad file", "sq"],
)
def test_a_file_that_is_dropped_on_the_program_is_opened(command, text, shown):
    Path("old job.txt").write_text(text)
    with terminal(INSTALLED, *command, "old job.txt") as app:
        app.wait_for(shown)
        assert app.process.poll() is None


def test_sigterm_gives_the_terminal_back():
    with terminal(INSTALLED, "sq") as app:
        app.wait_for("ENTER CHOICE")
        app.process.terminate()
        assert app.status() == 143
        assert b"\x1b[?1049l" in app.seen  # leaves the alternate screen


def test_a_batch_on_a_terminal_is_a_table_and_a_long_one_has_a_bar():
    Path("in.csv").write_text("type,ring,standard\n" + "rod,214,as4716\n" * 3000)
    with terminal(INSTALLED, "batch", "in.csv") as app:
        app.wait_for("-214 rod                     OK             4.0 to 17.1")
    with terminal(INSTALLED, "batch", "in.csv", "-o", "out.csv") as app:
        app.wait_for("━━━")
        assert app.status() == 0


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGHUP], ids=["kill", "hang-up"])
def test_work_survives_the_workbenchs_death(how):
    def kept():
        return any(b"0.2/" in path.read_bytes() for path in state_folder().glob("draft-*.json"))

    with terminal(INSTALLED, "design") as app:
        app.send("piston\r214" + "\r" * 7 + "0.2/")
        app.wait_for("NO RESULT")
        for _ in range(6000):
            if how != signal.SIGKILL or kept():
                break
            app.read(patience=0.01)
        app.process.send_signal(how)
        app.status()
    with terminal(INSTALLED, "design") as app:
        app.wait_for("restores unsaved work")
        app.send("\x1b[20~\r" + "\r" * 7 + "\x1b[F.21\x13\r\x11")  # F9, End, Ctrl+S, Ctrl+Q
        assert app.status() == 0
    assert load_case("piston-214.toml") == standard_case(214, "piston", width=[0.2, 0.21])
    assert [path.name for path in state_folder().iterdir()] == ["settings.json"]
