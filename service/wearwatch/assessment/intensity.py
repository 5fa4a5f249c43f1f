"""Each day's counts, steps and time by intensity, from the epochs that were worn. Nothing is imputed."""

from datetime import timedelta
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.device import DeviceData, summed
from wearwatch.assessment.sleep.nights import Sleep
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
WORN_ONLY = "Only worn time counts; nothing is imputed."
OTHER_MVPA = "`enmo_mvpa_min` and `mad_mvpa_min` use fixed thresholds on imputed minutes instead."
BOTH_NIGHTS = (
    "It needs cut points, sleep in the nights before and after the day, and {nights_for_a_mean} in all; otherwise it "
    "is empty."
)
# A word in braces stands for the study's own numbers; `exports.columns` fills them in.
VARIABLES = [
    Variable(
        "wear_min", PER_DAY, "Time worn and not clipped. Unlike `valid_hours`, it also counts outside the window."
    ),
    Variable(
        "nonwear_min",
        PER_DAY,
        "The rest of the calendar day: not worn, clipped or not recorded. Unlike `nonwear_hours`, it includes the "
        "time before and after the recording.",
    ),
    Variable("axis1_counts_per_min", "counts/min", f"Mean axis 1 counts while worn. {WORN_ONLY}"),
    Variable(
        "vm_counts_per_min",
        "counts/min",
        "Mean vector magnitude of three axes' counts while worn. Empty for a file with fewer axes, for which `days` "
        f"has the magnitude of those present. {WORN_ONLY}",
    ),
    Variable(
        "steps",
        "steps/day",
        f"Steps while worn; `steps_source` says what counted them. Empty on a day in the mail. {WORN_ONLY}",
    ),
    Variable(
        "sedentary_min",
        PER_DAY,
        f"Sedentary, any sleep included, {{sedentary}}. See also `waking_sedentary_min`. {WORN_ONLY}",
    ),
    Variable("light_min", PER_DAY, f"Light activity, {{light}}. {WORN_ONLY}"),
    Variable("moderate_min", PER_DAY, f"Moderate activity, {{moderate}}. {WORN_ONLY}"),
    Variable("vigorous_min", PER_DAY, f"Vigorous activity, {{vigorous}}. {WORN_ONLY}"),
    Variable("mvpa_min", PER_DAY, f"MVPA, {{mvpa}}. It is moderate plus vigorous time. {WORN_ONLY} {OTHER_MVPA}"),
    Variable("high_light_min", PER_DAY, f"High light activity, {{high_light}}. It is part of `light_min`. {WORN_ONLY}"),
    *(
        Variable(
            f"sedentary_bout{n}_min",
            PER_DAY,
            f"Sedentary time in unbroken runs of {n} minutes or more, with sleep. Sedentary is {{sedentary}}. "
            + WORN_ONLY,
        )
        for n in SEDENTARY_BOUT_MINUTES
    ),
    Variable(
        "sedentary_breaks",
        "per day",
        "Breaks in sedentary time: sedentary minutes followed by an active one. Sedentary is {sedentary}.",
    ),
    Variable("mvpa_bouts", "per day", "Number of MVPA bouts, which begin with 8 minutes of 10. MVPA is {mvpa}."),
    Variable(
        "mvpa_bout_min",
        PER_DAY,
        f"Time in MVPA bouts, which begin with 8 minutes of 10. MVPA is {{mvpa}}. {WORN_ONLY}",
    ),
    Variable(
        "sleep_min",
        PER_DAY,
        "Sleep from midnight to midnight, as a part of sedentary time. `sleep_hours` is that of a whole night. "
        "Sleep in which the device seemed not worn is in `nonwear_min` instead. " + BOTH_NIGHTS,
    ),
    Variable(
        "waking_sedentary_min",
        PER_DAY,
        "Sedentary time awake, {sedentary}. It includes lying awake in the night, which `waking_days` leaves out. "
        "With `sleep_min`, light, moderate, vigorous and `nonwear_min` it makes up "
        f"a day. {BOTH_NIGHTS}",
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


def _lack(own: CutPoints, device: DeviceData) -> str:
    """What the file lacks for this set, or nothing."""
    header = device.header
    if own.signal == "enmo":
        return "" if device.epochs else "it needs ENMO, which a count file does not have"
    if not device.counts:
        return f"it needs counts, which are unavailable at {header.sample_rate_hz} Hz"
    if own.signal == "vm" and not device.has_three_axes:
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
    is_counts = own.signal != "enmo"
    headers = [device.header for device in devices]
    cautions = []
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
        cautions.append(
            f"These cut points have no class above {CLASSES[len(own.lows)]}, which holds all higher activity too."
        )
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
    axes = [summed(device.counts.columns[name], device.counts.start_s, device.counts.step_s, epoch_s) for name in names]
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


def levels_of(timeline: Timeline, own: CutPoints | None) -> Array | None:
    """Each epoch's place in `CLASSES`; -1 where it was not worn."""
    return _levels(timeline, own, own.lows, own.epoch_seconds) if own else None


def _minutes(timeline: Timeline, mask: Array) -> Array:
    return timeline.sums_per_day(mask) / EPOCHS_PER_MINUTE


def _totals(timeline: Timeline, steps: Array | None) -> dict[str, Array]:
    usable = timeline.usable
    found = {"wear_min": _minutes(timeline, usable), "nonwear_min": _minutes(timeline, ~usable)}
    worn_epochs = np.where(found["wear_min"], found["wear_min"] * EPOCHS_PER_MINUTE, np.nan)
    for name, values in (("axis1", timeline.axis1_per_minute), ("vm", timeline.minute_vm)):
        if values is not None:
            found[f"{name}_counts_per_min"] = timeline.sums_per_day(values * usable) / worn_epochs
    if steps is not None:
        found["steps"] = np.round(timeline.sums_per_day(steps))
    return found


def _sleep_minutes(timeline: Timeline, levels: Array, sleep: Sleep) -> Array:
    """Each day's minutes of sleep; NaN unless both its nights are known, as it would otherwise seem short."""
    if sleep.is_asleep is None or not sleep.has_enough_nights:
        return np.full(len(timeline.days), np.nan)
    measured = sleep.measured_nights
    is_known = [{day - timedelta(1), day} <= measured for day in timeline.dates]
    return np.where(is_known, _minutes(timeline, sleep.is_asleep & (levels == 0)), np.nan)


def _classes(timeline: Timeline, own: CutPoints, levels: Array, sleep: Sleep) -> dict[str, Array]:
    found = {f"{CLASSES[n]}_min": _minutes(timeline, levels == n) for n in range(len(own.lows) + 1)}
    if len(own.lows) > 1:
        found["mvpa_min"] = _minutes(timeline, levels > 1)
    if own.high_light:
        is_high = _levels(timeline, own, (own.high_light,), own.epoch_seconds) == 1
        found["high_light_min"] = _minutes(timeline, is_high & (levels == 1))
    found["sleep_min"] = _sleep_minutes(timeline, levels, sleep)
    found["waking_sedentary_min"] = found["sedentary_min"] - found["sleep_min"]
    return found


def _bouts(timeline: Timeline, own: CutPoints, own_levels: Array) -> dict[str, Array]:
    rows = []
    for epochs in timeline.by_day(own_levels if own.epoch_seconds == 60 else _levels(timeline, own, own.lows, 60)):
        levels = epochs[::EPOCHS_PER_MINUTE]
        bouts = mvpa_bouts(levels > 1)
        active = [len(bouts), sum(bout.length for bout in bouts)] if len(own.lows) > 1 else [np.nan] * 2
        rows.append([*sedentary_bout_minutes(levels == 0), sedentary_breaks(levels == 0, levels >= 0), *active])
    names = [f"sedentary_bout{n}_min" for n in SEDENTARY_BOUT_MINUTES]
    return dict(zip([*names, "sedentary_breaks", "mvpa_bouts", "mvpa_bout_min"], np.array(rows).T, strict=True))


def whole_days(
    timeline: Timeline, own: CutPoints | None, levels: Array | None, sleep: Sleep, steps: Array | None
) -> Array:
    """A (day, variable) table of `VARIABLES`, with NaN for what cannot be had."""
    found = _totals(timeline, steps)
    if own and levels is not None:
        found |= _classes(timeline, own, levels, sleep) | _bouts(timeline, own, levels)
    return np.column_stack([found.get(variable.name, np.full(len(timeline.days), np.nan)) for variable in VARIABLES])
