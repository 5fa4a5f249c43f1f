"""Who is at this machine, for the audit trail."""

import getpass


def user_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        # A container may run under a user number that has no name.
        return "unknown"
