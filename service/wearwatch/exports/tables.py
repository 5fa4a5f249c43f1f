"""Every exported table, by name."""

import difflib
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from wearwatch.exports import stretch_tables, summaries, time_series
from wearwatch.exports.batches import Table
from wearwatch.exports.columns import FIXED, RESULTS, Column, columns_of
from wearwatch.exports.columns.core import core_columns
from wearwatch.exports.shaping import Shaper
from wearwatch.exports.summaries import Batches
from wearwatch.store.results import queries, tables, variables
from wearwatch.store.results.tables import Columns, Selection
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import NotFound, WearwatchError

CORE = "core"


def dictionary_of(described: Iterable[tuple[str, list[Column]]]) -> Columns:
    """The table `dictionary`, for these tables and their columns."""
    entries = [(name, *column, column.label) for name, columns in described for column in columns]
    return dict(zip((column.name for column in FIXED["dictionary"]), zip(*entries, strict=True), strict=True))


def _dictionary(study: Study, selection: Selection) -> Batches:
    in_use = tables.sets_in_use(study)
    yield dictionary_of((name, columns_of(name, study.settings, in_use)) for name in SOURCES)


SOURCES: dict[str, Callable[[Study, Selection], Batches]] = {
    "participants": summaries.participants,
    "recordings": summaries.recordings,
    "flags": summaries.flags,
    "days": summaries.days,
    "nights": summaries.nights,
    "sleep_periods": summaries.sleep_periods,
    "waking_days": stretch_tables.waking_days,
    "hours": stretch_tables.hours,
    "day_parts": stretch_tables.day_parts,
    "segments": summaries.segments,
    "profile": summaries.profile,
    "windows": summaries.windows,
    "epochs": time_series.epochs,
    "counts": time_series.counts,
    "temperature": time_series.temperature,
    "nonwear": summaries.nonwear,
    "mailings": summaries.mailings,
    "matches": summaries.matches,
    "diary": summaries.diary,
    "imports": summaries.imports,
    "notes": summaries.notes,
    "audit": summaries.audit,
    "settings": summaries.settings,
    "dictionary": _dictionary,
}
# These come from the stored series, and are far larger than the rest.
SERIES = ("epochs", "counts", "temperature")


def check_request(study: Study, name: str, selection: Selection) -> None:
    if name not in SOURCES:
        raise NotFound(f"There is no table {shown(name)}; choose one of {', '.join(SOURCES)}.")
    participant = selection.participant
    if participant is not None and not queries.visits(study, ids.key_of(participant)):
        raise NotFound(f"There is no participant {shown(participant)}.")
    if (selection.only_counted or selection.only_valid) and name not in RESULTS:
        raise WearwatchError(f"Only results can be limited to valid visits: {', '.join(RESULTS)}.")
    if selection.epoch_seconds < 1:
        raise WearwatchError("The epoch must be 1 s or longer.")


def _core(study: Study, name: str, columns: list[Column]) -> list[Column]:
    optional = {*variables.WHOLE_DAY_NAMES, *variables.PATTERN_NAMES, *tables.FACTS, "enmo_mg"}
    known = variables.known_names(study) | tables.known_facts(study)
    return core_columns(name, columns, optional, known) if name in RESULTS else columns


def _chosen_columns(study: Study, name: str, wanted: str) -> list[Column]:
    columns = columns_of(name, study.settings, tables.sets_in_use(study))
    by_name = {column.name: column for column in columns}
    chosen: list[Column] = []
    for word in wanted.lower().replace(",", " ").split():
        if word == CORE:
            chosen += _core(study, name, columns)
        elif word == "all":
            chosen += columns
        elif word in by_name:
            chosen.append(by_name[word])
        else:
            close = difflib.get_close_matches(word, [CORE, *by_name], 1)
            hint = f"Did you mean {close[0]}?" if close else "Export the table dictionary for a list of columns."
            raise NotFound(f"The table {name} has no column {shown(word)}. {hint}")
    return list(dict.fromkeys(chosen)) or columns


def table_of(study: Study, name: str, selection: Selection, columns: list[Column]) -> Table:
    shaper = Shaper(study, columns, selection.only_valid)
    return Table(name, columns, map(shaper.parts, SOURCES[name](study, selection)))


def open_table(study: Study, name: str, selection: Selection) -> Table:
    """The table as it is asked for. Read it within `study.snapshot()`, so that it shows one state of the study."""
    check_request(study, name, selection)
    return table_of(study, name, selection, _chosen_columns(study, name, selection.columns))


def rows(
    study: Study,
    table: str,
    participant: str | None = None,
    epoch_seconds: int = 60,
    counted: bool = False,
    valid: bool = False,
    columns: str = "",
) -> Iterator[dict[str, Any]]:
    """Stream an exported table as dictionaries; empty cells are None. The options are those of `wearwatch export`."""
    with study.snapshot():
        selection = Selection(participant, None, epoch_seconds, only_counted=counted, only_valid=valid, columns=columns)
        for batch in open_table(study, table, selection).arrow_batches():
            yield from batch.to_pylist()
