"""What a coordinator should do next about a visit, and which of a person's visits their page opens on."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

Button = Literal[
    "answer", "accept", "rewear", "undo", "window", "mail", "note", "receive", "summary", "file", "new_visit"
]


class Situation(NamedTuple):
    status: str
    cause: str
    # The oldest first; empty for a row that only enrols someone.
    mailing_states: Sequence[str] = ()
    # Of the file that the status goes by.
    file_status: str = ""
    has_days: bool = False
    has_question: bool = False


class Step(NamedTuple):
    text: str
    buttons: tuple[Button, ...] = ()


ANSWER = Step("Say who wore the recording in question. Until then, do not call or mail another device.", ("answer",))
DECIDE = Step("Look at the days. Accept them as they are counted now, or ask for a re-wear.", ("accept", "rewear"))
BY_CAUSE = {
    ("excluded", "withdrawn"): Step("Do not contact them."),
    ("expected", "processing"): Step("Nothing. The result appears here once the file has been read."),
    ("expected", "received"): Step("Download the device into the inbox folder."),
    ("needs_review", "counted_twice"): Step(
        "Give the file to the visit or person that it belongs to, or exclude one of the visits.", ("file",)
    ),
    ("needs_review", "far_apart"): Step(
        "If the later wear is a further visit, record its mailing. If not, accept the wear shown.",
        ("new_visit", "accept"),
    ),
    ("needs_review", "cut_off"): Step(
        "Copy or download the file again. If there is no more of it, decide on the days that it has.",
        ("accept", "rewear"),
    ),
}
BY_STATUS = {
    "valid": Step("Nothing. This visit counts.", ("summary",)),
    "excluded": Step("Nothing. This visit is left out of the results."),
    "needs_rewear": Step("Ask them for a re-wear, and mail a device.", ("mail",)),
    "overdue": Step("Call them, and ask them to send the device back.", ("note", "receive")),
    "expected": Step("Nothing yet. Wait for the device to come back."),
}
LEAST_URGENT_FIRST = ("excluded", "not_mailed", "valid", "expected", "overdue", "needs_rewear", "needs_review")


def _review(situation: Situation) -> Step:
    if not situation.file_status:
        return Step("Undo the earlier decision, or replace it with another.", ("undo",))
    if not situation.has_days:
        return Step("Download the device again. If that gives no usable file, ask for a re-wear.", ("rewear",))
    if situation.cause != "doubtful_days":
        return DECIDE
    if situation.file_status == "valid":
        text = "Look at the days in doubt. If they were worn, accept. If they were in the mail, ask for a re-wear."
        return Step(text, ("accept", "rewear"))
    # Accepting would give a valid visit without the very days that make it so.
    text = "Look at the days in doubt. If they were worn, choose days that include them. If not, ask for a re-wear."
    return Step(text, ("window", "rewear"))


def _whose_file(situation: Situation) -> Step:
    if situation.has_question:
        return ANSWER
    if situation.cause == "id_mismatch" and situation.file_status:
        return Step("Check whose the file is. Confirm it, or assign it to someone else.", ("file",))
    return Step("Wait until it is known who wore the recording. Until then, do not call or mail another device.")


def _nothing_out(situation: Situation) -> Step:
    """A visit waits for a file, although no device is with the participant."""
    last_state = next(filter(None, reversed(situation.mailing_states)), "")
    if situation.has_question:
        return ANSWER
    if not last_state:
        return Step("Mail a device when it is time. None is recorded as mailed.", ("mail",))
    if last_state == "lost":
        return Step("The device is marked as lost. Mail another, or exclude the visit.", ("mail",))
    return Step("The device seems to be back. Look for its file, or download it if you still can.")


def next_step(situation: Situation) -> Step:
    if situation.cause == "withdrawn" and "out" in situation.mailing_states:
        return Step("Do not contact them. A device is still out: scan it in if it comes, or mark it as lost.")
    if step := BY_CAUSE.get((situation.status, situation.cause)):
        return step
    if situation.cause == "held" or (situation.status, situation.cause) == ("needs_review", "id_mismatch"):
        return _whose_file(situation)
    if situation.status == "needs_review":
        return _review(situation)
    if situation.status in ("expected", "overdue") and "out" not in situation.mailing_states:
        return _nothing_out(situation)
    return BY_STATUS[situation.status]


def urgency(situation: Situation) -> int:
    is_not_mailed = situation.cause == "awaited" and not any(situation.mailing_states)
    return LEAST_URGENT_FIRST.index("not_mailed" if is_not_mailed else situation.status)
