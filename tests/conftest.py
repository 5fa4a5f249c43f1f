import pytest
from hypothesis import HealthCheck, settings

from tests import support
from wearwatch import Study

settings.register_profile(
    "quick", derandomize=True, deadline=None, max_examples=25, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


@pytest.fixture
def real():
    return support.shared("real")


@pytest.fixture
def reference():
    return support.shared("reference")


@pytest.fixture
def new_study(tmp_path):
    """Makes studies whose service does not keep a test waiting."""
    made = []

    def create(**settings):
        quick = {"scan_seconds": 0.5, "settle_seconds": 0.2, "stall_seconds": 1} | settings.pop("intake", {})
        made.append(Study.create(tmp_path / f"study {len(made)}", **({"timezone": "UTC", "intake": quick} | settings)))
        return made[-1]

    yield create
    for study in made:
        study.close()


@pytest.fixture
def study(new_study):
    return new_study()
