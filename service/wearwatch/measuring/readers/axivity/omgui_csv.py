"""What OmGui exports: raw samples, which are read, and summaries, which are only recognised."""

import re
from pathlib import Path

import numpy as np

from wearwatch.measuring.readers.base import BLOCK_UNITS_PER_G, checked_rate
from wearwatch.measuring.readers.delimited import split_line
from wearwatch.measuring.readers.source import Location, Member, path_of
from wearwatch.measuring.readers.timed_rows import TimedRowsReader, first_row, layout_of, opening
from wearwatch.text.decoding import SEPARATORS, column_key, is_decoration
from wearwatch_kernels.stream import Array
from wearwatch_schemas.errors import SummaryExport, UnreadableFile
from wearwatch_schemas.header import Header

RAW_HEADINGS = ["accelx", "accely", "accelz"]
# How the second heading begins in each summary.
SUMMARIES = {
    "meansvm": "mean acceleration",
    "weartime": "wear time",
    "sedentary": "time by intensity",
    "sleep": "sleep",
    "steps": "steps",
}
SLEEP_HEADINGS = ["start", "end", "duration"]
# Those of the devices, and those to which OmGui is often told to resample.
RATES_HZ = np.array([12.5, 20, 25, 30, 40, 50, 60, 80, 100, 200, 400, 800, 1600, 3200])
MOST_OFF_RATE = 0.06
RAW_UNITS_PER_G = 256
# The median magnitude, which gravity keeps near 1 g. In m/s² it would be near 10.
LEAST_USUAL_G, MOST_USUAL_G = 0.3, 5
OWN_NAME = re.compile(r"(\d{4,7})_(\d{10})(?!\d)")


def _headings(lines: list[str]) -> list[str]:
    for line in lines[:30]:
        keys = max(([column_key(cell) for cell in split_line(line, own)] for own in SEPARATORS), key=len)
        if not is_decoration([line.strip(',;\t" ')]) and len(keys) > 1:
            return [key for key in keys if key]
    return []


def _rate_hz(times_s: Array) -> float:
    """The nominal rate. A real device runs up to a few percent off it."""
    steps_s = np.diff(times_s)
    usual_s = steps_s[(steps_s >= 0) & (steps_s <= max(0.002, 2.5 * np.median(steps_s)))]
    if not usual_s.sum() or np.mean(usual_s == 0) > 0.8:
        raise UnreadableFile("its times have lost their fractions of a second, as in Excel; use the .cwa file")
    found_hz = 1 / usual_s.mean()
    nearest_hz = RATES_HZ[np.argmin(np.abs(np.log(RATES_HZ / found_hz)))]
    if abs(nearest_hz / found_hz - 1) <= MOST_OFF_RATE:
        return float(nearest_hz)
    return float(round(found_hz, 0 if found_hz > 1 else 3))


def open_omgui_export(path: Location, lines: list[str]) -> TimedRowsReader | None:
    """A reader for OmGui's raw export; None for any other text. Raises `SummaryExport` for its summaries."""
    row = first_row(lines[:40])
    headings = _headings(lines[: row[0] - 1] if row else lines)
    held = next((name for start, name in SUMMARIES.items() if "".join(headings[1:2]).startswith(start)), "")
    is_counts = any(key.startswith(("axis", "count", "activity")) for key in headings)
    if (headings[:1] == ["time"] and held and not is_counts) or headings == SLEEP_HEADINGS:
        raise SummaryExport(f"of {held or 'sleep'} that OmGui exported", ".cwa")
    is_named = headings[1:4] == RAW_HEADINGS
    if not row or len(row[2]) < 4 or (headings and not is_named):
        return None
    layout = layout_of(*row)
    times_s, samples = opening(path, layout)
    is_whole = bool((samples % 1 == 0).all())
    if len(times_s) < 2 or (not is_named and is_whole and np.median(np.diff(times_s)) >= 1):
        return None
    rate_hz = _rate_hz(times_s)
    magnitude = float(np.median(np.linalg.norm(samples, axis=1)))
    units_per_g = RAW_UNITS_PER_G if is_whole and magnitude > RAW_UNITS_PER_G / 2 else 1
    if not LEAST_USUAL_G < magnitude / units_per_g < MOST_USUAL_G:
        raise UnreadableFile("its samples are not in g; export it again with the unit g, or use the .cwa file")
    reader = TimedRowsReader(path, layout, units_per_g)
    # The export says nothing about its device, but OmGui names it after the serial and session numbers.
    named = OWN_NAME.match(Path(path.name).name if isinstance(path, Member) else path_of(path).name)
    reader.header = Header(
        format="cwa_csv",
        serial=str(int(named[1])) if named else "",
        session=named[2].lstrip("0") if named else "",
        sample_rate_hz=checked_rate(np.ceil(rate_hz) if rate_hz > 10 else rate_hz),
        per_g=BLOCK_UNITS_PER_G,
        range_g=8,
        start_s=int(times_s[0]),
        first_sample_s=int(times_s[0]),
    )
    return reader
