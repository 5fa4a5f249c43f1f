"""The headings of diaries: a row per event, a row per day, ActiLife's logs, and GGIR's."""

import re

from wearwatch.sheets.columns import PARTICIPANT_HEADINGS, Vocabulary
from wearwatch.text.decoding import column_key

# For each event, the words for its start and for its end.
WORDS = {
    "wear": (
        ("on", "puton", "deviceon", "monitoron", "belton", "wearstart", "startwear", "startofwear", "wornfrom"),
        ("off", "takenoff", "tookoff", "takeoff", "deviceoff", "monitoroff", "beltoff", "wearend",
         "endwear", "endofwear", "wearstop"),
    ),
    "sleep": (
        ("inbed", "bed", "tobed", "wenttobed", "intobed", "gotintobed", "lightsout", "lightsoff", "onset",
         "sleeponset", "sleep", "asleep", "fellasleep", "sleepstart", "bedstart"),
        ("outofbed", "outbed", "gotoutofbed", "gotup", "getup", "rise", "wake", "wakeup", "woke", "wokeup",
         "waking", "awake", "lightson", "sleepend", "sleepoffset", "bedend"),
    ),
    "nonwear": (
        ("nonwearstart", "nonwearoff", "removed", "removal", "notwornfrom"),
        ("nonwearend", "nonwearon", "putbackon", "putback", "backon", "replaced", "notwornuntil"),
    ),
}  # fmt: skip
LABELS = {"wear": ("Put on", "Taken off"), "sleep": ("In bed", "Out of bed"), "nonwear": ("Removed", "Put back on")}
PAIRS = {event: (f"{event}_start", f"{event}_end") for event in WORDS}
TIMES = frozenset(("start", "end", *(name for pair in PAIRS.values() for name in pair)))
DATES = frozenset(("date", *(f"{name}_date" for name in TIMES)))


def _key(heading: str) -> str:
    """Without the numbers of "Time on 2", "onset_N3" and "D1_nonwear2_off"."""
    return column_key(re.sub(r"(?i)(?<![a-z])(?:day|night|[dn])[ _]?\d+|\d+", "", heading))


def _ranks() -> dict[str, tuple[tuple[str, ...], ...]]:
    ranks: dict[str, tuple[tuple[str, ...], ...]] = {
        "participant": PARTICIPANT_HEADINGS,
        "event": (("event",), ("type", "eventtype", "activity")),
        "date": (("date", "datum", "diarydate", "dateofnight", "nightof"),),
        "start": (("start",), ("starttime", "startdatetime", "from", "begin")),
        "end": (("end",), ("endtime", "enddatetime", "to", "until", "stop", "stoptime", "stopdatetime")),
        "start_date": (("startdate",),),
        "end_date": (("enddate", "stopdate"),),
        "reason": (("reason",), ("comment", "comments", "remarks", "remark"), ("note", "notes"), ("category",)),
    }
    for event, names in PAIRS.items():
        for name, words in zip(names, WORDS[event], strict=True):
            keys = [column_key(word) for word in words]
            forms = ("{}", "{}time", "time{}", "{}at", "{}datetime")
            ranks[name] = (tuple(form.format(key) for key in keys for form in forms),)
            ranks[f"{name}_date"] = (tuple(form.format(key) for key in keys for form in ("{}date", "date{}")),)
    return ranks


def _labels() -> dict[str, str]:
    labels = {"participant": "Participant ID", "event": "Event", "date": "Date", "reason": "Reason"}
    times = {"start": "Start of the event", "end": "End of the event"}
    for event, names in PAIRS.items():
        times |= zip(names, LABELS[event], strict=True)
    return labels | times | {f"{name}_date": f"{label}: its date" for name, label in times.items()}


VOCABULARY = Vocabulary(_ranks(), _labels(), frozenset(("date", *TIMES - {"start", "end"})), _key)


def lacks(holds: set[str]) -> list[str]:
    def has(name: str) -> bool:
        return bool({name, f"{name}_date"} & holds)

    has_times = any(has(start) and has(end) for start, end in (("start", "end"), *PAIRS.values()))
    missing = [] if has_times else [name for name in ("event", "start", "end") if not has(name)]
    return ["participant"] * ("participant" not in holds) + missing
