"""x, y and z as one SIMD value, for compiled code.

LLVM vectorizes loops, but a recursive filter's steps depend on each other. Its axes do not, so they share
each instruction instead. These functions touch no memory, so numba's bounds checks still cover every index.
After a change here, delete `__pycache__`: numba does not notice that it outdates `counts`.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

# The fourth lane is unused.
VECTOR = ir.VectorType(ir.DoubleType(), 4)


class _AxesType(types.Type):
    """A class of its own, because numba finds a type's layout by its class."""


@register_model(_AxesType)
class _AxesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, VECTOR)


AXES = _AxesType("axes")


def _vector(builder: Any, values: Any) -> Any:
    vector = VECTOR(None)
    for lane, value in enumerate(values):
        vector = builder.insert_element(vector, value, ir.IntType(32)(lane))
    return vector


@intrinsic
def axes(_: Any, x: Any, y: Any, z: Any) -> Any:
    return AXES(*[types.float64] * 3), lambda context, builder, signature, values: _vector(builder, values)


@intrinsic
def on_all(_: Any, value: Any) -> Any:
    return AXES(types.float64), lambda context, builder, signature, values: _vector(builder, [*values] * VECTOR.count)


@intrinsic
def unpacked(_: Any, word: Any) -> Any:
    """From three int16 in one uint64, x lowest."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.sitofp(builder.bitcast(values[0], ir.VectorType(ir.IntType(16), VECTOR.count)), VECTOR)

    return AXES(types.uint64), emit


@intrinsic
def axis(_: Any, vector: Any, index: Any) -> Any:
    return types.float64(AXES, types.int32), lambda context, builder, signature, values: builder.extract_element(
        *values
    )


@intrinsic
def where_less(_: Any, vector: Any, limit: Any, then: Any, otherwise: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.select(builder.fcmp_ordered("<", *values[:2]), *values[2:])

    return AXES(AXES, AXES, AXES, AXES), emit


def _per_lane(name: str) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        kind = ir.FunctionType(VECTOR, [VECTOR])
        return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v4f64"), values)

    return intrinsic(lambda _, vector: (AXES(AXES), emit))


def _define(operation: Callable[[Any, Any], Any], instruction: str) -> None:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return getattr(builder, instruction)(*values, flags=("contract",))

    apply = intrinsic(lambda _, a, b: (AXES(AXES, AXES), emit))
    overload(operation)(lambda a, b: (lambda a, b: apply(a, b)) if a == b == AXES else None)


absolute, floor, rint = _per_lane("fabs"), _per_lane("floor"), _per_lane("rint")
for _operation, _instruction in ((operator.add, "fadd"), (operator.sub, "fsub"), (operator.mul, "fmul")):
    _define(_operation, _instruction)
