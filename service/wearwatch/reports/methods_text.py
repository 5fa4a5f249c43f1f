"""A methods paragraph made from the settings in force, with the works that it cites."""

from collections.abc import Sequence

from wearwatch.assessment.diary import shortest_minutes
from wearwatch.assessment.intensity import chosen_sets, label_of, wrist_sets
from wearwatch.assessment.rhythm import LEAST_DAYS
from wearwatch.reports.works import numbered
from wearwatch.store.results import cohort
from wearwatch.store.study import Study
from wearwatch.text.wording import counted
from wearwatch_kernels.main_rest import CONSTANTS
from wearwatch_schemas import __version__
from wearwatch_schemas.brands import Brand
from wearwatch_schemas.cut_points import CLASSES, SIGNAL_NAMES, CutPoints
from wearwatch_schemas.protocol import Protocol

# The sets whose limit between sedentary and light is from a later work.
SEDENTARY_LIMIT_FROM = {"sasaki2011": ("aguilar",), "hildebrand2014": ("hildebrand2016",)}
SIGNALS = {"enmo": "ENMO", "vm": "vector magnitude counts", "axis1": "axis 1 counts"}


def _nonwear(method: str, protocol: Protocol) -> str:
    s = protocol.nonwear
    minutes = shortest_minutes(method, s)
    if method == "sd_range":
        hour = "centred on it" if s.form == "centred" else "from its start"
        transport = (
            ", and implausibly short wear between long non-wear was removed" if s.remove_implausible_wear else ""
        )
        return (
            f"a 15-minute block was non-wear when, in the hour {hour}, two axes had a standard deviation under "
            f"{s.sd_mg:g} mg and a range under {s.range_mg:g} mg{transport} {{enmo}}"
        )
    if method == "detach":
        short = "stillness with a falling or low temperature of the device (DETACH) {detach}"
        return f"{_nonwear('choi', protocol)}, and also {short}"
    if method == "choi":
        return (
            f"non-wear was {minutes} or more minutes of zero "
            f"{'vector magnitude' if s.choi_signal == 'vm' else 'axis 1'} "
            f"counts {{counts}}, ignoring up to {s.choi_spike_minutes} non-zero minutes with {s.choi_window_minutes} "
            "zero minutes on both sides {choi}"
        )
    if method == "troiano":
        return (
            f"non-wear was {minutes} or more minutes of zero axis 1 counts {{counts}}, allowing up to "
            f"{s.troiano_spike_minutes} consecutive minutes of at most {s.troiano_spike_counts} counts {{troiano2008}}"
        )
    return (
        f"non-wear was more than {minutes} consecutive minutes of zero vector magnitude counts {{counts}} {{jaeschke}}"
    )


def _window(protocol: Protocol) -> str:
    w = protocol.window
    algorithm = (
        f"the OPACH algorithm {{opach}} (up to {w.days} consecutive days on which over {w.active_share:.0%} of "
        f"{w.epoch_seconds} s epochs were non-zero, less a first day that began with over "
        f"{w.leading_zero_hours:g} h of zeros)"
    )
    return {
        "worn_days": "Days of wear were told from days in the mail by a logistic model of daily count summaries, "
        "fitted to published labelled days {moore}, together with hours of wear and the mailing date. The best "
        f"{w.days} days of the likeliest single stretch of wear were analysed, unless the participant's log gave as "
        "many valid days. Where another plausible reading would have changed the outcome, a person decided.",
        "all": "All recorded days were analysed.",
        "first_midnight": f"The {w.days} calendar days from the first midnight were analysed.",
        "opach": "The days analysed came from the participant's log, unless there was none or "
        f"{algorithm} gave more valid days.",
        "diary": f"The days analysed came from the participant's diary or, without one, from {algorithm}.",
    }[w.rule]


def _validity(protocol: Protocol) -> str:
    v = protocol.validity
    needs = [counted(v.days, "valid day")]
    needs += [
        counted(n, f"valid {noun}") for n, noun in ((v.weekdays, "weekday"), (v.weekend_days, "weekend day")) if n
    ]
    if v.complete_cycle:
        needs.append("valid data for every time of day")
    if protocol.severity.get("calibration_error") == "error":
        needs.append(f"a calibration error of at most {v.calibration_error_g:g} g")
    changed = ", ".join(
        f"{code} as {severity}" for code, severity in protocol.severity.items() if code != "calibration_error"
    )
    text = f"A valid day had at least {v.day_hours:g} valid hours, and a valid recording needed {', '.join(needs)}."
    return f"{text} Quality flags were graded by default, except {changed}." if changed else text


