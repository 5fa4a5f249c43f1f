"""What all CSV recordings share; ActiLife's count exports, and plain tables of time and counts."""

import os
from collections.abc import Iterator

import numpy as np

from wearwatch.measuring.readers.actigraph.csv_header import NOT_COUNTS, CsvHeader, are_counts
from wearwatch.measuring.readers.actigraph.run_on import run_on_batches
from wearwatch.measuring.readers.base import CountReader, CountRows, Reader
from wearwatch.measuring.readers.delimited import Batch, Parser, batches
from wearwatch.measuring.readers.source import Location, is_plain_file, open_bytes
from wearwatch.measuring.readers.stamps import read_stamp, read_stamps
from wearwatch.text import dates
from wearwatch.text.wording import shown
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.errors import UnreadableFile


def check_no_rows_lost(batch: Batch, expected_s: int, order: dates.Order | None) -> None:
    """Compare the batch's last stamp with its position. Excel drops the seconds, so a minute is allowed."""
    for text in batch.stamps(slice(-1, None)):
        clock_s, stamp = read_stamp(text, batch.first_line, order)
        late_s = expected_s - clock_s if stamp.day else (expected_s - clock_s) % DAY_SECONDS
        if not -1 <= late_s <= (1 if stamp.has_seconds else 60):
            raise UnreadableFile(
                f"its row stamped {shown(text)} is not where the start time and the "
                "number of rows put it; rows were removed or reordered, so export it again"
            )


class CsvReader(Reader):
    def __init__(self, path: Location, top: CsvHeader) -> None:
        super().__init__(path)
        self.header, self._top = top.header, top
        if is_plain_file(path):
            with open_bytes(path) as file:
                file.seek(max(0, file.seek(0, os.SEEK_END) - 4))
                self.looks_cut = not file.read(4).rstrip(b"\0\x1a").endswith((b"\n", b"\r"))

    def _batches(self, parse: Parser | None = None) -> Iterator[Batch]:
        if not (layout := self._top.layout):
            return
        found = run_on_batches(self.path, layout) if layout.runs_on else batches(self.path, layout, parse=parse)
        for batch in found:
            if layout.may_be_raw and not are_counts(batch.numbers[:, : layout.axes]):
                raise UnreadableFile(NOT_COUNTS)
            self.integrity.damaged_stretches += batch.is_cut
            self.integrity.is_cut |= batch.is_cut
            yield batch


class CountCsvReader(CsvReader, CountReader):
    def rows(self) -> Iterator[CountRows]:
        header, order = self.header, self._top.date_order
        rows_done = 0
        epoch_s = header.epoch_seconds or 0
        for batch in self._batches():
            times_s = (header.start_s or 0) + (rows_done + np.arange(len(batch.numbers))) * epoch_s
            if not len(times_s):
                continue
            clocks_s, stamps = read_stamps(batch.stamps(), batch.first_line, order)
            # ActiLife's stamps are on the device's clock even where they end in Z.
            if stamps and all(stamp.day and (stamp.has_seconds or epoch_s >= 60) for stamp, _ in stamps):
                offsets_s = np.repeat([stamp.offset_s or 0 for stamp, _ in stamps], [rows for _, rows in stamps])
                times_s = clocks_s - offsets_s if header.clock_is_utc else clocks_s
            else:
                check_no_rows_lost(batch, int(times_s[-1]), order)
            rows_done += len(times_s)
            lacking = [header.count_axes] * (3 - header.count_axes)
            yield CountRows(times_s, np.insert(batch.numbers, lacking, 0, axis=1) if lacking else batch.numbers)
