"""Applying one upload's rows to a participant's records, and saying what that changed. Nothing here is stored."""

from collections.abc import Callable, Iterator
from datetime import date
from typing import Any, Literal, NamedTuple

from wearwatch.text import ids
from wearwatch.text.clock import minute_text
from wearwatch.text.wording import shown
from wearwatch_schemas.people import DiaryEntry, Mailing, Statement

Cells = dict[str, Any]
# These describe the visit, so its mailings share them.
SHARED = ("site", "timezone", "age", "sex", "bmi")
COMPARED = ("participant", "visit", "serial", "mailed", "due", *SHARED)
# Without serial numbers to go by, a date this much later is a further mailing and not a correction.
FURTHER_DAYS = 7


class Change(NamedTuple):
    kind: Literal["added", "changed", "dropped"]
    text: str
    lifts_exclusion: bool = False


class Merged(NamedTuple):
    mailings: list[Mailing]
    # What had to be assumed, and why the rows could not be applied at all.
    notes: list[str]
    problem: str = ""


def spelling_key(name: str) -> str:
    """Sites or visits with the same key are one."""
    return ids.loose_key_of(name)


def _is_of_visit(row: Mailing, stored: Mailing) -> bool:
    return "visit" not in row.model_fields_set or spelling_key(row.visit) == spelling_key(stored.visit)


def _same_serial(row: Mailing, stored: Mailing) -> bool:
    return bool(row.serial) and row.serial == stored.serial


def _same_date(row: Mailing, stored: Mailing) -> bool:
    return row.mailed is not None and row.mailed == stored.mailed


def _sent_as(mailing: Mailing) -> tuple[str, str, date | None]:
    return spelling_key(mailing.visit), mailing.serial, mailing.mailed


def _may_correct(row: Mailing, stored: Mailing) -> bool:
    """For rows that share neither serial nor date, because one side lacks them."""
    if not row.mailed and "mailed" in row.model_fields_set and row.serial and stored.serial:
        # Its date could not be read, and a guess would erase the stored mailing.
        return False
    if not (row.mailed and stored.mailed):
        return True
    return not (row.serial and stored.serial) and (row.mailed - stored.mailed).days < FURTHER_DAYS


def _pair(rows: list[Mailing], stored: list[Mailing]) -> dict[int, int]:
    """Which stored mailing each row corrects, by index. None is corrected twice, so a file can list two alike."""
    named = {spelling_key(row.visit) for row in rows}
    has_one_visit = len({spelling_key(mailing.visit) for mailing in stored}) == 1
    tests: list[Callable[[Mailing, Mailing], bool]] = [
        lambda row, old: _is_of_visit(row, old) and _same_serial(row, old) and _same_date(row, old),
        lambda row, old: _is_of_visit(row, old) and _same_date(row, old),
        lambda row, old: _is_of_visit(row, old) and _same_serial(row, old),
        # Nobody is mailed for two visits on one day, so it is the visit that is being corrected.
        lambda row, old: spelling_key(old.visit) not in named and _same_date(row, old),
        lambda row, old: (
            _is_of_visit(row, old) and (has_one_visit or "visit" in row.model_fields_set) and _may_correct(row, old)
        ),
    ]
    pairs: dict[int, int] = {}
    for test in tests:
        for i, row in enumerate(rows):
            free = [k for k, old in enumerate(stored) if k not in pairs.values() and test(row, old)]
            if i not in pairs and free:
                day = row.mailed or date.max
                pairs[i] = min(free, key=lambda k: abs(day - (stored[k].mailed or day)))
    return pairs


def _pair_as_told(row: Mailing, stored: list[Mailing], statement: Statement) -> dict[int, int] | None:
    """None if the statement does not say, or if what it corrected has been undone."""
    if statement.corrects:
        named = _sent_as(Mailing(**statement.corrects))
        return next(({0: k} for k, old in enumerate(stored) if _sent_as(old) == named), None)
    if statement.adds:
        fitting = (k for k, old in enumerate(stored) if _is_of_visit(row, old))
        return next(({0: k} for k in fitting if not stored[k].is_sent or _sent_as(stored[k]) == _sent_as(row)), {})
    return None


def _corrected(old: Mailing, row: Mailing) -> Mailing:
    cells = row.model_dump(include=row.model_fields_set - {"participant", "excluded"})
    if spelling_key(row.visit) == spelling_key(old.visit):
        cells.pop("visit", None)
    if not row.mailed:
        cells.pop("mailed", None)
    new = old.model_copy(update=cells)
    return new.model_copy(update={"due": None}) if new.due and new.mailed and new.due < new.mailed else new


