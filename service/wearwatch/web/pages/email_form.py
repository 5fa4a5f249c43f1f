"""The form for email: what it shows of a route, and the address that it stands for."""

import re
from dataclasses import replace
from itertools import count
from typing import Literal

from pydantic import BaseModel, SecretStr

from wearwatch.alerts.mail_account import USUAL_PORTS, Encryption, MailAccount, account_in
from wearwatch.alerts.sending import Sender
from wearwatch.text.decoding import clean
from wearwatch.text.wording import shown
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.settings import Route, Settings, Weekday

SERVER = re.compile(r"[a-z0-9_-]{1,63}(\.[a-z0-9_-]{1,63})*")
MAILBOX = re.compile(r"[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]+@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+")
HIGHEST_PORT = 65535


class EmailForm(BaseModel):
    """As typed, so that it can come back unchanged with a complaint."""

    name: str = ""
    is_new: bool = False
    server: str = ""
    port: str = ""
    encryption: Encryption = "starttls"
    user: str = ""
    password: SecretStr = SecretStr("")
    sender: str = ""
    recipients: str = ""
    severity: Literal["warning", "error", "none"] = "warning"
    progress: Literal["", Weekday] = ""
    site: list[str] = []
    test: bool = False


def empty(settings: Settings) -> EmailForm:
    taken = {route.name for route in settings.alerts.routes}
    names = (f"Email {number}" if number > 1 else "Email" for number in count(1))
    return EmailForm(name=next(name for name in names if name not in taken), is_new=True)


def of_routes(settings: Settings) -> dict[str, EmailForm]:
    """By name, for the routes that the form can describe. None of them holds its password."""
    forms = {}
    for route in settings.alerts.routes:
        account = account_in(route.url.get_secret_value())
        # Some providers have one token for both the user name and the password.
        if account and not (account.user and account.user == account.password):
            forms[route.name] = EmailForm(
                name=route.name,
                server=account.server,
                port=str(account.port),
                encryption=account.encryption,
                user=account.user,
                sender=account.sender,
                recipients=", ".join(account.recipients),
                severity=route.severity,
                progress=route.progress,
                site=list(route.sites),
            )
    return forms


def _server(typed: str) -> str:
    if not SERVER.fullmatch(server := typed.strip().lower()):
        raise WearwatchError(f"{shown(typed)} is not a server's name. Give the name alone, such as smtp.example.org.")
    return server


def _port(typed: str, encryption: Encryption) -> int:
    if not (digits := typed.strip()):
        return USUAL_PORTS[encryption]
    if not (re.fullmatch(r"[0-9]{1,5}", digits) and 1 <= int(digits) <= HIGHEST_PORT):
        raise WearwatchError(f"{shown(typed)} is not a port. It is a number such as 587; empty takes the usual one.")
    return int(digits)


def _mailboxes(typed: str) -> tuple[str, ...]:
    """Also as a mail program copies them: `Kim Lee <kim@example.org>; team@example.org`."""
    found: list[str] = []
    for part in re.split(r"[,;\n]", typed):
        named = re.fullmatch(r"[^<>@]*<([^<>]*)>\s*", part)
        found += [named[1].strip()] if named else part.split()
    for mailbox in found:
        if not MAILBOX.fullmatch(mailbox):
            raise WearwatchError(f"{shown(mailbox)} is not an email address such as kim@example.org.")
    return tuple(dict.fromkeys(found))


def _with_password(account: MailAccount, old: Route | None) -> MailAccount:
    """An empty field keeps the stored password, but that never goes to another server or less protected."""
    if account.password and not account.user:
        raise WearwatchError("Give the user name that goes with the password.")
    if account.password or not account.user:
        return account
    if not (old and (stored := account_in(old.url.get_secret_value())) and stored.password):
        raise WearwatchError("Give the password. If the server needs none, leave the user name empty too.")
    if replace(stored, password="", sender=account.sender, recipients=account.recipients) != account:
        raise WearwatchError("The password is needed again when the server, port, encryption or user name changes.")
    return replace(account, password=stored.password)


def _check_reading(account: MailAccount) -> None:
    """Apprise drops or trims an odd address: mail for o'brien@ would go to brien@, unnoticed."""
    services = Sender(Route(name="email", url=SecretStr(account.address))).mail_services
    read = {services[0].from_addr[1], *(mailbox for _, mailbox in services[0].targets)} if services else set()
    for mailbox in (account.sender, *account.recipients):
        if mailbox not in read:
            raise WearwatchError(f"wearwatch cannot use the address {shown(mailbox)}. Give one without unusual signs.")


def address_of(form: EmailForm, old: Route | None) -> str:
    """`old` is the route that the form changes."""
    if not clean(form.name):
        raise WearwatchError("Give it a name, such as Coordinators.")
    server, port = _server(form.server), _port(form.port, form.encryption)
    senders, recipients = _mailboxes(form.sender), _mailboxes(form.recipients)
    if len(senders) != 1:
        raise WearwatchError("Give one email address as the sender.")
    if not recipients:
        raise WearwatchError("Give at least one recipient.")
    user, password = clean(form.user), form.password.get_secret_value()
    account = _with_password(MailAccount(server, port, form.encryption, user, password, senders[0], recipients), old)
    _check_reading(account)
    return account.address
