"""What a scenario tells about its flood: where water enters, and what stands on the ground."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.grid import Grid
from floodcast.hydraulics.layout import MARGIN, border_cells, lay_out
from floodcast.hydraulics.model import Channels
from floodcast.hydraulics.projection import CoarseFlood, Sources
from floodcast.hydraulics.state import frame_of, initial_state
from floodcast.io.flood_maps import read_flood_map
from floodcast.jobs.project.ground import FineGround
from floodcast.jobs.run.channels import cut_channels
from floodcast.jobs.run.preparation import Setup
from floodcast.jobs.run.site import Site

_UNDER_RAIN = (
    "Under rain the fine depth is only a rough guide: runoff gathers along paths that the coarse cells do not see, "
    "and water that they let through an embankment cannot be told from rain that fell behind it."
)


def flood_of(setup: Setup, peak_m: Floats, ground: FineGround, rained: bool) -> CoarseFlood:
    """Also has `ground` take the scenario's channels and buildings."""
    model, site = setup.model, setup.site

    def reshape(window: Grid, ground_m: Floats) -> Channels | None:
        fine = _Window(window, ground_m, site.dem, site.footprint, [], site.progress)
        return cut_channels(setup.scenario, fine).measured(fine, 1.0, 1.0)

    ground.reshape = reshape
    ground.warnings += [_UNDER_RAIN] if rained else []
    sources = None if rained else _sources(setup, min(ground.grid.step_x, ground.grid.step_y))
    levees = tuple(levee.faces for levee in model.levees)
    channels = model.channels if model.staggered or model.scheme == "geopins" else None
    return CoarseFlood(model.grid, model.bed_m, peak_m, sources, levees, channels)


class _Window(Site):
    def count(self, label: str, cells: int) -> None:
        """A feature may lie in another window."""


def _sources(setup: Setup, spacing: float) -> Sources:
    model, layout = setup.model, lay_out(setup.model)
    cells = frame_of(initial_state(layout), layout).depth_m > 0
    for path in setup.scenario.geopins.reset_depths if model.scheme == "geopins" else ():
        cells |= read_flood_map(path, model.grid, "depth", setup.site.progress)[0] > 0
    for inflow in model.inflows:
        cells[inflow.rows, inflow.columns] = True
    for boundary in model.boundaries:
        if boundary.level is not None:
            beside = boundary.faces.rows, boundary.faces.columns
            cells[beside] |= model.bed_m[beside] < boundary.level.values.max()
    rows, columns = border_cells(layout.borders[(layout.borders["discharge"] > 0) & (layout.borders["weight"] > 0)])
    cells[rows - MARGIN, columns - MARGIN] = True
    drawn = [inflow for inflow in setup.scenario.inflow if not inflow.edge]
    lines = [placed.shape.rings[0] for placed in setup.site.place(drawn, "inflow", "at", "line", "file")]
    points = [np.zeros((0, 2)), *lines]
    for start, end in (piece for line in lines for piece in pairwise(line)):
        count = min(math.dist(start, end) / spacing, 1e6)
        points.append(np.linspace(start, end, math.ceil(count) + 1 if count > 0 else 0))
    ends = [(link.inlet, link.outlet) for link in model.culverts] + [(pump.inlet, pump.outlet) for pump in model.pumps]
    stacked = np.vstack(points)
    links = tuple((inlet, outlet) for inlet, outlet in ends if outlet)
    return Sources(cells, stacked[np.isfinite(stacked).all(axis=1)], links)