def _assumed(row: Mailing, old: Mailing | None, others: list[Mailing]) -> Iterator[str]:
    if old and row.mailed and old.mailed and (row.mailed - old.mailed).days >= FURTHER_DAYS:
        yield f"the mailing of {old.mailed} is moved to {row.mailed}. If both took place, list both in one file"
    if old and row.serial and old.serial and not (_same_serial(row, old) or _same_date(row, old)):
        yield f"{row.serial} replaces {old.serial}. For a further mailing, give both their dates"
    if not old and row.mailed and any(other.mailed and other.mailed > row.mailed for other in others):
        yield f"{row.mailed} is added as an earlier mailing. If it was a correction, undo this and use Replace"


def _moves(stored: list[Mailing], rows: list[Mailing]) -> Iterator[str]:
    """Two sites that number their participants alike would otherwise share one."""
    for i, row in enumerate(rows):
        earlier = (own.site for own in (*stored, *rows[:i]) if own.site and _is_of_visit(row, own))
        if row.site and (site := next((own for own in earlier if spelling_key(own) != spelling_key(row.site)), "")):
            yield f"one visit is listed at {site} and at {row.site}. If they are two people, give them different IDs"
            return


def _shared_out(mailings: list[Mailing], said: dict[str, str]) -> list[Mailing]:
    """Empty cells take the visit's values, and an exclusion covers the whole visit. `said` are new exclusions."""
    shared = []
    for mailing in mailings:
        visit = [other for other in mailings[::-1] if spelling_key(other.visit) == spelling_key(mailing.visit)]
        cells: Cells = {"visit": visit[-1].visit}
        for name in (*SHARED, "excluded"):
            given = (value for other in (mailing, *visit) if (value := getattr(other, name)) not in ("", None))
            cells[name] = next(given, getattr(mailing, name))
        # Someone stays at their site, and in its time zone, unless the next visit says otherwise.
        cells["site"] = cells["site"] or next((other.site for other in mailings[::-1] if other.site), "")
        zones = (other.timezone for other in mailings[::-1] if other.timezone and other.site in ("", cells["site"]))
        cells["timezone"] = cells["timezone"] or next(zones, "")
        cells["excluded"] = said.get(spelling_key(mailing.visit), cells["excluded"])
        shared.append(mailing.model_copy(update=cells))
    return shared


class _Merge:
    def __init__(self, stored: list[Mailing], rows: list[Mailing], upload: int) -> None:
        self.mailings, self._rows, self._upload = list(stored), rows, upload
        self.touched: set[int] = set()
        self.exclusions: dict[str, str] = {}

    def add(self, row: Mailing) -> int:
        cells: Cells = {"mailing": f"{self._upload}.{[id(own) for own in self._rows].index(id(row)) + 1}"}
        if self.mailings:
            cells["participant"] = self.mailings[0].participant
            cells["visit"] = row.visit if "visit" in row.model_fields_set else self.mailings[0].visit
        self.mailings.append(row.model_copy(update=cells))
        return len(self.mailings) - 1

    def correct(self, index: int, row: Mailing) -> None:
        self.mailings[index] = _corrected(self.mailings[index], row)
        self.touched.add(index)
        if "excluded" in row.model_fields_set:
            visit = spelling_key(self.mailings[index].visit)
            self.exclusions[visit] = self.exclusions.get(visit) or row.excluded

    def describe(self, row: Mailing) -> None:
        """A row with neither serial nor date is about the whole visit, and its `due` about the latest mailing."""
        own = [i for i, mailing in enumerate(self.mailings) if _is_of_visit(row, mailing)] or [self.add(row)]
        latest = max(own, key=lambda i: (self.mailings[i].mailed or date.min, i))
        without_due = Mailing(**row.model_dump(include=row.model_fields_set - {"due"}))
        for index in own:
            self.correct(index, row if index == latest else without_due)


def merge_mailings(stored: list[Mailing], statement: Statement) -> Merged:
    if not statement.upload:
        return Merged([Mailing(**cells) for cells in statement.rows], [])
    # An empty cell does not clear what another row of the same file says, as REDCap's repeated rows would.
    said = {(cells.get("visit"), name) for cells in statement.rows for name in cells if cells[name] not in ("", None)}
    rows = [
        Mailing(
            **{
                n: v
                for n, v in cells.items()
                if v not in ("", None) or n not in SHARED or (cells.get("visit"), n) not in said
            }
        )
        for cells in statement.rows
    ]
    if any("visit" in row.model_fields_set for row in rows):
        rows = [row.model_copy(update={"visit": row.visit}) for row in rows]
    rows = list({(row, frozenset(row.model_fields_set)): row for row in rows}.values())
    told = _pair_as_told(rows[0], stored, statement) if rows else None
    sent = [row for row in rows if row.serial or row.mailed or told]
    pairs, merge = _pair(sent, stored) if told is None else told, _Merge(stored, rows, statement.upload)
    notes = list(_moves(stored, rows))
    unplaced = [row for i, row in enumerate(sent) if i not in pairs] + [r for r in rows if r.due and r not in sent]
    if len({spelling_key(m.visit) for m in stored}) > 1 and any("visit" not in r.model_fields_set for r in unplaced):
        return Merged(stored, [], "has several visits, so the visit has to be given")
    for i, row in enumerate(sent):
        old = stored[pairs[i]] if i in pairs else None
        others = [other for k, other in enumerate(stored) if _is_of_visit(row, other) and k not in pairs.values()]
        notes += _assumed(row, old, [] if statement.replaces else others) if told is None else ()
        merge.correct(pairs[i] if i in pairs else merge.add(row), row)
    for row in rows:
        if row not in sent:
            merge.describe(row)

    before = {mailing.mailing: mailing for mailing in stored}
    removed = {_sent_as(Mailing(**cells)) for cells in statement.removes}
    mailings = _shared_out(merge.mailings, merge.exclusions)
    kept = [
        m
        for i, m in enumerate(mailings)
        if _sent_as(m) not in removed and (i in merge.touched or not statement.replaces)
    ]
    if statement.replaces:
        kept = [_as_replacement(mailing, rows[0].participant, stored, kept, merge.exclusions) for mailing in kept]
    return Merged(
        [m if m == before.get(m.mailing) else m.model_copy(update={"upload": statement.upload}) for m in kept], notes
    )


