"""People, and what was said of each of their visits."""

import json

from wearwatch.ledger.enrolment import TRIP_CELLS, Enrolment
from wearwatch.store.study import Study
from wearwatch_schemas.people import Attendance, Mailing, Person

TABLES = ("people", "attendances")


def load(study: Study, key: str, mailings: list[Mailing]) -> Enrolment:
    """`mailings` are the person's rows of the roster, as uploaded."""
    row = study.one("select * from people where key = ?", key) if mailings else None
    if not row:
        return Enrolment.of(mailings)
    stored = {
        own["visit"]: Attendance(**dict(own) | {"passed_over": json.loads(own["passed_over"])})
        for own in study.all("select * from attendances where key = ? order by position", key)
    }
    if stored.keys() != {mailing.visit for mailing in mailings}:
        # The rows were replaced directly, and are then all that is known.
        return Enrolment.of(mailings)
    zones = json.loads(row["zones"])
    trips = [
        Mailing(**mailing.model_dump(include=TRIP_CELLS) | {"timezone": zones.get(mailing.mailing, "")})
        for mailing in mailings
    ]
    return Enrolment(Person(**row), stored, trips)


def remove(study: Study, key: str) -> None:
    for table in TABLES:
        study.run(f"delete from {table} where key = ?", key)


def save(study: Study, key: str, records: Enrolment) -> None:
    """Someone without a mailing is no longer on the roster."""
    remove(study, key)
    if not records.trips:
        return
    zones = {trip.mailing: trip.timezone for trip in records.trips if trip.timezone}
    study.insert("people", key=key, zones=json.dumps(zones), **records.person.model_dump(mode="json"))
    for position, (name, visit) in enumerate(records.visits.items()):
        columns = visit.model_dump() | {"passed_over": json.dumps(visit.passed_over)}
        study.insert("attendances", key=key, visit=name, position=position, **columns)
