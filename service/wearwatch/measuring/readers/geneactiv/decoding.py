"""The compiled loops for GENEActiv's pages. Every size read from a file is checked first."""

import numpy as np

from wearwatch.measuring.readers.base import PAGE_DIGITS, PAGE_SAMPLES, PAGE_TITLE, seconds_from_fields
from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array

SAMPLE_DIGITS = PAGE_DIGITS // PAGE_SAMPLES
PAGE = np.dtype(
    [
        *((name, np.int64) for name in ("begin", "digits", "end")),
        *((name, np.float64) for name in ("sequence", "temperature", "volts")),
        # From the year to the millisecond.
        ("time", np.int64, 7),
    ]
)
PAGE_MARK = np.frombuffer(PAGE_TITLE, np.uint8)
NEWLINE, COLON, MINUS, POINT, COMMA, ZERO, SMALL_A, SPACE = b"\n:-.,0a "
# The first letters of a page's keys.
SEQUENCE, PAGE_TIME, TEMPERATURE, BATTERY = b"SPTB"
LONGEST_PAGE_BYTES = 2 * PAGE_DIGITS


@compiled
def _are_hexadecimal(digits: Array) -> bool:
    wrong = np.uint8(0)
    for i in range(len(digits)):
        is_digit = np.uint8(digits[i] - ZERO) < np.uint8(10)
        is_letter = np.uint8(np.uint8(digits[i] | 32) - SMALL_A) < np.uint8(6)
        wrong = np.uint8(wrong | (not (is_digit | is_letter)))
    return not wrong


@compiled
def _decimal(text: Array) -> float:
    """With a point or a comma; NaN if it has no digit."""
    value, unit, has_digit, has_point, sign = 0.0, 1.0, False, False, 1.0
    for letter in text:
        if ZERO <= letter <= ZERO + 9:
            value, unit, has_digit = 10 * value + (letter - ZERO), unit / 10 if has_point else unit, True
        has_point |= letter in (POINT, COMMA)
        sign = -1.0 if letter == MINUS else sign
    return sign * value * unit if has_digit and len(text) < 64 else np.nan


@compiled
def _whole_numbers(text: Array, out: Array) -> None:
    count, is_within = 0, False
    for letter in text:
        is_digit = ZERO <= letter <= ZERO + 9
        count += is_digit and not is_within
        if is_digit and count <= len(out):
            out[count - 1] = min(10 * out[count - 1] * is_within + (letter - ZERO), 99999)
        is_within = is_digit


@compiled
def _starts_a_page(data: Array, at: int) -> bool:
    matches = at + len(PAGE_MARK) <= len(data)
    for i in range(len(PAGE_MARK)):
        matches = matches and data[at + i] == PAGE_MARK[i]
    return matches


@compiled
def _read_page(data: Array, at: int, pages: Array, row: int) -> int:
    """Returns where the page ends; 0 if it is broken; -1 if more has to be read to tell."""
    page = pages[row]
    page["begin"], page["sequence"], page["temperature"], page["volts"] = at, np.nan, np.nan, np.nan
    for field in range(7):
        page["time"][field] = 0
    limit = at + LONGEST_PAGE_BYTES
    while at < limit:
        if at + PAGE_DIGITS >= len(data):
            return -1
        if at != page["begin"] and _starts_a_page(data, at):
            return 0
        if _are_hexadecimal(data[at : at + SAMPLE_DIGITS]):
            page["digits"], page["end"] = at, at + PAGE_DIGITS
            is_sound = data[at + PAGE_DIGITS] <= SPACE and _are_hexadecimal(data[at : at + PAGE_DIGITS])
            return at + PAGE_DIGITS if is_sound else 0
        end, colon = at, 0
        while end < at + PAGE_DIGITS and data[end] != NEWLINE:
            colon = end if data[end] == COLON and not colon else colon
            end += 1
        value, key = data[colon + 1 : end], data[at] * (colon > 0)
        if key == SEQUENCE:
            page["sequence"] = _decimal(value)
        elif key == TEMPERATURE:
            page["temperature"] = _decimal(value)
        elif key == BATTERY:
            page["volts"] = _decimal(value)
        elif key == PAGE_TIME:
            _whole_numbers(value, page["time"])
        at = end + 1
    return 0


@compiled
def _find_pages(data: Array, is_last: bool, pages: Array, broken: Array) -> tuple[int, int, int]:
    at = found = lost = 0
    while at + len(PAGE_MARK) <= len(data):
        if data[at] != PAGE_MARK[0] or not _starts_a_page(data, at):
            at += 1
            continue
        end = _read_page(data, at, pages, found)
        if end > 0:
            at, found = end, found + 1
        elif end < 0 and not is_last:
            break
        else:
            broken[lost] = at
            at, lost = at + len(PAGE_MARK), lost + 1
    return found, lost, len(data) if is_last else at


def find_pages(content: bytes, is_last: bool) -> tuple[Array, int, Array]:
    """The sound pages, the bytes that were searched, and where broken pages begin."""
    data = np.frombuffer(content + b"\n" if is_last else content, np.uint8)
    pages, broken = np.empty(len(data) // PAGE_DIGITS + 1, PAGE), np.empty(len(data) // len(PAGE_MARK) + 1, np.int64)
    found, lost, searched_bytes = _find_pages(data, is_last, pages, broken)
    pages = pages[:found]
    pages["temperature"][~(np.abs(pages["temperature"]) < 120)] = np.nan
    pages["volts"][~((pages["volts"] > 0) & (pages["volts"] < 10))] = np.nan
    is_dated = np.isfinite(seconds_from_fields(*pages["time"].T[:6])) & np.isfinite(pages["sequence"])
    return pages[is_dated], searched_bytes, np.append(broken[:lost], pages["begin"][~is_dated])


@compiled
def _unpack_pages(data: Array, offsets: Array, slopes: Array, intercepts_g: Array, octets: Array, out: Array) -> None:
    for page in range(len(offsets)):
        digits, first = data[offsets[page] : offsets[page] + PAGE_DIGITS], 1 + page * PAGE_SAMPLES
        for i in range(len(octets)):
            high, low = digits[2 * i], digits[2 * i + 1]
            octets[i] = np.uint8((high + 9 * (high >> 6)) << 4 | (low + 9 * (low >> 6)) & 15)
        x, y, z = out[0, first:], out[1, first:], out[2, first:]
        for i in range(PAGE_SAMPLES):
            a, b, c, d, e = octets[6 * i], octets[6 * i + 1], octets[6 * i + 2], octets[6 * i + 3], octets[6 * i + 4]
            x[i] = np.float32(np.int16(np.int16(a << 8 | b) >> 4)) * slopes[0] + intercepts_g[0]
            y[i] = np.float32(np.int16(np.int16(b << 12 | c << 4) >> 4)) * slopes[1] + intercepts_g[1]
            z[i] = np.float32(np.int16(np.int16(d << 8 | e) >> 4)) * slopes[2] + intercepts_g[2]


def unpack_pages(content: bytes, offsets: Array, g_per_unit: Array, intercepts_g: Array) -> Array:
    """The samples of the pages whose digits begin at these offsets, in g, as `Blocks` has them."""
    out, octets = np.empty((3, len(offsets) * PAGE_SAMPLES + 2), np.float32), np.empty(PAGE_DIGITS // 2, np.uint8)
    terms = (g_per_unit.astype(np.float32), intercepts_g.astype(np.float32))
    _unpack_pages(np.frombuffer(content, np.uint8), offsets.copy(), *terms, octets, out)
    return out
