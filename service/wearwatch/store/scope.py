"""Limiting a study to some sites or a visit. This is the only place that knows which rows belong to a site.

While a connection is `limited`, a view stands in for each table under the same name. So every query, whoever wrote
it, sees only those rows, and none can write.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from wearwatch.ledger.names import spelling_key
from wearwatch.store.intake.files import IS_SET_APART
from wearwatch.store.study import Study

AT_SITE = "site in (select name from temp.scope_sites)"
AT_VISIT = "visit in (select name from temp.scope_visits)"
# In these conditions `t` is the table, and {here} tests a row's own `site` and `visit`.
IS_OWN_FILE = "{here} and key not in (select key from temp.scope_doubts)"
OF_FILE = "exists (select 1 from main.recordings where id = t.%s and " + IS_OWN_FILE + ")"
OF_PERSON = "exists (select 1 from main.participants where key = t.key and {here})"
# Diaries and notes may bear an ID with other zeros or spaces.
OF_PERSON_ALIKE = f"""({OF_PERSON} or (
    not exists (select 1 from main.participants where key = t.key)
    and exists (select 1 from main.roster where loose_key = t.loose_key and {{here}})
))"""
IS_OWN_WORK = "who in (select name from temp.scope_who)"
# One upload's rows for a person may be about any of their visits.
IS_OWN_STATEMENT = """exists (select 1 from main.participants where key = %(s)s.key and {here}) and (
    %(s)s.kind = 'diary' or not exists (select 1 from main.participants where key = %(s)s.key and not ({here}))
)"""
CONDITIONS = {
    "participants": "{here}",
    "roster": "{here}",
    **dict.fromkeys(("sites", "site_zones"), "{site}"),
    "people": OF_PERSON,
    "attendances": "exists (select 1 from main.roster where key = t.key and visit = t.visit and {here})",
    **dict.fromkeys(
        ("receipts", "reminders"),
        "exists (select 1 from main.roster where key = t.key and mailing = t.mailing and {here})",
    ),
    "amendments": "kind = 'visit'",
    "recordings": IS_OWN_FILE,
    **dict.fromkeys(("measurements", "flags", "nonwear", "candidates", "file_ids"), OF_FILE % "recording"),
    # The first test is there for its index.
    "returns": f"{{site}} and {OF_FILE % 'recording'}",
    **dict.fromkeys(("days", "variables", "nights", "sleep_periods", "stretches"), OF_FILE % "period"),
    # These are only ever read whole, which is quicker from the site's side.
    **dict.fromkeys(("tallies", "window_pairs"), f"period in (select id from main.recordings where {IS_OWN_FILE})"),
    "periods": OF_FILE % "id",
    **dict.fromkeys(("withdrawals", "holders", "stale"), OF_PERSON),
    "statements": f"""{IS_OWN_STATEMENT % {"s": "t"}}
        or ({OF_PERSON} and exists (select 1 from main.uploads where id = t.upload and {IS_OWN_WORK}))""",
    **dict.fromkeys(("diary", "decisions", "notes"), OF_PERSON_ALIKE),
    "status_changes": "exists (select 1 from main.participants where key = t.key and visit = t.visit and {here})",
    "alerts": f"{{site}} and (recording is null or {OF_FILE % 'recording'})",
    "outbox": "exists (select 1 from main.alerts where id = t.alert and {site})",
    "audit": f"iif(key = '', {IS_OWN_WORK}, {OF_PERSON} or {OF_FILE % 'recording'})",
    "uploads": f"""{IS_OWN_WORK} or (
        exists (select 1 from main.statements where upload = t.id) and not exists (
            select 1 from main.statements s where upload = t.id and not ({IS_OWN_STATEMENT % {"s": "s"}})
        )
    )""",
    "device_marks": """exists (select 1 from main.roster where serial = t.serial and {here})
        or exists (select 1 from main.recordings where serial = t.serial and {here})""",
    **dict.fromkeys(("tally_totals", "accounts", "sessions", "freezes", "backups", "erased_files", "garbage"), "0"),
    "redcap_runs": "0",
    "sent_files": IS_OWN_WORK,
    "sent_sites": "0",
}
# These say nothing about anyone.
OPEN_TO_ALL = ("meta", "protocols", "planned_visits")


@dataclass(frozen=True)
class Scope:
    """Empty means all. `who` also sees their own uploads and actions that concern nobody in particular."""

    sites: tuple[str, ...] = ()
    visit: str = ""
    who: str = ""

    @property
    def is_whole(self) -> bool:
        return not self.sites and not self.visit

    def has_site(self, site: str) -> bool:
        return not self.sites or spelling_key(site) in map(spelling_key, self.sites)

    @property
    def title(self) -> str:
        return ", ".join(filter(None, (*self.sites, self.visit and f"visit {self.visit}")))


WHOLE = Scope()


def _spellings(study: Study, table: str, column: str, wanted: tuple[str, ...]) -> list[str]:
    keys = set(map(spelling_key, wanted))
    names = (name for (name,) in study.all(f"select distinct {column} from main.{table}"))
    return list({*wanted, *(name for name in names if spelling_key(name) in keys)})


def _foreign_doubts(study: Study, scope: Scope) -> list[str]:
    """A file in doubt is only seen by those who see everyone whose it may be, and a held upload with all sites."""
    sql = """
        select r.key, m.site from main.candidates c cross join main.recordings r on r.id = c.recording
        cross join main.roster m on m.key = c.key where m.site != ''
    """
    held = study.all(f"select key from main.recordings where {IS_SET_APART}") if scope.sites else []
    return list({key for key, site in study.all(sql) if not scope.has_site(site)} | {key for (key,) in held})


def _apply(study: Study, scope: Scope) -> None:
    for (view,) in study.all("select name from temp.sqlite_master where type = 'view'"):
        study.run(f"drop view temp.{view}")
    if scope.is_whole:
        return
    lists = {
        "sites (name text primary key)": _spellings(study, "participants", "site", scope.sites) if scope.sites else [],
        "visits (name text primary key)": _spellings(study, "roster", "visit", (scope.visit,)) if scope.visit else [],
        "who (name text primary key)": [scope.who] if scope.who else [],
        "doubts (key text primary key)": _foreign_doubts(study, scope),
    }
    for definition, values in lists.items():
        table = f"temp.scope_{definition.split()[0]}"
        study.run(f"create table if not exists temp.scope_{definition}")
        study.run(f"delete from {table}")
        study.db.executemany(f"insert into {table} values (?)", [(value,) for value in values])
    site = AT_SITE if scope.sites else "1"
    here = f"{site} and {AT_VISIT}" if scope.visit else site
    for table, condition in CONDITIONS.items():
        where = condition.format(here=here, site=site)
        study.run(f"create temp view {table} as select * from main.{table} t where {where}")


def of(study: Study) -> Scope:
    return study.scope or WHOLE


def limit(study: Study, scope: Scope) -> Study:
    """For a connection that is closed afterwards."""
    if scope != of(study):
        _apply(study, scope)
        study.scope = scope
    return study


@contextmanager
def limited(study: Study, scope: Scope) -> Iterator[None]:
    before = of(study)
    limit(study, scope)
    try:
        yield
    finally:
        limit(study, before)
