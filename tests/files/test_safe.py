import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from sqgv import InputError
from sqgv.files.safe import same_file, write_keeping_old, write_text

OUT = Path("SQOUT.TXT")
PRINTER = """
import sys, pathlib
from sqgv.files.safe import write_keeping_old
for n in range(100):
    write_keeping_old(pathlib.Path("SQOUT.TXT"), f"{sys.argv[1]} {n} " * 200)
"""


def contents():
    return sorted(path.read_text() for path in Path().iterdir())


def test_two_programs_printing_into_one_folder_lose_nothing():
    programs = [subprocess.Popen([sys.executable, "-c", PRINTER, name]) for name in "ab"]
    assert [program.wait() for program in programs] == [0, 0]
    assert contents() == sorted(f"{name} {n} " * 200 for name in "ab" for n in range(100))


def test_the_2000th_print_looks_at_few_files(monkeypatch):
    for name in ("SQOUT", *(f"SQOUT-{n}" for n in range(1, 1999))):
        Path(f"{name}.TXT").touch()
    looked, lexists = [], os.path.lexists
    monkeypatch.setattr(os.path, "lexists", lambda path: looked.append(path) or lexists(path))
    assert write_keeping_old(OUT, "new").endswith("the old one is now SQOUT-1999.TXT")
    assert len(looked) < 25


@pytest.mark.parametrize("step", ["os.fsync", "pathlib.Path.touch", "pathlib.Path.replace"])
def test_a_full_disk_at_any_step_leaves_the_old_printout(monkeypatch, step):
    def full(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    OUT.write_text("old")
    monkeypatch.setattr(step, full)
    with pytest.raises(InputError, match="no space"):
        write_keeping_old(OUT, "new")
    assert (contents(), OUT.read_text()) == (["old"], "old")


def test_a_drive_without_links(monkeypatch):
    def unsupported(*_):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(Path, "hardlink_to", unsupported)
    for text in "ab":
        write_keeping_old(OUT, text)
    assert (contents(), OUT.read_text()) == (["a", "b"], "b")


@pytest.mark.parametrize("write", [write_text, write_keeping_old])
def test_a_read_only_file_is_not_replaced(write):
    OUT.write_text("old")
    OUT.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        write(OUT, "new")
    assert contents() == ["old"]


def test_files_on_a_drive_with_no_inodes_are_told_apart(monkeypatch):
    one, other, stat = Path("a"), Path("b"), Path.stat
    one.touch()
    other.touch()
    monkeypatch.setattr(
        Path, "stat", lambda path, **_: os.stat_result((stat(path)[0], 0, *stat(path)[2:]))
    )
    assert (same_file(one, other), same_file(one, one.absolute())) == (False, True)


def test_a_save_waits_for_a_program_that_has_the_file_open(monkeypatch):
    refusals, replace = [PermissionError()] * 3, Path.replace

    def as_on_windows(scratch, target):
        if refusals:
            raise refusals.pop()
        return replace(scratch, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    write_text(Path("a.toml"), "new")
    assert (refusals, Path("a.toml").read_text()) == ([], "new")
