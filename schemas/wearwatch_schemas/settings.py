"""All of `study.toml`: the protocol, and how the service runs."""

import ipaddress
import re
from typing import Annotated, Literal, Self
from urllib.parse import urlsplit

from pydantic import Field, SecretStr, field_validator, model_validator

from wearwatch_schemas.protocol import AnyCase, Protocol, Section

Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]


def _without_escapes(path: str) -> str:
    if any(character < " " for character in path):
        raise ValueError("put a path with backslashes in single quotes")
    return path


class IntakeSettings(Section):
    """Watching the inbox."""

    inbox: str = Field(
        default="inbox",
        min_length=1,
        description="The folder watched, relative to the study or absolute; may be a share.",
    )
    scan_seconds: float = Field(default=15, gt=0, description="Time between full scans; shares send no events.")
    settle_seconds: float = Field(default=2, ge=0, description="A file is read once unchanged for this long.")
    stall_seconds: float = Field(
        default=30, ge=0, description="A cut-off file shows as failed after this long; it is read again if it changes."
    )
    timeout_seconds: float = Field(default=1800, gt=0, description="A worker that takes longer on one file is stopped.")
    attempts: int = Field(default=3, ge=1, description="Tries for a file whose worker dies or hangs.")

    _checked_inbox = field_validator("inbox")(_without_escapes)


class Route(Section):
    """One destination for alerts."""

    name: str = Field(min_length=1, description="Shown in logs and pages in place of the address.")
    url: SecretStr = Field(description="An Apprise address. `${NAME}` is replaced from the environment.")
    severity: Annotated[Literal["warning", "error", "none"], AnyCase] = Field(
        default="warning", description="The lowest severity sent; `none` sends no alerts."
    )
    sites: tuple[str, ...] = Field(default=(), description="Only these sites; empty means all.")
    progress: Annotated[Literal["", Weekday], AnyCase] = Field(
        default="", description="The day on which it gets the progress report, such as `monday`; empty means never."
    )


class AlertSettings(Section):
    """Alerts. Nothing is sent until a route is added."""

    gather_seconds: float = Field(default=5, ge=0, description="Alerts this close together share one message.")
    digest_above: int = Field(
        default=10, ge=1, description="Alerts are held for a digest above this many queued files or recent messages."
    )
    digest_minutes: float = Field(default=30, gt=0, description="The longest that an alert is held for a digest.")
    retry_seconds: float = Field(default=30, gt=0, description="Wait after a failed delivery; doubles up to an hour.")
    site_devices: int = Field(
        default=3, ge=2, description="The same set-up fault on this many devices is a site alert."
    )
    site_days: int = Field(default=30, ge=1, description="Faults count towards a site alert for this long.")
    progress_hour: int = Field(default=7, ge=0, le=23, description="The hour at which progress reports are sent.")
    dashboard_url: str = Field(
        default="",
        pattern=r"^(https?://[^\s@?#]+)?$",
        description="The dashboard's address as others type it, for links in messages; by default where it listens.",
    )
    routes: tuple[Route, ...] = ()

    @field_validator("routes")
    @classmethod
    def _distinct_names(cls, routes: tuple[Route, ...]) -> tuple[Route, ...]:
        if len({route.name for route in routes}) < len(routes):
            raise ValueError("two routes have the same name")
        return routes


class DashboardSettings(Section):
    """The dashboard. A change of its address or names needs a restart."""

    host: str = Field(
        default="127.0.0.1", description="Address to listen on; any but loopback needs accounts or a password."
    )
    port: int = Field(default=8000, ge=0, le=65535, description="Port to listen on.")
    allowed_hosts: tuple[str, ...] = Field(
        default=(), description="Other names that browsers use for this server; needs accounts or a password."
    )
    session_hours: float = Field(default=12, gt=0, le=8760, description="A browser stays signed in for this long.")
    trusted_header: str = Field(
        default="",
        pattern=r"^[\w-]*$",
        description="For single sign-on: the header in which a proxy names the account, such as `X-Remote-User`.",
    )
    trusted_proxies: tuple[str, ...] = Field(
        default=(), description="The addresses or networks from which that header is believed."
    )

    @field_validator("trusted_proxies")
    @classmethod
    def _networks(cls, proxies: tuple[str, ...]) -> tuple[str, ...]:
        if any(ipaddress.ip_network(proxy, strict=False).prefixlen == 0 for proxy in proxies):
            raise ValueError("name the proxy's own address, or anyone could claim to be anyone")
        return proxies

    @model_validator(mode="after")
    def _header_with_proxy(self) -> Self:
        if bool(self.trusted_header) != bool(self.trusted_proxies):
            raise ValueError("`trusted_header` and `trusted_proxies` only work together")
        return self


