"""Text as Windows programs save it."""

import codecs
import io
from collections.abc import Iterator
from pathlib import Path

from sqgv.errors import InputError
from sqgv.files.safe import reason

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes declare, or betray by UTF-16's zero bytes."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if len(head) >= 2 and (head[0] == 0) != (head[1] == 0):
        return "utf-16-be" if head[0] == 0 else "utf-16-le"
    return None


def decode(data: bytes, code_page: str = "cp1252") -> str:
    """Text in the encoding it declares, else UTF-8, else a Windows code page."""
    marked = marked_encoding(data)
    for encoding in [marked] if marked else ["utf-8", code_page]:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError("this is not text in UTF-8, UTF-16 or Windows-1252")


def answer_lines(stream: io.BufferedReader, limit: int) -> Iterator[str]:
    """The lines of piped input, read no further than they are needed."""
    marked = marked_encoding(stream.peek(4))
    # Latin-1 keeps the bytes, so that each line can be decoded once it is whole.
    text = io.TextIOWrapper(stream, marked or "latin-1", newline=None)
    longest = 4 * limit + 1
    try:
        while line := text.readline(longest):
            if len(line) == longest and not line.endswith("\n"):
                raise InputError(f"the answer is longer than {limit} characters")
            line = line if marked else decode(line.encode("latin-1"))
            answer, end_of_file, _ = line.removesuffix("\n").partition("\x1a")
            if answer or not end_of_file:
                yield answer.lstrip("\ufeff")
            if end_of_file:
                return
    except UnicodeDecodeError:
        raise InputError(f"the input starts as {marked} and then is not") from None
    finally:
        if not stream.closed:
            text.detach()


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder, not a file")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"cannot read {path}: {reason(error)}") from None
    if len(data) > limit:
        raise InputError(f"{path}: the file is larger than the limit of {limit / 1e6:g} MB")
    return data


def read_text(path: Path, limit: int) -> str:
    data = read_bytes(path, limit)
    try:
        text = decode(data)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if "\0" in text:
        raise InputError(f"{path}: this is not a text file")
    return text
