from __future__ import annotations

import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import Cancelled, InputError
from floodcast.core.extras import require_torch
from floodcast.core.grid import Grid
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.progress import Progress
from floodcast.io.atomic import staged
from floodcast.io.crs import crs_name, same_crs
from floodcast.io.destinations import protect_inputs, require_geotiff
from floodcast.io.rasters import open_raster, read_grid, write_raster
from floodcast.io.terrain import read_elevation
from floodcast.jobs.downsample import DownsampleRequest, DownsampleResult
from floodcast.jobs.downsample.coarsening import check_factor, coarsen
from floodcast.jobs.run.files import is_same_file
from floodcast.jobs.run.gridding import plan_grid, read_site
from floodcast.learning.downsampling.blocks import block_mean, coarse_grid
from floodcast.scenario import Terrain, load_scenario

if TYPE_CHECKING:
    from floodcast.jobs.downsample.study import Study

_DESCRIPTION = "Ground, coarsened"


def execute(request: DownsampleRequest, progress: Progress) -> DownsampleResult:
    began, out, factor = time.monotonic(), request.out, request.factor
    require_geotiff(out)
    correction_path, report_path = (out.with_name(f"{out.stem}_{end}") for end in ("correction.tif", "report.html"))
    protect_inputs((out, correction_path, report_path), (request.dem, request.scenario, request.model))
    check_factor(read_grid(request.dem), factor)
    compared = request.compare or request.method == "fit"
    if request.scenario and not compared:
        raise InputError("scenario", "only fit and the comparison run floods", "Use the method fit, or set compare.")
    if compared or request.method != "mean":
        require_torch(progress, "downsampling by any method but mean")

    warnings = [] if request.method == "mean" else _resampling_warnings(request.dem)
    earlier = {correction_path, report_path} if _is_coarsened(out) else set()
    with staged(out.parent) as stage:
        progress.update(0, "Reading the DEM")
        found = None
        if compared:
            found = _study(request, stage, began + request.time_budget, warnings, progress.part(0.01, 0.98))
            floods = found.comparison.floods
            method, coarse_m = found.method, found.coarse_m
            mean_m, grid = floods.mean_m, coarse_grid(floods.grid, factor)
            progress = Progress(progress.report)  # what took so long is kept
        else:
            method, (bed_m, fine) = request.method, _read(request, warnings, progress)
            coarse_m, grid = coarsen(bed_m, fine, factor, method, progress.part(0.1, 0.95), request.model, warnings)
            mean_m = coarse_m if method == "mean" else block_mean(bed_m, factor, progress)
            del bed_m
        progress.update(0.98, "Writing the coarse DEM")
        correction_m, corrected = coarse_m - mean_m, request.method != "mean"
        write_raster(stage / out.name, coarse_m, grid, f"{_DESCRIPTION} {factor} times ({method})", "m", progress)
        if corrected:
            write_raster(stage / correction_path.name, correction_m, grid, "Added to the block mean", "m", progress)
        if found:
            with IMPORT_LOCK:
                from floodcast.learning.downsampling.report import render_comparison

            page = render_comparison(request.dem.name, found.comparison, method, correction_m, found.training, warnings)
            (stage / report_path.name).write_text(page, encoding="utf-8")
        stale = [path for path in earlier if not (stage / path.name).exists()]
    for path in stale:  # it would pass for this DEM's
        with suppress(OSError):
            path.unlink()
    if found and found.training and found.training["stopped_by"] == "cancel":
        raise Cancelled(f"Cancelled. The best DEM so far is in {out}, with its scores in {report_path.name}.")

    paths = {"coarse_dem": out, "correction": corrected and correction_path, "report": found and report_path}
    written: dict[str, Any] = {name: path for name, path in paths.items() if path}
    gain = found.comparison.gain(method) if found else None
    summary = {
        "format": 1,
        "method": method,
        "factor": factor,
        "rows": grid.rows,
        "columns": grid.columns,
        "cell_size_m": list(grid.cell_size_m),
        "correction_m": {"least": float(np.nanmin(correction_m)), "most": float(np.nanmax(correction_m))},
        "gain": gain,
        "comparison": found.comparison.as_json() if found else None,
        "training": found.training if found else None,
        "seconds": time.monotonic() - began,
        "outputs": {name: str(path) for name, path in written.items()},
    }
    return DownsampleResult(**written, cell_size=grid.cell_size_m[0], gain=gain, summary=summary, warnings=(*warnings,))


def _resampling_warnings(dem: Path) -> list[str]:
    if not read_grid(dem).crs:
        return []
    plan = plan_grid(Terrain(dem=dem), [])
    if same_crs(plan.grid.crs, plan.own.crs):
        return []
    return [
        f"A run will resample this coarse DEM into {crs_name(plan.grid.crs)}, which wears down the banks that it "
        "keeps. Project the fine DEM first, or set terrain.downsampling in the scenario."
    ]


def _is_coarsened(path: Path) -> bool:
    """Whether this job wrote it, and so also the files that are named after it."""
    with suppress(InputError), open_raster(path) as dataset:
        return (dataset.descriptions[0] or "").startswith(_DESCRIPTION)
    return False


def _read(request: DownsampleRequest, warnings: list[str], progress: Progress) -> tuple[Floats, Grid]:
    dem = read_elevation(request.dem, None, request.vertical_unit, progress=progress, warnings=warnings)
    if np.isnan(dem.values).all():
        raise InputError(request.dem, "it has no value", "Check its nodata value.")
    return dem.values, dem.grid


def _study(request: DownsampleRequest, stage: Path, deadline: float, warnings: list[str], progress: Progress) -> Study:
    """Imports torch and the solver, which the block mean does without."""
    with IMPORT_LOCK:
        from floodcast.jobs.downsample.scenario_floods import ScenarioFloods
        from floodcast.jobs.downsample.study import study
        from floodcast.learning.downsampling.floods import AutomaticFloods, Floods

    floods: Floods
    if request.scenario:
        scenario = load_scenario(request.scenario, warnings)
        given = scenario.terrain
        unit = request.vertical_unit or (given.vertical_unit if is_same_file(request.dem, given.dem) else None)
        terrain = Terrain(dem=request.dem, vertical_unit=unit, crs=given.crs, area=given.area, polygon=given.polygon)
        scenario = replace(scenario, terrain=terrain)
        if scenario.scheme != "inertial":
            warnings.append(f"The floods were run with the inertial scheme, and not with {scenario.scheme}.")
        site = read_site(scenario.terrain, "inertial", progress)
        check_factor(site.grid, request.factor)
        floods = ScenarioFloods(scenario, site, request.factor, stage, progress)
        warnings += site.warnings
    else:
        bed_m, grid = _read(request, warnings, progress)
        _check_lengths_are_known(request.dem, grid)
        floods = AutomaticFloods(bed_m, grid, request.factor)
    found = study(request, floods, deadline, progress)
    warnings += found.warnings
    return found


def _check_lengths_are_known(dem: Path, grid: Grid) -> None:
    if not grid.georeferenced or (not grid.crs and grid.step_x < 0.009):
        cause = "the size of its cells in metres is not known, so no flood can be run on it"
        raise InputError(dem, cause, "Give it a position and a CRS, or use the method learned, uncompared.")
