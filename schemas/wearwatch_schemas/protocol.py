"""A study's protocol: every number that a result depends on, with its default and meaning."""

import hashlib
from functools import cache
from typing import Annotated, Any, Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, field_validator, model_validator

from wearwatch_schemas.cut_points import NAMES, NONE, Signal, checked_cut_points
from wearwatch_schemas.day_parts import checked_day_parts
from wearwatch_schemas.flags import GROUP_OF, Severity

# The order is that of the stored comparisons with diaries, so a new method goes last, with a migration.
CountMethod = Literal["choi", "troiano", "zero_60", "zero_90", "zero_120", "zero_150", "zero_180"]
Method = Literal["sd_range", CountMethod, "detach"]
PresetName = Literal["mailed", "nako", "opach", "kora"]

WEARERS_ZONE = "wearer"
NAKO_THRESHOLDS_MG = (
    20, 30, 40, 60, 65, 70, 75, 80, 90, 100, 110, 170, 240, 250, 260, 265, 270, 280, 350, 400, 410, 415,
    420, 430,
)  # fmt: skip

# Each preset lists only what differs from the defaults below, which are the `mailed` preset.
PRESETS: dict[str, dict[str, dict[str, Any]]] = {
    "mailed": {},
    "nako": {
        "setup": {"sample_rate_hz": 100, "idle_sleep": "off", "body_site": "waist"},
        "calibration": {"first_hours": 84},
        "window": {"rule": "first_midnight"},
        "validity": {"day_hours": 16, "days": 3, "weekdays": 2, "weekend_days": 1, "complete_cycle": True},
        "activity": {"thresholds_mg": NAKO_THRESHOLDS_MG, "cut_points": "hildebrand2014"},
        "severity": {"calibration_error": "error"},
    },
    "opach": {
        "setup": {"sample_rate_hz": 30, "body_site": "waist"},
        "nonwear": {"method": "choi"},
        "window": {"rule": "opach"},
        "activity": {"cut_points": "evenson2015"},
    },
    "kora": {
        "setup": {"sample_rate_hz": 30},
        "nonwear": {"method": "zero_120"},
        "window": {"rule": "diary"},
        "activity": {"cut_points": "freedson1998"},
    },
}

# These are newer than the digests in released results, and only enter a digest once a study changes them.
# An empty set stands for the whole section.
LATER_SETTINGS = {
    "setup": {"z_times", "range_g", "clock_drift_seconds", "timezone"},
    "activity": {"cut_points", "children_cut_points", "adult_age", "own_signal", "own_epoch_seconds",
                 "wrist_cut_points", "day_parts"},
    "sleep": set(),
}  # fmt: skip
# What held before each of these settings existed. A study that began then keeps it, and so do its digests.
EARLIER_DEFAULTS: dict[str, dict[str, str | int]] = {
    "sleep": {"from_counts": "tudor_locke", "nights_for_a_mean": 1},
    "activity": {"wrist_cut_points": NONE},
}


def zone_name(name: str) -> str:
    """The IANA name of a time zone typed in any letter case."""
    name = name.strip().replace(" ", "_")
    try:
        # Windows finds a zone's file in any letter case, so only the usual spelling is trusted.
        if name == "UTC" or name.istitle():
            return ZoneInfo(name).key
    except (KeyError, ValueError, OSError):
        pass
    for known in available_timezones():
        if known.lower() == name.lower() and known != "localtime":
            return known
    raise ValueError(f"{name!r} is not a time zone; use a name such as Europe/Berlin or America/New_York")


def _keyword(value: Any) -> Any:
    return value.strip().lower() if isinstance(value, str) else value


def _body_site(given: Any) -> Any:
    return "waist" if (word := _keyword(given)) == "hip" else word


def _setup_zone(given: str) -> str:
    return word if (word := given.strip().lower()) in ("", WEARERS_ZONE) else zone_name(given)


AnyCase = BeforeValidator(_keyword)
CutPointChoice = Annotated[str | tuple[float, ...], BeforeValidator(checked_cut_points)]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    def _outside_digest(self) -> dict[str, Any]:
        return {}

    def digest(self) -> str:
        return hashlib.sha256(self.model_dump_json(exclude=self._outside_digest()).encode()).hexdigest()[:12]


