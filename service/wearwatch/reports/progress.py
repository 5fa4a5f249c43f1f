"""The weekly progress report, as a page that prints and as text for a message."""

import time
from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
from markupsafe import Markup

from wearwatch.reports.svg import Plot, round_ticks, series_key
from wearwatch.reports.templating import templates
from wearwatch.store import scope
from wearwatch.store.results import progress, queries, stale
from wearwatch.store.study import Study
from wearwatch.text.clock import local
from wearwatch.text.wording import counted, status_name
from wearwatch_schemas.flags import title_of
from wearwatch_schemas.people import PARTICIPANT_STATUSES
from wearwatch_schemas.settings import Settings

EVENTS = {"mailed": "Mailed", "returned": "Returned", "valid": "Valid", "rewears": "Re-wears", "overdue": "Overdue"}
CHARTED = ("mailed", "returned", "valid")
WEEKS = 12
MOST_WEEK_LABELS = 6
WEEK_SECONDS = 7 * 86400
NO_SITE, ALL_SITES, EARLIER, UNDATED = "No site", "All sites", "Earlier", "No date"


@dataclass(frozen=True)
class SiteProgress:
    name: str
    people: int
    visits: int
    # Devices, as they stand today.
    out: int
    lost: int
    totals: Counter[str]
    # By the week's Monday, the latest first, and then what is earlier or has no date.
    weeks: dict[str, Counter[str]]
    # The lower quartile, the median and the upper quartile.
    return_days: list[float]
    to_review: int
    to_rewear: int
    faults: list[tuple[str, int]]


@dataclass(frozen=True)
class Progress:
    settings: Settings
    limited_to: str
    today: date
    outdated: int
    # With several sites, the first is their sum.
    sites: list[SiteProgress]
    since: date
    moves: dict[tuple[str, str], list[progress.Move]]


def _weeks(counts: list[progress.Count], listed: list[str]) -> dict[str, Counter[str]]:
    weeks: dict[str, Counter[str]] = {week: Counter() for week in (*listed, EARLIER, UNDATED)}
    for count in counts:
        week = count.week or UNDATED
        weeks[week if week in weeks else EARLIER][count.event] += count.number
    return {week: numbers for week, numbers in weeks.items() if numbers}


def _quartiles(days_and_devices: list[tuple[int, int]]) -> list[float]:
    if not days_and_devices:
        return []
    days, devices = zip(*days_and_devices, strict=True)
    return np.percentile(np.repeat(days, devices), [25, 50, 75]).tolist()


def _sites(study: Study, weeks: int) -> list[SiteProgress]:
    counts = list(progress.counts(study))
    days = progress.days_to_return(study)
    faults = progress.setup_faults(study)
    counts_at = defaultdict(list)
    for count in counts:
        counts_at[count.site].append(count)
    statuses, lost = queries.by_site(study), progress.lost_devices(study)
    people_at, everyone = progress.people(study)
    listed = sorted({count.week for count in counts if count.week}, reverse=True)[:weeks]
    names = sorted({row["site"] for row in statuses} | {row[0] for row in faults}, key=lambda name: (not name, name))

    def summed(title: str, sites: list[str], people: int) -> SiteProgress:
        own_statuses = [row for row in statuses if row["site"] in sites]
        by_week = _weeks([count for site in sites for count in counts_at[site]], listed)
        own_days = [row[1:] for row in days if row[0] in sites]
        own_faults: Counter[str] = Counter()
        for site, code, number in faults:
            own_faults[title_of(code)] += number if site in sites else 0
        return SiteProgress(
            name=title,
            people=people,
            visits=sum(row[status] for row in own_statuses for status in PARTICIPANT_STATUSES),
            out=sum(row["out"] for row in own_statuses),
            lost=sum(lost.get(site, 0) for site in sites),
            totals=sum(by_week.values(), Counter()),
            weeks=by_week,
            return_days=_quartiles(own_days),
            to_review=sum(row["needs_review"] for row in own_statuses),
            to_rewear=sum(row["needs_rewear"] for row in own_statuses),
            faults=(+own_faults).most_common(),
        )

    each = [summed(name or NO_SITE, [name], people_at.get(name, 0)) for name in names]
    return [summed(ALL_SITES, names, everyone), *each] if len(each) > 1 else each


