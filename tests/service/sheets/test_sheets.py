from datetime import date, datetime

import pytest
import xlsxwriter

from tests.support import cli, clock_s, load, table
from wearwatch import UnreadableFile, read_diary
from wearwatch.sheets.diary import DIARY
from wearwatch.sheets.roster import ROSTER, read_roster
from wearwatch.sheets.table import read_sheet
from wearwatch_schemas.people import Mailing

CLEAN = "participant,site,mailed,age,sex,bmi\n0042,Köln,2024-03-04,54,F,24.5\nP2,Ulm,2024-03-25,61,M,31\n"
MAILINGS = [
    Mailing(participant="0042", site="Köln", mailed=date(2024, 3, 4), age=54, sex="female", bmi=24.5),
    Mailing(participant="P2", site="Ulm", mailed=date(2024, 3, 25), age=61, sex="male", bmi=31),
]


def roster(content, **options):
    return read_sheet(content.encode() if isinstance(content, str) else content, "roster.csv", ROSTER, **options)


def respelled(first, second):
    return CLEAN.replace("2024-03-04", first).replace("2024-03-25", second)


SAVED = {
    "clean": CLEAN,
    "Windows-1252": CLEAN.encode("cp1252"),
    "Unicode text": CLEAN.replace(",", "\t").encode("utf-16"),
    "German Excel": ("sep=;\r\n" + CLEAN.replace(",", ";").replace(".", ",").replace("\n", "\r\n")).encode("utf-8-sig"),
    "title and empty rows": "Mailings, spring\n\n" + CLEAN.replace("\n", "\n,,,\n") + "Total,,,115\n",
    "other names": CLEAN.replace(
        "participant,site,mailed,age,sex", " Participant ID ,CENTRE,Date mailed,Age (years),Gender"
    ),
    "decomposed accents": CLEAN.replace("ö", "o\u0308"),
    "day first": respelled("4/3/2024", "25/3/2024"),
    "month first": respelled("3/4/24", "3/25/24"),
    "dots": respelled("04.03.2024", "25.03.2024"),
    "month names": respelled("4. März 2024", '"Mon, March 25th, 2024"'),
    "serial numbers": respelled("45355", "45376"),
}


@pytest.mark.parametrize("name", SAVED)
def test_a_roster_as_people_save_it(name):
    sheet = roster(SAVED[name])
    assert (sheet.rows, sheet.problems) == (MAILINGS, [])


def test_a_code_page_is_named_or_asked_for():
    assert "Windows-1252" in roster(CLEAN.encode("cp1252")).notes[0]
    russian = "participant,site\nP1,Москва\n".encode("cp1251")
    with pytest.raises(UnreadableFile, match=r"roster\.csv.*line 2.*UTF-8"):
        roster(russian)
    assert roster(russian, encoding="cp1251").rows[0].site == "Москва"


def test_ambiguous_dates_are_refused_until_the_order_is_given():
    text = respelled("04/03/2024", "05/03/2024")
    assert [row.mailed for row in roster(text).rows] == [None, None]
    assert "4 March 2024 or 3 April 2024" in roster(text).problems[0]
    assert roster(text, date_order="dmy").rows[0] == MAILINGS[0]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (",Ulm,,,,", "participant is empty"),
        ("1.23457E+11,Ulm,,,,", "Excel has shortened"),
        ("#REF!,Ulm,,,,", "spreadsheet error #REF!"),
        ("P3,Ulm,,50,M,24,5", "more values"),
    ],
)
def test_a_bad_row_is_reported_with_its_number_and_the_rest_are_kept(row, cause):
    sheet = roster(f"Title\n{CLEAN}\n{row}\n")
    assert sheet.rows == MAILINGS and len(sheet.problems) == 1
    assert sheet.problems[0].startswith("roster.csv, row 6: ") and cause in sheet.problems[0]


@pytest.mark.parametrize(
    ("column", "cell"),
    [("mailed", "31.02.2024"), ("age", "about 50"), ("timezone", "Mars"), ("site", "#BEZUG!"), ("due", "2020-01-01")],
)
def test_a_bad_optional_cell_costs_only_itself(study, column, cell):
    good = {"site": "Ulm", "mailed": "2024-03-04", "due": "2024-04-01", "age": "54", "timezone": "UTC", "bmi": "20"}
    for cells in (good, good | {column: cell, "bmi": "21"}):
        report = load(study, "roster", f"participant,{','.join(cells)}\nP1,{','.join(cells.values())}\n")
    assert report.summary.endswith("1 cell left out.") and "row 2" in report.problems[0]
    assert report.changes == ["Changed for P1: visit 1, Ulm, mailed 2024-03-04, due 2024-04-01: bmi from 20 to 21."]


