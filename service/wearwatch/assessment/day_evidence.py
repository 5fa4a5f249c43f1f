"""What a recording knows about whether each of its days was worn, as log odds."""

from datetime import date
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch.measuring.series import ANGLE_COLUMNS
from wearwatch_kernels.mail_days import LONG_EPOCH_MODEL, MODEL, day_summaries, wear_log_odds
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.spans import mask_of, runs
from wearwatch_kernels.stream import Array

# On the hip, the vector magnitude is about this many times axis 1.
VM_PER_AXIS1 = 1.5
# At rates without counts, a minute's counts are estimated from its MAD above the sensor's noise.
COUNTS_PER_MAD_MG, NOISE_MAD_MG = 20, 10
ONLY_SHAKEN_LOG_ODDS = -20
# A body keeps changing its posture; a parcel lies on one side for hours.
TURN_CENTIDEG, TURNS_PER_HOUR = 500, 3
# Hours of wear, and the log odds that they add. Set by judgement: the labelled days have no minutes.
WEAR_HOURS, WEAR_LOG_ODDS = (0, 3, 7, 12), (-8, 0, 0, 5)
UNDECIDED_LOG_ODDS, LONG_DAYS_IN_A_ROW, OWN_SPREAD_LOG_ODDS = -2, 3, 6
# Less of a day than this is not scaled up any further.
LEAST_SHARE = 0.5


class DayEvidence(NamedTuple):
    by_counts: Array
    by_movement: Array
    is_before_mailing: Array

    @property
    def by_everything(self) -> Array:
        return np.where(self.is_before_mailing, -np.inf, self.by_movement)


def _summaries(timeline: Timeline, counts_per_minute: Array) -> dict[str, Array]:
    whole = (epochs[: len(epochs) - len(epochs) % EPOCHS_PER_MINUTE] for epochs in timeline.by_day(counts_per_minute))
    return day_summaries(epochs.reshape(-1, EPOCHS_PER_MINUTE).mean(axis=1) for epochs in whole)


def _is_turning(timeline: Timeline) -> Array | None:
    """The epochs of hours in which the device was turned several times; None without raw samples."""
    is_turn = np.zeros(timeline.epochs, bool)
    for column in ANGLE_COLUMNS:
        if (angle := timeline.values(lambda device: device.epochs, column)) is None:
            return None
        is_turn[1:] |= np.abs(np.diff(angle)) > TURN_CENTIDEG
    turns = np.add.reduceat(is_turn.view(np.uint8), np.arange(0, timeline.epochs, EPOCHS_PER_HOUR), dtype=np.int16)
    return np.repeat(turns >= TURNS_PER_HOUR, EPOCHS_PER_HOUR)[: timeline.epochs]


def _judge_counts(timeline: Timeline, counts: Array, has_long_epochs: bool) -> Array:
    for device, part in zip(timeline.devices, timeline.parts, strict=True):
        if device.has_one_axis:
            counts[timeline.mask([part])] *= VM_PER_AXIS1
    return wear_log_odds(_summaries(timeline, counts), LONG_EPOCH_MODEL if has_long_epochs else MODEL)


def _judge_estimated_counts(timeline: Timeline, is_turning: Array | None) -> Array:
    """Each day's log odds of wear, from counts that are estimated from MAD.

    Counts leave out a vehicle's vibration and MAD does not, so MAD is only believed while posture changes.
    """
    mad_ug = timeline.values(lambda device: device.epochs, "mad_ug")
    assert mad_ug is not None and is_turning is not None
    counts = COUNTS_PER_MAD_MG * np.maximum(mad_ug / 1000 - NOISE_MAD_MG, 0)
    has_moved = _summaries(timeline, counts)["vm_sum"] > 0
    log_odds = wear_log_odds(_summaries(timeline, counts * is_turning))
    return np.where(has_moved & np.isneginf(log_odds), ONLY_SHAKEN_LOG_ODDS, log_odds)


def _agreed_wear_hours(timeline: Timeline, is_turning: Array | None) -> Array:
    """The least of what Choi's rule, `sd_range` and posture allow, since transport can fool any one of them."""
    witnesses = [] if is_turning is None else [is_turning]
    for method in ("choi", "sd_range"):
        if (nonwear := timeline.nonwear(method)) is not None:
            witnesses.append(~timeline.mask(nonwear))
    return np.min([timeline.hours_per_day(timeline.has_data & worn) for worn in witnesses], axis=0)


def _may_be_quiet_wear(by_counts: Array, is_long: Array) -> Array:
    """By day, whether its hours of Choi wear may be those of a quiet wearer, and not of a long ride.

    A quiet wearer's long days come in a row, and are not far below that person's best.
    """
    in_a_row = mask_of([run for run in runs(is_long) if run.length >= LONG_DAYS_IN_A_ROW], 0, 1, len(is_long))
    return (by_counts > UNDECIDED_LOG_ODDS) | (in_a_row & (by_counts >= by_counts.max() - OWN_SPREAD_LOG_ODDS))


def day_evidence(timeline: Timeline, mailed: date | None) -> DayEvidence:
    is_turning = _is_turning(timeline)
    has_long_epochs = any(device.window_counts and device.window_counts.step_s > 60 for device in timeline.devices)
    if (counts := timeline.values(lambda device: device.minute_counts, "vm")) is None:
        by_counts = _judge_estimated_counts(timeline, is_turning)
    else:
        by_counts = _judge_counts(timeline, counts, has_long_epochs)
    # What was not recorded of a first or last day is unknown, not quiet, so it says less against wear.
    recorded_share = np.array([max(LEAST_SHARE, day.overlap(timeline.span) / day.length) for day in timeline.days])
    by_counts = np.maximum(by_counts, by_counts * recorded_share)
    added = np.interp(_agreed_wear_hours(timeline, is_turning) / recorded_share, WEAR_HOURS, WEAR_LOG_ODDS)
    if has_long_epochs:
        # One bump in the mail then passes for a whole epoch of wear.
        added = np.minimum(added, 0)
    elif is_turning is None:
        added = np.where(_may_be_quiet_wear(by_counts, added > 0), added, np.minimum(added, 0))
    # A mailing after the recording's end is another device's, or a slip, and says nothing about these days.
    is_known = mailed is not None and mailed <= timeline.dates[-1]
    is_before_mailing = np.array([bool(is_known and mailed and day < mailed) for day in timeline.dates])
    return DayEvidence(by_counts, by_counts + added, is_before_mailing)
