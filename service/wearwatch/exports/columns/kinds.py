"""What a column is, and the columns that several tables share."""

from typing import Literal, NamedTuple

Type = Literal["text", "integer", "number"]
# Units that say how a text is read. A diary's times have no offset unless it gave one.
TIME, CLOCK_TIME, DATE, BOOLEAN = "ISO 8601, with offset", "ISO 8601", "date", "0 or 1"
# Stata's limit.
LABEL_CHARACTERS = 80


class Column(NamedTuple):
    """The first sentence of `meaning` has to make sense alone, as it is the `label`."""

    name: str
    type: Type
    unit: str
    meaning: str

    @property
    def label(self) -> str:
        """For a statistics program, with the unit if there is room."""
        label = self.meaning.partition(". ")[0].removesuffix(".").replace("`", "")
        with_unit = f"{label} [{self.unit}]"
        is_plain = self.type == "text" or self.unit in ("", BOOLEAN)
        return label if is_plain or len(with_unit.encode()) > LABEL_CHARACTERS else with_unit


def text(name: str, meaning: str, unit: str = "") -> Column:
    return Column(name, "text", unit, meaning)


def integer(name: str, unit: str, meaning: str) -> Column:
    return Column(name, "integer", unit, meaning)


def number(name: str, unit: str, meaning: str) -> Column:
    return Column(name, "number", unit, meaning)


def clock_hour(time: str, what: str) -> Column:
    """The local time of day of the column named `time`. `exports.shaping` fills it in."""
    return number(f"{time}_hour", "clock hour", f"{what}, as an hour of the local clock. 23.5 is 23:30.")


PARTICIPANT = text("participant", "The participant's ID. It is empty for a file that is not matched to anyone.")
RECORDING = integer(
    "recording",
    "",
    "The recording's number in the study. If a visit joins two devices' recordings, a day has the number of the one "
    "that recorded it, and a row about the whole wear has the first one's.",
)
VISIT = text("visit", "The study visit, as the roster names it or numbered in order.")
WHO = [PARTICIPANT, RECORDING, VISIT]
SITE = text("site", "The study site, from the roster.")
DEMOGRAPHICS = [
    number("age", "years", "Age at this visit, from the roster."),
    text("sex", "Sex, from the roster."),
    number("bmi", "kg/m²", "Body mass index, from the roster."),
]
