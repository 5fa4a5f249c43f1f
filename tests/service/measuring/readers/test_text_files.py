import sqlite3
from contextlib import closing
from datetime import datetime, timedelta

import numpy as np
import pytest

import wearwatch
from tests.support import START, actilife_header, count_file, samples_of
from wearwatch import UnreadableFile
from wearwatch.measuring.readers import delimited
from wearwatch.measuring.readers.delimited import blocks
from wearwatch.simulation.gt3x_writer import ticks
from wearwatch_kernels.stream import IDLE, MEASURED

BEGAN = datetime(2024, 3, 4, 23, 58)
ROWS = [[1200, 2, 3], [0, 0, 0], [7, 8, 9], [10, 11, 12]]
UTC = wearwatch.Protocol(timezone="UTC")


def export(rows=ROWS, names="", **header):
    lines = [",".join(map(str, row)) for row in rows]
    return "\n".join(
        [*actilife_header("MOS2E00000001", BEGAN, BEGAN + timedelta(1), **header), *filter(None, [names]), *lines, ""]
    )


def plain(spell="%Y-%m-%d %H:%M:%S", began=BEGAN, minutes=range(4)):
    rows = [f"{began + timedelta(minutes=n):{spell}},{a},{b},{c}" for n, (a, b, c) in zip(minutes, ROWS, strict=False)]
    return "\n".join(["time,axis1,axis2,axis3", *rows, ""])


@pytest.fixture
def read(tmp_path):
    def read(content):
        (path := tmp_path / "a.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return wearwatch.process(path, UTC)

    return read


def start_and_rows(result):
    counts = result.counts(60)
    return counts["time"][0].item(), np.column_stack([counts[f"axis{n}"] for n in (1, 2, 3)]).tolist()


SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 with tabs": lambda text: text.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-le"),
    "Windows line ends": lambda text: text.replace("\n", "\r\n"),
    "old Mac line ends": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "semicolons": lambda text: text.replace(",", ";"),
    "trailing commas": lambda text: text.replace("\n", ",,\n"),
    "spaces": lambda text: text.replace(",", ", "),
    "quotes": lambda text: '"' + text.rstrip().replace(",", '","').replace("\n", '"\n"') + '"\n',
    "capitals": str.upper,
    "title": lambda text: "Week 1\n\n" + text,
    "empty rows": lambda text: text.replace("0,0,0\n", "0,0,0\n,,\n \n") + "\n,,,\n",
    "thousands": lambda text: text.replace("1200", '"1,200"'),
    "decimals": lambda text: text.replace("1200", "1200.0"),
}


@pytest.mark.parametrize("change", SAVED)
@pytest.mark.parametrize("text", [export(), export(names="Axis1,Axis2,Axis3"), plain()], ids=["bare", "named", "plain"])
def test_as_people_save_them(read, text, change):
    assert start_and_rows(read(SAVED[change](text))) == (BEGAN, ROWS)


@pytest.mark.parametrize(
    ("pattern", "spell"),
    [
        ("dd.MM.yyyy", "%d.%m.%Y"),
        ("M/d/yyyy", "%m/%d/%Y"),
        ("dd-MM-yy", "%d-%m-%y"),
        ("dd-MMM-yy", "%d-%b-%y"),
        ("yy/MM/dd", "%y/%m/%d"),
        ("d/M/yyyy", "%Y-%m-%d"),
    ],
)
def test_dates_follow_the_pattern_unless_they_show_otherwise(read, pattern, spell):
    assert start_and_rows(read(export(pattern=pattern, spell=spell)))[0] == BEGAN


@pytest.mark.parametrize("spell", ["%d/%m/%Y %H:%M", "%m/%d/%Y %I:%M %p", "%d %b %Y %H:%M", "%Y-%m-%dT%H:%M:%SZ"])
def test_the_next_day_settles_day_and_month(read, spell):
    assert start_and_rows(read(plain(spell)))[0] == BEGAN


@pytest.mark.parametrize(
    "text",
    [export(pattern="dd/MM/yyyy", spell="%m-%d-%Y"), plain("%d/%m/%Y %H:%M", datetime(2024, 3, 4))],
    ids=["export", "plain"],
)
def test_day_and_month_are_never_guessed(read, text):
    with pytest.raises(UnreadableFile, match=r"ambiguous.*4 March 2024 or 3 April 2024"):
        read(text)


def test_offsets_in_a_plain_table_are_honoured(read):
    assert start_and_rows(read(plain("%Y-%m-%dT%H:%M:%S+02:00")))[0] == BEGAN - timedelta(hours=2)


def test_mode_gives_the_columns(read):
    assert start_and_rows(read(export(mode=1)))[1][0] == [1200, 0, 0]
    assert start_and_rows(read(export(mode=5)))[1][0] == [1200, 2, 0]


def test_missing_and_repeated_rows(read):
    result = read(plain(minutes=[0, 1, 2, 10]) + "2024-03-05 00:08:00,5,5,5\n")
    assert (result.measurement.integrity.missing_s, result.measurement.integrity.repeated_s) == (420, 60)
    assert sum(day["no_data_hours"] for day in result.days) == pytest.approx(7 / 60)


def test_a_cut_last_line_is_left_out_and_flagged(read):
    result = read(export()[:-5])
    assert start_and_rows(result)[1] == ROWS[:3] and "damaged_records" in [flag.code for flag in result.flags]


