"""A small simulated study whose devices come back while the dashboard is open."""

import asyncio
import csv
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import numpy as np

from wearwatch.office import devices, imports, notes, planning
from wearwatch.sheets.diary import read_diary
from wearwatch.sheets.roster import read_roster
from wearwatch.simulation.wearer import HOUR, Story, write_recording
from wearwatch.store.study import Study
from wearwatch.text.clock import UNIX_TIME, local, on_clock, zone_offset_s
from wearwatch_kernels.stream import DAY_SECONDS
from wearwatch_schemas.errors import WearwatchError

ZONE = "Europe/Berlin"
SITES = ("Northfield", "Riverside", "Hillcrest")
PARTICIPANTS = 42
# The first few participants are due their second visit.
FIRST_VISIT, SECOND_VISIT, SECOND_VISIT_DAYS = "Baseline", "Follow-up", 95
# By number: those whose device is overdue, and those whose device is not due yet.
OVERDUE, EXPECTED = (16, 29), (39, 40, 41)
UNMATCHED, CUT_OFF = 13, 22
ARRIVAL_SECONDS = 1.0
SETTINGS: dict[str, Any] = {
    "name": "Demo study",
    "simulated": True,
    "preset": "mailed",
    "timezone": ZONE,
    "setup": {"sample_rate_hz": 30, "body_site": "waist"},
    "reminders": {"return_days": [0, 7]},
}
ROSTER_COLUMNS = "participant visit site serial mailed due age sex bmi"
# Labels the folder, and holds the day on which the demo began.
MARKER = "SIMULATED.txt"


@dataclass(frozen=True)
class Person:
    number: int
    story: Story
    age: int
    sex: str
    bmi: float

    @property
    def participant(self) -> str:
        return f"SIM{self.number + 1:03}"

    @property
    def mailed(self) -> date:
        return on_clock(self.story.start_s).date()


def _with_fault(number: int, story: Story) -> Story:
    faults = {
        2: replace(story, hours=120, volts=(3.92, 3.1), planned_hours=story.hours, download_s=story.span.end),
        3: replace(story, worn=((38, 135),)),
        5: replace(story, worn=()),
        # One site used the wrong ActiLife template for a batch.
        **dict.fromkeys((4, 7, 10), replace(story, rate_hz=40)),
        8: replace(story, stuck=((90, 125),)),
        11: replace(story, utc_offset_s=-5 * HOUR),
        UNMATCHED: replace(story, subject=""),
        18: replace(story, worn=((38, 84),)),
        26: replace(story, hours=0, start_s=story.start_s + 365 * DAY_SECONDS, download_s=story.span.end),
    }
    return faults.get(number, story)


def _days_since_mailing(number: int) -> int:
    if number in EXPECTED:
        return 3
    if number in OVERDUE:
        return 35
    return 14 + (PARTICIPANTS - 4 - number) * 2


def _people(today: date) -> list[tuple[Person, Story]]:
    """Each person as planned, and what their device really did."""
    rng, people = np.random.default_rng(7), []
    for number in range(PARTICIPANTS):
        days_ago = _days_since_mailing(number)
        start_s = (today - timedelta(days_ago) - UNIX_TIME.date()).days * DAY_SECONDS + 9 * HOUR
        age, on_hour = int(rng.integers(40, 70)), round(rng.uniform(28, 36), 1)
        story = Story(
            subject=f"SIM{number + 1:03}",
            serial=f"MOS2E{number + 100 if number in OVERDUE else number % 24 + 1:08}",
            start_s=start_s,
            hours=264,
            worn=((on_hour, on_hour + 190),),
            in_mail=((4, on_hour - 2), (on_hour + 196, 260)),
            seed=number,
            utc_offset_s=zone_offset_s(start_s, ZONE),
            vigour=rng.normal(1.1 - (age - 40) / 120, 0.12),
        )
        person = Person(number, story, age, "FM"[number % 2], round(rng.normal(26, 4), 1))
        people.append((person, _with_fault(number, story)))
    return people


