import shutil

import pytest

from tests.support import configure, count_file, ingest, load, serving, table, wait_for
from wearwatch import Study
from wearwatch.store.folder import backup_schedule
from wearwatch.store.folder.backup_schedule import backup_problem, is_due, make_backup

DAY_S = 86400


@pytest.fixture
def share(study, tmp_path):
    (folder := tmp_path / "share").mkdir()
    configure(study, "backup", folder=f"'{folder}'", keep=2)
    study.sync_settings()
    return folder


@pytest.fixture
def later(monkeypatch):
    now = [1_800_000_000.0]
    monkeypatch.setattr(backup_schedule.time, "time", lambda: now[0])
    return lambda seconds: now.__setitem__(0, now[0] + seconds)


def test_the_service_makes_a_backup_that_restores_the_whole_study(study, tmp_path):
    load(study, "roster", "participant\nP1\nP2\n")
    count_file(study.inbox / "P1.csv")
    ingest(study)
    before = {name: table(study, name) for name in ("participants", "days", "counts")}
    configure(study, "backup", folder=f"'{tmp_path / 'share'}'")
    with serving(study) as service:
        wait_for(lambda: "does not exist, or is out of reach" in service.http.get("/").text)
        (tmp_path / "other").mkdir()
        settings = study.folder / "study.toml"
        settings.write_text(settings.read_text("utf-8").replace(str(tmp_path / "share"), str(tmp_path / "other")))
        wait_for(lambda: "The backup failed" not in service.http.get("/").text)
    (copy,) = (tmp_path / "other").iterdir()
    shutil.rmtree(study.folder / "epochs")
    with Study(shutil.copytree(copy, tmp_path / "restored")) as restored:
        assert {name: table(restored, name) for name in before} == before and before["counts"]


def test_one_is_due_each_day_and_only_the_newest_are_kept(study, share, later):
    (share / "someone's own").mkdir()
    for _ in range(4):
        assert is_due(study)
        make_backup(study)
        assert not is_due(study) and not backup_problem(study)
        later(DAY_S)
    assert [path.name[:20] for path in sorted(share.iterdir())] == [
        "someone's own",
        "wearwatch-2027-01-17",
        "wearwatch-2027-01-18",
    ]
    later(2 * DAY_S)
    assert "overdue. The last good one is from 2027-01-18" in backup_problem(study)


def test_a_backup_that_someone_has_put_to_use_is_never_deleted(study, share, later):
    for _ in range(2):
        make_backup(study)
        later(DAY_S)
    worked_in, filled = sorted(share.iterdir())
    with Study(worked_in) as restored:
        load(restored, "roster", "participant\nP1\n")
    (filled / "inbox" / "P1.gt3x").write_bytes(b"the only copy")
    for _ in range(3):
        make_backup(study)
        later(DAY_S)
    assert (worked_in / "study.db").exists() and (filled / "inbox" / "P1.gt3x").exists()
    assert len(list(share.iterdir())) == 4


def test_a_failure_costs_no_earlier_backup_and_is_tried_again(study, share, later, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    count_file(study.inbox / "P1.csv")
    ingest(study)
    make_backup(study)
    good = list(share.iterdir())
    later(DAY_S)
    with monkeypatch.context() as patch:
        patch.setattr(shutil, "copyfile", full)
        make_backup(study)
    assert "failed: No space left on device. The last good one is from 2027-01-15" in backup_problem(study)
    assert list(share.iterdir()) == good and not is_due(study)
    later(3600)
    assert is_due(study)
    make_backup(study)
    assert not backup_problem(study)
