"""Errors whose text is written for a coordinator."""


class WearwatchError(Exception):
    """A problem that the user can put right; shown without a traceback."""


class UnreadableFile(WearwatchError):
    """An input file cannot be used. The text is the cause; callers add the file's name."""


class IncompleteFile(UnreadableFile):
    """The file looks cut off, so it may still be being copied."""


class NotARecording(UnreadableFile):
    """The file is something else, such as a note or a diary, rather than a faulty recording."""


class SummaryExport(NotARecording):
    """A maker's program made it from a recording, and left the samples out."""

    OPENING = "it is a summary "

    def __init__(self, what: str, own_ending: str = "") -> None:
        super().__init__(
            f"{self.OPENING}{what}, and lacks the samples of the {own_ending} file" if own_ending else what
        )

    @classmethod
    def is_cause(cls, text: str) -> bool:
        return text.startswith(cls.OPENING)


class SettingsError(WearwatchError):
    """`study.toml` is invalid. The text names the key."""


class NotFound(WearwatchError):
    """There is no such participant, recording or alert."""


class Outdated(WearwatchError):
    """An action was chosen on a page that no longer shows how things stand."""

    def __init__(self, meanwhile: list[str], now: list[str]) -> None:
        super().__init__(" ".join(["Nothing was changed, because the page was out of date.", *meanwhile, *now]))
        self.meanwhile, self.now = meanwhile, now


class Unconfirmed(WearwatchError):
    """An action may be a slip. The text says why; the same action, confirmed, goes through."""

    def __str__(self) -> str:
        return " ".join(self.args)


class Forbidden(WearwatchError):
    """The account's role or sites do not allow it."""
