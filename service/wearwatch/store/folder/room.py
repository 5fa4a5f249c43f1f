"""Whether there is room on the disks to rewrite the database."""

import os
import shutil
import sys
import tempfile
from collections import Counter
from pathlib import Path

from wearwatch.store.study import DATABASE, Study
from wearwatch_schemas.errors import WearwatchError

SPARE_SHARE = 0.1


def _temporary_folder() -> str:
    """Where SQLite puts its copy, which on Linux is not where Python would."""
    if sys.platform == "win32":
        return tempfile.gettempdir()
    choices = (os.environ.get("SQLITE_TMPDIR"), os.environ.get("TMPDIR"), "/var/tmp", "/usr/tmp", "/tmp")
    return next((own for own in choices if own and os.path.isdir(own) and os.access(own, os.W_OK | os.X_OK)), ".")


def check_room_to_rewrite(study: Study) -> None:
    """It takes the database's size once in the temporary folder, and once more beside it for the log."""
    size_bytes = (1 + SPARE_SHARE) * study.value(
        "select page_count * page_size from pragma_page_count, pragma_page_size"
    )
    folders = (study.folder, Path(_temporary_folder()))
    copies = Counter(folder.stat().st_dev for folder in folders)
    for folder in folders:
        needed_bytes, free_bytes = copies[folder.stat().st_dev] * size_bytes, shutil.disk_usage(folder).free
        if free_bytes < needed_bytes:
            other = "" if folder == study.folder else ", or name another folder in the environment variable TMPDIR"
            raise WearwatchError(
                f"Nothing was erased. Erasing rewrites {DATABASE}, which needs {needed_bytes / 1e6:,.1f} MB on the "
                f"disk of {folder}, and {free_bytes / 1e6:,.1f} MB are free. Make room there{other}."
            )
