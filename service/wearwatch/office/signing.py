"""The name and the reason that go with an action into the audit trail."""

from wearwatch.text.decoding import clean
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.limits import MAX_REASON_CHARACTERS


def optional(text: str, what: str = "a reason") -> str:
    if len(text := clean(text)) > MAX_REASON_CHARACTERS:
        raise WearwatchError(
            f"Please give {what} of at most {MAX_REASON_CHARACTERS:,} characters; nothing was changed."
        )
    return text


def required(text: str, what: str) -> str:
    if not (text := optional(text, what)):
        raise WearwatchError(f"Please give {what}; it is kept in the audit trail.")
    return text


def name(who: str) -> str:
    return required(who, "your name")


def signed(who: str, why: str) -> tuple[str, str]:
    return name(who), required(why, "a reason")
