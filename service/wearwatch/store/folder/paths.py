"""How input files' paths are stored, and what kind of disk a folder is on."""

import ntpath
import os
import re
from pathlib import Path
from urllib.parse import quote, unquote_to_bytes

# Marks a stored path whose name is not valid Unicode, and is percent-encoded.
ENCODED = "\x01"
# The study's folder for recordings that were uploaded in the browser.
UPLOADED = "uploaded-recordings"
# Their stored paths are relative to the study folder. No path in the inbox begins like this.
UPLOADED_PREFIX = f"./{UPLOADED}/"
NETWORK_FILE_SYSTEMS = ("nfs", "cifs", "smb", "fuse.sshfs", "afpfs", "9p", "lustre", "gpfs", "ceph", "fuse.gluster")
IS_WINDOWS = os.name == "nt"
# Windows opens paths of under 260 characters, and folders of under 248, unless they have this prefix.
VERBATIM, VERBATIM_SHARE = "\\\\?\\", "\\\\?\\UNC\\"
LONG_PATH_CHARACTERS = 248
# Without the prefix, Windows also drops a dot or space at the end of a name.
ODD_ENDING = re.compile(r"[^\\/.]\.+(?=[\\/]|$)| (?=[\\/]|$)")


def is_on_network(folder: Path) -> bool:
    import psutil

    folder = Path(resolved(_plain(os.path.abspath(folder))))
    mounts = [mount for mount in psutil.disk_partitions(all=True) if folder.is_relative_to(mount.mountpoint)]
    mount = max(mounts, key=lambda mount: len(mount.mountpoint), default=None)
    is_remote = mount and (mount.fstype.lower().startswith(NETWORK_FILE_SYSTEMS) or "remote" in mount.opts.split(","))
    return folder.drive.startswith("\\\\") or bool(is_remote)


def openable(absolute: str) -> str:
    """The form in which the system can open this path, however long it is."""
    is_long = len(absolute.encode("utf-16-le", "surrogatepass")) // 2 >= LONG_PATH_CHARACTERS
    if not IS_WINDOWS or absolute.startswith(VERBATIM) or not (is_long or ODD_ENDING.search(absolute)):
        return absolute
    path = ntpath.normpath(absolute)
    if not ntpath.splitdrive(path)[0]:
        return absolute
    return VERBATIM_SHARE + path[2:] if path.startswith("\\\\") else VERBATIM + path


def _plain(path: str) -> str:
    if path.startswith(VERBATIM_SHARE):
        return "\\\\" + path.removeprefix(VERBATIM_SHARE)
    return path.removeprefix(VERBATIM) if path[5:6] == ":" else path


def resolved(absolute: str) -> str:
    """Without links. On Windows, also with a share's name for its drive letter, and in the disk's letter case."""
    try:
        return _plain(os.path.realpath(openable(absolute)))
    except OSError:
        return absolute


def spelling_of(path: Path, inbox: Path) -> str:
    """One absolute path for all names of a file: for one in the inbox, that under which a scan finds it."""
    given, top = _plain(os.path.abspath(path)), os.path.abspath(inbox)
    if given == top or (not IS_WINDOWS and Path(given).is_relative_to(top)):
        return given
    real = given if os.path.islink(given) and os.path.isfile(given) else resolved(given)
    for candidate, folder in ((real, resolved(top)), (given, top)):
        if Path(candidate).is_relative_to(folder):
            return str(Path(top, Path(candidate).relative_to(folder)))
    # A cluster's workers may know a folder only by its link.
    return real if IS_WINDOWS else given


def is_gone(path: Path) -> bool:
    """False for a file in a folder that is closed or does not answer: it may well be there."""
    try:
        path.stat()
    except OSError as error:
        return isinstance(error, FileNotFoundError | NotADirectoryError)
    return False


def are_one_file(first: Path, second: Path) -> bool:
    """Whether these are two spellings of one entry in one folder. A link to a file is an entry of its own."""
    names = {os.path.join(resolved(str(path.parent)), path.name).casefold() for path in (first, second)}
    try:
        return len(names) == 1 and os.path.samestat(first.lstat(), second.lstat()) and first.lstat().st_nlink <= 1
    except OSError:
        return False


def stored_path(absolute: str, inbox_prefix: str) -> str:
    """Relative to the inbox where possible, so that a study can be moved."""
    text = absolute.removeprefix(inbox_prefix).replace(os.sep, "/")
    try:
        text.encode()
    except UnicodeEncodeError:
        return ENCODED + quote(os.fsencode(text))
    return text


def is_uploaded(stored: str) -> bool:
    return stored.removeprefix(ENCODED).startswith(UPLOADED_PREFIX)


def real_path(stored: str, inbox: Path) -> Path:
    """`Study.path_of` also finds an uploaded file, whose path starts from the study folder."""
    path = inbox / (os.fsdecode(unquote_to_bytes(stored[1:])) if stored.startswith(ENCODED) else stored)
    return Path(openable(str(path)))


def file_name(stored: str) -> str:
    name = stored.rpartition("/")[2]
    return unquote_to_bytes(name.lstrip(ENCODED)).decode("utf-8", "replace") if stored.startswith(ENCODED) else name
