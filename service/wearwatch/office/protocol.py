"""Changing the protocol from the dashboard."""

from wearwatch.store import settings_file
from wearwatch.store.study import Study
from wearwatch_schemas.errors import WearwatchError
from wearwatch_schemas.protocol import Protocol


def with_rule(protocol: Protocol, rule: str) -> Protocol:
    return protocol.model_copy(update={"window": protocol.window.model_copy(update={"rule": rule})})


def set_window_rule(study: Study, rule: str, who: str) -> None:
    with study.transaction():
        # Anything else that the file would change has not been shown to anyone.
        if study.settings_from(text := study.file_text()).protocol != study.settings.protocol:
            raise WearwatchError(f"{settings_file.FILE_NAME} has just been changed; look at the list again.")
        study.write_settings(settings_file.with_setting(text, "window", "rule", rule), who)
