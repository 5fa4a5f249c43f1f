"""Diaries whose nights could land on the wrong date, and rosters as REDCap and Excel give them."""

import io
import itertools
import re

import pytest
import xlsxwriter

from tests.support import (
    add_account,
    cli,
    count_file,
    exported,
    ingest,
    load,
    people,
    serving,
    shared,
    signed_in,
    table,
)
from wearwatch.sheets.columns import UnclearColumns
from wearwatch.sheets.diary import DIARY, diary_kind
from wearwatch.sheets.number_formats import as_shown
from wearwatch.sheets.roster import ROSTER
from wearwatch.sheets.table import WARNING, read_sheet
from wearwatch.text.clock import minute_text
from wearwatch.text.decoding import column_key

TWO_NIGHTS = ["06-03 22:00 to 06-04 06:00", "06-05 01:30 to 06-05 09:30"]


@pytest.fixture
def cases():
    return shared("cases") / "open"


def read(source, kind=DIARY, **options):
    return read_sheet(source.encode() if isinstance(source, str) else source, "sheet.csv", kind, **options)


def times(rows):
    return [f"{minute_text(row.start_s)[5:]} to {minute_text(row.end_s)[5:]}" for row in rows if row.event == "sleep"]


def warnings(sheet):
    return [note for note in sheet.notes if note.startswith(WARNING)]


def stored(study):
    return [f"{row['start'][5:16]} to {row['end'][5:16]}".replace("T", " ") for row in table(study, "diary")]


@pytest.mark.parametrize(
    ("heading", "options"),
    [
        ("Date", {"kind": diary_kind("morning")}),
        ("Date", {"columns": {"Date": "morning_date"}}),
        ("Today's date", {}),
        ("Wake date", {}),
        ("Date of waking", {}),
    ],
)
def test_a_row_dated_by_its_morning(heading, options):
    sheet = read(f"ID,{heading},Bedtime,Wake time\nP1,2024-06-04,22:00,06:00\nP1,2024-06-05,01:30,09:30\n", **options)
    assert times(sheet.rows) == TWO_NIGHTS and not sheet.problems + sheet.notes


def test_a_row_per_event_can_be_dated_by_the_morning_too():
    text = "ID,Date,Event,Start,End\nP1,2024-06-04,sleep,22:00,06:00\nP1,2024-06-05,sleep,01:30,09:30\n"
    assert times(read(text, diary_kind("morning")).rows) == TWO_NIGHTS


def test_the_case_with_a_date_of_waking(cases):
    assert times(read(cases / "diary_wake_date.csv").rows)[:2] == TWO_NIGHTS


@pytest.mark.parametrize("order", list(itertools.permutations(range(4))))
def test_the_order_of_columns_changes_nothing_or_names_what_is_left_out(order):
    rows = [
        ("ID", "Date", "In bed", "Out of bed"),
        ("P1", "2024-06-03", "22:00", "06:00"),
        ("P1", "2024-06-04", "01:30", "09:30"),
    ]
    text = "".join(",".join(row[i] for i in order) + "\n" for row in rows)
    if order.index(1) < order.index(3) < order.index(2):
        assert "P1's waking on 2024-06-03, P1's bedtime on 2024-06-04" in warnings(read(text))[0]
    else:
        assert times(read(text).rows) == TWO_NIGHTS
    assert times(read(text, diary_kind("evening")).rows) == TWO_NIGHTS
    assert times(read(text, diary_kind("calendar")).rows) == ["06-03 22:00 to 06-04 09:30"]


def test_the_case_with_all_columns_reversed(cases):
    sheet = read(cases / "diary_waking_first.csv")
    assert len(times(sheet.rows)) == 3 and len(sheet.rows) == 5 and not sheet.problems
    assert ["Waking stands before bedtime" in warning for warning in warnings(sheet)] == [True]


