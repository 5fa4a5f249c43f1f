"""How often a file is read, and the scratch file that spares the second time."""

import errno
import gzip
import hashlib
import os
import pickle
import subprocess
import sys
import tempfile
from types import SimpleNamespace

import numpy as np
import pytest

from benchmarks.sources import source
from tests.service.measuring.readers.test_text_files import export, raw_rows
from tests.service.measuring.readers.test_zipped import pack
from tests.support import START, count_file, gt3x, noise
from wearwatch.measuring import scratch
from wearwatch.measuring.passes import measure
from wearwatch.measuring.readers import zipped
from wearwatch.measuring.readers.source import Hashed
from wearwatch.simulation import gt3x_writer, other_brands
from wearwatch_schemas.protocol import CalibrationSettings

SECONDS = 12 * 3600
SETTINGS = CalibrationSettings()


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("files")
    log = [gt3x_writer.sample_records(START + np.arange(SECONDS), noise(SECONDS)).tobytes()]
    gt3x(folder / "stored", log)
    gt3x(folder / "deflated", log, deflate=True)
    (folder / "raw text").write_text(export(raw_rows(3600) * 2, epoch="00:00:00"))
    count_file(folder / "count text", days=70)
    samples_g = noise(3600, 100).reshape(-1, 3) / 256
    (folder / "axivity").write_bytes(b"".join(other_brands.cwa(START, 100, np.tile(samples_g, (3, 1)))))
    (folder / "geneactiv").write_bytes(b"".join(other_brands.geneactiv(START, 100, samples_g)))
    (folder / "gzipped text").write_bytes(gzip.compress(export(raw_rows(4 * 3600), epoch="00:00:00").encode(), 1))
    pack(folder / "zipped text", {"a.csv": export(raw_rows(4 * 3600), epoch="00:00:00")})
    return folder


def times_read(path, is_on_share=False, settings=SETTINGS, **options):
    with source(path, **options) as counted:
        measured = measure(Hashed(path, is_on_share), settings)
    assert measured.measurement.sha256 == hashlib.sha256(path.read_bytes()).hexdigest()
    return counted.read_bytes / path.stat().st_size, measured


@pytest.mark.parametrize(
    "name", ["deflated", "raw text", "count text", "gzipped text", "zipped text", "axivity", "geneactiv"]
)
def test_what_is_dear_to_decode_is_read_once(files, monkeypatch, name):
    # The header is looked at first, which takes a few pieces; these files are far smaller than real ones.
    monkeypatch.setattr(zipped, "PIECE_BYTES", 1 << 16)
    assert 1 <= times_read(files / name)[0] < 1.2


def test_a_share_is_read_once_and_a_local_disk_at_most_twice(files):
    local, shared = times_read(files / "stored"), times_read(files / "stored", is_on_share=True)
    assert local[0] < 2.1 and shared[0] < 1.1 and local[1] == shared[1]


def test_a_slow_source_is_noticed(files):
    assert times_read(files / "stored", bytes_per_s=12.5e6)[0] < 1.1


def test_a_first_pass_that_stops_early_is_continued(files, monkeypatch):
    expected = times_read(files / "stored")[1].series
    fitted = measure(files / "stored", SETTINGS).measurement.calibration
    monkeypatch.setattr("wearwatch_kernels.calibration.auto_calibrate", lambda chunks, *_: next(chunks) and fitted)
    times, measured = times_read(files / "deflated")
    assert times < 1.2 and measured.series == expected


@pytest.mark.parametrize("trouble", ["too large", "little room", "disk full", "no folder"])
def test_it_does_without_the_scratch_file(files, monkeypatch, trouble):
    expected, dump, dumped = measure(files / "deflated", SETTINGS), pickle.dump, []

    def fill_up(*arguments, **options):
        dump(*arguments, **options)
        dumped.append(1)
        if len(dumped) == 2:
            raise OSError(errno.ENOSPC, "No space left on device")

    if trouble == "too large":
        monkeypatch.setattr(scratch, "MOST_BYTES", 4 << 20)
    elif trouble == "little room":
        monkeypatch.setattr("shutil.disk_usage", lambda _: SimpleNamespace(free=scratch.LEFT_FREE_BYTES))
    elif trouble == "disk full":
        monkeypatch.setattr(pickle, "dump", fill_up)
    else:
        monkeypatch.setattr(tempfile, "tempdir", str(files / "gone"))
    times, measured = times_read(files / "deflated")
    assert times > 1.9 and measured == expected


WAITS_BETWEEN_THE_PASSES = """
import os, sys, wearwatch
from wearwatch.measuring.scratch import Passes
passes = Passes(wearwatch.open_recording(sys.argv[1]), lambda: True)
list(passes.first())
stat = os.fstat(passes._file.fileno())
print(stat.st_size, stat.st_mode & 0o077, flush=True)
input()
"""


def test_the_scratch_file_is_private_and_gone_after_a_kill(files, tmp_path):
    command, env = [sys.executable, "-c", WAITS_BETWEEN_THE_PASSES, files / "deflated"], {"TMPDIR": str(tmp_path)}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=os.environ | env) as process:
        size_bytes, others_may = map(int, process.stdout.readline().split())
        process.kill()
    assert size_bytes > SECONDS * 30 * 6 and not list(tmp_path.iterdir())
    assert not others_may or sys.platform == "win32"
