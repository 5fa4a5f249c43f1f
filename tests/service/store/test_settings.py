import re

import pytest

from tests.support import cli, configure
from wearwatch import Study
from wearwatch.store.folder import settings_file
from wearwatch_schemas.errors import SettingsError
from wearwatch_schemas.protocol import PRESETS

TEXT = 'name = "Größe"\ntimezone = "UTC"\n[validity]\nday_hours = 12\n'


@pytest.mark.parametrize("preset", PRESETS)
def test_the_commented_values_are_the_presets_own(preset):
    text = settings_file.new_text({"preset": preset, "timezone": "UTC"})
    plain = text.replace(settings_file.ROUTE_EXAMPLE, "").replace('# clipping = "error"', "")
    assert settings_file.parse(re.sub(r"(?m)^# (?=\w+ = )", "", plain)) == settings_file.parse(text)


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("cp1252"),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace(" ", "\u00a0").encode(),
        TEXT.replace('"UTC"', "“UTC”").encode(),
    ],
    ids=range(6),
)
def test_as_editors_save_it(content):
    assert settings_file.parse(settings_file.text_of(content)) == settings_file.parse(TEXT)


@pytest.mark.parametrize(
    ("addition", "message"),
    [
        ("days = -1", "`validity.days`: should be greater"),
        ("day_hour = 3", "did you mean `validity.day_hours`"),
        ('preset = "nako"', "did you mean `preset`"),
        ("days = 3,5", "`days`"),
        ('[intake]\ninbox = "C:\\new"', "single quotes"),
        ('[[alerts.routes]]\nurl = "json://u:hunter2@localhost"', "`alerts.routes.1.name` is missing"),
    ],
)
def test_an_error_names_the_key_and_never_a_secret(addition, message):
    with pytest.raises(SettingsError, match=message) as error:
        settings_file.parse(TEXT + addition + "\n")
    assert "hunter2" not in str(error.value)


def test_an_invalid_file_leaves_the_last_good_settings_in_force(study):
    configure(study, "validity", day_hours=12)
    cli(study, "status")
    configure(study, "validity", day_hours='"many"')
    assert "`validity.day_hours`" in cli(study, "status").stderr
    assert study.settings.validity.day_hours == 12


def test_init(tmp_path):
    assert "not a time zone" in cli(tmp_path / "new", "init", "--timezone", "Mars/Olympus", expect=2).stderr
    assert "not a study" in cli(tmp_path / "new", "status", expect=2).stderr and not (tmp_path / "new").exists()
    cli(tmp_path, "init", "--preset", "nako", "--timezone", "Europe/Berlin", "--sample-rate", "30")
    with Study(tmp_path) as study:
        assert (study.settings.setup.sample_rate_hz, study.settings.setup.idle_sleep, study.inbox.is_dir()) == (
            30,
            "off",
            True,
        )
    assert "already a study" in cli(tmp_path, "init", "--timezone", "UTC", expect=2).stderr
