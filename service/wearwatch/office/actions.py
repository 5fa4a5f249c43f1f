"""What a person can do to a study. Each action is audited, and survives reprocessing."""

import sqlite3
import time
from datetime import date

from wearwatch.office.identities import reidentify_download
from wearwatch.store import settings_file
from wearwatch.store.paths import file_name, real_path
from wearwatch.store.results import assess_now
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.decoding import clean
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import NotFound, WearwatchError
from wearwatch_schemas.people import Verdict, WindowOverride
from wearwatch_schemas.protocol import Protocol

LONGEST_TEXT = 500


def _required(text: str, what: str) -> str:
    if not (text := clean(text)):
        raise WearwatchError(f"Please give {what}; it is kept in the audit trail.")
    return text[:LONGEST_TEXT]


def audit(study: Study, who: str, action: str, row: sqlite3.Row | None = None, detail: str = "", why: str = "") -> None:
    """`row` has the `key`, `participant` and `recording` that the action concerns."""
    study.insert(
        "audit",
        at=time.time(),
        who=_required(who, "your name"),
        action=action,
        key=(row["key"] if row else "") or "",
        participant=row["participant"] if row else "",
        recording=row["recording"] if row else None,
        detail=detail,
        why=clean(why)[:LONGEST_TEXT],
    )


def _recording(study: Study, recording: int) -> sqlite3.Row:
    if not (row := study.one("select *, id as recording from recordings where id = ?", recording)):
        raise NotFound(f"There is no recording {recording}.")
    return row


def set_window(study: Study, recording: int, dates: tuple[date, date] | None, who: str, why: str) -> None:
    """Override the wear window, or with None go back to the protocol's."""
    who, why = _required(who, "your name"), _required(why, "a reason")
    with study.transaction():
        row = _recording(study, recording)
        first, last = study.all("select min(date), max(date) from days where period = ?", row["period"])[0]
        if not first:
            raise WearwatchError(f"{file_name(row['path'])} has no days to choose from.")
        if dates and not first <= str(dates[0]) <= str(dates[1]) <= last:
            raise WearwatchError(f"The window must run forwards, between {first} and {last}.")
        overlaps = "json_extract(override, '$.start') <= ? and json_extract(override, '$.end') >= ?"
        study.run(f"update recordings set override = null where key = ? and {overlaps}", row["key"], last, first)
        if dates:
            override = WindowOverride(start=dates[0], end=dates[1], who=who, why=why, at_s=time.time())
            study.update_recording(recording, override=override.model_dump_json())
        audit(
            study,
            who,
            "set window" if dates else "clear window",
            row,
            f"{dates[0]} to {dates[1]}" if dates else "",
            why,
        )
        assess_now(study, [row["key"]])


def find_visit(study: Study, participant: str, visit: str | None) -> sqlite3.Row:
    """`visit` may be None if the participant has only one."""
    rows = study.all(
        "select * from participants where key = ? and visit = coalesce(?, visit)", ids.key_of(participant), visit
    )
    if not rows:
        raise NotFound(f"There is no participant {shown(participant)}{f' with visit {shown(visit)}' if visit else ''}.")
    if len(rows) > 1:
        raise WearwatchError(f"{shown(participant)} has several visits; say which one.")
    return rows[0]


def decide(study: Study, participant: str, visit: str | None, verdict: Verdict | None, who: str, why: str) -> None:
    """Accept, exclude or ask for a re-wear; None withdraws the decision."""
    who, why, key = _required(who, "your name"), _required(why, "a reason"), ids.key_of(participant)
    with study.transaction():
        row = find_visit(study, participant, visit)
        if verdict == "accept" and row["period"] is None:
            raise WearwatchError("There are no data to accept.")
        study.run("delete from decisions where key = ? and visit = ?", key, row["visit"])
        if verdict:
            last = study.value("select coalesce(max(id), 0) from recordings where key = ?", key)
            study.insert(
                "decisions", key=key, visit=row["visit"], verdict=verdict, who=who, why=why, last_recording=last
            )
        audit(study, who, verdict or "withdraw decision", row, f"visit {row['visit']}", why)
        assess_now(study, [key])


def assign(study: Study, recording: int, participant: str, who: str, why: str = "") -> None:
    """Say whose file this is. An empty ID goes back to deriving it."""
    with study.transaction():
        row = _recording(study, _recording(study, recording)["duplicate_of"] or recording)
        if not row["key"]:
            raise WearwatchError(f"{file_name(row['path'])} is still being copied.")
        study.update_recording(row["id"], assigned=ids.normalized(participant)[:200])
        keys = reidentify_download(study, row["id"])
        after = _recording(study, row["id"])
        detail = (
            f"{file_name(row['path'])}: from {row['participant'] or 'nobody'} to {after['participant'] or 'nobody'}"
        )
        audit(study, who, "assign", after, detail, why)
        assess_now(study, keys)


def reprocess(study: Study, recording: int, who: str, why: str = "") -> None:
    with study.transaction():
        row = _recording(study, recording)
        if not row["is_current"]:
            raise WearwatchError(f"Another file has taken the place of {file_name(row['path'])}; its results are kept.")
        if not real_path(row["path"], study.inbox).exists():
            raise WearwatchError(f"{file_name(row['path'])} is no longer at {row['path']}; its results are kept.")
        # A digest that matches no settings stops the worker from taking the stored result as known.
        study.run("update recordings set settings_digest = 'redo' where sha256 = ?", row["sha256"])
        study.update_recording(recording, stage="waiting", seen_at=time.time(), next_look_at=0, attempts=0)
        audit(study, who, "reprocess", row, file_name(row["path"]), why)


def use_worn_days(study: Study, who: str) -> None:
    with study.transaction():
        text = settings_file.with_setting(study.file_text(), "window", "rule", "worn_days")
        if study.settings_from(text).protocol != with_worn_days(study.settings.protocol):
            raise WearwatchError(f"{settings_file.FILE_NAME} has just been changed; look at the list again.")
        audit(study, who, "change settings", detail=f"window.rule: from {study.settings.window.rule} to worn_days")
        study.write_settings(text)


def with_worn_days(protocol: Protocol) -> Protocol:
    return protocol.model_copy(update={"window": protocol.window.model_copy(update={"rule": "worn_days"})})


def acknowledge(study: Study, alert: int, who: str, why: str = "") -> None:
    """Acknowledging a site alert covers the alerts folded into it."""
    with study.transaction():
        if not (row := study.one("select * from alerts where id = ?", alert)):
            raise NotFound(f"There is no alert {alert}.")
        audit(study, who, "acknowledge", row, f"{row['code']}: {row['evidence']}", why)
        study.run(
            "update alerts set state = 'acknowledged', acknowledged_by = ?1, acknowledged_at = ?2 "
            "where state = 'open' and (id = ?3 or site_alert = ?3)",
            *(_required(who, "your name"), time.time(), alert),
        )
