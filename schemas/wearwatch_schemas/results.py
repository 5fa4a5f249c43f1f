"""What measuring a file finds, apart from the epoch series."""

from pydantic import BaseModel

from wearwatch_schemas.header import Header
from wearwatch_schemas.protocol import CalibrationSettings

Vector = tuple[float, float, float]


class Calibration(BaseModel, frozen=True):
    """The correction `(value + offset_g) * scale` per axis, as applied to the samples."""

    applied: bool = False
    reason: str = ""
    offset_g: Vector = (0.0, 0.0, 0.0)
    scale: Vector = (1.0, 1.0, 1.0)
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
    # The series that were stored: some of "epochs", "blocks" and "counts".
    series: tuple[str, ...] = ()

    @property
    def seconds(self) -> int:
        return self.end_s - self.start_s
