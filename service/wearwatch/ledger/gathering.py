"""Gathering the stories that could explain a wear that was not ticked off."""

from datetime import timedelta
from functools import cache

from wearwatch.ledger.books import Books
from wearwatch.ledger.cuts import cut_stories, first_mailing
from wearwatch.ledger.dating import EARLY_START_DAYS, likely_mailing_day, mailing_fit_cost
from wearwatch.ledger.due import due_a_device
from wearwatch.ledger.labels import is_numbered, people_named
from wearwatch.ledger.misfiled import by_visit
from wearwatch.ledger.oddities import has_stray_id, is_in_batch_twice, twins_of, why_row_is_odd
from wearwatch.ledger.slips import Step
from wearwatch.ledger.stories import Story
from wearwatch.ledger.ticking import Ticking, starts_late
from wearwatch.ledger.turns import late_wear_on, was_still_away
from wearwatch.ledger.typos import is_one_typo_apart
from wearwatch.ledger.unlisted import stories_without_mailing, under_another_id
from wearwatch.ledger.wears import Wear
from wearwatch.text import ids
from wearwatch_schemas.people import Mailing

# Leaving a mailing without a wear, although the roster puts the device there while it recorded.
LEFT_OVER_COST = 40
# Stories up to this much worse than the best are offered, and their people are not called meanwhile.
OFFERED_COST = 45
# Stories this much worse than a wear's best are not weighed, which keeps a slip's reach short.
FAR_FETCHED_COST = 70
# A mailing that only the dates suggest is less likely if another wear has a better title to it.
PLAINLY_WANTED_COST, WANTED_COST = 30, 15
MOST_BY_DATE = 40
# Of two devices on one person's rows, either is as likely to be theirs, until a reviewer has given them the other.
ODD_ROW_COST, OTHER_IS_THEIRS_COST = 19, 20
DOUBTFUL_ROW_COST = 12
# Leaving its dates as they are, although the device recorded something else then.
DOUBLED_DEVICE_COST = 25


