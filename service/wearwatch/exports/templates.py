"""An empty roster and an empty diary to fill in. They hold no example rows, which would end up being uploaded."""

import io
from typing import NamedTuple

ROWS = 10_000
TEXT, DATE, MOMENT = "@", "yyyy-mm-dd", "yyyy-mm-dd hh:mm"


class Column(NamedTuple):
    heading: str
    number_format: str
    hint: str
    choices: tuple[str, ...] = ()


PARTICIPANT = Column("participant", TEXT, "The study's ID, never a name. Required.")
TEMPLATES = {
    "roster": (
        PARTICIPANT,
        Column("visit", TEXT, "Leave it empty if there is only one."),
        Column("site", TEXT, "For alerts and counts by site."),
        Column("serial", TEXT, "The device's serial number, such as MOS2E00000001. One row per device sent."),
        Column("mailed", DATE, "The day it was sent."),
        Column("due", DATE, "The day it should be back; leave it empty for the study's usual time."),
        Column("timezone", TEXT, "Only if it differs from the site's, such as America/Chicago."),
        Column("age", "General", "In years."),
        Column("sex", TEXT, "F or M."),
        Column("bmi", "General", "In kg/m²."),
        Column("excluded", TEXT, "Yes, or the reason. No lifts an exclusion; an empty cell does not."),
        Column("withdrawn", TEXT, "Yes, or the reason, if they have left the study. It covers all their visits."),
    ),
    "diary": (
        PARTICIPANT,
        Column("event", TEXT, "One row per event.", ("wear", "nonwear", "sleep", "nap")),
        Column("start", MOMENT, "Date and time on the participant's clock, such as 2024-05-14 23:00."),
        Column("end", MOMENT, "Date and time."),
        Column("reason", TEXT, "Why it was taken off."),
    ),
}


def template(kind: str) -> bytes:
    import xlsxwriter

    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as workbook:
        sheet, bold = workbook.add_worksheet(kind.capitalize()), workbook.add_format({"bold": True})
        for index, column in enumerate(TEMPLATES[kind]):
            sheet.set_column(index, index, 18, workbook.add_format({"num_format": column.number_format}))
            sheet.write_string(0, index, column.heading, bold)
            rule = {"validate": "list", "source": list(column.choices)} if column.choices else {"validate": "any"}
            sheet.data_validation(1, index, ROWS, index, rule | {"input_message": column.hint})
        sheet.freeze_panes(1, 0)
    return file.getvalue()
