"""Storing a change to participants' mailings or diaries, and seeing to all that follows from it."""

from collections.abc import Sequence
from datetime import date

from wearwatch.alerts import notices
from wearwatch.ledger import differences, merging
from wearwatch.ledger.differences import Change
from wearwatch.ledger.enrolment import Enrolment
from wearwatch.ledger.facts import withdrawal_in
from wearwatch.ledger.plan import KINDS, Plan
from wearwatch.office import roster_consent
from wearwatch.office.identities import concerned, reidentify
from wearwatch.office.import_report import ImportReport
from wearwatch.sheets.table import WARNING
from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import files
from wearwatch.store.records import diary, erasure, people, roster, uploads, withdrawals
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.results import stale
from wearwatch.store.scope import WHOLE, Scope
from wearwatch.store.study import Study
from wearwatch.text.wording import named, shown
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.people import DiaryEntry, Mailing, Statement


def _is_elsewhere(mailings: list[Mailing], scope: Scope) -> bool:
    sites = [mailing.site for mailing in mailings if mailing.site]
    return bool(sites) and not any(map(scope.has_site, sites))


def _without_the_person(mailing: Mailing) -> Mailing:
    """Any of a person's sites may correct their sex and age."""
    return mailing.model_copy(update={"sex": "", "age": None, "upload": 0})


def _not_here(participant: str, scope: Scope) -> str:
    sites = " or ".join(scope.sites)
    return f"{participant} is not, or would not be, at {sites}; ask someone whose account has all sites"


def check_is_here(participant: str, mailings: list[Mailing], scope: Scope) -> None:
    if _is_elsewhere(mailings, scope):
        raise WearwatchError(f"{_not_here(participant, scope)}.")


