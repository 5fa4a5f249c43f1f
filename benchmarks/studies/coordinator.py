"""A coordinator who finds out the truth about whatever wearwatch asks, and answers some days later."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from random import Random

from benchmarks.studies.judging import Judge
from benchmarks.studies.mending import copy_corrections, mend
from benchmarks.studies.product import WHO, Product
from benchmarks.studies.records import Download, Recording, Records
from benchmarks.studies.scores import Scores
from benchmarks.studies.stories import tell
from benchmarks.studies.truth import NOBODY, Trip, days
from wearwatch.office import questions
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.questions import Question

ANSWERS_AFTER_DAYS = (1, 10)
# A question that keeps coming back is left open, and shows in the final statuses.
MOST_TRIES = 4
CLOSING_ROUNDS = 3
# Nobody closes a study while these are on the worklist. A re-wear that was never sent is simply left.
CHASED_AT_CLOSING = ("overdue", "expected", "needs_review")
WHY = "asked the participant"


def _text(question: Question) -> str:
    lines = [f"question about #{question.recording} {question.file}: {question.problem}"]
    for rank, own in enumerate(question.explanations, 1):
        lines.append(f"  {rank}. {own.participant or 'nobody'} {own.visit} {list(own.slips)}: {own.text}")
        lines += [
            f"       {correction.model_dump(mode='json', exclude_defaults=True)}" for correction in own.corrections
        ]
    return "\n".join(lines)


class Coordinator:
    """`look` is called after every change, so that the states in between are scored too."""

    def __init__(
        self, random: Random, records: Records, product: Product, scores: Scores, look: Callable[[], None]
    ) -> None:
        self._random, self._records, self._product, self._scores, self._look = random, records, product, scores, look
        # By recording, since a longer download gives the same question another number.
        self._answer_on: dict[Recording, date] = {}
        self._asked: set[Recording] = set()
        self._tries: Counter[Recording] = Counter()
        self._moved_days: Counter[Recording] = Counter()
        self._cut: set[Recording] = set()

    def _download(self, question: Question) -> Download:
        downloads = self._product.downloads
        return downloads.get(question.recording) or next(d for d in downloads.values() if d.name == question.file)

    def _note(self, kind: str, what: str, question: Question) -> None:
        """Keep a question's story, for a failure that no score counts by itself."""
        wearers = [trip.visit.participant for trip in self._download(question).trips]
        people = {*wearers, *(own.participant for own in question.explanations[:1])} - {""}
        self._scores.failures.append(tell(self._records, self._product, kind, f"{what} {_text(question)}", people))

    def _next_question(self, is_in_a_hurry: bool) -> Question | None:
        today = self._product.today
        listed = {self._download(own).recording: own for own in questions.open_questions(self._product.study)}
        self._answer_on = {
            recording: self._answer_on.get(recording) or today + days(self._random.randint(*ANSWERS_AFTER_DAYS))
            for recording in listed
        }
        for recording, question in listed.items():
            if recording not in self._asked:
                self._asked.add(recording)
                self._scores.questions += 1
                if not self._records.slips:
                    self._note("questions_without_slips", "needless", question)
        for recording, question in listed.items():
            if (is_in_a_hurry or self._answer_on[recording] <= today) and self._tries[recording] < MOST_TRIES:
                return question
        return None

    @contextmanager
    def _acting(self, trip: Trip) -> Iterator[None]:
        try:
            yield
        except WearwatchError as error:
            what = f"refused, concerning {trip.visit}: {error}"
            self._scores.fail(tell(self._records, self._product, "refused", what, [trip.visit.participant]))
        self._product.catch_up()
        self._look()

    def _mend(self, trips: Iterable[Trip]) -> int:
        mended = 0
        for trip in trips:
            with self._acting(trip):
                mended += mend(self._records, self._product, trip)
        return mended

    def _score(self, question: Question, judge: Judge) -> None:
        scores, first = self._scores, question.explanations[:1]
        is_unknown = any(map(judge.is_rightly_unknown, first))
        is_first_right = is_unknown or any(map(judge.is_right, first))
        scores.first_unknown += is_unknown
        known = {visit.participant for visit in self._product.visits()} | {judge.download.name_id, ""}
        scores.answered += 1
        scores.first_right += is_first_right
        scores.first_has_wearer += any(map(judge.has_wearer, first))
        scores.any_right += any(map(judge.is_right, question.explanations))
        scores.wearer_unlisted += judge.wearer.visit.participant not in known
        if not is_first_right:
            ranks = [rank for rank, own in enumerate(question.explanations, 1) if judge.is_right(own)]
            self._note("first_wrong", f"right: {ranks or 'none'}, in the", question)

    def _choose(self, question: Question, rank: int, recording: Recording) -> None:
        questions.answer(self._product.study, question.recording, rank, WHO, WHY)
        for correction in question.explanations[rank - 1].corrections:
            if correction.kind == "clock":
                self._moved_days[recording] += correction.days
            elif correction.kind == "cut":
                self._cut.add(recording)

    def _answer_otherwise(self, question: Question, judge: Judge) -> None:
        wearer, first, recording = judge.wearer, judge.first_wearer, judge.download.recording
        questions.answer_otherwise(
            self._product.study,
            question.recording,
            WHO,
            WHY,
            participant=wearer.visit.participant,
            visit=wearer.visit.name,
            clock_days=judge.clock_days,
            cut_on=wearer.mailed if first else None,
            first_wearer=first.visit.participant if first else "",
        )
        self._moved_days[recording] += judge.clock_days
        if first:
            self._cut.add(recording)

    def _trips_to_check(self, download: Download) -> list[Trip]:
        """The file's own, and those whose rows claim its device or its wearer for the same weeks."""
        own = [trip for trip in download.trips if trip.visit != NOBODY]
        claiming = [
            row.trip
            for row in self._records.uploaded
            if row.cells.serial == download.recording.serial or row.cells.visit == download.trip.visit
            if row.cells.mailed and download.trip.mailed - days(21) <= row.cells.mailed <= download.at.date()
        ]
        return [trip for trip in dict.fromkeys(own + claiming) if trip.mailed <= self._product.today]

    def _answer(self, question: Question) -> None:
        download, before = self._download(question), self._product.mailings()
        recording = download.recording
        clock_days = 0 if recording.is_reset else -recording.clock_error_days - self._moved_days[recording]
        judge = Judge(self._records, before, download, clock_days, recording in self._cut)
        if not self._tries[recording]:
            self._score(question, judge)
        self._tries[recording] += 1
        rank = next((rank for rank, own in enumerate(question.explanations, 1) if judge.is_right(own)), None)
        # Mending the roster may settle the question, or bring up the right explanation.
        if not rank and self._mend(self._trips_to_check(download)):
            return
        with self._acting(download.trip):
            if rank:
                self._choose(question, rank, recording)
            else:
                self._answer_otherwise(question, judge)
            copy_corrections(self._records, self._product, before)

    def work(self, is_in_a_hurry: bool = False) -> None:
        """Answer the questions whose day has come. Each answer can change the others, so they are listed anew."""
        while question := self._next_question(is_in_a_hurry):
            self._answer(question)

    def close_study(self) -> None:
        """Check the rows of every visit that is still on the worklist, and answer what that brings up."""
        for _ in range(CLOSING_ROUNDS):
            self.work(is_in_a_hurry=True)
            chased = {visit for visit, shown in self._product.visits().items() if shown.status in CHASED_AT_CLOSING}
            chased |= self._product.with_late_devices()
            trips = [trip for trip in self._records.truth.trips if trip.visit in chased]
            trips += [row.trip for row in self._records.rows if row.cells.visit in chased]
            # A corrected row may put its device with two people at once, which the form points out.
            claims = {(trip.serial, trip.mailed) for trip in trips}
            trips += [row.trip for row in self._records.rows if (row.cells.serial, row.cells.mailed) in claims]
            self._scores.mended_at_closing += self._mend(dict.fromkeys(trips))
        self.work(is_in_a_hurry=True)
