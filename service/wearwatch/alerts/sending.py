"""Handing a message to Apprise. No error text from here holds a route's address."""

import logging
import os
import re
from typing import Any
from urllib.parse import quote

from wearwatch.alerts.chat_text import inert, pieces, size_bytes
from wearwatch.alerts.mail_check import obstacle
from wearwatch.alerts.messages import Message
from wearwatch_schemas.settings import Route

VARIABLE = re.compile(r"\$\{(\w+)\}")
# Mail and plain webhooks get the text as it is. Any other service may read mentions or markup in it.
LITERAL_SERVICES = ("NotifyEmail", "NotifyJSON", "NotifyXML", "NotifyForm")
# Older versions of Apprise do not know the limits of Slack's blocks.
SLACK_BLOCK_CHARACTERS, SLACK_HEADER_CHARACTERS = 3000, 150
# For what Apprise puts around a title.
SPARE_BYTES = 20


def _escaped(variable: re.Match[str]) -> str:
    """A value as its place in the address needs it."""
    value = os.environ[variable[1]]
    before, after = variable.string[: variable.start()], variable.string[variable.end() :]
    if not before:
        return value
    if "?" in before:
        # Apprise decodes some parameters twice, such as `pass`, and others once, such as `to`.
        return quote(value.replace("%", "%25"), safe="")
    is_name_or_password = "/" not in before.partition("://")[2] and re.match(r"[^/?]*@", after)
    # Elsewhere it may be several parts, such as Slack's three tokens or a host with its port.
    return quote(value, safe="" if is_name_or_password else "/:")


def _address(template: str) -> str:
    """A variable is the whole address, its beginning, or a part such as a password."""
    return VARIABLE.sub(_escaped, template)


class Sender:
    """One route's service. It is kept from part to part, because Apprise then keeps to the service's pace."""

    def __init__(self, route: Route) -> None:
        # Their log lines quote addresses, tokens included.
        for name in ("apprise", "urllib3"):
            logging.getLogger(name).propagate = False
            logging.getLogger(name).setLevel(logging.CRITICAL + 1)
        self._route = route
        self._apprise: Any = None
        self.problem = self._set_up()

    def _set_up(self) -> str:
        import apprise

        try:
            address = _address(self._route.url.get_secret_value().strip())
        except KeyError as error:
            return f"the environment variable {error.args[0]} is not set"
        try:
            asset = apprise.AppriseAsset(app_id="wearwatch", app_desc="wearwatch", async_mode=False)
            self._apprise = apprise.Apprise(asset=asset)
            if not self._apprise.add(address):
                return "its url is not an address that Apprise understands"
            # An address can name several services.
            services = list(self._apprise)
            self._is_literal = all(type(service).__name__ in LITERAL_SERVICES for service in services)
            self._most_bytes = min(service.body_maxlen for service in services)
            self._most_title_bytes = min(service.title_maxlen or self._most_bytes for service in services)
            if any(getattr(service, "use_blocks", False) for service in services):
                self._most_bytes = min(self._most_bytes, SLACK_BLOCK_CHARACTERS)
                self._most_title_bytes = min(self._most_title_bytes, SLACK_HEADER_CHARACTERS)
        except Exception as error:
            return f"sending raised {type(error).__name__}"
        return ""

    @property
    def mail_services(self) -> list[Any]:
        """Apprise's reading of the address, where it is one for email."""
        return [] if self.problem else [own for own in self._apprise if type(own).__name__ == "NotifyEmail"]

    def _texts(self, message: Message) -> tuple[str, list[str]]:
        """The title, and the body in pieces that fit beside it: many services count both together."""
        title, body = message.title, message.body
        if not self._is_literal:
            body = "\n".join(line if line in message.links else inert(line) for line in body.split("\n"))
            title = next(pieces(inert(title), min(self._most_title_bytes, self._most_bytes // 3)))
        room_bytes = self._most_bytes - size_bytes(title) - SPARE_BYTES
        return title, [body] if size_bytes(body) <= room_bytes else list(filter(str.strip, pieces(body, room_bytes)))

    def fits(self, message: Message) -> bool:
        return bool(self.problem) or len(self._texts(message)[1]) == 1

    def send(self, message: Message) -> str:
        """Returns why it failed, or nothing."""
        import apprise

        if self.problem:
            return self.problem
        kind = apprise.NotifyType.FAILURE if message.is_error else apprise.NotifyType.WARNING
        title, bodies = self._texts(message)
        options = {"notify_type": kind, "body_format": apprise.NotifyFormat.TEXT}
        try:
            if all(self._apprise.notify(body, title, **options) for body in bodies):
                return ""
        except Exception as error:
            return f"sending raised {type(error).__name__}"
        # Begun anew, it does not pause for a message that never arrived.
        self.problem = self._set_up()
        return "the server could not be reached or refused the message"


def send(message: Message) -> str:
    """Returns why it failed, or nothing."""
    return Sender(message.route).send(message)


def send_test(message: Message) -> str:
    """As `send`, but a mail server is first tried step by step, because Apprise does not say which step failed."""
    sender = Sender(message.route)
    return next(filter(None, map(obstacle, sender.mail_services)), "") or sender.send(message)
