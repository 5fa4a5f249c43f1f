"""The columns of every exported table. The data dictionary and docs/outputs.md are made from these.

A new column goes at its table's end, so that none ever moves.
"""

from collections.abc import Sequence

from wearwatch.exports.columns import recordings, series, sleep, stretches
from wearwatch.exports.columns.day_variables import AROUND_VARIABLES, OF_DAYS
from wearwatch.exports.columns.kinds import Column, integer, number, text
from wearwatch.exports.columns.numbers import sets_of, with_numbers
from wearwatch.exports.columns.records import RECORDS
from wearwatch_kernels.day_variables import describe
from wearwatch_schemas.protocol import Protocol

__all__ = ["FIXED", "RESULTS", "Column", "columns_of", "integer", "number", "text"]

OTHER_RESULTS = {
    "recordings": recordings.RECORDINGS,
    "flags": recordings.FLAGS,
    "nights": sleep.NIGHTS,
    "sleep_periods": sleep.SLEEP_PERIODS,
    "waking_days": stretches.WAKING_DAYS,
    "hours": stretches.HOURS,
    "day_parts": stretches.DAY_PARTS,
    "profile": stretches.PROFILE,
    "windows": recordings.WINDOWS,
    "epochs": series.EPOCHS,
    "counts": series.COUNTS,
    "temperature": series.TEMPERATURE,
    "nonwear": recordings.NONWEAR,
}
RESULTS = (*AROUND_VARIABLES, *OTHER_RESULTS)
# Without the variables of ENMO and MAD, and without the study's numbers.
FIXED = {name: before + after for name, (before, after) in AROUND_VARIABLES.items()} | OTHER_RESULTS | RECORDS
AVERAGED = {
    "participants": " It is the mean of the valid days.",
    "segments": " It is the mean of the row's valid days.",
}


def _with_variables(table: str, protocol: Protocol) -> list[Column]:
    before, after = AROUND_VARIABLES[table]
    variables = [number(*variable) for variable in describe(protocol.activity)]
    of_days = OF_DAYS | {column.name for column in variables}
    return [
        column._replace(meaning=column.meaning + AVERAGED.get(table, "")) if column.name in of_days else column
        for column in before + variables + after
    ]


def columns_of(table: str, protocol: Protocol, sets_in_use: Sequence[str] = ()) -> list[Column]:
    """A table's columns, with the study's own numbers in their meanings.

    `sets_in_use` names the cut points behind its results.
    """
    columns = _with_variables(table, protocol) if table in AROUND_VARIABLES else FIXED[table]
    sets = sets_of(protocol, sets_in_use)
    return [with_numbers(column, protocol, sets) for column in columns]
