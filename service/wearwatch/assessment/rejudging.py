"""When only the rules for judging or the open questions change, stored wear periods still hold unread."""

import hashlib
from dataclasses import replace
from pathlib import Path

from wearwatch.assessment.case import Case
from wearwatch.assessment.days import Period
from wearwatch.assessment.period import about_windows, doubtful_days
from wearwatch.assessment.windows import Windows
from wearwatch_schemas import __version__
from wearwatch_schemas.identity import Identity
from wearwatch_schemas.protocol import Protocol

# Of all settings, no variable depends on these, unless `day_hours` changes which days are in the window or valid.
ONLY_JUDGING = {
    "severity": True,
    "validity": {
        "day_hours", "days", "weekdays", "weekend_days", "complete_cycle", "calibration_error_g", "gap_minutes",
        "diary_disagreement_share",
    },
}  # fmt: skip


def only_judges_otherwise(before: Protocol, now: Protocol) -> bool:
    """Whether the protocols differ only in rules for judging, so that stored periods may hold."""
    # Only the series tell whether a plausible window has every time of day.
    needs_cycles = now.window.rule == "worn_days" and now.validity.complete_cycle
    has_cycles = before.validity.complete_cycle and before.validity.day_hours == now.validity.day_hours
    if needs_cycles and not has_cycles:
        return False
    return before.model_dump(exclude=ONLY_JUDGING) == now.model_dump(exclude=ONLY_JUDGING)  # type: ignore[arg-type]


def judged_anew(period: Period, protocol: Protocol) -> Period | None:
    """The period under a protocol that `only_judges_otherwise` than its own. None if the series are needed."""
    summary = period.summary.model_copy()
    if not summary.window_facts:
        return None
    if not (protocol.window.rule == "worn_days" and protocol.validity.complete_cycle):
        windows = Windows(summary.window_facts, protocol)
        in_window = windows.choice.days
        found = (windows.choice.source, in_window.tolist(), (in_window & windows.is_long_enough).tolist())
        if found != (summary.window_source, [d.in_window for d in period.days], [d.valid for d in period.days]):
            return None
        summary = summary.model_copy(update=about_windows(windows, period.days, lambda window: False))
    summary.doubtful = doubtful_days(summary, period.days, protocol)
    return replace(period, summary=summary)


def digest_of_inputs(case: Case) -> str:
    """A digest of all that a participant's periods depend on, except the protocol. Open questions are not in it."""
    files = [
        (
            replace(own, identity=Identity(), header=None, measurement=None, series={}),
            own.identity.model_dump(exclude={"mismatch", "candidates", "explanations"}),
            own.measurement and own.measurement.model_dump_json(),
            [source.name for source in own.series.values() if isinstance(source, Path)],
        )
        for own in case.recordings
    ]
    # A model's own repr is slow, and a diary has dozens of rows.
    diary = [tuple(vars(entry).values()) for entry in case.diary]
    inputs = (__version__, case.participant, files, case.mailings, diary, case.decisions, case.withdrawal)
    return hashlib.sha256(repr(inputs).encode("utf-8", "backslashreplace")).hexdigest()[:24]