def limits_of(own: CutPoints) -> str:
    """Where each class begins, as in "light from 100, moderate from 2020 axis 1 counts per 60 s"."""
    lows = ", ".join(f"{name} from {low:g}" for name, low in zip(CLASSES[1:], own.lows, strict=False))
    return f"{lows} {SIGNAL_NAMES[own.signal]} per {own.epoch_seconds} s"


def _cut_points(own: CutPoints) -> str:
    if not own.people:
        return f"{limits_of(own)} (the study's own)"
    site = {"waist": " on the hip", "wrist": " on the wrist"}.get(own.body_site, "")
    brand = f" with {own.brand} devices" if own.brand != "ActiGraph" else ""
    cited = "".join(f" {{{key}}}" for key in (own.name, *SEDENTARY_LIMIT_FROM.get(own.name, ())))
    return f"{limits_of(own)} ({own.name}, for {own.people}{site}{brand}){cited}"


def _intensity(protocol: Protocol, names: Sequence[str]) -> str:
    settings = protocol.activity
    adults, children = (
        [own for own in chosen_sets(settings, is_child) if label_of(own) in names] for is_child in (False, True)
    )
    on_wrist = [own for own in wrist_sets(settings) if label_of(own) in names and own not in adults]
    if children == adults:
        children = []
    adults = adults + on_wrist

    def described(versions: list[CutPoints]) -> str:
        return " or ".join(map(_cut_points, versions))

    parts = []
    if adults:
        parts.append(described(adults))
    if children:
        parts.append(f"under age {settings.adult_age:g}, {described(children)}")
    if not parts:
        return ""
    return (
        f"Worn epochs, without imputation, were classed as sedentary or else as {'; and '.join(parts)}. "
        "Sedentary bouts and breaks, and bouts of moderate-to-vigorous activity (8 minutes of 10, as in NHANES "
        "{troiano2008}), were found on 60 s epochs."
    )


def _sleep(protocol: Protocol, methods: Sequence[str]) -> str:
    s = protocol.sleep
    sentences = []
    windows = {
        "diary": "the diary's sleep time where there was one",
        "hdcza": "the window found by HDCZA {hdcza}",
        "horangle": "the time that the hip's angle showed lying (HorAngle), with bouts wholly inside it",
        "horangle_overlap": "the time that the hip's angle showed lying (HorAngle), with bouts that overlapped it",
    }
    if used := [text for name, text in windows.items() if name in methods]:
        sentences.append(
            "From raw data, sleep was sustained inactivity (no change of the z angle over 5° for over 5 minutes), as "
            f"in GGIR {{inactivity}}, during {', or else '.join(used)}."
        )
    if any(name.startswith("horangle") for name in methods):
        sentences.append("On the hip this is time lying still.")
    scorers = {"cole_kripke": "Cole-Kripke rule {cole_kripke}", "sadeh": "Sadeh rule {sadeh}"}
    if used := [text for name, text in scorers.items() if name in methods]:
        with_counts = f", {s.nonzero_minutes} or more of them with counts" if s.nonzero_minutes else ""
        sentences.append(
            f"From counts, minutes were scored by the {' or the '.join(used)} as in ActiLife. Sleep periods "
            f"(Tudor-Locke) {{tudor_locke}} began with {s.bed_minutes} minutes of sleep, ended with {s.wake_minutes} "
            f"awake, and lasted {s.shortest_minutes} to {s.longest_minutes} minutes{with_counts}."
        )
    if used := [text for name, text in scorers.items() if f"main_rest_{name}" in methods]:
        sentences.append(
            "From counts, each night's main rest was the stretch that best joined quiet minutes, whose running median "
            f"over {CONSTANTS.median_minutes} minutes was under {CONSTANTS.quiet_share:.0%} of the upper quartile "
            f"of the person's non-zero counts. Within it, minutes were scored by the {' or the '.join(used)}."
        )
    valid = (
        f"A valid night had sleep, with the device mostly worn, and {s.night_hours:g} valid hours from noon to noon. "
        f"Means of sleep needed {counted(s.nights_for_a_mean, 'valid night')}. The sleep regularity index {{phillips}} "
        "compared consecutive valid days, where sleep was known on both."
    )
    return " ".join([*sentences, valid]) if sentences else ""


def _rhythm(signals: Sequence[str]) -> str:
    if not signals:
        return ""
    return (
        f"For participants who wore the device at every hour of the clock on {LEAST_DAYS} valid days or more, "
        f"interdaily stability and intradaily variability {{van_someren}} were found from hourly means of worn "
        f"{' or '.join(SIGNALS[signal] for signal in signals)}, the relative amplitude from the average day, and a "
        "24-hour cosinor from ln(1 + the worn minutes)."
    )


