"""Maps for reports: classes in colour over shaded relief, as small PNG pictures.

A large map is reduced before anything else is done with it, by rules that keep a flood one cell wide in sight.
"""

from __future__ import annotations

import base64
import io
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

import numpy as np
from PIL import Image, ImageColor

from floodcast.core.arrays import Floats, Mask
from floodcast.core.grid import Grid
from floodcast.verification.charts import round_step

_LONGEST_SIDE = 1000  # pixels
_SHADES, _FLAT_SHADE = 24, 18
_BLANK = 255
_ASPECTS = (0.25, 8.0)  # a map narrower than these is stretched


@dataclass(frozen=True)
class Pin:
    label: str
    left_percent: float
    top_percent: float
    shape: str  # "gauge", "mark" or "spill"


@dataclass(frozen=True)
class MapFigure:
    kind: ClassVar = "map"
    title: str
    png_base64: str
    aspect: float  # width over height
    sharp: bool  # its cells are large enough to show as squares
    legend: Sequence[tuple[str, str]]  # colour and label
    scale: tuple[float, str] | None  # the bar's width in percent, and its label
    pins: Sequence[Pin]
    note: str
    wide: bool


class Canvas:
    """The reduced grid and the relief that the maps of one report share."""

    def __init__(self, grid: Grid, bed_m: Floats | None = None) -> None:
        self.grid = grid
        self._factors = tuple(math.ceil(cells / _LONGEST_SIDE) for cells in grid.shape)
        # Square blocks, unless the map is so narrow that they would swallow it.
        if min(grid.shape) >= 20 * max(self._factors):
            self._factors = (max(self._factors),) * 2
        self._shape = tuple(math.ceil(cells / factor) for cells, factor in zip(grid.shape, self._factors, strict=True))
        self._shade = np.full(self._shape, _FLAT_SHADE, np.uint8)
        self._outside = np.zeros(self._shape, bool)
        if bed_m is not None:
            ground = self.highest(bed_m)
            self._outside = np.isnan(ground)
            width_m, height_m = grid.cell_size_m
            self._shade = _relief(ground, width_m * self._factors[1], height_m * self._factors[0])

    @property
    def reduction_note(self) -> str:
        rows, columns = self._factors
        if rows * columns == 1:
            return ""
        return f"Each pixel stands for {columns} \u00d7 {rows} cells, and narrow floods are widened to stay in sight."

    def highest(self, values: Floats) -> Floats:
        return self._fold(values, np.fmax)

    def lowest(self, values: Floats) -> Floats:
        return self._fold(values, np.fmin)

    def commonest(self, classes: np.ndarray, among: Sequence[int], otherwise: Sequence[int]) -> np.ndarray:
        """In each block the commonest class `among` these; failing any, the commonest of `otherwise`."""
        chosen = np.zeros(self._shape, np.uint8)
        for group in (otherwise, among):
            most = np.zeros(self._shape, np.uint32)
            for value in group:
                count = np.zeros(self._shape, np.uint32)
                for part, sample in self._samples(classes):
                    count[part] += sample == value
                chosen[count > most] = value
                np.maximum(most, count, out=most)
        return chosen

    def _fold(self, values: Floats, combine: Callable[..., Floats]) -> Floats:
        folded = np.full(self._shape, np.nan, np.float32)
        for part, sample in self._samples(values):
            combine(folded[part], sample, out=folded[part])
        return folded

    def _samples(self, values: np.ndarray) -> Iterator[tuple[tuple[slice, slice], np.ndarray]]:
        """For each position in a block, a view of that cell of every block, and the part of the picture it covers."""
        rows, columns = self._factors
        for row, column in np.ndindex(rows, columns):
            sample = values[row::rows, column::columns]
            yield (slice(sample.shape[0]), slice(sample.shape[1])), sample

    def pin(self, label: str, cell: tuple[int, int], shape: str) -> Pin:
        left, top = 100 * (cell[1] + 0.5) / self.grid.columns, 100 * (cell[0] + 0.5) / self.grid.rows
        return Pin(label, round(left, 2), round(top, 2), shape)

    def figure(
        self,
        title: str,
        classes: np.ndarray,
        legend: Sequence[tuple[str, str]],
        note: str = "",
        pins: Sequence[Pin] = (),
        wide: bool = False,
    ) -> MapFigure:
        """`classes` is reduced already: 0 shows the ground, and 1 onwards the colours of `legend`, at most nine."""
        pixels = classes.astype(np.uint8) * np.uint8(_SHADES) + self._shade
        pixels[self._outside] = _BLANK
        picture = Image.fromarray(pixels)
        picture.putpalette(_palette([colour for colour, _ in legend]))
        stream = io.BytesIO()
        picture.save(stream, "PNG", compress_level=2, transparency=_BLANK)
        cell_width_m, cell_height_m = self.grid.cell_size_m
        width_m = cell_width_m * self.grid.columns
        true_aspect = width_m / (cell_height_m * self.grid.rows)
        aspect = min(max(true_aspect, _ASPECTS[0]), _ASPECTS[1])
        if aspect != true_aspect:
            note = f"{note} This narrow map is stretched.".strip()
        scale = _scale_bar(width_m) if self.grid.georeferenced else None
        encoded = base64.b64encode(stream.getvalue()).decode()
        return MapFigure(title, encoded, round(aspect, 4), max(self._shape) < 300, legend, scale, pins, note, wide)


