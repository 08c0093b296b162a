"""Building the page: Python, the libraries, sqgv and a terminal, in one HTML file."""

import gzip
import re
import shutil
import tempfile
from base64 import b64encode
from collections.abc import Callable
from hashlib import sha256
from html import escape
from importlib.metadata import Distribution
from pathlib import Path

from sqgv import __version__
from sqgv.errors import InputError
from sqgv.files.safe import write_text
from sqgv.portable import npm
from sqgv.portable.installed import copy_sqgv, libraries, run_tool
from sqgv.portable.licences import licences_text

_PARTS = Path(__file__).with_name("parts")
_TEXTUAL = "8.2."  # the page's driver uses Textual's private key parser
# The page has no command line, and ezdxf needs numpy, which is not in Pyodide's npm package.
_NOT_IN_THE_PAGE = ("click", "ezdxf")


def build_page(output: Path, progress: Callable[[str], None]) -> None:
    node, included = npm.program("npm") and npm.program("node"), libraries(_NOT_IN_THE_PAGE)
    _refuse_another_textual(included)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        work = Path(scratch)
        progress("Fetching Pyodide and xterm.js...")
        packages = npm.fetched(work)
        pyodide = packages["pyodide"]

        progress("Compiling Python's library and sqgv...")
        copy_sqgv(work / "app", without=("golden", "cli", "parts"))
        for library in included:
            _copy_library(library, work / "libraries")
        run_tool("compile the page's Python", [node, _PARTS / "compile.mjs", pyodide, work], work)

        progress("Packing the page...")
        carried = {
            **{
                name: pyodide / name
                for name in ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
            },
            **{name: work / name for name in ("python_stdlib.zip", "libraries.zip", "app.zip")},
            "pyodide-lock.json": pyodide / "pyodide-lock.json",
        }
        write_text(output, _html(packages, carried, licences_text(packages, included)))


def _refuse_another_textual(included: list[Distribution]) -> None:
    version = next(each.version for each in included if each.name == "textual")
    if not version.startswith(_TEXTUAL):
        raise InputError(
            f"the page is made for Textual {_TEXTUAL}x, and this is {version}; run"
            f' python -m pip install "textual=={_TEXTUAL}*" first'
        )


def _copy_library(library: Distribution, into: Path) -> None:
    for file in library.files or ():
        if file.suffix == ".py" and file.parts[0] != ".." and not _is_a_spare_lexer(file.parts):
            (into / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(str(file.locate()), into / file)


def _is_a_spare_lexer(parts: tuple[str, ...]) -> bool:
    """Rich imports Pygments, whose hundreds of languages would be a fifth of the page."""
    needed = ("__init__.py", "_mapping.py", "python.py", "special.py")
    return parts[:2] == ("pygments", "lexers") and parts[-1] not in needed


def _html(packages: dict[str, Path], carried: dict[str, Path], licences: str) -> str:
    xterm = packages["@xterm/xterm"]
    scripts = [
        _script(path)
        for path in (
            xterm / "lib" / "xterm.js",
            packages["@xterm/addon-fit"] / "lib" / "addon-fit.js",
            *(_PARTS / name for name in ("terminal.js", "host.js", "start.js")),
        )
    ]
    hashes = (b64encode(sha256(script.encode()).digest()).decode() for script in scripts)
    filling = {
        "version": __version__,
        "allowed_scripts": " ".join(f"'sha256-{each}'" for each in hashes),
        "styles": (xterm / "css" / "xterm.css").read_text("utf-8"),
        "licences": escape(licences),
        "scripts": "\n".join(f"<script>{script}</script>" for script in scripts),
        "carried": "\n".join(_packed(name, path) for name, path in carried.items()),
    }
    template = (_PARTS / "page.html").read_text("utf-8")
    return re.sub(r"\{\{(\w+)\}\}", lambda place: filling[place[1]], template)


def _script(path: Path) -> str:
    text = re.sub(r"(?m)^//# sourceMappingURL=.*", "", path.read_text("utf-8"))
    if re.search("(?i)</script|<!--", text):
        raise InputError(f"{path.name} cannot stand inside a page's script")
    return text


def _packed(name: str, path: Path) -> str:
    data = b64encode(gzip.compress(path.read_bytes(), mtime=0)).decode()
    return f'<script type="application/gzip" id="{name}">{data}</script>'
