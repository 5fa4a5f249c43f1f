"""What a person can do to a study. Each action is audited, and survives reprocessing."""

import time
from datetime import date
from typing import Any

from wearwatch.office.assessing import assess_now
from wearwatch.office.identities import reidentify_download
from wearwatch.store import alerts, decisions, files, queries
from wearwatch.store.paths import file_name, real_path
from wearwatch.store.records import FileRow, VisitRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.decoding import clean
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import NotFound, WearwatchError
from wearwatch_schemas.people import Decision, Verdict, WindowOverride

LONGEST_TEXT = 500


def _required(text: str, what: str) -> str:
    if not (text := clean(text)):
        raise WearwatchError(f"Please give {what}; it is kept in the audit trail.")
    return text[:LONGEST_TEXT]


def audit(
    study: Study, who: str, action: str, row: FileRow | VisitRow | None = None, detail: str = "", why: str = ""
) -> None:
    """`row` is the file or visit that the action concerns."""
    participant = row["participant"] if row else ""
    about: dict[str, Any] = dict(row or {})
    key, recording = about.get("key", ids.key_of(participant)), about.get("recording", about.get("id"))
    study.audit(
        _required(who, "your name"), action, key or "", participant, recording, detail, clean(why)[:LONGEST_TEXT]
    )


def set_window(study: Study, recording: int, dates: tuple[date, date] | None, who: str, why: str) -> None:
    """Override the wear window, or with None go back to the protocol's."""
    who, why = _required(who, "your name"), _required(why, "a reason")
    with study.transaction():
        row = files.get(study, recording)
        if not (days := queries.days(study, row["period"])):
            raise WearwatchError(f"{file_name(row['path'])} has no days to choose from.")
        first, last = days[0]["date"], days[-1]["date"]
        if dates and not first <= str(dates[0]) <= str(dates[1]) <= last:
            raise WearwatchError(f"The window must run forwards, between {first} and {last}.")
        decisions.clear_windows(study, row["key"], first, last)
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


def find_visit(study: Study, participant: str, visit: str | None) -> VisitRow:
    """`visit` may be None if the participant has only one."""
    rows = [row for row in queries.visits(study, ids.key_of(participant)) if visit in (None, row["visit"])]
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
        if verdict == "accept" and not (row["recording"] and files.get(study, row["recording"])["period"]):
            raise WearwatchError("There are no data to accept.")
        decisions.remove(study, key, row["visit"])
        if verdict:
            last = max((file["id"] for file in files.of_participant(study, key)), default=0)
            decisions.add(
                study, key, Decision(visit=row["visit"], verdict=verdict, who=who, why=why, last_recording=last)
            )
        audit(study, who, verdict or "withdraw decision", row, f"visit {row['visit']}", why)
        assess_now(study, [key])


def assign(study: Study, recording: int, participant: str, who: str, why: str = "") -> None:
    """Say whose file this is. An empty ID goes back to deriving it."""
    with study.transaction():
        row = files.get(study, files.get(study, recording)["duplicate_of"] or recording)
        if not row["key"]:
            raise WearwatchError(f"{file_name(row['path'])} is still being copied.")
        study.update_recording(row["id"], assigned=ids.normalized(participant)[:200])
        keys = reidentify_download(study, row["id"])
        after = files.get(study, row["id"])
        detail = (
            f"{file_name(row['path'])}: from {row['participant'] or 'nobody'} to {after['participant'] or 'nobody'}"
        )
        audit(study, who, "assign", after, detail, why)
        assess_now(study, keys)


def reprocess(study: Study, recording: int, who: str, why: str = "") -> None:
    with study.transaction():
        row = files.get(study, recording)
        if not row["is_current"]:
            raise WearwatchError(f"Another file has taken the place of {file_name(row['path'])}; its results are kept.")
        if not real_path(row["path"], study.inbox).exists():
            raise WearwatchError(f"{file_name(row['path'])} is no longer at {row['path']}; its results are kept.")
        files.distrust_measurement(study, row["sha256"])
        study.update_recording(recording, stage="waiting", seen_at=time.time(), next_look_at=0, attempts=0)
        audit(study, who, "reprocess", row, file_name(row["path"]), why)


def acknowledge(study: Study, alert: int, who: str, why: str = "") -> None:
    """Acknowledging a site alert covers the alerts folded into it."""
    with study.transaction():
        row, who = alerts.get(study, alert), _required(who, "your name")
        detail, why = f"{row['code']}: {row['evidence']}", clean(why)[:LONGEST_TEXT]
        study.audit(who, "acknowledge", row["key"] or "", row["participant"], row["recording"], detail, why)
        alerts.acknowledge(study, alert, who)