def test_a_bedtime_in_the_morning_follows_the_persons_other_nights():
    rotating = "ID,Date,In bed,Out of bed\nP1,2024-06-03,23:00,07:00\nP1,2024-06-04,08:30,13:30\n"
    assert times(read(rotating).rows)[1] == "06-05 08:30 to 06-05 13:30"
    assert times(read(rotating.replace("23:00,07:00", "09:00,16:00")).rows)[1] == "06-04 08:30 to 06-04 13:30"


def test_in_ggirs_basic_log_an_onset_before_noon_is_on_the_next_day(study, cases):
    count_file(study.inbox / "ROT.csv", start="2024-06-03 10:00")
    ingest(study)
    load(study, "diary", (cases / "diary_ggir_basic_shift.csv").read_text())
    assert [night[:11] for night in stored(study)] == ["06-03 23:00", "06-05 06:30", "06-06 09:30", "06-06 23:00"]


@pytest.mark.parametrize(("start", "second_night"), [("00:00", "10-03"), ("03:59", "10-03"), ("04:01", "10-04")])
def test_as_in_ggir_an_opening_half_night_is_the_first(study, cases, start, second_night):
    count_file(study.inbox / "101.csv", start=f"2026-10-03 {start}")
    ingest(study)
    load(study, "diary", (cases / "diary_ggir_basic_midnight.csv").read_text())
    assert stored(study)[0].startswith(f"{second_night} 22:02")


@pytest.mark.parametrize(("heading", "time"), [("Date completed", ""), ("Morning", ""), ("Timestamp", " 07:30:12")])
def test_dates_under_an_unknown_heading_are_asked_about(heading, time):
    text = f"ID,{heading},Bedtime,Wake time\nP1,2024-06-04{time},22:00,06:00\nP1,2024-06-05{time},01:30,09:30\n"
    with pytest.raises(UnclearColumns, match=f'no dates, unless "{heading}" is the date'):
        read(text)
    assert times(read(text, columns={heading: "morning_date"}).rows) == TWO_NIGHTS
    assert len(read(text, remembered={column_key(heading): ""}).undated) == 2


def test_a_devices_number_is_not_taken_for_a_date():
    assert len(read("ID,Device,onset_N1,wakeup_N1\nP1,45001,22:00,06:00\n").undated) == 1


def test_undated_rows_of_one_person_are_nights_in_a_row():
    sheet = read("ID,In bed,Out of bed\nP1,22:00,06:00\nP2,22:00,06:00\nP1,23:00,07:00\n")
    assert [night[:11] for night in times(sheet.undated)] == ["01-01 22:00", "01-01 22:00", "01-02 23:00"]


@pytest.mark.parametrize(
    ("name", "last"),
    [
        ("diary_four_times.csv", ("2024-06-04T23:50", "2024-06-05T01:30", "2024-06-05T09:30", "2024-06-05T10:00")),
        ("diary_ggir_four_times.csv", ("2026-10-04T23:30", "2026-10-05T00:30", "2026-10-05T07:00", "2026-10-05T08:00")),
    ],
)
def test_four_times_are_one_night_with_bed_and_sleep_apart(study, cases, name, last):
    assert not load(study, "diary", (cases / name).read_text()).problems
    rows = table(study, "diary")
    assert len(rows) == 2 and tuple(rows[1][edge][:16] for edge in ("in_bed", "start", "end", "out_of_bed")) == last


def test_the_time_in_bed_stands_in_for_an_empty_cell_and_a_wrong_one_is_named():
    sheet = read(
        "ID,Date,In bed,Asleep,Woke,Got up\nP1,2024-06-03,22:00,,06:00,05:00\nP1,2024-06-04,23:00,01:30,,09:30\n"
    )
    assert times(sheet.rows) == TWO_NIGHTS and [row.out_of_bed_s for row in sheet.rows] == [None, sheet.rows[1].end_s]
    assert len(sheet.problems) == 1 and '"Got up" is before "Woke"' in sheet.problems[0]


