"""Signals, pipes and Windows' ways, in real processes where that matters."""

import os
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from sqgv import save_case, standard_case
from sqgv.cli.main import EXAMPLES
from sqgv.legacy.golden import FIGURES
from tests.support import SQ, entry, sqgv

SQGV = [sys.executable, "-m", "sqgv"]
PIPES = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")


@posix
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", 143)])
def test_a_signal_is_not_a_critical_finding(name, status):
    def default():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen([*SQGV, "sq"], preexec_fn=default, **PIPES) as process:
        process.stdout.read(20)
        process.send_signal(getattr(signal, name))
        assert process.wait() == status
        assert b"Traceback" not in process.stderr.read()


@posix
def test_sigterm_leaves_no_scratch_file():
    Path("in.csv").write_text("type,ring,standard\n" + "rod,214,as4716\n" * 300_000)
    with subprocess.Popen([*SQGV, "batch", "in.csv", "-o", "out.csv"], **PIPES) as process:
        while not list(Path().glob(".sqgv-*")):
            assert process.poll() is None
        process.terminate()
        assert process.wait() == 143
    assert [path.name for path in Path().iterdir()] == ["in.csv"]


@pytest.mark.parametrize("arguments", ["gland 214 --type rod", "--help", "sq"])
def test_a_closed_pipe_is_not_a_critical_finding(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    ran = subprocess.run(
        [*SQGV, *arguments.split()], input=b"", stdout=writing, stderr=subprocess.PIPE
    )
    os.close(writing)
    assert (ran.returncode, ran.stderr) == (141, b"")


def test_the_null_device_is_no_terminal():
    null = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
    assert subprocess.run([*SQGV, "sq"], timeout=60, **null).returncode == 2


def test_a_name_with_brackets_is_that_file():
    save_case(standard_case(214, "rod", name="the other"), "gland1.toml")
    save_case(standard_case(214, "rod", name="as typed"), "gland[1].toml")
    assert (
        b"as typed" in subprocess.run([*SQGV, "check", "gland[1].toml"], capture_output=True).stdout
    )


def test_reprint_expands_wildcards_but_not_brackets():
    for name in ("a[1].txt", "a1.txt", "b.txt"):
        Path(name).write_text(FIGURES[0].published)
    assert sqgv("reprint", "*.txt").out.count("agrees") == 3
    assert sqgv("reprint", "a[1].t?t").out.startswith("a[1].txt")
    assert sqgv("reprint", "[b].txt").status == 2


@pytest.mark.parametrize("encoding", ["cp437", "cp850", "cp1252"])
@pytest.mark.parametrize("comment", ["275°F", "tol±.001", "45° chamfer", "für Kolben", "año 5 µm"])
def test_answer_files_in_dos_and_windows_code_pages(encoding, comment):
    sqgv("sq", stdin="\r\n".join([*entry(SQ, i16=comment), "N", "P", "N"]).encode(encoding))
    assert comment in Path("SQOUT.TXT").read_text("utf-8")


def test_a_pipe_gets_the_consoles_code_page():
    code = "from sqgv.cli import console, main\n"
    code += "console.console_code_page = lambda: 'cp850'\nmain.main()"
    environment = {
        k: v for k, v in os.environ.items() if k not in ("PYTHONIOENCODING", "PYTHONUTF8")
    }
    command = [sys.executable, "-c", code, "gland", "214", "--type", "rod"]
    assert "75 °F" in subprocess.run(command, capture_output=True, env=environment).stdout.decode(
        "cp850"
    )


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_help_ends_with_an_example_that_runs(name):
    example = sqgv(name, "--help").out.splitlines()[-1].strip()
    assert example.startswith(f"Example: sqgv {name}")
    sqgv("gland", 214, "--type", "piston", "--save", "case.toml" if name != "gland" else "a.toml")
    sqgv("batch", "--template", "glands.xlsx")
    sqgv("sq", stdin=list(FIGURES[0].answers))
    answers = {"sq": ["N", "Q"], "gv": list(FIGURES[2].answers)}.get(name, [])
    ran = sqgv(*shlex.split(example)[2:], stdin=answers)
    assert "needs a terminal" in ran.err if name == "design" else ran.status == 0, ran.err
