"""The columns that most analyses need: `--columns core`."""

from wearwatch.assessment.sleep import nights
from wearwatch.exports.columns.kinds import Column

WHO = ("participant", "visit")
ACTIVITY = (
    "wear_min", "enmo_mg", "enmo_mvpa_min", "axis1_counts_per_min", "vm_counts_per_min", "steps", "peak30_cadence",
    "steps_source", "cut_points", "waking_sedentary_min", "sedentary_min", "light_min", "mvpa_min", "vigorous_min",
)  # fmt: skip
OF_A_DAY = (
    *ACTIVITY, "moderate_min", "mvpa_bout_min", "sedentary_bout30_min", "sedentary_breaks",
    "fragmentation_sed_to_active", "enmo_top30min_mg", "vm_top30min_cpm", "axis1_top30min_cpm", "sleep_min",
    "nonwear_min", "nap_min", "intensity_note",
)  # fmt: skip
CORE = {
    "participants": (
        *WHO, "site", "status", "in_analysis", "age", "sex", "bmi", "valid_days", *ACTIVITY, "valid_nights",
        "sleep_hours", "onset_hour", "wake_hour", "sleep_regularity", "interdaily_stability", "intradaily_variability",
        "relative_amplitude", "intensity_note", "sleep_note", "rhythm_note",
    ),
    "days": (*WHO, "date", "weekday", "in_analysis", "valid_hours", *OF_A_DAY),
    "segments": (*WHO, "segment", "in_analysis", "valid_days", *OF_A_DAY),
    "nights": (
        *WHO, "night", "in_analysis", "method", "onset", "wake", "onset_hour", "wake_hour", "onset_night_hour",
        "wake_night_hour", "sleep_hours", "waso_hours", "awakenings", "efficiency", "time_in_bed_hours",
        "sleep_latency_min", "note",
    ),
    "recordings": (
        *WHO, "recording", "status", "in_analysis", "brand", "body_site", "sample_rate", "epoch_seconds", "start",
        "end", "calibration_error_g", "nonwear_method", "window_start", "window_end", "window_source", "valid_days",
    ),
}  # fmt: skip
# Any other table's core is all of it but these.
BOOKKEEPING = ("recording", "participant_status", "used", "counted")
# A column is there if somebody has this other one.
STANDS_FOR = {
    **dict.fromkeys(("enmo_mvpa_min", "mad_mg", "enmo_gradient", "enmo_worn_mg", "mad_worn_mg"), "enmo_mg"),
    **dict.fromkeys(("sample_rate", "calibration_error_g", "long_axis_angle"), "enmo_mg"),
    **dict.fromkeys(("valid_nights", "asleep_min"), "sleep_hours"),
    "cut_points": "sedentary_min",
    "steps_source": "steps",
}
# A single night has these even where nobody has enough nights for their means.
OF_SINGLE_NIGHTS = ("nights", "sleep_periods", "waking_days")
NEEDS_SEVERAL_NIGHTS = {*(variable.name for variable in nights.MEANS), "sleep_min", "waking_sedentary_min"}


def _is_second_choice(name: str, known: set[str]) -> bool:
    """Whether this gives the most active minutes of a signal, and the study has a better signal for them."""
    has_enmo, has_vm = "enmo_mg" in known, "vm_counts_per_min" in known
    return (name.startswith("vm_top") and has_enmo) or (name.startswith("axis1_top") and (has_enmo or has_vm))


def core_columns(table: str, columns: list[Column], optional: set[str], known: set[str]) -> list[Column]:
    """A table's core columns. Of the `optional` ones, only those that are `known` of somebody in the study."""
    by_name = {column.name: column for column in columns}
    names = CORE.get(table) or [name for name in by_name if name not in BOOKKEEPING]

    def fits(name: str) -> bool:
        needed = STANDS_FOR.get(name, name)
        if table in OF_SINGLE_NIGHTS and needed in NEEDS_SEVERAL_NIGHTS:
            return True
        return (needed in known or needed not in optional) and not _is_second_choice(name, known)

    return [by_name[name] for name in names if fits(name)]
