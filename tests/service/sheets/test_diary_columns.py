"""Diaries whose headings, and not the order of their columns, say which night a time belongs to."""

import random

import pytest

from tests.service.sheets.test_diary_nights import TWO_NIGHTS, read, times
from tests.support import shared
from wearwatch import Protocol, process, read_diary

NUMBERED = {
    "ID,onset_N2,wakeup_N2,onset_N10,wakeup_N10\nP1,22:00,06:00,23:00,07:00": [
        "01-02 22:00 to 01-03 06:00",
        "01-10 23:00 to 01-11 07:00",
    ],
    "ID,D1_date,D1_inbed,D2_date,D2_wakeup,D2_inbed,D3_date,D3_wakeup\n"
    "P1,2024-06-03,22:00,2024-06-04,06:00,01:30,2024-06-05,09:30": TWO_NIGHTS,
    "ID,D1_date,D1_wakeup,D1_inbed,D2_wakeup,D2_inbed,D3_wakeup\nP1,2024-06-03,,22:00,06:00,01:30,09:30": TWO_NIGHTS,
}


@pytest.mark.parametrize("text", list(NUMBERED))
def test_numbered_columns_may_stand_in_any_order(text):
    for seed in range(20):
        columns = list(zip(*(line.split(",") for line in text.splitlines()), strict=True))
        random.Random(seed).shuffle(columns)
        sheet = read("\n".join(",".join(row) for row in zip(*columns, strict=True)))
        assert times(sheet.rows + sheet.undated) == NUMBERED[text]


@pytest.mark.parametrize(
    "text",
    [
        "ID,Date,onset_N1,wakeup_N1,onset_N2,wakeup_N2|P1,2024-06-03,22:00,06:00,01:30,09:30",
        "ID,Date (morning),Bedtime,Wake time|P1,2024-06-04,22:00,06:00|P1,2024-06-05,01:30,09:30",
        "ID,Out of bed date,Bedtime,Wake time|P1,2024-06-04,22:00,06:00|P1,2024-06-05,01:30,09:30",
        "ID,Bed date,In bed,Asleep,Woke|P1,2024-06-03,21:50,22:00,06:00|P1,2024-06-04,23:50,01:30,09:30",
        "ID,In bed,Asleep,Woke|P1,2024-06-03 21:50,22:00,06:00|P1,2024-06-04 23:50,01:30,09:30",
    ],
)
def test_every_date_in_a_row_is_used(text):
    assert times(read(text.replace("|", "\n")).rows) == TWO_NIGHTS


def test_a_row_that_lacks_its_date_is_named():
    sheet = read("ID,Wake date,Bedtime,Wake time\nP1,2024-06-04,22:00,06:00\nP1,,23:00,07:00\n")
    assert not sheet.undated and "has no date" in sheet.problems[0]


def test_the_second_part_of_a_night_follows_the_first():
    sheet = read("ID,Date,Bedtime,Wake time,Bedtime 2,Wake time 2\nP1,2024-06-03,22:00,02:00,03:00,07:00\n")
    assert times(sheet.rows) == ["06-03 22:00 to 06-04 02:00", "06-04 03:00 to 06-04 07:00"]


def test_a_row_with_only_an_id_and_a_note_is_skipped():
    assert not read("ID,event,start,end,notes\n1,,,,called\n1,sleep,2024-06-03 22:00,2024-06-04 06:00,\n").problems


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("ID,Date,Bedtime,Wake time|P1,2024-06-03,10:00 pm,6:00 pm", "very long"),
        ("ID,Date,Bedtime,Wake time|P1,2024-06-03,22:00,06:00|P1,2024-06-03,23:00,07:00", "overlap the one before"),
        ("ID,Woke,Bedtime,Date|P1,06:00,22:00,2024-06-03", "Waking stands before bedtime"),
    ],
)
def test_a_night_that_may_be_misplaced_is_warned_of(text, warning):
    assert any(note.startswith("Warning") and warning in note for note in read(text.replace("|", "\n")).notes)


def test_the_uploader_can_say_that_a_sleep_date_is_the_mornings(tmp_path):
    (path := tmp_path / "d.csv").write_text("ID,Sleep date,Bedtime,Wake time\nP1,2024-06-04,22:00,06:00\n")
    assert times(read_diary(path, date_of="morning").rows) == TWO_NIGHTS[:1]


def test_a_single_row_that_cuts_the_devices_sleep_leaves_a_note():
    rows = read("ID,Date,Bedtime,Wake time\nVAR,2024-06-04,22:00,06:00\n").rows
    found = process(shared("cases") / "open" / "VAR.cwa.gz", Protocol(timezone="Europe/Berlin"), rows).nights
    assert ["leave out" in night["note"] for night in found if night["method"] == "diary"] == [True]