def test_a_rewear_whose_date_is_broken_does_not_erase_the_first_mailing(study):
    for row in ("A,2024-03-04", "B,soon", "B,2024-04-04"):
        load(study, "roster", f"participant,serial,mailed\nP1,{row}\n")
        assert "A" in [row["serial"] for row in table(study, "mailings")]
    assert [row["mailed"] for row in table(study, "mailings")] == ["2024-03-04", "2024-04-04"]


def test_a_workbook_with_typed_cells_and_several_sheets(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "study.XLSX", {"default_date_format": "dd/mm/yy hh:mm"}) as book:
        book.add_worksheet("Notes").write(0, 0, "Read me")
        people, diary = book.add_worksheet("Roster"), book.add_worksheet("Diary")
        for line, row in enumerate(
            [["Spring"], [], ["ID", "Mailed", "Excluded"], [1001, date(2024, 3, 4), True], ["x", "soon"]], 1
        ):
            people.write_row(line, 1, row)
        diary.write_row(0, 0, ["participant", "event", "start", "end"])
        diary.write_row(1, 0, [1001, "Sleep", datetime(2024, 3, 4, 23, 10), datetime(2024, 3, 5, 7, 20)])
    sheet = read_roster(path)
    assert (
        sheet.rows == [Mailing(participant="1001", mailed=date(2024, 3, 4), excluded="yes"), Mailing(participant="x")]
        and "row 6" in sheet.problems[0]
    )
    assert read_diary(path).rows[0].end_s == clock_s("2024-03-05 07:20")


@pytest.mark.parametrize(
    "text",
    [
        "participant,event,start,end\nP1,Non-wear,2024-03-14 23:00,2024-03-15T00:00:00\n",
        "participant,event,start,end\nP1,NONWEAR,3/14/2024 11:00 PM,3/15/2024 12:00 AM\n",
        "participant,event,start,end\nP1,not worn,14.03.24 23:00,14.03.24 24:00\n",
        "participant,date,event,start,end\nP1,14 Mar 2024,nonwear,23:00,0:00\n",
        "participant,event,start,end\nP1,nonwear,45365.9583333,45366\n",
    ],
)
def test_diary_times(text):
    (entry,) = read_sheet(text.encode(), "diary.csv", DIARY).rows
    assert (entry.event, entry.start_s, entry.end_s) == (
        "nonwear",
        clock_s("2024-03-14 23:00"),
        clock_s("2024-03-15 00:00"),
    )


def test_importing_again_does_not_duplicate_and_corrections_replace(study):
    assert [load(study, "roster", CLEAN).changed for _ in range(2)] == [2, 0]
    load(study, "roster", "participant,site\np2,Bonn\n")
    assert [(row["site"], row["age"]) for row in table(study, "participants")] == [("Köln", 54), ("Bonn", 61)]
    diary = (
        "participant,event,start,end\nP2,sleep,2024-03-26 23:00,2024-03-27 "
        "07:00\nP2,nonwear,2024-03-27 08:00,2024-03-27 09:00\n"
    )
    assert [load(study, "diary", diary, name).changed for name in ("a.csv", "a.csv", "b.csv")] == [1, 0, 0]
    load(study, "diary", "participant,event,start,end\nP2,sleep,2024-03-26 22:00,2024-03-27 07:00\n", "late.csv")
    assert [tuple(row) for row in study.all("select event, source from diary")] == [
        ("nonwear", "b.csv"),
        ("sleep", "late.csv"),
    ]
    load(study, "diary", "participant,event,start,end\nP2,wear,2024-03-26,2024-03-30\n", replace_all=True)
    assert study.value("select count(*) from diary") == 1


def test_the_import_command(study, tmp_path):
    (path := tmp_path / "list.csv").write_text(CLEAN + "P3,Ulm,never,,,\n", "utf-8")
    done = cli(study, "import", "roster", path, expect=1)
    assert (
        "list.csv, row 4" in done.stderr and "1 cell left out" in done.stdout and len(table(study, "participants")) == 3
    )
    assert (
        "list.csv cannot be read: no row names the diary's columns event, start, end"
        in cli(study, "import", "diary", path, expect=2).stderr
    )
