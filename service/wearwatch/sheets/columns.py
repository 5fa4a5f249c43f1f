"""Which column holds what: by the usual headings, by a person's word, and never by a guess."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from wearwatch.text.decoding import clean, column_key
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import UnreadableFile

# What a column holds, by the key of its heading; an empty text leaves the column out.
Choices = Mapping[str, str]
MOST_COLUMNS = 1000
# The rank of a column that a person has named. Lower is better, and the usual headings begin at 0.
CHOSEN_RANK = -1
ID_WORDS = ("id", "no", "nr", "num", "number", "code")
PERSON_WORDS = ("participant", "subject", "study", "record", "patient", "person", "respondent", "case",
                "ppt", "pt", "subj", "proband", "probanden", "teilnehmer")  # fmt: skip
PARTICIPANT_HEADINGS = (
    ("participant", "subject", "subjectname", "pid", "sid", "usubjid", "proband", "teilnehmer",
     *(person + word for person in PERSON_WORDS for word in ID_WORDS)),
    ("id", "idno", "idnumber", "idcode"),
)  # fmt: skip
NAME = re.compile(r"[^\W\d_][^\d_]*[ ,][^\d_]*[^\W\d_]\.?")


class Heading(NamedTuple):
    text: str
    holds: str
    example: str


class UnclearColumns(UnreadableFile):
    """A person has to say which column is which. `headings` are the file's, with what is clear about them."""

    def __init__(self, message: str, headings: list[Heading]) -> None:
        super().__init__(message)
        self.headings = headings


@dataclass(frozen=True)
class Vocabulary:
    """For each thing that a column can hold, its headings in ranks: a better rank wins, and a tie is asked about."""

    ranks: Mapping[str, tuple[tuple[str, ...], ...]]
    labels: Mapping[str, str]
    # These may stand in several columns, as in a row with a week of nights.
    repeatable: frozenset[str] = frozenset()
    key_of: Callable[[str], str] = column_key
    _meanings: dict[str, tuple[str, int]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for name, ranks in self.ranks.items():
            self._meanings.update({key: (name, rank) for rank, keys in enumerate(ranks) for key in keys})

    def meaning(self, heading: str, choices: Choices) -> tuple[str, int]:
        """What it holds, and its rank; a person's choice outranks all."""
        if (key := column_key(heading)) in choices:
            return choices[key], CHOSEN_RANK
        return self._meanings.get(self.key_of(heading), ("", 0))

    def held_in(self, cells: list[str], choices: Choices) -> set[str]:
        return {self.meaning(cell, choices)[0] for cell in cells[:MOST_COLUMNS]} - {""}


def _holds_names(values: list[str]) -> bool:
    return sum(bool(NAME.fullmatch(value)) for value in values) > len(values) / 2


def _has_digits(values: list[str]) -> bool:
    return sum(any(map(str.isdigit, value)) for value in values) >= len(values) / 2


def _id_columns(ranks: dict[int, int], values: Callable[[int], list[str]]) -> dict[int, int]:
    """Those of the ranked columns that may be the ID: never names, and by preference values with digits.

    A column that a person has named always stays.
    """
    chosen = {index for index, rank in ranks.items() if rank == CHOSEN_RANK}
    possible = {index: rank for index, rank in ranks.items() if index in chosen or not _holds_names(values(index))}
    likely = {index: rank for index, rank in possible.items() if index in chosen or _has_digits(values(index))}
    return likely or possible


def assign(
    header: list[str], rows: list[list[str]], vocabulary: Vocabulary, choices: Choices
) -> tuple[dict[int, str], list[str]]:
    """What each column that is used holds, by index; and the questions that a person has to answer first."""

    def values(index: int) -> list[str]:
        return [text for row in rows if index < len(row) and (text := clean(row[index]))]

    candidates: dict[str, dict[int, int]] = {}
    for index, heading in enumerate(header[:MOST_COLUMNS]):
        name, rank = vocabulary.meaning(heading, choices)
        if name:
            candidates.setdefault(name, {})[index] = rank
    columns: dict[int, str] = {}
    questions = []
    for name, ranks in candidates.items():
        if name == "participant" and not (ranks := _id_columns(ranks, values)):
            headings = " and ".join(shown(header[index]) for index in candidates[name])
            questions.append(f"{headings} seems to hold names, which must not be used as IDs")
            continue
        best = [index for index, rank in ranks.items() if rank == min(ranks.values())]
        filled = [index for index in best if values(index)] or best
        if name in vocabulary.repeatable:
            columns |= dict.fromkeys(best, name)
        elif all(values(index) == values(filled[0]) for index in filled[1:]):
            columns[filled[0]] = name
        elif len({column_key(header[index]) for index in filled}) == 1:
            raise UnreadableFile(f"it has two columns named {shown(header[filled[0]])}; rename or remove one")
        else:
            questions.append(f"{' and '.join(shown(header[index]) for index in filled)} could each be the {name}")
    return dict(sorted(columns.items())), questions


def parse_choices(pairs: list[str]) -> Choices:
    """The choices in arguments such as participant="Study ID". With none=HEADING, a column is left out."""
    if wrong := [pair for pair in pairs if not all(pair.partition("="))]:
        raise UnreadableFile(f'Write a column as WHAT=HEADING, such as participant="Study ID", not {wrong[0]}.')
    parts = [pair.partition("=") for pair in pairs]
    return {heading: "" if holds.strip().lower() == "none" else holds.strip().lower() for holds, _, heading in parts}