def _steps(sources: Sequence[str]) -> str:
    sites = [name for source, name in (("wearwatch_waist", "hip"), ("wearwatch_wrist", "wrist")) if source in sources]
    sentences = []
    if sites:
        sentences.append(
            "From raw data, steps were peaks of the band-passed norm of acceleration, each weighted by a logistic "
            f"model for the {' or the '.join(sites)} that was fitted to young adults' steps labelled from video "
            "{mattfeld}."
        )
    if any(source.startswith("device") for source in sources):
        sentences.append("In count files, steps were the device's own.")
    if "device_lfe" in sources:
        sentences.append("Those of files with the low-frequency extension were kept apart.")
    if sources:
        sentences.append("Steps were counted while the device was worn, and cadences on clock minutes.")
    return " ".join(sentences)


def _calibration(protocol: Protocol) -> str:
    c = protocol.calibration
    basis = "the whole recording"
    if c.first_hours:
        basis = f"the first {c.first_hours} h, extended by {c.step_hours} h while needed"
    return (
        f"Raw signals were calibrated to local gravity on still periods in {basis} {{calibration}}. The Euclidean norm "
        "minus one (ENMO) {enmo} and the mean amplitude deviation (MAD) were averaged over 5 s epochs {weber}."
    )


def _wear_time(protocol: Protocol, methods: list[str], lacks_axes: bool) -> str:
    rules = [_nonwear(method, protocol) for method in methods or [protocol.nonwear.method]]
    text = f"To find wear time, {'; for files to which that did not apply, '.join(rules)}."
    if lacks_axes and "vector magnitude" in text:
        text += " In files with fewer than three axes, the vector magnitude was that of the axes present."
    return text


def _acceleration(protocol: Protocol) -> str:
    a = protocol.activity
    return (
        f"Non-wear, missing data and blocks with over {protocol.validity.clipped_share:.0%} of an axis at the end of "
        "its range were imputed with the mean at the same time of day on other days. Moderate-to-vigorous activity "
        f"was time at or above {a.enmo_mvpa_mg} mg ENMO or {a.mad_mvpa_mg} mg MAD on 1-minute epochs. In the report, "
        "but not in the exported tables, mean acceleration was winsorized at the 99.9th percentile within sex and age "
        "group {weber}."
    )


def _brands(brands: Sequence[Brand]) -> str:
    if not (others := " and ".join(brand.name for brand in brands if not brand.has_own_counts)):
        return ""
    return (
        f"Samples of {others} devices were interpolated linearly to the nominal rate, their calibration had a "
        "temperature term, and their counts were computed with ActiGraph's algorithm {counts}."
    )


def study_methods(study: Study) -> tuple[str, list[str]]:
    return methods_paragraph(
        study.settings.protocol,
        cohort.nonwear_methods(study),
        cohort.has_raw(study),
        cohort.count_reviewed(study),
        cohort.sets_used(study),
        cohort.sleep_methods(study),
        cohort.brands(study),
        cohort.lacks_axes(study),
        cohort.rhythm_signals(study),
        cohort.steps_sources(study),
    )


def methods_paragraph(
    protocol: Protocol,
    methods: list[str],
    has_raw: bool,
    reviewed: int,
    cut_points: Sequence[str] = (),
    sleep_methods: Sequence[str] = (),
    brands: Sequence[Brand] = (),
    lacks_axes: bool = False,
    rhythm_signals: Sequence[str] = (),
    steps_sources: Sequence[str] = (),
) -> tuple[str, list[str]]:
    """The paragraph and its references. The lists name the methods that gave results for some recording."""
    sentences = [
        f"Files were processed with wearwatch {__version__} (preset {protocol.preset}, settings {protocol.digest()}), "
        f"and days were cut in {protocol.timezone} unless the site or the roster had another zone.",
        _calibration(protocol) if has_raw else "",
        _brands(brands),
        _wear_time(protocol, methods, lacks_axes),
        _window(protocol),
        f"Reviewers set the days or decided the outcome for {counted(reviewed, 'participant')}." if reviewed else "",
        _validity(protocol),
        _acceleration(protocol) if has_raw else "",
        _intensity(protocol, cut_points),
        _steps(steps_sources),
        _sleep(protocol, sleep_methods),
        _rhythm(rhythm_signals),
    ]
    return numbered(" ".join(filter(None, sentences)))
