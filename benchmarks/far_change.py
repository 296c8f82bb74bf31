"""Rain on real ground, with and without a deep tank that no water reaches: python -m benchmarks.far_change"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from benchmarks.commands import print_table, reference_folder
from benchmarks.flumes import flume
from floodcast.core.series import RainOnGrid
from floodcast.core.units import MM_PER_HOUR
from floodcast.hydraulics.corners import find_corners
from floodcast.hydraulics.simulation import simulate
from floodcast.io.rasters import read_raster

# The DEM, the part of it that is used, its cells (m) and the run's length (s).
SITES = {
    "Stanford": ("catchment-stanford-30m/DEM.tif", np.s_[200:400, 200:400], 30, 7200),
    "Boscastle": ("catchment-boscastle-10m/boscastle_square_10m.asc", np.s_[100:300, 100:300], 10, 7200),
    "Newcastle": ("lidar-newcastle-2m/NewcastleCentreDEM_2m.img", np.s_[100:250, 100:250], 2, 1200),
}
TANK, LAND = np.s_[:3, -3:], np.s_[:, :-5]


def main() -> None:
    rows = []
    for name, (file, part, cell_m, seconds) in SITES.items():
        ground_m = read_raster(reference_folder() / "data/terrain" / file).values[part].astype(float)
        bed_m = np.pad(ground_m, ((0, 0), (0, 5)), constant_values=np.nan)
        bed_m[TANK], tank_m = np.nanmin(ground_m), np.zeros(bed_m.shape)
        tank_m[TANK] = 40
        rain = RainOnGrid.uniform([0, seconds / 2], [60 * MM_PER_HOUR])
        for scheme in ("inertial", "full"):
            model = flume(
                bed_m, cell_m, seconds, scheme=scheme, manning=0.035, rain=rain, corners=find_corners(bed_m)[0]
            )
            without, beside = simulate(model), simulate(replace(model, initial_depth_m=tank_m))
            peaks_m = without.max_depth_m[LAND], beside.max_depth_m[LAND]
            moved_mm = 1000 * np.abs(peaks_m[0] - peaks_m[1])[np.fmax(*peaks_m) > 0.1]
            figures = beside.steps / without.steps, np.percentile(moved_mm, 99), moved_mm.max()
            rows.append([name, scheme, *(f"{figure:.1f}" for figure in figures)])
    print_table(["Site", "Scheme", "Times the steps", "99 % move less than (mm)", "Largest move (mm)"], rows)


if __name__ == "__main__":
    main()