class SetupSettings(Section):
    """How devices should have been set up."""

    sample_rate_hz: int = Field(
        default=0, ge=0, description="The sample rate that devices should be set to, in Hz; 0 accepts any."
    )
    range_g: float = Field(default=0, ge=0, description="Expected range of the sensor, in ± g; 0 accepts any.")
    idle_sleep: Annotated[Literal["on", "off", "either"], AnyCase] = Field(
        default="either",
        description="Whether ActiGraph's idle sleep mode should be on. In it, a device that lies still stops sampling.",
    )
    body_site: Annotated[Literal["any", "waist", "wrist", "ankle", "thigh"], BeforeValidator(_body_site)] = Field(
        default="any", description="Where the device is worn; ActiLife calls the hip `waist`."
    )
    timezone: Annotated[str, AfterValidator(_setup_zone)] = Field(
        default="",
        description="The time zone of the computers that set devices up. If empty, it is taken to be the site's "
        "zone, or else the study's. Write `wearer` if each device is set to its wearer's time. It applies only where "
        "neither the file nor the site states one.",
    )
    count_filter: Annotated[Literal["normal", "lfe", "either"], AnyCase] = Field(
        default="normal", description="Expected filter of count files; `lfe` is the low-frequency extension."
    )
    longest_epoch_seconds: int = Field(default=60, ge=1, description="Longest epoch accepted in count files.")
    z_times: Annotated[Literal["unconfirmed", "utc", "local"], AnyCase] = Field(
        default="unconfirmed",
        description="How to read times such as `2024-05-14T10:00:00Z` in a plain table of counts. `unconfirmed`: as "
        "UTC, with a warning. `utc`: as UTC. `local`: as the device's own clock, which R often writes with a Z.",
    )
    charged_volts: float = Field(
        default=4.0,
        ge=0,
        description="A battery with fewer volts at set-up is flagged as undercharged. Give the value for an ActiGraph, "
        "which is full at 4.2 V; wearwatch lowers it for brands that are full at less.",
    )
    clock_drift_seconds: float = Field(
        default=60,
        gt=0,
        description="A device's clock may be this many seconds off at the download, if its file reports that.",
    )
    start_within_days: int = Field(
        default=21, ge=0, description="Recording should start within this many days of the roster's `mailed` date."
    )
    bad_firmware: tuple[str, ...] = Field(default=(), description="Firmware versions that the study does not accept.")


class CalibrationSettings(Section):
    """Auto-calibration. A change here reads every raw file again."""

    first_hours: int = Field(
        default=0,
        ge=0,
        description="Calibrate on this many hours from the start of a recording; 0 uses the whole recording.",
    )
    step_hours: int = Field(
        default=12,
        ge=1,
        description="With `first_hours`: add this many hours at a time until the calibration is good enough.",
    )
    target_error_g: float = Field(
        default=0.01, gt=0, description="A calibration is good enough when its error is below this."
    )
    still_sd_mg: float = Field(
        default=13,
        gt=0,
        description="Calibration uses times when the device lay still: 10 s with a standard deviation below this.",
    )
    sphere_g: float = Field(
        default=0.3,
        ge=0,
        lt=1,
        description="To be calibrated, a device must have lain still in enough positions: each axis must "
        "have read above this value, and below its negative.",
    )


