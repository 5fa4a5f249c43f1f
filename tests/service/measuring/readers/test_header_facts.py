"""What the headers of Axivity, GENEActiv and count files say about completeness, identity, clock and body site."""

import shutil
import sqlite3
from contextlib import closing

import numpy as np
import pytest

import wearwatch
from tests.service.measuring.readers.test_other_brands import wave
from tests.support import (
    HOUR,
    START,
    agd,
    clock_s,
    configure,
    flags,
    ingest,
    load,
    people,
    reason,
    samples_of,
    serving,
    shared,
    table,
    wait_for,
)
from wearwatch import Protocol
from wearwatch.office import assessing, planning, questions
from wearwatch.simulation.other_brands import cwa, geneactiv
from wearwatch_kernels.calibration import fit
from wearwatch_kernels.stream import MEASURED
from wearwatch_schemas.errors import UnreadableFile

BERLIN = Protocol(timezone="Europe/Berlin")


@pytest.fixture
def cases():
    return shared("cases") / "open"


def processed(tmp_path, parts, **settings):
    (tmp_path / "P1.dat").write_bytes(b"".join(parts))
    return wearwatch.process(tmp_path / "P1.dat", Protocol(timezone="UTC", **settings))


def codes(result):
    return {flag.code: flag.severity for flag in result.flags}


def test_the_number_of_pages_says_whether_a_geneactiv_file_is_whole(new_study, cases):
    study = new_study(timezone="Europe/Berlin")
    for name in ("GCUT", "GWHOLE"):
        shutil.copy(cases / f"{name}.bin.gz", study.inbox)
    ingest(study)
    assert [row[2] for row in people(study)] == ["needs_review", "needs_rewear"]
    assert [row["participant"] for row in table(study, "flags") if row["code"] in ("cut_off", "stopped_early")] == [
        "GCUT"
    ]
    assert [row["returned"] for row in table(study, "participants")] == ["2024-06-15", "2024-06-07"]


def test_a_copy_that_stalls_between_two_pages_is_waited_for(tmp_path):
    parts = geneactiv(START, 100, wave(30))
    for kept, is_cut in ((len(parts), False), (5, True)):
        (tmp_path / "a.bin").write_bytes(b"".join(parts[:kept]))
        reader = samples_of(tmp_path / "a.bin")[3]
        assert (reader.looks_cut, reader.integrity.is_cut, reader.integrity.is_whole) == (is_cut, is_cut, not is_cut)


def test_a_geneactiv_dated_16_september_2010_was_reset(tmp_path):
    set_up = processed(tmp_path, geneactiv(START, 100, wave(30), Config_Time="2010-09-16 09:08:54:000"))
    assert "unexpected_reset" in codes(set_up) and set_up.measurement.header.setup_s is None
    assert codes(processed(tmp_path, geneactiv(clock_s("2010-09-16 09:10"), 100, wave(30))))["clock_reset"] == "error"
    usual = processed(tmp_path, geneactiv(START, 100, wave(30), Config_Time="2024-06-02 09:00:00:000"))
    assert usual.measurement.header.setup_s == clock_s("2024-06-02 09:00") and "unexpected_reset" not in codes(usual)


def test_a_session_number_that_names_another_participant_puts_the_file_in_doubt(study, cases):
    load(study, "roster", (cases / "roster_zone_session.csv").read_text())
    shutil.copy(cases / "105.cwa.gz", study.inbox)
    ingest(study)
    (question,) = questions.open_questions(study)
    assert {own.participant for own in question.explanations[:2]} == {"105", "106"}
    assert "valid" not in [row[2] for row in people(study)]


@pytest.mark.parametrize(
    ("name", "session", "owner"),
    [("CWA-DATA", 106, "106"), ("105", 105, "105"), ("105", 7777, "105"), ("105", 1, "105"), ("105", 26, "105")],
)
def test_any_other_session_number_raises_no_question(study, name, session, owner):
    load(study, "roster", "participant,mailed\n1,2024-06-01\n26,2023-01-09\n105,2024-06-01\n106,2024-06-01\n")
    (study.inbox / f"{name}.cwa").write_bytes(b"".join(cwa(START, 100, wave(30), session=session)))
    ingest(study)
    assert table(study, "recordings")[0]["participant"] == owner and not questions.open_questions(study)


