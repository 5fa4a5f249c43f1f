"""The one way in which hot loops are compiled."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache

F = TypeVar("F", bound=Callable[..., Any])


class _MendingCache(FunctionCache):  # type: ignore[misc]
    """A cache only saves time. A file of it that a power cut or a full disk has damaged is compiled again."""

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
    # Raised if neither the installation nor the user's cache folder is writable.
    with suppress(RuntimeError):
        # What cache=True does, with the class above.
        dispatcher._cache = _MendingCache(function)
    return cast(F, dispatcher)


def compiled(function: F) -> F:
    """Compile with arithmetic in the order written.

    numba's cache notices changes in one file only, so a compiled function calls no other file's but `axes`.
    """
    return _jit(function, {"contract"})


def vectorized(function: F) -> F:
    """Compile with freedom to reorder sums, which SIMD needs. Inputs must be finite."""
    return _jit(function, {"contract", "reassoc", "nsz", "nnan", "ninf"})
