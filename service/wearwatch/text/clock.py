"""Device clocks, wall clocks and UTC. The zone of the machine that runs this never matters."""

from datetime import UTC, date, datetime, timedelta
from functools import cache, lru_cache
from zoneinfo import ZoneInfo, available_timezones

from wearwatch_schemas.header import Header

UNIX_TIME = datetime(1970, 1, 1)
# No file format that is read here existed before this year, so an earlier date is a reset clock.
EARLIEST_REAL_S = int(datetime(2005, 1, 1, tzinfo=UTC).timestamp())


def on_clock(clock_s: float) -> datetime:
    """What a clock shows this many seconds after 1970. `fromtimestamp` would fail on Windows before that year."""
    return UNIX_TIME + timedelta(seconds=clock_s)


def real_date(clock_s: int | None) -> date | None:
    """The date on a device's clock; None if the clock was reset."""
    return on_clock(clock_s).date() if clock_s and clock_s >= EARLIEST_REAL_S else None


def local(utc_s: float, zone: str) -> datetime:
    return on_clock(utc_s).replace(tzinfo=UTC).astimezone(ZoneInfo(zone))


@cache
def zone_names() -> list[str]:
    """To choose from: the zones that are named after a place."""
    return [*sorted(name for name in available_timezones() if "/" in name and not name.startswith("Etc/")), "UTC"]


def zone_offset_s(clock_s: int, zone: str) -> int:
    """The zone's UTC offset when its wall clocks show this time."""
    return int((on_clock(clock_s).replace(tzinfo=ZoneInfo(zone)).utcoffset() or timedelta()).total_seconds())


def midnight_s(day: date, zone: str) -> int:
    return hour_s(day, 0, zone)


@lru_cache(maxsize=4096)
def hour_s(day: date, hour: int, zone: str) -> int:
    """The UTC time at which the local clock is this many hours past the day's midnight."""
    clock_s = (day - UNIX_TIME.date()).days * 86400 + hour * 3600
    return clock_s - zone_offset_s(clock_s, zone)


def device_offset_s(header: Header, start_s: int, zone: str, z_times: str = "utc") -> int:
    """Subtract this from the device's clock to get UTC. It never changes during a recording."""
    if header.is_marked_utc and z_times == "local":
        return zone_offset_s(start_s, zone)
    if header.clock_is_utc:
        return 0
    if header.utc_offset_s is not None:
        return header.utc_offset_s
    # The clock was set at set-up, which may have been before the clocks changed.
    is_recent = header.setup_s and 0 <= start_s - header.setup_s < 365 * 86400
    return zone_offset_s(header.setup_s if header.setup_s and is_recent else start_s, zone)


def minute_text(clock_s: int) -> str:
    return on_clock(clock_s).isoformat(" ", "minutes")


def offset_text(offset_s: int) -> str:
    return f"{'-' if offset_s < 0 else '+'}{abs(offset_s) // 3600:02}:{abs(offset_s) % 3600 // 60:02}"
