"""Text as Windows programs save it."""

import codecs
import io
import locale
import re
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

# What an engineer's text is likely to hold, and how much each speaks for a code page.
_ACCENTED = "[äöüÄÖÜßéèêàçñáíóúåøæ]"
_PLAIN_SIGNS = r"(?<![^\W\d])[Øø](?![^\W\d])|° ?[CF]\b|(?<=\d)°|± ?(?=[.,\d])|(?<=\d) ?×"
_SIGNS = {
    r"\d ?°|°[CF]\b|± ?[.,\d]|[Øø] ?[.,\d]|µ(?:m|in)|(?:m|in)[²³]|\d ?× ?[.,\d]": 2,
    rf"[°±µ²³¼½¾×Ø§\xa0]|[a-z]{_ACCENTED}|{_ACCENTED}[a-z]": 1,
    r"(?<!\w)[“‘–—]|[”’…](?!\w\w)|\d[–—]\.?\d": 1,
    r"[\u2500-\u25a0]": -1,  # box drawing
}


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes declare, or betray by UTF-16's zero bytes."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if len(head) >= 2 and (head[0] == 0) != (head[1] == 0):
        return "utf-16-be" if head[0] == 0 else "utf-16-le"
    return None


def likeliest_code_page(data: bytes) -> str:
    """Western Windows writes code page 1252, and DOS 437 or 850. Take the one that reads best.

    >>> [likeliest_code_page("275°F ±.001".encode(page)) for page in ("cp1252", "cp437")]
    ['cp1252', 'cp437']
    """

    def plausibility(code_page: str) -> int:
        text = data.decode(code_page, "replace")
        if "\ufffd" in text:
            return -len(text)
        return sum(weight * len(re.findall(pattern, text)) for pattern, weight in _SIGNS.items())

    # Of those that read equally well, the first is taken, and this computer's own comes first.
    own = [page for page in [locale.getencoding().lower()] if re.fullmatch("cp[0-9]{3,4}", page)]
    return max(
        (*own, "cp1252", "cp437", "cp850", "cp932", "gbk", "cp949", "cp950"), key=plausibility
    )


def code_page_doubt(data: bytes) -> str:
    """What to say of text whose code page is a guess; nothing if it has only signs like °."""
    if marked_encoding(data) or data.decode("utf-8", "replace").encode() == data:
        return ""
    code_page = likeliest_code_page(data)
    if re.sub(_PLAIN_SIGNS, "", data.decode(code_page, "replace")).isascii():
        return ""
    number = code_page.removeprefix("cp")
    taken = f"The file does not say its encoding, and was read as code page {number}."
    return f"{taken} If letters look wrong, save it as UTF-8."


def decode(data: bytes) -> str:
    """Text in the encoding it declares, else UTF-8, else a Windows or DOS code page."""
    marked = marked_encoding(data)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError:
        if marked:
            raise InputError(f"this starts as {marked} text and then is not") from None
    return data.decode(likeliest_code_page(data), "replace")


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
