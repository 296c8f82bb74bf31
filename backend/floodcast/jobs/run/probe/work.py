"""Values are those of the cells, at the times of the maps: nothing is interpolated."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats, Integers
from floodcast.core.progress import Progress
from floodcast.core.revision import made_earlier
from floodcast.core.units import format_time
from floodcast.io.flood_maps import revision_of
from floodcast.jobs import JobResult
from floodcast.jobs.run.files import PEAK
from floodcast.jobs.run.probe import ProbeRequest
from floodcast.jobs.run.stored import StoredRun, open_run
from floodcast.jobs.run.tracing import cells_along, inside


def execute(request: ProbeRequest, progress: Progress) -> JobResult:
    with open_run(request.folder) as run:
        grid, mesh = run.grid, run.mesh
        cells = np.array([grid.cell_at(*point) or (-1, -1) for point in request.points], int).reshape(-1, 2)
        points = _read(run, cells[:, 0], cells[:, 1], mesh.fields, progress) | {"xy": np.array(request.points)}
        origin, step = np.array([grid.west, grid.north]), np.array([grid.step_x, -grid.step_y])
        vertices = (np.array(request.line, float).reshape(-1, 2) - origin) / step
        middles, distance_m = cells_along(vertices, grid.shape, grid.cell_size_m)
        columns, rows = np.clip(np.floor(middles), -1, max(grid.shape)).astype(int).T
        line = _read(run, rows, columns, ("depth",), progress)
        line |= {"xy": origin + middles * step, "distance_m": distance_m}
        summary = {
            "start": mesh.start and format_time(mesh.start),
            "times_s": mesh.times_s.tolist(),
            "least_depth_m": float(run.least_depth_m),
            "points": {name: _plain(values) for name, values in points.items()},
            "line": {name: _plain(values) for name, values in line.items()},
        }
    warnings = made_earlier(revision_of(request.folder / PEAK), request.folder)
    return JobResult(summary=summary, warnings=tuple(warnings))


def _read(
    run: StoredRun, rows: Integers, columns: Integers, fields: Sequence[str], progress: Progress
) -> dict[str, Floats]:
    """NaN outside the domain. Values that change are by time, then cell."""
    mesh, known = run.mesh, inside(np.isfinite(run.max_depth_m), rows, columns)
    faces = run.faces_of(rows[known], columns[known])
    ground, peak = np.full((2, len(known)), np.nan, np.float32)
    ground[known], peak[known] = mesh.read("bed", None, faces), run.max_depth_m[rows[known], columns[known]]
    values = np.full((3, len(mesh.times_s), len(known)), np.nan, np.float32)
    for frame in range(len(mesh.times_s) if known.any() else 0):
        progress.update(frame / len(mesh.times_s), "Reading the maps")
        values[: len(fields), frame, known] = [mesh.read(name, frame, faces) for name in fields]
    speed = {"speed_m_s": np.hypot(values[1], values[2])} if len(fields) > 1 else {}
    return {"ground_m": ground, "max_depth_m": peak, "depth_m": values[0], **speed}


def _plain(values: Floats) -> list[Any]:
    return np.where(np.isnan(values), np.array(None), values).tolist()
