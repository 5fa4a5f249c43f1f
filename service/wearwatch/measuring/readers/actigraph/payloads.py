"""Unpacking the samples in `log.bin`'s records, whose sizes have been checked."""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from wearwatch.measuring.readers.actigraph.records import INT16_XYZ, PACKED_YXZ
from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array

# Samples that are unpacked at once.
GROUP = 16


def _constants(bits: int, values: list[int]) -> Any:
    return ir.Constant(ir.VectorType(ir.IntType(bits), len(values)), values)


def _group_unpacker(bits: int) -> Any:
    """What `_value` does, for a group and as one shuffle of bytes per axis, which LLVM does not find by itself."""
    group_bytes = ir.VectorType(ir.IntType(8), GROUP * 3 * bits // 8)
    values = ir.VectorType(ir.IntType(16), GROUP)

    def emit(context: Any, builder: Any, signature: Any, arrays: Any) -> None:
        source, *targets = (
            context.make_array(kind)(context, builder, array).data
            for kind, array in zip(signature.args, arrays, strict=True)
        )
        packed = builder.load(builder.bitcast(source, group_bytes.as_pointer()), align=1)
        for axis, target in enumerate(targets):
            starts = [divmod((3 * sample + axis) * bits, 8) for sample in range(GROUP)]
            order = [byte + step for byte, _ in starts for step in ((0, 1) if bits == 16 else (1, 0))]
            words = builder.bitcast(builder.shuffle_vector(packed, packed, _constants(32, order)), values)
            words = builder.shl(words, _constants(16, [bit for _, bit in starts]))
            words = builder.ashr(words, _constants(16, [16 - bits] * GROUP))
            builder.store(words, builder.bitcast(target, values.as_pointer()), align=2)

    return intrinsic(lambda _, source, first, second, third: (types.void(source, first, second, third), emit))


_unpack_12_bit, _unpack_16_bit = _group_unpacker(12), _group_unpacker(16)


@compiled
def _value(payload: Array, index: int, bits: int) -> np.int16:
    """16 bits are little-endian, and 12 bits big-endian."""
    at = index * bits // 8
    if bits == 16:
        return np.int16(payload[at] | payload[at + 1] << 8)
    return np.int16(np.int16((payload[at] << 8 | payload[at + 1]) << 4 * (index % 2)) >> 4)


@compiled
def _unpack_second(payload: Array, bits: int, first: Array, second: Array, third: Array) -> None:
    # A group starts on a whole byte, and the last may overlap the one before.
    grouped = len(first) // 2 * 2 if len(first) >= GROUP else 0
    for start in range(0, grouped, GROUP):
        at = min(start, grouped - GROUP)
        if bits == 16:
            _unpack_16_bit(payload[at * 6 :], first[at:], second[at:], third[at:])
        else:
            _unpack_12_bit(payload[at * 9 // 2 :], first[at:], second[at:], third[at:])
    # The last sample is always among these, so that numba's bounds checks cover the groups too.
    for i in range(min(grouped, len(first) - 1), len(first)):
        first[i], second[i] = _value(payload, 3 * i, bits), _value(payload, 3 * i + 1, bits)
        third[i] = _value(payload, 3 * i + 2, bits)


@compiled
def _unpack(data: Array, kinds: Array, offsets: Array, last: Array, out: Array) -> None:
    rate = out.shape[2]
    for row in range(len(offsets)):
        if offsets[row] >= 0:
            x, bits = 1 if kinds[row] == PACKED_YXZ else 0, 16 if kinds[row] == INT16_XYZ else 12
            _unpack_second(data[offsets[row] :], bits, out[x, row], out[1 - x, row], out[2, row])
        for axis in range(3):
            for i in range(rate if offsets[row] < 0 else 0):
                out[axis, row, i] = last[axis]
            last[axis] = out[axis, row, rate - 1]


def unpack(data: Array, kinds: Array, offsets: Array, rate_hz: int, last: Array) -> Array:
    """One row of samples per payload offset. Where that is -1, the row holds `last`, which is kept current."""
    samples = np.empty((3, len(offsets), rate_hz), np.int16)
    _unpack(data, kinds.copy(), offsets.copy(), last, samples)
    return samples
