"""The stories in which one wear came from one mailing on the roster."""

from datetime import timedelta
from functools import cached_property

from wearwatch.ledger import visits
from wearwatch.ledger.books import Books
from wearwatch.ledger.dating import datings, mailing_fit_cost
from wearwatch.ledger.labels import SAME_BATCH_DAYS, Label, id_steps, labels_of, last_wearers, own_labels
from wearwatch.ledger.serials import is_other_device
from wearwatch.ledger.slips import SLIPS, Step, cut_after_download
from wearwatch.ledger.stories import Story
from wearwatch.ledger.turns import late_wear_cost, late_wear_on, was_still_away
from wearwatch.ledger.typos import is_one_typo_apart
from wearwatch.ledger.wears import SHORTEST_TRIP_DAYS, Wear
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.questions import Correction

STILL_AWAY_COST = 30
OUT_OF_ORDER_COST = 25
WORE_ANOTHER_COST = 35
# Undated mailings go to a person's wears in order; a wear this long after the last is for the next visit.
NEXT_VISIT_DAYS = 30
# A real device whose number is one character away is more often a coincidence than a typing slip.
KNOWN_DEVICE_COST, UNKNOWN_DEVICE_COST = 18, -6
# Two serial numbers of a batch are swapped: the other device's wear shows it too, or only a header or a name does.
MUTUAL_COST, SWAP_BY_HEADER_COST, SWAP_BY_NAME_COST = -16, 2, 8
START_DAY_COST, UNKNOWN_START_COST, OTHER_START_COST = 4, 3, 12
# Devices mostly stay with one site.
OTHER_SITE_COST = 8


