"""Where the schemes differ: each gathers its own stencil and calls its equations."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from floodcast.hydraulics.numba_engine.compiling import by_scheme
from floodcast.hydraulics.numba_engine.records import Full, Godunov, Inertial
from floodcast.hydraulics.numba_engine.schemes import full, godunov, inertial


def _chosen(name: str) -> Callable[..., Any]:
    modules = {Inertial: inertial, Full: full, Godunov: godunov}
    return by_scheme({scheme: getattr(module, name) for scheme, module in modules.items()})


# How many rows of the state a face reads, above and below its own.
stencil_rows = _chosen("stencil_rows")
# Fluxes on the east and south faces of a block, into the scratch; zeros for a block that is skipped.
compute_faces, clear_faces = _chosen("compute_faces"), _chosen("clear_faces")
# The rest of that work, in a loop of its own: a processor overlaps only short chains of roots and divisions.
finish_faces = _chosen("finish_faces")
# Replace the fluxes on one face: by a boundary condition, or by the smaller mass flux that a weir lets by.
set_border, throttle = _chosen("set_border"), _chosen("throttle")
# v^2 / 2g (m) of the water that comes to a weir's face from the cell at (i, j).
velocity_head = _chosen("velocity_head")
most_drained = _chosen("most_drained")
# Store a block's new flow. Returns the flow at its centres and its demand on the time step: a depth or a pace.
update_flow = _chosen("update_flow")
# The demand of one cell whose depth an inflow or a structure has changed.
after_pouring = _chosen("after_pouring")
pace_for = _chosen("pace_for")
