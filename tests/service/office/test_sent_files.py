"""What becomes of uploaded recordings: their place, the site limit, backups and erasure."""

import asyncio
import errno
import hashlib
import shutil
from types import SimpleNamespace

import pytest

from tests.support import agd, cli, ingest, load, open_alerts, reason, serving, statuses, table, wait_for
from wearwatch import Study
from wearwatch.engine import outcomes, reception
from wearwatch.engine.scanning import find_files, find_uploads
from wearwatch.engine.upload_names import name_to_keep
from wearwatch.engine.worker import look_at
from wearwatch.engine.writer import Writer
from wearwatch.office import actions, consent, planning, questions, receiving, sending
from wearwatch.office.sending import Sender
from wearwatch.store import scope
from wearwatch.store.folder.backup import back_up
from wearwatch.store.folder.paths import UPLOADED
from wearwatch.store.intake import files, queue, sent_files
from wearwatch.store.records import device_register, erasure
from wearwatch_schemas.errors import WearwatchError

NORA, SAM, KIM = Sender("Nora", ("north",)), Sender("Sam", ("South",)), Sender("Kim")
NORTHS, SOUTHS = "MOS2E00000001", "MOS2E77770001"
HEAD = "participant,site,serial,mailed\n"


@pytest.fixture
def sites(study):
    load(study, "roster", f"{HEAD}N1,North,{NORTHS},2024-06-01\nS1,South,{SOUTHS},2024-06-01\n")
    return study


def keep(study, name, sender, subject, serial, **options):
    """As far as a crash could let an upload come without losing it."""
    part = agd(study.folder / UPLOADED / ".unfinished" / "part", subject, serial, **options)
    content = part.read_bytes()
    return sending.keep(study, sending.Received(part, name, len(content), hashlib.sha256(content).hexdigest()), sender)


def send(study, *arguments, **options):
    """Returns the recording's number, once it has been read."""
    path = keep(study, *arguments, **options).path
    sending.take_in(study, find_uploads(study.folder))
    for row in queue.due(study, "waiting", 100):
        found = look_at(study.path_of(row["path"]), queue.signature_of(row))
        outcomes.apply(study, [(row["id"], queue.signature_of(row), found)], "waiting", can_wait=False)
    ingest(study)
    return files.at_path(study, path)["id"]


def people(study):
    return statuses(study, "participants")


def held(study):
    return [row["id"] for row in sent_files.held(study)]


def south(study):
    """All that is stored about South's participant."""
    return [table(study, name, participant="S1") for name in ("participants", "recordings", "mailings", "flags")]


def on_disk(folder):
    return sorted(path.name for path in (folder / UPLOADED).rglob("*") if path.is_file())


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ("P17 (2024-06-03).gt3x", "P17 (2024-06-03).gt3x"),
        ("../../P17.gt3x", "P17.gt3x"),
        ("C:\\Downloads\\Zoe\u0308.cwa", "Zoë.cwa"),
        ("P17 10:30?.bin. ", "P17 10_30_.bin"),
        ("nul.gt3x", "nul_.gt3x"),
        ("COM1", "COM1_"),
        ("CON17.agd", "CON17.agd"),
        ("P17\x00.agd", "P17.agd"),
    ],
)
def test_a_name_changes_only_as_far_as_windows_needs(given, kept):
    assert name_to_keep(given) == kept


@pytest.mark.parametrize("given", ["", "..", "a/", "._P17.gt3x", "Thumbs.db", "P17.gt3x.part", "é" * 130 + ".agd"])
def test_a_name_that_cannot_be_kept_is_refused(given):
    with pytest.raises(WearwatchError, match="upload it again"):
        name_to_keep(given)


def receive(study, size_bytes, chunks):
    async def stream():
        for chunk in chunks:
            await (asyncio.sleep(0) if chunk else asyncio.Event().wait())
            yield chunk

    writer = Writer(study.folder)
    try:
        return asyncio.run(reception.Reception(study.folder, writer).receive("P1.bin", size_bytes, stream(), KIM))
    finally:
        writer.close()


