"""Clearing what was typed about a person in places that are not theirs: reasons, and the names of sheets."""

import re
from collections.abc import Iterable

from wearwatch.store.records import uploads
from wearwatch.store.study import Study

ERASED_NAME = "a sheet whose name was erased"
UPLOADS_OF = "select upload from statements where key = ?"


def _clear_device_reasons(study: Study, key: str, serials: Iterable[str]) -> None:
    """Of marks that were made after the device had gone to them."""
    for serial in serials:
        since = "select coalesce(strftime('%s', min(mailed), '-1 day'), 0) from roster where key = ? and serial = ?"
        since_s = int(study.value(since, key, serial))
        study.run("update device_marks set why = '' where serial glob '*' || ? and at >= ?", serial, since_s)
        in_audit = "update audit set why = '' where action = 'mark device' and instr(detail, ? || ': ') and at >= ?"
        study.run(in_audit, serial, since_s)


def _rename_sheet(study: Study, upload: int, name: str) -> None:
    study.update("uploads", upload, file=ERASED_NAME)
    in_audit = """
        update audit set detail = replace(detail, ?1, ?2)
        where instr(detail, ?1) and (detail like '%upload ' || ?3 || ',%' or detail like '%upload ' || ?3 || ':%')
    """
    study.run(in_audit, name, ERASED_NAME, upload)
    study.run("update diary set source = ? where upload = ?", ERASED_NAME, upload)
    in_statements = "update statements set content = json_replace(content, '$.file', ?) where upload = ?"
    study.run(in_statements, ERASED_NAME, upload)


def clear(study: Study, keys: set[str], serials: Iterable[str]) -> None:
    """Call it while their mailings and uploads are still stored."""
    names_them = re.compile(rf"(?<![^\W_])({'|'.join(map(re.escape, sorted(keys)))})(?![^\W_])", re.IGNORECASE)
    theirs = {upload for key in keys for (upload,) in study.all(UPLOADS_OF, key)}
    for key in keys:
        _clear_device_reasons(study, key, serials)
    for upload in theirs:
        undone = "update audit set why = '' where action like 'undo %' and detail like ?"
        study.run(undone, f"Upload {upload}, %")
    for upload, name in study.all("select id, file from uploads"):
        is_only_theirs = upload in theirs and uploads.participants(study, upload).keys() <= keys
        if is_only_theirs or names_them.search(name):
            _rename_sheet(study, upload, name)
    for table, column, others in (("audit", "id", "action != 'erase'"), ("device_marks", "serial", "1")):
        for row, why in study.all(f"select {column}, why from {table} where why != '' and {others}"):
            if names_them.search(why):
                study.run(f"update {table} set why = '' where {column} = ?", row)
