"""Questions that `status`, the dashboard and the API all ask. Each stays quick with 75,000 participants."""

from collections import Counter
from typing import Any, get_args

from wearwatch.ledger.mailing_states import MailingState
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import files, wears
from wearwatch.store.results import stale
from wearwatch.store.rows import DayRow, FileBrief, FileRow, FlagRow, VisitRow
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.flags import Flag
from wearwatch_schemas.people import PARTICIPANT_STATUSES, RECORDING_STATUSES
from wearwatch_schemas.results import PeriodSummary

Row = dict[str, Any]
PARTICIPANT_COLUMNS = ", ".join(VisitRow.__annotations__)
PARTICIPANT_SORTS = ("participant", "site", "status", "valid_days", "enmo_mg", "returned", "due")
BY_ID_OR_SERIAL = """(
    key like ? escape '\\' or serial like ? escape '\\'
    or key in (select key from roster where serial like ? escape '\\')
)"""
NEEDING_ACTION = ("needs_review", "needs_rewear", "overdue")
STAGE_REASONS = {
    "waiting": "Waiting until the copy is complete",
    "queued": "Waiting for its turn to be read",
    "processing": "Being processed",
}


def shown_status(row: FileRow) -> tuple[str, str]:
    """A file's place in the queue hides its last verdict."""
    if row["stage"] == "done":
        return row["status"], row["reason"]
    return row["stage"], STAGE_REASONS[row["stage"]] + (f": {row['waiting_for']}." if row["waiting_for"] else ".")


def participant_counts(study: Study) -> dict[str, int]:
    found = study.all("select status, count(*) from participants group by status")
    return dict.fromkeys(PARTICIPANT_STATUSES, 0) | {row[0]: row[1] for row in found}


def recording_counts(study: Study) -> dict[str, int]:
    counts = dict.fromkeys(RECORDING_STATUSES, 0)
    for status, stage, number in study.all("select status, stage, count(*) from recordings group by status, stage"):
        counts[status if stage == "done" else stage] += number
    return counts


def mailing_counts(study: Study) -> dict[str, int]:
    """By state. Those that are `late` are also among those that are `out`."""
    found = study.mapping("select mailing_state, count(*) from roster group by mailing_state")
    late = study.value("select count(*) from roster where mailing_state = 'out' and due_back < ?", str(study.today))
    return {state: found.get(state, 0) for state in get_args(MailingState)} | {"late": late}


def reassessment(study: Study) -> dict[str, int]:
    left = stale.count(study)
    return {"left": left, "total": max(left, int(study.meta("stale_total") or 0)) if left else 0}


def open_alerts(study: Study) -> int:
    return study.value("select count(*) from alerts where state = 'open' and site_alert is null")


def counts(study: Study) -> Row:
    return {
        "participant_counts": participant_counts(study),
        "recording_counts": recording_counts(study),
        "mailing_counts": mailing_counts(study),
        "open_alerts": open_alerts(study),
        "open_questions": wears.count_asked(study),
        "reassessing": reassessment(study),
    }


def like_pattern(search: str) -> str:
    return "%" + search.replace("\\", "\\\\").replace("%", "\\%").replace("_", "\\_") + "%"


def participant_filter(search: str = "", status: str = "", site: str = "") -> tuple[str, list[Any]]:
    pattern = like_pattern(ids.key_of(search))
    conditions, values = ["1"], []
    if search:
        conditions.append(BY_ID_OR_SERIAL)
        values += [pattern] * 3
    if status:
        conditions.append("status = ?")
        values.append(status)
    if site:
        conditions.append("site = ?")
        values.append(site)
    return " and ".join(conditions), values


def participants(
    study: Study,
    search: str = "",
    status: str = "",
    site: str = "",
    sort: str = "participant",
    limit: int = 50,
    offset: int = 0,
) -> tuple[list[VisitRow], int]:
    """One page and the total. `sort` is one of `PARTICIPANT_SORTS`, with a leading minus for descending."""
    where, values = participant_filter(search, status, site)
    column, direction = sort.removeprefix("-"), "desc" if sort.startswith("-") else "asc"
    order = f"{column} {direction} nulls last, key" if column in PARTICIPANT_SORTS[1:] else f"key {direction}"
    # Sorting only the keys keeps a far page as quick as the first.
    page = study.all(
        f"select key, visit from participants where {where} order by {order}, visit limit ? offset ?",
        *values,
        limit,
        offset,
    )
    whole = f"select {PARTICIPANT_COLUMNS} from participants where key = ? and visit = ?"
    rows = [row for key, visit in page for row in study.records(VisitRow, whole, key, visit)]
    return rows, study.value(f"select count(*) from participants where {where}", *values)


def first_with_status(study: Study, status: str, most: int) -> list[VisitRow]:
    sql = f"select {PARTICIPANT_COLUMNS} from participants where status = ? limit ?"
    return study.records(VisitRow, sql, status, most)


def site_names(study: Study) -> list[str]:
    return [name for (name,) in study.all("select distinct site from participants where site != '' order by 1")]


def by_site(study: Study) -> list[Row]:
    """For each site: its visits by status, its devices that are back and out, and the visits with one back."""
    sql = """
        select site, status, count(*), sum(devices_back), sum(devices_out), sum(devices_back > 0)
        from participants group by site, status
    """
    sites: dict[str, Counter[str]] = {}
    for site, status, visits, back, out, visits_back in study.all(sql):
        totals = sites.setdefault(site, Counter(dict.fromkeys(PARTICIPANT_STATUSES, 0)))
        totals.update({status: visits, "returned": back, "out": out, "visits_back": visits_back})
    return [{"site": site, **totals} for site, totals in sites.items()]


