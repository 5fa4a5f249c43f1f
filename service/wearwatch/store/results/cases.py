"""Loading what one participant's assessment needs."""

from wearwatch.assessment.case import Case, Recording
from wearwatch.store.folder import series_files
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import device_history, files
from wearwatch.store.records import decisions, diary, receipts, roster, withdrawals
from wearwatch.store.rows import DescribedFileRow, FileRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import real_date
from wearwatch.text.wording import shown
from wearwatch_schemas.header import Header
from wearwatch_schemas.people import Download, Identity, WindowOverride
from wearwatch_schemas.results import Measurement


def _download_order(row: FileRow) -> tuple[int, int]:
    return row["download_s"] or 0, row["end_s"] or 0


def _start_seen_before(row: FileRow, alongside: list[FileRow]) -> bool:
    """Whether an earlier download with another subject name has this device and start."""
    return any(
        other["start_s"] == row["start_s"]
        and other["subject"] not in ("", row["subject"])
        and _download_order(other) < _download_order(row)
        for other in alongside
        if other["key"] != row["key"] and not other["dismissed"]
    )


def _identity(study: Study, row: FileRow) -> Identity:
    """Whose the file is, with a word on each candidate who is overdue. That changes by the day, so is not stored."""
    identity = Identity.model_validate_json(row["identity"])
    overdue = [
        f" {shown(candidate.participant)} is overdue: the device was due back on {candidate.due}."
        for candidate in identity.candidates
        if candidate.due and candidate.due < study.today
        if not withdrawals.of_participant(study, ids.key_of(candidate.participant))
        if not files.has_file_from(study, ids.key_of(candidate.participant), row["serial"])
    ]
    return identity.model_copy(update={"mismatch": identity.mismatch + "".join(overdue)}) if overdue else identity


def _recording(study: Study, row: DescribedFileRow) -> Recording:
    measurement = Measurement.model_validate_json(row["measurement"]) if row["measurement"] else None
    header = Header.model_validate_json(row["header"]) if row["header"] and not measurement else None
    series = series_files.paths(study.folder, row["series"] or "", measurement.series) if measurement else {}
    original, alongside = files.find(study, row["duplicate_of"]), files.alongside(study, row)
    copies = [row] if row["is_current"] else [row, *files.with_content(study, row["sha256"])]
    return Recording(
        id=row["id"],
        file=file_name(row["path"]),
        identity=_identity(study, row),
        header=measurement.header if measurement else header,
        measurement=measurement,
        series=dict(series),
        error=row["error"],
        duplicate_of=file_name(original["path"]) if original else "",
        override=WindowOverride.model_validate_json(row["override"]) if row["override"] else None,
        download=Download(sha256=row["sha256"], serial=row["serial"], start_s=row["start_s"], end_s=row["end_s"]),
        saved=None if measurement or header else real_date(row["mtime_ns"] // 10**9),
        overwritten=None if row["is_current"] else max(own["id"] for own in copies),
        start_seen_before=_start_seen_before(row, alongside),
        earlier_faults=device_history.earlier_faults(study, row["serial"], row["start_s"]),
    )


def load_case(study: Study, key: str) -> Case:
    with study.snapshot():
        rows = study.records(
            DescribedFileRow, f"{files.DESCRIBED} where r.key = ? and not is_erased order by r.id", key
        )
        mailings, withdrawal = roster.of_participant(study, key), withdrawals.of_participant(study, key)
        names = [mailing.participant for mailing in mailings] + sorted(row["participant"] for row in rows)
        # Someone who has withdrawn stays listed, unless the roster now spells the ID otherwise.
        is_respelled = withdrawal and withdrawals.covers_alike(study, key) and roster.keys_alike(study, key)
        if withdrawal and ids.key_of(withdrawal.participant) == key and not is_respelled:
            names.append(withdrawal.participant)
        participant = next(iter(names), "")
        return Case(
            participant=participant,
            protocol=study.settings.protocol,
            today=study.today,
            recordings=tuple(_recording(study, row) for row in rows),
            mailings=mailings,
            diary=diary.of_participant(study, key) if rows and participant else (),
            decisions=decisions.of_participant(study, key) if participant else (),
            withdrawal=withdrawal,
            doubts=tuple(_recording(study, row) for row in files.in_doubt_for(study, key)),
            receipts=receipts.of_participant(study, key),
        )
