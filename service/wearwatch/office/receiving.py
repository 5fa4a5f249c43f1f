"""Scanning a returned device in, so that its wearer is no longer chased."""

from wearwatch.office import actions, assessing, signing
from wearwatch.office.consent import known_name
from wearwatch.office.devices import known_serial, mark_device
from wearwatch.store.records import device_register, receipts
from wearwatch.store.records.receipts import Returned
from wearwatch.store.scope import WHOLE, Scope, limited
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.errors import Outdated, WearwatchError


def receive(study: Study, typed: str, who: str, scope: Scope = WHOLE) -> Returned:
    """A device that was marked as lost has thereby turned up."""
    who = signing.name(who)
    with study.transaction():
        with limited(study, scope):
            serial = known_serial(study, typed.strip())
            returned = receipts.not_back(study, device_register.spellings(study, serial))
        if not returned:
            raise WearwatchError(f"{serial} is not out with anyone. It may be scanned in or downloaded already.")
        key = ids.key_of(returned["participant"])
        receipts.add(study, key, returned["mailing"], returned["serial"], study.today)
        study.audit(who, "receive device", key, returned["participant"], detail=serial)
        assessing.assess_now(study, [key])
        if (mark := device_register.mark_of(study, serial)) and mark["mark"] == "lost":
            mark_device(study, serial, None, who, "It was scanned in.")
    return returned


def has_no_data(study: Study, participant: str, mailing: str, who: str, scope: Scope = WHOLE) -> None:
    """Free a device that came back with nothing to download. A visit that waited only for it needs a re-wear."""
    who = signing.name(who)
    with study.transaction():
        name = known_name(study, participant)
        key = ids.key_of(name)
        with limited(study, scope):
            returned = next((own for own in receipts.not_downloaded(study, key) if own["mailing"] == mailing), None)
        if not returned:
            raise Outdated(["That device is no longer waiting to be downloaded."], [])
        why = f"{returned['serial']} came back without data."
        if actions.find_visit(study, name, returned["visit"])["cause"] == "received":
            actions.decide(study, name, returned["visit"], "rewear", who, why)
        else:
            receipts.note_no_data(study, key, mailing)
            study.audit(who, "no data", key, name, detail=why)


def undo_receipt(study: Study, participant: str, mailing: str, who: str, scope: Scope = WHOLE) -> None:
    who = signing.name(who)
    with study.transaction():
        name = known_name(study, participant)
        key = ids.key_of(name)
        with limited(study, scope):
            day = receipts.of_participant(study, key).get(mailing)
        if day:
            receipts.remove(study, key, mailing)
            study.audit(who, "undo receipt", key, name, detail=f"The device that was scanned in on {day}")
            assessing.assess_now(study, [key])
