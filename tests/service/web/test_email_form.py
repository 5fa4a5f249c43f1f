"""The form for email, against real mail servers on loopback."""

import html
import shutil
import ssl
import subprocess
from contextlib import contextmanager

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.support import add_route, count_file, free_port, serving, unavailable, wait_for
from wearwatch import Study
from wearwatch.alerts.mail_account import MailAccount, account_in
from wearwatch.alerts.sending import Sender
from wearwatch_schemas.settings import Route

# aiosmtpd itself uses an attribute that it has deprecated, and cannot tell that a connection began with TLS.
pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data", "ignore:Requiring AUTH while not requiring TLS")
USER, PASSWORD = "kim+study@example.org", " hunter2%41 +&/@#?:;${HOME}\\\"'"


class Server:
    """Takes mail only from `USER`, and none for nobody@ or from stranger@."""

    def __init__(self):
        self.port, self.logins, self.delivered = free_port(), [], []

    def check(self, server, session, envelope, mechanism, given):
        self.logins.append(login := (given.login.decode(), given.password.decode()))
        return AuthResult(success=login == (USER, PASSWORD), handled=False)

    async def handle_MAIL(self, server, session, envelope, address, options):
        envelope.mail_from = address
        return "553 Not yours" if address.startswith("stranger@") else "250 OK"

    async def handle_RCPT(self, server, session, envelope, address, options):
        envelope.rcpt_tos.append(address)
        return "550 Unknown" if address.startswith("nobody@") else "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.delivered += [(envelope.mail_from, to, envelope.content.decode()) for to in envelope.rcpt_tos]
        return "250 OK"


def certificate(folder):
    if not shutil.which("openssl"):
        unavailable("openssl is not on PATH")
    command = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*command.split(), "-keyout", "key", "-out", "cert"], cwd=folder, check=True, capture_output=True)
    return folder


@pytest.fixture(scope="module")
def trusted(tmp_path_factory):
    return certificate(tmp_path_factory.mktemp("tls"))


