"""How well sleep from counts fits real people's diaries: part of `make evidence`. The tests hold these figures."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple
from unittest.mock import patch

import numpy as np

import wearwatch
from benchmarks import people
from wearwatch.assessment.sleep.diary_fit import diary_fit
from wearwatch_kernels import main_rest
from wearwatch_kernels.main_rest import Constants
from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import DAY_SECONDS

FOLDS = 5
SETS = {"M": "MMASH", "G": "Guidolin"}
FAR_MINUTES = 90
# In choosing constants, a hundredth of the nights far too short is as bad as this much F1.
F1_PER_SHORT_PERCENT = 0.002
CANDIDATES = [Constants(*values) for values in product((15, 25), (0.003, 0.01), (0.03, 0.1), (1, 2, 4))]


class Compared(NamedTuple):
    """One diary night, and the time from onset to waking of the night that overlaps it most; in minutes."""

    person: str
    written: float
    found: float
    shared: float
    has_note: bool
    # The device made no movement for most of the diary's night.
    is_unworn: bool

    @property
    def is_short(self) -> bool:
        return self.found < self.written - FAR_MINUTES

    @property
    def is_long(self) -> bool:
        return self.found > self.written + FAR_MINUTES


def f1(nights: list[Compared]) -> float:
    return 2 * sum(night.shared for night in nights) / sum(night.written + night.found for night in nights)


def short_share(nights: list[Compared]) -> float:
    return sum(night.is_short for night in nights) / len(nights)


def _span_s(start: datetime, end: datetime) -> Span:
    return Span(*(int((time.replace(tzinfo=None) - datetime(1970, 1, 1)).total_seconds()) for time in (start, end)))


def nights_of(sleeper: people.Sleeper, scale: float = 1, later_hours: int = 0, **sleep: Any) -> list[dict[str, Any]]:
    """The rows of `nights` that have sleep, through `wearwatch.process`."""
    protocol = wearwatch.Protocol(timezone="UTC", setup={"body_site": "wrist"}, sleep=sleep)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "wrist.csv"
        people.write_minutes(path, sleeper.start + timedelta(hours=later_hours), np.rint(sleeper.axis1 * scale))
        return [night for night in wearwatch.process(path, protocol).nights if night["onset"]]


def _is_unworn(sleeper: people.Sleeper, onset: datetime, wake: datetime) -> bool:
    minutes = Span(*((time - sleeper.start) // timedelta(minutes=1) for time in (onset, wake)))
    return 2 * sum(span.overlap(minutes) for span in main_rest.find_rests(sleeper.axis1).laid_aside) > minutes.length


def compared(sleeper: people.Sleeper, scale: float = 1, later_hours: int = 0, **sleep: Any) -> list[Compared]:
    found = {_span_s(n["onset"], n["wake"]): n["note"] for n in nights_of(sleeper, scale, later_hours, **sleep)}
    rows = []
    for onset, wake in sleeper.diary:
        written = _span_s(*(time + timedelta(hours=later_hours) for time in (onset, wake)))
        same_day = [span for span in found if abs(span.start - written.start) < DAY_SECONDS / 2]
        span = max(same_day, key=written.overlap, default=Span(0, 0))
        # Too few valid hours are no doubt about the sleep itself.
        has_note = not found.get(span, "none found").startswith("Only") and bool(found.get(span, "none found"))
        minutes = (seconds / 60 for seconds in (written.length, span.length, written.overlap(span)))
        rows.append(Compared(sleeper.name, *minutes, has_note, _is_unworn(sleeper, onset, wake)))
    return rows


@contextmanager
def _with_constants(constants: Constants) -> Iterator[None]:
    with patch("wearwatch.assessment.sleep.by_counts.find_rests", partial(main_rest.find_rests, constants=constants)):
        yield


def _merit(nights: list[Compared]) -> float:
    return f1(nights) - F1_PER_SHORT_PERCENT * 100 * short_share(nights)


def chosen_constants(sleepers: list[people.Sleeper]) -> tuple[dict[str, Constants], Constants]:
    """For each person, the constants that suit the other folds best; and those that suit everyone best."""
    tried: dict[Constants, list[Compared]] = {}
    for constants in CANDIDATES:
        with _with_constants(constants):
            tried[constants] = [night for sleeper in sleepers for night in compared(sleeper)]

    def best_without(names: set[str]) -> Constants:
        return max(tried, key=lambda own: _merit([night for night in tried[own] if night.person not in names]))

    folds = [{sleeper.name for sleeper in sleepers[fold::FOLDS]} for fold in range(FOLDS)]
    return {name: best_without(fold) for fold in folds for name in fold}, best_without(set())


def _by_folds(sleepers: list[people.Sleeper], chosen: dict[str, Constants], **change: Any) -> list[Compared]:
    nights = []
    for sleeper in sleepers:
        with _with_constants(chosen[sleeper.name]):
            nights += compared(sleeper, **change)
    return nights


def misdated_diaries(sleepers: list[people.Sleeper], days: int) -> list[bool]:
    """For each diary of several nights, dated this many days late: whether it is taken as misdated."""
    answers = []
    for sleeper in (sleeper for sleeper in sleepers if len(sleeper.diary) > 1):
        slept = [_span_s(night["onset"], night["wake"]) for night in nights_of(sleeper)]
        rows = [_span_s(onset + timedelta(days), wake + timedelta(days)) for onset, wake in sleeper.diary]
        answers.append(diary_fit(rows, slept).days_off != 0)
    return answers


def _print(title: str, nights: list[Compared]) -> None:
    worn = [night for night in nights if not night.is_unworn]
    for name, own in (("all nights", nights), ("device worn", worn)):
        scores = ", ".join(f"{SETS[s]} {f1([n for n in own if n.person[0] == s]):.3f}" for s in SETS)
        short = [night for night in own if night.is_short]
        print(
            f"  {title}, {name}: F1 {scores}; {len(short)} of {len(own)} short ({short_share(own):.1%}), "
            f"{sum(night.has_note for night in short)} with a note; {sum(night.is_long for night in own)} long"
        )


def main() -> None:
    sleepers = people.sleepers()
    chosen, for_all = chosen_constants(sleepers)
    print(f"Onset to waking against the diaries of {len(sleepers)} real people; main_rest in {FOLDS} folds of people")
    print(f"  Best for everyone: {for_all}; in use: {main_rest.CONSTANTS}")
    for label, scale in (("", 1), (", counts halved", 0.5), (", counts doubled", 2)):
        _print(f"main_rest{label}", _by_folds(sleepers, chosen, scale=scale))
        _print(f"tudor_locke{label}", [n for own in sleepers for n in compared(own, scale, from_counts="tudor_locke")])
    for hours in (6, 12):
        _print(f"main_rest, every time {hours} h later", _by_folds(sleepers, chosen, later_hours=hours))
    for label, days in (("as written", 0), ("a day late", 1), ("a day early", -1)):
        answers = misdated_diaries(sleepers, days)
        print(f"  Diaries {label}: {sum(answers)} of {len(answers)} taken as misdated")


if __name__ == "__main__":
    main()
