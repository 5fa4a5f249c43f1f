"""The blobs that hold a period's variables, and reading them by name whatever settings made them."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from wearwatch.assessment import intensity, patterns
from wearwatch.assessment.days import Period
from wearwatch.assessment.sleep import nights
from wearwatch.store.study import Study
from wearwatch_kernels.day_variables import describe
from wearwatch_kernels.imputation import QUARTERS_PER_DAY
from wearwatch_kernels.spans import runs
from wearwatch_kernels.stream import Array
from wearwatch_schemas.protocol import ActivitySettings

PROFILE_COLUMNS = ("enmo_mg", "mad_mg", "long_axis_angle", "axis1_counts_per_min", "vm_counts_per_min")
# The order in which they are stored, so a change needs a migration.
WHOLE_DAY_NAMES = [variable.name for variable in (*intensity.VARIABLES, *nights.MEANS)]
PATTERN_NAMES = [variable.name for variable in (*patterns.DAY_VARIABLES, *patterns.PERSON_VARIABLES)]
OF_EVERYONE = """
    select whole_day, patterns from participants a cross join variables v on v.period = a.period and part = 'person'
"""
PEOPLE_AT_ONCE = 5000
Cells = Sequence[bytes | None]


class Blobs(NamedTuple):
    """`part` is a date, `person`, `weekday`, `weekend` or `profile`. `blob` is empty without ENMO and MAD."""

    part: str
    blob: bytes
    whole_day: bytes | None = None
    patterns: bytes | None = None


@lru_cache(maxsize=2)
def raw_names(settings: ActivitySettings) -> list[str]:
    return [variable.name for variable in describe(settings)]


def _packed(*parts: Array | None) -> bytes:
    return b"".join(part.astype("<f4").tobytes() for part in parts if part is not None)


def blobs_of(period: Period, zone: str) -> Iterator[Blobs]:
    for day in period.days:
        yield Blobs(str(day.date), _packed(day.variables), _packed(day.whole_day), _packed(day.patterns))
    # The person has a row even without a valid day, since it also holds the means of sleep.
    averages = {"person": np.full(len(intensity.VARIABLES), np.nan)} | period.whole_day_averages
    for part, values in averages.items():
        of_nights = period.sleep.means(zone) if part == "person" else None
        of_person = patterns.as_row(period.rhythm.values, patterns.PERSON_VARIABLES) if part == "person" else None
        of_days = period.pattern_averages.get(part, patterns.as_row({}, patterns.DAY_VARIABLES))
        yield Blobs(part, _packed(period.averages.get(part)), _packed(values, of_nights), _packed(of_days, of_person))
    if period.whole_day_averages:
        profiles = ((period.profile, 3), (period.count_profile, 2))
        columns = [np.full((QUARTERS_PER_DAY, width), np.nan) if own is None else own for own, width in profiles]
        yield Blobs("profile", _packed(np.hstack(columns)))


def whole_day_of(study: Study, period: int) -> dict[str, Any]:
    """A period's known means by name, and the notes on them."""
    sql = """
        select whole_day, cut_points, intensity_note, sleep_note
        from periods left join variables on period = id and part = 'person' where id = ?
    """
    about = dict(study.all(sql, period)[0])
    values = np.frombuffer(about.pop("whole_day") or b"", "<f4").tolist()
    return about | {name: value for name, value in zip(WHOLE_DAY_NAMES, values, strict=False) if not np.isnan(value)}


def read_profiles(blobs: Sequence[bytes]) -> Array:
    """A (blob, quarter hour, column) table of `PROFILE_COLUMNS`. Older blobs lack the counts."""
    table = np.full((len(blobs), QUARTERS_PER_DAY, len(PROFILE_COLUMNS)), np.nan, np.float32)
    for row, blob in zip(table, blobs, strict=True):
        own = np.frombuffer(blob, "<f4").reshape(QUARTERS_PER_DAY, -1)
        row[:, : own.shape[1]] = own
    return table


def _places(wanted: Sequence[str], stored: Sequence[str]) -> Array:
    """Where each wanted name is among the stored ones; past their end if it is not there."""
    position = {name: i for i, name in enumerate(stored)}
    return np.array([position.get(name, len(stored)) for name in wanted])


class Unpacker:
    """Reads variables from blobs by name, so also from rows that still have those of earlier settings."""

    def __init__(self, study: Study, names: Sequence[str]) -> None:
        self._places = {"whole_day": _places(names, WHOLE_DAY_NAMES), "patterns": _places(names, PATTERN_NAMES)}
        for digest, stored in study.all("select digest, variables from protocols"):
            self._places[digest] = _places(names, json.loads(stored))

    def table(self, digests: Sequence[str], blobs: Cells, whole_days: Cells, own_patterns: Cells) -> Array:
        """A (row, name) table, with NaN for what a row lacks."""
        table = np.full((len(blobs), len(self._places["whole_day"])), np.nan, np.float32)
        self._fill(table, digests, blobs)
        self._fill(table, ["whole_day"] * len(blobs), whole_days)
        self._fill(table, ["patterns"] * len(blobs), own_patterns)
        return table

    def _fill(self, table: Array, layouts: Sequence[str], blobs: Cells) -> None:
        alike: dict[tuple[str, int], dict[int, bytes]] = defaultdict(dict)
        for row, (layout, blob) in enumerate(zip(layouts, blobs, strict=True)):
            if blob:
                alike[layout, len(blob)][row] = blob
        for (layout, _), rows in alike.items():
            values = np.frombuffer(b"".join(rows.values()), "<f4").reshape(len(rows), -1)
            places = self._places[layout]
            for start, end in runs(places < values.shape[1]):
                table[np.fromiter(rows, int), start:end] = values.take(places[start:end], axis=1)


def known_names(study: Study) -> set[str]:
    """The variables of the whole day and the patterns that somebody has, with `enmo_mg` if somebody has that."""
    names = [*WHOLE_DAY_NAMES, *PATTERN_NAMES]
    unpacker = Unpacker(study, names)
    is_known = np.zeros(len(names), bool)
    cursor = study.db.execute(OF_EVERYONE)
    while rows := cursor.fetchmany(PEOPLE_AT_ONCE):
        whole_days, own_patterns = zip(*rows, strict=True)
        nothing = [None] * len(rows)
        is_known |= np.isfinite(unpacker.table([""] * len(rows), nothing, whole_days, own_patterns)).any(axis=0)
    has_raw = study.one("select 1 from participants where enmo_mg is not null")
    return {name for name, known in zip(names, is_known, strict=True) if known} | ({"enmo_mg"} if has_raw else set())