def _as_replacement(
    mailing: Mailing, participant: str, stored: list[Mailing], kept: list[Mailing], said: dict[str, str]
) -> Mailing:
    """A visit that takes the place of an excluded one is excluded too."""
    visit, visits_left = spelling_key(mailing.visit), {spelling_key(other.visit) for other in kept}
    is_new = visit not in said and visit not in {spelling_key(old.visit) for old in stored}
    lost = [old.excluded for old in stored if is_new and old.excluded and spelling_key(old.visit) not in visits_left]
    return mailing.model_copy(update={"participant": participant, "excluded": next(iter(lost), mailing.excluded)})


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
    return "nothing" if value in ("", None) else f"{value:g}" if isinstance(value, float) else str(value)


def mailing_changes(old: list[Mailing], new: list[Mailing]) -> list[Change]:
    def alike(first: Mailing, second: Mailing) -> bool:
        return all(getattr(first, name) == getattr(second, name) for name in (*COMPARED, "excluded"))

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
        parts += ["the exclusion is lifted"] * is_lifted
        if mailing.excluded and mailing.excluded != (before and before.excluded):
            parts.append(f"excluded ({shown(mailing.excluded)})")
        text = _mailing_text(before or mailing) + (f": {', '.join(parts)}" if parts else "")
        changes.append(Change("changed" if before else "added", text, is_lifted))
    for mailing in gone.values():
        is_lifted = bool(mailing.excluded) and not any(other.excluded for other in new)
        changes.append(Change("dropped", _mailing_text(mailing) + ", with its exclusion" * is_lifted, is_lifted))
    return changes


def _clash(first: DiaryEntry, second: DiaryEntry) -> bool:
    return first.event == second.event and first.start_s < second.end_s and second.start_s < first.end_s


def _times(entry: DiaryEntry) -> tuple[str, int, int]:
    return entry.event, entry.start_s, entry.end_s


def merge_diary(stored: list[DiaryEntry], statement: Statement) -> list[DiaryEntry]:
    """New rows replace stored ones of the same event that they overlap, and those that came from a file of the
    same name and lie within the new rows' dates."""
    origin = {"source": statement.file, "upload": statement.upload}
    rows = [DiaryEntry.model_validate(origin | cells) for cells in statement.rows]
    first_s, last_s = min(row.start_s for row in rows), max(row.end_s for row in rows)

    def stays(old: DiaryEntry) -> bool:
        is_from_earlier_copy = old.source == statement.file and old.start_s < last_s and old.end_s > first_s
        return not (statement.replaces or is_from_earlier_copy or any(_clash(old, row) for row in rows))

    return sorted({_times(entry): entry for entry in [*filter(stays, stored), *rows]}.values(), key=_times)


def _entry_text(entry: DiaryEntry) -> str:
    return f"{entry.event} {minute_text(entry.start_s)} to {minute_text(entry.end_s)}"


def diary_changes(old: list[DiaryEntry], new: list[DiaryEntry]) -> list[Change]:
    before, after = ({(*_times(e), e.is_utc, e.reason): e for e in entries} for entries in (old, new))
    gone, changes = [entry for content, entry in before.items() if content not in after], []
    for entry in (entry for content, entry in after.items() if content not in before):
        if replaced := next((other for other in gone if _clash(other, entry)), None):
            gone.remove(replaced)
            now = "has another reason" if _times(replaced) == _times(entry) else f"becomes {_entry_text(entry)}"
            changes.append(Change("changed", f"{_entry_text(replaced)} {now}"))
        else:
            changes.append(Change("added", _entry_text(entry)))
    return changes + [Change("dropped", _entry_text(entry)) for entry in gone]
