"""Steps: on real people, at any rate and orientation, and through a study."""

import shutil

import numpy as np
import pytest

import wearwatch
from benchmarks import fit_steps, step_walks, steps
from tests.service.store.test_storage import stored_study
from tests.support import START, cli, gt3x, ingest, read_headers, serving, shared, table, wait_for
from wearwatch import Protocol, Study
from wearwatch.measuring.series import SeriesWriter, read_series
from wearwatch.office import assessing, offers
from wearwatch.reports.cohort_report import cohort_report
from wearwatch.simulation import gt3x_writer
from wearwatch.store.intake import queue
from wearwatch_kernels.steps import WEIGHTS, Steps
from wearwatch_kernels.stream import Chunk


def counted(site, chunks):
    kernel = Steps(site)
    return np.concatenate([*map(kernel.update, chunks), kernel.finish()])


def walking_g(seconds, rate_hz, steps_per_minute=110, strength_g=0.3):
    """Simulated: a bounce along y."""
    bounce = strength_g * np.sin(2 * np.pi * steps_per_minute / 60 * np.arange(seconds * rate_hz) / rate_hz)
    return np.column_stack([0 * bounce, -1 + bounce, 0 * bounce])


def test_real_people_are_counted_within_the_limits_by_weights_that_were_fitted_without_them():
    shared("people")
    found = steps.scores(steps.by_folds("waist"), steps.by_folds("wrist"))
    assert [score for score in found if score.value > score.limit] == [] and len(found) == 5


@pytest.mark.parametrize("site", WEIGHTS)
def test_the_weights_in_the_source_are_those_that_the_script_fits(site):
    shared("people")
    assert fit_steps.fitted_to_everyone(site) == pytest.approx(WEIGHTS[site], abs=0.02)


@pytest.mark.parametrize("site", WEIGHTS)
@pytest.mark.parametrize("rate_hz", [13, 30, 32, 86, 100, 256])
def test_a_real_walk_gives_the_same_steps_at_any_rate_and_orientation(site, rate_hz):
    shared("people")
    walk = step_walks.course(site)[2]
    axes_g, places = walk.chunk.samples.reshape(3, -1) / 1000, np.arange(walk.chunk.duration_s * rate_hz) * 15 / rate_hz
    xyz_g = np.column_stack([np.interp(places, np.arange(len(axis)), axis) for axis in axes_g])
    rotation = np.linalg.qr(np.random.default_rng(rate_hz).normal(size=(3, 3)))[0]
    found = counted(site, [Chunk.from_g(3, rate_hz, xyz_g @ rotation, per_g=256)])
    assert found.sum() == pytest.approx(walk.steps, rel=0.03)


@pytest.mark.parametrize("site", WEIGHTS)
@pytest.mark.parametrize(("pace", "expected"), [(70, 70), (110, 110), (180, 180), (0, 0), (400, 0)])
def test_a_simulated_steady_pace_is_counted_and_a_vibration_is_not(site, pace, expected):
    found = counted(site, [Chunk.from_g(0, 100, walking_g(302, 100, pace, 0.5))])
    assert len(found) == 61 and found[12:48].sum() / 3 == pytest.approx(expected, rel=0.04)


def test_other_sites_are_refused_and_nothing_gives_nothing():
    with pytest.raises(ValueError, match="waist or the wrist"):
        Steps("ankle")
    assert Steps("waist").finish().shape == (0,)


def test_real_files_beside_other_counts_of_their_steps(real):
    """The first has the device's own 84, amid much handling. The second's name has the 610 that its makers counted."""
    hip = wearwatch.process(real / "hip_10min_100hz.gt3x", Protocol(timezone="UTC")).epochs()["steps"]
    own = np.loadtxt(real / "hip_10min_100hz.counts10s.csv", skiprows=10, delimiter=",")[:, 3]
    assert np.corrcoef(hip.reshape(-1, 2).sum(axis=1), own)[0, 1] > 0.9 and hip.sum() == pytest.approx(84, rel=0.3)
    chunks = wearwatch.open_recording(shared("brands") / "real" / "example-610-steps.cwa").chunks()
    assert counted("wrist", chunks).sum() == pytest.approx(610, rel=0.06)


def walker(path, **info):
    """Two simulated hours: 40 minutes at 110 steps a minute and 20 at 80, between small movements."""
    xyz_g = np.random.default_rng(0).normal((0, -1, 0), 0.004, (7200 * 30, 3))
    xyz_g[:, 0] += 0.2 * np.sin(np.arange(len(xyz_g)) / 3000)
    xyz_g[600 * 30 : 3000 * 30], xyz_g[3600 * 30 : 4800 * 30] = walking_g(2400, 30), walking_g(1200, 30, 80)
    samples = np.rint(256 * xyz_g).astype(int).reshape(7200, 30, 3)
    return gt3x(path, [gt3x_writer.sample_records(START + np.arange(7200), samples, 0).tobytes()], **info)


def short_days(**settings):
    return {"timezone": "UTC", "window": {"rule": "all"}, "validity": {"day_hours": 1, "days": 1}} | settings


@pytest.mark.parametrize(
    ("site", "source", "note"),
    [("waist", "wearwatch_waist", ""), ("wrist", "wearwatch_wrist", ""), ("any", "wearwatch_waist", "not known")],
)
def test_a_raw_file_gives_steps_and_cadences(tmp_path, site, source, note):
    result = wearwatch.process(walker(tmp_path / "a.gt3x"), Protocol(**short_days(setup={"body_site": site})))
    found = result.whole_day
    assert found["steps"] == result.days[0]["steps"] == pytest.approx(40 * 110 + 20 * 80, rel=0.02)
    assert (found["peak1_cadence"], found["peak30_cadence"]) == pytest.approx((110, 110), abs=2)
    assert (found["cadence100_min"], found["steps_source"]) == (40, source) and note in found["steps_note"]


