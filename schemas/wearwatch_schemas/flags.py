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
        "wrong_body_site", "wrong_range", "wrong_export", "firmware_issue", "clock_drift", "clock_moved",
    ),
    "device": (
        "battery_died", "unexpected_reset", "damaged_records", "time_jump", "data_gap", "clipping",
        "calibration_error", "not_calibrated",
    ),
    "wear": (
        "never_worn", "too_few_days", "no_weekend_day", "incomplete_cycle", "doubtful_days",
        "unexpected_orientation", "diary_disagrees",
    ),
    "file": ("unreadable", "cut_off", "too_short"),
}  # fmt: skip
GROUP_OF: dict[str, Group] = {code: group for group, codes in CODES.items() for code in codes}
# For people: the codes, also of alerts about a visit, that do not read well as they are.
TITLES = {
    "wrong_idle_sleep": "Wrong idle sleep setting",
    "no_samples": "Nothing was recorded",
    "clock_reset": "Clock was reset",
    "wrong_start": "Wrong start date",
    "missing_id": "No participant ID",
    "id_mismatch": "ID in doubt",
    "not_reinitialized": "Not set up again before mailing",
    "undercharged": "Not fully charged",
    "wrong_range": "Wrong measuring range",
    "wrong_export": "Exported with wrong settings",
    "firmware_issue": "Faulty firmware",
    "clock_moved": "Dates corrected by a reviewer",
    "damaged_records": "File partly damaged",
    "time_jump": "Clock jumped",
    "data_gap": "Gap in the data",
    "clipping": "Sensor stuck at its limit",
    "calibration_error": "Sensor out of calibration",
    "incomplete_cycle": "Some time of day never worn",
    "doubtful_days": "Days in doubt",
    "unexpected_orientation": "Worn in an unusual position",
    "unreadable": "File unreadable",
    "cut_off": "File may be incomplete",
    "too_short": "Recording too short",
    "overdue": "Device overdue",
    "review_again": "Data changed after a decision",
    "counted_twice": "Same days as another visit",
    "lifting_requested": "Another site wants to lift a withdrawal",
    "far_apart": "Wears months apart",
}


def title_of(code: str) -> str:
    return TITLES.get(code, code.replace("_", " ").capitalize())


class Flag(BaseModel, frozen=True):
    """One finding about a recording. An `error` makes the recording invalid."""

    code: str
    severity: Severity
    evidence: str
    action: str

    @property
    def message(self) -> str:
        return f"{self.evidence} {self.action}"
