"""A fetch from start to end. It waits for the network, so it touches the study only in short steps."""

import logging
from collections.abc import Callable
from functools import cached_property
from typing import Concatenate, NamedTuple, ParamSpec, Protocol, TypeVar

from wearwatch.ledger.plan import Kind, Plan
from wearwatch.office.redcap import statuses, uploading
from wearwatch.office.redcap.review import Overtaken, Review
from wearwatch.office.redcap.uploading import Choice, Fetched
from wearwatch.redcap import as_sheets, project, records, writing
from wearwatch.redcap import fields as known
from wearwatch.redcap.api import RedcapError
from wearwatch.redcap.project import GROUP, Project
from wearwatch.redcap.records import Record
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.records import redcap as stored
from wearwatch.store.records import withdrawals
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.decoding import column_key
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import Outdated, WearwatchError
from wearwatch_schemas.redcap import Part

log = logging.getLogger(__name__)
P = ParamSpec("P")
T = TypeVar("T")
# Who signs what nobody had to accept.
SCHEDULE = "REDCap link"


class OnStudy(Protocol):
    """Calls a function with the study, in the thread that may use it."""

    def __call__(self, function: Callable[Concatenate[Study, P], T], /, *args: P.args, **kwargs: P.kwargs) -> T: ...


class Names(NamedTuple):
    """The study's sites and visits, and what people have said that REDCap's names mean."""

    plan: Plan
    answers: dict[tuple[str, str], str]

    @classmethod
    def of(cls, study: Study) -> "Names":
        return cls(stored_plan.load(study), stored.answers(study))

    def in_study(self, holds: str, names: list[str]) -> str:
        kind: Kind = "site" if holds == "site" else "visit"
        for name in names:
            if own := self.plan.spelled(kind, name) or self.plan.spelled(kind, self.answers.get((kind, name), "")):
                return own
        # A data access group called "North clinic" comes as north_clinic.
        alike = [own for own in self.plan.names(kind) if column_key(own) == column_key(names[0])]
        return alike[0] if kind == "site" and len(alike) == 1 else names[0]


def _without_erased(study: Study, found: list[Record]) -> list[Record]:
    """Their rows are not even read, so that no warning quotes them."""
    suspects = stored.erased_loose_keys(study)
    return [
        record
        for record in found
        if ids.loose_key_of(record.participant) not in suspects
        or not withdrawals.is_erased(study, ids.key_of(record.participant))
    ]


def _record_written(study: Study, plan: writing.WritePlan, review: Review, who: str) -> stored.Run:
    outcome, message = statuses.outcome(plan, is_waiting=False)
    with study.transaction():
        if plan.writes:
            study.audit(who, "write to REDCap", detail=message)
        return stored.record(study, "statuses", outcome, message, who, accepted=review.digests)


class Fetch:
    """Asks REDCap afresh, and keeps its answer only in memory."""

    def __init__(self, on_study: OnStudy) -> None:
        self._on_study = on_study
        self._settings, self._fields = on_study(lambda study: (study.settings.redcap, stored.field_map(study)))
        if not (self._settings.url and self._fields.parts):
            raise WearwatchError("The link to REDCap is not set up yet. An admin does that on the page REDCap.")

    @cached_property
    def _project(self) -> Project:
        found = project.load(self._settings)
        if found.id != self._fields.project_id:
            raise RedcapError(
                f"The token is for the project {shown(found.title)} (number {found.id}), but the fields were chosen in "
                f"{shown(self._fields.project_title)} (number {self._fields.project_id}). Have the token put right, "
                "or choose the fields again."
            )
        if problems := known.reading_problems(found, self._fields):
            raise RedcapError(" ".join(problems))
        return found

    @cached_property
    def _records(self) -> list[Record]:
        found = records.fetch(self._settings, self._project, self._fields.participant, self._fields.read_fields)
        if not found and any(self._on_study(stored.last_said, part, False) for part in self._fields.parts):
            raise RedcapError(
                "REDCap gave no records at all, though it had some before. Nothing was changed. Ask the project's "
                "owner whether its data were deleted, or the token's rights have changed."
            )
        return self._on_study(_without_erased, found)

    def _fetched(self, part: Part) -> Fetched:
        if part == "diary":
            return Fetched(part, as_sheets.diary(self._project, self._fields, self._records), self._fields)
        namer = self._on_study(Names.of).in_study
        return Fetched(part, as_sheets.roster(self._project, self._fields, self._records, namer), self._fields)

    def _writes(self) -> tuple[writing.WritePlan, Review]:
        settings, fields = self._settings, self._fields
        if problems := known.writing_problems(self._project, fields):
            raise RedcapError(" ".join(problems))
        forms, namer = writing.forms_of_events(settings, self._project), self._on_study(Names.of).in_study
        # REDCap creates any record that an import names, so its records are listed again just before.
        names = [
            *fields.statuses.values(),
            *(n for holds, n in fields.roster.items() if holds == "visit" and n != GROUP),
        ]
        found = records.fetch(settings, self._project, fields.participant, names)
        standing = self._on_study(statuses.standing, [record.participant for record in found])
        plan = writing.Planner(self._project, fields, found, forms, namer).plan(standing.results.__getitem__)
        return plan, statuses.reviewed(self._project, fields, plan, standing.accepted)

    def _write_back(self, who: str, seen: str = "") -> stored.Run:
        plan, review = self._writes()
        if seen and review.digest != seen:
            raise Overtaken(review)
        if review.concerns and not seen:
            return self._on_study(stored.record, "statuses", *statuses.outcome(plan, is_waiting=True), who)
        writing.send(self._settings, plan.writes)
        return self._on_study(_record_written, plan, review, who)

    def _run_part(self, part: Part) -> stored.Run:
        if part == "statuses":
            return self._write_back(SCHEDULE)
        return self._on_study(uploading.store, self._fetched(part), SCHEDULE)

    def run(self, parts: list[Part] | None = None) -> list[stored.Run]:
        """Store what needs nobody, and record how each part ended. After a failure, REDCap is left in peace."""
        runs, failure = [], ""
        for part in self._fields.parts if parts is None else parts:
            try:
                if not failure:
                    runs.append(self._run_part(part))
            except RedcapError as error:
                failure = str(error)
            except Outdated:
                # Saving the other fields has made the next fetch due.
                break
            except Exception:
                log.exception("The fetch from REDCap failed")
                failure = "wearwatch could not use REDCap's answer. Whoever installed it finds the cause in its log."
            if failure:
                runs.append(self._on_study(stored.record, part, "failed", failure, SCHEDULE))
        return runs

    def _check_is_in_use(self, part: Part) -> None:
        if part not in self._fields.parts:
            raise WearwatchError(f"No fields are chosen for the {part}. An admin chooses them on the page REDCap.")

    def review(self, part: Part, choice: Choice, who: str) -> Review:
        """Changes nothing, here or in REDCap."""
        self._check_is_in_use(part)
        if part == "statuses":
            return self._writes()[1]
        return self._on_study(uploading.preview, self._fetched(part), choice, who)

    def accept(self, part: Part, choice: Choice, seen: str, who: str) -> list[stored.Run]:
        """Raises `Overtaken` unless it does just what the review with the digest `seen` showed."""
        self._check_is_in_use(part)
        if not seen:
            raise WearwatchError("Review the fetch before you accept it.")
        if part == "statuses":
            return [self._write_back(who, seen)]
        run = self._on_study(uploading.store, self._fetched(part), who, choice, seen)
        # A diary may only have been waiting for its people to be on the roster.
        return [run, *self.run(self._fields.parts[self._fields.parts.index(part) + 1 :])]
