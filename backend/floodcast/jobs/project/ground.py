"""The fine DEM under a coarse grid, read a window at a time."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.hydraulics.model import Channels
from floodcast.io.crs import ground_cell_size_m, same_crs
from floodcast.io.rasters import grid_of, make_grid, open_raster
from floodcast.io.terrain import read_elevation

_LEAST_RATIO, _MOST_RATIO = 1.2, 256  # of a coarse cell's side to a fine one's
_SAMPLE_CELLS = 16  # coarse cells around the one at which the two grounds are compared
_DATUM_SLACK_M = 1.0


class FineGround:
    def __init__(
        self, path: Path, vertical_unit: str | None, coarse: Grid, progress: Progress, assumed_crs: str | None = None
    ) -> None:
        """`grid` is the DEM's own within the coarse one; if their CRSs differ, it divides the coarse cells."""
        self.path, self._unit, self._crs, self._progress = path, vertical_unit, assumed_crs, progress
        self.warnings: list[str] = []
        # Adds what the DEM lacks, and gives the true size of the channels that it cuts.
        self.reshape: Callable[[Grid, Floats], Channels | None] = lambda window, ground_m: None
        with open_raster(path) as dataset:
            own = grid_of(dataset)
            if not (own.georeferenced and coarse.georeferenced):
                raise InputError(path, "it or the coarse map has no position", "Georeference both.")
            if assumed_crs and not own.crs:
                own = make_grid(dataset.height, dataset.width, dataset.transform, assumed_crs)
        sizes_m = [ground_cell_size_m(grid, grid.rows / 2, grid.columns / 2) for grid in (coarse, own)]
        coarse_m, fine_m = (math.sqrt(math.prod(size)) for size in sizes_m)
        cells = f"its cells are {fine_m:.3g} m, and those of the flood {coarse_m:.3g} m"
        if coarse_m < _LEAST_RATIO * fine_m:
            raise InputError(path, f"it is no finer than the flood: {cells}", "Use larger cells, or a finer DEM.")
        if coarse_m > _MOST_RATIO * fine_m:
            raise InputError(path, f"it is over {_MOST_RATIO} times finer: {cells}", "Resample it to larger cells.")
        self.grid = _within(own, coarse, path) if same_crs(own.crs, coarse.crs) else _divided(coarse, coarse_m / fine_m)

    def __call__(self, window: Grid) -> Floats:
        ground_m = self._read(window)
        self.reshape(window, ground_m)
        return ground_m

    def channels(self, window: Grid) -> Channels | None:
        return self.reshape(window, self._read(window))

    def check_datum(self, coarse: Grid, bed_m: Floats, depth_m: Floats) -> None:
        """Compares the two grounds around the deepest water."""
        row, column = np.unravel_index(np.nan_to_num(depth_m, nan=-1).argmax(), coarse.shape)
        top, left = max(int(row) - _SAMPLE_CELLS, 0), max(int(column) - _SAMPLE_CELLS, 0)
        sample_m = bed_m[top : row + _SAMPLE_CELLS, left : column + _SAMPLE_CELLS]
        gaps_m = self._read(coarse.window(top, left, *sample_m.shape)) - sample_m
        if np.isfinite(gaps_m).any() and abs(gap_m := float(np.nanmedian(gaps_m))) > _DATUM_SLACK_M:
            self.warnings.append(
                f"{self.path.name} lies {abs(gap_m):.3g} m {'above' if gap_m > 0 else 'below'} the coarse ground "
                "around the deepest water. Unless the two share their datum and unit, the fine depths are wrong."
            )

    def _read(self, window: Grid) -> Floats:
        options = {"assumed_crs": self._crs, "progress": self._progress, "warnings": self.warnings}
        return read_elevation(self.path, window, self._unit, **options).values  # type: ignore[arg-type]


def _within(own: Grid, coarse: Grid, path: Path) -> Grid:
    west, south, east, north = coarse.bounds
    left, right = (min(max(round((x - own.west) / own.step_x), 0), own.columns) for x in (west, east))
    top, bottom = (min(max(round((own.north - y) / own.step_y), 0), own.rows) for y in (north, south))
    if left == right or top == bottom:
        raise InputError(path, "it does not overlap the flood", "Use a DEM of the same area, and check its CRS.")
    return replace(own.window(top, left, bottom - top, right - left), crs=own.crs or coarse.crs)


def _divided(coarse: Grid, ratio: float) -> Grid:
    parts = max(round(ratio), 2)
    steps = coarse.step_x / parts, coarse.step_y / parts
    return replace(coarse, rows=coarse.rows * parts, columns=coarse.columns * parts, step_x=steps[0], step_y=steps[1])
