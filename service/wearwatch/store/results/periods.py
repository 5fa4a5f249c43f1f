"""Reading stored wear periods back, as far as judging needs them."""

from datetime import date
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from wearwatch.assessment import rejudging
from wearwatch.assessment.basis import Stored
from wearwatch.assessment.case import Case
from wearwatch.assessment.days import Day, Period
from wearwatch.store.folder.settings_file import differences
from wearwatch.store.study import Study
from wearwatch_kernels.spans import Span
from wearwatch_kernels.stream import Array
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.results import PeriodSummary

DAYS = """
    select recording, date, hours, wear_hours, nonwear_hours, no_data_hours, clipped_hours, valid_hours, valid,
        in_window, vm_counts_per_min, day_type
    from days where period = ? order by date
"""


class Change(NamedTuple):
    differences: list[str]
    only_judges_otherwise: bool


@lru_cache(maxsize=16)
def _compared(before: str, now: str) -> Change:
    old, new = Protocol.model_validate_json(before), Protocol.model_validate_json(now)
    return Change(differences(old, new), rejudging.only_judges_otherwise(old, new))


def change_since_stored(study: Study, key: str, protocol: Protocol) -> Change | None:
    """From the protocol behind the participant's stored periods, if there are any, to this one."""
    sql = "select protocol from periods join protocols on digest = protocol_digest where key = ?"
    return _compared(before, protocol.model_dump_json()) if (before := study.value(sql, key)) else None


def _averages(study: Study, period: int) -> dict[str, Array]:
    blob = study.value("select blob from variables where period = ? and part = 'person'", period)
    return {"person": np.frombuffer(blob, "<f4")} if blob else {}


def _period(study: Study, period: int, summary: str) -> Period:
    days = [Day(own[0], date.fromisoformat(own[1]), *own[2:]) for own in study.all(DAYS, period)]
    return Period(PeriodSummary.model_validate_json(summary), days, _averages(study, period))


def stored(study: Study, key: str) -> list[Stored]:
    slept = "select onset_s, wake_s from nights where period = ? and onset_s is not null order by night"
    return [
        Stored(
            PeriodSummary.model_validate_json(summary),
            _averages(study, period),
            list(map(Span._make, study.all(slept, period))),
        )
        for period, summary in study.all("select id, summary from periods where key = ?", key)
    ]


def that_may_hold(study: Study, key: str, case: Case, only_settings: bool = False) -> list[Period]:
    """The participant's stored periods if they only need judging again, or else none.

    `only_settings` says that nothing else has changed since they were stored.
    """
    inputs = study.value("select inputs from periods where key = ?", key)
    if not (only_settings or (inputs and inputs == rejudging.digest_of_inputs(case))):
        return []
    change = change_since_stored(study, key, case.protocol)
    if not change or not change.only_judges_otherwise:
        return []
    return [_period(study, *row) for row in study.all("select id, summary from periods where key = ?", key)]
