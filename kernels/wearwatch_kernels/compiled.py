"""The one way in which hot loops are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])


def _jit(function: F, fastmath: set[str]) -> F:
    # nogil lets a worker notice that its daemon has died while a loop is running.
    # Without numba's runtime (_nrt) loops cannot allocate, and slices cost no reference counting.
    options = {"nogil": True, "_nrt": False, "error_model": "numpy", "fastmath": fastmath}
    try:
        return cast(F, numba.njit(cache=True, **options)(function))
    except RuntimeError:
        # Neither the installation nor the user's cache folder is writable.
        return cast(F, numba.njit(**options)(function))


def compiled(function: F) -> F:
    """Compile with arithmetic in the order written.

    numba's cache notices changes in one file only, so a compiled function calls no other file's but `axes`.
    """
    return _jit(function, {"contract"})


def vectorized(function: F) -> F:
    """Compile with freedom to reorder sums, which SIMD needs. Inputs must be finite."""
    return _jit(function, {"contract", "reassoc", "nsz", "nnan", "ninf"})
