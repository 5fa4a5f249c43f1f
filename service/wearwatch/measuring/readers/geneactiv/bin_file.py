"""GENEActiv's `.bin`: a text of pages, each with 300 samples in hexadecimal."""

import re
from collections.abc import Iterator

import numpy as np

from wearwatch.measuring.readers.base import (
    BLOCK_UNITS_PER_G,
    PAGE_DIGITS,
    PAGE_SAMPLES,
    PAGE_TITLE,
    Blocks,
    checked_rate,
    header_number,
    seconds_from_fields,
)
from wearwatch.measuring.readers.blocks import BlockReader, check_stray
from wearwatch.measuring.readers.source import Location, open_bytes
from wearwatch.text.decoding import clean, decode
from wearwatch_kernels.stream import Array
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile
from wearwatch_schemas.header import Header

OPENING_BYTES = 1 << 16
SAMPLES = re.compile(rb"[0-9A-Fa-f]{%d}" % PAGE_DIGITS)
# A page's stamp may be half a second off, so time is counted from the first unless one is off by more than this.
MOST_LATE_S = 1
# The rest of the header may describe the wearer or name staff, and is never held.
KEPT = re.compile(
    r"(?im)^(Device Unique Serial Code|Accelerometer Range|Measurement Frequency|Measurement Period|Time Zone"
    r"|Subject Code|Device Location Code|[xyz] gain|[xyz] offset|Page Time|Battery voltage):(.*)$"
)
SAVED_AGAIN = "it is a GENEActiv file that was saved again in another encoding or other line ends; use the original"
DRIFT = re.compile(r"\(device clock drift ([-+]?\d{1,9}(?:[.,]\d+)?) ?s\)")


def _number(text: str) -> float | None:
    """The last in the text, as in `-8 to 8` or `85,7 Hz`."""
    return header_number(["", *re.findall(r"-?\d+(?:[.,]\d+)?", text)][-1])


def _utc_offset_s(text: str) -> int | None:
    if not (match := re.fullmatch(r"(?:GMT|UTC) *(?:([+-]) *([01]?[0-9])(?::([0-5][0-9]))?)?", text)):
        return None
    return (-1 if match[1] == "-" else 1) * (3600 * int(match[2] or 0) + 60 * int(match[3] or 0))


def _clock_s(text: str) -> int | None:
    fields = [np.array([int(digits)]) for digits in re.findall(r"[0-9]{1,4}", text)[:6]]
    clock_s = seconds_from_fields(*fields)[0] if len(fields) == 6 else np.nan
    return None if np.isnan(clock_s) else int(clock_s)


def _ends_whole(content: bytes) -> bool:
    return bool(SAMPLES.fullmatch(content[-2 * PAGE_DIGITS :].rstrip(b" \t\r\n\0\x1a")[-PAGE_DIGITS:]))


