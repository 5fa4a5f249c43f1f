"""What is known of a wear period and of each of its days."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from wearwatch.assessment import intensity
from wearwatch.assessment.rhythm import Rhythm
from wearwatch.assessment.sleep.nights import Sleep
from wearwatch.assessment.steps import StepsSource
from wearwatch.assessment.stretches import Stretches
from wearwatch_kernels.stream import Array
from wearwatch_schemas.results import PeriodSummary

SATURDAY = 5
DayType = Literal["worn", "mail", "still"]


@dataclass
class Day:
    recording: int
    date: date
    hours: float
    wear_hours: float
    nonwear_hours: float
    no_data_hours: float
    clipped_hours: float
    valid_hours: float
    valid: bool
    in_window: bool
    vm_counts_per_min: float | None
    day_type: DayType
    # Those of ENMO and MAD, on a valid day.
    variables: Array | None = None
    # Those of `intensity.VARIABLES`, and of `patterns.DAY_VARIABLES`.
    whole_day: Array | None = None
    patterns: Array | None = None

    @property
    def usable_hours(self) -> float:
        """What would be valid hours in the window."""
        return round(self.wear_hours - self.clipped_hours, 9)

    @property
    def is_weekend(self) -> bool:
        return self.date.weekday() >= SATURDAY


@dataclass
class Period:
    summary: PeriodSummary
    days: list[Day]
    # Averages of the valid days' `variables`, `whole_day` and `patterns`: for `person`, `weekday` and `weekend`.
    averages: dict[str, Array] = field(default_factory=dict)
    whole_day_averages: dict[str, Array] = field(default_factory=dict)
    pattern_averages: dict[str, Array] = field(default_factory=dict)
    # By quarter hour: ENMO, MAD and the long axis's angle; and axis 1 and vector magnitude counts.
    profile: Array | None = None
    count_profile: Array | None = None
    sleep: Sleep = field(default_factory=Sleep)
    # Its values are among `patterns.PERSON_VARIABLES`.
    rhythm: Rhythm = field(default_factory=lambda: Rhythm({}))
    stretches: dict[str, Stretches] = field(default_factory=dict)
    steps: StepsSource = field(default_factory=StepsSource)
    cut_points: intensity.Choice | None = None
    tallies: Array | None = None
    # As the file or the study says; empty if neither does.
    body_site: str = ""
    # Its stored sleep and variables still hold, and are not here.
    keeps_variables: bool = False
