"""What people, REDCap and statistics programs write in a cell that has no value."""

import re

NO_VALUE = {"", "-", "–", "na", "n/a", "nan", "null", "none", "?", "."}
# REDCap's codes. Only these four can be told from a site's or a visit's short name, or from a word in small letters.
SURE_CODES = {"UNK", "NASK", "ASKU", "NAVU"}
CODES = {*SURE_CODES, "NA", "NI", "INV", "NAV", "MSK", "NP", "QS", "QI", "TRC", "UNC", "DER", "PINF", "NINF", "OTH"}
# REDCap's labels, and what people type. "Other" and "Invalid" are left out, as they may be a sex or a reason.
WORDS = {
    "unknown", "not known", "not asked", "asked but unknown", "no information", "not available", "not applicable",
    "temporarily unavailable", "masked", "missing", "tbd",
}  # fmt: skip
# As in "Not asked (NASK)".
LABELLED_CODE = re.compile(r"[^()]+ \(([A-Z]+)\)")
# Stata's and SAS's, from .a to .z.
LETTERED_DOT = re.compile(r"(?i)\.[a-z]")


def means_missing(text: str, holds: str) -> bool:
    """Whether a cell's text stands for no value. `holds` is what its column holds."""
    if text.lower() in NO_VALUE or text.upper() in SURE_CODES or LETTERED_DOT.fullmatch(text):
        return True
    may_be_short_name = holds in ("site", "visit")
    if labelled := LABELLED_CODE.fullmatch(text):
        return labelled[1] in (SURE_CODES if may_be_short_name else CODES)
    return not may_be_short_name and (text in CODES or text.lower() in WORDS)
