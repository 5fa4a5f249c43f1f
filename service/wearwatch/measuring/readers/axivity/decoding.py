"""The compiled loops for Axivity's blocks. Every size read from a file is checked first."""

import numpy as np

from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.stream import Array

PACKED, WITH_GYROSCOPE = 0x30, 0x62
FIRST_SAMPLE_WORD = 15


@compiled
def _unpack_packed(words: Array, unit_g: float, x: Array, y: Array, z: Array) -> None:
    """From the bottom: x, y and z of ten bits each, and two bits that shift them all."""
    for i in range(len(x)):
        packed = np.uint32(words[2 * i] | np.uint32(words[2 * i + 1]) << 16)
        factor = np.float32(unit_g) * np.float32(np.int32(1 << (packed >> 30)))
        x[i] = np.float32(np.int32(np.int32(packed << 22) >> 22)) * factor
        y[i] = np.float32(np.int32(np.int32(packed << 12) >> 22)) * factor
        z[i] = np.float32(np.int32(np.int32(packed << 2) >> 22)) * factor


@compiled
def _unpack_cwa(words: Array, kept: Array, layouts: Array, sizes: Array, units_g: Array, out: Array) -> None:
    done = 1
    for block in range(len(kept)):
        values, end = words[kept[block], FIRST_SAMPLE_WORD:], done + sizes[block]
        if layouts[block] == PACKED:
            _unpack_packed(values, units_g[block], out[0, done:end], out[1, done:end], out[2, done:end])
        else:
            stride = 6 if layouts[block] == WITH_GYROSCOPE else 3
            for axis in range(3):
                source, target = values[stride - 3 + axis :], out[axis, done:end]
                for i in range(len(target)):
                    target[i] = np.float32(np.int16(source[np.uint64(stride * i)])) * units_g[block]
        done = end


def unpack_cwa(words: Array, kept: Array, layouts: Array, sizes: Array, exponents: Array) -> Array:
    """The samples of the `kept` blocks in g, as `Blocks` has them. The sizes fit their layouts."""
    out = np.empty((3, sizes.sum() + 2), np.float32)
    _unpack_cwa(words, kept, layouts, sizes, (0.5 ** (8 + exponents)).astype(np.float32), out)
    return out
