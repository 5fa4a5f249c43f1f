"""The candidate wear windows of a period, the protocol's choice among them, and how sure that is.

A window is a mask over the period's days.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wearwatch.assessment.day_evidence import DayEvidence
from wearwatch.assessment.diary import Diary
from wearwatch.assessment.timeline import EPOCHS_PER_HOUR, Timeline
from wearwatch_kernels.mail_days import Reading, readings
from wearwatch_kernels.spans import Span, mask_of
from wearwatch_kernels.stream import Array
from wearwatch_kernels.wear_window import DayActivity, best_days, log_window, opach_window
from wearwatch_schemas.people import WindowOverride
from wearwatch_schemas.protocol import Protocol, WindowSettings
from wearwatch_schemas.results import WindowFacts

# A reading is plausible unless the best one is over 20 times as likely.
PLAUSIBLE_LOG_ODDS = math.log(20)


class Choice(NamedTuple):
    source: str
    days: Array


def _day_activity(timeline: Timeline) -> DayActivity:
    counts, choi = timeline.values(lambda device: device.window_counts, "vm"), timeline.nonwear("choi")
    # At rates without counts, wear by the study's own method stands in for both.
    days = timeline.by_day(timeline.worn if counts is None else counts > 0)
    worn = timeline.worn if choi is None else timeline.has_data & ~timeline.mask(choi)
    return DayActivity(
        nonzero_share=np.array([np.count_nonzero(day) / len(day) for day in days]),
        leading_zero_hours=np.array([day.argmax() if day.any() else len(day) for day in days]) / EPOCHS_PER_HOUR,
        wear_hours=timeline.hours_per_day(worn),
    )


def _logged(timeline: Timeline, diary: Diary | None, settings: WindowSettings) -> Span | None:
    worn = diary.worn if diary else None
    if not worn or not (days := [i for i, day in enumerate(timeline.days) if day.overlap(worn)]):
        return None
    logged = Span(days[0], days[-1] + 1)
    late_hours = (worn.start - timeline.days[days[0]].start) / 3600
    return logged if settings.rule == "diary" else log_window(logged, late_hours, settings)


def window_facts(
    timeline: Timeline,
    evidence: DayEvidence,
    diary: Diary | None,
    override: WindowOverride | None,
    settings: WindowSettings,
) -> WindowFacts:
    return WindowFacts(
        usable_hours=timeline.hours_per_day(timeline.usable).tolist(),
        by_counts=evidence.by_counts.tolist(),
        by_everything=evidence.by_everything.tolist(),
        first_whole_day=int(timeline.span.start > timeline.start_s),
        opach=opach_window(_day_activity(timeline), settings),
        log=_logged(timeline, diary, settings),
        reviewer=timeline.days_between(override.start, override.end) if override else None,
    )


class Windows:
    """It needs no series, so that another `validity.day_hours` can be tried on stored facts."""

    def __init__(self, facts: WindowFacts, protocol: Protocol) -> None:
        self._facts, self._settings = facts, protocol.window
        self.is_worn_days = protocol.window.rule == "worn_days"
        self._usable_hours = np.array(facts.usable_hours)
        self.is_long_enough = self._usable_hours >= protocol.validity.day_hours
        self._readings = readings(np.array(facts.by_everything), self._settings.days, PLAUSIBLE_LOG_ODDS)
        # Both algorithms always run, so that `validate` can compare them.
        self.algorithms = {"opach": self._mask(facts.opach), "worn_days": self._best_days(self.reading)}
        self.candidates = {
            "algorithm": self.algorithms["worn_days" if self.is_worn_days else "opach"],
            "log": self._mask(facts.log),
            "reviewer": self._mask(facts.reviewer),
        }
        self.choice = self._choose(self.candidates["algorithm"])

    @property
    def reading(self) -> Reading:
        """The likeliest account of which days were worn."""
        return self._readings[0]

    def _mask(self, days: tuple[int, int] | None) -> Array:
        return mask_of([Span(*days)] if days else [], 0, 1, len(self._usable_hours))

    def _best_days(self, reading: Reading) -> Array:
        return best_days(reading.stretch, self.is_long_enough, self._usable_hours, self._settings.days)

    def _valid_days(self, days: Array) -> int:
        return int(np.count_nonzero(days & self.is_long_enough))

    def _choose(self, automatic: Array) -> Choice:
        rule, logged = self._settings.rule, self.candidates["log"]
        if self.candidates["reviewer"].any():
            return Choice("reviewer", self.candidates["reviewer"])
        if rule == "all":
            choice = Choice("protocol", self._mask(Span(0, len(self._usable_hours))))
        elif rule == "first_midnight":
            first = self._facts.first_whole_day
            choice = Choice("protocol", self._mask(Span(first, first + self._settings.days)))
        elif logged.any() and (rule == "diary" or self._valid_days(logged) >= self._valid_days(automatic)):
            choice = Choice("log", logged)
        else:
            choice = Choice("algorithm", automatic)
        return choice if choice.days.any() else Choice("", choice.days)

    def _other_windows(self) -> Iterator[Array]:
        """What the algorithm could plausibly have found instead."""
        days, count, by_counts = self._settings.days, len(self._usable_hours), np.array(self._facts.by_counts)
        yield from map(self._best_days, self._readings[1:])
        yield self._best_days(readings(by_counts, days)[0])
        # Two spells of wear, with the device carried about in between.
        if len(looks_worn := np.flatnonzero(by_counts > 0)):
            yield best_days(Span(looks_worn[0], looks_worn[-1] + 1), self.is_long_enough, self._usable_hours, days)
        # Someone who moves very little looks like mail, but transport seldom gives long days in close succession.
        for start in range(max(1, count - days + 1)):
            window = self._mask(Span(start, start + days))
            if self._valid_days(window) > self._valid_days(self.choice.days):
                yield window

    def others(self) -> list[Array]:
        """The windows that the other plausible readings would give, each once."""
        chosen = (self._choose(automatic).days for automatic in self._other_windows()) if self.is_worn_days else ()
        return list({days.tobytes(): days for days in chosen}.values())
