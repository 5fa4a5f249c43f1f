"""What an upload's rows say about a person and their visits, as opposed to single mailings."""

from typing import Any, NamedTuple

from wearwatch.ledger.enrolment import Enrolment
from wearwatch.ledger.names import spelling_key
from wearwatch.sheets.answers import means_no
from wearwatch_schemas.people import Attendance, Mailing, Person, Statement


class Placed(NamedTuple):
    """A row, and a stored mailing that it is about."""

    row: Mailing
    trip: Mailing


def _given(name: str, placed: list[Placed]) -> list[Any]:
    values = (getattr(row, name) for row, _ in placed)
    return [value for value in values if value not in ("", None)]


def _is_cleared(name: str, placed: list[Placed], trips: list[Mailing]) -> bool:
    """Whether empty cells clear this fact. They do only if the file lists every mailing that it holds for."""
    listed = {trip.mailing for row, trip in placed if name in row.model_fields_set}
    return not _given(name, placed) and bool(listed) and listed >= {trip.mailing for trip in trips}


def _said(name: str, placed: list[Placed], trips: list[Mailing]) -> dict[str, Any]:
    """The fact's new value under its name, or nothing if the rows leave it as it is."""
    if given := _given(name, placed):
        return {name: given[-1]}
    return {name: Mailing.model_fields[name].default} if _is_cleared(name, placed, trips) else {}


def _at_listed_site(visit: Attendance, site: str, placed: list[Placed]) -> tuple[Attendance, list[str]]:
    """The visit at the site that its rows give. If they give several, the new one is the correction."""
    listed = {spelling_key(name): name for name in _given("site", placed)}
    if not listed:
        return visit, []
    seen = set(map(spelling_key, (site, *visit.passed_over)))
    new = [name for key, name in listed.items() if key not in seen]
    chosen = new[-1] if new else listed.get(spelling_key(site), [*listed.values()][-1])
    passed_over = tuple(name for name in listed.values() if name != chosen)
    other = next((name for name in (*passed_over, site) if name and spelling_key(name) != spelling_key(chosen)), "")
    # Two sites that number their participants alike would otherwise share one.
    note = (
        f"one visit is listed at {other} and at {chosen}, and all its mailings are now at {chosen}. "
        "If they are two people, give them different IDs"
    )
    return visit.model_copy(update={"site": chosen, "passed_over": passed_over}), [note] if other else []


def _updated_visit(visit: Attendance, placed: list[Placed], trips: list[Mailing]) -> Attendance:
    said: dict[str, Any] = {}
    for name in ("timezone", "age", "bmi"):
        said |= _said(name, placed, trips)
    if _is_cleared("site", placed, trips):
        said["site"] = ""
    if any("excluded" in row.model_fields_set for row, _ in placed):
        said["excluded"] = next((reason for reason in _given("excluded", placed) if not means_no(reason)), "")
    return visit.model_copy(update=said)


def _updated_person(records: Enrolment, placed: list[Placed]) -> Person:
    said = _said("sex", placed, records.trips) | {"participant": records.trips[0].participant}
    if _is_cleared("site", placed, records.trips):
        said["site"] = ""
    if _is_cleared("age", placed, records.trips):
        said |= {"age": None, "age_on": None}
    return records.person.model_copy(update=said)


def with_facts(records: Enrolment, placed: list[Placed], sites_before: dict[str, str]) -> tuple[Enrolment, list[str]]:
    """Apply the rows' facts, and say what a person should check. `sites_before` is by visit."""
    visits, notes = {}, []
    for name, visit in records.visits.items():
        own = [one for one in placed if one.trip.visit == name]
        visit, site_notes = _at_listed_site(visit, sites_before.get(name, ""), own)
        visits[name] = _updated_visit(visit, own, [trip for trip in records.trips if trip.visit == name])
        notes += site_notes
    if len(sexes := list(dict.fromkeys(_given("sex", placed)))) > 1:
        notes.append(f"the rows give the sex as {' and as '.join(sexes)}, and the last one is used. Correct the other")
    records = Enrolment(_updated_person(records, placed), visits, records.trips)

    # Whoever moves leaves the old site's time zone behind.
    moved = {name for name, site in records.sites().items() if sites_before.get(name, "") not in ("", site)}
    with_new_zone = {trip.visit for row, trip in placed if row.timezone}
    records = records.without_zones(moved - with_new_zone)
    listed = {trip.mailing for row, trip in placed if row.timezone}
    trips = [
        trip.model_copy(update={"timezone": ""}) if trip.visit in moved and trip.mailing not in listed else trip
        for trip in records.trips
    ]
    return records._replace(trips=trips).with_latest_facts(), list(dict.fromkeys(notes))


def withdrawal_in(statement: Statement) -> str | None:
    """The reason if a row says that the person has withdrawn; empty if rows only deny it; None if none says."""
    said = [cells["withdrawn"] for cells in statement.rows if "withdrawn" in cells]
    return next(filter(None, said), "") if said else None
