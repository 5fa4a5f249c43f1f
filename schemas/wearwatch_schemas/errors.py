"""Errors whose text is written for a coordinator."""


class WearwatchError(Exception):
    """A problem that the user can put right; shown without a traceback."""


class UnreadableFile(WearwatchError):
    """An input file cannot be used. The text is the cause; callers add the file's name."""


class IncompleteFile(UnreadableFile):
    """The file looks cut off, so it may still be being copied."""


class SettingsError(WearwatchError):
    """`study.toml` is invalid. The text names the key."""


class NotFound(WearwatchError):
    """There is no such participant, recording or alert."""
