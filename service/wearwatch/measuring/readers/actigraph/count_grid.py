"""Putting a count file's rows on an unbroken grid of epochs, by the rules used for raw records."""

from collections.abc import Iterator

import numpy as np

from wearwatch.measuring.readers.base import CLOCK_RANGE_S, UNKNOWN_STEPS, CountReader, check_length
from wearwatch_kernels.spans import runs
from wearwatch_kernels.stream import DAY_SECONDS, Array
from wearwatch_schemas.errors import UnreadableFile
from wearwatch_schemas.limits import MAX_GAP_DAYS

LARGEST_COUNT = 10_000_000
EVEN_STEPS = 30


def _check_epoch(times_s: Array, epoch_s: int) -> None:
    """Refuse rows that are evenly spaced, but not by the epoch. They would pass for gaps, or a clock gone back."""
    steps_s = np.diff(times_s)
    even_runs = runs((steps_s[1:] == steps_s[:-1]) & (steps_s[1:] != epoch_s) & (steps_s[1:] > 0))
    wrong_s = [int(steps_s[run.start]) for run in even_runs if run.length + 1 >= min(EVEN_STEPS, len(steps_s))]
    # Where rows are missing here and there, no run is long. Gaps can explain long steps, but not short ones.
    short_s = steps_s[(steps_s > 0) & (steps_s < epoch_s)]
    if len(short_s) >= max(EVEN_STEPS, len(steps_s) / 2):
        wrong_s.append(int(np.median(short_s)))
    if wrong_s:
        raise UnreadableFile(
            f"its epoch is given as {epoch_s} s, but its rows are {wrong_s[0]} s apart; export it again"
        )


def count_grid(reader: CountReader) -> Iterator[tuple[int, Array, bool]]:
    """Yield (start on the device's clock, rows of counts, whether those epochs are missing)."""
    epoch_s, found = reader.header.epoch_seconds or 0, reader.integrity
    first_s: int | None = None
    next_s = shift_s = 0
    for rows in reader.rows():
        if not len(rows.times_s):
            continue
        is_sound = (rows.counts >= 0) & (rows.counts <= LARGEST_COUNT)
        if not is_sound[:, :3].all():
            raise UnreadableFile(f"it holds counts below 0 or above {LARGEST_COUNT:,}, which no device gives")
        _check_epoch(rows.times_s, epoch_s)
        breaks = np.flatnonzero(np.diff(rows.times_s) != epoch_s) + 1
        all_counts = np.rint(np.where(is_sound, rows.counts, UNKNOWN_STEPS)).astype(np.int32)
        for times_s, counts in zip(np.split(rows.times_s, breaks), np.split(all_counts, breaks), strict=True):
            time_s = int(times_s[0])
            if first_s is None:
                if time_s not in CLOCK_RANGE_S:
                    raise UnreadableFile("its first time is outside the years 1970 to 2105")
                first_s = next_s = time_s
            step_s = time_s + shift_s - next_s
            if step_s > MAX_GAP_DAYS * DAY_SECONDS or time_s + shift_s < first_s:
                found.jumps += 1
                found.largest_jump_s = max(found.largest_jump_s, step_s, key=abs)
                is_right_again = shift_s != 0 and 0 <= time_s - next_s <= DAY_SECONDS
                shift_s = 0 if is_right_again else next_s - time_s
            epochs_late = round((time_s + shift_s - next_s) / epoch_s)
            if epochs_late < 0:
                found.repeated_s += min(-epochs_late, len(counts)) * epoch_s
                counts = counts[-epochs_late:]
            check_length(next_s - first_s + (max(epochs_late, 0) + len(counts)) * epoch_s)
            while epochs_late > 0:
                missing = min(epochs_late, DAY_SECONDS)
                yield next_s, np.zeros((missing, counts.shape[1]), np.int32), True
                found.missing_s += missing * epoch_s
                next_s, epochs_late = next_s + missing * epoch_s, epochs_late - missing
            yield next_s, counts, False
            next_s += len(counts) * epoch_s
