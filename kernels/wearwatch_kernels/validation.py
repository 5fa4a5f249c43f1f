"""Detected non-wear against a diary (Jaeschke et al. 2017). Spans are in seconds."""

from bisect import bisect_right
from typing import NamedTuple

from wearwatch_kernels.spans import Span, merged, total_length, total_overlap, within

MATCHING_SHARE = 0.5


class Tally(NamedTuple):
    """Counts that add up over phases and people. `diary_` is the periods longer than the method's N."""

    phases: int = 0
    phase_s: int = 0
    diary_periods: int = 0
    device_periods: int = 0
    true_positives: int = 0
    false_positives: int = 0
    false_negatives: int = 0
    true_negatives: int = 0
    unassigned: int = 0
    diary_s: int = 0
    device_s: int = 0
    both_s: int = 0
    any_diary_periods: int = 0
    any_diary_s: int = 0
    any_both_s: int = 0

    @property
    def sensitivity(self) -> float | None:
        return ratio(self.true_positives, self.true_positives + self.false_negatives)

    @property
    def specificity(self) -> float | None:
        return ratio(self.true_negatives, self.true_negatives + self.false_positives)


def ratio(part: float, whole: float) -> float | None:
    return part / whole if whole else None


def overlap_shares(diary: float, device: float, both: float) -> tuple[float | None, ...]:
    """(both, diary only, device only) as shares of their union."""
    union = diary + device - both
    return ratio(both, union), ratio(diary - both, union), ratio(device - both, union)


def _compare_phase(reported: list[Span], device: list[Span], phase: Span, longer_than_s: int) -> Tally:
    long = [period for period in reported if period.length > longer_than_s]
    # The method's own verdict stands, except for what is left of a period that the phase cut.
    detected = [period for period in within(device, phase) if period.length > longer_than_s or period in device]
    matches = [
        max((period.overlap(other) / max(period.length, other.length) for other in long), default=0)
        for period in detected
    ]
    return Tally(
        phases=1,
        phase_s=phase.length,
        diary_periods=len(long),
        device_periods=len(detected),
        true_positives=sum(match >= MATCHING_SHARE for match in matches),
        false_positives=matches.count(0),
        false_negatives=sum(not total_overlap([period], detected) for period in long),
        true_negatives=int(not long and not detected),
        unassigned=sum(0 < match < MATCHING_SHARE for match in matches),
        diary_s=total_length(long),
        device_s=total_length(detected),
        both_s=total_overlap(long, detected),
        any_diary_periods=len(reported),
        any_diary_s=total_length(reported),
        any_both_s=total_overlap(reported, detected),
    )


def compare(diary: list[Span], device: list[Span], phases: list[Span], longer_than_minutes: int) -> Tally:
    """Cut both lists of non-wear to each phase, and add up how they agree."""
    if not phases:
        return Tally()
    # Most nights and days hold no non-wear by either account, and are counted together.
    either, tallies, calm = merged([*diary, *device]), [], []
    ends = [span.end for span in either]
    for phase in phases:
        first = bisect_right(ends, phase.start)
        if first < len(either) and either[first].start < phase.end:
            tallies.append(_compare_phase(within(diary, phase), device, phase, longer_than_minutes * 60))
        else:
            calm.append(phase)
    tallies.append(Tally(phases=len(calm), phase_s=total_length(calm), true_negatives=len(calm)))
    return Tally(*map(sum, zip(*tallies, strict=True)))
