"""Axivity's `.cwa`, from an AX3 or an AX6."""

import struct
from collections.abc import Iterator
from urllib.parse import parse_qsl

import numpy as np

from wearwatch.measuring.readers.base import BLOCK_UNITS_PER_G, Blocks, checked_rate, seconds_from_fields
from wearwatch.measuring.readers.blocks import BlockReader, check_stray
from wearwatch.measuring.readers.source import Location, open_bytes
from wearwatch.text.decoding import clean
from wearwatch_kernels.stream import Array
from wearwatch_schemas.errors import IncompleteFile, UnreadableFile
from wearwatch_schemas.header import Header

HEADER_BYTES, BLOCK_BYTES = 1024, 512
OPENING_BYTES = 256 * BLOCK_BYTES
AX6, NO_HIGH_SERIAL = 0x64, 0xFFFF
NO_SESSION = (0, 0xFFFFFFFF)
METADATA = slice(64, 512)
FIELDS = {
    "mark": ("S2", 0), "fraction": ("<u2", 4), "sequence": ("<u4", 10), "time": ("<u4", 14), "scale": ("<u2", 18),
    "temperature": ("<u2", 20), "battery": ("u1", 23), "rate": ("u1", 24), "layout": ("u1", 25),
    "offset": ("<i2", 26), "size": ("<u2", 28),
}  # fmt: skip
BLOCK = np.dtype(
    {
        "names": list(FIELDS),
        "formats": [kind for kind, _ in FIELDS.values()],
        "offsets": [offset for _, offset in FIELDS.values()],
        "itemsize": BLOCK_BYTES,
    }
)
# The samples that a block holds, by its layout: packed, three axes, or a gyroscope's three and then those.
CAPACITY = np.zeros(256, np.int64)
CAPACITY[[0x30, 0x32, 0x62]] = 120, 80, 40
MOST_OFF_RATE = 0.1


def _rate_hz(code: int) -> float:
    return 3200 / 2 ** (15 - (code & 15))


def _clock_s(packed: Array) -> Array:
    """Seconds since 1970, from a time whose fields are packed into 32 bits. NaN for what is no time."""
    year, month, day, hour, minute, second = (
        packed.astype(np.int64) >> shift & (1 << bits) - 1
        for shift, bits in ((26, 6), (22, 4), (17, 5), (12, 5), (6, 6), (0, 6))
    )
    return seconds_from_fields(2000 + year, month, day, hour, minute, second)


def _starts_s(blocks: Array, rate_hz: float) -> Array:
    """When each block begins. Its stamp is that of one of its samples, and may have a fraction of a second."""
    fraction_s = np.where(blocks["fraction"] & 0x8000, blocks["fraction"] & 0x7FFF, 0) / 32768
    return _clock_s(blocks["time"]) + fraction_s - (blocks["offset"] + np.floor(fraction_s * rate_hz)) / rate_hz


