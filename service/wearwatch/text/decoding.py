"""Text as people and Windows save it: the one place that decodes and trims."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from wearwatch_schemas.errors import UnreadableFile

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\u202a-\u202e\u2066-\u2069\ufeff\ud800-\udfff]"
)


# In order of preference: a file with semicolons may also hold decimal commas.
SEPARATORS = "\t;|,"
DECORATION = re.compile(r"```\w*|sep=.?|(grand )?totals?(:? *\d*)", re.IGNORECASE)


class Decoded(NamedTuple):
    text: str
    # True when bytes that are not UTF-8 were read as Windows-1252, which the file does not confirm.
    guessed: bool = False


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("wearwatch-1252", _as_windows_1252)


def marked_encoding(start: bytes) -> str:
    """The encoding that a file's first bytes show; UTF-8 if they show none."""
    for mark, encoding in MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[:200:2], start[1:200:2]
    if len(odd) >= 4 and odd.count(0) > 0.8 * len(odd) and even.count(0) < 0.2 * len(even):
        return "utf-16-le"
    if len(odd) >= 4 and even.count(0) > 0.8 * len(even) and odd.count(0) < 0.2 * len(odd):
        return "utf-16-be"
    return "utf-8"


def decode(content: bytes, encoding: str | None = None) -> Decoded:
    if encoding:
        try:
            return Decoded(content.decode(encoding).removeprefix("\ufeff"))
        except LookupError as error:
            raise UnreadableFile(f"there is no encoding named {encoding!r}") from error
        except UnicodeError as error:
            raise UnreadableFile(f"it is not written in {encoding}") from error
    encoding = marked_encoding(content)
    try:
        return Decoded(content.decode(encoding))
    except UnicodeDecodeError:
        return Decoded(content.decode(encoding, "wearwatch-1252"), guessed=True)


def decode_typed(content: bytes, encoding: str | None = None) -> Decoded:
    """Decode text whose letters matter. Other scripts are refused: as Windows-1252 they give runs of accents."""
    decoded = decode(content, encoding)
    if decoded.guessed and (garbled := re.search(r"[^\x00-\x7f]{3,}|\ufffd", decoded.text)):
        line = decoded.text.count("\n", 0, garbled.start()) + 1
        raise UnreadableFile(f"line {line} is in an encoding that the file does not name; save it as UTF-8")
    return decoded


def clean(text: str) -> str:
    """One line without control characters or spare spaces, with accents composed."""
    return " ".join(unicodedata.normalize("NFC", INVISIBLE.sub("", text)).split())


def is_decoration(cells: list[str]) -> bool:
    """An empty row, a code fence, Excel's `sep=` hint or a row of totals."""
    first = next((cell for cell in cells if cell.strip()), None)
    return first is None or bool(DECORATION.fullmatch(first.strip()))


def column_key(name: str) -> str:
    """A column's name without case, spaces, punctuation or a unit in brackets."""
    return re.sub(r"\(.*?\)|\[.*?\]|[\W_]", "", unicodedata.normalize("NFKC", name).casefold())
