"""A number as a workbook shows it, where the format pads it or adds text: 17 as P017, and 1.1 as 1.10."""

import re

# Text in quotes, an escaped letter, what only colours or spaces the cell, and any single letter.
TOKEN = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|.')
PLACES = ("0", "#", "?")
# With these, the number is scaled, grouped or written as a fraction, and is better left as it is stored.
NOT_PLAIN = {"%", ",", "/", "E", "e", "@"}
LONGEST_FORMAT = 100


def _literal(token: str) -> str:
    if token[0] in "[_*":
        return ""
    return token.strip('"') if token[0] == '"' else token[-1]


def _whole_part(digits: str, tokens: list[str]) -> str:
    """Put the digits into a format's places from the right. The first place takes all that are left."""
    first_place = next((i for i, token in enumerate(tokens) if token in PLACES), None)
    parts = [digits] if first_place is None else []
    for i, token in reversed(list(enumerate(tokens))):
        if token not in PLACES:
            parts.append(_literal(token))
            continue
        taken = digits if i == first_place else digits[-1:]
        padding = "0" if token == "0" else ""
        parts.append(taken or padding)
        digits = digits[: len(digits) - len(taken)]
    return "".join(reversed(parts))


def as_shown(value: float, code: str) -> str:
    """The number in this format. Empty if the format is not understood, or would hide some of the number."""
    tokens = TOKEN.findall(code[:LONGEST_FORMAT])
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    point = tokens.index(".") if "." in tokens else len(tokens)
    before, after = tokens[:point], tokens[point + 1 :]
    decimals = sum(token in PLACES for token in after)
    if not 0 <= value < 1e15 or NOT_PLAIN & set(tokens) or abs(round(value, decimals) - value) > 1e-9:
        return ""
    whole, _, fraction = f"{value:.{decimals}f}".partition(".")
    fraction = fraction.rstrip("0").ljust(after.count("0"), "0")
    ending = "".join(_literal(token) for token in after if token not in PLACES)
    decimal_part = f".{fraction}" if fraction else ""
    return (_whole_part(whole.lstrip("0"), before) + decimal_part + ending).strip()
