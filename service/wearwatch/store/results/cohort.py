"""What the reports ask about the study as a whole."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

import numpy as np

from wearwatch.store.study import Study
from wearwatch_kernels.stream import Array
from wearwatch_schemas.brands import BRAND_OF, BRANDS, Brand

VALID = "participants a cross join periods p on p.id = a.period where a.status = 'valid' and a.valid_days"
VALID_RAW = f"{VALID} and a.enmo_mg is not null"
BATCH_ROWS, BLOBS_AT_ONCE = 10_000, 1000


class Person(NamedTuple):
    period: int
    age: float | None
    sex: str
    bmi: float | None
    first_day: str
    cut_points: str
    sleep_source: str
    rhythm_signal: str
    steps_source: str
    site: str


class Enrolled(NamedTuple):
    """A visit of someone who has not withdrawn."""

    is_valid: bool
    age: float | None
    sex: str
    bmi: float | None
    site: str
    valid_days: int | None
    has_wear: bool
    has_log: bool


class Outcome(NamedTuple):
    status: str
    cause: str
    has_device_back: bool
    visits: int


class Diarists(NamedTuple):
    """Who the diaries are from, and what they report. Each list leaves out those of whom it is not known."""

    periods: int
    men_percent: float | None
    ages: Array
    bmis: Array
    nonwear_periods_per_day: Array
    nonwear_minutes_per_day: Array


class WindowAgreement(NamedTuple):
    pair: str
    agreement: str
    periods: int
    wear_difference_hours: float | None
    first_longer: int


def people(study: Study, only_raw: bool = True) -> list[Person]:
    """The valid participants who have variables."""
    sql = f"""
        select p.id, age, sex, bmi, (select min(date) from days where period = p.id and valid), cut_points,
            sleep_source, rhythm_signal, steps_source, site
        from {VALID_RAW if only_raw else VALID}
    """
    return [Person(*row) for row in study.all(sql)]


def enrolled(study: Study) -> list[Enrolled]:
    sql = """
        select status = 'valid', age, sex, bmi, site, valid_days, period is not null and status != 'excluded',
            coalesce(+period in (select +period from tallies), 0)
        from participants where cause != 'withdrawn'
    """
    return [Enrolled(*row) for row in study.all(sql)]


def blobs(study: Study, part: str, only_raw: bool = True) -> Iterator[tuple[Any, ...]]:
    """Batches of (periods, protocol digests, blobs, whole days, patterns), of `people`."""
    own = f"select p.id, protocol_digest from {VALID_RAW if only_raw else VALID}"
    sql = f"""
        select p.id, protocol_digest, blob, whole_day, patterns from ({own}) p
        cross join variables on period = p.id and part = ?
    """
    cursor = study.db.execute(sql, (part,))
    while rows := cursor.fetchmany(BLOBS_AT_ONCE):
        yield tuple(zip(*rows, strict=True))


def notes(study: Study, column: Literal["intensity_note", "sleep_note", "steps_note"]) -> dict[str, int]:
    """Each note in this column, with the number of valid participants to whom it applies."""
    return study.mapping(f"select {column}, count(*) from {VALID} and {column} != '' group by 1 order by 2 desc")


def brands(study: Study) -> list[Brand]:
    sql = """
        select distinct json_extract(header, '$.format')
        from participants a cross join measurements m on m.recording = a.recording where status = 'valid'
    """
    found = [BRAND_OF[name] for (name,) in study.all(sql)]
    return [brand for brand in BRANDS if brand in found]


def lacks_axes(study: Study) -> bool:
    sql = """
        select 1 from participants a cross join measurements m on m.recording = a.recording
        where status = 'valid' and enmo_mg is null and json_extract(header, '$.count_axes') < 3
    """
    return bool(study.one(sql))


def has_raw(study: Study) -> bool:
    return bool(study.one(f"select 1 from {VALID_RAW}"))


def count_valid_raw(study: Study) -> int:
    return study.value("select count(*) from participants where status = 'valid' and enmo_mg is not null")


def _distinct_of_valid(study: Study, column: str) -> list[str]:
    sql = f"select distinct {column} from {VALID} and {column} != '' order by 1"
    return [name for (name,) in study.all(sql)]


def sets_used(study: Study) -> list[str]:
    """The sets of cut points that suited some valid participant's recording."""
    return [name for (name,) in study.all(f"select distinct cut_points from {VALID} and has_classes")]


def sleep_methods(study: Study) -> list[str]:
    """Those behind the valid participants' valid nights."""
    sql = """
        select distinct method from participants a cross join nights n on n.period = a.period
        where a.status = 'valid' and n.valid order by 1
    """
    return [method for (method,) in study.all(sql)]


