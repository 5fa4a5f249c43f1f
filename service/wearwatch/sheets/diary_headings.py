"""The headings of diaries: a row per event, a row per day, ActiLife's logs, and GGIR's."""

import re
from typing import get_args

from wearwatch.sheets.columns import PARTICIPANT_HEADINGS, Vocabulary
from wearwatch.text.decoding import column_key
from wearwatch_schemas.people import Event

# For each event, the words for its start and for its end.
WORDS = {
    "wear": (
        ("on", "puton", "deviceon", "monitoron", "belton", "wearstart", "startwear", "startofwear", "wornfrom"),
        ("off", "takenoff", "tookoff", "takeoff", "deviceoff", "monitoroff", "beltoff", "wearend",
         "endwear", "endofwear", "wearstop"),
    ),
    "sleep": (
        ("onset", "sleeponset", "sleep", "asleep", "fellasleep", "sleepstart"),
        ("wake", "wakeup", "woke", "wokeup", "waking", "awake", "finalawakening", "sleepend", "sleepoffset"),
    ),
    # Where a diary has only these, they stand for sleep.
    "bed": (
        ("inbed", "bed", "tobed", "wenttobed", "intobed", "gotintobed", "bedstart"),
        ("outofbed", "outbed", "gotoutofbed", "gotup", "getup", "rise", "bedend"),
    ),
    "nonwear": (
        ("nonwearstart", "nonwearoff", "removed", "removal", "notwornfrom"),
        ("nonwearend", "nonwearon", "putbackon", "putback", "backon", "replaced", "notwornuntil"),
    ),
    "nap": (
        ("napstart", "startofnap", "startnap", "naponset", "napfrom", "napbegin"),
        ("napend", "endofnap", "endnap", "napwake", "napwakeup", "napuntil", "napto", "napstop"),
    ),
}  # fmt: skip
# These lie between the two, and are the sleep's times unless the diary also has those.
LIGHTS = {"sleep_start": ("lightsout", "lightsoff", "trytosleep", "triedtosleep"), "sleep_end": ("lightson",)}
LABELS = {
    "wear": ("Put on", "Taken off"),
    "sleep": ("Fell asleep, or lights out", "Woke up"),
    "bed": ("In bed", "Out of bed"),
    "nonwear": ("Removed", "Put back on"),
    "nap": ("Nap began", "Nap ended"),
}
PAIRS: dict[Event, tuple[str, str]] = {event: (f"{event}_start", f"{event}_end") for event in get_args(Event)}
NAMED_TIMES = frozenset(f"{event}_{end}" for event in WORDS for end in ("start", "end"))
TIMES = NAMED_TIMES | {"start", "end"}
# A row's date, with what it is the date of. Of a plain `date`, the diary's layout has to show that.
DAY_COLUMNS = {
    "date": "Date",
    "evening_date": "Date of the evening on which the night begins",
    "morning_date": "Date of the morning on which the night ends",
    "calendar_date": "Date of the day whose waking and bedtime the row has",
}
DATES = frozenset((*DAY_COLUMNS, *(f"{name}_date" for name in TIMES)))
DAY_HEADINGS = {
    "date": ("date", "datum", "diarydate"),
    "evening_date": ("dateofnight", "nightof", "nightdate", "eveningdate", "dateofevening", "dateevening"),
    # The Consensus Sleep Diary is filled in after getting up, under "Today's date".
    "morning_date": ("morningdate", "dateofmorning", "morningof", "todaysdate", "datemorning"),
    "calendar_date": (),
}
DAY_NUMBER = re.compile(r"(?i)(?<![a-z])(?:day|night|[dn])[ _]?(\d{1,3})(?!\d)")
EVENT_COLUMNS = {"start", "end", "start_date", "end_date"}


def _key(heading: str) -> str:
    """A heading's key, without the numbers of "Time on 2", "onset_N3" and "D1_nonwear2_off"."""
    heading = re.sub(r"(?i)\((morning|evening)\)", r" \1", heading)
    return column_key(re.sub(r"\d+", "", DAY_NUMBER.sub("", heading)))


