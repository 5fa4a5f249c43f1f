"""Making up for what shells on Windows leave to the program: expanding paths, and pipes."""

import errno
import glob
import io
import os
import stat
import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

from wearwatch_schemas.errors import WearwatchError

SHELL_EXPANDS = os.name != "nt"


def _matches(path: Path) -> list[Path]:
    """With ~, %NAME%, * and ? expanded. A name that exists is meant as it is, and so are brackets."""
    if SHELL_EXPANDS or os.path.lexists(path):
        return [path]
    text = os.path.expandvars(path.expanduser() if path.parts[:1] == ("~",) else path)
    return [Path(name) for name in sorted(glob.glob(text.replace("[", "[[]"), recursive=True)) or [text]]


def expanded(path: Path) -> Path:
    first, *others = _matches(path)
    if others:
        raise WearwatchError(f"{path} fits {len(others) + 1:,} files or folders; name one.")
    return first


def _argument(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(item, Path) for item in value):
        return [match for path in value for match in _matches(path)]
    return expanded(value) if isinstance(value, Path) else value


def expanding_paths(command: Callable[..., None]) -> Callable[..., None]:
    """Typer would expand every argument, also a reason such as "~5 days"."""

    @wraps(command)
    def with_paths(**arguments: Any) -> None:
        command(**{name: _argument(value) for name, value in arguments.items()})

    return with_paths


class Pipe(io.FileIO):
    """Raises BrokenPipeError once when its reader has left, and then swallows what is still buffered."""

    _has_reader = True

    def seekable(self) -> bool:
        """Windows claims that a pipe is, which would spoil a workbook."""
        return False

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data) if self._has_reader else len(data)
        except OSError as error:
            # EINVAL is how Windows says it.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                raise
            self._has_reader = False
            raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from None


def prepare_streams() -> None:
    """Text that goes to a file or another program is UTF-8, like the exports, whatever the system's code page."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")
    if (output := sys.__stdout__) and output is sys.stdout and stat.S_ISFIFO(os.fstat(output.fileno()).st_mode):
        pipe = Pipe(output.fileno(), "w", closefd=False)
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(pipe), "utf-8", "backslashreplace")