def test_a_thigh_gives_no_steps_and_says_why(tmp_path):
    found = wearwatch.process(
        walker(tmp_path / "a.gt3x"), Protocol(**short_days(setup={"body_site": "thigh"}))
    ).whole_day
    assert (found["steps"], found["peak1_cadence"], found["steps_source"]) == (None, None, "") and "thigh" in found[
        "steps_note"
    ]


def test_a_devices_own_steps_give_cadences_and_the_mail_gives_none(real):
    days = wearwatch.process(real / "mailed_15days.csv", Protocol(timezone="UTC")).days
    in_mail, worn = ([day for day in days if day["day_type"] == kind] for kind in ("mail", "worn"))
    assert in_mail and all(day["steps"] is day["peak1_cadence"] is None for day in in_mail)
    rows = [line.split(",") for line in (real / "mailed_15days.csv").read_text().replace('"', "").splitlines()]
    column, day = rows[0].index("steps"), worn[2]
    minutes = np.sort([int(row[column]) for row in rows if any(cell.startswith(str(day["date"])) for cell in row)])
    wanted = (minutes[-1], minutes[-30:].mean(), np.count_nonzero(minutes >= 100))
    assert (day["peak1_cadence"], day["peak30_cadence"], day["cadence100_min"]) == pytest.approx(wanted)


def test_the_report_keeps_sources_of_steps_apart(new_study):
    study = new_study(**short_days(report={"smallest_group": 1}))
    walker(study.inbox / "a.gt3x")
    lines = (f"2024-06-03 10:{minute:02},900,7" for minute in range(60))
    (study.inbox / "P2.csv").write_text("\n".join(["time,axis1,steps", *lines, "2024-06-03 11:00,900,7", ""]))
    ingest(study)
    assert [row["steps_source"] for row in table(study, "participants", valid=True)] == ["wearwatch_waist", "device"]
    html = cohort_report(study).html
    assert "Steps, as the device counted them" in html and "Steps, counted from raw data on the hip" in html
    total = table(study, "participants", participant="P1")[0]["steps"]
    for name in ("hours", "epochs"):
        assert sum(row["steps"] for row in table(study, name, participant="P1")) == total


def test_steps_with_the_low_frequency_extension_are_a_source_of_their_own(new_study, real):
    study = new_study(**short_days(report={"smallest_group": 1}))
    shutil.copy(real / "hip_5days.agd", study.inbox / "P1.agd")
    ingest(study)
    assert {row["steps_source"] for row in table(study, "days")} == {"device_lfe"}


def test_the_epochs_of_a_walking_test_add_up_to_its_day(study):
    samples = np.rint(256 * walking_g(600, 30)).astype(int).reshape(600, 30, 3)
    gt3x(study.inbox / "a.gt3x", [gt3x_writer.sample_records(START + np.arange(600), samples, 0).tobytes()])
    ingest(study)
    (day,), epochs = table(study, "days"), table(study, "epochs")
    assert not any(row["valid"] for row in epochs)
    assert sum(row["steps"] for row in epochs) == day["steps"] == pytest.approx(1100, rel=0.02)


def test_a_rate_may_be_a_float_but_not_a_fraction():
    assert Chunk.from_g(0, 30.0, walking_g(2, 30)).rate_hz == 30
    with pytest.raises(ValueError, match="whole number of Hz"):
        Chunk.from_g(0, 12.5, walking_g(2, 25))


def test_a_running_study_is_offered_steps_and_reads_its_files_behind_new_ones(tmp_path):
    folder = stored_study("0007_changed_files", tmp_path)
    assert "upgrade --steps" in cli(folder, "upgrade").stdout
    with Study(folder) as study:
        before = table(study, "participants")
        assert all("Read the file again" in row["steps_note"] for row in before if row["enmo_mg"] is not None)
        study.inbox.mkdir(exist_ok=True)
        walker(study.inbox / "new.gt3x", Subject_Name="NEW")
        read_headers(study)
        assert offers.answer_steps(study, True, "Kim") > 0 and not offers.offers_steps(study)
        assert queue.due(study, "queued", 1)[0]["path"] == "new.gt3x"
        # The earlier files are gone from this stored study's inbox, which must cost no result.
        ingest(study)
        assert [row for row in table(study, "participants") if row["participant"] != "NEW"] == before


def test_a_file_that_is_read_again_gains_its_steps_and_nothing_else_changes(new_study):
    study = new_study(**short_days())
    walker(study.inbox / "a.gt3x")
    shutil.copy(study.inbox / "a.gt3x", study.inbox / "copy.gt3x")
    ingest(study)
    wanted = table(study, "participants")
    (path,) = study.folder.glob("epochs/*/*.epochs.parquet")
    series = read_series(path)
    earlier = {name: values for name, values in series.columns.items() if not name.startswith("steps")}
    writer = SeriesWriter("epochs", len(earlier), {name: values.dtype.name for name, values in earlier.items()})
    writer.add(*earlier.values())
    path.write_bytes(writer.finish(series.start_s, series.step_s))
    study.run("update measurements set measurement = json_remove(measurement, '$.has_counted_steps')")
    study.set_meta(offers.STEPS_OFFER, "yes")
    study.mark_stale("select key from participants")
    assessing.catch_up(study)
    assert table(study, "participants")[0]["steps"] is None
    with serving(study) as service:
        assert "Count steps in the raw files" in service.http.get("/").text
        service.http.post("/count-steps", data={"use": "yes"})
        wait_for(lambda: not queue.unfinished(study))
        assert "Count steps in the raw files" not in service.http.get("/").text
    assert table(study, "participants") == wanted