class NonwearSettings(Section):
    """Non-wear. Every method is computed; `method` is the one that counts."""

    method: Annotated[Method, AnyCase] = Field(
        default="sd_range",
        description="The method that decides wear time. `detach` adds short removals to Choi's long ones; it needs a "
        "temperature, and can take sleep for non-wear.",
    )
    count_file_method: Annotated[CountMethod, AnyCase] = Field(
        default="choi", description="The method for count files, if `method` is `sd_range`, which needs raw data."
    )
    form: Annotated[Literal["centred", "forward"], AnyCase] = Field(
        default="centred",
        description="`sd_range`: judge each 15 minutes by the hour around them (`centred`), or by the hour from "
        "their start (`forward`).",
    )
    sd_mg: float = Field(default=13, gt=0, description="`sd_range`: a still axis has a standard deviation under this.")
    range_mg: float = Field(default=150, gt=0, description="`sd_range`: a still axis has a range under this.")
    remove_implausible_wear: bool = Field(
        default=True, description="`sd_range`: turn short wear between long non-wear, such as transport, into non-wear."
    )
    choi_signal: Annotated[Literal["vm", "axis1"], AnyCase] = Field(
        default="vm", description="`choi`: use the vector magnitude of all axes (`vm`), or only `axis1`."
    )
    choi_minutes: int = Field(default=90, ge=1, description="`choi`: shortest non-wear period.")
    choi_window_minutes: int = Field(
        default=30,
        ge=1,
        description="`choi`: a brief movement is ignored if it has this many minutes without counts on both sides.",
    )
    choi_spike_minutes: int = Field(
        default=2, ge=0, description="`choi`: the longest movement within non-wear that is ignored."
    )
    troiano_minutes: int = Field(default=60, ge=1, description="`troiano`: shortest non-wear period.")
    troiano_spike_minutes: int = Field(default=2, ge=0, description="`troiano`: longest interruption allowed.")
    troiano_spike_counts: int = Field(default=100, ge=0, description="`troiano`: highest count in an interruption.")


class WindowSettings(Section):
    """Which calendar days are analysed."""

    rule: Annotated[Literal["worn_days", "opach", "diary", "first_midnight", "all"], AnyCase] = Field(
        default="worn_days",
        description="How the days to analyse are chosen. `worn_days`: the best days among those that look worn, not "
        "in the mail. `opach`: the run of active days that the OPACH study's algorithm finds. With either, a diary's "
        "days are used instead if as many of them are valid. `diary`: the diary's days, or OPACH's without a diary. "
        "`first_midnight`: the days from the first midnight on. `all`: every day.",
    )
    days: int = Field(
        default=7,
        ge=1,
        description="For how many days participants are asked to wear the device. No more days are analysed.",
    )
    epoch_seconds: Literal[5, 10, 15, 20, 30, 60] = Field(
        default=15, description="OPACH: counts are added up over epochs of this many seconds."
    )
    active_share: float = Field(
        default=0.1, ge=0, lt=1, description="OPACH: a day counts when more than this share of its epochs is non-zero."
    )
    leading_zero_hours: float = Field(
        default=8,
        ge=0,
        le=24,
        description="OPACH: leave out a first day that begins with more hours than this without counts.",
    )
    review_at_days: int = Field(
        default=4,
        ge=-1,
        description="With the rules `opach` and `diary`, a visit with this many valid days or fewer goes to review. "
        "-1 turns that off.",
    )


class ValiditySettings(Section):
    """When a day and a recording are valid."""

    day_hours: float = Field(default=10, gt=0, le=24, description="Hours of wear that a day needs to be valid.")
    days: int = Field(default=4, ge=1, description="Valid days that a recording needs to be valid.")
    weekdays: int = Field(default=0, ge=0, description="How many of the valid days must be from Monday to Friday.")
    weekend_days: int = Field(default=0, ge=0, description="How many of the valid days must be a Saturday or Sunday.")
    complete_cycle: bool = Field(
        default=False, description="Whether every time of day, also at night, must have valid data on at least one day."
    )
    calibration_error_g: float = Field(default=0.02, gt=0, description="Largest calibration error accepted.")
    clipped_share: float = Field(
        default=0.8,
        gt=0,
        le=1,
        description="15 minutes are left out as clipped if the sensor was stuck at its limit for more than this share "
        "of an axis's samples.",
    )
    gap_minutes: float = Field(
        default=5, ge=0, description="A recording that lacks more minutes of data than this gets a warning."
    )
    diary_disagreement_share: float = Field(
        default=0.25,
        gt=0,
        le=1,
        description="A recording is flagged if diary and device disagree about wear for more than this share of "
        "the time that the diary covers.",
    )


