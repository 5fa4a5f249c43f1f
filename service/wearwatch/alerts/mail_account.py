"""An email route as a person describes it, and the Apprise address that says the same."""

from dataclasses import dataclass, field
from typing import Literal, get_args
from urllib.parse import parse_qs, quote, unquote, urlsplit

Encryption = Literal["starttls", "ssl", "insecure"]
USUAL_PORTS: dict[Encryption, int] = {"starttls": 587, "ssl": 465, "insecure": 25}


@dataclass(frozen=True)
class MailAccount:
    server: str
    port: int
    encryption: Encryption
    user: str
    password: str = field(repr=False)
    sender: str
    recipients: tuple[str, ...]

    @property
    def address(self) -> str:
        scheme = "mailto" if self.encryption == "insecure" else "mailtos"
        login = f"{quote(self.user, safe='')}:{quote(self.password, safe='')}@" if self.user else ""
        options = {
            "mode": self.encryption,
            # Without it, Apprise would put its own idea of a known provider's server in place of this one.
            "smtp": self.server,
            # Apprise decodes the sender twice.
            "from": self.sender.replace("%", "%25"),
            "to": ",".join(self.recipients),
        }
        query = "&".join(f"{name}={quote(value, safe='')}" for name, value in options.items())
        return f"{scheme}://{login}{self.server}:{self.port}?{query}"


def account_in(address: str) -> MailAccount | None:
    """None unless `address` is just what an account would give: one written by hand may say more than that."""
    try:
        parts = urlsplit(address)
        options = {name: values[0] for name, values in parse_qs(parts.query).items()}
        account = MailAccount(
            server=options["smtp"],
            port=parts.port or 0,
            encryption={own: own for own in get_args(Encryption)}[options["mode"]],
            user=unquote(parts.username or ""),
            password=unquote(parts.password or ""),
            sender=unquote(options["from"]),
            recipients=tuple(options["to"].split(",")),
        )
    except (KeyError, ValueError):
        return None
    return account if account.address == address and "${" not in address else None
