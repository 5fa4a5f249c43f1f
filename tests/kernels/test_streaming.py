"""One property for every streaming kernel: any chunking, and pickling mid-stream, give the same result."""

import importlib
import inspect
import pickle
import pkgutil
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import wearwatch_kernels
from wearwatch_kernels.angle_sleep import SustainedInactivity
from wearwatch_kernels.angles import Angles
from wearwatch_kernels.blocks import Clipping, RollingSpread
from wearwatch_kernels.calibration import StillWindows, calibrate
from wearwatch_kernels.count_nonwear import Choi, Troiano, ZeroRuns
from wearwatch_kernels.count_sleep import ColeKripke, Sadeh, TudorLocke
from wearwatch_kernels.counts import ActivityCounts
from wearwatch_kernels.magnitude import EnmoMad, FilledSeconds, MissingSeconds
from wearwatch_kernels.moments import Moments
from wearwatch_kernels.steps import Steps, StepsBySite
from wearwatch_kernels.stream import Chunk, Kernel, SampleKernel
from wearwatch_kernels.thermal import ThermalSteps

AS_READ = ActivityCounts | StillWindows | ThermalSteps | StepsBySite
KERNELS = {
    "Angles": Angles,
    "Clipping": lambda: Clipping(2),
    "RollingSpread centred": lambda: RollingSpread("centred"),
    "RollingSpread forward": lambda: RollingSpread("forward"),
    "StillWindows": StillWindows,
    "StillWindows with temperature": lambda: StillWindows(with_temperature=True),
    "ThermalSteps": ThermalSteps,
    "ActivityCounts": ActivityCounts,
    "StepsBySite": StepsBySite,
    "Steps": lambda: Steps("wrist"),
    "EnmoMad": EnmoMad,
    "FilledSeconds": FilledSeconds,
    "MissingSeconds": MissingSeconds,
    "Moments": lambda: Moments(7, 1000, 4),
    "ZeroRuns": lambda: ZeroRuns(20),
    "Troiano": lambda: Troiano(20),
    "Choi": lambda: Choi(30, 10),
    "Sadeh": Sadeh,
    "ColeKripke": ColeKripke,
    "TudorLocke": lambda: TudorLocke(shortest_minutes=10),
    "SustainedInactivity": SustainedInactivity,
}


def recording(rng, rate, measured_s=900):
    """Stretches of stillness and movement, between gaps of a second to an hour."""
    rows, seconds, state = [], [], []
    while len(rows) < measured_s:
        length, spread = rng.integers(1, 80), rng.choice([1, 1, 60, 400])
        stretch = (rng.normal(0, spread, (length, 3, rate)) + rng.normal(0, 150, (3, 1))).astype(np.int16)
        rows += [*stretch, np.repeat(stretch[-1, :, -1:], rate, axis=1)]
        seconds += [1] * length + [rng.choice([1, 4, 23, 70, 3600])]
        state += [0] * length + [rng.integers(1, 3)]
    samples = np.ascontiguousarray(np.array(rows).transpose(1, 0, 2))
    start_s, celsius = int(rng.integers(10**9, 2 * 10**9)), rng.normal(30, 3, sum(seconds)).astype(np.float32)
    return Chunk(start_s, 256, samples, np.array(seconds, np.int32), np.array(state, np.uint8), temperature_c=celsius)


def minutes(rng, kernel):
    runs = [np.full(rng.choice([1, 2, 3, 12, 45]), level) for level in rng.choice([0, 0, 40, 900], 60)]
    values = (
        np.concatenate([[900], np.zeros(70), np.full(12, 900), *runs])
        if isinstance(kernel, TudorLocke | SustainedInactivity)
        else np.concatenate([np.zeros(50), *runs])
    )
    return np.column_stack([values < 100, values]) if isinstance(kernel, TudorLocke) else values


