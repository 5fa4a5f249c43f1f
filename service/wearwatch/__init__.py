"""Quality control and processing of accelerometer files. docs/python.md describes this interface.

Names are imported on first use, so that the command line starts without numpy or numba.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from wearwatch_schemas import __version__ as __version__

if TYPE_CHECKING:
    from wearwatch.exports.tables import rows as rows
    from wearwatch.library import Result as Result
    from wearwatch.library import process as process
    from wearwatch.measuring.readers import open_recording as open_recording
    from wearwatch.sheets.diary import read_diary as read_diary
    from wearwatch.store.study import Study as Study
    from wearwatch_schemas.errors import UnreadableFile as UnreadableFile
    from wearwatch_schemas.errors import WearwatchError as WearwatchError
    from wearwatch_schemas.protocol import Protocol as Protocol

_MODULES = {
    "Protocol": "wearwatch_schemas.protocol",
    "Result": "wearwatch.library",
    "Study": "wearwatch.store.study",
    "UnreadableFile": "wearwatch_schemas.errors",
    "WearwatchError": "wearwatch_schemas.errors",
    "open_recording": "wearwatch.measuring.readers",
    "process": "wearwatch.library",
    "read_diary": "wearwatch.sheets.diary",
    "rows": "wearwatch.exports.tables",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'wearwatch' has no attribute {name!r}")
    return getattr(import_module(_MODULES[name]), name)


def __dir__() -> list[str]:
    return [*_MODULES, "__version__"]
