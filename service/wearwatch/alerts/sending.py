"""Handing a message to Apprise. No error text from here holds a route's address."""

import logging
import os
import re
from urllib.parse import quote

from wearwatch.alerts.messages import Message

VARIABLE = re.compile(r"\$\{(\w+)\}")


def _address(template: str) -> str:
    """A variable is either the whole address or a part, such as a password, that needs escaping."""
    if whole := VARIABLE.fullmatch(template):
        return os.environ[whole[1]]
    return VARIABLE.sub(lambda match: quote(os.environ[match[1]], safe=""), template)


def send(message: Message) -> str:
    """Returns why it failed, or nothing."""
    import apprise

    # Their log lines quote addresses, tokens included.
    for name in ("apprise", "urllib3"):
        logging.getLogger(name).propagate = False
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)
    try:
        address = _address(message.route.url.get_secret_value().strip())
    except KeyError as error:
        return f"the environment variable {error.args[0]} is not set"
    try:
        sender = apprise.Apprise(asset=apprise.AppriseAsset(app_id="wearwatch", app_desc="wearwatch", async_mode=False))
        if not sender.add(address):
            return "its url is not an address that Apprise understands"
        kind = apprise.NotifyType.FAILURE if message.is_error else apprise.NotifyType.WARNING
        sent = sender.notify(message.body, message.title, notify_type=kind, body_format=apprise.NotifyFormat.TEXT)
    except Exception as error:
        return f"sending raised {type(error).__name__}"
    return "" if sent else "the server could not be reached or refused the message"
