import hashlib
import json
import tomllib

import pytest

from tests.support import add_route, cli, configure, count_file, ingest, load, read_csv, statuses
from wearwatch import Study
from wearwatch.exports import freeze as writing
from wearwatch.office import actions, assessing, consent
from wearwatch.office.freezing import freeze
from wearwatch.reports.comparison import compare
from wearwatch.store.folder import freezes
from wearwatch_schemas import __version__
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.protocol import Protocol


@pytest.fixture
def study(study):
    load(study, "roster", "participant,site\n" + "".join(f"{name},North\n" for name in ("=P0", "P1", "P2", "P3", "P4")))
    for name, days in (("P1", 7), ("P2", 7), ("P4", 5)):
        count_file(study.inbox / f"{name}.csv", range(days))
    ingest(study)
    return study


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_freeze_is_whole_holds_no_secret_and_never_changes(study):
    add_route(study, "mail", "mailto://user:hunter2@127.0.0.1")
    cli(study, "freeze", "lock 1")
    found = contents(folder := study.folder / "freezes" / "lock 1")
    sums = dict(line.split("  ")[::-1] for line in found.pop(freezes.CHECKSUMS).decode().splitlines())
    assert sums == {name: hashlib.sha256(content).hexdigest() for name, content in found.items()}
    assert {"participants.csv", "days.csv", "segments.csv", "dictionary.csv", "methods.txt"} < set(found)
    assert found["days.csv"].decode().splitlines() == cli(study, "export", "days").stdout.splitlines()
    assert json.loads(found[freezes.MANIFEST])["version"] == __version__
    assert Protocol(**tomllib.loads(found["protocol.toml"].decode())) == study.settings.protocol
    assert not any(b"hunter2" in content for content in found.values())
    before = contents(folder)
    actions.decide(study, "P1", "1", "exclude", "Kim", "so")
    assert "already" in cli(study, "freeze", "LOCK 1", expect=2).stderr
    assert contents(folder) == before


@pytest.mark.parametrize("name", ["", "..", "../x", "a/b", "a\\b", "CON", "x.", ".unfinished", "x" * 200])
def test_a_name_is_a_safe_folder_name(study, name):
    with pytest.raises(WearwatchError):
        freeze(study, name, "Kim")


def test_all_tables_are_of_one_moment(study, monkeypatch):
    def open_table(own, name, selection, original=writing.open_table):
        if name == "days":
            with Study(study.folder) as other:
                actions.decide(other, "P1", "1", "exclude", "Kim", "meanwhile")
        return original(own, name, selection)

    monkeypatch.setattr(writing, "open_table", open_table)
    folder = freeze(study, "a", "Kim")
    assert {row["participant_status"] for row in read_csv(folder / "days.csv")} == {"valid"}
    assert "meanwhile" not in (folder / "audit.csv").read_text("utf-8")


def test_a_failed_freeze_leaves_nothing_and_a_half_updated_study_is_refused(study, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(writing, "_methods", lambda study: open(study.folder / "missing").read())  # noqa: SIM115
        with pytest.raises(FileNotFoundError):
            freeze(study, "a", "Kim")
    assert not list((study.folder / "freezes").iterdir()) and not freezes.listing(study)
    configure(study, "validity", days=6)
    study.sync_settings()
    with pytest.raises(WearwatchError, match="mix old and new"):
        freeze(study, "a", "Kim")


def test_a_comparison_says_who_changed_and_why(study, tmp_path):
    freeze(study, "a", "Kim")
    actions.decide(study, "=P0", "1", "exclude", "Kim", "moved away")
    count_file(study.inbox / "P3.csv")
    ingest(study)
    freeze(study, "b", "Kim")
    assert "2 visits differ" in cli(study, "compare", "a", "b", "--output", tmp_path / "changes.csv").stdout
    rows = read_csv(tmp_path / "changes.csv")
    assert [(row["participant"], row["after"]) for row in rows] == [("'=P0", "excluded"), ("P3", "valid")]
    assert "Kim" in rows[0]["why"] and "moved away" in rows[0]["why"] and "P3.csv came" in rows[1]["why"]

    configure(study, "validity", days=6)
    study.sync_settings()
    assessing.catch_up(study)
    freeze(study, "c", "Kim")
    (difference,) = compare(study, "b", "c").differences
    assert difference[:4] == ("P4", "1", "valid", "needs_rewear") and "validity.days from 4 to 6" in difference.why
    assert compare(study, "c", "c").differences == []


def test_an_edited_freeze_is_refused(study):
    path = freeze(study, "a", "Kim") / "participants.csv"
    path.chmod(0o644)
    path.write_bytes(path.read_bytes().replace(b"valid", b"VALID"))
    with pytest.raises(WearwatchError, match=r"participants\.csv"):
        compare(study, "a", "a")


def test_a_backup_holds_the_freezes_and_an_erasure_lists_them(study, tmp_path):
    folder = freeze(study, "a", "Kim")
    cli(study, "backup", tmp_path / "copy")
    assert contents(tmp_path / "copy" / "freezes" / "a") == contents(folder)
    assert str(folder) in str(consent.leftovers(study, "P1").listed).replace("\\\\", "\\")


def test_an_inbox_that_holds_the_study_does_not_take_its_freezes_for_downloads(tmp_path):
    with Study.create(tmp_path / "study", timezone="UTC", intake={"inbox": str(tmp_path)}) as study:
        count_file(tmp_path / "P1.csv")
        ingest(study)
        freeze(study, "first", "Kim")
        ingest(study)
        assert list(statuses(study)) == ["P1.csv"]
