"""A read that fails on a share says nothing about the file."""

import errno
import gzip
import itertools
import sqlite3
from pathlib import Path

import numpy as np
import pytest

import wearwatch
from tests.service.measuring.readers.test_zipped import MAKERS, UTC, pack
from tests.support import agd, ingest, people, read_headers
from wearwatch.engine import outcomes
from wearwatch.engine.worker import run_job
from wearwatch.measuring.readers.actigraph import agd as agd_reader
from wearwatch.store.intake import files, queue


class Share:
    """Fails the n-th read or seek of whatever is opened, with an error or by returning nothing."""

    def __init__(self, monkeypatch, failing, is_silent=False):
        self.left, real_open = failing, Path.open
        share = self

        class Flaky:
            def __init__(self, file):
                self.file, self.tell, self.seekable = file, file.tell, file.seekable

            def __enter__(self):
                return self

            def __exit__(self, *_):
                self.file.close()

            def read(self, size=-1):
                return b"" if share.fails(is_silent) else self.file.read(size)

            def seek(self, *place):
                return self.file.seek(*place) if is_silent or not share.fails(False) else None

        monkeypatch.setattr(Path, "open", lambda path, *mode: Flaky(real_open(path, *mode)))

    def fails(self, is_silent):
        self.left -= 1
        if self.left == -1 and not is_silent:
            raise OSError(errno.EIO, "Input/output error")
        return self.left == -1


def read_all(path):
    reader = wearwatch.open_recording(path)
    parts = [part.samples for part in reader.chunks()] if reader.header.is_raw else [r.counts for r in reader.rows()]
    return reader.header, reader.looks_cut, reader.integrity, [part.tolist() for part in parts]


@pytest.mark.parametrize("is_silent", [False, True])
@pytest.mark.parametrize("packing", ["plain", "gzip", "zip"])
@pytest.mark.parametrize("name", ["P1.gt3x", "P1.agd", "P1.csv"])
def test_whichever_read_fails_the_file_is_not_blamed(tmp_path, name, packing, is_silent):
    MAKERS[name](path := tmp_path / name)
    if packing == "gzip":
        path.write_bytes(gzip.compress(path.read_bytes()))
    elif packing == "zip":
        pack(path, {name: path.read_bytes()})
    expected, surfaced = read_all(path), 0
    for failing in itertools.count():
        with pytest.MonkeyPatch.context() as patch:
            share = Share(patch, failing, is_silent)
            try:
                assert read_all(path) == expected
            except OSError:
                surfaced += 1
        if share.left >= 0:
            break
    assert surfaced >= 3


@pytest.fixture
def sqlite_stumbles(monkeypatch):
    """SQLite reports a failed read as a malformed file; here, after the first batch of rows."""

    class Stumbling(sqlite3.Connection):
        def execute(self, sql, *values):
            cursor, batches = super().execute(sql, *values), itertools.count()

            class Rows:
                def fetchmany(self, size):
                    if next(batches):
                        raise sqlite3.DatabaseError("database disk image is malformed")
                    return cursor.fetchmany(size)

            return Rows() if "cast(" in sql else cursor

    connect = sqlite3.connect

    def connect_to_share(name, **options):
        return connect(name, **options | ({"factory": Stumbling} if "immutable" in str(name) else {}))

    monkeypatch.setattr(agd_reader, "BATCH_ROWS", 1000)
    return lambda: monkeypatch.setattr(sqlite3, "connect", connect_to_share)


def test_an_agd_that_sqlite_calls_malformed_is_read_again(tmp_path, sqlite_stumbles):
    expected = wearwatch.process(path := agd(tmp_path / "a.agd", "P1", "A"), UTC)
    sqlite_stumbles()
    found = wearwatch.process(path, UTC)
    np.testing.assert_equal(found.counts(), expected.counts())
    assert found.measurement == expected.measurement


def test_while_the_share_stays_away_the_agd_waits(study, sqlite_stumbles):
    agd(study.inbox / "a.agd", "P1", "A")
    read_headers(study)
    sqlite_stumbles()
    job = queue.claim(study)

    def away(_):
        raise OSError(errno.EIO, "Input/output error")

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(agd_reader, "_in_memory", away)
        outcomes.apply(study, [(job.recording, job.signature, run_job(job))], "processing", can_wait=True)
    row = files.get(study, job.recording)
    assert (row["stage"], row["error"]) == ("waiting", "")
    study.update_recording(job.recording, next_look_at=0)
    ingest(study)
    assert people(study) == [("P1", "1", "valid", 7)]


def test_real_damage_is_still_damage(tmp_path):
    content = bytearray((path := agd(tmp_path / "a.agd", "P1", "A")).read_bytes())
    content[40960:49152] = bytes(8192)
    path.write_bytes(content)
    with pytest.raises(wearwatch.UnreadableFile, match="database is damaged"):
        wearwatch.process(path, UTC)
