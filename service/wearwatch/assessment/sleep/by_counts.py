"""Sleep from counts: within each night's main rest, or in Tudor-Locke's periods as ActiLife finds them."""

from datetime import date

import numpy as np

from wearwatch.assessment.sleep.nights import (
    CONVINCING_EPOCHS,
    NEXT_NOON,
    NO_SLEEP,
    NOON,
    TAKEN_OFF,
    CountPeriod,
    Finding,
    by_night,
    clock_text,
    dark_hours,
    epoch_at,
    small_hours,
)
from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch_kernels.angle_sleep import BRIDGED_EPOCHS, bridged
from wearwatch_kernels.count_sleep import ColeKripke, Sadeh, SleepScorer, TudorLocke
from wearwatch_kernels.main_rest import find_rests
from wearwatch_kernels.mvpa import EPOCHS_PER_MINUTE
from wearwatch_kernels.spans import Span, gaps, runs, scaled, total_length, total_overlap, within
from wearwatch_kernels.stream import EPOCH_SECONDS, Array
from wearwatch_schemas.protocol import SleepSettings

SCORERS: dict[str, type[SleepScorer]] = {"sadeh": Sadeh, "cole_kripke": ColeKripke}
MAIN_REST = "main_rest"
# Unworn time scores as sleep, so little of it is put up with.
MOST_UNWORN = 1 / 2
# The study's rule for non-wear also takes very still sleep for it, so it alone has to cover more of a rest.
MOST_NONWEAR_OF_REST = 3 / 4
NEARBY_EPOCHS = EPOCHS_PER_HOUR // 2
NOTED_BREAK_EPOCHS = EPOCHS_PER_HOUR
NOTED_DIFFERENCE_EPOCHS = 5 * EPOCHS_PER_HOUR // 2
NOTED_RIVAL_SHARE = 1 / 2