class ActivitySettings(Section):
    """Intensity classes, and time at or above thresholds for both ENMO and MAD."""

    cut_points: CutPointChoice = Field(
        default="troiano2008",
        description=f"Where light, moderate and vigorous begin: {', '.join(f'`{name}`' for name in NAMES)}, `none`, "
        "or the study's own numbers, such as `[100, 2020, 5999]`.",
    )
    children_cut_points: CutPointChoice = Field(
        default="evenson2008",
        description="The cut points for participants whose age on the roster is under `adult_age`. `none` gives them "
        "the adults'. If you set `cut_points` and not this, it is `none`.",
    )
    wrist_cut_points: Annotated[Literal["auto", "none"], AnyCase] = Field(
        default="auto",
        description="The cut points for a device on the wrist, if `cut_points` are for the hip. `auto`: "
        "`hildebrand2014` for raw data and `montoye2020` for counts. `none`: such a device gets no intensity classes. "
        "If you set `cut_points` and not this, it is `none`.",
    )
    adult_age: float = Field(
        default=18,
        gt=0,
        description="Younger participants get the children's cut points, and Sadeh's rule for sleep from counts.",
    )
    own_signal: Annotated[Signal, AnyCase] = Field(
        default="axis1", description="What the study's own cut points are in: `axis1` or `vm` counts, or mg of `enmo`."
    )
    own_epoch_seconds: Literal[5, 10, 15, 20, 30, 60] = Field(
        default=60, description="The epoch that the study's own cut points are for, in seconds."
    )
    day_parts: Annotated[tuple[str, ...], BeforeValidator(checked_day_parts)] = Field(
        default=(),
        description="The study's own parts of the day, for the table `day_parts`. Each has a name, its hours and any "
        "days, as in `school 08:00-15:00 Mon-Fri`. On the Settings page, put a semicolon between two parts.",
    )
    enmo_mvpa_mg: int = Field(
        default=70,
        ge=1,
        description="Time with ENMO at or above this is moderate-to-vigorous activity, in `enmo_mvpa_min`.",
    )
    mad_mvpa_mg: int = Field(
        default=90,
        ge=1,
        description="Time with MAD at or above this is moderate-to-vigorous activity, in `mad_mvpa_min`.",
    )
    thresholds_mg: tuple[Annotated[int, Field(ge=1)], ...] = Field(
        default=(70, 90),
        max_length=100,
        description="More thresholds of ENMO and MAD, each of which gets columns for the time at or above it. "
        "`enmo_mvpa_mg` and `mad_mvpa_mg` are always included.",
    )
    bout_minutes: tuple[Annotated[int, Field(ge=1, le=1440)], ...] = Field(
        default=(1, 5, 10),
        max_length=6,
        description="Time above each threshold is also given in bouts of at least these lengths.",
    )
    bout_share: float = Field(default=0.8, gt=0, le=1, description="Share of a bout that is at or above the threshold.")

    @model_validator(mode="before")
    @classmethod
    def _one_set_for_all(cls, given: Any) -> Any:
        """A study that names its set must not find another one used for its children, or on the wrist."""
        names_its_set = isinstance(given, dict) and "cut_points" in given
        return {"children_cut_points": NONE, "wrist_cut_points": NONE} | given if names_its_set else given


