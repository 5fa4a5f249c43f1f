"""Yes, no or a reason, as people write them under Excluded and Withdrawn."""

import re

from wearwatch.text import ids

YES = {"1", "x", "yes", "y", "true", "wahr", "ja", "oui", "checked"}
NO = {
    "0", "no", "n", "false", "falsch", "nein", "non", "unchecked", "none", "never", "not yet", "active", "aktiv",
    "enrolled", "included", "eligible", "consented", "ongoing", "continuing", "participating", "in study", "on study",
    "retained", "complete", "completed", "ok",
}  # fmt: skip
_LEAVING = r"(?:withdr[ae]w\w*|exclu\w+|drop(?:ped)?[ -]?out|ausgeschlossen|ausschluss|zurückgezogen|widerruf\w*)"
# "Not withdrawn" and "No, still taking part" deny it. "No longer interested" and "Not eligible" are reasons.
DENIAL = re.compile(
    rf"(?:(?:has|have|did|was|is) ?)?(?:not|n['’]t|no|non|never|nicht|kein)[ _-]*(?:(?:yet|been) )*{_LEAVING}\b.*"
    r"|(?:no|nein)(?:\s*[,;:(]|\s+[-–]\s).*|0\s*[,=:-]\s*no\b.*"
    r"|still (?:active|enrolled|participating|taking part|in\b.*)"
)
SAYS_NOTHING = {"not applicable", "unknown", "not known"}


def _word(text: str) -> str:
    return ids.normalized(text).lower().rstrip(".")


def means_no(text: str) -> bool:
    return _word(text) in NO or bool(DENIAL.fullmatch(_word(text)))


def says_nothing(text: str) -> bool:
    return _word(text) in SAYS_NOTHING


def reason_in(text: str) -> str:
    """The reason, "yes" if none is given, or nothing for an outright no."""
    if means_no(text):
        return ""
    return "yes" if _word(text) in YES else ids.normalized(text)
