"""A wear is a stretch that one device recorded, however many files hold it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

from wearwatch.text import ids
from wearwatch.text.clock import EARLIEST_REAL_S, real_date

# Not from the kernels, which would load numpy for every command.
DAY_SECONDS = 86400
# Exports of one download end at slightly different times.
SAME_DOWNLOAD_S = 3600
# A device set up anew in another time zone can seem to overlap its last recording by less than this.
SAME_TIME_S = 12 * 3600
# No device gets to a participant and back in less.
SHORTEST_TRIP_DAYS = 5
# Between two wearers, a device lies unworn in the post and the office for at least this long.
HANDOVER_DAYS = 2
# The exports of one download reach the inbox within this time.
SAME_ARRIVAL_DAYS = 14
# Two downloads of one recording are not further apart than this.
LONGEST_RECORDING_DAYS = 180
# Files are grouped in order of their start, so only the last few recordings can still be running.
MOST_RUNNING = 8


@dataclass(frozen=True)
class File:
    """What one file says about itself, and what reviewers have said of it. Times are on the device's local clock."""

    id: int = 0
    sha256: str = ""
    # The possible IDs in its name. Weak ones, such as dates, are IDs only if the study knows them.
    names: tuple[str, ...] = ()
    weak_names: tuple[str, ...] = ()
    subject: str = ""
    # OmGui's session number, which is an ID only if the study knows it.
    session: str = ""
    serial: str = ""
    start_s: int | None = None
    end_s: int | None = None
    download_s: int | None = None
    # When it was found in the inbox.
    arrived: date | None = None
    # The days on which it looks worn, once it has been measured.
    worn: tuple[date, ...] = ()
    # Without a header, a name such as "notes" is no evidence of a participant.
    is_unread: bool = False
    assigned: str = ""
    visit: str = ""
    clock_days: int = 0
    cut_on: date | None = None
    dismissed: str = ""
    # Whom a reviewer gave other content under this name. It is a clue, but settles nothing.
    was_assigned: str = ""

    @property
    def ids(self) -> set[str]:
        names = (*self.names, *self.weak_names)
        found = {self.subject, self.session, self.assigned, self.was_assigned, *names, *map(ids.first_word, names)}
        return found - {""}

    @property
    def back_s(self) -> int:
        """When the device was back at the earliest: the download, or the end of the data. 0 if neither is known."""
        return max(self.download_s or 0, self.end_s or 0)