class SleepSettings(Section):
    """Sleep, night by night. On the hip it is time lying still."""

    method: Annotated[Literal["auto", "hdcza", "horangle", "cole_kripke", "sadeh", "none"], AnyCase] = Field(
        default="auto",
        description="`auto`: from raw data, `hdcza` on the wrist and `horangle` on the hip; from counts, as "
        "`from_counts` says. `cole_kripke` and `sadeh` are ActiLife's, with Tudor-Locke's periods. A file that does "
        "not allow the method named gets `auto`. Choose `none` if devices are taken off for the night.",
    )
    from_counts: Annotated[Literal["main_rest", "tudor_locke"], AnyCase] = Field(
        default="main_rest",
        description="How `auto` finds the night in counts. `main_rest`: the longest rest, by the wearer's own level of "
        "activity. `tudor_locke`: ActiLife's periods, which lose parts of restless nights. Either way Cole-Kripke "
        "scores the minutes, or Sadeh for children.",
    )
    use_diary: bool = Field(
        default=True,
        description="With raw data, look for sleep between the diary's times, in nights for which it has them.",
    )
    hip_bouts: Annotated[Literal["overlap", "inside"], AnyCase] = Field(
        default="overlap",
        description="`horangle`: which still periods count as sleep. `overlap`: all that overlap the time lying "
        "down. `inside`: only those wholly within it, as in GGIR.",
    )
    night_hours: float = Field(
        default=16, gt=0, le=24, description="Hours of wear from noon to noon that a night needs to be valid."
    )
    nights_for_a_mean: int = Field(
        default=3,
        ge=1,
        description="Valid nights that a participant needs for averages of sleep. With fewer, those are empty, "
        "and so is the sleep of each day.",
    )
    bed_minutes: int = Field(default=5, ge=1, description="Tudor-Locke: minutes of sleep in a row that begin a period.")
    wake_minutes: int = Field(default=10, ge=1, description="Tudor-Locke: minutes awake in a row that end a period.")
    shortest_minutes: int = Field(default=160, ge=1, description="Tudor-Locke: the shortest sleep period.")
    longest_minutes: int = Field(default=1440, ge=1, description="Tudor-Locke: the longest sleep period.")
    nonzero_minutes: int = Field(default=0, ge=0, description="Tudor-Locke: minutes with movement that a period needs.")

    @model_validator(mode="after")
    def _allows_a_period(self) -> "SleepSettings":
        if self.shortest_minutes > self.longest_minutes:
            raise ValueError("shortest_minutes should not be above longest_minutes")
        return self


class VisitSettings(Section):
    """How recordings and mailings make up a visit."""

    return_days: int = Field(
        default=28, ge=1, description="Without a `due` date, a device is due this long after mailing."
    )
    join_gap_hours: float = Field(
        default=24, ge=0, description="Two recordings of a visit are joined when at most this far apart."
    )
    new_visit_days: int = Field(
        default=90,
        ge=1,
        description="Wears more than this many days apart are taken for different visits. Without a roster, the later "
        "one starts a new visit. If the roster puts both under one visit and the first was valid, that goes to review.",
    )


class Protocol(Section):
    """`Protocol(preset="nako", timezone="Europe/Berlin", validity={"day_hours": 14})`."""

    preset: Annotated[PresetName, AnyCase] = Field(
        default="mailed",
        description="The protocol to start from. It gives the value of every setting that you do not set.",
    )
    timezone: Annotated[str, AfterValidator(zone_name)] = Field(
        description="The time zone in which devices are worn, unless the site or the roster has another."
    )
    setup: SetupSettings = SetupSettings()
    calibration: CalibrationSettings = CalibrationSettings()
    nonwear: NonwearSettings = NonwearSettings()
    window: WindowSettings = WindowSettings()
    validity: ValiditySettings = ValiditySettings()
    activity: ActivitySettings = ActivitySettings()
    sleep: SleepSettings = SleepSettings()
    visits: VisitSettings = VisitSettings()
    severity: dict[str, Annotated[Severity, AnyCase]] = Field(
        default={}, description="Changes the severity of a flag: `info`, `warning` or `error`."
    )

    def _outside_digest(self) -> dict[str, Any]:
        unchanged: dict[str, Any] = {}
        for section, keys in LATER_SETTINGS.items():
            own, usual = (vars(getattr(protocol, section)) for protocol in (self, _as_preset(self.preset)))
            usual = usual | EARLIER_DEFAULTS.get(section, {})
            same = {key for key in keys or own if own[key] == usual[key]}
            unchanged[section] = True if same == own.keys() else same
        return unchanged

    @model_validator(mode="before")
    @classmethod
    def _start_from_preset(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        merged = dict(given)
        for section, values in PRESETS.get(str(_keyword(given.get("preset", "mailed"))), {}).items():
            own = given.get(section, {})
            merged[section] = values | own if isinstance(own, dict) else own
        return merged

    @field_validator("severity")
    @classmethod
    def _known_flags(cls, severity: dict[str, Severity]) -> dict[str, Severity]:
        for code in severity:
            if code not in GROUP_OF:
                raise ValueError(f"there is no flag named {code!r}")
        return severity


@cache
def _as_preset(preset: PresetName) -> Protocol:
    return Protocol(preset=preset, timezone="UTC")
