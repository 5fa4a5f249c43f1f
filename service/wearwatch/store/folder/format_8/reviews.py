"""The history of decisions, and the states of mailings."""

import json
import sqlite3
from itertools import groupby
from typing import Any, NamedTuple

from wearwatch.text.ids import loose_key_of

SCRIPT = """
-- A JSON list of the decisions that were in force for the visit when this one was made.
alter table decisions add column replaces text not null default '[]';

alter table notes add column struck_by text;
alter table notes add column struck_at real;

-- A JSON list of the sites that have agreed to lift it, while another has yet to.
alter table withdrawals add column lift_agreed_by text not null default '[]';

-- `out`, `received`, `downloaded` or `lost`. Empty for a row that only enrols someone, or is still to be assessed.
alter table roster add column mailing_state text not null default '';
-- `due`, or else the day that the settings give.
alter table roster add column due_back text;
-- The key of someone who was mailed the device later, if that is how it is known to be back.
alter table roster add column next_holder text not null default '';
-- How many of the visit's mailings, re-wears and returns an erasure has removed. They still count for the site.
alter table roster add column erased_mailings integer not null default 0;
alter table roster add column erased_rewears integer not null default 0;
alter table roster add column erased_returns integer not null default 0;

update roster set
    due_back = coalesce(due, (select due from participants a where a.key = roster.key and a.visit = roster.visit)),
    mailing_state = iif(
        exists (select 1 from returns b where b.key = roster.key and b.mailing in ('', roster.mailing)),
        'downloaded',
        'out'
    )
where serial != '' or coalesce(mailed, due) is not null;
update roster set next_holder = coalesce((
    select key from roster later where later.serial = roster.serial and later.mailed > roster.mailed
), '') where mailing_state = 'out' and serial != '';
update roster set mailing_state = 'received' where next_holder != '';
update roster set mailing_state = 'lost'
where mailing_state = 'out' and serial in (select serial from device_marks where mark = 'lost');
update participants set devices_out = (
    select count(*) from roster m where m.key = participants.key and m.visit = participants.visit
    and mailing_state = 'out'
);

create index roster_state on roster (mailing_state, due_back, site);
create index roster_next_holder on roster (next_holder) where next_holder != '';
create index roster_erased on roster (site) where erased_mailings + erased_rewears + erased_returns > 0;
"""


class Entry(NamedTuple):
    """A decision, or the undoing of one, as the audit trail has it."""

    key: str
    id: int
    at: float
    action: str
    visit: str
    who: str
    why: str
    recording: int | None


def _not_undone(entries: list[Entry]) -> list[list[Entry]]:
    """One person's history for each visit. Nothing if an undo fits none, as after a visit was renamed."""
    histories: dict[str, list[Entry]] = {}
    for entry in entries:
        history = histories.setdefault(entry.visit, [])
        if entry.action != "withdraw decision":
            history.append(entry)
        elif history:
            history.pop()
        else:
            return []
    return list(histories.values())


def _is_stored(connection: sqlite3.Connection, entry: Entry) -> bool:
    sql = "select 1 from decisions where loose_key = ? and key = ? and visit = ? and verdict = ? and why = ?"
    values = (loose_key_of(entry.key), entry.key, entry.visit, entry.action, entry.why)
    return bool(connection.execute(sql, values).fetchone())


def _lost_requests(connection: sqlite3.Connection, history: list[Entry]) -> list[Entry]:
    """The requests for a re-wear that later decisions deleted."""
    lost = history[:-1] if history and _is_stored(connection, history[-1]) else history
    # An acceptance cannot be recovered, for the trail lacks its days. So the request that it lifted stays lost too.
    return [
        entry
        for place, entry in enumerate(lost)
        if entry.action == "rewear"
        if not any(later.action == "accept" and later.recording == entry.recording for later in lost[place:])
    ]


def _basis(connection: sqlite3.Connection, entry: Entry) -> dict[str, Any] | None:
    """The wear that a request rejected. None if it is no longer this person's, or was accepted as part of another."""
    of_wear = """
        select sha256, serial, start_s, end_s from recordings
        where key = ?1 and sha256 is not null and (
            id = ?2 or (seen_at <= ?3 and period = (select period from recordings where id = ?2 and key = ?1))
        )
    """
    rows = connection.execute(of_wear, (entry.key, entry.recording, entry.at)).fetchall()
    contents = {row[0] for row in rows}
    acceptances = "select about from decisions where loose_key = ? and verdict = 'accept'"
    accepted = [
        set(json.loads(about).get("used", ()))
        for (about,) in connection.execute(acceptances, (loose_key_of(entry.key),))
    ]
    if not rows or any(used & contents and used != contents for used in accepted):
        return None
    mailed = "select mailed from roster where key = ? and visit = ? and mailed < date(?, 'unixepoch')"
    return {
        "files": [dict(zip(("sha256", "serial", "start_s", "end_s"), row, strict=True)) for row in rows],
        "used": sorted(contents),
        "mailed": [day for (day,) in connection.execute(mailed, (entry.key, entry.visit, entry.at))],
    }


def fill(connection: sqlite3.Connection) -> None:
    """Recover the requests for a re-wear that earlier formats deleted whenever another decision was made."""
    trail = """
        select key, id, at, action, substr(detail, 7), who, why, recording from audit
        where action in ('accept', 'exclude', 'rewear', 'withdraw decision') and detail like 'visit %'
        order by key, id
    """
    add = "insert into decisions (id, key, loose_key, visit, verdict, who, why, about) values (?, ?, ?, ?, ?, ?, ?, ?)"
    entries = [Entry(*row) for row in connection.execute(trail)]
    histories = [history for _, own in groupby(entries, lambda entry: entry.key) for history in _not_undone(list(own))]
    requests = [entry for history in histories for entry in _lost_requests(connection, history)]
    # Numbers below zero put them before every stored decision, in the order in which they were made.
    for number, entry in enumerate(sorted(requests, key=lambda entry: entry.id), -len(requests)):
        if about := _basis(connection, entry):
            said = (entry.visit, "rewear", entry.who, entry.why, json.dumps(about))
            connection.execute(add, (number, entry.key, loose_key_of(entry.key), *said))
