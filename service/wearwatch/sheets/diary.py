"""Diaries: when the device was worn and taken off, and when the participant slept."""

from pathlib import Path

from wearwatch.sheets.table import PARTICIPANT_NAMES, Kind, Row, Sheet, participant_of, read_sheet
from wearwatch.text import dates
from wearwatch.text.decoding import column_key
from wearwatch.text.wording import shown
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas import limits
from wearwatch_schemas.people import DiaryEntry, Event

EVENTS: dict[str, Event] = {
    **dict.fromkeys(("wear", "worn", "wearing"), "wear"),
    **dict.fromkeys(("nonwear", "notworn", "off", "removed"), "nonwear"),
    **dict.fromkeys(("sleep", "sleeping", "asleep", "bed", "inbed"), "sleep"),
}


def _stamp(row: Row, column: str, fallback_day: str) -> dates.Stamp:
    try:
        stamp = dates.split_stamp(row[column])
    except ValueError as error:
        raise ValueError(f"{column} {error}") from error
    if not row[column]:
        raise ValueError(f"{column} is empty")
    if not (day := stamp.day or dates.split_stamp(row.get(f"{column}_date", "")).day or fallback_day):
        raise ValueError(f"{column} {shown(row[column])} has no date")
    return stamp._replace(day=day)


def _entry(row: Row, order: dates.Order | None) -> DiaryEntry:
    participant = participant_of(row)
    if not (event := EVENTS.get(column_key(row["event"]))):
        raise ValueError(f"event is {shown(row['event'])}, not wear, nonwear or sleep")
    start = _stamp(row, "start", "")
    end = _stamp(row, "end", start.day)
    if (start.offset_s is None) != (end.offset_s is None):
        raise ValueError("only one of start and end has a UTC offset")
    start_s, end_s = (stamp.clock_s(order) - (stamp.offset_s or 0) for stamp in (start, end))
    has_end_date = bool(dates.split_stamp(row["end"]).day or row.get("end_date"))
    # An end with only a date includes that day; one with only a time may be after midnight.
    if (end.seconds is None and start.seconds is None) or (not has_end_date and end_s < start_s):
        end_s += DAY_SECONDS
    if end_s <= start_s:
        raise ValueError(f"it ends at {shown(row['end'])}, not after its start at {shown(row['start'])}")
    if end_s - start_s > limits.MAX_RECORDING_DAYS * DAY_SECONDS:
        raise ValueError(f"it lasts over {limits.MAX_RECORDING_DAYS} days; check the year")
    return DiaryEntry(
        participant=participant,
        event=event,
        start_s=start_s,
        end_s=end_s,
        is_utc=start.offset_s is not None,
        reason=row.get("reason", ""),
    )


DIARY = Kind(
    name="diary",
    names={
        "participant": PARTICIPANT_NAMES,
        "event": ("event", "type"),
        "start": ("start", "starttime", "from", "begin"),
        "end": ("end", "endtime", "to", "until", "stop"),
        "start_date": ("startdate", "date"),
        "end_date": ("enddate",),
        "reason": ("reason", "comment", "note", "notes"),
    },
    required=("participant", "event", "start", "end"),
    date_columns=("start", "end", "start_date", "end_date"),
    convert=_entry,
)


def read_diary(
    path: Path | str, date_order: dates.Order | None = None, encoding: str | None = None
) -> Sheet[DiaryEntry]:
    """The good rows are in `.rows`, ready for `wearwatch.process`; the others are in `.problems`."""
    return read_sheet(Path(path), Path(path).name, DIARY, date_order, encoding)
