"""The one way in which hot loops are compiled."""

import hashlib
import inspect
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import CompileResultCacheImpl, FunctionCache

F = TypeVar("F", bound=Callable[..., Any])
OWN_IMPORT = re.compile(rb"(?m)^from (wearwatch[\w.]*) import")


def _source(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read()


@cache
def _source_digest(path: str) -> str:
    """Of a file and those of ours that it imports from, whose loops and constants are compiled into its own."""
    source = _source(path)
    imported = (sys.modules.get(name.decode()) for name in OWN_IMPORT.findall(source))
    sources = [source, *(_source(module.__file__) for module in imported if module and module.__file__)]
    return hashlib.sha256(b"".join([numba.__version__.encode(), *sources])).hexdigest()[:12]


class _NamedBySource(CompileResultCacheImpl):  # type: ignore[misc]
    """numba saves its index before the code. If the disk is then full, the new index would name the old code."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._digest = _source_digest(inspect.getfile(function))
        super().__init__(function)

    def get_filename_base(self, name: str, abi_flags: str) -> str:
        return f"{super().get_filename_base(name, abi_flags)}.{self._digest}"


class _MendingCache(FunctionCache):  # type: ignore[misc]
    """A cache only saves time. A file of it that a power cut or a full disk has damaged is compiled again."""

    _impl_class = _NamedBySource

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            # The public method first imports all that numba can compile, and SciPy with it, which only compiling needs.
            return self._load_overload(signature, context)
        except Exception:
            # Unpickling damaged bytes can raise anything.
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, result)


def _jit(function: F, fastmath: set[str]) -> F:
    # nogil lets a worker notice that its daemon has died while a loop is running.
    # Without numba's runtime (_nrt) loops cannot allocate, and slices cost no reference counting.
    options = {"nogil": True, "_nrt": False, "error_model": "numpy", "fastmath": fastmath}
    dispatcher = numba.njit(**options)(function)
    # Raised if neither the installation nor the user's cache folder is writable, or the source cannot be read.
    with suppress(RuntimeError, OSError):
        # What cache=True does, with the class above.
        dispatcher._cache = _MendingCache(function)
    return cast(F, dispatcher)


def compiled(function: F) -> F:
    """Compile with arithmetic in the order written."""
    return _jit(function, {"contract"})


def vectorized(function: F) -> F:
    """Compile with freedom to reorder sums, which SIMD needs. Inputs must be finite."""
    return _jit(function, {"contract", "reassoc", "nsz", "nnan", "ninf"})
