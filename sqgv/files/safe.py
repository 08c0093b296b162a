"""Writing files whole or not at all."""

import itertools
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sqgv.errors import InputError

LEGACY_FOLDER = Path("C:\\SEALPRNT")


def reason(error: OSError) -> str:
    if isinstance(error, FileExistsError | NotADirectoryError):
        return "a part of its folder's path is a file"
    if isinstance(error, PermissionError):
        return "permission denied; is it read-only, or open in another program?"
    return (error.strerror or str(error)).lower()


@contextmanager
def replacing(path: Path, keep_old: bool = False) -> Iterator[Path]:
    """A scratch file that takes the place of `path` when the block ends well.

    With `keep_old`, the file that was there stays under the next free number.
    """
    scratch = kept = None
    try:
        target = Path(os.path.realpath(path))
        if target.exists() and not target.is_file():
            raise InputError(f"cannot write {path}: it is a folder or a device")
        target.parent.mkdir(parents=True, exist_ok=True)
        scratch = target.with_name(f".sqgv-{os.getpid()}.tmp")
        yield scratch
        with scratch.open("r+b") as written:
            os.fsync(written.fileno())
        if target.exists():
            scratch.chmod(target.stat().st_mode)
            kept = _keep(target) if keep_old else None
        scratch.replace(target)
        kept = None
    except OSError as error:
        raise InputError(f"cannot write {path}: {reason(error)}") from None
    finally:
        for leftover in filter(None, (scratch, kept)):
            with suppress(OSError):
                leftover.unlink()


def _keep(path: Path) -> Path:
    old, times = path.read_bytes(), path.stat()
    for number in itertools.count(1):
        numbered = path.with_stem(f"{path.stem}-{number}")
        with suppress(FileExistsError):
            with numbered.open("xb") as copy:
                copy.write(old)
            os.utime(numbered, (times.st_atime, times.st_mtime))
            break
    return numbered


def write_text(path: Path, text: str, keep_old: bool = False) -> Path:
    """Write UTF-8 with the line ends that `text` has, and return the full path."""
    with replacing(path, keep_old) as scratch:
        scratch.write_bytes(text.encode("utf-8", "replace"))
    return path.absolute()


def printout_folder(out_dir: Path | None) -> Path:
    if out_dir is not None:
        return out_dir
    if named := os.environ.get("SQGV_OUT_DIR"):
        return Path(named)
    return LEGACY_FOLDER if LEGACY_FOLDER.is_dir() else Path()
