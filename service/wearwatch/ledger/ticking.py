"""Ticking off a wear and a mailing that plainly fit each other, and nothing else."""

from functools import cache

from wearwatch.ledger.books import Books
from wearwatch.ledger.clocks import are_dates_borne_out, recorded_at_once
from wearwatch.ledger.dating import mailing_fit_cost
from wearwatch.ledger.labels import people_named
from wearwatch.ledger.misfiled import other_visit
from wearwatch.ledger.oddities import has_stray_id, is_in_batch_twice, twins_of, was_replaced_early, why_row_is_odd
from wearwatch.ledger.pairing import Pairing
from wearwatch.ledger.stories import Story
from wearwatch.ledger.turns import holders, late_wear_on
from wearwatch.ledger.unlisted import stories_without_mailing
from wearwatch.ledger.wears import Wear
from wearwatch_schemas.people import Mailing

# A recording that starts later after its mailing may as well be from the device's next trip.
USUAL_START_DAYS = 10


def starts_late(wear: Wear, mailing: Mailing) -> bool:
    return bool(wear.began and mailing.mailed and (wear.began - mailing.mailed).days > USUAL_START_DAYS)


class Ticking:
    """It remembers what it has looked up, so make a new one when the books have changed."""

    def __init__(self, books: Books) -> None:
        self.books = books
        self.pairing = cache(lambda wear: Pairing(wear, books))
        self.holders = cache(lambda wear: holders(wear, books))
        self.plain_mailings = cache(self._plain_mailings)
        self.host_of = cache(self._host_of)
        self.is_clock_in_doubt = cache(self._is_clock_in_doubt)

    def _plain_mailings(self, wear: Wear) -> list[Mailing]:
        pairing = self.pairing(wear)
        return [mailing for mailing in pairing.linked_mailings() if pairing.is_plain(mailing)]

    def _host_of(self, wear: Wear) -> Wear | None:
        """The wear that a table without a serial number may be an export of. The table goes where that goes."""
        is_changed = any(label.source == "reviewer" for label in self.pairing(wear).labels)
        if wear.serial or wear.word or is_changed or not (named := self.pairing(wear).named):
            return None
        others = [own for key in sorted(named) for own in self.books.wears_naming(key) if own.overlaps(wear)]
        alike = [own for own in others if own is not wear and self._people(own) == self._people(wear)]
        hosts = [own for own in alike if own.serial or own.order < wear.order]
        return min(hosts, key=lambda own: (not own.serial, own.order), default=None)

    def _is_clock_in_doubt(self, wear: Wear) -> bool:
        """Whether the device has another recording of the same days, and that one's dates are as credible or more."""
        if wear.word:
            return False
        for other in recorded_at_once(wear, self.books):
            if are_dates_borne_out(other) == are_dates_borne_out(wear):
                if not other.word and self.plain_mailings(other) and self.plain_mailings(wear):
                    return True
            elif are_dates_borne_out(other):
                return True
        return False

    def may_not_have_gone_out(self, mailing: Mailing, wear: Wear) -> bool:
        """Whether only one clue ties the wear to a row that another soon replaced."""
        return self.pairing(wear).has_one_clue(mailing) and was_replaced_early(mailing, wear, self.books)

    def _people(self, wear: Wear) -> set[str]:
        pairing = self.pairing(wear)
        return pairing.named if wear.word else {label.key for label in people_named(pairing.labels)}

    def wears_near(self, mailing: Mailing) -> list[Wear]:
        """Those that its ID or its device points to."""
        wears = dict.fromkeys([*self.books.wears_naming(mailing.participant), *self.books.wears_on(mailing.serial)])
        return [wear for wear in wears if not self.host_of(wear)]

    def rivals_for(self, mailing: Mailing) -> list[Wear]:
        """The wears that plainly fit it. One without dates would fit any, and so has to take what is left."""
        protocol = self.books.protocol
        fitting = [
            w for w in self.wears_near(mailing) if w.began and mailing_fit_cost(w, mailing, protocol) is not None
        ]
        fitting = [wear for wear in fitting if mailing in self.plain_mailings(wear)]
        return [wear for wear in fitting if not wear.is_brief] or fitting

    def _one_of_twins(self, wear: Wear, mailings: list[Mailing]) -> list[Mailing]:
        """Of a mailing that is listed twice, the row whose date fits better."""
        if len(mailings) == 2 and mailings[1] in twins_of(mailings[0], self.books):
            return [min(mailings, key=lambda own: mailing_fit_cost(wear, own, self.books.protocol) or 0)]
        return mailings

    def ticked_off(self, wear: Wear) -> Story | None:
        """Its story, if it leaves no doubt. This does not depend on what else has been ticked off."""
        plain = self._one_of_twins(wear, self.plain_mailings(wear))
        if self.host_of(wear) or len(plain) > 1 or (wear.earlier and not wear.word):
            return None
        if not plain:
            return self._without_any_mailing(wear)
        (mailing,), books = plain, self.books
        if self.rivals_for(mailing) != [wear]:
            return None
        if other_visit(mailing, books, wear.told_visit):
            return None
        others = set(self.holders(wear)) - {mailing, *twins_of(mailing, books)}
        if not wear.word and (others or self._is_loosely_tied(wear, mailing)):
            return None
        return self.pairing(wear).stories(mailing)[0]

    def _is_loosely_tied(self, wear: Wear, mailing: Mailing) -> bool:
        """Whether its clues are not enough, as the dates or the roster are unusual."""
        pairing, books = self.pairing(wear), self.books
        if late_wear_on(wear) or pairing.wore_another(mailing) or self.is_clock_in_doubt(wear):
            return True
        if self.may_not_have_gone_out(mailing, wear):
            return True
        if pairing.is_named(mailing):
            return is_in_batch_twice(mailing, wear, books)
        return starts_late(wear, mailing) or bool(why_row_is_odd(mailing, books)) or has_stray_id(mailing, books)

    def _without_any_mailing(self, wear: Wear) -> Story | None:
        """The story of a wear that leaves no doubt without a mailing, as when there is no roster or it has only IDs."""
        pairing = self.pairing(wear)
        if any(map(pairing.is_named, pairing.linked_mailings())) or (self.holders(wear) and not wear.word):
            return None
        story = stories_without_mailing(pairing, has_plain_mailing=False)[0]
        return story if wear.word or (story.participant and not story.cost) else None
