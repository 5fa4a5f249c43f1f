"""Auto-calibration to local gravity (van Hees et al. 2014)."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from wearwatch_kernels.compiled import compiled
from wearwatch_kernels.moments import FILLED, Moments, mean_and_sd
from wearwatch_kernels.stream import Array, Chunk
from wearwatch_schemas.protocol import CalibrationSettings
from wearwatch_schemas.results import Calibration

WINDOW_SECONDS = 10
LARGEST_MEAN_MG = 2000
MOST_ROUNDS = 1000
TOLERANCE = 1e-10
LARGEST_WEIGHT = 100
UNCALIBRATED = Calibration()


@compiled
def _to_g(samples: Array, state: Array, mg_per_unit: float, offset_g: Array, scale: Array, g: Array) -> None:
    half, step = np.float32(0.5), np.float32(mg_per_unit)
    for axis in range(3):
        source, target = samples[axis].reshape(g.size // 3), g[axis].reshape(g.size // 3)
        slope, intercept = np.float32(scale[axis] / 1000), np.float32(offset_g[axis] * scale[axis])
        for i in range(len(source)):
            mg = np.float32(source[i]) * step
            target[i] = np.trunc(mg + np.copysign(half, mg)) * slope + intercept
    for row in range(len(state)):
        if state[row]:
            norm = np.sqrt(g[0, row, 0] ** 2 + g[1, row, 0] ** 2 + g[2, row, 0] ** 2)
            for axis in range(3):
                value = g[axis, row, 0] / norm if norm > 0 else np.float32(axis == 2)
                for i in range(g.shape[2]):
                    g[axis, row, i] = value


def calibrate(chunk: Chunk, calibration: Calibration = UNCALIBRATED) -> Chunk:
    """Samples in g: rounded to 0.001 as ActiLife and GGIR read them, corrected, and with gaps at 1 g."""
    if chunk.samples.shape[:2] != (3, len(chunk.state)) or chunk.samples.dtype != np.int16:
        raise ValueError("expected a chunk of int16 samples, such as Chunk.from_g makes")
    g = np.empty(chunk.samples.shape, np.float32)
    offset_g, scale = np.array(calibration.offset_g), np.array(calibration.scale)
    _to_g(chunk.samples, chunk.state, 1000 / chunk.per_g, offset_g, scale, g)
    return replace(chunk, samples=g, per_g=1.0)


class StillWindows(Moments):
    """Rows of (seconds from the first sample, mean x, y, z in g) for each 10 s without movement."""

    def __init__(self, still_sd_mg: float = 13) -> None:
        super().__init__(WINDOW_SECONDS, per_g=1000)
        self._still_sd_mg = still_sd_mg
        self._windows = 0

    def _first_step_s(self, first_sample_s: int) -> int:
        return first_sample_s

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        windows = super()._process(chunk, most_steps)
        index = self._windows + np.arange(len(windows))
        self._windows += len(windows)
        mean_mg, sd_mg = mean_and_sd(windows)
        calm = (sd_mg < self._still_sd_mg) & (np.abs(mean_mg) < LARGEST_MEAN_MG)
        still = calm.all(axis=1) & (windows[:, 0, FILLED] == 0) & (index > 0) & mean_mg.any(axis=1)
        return np.column_stack([index[still] * WINDOW_SECONDS, mean_mg[still] / 1000])

    def finish(self) -> Array:
        return np.empty((0, 4))


def _norm(points: Array) -> Array:
    return np.sqrt(np.einsum("ij,ij->j", points, points))


def _error_g(points: Array) -> float:
    return float(np.abs(_norm(points) - 1).mean())


def _fit_sphere(points: Array) -> tuple[Array, Array]:
    """One axis at a time, because months of still windows make large temporaries."""
    offset, scale = np.zeros((3, 1)), np.ones((3, 1))
    corrected, share = points.copy(), np.full(points.shape[1], 1 / points.shape[1])
    previous = np.inf
    for _ in range(MOST_ROUNDS):
        norm, squared_distance = _norm(corrected), np.zeros(len(share))
        for axis, values in enumerate(corrected):
            closest = values / norm
            mean, target_mean = values @ share, closest @ share
            values -= mean
            slope = ((values * closest) @ share) / ((values * values) @ share)
            scale[axis] *= slope
            offset[axis] += (target_mean - slope * mean) / scale[axis]
            squared_distance += (values * slope + target_mean - closest) ** 2
            values[:] = (points[axis] + offset[axis]) * scale[axis]
        residual = (squared_distance @ share) / len(share)
        share = 1 / np.maximum(np.sqrt(squared_distance), 1 / LARGEST_WEIGHT)
        share /= share.sum()
        if not abs(residual - previous) >= TOLERANCE:
            break
        previous = residual
    return offset, scale


def fit(still_means_g: Array, sphere_g: float = 0.3, hours_used: float = 0) -> Calibration:
    """Fit offsets and scales to an (n, 3) array of still means; applied only if that lowers the error."""
    points = np.ascontiguousarray(still_means_g.T)
    result = Calibration(still_windows=points.shape[1], hours_used=round(hours_used, 2))
    if not result.still_windows:
        return result.model_copy(update={"reason": "the device was never still for 10 seconds"})
    before_g = _error_g(points)
    found: dict[str, object] = {"error_before_g": before_g}
    covered = (points.min(axis=1) < -sphere_g) & (points.max(axis=1) > sphere_g)
    if not covered.all():
        axes = ", ".join(name for name, ok in zip("xyz", covered, strict=True) if not ok)
        found["reason"] = f"the device rested in too few orientations (not both ways along {axes})"
        return result.model_copy(update=found)
    offset, scale = _fit_sphere(points)
    after_g = _error_g((points + offset) * scale)
    found["error_after_g"] = after_g if np.isfinite(after_g) else None
    if after_g < before_g:
        found |= {"applied": True, "offset_g": tuple(offset[:, 0].tolist()), "scale": tuple(scale[:, 0].tolist())}
    else:
        found["reason"] = "the fit did not lower the error"
    return result.model_copy(update=found)


def auto_calibrate(chunks: Iterable[Chunk], settings: CalibrationSettings) -> Calibration:
    """The first pass over a recording. It stops reading as soon as the settings are satisfied."""
    kernel = StillWindows(settings.still_sd_mg)
    found = [kernel.finish()]
    read_s, hours = 0, settings.first_hours
    for chunk in chunks:
        found.append(kernel.update(chunk))
        read_s += chunk.duration_s
        while hours and read_s >= hours * 3600:
            windows = np.concatenate(found)
            result = fit(windows[windows[:, 0] < hours * 3600, 1:], settings.sphere_g, hours)
            if result.error_after_g is not None and (result.error_g or 0) < settings.target_error_g:
                return result
            hours += settings.step_hours
    return fit(np.concatenate([windows[:, 1:] for windows in found]), settings.sphere_g, read_s / 3600)
