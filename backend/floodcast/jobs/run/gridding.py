"""Chooses the grid to compute on, and reads the ground onto it."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from affine import Affine

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.io.crs import (
    WGS84,
    could_be_degrees,
    crs_name,
    ground_cell_size_m,
    parse_crs,
    same_crs,
    transform_points,
    utm_zone_at,
)
from floodcast.io.rasters import apply_transform, grid_of, make_grid, open_raster, transform_of
from floodcast.io.terrain import read_elevation
from floodcast.io.vectors import Shape, polygon_mask, read_shapes
from floodcast.jobs.downsample.coarsening import check_factor, coarsen
from floodcast.jobs.project.ground import FineGround
from floodcast.jobs.run.memory import check_memory
from floodcast.jobs.run.site import Footprint, Site, to_grid_crs
from floodcast.scenario import Terrain

_LOCAL = "local"
_AREA_TOLERANCE, _LENGTH_TOLERANCE = 0.02, 0.05  # how far a CRS may stretch the ground
_SIZE_TOLERANCE = 0.01  # a cell size this close to a whole number of the DEM's cells means that number
_LARGEST_STEP_IN_DEGREES = 0.009  # 30 arc-seconds


class GridPlan(NamedTuple):
    grid: Grid  # to read the DEM onto
    factor: int  # how many of its cells make a side of the model's
    own: Grid  # the DEM's
    footprint: Footprint
    area: list[Shape]


def plan_grid(terrain: Terrain, warnings: list[str]) -> GridPlan:
    """Reads no height."""
    named = parse_crs(terrain.crs, "terrain.crs") if terrain.crs and terrain.crs.lower() != _LOCAL else None
    own, footprint = _dem_grid(terrain, named)
    crs = _computing_crs(own, named, warnings)
    grid = own if crs == own.crs else _projected(own, crs)
    area = _study_area(terrain, own, grid)
    if area:
        grid = _cropped(grid, np.vstack([shape.rings[0] for shape in area]))
    grid, factor = _grid_to_read(terrain, grid)
    if terrain.downsampling:
        check_factor(grid, factor, f"terrain.{'downsampling_factor' if terrain.downsampling_factor else 'cell_size'}")
    if crs != own.crs and _is_distorted(grid, 0, 0):
        warnings.append(f"The area is too wide for {crs_name(crs)}: cells at its sides are distorted by over 2 %.")
    return GridPlan(grid, factor, own, footprint, area)


def read_site(terrain: Terrain, scheme: str, progress: Progress) -> Site:
    warnings: list[str] = []
    grid, factor, own, footprint, area = plan_grid(terrain, warnings)
    check_memory(grid, scheme, factor)
    bed_m = read_elevation(
        terrain.dem, grid, terrain.vertical_unit, assumed_crs=own.crs, progress=progress, warnings=warnings
    ).values
    if area:
        bed_m[~polygon_mask(area, grid)] = np.nan
    if np.isnan(bed_m).all():
        cause = "it has no value" + (" inside the study area" if area else "")
        raise InputError(terrain.dem, cause, "Check its nodata value, and that the area lies on the DEM.")
    if terrain.downsampling:
        bed_m, grid = coarsen(bed_m, grid, factor, terrain.downsampling, progress.part(0, 0.1), warnings=warnings)
    site = Site(grid, bed_m, own, footprint, warnings, progress)
    if terrain.fine_depth:
        fine_ground(terrain, site)  # refuses a DEM that is no finer, before the run
    return site


def fine_ground(terrain: Terrain, site: Site) -> FineGround:
    return FineGround(terrain.dem, terrain.vertical_unit, site.grid, site.progress, site.dem.crs)


def _grid_to_read(terrain: Terrain, grid: Grid) -> tuple[Grid, int]:
    """The grid to read the DEM onto, and how many of its cells make a side of the model's."""
    size_m, factor = terrain.cell_size, terrain.downsampling_factor
    if not terrain.downsampling:
        if factor:
            raise InputError("terrain.downsampling", "it is missing", "Choose mean or learned, or remove the factor.")
        return _with_cell_size(grid, size_m) if size_m else grid, 1
    if not size_m:
        if not factor:
            raise InputError("terrain.downsampling_factor", "it is missing", "Give it, or give a cell_size.")
        return grid, factor
    ratios = np.divide(size_m, grid.cell_size_m)
    if not factor:
        factor = round(math.sqrt(ratios.prod()))
        if factor < 2 or np.abs(ratios / factor - 1).max() > _SIZE_TOLERANCE:
            cause = f"{size_m:g} m is not two or more whole cells of the DEM, which are {min(grid.cell_size_m):.4g} m"
            remedy = "Use a multiple of those, or add a downsampling_factor to resample the DEM first."
            raise InputError("terrain.cell_size", cause, remedy)
    own_cells = np.abs(ratios / factor - 1).max() <= _SIZE_TOLERANCE
    return grid if own_cells else _with_cell_size(grid, size_m / factor), factor


