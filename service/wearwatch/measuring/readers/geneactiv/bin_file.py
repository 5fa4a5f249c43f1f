"""GENEActiv's `.bin`: a text of pages, each with 300 samples in hexadecimal."""

import re
from collections.abc import Iterator

import numpy as np

from wearwatch.measuring.readers.base import PAGE_DIGITS, PAGE_SAMPLES, PAGE_TITLE, Blocks, seconds_from_fields
from wearwatch.measuring.readers.blocks import BlockReader, check_stray
from wearwatch.measuring.readers.geneactiv.header import clock_s, header_of, kept_items, number_in
from wearwatch.measuring.readers.source import Location, open_bytes
from wearwatch.text.decoding import decode
from wearwatch_kernels.stream import Array
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile

OPENING_BYTES = 1 << 16
SAMPLES = re.compile(rb"[0-9A-Fa-f]{%d}" % PAGE_DIGITS)
# A page's stamp may be half a second off, so time is counted from the first unless one is off by more than this.
MOST_LATE_S = 1
SAVED_AGAIN = "it is a GENEActiv file that was saved again in another encoding or other line ends; use the original"
SEQUENCE = re.compile(rb"Sequence Number:(\d{1,9})")
# The header may count a last page that the device had only begun.
MOST_UNWRITTEN_PAGES = 1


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
        self._header_bytes = len(top)
        ending = self._ending()
        text, page = (decode(part.replace(b"\0", b"")).text for part in (top, pages[:PAGE_DIGITS]))
        # The first page says how it was really sampled.
        text = f"{text}\n{page}"
        items = kept_items(text)
        self._stated_pages = int(number_in(items.get("number of pages", "")) or 0)
        if has_pages and ending:
            last_page = int([b"0", *SEQUENCE.findall(ending[0])][-1])
            self.looks_cut = not _ends_whole(ending[0]) or self._lacks_pages(last_page + 1)
        self._gains, self._offsets = (
            np.array([number_in(items.get(f"{axis} {name}", "")) for axis in "xyz"], float)
            for name in ("gain", "offset")
        )
        if has_pages and not (np.all(self._gains >= 100) and np.all(np.abs(self._offsets) < 10 * self._gains)):
            raise UnreadableFile("its header lacks the calibration (gain or offset) of an axis; download it again")
        header = header_of("geneactiv_bin", text, clock_s(items.get("page time", "")))
        self.header = header.model_copy(update={"is_empty": not has_pages})
        # 85.7 Hz stands for 3.5 s a page.
        self._page_s = round(PAGE_SAMPLES / (number_in(items["measurement frequency"]) or 1), 2)

    def _lacks_pages(self, pages: int) -> bool:
        return pages < self._stated_pages - MOST_UNWRITTEN_PAGES

    def _counted_times(self, stated_s: Array, follows: Array, next_s: float, used: int) -> tuple[Array, Array]:
        """When the first `used` pages begin, and whether each joins the one before. `next_s` is due for the first."""
        counted_s, joins = next_s + np.arange(len(stated_s)) * self._page_s, np.ones(used, bool)
        at = 0
        while len(off := np.flatnonzero(~(follows & (np.abs(stated_s - counted_s) <= MOST_LATE_S))[at:used])):
            page = at + int(off[0])
            at = page + 1
            is_next_on_time = at < len(follows) and follows[at] and abs(stated_s[at] - counted_s[at]) <= MOST_LATE_S
            if follows[page] and is_next_on_time:
                # One wrong stamp in an unbroken series.
                found = self.integrity
                found.jumps += 1
                found.largest_jump_s = max(found.largest_jump_s, int(stated_s[page] - counted_s[page]), key=abs)
            else:
                counted_s[page:] = stated_s[page] + np.arange(len(stated_s) - page) * self._page_s
                joins[page] = False
        return counted_s[:used], joins

    def blocks(self) -> Iterator[Blocks]:
        """A page's time is judged against the next one's, so the last of each piece waits."""
        from wearwatch.measuring.readers.geneactiv import decoding

        found = self.integrity
        pending = b""
        next_s = last_sequence = np.nan
        stray_bytes = lost_pages = sound_pages = 0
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
                found.is_cut = True
                lost = lost[lost < content.rfind(PAGE_TITLE)]
            found.damaged_stretches += len(np.unique(np.searchsorted(pages["begin"], lost)))
            pending = content[done_bytes:]
            lost_pages += len(lost)
            stray_bytes += done_bytes - int((pages["end"] - pages["begin"])[:used].sum())
            check_stray(stray_bytes)
            if not used:
                continue
            sound_pages += used
            sequence = pages["sequence"]
            follows = np.diff(sequence, prepend=last_sequence) == 1
            # The file's first page is numbered 0 without a restart.
            first = 1 if np.isnan(last_sequence) else 0
            found.restarts += int(np.count_nonzero(sequence[first:used] == 0))
            stated_s = seconds_from_fields(*pages["time"].T[:6]) + pages["time"][:, 6] / 1000
            start_s, joins = self._counted_times(stated_s, follows, next_s, used)
            next_s = start_s[-1] + self._page_s
            last_sequence = sequence[used - 1]
            pages = pages[:used]
            samples_g = decoding.unpack_pages(content, pages["digits"], 100 / self._gains, -self._offsets / self._gains)
            spacing_s, sizes = np.full(used, self._page_s / PAGE_SAMPLES), np.full(used, PAGE_SAMPLES)
            yield Blocks(start_s, spacing_s, sizes, joins, pages["temperature"], pages["volts"], samples_g)
        if np.isnan(next_s) and (lost_pages or found.is_cut):
            raise UnreadableFile("none of its pages is whole; it is damaged, or its copy did not finish")
        found.damaged_s = round(lost_pages * self._page_s)
        # Pages that are missing from the middle are a gap, which the last one's number shows.
        found.is_cut |= self._lacks_pages(int(np.fmax(sound_pages + lost_pages, last_sequence + 1)))
        found.is_whole = self._stated_pages > 0 and not found.is_cut
