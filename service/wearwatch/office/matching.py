"""Carrying a change through the ledger, as far as it reaches, and storing whose each file then is."""

from collections.abc import Iterable
from datetime import date, timedelta

from wearwatch.ledger import findings
from wearwatch.ledger.balancing import Ledger, Verdict
from wearwatch.ledger.dating import DUE_SLACK_DAYS, EARLY_START_DAYS, mailing_fit_cost
from wearwatch.ledger.oddities import LONGEST_WAIT_FOR_REWEAR_DAYS
from wearwatch.ledger.stories import Story
from wearwatch.ledger.wears import Wear
from wearwatch.office import holding
from wearwatch.office.books import StoredBooks, tick_of
from wearwatch.store.intake import files, wears
from wearwatch.store.intake.wears import WearRow
from wearwatch.store.records import erasure, withdrawals
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.identity import Identity
from wearwatch_schemas.people import Mailing

HELD = "it may be of someone whose data were erased, so it is left unread until it is assigned"
# A device's wears further apart than this cannot want the same dated mailing.
NEIGHBOUR_DAYS = 60


class Matching:
    """Use it within a transaction: `tick_off` what a change touches, and then `weigh` what that leaves open."""

    def __init__(self, study: Study) -> None:
        self._study = study
        self.books = StoredBooks(study)
        self._ledger = Ledger(self.books)
        self._to_weigh: set[Wear] = set()
        self._taken: set[str] = set()
        self._freed: set[str] = set()
        self._days_in_reach: list[tuple[date, date]] = []
        self._newly_held: list[int] = []
        # The keys whose results may change, and the files that turned out to be an erased participant's.
        self.changed: set[str] = set()
        self.erased: list[WearRow] = []

    def neighbours(self, row: WearRow) -> list[Wear]:
        """The wears that may compete with this file for a mailing, as it is or was."""
        books = self.books
        own = books.wear_in(row) if row["names"] else None
        on_device = books.wears_on(row["serial"])
        day = (own.began or own.back_by) if own else None
        if day and all(mailing.mailed for mailing in books.mailings_of(row["serial"])):
            on_device = [wear for wear in on_device if _is_near(wear, own, day)]
        people = {row["key"], (row["ticked"] or "").rpartition(" ")[0]}
        if own:
            people |= {mailing.participant for mailing in self._fitting(own)}
            people |= {name for file in own.files for name in file.ids}
        return [*on_device, *(wear for name in sorted(people) if name.strip() for wear in books.wears_naming(name))]

    def _fitting(self, wear: Wear) -> list[Mailing]:
        linked = self._ledger.pairing(wear).linked_mailings()
        return [mailing for mailing in linked if mailing_fit_cost(wear, mailing, self.books.protocol) is not None]

    def let_go(self, row: WearRow) -> None:
        """Free the mailing and the days of a file that has left the books."""
        if row["ticked"]:
            self._freed.add(row["ticked"])
        if row["reach_from"] and row["reach_to"]:
            self._days_in_reach.append((date.fromisoformat(row["reach_from"]), date.fromisoformat(row["reach_to"])))

    def tick_off(self, touched: Iterable[Wear]) -> None:
        for wear in dict.fromkeys(touched):
            story = self._ledger.ticked_off(wear)
            tick = _tick_for(story)
            for file in wear.files:
                self._store_tick(self.books.rows[file.id], wear, tick)
            if story:
                self._store_story(wear, story)
            else:
                self._to_weigh.add(wear)
        for recording, why in list(self.books.dismissals.items()):
            self._store_tick(self.books.rows[recording], None, "")
            self._store(self.books.rows[recording], Identity(dismissed=why))
        for row in [self.books.rows[recording] for recording in self.books.held]:
            self._store_tick(row, None, "")
            self._store(row, holding.question_about(self._study, row))
        if self._newly_held:
            self._tick_off_without_held()

    def _tick_off_without_held(self) -> None:
        """An upload that has just been held leaves the books, so all that it was a clue for is matched anew."""
        study = self._study
        held = [row for recording in self._newly_held if (row := wears.find(study, recording))]
        others = [row for wear in self._to_weigh if (row := wears.find(study, wear.id))]
        others += [copy for row in held for copy in wears.with_content(study, row["sha256"] or "")]
        self._newly_held, self._to_weigh = [], set()
        self.books = StoredBooks(study)
        self._ledger = Ledger(self.books)
        neighbours = [wear for row in held for wear in self.neighbours(row)]
        self.tick_off([*self.books.wears_in(row for row in others if not row["is_erased"]), *neighbours])

    def _reach(self, wear: Wear | None) -> tuple[date, date] | None:
        if not wear or not (day := wear.began or wear.back_by):
            return None
        protocol = self.books.protocol
        # It may have gone out in place of a device that was overdue.
        replaced_days = protocol.visits.return_days + LONGEST_WAIT_FOR_REWEAR_DAYS
        started_days = protocol.setup.start_within_days + DUE_SLACK_DAYS
        before_days = max(started_days, replaced_days) if wear.began else protocol.visits.new_visit_days
        return day - timedelta(before_days), max(wear.back_by or day, day + timedelta(EARLY_START_DAYS))

    def _store_tick(self, row: WearRow, wear: Wear | None, tick: str | None) -> None:
        reach = self._reach(wear)
        is_too_little = bool(wear and tick and row["sha256"] and len(wear.worn) < self.books.protocol.validity.days)
        columns = {
            "ticked": tick,
            "reach_from": reach and str(reach[0]),
            "reach_to": reach and str(reach[1]),
            "is_worn_too_little": int(is_too_little),
        }
        if all(row.get(name) == value for name, value in columns.items()):
            return
        if row["ticked"] != tick:
            if tick:
                self._taken.add(tick)
            if row["ticked"]:
                self._freed.add(row["ticked"])
        if reach and row["is_worn_too_little"] != is_too_little:
            self._days_in_reach.append((reach[1], reach[1] + timedelta(LONGEST_WAIT_FOR_REWEAR_DAYS)))
        self._study.update_recording(row["id"], **columns)
        row.update(columns)  # type: ignore[typeddict-item]

    def _open_wears_reached(self) -> set[Wear]:
        """Those for which a mailing has come free or been taken, or is now wanted by another open wear."""
        study, books, found = self._study, self.books, set()
        mailings = [mailing for wear in self._to_weigh for mailing in self._fitting(wear)]
        for tick in self._taken | self._freed:
            key = tick.rpartition(" ")[0]
            own = [mailing for mailing in books.mailings_to(key) if tick_of(mailing) == tick]
            found |= {wear for mailing in own for wear in self._ledger.wears_near(mailing)}
            found |= set(books.wears_in(wears.given_or_offered_to(study, key)))
            mailings += own if tick in self._freed else []
        sent = {mailing.sent_about(books.protocol.visits.return_days) for mailing in mailings}
        for first, last in (*self._days_in_reach, *((day, day) for day in sent if day)):
            found |= set(books.wears_in(wears.open_between(study, first, last)))
        return set(filter(books.is_open_wear, found))

    def weigh(self, also: Iterable[Wear] = ()) -> None:
        self.books.forget_ticks()
        self._ledger = ledger = Ledger(self.books)
        self._to_weigh |= set(filter(self.books.is_open_wear, also))
        verdicts: dict[Wear, Verdict] = {}
        for wear in sorted(self._to_weigh | self._open_wears_reached(), key=lambda wear: wear.order):
            if wear not in verdicts:
                verdicts |= ledger.verdicts_with(wear)
        for wear, verdict in verdicts.items():
            if verdict.is_settled:
                self._store_story(wear, verdict.ranked[0].story)
            else:
                for file in wear.files:
                    self._store(self.books.rows[file.id], findings.asked(file, wear, verdict, ledger))
        if self._newly_held:
            self._to_weigh |= verdicts.keys()
            self._tick_off_without_held()
            self.weigh()

    def _store_story(self, wear: Wear, story: Story) -> None:
        for file in wear.files:
            row, identity = self.books.rows[file.id], findings.settled(file, wear, story, self._ledger)
            if row["is_settled"] and not row["assigned"]:
                # An earlier release's finding, which a reviewer then looked at.
                kept = Identity.model_validate_json(row["identity"]).model_dump(include={"source", "mismatch", "note"})
                identity = identity.model_copy(update=kept)
            self._store(row, identity)

    def _store(self, row: WearRow, identity: Identity) -> None:
        study = self._study
        if row["is_erased"]:
            return
        if holding.must_be_held(study, row, identity):
            study.update_recording(row["id"], is_held=1)
            self._newly_held.append(row["id"])
            return
        is_ownerless = row["sha256"] and not identity.participant and not wears.is_set_apart(row)
        original = files.with_content(study, row["sha256"])[0]["id"] if is_ownerless else row["id"]
        key = ids.key_of(identity.participant) or ids.unmatched_key(original)
        text = identity.model_dump_json(exclude_defaults=True)
        candidates = {ids.key_of(candidate.participant) for candidate in identity.candidates}
        # A held upload has candidates only at its sender's sites.
        offered = {ids.key_of(own.participant) for own in identity.explanations if wears.is_set_apart(row)}
        if not row["sha256"] and any(withdrawals.is_erased(study, wearer) for wearer in candidates | offered):
            study.update_recording(row["id"], stage="done", error=row["error"] or HELD)
        elif row["error"] == HELD:
            study.update_recording(row["id"], stage="queued", error="")
        if (text, key) == (row["identity"], row["key"]):
            return
        before = files.set_candidates(study, row["id"], candidates if row["id"] == original else set())
        self.changed |= {row["key"], key} | before | candidates
        if row["is_held"]:
            self.changed |= files.mark_duplicates(study, row["sha256"])
        if withdrawals.is_erased(study, key):
            erasure.erase_file(study, row, key)
            row["is_erased"] = erasure.ERASED
            self.erased.append(row)
        else:
            columns = {"identity": text, "key": key, "participant": identity.participant}
            study.update_recording(row["id"], **columns, is_asked=bool(identity.explanations))
            row.update(columns)  # type: ignore[typeddict-item]


def _tick_for(story: Story | None) -> str | None:
    """The column `ticked`: None while a wear is open, and empty if it is settled without a mailing."""
    if not story:
        return None
    return tick_of(story.mailing) if story.mailing else ""


def _is_near(wear: Wear, own: Wear | None, day: date) -> bool:
    first, last = wear.began or wear.back_by or day, wear.back_by or wear.began or day
    own_last = (own and own.back_by) or day
    return (first - own_last).days <= NEIGHBOUR_DAYS and (day - last).days <= NEIGHBOUR_DAYS
