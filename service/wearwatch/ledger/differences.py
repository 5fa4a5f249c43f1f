"""Saying in words how someone's mailings or diary differ before and after a change."""

from typing import Literal, NamedTuple

from wearwatch.ledger.diaries import clash, times
from wearwatch.text.clock import minute_text
from wearwatch.text.wording import shown
from wearwatch_schemas.people import DiaryEntry, Mailing

COMPARED = ("participant", "visit", "serial", "mailed", "due", "site", "timezone", "age", "sex", "bmi")


class Change(NamedTuple):
    kind: Literal["added", "changed", "dropped"]
    text: str
    lifts_exclusion: bool = False


def _mailing_text(mailing: Mailing) -> str:
    parts = (
        f"visit {mailing.visit}",
        mailing.site,
        mailing.serial and f"device {mailing.serial}",
        mailing.mailed and f"mailed {mailing.mailed}",
        mailing.due and f"due {mailing.due}",
    )
    return ", ".join(part for part in parts if part)


def _value_text(value: object) -> str:
    if value in ("", None):
        return "nothing"
    return f"{value:g}" if isinstance(value, float) else str(value)


def mailing_changes(old: list[Mailing], new: list[Mailing]) -> list[Change]:
    def alike(first: Mailing, second: Mailing) -> bool:
        names = (*COMPARED, "excluded", "is_visit_guessed")
        return all(getattr(first, name) == getattr(second, name) for name in names)

    gone = {mailing.mailing: mailing for mailing in old if not any(alike(mailing, other) for other in new)}
    changes = []
    for mailing in new:
        if any(alike(mailing, other) for other in old):
            continue
        before = gone.pop(mailing.mailing, None)
        parts = [
            f"{name} from {_value_text(getattr(before, name))} to {_value_text(getattr(mailing, name))}"
            for name in COMPARED
            if before and getattr(before, name) != getattr(mailing, name)
        ]
        is_lifted = bool(before and before.excluded and not mailing.excluded)
        if is_lifted:
            parts.append("the exclusion is lifted")
        if mailing.excluded and mailing.excluded != (before and before.excluded):
            parts.append(f"excluded ({shown(mailing.excluded)})")
        if before and not parts:
            parts.append("the visit is only assumed" if mailing.is_visit_guessed else "the visit is confirmed")
        text = _mailing_text(before or mailing) + (f": {', '.join(parts)}" if parts else "")
        changes.append(Change("changed" if before else "added", text, is_lifted))
    for mailing in gone.values():
        is_lifted = bool(mailing.excluded) and not any(other.excluded for other in new)
        text = _mailing_text(mailing)
        changes.append(Change("dropped", f"{text}, with its exclusion" if is_lifted else text, is_lifted))
    return changes


def _entry_text(entry: DiaryEntry) -> str:
    edges = (("from", entry.in_bed_s), ("until", entry.out_of_bed_s))
    in_bed = " ".join(f"{word} {minute_text(time_s)[-5:]}" for word, time_s in edges if time_s is not None)
    text = f"{entry.event} {minute_text(entry.start_s)} to {minute_text(entry.end_s)}"
    return f"{text}, in bed {in_bed}" if in_bed else text


def _by_content(entries: list[DiaryEntry]) -> dict[tuple[object, ...], DiaryEntry]:
    return {(*times(e), e.is_utc, e.reason, e.in_bed_s, e.out_of_bed_s, e.asks_naps): e for e in entries}


def diary_changes(old: list[DiaryEntry], new: list[DiaryEntry]) -> list[Change]:
    before, after = _by_content(old), _by_content(new)
    gone = [entry for content, entry in before.items() if content not in after]
    come = [entry for content, entry in after.items() if content not in before]
    changes = []
    for entry in come:
        if replaced := next((other for other in gone if clash(other, entry)), None):
            gone.remove(replaced)
            was, now = _entry_text(replaced), _entry_text(entry)
            changes.append(Change("changed", f"{was} has another reason" if was == now else f"{was} becomes {now}"))
        else:
            changes.append(Change("added", _entry_text(entry)))
    return changes + [Change("dropped", _entry_text(entry)) for entry in gone]
