"""Measuring: the one slow step, a plain function from a path and settings to a result."""

import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from wearwatch.measuring.ahead import made_ahead
from wearwatch.measuring.readers import open_location
from wearwatch.measuring.readers.actigraph.count_grid import count_grid
from wearwatch.measuring.readers.base import CountReader, RawReader
from wearwatch.measuring.readers.source import Hashed
from wearwatch.measuring.scratch import Passes
from wearwatch.measuring.series import COUNT_COLUMNS, COUNTS_WITH_STEPS, SeriesWriter
from wearwatch_kernels.stream import Array, Chunk
from wearwatch_schemas import __version__
from wearwatch_schemas.header import Header
from wearwatch_schemas.protocol import CalibrationSettings
from wearwatch_schemas.results import Calibration, Measurement

# Freeing one block this large tells glibc to keep freed memory, so that each chunk's arrays are not
# fetched from the kernel and zeroed again. That saves a quarter of the time.
REUSED_HEAP_BYTES = 31 << 20


class Stopwatch:
    """CPU seconds by stage, for benchmarks. Each thread has its own stages."""

    def __init__(self) -> None:
        self.seconds: dict[str, float] = defaultdict(float)

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        began = time.thread_time()
        yield
        self.seconds[name] += time.thread_time() - began

    def timed(self, name: str, chunks: Iterator[Chunk]) -> Iterator[Chunk]:
        while True:
            with self.stage(name):
                chunk = next(chunks, None)
            if chunk is None:
                return
            yield chunk


@dataclass(frozen=True)
class Measured:
    measurement: Measurement
    # Parquet content by series name.
    series: dict[str, bytes]
    stage_seconds: dict[str, float] = field(compare=False)


@dataclass
class _Pass:
    """What streaming a file's data gave."""

    start_s: int = 0
    end_s: int = 0
    series: dict[str, bytes] = field(default_factory=dict)
    calibration: Calibration | None = None


def measure_raw(
    reader: RawReader, settings: CalibrationSettings, watch: Stopwatch, is_slow: Callable[[], bool] = lambda: False
) -> _Pass:
    # Imported here so that count files, and the process that only coordinates, never load numba.
    from wearwatch_kernels.calibration import auto_calibrate

    np.empty(REUSED_HEAP_BYTES, np.uint8)
    with closing(Passes(reader, lambda: reader.is_dear or is_slow())) as passes:
        with watch.stage("first pass: read, calibrate"):
            calibration = auto_calibrate(passes.first(), settings, reader.header.brand.calibrates_with_temperature)
        return _second_pass(passes.second(), reader.header, calibration, watch)


def _second_pass(chunks: Iterator[Chunk], header: Header, calibration: Calibration, watch: Stopwatch) -> _Pass:
    from wearwatch.measuring.stages import Stage, raw_stages
    from wearwatch_kernels.calibration import calibrate

    result = _Pass(calibration=calibration)
    stages = raw_stages(header)
    stages_of = {stage.series: [other for other in stages if other.series == stage.series] for stage in stages}
    writers = {series: SeriesWriter(series, len(own)) for series, own in stages_of.items()}

    def outputs(chunk: Chunk, takes_g: bool) -> dict[Stage, Array]:
        found = {}
        for stage in stages:
            if stage.takes_g == takes_g:
                with watch.stage(stage.name):
                    found[stage] = stage.to_stored(stage.kernel.update(chunk))
        return found

    # The kernels that take samples as read run in the reader's thread, which shares the work about evenly.
    as_read = ((chunk, outputs(chunk, takes_g=False)) for chunk in watch.timed("second pass: read", chunks))
    has_temperature = False
    with closing(made_ahead(as_read)) as ahead:
        for chunk, columns in ahead:
            if not result.end_s:
                result.start_s = chunk.start_s
            result.end_s = chunk.start_s + chunk.duration_s
            has_temperature |= chunk.temperature_c is not None
            with watch.stage("apply the calibration"):
                in_g = calibrate(chunk, calibration)
            columns |= outputs(in_g, takes_g=True)
            with watch.stage("Parquet"):
                for series, writer in writers.items():
                    writer.add(*(columns[stage] for stage in stages_of[series]))
    if result.end_s == result.start_s:
        return _Pass()
    if not has_temperature:
        writers.pop("temperature", None)
    with watch.stage("Parquet"):
        for series, writer in writers.items():
            writer.add(*(stage.to_stored(stage.kernel.finish()) for stage in stages_of[series]))
            first = stages_of[series][0].kernel
            result.series[series] = writer.finish(first.start_s, first.step_s)
    return result


def _measure_counts(reader: CountReader, watch: Stopwatch) -> _Pass:
    result = _Pass()
    epoch_s = reader.header.epoch_seconds or 0
    writer = SeriesWriter("counts", 1, COUNTS_WITH_STEPS if reader.header.has_steps else None)
    with watch.stage("counts"):
        for start_s, counts, is_missing in count_grid(reader):
            if not result.end_s:
                result.start_s = start_s
            result.end_s = start_s + len(counts) * epoch_s
            writer.add(np.insert(counts, len(COUNT_COLUMNS), is_missing, axis=1))
        if result.end_s != result.start_s:
            result.series["counts"] = writer.finish(result.start_s, epoch_s)
    return result


def measure(
    path: Path | Hashed, settings: CalibrationSettings, prepare: Callable[[RawReader], None] = lambda reader: None
) -> Measured:
    """Stream a file through the kernels, after calling `prepare` if it is raw. Raises `UnreadableFile`."""
    watch = Stopwatch()
    file = path if isinstance(path, Hashed) else Hashed(path)
    reader = open_location(file)
    if isinstance(reader, RawReader):
        prepare(reader)
        result = measure_raw(reader, settings, watch, lambda: file.is_slow)
    else:
        assert isinstance(reader, CountReader)
        result = _measure_counts(reader, watch)
    reader.integrity.may_be_cut = reader.looks_cut and reader.header.is_long_before_download(result.end_s)
    measurement = Measurement(
        sha256=file.sha256(),
        version=__version__,
        settings=settings,
        header=reader.header,
        start_s=result.start_s,
        end_s=result.end_s,
        integrity=reader.integrity,
        calibration=result.calibration,
        series=tuple(result.series),
        has_counted_steps="epochs" in result.series,
    )
    return Measured(measurement, result.series, dict(watch.seconds))
