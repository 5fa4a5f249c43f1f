"""What only the study can tell about a diary's rows: whose a file's name is, and which nights have no date."""

import re
from datetime import date, datetime, time, timedelta
from itertools import groupby

from wearwatch.office.import_report import ImportReport
from wearwatch.sheets.owners import ids_in_name
from wearwatch.sheets.table import WARNING, Sheet
from wearwatch.store.folder.paths import file_name
from wearwatch.store.records import diary
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.dates import UNIX_DAY
from wearwatch.text.wording import named
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.people import DiaryEntry

# GGIR names a person after their file, and its own results after that.
FILE_ENDINGS = re.compile(r"(?i)(?:\.(?:cwa|bin|gt3x|agdc?|csv|gz|zip|rdata))+$")
# As in GGIR, a recording that begins in the small hours opens with the rest of a night, which is its first.
OPENING_NIGHT_UNTIL = time(4)
TIMES = ("start_s", "end_s", "in_bed_s", "out_of_bed_s")


def owner_by_name(study: Study, file: str) -> str:
    """The participant after whom a diary's file is named, if the study knows one."""
    return next((name for name in ids_in_name(file) if diary.owners(study, ids.key_of(name))), "")


def _stem(name: str) -> str:
    return ids.key_of(FILE_ENDINGS.sub("", name))


def _by_file_names(study: Study, names: set[str], report: ImportReport) -> dict[str, str]:
    """For the IDs that are nobody's but name a recording: whose that is."""
    if not (unknown := {name for name in names if not diary.owners(study, ids.key_of(name))}):
        return {}
    wearers: dict[str, set[str]] = {_stem(name): set() for name in unknown}
    for path, participant in diary.files_with_wearers(study):
        wearers.get(_stem(file_name(path)), set()).add(participant)
    found = {}
    for name in sorted(unknown):
        if len(own := wearers[_stem(name)]) == 1:
            found[name] = next(iter(own))
        elif not own and FILE_ENDINGS.search(name):
            # Its file has not come yet, and will be matched by the same ID.
            found[name] = next(iter(ids.name_clues(name, None).likely), name)
    if pairs := [f"{name} as {participant}" for name, participant in found.items() if name != participant]:
        report.notes.append(f"These IDs are the names of files, and are taken as their wearers: {named(pairs)}.")
    return found


def _first_night(start: datetime) -> date:
    began_in_the_night = start.time() < OPENING_NIGHT_UNTIL
    return start.date() - timedelta(days=1) if began_in_the_night else start.date()


def _dated_by_recordings(study: Study, undated: list[DiaryEntry], report: ImportReport) -> list[DiaryEntry]:
    """The first night of a log without dates is the first of the participant's recording, if they have just one."""
    dated = []
    for participant, nights in groupby(undated, lambda entry: entry.participant):
        starts = diary.period_starts(study, diary.owners(study, ids.key_of(participant)))
        if len(starts) != 1:
            lack = "several recordings; add the dates" if starts else "no recording yet; upload it again then"
            report.problems.append(f"{report.file}: the nights of {participant} have no dates, and they have {lack}.")
            continue
        shift_s = (_first_night(starts[0]) - UNIX_DAY).days * DAY_SECONDS
        for night in nights:
            times_s = {name: time_s for name in TIMES if (time_s := getattr(night, name)) is not None}
            dated.append(night.model_copy(update={name: time_s + shift_s for name, time_s in times_s.items()}))
    if dated:
        report.rows += len(dated)
        report.notes.append(f"{WARNING}The nights have no dates, so the first is taken as the first of each recording.")
    return dated


def ready_to_store(study: Study, sheet: Sheet[DiaryEntry], report: ImportReport) -> list[DiaryEntry]:
    wearers = _by_file_names(study, {row.participant for row in (*sheet.rows, *sheet.undated)}, report)

    def renamed(rows: list[DiaryEntry]) -> list[DiaryEntry]:
        return [row.model_copy(update={"participant": wearers.get(row.participant, row.participant)}) for row in rows]

    return renamed(sheet.rows) + _dated_by_recordings(study, renamed(sheet.undated), report)
