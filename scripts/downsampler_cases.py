"""The floods that the bundled downsampler learns from: one on each of many small DEMs, run once on the fine grid."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from benchmarks.commands import reference_folder
from floodcast.core.arrays import Floats
from floodcast.core.grid import Grid
from floodcast.core.revision import SOLVER_REVISION
from floodcast.hydraulics.model import Model
from floodcast.hydraulics.simulation import simulate
from floodcast.io.atomic import atomic_file
from floodcast.io.terrain import read_elevation
from floodcast.learning.downsampling.blocks import block_mean, coarse_grid, whole_blocks
from floodcast.learning.downsampling.conditions import KINDS, draw_condition
from floodcast.learning.downsampling.floods import Case
from floodcast.learning.downsampling.scoring import Score
from scripts.generated_terrain import generate_terrain, log_uniform

BLOCKS = 24  # along the side of every coarse grid
SPLITS = ("training", "validation", "test")  # the test is all generated terrain
REAL_DEMS = {  # under data/terrain; their terms allow shipping weights that were trained on them
    "training": (
        "floodplain-fraser-10m/dtm.tif",
        "floodplain-fraser-10m/dtm.tif",
        "floodplain-fraser-10m/dtm.tif",
        "lidar-newcastle-2m/NewcastleCentreDEM_2m.img",
        "catchment-stanford-30m/DEM.tif",
        "merewether/dem_with_buildings.tif",
    ),
    "validation": ("usfeet-river/dem.tif", "synxflow-sample/DEM.gz"),
}
_REAL_EVERY = 3
_BLOCK_M = {2: (2, 60), 4: (4, 60), 8: (6, 50), 16: (10, 45)}
_FORMAT = 1


@dataclass(frozen=True)
class Sample:
    source: str
    kind: str
    factor: int
    bed_m: Floats  # fine
    case: Case
    fine_seconds: float


def load_sample(folder: Path, split: str, factor: int, number: int) -> Sample:
    """The same for the same arguments. It is made once, and kept in `folder`."""
    path = folder / f"{split}-{factor}-{number}.v{_FORMAT}.solver{SOLVER_REVISION}.npz"
    if not path.exists():
        with atomic_file(path) as temporary:
            np.savez(temporary, **_simulated(split, factor, number))
    with np.load(path) as stored:
        bed_m, truth_m, (fine_s, coarse_s) = stored["bed_m"], stored["truth_m"], stored["seconds"].tolist()
        kind, _, coarse = _models(bed_m, float(stored["cell_m"]), split, factor, number)
        case = Case((0, number), coarse, truth_m, Score.between(stored["plain_m"], truth_m, coarse_s))
        return Sample(str(stored["source"]), kind, factor, bed_m, case, fine_s)


def _simulated(split: str, factor: int, number: int) -> dict[str, np.ndarray]:
    source, bed_m, cell_m = _ground(split, factor, number)
    fine, coarse = (simulate(model) for model in _models(bed_m, cell_m, split, factor, number)[1:])
    return {
        "source": np.array(source),
        "bed_m": bed_m,
        "cell_m": np.array(cell_m),
        "truth_m": block_mean(fine.final_depth_m, factor),
        "plain_m": coarse.final_depth_m,
        "seconds": np.array([fine.solver_seconds, coarse.solver_seconds]),
    }


def _models(bed_m: Floats, cell_m: float, split: str, factor: int, number: int) -> tuple[str, Model, Model]:
    random = np.random.default_rng([SPLITS.index(split), factor, number, 1])
    grid, mean_m = Grid(*bed_m.shape, 0.0, 0.0, cell_m, cell_m), block_mean(bed_m, factor)
    blocks, seed, index = coarse_grid(grid, factor), int(random.integers(2**31)), int(random.integers(len(KINDS)))
    manning, lengthened = log_uniform(random, 0.025, 0.07), log_uniform(random, 1, 2.5)
    condition = draw_condition(mean_m, blocks, seed, index, manning, lengthened)
    return condition.kind, condition.model(bed_m, grid, factor), condition.model(mean_m, blocks, 1)


def _ground(split: str, factor: int, number: int) -> tuple[str, Floats, float]:
    random = np.random.default_rng([SPLITS.index(split), factor, number, 0])
    cells, cell_m = BLOCKS * factor, log_uniform(random, *_BLOCK_M[factor]) / factor
    source = "generated"
    if split in REAL_DEMS and number % _REAL_EVERY == 0:
        source = str(random.choice(REAL_DEMS[split]))
        bed_m, own_m = _square(source, cells, random)
        if split == "validation":
            return source, bed_m, own_m
        # Shrunk to the cell size, and often flattened: a DEM of 10 m cells then stands in for one of 2 m.
        cell_m = min(own_m, cell_m)
        bed_m = (bed_m - np.nanmin(bed_m)) * np.float32(log_uniform(random, cell_m / own_m / 2, 1))
        if random.random() < 0.3 and not np.isnan(bed_m).any():
            bed_m = generate_terrain(random, cells, cell_m, bed_m)
    else:
        bed_m = generate_terrain(random, cells, cell_m)
    if random.random() < 0.15:  # blocks that overhang the DEM
        bed_m = whole_blocks(bed_m[: cells - random.integers(factor), : cells - random.integers(factor)], factor)
    if random.random() < 0.1:  # a survey's slanting edge
        rows, columns = np.indices(bed_m.shape)
        clipped = np.where(rows * log_uniform(random, 0.3, 3) + columns < 0.4 * cells, np.nan, bed_m)
        bed_m = clipped if np.isnan(clipped).mean() < 0.6 else bed_m
    return source, bed_m.astype(np.float32), cell_m


def _square(source: str, cells: int, random: np.random.Generator) -> tuple[Floats, float]:
    """The fullest of a few random squares, with nodata to the south and east where the DEM is smaller."""
    whole_m, cell_m = _dem(source)
    corners = [[random.integers(max(size - cells, 0) + 1) for size in whole_m.shape] for _ in range(4)]
    squares = [whole_m[row : row + cells, column : column + cells] for row, column in corners]
    square = max(squares, key=lambda one: np.count_nonzero(~np.isnan(one)))
    if np.isnan(square).mean() > 0.5:
        return _square(source, cells, random)
    return np.pad(square, [(0, cells - size) for size in square.shape], constant_values=np.nan), cell_m


@cache
def _dem(source: str) -> tuple[Floats, float]:
    unit = "us-ft" if source.startswith("usfeet") else "m"
    dem = read_elevation(reference_folder() / "data" / "terrain" / source, None, unit)
    return dem.values.astype(np.float32), dem.grid.cell_size_m[0]
