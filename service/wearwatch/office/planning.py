"""Adding, editing, renaming and merging the study's sites and planned visits. Each change is audited."""

from collections.abc import Collection

from wearwatch.ledger.names import is_same
from wearwatch.ledger.plan import Amendment, Kind, Plan
from wearwatch.office import protocol, signing
from wearwatch.office.assessing import assess_now
from wearwatch.office.changes import Records
from wearwatch.office.identities import reidentify
from wearwatch.office.import_report import ImportReport
from wearwatch.office.imports import ASSESSED_AT_ONCE
from wearwatch.sheets.table import LONGEST_ID
from wearwatch.store.intake import wears
from wearwatch.store.records import accounts, people, roster, uploads
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.results import stale
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import counted, named, shown
from wearwatch_schemas.errors import NotFound, Unconfirmed, WearwatchError
from wearwatch_schemas.people import PlannedVisit, Site
from wearwatch_schemas.protocol import zone_name

LATEST_DUE_DAYS = 36_500


def _existing(plan: Plan, kind: Kind, name: str) -> str:
    if found := next((own for own in plan.names(kind) if is_same(own, name)), ""):
        return found
    raise NotFound(f"There is no {kind} {shown(name)}. It may have been renamed or merged meanwhile.")


def _checked_name(kind: Kind, typed: str) -> str:
    if not (name := ids.normalized(typed)) or len(name) > LONGEST_ID:
        raise WearwatchError(f"Give the {kind} a name of 1 to {LONGEST_ID} characters.")
    return name


def _new_name(plan: Plan, kind: Kind, typed: str, own: str = "") -> str:
    name = _checked_name(kind, typed)
    if other := next((other for other in plan.names(kind) if other != own and is_same(other, name)), ""):
        advice = "To make the two one, merge them." if own else "Edit that one, or choose another name."
        raise WearwatchError(f"There is already a {kind} {shown(other)}. {advice}")
    return name


def _zone(typed: str) -> str:
    try:
        return zone_name(typed) if typed.strip() else ""
    except ValueError as error:
        raise WearwatchError(f"{error}.") from error


def _amend(study: Study, amendment: Amendment, keys: Collection[str], who: str) -> Records:
    """Apply it to these people one by one."""
    stored_plan.amend(study, amendment)
    records = Records(study, ImportReport("", 0), who, f"a change of the {amendment.kind} {amendment.old}")
    for key in sorted(keys):
        records.refresh(key, people.load(study, key, roster.as_uploaded(study, key)).amended(amendment))
    return records


def _conclude(study: Study, records: Records, renamed: Collection[str] = ()) -> None:
    records.finish()
    stale.mark(study, renamed)
    if len(outdated := {*records.outdated, *renamed}) <= ASSESSED_AT_ONCE:
        assess_now(study, outdated)


def _with_site(sites: tuple[str, ...], old: str, new: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(new if is_same(site, old) else site for site in sites))


def _carry_over(study: Study, old: str, new: str, who: str) -> None:
    """Rename a site in accounts and routes. Call it last: `study.toml` is written even if the transaction fails."""
    for account in accounts.listing(study):
        if (sites := _with_site(account.sites, old, new)) != account.sites:
            accounts.save(study, account.model_copy(update={"sites": sites}))
            study.audit(who, "change account", detail=f"{account.name}: the site {old} is now {new}")
    for route in study.settings.alerts.routes:
        if (sites := _with_site(route.sites, old, new)) != route.sites:
            protocol.set_route(study, route.name, {"sites": list(sites)}, False, who)


def _rename(study: Study, kind: Kind, old: str, new: str, who: str) -> None:
    """Rename a site or visit everywhere. If the new name is in use, the old one's people join it."""
    plan, keys = stored_plan.load(study), stored_plan.keys_at(study, kind, old)
    is_merge = new in plan.names(kind)
    if is_merge:
        stored_plan.remove(study, kind, old)
    # Only a merge changes more than a name: the time zone of those who move, or two visits of one person.
    to_work_out_again: set[str] = set()
    if kind == "visit":
        to_work_out_again = keys & stored_plan.keys_at(study, kind, new)
    elif is_merge:
        to_work_out_again = keys
    amendment = Amendment(uploads.last_number(study), kind, old, new)
    stored_plan.rename_in_results(study, kind, old, new)
    records = _amend(study, amendment, to_work_out_again, who)
    stored_plan.rename_in_records(study, kind, old, new)
    records.plan = stored_plan.load(study)
    # What the ledger found for a file without a mailing names visits and sites.
    records.outdated |= reidentify(study, wears.without_mailing(study))
    _conclude(study, records, keys)
    if kind == "site":
        _carry_over(study, old, new, who)


def _zones_text(site: Site) -> str:
    return (
        f"worn in {site.timezone or 'the time zone of the study'}, set up in {site.setup_timezone or 'an unknown one'}"
    )


