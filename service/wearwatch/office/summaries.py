"""A maker's summary beside the device's own file is no fault, and is set aside."""

import re

from wearwatch.store.folder.paths import file_name
from wearwatch.store.intake import files
from wearwatch.store.rows import FileRow
from wearwatch.store.study import Study
from wearwatch_schemas.errors import SummaryExport

OWN_FILE = re.compile(r"(?i)\.(?:cwa|bin)(?:\.\w+)?$|\.zip$")
ENDINGS = re.compile(r"(?:\.[A-Za-z]\w*)+$")
# What is added to a recording's name when it is converted.
ADDED = re.compile(
    r"(?i)(?:[ _-]+(?:\d+ ?(?:s|secs?|seconds?|min)|epochs?|geneactiv|converted|compressed|svm|summary))+$"
)


def _stem(path: str) -> str:
    return ENDINGS.sub("", path)


def set_aside_beside(study: Study, row: FileRow) -> list[FileRow]:
    """Takes a summary or a recording. Returns the summaries that are now dismissed, as they were before."""
    if not (SummaryExport.is_cause(row["error"]) or OWN_FILE.search(row["path"])):
        return []
    alike = files.with_path_from(study, ADDED.sub("", _stem(row["path"])))
    recordings = {_stem(own["path"]): own for own in alike if OWN_FILE.search(own["path"])}
    dismissed = []
    for summary in (own for own in alike if SummaryExport.is_cause(own["error"]) and not own["dismissed"]):
        stem = _stem(summary["path"])
        if recording := recordings.get(stem) or recordings.get(ADDED.sub("", stem)):
            why = f"A summary of {file_name(recording['path'])}, which is read instead."
            study.update_recording(summary["id"], dismissed=why)
            dismissed.append(summary)
    return dismissed
