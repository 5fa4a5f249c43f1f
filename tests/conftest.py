import hashlib
import os
import pickle

import pytest
from hypothesis import HealthCheck, settings

from benchmarks.recordings import CACHE, filled_once
from tests import support
from wearwatch import Study, library
from wearwatch.measuring.passes import measure

settings.register_profile(
    "quick", derandomize=True, deadline=None, max_examples=25, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


@pytest.fixture(scope="session", autouse=True)
def cached_weeks_are_measured_once_per_run(tmp_path_factory):
    """Many tests assess the same few weeks, under different protocols and in different processes."""
    own = tmp_path_factory.getbasetemp()
    store = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "measured"

    def measure_once(path, settings):
        if not path.is_relative_to(CACHE):
            return measure(path, settings)
        folder = filled_once(
            store / hashlib.sha256(f"{path} {settings!r}".encode()).hexdigest()[:16],
            lambda into: (into / "pickle").write_bytes(pickle.dumps(measure(path, settings))),
        )
        return pickle.loads((folder / "pickle").read_bytes())

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(library, "measure", measure_once)
        yield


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
