"""Recordings that were uploaded in the browser: who sent each, for which sites, and which are held."""

import time
from collections.abc import Sequence
from typing import TypedDict

from wearwatch.store.folder.paths import is_uploaded
from wearwatch.store.intake.files import IS_SET_APART
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study


class SentRow(TypedDict):
    id: int
    path: str
    who: str
    at: float
    size_bytes: int
    sha256: str
    is_queued: int


class ListedRow(SentRow):
    """With how far reading it has come, which depends on nothing but the file."""

    stage: str | None
    error: str | None


def add(study: Study, path: str, who: str, sites: Sequence[str], size_bytes: int, sha256: str) -> int:
    sent = study.insert("sent_files", path=path, who=who, at=time.time(), size_bytes=size_bytes, sha256=sha256)
    for site in sites:
        study.insert("sent_sites", "insert or ignore", sent=sent, site=site)
    return sent


def forget(study: Study, sent: int) -> None:
    study.run("delete from sent_files where id = ?", sent)


def is_taken(study: Study, path: str) -> bool:
    """Also by a file that has since been deleted, whose results would pass to the new one."""
    sql = "select 1 from sent_files where path = ?1 union all select 1 from recordings where path = ?1 and is_current"
    return bool(study.one(sql, path))


def with_content(study: Study, sha256: str, who: str) -> list[SentRow]:
    return study.records(SentRow, "select * from sent_files where sha256 = ? and who = ?", sha256, who)


def not_queued(study: Study) -> list[SentRow]:
    return study.records(SentRow, "select * from sent_files where not is_queued")


def mark_queued(study: Study, sent: int) -> None:
    study.update("sent_files", sent, is_queued=1)


def sites_of_sender(study: Study, path: str) -> list[str] | None:
    """The sites for which this file may count, or None for all.

    A file that is among the uploads without a record, as after restoring an older backup, may count for none.
    """
    if not is_uploaded(path):
        return None
    if not (sent := study.value("select id from sent_files where path = ?", path)):
        return []
    return [site for (site,) in study.all("select site from sent_sites where sent = ? order by site", sent)] or None


def page(study: Study, limit: int, offset: int) -> tuple[list[ListedRow], int]:
    """The newest first, and the total. A sender is told why a file is unreadable even if no site has it."""
    sql = """
        select s.*, r.stage, r.error from sent_files s left join main.recordings r on r.path = s.path and r.is_current
        where is_queued order by s.id desc limit ? offset ?
    """
    return study.records(ListedRow, sql, limit, offset), study.value("select count(*) from sent_files where is_queued")


def held(study: Study) -> list[FileRow]:
    """Uploads that wait for someone of all sites, the oldest first. Each is also one of the ledger's questions."""
    return study.records(FileRow, f"select * from recordings where {IS_SET_APART} and dismissed = '' order by id")
