"""The items at the top of a GENEActiv file, which its `.bin` and its CSV export share."""

import re

import numpy as np

from wearwatch.measuring.readers.base import BLOCK_UNITS_PER_G, checked_rate, header_number, seconds_from_fields
from wearwatch.text.decoding import clean
from wearwatch_schemas.brands import GENEACTIV
from wearwatch_schemas.header import Header

# The rest of the header may describe the wearer or name staff, and is never held.
KEPT = re.compile(
    r'(?im)^[ "]*(Device Unique Serial Code|Accelerometer Range|Measurement Frequency|Measurement Period|Time Zone'
    r"|Subject Code|Device Location Code|[xyz] gain|[xyz] offset|Page Time|Battery voltage|Config Time|Extract Time"
    r'|Number of Pages)[ "]*[:,;\t](.*)$'
)
DRIFT = re.compile(r"\(device clock drift ([-+]?\d{1,9}(?:[.,]\d+)?) ?s\)")


def kept_items(text: str) -> dict[str, str]:
    return {key.lower(): clean(value).strip(',;" ') for key, value in KEPT.findall(text)}


def number_in(text: str) -> float | None:
    """The last number in a text such as `-8 to 8` or `85,7 Hz`."""
    numbers = re.findall(r"-?\d+(?:[.,]\d+)?", text)
    return header_number(numbers[-1]) if numbers else None


def _utc_offset_s(text: str) -> int | None:
    if not (match := re.fullmatch(r"(?:GMT|UTC) *(?:([+-]) *([01]?[0-9])(?::([0-5][0-9]))?)?", text)):
        return None
    return (-1 if match[1] == "-" else 1) * (3600 * int(match[2] or 0) + 60 * int(match[3] or 0))


def clock_s(text: str) -> int | None:
    fields = [np.array([int(digits)]) for digits in re.findall(r"[0-9]{1,4}", text)[:6]]
    found_s = seconds_from_fields(*fields)[0] if len(fields) == 6 else np.nan
    return None if np.isnan(found_s) else int(found_s)


def header_of(file_format: str, text: str, start_s: int | None) -> Header:
    items = kept_items(text)
    rate_hz, hours = (number_in(items.get(f"measurement {name}", "")) for name in ("frequency", "period"))
    range_g = number_in(items.get("accelerometer range", "")) or 0
    setup_s = clock_s(items.get("config time", ""))
    was_reset = GENEACTIV.is_reset_time(setup_s)
    return Header(
        format=file_format,
        serial=items.get("device unique serial code", "")[:40].upper(),
        subject=items.get("subject code", "")[:200],
        limb=items.get("device location code", "")[:40].lower(),
        sample_rate_hz=checked_rate(rate_hz and round(rate_hz)),
        per_g=BLOCK_UNITS_PER_G,
        range_g=range_g if range_g >= 2 else 8,
        utc_offset_s=_utc_offset_s(items.get("time zone", "")),
        setup_s=None if was_reset else setup_s,
        start_s=start_s,
        stop_s=start_s + int(3600 * hours) if start_s and hours and 0 < hours < 1e5 else None,
        first_sample_s=start_s,
        download_s=clock_s(items.get("extract time", "")),
        setup_volts=number_in(items.get("battery voltage", "")) or None,
        unexpected_resets=int(was_reset),
        clock_drift_s=header_number(drift[1]) if (drift := DRIFT.search(text)) else None,
        has_temperature=True,
    )
