"""Giving each wear to its mailing, as in a bank reconciliation.

First, a wear and a mailing that plainly fit each other and nothing else are ticked off. What is left is weighed
together with its rivals: the set of stories with the fewest ordinary slips wins. A wear is settled if its story has
no slip and every story with another wearer or visit is clearly worse. Otherwise it is asked about.
"""

from typing import NamedTuple

from wearwatch.ledger.assignment import Assignment
from wearwatch.ledger.gathering import FAR_FETCHED_COST, Gathering
from wearwatch.ledger.stories import MailingKey, Story, key_of_mailing
from wearwatch.ledger.wears import Wear

# Less than the cheapest slip, so that a story without one beats any story with one.
CLEARLY_WORSE_COST = 20
ABOUT_THE_VISIT = ("wrong_visit", "late_rewear", "early_visit")


class Ranked(NamedTuple):
    story: Story
    # How much worse the books as a whole become if this story is true.
    extra_cost: int


class Verdict(NamedTuple):
    """`ranked` has the likeliest story first."""

    is_settled: bool
    ranked: tuple[Ranked, ...]


class Ledger(Gathering):
    def _costs(self, wear: Wear) -> dict[MailingKey | int, int]:
        """The cost of the wear's best story for each mailing that it may take, and under its own ID for taking none."""
        stories = self.stories(wear)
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
            for mailing in {story.mailing for story in self.stories(own) if story.mailing and story.takes in costs}:
                near = [other for other in self.open_wears_near(mailing) if other not in found]
                wanting = [o for o in near if any(story.mailing == mailing for story in self.linked_stories(o))]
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
        column = best.column_of(wear.id)
        ranked = []
        for story in self.stories(wear):
            total = story.cost + (others.cost_without(story.takes) if story.takes else others.cost)
            ranked.append(Ranked(story, total - best.cost))
        ranked.sort(key=lambda own: (own.extra_cost, (own.story.takes or wear.id) != column))
        first = ranked[0].story
        if wear.word:
            is_visit_in_doubt = any(step.slip in ABOUT_THE_VISIT for step in first.steps)
            return Verdict(not is_visit_in_doubt, tuple(ranked))
        has_close_rival = any(_differ(first, own.story) and own.extra_cost < CLEARLY_WORSE_COST for own in ranked)
        is_listed = wear.earlier or first.mailing in self.pairing(wear).device_mailings
        leaves_a_mailing = not is_listed and any(map(self.is_open, self.holders(wear)))
        has_doubtful_clock = bool(first.mailing) and self.is_clock_in_doubt(wear)
        is_shared = self._has_second_holder(wear, first, {best.column_of(row) for row in rows})
        is_in_doubt = first.needs_answer or has_close_rival or leaves_a_mailing or has_doubtful_clock or is_shared
        return Verdict(not is_in_doubt, tuple(ranked))

    def _has_second_holder(self, wear: Wear, story: Story, taken: set[MailingKey | int]) -> bool:
        """Whether the roster gives the device to someone else too, whom no ID and no other wear rules out."""
        fitting = [own for own in self.plain_mailings(wear) if own.mailed and own in self.holders(wear)]
        left = [own for own in fitting if self.is_open(own) and key_of_mailing(own) not in taken]
        return any(key_of_mailing(own)[0] != story.wearer_key for own in left)


def _differ(first: Story, second: Story) -> bool:
    """Whether it matters which of the two is true."""
    is_other_visit = bool(first.visit and second.visit) and first.visit != second.visit
    return first.wearer_key != second.wearer_key or is_other_visit or first.from_day != second.from_day
