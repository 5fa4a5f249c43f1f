"""Each day's counts, steps and time by intensity, from the epochs that were worn. Nothing is imputed."""

from functools import partial
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.device import DeviceData, summed
from wearwatch.assessment.timeline import Timeline
from wearwatch.measuring.series import COUNT_COLUMNS, Series
from wearwatch_kernels.day_variables import Variable
from wearwatch_kernels.intensity import SEDENTARY_BOUT_MINUTES, mvpa_bouts, sedentary_bout_minutes, sedentary_breaks
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.brands import ACTIGRAPH
from wearwatch_schemas.cut_points import CLASSES, FOR_THE_WRIST, NONE, SETS, CutPoints, Signal
from wearwatch_schemas.protocol import ActivitySettings, Protocol

PER_DAY = "min/day"
VARIABLES = [
    Variable("wear_min", PER_DAY, "Time worn and not clipped, in the window or not."),
    Variable("nonwear_min", PER_DAY, "The rest of the calendar day: not worn, clipped or without data."),
    Variable("axis1_counts_per_min", "counts/min", "Mean axis 1 counts over `wear_min`."),
    Variable(
        "vm_counts_per_min",
        "counts/min",
        "The mean vector magnitude over `wear_min`, if the file has three axes. In `days`, see that table.",
    ),
    Variable("steps", "steps/day", "Steps while worn, if the file has them."),
    Variable("sedentary_min", PER_DAY, "Time below the cut point for light, sleep included."),
    Variable("light_min", PER_DAY, "Light activity. A set's highest class also holds all that is above it."),
    Variable("moderate_min", PER_DAY, "Moderate activity."),
    Variable("vigorous_min", PER_DAY, "Vigorous activity."),
    Variable("mvpa_min", PER_DAY, "Moderate and vigorous together."),
    Variable("high_light_min", PER_DAY, "The upper part of `light_min`, in `evenson2015`."),
    *(
        Variable(f"sedentary_bout{n}_min", PER_DAY, f"Sedentary time in unbroken runs of {n} minutes or more.")
        for n in SEDENTARY_BOUT_MINUTES
    ),
    Variable("sedentary_breaks", "per day", "Sedentary minutes followed by a worn one that is not."),
    Variable("mvpa_bouts", "per day", "Bouts of MVPA by NHANES's rule, 8 minutes of 10."),
    Variable("mvpa_bout_min", PER_DAY, "All the minutes of those bouts."),
    Variable("sleep_min", PER_DAY, "The part of `sedentary_min` that is sleep; empty if no night has any."),
    Variable(
        "waking_sedentary_min",
        PER_DAY,
        "The rest of it. With sleep, light, moderate, vigorous and non-wear it adds up to the day.",
    ),
]
SITE_NAMES = {"waist": "hip"}


class Choice(NamedTuple):
    """`note` says why there are no `cut_points`, or what to bear in mind about them."""

    name: str
    cut_points: CutPoints | None
    note: str


def chosen_sets(settings: ActivitySettings, is_child: bool) -> list[CutPoints]:
    """One set, in a version for each body site and brand that it has."""
    chosen = settings.children_cut_points if is_child and settings.children_cut_points != NONE else settings.cut_points
    if isinstance(chosen, str):
        return [own for own in SETS if own.name == chosen]
    name = "own" if chosen == settings.cut_points else "own_children"
    return [CutPoints(name, "", "", settings.own_signal, settings.own_epoch_seconds, chosen)]


def wrist_sets(settings: ActivitySettings) -> list[CutPoints]:
    """Those that stand in for a set that was made for the hip."""
    names = FOR_THE_WRIST if settings.wrist_cut_points != NONE else ()
    return [own for name in names for own in SETS if own.name == name and own.body_site == "wrist"]


def label_of(own: CutPoints) -> str:
    """Results with one label have the same limits."""
    has_versions = sum(other.name == own.name for other in SETS) > 1
    brand = "" if own.brand == ACTIGRAPH.name else f"_{own.brand.lower()}"
    return f"{own.name}_{_site_name(own.body_site)}{brand}" if has_versions else own.name


def _site_name(site: str) -> str:
    return SITE_NAMES.get(site, site)


def _has_three_axes(device: DeviceData) -> bool:
    return device.header.count_axes == 3 and not device.has_one_axis


def _lack(own: CutPoints, device: DeviceData) -> str:
    """What the file lacks for this set, or nothing."""
    header = device.header
    if own.signal == "enmo":
        return "" if device.epochs else "it needs ENMO, which a count file does not have"
    if not device.counts:
        return f"it needs counts, which are unavailable at {header.sample_rate_hz} Hz"
    if own.signal == "vm" and not _has_three_axes(device):
        return "it needs three axes, and the file has fewer"
    if own.epoch_seconds % (header.epoch_seconds or 1):
        return f"it needs {own.epoch_seconds} s epochs, and the file's are {header.epoch_seconds} s"
    return ""


