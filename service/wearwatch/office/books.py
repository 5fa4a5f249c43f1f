"""The ledger's view of a study's database. It keeps what it has read, so it serves one change."""

import json
from collections.abc import Iterable, Sequence
from datetime import date
from functools import cache, cached_property

from wearwatch.ledger.books import Books
from wearwatch.ledger.stories import key_of_mailing
from wearwatch.ledger.wears import File, Wear, dismissal_of, wears_of
from wearwatch.store.intake import wears as rows
from wearwatch.store.intake.wears import WearRow
from wearwatch.store.records import plan, roster, withdrawals
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.clock import on_clock
from wearwatch_schemas.people import Mailing

ENOUGH_MAILINGS = 4


def tick_of(mailing: Mailing) -> str:
    return " ".join(key_of_mailing(mailing))


def file_of(row: WearRow) -> File:
    names, weak_names, *sessions = json.loads(row["names"] or "[[], []]")
    return File(
        id=row["id"],
        sha256=row["sha256"] or "",
        names=tuple(names),
        weak_names=tuple(weak_names),
        subject=row["subject"],
        session="".join(sessions),
        serial=row["serial"],
        start_s=row["start_s"],
        end_s=row["end_s"],
        download_s=row["download_s"],
        arrived=on_clock(int(row["seen_at"])).date() if row["seen_at"] else None,
        worn=tuple(map(date.fromisoformat, json.loads(row["worn_days"]))),
        is_unread=bool(row["error"]) and row["start_s"] is None,
        assigned=row["assigned"] or (row["participant"] if row["is_settled"] else ""),
        visit=row["assigned_visit"],
        clock_days=row["clock_days"],
        cut_on=date.fromisoformat(row["cut_on"]) if row["cut_on"] else None,
        dismissed=row["dismissed"],
        was_assigned=row["was_assigned"],
    )