def returns_by_day(study: Study) -> list[tuple[str, int, int]]:
    """(date, devices back, those that gave a valid visit)."""
    sql = "select returned, count(*), sum(is_valid) from returns where returned is not null group by 1 order by 1"
    return [(day, returned, valid) for day, returned, valid in study.all(sql)]


def ids_like(study: Study, key: str) -> list[str]:
    """IDs that begin or end as this one does, among which a mistyped one's original will be."""
    half = max(1, len(key) // 2)
    sql = "select distinct participant from participants where substr(key, 1, ?) = ? or substr(key, ?) = ? limit 5000"
    return [name for (name,) in study.all(sql, half, key[:half], -half, key[-half:])]


def brief(row: FileRow) -> FileBrief:
    status, reason = shown_status(row)
    return FileBrief(
        recording=row["id"],
        file=file_name(row["path"]),
        status=status,
        reason=reason,
        participant=row["participant"],
        visit=row["visit"],
        serial=row["serial"],
        path=row["path"],
    )


def recordings(
    study: Study, search: str = "", status: str = "", limit: int = 50, offset: int = 0
) -> tuple[list[FileBrief], int]:
    """The newest first. `status` may also be `unmatched` or `unfinished`."""
    conditions = {
        "": "1",
        "unmatched": "status in ('valid', 'invalid') and stage = 'done' and participant = ''",
        "unfinished": "stage in ('waiting', 'queued', 'processing')",
        **{stage: f"stage = '{stage}'" for stage in STAGE_REASONS},
    }
    where, values = (conditions[status], []) if status in conditions else ("status = ? and stage = 'done'", [status])
    if search:
        where += " and (path like ? escape '\\' or serial like ? escape '\\' or participant like ? escape '\\')"
        values += [like_pattern(search)] * 3
    page = f"select id from recordings where {where} order by id desc limit ? offset ?"
    rows = study.records(
        FileRow, f"select * from recordings where id in ({page}) order by id desc", *values, limit, offset
    )
    return list(map(brief, rows)), study.value(f"select count(*) from recordings where {where}", *values)


def visits(study: Study, key: str) -> list[VisitRow]:
    return study.records(VisitRow, f"select {PARTICIPANT_COLUMNS} from participants where key = ?", key)


def flags(study: Study, recording: int) -> list[FlagRow]:
    sql = "select code, severity, evidence, action from flags where recording = ? order by position"
    return study.records(FlagRow, sql, recording)


def _is_unused(row: FileRow, visit: VisitRow | None) -> bool:
    """Whether the visit goes by another wear. In a review, that is still open."""
    if not visit or not visit["recording"] or visit["status"] == "needs_review" or row["stage"] != "done":
        return False
    return visit["recording"] not in (row["id"], row["period"])


def _asking_nothing(flag: FlagRow) -> FlagRow:
    # The rules bring numpy with them, which `status` mostly does without.
    from wearwatch.assessment.flags import without_request

    return flag | {"action": without_request(Flag.model_validate(flag), "").action}


def _with_flags(study: Study, row: FileRow, visit: VisitRow | None) -> FileBrief:
    """No flag asks for another wear once the visit has a better one, is accepted, or has been sent a device."""
    is_unused = _is_unused(row, visit)
    is_seen_to = bool(visit and visit["status"] in ("valid", "expected", "overdue"))
    own = [
        _asking_nothing(flag) if is_unused or (is_seen_to and flag["severity"] == "error") else flag
        for flag in flags(study, row["id"])
    ]
    return brief(row) | {"flags": own, "is_unused": is_unused}


def participant(study: Study, key: str) -> Row:
    """A participant's visits and files, with the files' flags."""
    by_name = {visit["visit"]: visit for visit in visits(study, key)}
    own = [_with_flags(study, row, by_name.get(row["visit"])) for row in files.of_participant(study, key)]
    return {"visits": list(by_name.values()), "recordings": own}


def periods(study: Study, key: str) -> dict[int, PeriodSummary]:
    """The newest first."""
    rows = study.all("select id, summary from periods where key = ? order by id desc", key)
    return {period: PeriodSummary.model_validate_json(summary) for period, summary in rows}


def days(study: Study, period: int | None) -> list[DayRow]:
    return study.records(DayRow, "select * from days where period = ? order by date", period)


def keys(study: Study) -> list[str]:
    return [key for (key,) in study.all("select distinct key from participants order by key")]


def visit_names(study: Study) -> list[str]:
    return [name for (name,) in study.all("select distinct visit from participants order by 1")]


def alert(study: Study, number: int) -> Row:
    """A site alert comes with the number of devices, and the first of the participants, that are folded into it."""
    sql = """
        select id, participant, recording, serial, site, code, severity, evidence, action, created_at, state,
            acknowledged_by, key is null as is_site_alert,
            (select count(*) from alerts f where f.site_alert = a.id and f.state != 'resolved') as devices
        from alerts a where id = ?
    """
    members = """
        select distinct participant from alerts
        where site_alert = ? and state != 'resolved' and participant != '' limit 12
    """
    (row,) = study.all(sql, number)
    return dict(row) | {"members": [name for (name,) in study.all(members, number)]}


def alerts(study: Study, state: str = "open", limit: int = 50, offset: int = 0) -> tuple[list[Row], int]:
    """Site alerts first, then the newest."""
    chosen = "from alerts where state = ? and site_alert is null"
    page = study.all(f"select id {chosen} order by key is not null, id desc limit ? offset ?", state, limit, offset)
    return [alert(study, number) for (number,) in page], study.value(f"select count(*) {chosen}", state)
