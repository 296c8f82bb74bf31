"""Prepares a run's scenario on its own grid and on the new one, and publishes what its windows give there."""

from __future__ import annotations

import tempfile
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.core.results import FloodResult, Frame
from floodcast.hydraulics.layout import MARGIN
from floodcast.io.atomic import claimed
from floodcast.io.mesh import FIELDS, MeshWriter, face_values
from floodcast.io.rasters import read_grid
from floodcast.jobs.refine import RefineRequest
from floodcast.jobs.run import RunResult, files
from floodcast.jobs.run.geopins.planning import layout_of, settings_of
from floodcast.jobs.run.geopins.running import caution_of, gauge_times, origin_of, with_frame_times
from floodcast.jobs.run.geopins.windows_file import read_windows
from floodcast.jobs.run.outputs import Outputs
from floodcast.jobs.run.preparation import Setup, prepare
from floodcast.jobs.run.publication import Publication
from floodcast.learning.geopins.flood.books import Books, DepthBooks
from floodcast.learning.geopins.flood.marching import March
from floodcast.learning.geopins.flood.refining import Refiner
from floodcast.learning.geopins.flood.report import Account
from floodcast.learning.geopins.flood.windows import STEPS
from floodcast.scenario import Initial, load_scenario


def refine(request: RefineRequest, progress: Progress) -> RunResult:
    run, out = Path(request.run), Path(request.out)
    if not (run / files.WINDOWS).is_file():
        raise InputError(run, f"it holds no {files.WINDOWS}", "Give the folder of a run with the geopins scheme.")
    if files.is_same_file(run, out):
        raise InputError(out, "it is the folder of the run itself", "Choose another output folder.")
    as_run = load_scenario(files.scenario_of(run))
    as_run = replace(as_run, output_interval=request.interval or as_run.output_interval)
    publication = Publication(as_run, out)
    with claimed(out), publication.staged() as stage:
        with tempfile.TemporaryDirectory(dir=stage) as scratch:
            own = prepare(as_run, Path(scratch) if request.cell_size else stage, progress.part(0, 0.05))
        settings = settings_of(own)
        trained, revision = read_windows(run / files.WINDOWS, own, settings)
        march = March(layout_of(own, revision), settings, trained)
        setup = _on_cells(own, request.cell_size, stage, progress.part(0.05, 0.1)) if request.cell_size else own
        books, site = Books(march, gauge_times(setup)), setup.site
        fields, evaluate = (FIELDS, _at_more_times) if setup is own else (FIELDS[:1], _on_other_cells)
        with closing(MeshWriter(stage / files.MESH, site.grid, site.bed_m, setup.scenario.start, fields)) as mesh:
            result = evaluate(march, books, setup, mesh, progress.part(0.1, 0.9))
            account = Account(books.windows, books.resets)
            site.warnings[:0] = account.warnings()
            outputs = Outputs(setup, result, stage, progress.part(0.9, 0.9), origin_of(account, revision))
            finish = partial(mesh.finish, revision=revision)
            summary = outputs.write(publication.title, publication.scenario_name, [finish], progress.part(0.9, 1))
        progress.update(1, "Done")
    return replace(publication.result(summary), caution=caution_of(account, revision))


def _on_cells(own: Setup, size_m: float, stage: Path, progress: Progress) -> Setup:
    own_m = max(own.model.grid.cell_size_m)
    if size_m > own_m:
        raise InputError("cell_size", f"it is coarser than the run's {own_m:.4g} m", "Give a smaller one.")
    terrain = own.scenario.terrain
    if not read_grid(terrain.dem).georeferenced:  # its cell_size would shrink the ground, and not divide it
        raise InputError(terrain.dem, "it has no position, which finer cells need", "Georeference it.")
    terrain = replace(terrain, cell_size=size_m, downsampling=None, downsampling_factor=None, fine_depth=False)
    scenario = replace(own.scenario, terrain=terrain, section=())
    setup = prepare(replace(scenario, initial=Initial()), stage, progress)  # the first window holds the start
    setup.site.warnings[:] = [
        f"The networks were trained on cells of {own_m:.4g} m. On these finer ones they give depth alone, do not "
        "conserve volume, and know nothing of channels or banks that the larger cells missed.",
        *own.site.warnings,
    ]
    return replace(setup, scenario=scenario)


def _at_more_times(march: March, books: Books, setup: Setup, mesh: MeshWriter, progress: Progress) -> FloodResult:
    for solution, times_s in with_frame_times(march.solutions(progress), setup):
        progress.update(solution.window.start_s / setup.model.duration_s, "Evaluating the windows")
        books.add(solution)
        for time_s in times_s:
            mesh.append(time_s, face_values(books.frame(solution, time_s), setup.site.domain), progress)
    return books.result(march)


def _on_other_cells(march: March, books: Books, setup: Setup, mesh: MeshWriter, progress: Progress) -> FloodResult:
    """The budget has the flows of the run and the volumes on these cells, so its error is that of refining."""
    site, fine = setup.site, None
    refiner, still = Refiner(march.ground, site.grid, site.bed_m), np.zeros(site.grid.shape, np.float32)
    for solution, times_s in with_frame_times(march.solutions(progress), setup):
        window = solution.window
        books.add(solution)
        if fine is None:
            started = replace(setup.model, initial_depth_m=refiner.depth_at(solution, 0.0))
            fine = DepthBooks(layout_of(replace(setup, model=started)), gauge_times(setup))
        for time_s in np.linspace(window.start_s, window.end_s, STEPS + 1)[1:].tolist():
            progress.update(time_s / setup.model.duration_s, "Evaluating the windows")
            fine.add_depth(np.pad(refiner.depth_at(solution, time_s), MARGIN), time_s)
        for time_s in times_s:
            frame = Frame(time_s, refiner.depth_at(solution, time_s), still, still)
            mesh.append(time_s, face_values(frame, site.domain), progress)
    assert fine is not None
    coarse, result = books.result(march), fine.result(march)
    budget = replace(coarse.budget, initial=result.budget.initial, final=result.budget.final)
    return replace(result, steps=coarse.steps, max_speed_m_s=None, hazard=None, budget=budget, warnings=coarse.warnings)
