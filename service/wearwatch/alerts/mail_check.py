"""Trying a mail server step by step, to say what is wrong. It sends no message, and quotes nothing of the address."""

import smtplib
import socket
import ssl
from contextlib import closing, suppress
from typing import Any

WAIT_SECONDS = 10
PAIRS = "port 587 usually goes with STARTTLS, and port 465 with SSL/TLS"
# The first that fits explains the error, so a narrower kind stands before a wider one.
CAUSES: tuple[tuple[type[Exception], str], ...] = (
    (socket.gaierror, "no server of that name was found; check its spelling"),
    (ConnectionRefusedError, "the server takes no connections on that port; check the server and the port"),
    (TimeoutError, "the server did not answer; check the server and the port, or ask whether a firewall blocks them"),
    (
        ssl.SSLCertVerificationError,
        "this computer does not trust the server's certificate; use the server's full name, or ask your IT department",
    ),
    (ssl.SSLError, f"the server does not use that encryption on that port; {PAIRS}"),
    (smtplib.SMTPServerDisconnected, f"the server hung up or stayed silent; check the encryption, as {PAIRS}"),
    (smtplib.SMTPException, "what answers on that port is no mail server, or it turns this computer away"),
    (OSError, "the server cannot be reached from this computer"),
    (UnicodeError, "the user name or password has a character that cannot be sent, such as ä or é"),
)
NEEDS_LOGIN_OR_ENCRYPTION = 530


def _connect(mail: Any, context: ssl.SSLContext) -> smtplib.SMTP:
    if mail.secure_mode == "ssl":
        return smtplib.SMTP_SSL(mail.smtp_host, mail.port, timeout=WAIT_SECONDS, context=context)
    return smtplib.SMTP(mail.smtp_host, mail.port, timeout=WAIT_SECONDS)


def _sign_in(server: smtplib.SMTP, mail: Any, context: ssl.SSLContext) -> str:
    server.ehlo_or_helo_if_needed()
    if mail.secure_mode == "starttls":
        if not server.has_extn("starttls"):
            return "the server does not offer STARTTLS on that port; choose another port or encryption"
        server.starttls(context=context)
        server.ehlo_or_helo_if_needed()
    if not (mail.user and mail.password):
        return ""
    if not server.has_extn("auth"):
        return "the server asks for no password here; choose an encryption, or leave user name and password empty"
    try:
        server.login(mail.user, mail.password)
    except smtplib.SMTPAuthenticationError:
        return "the server refused the user name or password; some providers, such as Gmail, need an app password"
    return ""


def _name_the_parties(server: smtplib.SMTP, mail: Any) -> str:
    code, _ = server.mail(mail.from_addr[1])
    if code == NEEDS_LOGIN_OR_ENCRYPTION:
        return "the server only takes mail with encryption, or with a user name and password"
    if code >= 400:
        return f"the server refused the sender (code {code}); it usually has to be the account's own address"
    for number, (_, recipient) in enumerate(mail.targets, 1):
        code, _ = server.rcpt(recipient)
        if code >= 400:
            which = f"recipient {number} of {len(mail.targets)}" if mail.targets[1:] else "the recipient"
            return f"the server refused {which} (code {code}); check that address, and whether a password is needed"
    return ""


def obstacle(mail: Any) -> str:
    """What keeps Apprise's email service `mail` from delivering, or nothing."""
    context = ssl.create_default_context()
    if not mail.verify_certificate:
        context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    try:
        with closing(_connect(mail, context)) as server:
            cause = _sign_in(server, mail, context) or _name_the_parties(server, mail)
            with suppress(OSError):
                server.quit()
            return cause
    except (OSError, UnicodeError) as error:
        return next(cause for kind, cause in CAUSES if isinstance(error, kind))