def test_a_file_without_a_zone_is_on_the_clock_of_its_set_up(new_study, cases):
    study = new_study(timezone="America/New_York")
    load(study, "roster", (cases / "roster_zone_session.csv").read_text())
    shutil.copy(cases / "WEST1.cwa.gz", study.inbox)
    ingest(study)

    def onset_with(zone):
        configure(study, "setup", timezone=f'"{zone}"')
        study.sync_settings()
        assessing.catch_up(study)
        person = table(study, "participants", participant="WEST1")[0]
        assert table(study, "epochs")[0]["time"] == table(study, "recordings")[0]["start"]
        return round(person["onset_hour"]), "wrong_time_zone" in flags(study)

    assert [onset_with(zone) for zone in ("", "America/New_York", "wearer")] == [(23, True), (23, False), (2, False)]


def test_a_site_in_another_zone_is_taken_to_set_up_its_own_devices_until_it_says(new_study):
    study = new_study(timezone="America/New_York")
    load(study, "roster", "participant,site,timezone\nP1,West,America/Los_Angeles\n")
    agd(study.inbox / "P1.agd", "P1", "MOS2E00000001")
    ingest(study)
    assert table(study, "recordings")[0]["start"] == "2024-06-03T00:00:00-07:00"
    assert "3 h off" in flags(study)["wrong_time_zone"]["evidence"]
    planning.save_site(study, "West", "West", "America/Los_Angeles", "America/New_York", "Kim")
    assessing.catch_up(study)
    assert table(study, "recordings")[0]["start"] == "2024-06-02T21:00:00-07:00" and "wrong_time_zone" not in flags(
        study
    )


def test_hildebrands_limits_are_the_brands_own(cases, tmp_path):
    result = wearwatch.process(
        cases / "G97.bin.gz", Protocol(timezone="UTC", activity={"cut_points": "hildebrand2014"})
    )
    assert (result.days[0]["mvpa_min"], result.whole_day["cut_points"]) == (660, "hildebrand2014_wrist_geneactiv")
    axivity = processed(tmp_path, cwa(START, 100, wave(30), _p="right hip"), activity={"cut_points": "hildebrand2014"})
    assert "no limits for Axivity" in axivity.whole_day["intensity_note"]


def test_the_default_cut_points_follow_the_body_site(tmp_path):
    def chosen(parts, **settings):
        whole_day = processed(tmp_path, parts, **settings).whole_day
        return whole_day["cut_points"], whole_day["sleep_method"], whole_day["intensity_note"]

    watch, puck = geneactiv(START, 100, wave(30)), cwa(START, 100, wave(30))
    assert chosen(watch)[:2] == ("hildebrand2014_wrist_geneactiv", "hdcza") and "not known" in chosen(watch)[2]
    assert chosen(watch, setup={"body_site": "hip"})[:2] == ("troiano2008", "horangle")
    assert "set setup.body_site" in chosen(puck)[2]
    assert chosen(puck, setup={"body_site": "wrist"})[0] == "hildebrand2014_wrist"
    assert "does not suit" in chosen(watch, activity={"cut_points": "troiano2008"})[2]


def test_the_study_is_asked_where_devices_are_worn(study):
    agd(study.inbox / "P1.agd", "P1", "MOS2E00000001")
    ingest(study)
    with serving(study) as service:
        assert "Where are this study's devices worn?" in service.http.get("/").text
        assert service.http.post("/body-site", data={"body_site": "wrist"}).is_redirect
        wait_for(lambda: table(study, "participants")[0]["cut_points"] == "montoye2020")
        assert "devices worn?" not in service.http.get("/").text


def test_rows_on_another_epoch_than_the_headers_are_refused(study, cases):
    shutil.copy(cases / "E30.agd", study.inbox)
    with closing(sqlite3.connect(agd(study.inbox / "P1.agd", "P1", "MOS2E00000001"))) as db, db:
        db.execute("update settings set settingValue = '15' where settingName = 'epochlength'")
    ingest(study)
    assert "given as 30 s, but its rows are 10 s apart" in reason(study, "E30")
    assert "given as 15 s, but its rows are 60 s apart" in reason(study, "P1")


