"""Choosing the part of the study that goes out, and recording that it did."""

from wearwatch.ledger.merging import spelling_key
from wearwatch.store import scope
from wearwatch.store.records import accounts
from wearwatch.store.results import queries
from wearwatch.store.scope import Scope
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import named, shown
from wearwatch_schemas.errors import NotFound


def _spelled(name: str, known: list[str], kind: str) -> str:
    if spelled := next((own for own in known if spelling_key(own) == spelling_key(name)), ""):
        return spelled
    raise NotFound(f"There is no {kind} {shown(name)}" + (f"; there are {named(known)}." if known else "."))


def checked_scope(study: Study, sites: list[str], visit: str = "") -> Scope:
    """Within what the connection sees. A mistyped site must not pass for one at which nothing happened."""
    own = scope.of(study)
    known = [*queries.site_names(study), *own.sites] if sites else []
    chosen = tuple(_spelled(site, list(dict.fromkeys(known)), "site") for site in sites)
    return Scope(chosen or own.sites, visit and _spelled(visit, queries.visit_names(study), "visit"), own.who)


def record_export(study: Study, who: str, what: str, detail: str = "", participant: str | None = None) -> None:
    """Only in a study with accounts, since nobody else can be named."""
    if accounts.exist(study):
        key = ids.key_of(participant or "")
        study.audit(who, "export", key, participant or "", detail=f"{what}: {detail}" if detail else what)
