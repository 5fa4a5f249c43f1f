"""Writing the files of a freeze."""

import json
from collections.abc import Iterator
from pathlib import Path

from wearwatch.exports import formats
from wearwatch.exports.release import write_release
from wearwatch.exports.summaries import iso_time
from wearwatch.exports.tables import SERIES, SOURCES, open_table
from wearwatch.reports.methods_text import study_methods
from wearwatch.store.folder import settings_file
from wearwatch.store.folder.freezes import CHECKSUMS, MANIFEST, sha256_of
from wearwatch.store.results import queries
from wearwatch.store.results.tables import Selection
from wearwatch.store.study import Study
from wearwatch_schemas import __version__

# Notes are coordinators' free text, which has no place in a data set that is handed on.
TABLES = [name for name in SOURCES if name not in (*SERIES, "notes")]


def _protocol_lines(study: Study) -> Iterator[str]:
    """The protocol as TOML, with every value, since a preset may change. Unlike `study.toml`, it holds no secret."""
    protocol = study.settings.protocol
    section = ""
    for entry in settings_file.entries(protocol):
        if entry.section != section:
            section = entry.section
            yield f"\n[{section}]"
        yield f"{entry.key} = {settings_file.toml_value(entry.value)}"
    yield "\n[severity]"
    yield from (f'{code} = "{severity}"' for code, severity in protocol.severity.items())


def _methods(study: Study) -> str:
    text, references = study_methods(study)
    label = "Simulated data: no real people.\n\n" if study.settings.simulated else ""
    return f"{label}{text}\n\n" + "\n".join(f"[{number}] {work}" for number, work in enumerate(references, 1))


def _write_all_tables(study: Study, folder: Path) -> None:
    for table in TABLES:
        with (folder / f"{table}.csv").open("wb") as file:
            formats.write(open_table(study, table, Selection()), file, "csv")


def write_freeze(study: Study, folder: Path, name: str, who: str, at: float, is_release: bool = False) -> str:
    """Write a freeze's files, and return the SHA-256 of their list of checksums. Call it within a snapshot."""
    if is_release:
        write_release(study, folder, name)
    else:
        _write_all_tables(study, folder)
    settings = study.settings
    manifest = {
        "name": name,
        "time": iso_time(at, settings.timezone),
        **({"release": True} if is_release else {"who": who}),
        "study": settings.name,
        "simulated": settings.simulated,
        "version": __version__,
        "settings": settings.protocol.digest(),
        "participants": queries.participant_counts(study),
        "recordings": queries.recording_counts(study),
    }
    texts = {
        MANIFEST: json.dumps(manifest, indent=2, ensure_ascii=False),
        "protocol.toml": "\n".join(_protocol_lines(study)),
        "methods.txt": _methods(study),
    }
    for file_name, text in texts.items():
        (folder / file_name).write_bytes(f"{text}\n".encode())
    sums = "".join(f"{sha256_of(path)}  {path.name}\n" for path in sorted(folder.iterdir()))
    (folder / CHECKSUMS).write_bytes(sums.encode())
    return sha256_of(folder / CHECKSUMS)
