"""The CSV files that OmGui and the GENEActiv software export. All are simulated."""

import shutil
from datetime import datetime, timedelta

import numpy as np
import pytest

import wearwatch
from tests.service.measuring.readers.test_other_brands import wave
from tests.support import START, flags, ingest, load, open_alerts, people, samples_of, shared, statuses
from wearwatch.simulation.other_brands import cwa, geneactiv
from wearwatch_kernels.stream import MEASURED
from wearwatch_schemas.errors import UnreadableFile

GENEACTIV_TOP = """Device Type,GENEActiv           \0\0\0\0\0\0
Device Model,1.2
Device Unique Serial Code,052000

Measurement Frequency,100.0 Hz
Device Location Code,left wrist
Time Zone,GMT +00
Subject Code,P1
Date of Birth,1960-01-02
Sensor type,MEMS accelerometer x-axis
Range,-8 to 8
"""


def formatted(time_s, mark="."):
    time = datetime(1970, 1, 1) + timedelta(seconds=time_s)
    return f"{time:%Y-%m-%d %H:%M:%S}{mark}{round(time.microsecond, -3) // 1000:03}"


def rows(stamp=formatted, seconds=30, start_s=0, speed=1, scale=1, more=""):
    times_s = start_s + np.arange(seconds * 100) / 100 / speed
    values = np.column_stack([np.sin(times_s), 3 * np.cos(times_s / 2), -1 + 0 * times_s]) * scale
    number = "{:.0f}" if scale > 100 else "{:.5f}"
    lines = (
        ",".join([stamp(START + round(t, 3)), *map(number.format, own)]) for t, own in zip(times_s, values, strict=True)
    )
    return "".join(f"{line}{more}\n" for line in lines)


def geneactiv_text(**options):
    return GENEACTIV_TOP + "\n" * 89 + rows(lambda time_s: formatted(time_s, ":"), more=",48,0,29.5", **options)


EXPORTS = {
    "plain": rows,
    "with headings": lambda: "Time,Accel-X (g), Accel-Y (g), Accel-Z (g)\n" + rows(),
    "with a gyroscope": lambda: rows(more=",1.5,-20.1,3.3"),
    "running slow": lambda: rows(speed=0.985),
    "raw units": lambda: rows(scale=256),
    "unix seconds": lambda: rows(lambda time_s: f"{time_s:.3f}"),
    "excel days": lambda: rows(lambda time_s: f"{time_s / 86400 + 25569:.10f}"),
    "matlab days": lambda: rows(lambda time_s: f"{time_s / 86400 + 719529:.10f}"),
    "semicolons": lambda: rows().replace(",", ";").replace(".", ","),
    "geneactiv": geneactiv_text,
    "geneactiv with tabs": lambda: geneactiv_text().replace(",", "\t").replace("\n", "\r\n"),
}


@pytest.mark.parametrize("name", EXPORTS)
def test_a_raw_export_gives_the_samples_at_their_times(tmp_path, name):
    (tmp_path / "a.csv").write_bytes(EXPORTS[name]().encode())
    seconds, found_g, state, reader = samples_of(tmp_path / "a.csv")
    assert len(seconds) >= 29 and (state == MEASURED).all() and reader.header.sample_rate_hz == 100
    assert np.abs(found_g.reshape(-1, 3) - wave(len(seconds), start_s=seconds[0] - START)).max() < 0.005
    assert reader.header.brand.name == ("GENEActiv" if "geneactiv" in name else "Axivity")
    assert "1960" not in reader.header.model_dump_json()


def test_a_gap_between_rows_is_missing_time_and_a_cut_row_is_noted(tmp_path):
    (tmp_path / "a.csv").write_text(rows() + rows(start_s=100) + formatted(START + 130))
    seconds, _, state, reader = samples_of(tmp_path / "a.csv")
    assert (len(seconds), reader.integrity.missing_s, reader.integrity.is_cut) == (130, 70, True)
    assert (state[100:] == MEASURED).all()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (rows(lambda time_s: formatted(time_s)[:16]), "lost their fractions"),
        (rows(scale=9.81), "not in g"),
        (geneactiv_text(speed=0.5), "says 100 Hz, but its rows are 0.02 s apart"),
        (rows(seconds=3) + "soon,0,0,1\n" + rows(start_s=3), '"soon" is not a time'),
    ],
    ids=range(4),
)
def test_an_export_that_cannot_be_trusted_says_why(tmp_path, text, cause):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(UnreadableFile, match=cause):
        samples_of(tmp_path / "a.csv")


def test_an_export_beside_its_recording_is_the_same_download(study):
    load(study, "roster", "participant\nP1\n105\n")
    (study.inbox / "P1.bin").write_bytes(b"".join(geneactiv(START, 100, wave(30), Subject_Code="P1")))
    (study.inbox / "P1.csv").write_text(geneactiv_text())
    (study.inbox / "41000_0000000105.cwa").write_bytes(b"".join(cwa(START, 100, wave(30), session=105)))
    (study.inbox / "41000_0000000105.csv").write_text(rows())
    ingest(study)
    assert {name for name, status in statuses(study).items() if status == "superseded"} == {
        "P1.csv",
        "41000_0000000105.csv",
    }


@pytest.mark.parametrize(
    ("summary", "own", "write"), [("LA.svm.csv", "LA.cwa", cwa), ("GC1_geneactiv_60s.csv", "GC1.bin", geneactiv)]
)
@pytest.mark.parametrize("comes_first", [True, False])
def test_a_summary_asks_for_its_recording_and_is_no_error_beside_it(study, summary, own, write, comes_first):
    shutil.copy(shared("cases") / "open" / summary, study.inbox)
    if comes_first:
        (study.inbox / f"{own[:-4]}0{own[-4:]}").write_bytes(b"".join(write(START - 9999, 100, wave(30))))
        ingest(study)
        assert statuses(study)[summary] == "failed" and f"the {own[-4:]} file" in flags(study)["unreadable"]["evidence"]
    (study.inbox / own).write_bytes(b"".join(write(START, 100, wave(30))))
    ingest(study)
    assert statuses(study)[summary] == "dismissed" and "unreadable" not in flags(study)
    assert not [alert for alert in open_alerts(study) if alert["code"] == "unreadable"]
    assert all(status != "needs_review" for name, _, status, _ in people(study) if name == own[:-4])


@pytest.mark.parametrize("heading", ["Wear time (30 mins)", "Sedentary (mins),Light (mins)", "Sleep"])
def test_omguis_other_summaries_are_named(tmp_path, heading):
    (tmp_path / "a.csv").write_text(f"Time,{heading}\n2024-06-03 00:00:00,1\n")
    with pytest.raises(UnreadableFile, match=r"summary of .* that OmGui exported"):
        wearwatch.process(tmp_path / "a.csv", wearwatch.Protocol(timezone="UTC"))


def test_raw_samples_with_decimal_commas_between_commas_are_not_called_a_summary(tmp_path):
    (tmp_path / "a.csv").write_text(geneactiv_text().replace(".", ","))
    with pytest.raises(UnreadableFile, match="both between values and as decimal points"):
        wearwatch.open_recording(tmp_path / "a.csv")


@pytest.mark.parametrize("ending", [".resampled", " (1)", "_raw", " - Copy"])
def test_omguis_name_gives_the_device_and_the_session_whatever_is_added(tmp_path, ending):
    (path := tmp_path / f"41000_0000000106{ending}.csv").write_text(rows())
    header = wearwatch.open_recording(path).header
    assert (header.serial, header.session) == ("41000", "106")