@pytest.mark.parametrize("written", ["41000_x.csv", "41000_X", "41000_x.csv.RData", "P1.cwa"])
def test_an_id_that_is_a_files_name_is_that_files_wearer(study, written):
    count_file(study.inbox / "41000_x.csv", start="2024-06-03 10:00", serial="MOS2E00000001")
    load(study, "roster", "participant,serial,mailed\nP1,MOS2E00000001,2024-06-02\n")
    ingest(study)
    assert not load(study, "diary", f"ID,onset_N1,wakeup_N1\n{written},22:00:00,06:00:00\n").problems
    assert stored(study) == TWO_NIGHTS[:1] and table(study, "diary")[0]["participant"] == "P1"


@pytest.mark.parametrize("choices", [(), ("--column", "sleep_start=bedtime", "--column", "sleep_end=out_ofbed")])
def test_a_surveys_own_times_do_not_beat_the_nights(study, cases, choices):
    cli(study, "import", "diary", cases / "diary_redcap_survey_times.csv", *choices)
    assert stored(study) == ["06-03 22:40 to 06-04 06:50", "06-04 23:10 to 06-05 07:05"]


def test_a_chosen_start_and_end_beat_named_times():
    text = "ID,Went out,Came back,Bedtime,Wake\nP1,2024-06-03 08:00,2024-06-03 21:00,22:00,06:00\n"
    assert [row.event for row in read(text, columns={"Went out": "start", "Came back": "end"}).rows] == ["wear"]


def test_rows_with_only_an_id_are_skipped(cases):
    sheet = read(cases / "diary_redcap_repeating.csv")
    assert len(sheet.rows) == 2 and not sheet.problems


ONE_PERSONS = "Date,In bed,Out of bed\n2024-06-03,22:00,06:00\n2024-06-04,01:30,09:30\n"


@pytest.mark.parametrize(
    ("name", "title", "options"),
    [
        ("P17.csv", "", ()),
        ("Sleep diary P17 (2).csv", "", ()),
        ("p17_diary.csv", "", ()),
        ("diary 2.csv", "Participant ID:,P17\n\n", ()),
        ("diary 2.csv", "", ("--participant", "P17")),
    ],
)
def test_a_diary_without_an_id_column(study, tmp_path, name, title, options):
    load(study, "roster", "participant\nP17\n2\n")
    (tmp_path / name).write_text(title + ONE_PERSONS)
    cli(study, "import", "diary", tmp_path / name, *options)
    assert len(exported(study, "diary", "--participant", "P17")) == 2 and stored(study) == TWO_NIGHTS


@pytest.mark.parametrize("name", ["diary 2.csv", "week 2.csv", "P18.csv"])
def test_a_name_that_is_nobodys_is_not_guessed_at(study, tmp_path, name):
    load(study, "roster", "participant\nP17\n2\n")
    (tmp_path / name).write_text(ONE_PERSONS)
    assert "--participant ID" in cli(study, "import", "diary", tmp_path / name, expect=2).stderr


def test_a_workbook_with_a_sheet_for_each_person():
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        for name in ("P1", "P2"):
            sheet = book.add_worksheet(name)
            for number, line in enumerate(ONE_PERSONS.splitlines()):
                sheet.write_row(number, 0, line.split(","))
    assert [row.participant for row in read(content.getvalue()).rows] == ["P1", "P1", "P2", "P2"]


def hidden(page, name):
    return re.findall(rf'name="{name}" value="([^"]*)"', page.text)


def test_a_diary_from_the_participants_own_page(study):
    load(study, "roster", "participant\nP17\n")
    with serving(study) as service:
        assert "Upload a diary for P17" in service.http.get("/participant?id=P17").text
        fields = {"kind": "diary", "participant": "P17", "date_of": "evening"}
        page = service.http.post("/import/preview", data=fields, files={"file": ("scan.csv", ONE_PERSONS)})
        service.http.post("/import/confirm", data={name: hidden(page, name)[0] for name in ("token", "digest")})
    assert stored(study) == TWO_NIGHTS


