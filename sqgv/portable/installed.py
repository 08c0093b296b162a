"""The installed sqgv and its libraries, which both builds start from."""

import re
import shutil
import subprocess
from collections.abc import Collection, Sequence
from importlib import metadata
from pathlib import Path

import sqgv
from sqgv.errors import InputError
from sqgv.legacy.golden import GOLDEN


def copy_sqgv(into: Path, without: Collection[str] = ()) -> None:
    """`without` names folders of the package."""
    leave_out = shutil.ignore_patterns("__pycache__", *without)
    shutil.copytree(Path(sqgv.__file__).parent, into / "sqgv", ignore=leave_out)
    if "golden" not in without:
        shutil.copytree(GOLDEN, into / "sqgv" / "golden", dirs_exist_ok=True)


def requirements(name: str) -> list[metadata.Distribution]:
    """The installed libraries that this one needs everywhere, without its extras."""
    try:
        lines = (line for line in metadata.requires(name) or () if ";" not in line)
        return [metadata.distribution(re.split(r"[^\w.-]", line)[0]) for line in lines]
    except metadata.PackageNotFoundError as error:
        raise InputError(f"{error.name} is not installed; install sqgv with pip first") from None


def libraries(without: Collection[str]) -> list[metadata.Distribution]:
    """All that sqgv needs, and that those need in turn."""
    found: dict[str, metadata.Distribution] = {}
    waiting = requirements("sqgv")
    while waiting:
        library = waiting.pop()
        if library.name not in (*found, *without):
            found[library.name] = library
            waiting += requirements(library.name)
    return sorted(found.values(), key=lambda library: library.name.lower())


def run_tool(what: str, command: Sequence[str | Path], folder: Path) -> str:
    """Returns what it printed. `what` completes "could not"."""
    try:
        ran = subprocess.run(
            command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, errors="replace"
        )
    except OSError as error:
        raise InputError(f"could not {what}: {error}") from None
    if ran.returncode:
        last_words = (ran.stderr or ran.stdout).strip().splitlines()[-8:]
        raise InputError(
            "\n".join([f"could not {what}. {Path(command[0]).stem} said:", *last_words])
        )
    return ran.stdout