class GeneActivReader(BlockReader):
    SIGNATURE = b"Device Identity"

    def __init__(self, path: Location) -> None:
        super().__init__(path)
        with open_bytes(path) as file:
            opening = file.read(OPENING_BYTES)
        top, has_pages, pages = opening.partition(b"\n" + PAGE_TITLE)
        if not has_pages and b"\r" + PAGE_TITLE in opening:
            raise UnreadableFile(SAVED_AGAIN)
        if not has_pages and not re.search(rb"\nNumber of Pages:0?\s*\Z", top):
            raise IncompleteFile("it ends before its first page; the copy or download did not finish")
        self._header_bytes, ending = len(top), self._ending()
        self.looks_cut = bool(has_pages and ending and not _ends_whole(ending[0]))
        text, page = (decode(part.replace(b"\0", b"")).text for part in (top, pages[:PAGE_DIGITS]))
        # The first page says how it was really sampled.
        items = {key.lower(): clean(value) for key, value in KEPT.findall(f"{text}\n{page}")}
        self._gains, self._offsets = (
            np.array([_number(items.get(f"{axis} {name}", "")) for axis in "xyz"], float) for name in ("gain", "offset")
        )
        if has_pages and not (np.all(self._gains >= 100) and np.all(np.abs(self._offsets) < 10 * self._gains)):
            raise UnreadableFile("its header lacks a usable gain or offset for one of the axes")
        rate_hz, hours = (_number(items.get(f"measurement {name}", "")) for name in ("frequency", "period"))
        start_s, range_g = _clock_s(items.get("page time", "")), _number(items.get("accelerometer range", "")) or 0
        self.header = Header(
            format="geneactiv_bin",
            serial=items.get("device unique serial code", "")[:40].upper(),
            subject=items.get("subject code", "")[:200],
            limb=items.get("device location code", "")[:40].lower(),
            sample_rate_hz=checked_rate(rate_hz and round(rate_hz)),
            per_g=BLOCK_UNITS_PER_G,
            range_g=range_g if range_g >= 2 else 8,
            utc_offset_s=_utc_offset_s(items.get("time zone", "")),
            start_s=start_s,
            stop_s=start_s + int(3600 * hours) if start_s and hours and 0 < hours < 1e5 else None,
            first_sample_s=start_s,
            setup_volts=_number(items.get("battery voltage", "")),
            clock_drift_s=header_number(drift[1]) if (drift := DRIFT.search(text)) else None,
            has_temperature=True,
            is_empty=not has_pages,
        )
        # 85.7 Hz stands for 3.5 s a page.
        self._page_s = round(PAGE_SAMPLES / (rate_hz or 1), 2)

    def _counted_times(self, stated_s: Array, follows: Array, next_s: float, used: int) -> tuple[Array, Array]:
        """When the first `used` pages begin, and whether each joins the one before. `next_s` is due for the first."""
        counted_s, joins = next_s + np.arange(len(stated_s)) * self._page_s, np.ones(used, bool)
        at = 0
        while len(off := np.flatnonzero(~(follows & (np.abs(stated_s - counted_s) <= MOST_LATE_S))[at:used])):
            page = at + int(off[0])
            at = page + 1
            if follows[page] and at < len(follows) and follows[at] and abs(stated_s[at] - counted_s[at]) <= MOST_LATE_S:
                # One wrong stamp in an unbroken series.
                found = self.integrity
                found.jumps += 1
                found.largest_jump_s = max(found.largest_jump_s, int(stated_s[page] - counted_s[page]), key=abs)
            else:
                counted_s[page:], joins[page] = stated_s[page] + np.arange(len(stated_s) - page) * self._page_s, False
        return counted_s[:used], joins

    def blocks(self) -> Iterator[Blocks]:
        """A page's time is judged against the next one's, so the last of each piece waits."""
        from wearwatch.measuring.readers.geneactiv import decoding

        found, pending, next_s, last_sequence = self.integrity, b"", np.nan, np.nan
        stray_bytes = lost_pages = 0
        for piece, is_last in self._pieces(self._header_bytes):
            content = pending + piece
            pages, scanned_bytes, broken = decoding.find_pages(content, is_last)
            used = len(pages) if is_last else max(0, len(pages) - 1)
            # Waiting is given up when nothing but damage follows.
            if len(pages) and scanned_bytes - pages["begin"][-1] > 4 * PAGE_DIGITS:
                used = len(pages)
            done_bytes = int(pages["begin"][used]) if used < len(pages) else scanned_bytes
            lost = broken[broken < done_bytes]
            if is_last and not _ends_whole(content):
                found.is_cut, lost = True, lost[lost < content.rfind(PAGE_TITLE)]
            found.damaged_stretches += len(np.unique(np.searchsorted(pages["begin"], lost)))
            pending, lost_pages = content[done_bytes:], lost_pages + len(lost)
            check_stray(stray_bytes := stray_bytes + done_bytes - int((pages["end"] - pages["begin"])[:used].sum()))
            if not used:
                continue
            sequence = pages["sequence"]
            follows = np.diff(sequence, prepend=last_sequence) == 1
            found.restarts += int(np.count_nonzero((sequence == 0)[int(np.isnan(last_sequence)) : used]))
            stated_s = seconds_from_fields(*pages["time"].T[:6]) + pages["time"][:, 6] / 1000
            start_s, joins = self._counted_times(stated_s, follows, next_s, used)
            next_s, last_sequence, pages = start_s[-1] + self._page_s, sequence[used - 1], pages[:used]
            samples_g = decoding.unpack_pages(content, pages["digits"], 100 / self._gains, -self._offsets / self._gains)
            spacing_s, sizes = np.full(used, self._page_s / PAGE_SAMPLES), np.full(used, PAGE_SAMPLES)
            yield Blocks(start_s, spacing_s, sizes, joins, pages["temperature"], pages["volts"], samples_g)
        if np.isnan(next_s) and (lost_pages or found.is_cut):
            raise UnreadableFile("none of its pages is whole; it is damaged, or its copy did not finish")
        found.damaged_s = round(lost_pages * self._page_s)
