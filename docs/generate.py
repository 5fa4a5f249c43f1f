"""Fills the parts of the manual that come from the code: `make docs`. A test fails when they are outdated."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import get_type_hints

import typer
from fastapi import FastAPI

from wearwatch import cli
from wearwatch.assessment.flags import RULES
from wearwatch.exports.columns import RESULTS, columns_of
from wearwatch.exports.columns.kinds import WHO
from wearwatch.exports.columns.results import COUNTED, IN_ANALYSIS
from wearwatch.exports.tables import SOURCES
from wearwatch.ledger.slips import SLIPS
from wearwatch.store.folder import settings_file
from wearwatch.web import api, downloads, monitoring, question_api
from wearwatch_kernels.day_patterns import TOP_MINUTES
from wearwatch_schemas import limits
from wearwatch_schemas.brands import BRANDS
from wearwatch_schemas.cut_points import SETS, SIGNAL_NAMES
from wearwatch_schemas.flags import CODES, title_of
from wearwatch_schemas.protocol import PRESETS, Protocol
from wearwatch_schemas.settings import Route, Settings

GROUPS = {"setup": "Set-up", "device": "Device", "wear": "Wear", "file": "File"}
WITH_REFERENCE = ("freedson1998", "troiano2008", "sasaki2011", "evenson2015")
LIMITS = {
    "MAX_UNPACKED_BYTES": "Unpacked size of a file's data",
    "MAX_GZIPPED_CONTAINER_BYTES": "Unpacked size of a gzipped or zipped `.gt3x` or `.agd`",
    "MAX_HEADER_BYTES": "`info.txt`, `calibration.json` or `study.toml`",
    "MAX_ARCHIVE_MEMBERS": "Members of an archive, about",
    "MAX_ZIPPED_FILES": "Files in a ZIP that holds a recording, without litter",
    "MAX_STRAY_BYTES": "Bytes of `log.bin`, a `.cwa` or a `.bin` that are damaged or not data",
    "MAX_EMPTY_BYTES": "Empty lines in a CSV recording",
    "MAX_LINE_BYTES": "One line of a CSV recording",
    "MAX_RECORDING_DAYS": "Length of a recording or a diary row, days",
    "MAX_GAP_DAYS": "One gap, days; a longer one is taken for a clock jump",
    "MIN_RATE_HZ": "Lowest sample rate, Hz",
    "MAX_RATE_HZ": "Highest sample rate, Hz",
    "MAX_EPOCH_SECONDS": "Epoch of a count file, s",
    "MAX_SHEET_ROWS": "Rows of a roster or diary",
    "MAX_SHEET_CELLS": "Cells that a worksheet spans",
    "MAX_SHEET_BYTES": "Size of a roster or diary; four times that unpacked",
    "MAX_UPLOAD_BYTES": "A roster, diary or test download sent from the browser",
    "MAX_SENT_RECORDING_BYTES": "A recording sent from the browser",
    "MAX_REASON_CHARACTERS": "A reason given for an action, characters",
}


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def commands() -> Iterator[str]:
    found = dict(typer.main.get_command(cli.app).commands)
    functions = dict(cli.COMMANDS)
    for group, module in (("user", cli.users), ("redcap", cli.redcap)):
        found |= {f"{group} {name}": command for name, command in found.pop(group).commands.items()}
        functions |= {f"{group} {name}": function for name, function in module.COMMANDS.items()}
    for name, command in found.items():
        rows, hints = [], get_type_hints(functions[name])
        for parameter in command.params:
            assert parameter.help, f"{name}: {parameter.name} has no help"
            is_option = parameter.opts[0].startswith("-")
            label = ", ".join(parameter.opts + parameter.secondary_opts) if is_option else parameter.name.upper()
            literal = re.search(r"Literal\[(.*?)\]", str(hints[parameter.name]))
            choices = f" One of {literal[1]}.".replace("'", "`") if literal else ""
            if label != "--study" or name == "demo":
                rows.append((f"`{label}`", parameter.help + choices + " Required." * parameter.required))
        yield f"## wearwatch {name}\n\n{command.help}\n" + ("\n" + table(("Argument", "Meaning"), rows)) * bool(rows)


def settings() -> Iterator[str]:
    found = {preset: list(settings_file.entries(Settings(preset=preset, timezone="UTC"))) for preset in PRESETS}
    sections: dict[str, list[tuple[str, str, str]]] = {}
    for entries in zip(*found.values(), strict=True):
        entry = entries[0]
        assert entry.description, f"{entry.key} has no description"
        values = [f"`{settings_file.toml_value(own.value)}`" for own in entries]
        others = [f"{preset}: {value}" for preset, value in zip(found, values, strict=True) if value != values[0]]
        default = {"preset": values[0], "timezone": "required"}.get(entry.key, "; ".join([values[0], *others]))
        sections.setdefault(entry.section, []).append((f"`{entry.key}`", default, entry.description))
    for section, rows in sections.items():
        about = f"[{section}]\n\n{Settings.model_fields[section].annotation.__doc__}" if section else "Top level"
        yield f"### {about}\n\n" + table(("Key", "Default", "Meaning"), rows)


def brands() -> Iterator[str]:
    rows = (
        (b.name, ", ".join(f"`{name}`" for name in b.formats), b.software, b.full_volts, b.flat_volts) for b in BRANDS
    )
    yield table(("Brand", "`format`", "Set up with", "Full, V", "Flat, V"), rows)


def cut_points() -> Iterator[str]:
    rows = (
        (
            f"`{own.name}`",
            f"{own.people}, {own.body_site.replace('waist', 'hip')}, {own.brand}",
            f"{SIGNAL_NAMES[own.signal]}, {own.epoch_seconds} s",
            ", ".join(f"{low:g}" for low in own.lows) + (f"; high light {own.high_light}" if own.high_light else ""),
            "Identical" if own.name in WITH_REFERENCE else "**None**",
        )
        for own in SETS
    )
    yield table(("Set", "For", "Signal, epoch", "Light, moderate, vigorous from", "Reference result"), rows)


def slips() -> Iterator[str]:
    rows = ((f"`{name}`", slip.what, slip.corrects, slip.cost) for name, slip in SLIPS.items())
    yield table(("Slip", "What happened", "The answer corrects", "Cost"), rows)


def routes() -> Iterator[str]:
    yield table(("Key", "Meaning"), ((f"`{name}`", field.description) for name, field in Route.model_fields.items()))


def flags() -> Iterator[str]:
    for group, codes in CODES.items():
        rules = (RULES[code] for code in codes)
        rows = ((title_of(own.code), f"`{own.code}`", own.severity, own.description, own.action) for own in rules)
        yield f"## {GROUPS[group]}\n\n" + table(("Flag", "Code", "Severity", "Raised when", "Next step"), rows)


def columns() -> Iterator[str]:
    """Each column once, where tables share it. Of a series of like variables, one stands for all."""
    protocol = Protocol(timezone="UTC", activity={"thresholds_mg": (), "mad_mvpa_mg": 70})
    like_others = re.compile(r"mad_(?!worn)|enmo_bin_([2-9]0|[12]\d0|3[0-5]0)_|\w+_top(?!30min)")
    everywhere = [*WHO, *COUNTED, IN_ANALYSIS]
    of_days = [
        own for own in columns_of("days", protocol) if own.name in {c.name for c in columns_of("segments", protocol)}
    ]
    of_days = [own for own in of_days if own not in everywhere]
    of_stretches = [own for own in columns_of("hours", protocol) if "in the hour" in own.meaning]

    def described(own: Iterable[Sequence[str]]) -> str:
        return table(("Column", "Unit", "Meaning"), ((f"`{name}`", unit, meaning) for name, _, unit, meaning in own))

    yield "### In every table of results\n\n" + described(everywhere)
    for name in SOURCES:
        own, shared, more = columns_of(name, protocol), everywhere * (name in RESULTS), ""
        if name in ("participants", "days", "segments"):
            shared, more = shared + of_days, "\nAnd the [day variables](#day-variables).\n"
        elif name in ("waking_days", "day_parts"):
            totals = [column for column in of_stretches if (name, column.name) != ("waking_days", "asleep_min")]
            shared, more = shared + totals, "\nAnd the totals that `hours` has, from `wear_min` on.\n"
        yield f"### {name}\n\n" + described(c for c in own if c.name not in {other.name for other in shared}) + more
    yield (
        "### Day variables\n\nThey are in `days`; `participants` and `segments` have their means over valid days. "
        "Those that begin with `enmo_` also exist for `mad_`, except the most active minutes. The bins go on in "
        "steps of 10 mg, the columns shown for 70 mg exist for every threshold in `activity.thresholds_mg`, and those "
        f"for the most active 30 minutes for {', '.join(map(str, TOP_MINUTES))}.\n\n"
        + described(column for column in of_days if not like_others.match(column.name))
    )


def http() -> Iterator[str]:
    app = FastAPI()
    for module in (api, question_api, downloads, monitoring):
        app.include_router(module.router)
    paths = app.openapi()["paths"]
    rows = ((f"`{verb.upper()} {path}`", about["description"]) for path in paths for verb, about in paths[path].items())
    yield table(("Route", "Does"), rows)


def limit_table() -> Iterator[str]:
    def shown(name: str, value: int) -> str:
        if not name.endswith("BYTES"):
            return f"{value:,}"
        return next(
            f"{value >> bits} {unit}" for bits, unit in ((30, "GiB"), (20, "MiB"), (10, "KiB")) if value >> bits
        )

    values = {name: value for name, value in vars(limits).items() if name.startswith(("MAX_", "MIN_"))}
    yield table(("What", "Limit"), ((LIMITS[name], shown(name, value)) for name, value in values.items()))


SECTIONS = {
    "commands": commands,
    "settings": settings,
    "brands": brands,
    "cut_points": cut_points,
    "slips": slips,
    "routes": routes,
    "flags": flags,
    "columns": columns,
    "http": http,
    "limits": limit_table,
}


def filled(text: str) -> str:
    def section(match: re.Match[str]) -> str:
        return f"<!-- generated: {match[1]} -->\n\n" + "\n".join(SECTIONS[match[1]]()) + "\n<!-- end -->"

    return re.sub(r"(?s)<!-- generated: (\w+) -->.*?<!-- end -->", section, text)


if __name__ == "__main__":
    for page in Path(__file__).parent.glob("*.md"):
        page.write_text(filled(page.read_text("utf-8")), "utf-8", newline="\n")
