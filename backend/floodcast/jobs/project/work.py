"""Reads the coarse flood, from its run where it has one, and writes it onto the fine DEM."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.core.revision import EARLIER_SOLVER, FIRST_REVISION, REVISION_KEY, is_earlier, unverified, with_caution
from floodcast.hydraulics.projection import CoarseFlood, Sources
from floodcast.io.atomic import scratch, staged
from floodcast.io.destinations import protect_inputs, require_geotiff
from floodcast.io.flood_maps import read_flood_map, revision_of
from floodcast.io.mesh import read_bed
from floodcast.io.quantities import QUANTITIES
from floodcast.io.rasters import open_raster, read_grid
from floodcast.io.summaries import read_summary
from floodcast.io.terrain import read_elevation
from floodcast.jobs.project import ProjectRequest, ProjectResult
from floodcast.jobs.project.ground import FineGround
from floodcast.jobs.project.of_run import flood_of
from floodcast.jobs.project.writing import write_projection
from floodcast.jobs.run import files
from floodcast.jobs.run.earlier import as_solved_by
from floodcast.jobs.run.preparation import Setup, prepare
from floodcast.scenario import Initial, Losses, Roughness, Scenario, Validation, load_scenario

_PEAK, _FINAL = "max_depth.tif", "final_depth.tif"
_SAME_GROUND_M = 0.005
_NO_SOURCES = (
    "It is not known where the water entered, so any that passed an embankment on the coarse grid is kept. Unless rain "
    "fell, give sources, or leave the depth in the folder of its run."
)


def execute(request: ProjectRequest, progress: Progress) -> ProjectResult:
    out = request.out
    require_geotiff(out)
    cut_off = out.with_name(f"{out.stem}_cut_off.tif")
    protect_inputs((out, cut_off), (request.depth, request.dem, request.coarse_dem, request.sources))
    progress.update(0, "Reading the coarse flood")
    grid = read_grid(request.depth)
    warnings: list[str] = []
    depth_m = _depth(request.depth, grid, warnings, progress)
    label, inherited = _doubts_of_run(request.depth)
    revision, caution = revision_of(request.depth), label.partition(", ")[2]
    if is_earlier(revision) and EARLIER_SOLVER not in caution:
        caution = with_caution(caution, revision)
        label = label if EARLIER_SOLVER in label else with_caution(label, revision)
    with staged(out.parent) as stage:
        run = _run_of(request, grid, stage, warnings, progress.part(0, 0.1))
        unit, crs = request.vertical_unit, None
        if run and files.is_same_file(request.dem, run[1].terrain.dem):
            unit, crs = unit or run[1].terrain.vertical_unit, run[0].site.dem.crs
        ground = FineGround(request.dem, unit, grid, progress, crs)
        is_peak = run is None or request.depth.name == _PEAK
        if run:
            peak_m = depth_m if is_peak else _depth(request.depth.with_name(_PEAK), grid, warnings, progress)
            flood = flood_of(run[0], peak_m, ground, rained=run[1].rain is not None)
        else:
            flood = CoarseFlood(grid, _coarse_bed(request, grid, depth_m, warnings, progress), depth_m)
            warnings += [] if request.sources else [_NO_SOURCES]
        if request.sources:
            flood = replace(flood, sources=_drawn_sources(request.sources, flood, warnings, progress))
        projected = write_projection(
            flood,
            ground,
            stage / out.name if is_peak else None,
            stage / cut_off.name,
            {} if is_peak else {stage / out.name: depth_m},
            run[1].wet_depth if run else Scenario.wet_depth,
            label,
            progress.part(0.1, 1),
        )
    figures, outputs = projected.summary, {"fine_depth": str(out), "cut_off": str(cut_off)}
    return ProjectResult(
        fine_depth=out,
        cut_off=cut_off,
        flooded_area_km2=figures["flooded_area_km2"],
        volume_ratio=figures["volume_ratio"],
        cut_off_percent=figures["cut_off_percent"],
        summary={"format": 1, **figures, "outputs": outputs, REVISION_KEY: revision},
        warnings=tuple(dict.fromkeys([*warnings, *projected.warnings, *inherited])),
        caution=caution,
    )


def _is_of_run(depth: Path) -> bool:
    return depth.name in (_PEAK, _FINAL) and {depth.name, files.MESH} <= files.listed(depth.parent)


def _doubts_of_run(depth: Path) -> tuple[str, list[str]]:
    """The model's name and caution from its map, and the run's warnings. A sharper map is no surer."""
    if not _is_of_run(depth):
        return "", []
    with open_raster(depth) as dataset:
        label = (dataset.descriptions[0] or "").partition(f"{QUANTITIES[depth.stem][0]} (")[2].removesuffix(")")
    return label, json.loads(depth.with_name(files.SUMMARY).read_bytes()).get("warnings", [])


def _depth(path: Path, grid: Grid, warnings: list[str], progress: Progress) -> Floats:
    depth_m, notes = read_flood_map(path, grid, "depth", progress)
    warnings += notes
    return depth_m


def _run_of(
    request: ProjectRequest, grid: Grid, stage: Path, warnings: list[str], progress: Progress
) -> tuple[Setup, Scenario] | None:
    """The ground and the features of the run that wrote the depth, and its whole scenario."""
    folder, listed = request.depth.parent, files.listed(request.depth.parent)
    if not _is_of_run(request.depth):
        return None
    try:
        scenario = load_scenario(files.scenario_of(folder))
        initial = Initial(depth=folder / files.INITIAL_DEPTH) if files.INITIAL_DEPTH in listed else scenario.initial
        unneeded = {"rain": None, "roughness": Roughness(), "losses": Losses(), "validation": Validation()}
        with scratch(stage) as work:
            setup = prepare(replace(scenario, initial=initial, gauge=(), section=(), **unneeded), work, progress)  # type: ignore[arg-type]
        if setup.model.grid.shape != grid.shape or not np.allclose(setup.model.grid.bounds, grid.bounds, rtol=1e-9):
            raise InputError(scenario.terrain.dem, "it no longer gives the grid of the run", "Run it again.")
        if (folder / files.MESH).is_file():  # it is large, so it may have been deleted
            then_m, now_m = read_bed(folder / files.MESH, "Run it again."), setup.model.bed_m[setup.site.domain]
            differs = then_m.shape != now_m.shape or np.abs(then_m - now_m).max() > _SAME_GROUND_M
            is_first = REVISION_KEY not in read_summary(folder)
            if differs and is_first and scenario.channel and then_m.shape == now_m.shape:
                setup.model.bed_m[setup.site.domain] = then_m  # the depths stand on the beds as that solver cut them
                warnings.append(unverified(folder))
            elif differs:
                raise InputError(scenario.terrain.dem, "the ground has changed since the run", "Run it again.")
    except InputError as error:
        cause = f"the inputs of its run cannot be used ({error.subject}: {error.cause})"
        if not request.coarse_dem:
            raise InputError(request.depth, cause, "Put them back, or give the coarse DEM.") from None
        warnings.append(f"{request.depth.name}: {cause}, so only the coarse DEM was used.")
        return None
    if REVISION_KEY not in read_summary(folder):
        setup = replace(setup, model=as_solved_by(setup.model, FIRST_REVISION))
    return setup, scenario


def _coarse_bed(
    request: ProjectRequest, grid: Grid, depth_m: Floats, warnings: list[str], progress: Progress
) -> Floats:
    if not request.coarse_dem:
        cause = f"it is missing, and {request.depth.name} is not in the folder of a run"
        raise InputError("coarse_dem", cause, "Give the DEM that the depth was computed on.")
    unit = request.vertical_unit if files.is_same_file(request.coarse_dem, request.dem) else None
    bed_m = read_elevation(request.coarse_dem, grid, unit, progress=progress, warnings=warnings).values
    if np.isnan(bed_m + depth_m).all():
        raise InputError(request.coarse_dem, "it has no value under the depth", "Use the DEM of the coarse run.")
    return bed_m


def _drawn_sources(path: Path, flood: CoarseFlood, warnings: list[str], progress: Progress) -> Sources:
    """With those of the run, if it has any."""
    classes, notes = read_flood_map(path, flood.grid, "extent", progress)
    warnings += notes
    cells = np.isin(classes, (1, 2))
    if not (flood.peak_m[cells] > 0).any():
        raise InputError(path, "it covers no wet cell of the coarse flood", "Draw it over where the water entered.")
    return replace(flood.sources, cells=flood.sources.cells | cells) if flood.sources else Sources(cells)
