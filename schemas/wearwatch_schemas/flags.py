"""Quality-control flags."""

from typing import Literal

from pydantic import BaseModel

Severity = Literal["info", "warning", "error"]
SEVERITY_RANK: dict[str, int] = {"info": 0, "warning": 1, "error": 2}

Group = Literal["setup", "device", "wear", "file"]
CODES: dict[Group, tuple[str, ...]] = {
    "setup": (
        "wrong_sample_rate", "wrong_idle_sleep", "no_samples", "clock_reset", "wrong_time_zone",
        "wrong_start", "stopped_early", "missing_id", "id_mismatch", "not_reinitialized", "undercharged",
        "wrong_body_site", "wrong_export", "firmware_issue",
    ),
    "device": (
        "battery_died", "unexpected_reset", "damaged_records", "time_jump", "data_gap", "clipping",
        "calibration_error", "not_calibrated",
    ),
    "wear": (
        "never_worn", "too_few_days", "no_weekend_day", "incomplete_cycle", "doubtful_days",
        "unexpected_orientation", "diary_disagrees",
    ),
    "file": ("unreadable", "too_short"),
}  # fmt: skip
GROUP_OF: dict[str, Group] = {code: group for group, codes in CODES.items() for code in codes}


class Flag(BaseModel, frozen=True):
    """One finding about a recording. An `error` makes the recording invalid."""

    code: str
    severity: Severity
    evidence: str
    action: str

    @property
    def message(self) -> str:
        return f"{self.evidence} {self.action}"