def banded(values: Floats, shown: Mask, limits: Sequence[float]) -> np.ndarray:
    """Classes from 1 for the shown cells; each limit starts a new one."""
    classes = np.ones(values.shape, np.uint8)
    for limit in limits:
        classes += values >= limit
    return classes * shown


def band_legend(ramp: Sequence[str], limits: Sequence[float], unit: str) -> list[tuple[str, str]]:
    """For the classes of `banded`. There is at least one limit, and fewer than the ramp has colours."""
    labels = [f"< {limits[0]:g}", *(f"{a:g}\u2013{b:g}" for a, b in pairwise(limits)), f"\u2265 {limits[-1]:g} {unit}"]
    colours = [ramp[round(index)] for index in np.linspace(0, len(ramp) - 1, len(labels))]
    return list(zip(colours, labels, strict=True))


def _relief(ground_m: Floats, width_m: float, height_m: float) -> np.ndarray:
    """Shades, lit from the north-west and scaled to the terrain, so that a plain shows its banks too."""
    light = np.zeros(ground_m.shape, np.float32)
    for axis, step_m in enumerate((height_m, width_m)):
        if ground_m.shape[axis] > 1:
            light += np.gradient(ground_m, step_m, axis=axis)
    light[~np.isfinite(light)] = 0
    sample = np.abs(light.ravel()[::7])
    light /= max(float(np.percentile(sample[sample > 0], 90)) if sample.any() else 0.0, 0.01)
    light /= 1 + np.abs(light)
    return np.clip(
        _FLAT_SHADE + 0.5 + light * np.where(light > 0, np.float32(8), np.float32(18)), 0, _SHADES - 1
    ).astype(np.uint8)


def _palette(colours: Sequence[str]) -> bytes:
    shade = (np.arange(_SHADES)[:, None] - _FLAT_SHADE) / _FLAT_SHADE
    # Relief shows only faintly through a class, so that its colour still matches the legend.
    tones = [np.array([233, 232, 228]) * (1 + 0.33 * shade)]
    tones += [np.array(ImageColor.getrgb(colour)) * (1 + 0.06 * shade) for colour in colours]
    return np.clip(np.vstack(tones), 0, 255).astype(np.uint8).tobytes().ljust(768, b"\xff")


def _scale_bar(width_m: float) -> tuple[float, str]:
    length_m = round_step(width_m, 8)
    return round(100 * length_m / width_m, 2), f"{length_m / 1000:g} km" if length_m >= 1000 else f"{length_m:g} m"
