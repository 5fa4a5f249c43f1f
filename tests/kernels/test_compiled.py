import importlib.util
import sys
from types import SimpleNamespace

import pytest
from numba.core.caching import IndexDataCacheFile

from wearwatch_kernels import compiled

SOURCE = "from wearwatch_kernels.compiled import compiled\n@compiled\ndef double(x):\n    return 2 * x\n"


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Each call gives the function as a new process would find it."""
    monkeypatch.setattr("numba.config.CACHE_DIR", str(tmp_path / "cache"))
    (tmp_path / "loop.py").write_text(SOURCE)

    def fresh():
        spec = importlib.util.spec_from_file_location("loop", tmp_path / "loop.py")
        monkeypatch.setitem(sys.modules, "loop", module := importlib.util.module_from_spec(spec))
        spec.loader.exec_module(module)
        return module.double

    return fresh


@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:50], lambda data: bytes(len(data))])
def test_a_damaged_cache_is_compiled_again_and_mended(load, tmp_path, suffix, damage):
    load()(1)
    (file,) = tmp_path.rglob(f"*.{suffix}")
    file.write_bytes(damage(file.read_bytes()))
    first, second = load(), load()
    assert (first(2), second(3)) == (4, 6)
    assert (len(first.stats.cache_hits), len(second.stats.cache_hits)) == (0, 1)


def test_a_cache_that_cannot_be_written_costs_only_time(load, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(IndexDataCacheFile, "save", full)
    assert load()(2) == 4


def test_a_changed_loop_is_not_run_from_the_old_code_when_only_its_index_was_saved(load, tmp_path, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    load()(1)
    (tmp_path / "loop.py").write_text(SOURCE.replace("2 * x", "30 * x"))
    compiled._source_digest.cache_clear()
    with monkeypatch.context() as disk:
        disk.setattr(IndexDataCacheFile, "_save_data", full)
        assert load()(2) == 60
    assert load()(2) == 60


def test_the_cache_also_follows_the_files_that_a_loop_imports_from(tmp_path, monkeypatch):
    (own := tmp_path / "loop.py").write_text("from wearwatch_limits import MOST\n")
    monkeypatch.setitem(sys.modules, "wearwatch_limits", SimpleNamespace(__file__=tmp_path / "limits.py"))
    digests = set()
    for text in ("MOST = 1", "MOST = 2"):
        (tmp_path / "limits.py").write_text(text)
        digests.add(compiled._source_digest.__wrapped__(str(own)))
    assert len(digests) == 2
