"""The counts that a device logs itself, for a `.gt3x` that holds no raw samples."""

import struct
from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise

import numpy as np

from wearwatch.measuring.readers.actigraph.gt3x import Gt3xReader
from wearwatch.measuring.readers.actigraph.gt3x_header import MOST_BAD_RECORDS, log_records
from wearwatch.measuring.readers.archive import Archive
from wearwatch.measuring.readers.base import CountReader, CountRows, Reader, checked_epoch
from wearwatch_schemas import limits
from wearwatch_schemas.errors import UnreadableFile
from wearwatch_schemas.results import Integrity

EPOCH_KINDS = (9, 12, 15, 16)
# The one layout that could be checked against a file's own raw samples: x, y, z, steps, and a byte of flags.
KNOWN_KIND, KNOWN_LAYOUT = 16, struct.Struct("<4Hx")
BATCH_ROWS, FIRST_ROWS = 50_000, 20
EXPORT = "open it in ActiLife or CentrePoint and export the epochs as an .agd or CSV"


def _epochs(archive: Archive, name: str, integrity: Integrity) -> Iterator[tuple[int, ...]]:
    """Each epoch's start, its axes 1, 2 and 3, and its steps."""
    if archive.size_bytes(name) > limits.MAX_STRAY_BYTES:
        raise UnreadableFile(
            f"it holds no raw samples, and its {name} is over the limit of {limits.MAX_STRAY_BYTES >> 20} MiB; {EXPORT}"
        )
    bad_records = 0
    for record in log_records(archive, name):
        if not record:
            integrity.damaged_stretches += 1
            bad_records += 1
            if bad_records > MOST_BAD_RECORDS:
                raise UnreadableFile(f"its {name} is damaged")
        elif record.kind == KNOWN_KIND and len(record.payload) == KNOWN_LAYOUT.size:
            x, y, z, steps = KNOWN_LAYOUT.unpack(record.payload)
            yield record.time_s, y, x, z, steps
        elif record.kind in EPOCH_KINDS:
            raise UnreadableFile(f"it holds no raw samples, only counts in a layout that is not read here; {EXPORT}")
    integrity.archive_checksum_failed = archive.checksum_failed


class EpochLogReader(CountReader):
    def __init__(self, raw: Gt3xReader, archive: Archive, name: str, first_times_s: list[int]) -> None:
        super().__init__(raw.path)
        self._archive, self._name = archive, name
        ((epoch_s, _),) = Counter(later - earlier for earlier, later in pairwise(first_times_s)).most_common(1)
        own = {"format": "gt3x_counts", "epoch_seconds": checked_epoch(epoch_s), "first_sample_s": first_times_s[0]}
        self.header = raw.header.model_copy(update=own | {"is_empty": False, "has_steps": True})

    def rows(self) -> Iterator[CountRows]:
        epochs = _epochs(self._archive, self._name, self.integrity)
        while batch := list(islice(epochs, BATCH_ROWS)):
            table = np.array(batch, np.int64)
            yield CountRows(table[:, 0], table[:, 1:])


def with_counts_instead(raw: Gt3xReader, archive: Archive) -> Reader:
    """The raw reader, unless it has nothing to read and the device has logged counts."""
    if raw.header.is_empty or (raw.header.raw_disabled and raw.header.first_sample_s is None):
        for name in (name for name in ("epoch.bin", "log.bin") if name in archive):
            first_times_s = [epoch[0] for epoch in islice(_epochs(archive, name, Integrity()), FIRST_ROWS)]
            if len(first_times_s) > 1:
                return EpochLogReader(raw, archive, name, first_times_s)
            if name == "epoch.bin" and not first_times_s and archive.size_bytes(name):
                raise UnreadableFile(f"it holds no raw samples, and its epoch.bin of counts cannot be read; {EXPORT}")
    return raw
