import pytest
from pydantic import ValidationError

from wearwatch_schemas.protocol import EARLIER_DEFAULTS, Protocol
from wearwatch_schemas.settings import Settings


@pytest.mark.parametrize(
    ("preset", "expected"),
    [
        ("mailed", (0, "either", "sd_range", "worn_days", 10, 4)),
        ("nako", (100, "off", "sd_range", "first_midnight", 16, 3)),
        ("opach", (30, "either", "choi", "opach", 10, 4)),
        ("kora", (30, "either", "zero_120", "diary", 10, 4)),
    ],
)
def test_presets(preset, expected):
    p = Protocol(preset=preset, timezone="UTC")
    assert (
        p.setup.sample_rate_hz,
        p.setup.idle_sleep,
        p.nonwear.method,
        p.window.rule,
        p.validity.day_hours,
        p.validity.days,
    ) == expected


def test_one_changed_number_keeps_the_rest_of_the_preset():
    protocol = Protocol(preset="NAKO", timezone="europe/berlin", validity={"day_hours": 14})
    assert (protocol.validity.day_hours, protocol.validity.weekend_days, protocol.timezone) == (14, 1, "Europe/Berlin")


@pytest.mark.parametrize(
    "given", [{"timezone": "../etc"}, {"timezone": "Europe"}, {"severity": {"typo": "error"}}, {"window": {"days": 0}}]
)
def test_nonsense_is_refused(given):
    with pytest.raises(ValidationError):
        Protocol(**{"timezone": "UTC"} | given)


def test_the_protocol_holds_no_secret_and_ignores_how_the_service_runs():
    settings = Settings(
        timezone="UTC", name="x", alerts={"routes": [{"name": "a", "url": "json://u:secret@localhost"}]}
    )
    assert "secret" not in settings.protocol.model_dump_json() + repr(settings)
    assert settings.protocol.digest() == Protocol(timezone="UTC").digest()


def test_a_protocol_keeps_the_digest_that_the_first_release_gave_it():
    for preset, digest in {
        "mailed": "d6ca937b740c",
        "nako": "a6e2ecdab4c6",
        "opach": "0de9a69f9dd8",
        "kora": "27742dfda4d5",
    }.items():
        given = {"preset": preset, "timezone": "UTC", "window": {"rule": "opach"}, **EARLIER_DEFAULTS}
        assert Protocol(**given).digest() == digest != Protocol(**given, setup={"z_times": "local"}).digest()


def test_a_newer_default_has_a_digest_of_its_own():
    digests = {Protocol(timezone="UTC", **{section: own}).digest() for section, own in EARLIER_DEFAULTS.items()}
    assert (
        len(digests | {Protocol(timezone="UTC").digest(), Protocol(timezone="UTC", **EARLIER_DEFAULTS).digest()}) == 4
    )
