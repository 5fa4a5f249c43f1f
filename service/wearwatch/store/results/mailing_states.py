"""Storing the state of each mailing. Every page and export reads `roster.mailing_state`, or a count of it."""

import sqlite3
from collections.abc import Sequence
from datetime import date

from wearwatch.assessment.case import Case, Recording
from wearwatch.assessment.statuses import RecordingResult
from wearwatch.ledger.mailing_states import Signs, state_of
from wearwatch.store.records import device_register, receipts
from wearwatch.store.study import Study, placeholders
from wearwatch.text.clock import local, on_clock
from wearwatch_schemas.people import Mailing

COLUMNS = "id, key, serial, mailed"


def _order_of_entry(row: str) -> str:
    """In SQL: the upload that began a mailing, and the person's place in it.

    The row's own number orders only one person's mailings, since any change to their records writes those anew.
    """
    upload = f"cast({row}.mailing as integer)"
    place = f"select coalesce(min(s.rowid), 0) from main.statements s where key = {row}.key and +upload = {upload}"
    return f"({upload}, ({place}), {row}.id)"


def _next_holder(study: Study, row: sqlite3.Row, serials: list[str], return_days: int) -> str:
    """The key of someone to whom the device was mailed later. Where dates do not tell, the order of entry does."""
    sql = f"""
        select other.key from roster own cross join roster other
        where own.id = ? and other.serial in ({placeholders(serials)}) and other.id != own.id and coalesce(nullif(
            julianday(coalesce(other.mailed, date(other.due, ?))) - julianday(coalesce(own.mailed, date(own.due, ?))), 0
        ), {_order_of_entry("other")} > {_order_of_entry("own")}) > 0
    """
    before_due = f"-{return_days} days"
    return study.value(sql, row["id"], *serials, before_due, before_due) or ""


def _marked_lost_on(study: Study, serials: list[str]) -> date | None:
    marks = filter(None, (device_register.mark_of(study, serial) for serial in serials))
    return next((local(mark["at"], study.settings.timezone).date() for mark in marks if mark["mark"] == "lost"), None)


def _restate(study: Study, row: sqlite3.Row, serials: list[str], return_days: int) -> None:
    """Store the state of a mailing that has no file."""
    next_holder = _next_holder(study, row, serials, return_days)
    signs = Signs(
        mailed=row["mailed"] and date.fromisoformat(row["mailed"]),
        is_mailed_again=bool(next_holder),
        marked_lost_on=_marked_lost_on(study, serials),
    )
    study.update("roster", row["id"], mailing_state=state_of(signs), next_holder=next_holder)


def _count(study: Study, key: str) -> None:
    sql = """
        update participants set devices_out = (
            select count(*) from roster where key = ?1 and visit = participants.visit and +mailing_state = 'out'
        ) where key = ?1
    """
    study.run(sql, key)


def _restate_device(study: Study, serials: list[str], return_days: int) -> None:
    sql = f"""
        select {COLUMNS} from roster
        where serial in ({placeholders(serials)}) and +mailing_state in ('out', 'lost')
    """
    for row in study.all(sql, *serials):
        _restate(study, row, serials, return_days)
        _count(study, row["key"])


def follow_mark(study: Study, serial: str) -> None:
    """Call it when a device's mark has changed."""
    _restate_device(study, device_register.spellings(study, serial), study.settings.protocol.visits.return_days)


def _shows_return(doubt: Recording, mailing: Mailing) -> bool:
    """Whoever wore it, a recording of this device that ended after it was mailed shows that it is back."""
    if not (mailing.serial and doubt.download.serial.endswith(mailing.serial)):
        return False
    return not (mailing.mailed and doubt.order_s) or on_clock(doubt.order_s[1]).date() > mailing.mailed


def _signs_from_files(mailing: Mailing, case: Case, results: Sequence[RecordingResult]) -> Signs:
    statuses = {result.status for result in results if result.mailing == mailing} - {"dismissed"}
    return Signs(
        mailed=mailing.mailed,
        has_read_file=bool(statuses & {"valid", "invalid"}),
        has_other_file=bool(statuses) or any(_shows_return(doubt, mailing) for doubt in case.doubts),
    )


def with_file(study: Study, key: str) -> set[str]:
    """The names of the participant's mailings from which a file has come, readable or not."""
    sql = """
        select mailing from roster where key = ? and +mailing_state in ('downloaded', 'received') and next_holder = ''
    """
    return {mailing for (mailing,) in study.all(sql, key)}


def _files_since_erasure(study: Study, key: str, case: Case) -> int:
    """These are never read, so nothing but their number tells that devices are back."""
    if not (case.withdrawal and case.withdrawal.erased_at):
        return 0
    return study.value("select count(*) from recordings where key = ? and is_erased = 1", key)


def save(study: Study, key: str, case: Case, results: Sequence[RecordingResult]) -> None:
    """Store the states of this participant's mailings, and of others' that those end or have ended.

    Call it after their visits are stored, as it completes those visits' counts of devices.
    """
    return_days = case.protocol.visits.return_days
    sent = [mailing for mailing in case.mailings if mailing.is_sent]
    unread = _files_since_erasure(study, key, case)
    for later_ones, mailing in enumerate(reversed(sent)):
        signs, due = _signs_from_files(mailing, case, results), mailing.due_on(return_days)
        signs = signs._replace(is_scanned_in=mailing.mailing in case.receipts)
        if later_ones < unread:
            signs = signs._replace(has_other_file=True)
        sql = "update roster set mailing_state = ?, due_back = ?, next_holder = '' where key = ? and mailing = ?"
        study.run(sql, state_of(signs), due and str(due), key, mailing.mailing)
        if signs.is_scanned_in:
            receipts.note_file(study, key, mailing.mailing, signs.has_read_file or signs.has_other_file)
    # Those without a file are out so far. The device's later mailings and its mark may say otherwise.
    for serial in {mailing.serial for mailing in sent} - {""}:
        _restate_device(study, device_register.spellings(study, serial), return_days)
    # The mailing that ended these may have been corrected or undone.
    for row in study.all(f"select {COLUMNS} from roster where next_holder = ? and next_holder != ''", key):
        _restate(study, row, device_register.spellings(study, row["serial"]), return_days)
        _count(study, row["key"])
    _count(study, key)
    if case.withdrawal and case.withdrawal.erased_at:
        sql = """
            update participants set devices_back = (
                select coalesce(sum(erased_returns), 0) from roster where key = ?1 and visit = participants.visit
            ) where key = ?1
        """
        study.run(sql, key)
