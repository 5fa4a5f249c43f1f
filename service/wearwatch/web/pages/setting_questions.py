"""The settings that a coordinator decides, as questions. Every other one is shown to experts by its key."""

from collections.abc import Mapping
from typing import NamedTuple


class Question(NamedTuple):
    """`choices` gives the words for each value."""

    text: str
    unit: str = ""
    hint: str = ""
    choices: Mapping[str, str] | None = None


# By the anchor of their part of the page, and then by the setting's name.
QUESTIONS: dict[str, dict[str, Question]] = {
    "wear": {
        "window.days": Question(
            "For how many days are participants asked to wear the device?", "days", "No more than these are counted."
        ),
        "validity.day_hours": Question(
            "How many hours must the device be worn for a day to count?", "hours", "Many studies ask for 10."
        ),
        "validity.days": Question(
            "How many such days are needed?",
            "days",
            "With fewer, the participant needs a re-wear. Many studies ask for 4.",
        ),
        "validity.weekend_days": Question(
            "How many of those must be a Saturday or Sunday?", "days", "0 if any days will do."
        ),
        "setup.body_site": Question(
            "Where is the device worn?",
            hint="Activity and sleep are worked out differently for the hip and the wrist.",
            choices={
                "any": "It varies, or is not known",
                "waist": "On the hip or waist",
                "wrist": "On the wrist",
                "ankle": "On the ankle",
                "thigh": "On the thigh",
            },
        ),
    },
    "reminders": {
        "visits.return_days": Question(
            "When is a device due back?", "days after mailing", "A mailing with its own due date keeps that."
        ),
        "reminders.wear_days": Question(
            "When should people be reminded to wear it?",
            "days after mailing",
            "3, 6 means on the third and the sixth day. Empty for never.",
        ),
        "reminders.return_days": Question(
            "When should they be reminded to send it back?",
            "days after it is due",
            "0, 7 means on the due date and a week later. Empty for never.",
        ),
        "reminders.person_link": Question(
            "Where do you look up a participant's contact details?",
            hint="Copy the web address of one person's record, and put `{id}` in place of their ID, as in "
            "`https://contacts.example.org/person?id={id}`. Pages then have a link to it.",
        ),
    },
    "backup": {
        "backup.every_days": Question("How often is a backup made?", "days apart", "1 is every day."),
        "backup.hour": Question("At what time of day?", choices={str(hour): f"{hour:02}:00" for hour in range(24)}),
        "backup.keep": Question("How many backups are kept?", "backups", "Older ones are deleted."),
    },
    "study": {
        "name": Question("What is the study called?", hint="It is shown on pages, reports and alerts."),
        "timezone": Question("In which time zone do participants live?", hint="A site or a mailing can have its own."),
        "preset": Question(
            "Does the study follow a published protocol?",
            hint="It sets every value that you have not changed yourself.",
            choices={
                "mailed": "No, the usual rules for mailed devices",
                "nako": "NAKO, the German National Cohort",
                "opach": "OPACH, a study of older women",
                "kora": "KORA, a German study with diaries",
            },
        ),
    },
}
QUESTION_OF = {name: question for questions in QUESTIONS.values() for name, question in questions.items()}
# For the experts' part. A section that is not named here goes by its key.
SECTION_TITLES = {
    "setup": "How devices are set up",
    "calibration": "Calibration",
    "nonwear": "Finding non-wear",
    "window": "Choosing the days",
    "validity": "Further rules for valid data",
    "activity": "Activity and cut points",
    "sleep": "Sleep",
    "visits": "Joining recordings into visits",
    "alerts": "Timing of alerts",
    "report": "The cohort report",
}