class StoredBooks(Books):
    def __init__(self, study: Study, takes_nothing: bool = False) -> None:
        """With `takes_nothing`, every mailing counts as open, for trying a file that is not in the books."""
        self._study, self._takes_nothing = study, takes_nothing
        self.protocol = study.settings.protocol
        self.has_roster = not roster.is_empty(study)
        self.rows: dict[int, WearRow] = {}
        self.dismissals: dict[int, str] = {}
        # Uploads that wait for someone of all sites. No look-up but `wear_in` finds them.
        self.held: dict[int, Wear] = {}
        self._wear_of_file: dict[int, Wear] = {}
        self._listed = cache(lambda name: roster.spelling(study, name) or withdrawals.spelling(study, name))
        self._mailings_to = cache(
            lambda key: () if withdrawals.is_erased(study, key) else roster.of_participant(study, key)
        )
        self._mailings_of = cache(lambda serial: roster.of_device(study, serial))
        self._wears_of_device = cache(lambda serial: self._grouped(rows.of_device(study, serial), serial))
        self._wears_on = cache(self._wears_on_listed)
        self._naming = cache(lambda loose_key: self.wears_in(rows.naming(study, loose_key)))
        return_days = self.protocol.visits.return_days
        self._count_mailings = cache(
            lambda first, last: rows.count_mailings(study, first, last, return_days, ENOUGH_MAILINGS)
        )
        self._mailings_between = cache(lambda first, last, most: rows.mailings_between(study, first, last, most))
        self.forget_ticks()

    def forget_ticks(self) -> None:
        study, return_days = self._study, self.protocol.visits.return_days
        self._is_ticked_off = cache(lambda tick: rows.is_ticked_off(study, tick))
        self._starts_of_batch = cache(lambda mailed: rows.starts_of_batch(study, mailed))
        self._open_mailings = cache(lambda first, last: rows.open_mailings(study, first, last, return_days))

    def _grouped(self, found: Sequence[WearRow], serial: str) -> list[Wear]:
        files = [file_of(row) for row in found if not rows.is_set_apart(row)]
        self.rows.update((row["id"], row) for row in found)
        for file in map(file_of, filter(rows.is_set_apart, found)):
            if file.dismissed:
                self.dismissals[file.id] = file.dismissed
            else:
                self.held[file.id] = Wear((file,))
        wears = wears_of(files, [mailing.mailed for mailing in self.mailings_of(serial) if mailing.mailed])
        self._wear_of_file.update((file.id, wear) for wear in wears for file in wear.files)
        dismissed = [file for file in files if file.dismissed]
        self.dismissals.update((file.id, why) for file in files if (why := dismissal_of(file, dismissed)))
        return wears

    def wear_in(self, row: WearRow) -> Wear | None:
        """None for a file that has been set aside."""
        if row["id"] not in self.rows:
            if row["serial"]:
                self._wears_of_device(row["serial"])
            else:
                self._grouped(rows.with_content(self._study, row["sha256"]) if row["sha256"] else [row], "")
        return self._wear_of_file.get(row["id"]) or self.held.get(row["id"])

    def wears_in(self, found: Iterable[WearRow]) -> list[Wear]:
        wears = {wear for row in found if (wear := self.wear_in(row)) and wear.id not in self.held}
        return sorted(wears, key=lambda wear: wear.order)

    def listed(self, name: str) -> str:
        return self._listed(name)

    def is_erased(self, participant: str) -> bool:
        return withdrawals.is_erased(self._study, ids.key_of(participant))

    def has_withdrawn(self, participant: str) -> bool:
        return bool(withdrawals.of_participant(self._study, ids.key_of(participant)))

    @cached_property
    def _visits(self) -> list[str]:
        return plan.load(self._study).names("visit")

    def visits(self) -> Sequence[str]:
        return self._visits

    def mailings_to(self, participant: str) -> Sequence[Mailing]:
        return self._mailings_to(ids.key_of(participant))

    def mailings_of(self, serial: str) -> Sequence[Mailing]:
        return self._mailings_of(serial) if serial else ()

    def _wears_on_listed(self, listed_serial: str) -> Sequence[Wear]:
        if wears := self._wears_of_device(listed_serial):
            return wears
        whole = rows.serials_ending_in(self._study, listed_serial)
        return self._wears_of_device(whole[0]) if len(whole) == 1 else ()

    def wears_on(self, listed_serial: str) -> Sequence[Wear]:
        return self._wears_on(listed_serial) if listed_serial else ()

    def wears_naming(self, participant: str) -> Sequence[Wear]:
        return self._naming(ids.loose_key_of(participant))

    def wear_of(self, mailing: Mailing) -> Wear | None:
        return next(iter(self.wears_in(rows.ticked_off_against(self._study, tick_of(mailing)))), None)

    def is_open(self, mailing: Mailing) -> bool:
        return self._takes_nothing or not self._is_ticked_off(tick_of(mailing))

    def is_open_wear(self, wear: Wear) -> bool:
        return wear.id not in self.rows or self.rows[wear.id]["ticked"] is None

    def open_mailings(self, first: date, last: date) -> Sequence[Mailing]:
        return self._open_mailings(first, last)

    def count_mailings(self, first: date, last: date) -> int:
        return self._count_mailings(first, last)

    def mailings_between(self, first: date, last: date, most: int = -1) -> Sequence[Mailing]:
        return self._mailings_between(first, last, most)

    def starts_of_batch(self, mailed: date) -> Sequence[date]:
        return self._starts_of_batch(mailed)

    def count_followed(self, visit: str, first: date, last: date, next_visit: str) -> tuple[int, int]:
        return rows.count_followed(self._study, visit, first, last, next_visit, self.protocol.visits.new_visit_days)

    def last_mailings_worn_too_little(self, first: date, last: date) -> Sequence[Mailing]:
        return rows.last_mailings_worn_too_little(self._study, first, last)