def load_progress(study: Study, weeks: int = WEEKS) -> Progress:
    with study.snapshot():
        since_at = max(time.time() - WEEK_SECONDS, progress.changes_kept_since(study))
        moves = defaultdict(list)
        for move in progress.moves_since(study, since_at):
            moves[move.before, move.after].append(move)
        return Progress(
            settings=study.settings,
            limited_to=scope.of(study).title,
            today=study.today,
            outdated=stale.count(study),
            sites=_sites(study, weeks),
            since=local(since_at, study.settings.timezone).date(),
            moves=dict(sorted(moves.items(), key=lambda item: -len(item[1]))),
        )


def move_name(before: str, after: str) -> str:
    return f"{status_name(before) if before else 'New'}, now {status_name(after).lower()}"


def _chart(site: SiteProgress) -> Markup | None:
    """Chart the running totals. The gaps between the lines show what is still out, and what is not valid."""
    mondays = sorted(date.fromisoformat(week) for week in site.weeks if week not in (EARLIER, UNDATED))
    if len(mondays) < 2:
        return None
    days = [(monday - mondays[0]).days for monday in mondays]
    earlier = site.weeks.get(EARLIER, Counter())
    totals = [earlier[event] + np.cumsum([site.weeks[str(day)][event] for day in mondays]) for event in CHARTED]
    ticks = round_ticks(0, max(4, *(own[-1] for own in totals)), 4)
    plot = Plot(f"{site.name}: in all, by the end of each week", (560, 230), (-3, days[-1] + 3), ticks, "Number")
    for series, own in enumerate(totals):
        plot.line(days, own, series, dots=len(days) <= WEEKS)
    names = [(x, f"{day:%d %b}") for x, day in zip(days, mondays, strict=True)]
    plot.x_axis(names[:: len(names) // MOST_WEEK_LABELS + 1], "Week of")
    return series_key([EVENTS[event] for event in CHARTED]) + plot.render()


def progress_values(study: Study, weeks: int = WEEKS) -> dict[str, Any]:
    """What `progress_parts.html` shows."""
    found = load_progress(study, weeks)
    chart = _chart(found.sites[0]) if found.sites else None
    return vars(found) | {"events": EVENTS, "move_name": move_name, "chart": chart}


def render_progress(study: Study, weeks: int = WEEKS) -> str:
    return templates.get_template("progress.html").render(progress_values(study, weeks))


def progress_text(study: Study) -> str:
    """The report as a message. It names no participant, since it may go to people who have no account."""

    def numbers(counts: Counter[str]) -> str:
        return ", ".join(f"{label.lower()} {counts[event]:,}" for event, label in EVENTS.items())

    found = load_progress(study, weeks=2)
    lines = []
    if found.outdated:
        lines += [f"Not final: {counted(found.outdated, 'participant')} still to be updated after a change.", ""]
    for site in found.sites:
        lines.append(f"{site.name}: {numbers(site.totals)}.")
        lines.append(f"- People: {site.people:,}. Visits: {site.visits:,}.")
        lines.append(f"- Devices out: {site.out:,}. Lost: {site.lost:,}.")
        lines += [f"- Week of {week}: {numbers(own)}." for week, own in site.weeks.items() if week[0].isdigit()]
        lines.append(f"- To review: {site.to_review:,}. Needing a re-wear: {site.to_rewear:,}.")
        if site.return_days:
            lines.append(f"- Median days to return: {site.return_days[1]:g}.")
        if site.faults:
            lines.append(f"- Set-up faults: {', '.join(f'{name} ({number:,})' for name, number in site.faults)}.")
        lines.append("")
    lines.append(f"Statuses changed since {found.since}:{'' if found.moves else ' none.'}")
    lines += [f"- {move_name(*move)}: {len(visits):,}" for move, visits in found.moves.items()]
    return "\n".join(lines)
