"""Puts two depth maps on one grid, and maps and measures their difference."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.errors import InputError
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.core.revision import two_solvers
from floodcast.io.atomic import staged
from floodcast.io.crs import ground_cell_size_m, is_placed
from floodcast.io.destinations import protect_inputs
from floodcast.io.flood_maps import read_flood_map, revision_of
from floodcast.io.rasters import open_raster, read_grid, write_raster
from floodcast.io.revisions import revision_of_map
from floodcast.jobs.compare import CompareRequest, CompareResult
from floodcast.jobs.exposure.reading import caution_in
from floodcast.verification.scores import Agreement, agreement_map, is_depth, score_maps

# Not a run's names, so that they can share its folder.
CHANGE, FLOOD_CHANGE, SUMMARY = "change.tif", "flood_change.tif", "comparison.json"
_CLASSES = "Change in extent: 0 dry in both, 1 flooded in both, 2 no longer flooded, 3 newly flooded"


def execute(request: CompareRequest, progress: Progress) -> CompareResult:
    out, paths, wet_m = Path(request.out), (Path(request.depth), Path(request.baseline)), request.threshold
    protect_inputs([out / name for name in (CHANGE, FLOOD_CHANGE, SUMMARY)], paths)
    progress.update(0, "Reading the maps")
    grid, warnings = _common_grid(*paths)
    revisions = [revision_of(path) for path in paths]
    warnings += two_solvers(*revisions)
    depth, baseline = (_read_depth(path, grid, warnings, progress) for path in paths)
    scores = score_maps(depth, baseline, (wet_m,), progress.part(0.3, 0.5))
    if not scores.headline.cells:
        raise InputError(paths[1], "it shares no cell with the other map", "Compare runs of the same area.")
    if (np.isnan(depth) != np.isnan(baseline)).any():
        warnings.append("The maps cover different areas. Only the part that both cover was compared.")
    change, classes = depth - baseline, agreement_map(depth, baseline, wet_m, progress.part(0.5, 0.7))
    row_km2 = _cell_areas_km2(grid)
    figures = {
        "newly_flooded_km2": float((classes == Agreement.FALSE_ALARM).sum(axis=1) @ row_km2),
        "spared_km2": float((classes == Agreement.MISS).sum(axis=1) @ row_km2),
        "greatest_rise_m": max(0.0, float(np.nanmax(change))),
        "greatest_fall_m": max(0.0, -float(np.nanmin(change))),
        "csi": scores.headline.csi,
        "mae_m": scores.wet_errors[wet_m].mae_m,
    }
    inputs: dict[str, Any] = {"depth": str(paths[0]), "baseline": str(paths[1]), "threshold_m": wet_m}
    inputs["solver_revisions"] = dict(zip(("depth", "baseline"), revisions, strict=True))
    summary = {"format": 1, **inputs, **figures, "cells": scores.headline.cells, "warnings": warnings}
    with staged(out) as stage:
        write_raster(stage / CHANGE, change, grid, "Change in water depth from the baseline", "m", progress)
        write_raster(stage / FLOOD_CHANGE, classes, grid, _CLASSES, "", progress)
        (stage / SUMMARY).write_text(json.dumps(summary, indent=2, allow_nan=False) + "\n", encoding="utf-8")
        progress.update(1, "Done")
    return CompareResult(
        change=out / CHANGE,
        flood_change=out / FLOOD_CHANGE,
        **figures,  # type: ignore[arg-type]
        summary=summary,
        warnings=tuple(warnings),
        caution=next(filter(None, map(caution_of, paths)), ""),
    )


def caution_of(depth: Path) -> str:
    """The few words of warning that a model left on its map."""
    with open_raster(depth) as dataset:
        return caution_in(dataset.descriptions[0] or "", revision_of_map(dataset, depth))


def _common_grid(depth: Path, baseline: Path) -> tuple[Grid, list[str]]:
    """The coarser one, since averaging the finer map keeps its volume, and the reverse would invent detail."""
    ours, theirs = read_grid(depth), read_grid(baseline)
    if ours == theirs:
        return ours, []
    if is_placed(ours.crs) != is_placed(theirs.crs):
        unplaced = baseline if is_placed(ours.crs) else depth
        raise InputError(unplaced, "it has no CRS, and the other map has one", "Give its DEM a CRS, and run it again.")
    grid = max(theirs, ours, key=lambda one: one.cell_area_m2)
    return grid, [
        f"The maps are on different grids, and were compared on cells of {grid.cell_size_m[0]:.3g} m. "
        "Part of the difference comes from the grids themselves."
    ]


def _read_depth(path: Path, grid: Grid, warnings: list[str], progress: Progress) -> np.ndarray:
    values, doubts = read_flood_map(path, grid, "auto", progress)
    if not is_depth(values):
        raise InputError(path, "it holds classes, not depths", "Give a depth map, or score the two outlines instead.")
    warnings += doubts
    return values


def _cell_areas_km2(grid: Grid) -> np.ndarray:
    """Of a cell in each row: as a run's summary counts them, or on the ground for a grid in degrees."""
    if grid.metres_per_unit is not None:
        return np.full(grid.rows, grid.cell_area_m2 / 1e6)
    rows = np.linspace(0, grid.rows - 1, 9)
    areas = [np.prod(ground_cell_size_m(grid, row, grid.columns / 2)) / 1e6 for row in rows]
    return np.interp(np.arange(grid.rows), rows, areas)
