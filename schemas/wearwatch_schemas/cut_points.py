"""The published sets of cut points between sedentary, light, moderate and vigorous time."""

import re
from typing import Any, Literal, NamedTuple

Signal = Literal["axis1", "vm", "enmo"]
SIGNAL_NAMES = {"axis1": "axis 1 counts", "vm": "vector magnitude counts", "enmo": "mg of ENMO"}
CLASSES = ("sedentary", "light", "moderate", "vigorous")


class CutPoints(NamedTuple):
    name: str
    people: str
    # Empty for a study's own, which holds wherever the study wears its devices.
    body_site: str
    signal: Signal
    epoch_seconds: int
    # The lowest value of light, moderate and vigorous, as far as the set has them.
    lows: tuple[float, ...]
    high_light: float | None = None
    # Of the devices for which it was made.
    brand: str = "ActiGraph"


SETS = (
    CutPoints("freedson1998", "adults", "waist", "axis1", 60, (100, 1952, 5725)),
    CutPoints("troiano2008", "adults", "waist", "axis1", 60, (100, 2020, 5999)),
    CutPoints("matthews", "adults", "waist", "axis1", 60, (100,)),
    CutPoints("sasaki2011", "adults", "waist", "vm", 60, (200, 2690, 6167)),
    CutPoints("evenson2008", "children", "waist", "axis1", 15, (26, 574, 1003)),
    CutPoints("evenson2015", "older women", "waist", "vm", 15, (19, 519), high_light=226),
    CutPoints("montoye2020", "adults", "wrist", "vm", 60, (2860, 3941)),
    CutPoints("hildebrand2014", "adults", "waist", "enmo", 5, (47.4, 69.1, 258.7)),
    CutPoints("hildebrand2014", "adults", "wrist", "enmo", 5, (44.8, 100.6, 428.8)),
    CutPoints("hildebrand2014", "adults", "waist", "enmo", 5, (46.9, 68.7, 266.8), brand="GENEActiv"),
    CutPoints("hildebrand2014", "adults", "wrist", "enmo", 5, (45.8, 93.2, 418.3), brand="GENEActiv"),
)
NAMES = tuple(dict.fromkeys(own.name for own in SETS))
NONE = "none"
# For `activity.wrist_cut_points`: the first of these that a file allows.
FOR_THE_WRIST = ("hildebrand2014", "montoye2020")
OTHER_SPELLINGS = {
    "": NONE,
    "matthews2008": "matthews",
    "hildebrand": "hildebrand2014",
    "hildebrand2016": "hildebrand2014",
}


def checked_cut_points(given: Any) -> str | tuple[float, ...]:
    """A set's name in any spelling, or one to three rising numbers."""
    if isinstance(given, str) and not re.match(r"[\s\[]*\d", given):
        name = re.sub(r"[\W_]", "", given.lower())
        if (name := OTHER_SPELLINGS.get(name, name)) not in (*NAMES, NONE):
            raise ValueError(f"should be one of {', '.join(NAMES)} or {NONE}, or numbers such as [100, 2020, 5999]")
        return name
    try:
        lows = tuple(map(float, re.findall(r"[^\s,\[\]]+", given) if isinstance(given, str) else given))
    except (TypeError, ValueError):
        lows = ()
    is_rising = all(0 <= low < high < 1e9 for low, high in zip((0, *lows), lows, strict=False))
    if not 1 <= len(lows) < len(CLASSES) or not is_rising or isinstance(given, dict):
        raise ValueError("should be a set's name, or up to three rising numbers such as [100, 2020, 5999]")
    return lows
