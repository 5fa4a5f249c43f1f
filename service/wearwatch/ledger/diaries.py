"""Applying one upload's rows to a participant's diary."""

from wearwatch_schemas.people import DiaryEntry, Statement


def clash(first: DiaryEntry, second: DiaryEntry) -> bool:
    return first.event == second.event and first.start_s < second.end_s and second.start_s < first.end_s


def times(entry: DiaryEntry) -> tuple[str, int, int]:
    return entry.event, entry.start_s, entry.end_s


def merge_diary(stored: list[DiaryEntry], statement: Statement) -> list[DiaryEntry]:
    """New rows replace stored ones of the same event that they overlap, and those that came from a file of the
    same name and lie within the new rows' dates."""
    origin = {"source": statement.file, "upload": statement.upload}
    rows = [DiaryEntry.model_validate(origin | cells) for cells in statement.rows]
    first_s, last_s = min(row.start_s for row in rows), max(row.end_s for row in rows)

    def stays(old: DiaryEntry) -> bool:
        is_from_earlier_copy = old.source == statement.file and old.start_s < last_s and old.end_s > first_s
        return not (statement.replaces or is_from_earlier_copy or any(clash(old, row) for row in rows))

    return sorted({times(entry): entry for entry in [*filter(stays, stored), *rows]}.values(), key=times)
