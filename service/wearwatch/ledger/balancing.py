"""Giving each wear to its mailing, as in a bank reconciliation.

First, a wear and a mailing that plainly fit each other and nothing else are ticked off. What is left is weighed
together with its rivals: the set of stories with the fewest ordinary slips wins. A wear is settled if its story has
no slip and every story with another wearer or visit is clearly worse. Otherwise it is asked about.
"""

from dataclasses import replace
from datetime import timedelta
from functools import cache
from typing import NamedTuple

from wearwatch.ledger.assignment import Assignment
from wearwatch.ledger.books import Books
from wearwatch.ledger.cuts import cut_stories, first_mailing
from wearwatch.ledger.dating import EARLY_START_DAYS, likely_mailing_day, mailing_fit_cost
from wearwatch.ledger.labels import is_numbered, people_named
from wearwatch.ledger.misfiled import by_visit, other_visit
from wearwatch.ledger.oddities import twins_of, why_row_is_odd
from wearwatch.ledger.pairing import Pairing
from wearwatch.ledger.slips import Step
from wearwatch.ledger.stories import MailingKey, Story, key_of_mailing
from wearwatch.ledger.turns import holders, late_wear_on
from wearwatch.ledger.typos import is_one_typo_apart
from wearwatch.ledger.unlisted import due_a_device, stories_without_mailing, under_another_id
from wearwatch.ledger.wears import Wear
from wearwatch.text import ids
from wearwatch_schemas.people import Mailing

# Less than the cheapest slip, so that a story without one beats any story with one.
CLEARLY_WORSE_COST = 20
# Leaving a mailing without a wear, although the roster puts the device there while it recorded.
LEFT_OVER_COST = 40
# Stories up to this much worse than the best are offered, and their people are not called meanwhile.
OFFERED_COST = 45
# Stories this much worse than a wear's best are not weighed, which keeps a slip's reach short.
FAR_FETCHED_COST = 70
# A mailing that only the dates suggest is less likely if another wear has a better title to it.
PLAINLY_WANTED_COST, WANTED_COST = 30, 15
MOST_BY_DATE = 40
# A recording that starts later after its mailing may as well be from the device's next trip.
USUAL_START_DAYS = 10
ODD_ROW_COST = 25
ABOUT_THE_VISIT = ("wrong_visit", "late_rewear", "early_visit")


class Ranked(NamedTuple):
    story: Story
    # How much worse the books as a whole become if this story is true.
    extra_cost: int


class Verdict(NamedTuple):
    """`ranked` has the likeliest story first."""

    is_settled: bool
    ranked: tuple[Ranked, ...]


