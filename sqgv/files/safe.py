"""Writing files whole or not at all."""

import os
import stat
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

from sqgv.errors import InputError

LEGACY_FOLDER = Path("C:\\SEALPRNT")
Done = TypeVar("Done")


def reason(error: OSError) -> str:
    if isinstance(error, FileExistsError | NotADirectoryError):
        return "a part of its folder's path is a file"
    if isinstance(error, PermissionError):
        return "permission denied; is it read-only, or open in another program?"
    return (error.strerror or str(error)).lower()


def same_file(first: Path, second: Path) -> bool:
    """Some Windows drives report inode 0 for every file, which makes `samefile` always true."""
    if os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second)):
        return True
    try:
        one, other = first.stat(), second.stat()
    except OSError:
        return False
    return one.st_ino != 0 and os.path.samestat(one, other)


def _patiently(step: Callable[[], Done]) -> Done:
    """Windows refuses while another program, such as a virus scanner, has the file open."""
    for wait in (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8):
        with suppress(PermissionError):
            return step()
        time.sleep(wait)
    return step()


def _forbidden(path: Path) -> bool:
    # Twice, since another program may rename the file between the two looks.
    return all(not os.access(path, os.W_OK) and path.exists() for _ in range(2))


@contextmanager
def _scratch_for(path: Path) -> Iterator[tuple[Path, Path]]:
    """A scratch file's name, gone after the block, and the real place of `path` beside it."""
    target = Path(os.path.realpath(path))
    scratch = target.with_name(f".sqgv-{os.urandom(6).hex()}.tmp") if target.name else target
    try:
        with suppress(FileNotFoundError):
            mode = target.stat().st_mode
            if not stat.S_ISREG(mode):
                raise InputError(f"cannot write {path}: it is a folder or a device")
            if not mode & stat.S_IWUSR or _forbidden(target):
                raise InputError(f"cannot write {path}: it is read-only, so it was not replaced")
        target.parent.mkdir(parents=True, exist_ok=True)
        yield scratch, target
    except OSError as error:
        raise InputError(f"cannot write {path}: {reason(error)}") from None
    finally:
        with suppress(OSError):
            _patiently(scratch.unlink)


def _settle(scratch: Path, target: Path) -> None:
    """Put the scratch file on the disk, with the permissions of the file that it replaces."""
    with _patiently(lambda: scratch.open("r+b")) as written:
        os.fsync(written.fileno())
    with suppress(OSError):
        scratch.chmod(target.stat().st_mode)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that takes the place of `path` when the block ends well."""
    with _scratch_for(path) as (scratch, target):
        yield scratch
        _settle(scratch, target)
        _patiently(lambda: scratch.replace(target))


def write_text(path: Path, text: str) -> Path:
    """Write UTF-8 with the line ends that `text` has, and return the full path."""
    with replacing(path) as scratch:
        scratch.write_bytes(text.encode("utf-8", "replace"))
    return path.absolute()


def write_keeping_old(path: Path, text: str) -> str:
    """Write `text`, first renaming the file that is there. Returns what happened, in words.

    Other programs may be doing the same in this folder, so no step overwrites a printout.
    """
    renamed: list[Path] = []
    with _scratch_for(path) as (scratch, target):
        scratch.write_bytes(text.encode("utf-8", "replace"))
        _settle(scratch, target)
        try:
            while not _take_name(scratch, target):
                renamed += _set_aside(target)
        except BaseException:
            with suppress(OSError):
                if renamed and _take_name(renamed[-1], target):
                    renamed[-1].unlink()
            raise
    kept = f"; the old one is now {', '.join(old.name for old in renamed)}" if renamed else ""
    return f"{path.absolute()}{kept}"


def _take_name(source: Path, target: Path) -> bool:
    """Make `target` hold what `source` does, unless the name is taken."""
    try:
        if os.name == "nt":
            _patiently(lambda: source.rename(target))  # which never replaces a file there
        else:
            _link_or_copy(source, target)
    except FileExistsError:
        return False
    return True


def _link_or_copy(source: Path, target: Path) -> None:
    try:
        target.hardlink_to(source)
    except FileExistsError:
        raise
    except OSError:  # a drive without links
        with target.open("xb", buffering=0) as copy:
            try:
                if copy.write(data := source.read_bytes()) != len(data):
                    raise OSError("no space left on the drive")
            except OSError:
                target.unlink()
                raise


def _set_aside(target: Path) -> list[Path]:
    """Rename a file to the next free number; nothing, if another program just did."""
    numbered = _reserve_number(target)
    try:
        return [_patiently(lambda: target.replace(numbered))]
    except OSError as error:
        numbered.unlink()
        if isinstance(error, FileNotFoundError):
            return []
        raise


def _reserve_number(target: Path) -> Path:
    """Found by doubling and halving, so that thousands of old printouts cost no more than a few."""

    def numbered(number: int) -> Path:
        return target.with_stem(f"{target.stem}-{number}")

    taken, free = 0, 1
    while os.path.lexists(numbered(free)):
        taken, free = free, 2 * free
    while free - taken > 1:
        middle = (taken + free) // 2
        taken, free = (middle, free) if os.path.lexists(numbered(middle)) else (taken, middle)
    while True:
        with suppress(FileExistsError):
            numbered(free).touch(exist_ok=False)
            return numbered(free)
        free += 1


def printout_folder(out_dir: Path | None) -> Path:
    if out_dir is not None:
        return out_dir
    if named := os.environ.get("SQGV_OUT_DIR"):
        return Path(named)
    return LEGACY_FOLDER if LEGACY_FOLDER.is_dir() else working_folder()


def working_folder() -> Path:
    """The current folder; or the user's documents, if sqgv was started in a read-only share."""
    # Only trying tells, since os.access on Windows does not look at a folder's permissions.
    probe = Path(f".sqgv-{os.urandom(6).hex()}.tmp")
    try:
        probe.touch(exist_ok=False)
    except OSError:
        from platformdirs import user_documents_path

        return user_documents_path()
    with suppress(OSError):
        _patiently(probe.unlink)
    return Path()
