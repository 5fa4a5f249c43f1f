"""A ZIP archive that holds one recording."""

import gzip
import os
import zipfile

import numpy as np
import pytest

import wearwatch
from tests.support import START, agd, count_file, gt3x, ingest, load, people, seconds_of, table
from wearwatch import UnreadableFile
from wearwatch.measuring.readers import zipped
from wearwatch_schemas import limits
from wearwatch_schemas.errors import IncompleteFile

UTC = wearwatch.Protocol(timezone="UTC")
SERIAL = "MOS2E00000001"
LITTER = {
    "week/": b"",
    "__MACOSX/week/._P1.gt3x": b"\0\5\x16\7" * 20,
    "week/.DS_Store": b"\0\0\0\1Bud1",
    "week/Thumbs.db": b"\xd0\xcf\x11\xe0",
    "week/diary.pdf": b"%PDF-1.7",
    "week/diary.csv": b"participant,event,start,end\n",
    "week/empty.txt": b"",
    "info.txt": b"Here is the first week.\n",
}
MAKERS = {
    "P1.gt3x": gt3x,
    "P1.agd": lambda path: agd(path, "", SERIAL, days=0.5),
    "P1.csv": lambda path: count_file(path, days=0.5, serial=SERIAL),
    "P1.csv.gz": lambda path: path.write_bytes(gzip.compress(count_file(path, days=0.5).read_bytes())),
}


def pack(path, members, compression=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", compression) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


@pytest.fixture
def recording(tmp_path):
    return gt3x(tmp_path / "original").read_bytes()


@pytest.mark.parametrize("compression", [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED])
@pytest.mark.parametrize("name", MAKERS)
def test_it_gives_what_the_file_itself_gives(tmp_path, monkeypatch, name, compression):
    monkeypatch.setattr(zipped, "PIECE_BYTES", 700)
    monkeypatch.setattr(zipped, "KEPT_BYTES", 100)
    MAKERS[name](original := tmp_path / name)
    sent = pack(tmp_path / "Archive.zip", LITTER | {f"week/{name}": original.read_bytes()}, compression)
    found, expected = wearwatch.process(sent, UTC), wearwatch.process(original, UTC)
    np.testing.assert_equal(found.counts(), expected.counts())
    assert found.counts()["vm"].any() and (found.participant, found.flags) == ("P1", expected.flags)
    assert sorted(os.listdir(tmp_path)) == ["Archive.zip", name]


def test_what_is_not_one_recording_is_refused_by_name(tmp_path, recording):
    inner = pack(tmp_path / "inner", {"a.gt3x": recording}).read_bytes()
    for message, members in {
        "without a recording .it is empty": {},
        "without a recording.*diary.pdf.*PDF": LITTER,
        "several recordings.*a.gt3x.*b.gt3x": {"a.gt3x": recording, "b.gt3x": recording},
        "several recordings.*a.gt3x.*cut": {"a.gt3x": recording, "cut": recording[:900]},
        "several recordings.*more.zip": {"a.gt3x": recording, "more.zip": inner},
        "two files of one name": {"a.gt3x": recording, "A.GT3X": recording},
        "archive inside an archive": {"more.zip": inner},
        "a.gt3x.*cut off": {"a.gt3x": recording[:900]},
        "limit of 20 files": {f"{n}.txt": b"a" for n in range(21)},
    }.items():
        with pytest.raises(UnreadableFile, match=f"sent.zip.*{message}") as refusal:
            wearwatch.process(pack(tmp_path / "sent.zip", members), UTC)
        assert not isinstance(refusal.value, IncompleteFile)


@pytest.mark.parametrize(
    ("field", "value", "message"),
    [
        ("flag_bits", 1, "password"),
        ("compress_type", 9, "unusual compression"),
        ("file_size", limits.MAX_UNPACKED_BYTES + 1, "32 GiB"),
        ("file_size", limits.MAX_GZIPPED_CONTAINER_BYTES + 1, "1024 MiB"),
        ("file_size", 500, "larger than the archive declares"),
        ("file_size", 1 << 20, "damaged"),
        ("CRC", 1, "damaged"),
    ],
)
def test_what_the_archive_declares_is_checked(tmp_path, recording, field, value, message):
    with zipfile.ZipFile(path := tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.gt3x", recording)
        setattr(archive.getinfo("a.gt3x"), field, value)
    with pytest.raises(UnreadableFile, match=message):
        wearwatch.process(path, UTC)


def test_a_changed_digit_at_the_end_of_a_long_table_is_noticed(tmp_path, monkeypatch):
    monkeypatch.setattr(zipped, "PIECE_BYTES", 4096)
    content = count_file(tmp_path / "a.csv").read_bytes()
    path = pack(tmp_path / "a.zip", {"a.csv": content}, zipfile.ZIP_STORED)
    path.write_bytes(path.read_bytes().replace(b"09 23:59:00,0", b"09 23:59:00,7"))
    with pytest.raises(UnreadableFile, match="checksum"):
        wearwatch.process(path, UTC)


def test_a_cut_archive_may_still_be_growing(tmp_path):
    inner = gt3x(tmp_path / "a", seconds_of(range(START, START + 600))).read_bytes()
    for compression in (zipfile.ZIP_DEFLATED, zipfile.ZIP_STORED):
        path = pack(tmp_path / "a.zip", {"a.gt3x": inner}, compression)
        path.write_bytes(path.read_bytes()[: len(inner) // 2])
        with pytest.raises(IncompleteFile):
            wearwatch.open_recording(path)


@pytest.mark.parametrize(
    ("outer", "inner", "roster", "expected"),
    [
        ("OneDrive_1_6-24-2024.zip", "1015sec/P17 (2024-06-10)60sec.csv", "", "P17"),
        ("week 2.zip", "P17.csv", "", "P17"),
        ("P17.zip", f"{SERIAL} (2024-06-10)60sec.csv", "", "P17"),
        ("P17.zip", "data.csv", "", "P17"),
        ("Archive.zip", f"{SERIAL}.csv", "", ""),
        ("P18.zip", "P17.csv", "", ""),
        ("anna.zip", "export 1.csv", "anna", "anna"),
        ("anna.zip", "P17.csv", "anna\nP17", ""),
    ],
)
def test_from_the_inbox_it_is_identified_by_both_names(study, tmp_path, outer, inner, roster, expected):
    if roster:
        load(study, "roster", f"participant\n{roster}\n")
    pack(study.inbox / outer, {inner: count_file(tmp_path / "a.csv", serial=SERIAL).read_bytes()})
    ingest(study)
    (row,) = table(study, "recordings")
    assert (row["participant"] or "", row["format"]) == (expected, "count_csv")
    assert [person[0] for person in people(study) if person[2] == "valid"] == [expected] * bool(expected)


def test_a_file_and_its_zip_count_once_and_a_later_roster_finds_them(study, tmp_path):
    content = count_file(study.inbox / "017.csv", serial=SERIAL).read_bytes()
    pack(study.inbox / "sent.zip", {"017.csv": content})
    ingest(study)
    load(study, "roster", "participant\n17\n")
    assert people(study) == [("17", "1", "valid", 7)]
    assert sorted(row["status"] for row in table(study, "recordings")) == ["superseded", "valid"]