def test_a_wrong_epoch_is_also_seen_where_rows_are_missing(tmp_path):
    with closing(sqlite3.connect(agd(tmp_path / "P1.agd", "P1", "MOS2E00000001", days=1))) as db, db:
        db.execute("update settings set settingValue = '120' where settingName = 'epochlength'")
        db.execute("delete from data where rowid % 20 = 3")
    with pytest.raises(UnreadableFile, match="given as 120 s, but its rows are 60 s apart"):
        wearwatch.process(tmp_path / "P1.agd", BERLIN)


def test_a_table_that_changes_its_epoch_is_refused(tmp_path):
    times = np.datetime64("2024-06-03") + np.append(np.arange(300) * 60, 18000 + np.arange(300) * 10).astype("m8[s]")
    (tmp_path / "a.csv").write_text("time,axis1\n" + "".join(f"{time},5\n" for time in times))
    with pytest.raises(UnreadableFile, match="10 s apart"):
        wearwatch.process(tmp_path / "a.csv", BERLIN)


def test_a_reading_of_zero_is_unknown(tmp_path):
    # The device's own zeros.
    blank = processed(tmp_path, cwa(START, 100, wave(30), volts=3, temperature_c=-50))
    assert not {"battery_died", "undercharged"} & set(codes(blank)) and not blank.measurement.integrity.battery
    chunks = wearwatch.open_recording(tmp_path / "P1.dat").chunks()
    assert all(np.isnan(chunk.temperature_c).all() for chunk in chunks)


def test_some_unknown_temperatures_do_not_cost_the_calibration_its_term():
    rng = np.random.default_rng(0)
    points, celsius = rng.normal(size=(600, 3)), rng.uniform(20, 35, 600)
    points = points / np.linalg.norm(points, axis=1, keepdims=True) + 0.002 * (celsius[:, None] - 27.5)
    celsius[::30] = np.nan
    assert fit(np.column_stack([points, celsius])).g_per_degree == pytest.approx([-0.002] * 3, abs=0.0003)


def test_detach_adds_to_the_rule_for_long_nonwear(tmp_path):
    moving, still = (
        np.random.default_rng(0).normal((0, 0, 1), 0.3, (HOUR * 30, 3)),
        np.tile((0, 0, 1.0), (3 * HOUR * 30, 1)),
    )
    warm_room = geneactiv(START, 30, np.concatenate([moving, still, moving]), temperature_c=28)
    assert processed(tmp_path, warm_room, nonwear={"method": "detach"}).days[0]["nonwear_hours"] == pytest.approx(
        3, abs=0.05
    )


@pytest.mark.parametrize(
    ("name", "percent"),
    [
        ("ggirread_ax6_testfile.cwa", 1.2),
        ("ggirread_ax3_testfile.cwa", 7.2),
        ("ggirread_GENEActiv_testfile.bin", 7.7),
        ("skdh_gnactv_sample.bin", 0),
    ],
)
def test_interpolation_lowers_enmo_as_much_as_the_manual_says(name, percent):
    def enmo_g(samples_g):
        return np.maximum(np.linalg.norm(samples_g.astype(float), axis=-1) - 1, 0).mean()

    seconds, even_g, state, _ = samples_of(path := shared("brands") / "real" / name)
    times_s, stored_g = [], []
    for blocks in wearwatch.open_recording(path).blocks():
        timings = zip(blocks.start_s, blocks.spacing_s, blocks.sizes, strict=True)
        times_s += [start_s + spacing_s * np.arange(size) for start_s, spacing_s, size in timings]
        stored_g.append(blocks.samples_g[:, 1:-1].T.copy())
    is_shared = np.isin(np.floor(np.concatenate(times_s) + 1e-4), seconds[state == MEASURED])
    ratio = enmo_g(even_g[state == MEASURED]) / enmo_g(np.concatenate(stored_g)[is_shared])
    assert 100 * (1 - ratio) == pytest.approx(percent, abs=0.06)
