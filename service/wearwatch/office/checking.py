"""The set-up rules alone, on a file that is not stored."""

import sys
from pathlib import Path

from wearwatch.assessment.assess import assess
from wearwatch.assessment.case import Case, Recording
from wearwatch.assessment.identity import identify
from wearwatch.measuring.readers import open_recording
from wearwatch.office.identities import clues_for
from wearwatch.store import cases, roster
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.flags import Flag
from wearwatch_schemas.header import Header


def check_setup(study: Study, path: Path) -> tuple[Header, list[Flag]]:
    """Judged against the protocol, the roster and the device's history, from the header alone."""
    header = open_recording(path).header
    subject = ids.from_subject(header.subject, header.serial)
    identity = identify(clues_for(study, path.name, "", header.serial, subject, header.local_start_s))
    key = ids.key_of(identity.participant)
    recording = Recording(
        id=0,
        file=path.name,
        identity=identity,
        header=header,
        device_mailings=roster.of_device(study, header.serial),
        start_seen_before=cases.start_seen_before(study, header, key, sys.maxsize),
    )
    case = Case(
        identity.participant, study.settings.protocol, study.today, (recording,), roster.of_participant(study, key)
    )
    return header, assess(case).recordings[0].flags
