"""Commands that say where things stand."""

import json
from dataclasses import asdict
from datetime import datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from wearwatch.cli.common import HERE, REASSESSED_IN_PROCESS, StudyOption, catch_up, open_study, print_table, say
from wearwatch.text.wording import counted, shown
from wearwatch_schemas.errors import NotFound, UnreadableFile

if TYPE_CHECKING:
    from wearwatch.store.study import Study

JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]
MOST_LISTED = 50


def _overview(study: "Study") -> dict[str, Any]:
    from wearwatch.store.results import queries

    listed: list[Any] = []
    for name in (*queries.NEEDING_ACTION, "valid", "excluded", "expected"):
        listed += queries.first_with_status(study, name, MOST_LISTED - len(listed))
    groups = ("failed", "unmatched", "unfinished")
    return queries.counts(study) | {
        "participants": listed,
        "recordings": [
            row for group in groups for row in queries.recordings(study, status=group, limit=MOST_LISTED // 2)[0]
        ],
    }


def _print_visits(visits: list[dict[str, Any]], title: str) -> None:
    names = ("participant", "visit", "status", "reason")
    if visits:
        print_table(title, [name.title() for name in names], ([visit[name] for name in names] for visit in visits))


def _print_overview(found: dict[str, Any]) -> None:
    for label, key in (("Participants", "participant_counts"), ("Files", "recording_counts")):
        say(f"{label}: {', '.join(f'{n:,} {name}' for name, n in found[key].items() if n) or 'none yet'}")
    if any((mailings := found["mailing_counts"]).values()):
        say(f"Devices out: {mailings['out']:,}, of which {mailings['late']:,} late. Lost: {mailings['lost']:,}")
    say(f"Open alerts: {found['open_alerts']:,}")
    if found["open_questions"]:
        say(f"Open questions: {found['open_questions']:,}. `wearwatch questions` lists them.")
    if left := found["reassessing"]["left"]:
        say(f"Out of date until `serve` or `process` has reassessed them: {counted(left, 'participant')}")
    print()
    is_cut = sum(found["participant_counts"].values()) > len(found["participants"])
    _print_visits(
        found["participants"], f"The first {MOST_LISTED}, those needing action first" if is_cut else "Participants"
    )
    if files := found["recordings"]:
        rows = ((row["file"], row["status"], row["reason"], row["recording"]) for row in files)
        print_table(
            "Files that failed, are unmatched or are unfinished", ("File", "Status", "Reason", "Recording"), rows
        )


def _print_flags(flags: list[dict[str, str]]) -> None:
    for flag in flags:
        say(f"- {flag['severity']} {flag['code']}: {flag['evidence']} {flag['action']}")


def status(
    participant: Annotated[str | None, typer.Argument(help="Show this participant's files and flags.")] = None,
    study: StudyOption = HERE,
    as_json: JsonOption = False,
) -> None:
    """Show where things stand, and why."""
    from wearwatch.store.results import queries
    from wearwatch.text import ids

    with open_study(study) as opened:
        if queries.reassessment(opened)["left"] <= REASSESSED_IN_PROCESS:
            catch_up(opened)
        with opened.snapshot():
            found = queries.participant(opened, ids.key_of(participant)) if participant else _overview(opened)
    if participant and not found["visits"]:
        raise NotFound(f"There is no participant {shown(participant)}.")
    if as_json:
        print(json.dumps(found, indent=2))
    elif participant:
        _print_visits(found["visits"], "Visits")
        for recording in found["recordings"]:
            say(
                f"Recording {recording['recording']}, {recording['file']}: {recording['status']}. {recording['reason']}"
            )
            if recording["is_unused"] and recording["flags"]:
                say(f"- This wear is not used. Its flags: {', '.join(flag['code'] for flag in recording['flags'])}.")
                continue
            is_excluded = any(v["visit"] == recording["visit"] and v["status"] == "excluded" for v in found["visits"])
            _print_flags([flag | {"action": ""} if is_excluded else flag for flag in recording["flags"]])
    else:
        _print_overview(found)


def _print_cross_check(file: Path, as_json: bool) -> bool:
    from wearwatch.measuring.cross_check import cross_check

    found = cross_check(file)
    if as_json:
        print(json.dumps({"file": file.name, "agrees": found.agrees, **asdict(found)}, indent=2))
        return found.agrees
    if found.first_difference_s is None:
        say(f"{file.name}: wearwatch and pygt3x agree on all {found.equal_samples:,} samples.")
    else:
        first = datetime(1970, 1, 1) + timedelta(seconds=found.first_difference_s)
        say(f"{file.name}: wearwatch and pygt3x differ, first at {first} on the device's clock.")
        say(
            f"Samples: {found.equal_samples:,} equal, {found.different_samples:,} different (by up to "
            f"{found.largest_difference_g:.4f} g), {found.samples_only_in_wearwatch:,} only in wearwatch, "
            f"{found.samples_only_in_pygt3x:,} only in pygt3x."
        )
    for note in found.notes:
        say(note)
    return found.agrees


def check(
    file: Annotated[Path, typer.Argument(help="A test download.")],
    study: StudyOption = HERE,
    as_json: JsonOption = False,
    cross_check: Annotated[
        bool, typer.Option("--cross-check", help="Instead, compare every sample with pygt3x. Needs no study.")
    ] = False,
) -> None:
    """Check one file's set-up without storing it. The exit code is 1 if there is a fault or a difference."""
    from wearwatch.office.checking import check_setup

    if cross_check:
        raise typer.Exit(int(not _print_cross_check(file, as_json)))
    with open_study(study) as opened:
        try:
            header, flags = check_setup(opened, file)
        except UnreadableFile as error:
            raise UnreadableFile(f"{file.name} cannot be read: {error}.") from error
    found = [flag.model_dump() for flag in flags]
    faults = sum(flag.severity != "info" for flag in flags)
    if as_json:
        print(json.dumps({"file": file.name, "header": header.model_dump(), "flags": found}, indent=2))
    else:
        rate = f"{header.sample_rate_hz} Hz" if header.sample_rate_hz else ""
        say(
            f"{file.name} ({', '.join(filter(None, (header.format, header.serial, rate)))}): "
            f"{counted(faults, 'set-up fault')}."
        )
        _print_flags(found)
    raise typer.Exit(int(faults > 0))
