"""The time zone of a device's clock, where its file states none: that of the computer that set it up."""

from typing import NamedTuple

from wearwatch_schemas.header import Header
from wearwatch_schemas.people import Mailing
from wearwatch_schemas.protocol import WEARERS_ZONE, Protocol


class ClockZone(NamedTuple):
    zone: str
    # Others that it may as well be, as nobody has said where devices are set up.
    rivals: tuple[str, ...] = ()


def clock_zone(header: Header | None, mailing: Mailing | None, protocol: Protocol) -> ClockZone:
    worn_in = (mailing and mailing.timezone) or protocol.timezone
    # A plain table is made by an analyst, who gives it the wearer's time.
    if not header or header.utc_offset_s is not None or header.clock_is_utc or header.format == "count_table":
        return ClockZone(worn_in)
    if stated := (mailing and mailing.setup_timezone) or protocol.setup.timezone:
        return ClockZone(worn_in if stated == WEARERS_ZONE else stated)
    likeliest = (mailing and mailing.site_timezone) or protocol.timezone
    return ClockZone(likeliest, tuple(zone for zone in (worn_in, protocol.timezone) if zone != likeliest))
