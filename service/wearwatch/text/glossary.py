"""The words of the trade, so that every page can explain those that it uses."""

import re

# What to look for, the word as it is listed, and its meaning.
WORDS = (
    (r"sd_range", "sd_range", "Takes the device as not worn where the raw signal hardly changes for an hour."),
    (r"[Cc]hoi", "choi", "Takes the device as not worn after a long run of zero counts, usually 90 minutes, "
     "even with a brief bump in it."),
    (r"[Tt]roiano", "troiano", "Takes the device as not worn after a run of zero counts, usually 60 minutes, "
     "allowing a minute or two of slight movement."),
    (r"zero_\d+", "zero_60 to zero_180", "Takes the device as not worn after over that many minutes of zero counts."),
    (r"detach", "detach", "Takes the device as not worn when it lies still and cools. It finds short removals, "
     "but can take sleep for one."),
    (r"worn_days", "worn_days", "Tells days of wear from days in the mail, and counts the best of those worn."),
    (r"OPACH|opach", "OPACH", "A study of older women, whose rule counts one unbroken run of busy days."),
    (r"NAKO|nako", "NAKO", "The German National Cohort: raw data from the hip, day and night."),
    (r"KORA|kora", "KORA", "A German study that compared non-wear methods with diaries."),
    (r"ENMO", "ENMO", "How strongly the device was accelerated, after taking off gravity. Higher is more active."),
    (r"MAD", "MAD", "How much the acceleration varied within 5 seconds. Higher is more active."),
    (r"MVPA", "MVPA", "Moderate-to-vigorous physical activity, such as brisk walking."),
    (r"[Cc]ut points|troiano2008|freedson1998|sasaki2011|evenson20\d\d|montoye2020|hildebrand2014", "Cut points",
     "Published limits between sedentary, light, moderate and vigorous time, named after their author and year."),
    (r"hdcza|HDCZA|horangle\w*|HorAngle", "hdcza, horangle", "Ways to find the time in bed from a wrist or a hip."),
    (r"main_rest\w*", "main_rest", "Finds each night's longest rest from the wearer's own level of activity."),
    (r"cole_kripke|sadeh|Sadeh", "cole_kripke, sadeh", "Rules that tell sleep from counts, in adults and the young."),
    (r"header", "Header", "What the device stores beside its data, such as the ID that was typed in at its set-up."),
    (r"[Tt]his wear|the wear", "Wear", "What a device recorded on one trip to a participant, in one file or several."),
    (r"mg", "mg", "A thousandth of the Earth's gravity, g."),
    (r"Hz", "Hz", "Samples per second."),
    (r"[Vv]ector magnitude", "Vector magnitude", "The counts of the three axes, combined into one number."),
    (r"[Ee]pochs?", "Epoch", "The stretch of time, from a second to a minute, that one value sums up."),
    (r"[Ii]dle sleep", "Idle sleep", "A setting that stops recording while the device lies still, to save battery."),
    (r"[Cc]alibration", "Calibration", "Correcting the sensor so that it reads exactly 1 g at rest. The error is "
     "how far off it still is."),
    (r"[Cc]lipp(?:ed|ing)", "Clipped", "The sensor stayed at the end of its range, as when it is stuck."),
    (r"[Ll]ong axis", "Long axis", "The device's axis that ran along the body; on the hip that is y."),
    (r"[Ww]ear window", "Wear window", "The days that are analysed; days outside it do not count."),
    (r"[Ss]ensitivity", "Sensitivity", "The share of the diaries' non-wear that a method found."),
    (r"[Ss]pecificity", "Specificity", "The share of the diaries' wear that a method left alone."),
    (r"[Ww]insorized", "Winsorized", "With the highest values lowered to a limit, so that they cannot sway a mean."),
    (r"[Ss]uperseded", "Superseded", "Another export of the same download, or a longer download, is used instead."),
)  # fmt: skip
PATTERN = re.compile(r"\b(?:" + "|".join(f"({pattern})" for pattern, _, _ in WORDS) + r")\b")
MARKUP = re.compile(r"<[^>]*>")


def words_in(html: str) -> list[tuple[str, str]]:
    found = {match.lastindex for match in PATTERN.finditer(MARKUP.sub(" ", html))}
    return [(word, meaning) for number, (_, word, meaning) in enumerate(WORDS, 1) if number in found]
