"""Marking a device as lost or retired, and saying what speaks against mailing one."""

from typing import Literal

from wearwatch.alerts import closing
from wearwatch.office import signing
from wearwatch.sheets.roster import read_serial
from wearwatch.store.records import device_register
from wearwatch.store.results import mailing_states
from wearwatch.store.study import Study
from wearwatch.text.wording import counted, shown
from wearwatch_schemas.errors import NotFound
from wearwatch_schemas.flags import title_of

Mark = Literal["lost", "retired"]


def known_serial(study: Study, typed: str) -> str:
    """The study's spelling of a serial number as it was typed or scanned."""
    try:
        spellings = (typed, read_serial(typed))
    except ValueError:
        spellings = (typed, typed)
    for spelling in spellings:
        if device_register.is_known(study, serial := device_register.whole_serial(study, spelling)):
            return serial
    raise NotFound(f"No file or mailing names a device {shown(typed)}.")


def mark_device(study: Study, serial: str, mark: Mark | None, who: str, why: str = "") -> None:
    """None puts it back in use."""
    who, why = signing.name(who), signing.optional(why)
    with study.transaction():
        device_register.set_mark(study, serial := known_serial(study, serial), mark or "", who, why)
        mailing_states.follow_mark(study, serial)
        if mark:
            closing.after_device_left_use(study, device_register.spellings(study, serial), who)
        study.audit(who, "mark device", detail=f"{serial}: {mark or 'in use'}", why=why)


def objections(study: Study, serial: str) -> list[str]:
    """Each can follow the serial number in a sentence. They name nobody, since a device may pass between sites."""
    serial = device_register.whole_serial(study, serial)
    found = [
        f"had the fault {shown(title_of(code))} in {counted(number, 'recording')}"
        for code, number in device_register.faults(study, serial).items()
    ]
    mark = device_register.mark_of(study, serial)
    return [f"is marked as {mark['mark']}", *found] if mark else found
