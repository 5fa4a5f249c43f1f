"""The sites and visits that a roster names: their spelling, questions about unknown ones, and their time zones."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any

from wearwatch.ledger.names import commoner_twins, looks_mistyped, nearest_first, spelling_key
from wearwatch.ledger.plan import KINDS, UNNAMED_VISIT, Kind, Plan
from wearwatch.ledger.site_zones import zone_shown
from wearwatch.office.import_report import ImportReport, RosterQuestion
from wearwatch.sheets.table import WARNING
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.records import roster
from wearwatch.store.scope import Scope
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import counted, shown

Rows = list[dict[str, Any]]
# The name that was meant, by a question's kind and name.
Answers = Mapping[tuple[str, str], str]
# A file with more is rather one whose column holds something else.
MOST_QUESTIONS = 40


def _rows_by_name(rows: Rows, kind: Kind) -> Counter[str]:
    return Counter(cells[kind] for cells in rows if cells.get(kind))


def _renamed(rows: Rows, kind: Kind, names: Mapping[str, str]) -> Rows:
    return [cells | {kind: names[cells[kind]]} if cells.get(kind) in names else cells for cells in rows]


def spelled(plan: Plan, rows: Rows, report: ImportReport) -> Rows:
    """Former names, and those that differ only in case, spaces or leading zeros, become the name in use."""
    for kind in KINDS:
        commonest: dict[str, str] = {}
        others = {}
        for name, _ in _rows_by_name(rows, kind).most_common():
            own = plan.spelled(kind, name) or commonest.setdefault(spelling_key(name), name)
            if own != name:
                others[name] = own
                report.notes.append(f"The {kind} {shown(name)} is taken as {shown(own)}.")
        rows = _renamed(rows, kind, others)
    return rows


def known_names(plan: Plan, kind: Kind, scope: Scope) -> list[str]:
    """An account of some sites is not told of the others."""
    return list(scope.sites) if kind == "site" and scope.sites else plan.names(kind)


def _choices(name: str, kind: Kind, in_file: Counter[str], plan: Plan, scope: Scope) -> list[str]:
    """What an unknown name may stand for, the nearest first. A first upload's names are compared with each other."""
    known = known_names(plan, kind, scope)
    if spelling_key(name) in map(spelling_key, known):
        return []
    if kind == "site" and scope.sites:
        # Rows for any other site are refused.
        return [site for site in known if looks_mistyped(name, site)]
    return nearest_first(name, dict.fromkeys([*known, *commoner_twins(name, in_file)]))


def as_answered(plan: Plan, rows: Rows, report: ImportReport, scope: Scope, answers: Answers) -> Rows:
    """Unknown names become what a person said they mean. The others are added as they are, with a question."""
    for kind in KINDS:
        in_file, meant = _rows_by_name(rows, kind), {}
        for name, count in in_file.most_common():
            if answer := answers.get((kind, name)):
                meant[name] = answer
                outcome = "is added as a new one" if answer == name else f"is taken as {shown(answer)}"
                report.notes.append(f"The {kind} {shown(name)} {outcome}, as you chose.")
            elif len(report.questions) < MOST_QUESTIONS and (choices := _choices(name, kind, in_file, plan, scope)):
                text = f"The {kind} {shown(name)}, in {counted(count, 'row')}, is new to the study."
                advice = f"The nearest name is {shown(choices[0])}; if that was meant, undo this and correct the file."
                report.ask(RosterQuestion(kind, name, text, choices), advice)
        rows = _renamed(rows, kind, meant)
    return rows


def add_to_plan(study: Study, plan: Plan, rows: Rows) -> None:
    """New visits are ordered by their mailings' dates. Names that no mailing ends up with are dropped again."""
    days: dict[str, list[str]] = {}
    for cells in rows:
        if visit := cells.get("visit"):
            days.setdefault(visit, []).extend(filter(None, [cells.get("mailed") or cells.get("due")]))
    # The middle date, since one with a wrong year would be the first.
    visits = sorted(days, key=lambda visit: statistics.median_high(days[visit] or ["9999"]))
    are_numbered = all(map(str.isdecimal, visits))
    has_the_first = spelling_key(UNNAMED_VISIT) in map(spelling_key, visits)
    if not plan.visits and are_numbered and not has_the_first:
        # Among numbered visits, a row without a number is for the first.
        visits.insert(0, UNNAMED_VISIT)
    stored_plan.add(study, "visit", visits)
    stored_plan.add(study, "site", _rows_by_name(rows, "site"))


def site_of(study: Study, cells: dict[str, Any]) -> str:
    """The site that a row names, or else the one at which its person is."""
    if cells.get("site"):
        return cells["site"]
    stored = roster.of_participant(study, ids.key_of(cells["participant"]))
    of_visit = [mailing for mailing in stored if mailing.visit == cells.get("visit")]
    return (of_visit or stored)[-1].site if stored else ""


def learn_zones(study: Study, rows: Rows, upload: int, report: ImportReport, scope: Scope) -> None:
    """Give sites the time zone that the rows show, for those who join them later."""
    if not any(cells.get("timezone") for cells in rows):
        return
    listed: dict[str, dict[str, str]] = defaultdict(dict)
    for cells in rows:
        zones, key = listed[site_of(study, cells)], ids.key_of(cells["participant"])
        zones[key] = cells.get("timezone") or zones.get(key, "")
    before = stored_plan.load(study)
    for site, zones in listed.items():
        if site and scope.has_site(site):
            unlisted = {zone for key, zone in stored_plan.zones_at(study, site) if key not in zones}
            if zone := zone_shown(before.site(site).timezone, zones.values(), unlisted):
                stored_plan.note_zone(study, site, upload, zone)
    for now in stored_plan.load(study).sites:
        if now.timezone != before.site(now.name).timezone:
            text = f"The site {shown(now.name)} now has the time zone {now.timezone}"
            without = sum(not zone for zone in listed[now.name].values())
            also = (
                f", also for {counted(without, 'participant')} whose rows give none. Check it under Sites and visits."
            )
            report.notes.append(f"{WARNING}{text}{also}" if without else f"{text}.")