@dataclass(frozen=True, eq=False)
class Wear:
    """`files` has the longest first. `earlier` is the wear that an earlier download of the same recording holds."""

    files: tuple[File, ...]
    earlier: "Wear | None" = None

    @property
    def lead(self) -> File:
        return self.files[0]

    @property
    def id(self) -> int:
        return self.lead.id

    @property
    def serial(self) -> str:
        return self.lead.serial

    @cached_property
    def word(self) -> File | None:
        """The file that bears a reviewer's word on whose it is."""
        said = [file for file in self.files if file.assigned]
        return said[0] if len({ids.key_of(file.assigned) for file in said}) == 1 else None

    @property
    def told_visit(self) -> str:
        return self.word.visit if self.word else ""

    @cached_property
    def clock_days(self) -> int:
        return next((file.clock_days for file in self.files if file.clock_days), 0)

    @cached_property
    def cut_on(self) -> date | None:
        return next((file.cut_on for file in self.files if file.cut_on), None)

    def _moved(self, clock_s: int | None) -> date | None:
        return real_date(clock_s + self.clock_days * DAY_SECONDS) if clock_s else None

    @cached_property
    def began(self) -> date | None:
        """The first day. None after a clock reset, or if the device was downloaded before it was set to start."""
        if self.cut_on:
            return self.cut_on
        if self.earlier:
            return self.earlier.ended
        never_started = 0 < self.lead.back_s < (self.lead.start_s or 0) - DAY_SECONDS
        return None if never_started else self._moved(self.lead.start_s)

    @cached_property
    def ended(self) -> date | None:
        return self._moved(self.lead.end_s) or self.began

    @cached_property
    def back_by(self) -> date | None:
        """The day on which the device was back in the office. It cannot have been mailed later than this."""
        lead = self.lead
        # The computer that downloaded it may have had the right date all along.
        waited_days = ((lead.download_s or 0) - (lead.end_s or 0)) / DAY_SECONDS
        if self.clock_days > 1 and waited_days >= self.clock_days - 1:
            return self.downloaded
        return self._moved(lead.back_s)

    @property
    def downloaded(self) -> date | None:
        """The day of the download as the file gives it, without any move of the clock."""
        return real_date(self.lead.download_s) if self.lead.download_s else None

    @cached_property
    def arrived(self) -> date | None:
        return min((file.arrived for file in self.files if file.arrived), default=None)

    @cached_property
    def worn(self) -> tuple[date, ...]:
        days = sorted({day + timedelta(self.clock_days) for file in self.files for day in file.worn})
        first = self.began if self.cut_on or self.earlier else None
        return tuple(day for day in days if not first or day >= first)

    @cached_property
    def is_brief(self) -> bool:
        start_s, end_s = self.lead.start_s, self.lead.end_s
        return bool(start_s and end_s and end_s - start_s < DAY_SECONDS)

    @cached_property
    def may_be_test(self) -> bool:
        days = (self.back_by - self.began).days if self.back_by and self.began else SHORTEST_TRIP_DAYS
        return self.is_brief or (days < SHORTEST_TRIP_DAYS and len(self.worn) <= 1)

    @cached_property
    def order(self) -> tuple[object, ...]:
        """A key that sorts wears in time, and is the same whichever file arrived first."""
        return self.began or self.back_by or date.max, self.lead.start_s or 0, self.serial, self.lead.sha256, self.id

    def overlaps(self, other: "Wear") -> bool:
        if not (self.began and self.ended and other.began and other.ended):
            return False
        return (min(self.ended, other.ended) - max(self.began, other.began)).days > 1


def worn_anew_on(worn: Sequence[date], since: date) -> date | None:
    """The first worn day from `since` on, unless the device was being worn at that time anyway."""
    before = max((day for day in worn if day < since), default=None)
    first = min((day for day in worn if day >= since), default=None)
    return first if first and (not before or (first - before).days > HANDOVER_DAYS) else None


def _is_same_recording(first: File, second: File) -> bool:
    """Whether two of a device's files are copies, exports or downloads of one recording."""
    if first.sha256 and first.sha256 == second.sha256:
        return True
    if not first.serial or first.start_s is None or second.start_s is None:
        return False
    # All reset clocks start alike.
    if first.start_s < EARLIEST_REAL_S:
        return (first.start_s, first.download_s) == (second.start_s, second.download_s)
    apart_days = abs((first.arrived - second.arrived).days) if first.arrived and second.arrived else 0
    if abs(first.start_s - second.start_s) <= SAME_DOWNLOAD_S:
        # A clock that was a year ahead may show the very start of a recording that is still to come.
        is_long_after_move = first.clock_days != second.clock_days and apart_days > LONGEST_RECORDING_DAYS
        return not (is_long_after_move and later_by_s(first, second))
    if not (first.end_s and second.end_s):
        return False
    if min(first.end_s, second.end_s) - max(first.start_s, second.start_s) <= SAME_TIME_S:
        return False
    # A wrong clock may have put one on the days of a later recording.
    is_moved_onto_it = first.clock_days != second.clock_days and apart_days > SAME_ARRIVAL_DAYS
    if is_moved_onto_it or _names_someone_else(second, [first]):
        return False
    # An export may cover part of a download. Another start and another download mean that a clock was wrong.
    is_other_download = first.download_s and second.download_s and later_by_s(first, second)
    is_other_start = abs(first.start_s - second.start_s) > SAME_TIME_S
    return not (is_other_download and is_other_start)