class ReportSettings(Section):
    """The cohort report."""

    smallest_group: int = Field(
        default=5, ge=1, description="Figures about fewer people are not shown, so that none gives away one person's."
    )


class ReminderSettings(Section):
    """Reminders to participants. wearwatch lists those that are due, and sends none itself."""

    wear_days: tuple[Annotated[int, Field(ge=0, le=365)], ...] = Field(
        default=(), description="Remind people to wear the device this many days after it was mailed, such as 3."
    )
    return_days: tuple[Annotated[int, Field(ge=-365, le=3650)], ...] = Field(
        default=(), description="Remind people to send it back this many days after it was due, such as 0, 7, 14."
    )
    person_link: str = Field(
        default="",
        pattern=r"^(https?://[^\s{}@]+\{id\}[^\s{}]*)?$",
        description="The address of a person in the system that holds their name, with `{id}` for the participant ID.",
    )


class BackupSettings(Section):
    """Backups that the service makes by itself. None are made until a folder is named."""

    folder: str = Field(
        default="", description="Where they go, such as a share on another machine. Each gets its own folder in it."
    )
    every_days: int = Field(default=1, ge=1, le=365, description="Days from one backup to the next.")
    hour: int = Field(
        default=2, ge=0, le=23, description="The hour at which a backup is due, in the study's time zone."
    )
    keep: int = Field(default=7, ge=1, description="The newest this many are kept, and older ones are deleted.")

    _checked_folder = field_validator("folder")(_without_escapes)


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class RedcapSettings(Section):
    """The link to REDCap. Its fields are chosen on the dashboard's page REDCap."""

    url: str = Field(default="", description="The address of REDCap's API; empty means no link.")
    token_variable: str = Field(
        default="REDCAP_TOKEN", description="The environment variable that holds the token; it begins with `REDCAP_`."
    )
    every_minutes: int = Field(
        default=60, ge=0, le=10080, description="Time from one fetch to the next; 0 fetches only when someone asks."
    )
    timeout_seconds: float = Field(default=120, gt=0, le=3600, description="The longest wait for one answer.")

    @field_validator("url")
    @classmethod
    def _safe_for_the_token(cls, url: str) -> str:
        if not url:
            return url
        if not re.fullmatch(r"https?://([\w.-]+|\[[\da-fA-F:]+\])(:\d{1,5})?(/[\w./~%-]*)?", url, re.ASCII):
            raise ValueError("write the address as in https://redcap.example.org/api/, with nothing after it")
        if url.startswith("http:") and not _is_loopback(urlsplit(url).hostname or ""):
            raise ValueError("the address must begin with https://, or the token could be read on its way")
        return url

    @field_validator("token_variable")
    @classmethod
    def _meant_for_redcap(cls, name: str) -> str:
        # Any other name could send another of the machine's secrets to the server.
        if not re.fullmatch(r"REDCAP_[A-Z0-9_]{1,30}", name):
            raise ValueError("give the name of a variable that begins with REDCAP_, and never the token itself")
        return name


class Settings(Protocol):
    name: str = Field(default="", description="The study's name, for pages, reports and alerts.")
    simulated: bool = Field(default=False, description="Label every page, report and alert as simulated data.")
    intake: IntakeSettings = IntakeSettings()
    alerts: AlertSettings = AlertSettings()
    dashboard: DashboardSettings = DashboardSettings()
    report: ReportSettings = ReportSettings()
    reminders: ReminderSettings = ReminderSettings()
    backup: BackupSettings = BackupSettings()
    redcap: RedcapSettings = RedcapSettings()

    @property
    def protocol(self) -> Protocol:
        """The part that results depend on. It holds no secrets."""
        return Protocol.model_construct(**{name: getattr(self, name) for name in Protocol.model_fields})
