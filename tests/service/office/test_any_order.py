"""Arrivals, uploads, undos, decisions and withdrawals in any order. The recordings are made up."""

import os
import shutil
import tempfile
from collections import Counter
from contextlib import suppress
from datetime import date
from pathlib import Path

from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from tests.support import add_route, agd, count_file, ingest, load, open_alerts, table
from wearwatch import Study, WearwatchError
from wearwatch.office import actions, assessing, consent, imports
from wearwatch.store.results import queries

A, B, C = (f"MOS2E0000000{n}" for n in (1, 2, 3))
# `make soak` tries many more. Shrinking a failure would take minutes, so it is reported as found.
EXAMPLES = int(os.environ.get("WEARWATCH_EXAMPLES", 15))
PEOPLE = ("P1", "P2", "P3")
# By name: subject, serial, days, start. Some are typos, repeats or exports of others.
FILES = {
    "a.agd": ("P1", A, 2, "2024-06-03"),
    "a longer.agd": ("P1", A, 4, "2024-06-03"),
    "a not set up anew.agd": ("P2", A, 6, "2024-06-03"),
    "P2.csv": ("", A, 2, "2024-06-03"),
    "b.agd": ("P2", B, 2, "2024-06-03"),
    "b typo.agd": ("P1", B, 2, "2024-06-05"),
    "c.agd": ("P1", C, 2, "2024-06-03"),
    f"{C}.csv": ("", C, 2, "2024-07-01"),
    "P3.agd": ("", B, 1, "2024-07-01"),
    "P1.agd": ("", B, 1, "2024-07-01"),
}
REQUESTS = ("Call", "Ask", "another device", "re-wear")
people = st.sampled_from(PEOPLE)
mailings = st.tuples(
    people,
    st.sampled_from(["", "1", "2"]),
    st.sampled_from(["", A, B, C]),
    st.sampled_from(["", "2024-06-01", "2024-06-04", "2024-06-29"]),
    st.sampled_from(["", "North", "north", "South"]),
    st.sampled_from(["", "", "", "yes", "no"]),
)
rosters = st.lists(mailings, min_size=1, max_size=3).map(
    lambda rows: ("roster", "participant,visit,serial,mailed,site,excluded\n" + "\n".join(map(",".join, rows)))
)
diaries = st.tuples(people, st.integers(3, 5), st.integers(5, 8)).map(
    lambda row: ("diary", "participant,event,start,end\n{},wear,2024-06-0{},2024-06-0{}".format(*row))
)


def new_study(folder):
    study = Study.create(folder, timezone="UTC", validity={"days": 2})
    study.run("pragma synchronous = off")
    add_route(study, "all", "unused")
    return study


def arrive(study, name):
    subject, serial, days, start = FILES[name]
    if name.endswith(".csv"):
        count_file(study.inbox / name, range(days), days, start, serial)
    else:
        agd(study.inbox / name, subject, serial, range(days), days, start)
    ingest(study)


def verdicts(study):
    """What does not depend on the numbers that files were given."""
    columns = ("participant", "visit", "site", "status", "valid_days", "returned")
    days = [(row["participant"], row["visit"], row["date"], row["valid"]) for row in table(study, "days", counted=True)]
    owners = {row["file"]: row["participant"] for row in table(study, "recordings")}
    return [[row[name] for name in columns] for row in table(study, "participants")], sorted(days), owners


def all_but_the_trail(study):
    tables = [table(study, name) for name in ("participants", "recordings", "flags", "days", "mailings", "diary")]
    alerts = sorted((row["fingerprint"], row["evidence"], row["action"]) for row in open_alerts(study) if row["key"])
    return tables, alerts, queries.by_site(study)