def later_by_s(file: File, other: File) -> int:
    """How much later this file was downloaded; 0 for another export of the same download."""
    for own_s, other_s in ((file.download_s, other.download_s), (file.end_s, other.end_s)):
        if own_s and other_s:
            return own_s - other_s if abs(own_s - other_s) > SAME_DOWNLOAD_S else 0
    return 0


def _names_someone_else(file: File, earlier: Sequence[File]) -> bool:
    known = {name for own in earlier for name in own.ids}
    keys, shapes = set(map(ids.loose_key_of, known)), set(map(ids.shape_of, known))
    numbered = [name for name in map(ids.first_word, file.names) if ids.shape_of(name) in shapes and not name.isalpha()]
    subjects = [file.subject] if file.subject and any(own.subject for own in earlier) else []
    return any(ids.loose_key_of(name) not in keys for name in (*subjects, *numbered))


def _is_next_wear(file: File, earlier: Sequence[File], mailed: Iterable[date]) -> bool:
    """Whether a later download of a recording may hold another trip of the device, and not just more of the first."""
    last = max(earlier, key=lambda own: own.back_s)
    began, back_on, now_back_on = real_date(last.start_s), real_date(last.back_s), real_date(file.back_s)
    if later_by_s(file, last) <= 0 or not (began and back_on and now_back_on):
        return False
    cuts = {own.cut_on for own in earlier}
    owners = {ids.key_of(own.assigned) for own in earlier if own.assigned}
    if file.cut_on or (file.assigned and owners):
        return file.cut_on not in cuts or ids.key_of(file.assigned) not in owners
    if (back_on - began).days < SHORTEST_TRIP_DAYS and not last.worn:
        return False
    went_out_again = any(back_on <= day <= now_back_on - timedelta(SHORTEST_TRIP_DAYS) for day in mailed)
    has_more_wear = worn_anew_on(file.worn, back_on + timedelta(1))
    return bool(went_out_again or has_more_wear or _names_someone_else(file, earlier))


def _longest_first(files: Iterable[File]) -> tuple[File, ...]:
    return tuple(sorted(files, key=lambda f: (-(f.end_s or 0), f.start_s or 0, -f.back_s, f.sha256, f.id)))


def _split(recording: Sequence[File], mailed: Sequence[date]) -> list[Wear]:
    """The wears in one recording. There are several if the device went out again without being set up anew."""
    parts: list[list[File]] = []
    # Of one download's files, the one that a reviewer spoke of decides where all go.
    for file in sorted(recording, key=lambda f: (f.back_s // DAY_SECONDS, not f.assigned, f.sha256, f.id)):
        same = next((part for part in parts if any(not later_by_s(file, own) for own in part)), None)
        if same is not None:
            same.append(file)
        elif not parts or _is_next_wear(file, parts[-1], mailed):
            parts.append([file])
        else:
            parts[-1].append(file)
    wears: list[Wear] = []
    for part in parts:
        wears.append(Wear(_longest_first(part), wears[-1] if wears else None))
    return wears


def dismissal_of(file: File, others: Iterable[File]) -> str:
    """Why the file is set aside, or nothing. Setting one aside covers its copies and exports, but no later download."""
    for other in (file, *others):
        is_no_longer = (file.end_s or 0) <= (other.end_s or 0) + SAME_DOWNLOAD_S and not later_by_s(file, other)
        if other.dismissed and (other is file or (is_no_longer and _is_same_recording(file, other))):
            return other.dismissed
    return ""


def wears_of(files: Sequence[File], mailed: Sequence[date] = ()) -> list[Wear]:
    """One device's wears in order. `mailed` are the days on which the roster says that it went out."""
    dismissed = [file for file in files if file.dismissed]
    recordings: list[list[File]] = []
    for file in sorted(files, key=lambda f: (f.start_s or 0, -f.back_s, f.sha256, f.id)):
        if dismissal_of(file, dismissed):
            continue
        running = reversed(recordings[-MOST_RUNNING:])
        if same := next((own for own in running if _is_same_recording(own[0], file)), None):
            same.append(file)
        else:
            recordings.append([file])
    return sorted((wear for own in recordings for wear in _split(own, mailed)), key=lambda wear: wear.order)
