"""What a file says about itself before its samples are read."""

import re
from typing import Literal

from pydantic import BaseModel

from wearwatch_schemas.brands import BRAND_OF, COUNT_FORMATS, Brand

BODY_SITES = {"wrist": "wrist", "waist": "waist", "hip": "waist", "ankle": "ankle", "thigh": "thigh"}


class Header(BaseModel, frozen=True):
    """Times ending in `_s` are seconds since 1970 on the device's own clock.

    There is no field for birth date, sex, weight, staff, notes or computer name, so they cannot be stored or sent.
    """

    # One of a brand's `formats`.
    format: str
    serial: str = ""
    model: str = ""
    firmware: str = ""
    subject: str = ""
    # OmGui's session number, which some studies use for the participant's ID.
    session: str = ""
    limb: str = ""
    sample_rate_hz: int | None = None
    per_g: float | None = None
    range_g: float | None = None
    axes_rotated: bool = False
    idle_sleep: bool | None = None
    raw_disabled: bool = False
    epoch_seconds: int | None = None
    count_axes: int = 3
    has_steps: bool = False
    count_filter: Literal["normal", "lfe"] | None = None
    utc_offset_s: int | None = None
    clock_is_utc: bool = False
    setup_s: int | None = None
    start_s: int | None = None
    stop_s: int | None = None
    first_sample_s: int | None = None
    last_sample_s: int | None = None
    download_s: int | None = None
    setup_volts: float | None = None
    download_volts: float | None = None
    unexpected_resets: int = 0
    clock_drift_s: float | None = None
    # It may log one; only the measurement tells whether it did.
    has_temperature: bool = False
    is_empty: bool = False
    # The recording's own name, if it came in a ZIP archive.
    zipped_name: str = ""

    @property
    def brand(self) -> Brand:
        return BRAND_OF[self.format]

    @property
    def is_raw(self) -> bool:
        return self.format not in COUNT_FORMATS

    @property
    def body_site(self) -> str:
        """In the words of `setup.body_site`; empty if the file does not say."""
        return next((BODY_SITES[word] for word in re.findall(r"[a-z]+", self.limb) if word in BODY_SITES), self.limb)

    @property
    def is_marked_utc(self) -> bool:
        """A plain table whose times end in Z or +00:00, which R also writes after a device's local time."""
        return self.format == "count_table" and self.clock_is_utc and self.utc_offset_s == 0

    @property
    def local_start_s(self) -> int | None:
        """The start as ActiLife shows it: the same in every export of one download."""
        return None if self.start_s is None else self.local_s(self.start_s)

    def local_s(self, clock_s: int) -> int:
        """A time of the device's clock as ActiLife shows it."""
        return clock_s + (self.utc_offset_s or 0) * self.clock_is_utc

    def is_long_before_download(self, clock_s: int) -> bool:
        """By more than the downloading computer's time zone explains."""
        return (self.download_s or 0) > clock_s + 86400
