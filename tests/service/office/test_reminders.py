import csv
from datetime import date, timedelta

import pytest

from tests.support import configure, load, serving, table
from wearwatch.ledger.reminders import Attempt, Reminder, reminder_due
from wearwatch.office import consent
from wearwatch.office.receiving import receive
from wearwatch.office.reminding import record_attempts
from wearwatch.store.records import reminders
from wearwatch.store.scope import Scope
from wearwatch_schemas.errors import Outdated, SettingsError
from wearwatch_schemas.settings import ReminderSettings


def june(day):
    return date(2024, 6, day)


@pytest.mark.parametrize(
    ("today", "attempts", "wanted"),
    [
        (3, [], None),
        (4, [], (4, "wear")),
        (6, [(4, "wear", "sent", 5)], None),
        (5, [(4, "wear", "no_answer", 5)], None),
        (6, [(4, "wear", "no_answer", 5)], (4, "wear")),
        (15, [], None),
        (17, [(4, "wear", "sent", 5)], (17, "return")),
        (25, [], (22, "return")),
        (25, [(17, "return", "reached", 18)], (22, "return")),
        (30, [(22, "return", "reached", 25)], None),
    ],
)
def test_the_schedule(today, attempts, wanted):
    made = [Attempt(Reminder(june(due), kind), outcome, june(day)) for due, kind, outcome, day in attempts]
    settings = ReminderSettings(wear_days=(3,), return_days=(2, 7))
    assert reminder_due(june(1), june(15), made, settings, june(today)) == (wanted and (june(wanted[0]), wanted[1]))


@pytest.fixture
def study(study):
    configure(study, "reminders", wear_days=[3], return_days=[0], person_link='"https://example.org/p?id={id}"')
    study.sync_settings()
    people = {
        "=A/1&": ("North", 4),
        "B": ("South", 90),
        "BACK": ("North", 90),
        "LEFT": ("North", 90),
        "NEW": ("North", 1),
    }
    rows = [
        f"{name},{site},MOS2E0000{n}00{n},{study.today - timedelta(days)}"
        for n, (name, (site, days)) in enumerate(people.items())
    ]
    load(study, "roster", "\n".join(["participant,site,serial,mailed", *rows]))
    receive(study, "MOS2E00002002", "Kim")
    consent.withdraw(study, "LEFT", "Kim", "Moved away")
    return study


def test_only_those_who_are_awaited_are_reminded_and_each_attempt_counts_once(study):
    late, early = reminders.due(study)
    assert [(own.participant, own.kind) for own in (late, early)] == [("B", "return"), ("=A/1&", "wear")]
    assert record_attempts(study, {late.token, early.token}, "sent", "Lee", Scope(("South",))) == 1
    with pytest.raises(Outdated):
        record_attempts(study, {late.token}, "sent", "Lee")
    assert reminders.due(study) == [early]
    assert [(row["participant"], row["who"]) for row in table(study, "audit") if row["action"] == "remind"] == [
        ("B", "Lee")
    ]
    consent.erase(study, "B", "Kim", "Asked for")
    assert not study.all("select * from reminders")


def test_the_page_links_to_the_person_and_gives_a_list_whose_text_stays_text(study):
    with serving(study) as service:
        assert "2 reminders" in service.http.get("/worklist").text
        assert 'href="https://example.org/p?id=%3DA%2F1%26"' in service.http.get("/reminders").text
        (row,) = csv.DictReader(service.http.get("/reminders.csv?kind=wear").text.splitlines())
        assert (row["participant"], row["kind"], row["earlier_attempts"]) == ("'=A/1&", "wear", "0")
        assert service.http.get("/reminders.xlsx").content.startswith(b"PK")
        ticked = {"reminder": [own.token for own in reminders.due(study)], "outcome": "no_answer"}
        assert service.http.post("/reminders", data=ticked).status_code == 303
        assert "No reminder is due" in service.http.get("/reminders").text


@pytest.mark.parametrize("address", ["javascript:alert({id})", "https://example.org/person"])
def test_a_link_has_to_be_an_address_with_the_id(study, address):
    configure(study, "reminders", person_link=f'"{address}"')
    with pytest.raises(SettingsError, match="should be an address such as"):
        study.sync_settings()
