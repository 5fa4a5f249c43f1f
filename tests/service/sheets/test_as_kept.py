"""Rosters and diaries as studies keep them: the shared cases, and their relatives."""

import io
from datetime import date, datetime

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from tests.support import agd, cli, flags, ingest, load, shared, statuses, table
from wearwatch import UnreadableFile, read_diary
from wearwatch.exports.templates import template
from wearwatch.office import imports
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.roster import ROSTER, read_roster
from wearwatch.sheets.table import read_sheet
from wearwatch.text.clock import minute_text


@pytest.fixture
def cases():
    return shared("cases") / "sheets"


def workbook(**sheets):
    with xlsxwriter.Workbook(file := io.BytesIO(), {"default_date_format": "dd/mm/yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for line, row in enumerate(rows):
                sheet.write_row(line, 0, row)
    return file.getvalue()


def roster(content, **options):
    return read_sheet(content.encode() if isinstance(content, str) else content, "roster", ROSTER, **options)


def cells(sheet, *names):
    return [tuple(str(getattr(row, name)) for name in names) for row in sheet.rows]


def spans(rows):
    return [f"{row.event} {minute_text(row.start_s)[5:]} {minute_text(row.end_s)[5:]}" for row in rows]


def diary(text, **options):
    return read_sheet(text.encode(), "diary", DIARY, **options)


def test_a_sheet_per_site_with_the_studys_own_headings(cases):
    sheet = read_roster(cases / "roster_as_kept.xlsx")
    assert [row.site for row in sheet.rows] == ["North"] * 3 + ["South"] * 2 + ["West"] and not sheet.problems
    assert all(row.mailed == date(2026, 11, 2) and row.serial.startswith("MOS2E") for row in sheet.rows)


def test_a_roster_without_any_date_warns_that_nobody_can_become_overdue(study):
    assert "can become overdue" in load(study, "roster", "participant,Gone out\nP1,2024-06-01\n").notes[-1]


def test_a_sheet_that_nearly_fits_makes_the_import_partial():
    header = ["ID", "Site", "Date mailed"]
    sheet = roster(
        workbook(
            North=[header, [1, "North", date(2024, 6, 1)]],
            Copy=[header, [1, "North", date(2023, 6, 1)]],
            South=[["Who", *header[1:]], [2, "South", date(2024, 6, 1)]],
            Phones=[["ID", "Phone"], [3, "555"]],
            Diary=[["ID", "Event", "Start", "End"], [4, "wear", "2024-06-01", "2024-06-02"]],
        )
    )
    assert {row.participant for row in sheet.rows} == {"1"} and 'sheet "South"' in sheet.problems[0]
    assert all(part in " ".join(sheet.notes) for part in ('"Phones" has IDs', "differ between two sheets"))


@pytest.mark.parametrize(
    "header",
    [
        "Participant ID,Study Centre,Serial No.,Date Sent,Due Date",
        "SUBJECT_ID,Clinic,ActiGraph serial number,Mailing date,Return by",
        "PID,Field center,Monitor #,Date shipped (yyyy-mm-dd),Expected return",
        "Record ID,Data Access Group,Device ID,sent_on,date_due",
    ],
)
def test_the_usual_headings(header):
    sheet = roster(f"{header}\n7,North,mos2e 0000 0001,2024-06-01,2024-06-20\n")
    assert cells(sheet, "participant", "site", "serial", "mailed", "due") == [
        ("7", "North", "MOS2E00000001", "2024-06-01", "2024-06-20")
    ]


def test_redcaps_own_columns(cases, study):
    assert cells(read_roster(cases / "roster_redcap_plain.csv"), "participant", "visit") == [("R04", "1")]
    assert cells(read_roster(cases / "roster_redcap_events.csv"), "visit", "site") == [
        ("baseline_arm_1", "north"),
        ("month_6_arm_1", "north"),
    ]
    load(study, "roster", "record_id,redcap_repeat_instance,age,serial,mailed\n1,,50,,\n1,1,,A,2024-06-01\n1,2,,,\n")
    assert [(row["age"], row["serial"]) for row in table(study, "mailings")] == [(50, "A")]


def test_names_are_never_taken_for_ids(cases, study):
    cli(study, "import", "roster", cases / "roster_name_column.xlsx")
    assert list(statuses(study, "participants")) == ["1001", "1002"] and "Family" not in "".join(study.db.iterdump())
    assert cells(roster("Subject,ID\nAlice,4\n"), "participant") == [("4",)]
    for text, question in (
        ('Participant,Site\n"Family, Given",North\n', "seems to hold names"),
        ("Record ID,Study ID\n1,1001\n", '"Record ID" and "Study ID" could each be the participant'),
        ("ID,Date sent,Date shipped\n1,2024-06-01,2024-06-02\n", "could each be the mailed"),
    ):
        with pytest.raises(UnreadableFile, match=question):
            roster(text)


def test_a_choice_of_columns_is_remembered_until_its_upload_is_undone(study, tmp_path):
    (path := tmp_path / "list.csv").write_text("Kennung;Raus am;Age\nP1;2024-06-01;3\n")
    assert "--column WHAT=HEADING" in cli(study, "import", "roster", path, expect=2).stderr
    assert (
        'no column "raus"'
        in cli(
            study, "import", "roster", path, "--column", "participant=Kennung", "--column", "mailed=Raus", expect=2
        ).stderr
    )
    cli(
        study,
        "import",
        "roster",
        path,
        *(f"--column={own}" for own in ("participant=kennung", "mailed=Raus am", "none=Age")),
    )
    path.write_text("Kennung;Raus am;Age\nP2;2024-06-02;3\n")
    assert "As in an earlier upload" in cli(study, "import", "roster", path).stderr
    assert [(row["mailed"], row["age"]) for row in table(study, "mailings")] == [
        ("2024-06-01", None),
        ("2024-06-02", None),
    ]
    imports.undo(study, 1, "coordinator")
    cli(study, "import", "roster", path, expect=2)


def test_digits_match_where_one_device_fits_and_a_label_is_no_mismatch(cases, study):
    cli(study, "import", "roster", cases / "roster_device_label.xlsx")
    agd(study.inbox / "MOS2E39180001.agd", "", "MOS2E39180001", start="2026-11-04")
    agd(study.inbox / "b.agd", "2004", "MOS2E39180077", start="2026-11-04")
    ingest(study)
    assert statuses(study, "participants") == {"1001": "valid", "2004": "valid"} and "id_mismatch" not in flags(study)
    agd(study.inbox / "TAS1H39180001.agd", "", "TAS1H39180001", start="2026-11-04")
    ingest(study)
    assert [row["participant"] for row in table(study, "recordings")] == ["", "", "2004"]


def test_excels_errors_are_reported_and_erase_nothing(cases, study):
    load(study, "roster", "participant,site,timezone,mailed,excluded\nP1,North,Europe/Berlin,2024-06-01,withdrew\n")
    before = table(study, "mailings")
    done = cli(study, "import", "roster", cases / "roster_errors.xlsx", expect=1)
    assert done.stderr.count("spreadsheet error") == 4 and table(study, "mailings") == before


def test_merged_cells_and_hidden_sheets(cases):
    merged = cells(read_roster(cases / "roster_merged.xlsx"), "site", "timezone", "excluded")
    assert merged == [("West", "America/Los_Angeles", "withdrew consent")] * 3
    assert cells(read_roster(cases / "roster_hidden_sheet.xlsx"), "site", "excluded") == [("NewSite", "yes")]


def test_midnight_in_a_workbook(cases):
    assert read_diary(cases / "diary_midnight.xlsx").rows == read_diary(cases / "diary_midnight.csv").rows
    assert spans(read_diary(cases / "diary_2400.xlsx").rows) == [
        "nonwear 05-15 22:00 05-16 00:00",
        "sleep 05-16 00:00 05-16 07:00",
        "sleep 05-17 23:00 05-18 07:00",
        "nonwear 05-19 07:30 05-19 12:00",
    ]
    bare_dates = workbook(Log=[["ID", "Event", "Start", "End"], [1, "wear", date(2024, 5, 15), date(2024, 5, 21)]])
    assert spans(read_sheet(bare_dates, "log", DIARY).rows) == ["wear 05-15 00:00 05-22 00:00"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("diary_as_kept.xlsx", ["wear 11-04 07:00 11-04 22:30", "sleep 11-04 23:00 11-05 06:45"]),
        ("diary_actilife_log.csv", [f"wear 06-{day} 07:00 06-{day} 22:00" for day in range(17, 22)]),
        ("diary_start_stop.csv", ["wear 06-17 07:00 06-21 22:00"]),
        (
            "diary_late_bedtime.csv",
            ["sleep 06-17 22:00 06-18 07:00", "sleep 06-19 00:30 06-19 07:00", "sleep 06-19 22:00 06-20 07:00"],
        ),
    ],
)
def test_diaries_as_they_are_kept(cases, name, expected):
    sheet = read_diary(cases / name)
    assert (spans(sheet.rows), sheet.problems) == (expected, [])
    assert ("after midnight" in " ".join(sheet.notes)) == ("late" in name)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Date,Bedtime,Wake time\n1,2024-06-17,00:30,7.15", ["sleep 06-18 00:30 06-18 07:15"]),
        (
            "Date,On 1,Off 1,On 2,Off 2\n1,2024-06-17,0700,noon,2 pm,00:30",
            ["wear 06-17 07:00 06-17 12:00", "wear 06-17 14:00 06-18 00:30"],
        ),
        ("Date,Time off,Time on\n1,2024-06-17,10:00,10:45", ["nonwear 06-17 10:00 06-17 10:45"]),
        (
            "Date,Got up,Went to bed\n1,2024-06-17,06:00,01:00\n1,2024-06-18,08:00,23:00",
            ["sleep 06-18 01:00 06-18 08:00"],
        ),
        (
            "In Bed Date,In Bed Time,Out Bed Date,Out Bed Time\n1,6/18/2024,12:30 AM,6/18/2024,7:00 AM",
            ["sleep 06-18 00:30 06-18 07:00"],
        ),
        ("Start date,End date\n1,2024-06-17,2024-06-23", ["wear 06-17 00:00 06-24 00:00"]),
        (
            "event,date,start,end\n1,sleep,2024-06-18,00:30,07:00\n1,sleep,2024-06-18,23:00,07:00",
            ["sleep 06-18 00:30 06-18 07:00", "sleep 06-18 23:00 06-19 07:00"],
        ),
        (
            "D1_date,D1_wakeup,D1_inbed,D1_nap_start,D1_nap_end,D1_nonwear1_off,D1_nonwear1_on,D2_date,D2_wakeup,D2_inbed\n"
            "1,2024-06-17,06:00:00,23:00:00,13:00:00,13:30:00,15:00:00,15:40:00,2024-06-18,07:10:00,22:00:00",
            ["nonwear 06-17 15:00 06-17 15:40", "nap 06-17 13:00 06-17 13:30", "sleep 06-17 23:00 06-18 07:10"],
        ),
    ],
)
def test_relatives_of_those_diaries(text, expected):
    sheet = diary(f"ID,{text}\n")
    assert (spans(sheet.rows), sheet.problems) == (expected, [])


