"""The day's work as one list. Each visit, file, device and fault stands once, under its first kind of task."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Literal, NamedTuple, get_args

from wearwatch.store.records import notes, receipts, reminders
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.records.reminders import DueReminder
from wearwatch.store.results import worklist
from wearwatch.store.rows import FollowUp
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.flags import GROUP_OF

# In the order of the page. Those that are `waiting` need nothing today.
Kind = Literal[
    "site_fault", "question", "needs_review", "needs_rewear", "next_visit", "reminder", "late", "follow_up",
    "received", "failed", "unmatched", "fault", "waiting",
]  # fmt: skip
KINDS: tuple[Kind, ...] = get_args(Kind)
OF_VISITS: tuple[Kind, ...] = ("needs_review", "needs_rewear", "next_visit", "reminder", "late", "received")
OF_FILES: tuple[Kind, ...] = ("question", "failed", "unmatched")
# These alerts only repeat a visit's status.
ALERTS_OF_STATUS = ("overdue", "review_again", "counted_twice", "far_apart")
# A key and a visit's name.
VisitKey = tuple[str, str]


class Task(NamedTuple):
    key: str
    # Empty if it belongs to no visit, or to none yet.
    visit: str = ""
    # Of its recording or alert.
    number: int = 0
    due: str = ""
    # Of a device that is back. A visit may have several.
    mailing: str = ""

    @property
    def name(self) -> str:
        """Tells the task from others on the page."""
        return str(self.number or "-".join(filter(None, (self.key, self.visit, self.mailing))))


class Today:
    def __init__(self, study: Study) -> None:
        self.tasks: dict[Kind, list[Task]] = {kind: [] for kind in KINDS}
        # These are shown within a task of their visit or person.
        self.reminders: dict[VisitKey, DueReminder] = {}
        self.alerts: dict[VisitKey, list[int]] = defaultdict(list)
        self.due_notes: dict[str, list[FollowUp]] = defaultdict(list)
        self.later_notes: dict[str, list[FollowUp]] = defaultdict(list)

        self._study = study
        self._listed: set[VisitKey] = set()
        self._in_doubt: set[str] = set()
        # These have no task of their own: the question stands for everyone whose wear it may be.
        self._in_question = {(key, visit) for key, visit in worklist.waiting_for_answers(study)}
        self._load_notes()
        self._add_decisions()
        decisions = self._listed - self._in_question
        self._add_next_visits()
        self._add_devices_out()
        self._add_devices_back()
        self._add_files()
        self._add_faults(decisions)
        self._add_due_notes()

    def keep_only(self, visit: str = "", holder: str = "") -> None:
        """Narrow the list to one visit, to the cases that one person has taken, or both.

        What belongs to no visit stays for every visit, since it may turn out to be of that one.
        """
        taken = worklist.keys_taken_by(self._study, holder)
        for kind, tasks in self.tasks.items():
            if visit:
                tasks = [task for task in tasks if task.visit in (visit, "")]
            if holder:
                tasks = [task for task in tasks if task.key in taken]
            self.tasks[kind] = tasks

    def _load_notes(self) -> None:
        today = str(self._study.today)
        for note in notes.open_follow_ups(self._study):
            is_due = (note["follow_up"] or "") <= today
            (self.due_notes if is_due else self.later_notes)[note["person_key"]].append(note)

    def _add(self, kind: Kind, tasks: Iterable[Task], can_be_put_off: bool = False) -> None:
        """List the tasks whose visit has none yet. A note with a later date puts some kinds off until then."""
        for task in tasks:
            visit_key = (task.key, task.visit)
            if visit_key in self._listed:
                continue
            self._listed.add(visit_key)
            is_put_off = can_be_put_off and task.key in self.later_notes and task.key not in self.due_notes
            self.tasks["waiting" if is_put_off else kind].append(task)

    def _with_status(self, status: str) -> list[Task]:
        return [Task(key, visit) for key, visit in worklist.with_status(self._study, status)]

    def _add_decisions(self) -> None:
        self._listed |= self._in_question
        self._add("needs_review", self._with_status("needs_review"))
        self._in_doubt = {key for key, _ in self._listed}
        self._add("needs_rewear", self._with_status("needs_rewear"), can_be_put_off=True)

    def _add_next_visits(self) -> None:
        """List the follow-up visits that are due, except of people with a visit in review or in question."""
        rows = worklist.due_a_visit(self._study, stored_plan.load(self._study))
        tasks = (Task(key, visit, due=due) for key, visit, due in rows if key not in self._in_doubt)
        self._add("next_visit", tasks, can_be_put_off=True)

    def _add_devices_out(self) -> None:
        study = self._study
        for reminder in reminders.due(study):
            self.reminders.setdefault((reminder.key, reminder.visit), reminder)
        self._add("reminder", (Task(*own) for own in self.reminders), can_be_put_off=True)
        self._add("waiting", (Task(*own) for own in sorted(reminders.being_chased(study))))
        self._add("late", self._with_status("overdue"), can_be_put_off=True)
        self._add("late", (Task(key, visit) for key, visit in worklist.with_late_device(study)), can_be_put_off=True)

    def _add_devices_back(self) -> None:
        """List each device that awaits its download, whatever else its visit needs: a new set-up would erase it."""
        for row in receipts.not_downloaded(self._study):
            key = ids.key_of(row["participant"])
            if (key, row["visit"]) not in self._in_question:
                self.tasks["received"].append(Task(key, row["visit"], mailing=row["mailing"]))

    def _add_files(self) -> None:
        self.tasks["question"] = [Task(key, number=number) for key, number in worklist.asked_files(self._study)]
        asked = {task.number for task in self.tasks["question"]}
        for key, number, status in worklist.nobodys_files(self._study):
            if number not in asked:
                self.tasks["failed" if status == "failed" else "unmatched"].append(Task(key, number=number))

    def _add_faults(self, decisions: set[VisitKey]) -> None:
        """List the open alerts. Those of a visit in `decisions` go into its task.

        A listed file or an open question stands for its alerts, except for faults of the device, which cannot wait.
        """
        files = {task.number for kind in OF_FILES for task in self.tasks[kind]}
        for key, visit, alert, recording, code in worklist.open_alerts(self._study, ALERTS_OF_STATUS):
            is_covered = recording in files or (key, visit) in self._in_question
            if key is None:
                self.tasks["site_fault"].append(Task("", number=alert))
            elif (key, visit) in decisions:
                self.alerts[key, visit].append(alert)
            elif not is_covered or GROUP_OF.get(code) == "device":
                self.tasks["fault"].append(Task(key, visit, alert))

    def _add_due_notes(self) -> None:
        """Someone whose note is due comes first in their list, or else is listed for the note alone."""
        if not self.due_notes:
            return
        shown: set[str] = set()
        for kind in OF_VISITS:
            self.tasks[kind].sort(key=lambda task: task.key not in self.due_notes)
            shown |= {task.key for task in self.tasks[kind]}
        self.tasks["follow_up"] = [
            Task(key, own[0]["visit"]) for key, own in self.due_notes.items() if key not in shown
        ]
        self.tasks["waiting"] = [task for task in self.tasks["waiting"] if task.key not in self.due_notes]