def _words(content: bytes) -> Array:
    return np.frombuffer(content, "<u2", len(content) // BLOCK_BYTES * BLOCK_BYTES // 2).reshape(-1, BLOCK_BYTES // 2)


def _is_sound(words: Array) -> Array:
    blocks = words.view(BLOCK)[:, 0]
    fits = (blocks["size"] > 0) & (blocks["size"] <= CAPACITY[blocks["layout"]])
    return (blocks["mark"] == b"AX") & (words.sum(axis=1, dtype=np.uint16) == 0) & fits


def _volts(blocks: Array) -> Array:
    """NaN where the device wrote 0, as it does without a reading."""
    return np.where(blocks["battery"], 3 + 3 * blocks["battery"].astype(float) / 512, np.nan)


def _temperatures_c(blocks: Array) -> Array:
    """NaN where the device wrote 0, as it does without a reading."""
    readings = blocks["temperature"] & 0x3FF
    return np.where(readings, readings * (75 / 256) - 50, np.nan)


def _whole_s(time_s: float) -> int | None:
    return None if np.isnan(time_s) else int(time_s)


def _read_header(top: bytes, ending: bytes) -> tuple[Header, float]:
    """The header, and the exact rate. Of the metadata, which may describe the wearer, only two items are kept."""
    kind, low_serial, session, high_serial, *planned, code, setup = struct.unpack_from("<4xBHIHII15xBI", top)
    first, last = (words[_is_sound(words)].view(BLOCK)[:, 0] for words in (_words(top[HEADER_BYTES:]), _words(ending)))
    if len(first):
        # The blocks say how they were really sampled.
        code = int(first["rate"][0])
    rate_hz = _rate_hz(code)
    start_s, stop_s, setup_s = map(_whole_s, _clock_s(np.array([*planned, setup])))
    ends_s = _starts_s(last, rate_hz) + last["size"] / rate_hz
    first_s = _whole_s(_starts_s(first, rate_hz)[0]) if len(first) else None
    last_s = _whole_s(ends_s[-1]) if len(last) else None
    metadata = dict(parse_qsl(top[METADATA].strip(b" \0\xff").decode("utf-8", "replace")))
    serial = low_serial if high_serial == NO_HIGH_SERIAL else low_serial + (high_serial << 16)
    header = Header(
        format="cwa",
        serial=str(serial or ""),
        model="AX6" if kind == AX6 else "AX3",
        subject=clean(metadata.get("_sc", ""))[:200],
        session="" if session in NO_SESSION else str(session),
        limb=clean(metadata.get("_p", ""))[:40].lower().strip("-"),
        sample_rate_hz=checked_rate(np.ceil(rate_hz) if rate_hz > 10 else rate_hz),
        per_g=BLOCK_UNITS_PER_G,
        range_g=16 >> (code >> 6),
        setup_s=setup_s,
        start_s=start_s or first_s,
        stop_s=stop_s,
        first_sample_s=first_s,
        last_sample_s=last_s,
        setup_volts=next((round(float(volts), 3) for volts in _volts(first) if volts > 0), None),
        has_temperature=True,
        is_empty=len(top) < HEADER_BYTES + BLOCK_BYTES,
    )
    return header, rate_hz


class AxivityReader(BlockReader):
    SIGNATURE = b"MD\xfc\x03"

    def __init__(self, path: Location) -> None:
        super().__init__(path)
        with open_bytes(path) as file:
            top = file.read(HEADER_BYTES + OPENING_BYTES)
        if len(top) < HEADER_BYTES:
            raise IncompleteFile("it ends within its header; the copy or download did not finish")
        ending, size_bytes = self._ending() or (b"", 0)
        ends_within_a_block = bool(size_bytes % BLOCK_BYTES)
        # Windows gives a copy its full size at once, and fills it later.
        ends_in_zeros = size_bytes > HEADER_BYTES and not any(ending[-BLOCK_BYTES:])
        self.looks_cut = ends_within_a_block or ends_in_zeros
        self.header, self._rate_hz = _read_header(top, b"" if ends_within_a_block else ending)

    def _sound_blocks(self) -> Iterator[tuple[Array, bool]]:
        """The sound blocks of each piece, and whether it is the last.

        Blank blocks at the end are unused space; before a sound one they are damage like any other.
        """
        found = self.integrity
        stray_bytes = 0
        # Since the last sound block: all blocks, and those of them that are not blank.
        open_blocks = open_bad = 0
        for piece, is_last in self._pieces(HEADER_BYTES):
            words = _words(piece)
            if piece:
                found.is_cut = bool(len(piece) % BLOCK_BYTES) or not any(piece[-BLOCK_BYTES:])
            if is_last:
                found.damaged_stretches += open_bad > 0
                self._lost_blocks += open_bad
            if (is_sound := _is_sound(words)).all() and not open_blocks:
                yield words, is_last
                continue
            is_blank = (words == words[:, :1]).all(axis=1) & np.isin(words[:, 0], (0, 0xFFFF))
            is_bad = ~is_sound & ~is_blank
            stray_bytes += BLOCK_BYTES * int(np.count_nonzero(is_bad))
            check_stray(stray_bytes)
            if len(sound := np.flatnonzero(is_sound)):
                skipped = np.diff(sound, prepend=-1 - open_blocks) - 1
                found.damaged_stretches += int(np.count_nonzero(skipped))
                self._lost_blocks += int(skipped.sum())
                open_blocks = open_bad = 0
                is_bad = is_bad[sound[-1] + 1 :]
            open_blocks += len(is_bad)
            open_bad += int(np.count_nonzero(is_bad))
            yield words[is_sound], is_last

    def blocks(self) -> Iterator[Blocks]:
        """A block's samples are spread evenly up to the next one's start, so the last of each piece waits."""
        from wearwatch.measuring.readers.axivity.decoding import unpack_cwa

        nominal_s = 1 / self._rate_hz
        self._lost_blocks = kept_blocks = kept_samples = 0
        waiting = _words(b"")
        last_spacing_s = nominal_s
        joins_next = False
        for words, is_last in self._sound_blocks():
            words = np.concatenate([waiting, words])
            waiting = words[-1:]
            used = len(words) if is_last else len(words) - 1
            if used < 1:
                continue
            fields = words.view(BLOCK)[:, 0]
            start_s = _starts_s(fields, self._rate_hz)
            sizes = fields["size"].astype(np.int64)
            sequence = fields["sequence"]
            # The end of the file is like a restart: the block before it keeps the previous spacing.
            is_end = np.append(sequence[1:] == 0, True)
            follows = np.append(np.diff(sequence) == 1, False)
            spacing_s = np.diff(start_s, append=np.nan) / sizes
            is_timed = follows & (np.abs(nominal_s - spacing_s) <= MOST_OFF_RATE * spacing_s)
            latest = np.maximum.accumulate(np.where(is_timed, np.arange(len(words)), -1))
            spacing_s = np.append(spacing_s, last_spacing_s)[latest]
            kept = np.flatnonzero((is_timed | (is_end & np.isfinite(start_s)))[:used])
            joins = np.append(joins_next, is_timed)[kept]
            last_spacing_s, joins_next = spacing_s[used - 1], bool(is_timed[used - 1])
            self.integrity.restarts += int(np.count_nonzero(is_end[:-1]))
            self._lost_blocks += int(np.count_nonzero(~follows & ~is_end))
            kept_blocks += len(kept)
            kept_samples += int(sizes[kept].sum())
            temperature_c = _temperatures_c(fields)[kept]
            samples_g = unpack_cwa(words, kept, fields["layout"][kept], sizes[kept], fields["scale"][kept] >> 13)
            yield Blocks(
                start_s[kept], spacing_s[kept], sizes[kept], joins, temperature_c, _volts(fields)[kept], samples_g
            )
        if not kept_blocks and (len(waiting) or self._lost_blocks):
            raise UnreadableFile(
                "none of its data can be read; it is damaged, or of a kind that wearwatch does not know"
            )
        if self.integrity.damaged_stretches:
            self.integrity.damaged_s = round(self._lost_blocks * kept_samples / kept_blocks * nominal_s)
