"""Which rows an export covers."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from wearwatch.store.queries import participant_filter
from wearwatch.text import ids


@dataclass(frozen=True)
class Selection:
    participant: str | None = None
    recording: int | None = None
    epoch_seconds: int = 60
    # The filters of the dashboard's participant table.
    search: str = ""
    status: str = ""
    site: str = ""
    # Told why a recording is left out.
    on_note: Callable[[str], None] = lambda note: None

    def where(self, key: str, recording: str) -> tuple[str, list[Any]]:
        """A condition, given the columns that hold the participant's key and the recording."""
        conditions: list[str] = ["1"]
        values: list[Any] = []
        if self.participant is not None:
            conditions, values = [*conditions, f"{key} = ?"], [*values, ids.key_of(self.participant)]
        if self.recording is not None:
            conditions, values = [*conditions, f"{recording} = ?"], [*values, self.recording]
        if self.search or self.status or self.site:
            condition, own = participant_filter(self.search, self.status, self.site)
            conditions, values = (
                [*conditions, f"{key} in (select key from participants where {condition})"],
                values + own,
            )
        return " and ".join(conditions), values