@pytest.mark.parametrize("bad", ["n/a", "", "NaN", "#DIV/0!"])
def test_a_bad_value_names_its_line(read, bad):
    with pytest.raises(UnreadableFile, match=r"a\.csv.*line 13 has"):
        read(export().replace("7,8,9", f"7,{bad},9"))


def test_epochs_over_a_minute_still_give_non_wear(read):
    result = read(export([[9, 9, 9]] * 5 + [[0, 0, 0]] * 50 + [[9, 9, 9]] * 5, epoch="00:02:00"))
    assert [(b - a).seconds // 60 for a, b in result.nonwear["choi"]] == [100]


def raw_rows(seconds):
    return (np.random.default_rng(0).integers(-900, 900, (30 * seconds, 3)) / 1000).tolist()


def test_raw_decimal_commas(read, tmp_path):
    text = export(raw_rows(10), "Accelerometer X,Accelerometer Y,Accelerometer Z", epoch="00:00:00")
    expected = read(text).epochs()
    np.testing.assert_equal(read(text.replace(",", ";").replace(".", ",")).epochs(), expected)
    with pytest.raises(UnreadableFile, match="decimal"):
        read(text.replace("0.", "0,"))


@pytest.mark.parametrize("is_zeros", [True, False])
def test_gaps_in_a_raw_export_are_found_again(read, tmp_path, is_zeros):
    rows = raw_rows(10)
    fill = [[0, 0, 0] if is_zeros else rows[149]] * 30 * 20_000
    read(export([[0, 0, 0]] * 60 + rows[:150] + fill + rows[150:] + [[0, 0, 0]] * 90, epoch="00:00:00"))
    _, g, state, _ = samples_of(tmp_path / "a.csv")
    assert state.tolist() == [MEASURED] * 5 + [IDLE] * 20_000 + [MEASURED] * 5
    assert (g[5:-5] == rows[149]).all()


def test_rows_removed_from_a_stamped_raw_export_are_noticed(read):
    rows = [[f"{BEGAN + timedelta(seconds=i / 30):%Y-%m-%d %H:%M:%S.%f}", *row] for i, row in enumerate(raw_rows(20))]
    names = "Timestamp,Accelerometer X,Accelerometer Y,Accelerometer Z"
    assert read(export(rows, names, epoch="00:00:00")).measurement.seconds == 20
    with pytest.raises(UnreadableFile, match="removed"):
        read(export(rows[:100] + rows[400:], names, epoch="00:00:00"))


@pytest.mark.parametrize("size", [16, 17, 50])
def test_blocks_may_end_anywhere(tmp_path, size):
    (path := tmp_path / "a").write_bytes(plain().replace("\n", "\r\n").encode("utf-16"))
    found = list(blocks(path, size))
    assert b"".join(found).decode() == plain().replace("\n", "\r\n") and all(block.endswith(b"\r\n") for block in found)


def test_an_agd_with_only_axis_1_and_no_settings(tmp_path):
    with closing(sqlite3.connect(path := tmp_path / "a.agd")) as db, db:
        db.execute("create table data (dataTimestamp, axis1)")
        db.executemany("insert into data values (?, ?)", [(ticks(START + 30 * n), n) for n in range(4)])
    assert wearwatch.process(path, UTC).counts()["vm"].tolist() == [1, 5]
    path.write_bytes(path.read_bytes()[:5000])
    with pytest.raises(UnreadableFile, match="cut off"):
        wearwatch.process(path, UTC)


def with_lines(tmp_path, serial, change):
    path = count_file(tmp_path / "P1.csv", days=1, serial=serial)
    path.write_text("\n".join(change(path.read_text().splitlines())) + "\n")
    return wearwatch.process(path, wearwatch.Protocol(timezone="UTC"))


@pytest.mark.parametrize("block_bytes", [64, 1 << 21])
@pytest.mark.parametrize(("first", "last"), [(10, 16), (500, 506), (500, 620)])
@pytest.mark.parametrize("empty", [",,", ""])
def test_cleared_rows_do_not_move_the_later_ones(tmp_path, monkeypatch, block_bytes, first, last, empty):
    monkeypatch.setattr(delimited.batches, "__defaults__", (block_bytes, None))
    with pytest.raises(UnreadableFile, match=f"{last - first} rows before line {last + 1} have no values"):
        with_lines(tmp_path, "MOS2E00000001", lambda lines: [*lines[:first], *[empty] * (last - first), *lines[last:]])


def test_many_cleared_rows_at_the_top_do_not_make_a_file_without_samples(tmp_path):
    with pytest.raises(UnreadableFile, match="no values in its first 200 lines"):
        with_lines(tmp_path, "MOS2E00000001", lambda lines: [*lines[:10], *[",,"] * 300, *lines[310:]])


def test_cleared_rows_do_no_harm_at_the_end_or_where_rows_have_times(tmp_path):
    assert with_lines(tmp_path, "MOS2E00000001", lambda lines: [*lines, *[",,"] * 50]).measurement.seconds == 86400
    found = with_lines(tmp_path, "", lambda lines: [*lines[:500], *[",,,"] * 120, *lines[620:]]).measurement
    assert (found.seconds, found.integrity.missing_s) == (86400, 7200)
