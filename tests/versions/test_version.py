"""Two releases that store or compute differently must not share a version, since freezes name it as their source."""

import json

import pytest

from tests.support import ROOT
from tests.versions.pinning import PINNED, current
from wearwatch import __version__

WHAT_TO_DO = (
    "The storage format or a result has changed. Raise __version__, say what changes in docs/upgrading.md, "
    "and run `python -m tests.versions.pinning`."
)


def test_storage_and_results_are_those_of_this_version(tmp_path):
    assert PINNED.exists(), f"Run `python -m tests.versions.pinning` for version {__version__}."
    pinned = json.loads(PINNED.read_text("utf-8"))
    assert pinned["participants 1 status"] == "valid" and pinned["participants 1 steps"] > 0
    # Processors differ in the last bits of a sum, which can tip the last of four decimals.
    nearly = {
        name: pytest.approx(value, rel=1e-5, abs=2e-4) if isinstance(value, float) else value
        for name, value in pinned.items()
    }
    assert current(tmp_path / "study") == nearly, WHAT_TO_DO


def test_the_page_on_upgrading_is_about_this_version():
    assert f"This release is {__version__}." in (ROOT / "docs" / "upgrading.md").read_text("utf-8")
