"""Every exported table, by name."""

from collections.abc import Callable, Iterator
from typing import Any

from wearwatch.exports import summaries, time_series
from wearwatch.exports.batches import Table
from wearwatch.exports.columns import FIXED, RESULTS, columns_of
from wearwatch.exports.summaries import Batches
from wearwatch.store.results import queries
from wearwatch.store.results.tables import Selection
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import NotFound, WearwatchError


def _dictionary(study: Study, selection: Selection) -> Batches:
    entries = [(name, *column) for name in FIXED for column in columns_of(name, study.settings.activity)]
    yield list(map(list, zip(*entries, strict=True)))


SOURCES: dict[str, Callable[[Study, Selection], Batches]] = {
    "participants": summaries.participants,
    "recordings": summaries.recordings,
    "flags": summaries.flags,
    "days": summaries.days,
    "nights": summaries.nights,
    "sleep_periods": summaries.sleep_periods,
    "segments": summaries.segments,
    "profile": summaries.profile,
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
    if selection.only_counted and name not in RESULTS:
        raise WearwatchError(f"Only results count or do not: {', '.join(RESULTS)}.")
    if selection.epoch_seconds < 1:
        raise WearwatchError("The epoch must be 1 s or longer.")


def open_table(study: Study, name: str, selection: Selection) -> Table:
    """Read it within `study.snapshot()`, so that it shows one state of the study."""
    check_request(study, name, selection)
    return Table(name, columns_of(name, study.settings.activity), SOURCES[name](study, selection))


def rows(
    study: Study, table: str, participant: str | None = None, epoch_seconds: int = 60, counted: bool = False
) -> Iterator[dict[str, Any]]:
    """Stream an exported table as dictionaries; empty cells are None."""
    with study.snapshot():
        selection = Selection(participant, epoch_seconds=epoch_seconds, only_counted=counted)
        for batch in open_table(study, table, selection).arrow_batches():
            yield from batch.to_pylist()
