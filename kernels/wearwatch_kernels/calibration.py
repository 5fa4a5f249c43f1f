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
LEAST_DEVIATION_C = 0.01
UNCALIBRATED = Calibration()


@compiled
def _to_g_by_mg(samples: Array, mg_per_unit: float, offset_g: Array, scale: Array, g: Array) -> None:
    half, step = np.float32(0.5), np.float32(mg_per_unit)
    for axis in range(3):
        source, target = samples[axis].reshape(g.size // 3), g[axis].reshape(g.size // 3)
        slope, intercept = np.float32(scale[axis] / 1000), np.float32(offset_g[axis] * scale[axis])
        for i in range(len(source)):
            mg = np.float32(source[i]) * step
            target[i] = np.trunc(mg + np.copysign(half, mg)) * slope + intercept


@compiled
def _to_g(samples: Array, slopes: Array, intercepts_g: Array, g: Array) -> None:
    """`intercepts_g` has one value for each axis and row."""
    for axis in range(3):
        for row in range(g.shape[1]):
            source, target, slope, intercept = samples[axis, row], g[axis, row], slopes[axis], intercepts_g[axis, row]
            for i in range(len(source)):
                target[i] = np.float32(source[i]) * slope + intercept


@compiled
def _hold_at_one_g(g: Array, state: Array) -> None:
    for row in range(len(state)):
        if state[row]:
            norm = np.sqrt(g[0, row, 0] ** 2 + g[1, row, 0] ** 2 + g[2, row, 0] ** 2)
            for axis in range(3):
                value = g[axis, row, 0] / norm if norm > 0 else np.float32(axis == 2)
                for i in range(g.shape[2]):
                    g[axis, row, i] = value


def _intercepts_g(chunk: Chunk, calibration: Calibration) -> Array:
    """A gap is left without the temperature term, so that it holds one value however it is cut."""
    warmer_c = np.zeros(len(chunk.state))
    if calibration.mean_temperature_c is not None and chunk.temperature_c is not None:
        own_c = chunk.temperature_c[np.cumsum(chunk.seconds) - 1]
        warmer_c = np.where(np.isnan(own_c) | (chunk.state > 0), 0, own_c - calibration.mean_temperature_c)
    constants_g = np.multiply(calibration.offset_g, calibration.scale)[:, None]
    return (constants_g + np.outer(calibration.g_per_degree, warmer_c)).astype(np.float32)


def calibrate(chunk: Chunk, calibration: Calibration = UNCALIBRATED) -> Chunk:
    """Samples in g: corrected, with gaps at 1 g, and if the chunk says so rounded as ActiLife and GGIR read them."""
    if chunk.samples.shape[:2] != (3, len(chunk.state)) or chunk.samples.dtype != np.int16:
        raise ValueError("expected a chunk of int16 samples, such as Chunk.from_g makes")
    g, scale = np.empty(chunk.samples.shape, np.float32), np.array(calibration.scale)
    if chunk.rounds_to_mg:
        _to_g_by_mg(chunk.samples, 1000 / chunk.per_g, np.array(calibration.offset_g), scale, g)
    else:
        _to_g(chunk.samples, (scale / chunk.per_g).astype(np.float32), _intercepts_g(chunk, calibration), g)
    _hold_at_one_g(g, chunk.state)
    return replace(chunk, samples=g, per_g=1.0)


class StillWindows(Moments):
    """Rows of (seconds from the first sample, mean x, y, z in g) for each 10 s without movement.

    `with_temperature` adds the window's mean temperature, which the chunks then need.
    """

    def __init__(self, still_sd_mg: float = 13, with_temperature: bool = False) -> None:
        super().__init__(WINDOW_SECONDS, per_g=1000)
        self._still_sd_mg, self._with_temperature = still_sd_mg, with_temperature
        self._windows, self._pending_c = 0, np.zeros(0)

    def _first_step_s(self, first_sample_s: int) -> int:
        return first_sample_s

    def _mean_temperatures_c(self, chunk: Chunk, windows: int) -> Array:
        own_c = np.full(chunk.duration_s, np.nan) if chunk.temperature_c is None else chunk.temperature_c
        seconds_c = np.concatenate([self._pending_c, own_c])
        self._pending_c = seconds_c[windows * WINDOW_SECONDS :].copy()
        return seconds_c[: windows * WINDOW_SECONDS].reshape(windows, WINDOW_SECONDS).mean(axis=1)

    def _process(self, chunk: Chunk, most_steps: int) -> Array:
        self._per_g = 1000 if chunk.rounds_to_mg else chunk.per_g
        windows = super()._process(chunk, most_steps)
        index = self._windows + np.arange(len(windows))
        self._windows += len(windows)
        mean_mg, sd_mg = (values * (1000 / self._per_g) for values in mean_and_sd(windows))
        calm = (sd_mg < self._still_sd_mg) & (np.abs(mean_mg) < LARGEST_MEAN_MG)
        still = calm.all(axis=1) & (windows[:, 0, FILLED] == 0) & (index > 0) & mean_mg.any(axis=1)
        columns = [index[still] * WINDOW_SECONDS, mean_mg[still] / 1000]
        if self._with_temperature:
            columns.append(self._mean_temperatures_c(chunk, len(windows))[still])
        return np.column_stack(columns)

    def finish(self) -> Array:
        return np.empty((0, 4 + self._with_temperature))


def _norm(points: Array) -> Array:
    return np.sqrt(np.einsum("ij,ij->j", points, points))


def _error_g(points: Array) -> float:
    return float(np.abs(_norm(points) - 1).mean())


def _regress(values: Array, warmer_c: Array | None, closest: Array, share: Array) -> tuple[float, float, float]:
    """Weighted least squares of `closest` on the values and the temperature: the intercept, and both slopes."""
    mean, target_mean = values @ share, closest @ share
    centred = values - mean
    spread, together = (centred * centred) @ share, (centred * closest) @ share
    if warmer_c is None:
        return target_mean - together / spread * mean, together / spread, 0.0
    mean_c = warmer_c @ share
    weighted_c = (warmer_c - mean_c) * share
    spread_c, together_c, mixed = warmer_c @ weighted_c, closest @ weighted_c, centred @ weighted_c
    determinant = spread * spread_c - mixed**2
    slope = (together * spread_c - together_c * mixed) / determinant
    per_degree = (together_c * spread - together * mixed) / determinant
    return target_mean - slope * mean - per_degree * mean_c, slope, per_degree


def _fit_sphere(points: Array, warmer_c: Array | None) -> tuple[Array, Array, Array, Array]:
    """Offsets, scales, g per degree, and the corrected points.

    One axis at a time, because months of still windows make large temporaries.
    """
    offset, scale, per_degree = np.zeros(3), np.ones(3), np.zeros(3)
    corrected, share = points.copy(), np.full(points.shape[1], 1 / points.shape[1])
    previous = np.inf
    for _ in range(MOST_ROUNDS):
        norm, squared_distance = _norm(corrected), np.zeros(len(share))
        for axis, values in enumerate(corrected):
            closest = values / norm
            intercept, slope, added = _regress(values, warmer_c, closest, share)
            scale[axis] *= slope
            offset[axis] += intercept / scale[axis]
            per_degree[axis] = per_degree[axis] * slope + added
            values[:] = (points[axis] + offset[axis]) * scale[axis]
            if warmer_c is not None:
                values += per_degree[axis] * warmer_c
            squared_distance += (values - closest) ** 2
        residual = (squared_distance @ share) / len(share)
        share = 1 / np.maximum(np.sqrt(squared_distance), 1 / LARGEST_WEIGHT)
        share /= share.sum()
        if not abs(residual - previous) >= TOLERANCE:
            break
        previous = residual
    return offset, scale, per_degree, corrected


def _mean_temperature_c(still_means: Array) -> float | None:
    """None where it cannot be a regressor."""
    known_c = still_means[:, 3:][np.isfinite(still_means[:, 3:])]
    return float(known_c.mean()) if len(known_c) > 1 and known_c.std(ddof=1) >= LEAST_DEVIATION_C else None


def fit(still_means_g: Array, sphere_g: float = 0.3, hours_used: float = 0) -> Calibration:
    """Fit to an (n, 3) array of still means, or (n, 4) with temperatures; applied only if that lowers the error."""
    points = np.ascontiguousarray(still_means_g.T[:3])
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
    mean_c = _mean_temperature_c(still_means_g)
    with np.errstate(all="ignore"):
        *terms, corrected = _fit_sphere(points, None if mean_c is None else np.nan_to_num(still_means_g[:, 3] - mean_c))
    after_g = _error_g(corrected)
    found["error_after_g"] = after_g if np.isfinite(after_g) else None
    if after_g < before_g:
        found |= {
            name: tuple(own.tolist()) for name, own in zip(("offset_g", "scale", "g_per_degree"), terms, strict=True)
        }
        found |= {"applied": True, "mean_temperature_c": mean_c}
    else:
        found["reason"] = "the fit did not lower the error"
    return result.model_copy(update=found)


def auto_calibrate(
    chunks: Iterable[Chunk], settings: CalibrationSettings, with_temperature: bool = False
) -> Calibration:
    """The first pass over a recording. It stops reading as soon as the settings are satisfied."""
    kernel = StillWindows(settings.still_sd_mg, with_temperature)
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