class Pairing:
    """One wear, to be held against mailings."""

    def __init__(self, wear: Wear, books: Books) -> None:
        self.wear, self.books = wear, books
        self.labels: list[Label] = [] if wear.word else own_labels(wear, books)
        self.named = {ids.key_of(wear.word.assigned)} if wear.word else {label.key for label in self.labels}
        if wear.word:
            self.named.add(ids.key_of(books.listed(wear.word.assigned) or wear.word.assigned))
        self.device_mailings = set(books.mailings_of(wear.serial))
        self._last_wearers: set[str] | None = None

    def linked_mailings(self) -> list[Mailing]:
        """The mailings that the wear's ID or its device points to. A reviewer's word leaves only that person's."""
        word = self.wear.word
        found = [own for key in sorted(self.named) for own in self.books.mailings_to(key) if own.is_sent]
        if word:
            # The visit may since have been renamed, or corrected on the roster.
            fitting = [own for own in found if mailing_fit_cost(self.wear, own, self.books.protocol) is not None]
            return [own for own in found if own.visit == word.visit] or (fitting if word.visit else found)
        return list(dict.fromkeys([*found, *self.books.mailings_of(self.wear.serial)]))

    def is_named(self, mailing: Mailing) -> bool:
        return ids.key_of(mailing.participant) in self.named

    def is_linked(self, mailing: Mailing) -> bool:
        return self.is_named(mailing) or mailing in self.device_mailings

    def has_one_clue(self, mailing: Mailing) -> bool:
        """Whether at most the ID or the device ties it to this mailing, and no reviewer's word."""
        return not (self.wear.word or (self.is_named(mailing) and mailing in self.device_mailings))

    def id_steps(self, mailing: Mailing, labels: list[Label]) -> list[Step]:
        if all(label.key == ids.key_of(mailing.participant) for label in labels):
            return []
        if self._last_wearers is None:
            self._last_wearers = last_wearers(self.wear, self.books)
        return id_steps(labels, mailing, mailing in self.device_mailings, self._last_wearers, self.books)

    def is_other_device(self, mailing: Mailing) -> bool:
        return mailing not in self.device_mailings and is_other_device(mailing.serial, self.wear.serial)

    def serial_steps(self, mailing: Mailing) -> list[Step]:
        """The slip by which the mailing lists another device than the wear's, if it does."""
        if not self.is_other_device(mailing):
            return []
        serial, listed = self.wear.serial, mailing.serial
        is_known = bool(self.books.wears_on(listed)) or any(own != mailing for own in self.books.mailings_of(listed))
        why = ""
        if partner := self.swap_partner(mailing):
            # One slip explains both rows.
            slip, extra_cost = "swapped_serial", self._swap_cost(mailing, partner)
            why = f", and this one for {shown(partner.participant)} in the same batch"
        elif self._was_elsewhere(mailing):
            slip, extra_cost = "swapped_serial", 0
            why = ", which was elsewhere at the time"
        elif is_one_typo_apart(listed, serial):
            slip, extra_cost = "mistyped_serial", KNOWN_DEVICE_COST if is_known else 0
        else:
            slip, extra_cost = "other_serial", 0 if is_known else UNKNOWN_DEVICE_COST
        correction = Correction(kind="serial", participant=mailing.participant, mailing=mailing.mailing, serial=serial)
        text = f"Their device was {serial}, but the roster lists {listed} for them{why}."
        return [Step(slip, text, (correction,), extra_cost)]

    def _swap_cost(self, mailing: Mailing, partner: Mailing) -> int:
        if any(own.overlaps(self.wear) and self._names(own, partner) for own in self.books.wears_on(mailing.serial)):
            return MUTUAL_COST
        is_in_header = any(label.source == "header" for label in self.labels)
        return SWAP_BY_HEADER_COST if is_in_header else SWAP_BY_NAME_COST

    def _was_elsewhere(self, mailing: Mailing) -> bool:
        """Whether the device that this mailing lists was on another trip then, by its wears or by the roster."""
        wears = self.books.wears_on(mailing.serial)
        if any(own.overlaps(self.wear) and self._is_other_trip(own, mailing) for own in wears):
            return True
        days = [own.mailed for own in self.books.mailings_of(mailing.serial) if own != mailing and own.mailed]
        return any(mailing.mailed and abs((day - mailing.mailed).days) < SHORTEST_TRIP_DAYS for day in days)

    def _is_other_trip(self, wear: Wear, mailing: Mailing) -> bool:
        """Whether this wear of the listed device went on well after the mailing's date, and is not simply its own."""
        if wear.back_by and mailing.mailed and (wear.back_by - mailing.mailed).days < SHORTEST_TRIP_DAYS:
            return False
        return not Pairing(wear, self.books).is_plain(mailing)

    def _names(self, wear: Wear, mailing: Mailing) -> bool:
        names = [wear.word.assigned] if wear.word else [label.participant for label in own_labels(wear, self.books)]
        return ids.key_of(mailing.participant) in map(ids.key_of, names)

    def swap_partner(self, mailing: Mailing) -> Mailing | None:
        """For the named person's mailing of another device: the row of the same batch that lists this one."""
        if not (self.is_named(mailing) and self.is_other_device(mailing) and (day := mailing.mailed)):
            return None
        listed = [own for own in self.books.mailings_of(self.wear.serial) if own.participant != mailing.participant]
        return next((own for own in listed if own.mailed and abs((own.mailed - day).days) <= SAME_BATCH_DAYS), None)

    def _order_cost(self, mailing: Mailing) -> int:
        """The cost of an undated mailing being out of turn: a person's first wear is for their first visit."""
        books, wear = self.books, self.wear
        if mailing.mailed or mailing.due or not wear.began:
            return 0
        peers = [own for own in books.mailings_to(mailing.participant) if own.is_sent and not self.is_other_device(own)]
        if len(names := visits.visits_of(peers)) < 2 or mailing.visit not in names:
            return 0
        wears = books.wears_naming(mailing.participant) if self.is_named(mailing) else books.wears_on(wear.serial)
        if mailing in self.device_mailings:
            wears = [own for own in wears if own.serial == wear.serial]
        spans = [(own.began.toordinal(), own.ended.toordinal()) for own in (wear, *wears) if own.began and own.ended]
        index = min(visits.rounds(spans, NEXT_VISIT_DAYS)[0], len(names) - 1)
        return OUT_OF_ORDER_COST * abs(index - names.index(mailing.visit))

    @cached_property
    def _usual_sites(self) -> set[str]:
        """Where the device has been: by the roster, or else by the IDs on its recordings."""
        if self.device_mailings:
            return {own.site for own in self.device_mailings}
        before = [own for own in self.books.wears_on(self.wear.serial) if own.order < self.wear.order][-2:]
        names = {label.participant for own in before for label in labels_of(own, self.books) if label.is_listed}
        names |= {label.participant for label in self.labels if label.is_listed and late_wear_on(self.wear)}
        return {own.site for name in names for own in self.books.mailings_to(name)}

    def site_cost(self, mailing: Mailing) -> int:
        if self.is_linked(mailing):
            return 0
        return OTHER_SITE_COST * bool(self._usual_sites and mailing.site not in self._usual_sites)

    def _start_cost(self, mailing: Mailing) -> int:
        """The cost of starting on another day than the rest of the mailing's batch, which are set to start together."""
        if self.is_linked(mailing) or self.wear.earlier:
            return 0
        if not (self.wear.began and mailing.mailed and (starts := self.books.starts_of_batch(mailing.mailed))):
            return UNKNOWN_START_COST
        return min(OTHER_START_COST, START_DAY_COST * min(abs((day - self.wear.began).days) for day in starts))

    def is_anothers(self, mailing: Mailing) -> bool:
        """Whether the device that it lists gave a wear of its own, which no word on this one takes from it."""
        others = self.books.wears_on(mailing.serial) if mailing not in self.device_mailings else ()
        return any(not own.word and not own.is_brief and Pairing(own, self.books).is_plain(mailing) for own in others)

    def _is_named_only_by_old_word(self, mailing: Mailing) -> bool:
        sources = {label.source for label in self.labels if label.key == ids.key_of(mailing.participant)}
        return sources == {"reviewer"} and mailing not in self.device_mailings

    def old_word_steps(self, mailing: Mailing) -> list[Step]:
        text = "The file was assigned to them before it changed, and nothing shows that it is still theirs."
        return [Step("changed_file", text)] if self._is_named_only_by_old_word(mailing) else []

    def wore_another(self, mailing: Mailing) -> bool:
        """Whether only an ID ties it to them, while a reviewer has given them another device's wear of that time."""
        if self.wear.word or mailing in self.device_mailings:
            return False
        given = (own for own in self.books.wears_naming(mailing.participant) if own.word and self._names(own, mailing))
        return any(own.serial != self.wear.serial and own.overlaps(self.wear) for own in given)

    def is_plain(self, mailing: Mailing) -> bool:
        """Whether the wear fits the mailing's dates, device and ID without any slip."""
        wear = self.wear
        if mailing_fit_cost(wear, mailing, self.books.protocol) is None:
            return False
        if wear.word:
            return self.is_named(mailing) and wear.word.visit in ("", mailing.visit) and not self.is_anothers(mailing)
        if self._is_named_only_by_old_word(mailing):
            return False
        if wear.earlier or self.is_other_device(mailing) or was_still_away(wear, mailing, self.books):
            return False
        return self.is_linked(mailing) and not self.id_steps(mailing, self.labels)

    def least_cost(self, mailing: Mailing) -> int:
        """A lower bound for the stories with this mailing, which spares looking up another device's wears."""
        if not self.is_other_device(mailing):
            return 0
        return SLIPS["mistyped_serial"].cost + sum(step.cost for step in self.id_steps(mailing, self.labels))

    def stories(self, mailing: Mailing) -> list[Story]:
        """The stories in which all of the wear came from this mailing, for the visit under which it is listed."""
        wear, books = self.wear, self.books
        is_named, is_device = self.is_named(mailing), mailing in self.device_mailings
        steps = [*self.id_steps(mailing, self.labels), *self.serial_steps(mailing), *self.old_word_steps(mailing)]
        from_day = None
        if wear.earlier and not wear.cut_on and wear.began:
            if mailing_fit_cost(wear, mailing, books.protocol) is None and wear.word:
                return []
            from_day = max(wear.began + timedelta(1), min(mailing.mailed or wear.began, wear.ended or wear.began))
            steps.append(cut_after_download(wear.began, from_day))
        elif not (is_named or is_device or steps):
            steps.append(Step("no_id", "No ID or serial number points to them; only the dates fit their mailing."))
        cost = self._order_cost(mailing) + self.site_cost(mailing) + self._start_cost(mailing)
        cost += late_wear_cost(wear, mailing, books) + WORE_ANOTHER_COST * self.wore_another(mailing)
        away_cost = STILL_AWAY_COST * was_still_away(wear, mailing, books)
        any_date = (is_named or (is_device and not steps)) and not (wear.word or wear.may_be_test)
        has_both_clues = is_named and is_device and not steps
        stories = []
        for dating in datings(wear, mailing, books, is_named, any_date):
            mends_the_dates = any(step.corrections for step in dating.steps)
            only_started_late = [step.slip for step in dating.steps] == ["started_late"]
            story = Story(
                mailing.participant,
                mailing.visit,
                mailing,
                steps=(*steps, *dating.steps),
                base_cost=cost + dating.cost + (0 if mends_the_dates else away_cost),
                is_linked=is_named or is_device,
                from_day=from_day,
                is_harmless=has_both_clues and only_started_late,
            )
            stories.append(story)
        return stories
