"""What the two builds refuse, and the Windows folder where there is a Windows to run it."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from sqgv.legacy.golden import FIGURES


def build(*arguments, **environment):
    command = [sys.executable, "-m", "sqgv.portable", *map(str, arguments)]
    environment = os.environ | {"SQGV_DEBUG": ""} | environment
    return subprocess.run(command, capture_output=True, text=True, env=environment)


def test_it_says_so_when_npm_is_missing(tmp_path):
    ran = build("page", PATH=str(tmp_path))
    assert (ran.returncode, "npm was not found" in ran.stderr) == (2, True)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("names", "said"),
    [
        (None, "which is a .zip file"),
        (["python.exe"], "which has python.exe and a ._pth file"),
        (["python.exe", "python310._pth"], "is Python 3.10, and sqgv needs 3.11"),
        (["python.exe", "python311._pth"], "for no processor that sqgv knows"),
    ],
)
def test_a_file_that_is_no_embeddable_python_is_named(names, said):
    Path("python.zip").write_text("not a zip")
    if names:
        with zipfile.ZipFile("python.zip", "w") as archive:
            for name in names:
                archive.writestr(name, "")
    ran = build("windows", "--python", "python.zip")
    assert (ran.returncode, said in ran.stderr, Path("sqgv.zip").exists()) == (2, True, False)


def test_a_name_must_tell_the_truth():
    assert "must end in .html" in build("page", "-o", "sqgv.zip").stderr
    assert "choose another name" in build("windows", "--python", "a.zip", "-o", "a.zip").stderr


EMBEDDABLE = os.environ.get("SQGV_EMBEDDABLE") and Path(os.environ["SQGV_EMBEDDABLE"]).resolve()
WINDOWS = [] if sys.platform == "win32" else [shutil.which("wine")]


@pytest.mark.skipif(
    not EMBEDDABLE or None in WINDOWS,
    reason="set SQGV_EMBEDDABLE to Python's embeddable zip, on Windows or with Wine",
)
def test_the_windows_folder(tmp_path):
    ran = build("windows", "--python", EMBEDDABLE)
    assert (ran.returncode, "Warning" in ran.stderr) == (0, False), ran.stderr
    share = tmp_path / "Seal tools (shared)"
    shutil.unpack_archive("sqgv.zip", share)
    before = set(share.rglob("*"))

    def run(command):
        """As from cmd, with its own `<`."""
        program, _, rest = command.partition(" ")
        line = f'@"{share.name}\\sqgv\\{program}" {rest}\n@exit %errorlevel%\n'
        Path("run.bat").write_text(line, newline="\r\n")
        cmd = [*WINDOWS, "cmd", "/c", "run.bat"]
        ran = subprocess.run(cmd, input="", capture_output=True, errors="replace")
        assert ran.returncode == 0, ran.stderr
        return ran.stdout + ran.stderr

    assert "PASSED" in run("sqgv.exe verify")
    assert run("sqgv.exe figures --out-dir figures").count("agrees with") == 4
    for figure in FIGURES:
        name = figure.program.upper()
        Path("answers.txt").write_text("\n".join([*figure.answers, ""]), newline="\r\n")
        run(f"{name}.exe --time {figure.stamp.isoformat()} --out-dir . < answers.txt")
        assert figure.differences(Path(f"{name}OUT.TXT").read_text()) == []
    Path("in.csv").write_text("type,ring,standard\n" + "rod,214,as4716\n" * 6000)
    assert "6000 ok" in run("sqgv.exe batch in.csv -o out.csv")
    assert set(share.rglob("*")) == before  # so it needs no right to write there
