"""Text for services that read mentions and markup in a message, and limit its length.

Each has its own escapes, and what Apprise does about them depends on its version. Look-alike characters work in all.
"""

import html
import re
from collections.abc import Iterator

LOOK_ALIKES = str.maketrans("<>*`~|", "＜＞∗ˋ∼¦")
# Within a word, as in wrong_sample_rate, an underscore starts no emphasis.
OPENING_UNDERSCORE = re.compile(r"(?<![^\W_])_")
# The first character of a mention, a link's target, a web address or an entity.
OPENER = re.compile(r"@|\](?=[(:])|:(?=//)|&(?=#?\w+;)")
ZERO_WIDTH_SPACE = "\u200b"
PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


def inert(text: str) -> str:
    """Reads the same, but calls nobody, links nowhere and formats nothing."""
    text = OPENING_UNDERSCORE.sub("＿", text.translate(LOOK_ALIKES))
    return OPENER.sub(rf"\g<0>{ZERO_WIDTH_SPACE}", text)


def size_bytes(text: str) -> int:
    """The most that it can count towards a limit, once escaped as HTML or Markdown."""
    return len(html.escape(text).encode(errors="replace")) + len(PUNCTUATION.findall(text))


def pieces(text: str, room_bytes: int) -> Iterator[str]:
    """Cut between words, and within a word only if it alone is too long."""
    piece, used_bytes = "", 0
    for word in re.findall(r"\S+|\s", text):
        for unit in [word] if size_bytes(word) <= room_bytes else word:
            if piece and used_bytes + size_bytes(unit) > room_bytes:
                yield piece
                piece, used_bytes = "", 0
            piece += unit
            used_bytes += size_bytes(unit)
    yield piece
