"""What measuring and assessing find, apart from arrays."""

from datetime import date
from typing import NamedTuple

from pydantic import BaseModel

from wearwatch_schemas.header import Header
from wearwatch_schemas.people import WindowOverride
from wearwatch_schemas.protocol import CalibrationSettings

Vector = tuple[float, float, float]


class Calibration(BaseModel, frozen=True):
    """The correction per axis: `(value + offset_g) * scale + g_per_degree * (temperature - mean_temperature_c)`."""

    applied: bool = False
    reason: str = ""
    offset_g: Vector = (0.0, 0.0, 0.0)
    scale: Vector = (1.0, 1.0, 1.0)
    g_per_degree: Vector = (0.0, 0.0, 0.0)
    # None unless the correction has a temperature term.
    mean_temperature_c: float | None = None
    error_before_g: float | None = None
    error_after_g: float | None = None
    still_windows: int = 0
    hours_used: float = 0.0

    @property
    def error_g(self) -> float | None:
        """The error of the samples as used, fitted or not."""
        return self.error_after_g if self.applied else self.error_before_g


class Integrity(BaseModel):
    """What a reader had to fill in, skip or move."""

    idle_s: int = 0
    missing_s: int = 0
    damaged_stretches: int = 0
    damaged_s: int = 0
    archive_checksum_failed: bool = False
    repeated_s: int = 0
    jumps: int = 0
    largest_jump_s: int = 0
    restarts: int = 0
    # The file ends within a block or a row, as an unfinished copy does.
    is_cut: bool = False
    # Its last row seems whole, but has no line end and is from long before the download.
    may_be_cut: bool = False
    # It holds as many blocks as its header says.
    is_whole: bool = False
    # (device clock in seconds, millivolts): the first reading of each hour, then the last of all.
    battery: list[tuple[int, int]] = []


class Measurement(BaseModel, frozen=True):
    """`start_s` and `end_s` are on the device's clock, and equal when the file has no samples."""

    sha256: str
    version: str
    settings: CalibrationSettings
    header: Header
    start_s: int
    end_s: int
    integrity: Integrity
    calibration: Calibration | None = None
    # The series that were stored: some of "epochs", "blocks", "counts" and "temperature".
    series: tuple[str, ...] = ()
    # Whether "epochs" has steps, which releases of format 7 and older did not count.
    has_counted_steps: bool = False

    @property
    def seconds(self) -> int:
        return self.end_s - self.start_s

    @property
    def limitation(self) -> str:
        """Why a series is absent or is not what its name suggests, or nothing."""
        if not self.seconds:
            return "The file has no samples."
        if not self.header.is_raw:
            return "A count file has no raw samples, so no ENMO, MAD, angles, calibration or sd_range."
        if "counts" not in self.series:
            return f"Counts, and non-wear from counts, are unavailable at {self.header.sample_rate_hz} Hz."
        return self.counts_source if not self.header.brand.has_own_counts else ""

    @property
    def counts_source(self) -> str:
        if not self.header.is_raw:
            return "Counts are the file's own."
        return f"Counts are computed with ActiGraph's algorithm from {self.header.brand.name} samples."


class Window(BaseModel, frozen=True):
    """Calendar days, both ends included. Under `worn_days`, days between them may be left out."""

    start: date
    end: date
    wear_hours: float
    valid_days: int


class ValidDays(NamedTuple):
    """Of a window, by their places in the period."""

    days: tuple[int, ...]
    # Only looked for with `validity.complete_cycle`.
    lacks_cycle: bool = False


class WindowFacts(BaseModel, frozen=True, ser_json_inf_nan="strings"):
    """All that the choice of a window needs of the series. Lists are by day, and spans are of the days' places."""

    usable_hours: list[float]
    # Log odds of wear.
    by_counts: list[float]
    by_everything: list[float]
    first_whole_day: int
    opach: tuple[int, int] | None
    log: tuple[int, int] | None
    reviewer: tuple[int, int] | None


class PeriodSummary(BaseModel):
    """One wear period: a recording, or several worn one after the other. Spans are in UTC seconds."""

    recordings: list[int]
    # The part of the period that each recording supplies.
    parts_s: list[tuple[int, int]]
    method: str
    window: Window | None
    window_source: str
    candidates: dict[str, Window]
    override: WindowOverride | None
    valid_weekdays: int
    valid_weekend_days: int
    cycle_share: float
    valid_s: list[tuple[int, int]]
    # When steps count: worn, and not in the mail. That includes days outside the wear window.
    stepping_s: list[tuple[int, int]] = []
    diary_disagreement_share: float | None
    # The days to add to the diary's nights for them to fit the device far better. They are then not used.
    diary_days_off: int = 0
    # Nights for which the diary and the device give different sleeps.
    odd_diary_nights: list[date] = []
    long_axis: str | None = None
    # What `opach` and `worn_days` find, whichever is the study's rule.
    algorithms: dict[str, Window] = {}
    # The days on which it depends whether the protocol is met.
    doubtful: list[date] = []
    before_mailing: list[date] = []
    # The axis nearest to vertical while the wearer moves.
    upright_axis: str | None = None
    # With these, other rules of validity can be applied without the series: each recording's clipped time, the
    # windows that are also plausible, and what they were chosen from.
    clipped_s: list[int] = []
    other_windows: list[ValidDays] = []
    window_facts: WindowFacts | None = None
    # A digest of all that its sleep and variables were worked out from.
    basis: str = ""

    @property
    def valid_days(self) -> int:
        return self.valid_weekdays + self.valid_weekend_days
