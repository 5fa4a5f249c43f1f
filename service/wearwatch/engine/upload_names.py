"""The name under which an uploaded file is kept. It may hold the participant's ID, so it changes little."""

import re

from wearwatch.engine.scanning import is_clutter
from wearwatch.text.decoding import clean
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import WearwatchError

# Most file systems allow 255.
LONGEST_NAME_BYTES = 250
NOT_ON_WINDOWS = re.compile(r'[<>:"|?*\x00-\x1f]')
# Windows takes these for devices, whatever the ending.
DEVICE_NAME = re.compile(r"(?i)^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[0-9¹²³])(?= *(?:\.|$))")


def name_to_keep(given: str) -> str:
    """Without folders, and valid on Windows too. A name is refused rather than cut, which could change its ID."""
    name = clean(given).replace("\\", "/").rpartition("/")[2].strip().rstrip(". ")
    name = DEVICE_NAME.sub(r"\1_", NOT_ON_WINDOWS.sub("_", name))
    if not name:
        raise WearwatchError("The file has no name. Give it one, best with the participant's ID, and upload it again.")
    if len(name.encode()) > LONGEST_NAME_BYTES:
        raise WearwatchError(f"The name {shown(name)} is too long. Shorten it, keeping the ID, and upload it again.")
    if is_clutter(name):
        raise WearwatchError(
            f"{name} is named like a temporary or system file, so it was left out. If it is a finished recording, "
            "rename it and upload it again."
        )
    return name