def _dem_grid(terrain: Terrain, named_crs: str | None) -> tuple[Grid, Footprint]:
    with open_raster(terrain.dem) as dataset:
        own, transform, rows, columns = grid_of(dataset), dataset.transform, dataset.height, dataset.width
    if not own.georeferenced:
        if terrain.downsampling:
            raise InputError(terrain.dem, "it has no position, which downsampling needs", "Georeference it.")
        if not terrain.cell_size:
            remedy = "Georeference it, or give the size of its pixels as terrain.cell_size."
            raise InputError(terrain.dem, "it has no position or cell size", remedy)
        own = Grid(rows, columns, 0.0, rows * terrain.cell_size, terrain.cell_size, terrain.cell_size)
        transform = transform_of(own)
    elif not own.crs and named_crs:
        own = make_grid(rows, columns, transform, named_crs)
    elif not own.crs and not terrain.crs and own.step_x < _LARGEST_STEP_IN_DEGREES and could_be_degrees(_corners(own)):
        cause = f"it has no CRS, and its cells of {own.step_x:.3g} look like degrees"
        raise InputError(terrain.dem, cause, f'Set terrain.crs to "EPSG:4326", or to "{_LOCAL}" if they are metres.')
    if own.metres_per_unit is None and not could_be_degrees(_corners(own.window(1, 1, own.rows - 2, own.columns - 2))):
        cause = "its CRS is in degrees, but its coordinates cannot be"
        raise InputError(terrain.dem, cause, "Assign the right CRS to the file, or correct terrain.crs.")
    return own, Footprint(transform, rows, columns)


def _computing_crs(own: Grid, named: str | None, warnings: list[str]) -> str | None:
    if named and not same_crs(named, own.crs):
        grid = _projected(own, named)
        if _is_distorted(grid, grid.rows / 2, grid.columns / 2):
            cause = f"lengths in {crs_name(named)} are not lengths on the ground here"
            raise InputError("terrain.crs", cause, "Name a local projected CRS, or leave it out.")
        return named
    if not _is_distorted(own, own.rows / 2, own.columns / 2):
        return own.crs
    centre = np.array([own.centre(own.rows / 2, own.columns / 2)])
    zone = utm_zone_at(*transform_points(centre, own.crs, WGS84)[0])
    if own.metres_per_unit is not None:
        warnings.append(f"{crs_name(own.crs)} stretches the ground here, so the run is in {crs_name(zone)}.")
    return zone


def _is_distorted(grid: Grid, row: float, column: float) -> bool:
    if grid.metres_per_unit is None:
        return True
    scales = np.divide(ground_cell_size_m(grid, row, column), grid.cell_size_m)
    return bool(abs(scales.prod() - 1) > _AREA_TOLERANCE or np.abs(scales - 1).max() > _LENGTH_TOLERANCE)


def _projected(own: Grid, crs: str | None) -> Grid:
    """Square cells of about the DEM's own area, that cover it in another CRS."""
    along = np.linspace(0, 1, 21)
    lattice = np.array([(u * own.columns, v * own.rows) for u in along for v in along])
    points = transform_points(apply_transform(transform_of(own), lattice), own.crs, crs)
    if np.isnan(points).all():
        raise InputError("terrain.crs", f"the DEM lies outside {crs_name(crs)}", "Name a local CRS, or leave it out.")
    (west, south), (east, north) = np.nanmin(points, axis=0), np.nanmax(points, axis=0)
    whole = make_grid(1, 1, Affine(east - west, 0, west, 0, south - north, north), crs)
    size_m = math.sqrt(math.prod(ground_cell_size_m(own, own.rows / 2, own.columns / 2)))
    return _with_cell_size(whole, float(f"{size_m:.3g}")) if whole.metres_per_unit else whole


def _with_cell_size(grid: Grid, size_m: float) -> Grid:
    step = size_m / (grid.metres_per_unit or 1.0)
    rows, columns = (max(round(span / step), 1) for span in (grid.rows * grid.step_y, grid.columns * grid.step_x))
    return replace(grid, rows=rows, columns=columns, step_x=step, step_y=step)


def _study_area(terrain: Terrain, own: Grid, grid: Grid) -> list[Shape]:
    if terrain.area and terrain.polygon:
        raise InputError("terrain", "it has both area and polygon", "Keep one of them.")
    if terrain.polygon:
        return [Shape("polygon", (to_grid_crs(np.array(terrain.polygon), own, grid),))]
    if not terrain.area:
        return []
    if shapes := read_shapes(terrain.area, grid.crs, ("polygon",), own.crs):
        return shapes
    raise InputError(terrain.area, "it holds no polygon", "Draw the study area in it, and save the layer.")


def _cropped(grid: Grid, points: Floats) -> Grid:
    """The cells whose centres lie in the bounding box of the points."""
    cells = apply_transform(~transform_of(grid), points)
    if np.isfinite(cells).all():
        size = (grid.columns, grid.rows)
        (left, top), (right, bottom) = np.clip([cells.min(axis=0), cells.max(axis=0)], 0, size).round().astype(int)
        if left < right and top < bottom:
            return grid.window(int(top), int(left), int(bottom - top), int(right - left))
    raise InputError("terrain.area", "it does not overlap the DEM", "Check its coordinates and its CRS.")


def _corners(grid: Grid) -> Floats:
    return np.reshape(grid.bounds, (2, 2))
