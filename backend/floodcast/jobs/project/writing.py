"""Streams a projection into GeoTIFFs, and says how well it keeps the coarse flood."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.hydraulics.projection import CoarseFlood, Projection, total_water_m
from floodcast.io.rasters import NODATA, geotiff_profile
from floodcast.io.verified import verified_band
from floodcast.jobs.project.ground import FineGround

_NOTABLE_CUT_OFF = 0.05
_USUAL_VOLUME_RATIOS = (0.7, 1.5)
_DEPTH, _CUT_OFF = "Water depth, projected from a coarser grid", "Water of the coarse flood behind dry ground"


@dataclass(frozen=True)
class Projected:
    summary: dict[str, Any]
    warnings: list[str]


def write_projection(
    flood: CoarseFlood,
    ground: FineGround,
    peak: Path | None,
    cut_off: Path,
    moments: Mapping[Path, Floats],
    wet_depth_m: float,
    label: str,
    progress: Progress,
) -> Projected:
    """Write the peak, what it leaves out, and the coarse depths in `moments`, each to its path in a staging folder.

    `label` names the model that gave the flood, with its caution, and follows each map's description.
    """
    origin = f" ({label})" if label else ""
    grid = ground.grid
    ground.check_datum(flood.grid, flood.bed_m, flood.peak_m)
    paths = [peak, cut_off, *moments]
    sums_m, flooded, known = np.zeros(len(paths)), np.zeros(len(paths), np.int64), 0
    with ExitStack() as stack:
        profile = geotiff_profile(grid, np.float32, NODATA)
        bands = {path: stack.enter_context(verified_band(path, "w", progress, **profile)) for path in paths if path}
        for path, band in bands.items():
            band.describe((_CUT_OFF if path == cut_off else _DEPTH) + origin, "m")
        for tile in Projection(flood, grid, ground).tiles(list(moments.values()), progress):
            missing = np.isnan(tile.peak_m)
            known += missing.size - int(np.count_nonzero(missing))
            channels = ground.channels(grid.window(tile.row, tile.column, *missing.shape)) if flood.channels else None
            for index, depth_m in enumerate((tile.peak_m, tile.cut_off_m, *tile.others_m)):
                sums_m[index] += total_water_m(depth_m, channels)
                flooded[index] += np.count_nonzero(depth_m > wet_depth_m)
                if written := paths[index]:
                    bands[written].write(np.where(missing, np.float32(NODATA), depth_m), tile.row, tile.column)
    if not known:
        raise InputError(
            ground.path, "it has no value under the flood", "Use a DEM of the same area, and check its CRS."
        )
    shown = 0 if peak else 2
    coarse_m3 = [
        total_water_m(one, flood.channels) * flood.grid.cell_area_m2 for one in (flood.peak_m, *moments.values())
    ]
    volumes_m3 = (sums_m * grid.cell_area_m2).tolist()
    shown_coarse_m3, all_m3 = coarse_m3[0 if peak else 1], volumes_m3[0] + volumes_m3[1]
    share = volumes_m3[1] / all_m3 if all_m3 else 0.0
    summary = {
        "columns": grid.columns,
        "rows": grid.rows,
        "cell_size_m": list(grid.cell_size_m),
        "flooded_area_km2": int(flooded[shown]) * grid.cell_area_m2 / 1e6,
        "volume_m3": volumes_m3[shown],
        "volume_ratio": volumes_m3[shown] / shown_coarse_m3 if shown_coarse_m3 else None,
        "cut_off_percent": 100 * share,
    }
    warnings = list(dict.fromkeys(ground.warnings))
    if share > _NOTABLE_CUT_OFF:
        warnings.append(
            f"{share:.0%} of the coarse flood's water lies behind ground that stays dry on the fine DEM, and is left "
            f"out of the fine depth; see {cut_off.name}. If the coarse cells let it through, levels before the barrier "
            "are too low, and it might in truth be overtopped. Add it as a levee, or use smaller cells."
        )
    if coarse_m3[0] and not _USUAL_VOLUME_RATIOS[0] < all_m3 / coarse_m3[0] < _USUAL_VOLUME_RATIOS[1]:
        warnings.append(
            f"The coarse level holds {all_m3 / coarse_m3[0]:.2f} times as much water on the fine DEM as in the run. "
            "Its cells are too large for this flood, or the two DEMs differ, so the fine depths are rough."
        )
    return Projected(summary, warnings)