class Gathering(Ticking):
    def __init__(self, books: Books) -> None:
        super().__init__(books)
        self.stories = cache(self._all_stories)
        self.linked_stories = cache(self._stories_by_id_or_device)

    def _left_over_cost(self, mailing: Mailing, wear: Wear) -> int:
        """The cost of leaving this mailing without a wear. A story that gives it one is that much cheaper."""
        if self.may_not_have_gone_out(mailing, wear) or self.is_clock_in_doubt(wear):
            return 0
        if self.pairing(wear).has_one_clue(mailing) and was_still_away(wear, mailing, self.books):
            return 0
        wears = (own for own in self.books.wears_on(mailing.serial) if not own.is_brief)
        is_held = any(mailing in self.holders(own) and not starts_late(own, mailing) for own in (wear, *wears))
        return LEFT_OVER_COST * (is_held or bool(self.pairing(wear).swap_partner(mailing)))

    def _with_first_mailing(self, story: Story, wear: Wear) -> Story:
        """The story, made cheaper if its cut also accounts for the mailing on which the recording began."""
        if not story.from_day or wear.earlier or not (first := first_mailing(self.pairing(wear), story.mailing)):
            return story
        return story.costlier(-self._left_over_cost(first, wear))

    def _stories_with(self, wear: Wear, mailing: Mailing) -> list[Story]:
        """The stories in which the wear came from this mailing, whether the row names the right person or not."""
        pairing, books = self.pairing(wear), self.books
        if wear.word and pairing.is_anothers(mailing):
            return []
        found = [*pairing.stories(mailing), *cut_stories(pairing, mailing)]
        found = [own for story in found for own in by_visit(story, mailing, books, wear.told_visit)]
        found = [self._with_first_mailing(story, wear) for story in found]
        if wear.word:
            return found
        if self.may_not_have_gone_out(mailing, wear):
            found = [story.costlier(DOUBTFUL_ROW_COST) for story in found]
        fits = mailing_fit_cost(wear, mailing, books.protocol) is not None and not was_still_away(wear, mailing, books)
        is_its_row = fits and mailing in pairing.device_mailings
        if pairing.is_named(mailing):
            is_odd = is_its_row and is_in_batch_twice(mailing, wear, books)
            return self._with_odd_row(found, mailing, wear) if is_odd else found
        named = [label.participant for label in people_named(pairing.labels) if is_numbered(label.participant)]
        found += [story for name in named for story in under_another_id(pairing, mailing, name)]
        if is_its_row and not named and (why_row_is_odd(mailing, books) or has_stray_id(mailing, books)):
            return self._with_odd_row(found, mailing, wear)
        return found

    def _with_odd_row(self, stories: list[Story], mailing: Mailing, wear: Wear) -> list[Story]:
        """These stories, and those in which the row was meant for someone else who was due a device."""
        pairing, books = self.pairing(wear), self.books
        due, why = due_a_device(wear, books), why_row_is_odd(mailing, books)
        if not why:
            # An ID that merely stands apart is in doubt only beside one that it could be a slip for.
            key = ids.key_of(mailing.participant)
            due = {name: cost for name, cost in due.items() if is_one_typo_apart(ids.key_of(name), key)}
        others = [
            own.costlier(cost // 2) for name, cost in due.items() for own in under_another_id(pairing, mailing, name)
        ]
        if why:
            step = Step("wrong_person", f"{why}, and this one went to someone else. Say who, if you know.")
            id_cost = sum(own.cost for own in pairing.id_steps(mailing, pairing.labels))
            others.append(Story(mailing=mailing, steps=(step,), base_cost=id_cost))
        wears = (books.wear_of(own) for own in books.mailings_to(mailing.participant) if own.visit == mailing.visit)
        odd_cost = ODD_ROW_COST
        if any(own and own.word and own.overlaps(wear) for own in wears):
            odd_cost += OTHER_IS_THEIRS_COST
        if has_stray_id(mailing, books):
            odd_cost += DOUBTFUL_ROW_COST
        if self.may_not_have_gone_out(mailing, wear):
            # `_stories_with` has already added it to these stories.
            odd_cost -= DOUBTFUL_ROW_COST
        return [*(story.costlier(odd_cost) for story in stories), *others] if others else stories

    def is_open(self, mailing: Mailing) -> bool:
        """Whether this mailing still waits for a wear. A row that repeats one with a wear does not."""
        books = self.books
        ends = [wear.ended for wear in map(books.wear_of, twins_of(mailing, books)) if wear]
        return books.is_open(mailing) and not any(end and mailing.mailed and mailing.mailed < end for end in ends)

    def _stories_by_id_or_device(self, wear: Wear) -> list[Story]:
        pairing, found = self.pairing(wear), []
        if wear.lead.is_unread and not wear.serial:
            return []
        for mailing in filter(self.is_open, pairing.linked_mailings()):
            for story in self._stories_with(wear, mailing):
                found.append(story.costlier(-self._left_over_cost(mailing, wear)))
        return found

    def _open_at_the_time(self, wear: Wear) -> list[Mailing]:
        """The likeliest of the mailings that nothing but their dates ties to this wear."""
        pairing, books = self.pairing(wear), self.books
        days = {day for day in (likely_mailing_day(wear) or wear.back_by, late_wear_on(wear)) if day}
        protocol = books.protocol
        longest = timedelta(protocol.setup.start_within_days if wear.began else protocol.visits.new_visit_days)
        near = {
            own: day
            for day in sorted(days)
            for own in books.open_mailings(day - longest, day + timedelta(EARLY_START_DAYS))
        }
        for mailing in pairing.linked_mailings():
            near.pop(mailing, None)

        def unlikeness(mailing: Mailing) -> tuple[object, ...]:
            key, day = ids.key_of(mailing.participant), near[mailing]
            has_like_serial = is_one_typo_apart(mailing.serial, wear.serial)
            is_alike = has_like_serial or any(is_one_typo_apart(key, own) for own in pairing.named)
            lag_days = (day - (mailing.sent_about(protocol.visits.return_days) or day)).days
            return not is_alike, abs(lag_days - 1), key, mailing.mailing

        return list(filter(self.is_open, sorted(near, key=unlikeness)[:MOST_BY_DATE]))

    def _wanted_cost(self, mailing: Mailing, story: Story) -> int:
        """What another wear, with a better title to the mailing, would lose without it."""
        if any(wear.word for wear in self.rivals_for(mailing)):
            return PLAINLY_WANTED_COST
        found = [0]
        for stories in map(self.linked_stories, self.open_wears_near(mailing)):
            for own in (own for own in stories if own.mailing == mailing and own.cost <= story.cost):
                losses = [other.cost - own.cost for other in stories if other.mailing != mailing]
                found.append(min([WANTED_COST if own.steps else PLAINLY_WANTED_COST, *losses]))
        return max(found)

    def open_wears_near(self, mailing: Mailing) -> list[Wear]:
        return [wear for wear in self.wears_near(mailing) if self.books.is_open_wear(wear)]

    def _highest_cost(self, wear: Wear, stories: list[Story]) -> int:
        """The cost up to which further stories are worth making. The best may yet lose its mailing to another wear."""
        limit = min(story.cost for story in stories if not story.takes) + OFFERED_COST
        best = min(stories, key=lambda story: story.cost)
        is_contested = best.mailing and any(own is not wear for own in self.open_wears_near(best.mailing))
        return limit if is_contested else min(limit, best.cost + FAR_FETCHED_COST)

    def _all_stories(self, wear: Wear) -> list[Story]:
        pairing, linked = self.pairing(wear), self.linked_stories(wear)
        stories = [*linked, *stories_without_mailing(pairing, any(not story.steps for story in linked))]
        if not wear.word and not wear.is_brief:
            limit = self._highest_cost(wear, stories)
            for mailing in self._open_at_the_time(wear):
                if pairing.least_cost(mailing) > limit and not late_wear_on(wear):
                    continue
                by_date = [story for story in self._stories_with(wear, mailing) if story.cost <= limit]
                stories += [story.costlier(self._wanted_cost(mailing, story)) for story in by_date]
        if self.is_clock_in_doubt(wear):
            stories = [story.costlier(DOUBLED_DEVICE_COST * (not story.corrects("clock"))) for story in stories]
        return sorted(stories, key=lambda story: (story.cost, story.outcome))