@contextmanager
def mail_server(encryption, keys):
    server, context = Server(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.load_cert_chain(keys / "cert", keys / "key")
    options = {"starttls": {"tls_context": context}, "ssl": {"ssl_context": context}, "insecure": {}}[encryption]
    options |= {"authenticator": server.check, "auth_required": True, "auth_require_tls": encryption == "starttls"}
    controller = Controller(server, hostname="127.0.0.1", port=server.port, ready_timeout=120, **options)
    controller.start()
    try:
        yield server
    finally:
        controller.stop()


@pytest.fixture(scope="module")
def site(tmp_path_factory, trusted):
    folder = tmp_path_factory.mktemp("email") / "study"
    with (
        Study.create(folder, timezone="UTC") as study,
        serving(study, env={"SSL_CERT_FILE": str(trusted / "cert")}) as own,
    ):
        yield study, own.http


def post(http, mail, **changes):
    form = {
        "name": "Team",
        "is_new": "yes",
        "server": "127.0.0.1",
        "port": mail.port,
        "encryption": "starttls",
        "user": USER,
        "password": PASSWORD,
        "sender": "study+a%41@example.org",
        "recipients": "Lee Roe <lee+ww@example.org>; a/b&c@example.org",
        "severity": "none",
        "test": "yes",
    }
    given = {name: value for name, value in (form | changes).items() if value is not None}
    return http.post("/settings/email", data=given, follow_redirects=True)


@pytest.mark.parametrize("encryption", ["starttls", "ssl", "insecure"])
def test_a_test_arrives_and_the_password_is_never_shown(site, trusted, encryption):
    _, http = site
    with mail_server(encryption, trusted) as mail:
        saved = post(http, mail, name=encryption, encryption=encryption)
    assert "The mail server took a test message" in saved.text and set(mail.logins) == {(USER, PASSWORD)}
    assert [(sender, to) for sender, to, _ in mail.delivered] == [
        ("study+a%41@example.org", "lee+ww@example.org"),
        ("study+a%41@example.org", "a/b&c@example.org"),
    ]
    assert f'value="{USER}"' in saved.text
    for path in ("/settings", "/audit", "/api/status", "/api/export/settings"):
        assert "hunter2" not in http.get(path).text


@pytest.mark.parametrize(
    ("slip", "status", "words"),
    [
        ({"password": "hunter2"}, 502, "refused the user name or password"),
        ({"password": "hunter2ä"}, 502, "a character that cannot be sent"),
        ({"encryption": "ssl"}, 502, "does not use that encryption"),
        ({"encryption": "insecure"}, 502, "choose an encryption"),
        ({"user": "", "password": ""}, 502, "or with a user name and password"),
        ({"sender": "stranger@example.org"}, 502, "refused the sender"),
        ({"recipients": "lee@example.org, nobody@example.org"}, 502, "refused recipient 2 of 2"),
        ({"server": "smtp://127.0.0.1"}, 400, "is not a server's name"),
        ({"port": "70000"}, 400, "is not a port"),
        ({"recipients": "lee@example.org, kim.example.org"}, 400, '"kim.example.org" is not an email address'),
        # Apprise would send it to brien@example.org.
        ({"recipients": "o'brien@example.org"}, 400, "cannot use the address"),
        ({"recipients": " ; "}, 400, "at least one recipient"),
        ({"sender": "a@example.org\r\nBcc: b@example.org"}, 400, '"Bcc:" is not an email address'),
        ({"password": ""}, 400, "Give the password"),
        ({"user": ""}, 400, "Give the user name"),
        ({"name": " "}, 400, "Give it a name"),
    ],
)
def test_a_slip_is_explained_and_nothing_is_sent_or_saved(site, trusted, slip, status, words):
    study, http = site
    before = study.file_text()
    with mail_server("starttls", trusted) as mail:
        refused = post(http, mail, **slip)
    assert refused.status_code == status and words in html.unescape(refused.text)
    assert f'name="port" value="{slip.get("port", mail.port)}"' in refused.text and "hunter2" not in refused.text
    assert study.file_text() == before and not mail.delivered


def test_a_closed_port_a_missing_encryption_and_an_unknown_certificate_are_told_apart(site, trusted, tmp_path):
    _, http = site
    with mail_server("insecure", trusted) as mail:
        assert "does not offer STARTTLS" in post(http, mail).text
    assert "takes no connections on that port" in post(http, mail).text
    with mail_server("starttls", certificate(tmp_path)) as untrusted:
        assert "does not trust" in post(http, untrusted).text
    assert mail.logins == untrusted.logins == []


def test_a_stored_password_is_kept_only_for_the_same_server_and_real_alerts_arrive(site, trusted):
    study, http = site
    change = {"name": "Kept", "is_new": None, "password": ""}
    with mail_server("starttls", trusted) as mail, mail_server("starttls", trusted) as other:
        assert "without a test" in post(http, mail, name="Kept", test=None).text and not mail.logins
        assert "already a route" in post(http, mail, name="Kept").text and not mail.logins
        for moved in (post(http, other, **change), post(http, mail, encryption="insecure", **change)):
            assert moved.status_code == 400 and "The password is needed again" in moved.text
        post(http, mail, recipients="new@example.org", severity="warning", test=None, **change).raise_for_status()
        count_file(study.inbox / "P1.csv", [])
        wait_for(lambda: mail.delivered)
    assert mail.delivered[0][1] == "new@example.org" and not other.logins
    assert post(http, mail, name="Gone", is_new=None).status_code == 404


def test_an_address_written_by_hand_or_a_token_as_user_name_stays_hidden(study):
    token = MailAccount("127.0.0.1", 587, "starttls", "hunter2", "hunter2", "a@example.org", ("b@example.org",))
    add_route(study, "token", token.address, severity="none")
    add_route(study, "by hand", "mailto://hunter2:${SECRET}@127.0.0.1?to=b@example.org", severity="none")
    with serving(study) as service:
        text = service.http.get("/settings").text
    assert "hunter2" not in text and "SECRET" not in text and text.count("empty keeps the present one") == 2


@pytest.mark.parametrize("server", ["smtp.gmail.com", "mail", "mail_1.example.org", "192.0.2.1"])
@pytest.mark.parametrize("user", ["DOMAIN\\kim", "kim@gmail.com", "a:b/c%40d"])
def test_apprise_reads_the_address_as_it_was_meant(server, user):
    account = MailAccount(server, 2525, "ssl", user, PASSWORD, "s@example.org", ("a@example.org", "b@example.org"))
    [read] = Sender(Route(name="a", url=account.address)).mail_services
    assert (read.smtp_host, read.port, read.secure_mode) == (server, 2525, "ssl")
    assert (read.user, read.password) == (user, PASSWORD)
    assert account_in(account.address) == account and account_in(f"{account.address}&cc=c%40example.org") is None