class Office(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp())
        self.study = new_study(self.folder / "study")
        self.arrived, self.uploads, self.withdrawn, self.is_reviewed = [], {}, set(), False

    @initialize(names=st.lists(st.sampled_from(sorted(FILES)), min_size=2, max_size=4))
    def some_files_are_there(self, names):
        for name in names:
            self.a_file_arrives(name)

    @rule(name=st.sampled_from(sorted(FILES)))
    def a_file_arrives(self, name):
        if name not in self.arrived:
            arrive(self.study, name)
            self.arrived.append(name)

    @rule(sheet=rosters | diaries, replace=st.booleans())
    def upload(self, sheet, replace):
        self.uploads[load(self.study, *sheet, replace_all=replace).upload] = (sheet, replace)

    @rule(sheet=rosters | diaries, replace=st.booleans())
    def an_upload_and_its_undo_change_nothing(self, sheet, replace):
        before = all_but_the_trail(self.study)
        load(self.study, *sheet, replace_all=replace)
        imports.undo(self.study, None, "coordinator")
        assessing.catch_up(self.study)
        assert all_but_the_trail(self.study) == before

    @precondition(lambda self: self.uploads)
    @rule(data=st.data())
    def undo(self, data):
        number = data.draw(st.sampled_from(sorted(self.uploads)))
        imports.undo(self.study, number, "coordinator")
        assessing.catch_up(self.study)
        del self.uploads[number]
        # Later uploads keep the spellings, and the refusals, that they met with.
        self.is_reviewed |= any(later > number for later in self.uploads)

    @rule(
        person=people,
        recording=st.integers(1, 5),
        action=st.sampled_from(["accept", "exclude", "rewear", None, "assign", "assign", "window", "dismiss"]),
    )
    def review(self, person, recording, action):
        study = self.study
        with suppress(WearwatchError):
            if action == "assign":
                actions.assign(study, recording, person, "coordinator", is_confirmed=True)
            elif action == "window":
                actions.set_window(study, recording, (date(2024, 6, 3), date(2024, 6, 4)), "coordinator", "why")
            elif action == "dismiss":
                actions.dismiss(study, recording, "coordinator", "why")
            else:
                actions.decide(study, person, str(1 + recording // 5), action, "coordinator", "why")
            self.is_reviewed = True

    @rule(person=people, action=st.sampled_from([consent.withdraw, consent.withdraw, consent.reinstate, consent.erase]))
    def change_consent(self, person, action):
        with suppress(WearwatchError):
            action(self.study, person, "coordinator", "why")
            (self.withdrawn.discard if action is consent.reinstate else self.withdrawn.add)(person)
            self.is_reviewed = True
        assessing.catch_up(self.study)

    @precondition(lambda self: not self.is_reviewed)
    @rule(data=st.data())
    def the_order_of_arrival_does_not_matter(self, data):
        with new_study(tempfile.mkdtemp(dir=self.folder)) as other:
            names = data.draw(st.permutations(self.arrived))
            for name in names[: len(names) // 2]:
                arrive(other, name)
            for sheet, replace in self.uploads.values():
                load(other, *sheet, replace_all=replace)
            for name in names[len(names) // 2 :]:
                arrive(other, name)
            assert verdicts(other) == verdicts(self.study)

    @invariant()
    def no_day_counts_for_two_people_or_twice_for_one(self):
        serials = {row["recording"]: row["serial"] for row in table(self.study, "recordings")}
        days = [row for row in table(self.study, "days", counted=True) if row["valid"]]
        for claims in (
            [(row["participant"], row["date"]) for row in days],
            [(serials[row["recording"]], row["date"]) for row in days],
        ):
            assert max(Counter(claims).values(), default=1) == 1

    @invariant()
    def a_withdrawn_person_is_never_valid_or_to_be_called(self):
        rows = [row for row in table(self.study, "participants") if row["participant"] in self.withdrawn]
        assert {row["participant"] for row in rows} == self.withdrawn and all(
            row["status"] == "excluded" for row in rows
        )
        for alert in open_alerts(self.study):
            assert alert["participant"] not in self.withdrawn or not any(word in alert["action"] for word in REQUESTS)

    @invariant()
    def stored_results_are_what_starting_afresh_gives(self):
        before = verdicts(self.study)
        self.study.set_meta("identities_due", "yes")
        self.study.mark_stale("select key from recordings union select key from participants")
        assessing.catch_up(self.study)
        assert verdicts(self.study) == before

    def teardown(self):
        self.study.close()
        shutil.rmtree(self.folder)


TestOffice = Office.TestCase
TestOffice.settings = settings(max_examples=EXAMPLES, stateful_step_count=12, phases=[Phase.generate])
