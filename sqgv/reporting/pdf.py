"""Printing a page to PDF, through a browser that is installed already."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from sqgv.errors import InputError

_ON_THE_PATH = "msedge microsoft-edge chrome google-chrome chromium chromium-browser".split()
_ON_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_OPTIONS = (
    "--headless --disable-gpu --no-first-run --no-pdf-header-footer --disable-extensions"
    " --disable-background-networking --disable-component-update --disable-sync --no-proxy-server"
).split()
_NO_NETWORK = "--host-resolver-rules=MAP * ~NOTFOUND"
_PATIENCE = 90  # seconds
_INSTEAD = "Write the report as .html instead, open it in a browser, and print it to PDF from there"


def browsers() -> Iterator[str]:
    """Those that are installed; or the one that SQGV_BROWSER names."""
    if named := os.environ.get("SQGV_BROWSER"):
        places = [named]
    else:
        homes = (
            os.environ.get(name) for name in ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")
        )
        places = [str(Path(home, program)) for home in homes if home for program in _ON_WINDOWS]
        places += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS]
        places += _ON_THE_PATH
    return filter(None, map(shutil.which, places))


def printed(html: str) -> bytes:
    found = list(dict.fromkeys(browsers()))
    if not found:
        raise InputError(f"a PDF needs Edge, Chrome or Chromium, and none was found. {_INSTEAD}")
    for browser in found:
        if pdf := _printed_by(browser, html):
            return pdf
    raise InputError(
        f"{found[0]} did not print the PDF; a company's policy can forbid it. {_INSTEAD}"
    )


def _printed_by(browser: str, html: str) -> bytes | None:
    # With a profile of its own, it neither joins the user's open browser nor reads its data.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        page, pdf = Path(folder, "report.html"), Path(folder, "report.pdf")
        page.write_bytes(html.encode("utf-8", "replace"))
        options = [*_OPTIONS, _NO_NETWORK, f"--user-data-dir={Path(folder, 'profile')}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            options.append("--no-sandbox")  # it will not start as root without this
        command = [browser, *options, f"--print-to-pdf={pdf}", page.as_uri()]
        with suppress(OSError, subprocess.SubprocessError):
            quiet = subprocess.DEVNULL
            subprocess.run(command, stdin=quiet, stdout=quiet, stderr=quiet, timeout=_PATIENCE)
            data = pdf.read_bytes()
            if data.startswith(b"%PDF") and data.rstrip().endswith(b"%%EOF"):
                return data
    return None