@pytest.mark.parametrize("chunks", [[b"abc"], [b"abc", b"def"], [b"abc", None]], ids=["short", "long", "silent"])
def test_a_body_that_is_not_the_announced_file_leaves_nothing(study, monkeypatch, chunks):
    monkeypatch.setattr(reception, "SILENCE_SECONDS", 0.2)
    with pytest.raises(reception.BrokenOff):
        receive(study, 5, chunks)
    assert on_disk(study.folder) == [] and table(study, "recordings") == []


@pytest.mark.parametrize("failing", [(reception._Part, "write"), (reception._Part, "finish"), (sending, "_move")])
def test_a_disk_that_fills_up_leaves_nothing(study, monkeypatch, failing):
    def fail(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(*failing, fail)
    with pytest.raises(sending.NotSaved, match="No space left"):
        receive(study, 3, [b"abc"])
    assert on_disk(study.folder) == [] and not sent_files.not_queued(study)


def test_room_is_checked_first(study, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=reception.SPARE_BYTES + 3))
    with pytest.raises(sending.NotSaved, match="too full"):
        receive(study, 4, [b"abcd"])
    assert receive(study, 3, [b"abc"]).is_new


def test_the_same_name_with_other_bytes_overwrites_nothing(study):
    paths = [keep(study, name, KIM, "P1", NORTHS, days=n).path for n, name in enumerate(("a.agd", "a.agd", "A.agd"), 1)]
    assert len({path.casefold() for path in paths}) == 3
    assert len({study.path_of(path).read_bytes() for path in paths}) == 3


def test_after_a_crash_a_saved_upload_is_read_with_its_limit_and_an_unfinished_one_goes(sites):
    keep(sites, "N1.agd", NORA, "N1", NORTHS)
    keep(sites, "S1.agd", NORA, "S1", SOUTHS)
    sent_files.add(sites, f"./{UPLOADED}/x/never named.agd", "Nora", (), 1, "0")
    (sites.folder / UPLOADED / ".unfinished" / "half.part").write_bytes(b"half")
    with serving(sites, "--workers", "1"):
        wait_for(lambda: list(statuses(sites).values()) == ["valid", "valid"])
    assert people(sites) == {"N1": "valid", "S1": "overdue"}
    assert on_disk(sites.folder) == ["N1.agd", "S1.agd"] and not sent_files.not_queued(sites)
    assert [row["who"] for row in table(sites, "audit") if row["action"] == sending.ACTION] == ["Nora", "Nora"]


@pytest.mark.parametrize("inbox", ["inbox", ".", ".."])
def test_an_upload_is_one_file_wherever_the_inbox_is_and_moves_with_the_study(tmp_path, inbox):
    with Study.create(tmp_path / "old" / "study", timezone="UTC", intake={"inbox": inbox}) as study:
        path = keep(study, "P1.agd", KIM, "P1", NORTHS).path
        sending.take_in(study, find_uploads(study.folder))
        assert find_files(study.inbox, study.inbox, study.folder) == {}
        assert list(find_files(study.path_of(path), study.inbox, study.folder)) == [path]
    (tmp_path / "old").rename(tmp_path / "new")
    cli(tmp_path / "new" / "study", "process", "--workers", "1")
    with Study(tmp_path / "new" / "study") as moved:
        assert [(row["path"], row["status"]) for row in table(moved, "recordings")] == [(path, "valid")]


def test_an_account_of_all_sites_uploads_for_anyone(sites):
    send(sites, "S1.agd", KIM, "S1", SOUTHS)
    assert people(sites)["S1"] == "valid" and not held(sites)