def rhythm_signals(study: Study) -> list[str]:
    return _distinct_of_valid(study, "rhythm_signal")


def count_valid_without_days(study: Study) -> int:
    return study.value("select count(*) from participants where status = 'valid' and not coalesce(valid_days, 0)")


def steps_sources(study: Study) -> list[str]:
    return _distinct_of_valid(study, "steps_source")


def count_without_body_site(study: Study) -> int:
    return study.value("select count(*) from periods where body_site = ''")


def is_touched_by(study: Study, setting: str) -> bool:
    """Whether some stored period would come out otherwise with the newer value of this setting."""
    conditions = {
        "sleep.from_counts": "sleep_method in ('cole_kripke', 'sadeh')",
        "activity.wrist_cut_points": "body_site = 'wrist' and not has_classes",
        "sleep.nights_for_a_mean": "(select total(valid) from nights where period = id) between 1 and 2",
    }
    return bool(study.one(f"select 1 from periods where {conditions[setting]}"))


def valid_days(study: Study) -> Iterator[list[tuple[int, int, float, float]]]:
    """Batches of (period, weekday from Monday as 0, ENMO, MAD)."""
    sql = """
        select d.period, (strftime('%w', date) + 6) % 7, d.enmo_mg, d.mad_mg
        from participants a cross join days d on d.period = a.period
        where a.status = 'valid' and a.enmo_mg is not null and d.valid
    """
    cursor = study.db.execute(sql)
    while rows := cursor.fetchmany(BATCH_ROWS):
        yield rows


def outcomes(study: Study) -> list[Outcome]:
    # Grouping by site too lets an index answer; callers add the groups up.
    sql = (
        "select status, cause, devices_back > 0, count(*) from participants group by site, status, cause, devices_back"
    )
    return [Outcome(*row) for row in study.all(sql)]


class People(NamedTuple):
    """How many have a visit that got this far."""

    enrolled: int
    not_excluded: int
    returned: int
    valid: int


def count_people(study: Study) -> People:
    furthest = "max(case status when 'valid' then 3 when 'excluded' then 0 else 1 + (devices_back > 0) end)"
    sql = f"""
        select count(*), total(step >= 1), total(step >= 2), total(step >= 3)
        from (select {furthest} as step from participants group by key)
    """
    return People(*map(int, study.all(sql)[0]))


def visits_in_order(study: Study) -> list[str]:
    """Those that someone has, as they are planned."""
    sql = """
        select visit from (select distinct visit from participants) left join planned_visits using (visit)
        order by position nulls last, cast(visit as integer), visit
    """
    return [visit for (visit,) in study.all(sql)]


def nonwear_methods(study: Study) -> list[str]:
    """Those that decided wear time for some recording, the study's own first."""
    sql = "select json_extract(summary, '$.method') as method from periods group by method order by method != ?"
    return [method for (method,) in study.all(sql, study.settings.nonwear.method)]


def count_reviewed(study: Study) -> int:
    sql = "select count(*) from (select key from decisions union select key from recordings where override is not null)"
    return study.value(sql)


def count_unmatched_files(study: Study) -> int:
    return study.value(
        "select count(*) from recordings where participant = '' and stage = 'done' and status != 'dismissed'"
    )


def _millionths(column: str) -> str:
    """SQL for a whole column as one JSON list of integers, which is much quicker than 75,000 rows or floats."""
    return f"json_group_array(cast({column} * 1e6 + 0.5 as integer)) filter (where {column} is not null)"


def diarists(study: Study) -> Diarists:
    # The plus signs make SQLite take the periods from an index, and not from rows that hold a blob each.
    who = f"""
        select 100 * avg(case sex when 'male' then 1 when 'female' then 0 end),
            {_millionths("age")}, {_millionths("bmi")}
        from participants where +period in (select +period from tallies)
    """
    what = f"select count(*), {_millionths('periods_per_day')}, {_millionths('minutes_per_day')} from tallies"
    (men_percent, *demographics), (periods, *reported) = study.all(who)[0], study.all(what)[0]
    columns = (np.fromstring(text.strip("[]"), np.int64, sep=",") / 1e6 for text in demographics + reported)
    return Diarists(periods, men_percent, *columns)


def window_agreements(study: Study) -> list[WindowAgreement]:
    sql = """
        select pair, agreement, count(*), avg(wear_difference_hours), sum(days_difference > 0)
        from window_pairs group by pair, agreement
    """
    return [WindowAgreement(*row) for row in study.all(sql)]
