"""pygt3x as the second opinion, and everything else without it."""

import json
import subprocess
import sys
import zipfile
from dataclasses import replace

import numpy as np
import pytest

from tests.service.measuring.readers.test_real_files import RAW
from tests.support import START, cli, count_file, gt3x, noise, samples_of, seconds_of, vendors
from wearwatch.measuring.cross_check import cross_check
from wearwatch.measuring.readers.actigraph.gt3x import Gt3xReader
from wearwatch_kernels.stream import MEASURED
from wearwatch_schemas.errors import WearwatchError

WITHOUT_VENDORS = "import sys; sys.modules['pygt3x'] = sys.modules['agcounts'] = None; "


def agdc(path, **info):
    gt3x(path, seconds_of(range(START, START + 60), 32, kind=27), Sample_Rate=32, Acceleration_Scale=1, **info)
    stated = {"offsetX": 10, "offsetY": -20, "offsetZ": 0, "sensitivityXY": -5000, "sensitivityXZ": 0}
    stated |= {"sensitivityXX": 25000, "sensitivityYY": 20000, "sensitivityZZ": 50000, "sensitivityYZ": 25000}
    stated = {f"{name}_32": value for name, value in stated.items()} | {"isCalibrated": False, "calibrationMethod": 2}
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("calibration.json", json.dumps(stated))
    return path


def test_the_factory_calibration_by_hand(tmp_path):
    x, y, z = np.moveaxis(noise(60, 32) - [10, -20, 0], 2, 0)
    expected_mg = np.stack([4 * x + y, x + 5 * y - 2 * z, 2 * z - 2 * y], axis=-1)
    np.testing.assert_array_equal(np.rint(samples_of(agdc(tmp_path / "a.agdc"))[1] * 1000), expected_mg)


def test_without_pygt3x_files_are_measured_and_the_cross_check_says_why_it_cannot_run(tmp_path):
    path = agdc(tmp_path / "a.agdc")
    code = (
        "import wearwatch, wearwatch.cli; "
        "print(len(wearwatch.process(sys.argv[-1], wearwatch.Protocol(timezone='UTC')).counts(1)['axis1'])); "
        "sys.exit(wearwatch.cli.run())"
    )
    command = [sys.executable, "-c", WITHOUT_VENDORS + code, "check", "--cross-check", str(path)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stdout.strip()) == (2, "60")
    assert "pygt3x, ActiGraph's own reader, is not installed" in done.stderr


@pytest.mark.parametrize("name", [name for name in RAW if "4days" not in name and "centrepoint" not in name])
def test_real_files_agree(real, name):
    vendors("pygt3x")
    found, (_, g, state, _) = cross_check(real / name), samples_of(real / name)
    assert found.agrees and found.equal_samples == np.count_nonzero(state == MEASURED) * g.shape[1]


def test_one_unit_in_one_sample_is_a_difference(tmp_path, monkeypatch):
    vendors("pygt3x")
    path = gt3x(tmp_path / "a.gt3x", Firmware="1.6.0")
    assert cross_check(path).agrees
    corrected = Gt3xReader._corrected

    def misread(self, chunk):
        samples = chunk.samples.copy()
        samples[2, 41:42, 7] += 1
        return corrected(self, replace(chunk, samples=samples))

    monkeypatch.setattr(Gt3xReader, "_corrected", misread)
    found = cross_check(path)
    assert (found.different_samples, found.largest_difference_g, found.first_difference_s) == (1, 1 / 256, START + 41)


def test_the_command_needs_no_study_and_its_exit_code_tells(tmp_path):
    vendors("pygt3x")
    assert "agree on all 1,920 samples" in cli(tmp_path, "check", "--cross-check", agdc(tmp_path / "a.agdc")).stdout
    records = seconds_of(range(START, START + 60))
    stray = gt3x(tmp_path / "b.gt3x", [*records[:50], b"\x01\x02\x03\x04\x05\x06\xff\xff", *records[50:]])
    said = cli(tmp_path, "check", "--cross-check", stray, expect=1).stdout
    assert "2024-06-03 00:00:50" in said and "300 only in wearwatch" in said and "damaged" in said


def test_nothing_to_compare_is_no_agreement(tmp_path):
    vendors("pygt3x")
    for path, message in {
        count_file(tmp_path / "a.csv", days=0.1): "reads only the raw samples",
        gt3x(tmp_path / "b.gt3x", []): "Neither reader",
        gt3x(tmp_path / "c.gt3x", Acceleration_Scale="256,0"): "pygt3x cannot read c.gt3x",
    }.items():
        with pytest.raises(WearwatchError, match=message):
            cross_check(path)
