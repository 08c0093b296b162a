"""Building the Windows folder: an embeddable Python, sqgv's libraries, and three launchers."""

import io
import re
import shutil
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from sqgv import __version__
from sqgv.errors import InputError
from sqgv.files.safe import reason, replacing, same_file
from sqgv.portable.installed import copy_sqgv, requirements, run_tool

_LAUNCHERS_FROM = "distlib==0.4.5"  # the same launchers as pip gives every installed command
_PROGRAMS = {"sqgv.exe": [], "SQ.exe": ["sq"], "GV.exe": ["gv"]}
_SHEBANG = b"#!<launcher_dir>\\runtime\\python.exe\r\n"
# The guard keeps a batch's worker processes from starting sqgv again.
_MAIN = """import sys

if __name__ == "__main__":
    from sqgv.cli.main import main

    sys.argv[1:1] = {arguments!r}
    main()
"""
_READ_ME = f"""sqgv {__version__}: O-ring gland squeeze and volume

Unzip this folder anywhere, and keep its files together. Nothing needs to be installed.

  sqgv.exe   opens the start menu. In a terminal, sqgv --help lists its commands.
  SQ.exe     is ARP4727's SQ.BAS.
  GV.exe     is ARP4727's GV.BAS.

SQOUT.TXT and GVOUT.TXT go to C:\\SEALPRNT if you have that folder, as they did before. Otherwise
they go to the current folder, or to your Documents if that is read-only. The screen says where.

The licences of Python and of each library are in the runtime folder.
"""


class Processor(NamedTuple):
    platform: str  # as in a wheel's name
    launcher: str


# By the number that a Windows program's header has for it.
_PROCESSORS = {
    0x8664: Processor("win_amd64", "t64.exe"),
    0xAA64: Processor("win_arm64", "t64-arm.exe"),
    0x014C: Processor("win32", "t32.exe"),
}


class Runtime(NamedTuple):
    folder: Path
    version: tuple[int, int]
    processor: Processor

    @property
    def libraries(self) -> Path:
        return self.folder / "Lib" / "site-packages"

    @property
    def dotted(self) -> str:
        return "{}.{}".format(*self.version)


def build_folder(python: Path, output: Path, progress: Callable[[str], None]) -> None:
    if same_file(python, output):
        raise InputError(f"{output} is the embeddable Python; choose another name")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        work = Path(scratch)
        folder = work / "folder" / "sqgv"
        runtime = _unpacked(python, work / "python", folder / "runtime")
        progress(f"Fetching the libraries for Python {runtime.dotted} on Windows...")
        _install(runtime, work)
        _add_launchers(runtime, folder, work)
        progress("Compiling...")
        if not _compiled(runtime, work):
            progress(
                f"Warning: no Python {runtime.dotted} was found to compile with, so sqgv will start"
                " slowly from a read-only folder. Build on Windows, or with that Python."
            )
        (folder / "Read me.txt").write_text(_READ_ME, "ascii", newline="\r\n")
        archive = shutil.make_archive(str(work / "sqgv"), "zip", folder.parent)
        with replacing(output) as written:
            shutil.copyfile(archive, written)


def _unpacked(python: Path, scratch: Path, folder: Path) -> Runtime:
    not_it = f"{python} is not Python's embeddable package for Windows"
    try:
        with zipfile.ZipFile(python) as archive:
            archive.extractall(scratch)
    except OSError as error:
        raise InputError(f"cannot read {python}: {reason(error)}") from None
    except zipfile.BadZipFile:
        raise InputError(f"{not_it}, which is a .zip file") from None
    # This file is what makes it embeddable: it lists the only folders that Python imports from.
    paths = next(scratch.rglob("python3*._pth"), None)
    minor = re.fullmatch(r"python3([0-9]+)", paths.stem) if paths else None
    if not (paths and minor and paths.with_name("python.exe").is_file()):
        raise InputError(f"{not_it}, which has python.exe and a ._pth file")
    if int(minor[1]) < 11:
        raise InputError(f"{python} is Python 3.{minor[1]}, and sqgv needs 3.11 or newer")
    program = paths.with_name("python.exe").read_bytes()
    header = int.from_bytes(program[0x3C:0x40], "little")
    processor = _PROCESSORS.get(int.from_bytes(program[header + 4 : header + 6], "little"))
    if processor is None:
        raise InputError(f"{not_it}; its python.exe is for no processor that sqgv knows")
    paths.write_text(f"{paths.stem}.zip\n.\nLib\\site-packages\n", "ascii", newline="\r\n")
    shutil.copytree(paths.parent, folder)
    return Runtime(folder, (3, int(minor[1])), processor)


def _pip_install(what: str, target: Path, *arguments: str) -> None:
    command = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-compile",
        "--only-binary=:all:",
    ]
    target.mkdir(parents=True, exist_ok=True)
    run_tool(f"fetch {what}", [*command, "--target", target, *arguments], target)


def _install(runtime: Runtime, work: Path) -> None:
    wanted = [f"{library.name}=={library.version}" for library in requirements("sqgv")]
    wanted.append("colorama")  # click may want it on Windows, which pip cannot tell from here
    windows = ["--platform", runtime.processor.platform, "--python-version", runtime.dotted]
    _pip_install("the libraries", runtime.libraries, *windows, *wanted)
    for unused in ("bin", "Scripts", "share"):
        shutil.rmtree(runtime.libraries / unused, ignore_errors=True)
    for tests in list(runtime.libraries.glob("numpy/**/tests")):
        shutil.rmtree(tests, ignore_errors=True)
    copy_sqgv(runtime.libraries, without=("portable",))


def _add_launchers(runtime: Runtime, folder: Path, work: Path) -> None:
    """Each is a small program, then the Python to run, and then a zip for that Python to run."""
    source = work / "launchers"
    _pip_install("the launchers", source, _LAUNCHERS_FROM)
    launcher = (source / "distlib" / runtime.processor.launcher).read_bytes()
    shutil.copyfile(next(source.rglob("LICENSE*")), runtime.folder / "LICENSE-launchers.txt")
    for name, arguments in _PROGRAMS.items():
        script = io.BytesIO()
        with zipfile.ZipFile(script, "w") as archive:
            archive.writestr("__main__.py", _MAIN.format(arguments=arguments))
        (folder / name).write_bytes(launcher + _SHEBANG + script.getvalue())


def _compiled(runtime: Runtime, work: Path) -> bool:
    """On a read-only share Python cannot keep bytecode, and only its own version can make it."""
    own = str(runtime.folder / "python.exe")
    if sys.version_info[:2] == runtime.version:
        python = [sys.executable]
    elif sys.platform == "win32":
        python = [own]
    elif wine := shutil.which("wine"):
        python = [wine, own]
    else:
        python = [f"python{runtime.dotted}"]
    # Unchecked, since zipping and copying change a file's time.
    compiling = ["-B", "-m", "compileall", "-q", "--invalidation-mode", "unchecked-hash", "."]
    try:
        run_tool("compile", [*python, *compiling], runtime.libraries)
    except InputError:
        return False
    return True
