"""Fetching from REDCap, and writing statuses back, on the study's schedule."""

from pathlib import Path

from wearwatch.engine.writer import Writer


class RedcapLink:
    def __init__(self, folder: Path, writer: Writer) -> None:
        self._folder, self._writer = folder, writer

    async def run_if_due(self) -> bool:
        return False
