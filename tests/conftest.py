import ctypes
import os
import sys
from importlib.metadata import version
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

# Not tests, and they import what Windows or the test install lacks.
collect_ignore = ["benchmarks", "mutants.py", "portable/tab.py", "tui/terminal.py"]

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=HealthCheck
)
settings.load_profile("seeded")


class SkipNumpy:
    """Wine 8 lacks a C function that a recent numpy calls, and ends the process that loads it."""

    def find_spec(self, name, *_):
        if name in ("numpy", "ezdxf"):
            pytest.skip("under Wine, this needs numpy 2.1", allow_module_level=True)


IS_WINE = sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version")
if IS_WINE and not version("numpy").startswith("2.1."):
    sys.meta_path.insert(0, SkipNumpy())


class TextFile(SingleFileSnapshotExtension):
    file_extension = "txt"
    _write_mode = WriteMode.TEXT


@pytest.fixture
def text_snapshot(snapshot):
    return snapshot.use_extension(TextFile)


@pytest.fixture
def byte_snapshot(snapshot):
    return snapshot.use_extension(SingleFileSnapshotExtension)


_LISTINGS = os.environ.get("SQGV_LEGACY_DIR") and Path(os.environ["SQGV_LEGACY_DIR"]).resolve()


@pytest.fixture
def listings():
    if not _LISTINGS or not all((_LISTINGS / name).is_file() for name in ("SQ.BAS", "GV.BAS")):
        pytest.skip("set SQGV_LEGACY_DIR to a folder with SQ.BAS and GV.BAS to compare with them")
    return _LISTINGS


@pytest.fixture(autouse=True)
def own_folder(tmp_path, tmp_path_factory, monkeypatch):
    """Each test works in an empty folder, and sees internal errors as errors."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SQGV_DEBUG", "1")
    monkeypatch.setenv("SQGV_STATE_DIR", str(tmp_path_factory.mktemp("state")))
    monkeypatch.delenv("SQGV_OUT_DIR", raising=False)
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setattr("sqgv.files.safe.LEGACY_FOLDER", tmp_path / "no SEALPRNT")
