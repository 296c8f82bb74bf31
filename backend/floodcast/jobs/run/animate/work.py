from __future__ import annotations

from contextlib import closing
from dataclasses import replace

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.core.errors import InputError
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.core.revision import SOLVER_REVISION
from floodcast.io.atomic import atomic_file
from floodcast.io.destinations import protect_inputs
from floodcast.io.flood_maps import revision_of
from floodcast.io.mesh import MeshWriter
from floodcast.jobs.compare.work import caution_of
from floodcast.jobs.run import files
from floodcast.jobs.run.animate import AnimateRequest, AnimateResult
from floodcast.jobs.run.files import PEAK
from floodcast.jobs.run.stored import StoredRun, open_run

_FAST_PERCENTILE = 95


def execute(request: AnimateRequest, progress: Progress) -> AnimateResult:
    folder = request.folder
    protect_inputs([request.out], [folder / files.MESH, folder / PEAK])
    with open_run(folder) as run, atomic_file(request.out) as temporary:
        mesh, least_m = run.mesh, run.least_depth_m
        if not (flooded := run.max_depth_m > least_m).any():
            raise InputError(folder, "nothing flooded in this run", "Add water to it, or choose another run.")
        factor, grid, rows, columns = _merged(run, flooded, request.most_faces)
        faces, fast_m_s = run.faces_of(rows, columns), 0.0
        bed_m = np.full(grid.shape, np.nan, np.float32)
        bed_m[rows // factor, columns // factor] = mesh.read("bed", None, faces)
        with closing(MeshWriter(temporary, grid, bed_m, mesh.start, mesh.fields)) as writer:
            for frame, time_s in enumerate(mesh.times_s.tolist()):
                progress.update(frame / len(mesh.times_s), "Preparing the animation")
                values = {name: mesh.read(name, frame, faces) for name in mesh.fields}
                wet = values["depth"] > least_m
                velocity = [values[name] for name in mesh.fields[1:]]
                for component in velocity:
                    component[~wet] = 0
                if velocity and wet.any():
                    fast_m_s = max(fast_m_s, float(np.percentile(np.hypot(*velocity)[wet], _FAST_PERCENTILE)))
                writer.append(time_s, values, progress)
            if (held_s := _next_round_time(mesh.times_s)) is not None:
                writer.append(held_s, values, progress)
            writer.finish(progress, revision_of(folder / PEAK) or SOLVER_REVISION)
    return AnimateResult(
        mesh=request.out,
        merged_cell_m=grid.cell_size_m[0] if factor > 1 else None,
        summary={"peak_depth_m": float(np.nanmax(run.max_depth_m))},
        fast_m_s=fast_m_s,
        caution=caution_of(folder / PEAK),
    )


def _next_round_time(times_s: Floats) -> float | None:
    """Where the last interval is short. QGIS plays in equal steps and draws nothing after the last map."""
    steps = np.diff(times_s)
    return float(times_s[-2] + steps[0]) if len(steps) > 1 and steps[-1] < steps[0] - 1e-3 else None


def _merged(run: StoredRun, flooded: Mask, most: int) -> tuple[int, Grid, Integers, Integers]:
    """The smallest blocks of which few enough flood, and in each of those the cell that gets deepest."""
    rows, columns = np.nonzero(flooded)
    deepest_first = np.argsort(-run.max_depth_m[rows, columns], kind="stable")
    rows, columns, own = rows[deepest_first], columns[deepest_first], run.grid
    factor = max(int((len(rows) / most) ** 0.5), 1)
    while len(kept := np.unique(rows // factor * own.columns + columns // factor, return_index=True)[1]) > most:
        factor += 1
    height, width = (-(-size // factor) for size in own.shape)
    grid = replace(own, rows=height, columns=width, step_x=own.step_x * factor, step_y=own.step_y * factor)
    return factor, grid, rows[kept], columns[kept]