def test_another_sites_file_waits_until_it_is_answered_and_again_after_an_undo(sites):
    before = south(sites)
    recording = send(sites, "S1.agd", NORA, "S1", SOUTHS)
    assert south(sites) == before and held(sites) == [recording]
    assert ("id_mismatch", recording) in [(row["code"], row["recording"]) for row in open_alerts(sites)]
    (question,) = questions.open_questions(sites)
    assert question.explanations[0].participant == "S1"
    questions.answer(sites, recording, 1, "Kim")
    assert people(sites)["S1"] == "valid" and not held(sites) and not questions.open_questions(sites)
    questions.undo_answer(sites, recording, "Kim")
    assert south(sites) == before and held(sites) == [recording]
    questions.answer_otherwise(sites, recording, "Kim", "South confirmed it", "S1")
    assert people(sites)["S1"] == "valid"


def test_a_mistyped_id_holds_up_only_the_senders_own_participant(sites):
    before = south(sites)
    recording = send(sites, "S1.agd", NORA, "S1", NORTHS)
    assert south(sites) == before and people(sites)["N1"] == "needs_review"
    assert "Someone with access to all sites" in reason(sites, "N1") and "South" not in reason(sites, "N1")
    with scope.limited(sites, scope.Scope(NORA.sites, who="Nora")):
        assert not files.find(sites, recording)
    first, *others = questions.open_questions(sites)[0].explanations
    assert first.participant == "N1" and "But it" not in first.text
    assert {"But it was uploaded for north" in own.text for own in others if own.participant == "S1"} == {True}
    actions.assign(sites, recording, "N1", "Kim")
    assert people(sites) == {"N1": "valid", "S1": "overdue"}


@pytest.mark.parametrize("is_first", [True, False], ids=["before", "after"])
@pytest.mark.parametrize(
    "stray",
    [
        {"name": "S1.agd", "subject": "S1", "serial": SOUTHS},
        {"name": "N1.agd", "subject": "S1", "serial": SOUTHS},
        {"name": "N1.agd", "subject": "N1", "serial": SOUTHS, "days": 8},
        {"name": "x.agd", "subject": "", "serial": SOUTHS, "days": 9, "worn_days": ()},
        {"name": "S1.agd", "subject": "S1", "serial": "MOS2E00000009"},
    ],
    ids=["copy", "renamed copy", "their device", "longer and unworn", "their ID"],
)
def test_no_upload_disturbs_the_file_that_another_site_sent(sites, stray, is_first):
    if is_first:
        recording = send(sites, stray["name"], NORA, **{k: v for k, v in stray.items() if k != "name"})
    own = send(sites, "S1.agd", SAM, "S1", SOUTHS)
    if not is_first:
        recording = send(sites, stray["name"], NORA, **{k: v for k, v in stray.items() if k != "name"})
    assert held(sites) == [recording]
    assert (people(sites)["S1"], files.get(sites, own)["status"]) == ("valid", "valid")
    actions.dismiss(sites, recording, "Kim", "Sent by mistake")
    assert (people(sites)["S1"], files.get(sites, own)["status"], held(sites)) == ("valid", "valid", [])


def test_a_held_copy_becomes_a_duplicate_once_it_is_assigned(sites):
    send(sites, "S1.agd", SAM, "S1", SOUTHS)
    recording = send(sites, "S1 again.agd", NORA, "S1", SOUTHS)
    questions.answer(sites, recording, 1, "Kim")
    assert statuses(sites) == {"S1.agd": "valid", "S1 again.agd": "duplicate"} and people(sites)["S1"] == "valid"


def test_a_file_is_held_when_a_later_roster_puts_its_id_at_another_site(sites):
    for name, serial in (("N9", "MOS2E00000009"), ("S8", "MOS2E00000008")):
        recording = send(sites, f"{name}.agd", NORA, name, serial, start="2023-02-06")
    assert not held(sites)
    load(sites, "roster", f"{HEAD}N9,North,MOS2E00000009,2023-02-04\nS8,South,MOS2E00000008,2023-02-04\n")
    assert (people(sites)["N9"], people(sites)["S8"], held(sites)) == ("valid", "overdue", [recording])


