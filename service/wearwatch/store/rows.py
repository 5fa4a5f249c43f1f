"""The shapes in which the store hands out its rows."""

from typing import NotRequired, TypedDict


class FileRow(TypedDict):
    """A row of `recordings`; `store/folder/migrations.py` explains the columns."""

    id: int
    path: str
    is_current: int
    size_bytes: int
    mtime_ns: int
    stage: str
    seen_at: float
    attempts: int
    waiting_for: str
    error: str
    is_cut_off: int
    sha256: str | None
    settings_digest: str | None
    series: str | None
    duplicate_of: int | None
    assigned: str
    was_assigned: str
    override: str | None
    serial: str
    subject: str
    start_s: int | None
    end_s: int | None
    download_s: int | None
    dismissed: str
    is_erased: int
    is_settled: int
    identity: str
    key: str
    participant: str
    visit: str
    site: str
    timezone: str
    clock_zone: str
    offset_s: int | None
    status: str
    reason: str
    period: int | None


class DescribedFileRow(FileRow):
    """With what is known of the file and its wear period, as JSON."""

    header: str | None
    measurement: str | None
    summary: str | None
    protocol_digest: str | None


class FlagRow(TypedDict):
    code: str
    severity: str
    evidence: str
    action: str


class FileBrief(TypedDict):
    recording: int
    file: str
    status: str
    reason: str
    participant: str
    visit: str
    serial: str
    path: str
    flags: NotRequired[list[FlagRow]]
    # Whether its visit goes by another wear.
    is_unused: NotRequired[bool]


class VisitRow(TypedDict):
    participant: str
    visit: str
    site: str
    status: str
    reason: str
    cause: str
    recording: int | None
    serial: str
    mailed: str | None
    due: str | None
    returned: str | None
    valid_days: int | None
    devices_out: int
    enmo_mg: float | None
    mad_mg: float | None


class DayRow(TypedDict):
    date: str
    wear_hours: float
    clipped_hours: float
    valid: int
    in_window: int
    day_type: str


class AuditRow(TypedDict):
    id: int
    at: float
    who: str
    action: str
    participant: str
    detail: str
    why: str


class UploadRow(TypedDict):
    id: int
    kind: str
    file: str
    who: str
    at: float
    rows: int
    left_out: int
    added: int
    changed: int
    dropped: int
    undone_at: float | None
    undone_by: str | None


class Finding(TypedDict):
    """What an alert says."""

    fingerprint: str
    recording: int | None
    serial: str
    site: str
    code: str
    severity: str
    evidence: str
    action: str


class AlertRow(Finding):
    id: int
    key: str | None
    participant: str
    state: str
    site_alert: int | None
    acknowledged_by: str | None
    because: str


class UnsentAlert(AlertRow):
    path: str | None


class NoteRow(TypedDict):
    id: int
    key: str
    who: str
    at: float
    text: str
    follow_up: str | None
    done_by: str | None
    done_at: float | None
    struck_by: str | None
    struck_at: float | None


class FollowUp(NoteRow):
    # The participant's key, which the note may spell otherwise, and their latest visit that is not excluded.
    person_key: str
    visit: str


class CaseRow(VisitRow):
    """A visit on the page Today."""

    holder: str | None
    last_note: str | None
    # Of the visit's last mailing.
    mailing_state: str | None


class DeviceMark(TypedDict):
    serial: str
    mark: str
    who: str
    why: str
    at: float


class Loan(TypedDict):
    """One mailing of a device."""

    participant: str
    site: str
    mailed: str | None
    due: str | None
    state: str
    is_late: bool


class DeviceOut(TypedDict):
    serial: str
    due: str | None
    # To remind the wearer to send it back.
    attempts: int


class FreezeRow(TypedDict):
    name: str
    who: str
    at: float
    sha256: str
    is_release: int