def _spelled(words: tuple[str, ...], forms: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(form.format(column_key(word)) for word in words for form in forms)


def _ranks(dates_are: str) -> dict[str, tuple[tuple[str, ...], ...]]:
    ranks: dict[str, tuple[tuple[str, ...], ...]] = {
        "participant": PARTICIPANT_HEADINGS,
        "event": (("event",), ("type", "eventtype", "activity")),
        **{name: (() if dates_are else keys,) for name, keys in DAY_HEADINGS.items()},
        "start": (("start",), ("starttime", "startdatetime", "from", "begin")),
        "end": (("end",), ("endtime", "enddatetime", "to", "until", "stop", "stoptime", "stopdatetime")),
        "start_date": (("startdate",),),
        "end_date": (("enddate", "stopdate"),),
        "reason": (("reason",), ("comment", "comments", "remarks", "remark"), ("note", "notes"), ("category",)),
    }
    for event, pair in WORDS.items():
        for name, words in zip((f"{event}_start", f"{event}_end"), pair, strict=True):
            by_rank = [words, LIGHTS.get(name, ())]
            ranks[name] = tuple(_spelled(own, ("{}", "{}time", "time{}", "{}at", "{}datetime")) for own in by_rank)
            ranks[f"{name}_date"] = tuple(_spelled(own, ("{}date", "date{}", "dateof{}")) for own in by_rank)
    if dates_are:
        # Last, so that it takes "Sleep date", which is otherwise the date of falling asleep.
        del ranks[dates_are]
        ranks[dates_are] = ((*(key for keys in DAY_HEADINGS.values() for key in keys), "sleepdate", "dateofsleep"),)
    return ranks


def _labels() -> dict[str, str]:
    labels = {"participant": "Participant ID", "event": "Event", **DAY_COLUMNS, "reason": "Reason"}
    times = {"start": "Start of the event", "end": "End of the event"}
    for event, pair in LABELS.items():
        times |= zip((f"{event}_start", f"{event}_end"), pair, strict=True)
    return labels | times | {f"{name}_date": f"{label}: its date" for name, label in times.items()}


def vocabulary(dates_are: str = "") -> Vocabulary:
    """A diary's headings. `dates_are` is one of `DAY_COLUMNS`, if a person has said what the dates mean."""
    return Vocabulary(_ranks(dates_are), _labels(), frozenset((*DAY_COLUMNS, *NAMED_TIMES)), _key)


VOCABULARY = vocabulary()


def _has_named_pair(holds: set[str]) -> bool:
    named = {name.removesuffix("_date").replace("bed_", "sleep_") for name in holds}
    return any({start, end} <= named for start, end in PAIRS.values())


def lacks(holds: set[str]) -> list[str]:
    """The columns that a diary needs beyond those that it `holds`."""

    def has(name: str) -> bool:
        return bool({name, f"{name}_date"} & holds)

    has_times = _has_named_pair(holds) or (has("start") and has("end"))
    missing = [] if has_times else [name for name in ("event", "start", "end") if not has(name)]
    return missing if "participant" in holds else ["participant", *missing]


def one_layout(holds: set[str], chosen: set[str]) -> set[str]:
    """Which to leave out, where a file has both a start and an end, and columns such as "Bedtime".

    A survey tool adds when its form was started and ended. What a person has `chosen` always stays.
    """
    if not (holds & EVENT_COLUMNS and _has_named_pair(holds)):
        return set()
    is_named_chosen = any(name.removesuffix("_date") in NAMED_TIMES for name in chosen)
    if is_named_chosen or not (chosen & EVENT_COLUMNS or "event" in holds):
        return (EVENT_COLUMNS | {"event"}) - chosen
    return {name for name in holds if name.removesuffix("_date") in NAMED_TIMES}
