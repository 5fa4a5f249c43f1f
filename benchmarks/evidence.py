"""How well the window rules do on real people: `make evidence`. The tests hold these figures."""

import subprocess
import sys
import tempfile
from collections import Counter
from datetime import timedelta
from pathlib import Path
from typing import NamedTuple

import numpy as np

import wearwatch
from benchmarks import people, recordings
from benchmarks.fit_mail_days import fit
from wearwatch.store.folder.settings_edit import with_setting
from wearwatch_kernels.mail_days import MODEL, worn_days
from wearwatch_kernels.stream import Array

FOLDS = 10
DAY_HOURS, VALID_DAYS = 10, 4
RULES = ("worn_days", "opach")
STORY_ZONES = {
    **dict.fromkeys(("clinic_week", "dst_spring", "dst_autumn", "weekdays_only", "never_worn"), "Europe/Berlin"),
    "mailed": "America/Los_Angeles",
}


class MailScore(NamedTuple):
    """F1 is that of mail days, among the days that have a label."""

    f1: float
    faultless_share: float


class WeekScore(NamedTuple):
    people: int
    long_days: int
    long_days_counted: int
    adherent: int
    adherent_short: int
    adherent_sent_rewear: int
    mail_days_counted: int
    in_review: int


def mail_score(labelled: list[people.Labelled], worn: list[Array]) -> MailScore:
    pairs = list(zip(labelled, worn, strict=True))
    found = sum(int((recording.is_mail & ~said).sum()) for recording, said in pairs)
    wrong = [int((recording.is_mail & said).sum() + (recording.is_wear & ~said).sum()) for recording, said in pairs]
    return MailScore(2 * found / (2 * found + sum(wrong)), wrong.count(0) / len(wrong))


def cross_validated(labelled: list[people.Labelled]) -> list[Array]:
    """Each recording judged by a model that was fitted without it."""
    models = [fit([r for i, r in enumerate(labelled) if i % FOLDS != fold], MODEL.weights) for fold in range(FOLDS)]
    return [worn_days(recording.days, model=models[i % FOLDS]) for i, recording in enumerate(labelled)]


def _week_score(study: wearwatch.Study, week_dates: dict[str, set[str]]) -> WeekScore:
    statuses = {row["participant"]: row["status"] for row in wearwatch.rows(study, "participants")}
    long_days, counted, mail_days_counted = Counter(), Counter(), 0
    for day in wearwatch.rows(study, "days"):
        if day["date"] in week_dates[day["participant"]]:
            long_days[day["participant"]] += day["wear_hours"] >= DAY_HOURS
            counted[day["participant"]] += day["valid"]
        else:
            mail_days_counted += day["valid"]
    adherent = [person for person, days in long_days.items() if days >= VALID_DAYS]
    return WeekScore(
        people=len(statuses),
        long_days=long_days.total(),
        long_days_counted=counted.total(),
        adherent=len(adherent),
        adherent_short=sum(counted[person] < VALID_DAYS for person in adherent),
        adherent_sent_rewear=sum(statuses[person] == "needs_rewear" for person in adherent),
        mail_days_counted=mail_days_counted,
        in_review=list(statuses.values()).count("needs_review"),
    )


def week_scores(folder: Path, is_mailed: bool) -> dict[str, WeekScore]:
    """The hip weeks through `wearwatch process` under the preset `mailed`, by window rule."""
    way_out, way_back = people.real_mail()
    week_dates, scores = {}, {}
    with wearwatch.Study.create(folder, timezone="UTC") as study:
        for person, (first_day, minutes) in people.hip_weeks().items():
            week_dates[person] = {str(first_day + timedelta(day)) for day in range(7)}
            if is_mailed:
                first_day -= timedelta(people.MAIL_DAYS_BEFORE)
                minutes = np.concatenate([way_out, minutes, way_back])
            people.write_minutes(study.inbox / f"{person}.csv", first_day, minutes)
        for rule in RULES:
            (folder / "study.toml").write_text(with_setting(study.file_text(), "window", "rule", rule), "utf-8")
            command = [sys.executable, "-m", "wearwatch", "process", "--study", str(folder)]
            subprocess.run(command, check=True, capture_output=True)
            scores[rule] = _week_score(study, week_dates)
    return scores


def _print_weeks(scores: dict[str, WeekScore]) -> None:
    for rule, s in scores.items():
        print(
            f"  {rule}: {s.long_days_counted} of {s.long_days} days with {DAY_HOURS} h counted "
            f"({s.long_days_counted / s.long_days:.1%}); of {s.adherent} people with {VALID_DAYS} such days, "
            f"{s.adherent_short} short ({s.adherent_short / s.adherent:.1%}) and {s.adherent_sent_rewear} sent a "
            f"re-wear unreviewed; {s.mail_days_counted} mail days counted; {s.in_review} of {s.people} in review "
            f"({s.in_review / s.people:.1%})"
        )


def _print_file(label: str, path: Path, zone: str) -> None:
    result = wearwatch.process(path, wearwatch.Protocol(timezone=zone))
    days = "".join("V" if day["valid"] else day["day_type"][0] for day in result.days)
    print(f"  {label}: {days}, {result.status}. {result.reason}")


def main() -> None:
    labelled = people.labelled_recordings()
    print(f"Mail days in {len(labelled)} real recordings, labelled by Moore, Archer and Choi")
    forest = [recording.forest_says_wear for recording in labelled]
    for name, worn in ((f"worn_days, {FOLDS} folds by recording", cross_validated(labelled)), ("their forest", forest)):
        score = mail_score(labelled, worn)
        print(f"  {name}: F1 {score.f1:.3f}; {score.faultless_share:.1%} of recordings without a wrong day")
    for title, is_mailed in (("alone", False), ("between real mail days", True)):
        print(f"Real NHANES hip weeks, {title}")
        with tempfile.TemporaryDirectory() as folder:
            _print_weeks(week_scores(Path(folder), is_mailed))
    print("Single files, day by day: V valid, w worn, m in the mail, s still")
    _print_file("mailed_15days (real)", recordings.SHARED / "real" / "mailed_15days.csv", "UTC")
    _print_file("wrist_17days (real)", recordings.SHARED / "people" / "wrist_17days.csv.gz", "UTC")
    _print_file("Q09 (made up)", recordings.SHARED / "cases" / "recordings" / "Q09.csv", "America/New_York")
    for name, zone in STORY_ZONES.items():
        _print_file(f"{name} (simulated)", recordings.story(name), zone)


if __name__ == "__main__":
    main()
