"""The set-up rules alone, on a file that is not stored."""

import re
from pathlib import Path

from wearwatch.assessment.assess import assess
from wearwatch.assessment.case import Case, Recording
from wearwatch.ledger.wears import File
from wearwatch.measuring.readers import open_recording
from wearwatch.office.identities import identity_of
from wearwatch.store.intake import files
from wearwatch.store.records import roster
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.flags import Flag
from wearwatch_schemas.header import Header

TEST_NAME = re.compile(r"test[-_ ]?\d*", re.IGNORECASE)


def _as_remark(flag: Flag) -> Flag:
    """A device is usually tested before its mailing is recorded."""
    action = "If that ID is right, record the mailing when you send the device."
    return flag.model_copy(update={"severity": "info", "action": action})


def check_setup(study: Study, path: Path, file_name: str = "", site: str = "") -> tuple[Header, list[Flag]]:
    """Judged against the protocol, the roster and the device's history, from the header alone."""
    header, file_name = open_recording(path).header, file_name or path.name
    subject, names = ids.from_subject(header.subject, header.serial), ids.name_clues(file_name, header)
    # Without its end and download: a test download is meant to come before the mailing.
    file = File(
        names=names.likely,
        weak_names=names.weak,
        subject=subject,
        session=header.session,
        serial=header.serial,
        start_s=header.local_start_s,
    )
    identity = identity_of(study, file)
    key = ids.key_of(identity.participant)
    recording = Recording(
        id=0,
        file=file_name,
        identity=identity,
        header=header,
        start_seen_before=files.start_is_known(study, header, key),
    )
    protocol = study.settings.protocol
    protocol = protocol.model_copy(update={"timezone": roster.zone_of_site(study, site) or protocol.timezone})
    case = Case(identity.participant, protocol, study.today, (recording,), roster.of_participant(study, key))
    is_for_nobody = TEST_NAME.fullmatch(subject or next(iter(names.likely), ""))
    flags = [flag for flag in assess(case).recordings[0].flags if not (is_for_nobody and flag.code == "id_mismatch")]
    is_only_unlisted = bool(identity.participant and identity.mismatch) and not case.mailings
    return header, [_as_remark(flag) if is_only_unlisted and flag.code == "id_mismatch" else flag for flag in flags]