class Ledger:
    """It remembers what it has looked up, so make a new one when the books have changed."""

    def __init__(self, books: Books) -> None:
        self.books = books
        self.pairing = cache(lambda wear: Pairing(wear, books))
        self.holders = cache(lambda wear: holders(wear, books))
        self.plain_mailings = cache(self._plain_mailings)
        self.host_of = cache(self._host_of)
        self._stories = cache(self._all_stories)
        self._linked_stories = cache(self._stories_by_id_or_device)

    def _plain_mailings(self, wear: Wear) -> list[Mailing]:
        pairing = self.pairing(wear)
        return [mailing for mailing in pairing.linked_mailings() if pairing.is_plain(mailing)]

    def _host_of(self, wear: Wear) -> Wear | None:
        """A table without a serial number may be an export of the person's other file, and goes where that goes."""
        is_changed = any(label.source == "reviewer" for label in self.pairing(wear).labels)
        if wear.serial or wear.word or is_changed or not (named := self.pairing(wear).named):
            return None
        others = [own for key in sorted(named) for own in self.books.wears_naming(key) if own.overlaps(wear)]
        alike = [own for own in others if own is not wear and self._people(own) == self._people(wear)]
        hosts = [own for own in alike if own.serial or own.order < wear.order]
        return min(hosts, key=lambda own: (not own.serial, own.order), default=None)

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
        """Whether its one clue is not enough, as the dates or the roster are unusual."""
        pairing, books = self.pairing(wear), self.books
        if late_wear_on(wear):
            return True
        return not pairing.is_named(mailing) and (_starts_late(wear, mailing) or bool(why_row_is_odd(mailing, books)))

    def _without_any_mailing(self, wear: Wear) -> Story | None:
        """As in a study without a roster, or with only IDs on it."""
        pairing = self.pairing(wear)
        if any(map(pairing.is_named, pairing.linked_mailings())) or (self.holders(wear) and not wear.word):
            return None
        story = stories_without_mailing(pairing, False)[0]
        return story if wear.word or (story.participant and not story.cost) else None

    def _left_over_cost(self, mailing: Mailing, wear: Wear) -> int:
        wears = (own for own in self.books.wears_on(mailing.serial) if not own.is_brief)
        is_held = any(mailing in self.holders(own) and not _starts_late(own, mailing) for own in (wear, *wears))
        return LEFT_OVER_COST * (is_held or bool(self.pairing(wear).swap_partner(mailing)))

    def _with_first_mailing(self, story: Story, wear: Wear) -> Story:
        """A cut also accounts for the mailing on which the recording began."""
        if not story.from_day or wear.earlier or not (first := first_mailing(self.pairing(wear), story.mailing)):
            return story
        return replace(story, base_cost=story.base_cost - self._left_over_cost(first, wear))

    def _stories_with(self, wear: Wear, mailing: Mailing) -> list[Story]:
        """Those in which it came from this mailing, whether the row names the right person or not."""
        pairing, books = self.pairing(wear), self.books
        if wear.word and pairing.is_anothers(mailing):
            return []
        found = [*pairing.stories(mailing), *cut_stories(pairing, mailing)]
        found = [own for story in found for own in by_visit(story, mailing, books, wear.told_visit)]
        found = [self._with_first_mailing(story, wear) for story in found]
        if wear.word or pairing.is_named(mailing):
            return found
        named = [label.participant for label in people_named(pairing.labels) if is_numbered(label.participant)]
        found += [story for name in named for story in under_another_id(pairing, mailing, name)]
        if not named and mailing in pairing.device_mailings and (why := why_row_is_odd(mailing, books)):
            others = [story for name in due_a_device(wear, books) for story in under_another_id(pairing, mailing, name)]
            step = Step("wrong_person", f"{why}, and this one went to someone else. Say who, if you know.")
            found = [replace(story, base_cost=story.base_cost + ODD_ROW_COST) for story in found]
            found += [*others, Story(mailing=mailing, steps=(step,))]
        return found

    def _is_open(self, mailing: Mailing) -> bool:
        """A row that repeats one with a wear waits for none of its own."""
        books = self.books
        ends = [wear.ended for wear in map(books.wear_of, twins_of(mailing, books)) if wear]
        return books.is_open(mailing) and not any(end and mailing.mailed and mailing.mailed < end for end in ends)

    def _stories_by_id_or_device(self, wear: Wear) -> list[Story]:
        pairing, found = self.pairing(wear), []
        if wear.lead.is_unread and not wear.serial:
            return []
        for mailing in filter(self._is_open, pairing.linked_mailings()):
            for story in self._stories_with(wear, mailing):
                found.append(replace(story, base_cost=story.base_cost - self._left_over_cost(mailing, wear)))
        return found

    def _open_at_the_time(self, wear: Wear) -> list[Mailing]:
        """The likeliest of the mailings that nothing but their dates ties to this wear."""
        pairing, books = self.pairing(wear), self.books
        days = {day for day in (likely_mailing_day(wear) or wear.back_by, late_wear_on(wear)) if day}
        longest = timedelta(
            books.protocol.setup.start_within_days if wear.began else books.protocol.visits.new_visit_days
        )
        near = {
            own: day
            for day in sorted(days)
            for own in books.open_mailings(day - longest, day + timedelta(EARLY_START_DAYS))
        }
        for mailing in pairing.linked_mailings():
            near.pop(mailing, None)

        def unlikeness(mailing: Mailing) -> tuple[object, ...]:
            key, sent = ids.key_of(mailing.participant), mailing.sent_about(books.protocol.visits.return_days)
            is_alike = is_one_typo_apart(mailing.serial, wear.serial) or any(
                is_one_typo_apart(key, own) for own in pairing.named
            )
            return not is_alike, abs((near[mailing] - (sent or near[mailing])).days - 1), key, mailing.mailing

        return list(filter(self._is_open, sorted(near, key=unlikeness)[:MOST_BY_DATE]))

    def _wanted_cost(self, mailing: Mailing, story: Story) -> int:
        """What another wear, with a better title to the mailing, would lose without it."""
        if any(wear.word for wear in self.rivals_for(mailing)):
            return PLAINLY_WANTED_COST
        found = [0]
        for stories in map(self._linked_stories, self._open_wears_near(mailing)):
            for own in (own for own in stories if own.mailing == mailing and own.cost <= story.cost):
                losses = [other.cost - own.cost for other in stories if other.mailing != mailing]
                found.append(min([WANTED_COST if own.steps else PLAINLY_WANTED_COST, *losses]))
        return max(found)

    def _open_wears_near(self, mailing: Mailing) -> list[Wear]:
        return [wear for wear in self.wears_near(mailing) if self.books.is_open_wear(wear)]

    def _all_stories(self, wear: Wear) -> list[Story]:
        pairing, linked = self.pairing(wear), self._linked_stories(wear)
        stories = [*linked, *stories_without_mailing(pairing, any(not story.steps for story in linked))]
        if not wear.word and not wear.is_brief:
            fallback_cost = min(story.cost for story in stories if not story.takes)
            limit = min(fallback_cost + OFFERED_COST, min(story.cost for story in stories) + FAR_FETCHED_COST)
            for mailing in self._open_at_the_time(wear):
                if pairing.least_cost(mailing) > limit and not late_wear_on(wear):
                    continue
                by_date = [story for story in self._stories_with(wear, mailing) if story.cost <= limit]
                stories += [replace(s, base_cost=s.base_cost + self._wanted_cost(mailing, s)) for s in by_date]
        return sorted(stories, key=lambda story: (story.cost, story.outcome))

    def _costs(self, wear: Wear) -> dict[MailingKey | int, int]:
        """For each mailing that it may take, and under its own number for taking none."""
        stories = self._stories(wear)
        costs: dict[MailingKey | int, int] = {}
        for story in stories:
            if not story.takes or story.cost <= stories[0].cost + FAR_FETCHED_COST:
                costs.setdefault(story.takes or wear.id, story.cost)
        return costs

    def _with_rivals(self, wear: Wear) -> list[Wear]:
        """The open wears that want one of its mailings, those that want one of theirs, and so on."""
        found = [wear]
        for own in found:
            costs = self._costs(own)
            for mailing in {story.mailing for story in self._stories(own) if story.mailing and story.takes in costs}:
                near = [other for other in self._open_wears_near(mailing) if other not in found]
                wanting = [o for o in near if any(story.mailing == mailing for story in self._linked_stories(o))]
                found += [other for other in wanting if key_of_mailing(mailing) in self._costs(other)]
        return sorted(found, key=lambda own: own.order)

    def verdicts_with(self, wear: Wear) -> dict[Wear, Verdict]:
        """The verdicts on a wear that is not ticked off, on all its rivals, and on the tables that go with them."""
        host = wear
        while further := self.host_of(host):
            host = further
        if story := self.ticked_off(host):
            return {wear: Verdict(True, (Ranked(story, 0),))}
        verdicts = self._weighed(self._with_rivals(host))
        for own, verdict in list(verdicts.items()):
            near = [other for key in self.pairing(own).named for other in self.books.wears_naming(key)]
            verdicts |= {other: verdict for other in near if self.host_of(other) is own}
        return verdicts | {wear: verdicts[host]}

    def verdict_alone(self, wear: Wear) -> Verdict:
        return self._weighed([wear])[wear]

    def _weighed(self, wears: list[Wear]) -> dict[Wear, Verdict]:
        rows = {own.id: self._costs(own) for own in wears}
        best = Assignment(rows)
        return {own: self._verdict(own, rows, best) for own in wears}

    def _verdict(
        self, wear: Wear, rows: dict[int, dict[MailingKey | int, int]], best: Assignment[MailingKey | int]
    ) -> Verdict:
        others = Assignment({row: costs for row, costs in rows.items() if row != wear.id})
        column, ranked = best.column_of(wear.id), []
        for story in self._stories(wear):
            total = story.cost + (others.cost_without(story.takes) if story.takes else others.cost)
            ranked.append(Ranked(story, total - best.cost))
        ranked.sort(key=lambda own: (own.extra_cost, (own.story.takes or wear.id) != column))
        first = ranked[0].story
        if wear.word:
            return Verdict(not any(step.slip in ABOUT_THE_VISIT for step in first.steps), tuple(ranked))
        is_close = any(_differ(first, own.story) and own.extra_cost < CLEARLY_WORSE_COST for own in ranked)
        leaves_a_mailing = not (first.mailing or wear.earlier) and any(map(self._is_open, self.holders(wear)))
        return Verdict(not (first.needs_answer or is_close or leaves_a_mailing), tuple(ranked))


def _starts_late(wear: Wear, mailing: Mailing) -> bool:
    return bool(wear.began and mailing.mailed and (wear.began - mailing.mailed).days > USUAL_START_DAYS)


def _differ(first: Story, second: Story) -> bool:
    """Whether it matters which of the two is true."""
    is_other_visit = bool(first.visit and second.visit) and first.visit != second.visit
    return first.outcome[0] != second.outcome[0] or is_other_visit or first.from_day != second.from_day
