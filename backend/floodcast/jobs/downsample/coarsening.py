"""A DEM in memory to a coarse one, for this job and for runs."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.extras import require_torch
from floodcast.core.grid import Grid
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.progress import Progress
from floodcast.learning.downsampling import FACTORS
from floodcast.learning.downsampling.blocks import block_mean, coarse_grid

__all__ = ["check_factor", "coarsen"]

_FEWEST_BLOCKS = 2  # whole ones, along each side


def coarsen(
    bed_m: Floats,
    grid: Grid,
    factor: int,
    method: str,
    progress: Progress,
    model: Path | None = None,
    warnings: list[str] | None = None,
) -> tuple[Floats, Grid]:
    """By the block "mean", or with the "learned" correction of the bundled network or of a `model` file.

    The coarse grid shares the fine one's north-west corner and covers all of it, so its last row and column may
    overhang. A coarse cell is NaN only where all its fine cells are.
    """
    check_factor(grid, factor)
    if method not in ("mean", "learned"):
        raise InputError("method", f"{method!r} is not a choice here", "Use mean or learned.")
    coarse_m = block_mean(bed_m, factor, progress)
    if method == "learned" and not np.isnan(coarse_m).all():
        require_torch(progress, "downsampling by any method but mean")
        with IMPORT_LOCK:
            from floodcast.jobs.downsample.models import load_downsampler

        coarse_m += load_downsampler(model, progress, warnings)[0].correction(bed_m, factor, progress)
    return coarse_m, coarse_grid(grid, factor)


def check_factor(grid: Grid, factor: int, subject: object = "factor") -> None:
    if factor not in FACTORS:
        raise InputError(subject, f"{factor} is not a factor that can be used", "Use 2, 4, 8 or 16.")
    if min(grid.shape) < _FEWEST_BLOCKS * factor:
        fitting = [one for one in FACTORS if min(grid.shape) >= _FEWEST_BLOCKS * one]
        cause = f"a DEM of {grid.columns:,} x {grid.rows:,} cells is too small for a factor of {factor}"
        remedy = f"Use a DEM of at least {_FEWEST_BLOCKS * factor} cells each way"
        raise InputError(subject, cause, f"{remedy}, or a factor of {fitting[-1]}." if fitting else f"{remedy}.")
