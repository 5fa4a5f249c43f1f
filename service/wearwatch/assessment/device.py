"""One recording's stored series in UTC, with its non-wear by every method."""

import math
from dataclasses import dataclass, field

import numpy as np

from wearwatch.assessment.case import Recording
from wearwatch.assessment.count_epochs import CountEpochs, count_epochs
from wearwatch.measuring.series import COUNT_COLUMNS, SPREAD_COLUMNS, Series, Source, read_series
from wearwatch.text.clock import device_offset_s, midnight_s
from wearwatch_kernels.count_nonwear import count_nonwear
from wearwatch_kernels.detach import detach
from wearwatch_kernels.raw_nonwear import sd_range
from wearwatch_kernels.spans import Span, merged, runs, scaled, total_length, within
from wearwatch_kernels.stream import BLOCK_SECONDS, DAY_SECONDS, EPOCH_SECONDS, Array
from wearwatch_schemas.cut_points import SETS
from wearwatch_schemas.header import Header
from wearwatch_schemas.identity import Identity
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.results import Measurement

WINDOW_EPOCHS_S = (5, 10, 15, 20, 30, 60)
# Epochs longer than a minute are multiples of this, and are spread evenly over pieces of it.
PIECE_SECONDS = 30
# The highest count that older devices can store in an epoch.
COUNTER_LIMIT = 32767


@dataclass
class DeviceData:
    recording: int
    span: Span
    offset_s: int
    header: Header
    method: str = ""
    nonwear: dict[str, list[Span]] = field(default_factory=dict)
    missing: list[Span] = field(default_factory=list)
    clipped: list[Span] = field(default_factory=list)
    epochs: Series | None = None
    # The three axes and any steps, on the longest epoch that every use of them allows.
    counts: Series | None = None
    # Vector magnitude of counts per epoch of the wear window, and per minute.
    window_counts: Series | None = None
    minute_counts: Series | None = None
    has_one_axis: bool = False
    temperature: Series | None = None

    @property
    def clipped_s(self) -> int:
        return total_length(self.clipped)

    @property
    def has_three_axes(self) -> bool:
        return self.header.count_axes == 3 and not self.has_one_axis

    @property
    def has_minutes(self) -> bool:
        """Whether it has counts on epochs of a minute or less."""
        return self.counts is not None and self.counts.step_s <= 60

    @property
    def not_worn(self) -> list[Span]:
        """Non-wear by the method that decides. DETACH misses a device in a warm room, so it only adds to a rule."""
        if self.method != "detach":
            return self.nonwear[self.method]
        return merged([*self.nonwear["detach"], *self.nonwear.get("choi", self.nonwear["sd_range"])])

    def spans(self, mask: Array, device_start_s: int, step_s: int) -> list[Span]:
        return within(scaled(runs(mask), device_start_s - self.offset_s, step_s), self.span)

    def body_site(self, protocol: Protocol) -> str:
        """Where the file says that it was worn, or else the study; empty if neither does."""
        wanted = protocol.setup.body_site
        return self.header.body_site or ("" if wanted == "any" else wanted)

    def likely_site(self, protocol: Protocol) -> str:
        """Where nobody has said, the place for which the brand is made, if there is one."""
        return self.body_site(protocol) or self.header.brand.usual_site

    def magnitudes(self, counts: Array, device_start_s: int, step_s: int) -> Series:
        vm = np.sqrt(np.square(counts, dtype=float) @ np.ones(counts.shape[1])).astype(np.float32)
        return Series(device_start_s - self.offset_s, step_s, {"vm": vm})