def test_what_a_diary_leaves_unclear_is_said():
    sheet = diary("ID,Date,Time on,Time off,In bed,Out of bed\n1,2024-06-17,07:00,,23:00,06:00\n")
    assert spans(sheet.rows) == ["sleep 06-17 23:00 06-18 06:00"] and '"Time off" is empty' in sheet.problems[0]
    assert (
        "taken to be on their row's date" in diary("ID,event,date,start,end\n1,sleep,2024-06-18,00:30,07:00\n").notes[0]
    )
    short = "ID,Start,Stop\n1,2024-06-17 10:00,2024-06-17 11:00\n"
    with pytest.raises(UnreadableFile, match="too short to be taken for wear"):
        diary(short)
    assert diary(short, columns={"Start": "nonwear_start", "Stop": "nonwear_end"}).rows[0].event == "nonwear"
    with pytest.raises(UnreadableFile, match="looks like a diary"):
        roster(short)


def test_ggirs_basic_log_takes_its_dates_from_the_recording(study):
    agd(study.inbox / "a.agd", "P1", "MOS2E00000001", start="2024-06-03 10:00")
    ingest(study)
    nights = "23:00:00,07:00:00,,,01:00:00,08:00:00"
    report = load(study, "diary", f"ID,onset_N1,wakeup_N1,onset_N2,wakeup_N2,onset,wakeup\nP1,{nights}\nP2,{nights}\n")
    assert [row["start"] for row in table(study, "diary")] == ["2024-06-03T23:00:00", "2024-06-06T01:00:00"]
    assert len(report.problems) == 1 and "P2 have no dates" in report.problems[0]


@pytest.mark.parametrize(
    ("kind", "row"),
    [
        (ROSTER, ["007", "2", "North", "MOS2E00000001", date(2024, 6, 1), date(2024, 6, 20), "UTC", 50, "F", 22, "no"]),
        (DIARY, ["007", "sleep", datetime(2024, 6, 1, 23), datetime(2024, 6, 2, 7), "tired"]),
    ],
)
def test_a_template_is_empty_and_all_its_columns_are_read(kind, row):
    empty = read_sheet(content := template(kind.name), "template", kind)
    (header,) = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()
    filled = read_sheet(workbook(Sheet=[header, row]), "template", kind)
    assert not (empty.rows or empty.problems or filled.problems or filled.notes)
    assert filled.columns == set(header) and filled.rows[0].participant == "007"


def test_taking_off_before_on_for_removals_is_said():
    sheet = read_sheet(b"ID,Date,Time off,Time on\n7,2024-06-17,12:00,13:00\n", "log.csv", DIARY)
    assert [row.event for row in sheet.rows] == ["nonwear"]
    assert 'Warning: "Time off" stands before "Time on"' in " ".join(sheet.notes)
