"""Flood outlines and depth maps, from rasters or polygons, on a given grid.

An outline is uint8: 0 dry, 1 flood, 2 permanent water, 255 not observed. A depth map is float32, in metres.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np

from floodcast.core.arrays import Floats, Mask
from floodcast.core.classes import DRY, FLOOD, NOT_OBSERVED, PERMANENT_WATER
from floodcast.core.errors import InputError
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.core.revision import made_earlier
from floodcast.core.units import METRES_PER
from floodcast.io.crs import is_coarser
from floodcast.io.rasters import cannot_line_up, grid_of, open_raster, read_onto
from floodcast.io.revisions import revision_of_map
from floodcast.io.terrain import stated_unit_m
from floodcast.io.vectors import is_vector, polygon_mask, read_polygon_mask, read_shapes

_FILLS = (-9999, -32768)
_CLASSES = (
    DRY,
    FLOOD,
    PERMANENT_WATER,
    NOT_OBSERVED,
    -1,
    *_FILLS,
)  # -1 is how published label sets mark "not observed"
_PERMANENT_MONTHS, _MONTHS = 10, 12
_DEEPEST_M = 200.0
_ELSEWHERE = "Use maps of the same area, and check the CRS of each."


def read_flood_map(
    path: Path, grid: Grid, holds: str = "auto", progress: Progress | None = None, *, nodata_is_dry: bool = False
) -> tuple[np.ndarray, list[str]]:
    """The map and any warnings. `holds` is "extent", "depth", a unit of depth such as "cm", or "auto".

    With "auto", polygons and rasters of whole numbers are outlines, and other rasters are depths.
    """
    if is_vector(path):
        if holds not in ("auto", "extent"):
            raise InputError(path, "polygons give an outline, not depths", "Use a raster of depths.")
        return _read_polygons(path, grid)
    values, warnings = _read_cells(path, grid, holds, progress, nodata_is_dry)
    return values, [*made_earlier(revision_of(path), path), *warnings]


def revision_of(path: Path) -> int | None:
    """That of the solver behind a raster. None unless FloodCast simulated it."""
    with open_raster(path) as dataset:
        return revision_of_map(dataset, path)


def _read_cells(
    path: Path, grid: Grid, holds: str, progress: Progress | None, nodata_is_dry: bool
) -> tuple[np.ndarray, list[str]]:
    with open_raster(path) as dataset:
        own, nodata, unit_m = grid_of(dataset), dataset.nodata, stated_unit_m(dataset.units[0] or "")
        whole = np.dtype(dataset.dtypes[0]).kind != "f" and dataset.scales[0] == 1
    if not own.georeferenced and own.shape != grid.shape:
        raise cannot_line_up(path)
    unsaid = holds == "auto" and not unit_m
    extent = holds == "extent" or (unsaid and whole)
    # Averaging keeps the volume of a finer depth map. Interpolating a coarser one would spread its edge.
    finer = own.georeferenced and grid.georeferenced and is_coarser(grid, own)
    method = "average" if finer and not extent else "nearest"
    nodata_is_dry = nodata_is_dry or nodata == 0
    values = read_onto(path, grid, method, missing_as=0.0 if nodata_is_dry else np.nan, progress=progress)
    if np.isnan(values).all():
        raise InputError(path, "it has no value in the area of the other input", _ELSEWHERE)
    stray = _first_stray(values, progress or Progress())
    if extent and stray is not None:
        cause = (
            f"it holds {stray:g}, which is not a class of an outline (0 dry, 1 flood, 2 permanent water, 255 unseen)"
        )
        remedy = "Reclassify it to 0 and 1." + (" If it holds depths, say which unit." if holds == "auto" else "")
        raise InputError(path, cause, remedy)
    may_be_outline = unsaid and stray is None  # floating point, with only the values of classes
    if extent or (may_be_outline and (values == NOT_OBSERVED).any()):
        values[np.isin(values, _FILLS)] = DRY if nodata_is_dry else np.nan
        # With no dry cell it may store only the flood.
        if nodata not in (NOT_OBSERVED, -1) and not nodata_is_dry and DRY not in values:
            filled, warnings = _read_cells(path, grid, "extent", progress, nodata_is_dry=True)
            if DRY in filled:
                return filled, [*warnings, f"{path.name} has no dry cells, so its nodata was read as dry."]
        return _as_outline(path, values, nodata)
    warnings = []
    if may_be_outline and (values == FLOOD).any():
        warnings.append(f"{path.name} holds only whole numbers, and was read as depths. If it is an outline, say so.")
    return _as_depth(path, values, METRES_PER.get(holds, unit_m), own, warnings), warnings


def read_permanent_water(path: Path, grid: Grid, progress: Progress | None = None) -> Mask:
    """From polygons, a raster of 0 and 1, or JRC seasonality, in which 10 to 12 months count."""
    if is_vector(path):
        return read_polygon_mask(path, grid)
    values = read_onto(path, grid, "nearest", progress=progress)
    return is_permanent(values, permanent_from(path, values))


def permanent_from(path: Path, values: Floats) -> int:
    """The lowest value that marks permanent water in a raster that holds these: 1 in a mask, or 10 months."""
    highest = np.max(values, initial=0, where=np.isfinite(values) & (values != NOT_OBSERVED))
    if highest > _MONTHS:
        remedy = "Use JRC seasonality rather than occurrence, or a raster of 0 and 1."
        raise InputError(path, f"it holds {highest:g}, which is not a number of months", remedy)
    return 1 if highest == 1 else _PERMANENT_MONTHS


def is_permanent(values: Floats, lowest: int) -> Mask:
    return (values == lowest) | ((values >= _PERMANENT_MONTHS) & (values <= _MONTHS))


def _read_polygons(path: Path, grid: Grid) -> tuple[np.ndarray, list[str]]:
    shapes = read_shapes(path, grid.crs, ("polygon",))
    inside = polygon_mask(shapes, grid)
    if shapes and not inside.any():
        raise InputError(path, "its polygons cover no cell of the other input", _ELSEWHERE)
    return inside.view(np.uint8), [] if shapes else [f"{path.name} holds no polygons, so it shows no water."]


def _first_stray(values: Floats, progress: Progress) -> float | None:
    """A value that is not a class."""
    for part in np.array_split(values, values.size // 1_000_000 + 1):
        progress.check()
        stray = part[~np.isin(part, _CLASSES) & ~np.isnan(part)]
        if stray.size:
            return float(stray[0])
    return None


def _as_outline(path: Path, values: Floats, nodata: float | None) -> tuple[np.ndarray, list[str]]:
    if (
        nodata != NOT_OBSERVED
        and (values == NOT_OBSERVED).any()
        and not ((values == FLOOD) | (values == PERMANENT_WATER)).any()
    ):
        values[values == NOT_OBSERVED] = FLOOD
        warnings = [f"{path.name} holds only 0 and 255, so 255 was read as flood."]
    else:
        warnings = []
    values[~(values >= 0)] = NOT_OBSERVED
    return values.astype(np.uint8), warnings


def _as_depth(path: Path, values: Floats, unit_m: float | None, own: Grid, warnings: list[str]) -> Floats:
    if unit_m is None and own.metres_per_unit not in (None, 1.0):
        warnings.append(f"{path.name} states no unit and was read as metres, although its coordinates are not.")
    values *= unit_m or 1.0
    # A little below zero is rounding in another model; far below is a fill value.
    if (filled := (values < -1) | (values > 1e4)).any():
        warnings.append(f"{path.name} holds {values[filled][0]:g}, which is no depth. Such cells were left out.")
        values[filled] = np.nan
    np.maximum(values, 0, out=values)
    if (deepest_m := np.fmax.reduce(values, axis=None)) > _DEEPEST_M:
        warnings.append(
            f"{path.name} reaches {deepest_m:.0f} m. Check that it holds depths, not levels, and their unit."
        )
    return values
