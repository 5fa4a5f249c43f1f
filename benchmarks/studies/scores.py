"""The scores, their limits, and their table."""

from collections import Counter
from dataclasses import dataclass, field, fields
from typing import NamedTuple

MOST_CALLED_SHARE = 0.005
MOST_REVIEWED_SHARE = 0.02
LEAST_FIRST_RIGHT_SHARE = 0.9


class Failure(NamedTuple):
    """`kind` is the score that counts it, and `story` all that is needed to understand it."""

    kind: str
    slips: tuple[str, ...]
    story: str


@dataclass
class Scores:
    """Of one study or of many. A visit, person or question is counted once in each."""

    visits: int = 0
    mailings: int = 0
    slips: int = 0
    wrongly_valid: int = 0
    undetectably_valid: int = 0
    valid_beside_later_slip: int = 0
    called: int = 0
    undetectably_called: int = 0
    untouched_people: int = 0
    untouched_reviewed: int = 0
    questions: int = 0
    questions_without_slips: int = 0
    answered: int = 0
    first_right: int = 0
    first_unknown: int = 0
    first_has_wearer: int = 0
    any_right: int = 0
    wearer_unlisted: int = 0
    refused: int = 0
    wrong_before_closing: int = 0
    mended_at_closing: int = 0
    wrong_at_end: int = 0
    undetectably_wrong_at_end: int = 0
    misdated_at_end: int = 0
    failures: list[Failure] = field(default_factory=list)

    def __add__(self, other: "Scores") -> "Scores":
        return Scores(**{own.name: getattr(self, own.name) + getattr(other, own.name) for own in fields(self)})

    def fail(self, failure: Failure) -> None:
        setattr(self, failure.kind, getattr(self, failure.kind) + 1)
        self.failures.append(failure)

    def by_slip(self, kind: str) -> Counter[str]:
        """Failures of one kind, by the slips that touched the people concerned."""
        return Counter(" + ".join(own.slips) or "no slip" for own in self.failures if own.kind == kind)

    def missed_limits(self) -> list[str]:
        limits = {
            "No visit is valid with another's days against a contradiction": self.wrongly_valid == 0,
            f"At most {MOST_CALLED_SHARE:.1%} are called with a good week in the inbox": (
                self.called <= MOST_CALLED_SHARE * self.visits
            ),
            f"At most {MOST_REVIEWED_SHARE:.0%} of untouched people go to review": (
                self.untouched_reviewed <= MOST_REVIEWED_SHARE * self.untouched_people
            ),
            "Without slips, no question is asked": self.questions_without_slips == 0,
            f"The first explanation is right in {LEAST_FIRST_RIGHT_SHARE:.0%} of questions": (
                self.first_right >= LEAST_FIRST_RIGHT_SHARE * self.answered
            ),
            "No truthful answer is refused": self.refused == 0,
            "After the answers, every status equals the truth": self.wrong_at_end == 0,
        }
        return [limit for limit, is_kept in limits.items() if not is_kept]


# The label, the score, and the score of which it is a share.
LINES = (
    ("Visits", "visits", ""),
    ("Mailings", "mailings", ""),
    ("  with a slip", "slips", "mailings"),
    ("Ever valid with another's days, against a contradiction", "wrongly_valid", ""),
    ("Ever valid with another's days, with no contradiction", "undetectably_valid", ""),
    ("Ever valid with another's days, with only a later slip's contradiction", "valid_beside_later_slip", ""),
    ("Called or sent a re-wear, with a good week in the inbox", "called", "visits"),
    ("  with no contradiction", "undetectably_called", "visits"),
    ("People whom no slip touched", "untouched_people", ""),
    ("  ever in review", "untouched_reviewed", "untouched_people"),
    ("Questions", "questions", ""),
    ("  in studies without slips", "questions_without_slips", ""),
    ("  still open when the coordinator came to them", "answered", ""),
    ("    first explanation right", "first_right", "answered"),
    ("      only in that the wearer's mailing is missing", "first_unknown", "answered"),
    ("    first explanation has the right person and visit", "first_has_wearer", "answered"),
    ("    some explanation right", "any_right", "answered"),
    ("    the wearer was in no record", "wearer_unlisted", "answered"),
    ("Answers or corrections refused", "refused", ""),
    ("Wrong after the answers, before closing the study", "wrong_before_closing", ""),
    ("Mailings mended at closing, without a question", "mended_at_closing", ""),
    ("Wrong at the end", "wrong_at_end", ""),
    ("Wrong at the end, with no contradiction", "undetectably_wrong_at_end", ""),
    ("Valid at the end with their own days under wrong dates", "misdated_at_end", ""),
)


def _cell(scores: Scores, name: str, share_of: str) -> str:
    count, whole = getattr(scores, name), share_of and getattr(scores, share_of)
    return f"{count:,} ({count / whole:.1%})" if whole else f"{count:,}"


def table(columns: dict[str, Scores]) -> str:
    """In Markdown."""
    rows = [["Simulated", *columns]]
    rows += [[label, *(_cell(scores, *names) for scores in columns.values())] for label, *names in LINES]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    return "\n".join(f"| {' | '.join(map(str.ljust, row, widths))} |" for row in rows)