def summed(values: Array, start_s: int, own_s: int, step_s: int) -> tuple[Array, int]:
    """The sums over epochs on clock multiples of `step_s`, and the start of the first."""
    if step_s == own_s or not len(values):
        return values, start_s
    lead = start_s % step_s // own_s
    starts = np.maximum(np.arange(-lead, len(values), step_s // own_s), 0)
    return np.add.reduceat(values, starts), start_s - lead * own_s


def _add_raw(data: DeviceData, series: dict[str, Source], protocol: Protocol) -> None:
    blocks, epochs = read_series(series["blocks"]), read_series(series["epochs"])
    spread_mg = np.column_stack([blocks.columns[f"{protocol.nonwear.form}_{name}"] for name in SPREAD_COLUMNS])
    data.nonwear["sd_range"] = data.spans(sd_range(spread_mg, protocol.nonwear), blocks.start_s, BLOCK_SECONDS)
    is_clipped = blocks.columns["clipped_share"] >= min(1.0, protocol.validity.clipped_share + 1e-6)
    data.clipped = data.spans(is_clipped, blocks.start_s, BLOCK_SECONDS)
    data.missing = data.spans(epochs.columns["missing_s"] > 0, epochs.start_s, EPOCH_SECONDS)
    data.epochs = epochs._replace(start_s=epochs.start_s - data.offset_s)


def _add_temperature(data: DeviceData, source: Source) -> None:
    steps = read_series(source)
    if not np.isfinite(next(iter(steps.columns.values()))).any():
        return
    data.temperature = steps._replace(start_s=steps.start_s - data.offset_s)
    found = scaled(detach(*steps.columns.values()), data.temperature.start_s, data.temperature.step_s)
    data.nonwear["detach"] = within(found, data.span)


def _stuck_counter(data: DeviceData, counts: Array, start_s: int, step_s: int) -> list[Span]:
    at_limit = data.spans((counts == COUNTER_LIMIT).any(axis=1), start_s, step_s)
    return [span for span in at_limit if span.length >= max(BLOCK_SECONDS, 2 * step_s)]


def _keep_counts(data: DeviceData, source: Source, own_s: int, step_s: int, protocol: Protocol) -> CountEpochs:
    """Reads the series once, for the epochs of the window and of any cut points. Returns those of the window."""
    wanted_s = {protocol.activity.own_epoch_seconds, *(own.epoch_seconds for own in SETS if own.signal != "enmo")}
    base_s = math.gcd(step_s, *(epoch_s for epoch_s in wanted_s if epoch_s % own_s == 0))
    parts = list(count_epochs(source, base_s))
    start_s = parts[0].start_s
    counts, missing_s, covered_s, steps = map(np.concatenate, list(zip(*parts, strict=True))[2:])
    columns = dict(zip(COUNT_COLUMNS, counts.T, strict=True)) | ({"steps": steps} if data.header.has_steps else {})
    data.counts = Series(start_s - data.offset_s, base_s, columns)
    sums = [summed(values, start_s, base_s, step_s) for values in (counts, missing_s, covered_s, steps)]
    return CountEpochs(sums[0][1], step_s, *(values for values, _ in sums))


def _add_counts(data: DeviceData, source: Source, own_s: int, protocol: Protocol) -> None:
    step_s = next((s for s in WINDOW_EPOCHS_S if s >= protocol.window.epoch_seconds and s % own_s == 0), own_s)
    epochs = _keep_counts(data, source, own_s, step_s, protocol)
    start_s, counts = epochs.start_s, epochs.counts
    if data.epochs is None:
        data.missing = data.spans(epochs.missing_s > 0, start_s, step_s)
        data.clipped = _stuck_counter(data, counts, start_s, step_s)
    data.window_counts = data.magnitudes(counts, start_s, step_s)
    data.has_one_axis = not counts[:, 1:].any()
    if step_s > 60:
        pieces = step_s // PIECE_SECONDS
        counts, step_s = np.repeat(-(-counts // pieces), pieces, axis=0), PIECE_SECONDS
    minutes, start_s = summed(counts, start_s, step_s, 60)
    data.minute_counts = data.magnitudes(minutes, start_s, 60)
    for method, spans in count_nonwear(minutes, protocol.nonwear).items():
        data.nonwear[method] = within(scaled(spans, start_s - data.offset_s, 60), data.span)


def utc_offset_s(measurement: Measurement, identity: Identity, zone: str, z_times: str) -> int:
    """What is taken from the device's times to give UTC, with any move of its clock."""
    moved_s = identity.clock_days * DAY_SECONDS
    return device_offset_s(measurement.header, measurement.start_s + moved_s, zone, z_times) - moved_s


def outline(recording: Recording, zone: str, protocol: Protocol, clock_zone: str = "") -> DeviceData:
    """What is known without the series. The recording has been measured and has samples.

    `zone` is the place of wear, and `clock_zone` that of the set-up if it is another.
    """
    measurement = recording.measurement
    assert measurement
    offset_s = utc_offset_s(measurement, recording.identity, clock_zone or zone, protocol.setup.z_times)
    start_s, end_s = measurement.start_s - offset_s, measurement.end_s - offset_s
    if from_day := recording.identity.from_day:
        start_s = max(start_s, min(midnight_s(from_day, zone), end_s - BLOCK_SECONDS))
    return DeviceData(recording.id, Span(start_s, end_s), offset_s, measurement.header)


def _without_earlier(series: Series | None, start_s: int) -> Series | None:
    if series is None or (rows := (start_s - series.start_s) // series.step_s) <= 0:
        return series
    columns = {name: values[rows:] for name, values in series.columns.items()}
    return Series(series.start_s + rows * series.step_s, series.step_s, columns)


def load_device(recording: Recording, zone: str, protocol: Protocol, clock_zone: str = "") -> DeviceData:
    data, measurement = outline(recording, zone, protocol, clock_zone), recording.measurement
    assert measurement
    if "epochs" in measurement.series:
        _add_raw(data, recording.series, protocol)
    if "counts" in measurement.series:
        _add_counts(data, recording.series["counts"], measurement.header.epoch_seconds or 1, protocol)
    if "temperature" in measurement.series:
        _add_temperature(data, recording.series["temperature"])
    if recording.identity.from_day:
        for name in ("epochs", "counts", "window_counts", "minute_counts", "temperature"):
            setattr(data, name, _without_earlier(getattr(data, name), data.span.start))
    wanted = protocol.nonwear.method
    preferred = (wanted, "sd_range" if wanted == "detach" else "", protocol.nonwear.count_file_method, "sd_range")
    data.method = next(method for method in preferred if method in data.nonwear)
    return data
