"""Runs the flood, traces it backwards, and tests the strongest spot against the solver itself."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.core.revision import REVISION_KEY, SOLVER_REVISION
from floodcast.hydraulics.adjoint import Inputs, Trace
from floodcast.hydraulics.adjoint.prepared import with_inputs
from floodcast.hydraulics.model import Model
from floodcast.hydraulics.simulation import simulate
from floodcast.io.atomic import scratch, staged
from floodcast.io.destinations import protect_inputs
from floodcast.io.rasters import write_raster
from floodcast.jobs.run.earlier import fitted_earlier
from floodcast.jobs.run.preparation import prepare
from floodcast.jobs.sensitivity import SensitivityRequest, SensitivityResult
from floodcast.jobs.sensitivity.question import Question, question_of
from floodcast.jobs.sensitivity.spots import RAISED_M, Spot, find_spots, write_spots
from floodcast.scenario import Scenario, load_scenario
from floodcast.scenario.values import paths_in

FILES = {
    "ground": "sensitivity.tif",
    "spots": "sensitivity_spots.geojson",
    "roughness": "sensitivity_roughness.tif",
    "depth": "sensitivity_depth.tif",
}
MORE = 0.1  # effects of roughness, inflow and rain are quoted for this share more
NUDGE_M = 0.02  # the spot is raised and lowered by this for the test
AGREEING = (0.5, 2.0)  # the solver's effect over the gradient's


def execute(request: SensitivityRequest, progress: Progress) -> SensitivityResult:
    if request.at is not None and request.area:
        raise InputError("at", "both a point and an area of interest are given", "Keep one of them.")
    if request.at is None and not (request.area or request.reference):
        raise InputError("at", "no place is given", "Give a point or an area of interest, or a depth to compare with.")
    notes: list[str] = []
    scenario = request.scenario if isinstance(request.scenario, Scenario) else load_scenario(request.scenario, notes)
    notes += fitted_earlier(scenario, request.scenario)
    outputs: dict[str, Any] = {name: request.out / file for name, file in FILES.items()}
    protect_inputs(outputs.values(), [request.area, request.reference, *(path for _, path in paths_in(scenario))])
    with staged(request.out) as stage:
        with scratch(stage) as by_products:
            setup = prepare(scenario, by_products, progress.part(0, 0.05))
        model, grid, threads = setup.model, setup.model.grid, scenario.solver.threads
        question = question_of(request, setup.site)
        flood = simulate(model, progress=progress.part(0.05, 0.15), threads=threads)
        depth_m = question.depth_of(flood)
        question = question.where_flooded(depth_m, model)
        flow, value, gradients = _trace(model, question, progress.part(0.15, 0.8))
        by_ground, by_roughness = gradients["ground"], MORE * gradients["roughness"]
        spots = find_spots(by_ground)
        rerun = _rerun(model, question, spots[0], threads, progress.part(0.8, 0.97)) if spots else None

        progress.update(0.97, "Writing the maps")
        measure = "level" if question.reference_m is None else "misfit"
        for name, values, description, unit in (
            ("ground", by_ground, f"Change in the {measure} per metre that a cell is raised", "m/m"),
            ("roughness", by_roughness, f"Change in the {measure} if a cell is 10 % rougher", "m"),
            ("depth", depth_m, "Water depth", "m"),
        ):
            on_domain = np.where(setup.site.domain, values, np.nan)
            write_raster(stage / FILES[name], on_domain, grid, description, unit, progress)
        write_spots(stage / FILES["spots"], spots, grid)

    figures: dict[str, Any] = {
        measure: value,
        "spot_effect": spots[0].effect if spots else None,
        "spot_effect_rerun": rerun,
        "roughness_effect": float(by_roughness.sum()),
        **{f"{name}_effect": MORE * float(gradients[name]) for name in ("inflow", "rain") if name in gradients},
    }
    doubts = _doubts(spots, rerun)
    summary = {
        "format": 1,
        REVISION_KEY: SOLVER_REVISION,
        **{f"{name}_m": figure for name, figure in figures.items()},
        "cells_of_interest": int(question.cells.sum()),
        "spots": [spot.describe(grid) for spot in spots],
        "engine": flow.engine,
        "steps": flow.steps,
        "outputs": {name: str(path) for name, path in outputs.items()},
    }
    return SensitivityResult(
        **outputs,
        **figures,
        strongest_spot="{:.1f}, {:.1f}".format(*grid.centre(*spots[0].centre)) if spots else None,
        summary=summary,
        warnings=(*notes, *setup.site.warnings, *flood.warnings, *doubts),
        caution="not confirmed" if spots and doubts else "",
    )


def _trace(model: Model, question: Question, progress: Progress) -> tuple[Trace, float, dict[str, Floats]]:
    """The flood, the question's answer, and its gradients. Levees rise with the ground under them."""
    manning = np.nan_to_num(model.manning)
    has_inflow = model.inflows or any(boundary.discharge for boundary in model.boundaries)
    has_rain = model.rain and model.losses.curve_number is None  # with a curve number it would need the slow engine
    inputs = Inputs(
        bed_m=model.bed_m,
        manning=manning,
        inflow_factor=1.0 if has_inflow else None,
        rain_factor=1.0 if has_rain else None,
        crest_rise_m=np.zeros(model.bed_m.shape),
    )
    flow = Trace(model, inputs, progress)
    depth_m = question.depth_of(flow)
    by_bed, by_depth = question.slopes(model.bed_m, depth_m)
    by_final, by_max = by_depth * (not question.at_peak), by_depth * question.at_peak
    found = flow.gradients(by_final, by_max, np.zeros_like(flow.gauge_depth_m))
    gradients = {
        "ground": by_bed + found.bed_m + found.crest_rise_m,
        "roughness": manning * found.manning,
        "inflow": found.inflow_factor,
        "rain": found.rain_factor,
    }
    return flow, question.answer(model.bed_m, depth_m), {name: by for name, by in gradients.items() if by is not None}


def _rerun(model: Model, question: Question, spot: Spot, threads: int | None, progress: Progress) -> float:
    """The spot's effect by a central difference of the production solver."""
    answers = []
    for index, nudge_m in enumerate((NUDGE_M, -NUDGE_M)):
        rise_m = np.zeros(model.bed_m.shape)
        rise_m[spot.cells] = nudge_m
        changed = with_inputs(model, Inputs(bed_m=model.bed_m + rise_m, crest_rise_m=rise_m))
        flood = simulate(changed, progress=progress.part(index / 2, (index + 1) / 2), threads=threads)
        answers.append(question.answer(changed.bed_m, question.depth_of(flood)))
    return RAISED_M * (answers[0] - answers[1]) / (2 * NUDGE_M)


def _doubts(spots: list[Spot], rerun: float | None) -> list[str]:
    if rerun is None:
        return ["No small change of the ground has any effect on this place, so the map is empty."]
    if AGREEING[0] <= rerun / spots[0].effect <= AGREEING[1]:
        return []
    return [
        f"Running the solver with the strongest spot changed gave an effect of {rerun:.2g} m, where the map gives "
        f"{spots[0].effect:.2g} m. The flow is unsteady or the effect very small, so do not rely on this map. Try a "
        "larger area of interest, or a smaller solver.step_factor."
    ]