def run(kernel, pieces, pickled_at=None):
    results = []
    for i, piece in enumerate(pieces):
        kernel = pickle.loads(pickle.dumps(kernel)) if i == pickled_at else kernel
        if isinstance(piece, Chunk) and not isinstance(kernel, AS_READ):
            piece = calibrate(piece)
        results += list(kernel.update(piece))
    return np.array(results + list(kernel.finish()))


def test_every_kernel_is_covered():
    modules = [
        importlib.import_module(f"wearwatch_kernels.{m.name}") for m in pkgutil.iter_modules(wearwatch_kernels.__path__)
    ]
    classes = {cls for module in modules for _, cls in inspect.getmembers(module, inspect.isclass)}
    concrete = {cls for cls in classes if issubclass(cls, Kernel) and not inspect.isabstract(cls)}
    assert concrete == {type(make()) for make in KERNELS.values()}


@pytest.mark.parametrize("rate", [32, 64, 128, 256])
def test_resampled_counts_are_the_same_second_by_second(rate):
    whole = recording(np.random.default_rng(rate), rate, 200)
    whole = Chunk(0, 256, whole.samples, np.minimum(whole.seconds, 70), whole.state)
    seconds = [whole.between(first, first + 1) for first in range(whole.duration_s)]
    expected = run(ActivityCounts(), [whole])
    assert len(expected) == whole.duration_s and len(run(ActivityCounts(), seconds[:1])) == 1
    np.testing.assert_array_equal(run(ActivityCounts(), seconds, 1), expected)


@pytest.mark.parametrize("name", KERNELS)
@given(seed=st.integers(0, 10**6), rate=st.sampled_from([30, 32, 40, 90, 100]), cuts=st.integers(1, 300))
def test_chunking_and_pickling_change_nothing(name, seed, rate, cuts):
    make, rng = KERNELS[name], np.random.default_rng(seed)
    by_minute = not isinstance(make(), SampleKernel)
    whole = minutes(rng, make()) if by_minute else recording(rng, rate)
    length = len(whole) if by_minute else whole.duration_s
    # Half of the cuts crowd the start, where pieces are shorter than an epoch.
    edges = np.sort([0, *rng.integers(0, length, cuts), *rng.integers(0, 200, cuts), length]).tolist()
    pieces = [whole[a:b] if by_minute else whole.between(a, b) for a, b in pairwise(edges)]
    expected = run(make(), [whole])
    assert len(expected)
    np.testing.assert_array_equal(run(make(), pieces, rng.integers(len(pieces))), expected)


@pytest.mark.parametrize("name", KERNELS)
def test_state_does_not_grow(name):
    kernel, rng, sizes = KERNELS[name](), np.random.default_rng(1), []
    next_s = 10**9
    for _ in range(8):
        if not isinstance(kernel, SampleKernel):
            kernel.update(minutes(rng, kernel))
        else:
            own = recording(rng, 30)
            chunk = Chunk(next_s, 256, own.samples, own.seconds, own.state)
            kernel.update(chunk if isinstance(kernel, AS_READ) else calibrate(chunk))
            next_s += chunk.duration_s
        sizes.append(len(pickle.dumps(kernel)))
    assert max(sizes) < sizes[1] + 100


def test_a_chunk_that_does_not_fit_is_refused_before_compiled_code_sees_it():
    kernel = EnmoMad()
    kernel.update(calibrate(Chunk.from_g(0, 30, np.ones((60, 3)))))
    with pytest.raises(ValueError, match="shape"):
        kernel.update(calibrate(Chunk.from_g(2, 100, np.ones((100, 3)))))
    with pytest.raises(ValueError, match="starts at 2"):
        kernel.update(calibrate(Chunk.from_g(9, 30, np.ones((30, 3)))))
    with pytest.raises(ValueError, match="calibrate"):
        EnmoMad().update(Chunk.from_g(0, 30, np.ones((30, 3))))
    with pytest.raises(ValueError, match="numbers"):
        Chunk.from_g(0, 30, np.full((30, 3), np.nan))