def _unsuited(own: CutPoints, device: DeviceData, protocol: Protocol) -> str:
    site = device.likely_site(protocol)
    if own.body_site and site not in ("", own.body_site):
        was = "was" if device.body_site(protocol) else "is taken to have been"
        return f"it is for the {_site_name(own.body_site)}, and the device {was} on the {_site_name(site)}"
    # Cut points on counts were made with ActiGraphs, so for those the study's choice of a set says where they are worn.
    if own.body_site and not site and device.header.brand is not ACTIGRAPH:
        return f"it is for the {_site_name(own.body_site)}, and the body site is not known; set setup.body_site"
    return _lack(own, device)


def _cautions(
    own: CutPoints, devices: list[DeviceData], protocol: Protocol, is_child: bool, upright_axis: str | None
) -> list[str]:
    is_counts, headers, cautions = own.signal != "enmo", [device.header for device in devices], []
    if own.body_site and not all(device.body_site(protocol) for device in devices):
        cautions.append(f"The body site is not known, and is taken to be the {_site_name(own.body_site)}.")
    if is_child and own.people not in ("", "children"):
        cautions.append(f"{own.name} is for {own.people}, and this is a child.")
    if is_counts and any(header.count_filter == "lfe" for header in headers):
        cautions.append("These counts have the low-frequency extension, which raises them.")
    if is_counts and (others := [header.brand.name for header in headers if not header.brand.has_own_counts]):
        cautions.append(f"These counts are computed with ActiGraph's algorithm from {others[0]} samples.")
    if not is_counts and own.people and (others := [h.brand.name for h in headers if h.brand.name != own.brand]):
        cautions.append(f"{own.name} has no limits for {others[0]} devices, so those for {own.brand} are used.")
    if own.signal == "axis1" and own.body_site == "waist" and upright_axis not in (None, "y"):
        cautions.append(f"The {upright_axis} axis was upright, so axis 1 is not the vertical one that the set needs.")
    if len(own.lows) < len(CLASSES) - 1:
        cautions.append(f"In this set, {CLASSES[len(own.lows)]} is all that is above it too.")
    return cautions


def _for_brand(versions: list[CutPoints], device: DeviceData) -> CutPoints:
    return next((own for own in versions if own.brand == device.header.brand.name), versions[0])


def choose_cut_points(
    devices: list[DeviceData], protocol: Protocol, is_child: bool, upright_axis: str | None
) -> Choice:
    if not (versions := chosen_sets(protocol.activity, is_child)):
        return Choice("", None, "The study has chosen no cut points.")
    first = devices[0]
    name, site = versions[0].name, first.likely_site(protocol)
    if len(versions) > 1 and not site:
        return Choice(name, None, f"{name} differs by body site, which is not known; set setup.body_site.")
    for_site = [own for own in versions if own.body_site in ("", site)]
    # The sets for the wrist are for adults.
    if not for_site and site == "wrist" and not is_child:
        allowed = [own for own in wrist_sets(protocol.activity) if not any(_lack(own, device) for device in devices)]
        for_site = [own for own in allowed if own.name == allowed[0].name]
    own = _for_brand(for_site or versions, first)
    if why := next(filter(None, (_unsuited(own, device, protocol) for device in devices)), ""):
        fitting = [other.name for other in SETS if not any(_unsuited(other, device, protocol) for device in devices)]
        others = f" The file would allow {', '.join(dict.fromkeys(fitting))}." if fitting else ""
        return Choice(name, None, f"{name} does not suit this recording: {why}.{others}")
    return Choice(label_of(own), own, " ".join(_cautions(own, devices, protocol, is_child, upright_axis)))


