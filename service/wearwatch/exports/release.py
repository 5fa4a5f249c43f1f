"""The files of a release: a freeze that can be handed to an analyst outside the study's office."""

from pathlib import Path

from wearwatch.exports import formats
from wearwatch.exports.batches import Table
from wearwatch.exports.columns import FIXED, Column, columns_of
from wearwatch.exports.shaping import Shaper
from wearwatch.exports.tables import dictionary_of, table_of
from wearwatch.exports.typed import TooLarge
from wearwatch.reports.flow import flow_table
from wearwatch.reports.templating import templates
from wearwatch.store.results import cohort, queries, tables
from wearwatch.store.results.tables import Selection
from wearwatch.store.study import Study

TABLES = {
    "participants": "a row per valid visit, with the means of its valid days and nights",
    "days": "a row per valid day, from midnight to midnight",
    "nights": "a row per valid night",
    "waking_days": "a row per valid day from waking to waking, whose parts add up",
    "hours": "a row per hour of the valid days",
    "day_parts": "a row for each of the study's own parts of the valid days",
    "segments": "each visit's means for weekdays and for the weekend",
    "profile": "each visit's average day, by quarter hour",
    "recordings": "the devices' settings and calibration",
    "windows": "each visit's days of wear by algorithm, diary and reviewer",
}
# Text is left out unless it is listed here, so that a new column cannot carry a name or a path out of the study.
# The notes are wearwatch's own sentences; `reason` may quote a reviewer.
RELEASED_TEXT = {
    "participant", "visit", "site", "sex", "status", "participant_status", "mailed", "due", "returned", "date",
    "weekday", "day_type", "night", "method", "onset", "wake", "in_bed", "out_of_bed", "start", "end", "window_start",
    "window_end", "window_source", "first_day", "last_day", "source", "segment", "part", "time_of_day", "cut_points",
    "intensity_note", "sleep_method", "sleep_source", "sleep_note", "rhythm_signal", "rhythm_note", "note", "format",
    "brand", "body_site", "timezone", "nonwear_method", "long_axis", "version", "settings", "steps_source",
    "steps_note",
}  # fmt: skip
FORMATS: tuple[formats.Format, ...] = ("csv", "parquet", "dta", "sav")


def _released_columns(study: Study, name: str) -> list[Column]:
    columns = columns_of(name, study.settings, tables.sets_in_use(study))
    return [column for column in columns if column.type != "text" or column.name in RELEASED_TEXT]


def _write(table: Table, path: Path) -> None:
    with path.open("wb") as file:
        format = formats.format_of(path)
        formats.write(table, file, format, is_typed=format != "csv")


def write_release(study: Study, folder: Path, name: str) -> None:
    """Write a release's tables, dictionary and flow, and a note on how to read them."""
    names = [own for own in TABLES if own != "day_parts" or study.settings.activity.day_parts]
    described = {own: _released_columns(study, own) for own in names}
    too_large = []
    for own, columns in described.items():
        for path in (folder / f"{own}.{format}" for format in FORMATS):
            try:
                _write(table_of(study, own, Selection(only_valid=True), columns), path)
            except TooLarge:
                # SPSS has the same limit as Stata.
                path.unlink()
                too_large.append(own)
                break
    entries = Shaper(study, FIXED["dictionary"], only_valid=False).parts(dictionary_of(described.items()))
    _write(Table("dictionary", FIXED["dictionary"], [entries]), folder / "dictionary.csv")
    _write(flow_table(study).exportable, folder / "flow.csv")
    counts = queries.participant_counts(study)
    text = templates.get_template("release.txt").render(
        name=name,
        settings=study.settings,
        today=study.today,
        tables={own: TABLES[own] for own in names},
        too_large=too_large,
        valid=counts["valid"],
        without_days=cohort.count_valid_without_days(study),
        undecided=counts["needs_review"],
    )
    (folder / "README.txt").write_bytes(f"{text}\n".encode())