def save_site(study: Study, site: str, name: str, timezone: str, setup_timezone: str, who: str) -> None:
    """Give the site this name and these time zones. An empty `site` adds one."""
    who = signing.name(who)
    with study.transaction():
        plan = stored_plan.load(study)
        old = plan.site(_existing(plan, "site", site)) if site else None
        name = _new_name(plan, "site", name, old.name if old else "")
        new = Site(name=old.name if old else name, timezone=_zone(timezone), setup_timezone=_zone(setup_timezone))
        stored_plan.save_site(study, new)
        if not old:
            study.audit(who, "add site", detail=f"{name}: {_zones_text(new)}")
            return
        if new != old:
            study.audit(who, "change site", detail=f"{old.name}: from {_zones_text(old)} to {_zones_text(new)}")
            amendment = Amendment(uploads.last_number(study), "timezone", old.timezone, new.timezone, old.name)
            _conclude(study, _amend(study, amendment, stored_plan.keys_at(study, "site", old.name), who))
        if name != old.name:
            study.audit(who, "rename site", detail=f"From {old.name} to {name}")
            _rename(study, "site", old.name, name, who)


def _visit_text(visit: PlannedVisit) -> str:
    due = f", due {counted(visit.due_days, 'day')} after the first" if visit.due_days else ""
    return f"number {visit.position}{due}"


def save_visit(study: Study, visit: str, name: str, position: int | None, due_days: int | None, who: str) -> None:
    """Give the visit this name, place and time. An empty `visit` adds one, by default as the last."""
    who = signing.name(who)
    if due_days is not None and not 0 <= due_days <= LATEST_DUE_DAYS:
        raise WearwatchError(f"A visit is due from 0 to {LATEST_DUE_DAYS:,} days after the first.")
    with study.transaction():
        plan = stored_plan.load(study)
        old = plan.visit(_existing(plan, "visit", visit)) if visit else None
        name = _new_name(plan, "visit", name, old.name if old else "")
        order = [own.name for own in plan.visits if own != old]
        if position is None:
            position = old.position if old else len(order) + 1
        if not 1 <= position <= len(order) + 1:
            raise WearwatchError(f"A visit's place in the order is a number from 1 to {len(order) + 1}.")
        new = PlannedVisit(name=old.name if old else name, position=position, due_days=due_days or None)
        order.insert(position - 1, new.name)
        stored_plan.save_visit(study, new)
        stored_plan.put_in_order(study, order)
        if not old:
            study.audit(who, "add visit", detail=f"{name}: {_visit_text(new)}")
            return
        if new != old:
            study.audit(who, "change visit", detail=f"{old.name}: from {_visit_text(old)} to {_visit_text(new)}")
        if name != old.name:
            study.audit(who, "rename visit", detail=f"From {old.name} to {name}")
            _rename(study, "visit", old.name, name, who)


def _consequences(study: Study, plan: Plan, kind: Kind, old: str, new: str) -> list[str]:
    keys = stored_plan.keys_at(study, kind, old)
    found = [f"The mailings and results of {counted(len(keys), 'participant')} go from {old} to {new}."]
    if kind == "visit":
        if both := keys & stored_plan.keys_at(study, kind, new):
            found.append(
                f"Both visits become one for {counted(len(both), 'participant')}. Only their best wear then counts, "
                "and an exclusion of either visit holds."
            )
        return found
    if (zones := _zones_text(plan.site(new))) != _zones_text(plan.site(old)):
        found.append(
            f"Devices of {new} are {zones}. That then also holds for those who have no time zone of their own."
        )
    limits = {
        "accounts": {account.name: account.sites for account in accounts.listing(study)},
        "routes for alerts": {route.name: route.sites for route in study.settings.alerts.routes},
    }
    for title, sites_by_name in limits.items():
        names = [
            name
            for name, sites in sites_by_name.items()
            if any(is_same(own, old) or is_same(own, new) for own in sites)
        ]
        if names:
            found.append(f"These {title} then cover the people of both sites: {named(names)}.")
    return found


def merge(study: Study, kind: Kind, name: str, into: str, who: str, is_confirmed: bool = False) -> None:
    """Make two sites or two visits one. Unless it is confirmed, it only says what that would do."""
    who = signing.name(who)
    with study.transaction():
        plan = stored_plan.load(study)
        old, new = _existing(plan, kind, name), _existing(plan, kind, into)
        if old == new:
            raise WearwatchError(f"Choose another {kind} to merge {shown(old)} into.")
        if not is_confirmed:
            raise Unconfirmed(*_consequences(study, plan, kind, old, new))
        study.audit(who, f"merge {kind}", detail=f"{old} into {new}")
        _rename(study, kind, old, new, who)


def remove(study: Study, kind: Kind, name: str, who: str) -> None:
    """Remove a site or visit that no mailing names."""
    who = signing.name(who)
    with study.transaction():
        name = _existing(stored_plan.load(study), kind, name)
        if keys := stored_plan.keys_at(study, kind, name):
            raise WearwatchError(
                f"{shown(name)} has {counted(len(keys), 'participant')}. Merge it into another instead."
            )
        stored_plan.remove(study, kind, name)
        study.audit(who, f"remove {kind}", detail=name)
