"""The set-up rules alone, on a file that is not stored."""

from pathlib import Path

from wearwatch.assessment.assess import assess
from wearwatch.assessment.case import Case, Recording
from wearwatch.assessment.identity import File
from wearwatch.measuring.readers import open_recording
from wearwatch.office.identities import identity_of
from wearwatch.store import files, roster
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.flags import Flag
from wearwatch_schemas.header import Header


def check_setup(study: Study, path: Path) -> tuple[Header, list[Flag]]:
    """Judged against the protocol, the roster and the device's history, from the header alone."""
    header = open_recording(path).header
    subject, names = ids.from_subject(header.subject, header.serial), ids.name_clues(path.name, header)
    # Without its end and download: a test download is meant to come before the mailing.
    file = File(names.likely, subject, header.serial, header.local_start_s, weak_names=names.weak)
    identity = identity_of(study, file, [])
    key = ids.key_of(identity.participant)
    recording = Recording(
        id=0,
        file=path.name,
        identity=identity,
        header=header,
        device_mailings=roster.of_device(study, header.serial),
        start_seen_before=files.start_is_known(study, header, key),
    )
    case = Case(
        identity.participant, study.settings.protocol, study.today, (recording,), roster.of_participant(study, key)
    )
    return header, assess(case).recordings[0].flags