def _roster_row(person: Person, today: date) -> list[str]:
    due = person.mailed + timedelta(21)
    # Devices that are about to arrive should not show as overdue meanwhile.
    due = due if person.number in OVERDUE else max(due, today + timedelta(7))
    site = SITES[person.number % 3]
    serial = person.story.serial
    if person.number == UNMATCHED:
        # Its last two digits are swapped. With no ID in the device either, that gives a question.
        serial = serial[:-2] + serial[-1] + serial[-2]
    mailing = (person.participant, FIRST_VISIT, site, serial, person.mailed, due)
    return list(map(str, (*mailing, person.age, person.sex, person.bmi)))


def _diary_rows(person: Person, story: Story) -> list[list[str]]:
    nights, breaks = story.habits()
    events = {"wear": story.spans(story.worn), "sleep": nights, "nonwear": breaks}
    offset_s = person.story.utc_offset_s
    return [
        [person.participant, event, *(f"{local(s - offset_s, ZONE):%Y-%m-%d %H:%M}" for s in span)]
        for event, spans in events.items()
        for span in spans
    ]


def _write_table(path: Path, header: str, rows: list[list[str]]) -> Path:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header.split(), *rows])
    return path


def _begin_the_days_work(study: Study, people: list[tuple[Person, Story]]) -> None:
    """What has been done so far about the two overdue devices."""
    called, lost = (people[number][0] for number in OVERDUE)
    notes.take_case(study, called.participant, "demo")
    notes.add_note(study, called.participant, "No answer; try again in the evening.", study.today, "demo")
    notes.add_note(study, lost.participant, "Posted it two weeks ago, without a receipt.", None, "demo")
    devices.mark_device(study, lost.story.serial, "lost", "demo", "It went missing in the mail.")


def prepare(folder: Path) -> list[tuple[Person, Story]]:
    """Create the study with its roster and diaries, or take up an earlier demo in this folder."""
    if (marker := folder / MARKER).exists():
        return _people(date.fromisoformat(marker.read_text("utf-8").split()[-1]))
    if folder.exists() and any(folder.iterdir()):
        raise WearwatchError(f"{folder} is in use; give the demo a new or empty folder with --study.")
    with Study.create(folder, **SETTINGS) as study:
        people = _people(study.today)
        roster = [_roster_row(person, study.today) for person, _ in people]
        with_diary = [(p, story) for p, story in people if p.number % 4 != 1 and p.number not in OVERDUE + EXPECTED]
        diary = [row for person, story in with_diary for row in _diary_rows(person, story)]
        roster_file = _write_table(folder / "roster.csv", ROSTER_COLUMNS, roster)
        imports.import_roster(study, read_roster(roster_file), "demo")
        imports.import_diary(
            study, read_diary(_write_table(folder / "diary.csv", "participant event start end", diary)), "demo"
        )
        planning.save_visit(study, "", SECOND_VISIT, None, SECOND_VISIT_DAYS, "demo")
        _begin_the_days_work(study, people)
        marker.write_text(f"No real people: wearwatch demo simulated this study on {study.today}\n", "utf-8")
    return people


def _download(person: Person, story: Story, inbox: Path) -> bool:
    name = f"{story.subject or story.serial} ({on_clock(person.story.span.end).date()}).gt3x"
    target = inbox / SITES[person.number % 3] / name
    if target.exists():
        return False
    target.parent.mkdir(parents=True, exist_ok=True)
    unfinished = target.with_suffix(".part")
    write_recording(unfinished, story)
    if person.number == CUT_OFF:
        with unfinished.open("r+b") as file:
            file.truncate(unfinished.stat().st_size // 2)
    unfinished.replace(target)
    return True


async def arrive(people: list[tuple[Person, Story]], inbox: Path) -> None:
    for person, story in people:
        if person.number not in OVERDUE + EXPECTED and await asyncio.to_thread(_download, person, story, inbox):
            await asyncio.sleep(ARRIVAL_SECONDS)
