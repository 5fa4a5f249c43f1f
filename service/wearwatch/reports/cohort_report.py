"""The cohort report: one HTML file that needs nothing else, in the order of the NAKO paper, and its tables."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from wearwatch.exports.columns import text
from wearwatch.reports import acceleration
from wearwatch.reports.cohort_data import load_cohort
from wearwatch.reports.cohort_figures import Figure, figures, mvpa_figure
from wearwatch.reports.flow import Step, flow_table, participant_flow
from wearwatch.reports.methods_text import study_methods
from wearwatch.reports.sample import Sample
from wearwatch.reports.tables import SUMMARY_COLUMNS, ResultTable, Summary
from wearwatch.reports.templating import templates
from wearwatch.reports.validation import window_table
from wearwatch.reports.whole_day import load_whole_day, summaries, whole_day_figures
from wearwatch.store import scope
from wearwatch.store.results import cohort as stored
from wearwatch.store.results import stale
from wearwatch.store.study import Study
from wearwatch.text.wording import counted
from wearwatch_kernels.cohort import SIMULATION_SEED

# A text is a remark on what stands before it.
Block = Summary | ResultTable | Figure | str


class Part(NamedTuple):
    """All that is reported of one visit."""

    visit: str
    flow: list[Step]
    flow_table: ResultTable
    blocks: list[Block]


class Report(NamedTuple):
    html: str
    tables: list[ResultTable]
    # The summaries again, laid out for people to read. Each comes with its visit.
    as_shown: list[tuple[str, ResultTable]]


def _acceleration(study: Study, valid: int) -> Iterator[Block]:
    if not (cohort := load_cohort(study)).size:
        return
    yield acceleration.table_1(cohort)
    if valid > cohort.size:
        yield (
            f"Of the valid, {valid - cohort.size:,} have no ENMO or MAD (count files, or accepted without a valid "
            "day), and are left out of all that is about acceleration."
        )
    yield from figures(cohort)
    yield acceleration.headline_mvpa(cohort, study.settings.activity)
    yield acceleration.mvpa_by_threshold(cohort)
    yield mvpa_figure(cohort)
    simulation = acceleration.simulation(cohort)
    yield simulation
    with_seven_days = counted(len(cohort.days_mg), "participant")
    yield (
        "Intraclass correlation (ICC; two-way, absolute agreement) of the mean of randomly chosen days with the full "
        f"mean, among the {with_seven_days} with seven valid days. Seed {SIMULATION_SEED}."
        if simulation.rows
        else f"This needs at least three participants with seven valid days; there are {len(cohort.days_mg)}."
    )


def _whole_day(study: Study) -> Iterator[Block]:
    data = load_whole_day(study)
    yield from summaries(data, study.settings)
    yield from (f"For {counted(number, 'participant')}: {note}" for note, number in data.notes.items())
    yield from whole_day_figures(data)


def _part(study: Study, visit: str) -> Part:
    """Report on what the study is limited to. Each group of blocks is drawn before the next one's arrays load."""
    flow, sample = participant_flow(study), Sample(study)
    blocks: list[Block] = [*sample.description(), *sample.valid_and_the_rest()]
    valid = flow[-1].number
    of_raw_files, of_all = list(_acceleration(study, valid)), list(_whole_day(study))
    is_mostly_raw = 2 * stored.count_valid_raw(study) >= valid
    blocks += (of_raw_files + of_all) if is_mostly_raw else (of_all + of_raw_files)
    blocks += sample.with_and_without_a_log()
    if (windows := window_table(study, study.settings.report.smallest_group)).rows:
        blocks += [windows, "The exported table windows has each person's days by algorithm, log and reviewer."]
    return Part(visit, flow, flow_table(study), blocks)


def _parts(study: Study) -> list[Part]:
    """One for each visit, so that no table has a person twice."""
    if len(visits := stored.visits_in_order(study)) < 2:
        return [_part(study, scope.of(study).visit)]
    parts = []
    for visit in visits:
        with scope.limited(study, replace(scope.of(study), visit=visit)):
            parts.append(_part(study, visit))
    return parts


def _tables(parts: list[Part]) -> list[ResultTable]:
    """One for each name, with the rows of all visits."""
    found: dict[str, ResultTable] = {}
    for part in parts:
        for block in (part.flow_table, *part.blocks):
            if isinstance(block, Summary):
                block = ResultTable(block.name, block.title, SUMMARY_COLUMNS, list(block.long_rows()))
            if isinstance(block, ResultTable):
                columns = [text("visit", "The visit, if the study has several"), *block.columns]
                table = found.setdefault(block.name, ResultTable(block.name, block.title, columns, []))
                table.rows.extend((part.visit, *row) for row in block.rows)
    return list(found.values())


def cohort_report(study: Study) -> Report:
    with study.snapshot():
        parts = _parts(study)
        methods, references = study_methods(study)
        flow = participant_flow(study)
        unmatched_files = stored.count_unmatched_files(study)
        outdated = stale.count(study)
    html = templates.get_template("report.html").render(
        parts=parts,
        settings=study.settings,
        flow=flow,
        unmatched_files=unmatched_files,
        outdated=outdated,
        today=study.today,
        limited_to=scope.of(study).title,
        methods=methods,
        references=references,
    )
    as_shown = [(part.visit, own.as_shown()) for part in parts for own in part.blocks if isinstance(own, Summary)]
    return Report(html, _tables(parts), as_shown)


def render_report(study: Study) -> str:
    return cohort_report(study).html