def test_columns_can_be_chosen_among_hundreds(study, cases):
    add_account(study, "Kim", "coordinator", "North")
    with serving(study) as service, signed_in(service, "Kim") as http:
        page = http.post(
            "/import/preview",
            data={"kind": "roster"},
            files={"file": ("a.csv", (cases / "roster_342_columns.csv").read_bytes())},
        )
        was = hidden(page, "was")
        fields = {"token": hidden(page, "token")[0], "heading": hidden(page, "heading"), "was": was}
        chosen = http.post("/import/columns", data=fields | {"holds": [was[0], "mailed", *was[2:]]})
    assert len(was) == 342 and chosen.is_success and hidden(chosen, "was")[1] == "mailed"


def test_redcaps_events_without_a_device_are_facts_about_the_person(study, cases):
    load(study, "roster", (cases / "roster_redcap_longitudinal.csv").read_text())
    found = [(row["participant"], row["visit"], row["age"], row["sex"]) for row in table(study, "participants")]
    assert found == [("101", "baseline_arm_1", 12, "female"), ("102", "baseline_arm_1", 45, "male")]
    assert [status == "excluded" for _, _, status, _ in people(study)] == [False, True]


def test_redcaps_repeating_forms_and_people_who_have_no_device_yet():
    text = (
        "record_id,redcap_repeat_instrument,age,serial,mailed\n1,,40,,\n1,mail,,41001,2024-06-03\n1,call,,,\n2,,50,,\n"
    )
    assert [(row.participant, row.age, row.serial) for row in read(text, ROSTER).rows] == [
        ("1", 40, "41001"),
        ("2", 50, ""),
    ]


def test_codes_for_missing_values_exclude_nobody_and_name_no_device(study, cases):
    report = load(study, "roster", (cases / "roster_redcap_missing_codes.csv").read_text())
    assert [name for name, _, status, _ in people(study) if status == "excluded"] == ["106"]
    assert table(study, "mailings", participant="105")[0]["serial"] in ("", None)
    assert any(note.startswith(WARNING) and "-999" in note for note in report.notes)
    (row,) = read("ID,Site,Device,Sex,Excluded\nNI,NI,9999,-9,2\n", ROSTER).rows
    assert row.model_dump(exclude_unset=True) == {"participant": "NI", "site": "NI"}


@pytest.mark.parametrize(
    "code", ["nask", "Not asked", "Unknown (UNK)", "Not applicable (NA)", "No information", "MISSING", ".a", "-999.0"]
)
def test_a_missing_value_withdraws_nobody_however_it_is_written(code):
    sheet = read(f"ID,Device,Sex,Excluded,Withdrawn\nP1,{code},{code},{code},{code}\n", ROSTER)
    (row,) = sheet.rows
    assert not (row.serial or row.sex or row.excluded or row.withdrawn or sheet.problems)


def test_words_that_only_look_like_a_missing_value_are_kept():
    (row,) = read("ID,Site,Sex,Withdrawn\nP1,Belfast (NI),Other,Moved (USA)\n", ROSTER).rows
    assert (row.site, row.sex, row.withdrawn) == ("Belfast (NI)", "other", "Moved (USA)")


def test_a_workbooks_numbers_are_read_as_they_are_shown(cases):
    names = [row.participant for row in read(cases / "roster_number_formats.xlsx", ROSTER).rows]
    assert names[:5] == ["1.10", "1.11", "P017", "00018", "101-002"]
    diary = read(cases / "diary_number_formats.xlsx")
    assert [minute_text(row.start_s)[11:] for row in diary.rows[-4:]] == ["07:30", "07:15", "07:30", "00:30"]
    assert len(diary.problems) == 1 and '"0.25", which is no clear time of day' in diary.problems[0]


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (17, r"\P000", "P017"),
        (12345, '"S-"000;-0', "S-12345"),
        (0.5, "0.00_)", "0.50"),
        (45, '[Blue]0" years"', "45 years"),
        (23.46, "0.0", ""),
        (1001, "#,##0", ""),
        (0.25, "0%", ""),
    ],
)
def test_number_formats(value, code, text):
    assert as_shown(value, code) == text
