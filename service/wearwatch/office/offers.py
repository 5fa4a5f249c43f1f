"""What a study is asked about its protocol: better methods that came after it began, and where devices are worn."""

from typing import NamedTuple

from wearwatch.office import protocol
from wearwatch.store.intake import queue
from wearwatch.store.results import cohort
from wearwatch.store.study import Study
from wearwatch.text.wording import counted
from wearwatch_schemas.errors import NotFound
from wearwatch_schemas.protocol import EARLIER_DEFAULTS

STEPS_OFFER = "offer_steps"


class Offer(NamedTuple):
    setting: str
    value: str
    title: str
    text: str


OFFERS = (
    Offer(
        "sleep.from_counts",
        "main_rest",
        "Find the whole night in count files",
        "This study finds sleep in counts as ActiLife does, which loses hours of restless nights. The newer method "
        "first finds each night's main rest from the wearer's own level of activity, and agrees far better with sleep "
        "diaries. Sleep and waking sedentary time change. Statuses and the table sleep_periods do not.",
    ),
    Offer(
        "activity.wrist_cut_points",
        "auto",
        "Give devices on the wrist intensity classes",
        "This study's cut points are for the hip, so a device on the wrist gets no sedentary, light, moderate or "
        "vigorous time. It would get Hildebrand's limits for raw data, and Montoye's for counts. Statuses and results "
        "from the hip do not change.",
    ),
    Offer(
        "sleep.nights_for_a_mean",
        "3",
        "Give a mean of sleep only from three nights or more",
        "In this study, one valid night is enough for a person's mean sleep. Where devices are taken off for the "
        "night, that is often a single odd night. People with one or two valid nights would have no means of sleep, "
        "and their days no sleep. Statuses and the table nights do not change.",
    ),
)


def open_offers(study: Study) -> list[Offer]:
    """Those that would change a result of this study, and that it has neither taken nor declined."""
    outdated = study.outdated_defaults
    if study.settings.sleep.method in ("cole_kripke", "sadeh"):
        outdated = [setting for setting in outdated if setting != "sleep.from_counts"]
    return [offer for offer in OFFERS if offer.setting in outdated and cohort.is_touched_by(study, offer.setting)]


def answer(study: Study, setting: str, is_taken: bool, who: str) -> None:
    """Either answer is written to `study.toml`, and so is not asked for again."""
    if not (offer := next((own for own in OFFERS if own.setting == setting), None)):
        raise NotFound(f"There is no newer method for {setting}.")
    section, _, key = setting.partition(".")
    value = offer.value if is_taken else str(EARLIER_DEFAULTS[section][key])
    protocol.save(study, protocol.draft_settings(study, {setting: value}), who)


def offers_steps(study: Study) -> bool:
    return bool(study.meta(STEPS_OFFER))


def answer_steps(study: Study, is_taken: bool, who: str) -> int:
    """Returns how many raw files are read again. That can also be asked for after it was declined."""
    with study.transaction():
        study.clear_meta(STEPS_OFFER)
        files = queue.read_again_for_steps(study) if is_taken else 0
        study.audit(who, "count steps", detail=f"{counted(files, 'file')} to be read again" if is_taken else "declined")
    return files


def count_without_body_site(study: Study) -> int:
    """The wear periods whose files do not say where they were worn, while the study does not either."""
    return cohort.count_without_body_site(study) if study.settings.setup.body_site == "any" else 0


def set_body_site(study: Study, body_site: str, who: str) -> None:
    protocol.save(study, protocol.draft_settings(study, {"setup.body_site": body_site}), who)