def test_a_file_follows_its_participant_to_another_site(sites):
    send(sites, "N1.agd", NORA, "N1", NORTHS)
    load(sites, "roster", f"{HEAD}N1,South,{NORTHS},2024-06-01\n")
    assert [(row["site"], row["status"]) for row in table(sites, "participants", participant="N1")] == [
        ("South", "valid")
    ]


def test_the_senders_sites_follow_a_new_name(sites):
    path = keep(sites, "N1.agd", NORA, "N1", NORTHS).path
    planning.save_site(sites, "North", "Nord", "", "", "Kim")
    assert sent_files.sites_of_sender(sites, path) == ["Nord"]


def test_a_file_among_the_uploads_without_a_sender_is_held(sites):
    keep(sites, "S1.agd", NORA, "S1", SOUTHS)
    sent_files.forget(sites, sent_files.not_queued(sites)[0]["id"])
    cli(sites, "process", sites.folder / UPLOADED, "--workers", "1")
    assert people(sites)["S1"] == "overdue" and "not on record" in questions.open_questions(sites)[0].problem


def test_backups_hold_the_uploads_and_share_them(sites, tmp_path):
    recording = send(sites, "N1.agd", NORA, "N1", NORTHS)
    path, copies = files.get(sites, recording)["path"], []
    for name in ("first", "second"):
        back_up(sites, tmp_path / "backups" / name)
        with Study(tmp_path / "backups" / name) as restored:
            copies.append(restored.path_of(path))
            assert find_uploads(restored.folder) == find_uploads(sites.folder)
    assert copies[0].samefile(copies[1]) and not copies[0].samefile(sites.path_of(path))
    shutil.rmtree(tmp_path / "backups" / "first")
    assert copies[1].read_bytes() == sites.path_of(path).read_bytes()


def test_erasure_deletes_their_uploads_and_names_those_in_doubt(sites):
    send(sites, "N1.agd", NORA, "N1", NORTHS)
    send(sites, "S1.agd", SAM, "S1", SOUTHS)
    send(sites, "doubt.agd", SAM, "N1", "MOS2E00000009")
    left = consent.leftovers(sites, "N1")
    consent.erase(sites, "N1", "Kim", "Asked for it")
    assert erasure.purge(sites)
    assert (left.raw_files, [path.name for path in left.files_in_doubt]) == ([], ["doubt.agd"])
    assert on_disk(sites.folder) == ["S1.agd", "doubt.agd"]
    send(sites, "N1.agd", NORA, "N1", NORTHS)
    assert erasure.purge(sites) and on_disk(sites.folder) == ["S1.agd", "doubt.agd"]
    assert not any("N1.agd" in row["detail"] for row in table(sites, "audit"))


def test_a_held_upload_that_may_be_an_erased_persons_is_neither_read_nor_deleted(sites):
    consent.erase(sites, "S1", "Kim", "Asked for it")
    recording = send(sites, "S1.agd", NORA, "S1", NORTHS)
    assert erasure.purge(sites) and on_disk(sites.folder) == ["S1.agd"]
    assert held(sites) == [recording] and not files.get(sites, recording)["sha256"]
    actions.assign(sites, recording, "N1", "Kim")
    ingest(sites)
    assert people(sites)["N1"] == "valid"


def test_a_device_that_another_site_has_is_not_free(sites):
    def seen_by_north():
        with scope.limited(sites, scope.Scope(("North",))):
            (device,) = devices = device_register.all_devices(sites)
        return device["state"], device["out_with"], device_register.counts(devices)["free"]

    send(sites, "N1.agd", NORA, "N1", NORTHS)
    assert seen_by_north() == ("back", None, 1)
    load(sites, "roster", f"{HEAD}S2,South,{NORTHS},2024-07-01\n")
    assert seen_by_north() == ("elsewhere", None, 0)
    receiving.receive(sites, NORTHS, "Sam")
    assert seen_by_north() == ("elsewhere", None, 0)
    send(sites, "S2.agd", SAM, "S2", NORTHS, start="2024-07-03")
    assert seen_by_north() == ("back", None, 1)