def _axis1_minutes(timeline: Timeline) -> tuple[int, Array]:
    """The epoch at which the first recorded minute begins, and the counts from there to the last."""
    assert timeline.minute_axis1 is not None
    first = (timeline.span.start - timeline.start_s) // 60
    last = -((timeline.start_s - timeline.span.end) // 60)
    return first * EPOCHS_PER_MINUTE, timeline.minute_axis1[::EPOCHS_PER_MINUTE][first:last]


class ScoredMinutes:
    """Each minute as sleep or waking, and the periods that ActiLife would list. Spans are in the timeline's epochs."""

    def __init__(self, timeline: Timeline, scorer: str, settings: SleepSettings) -> None:
        self.scorer = scorer
        self.first_epoch, counts = _axis1_minutes(timeline)
        self.length = len(counts)
        kernel = SCORERS[scorer]()
        is_sleep = np.concatenate([kernel.update(counts), kernel.finish()])
        self.sleep_runs = self.in_epochs(runs(is_sleep))
        limits = (settings.shortest_minutes, settings.longest_minutes, settings.nonzero_minutes)
        finder = TudorLocke(settings.bed_minutes, settings.wake_minutes, *limits)
        found = finder.update(np.column_stack([is_sleep, counts])) + finder.finish()
        self.period_spans = self.in_epochs([Span(period.start, period.end) for period in found])
        self.periods = [
            CountPeriod(
                timeline.start_s + span.start * EPOCH_SECONDS,
                timeline.start_s + span.end * EPOCH_SECONDS,
                period.sleep_minutes,
                period.awakenings,
                period.counts,
                int(np.count_nonzero(~timeline.usable[slice(*span)])) / EPOCHS_PER_MINUTE,
            )
            for period, span in zip(found, self.period_spans, strict=True)
        ]

    def in_epochs(self, minutes: list[Span]) -> list[Span]:
        return scaled(minutes, self.first_epoch, EPOCHS_PER_MINUTE)


def _nonwear_share(timeline: Timeline, span: Span) -> float:
    """The share of the span that was not usable. Time beyond the recording counts as not worn."""
    return 1 - np.count_nonzero(timeline.usable[max(0, span.start) : max(0, span.end)]) / span.length


class ByPeriods:
    def __init__(self, timeline: Timeline, minutes: ScoredMinutes) -> None:
        self._timeline, self._minutes = timeline, minutes
        self._worn = [span for span in minutes.period_spans if _nonwear_share(timeline, span) <= MOST_UNWORN]

    def find(self, night: date) -> Finding:
        timeline, method = self._timeline, self._minutes.scorer
        # Otherwise an evening of sitting before the device was put away would be the night's sleep.
        if _nonwear_share(timeline, small_hours(timeline, night)) > MOST_UNWORN:
            return Finding(method, [], None, TAKEN_OFF)
        noon, next_noon = (epoch_at(timeline, night, hour) for hour in (NOON, NEXT_NOON))
        own = [span for span in self._worn if noon <= (span.start + span.end) // 2 < next_noon]
        dark, joined = dark_hours(timeline, night), bridged(own, BRIDGED_EPOCHS)
        # Periods in the dark hours are one broken night; without any, the longest is the main sleep.
        main = [span for span in joined if 2 * span.overlap(dark) > min(span.length, dark.length)]
        main = main or sorted(joined, key=lambda span: span.length)[-1:]
        bouts = [bout for span in own if within(main, span) for bout in within(self._minutes.sleep_runs, span)]
        return Finding(method, bouts, None, "" if total_length(bouts) else NO_SLEEP)


class ByMainRest:
    def __init__(self, timeline: Timeline, minutes: ScoredMinutes, is_on_wrist: bool) -> None:
        self._timeline, self._minutes, self._is_on_wrist = timeline, minutes, is_on_wrist
        # All three axes, where the file has them: on the hip, turning over hardly shows in axis 1.
        magnitudes = timeline.minute_magnitudes
        assert magnitudes is not None
        is_clipped = timeline.worn & ~timeline.usable
        found = find_rests(
            np.where(is_clipped, 0, magnitudes)[minutes.first_epoch :: EPOCHS_PER_MINUTE][: minutes.length]
        )
        self._laid_aside = minutes.in_epochs(found.laid_aside)
        rests = minutes.in_epochs(found.rests)
        self._rests = by_night(timeline, [r for r in rests if _nonwear_share(timeline, r) <= MOST_NONWEAR_OF_REST])
        self._usual_epochs = float(np.median([own[0].length for own in self._rests.values()] or [0]))

    def _beside(self, rest: Span) -> list[Span]:
        """The times just before and after it in which the device was laid aside."""
        around = Span(rest.start - NEARBY_EPOCHS, rest.end + NEARBY_EPOCHS)
        return [span for span in self._laid_aside if span.overlap(around)]

    def _is_off_at_night(self, night: date) -> bool:
        """Whether the device was laid aside, or no longer recording, for most of the small hours.

        Without the latter, a last evening of sitting would be that night's sleep.
        """
        hours = small_hours(self._timeline, night)
        after_the_end = Span(self._timeline.recorded.end, hours.end)
        return total_overlap([*self._laid_aside, after_the_end], [hours]) > MOST_UNWORN * hours.length

    def _is_at_night(self, night: date, rest: Span) -> bool:
        return 2 * rest.overlap(small_hours(self._timeline, night)) > min(rest.length, CONVINCING_EPOCHS)

    def _sleeps_by_day(self) -> bool:
        long = {night: own[0] for night, own in self._rests.items() if own[0].length >= CONVINCING_EPOCHS}
        return 2 * sum(self._is_at_night(night, rest) for night, rest in long.items()) < len(long)

    def _may_be_sitting(self, night: date, rest: Span) -> bool:
        """Whether the sleep more likely fell into a time without the device, so that this rest is something else."""
        timeline, is_at_night = self._timeline, self._is_at_night(night, rest)
        if rest.length >= CONVINCING_EPOCHS:
            # Someone on night shifts may have to take it off at work. Off the wrist, a rest by day may be sitting.
            is_plainly_worn = self._is_on_wrist and _nonwear_share(timeline, rest) < 1 - MOST_NONWEAR_OF_REST
            return self._is_off_at_night(night) and not (is_plainly_worn or is_at_night)
        if self._is_off_at_night(night) or self._beside(rest):
            return True
        day_around = Span(rest.end - 24 * EPOCHS_PER_HOUR, rest.start + 24 * EPOCHS_PER_HOUR)
        has_time_off = any(span.overlap(day_around) >= CONVINCING_EPOCHS for span in self._laid_aside)
        is_at_an_end = min(rest.start - timeline.recorded.start, timeline.recorded.end - rest.end) < NEARBY_EPOCHS
        return (has_time_off or is_at_an_end) and (not is_at_night or self._sleeps_by_day())

    def _doubts(self, night: date, rest: Span, others: list[Span], bouts: list[Span]) -> list[str]:
        timeline, doubts = self._timeline, []
        if self._beside(rest):
            doubts.append("The device lay still for hours just before or after it, so the sleep may have been longer.")
        elif self._is_off_at_night(night):
            doubts.append("The device was not worn in the night, so this may not be the main sleep.")
        if rivals := [other for other in others if other.length >= NOTED_RIVAL_SHARE * rest.length]:
            doubts.append(f"Another rest, from {clock_text(timeline, rivals[0])}, is not counted.")
        longest_break = max(gaps(bouts, rest), key=lambda span: span.length, default=Span(0, 0))
        if longest_break.length >= NOTED_BREAK_EPOCHS:
            doubts.append(f"It is broken from {clock_text(timeline, longest_break)}.")
        if rest.length < CONVINCING_EPOCHS:
            doubts.append("It is very short, and may be a nap or a part of the night.")
        elif abs(more := rest.length - self._usual_epochs) >= NOTED_DIFFERENCE_EPOCHS:
            way = "longer" if more > 0 else "shorter"
            doubts.append(f"It is {abs(more) / EPOCHS_PER_HOUR:.1f} h {way} than this person's usual night.")
        return doubts

    def _why_none(self, night: date) -> str:
        timeline = self._timeline
        if self._is_off_at_night(night) or _nonwear_share(timeline, small_hours(timeline, night)) > MOST_UNWORN:
            return TAKEN_OFF
        whole = Span(*(epoch_at(timeline, night, hour) for hour in (NOON, NEXT_NOON)))
        return f"{NO_SLEEP} The device was not worn for hours." if within(self._laid_aside, whole) else NO_SLEEP

    def find(self, night: date) -> Finding:
        method, rests = f"{MAIN_REST}_{self._minutes.scorer}", self._rests.get(night, [])
        if not rests or self._may_be_sitting(night, rests[0]):
            return Finding(method, [], None, self._why_none(night))
        rest, *others = rests
        bouts = within(self._minutes.sleep_runs, rest)
        return Finding(method, bouts, rest, " ".join(self._doubts(night, rest, others, bouts)) if bouts else NO_SLEEP)
