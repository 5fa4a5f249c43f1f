"""Comparing a device's serial number with what a roster lists, which may be its ending or the study's own label."""

from wearwatch.text import ids

# Fewer digits than this are a label, which would fit many serial numbers by chance.
SHORTEST_ENDING = 4


def endings(serial: str) -> list[str]:
    """What a roster may list for this device: its serial number, or the last characters of it."""
    return [serial[start:] for start in range(max(1, len(serial) - SHORTEST_ENDING + 1))] if serial else []


def is_other_device(listed: str, serial: str) -> bool:
    """Whether the roster surely lists another device. Anything but a whole serial number may be the study's label."""
    is_whole = bool(ids.SERIAL.fullmatch(listed)) or (len(listed) == len(serial) and not listed.isdecimal())
    # Other brands have plain numbers, whose leading zero a spreadsheet drops.
    digits = [own.lstrip("0") for own in (listed, serial)]
    if listed.isdecimal() and serial.isdecimal():
        return len(digits[0]) == len(digits[1]) > SHORTEST_ENDING and digits[0] != digits[1]
    return bool(serial) and is_whole and listed != serial
