"""How input files' paths are stored, and what kind of disk a folder is on."""

import os
from pathlib import Path
from urllib.parse import quote, unquote_to_bytes

# Marks a stored path whose name is not valid Unicode, and is percent-encoded.
ENCODED = "\x01"
NETWORK_FILE_SYSTEMS = ("nfs", "cifs", "smb", "fuse.sshfs", "afpfs", "9p", "lustre", "gpfs", "ceph", "fuse.gluster")


def is_on_network(folder: Path) -> bool:
    import psutil

    folder = folder.resolve()
    mounts = [mount for mount in psutil.disk_partitions(all=True) if folder.is_relative_to(mount.mountpoint)]
    mount = max(mounts, key=lambda mount: len(mount.mountpoint), default=None)
    is_remote = mount and (mount.fstype.lower().startswith(NETWORK_FILE_SYSTEMS) or "remote" in mount.opts.split(","))
    return folder.drive.startswith("\\\\") or bool(is_remote)


def stored_path(absolute: str, inbox_prefix: str) -> str:
    """Relative to the inbox where possible, so that a study can be moved."""
    text = absolute.removeprefix(inbox_prefix).replace(os.sep, "/")
    try:
        text.encode()
    except UnicodeEncodeError:
        return ENCODED + quote(os.fsencode(text))
    return text


def real_path(stored: str, inbox: Path) -> Path:
    return inbox / (os.fsdecode(unquote_to_bytes(stored[1:])) if stored.startswith(ENCODED) else stored)


def file_name(stored: str) -> str:
    name = stored.rpartition("/")[2]
    return unquote_to_bytes(name.lstrip(ENCODED)).decode("utf-8", "replace") if stored.startswith(ENCODED) else name
