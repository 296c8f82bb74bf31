"""Straight rivers at any bearing, against Manning's normal depth: python -m benchmarks.rivers"""

from __future__ import annotations

import math
import tempfile
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

import numpy as np
from affine import Affine
from scipy.optimize import brentq

from benchmarks.commands import print_table
from floodcast.core.arrays import Floats
from floodcast.core.progress import Progress
from floodcast.hydraulics.model import Model
from floodcast.hydraulics.simulation import simulate
from floodcast.io.rasters import make_grid, write_raster
from floodcast.jobs.run.preparation import prepare
from floodcast.scenario import Channel, Edge, Edges, Inflow, Roughness, Scenario, Terrain

MANNING, DEPTH_M, BANK_M = 0.03, 1.5, 4.0
LENGTH = 70  # cells
KINDS = ("drawn", "walled", "sloping")  # a [[channel]]; or in the DEM, with upright banks or with sides of 1 in 2


@dataclass(frozen=True)
class River:
    """A generated river that starts near the north-west corner and runs `bearing` degrees south of east."""

    kind: str
    bearing: float
    cells_wide: float  # at the bed
    slope: float
    cell_m: float
    shift: float = 0.3  # cells, of the line off the grid's corner
    aspect: float = 1.0  # a cell's height over its width

    @property
    def width_m(self) -> float:
        return self.cells_wide * self.cell_m

    @property
    def discharge_m3_s(self) -> float:
        return self.carried_m3_s(DEPTH_M, self.width_m)

    def carried_m3_s(self, depth_m: float, width_m: float) -> float:
        """Manning's q = h^(5/3) sqrt(S) / n across the section, with no friction on upright banks."""
        return (width_m + 1.5 * depth_m * (self.kind == "sloping")) * depth_m ** (5 / 3) * self.slope**0.5 / MANNING

    def model(self, scheme: str) -> Model:
        """It runs for long enough to settle."""
        (along_m, beside_m), step_y = self.places(4 if self.kind == "sloping" else 1), self.cell_m * self.aspect
        beyond_m = np.maximum(np.abs(beside_m) - self.width_m / 2, 0)
        cut_m = {
            "drawn": 0 * beyond_m,
            "walled": BANK_M * (beyond_m == 0),
            "sloping": np.maximum(BANK_M - beyond_m / 2, 0),
        }
        bed_m = (100 + BANK_M - self.slope * along_m - cut_m[self.kind] * (along_m > 0)).mean(axis=(1, 3))
        line = self._point(0), self._point(2 * LENGTH)
        ends_m = {"bed": 100.0, "bed_end": 100 - self.slope * 2 * LENGTH * self.cell_m}
        speed_m_s = DEPTH_M ** (2 / 3) * self.slope**0.5 / MANNING
        with tempfile.TemporaryDirectory() as folder:
            dem, grid = Path(folder) / "dem.tif", make_grid(*bed_m.shape, Affine.scale(self.cell_m, -step_y), None)
            write_raster(dem, bed_m, grid, "Ground")
            scenario = Scenario(
                duration=(3 * LENGTH * self.cell_m + 2 * DEPTH_M / self.slope) / speed_m_s,
                scheme=scheme,
                terrain=Terrain(dem=dem, crs="local"),
                roughness=Roughness(manning=MANNING),
                edges=Edges(north=Edge(kind="wall"), west=Edge(kind="wall")),
                channel=(Channel(line=line, width=self.width_m, **ends_m),) * (self.kind == "drawn"),
                inflow=(
                    Inflow(
                        line=(self._point(2), self._point(6)), radius=self.width_m / 3, discharge=self.discharge_m3_s
                    ),
                ),
            )
            return prepare(scenario, Path(folder), Progress()).model

    def error(self, scheme: str) -> float:
        """Of the depth in the middle reach, as a share of the normal depth.

        A DEM's upright banks fall on whole cells. So there the width is that of the cells which were cut, and the slope
        is that of the water, since the outlet may be half a cell wider or narrower than the river.
        """
        model, (along_m, beside_m) = self.model(scheme), (values[:, 0, :, 0] for values in self.places(1))
        level_m = model.bed_m + simulate(model, threads=1).final_depth_m
        reach = (along_m > 0.3 * LENGTH * self.cell_m) & (along_m < 0.7 * LENGTH * self.cell_m)
        wet = reach & (level_m > model.bed_m + DEPTH_M / 3)
        depth_m, width_m, river = (level_m - (100 - self.slope * along_m))[wet].mean(), self.width_m, self
        if self.kind == "walled":
            width_m = (reach & (np.abs(beside_m) <= width_m / 2)).sum() * self.cell_m * self.aspect / (0.4 * LENGTH)
            river = replace(self, slope=-np.polyfit(along_m[wet], level_m[wet], 1)[0])
        return float(depth_m / brentq(lambda h: river.carried_m3_s(h, width_m) - self.discharge_m3_s, 0.1, 10) - 1)

    def places(self, parts: int) -> tuple[Floats, Floats]:
        """Metres along and beside the line, of points within each cell: (rows, parts, columns, parts)."""
        x, y = self._point(LENGTH)
        flat, spare_m = self.bearing <= 45, 2 * self._margin_m
        columns = round((x + spare_m * (not flat)) / self.cell_m)
        rows = round((spare_m * flat - y) / (self.cell_m * self.aspect))
        down, across = (np.indices((rows * parts, columns * parts)) + 0.5) / parts * self.cell_m
        east, south = across - self._point(0)[0], down * self.aspect + self._point(0)[1]
        cos, sin, shape = *self._heading, (rows, parts, columns, parts)
        return (east * cos + south * sin).reshape(shape), (south * cos - east * sin).reshape(shape)

    @property
    def _heading(self) -> tuple[float, float]:
        return math.cos(math.radians(self.bearing)), math.sin(math.radians(self.bearing))

    @property
    def _margin_m(self) -> float:
        return math.ceil((self.width_m / 2 + 2 * BANK_M) / self.cell_m + 2) * self.cell_m

    def _point(self, cells: float) -> tuple[float, float]:
        (cos, sin), distance_m = self._heading, cells * self.cell_m
        return self._margin_m + distance_m * cos, -(self._margin_m + self.shift * self.cell_m + distance_m * sin)


def main() -> None:
    rows = []
    widths = {"drawn": (0.1, 0.4, 1, 1.7, 2.5, 4, 7), "walled": (2, 4, 7), "sloping": (2, 4, 7)}
    for kind, cells_wide in [(name, cells) for name in KINDS for cells in widths[name]]:
        rivers = [
            River(kind, bearing, cells_wide, slope, cell_m)
            for bearing, (slope, cell_m) in product((0, 7, 20, 33, 45, 62, 80), ((5e-4, 20), (1e-3, 5), (3e-3, 10)))
        ]
        errors = [100 * np.array([river.error(scheme) for river in rivers]) for scheme in ("inertial", "full")]
        rows.append([kind, f"{cells_wide:g}", *(f"{found.min():+.1f} to {found.max():+.1f}" for found in errors)])
    print_table(["River", "Cells wide", "Inertial (%)", "Full (%)"], rows)


if __name__ == "__main__":
    main()