def _signal(device: DeviceData, signal: Signal, epoch_s: int) -> tuple[Array, int]:
    """Per epoch, and the start of the first."""
    if signal == "enmo":
        assert device.epochs
        enmo_ug, start_s = device.epochs.columns["enmo_ug"].astype(np.int64), device.epochs.start_s
        sums, start_s = summed(enmo_ug, start_s, EPOCH_SECONDS, epoch_s)
        return sums / (1000 * epoch_s // EPOCH_SECONDS), start_s
    assert device.counts
    names = COUNT_COLUMNS if signal == "vm" else COUNT_COLUMNS[:1]
    axes = [summed(device.counts.columns[name], *device.counts[:2], epoch_s) for name in names]
    return np.sqrt(sum(counts.astype(float) ** 2 for counts, _ in axes)), axes[0][1]


def _levels(timeline: Timeline, own: CutPoints, lows: tuple[float, ...], epoch_s: int) -> Array:
    """How many of the `lows` each epoch reaches; -1 where it was not worn."""
    # Counts add up over a longer epoch, and ENMO does not.
    scale = 1 if own.signal == "enmo" else epoch_s // own.epoch_seconds

    def of_device(device: DeviceData) -> Series:
        values, start_s = _signal(device, own.signal, epoch_s)
        return Series(start_s, epoch_s, {"level": sum(values >= low * scale for low in lows) + np.zeros(1, np.int8)})

    levels = timeline.values(of_device, "level")
    assert levels is not None
    return np.where(timeline.usable, levels, -1).astype(np.int8)


def _per_epoch(name: str, device: DeviceData) -> Series | None:
    if not device.counts or name not in device.counts.columns:
        return None
    return device.counts._replace(columns={name: device.counts.columns[name] * (EPOCH_SECONDS / device.counts.step_s)})


def counts_per_minute(timeline: Timeline) -> tuple[Array, Array] | None:
    """Axis 1 and the vector magnitude, laid on the epochs."""
    axis1 = timeline.values(partial(_per_epoch, "axis1"), "axis1")
    vm = timeline.values(lambda device: device.minute_counts, "vm")
    if axis1 is None or vm is None:
        return None
    return axis1 * EPOCHS_PER_MINUTE, vm if all(map(_has_three_axes, timeline.devices)) else vm * np.nan


def axis1_minutes(timeline: Timeline) -> tuple[int, Array]:
    """The epoch at which the first recorded minute begins, and the counts from there to the last."""

    def of_device(device: DeviceData) -> Series:
        counts, start_s = _signal(device, "axis1", 60)
        return Series(start_s, 60, {"axis1": counts})

    laid = timeline.values(of_device, "axis1")
    assert laid is not None
    first = (timeline.span.start - timeline.start_s) // 60
    last = -((timeline.start_s - timeline.span.end) // 60)
    return first * EPOCHS_PER_MINUTE, laid[::EPOCHS_PER_MINUTE][first:last]


def _minutes(timeline: Timeline, mask: Array) -> Array:
    return timeline.sums_per_day(mask) / EPOCHS_PER_MINUTE


def _totals(timeline: Timeline) -> dict[str, Array]:
    usable = timeline.usable
    found = {"wear_min": _minutes(timeline, usable), "nonwear_min": _minutes(timeline, ~usable)}
    worn_epochs = np.where(found["wear_min"], found["wear_min"] * EPOCHS_PER_MINUTE, np.nan)
    for name, values in zip(("axis1", "vm"), counts_per_minute(timeline) or (), strict=False):
        found[f"{name}_counts_per_min"] = timeline.sums_per_day(values * usable) / worn_epochs
    if (steps := timeline.values(partial(_per_epoch, "steps"), "steps")) is not None:
        found["steps"] = np.round(timeline.sums_per_day(np.where(usable, steps, 0)))
    return found


def _classes(timeline: Timeline, own: CutPoints, is_asleep: Array | None) -> dict[str, Array]:
    levels = _levels(timeline, own, own.lows, own.epoch_seconds)
    found = {f"{CLASSES[n]}_min": _minutes(timeline, levels == n) for n in range(len(own.lows) + 1)}
    if len(own.lows) > 1:
        found["mvpa_min"] = _minutes(timeline, levels > 1)
    if own.high_light:
        is_high = _levels(timeline, own, (own.high_light,), own.epoch_seconds) == 1
        found["high_light_min"] = _minutes(timeline, is_high & (levels == 1))
    if is_asleep is not None:
        found["sleep_min"] = _minutes(timeline, is_asleep & (levels == 0))
        found["waking_sedentary_min"] = found["sedentary_min"] - found["sleep_min"]
    return found


def _bouts(timeline: Timeline, own: CutPoints) -> dict[str, Array]:
    rows = []
    for epochs in timeline.by_day(_levels(timeline, own, own.lows, 60)):
        levels = epochs[::EPOCHS_PER_MINUTE]
        bouts = mvpa_bouts(levels > 1)
        active = [len(bouts), sum(bout.length for bout in bouts)] if len(own.lows) > 1 else [np.nan] * 2
        rows.append([*sedentary_bout_minutes(levels == 0), sedentary_breaks(levels == 0, levels >= 0), *active])
    names = [f"sedentary_bout{n}_min" for n in SEDENTARY_BOUT_MINUTES]
    return dict(zip([*names, "sedentary_breaks", "mvpa_bouts", "mvpa_bout_min"], np.array(rows).T, strict=True))


def whole_days(timeline: Timeline, own: CutPoints | None, is_asleep: Array | None) -> Array:
    """A (day, variable) table of `VARIABLES`, with NaN for what cannot be had."""
    found = _totals(timeline) | (_classes(timeline, own, is_asleep) | _bouts(timeline, own) if own else {})
    return np.column_stack([found.get(variable.name, np.full(len(timeline.days), np.nan)) for variable in VARIABLES])