class Records:
    """Stores participants' new records, and then sees to all that follows from them."""

    def __init__(self, study: Study, report: ImportReport, who: str, origin: str, scope: Scope = WHOLE) -> None:
        self._study, self._report, self._who, self._origin, self._scope = study, report, who, origin, scope
        self._had_roster = not roster.is_empty(study)
        self._on_roster: set[str] = set()
        self._trips: set[tuple[str, date | None]] = set()
        self._denied: list[str] = []
        self._withdrawn: list[str] = []
        self._new_visit_days = study.settings.visits.new_visit_days
        self.plan = stored_plan.load(study)
        self.outdated: set[str] = set()

    def _foreign(self, mailings: list[Mailing]) -> set[Mailing]:
        return {_without_the_person(mailing) for mailing in mailings if _is_elsewhere([mailing], self._scope)}

    def _stays_here(self, old: list[Mailing], new: list[Mailing]) -> bool:
        """Whoever is limited to sites may take on a person who has no site yet, and leaves other sites' rows alone."""
        if self._scope.is_whole:
            return True
        before, after = ({*map(_without_the_person, mailings)} for mailings in (old, new))
        is_sent_away = any(not self._scope.has_site(mailing.site) for mailing in after - before)
        return not _is_elsewhere(old, self._scope) and not is_sent_away and self._foreign(old) <= after

    def _in_context(self, key: str, old: list[Mailing], statement: Statement) -> Statement:
        known = {
            "first_visit": self.plan.first_visit,
            "new_visit_days": self._new_visit_days,
            "returned": roster.returned(self._study, key) if old else {},
        }
        return statement.model_copy(update=known)

    def tried(self, key: str, statement: Statement) -> list[Mailing]:
        """The mailings that `apply_roster` would give."""
        old = roster.as_uploaded(self._study, key)
        merged = merging.merge(people.load(self._study, key, old), self._in_context(key, old, statement))
        return merged.records.mailings(self.plan)

    def apply_roster(self, key: str, statement: Statement) -> list[Mailing]:
        """Store one person's statement, and return their mailings. One that cannot be applied costs only their rows."""
        old, report = roster.as_uploaded(self._study, key), self._report
        stored, statement = people.load(self._study, key, old), self._in_context(key, old, statement)
        merged = merging.merge(stored, statement)
        new = merged.records.mailings(self.plan)
        participant = old[0].participant if old else statement.rows[0]["participant"]
        foreign_visits = {mailing.visit for mailing in self._foreign(old)}
        keeps_visits = all(merged.records.visits.get(name) == stored.visits[name] for name in foreign_visits)
        if not (keeps_visits and self._stays_here(old, new)):
            report.problems.append(f"{report.file}: {_not_here(participant, self._scope)}.")
            return []
        if merged.problem:
            report.problems.append(f"{report.file}: {participant} {merged.problem}.")
            return []
        report.notes += [f"{WARNING}For {shown(participant)}, {note}." for note in merged.notes]
        consent = self._apply_consent(key, participant, statement)
        changes = self.set_enrolment(key, participant, old, merged.records, consent)
        uploads.add_statement(self._study, "roster", key, participant, statement, changes)
        return new

    def _apply_consent(self, key: str, participant: str, statement: Statement) -> list[Change]:
        if (reason := withdrawal_in(statement)) is None:
            return []
        if withdrawals.of_participant(self._study, key):
            if not reason:
                self._denied.append(participant)
            return []
        if not reason:
            return []
        roster_consent.withdraw(self._study, participant, reason, statement.upload, self._who)
        notices.tell_other_sites(self._study, participant, self._who, self._scope)
        self._withdrawn.append(participant)
        return [Change("changed", "withdrawn" if reason == "yes" else f"withdrawn ({shown(reason)})")]

    def set_enrolment(
        self, key: str, participant: str, old: list[Mailing], records: Enrolment, of_consent: Sequence[Change] = ()
    ) -> list[Change]:
        people.save(self._study, key, records)
        return self.set_mailings(key, participant, old, records.mailings(self.plan), of_consent)

    def diary_objection(self, key: str, new: list[DiaryEntry], replaces: bool = False) -> str:
        """Why this account may not make that the person's diary, to follow their ID; or nothing."""
        if self._scope.is_whole:
            return ""
        study, owners = self._study, diary.owners(self._study, key)
        mailings = [mailing for owner in owners for mailing in roster.as_uploaded(study, owner)]
        if not any(self._scope.has_site(mailing.site) for mailing in mailings):
            return f"is not at {' or '.join(self._scope.sites)}"
        spans = [span for span in diary.recording_spans(study, owners) if not self._scope.has_site(span.site)]
        before, after = (
            [e for e in rows if diary.recording_of(e, spans)] for rows in (diary.as_uploaded(study, key), new)
        )
        if differences.diary_changes(before, after) or (replaces and self._foreign(mailings)):
            return "also has a visit at another site, whose diary only an account of both sites can change"
        return ""

    def keeps_foreign(self, old: list[Mailing], new: list[Mailing]) -> bool:
        """Whether the mailings of other sites are the same in both."""
        return self._foreign(old) == self._foreign(new)

    def _add_unknown_names(self, mailings: list[Mailing]) -> None:
        for kind in KINDS:
            known = self.plan.names(kind)
            if unknown := [name for m in mailings if (name := getattr(m, kind)) and name not in known]:
                stored_plan.add(self._study, kind, unknown)

    def set_mailings(
        self, key: str, participant: str, old: list[Mailing], new: list[Mailing], of_consent: Sequence[Change] = ()
    ) -> list[Change]:
        changes = [*differences.mailing_changes(old, new), *of_consent]
        self._report.take(participant, changes)
        if new != old or of_consent:
            roster.replace(self._study, key, new)
            self._add_unknown_names(new)
            self._on_roster.add(key)
            self._trips |= {(mailing.serial, mailing.mailed) for mailing in old + new}
        if any(change.lifts_exclusion for change in changes):
            self._report.notes.append(f"{WARNING}This lifts the exclusion of {shown(participant)}.")
            self._study.audit(self._who, "lift exclusion", key, participant, detail=self._origin)
        return changes

    def set_diary(self, key: str, participant: str, old: list[DiaryEntry], new: list[DiaryEntry]) -> list[Change]:
        changes = differences.diary_changes(old, new)
        self._report.take(participant, changes)
        if new != old:
            diary.replace(self._study, key, new)
        if changes:
            self.outdated |= diary.owners(self._study, key)
        return changes

    def refresh(self, key: str, records: Enrolment | None = None) -> None:
        """Work someone's mailings out again, after a change to a site or visit."""
        old = roster.as_uploaded(self._study, key)
        if old and not withdrawals.is_erased(self._study, key):
            self.set_enrolment(key, old[0].participant, old, records or people.load(self._study, key, old))

    def follow_sites(self, before: Plan) -> None:
        """Pass each site's time zones on to its people, where they differ from what they were."""
        self.plan = stored_plan.load(self._study)
        for site in self.plan.sites:
            if site != before.site(site.name):
                for key in sorted(stored_plan.keys_at(self._study, "site", site.name)):
                    self.refresh(key)

    def _consent_notes(self) -> list[str]:
        findings = {
            "These are recorded as withdrawn, and so are excluded in every visit": self._withdrawn,
            "These stay withdrawn, though the file says they are not; lift a withdrawal on their page": self._denied,
        }
        return [f"{WARNING}{title}: {named(names)}." for title, names in findings.items() if names]

    def finish(self) -> list[str]:
        """Returns notes on withdrawals, and on files that are matched anew."""
        stored_plan.drop_unused(self._study)
        self.follow_sites(self.plan)
        return self._consent_notes() + self._follow_with_files()

    def _follow_with_files(self) -> list[str]:
        study, moved = self._study, []
        if self._on_roster:
            # Whether there is a roster at all matters to every file.
            is_first_or_last = self._had_roster == roster.is_empty(study)
            rows = files.identified(study) if is_first_or_last else concerned(study, self._on_roster, self._trips)
            self.outdated |= self._on_roster | reidentify(study, (row["id"] for row in rows))
            erasure.look_again(study)
            now = [files.get(study, row["id"]) for row in rows]
            moved = [
                f"{file_name(new['path'])} (from {old['participant'] or 'nobody'} to {new['participant'] or 'nobody'})"
                for old, new in zip(rows, now, strict=True)
                if old["key"] != new["key"]
            ]
        stale.mark(study, files.with_related(study, self.outdated))
        if moved and not self._scope.is_whole:
            # Their names and owners may be another site's.
            return [f"Files that this matches to someone else: {len(moved):,}."]
        return [f"This changes whose these files are: {named(moved)}."] if moved else []
