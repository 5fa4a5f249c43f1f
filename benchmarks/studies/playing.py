"""Playing studies into wearwatch, day by day."""

import math
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from datetime import date
from multiprocessing import get_context
from pathlib import Path
from random import Random
from typing import NamedTuple

from benchmarks.studies.product import Product, running
from benchmarks.studies.records import OFFICES, Cells, Records, write_down
from benchmarks.studies.scores import Scores
from benchmarks.studies.scoring import Scorer
from benchmarks.studies.slips import SLIPS, make_slips
from benchmarks.studies.truth import days, make_truth

# About 200 people.
VISITS_PER_STUDY = 250
WHOLE_SHEET_SHARE = 0.08
# After the last upload or file: long enough for every answer, and for what is still out to be overdue.
CLOSING_DAYS = 45
ARCHIVED_DAYS = 400


class Plan(NamedTuple):
    """All that decides how one study goes."""

    seed: int
    number: int
    office: str
    visits: int
    slip_rate: float
    slips: tuple[str, ...] = tuple(SLIPS)
    has_answers: bool = True
    # The roster and all files come on one day, as when an office starts to use wearwatch late.
    is_at_once: bool = False

    def random(self, purpose: str) -> Random:
        """One for each purpose, so that wearwatch's behaviour cannot change the study that it is given."""
        return Random(f"{self.seed} {self.number} {purpose}")


def make_records(plan: Plan) -> Records:
    truth = make_truth(plan.random("truth"), plan.visits)
    records = write_down(plan.random("records"), truth, OFFICES[plan.office])
    make_slips(plan.random("slips"), records, plan.slip_rate, plan.slips)
    if plan.is_at_once:
        day = max(download.arrives_on for download in records.downloads) + days(ARCHIVED_DAYS)
        records.listed_ahead = {visit: (day, site) for visit, (_, site) in records.listed_ahead.items()}
        for row in records.rows:
            row.upload_on = day
        for download in records.downloads:
            download.arrives_on = day
    return records


def _calendar(records: Records) -> Iterator[date]:
    events = [row.upload_on for row in records.rows] + [download.arrives_on for download in records.downloads]
    events += [day for day, _ in records.listed_ahead.values()]
    return (min(events) + days(n) for n in range((max(events) - min(events)).days + CLOSING_DAYS))


def _upload_roster(records: Records, product: Product, is_whole: bool) -> None:
    """Today's new rows, if there are any; or with them the whole sheet again."""
    today = product.today
    new_rows = [row for row in records.rows if row.upload_on <= today and not row.is_uploaded]
    new_visits = [visit for visit, (day, _) in records.listed_ahead.items() if day == today]
    if not (new_rows or new_visits):
        return
    for row in new_rows:
        row.is_uploaded = True
    rows = records.uploaded if is_whole else new_rows
    visits = [visit for visit, (day, _) in records.listed_ahead.items() if day <= today] if is_whole else new_visits
    mailed = {row.cells.visit for row in rows}
    unmailed = [(Cells(visit, "", None), records.listed_ahead[visit][1]) for visit in visits if visit not in mailed]
    product.upload([(row.cells, row.trip.site) for row in rows] + unmailed)


def play(plan: Plan) -> Scores:
    """Run one study from its first upload to its closing."""
    records, scores, uploads = make_records(plan), Scores(), plan.random("uploads")
    with tempfile.TemporaryDirectory() as folder, running(Path(folder) / "study", records.office) as product:
        scorer, coordinator = Scorer(records, product, scores), None
        if plan.has_answers:
            # Imported only here, so that a release without questions can be measured.
            from benchmarks.studies.coordinator import Coordinator

            coordinator = Coordinator(plan.random("answers"), records, product, scores, scorer.look)
        for day in _calendar(records):
            product.begin_day(day)
            _upload_roster(records, product, is_whole=uploads.random() < WHOLE_SHEET_SHARE)
            scorer.look()
            for download in [download for download in records.downloads if download.arrives_on == day]:
                download.has_arrived = True
                product.receive(download)
                scorer.note_arrival(download)
                if not plan.is_at_once:
                    scorer.look()
            scorer.look()
            if coordinator:
                coordinator.work()
        scores.wrong_before_closing = len(scorer.differences())
        if coordinator:
            coordinator.close_study()
        scorer.finish()
    scores.questions_without_slips = 0 if records.slips else scores.questions
    where = f"--seed {plan.seed} --study {plan.number} ({plan.office}, slip rate {plan.slip_rate:g})"
    scores.failures = [own._replace(story=f"[{own.kind}] {where}\n{own.story}") for own in scores.failures]
    return scores


def plan_studies(
    visits: int, slip_rate: float, seed: int, slips: Sequence[str] = tuple(SLIPS), has_answers: bool = True
) -> list[Plan]:
    """At least that many visits, shared equally among the offices."""
    offices = list(OFFICES) * math.ceil(visits / VISITS_PER_STUDY / len(OFFICES))
    each = math.ceil(visits / len(offices))
    return [Plan(seed, n, office, each, slip_rate, tuple(slips), has_answers) for n, office in enumerate(offices, 1)]


def score_studies(plans: Sequence[Plan], jobs: int = 1) -> dict[str, Scores]:
    """The scores of each office, and their `total`."""
    if jobs == 1:
        results = [play(plan) for plan in plans]
    else:
        with ProcessPoolExecutor(jobs, get_context("spawn")) as pool:
            results = list(pool.map(play, plans))
    by_office: dict[str, Scores] = {}
    for plan, scores in zip(plans, results, strict=True):
        by_office[plan.office] = by_office.get(plan.office, Scores()) + scores
    return by_office | {"total": sum(results, Scores())}
