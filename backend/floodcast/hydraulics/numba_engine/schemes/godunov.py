"""The stencil of the full scheme at first order. `down` and `right` lead across a face, from its first cell."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.hydraulics.equations import godunov
from floodcast.hydraulics.equations.ops import GRAVITY, Value
from floodcast.hydraulics.numba_engine.cells import Border, Fluxes, Slots, load_map, on_axis
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import any_of, load, store
from floodcast.hydraulics.numba_engine.records import ALONG, MASS, ON_FIRST, ON_SECOND, Godunov, Maps, Step


@inlined
def _face(
    maps: Maps, along: np.ndarray, other: np.ndarray, scratch: np.ndarray, slot: int, i: int, j: int,
    down: int, right: int,
) -> None:  # fmt: skip
    k, m = i + down, j + right
    first, second = load(maps.depth, i, j), load(maps.depth, k, m)
    per_first, per_second = godunov.per_depth(first), godunov.per_depth(second)
    bed_first, bed_second = load(maps.bed, i, j), load(maps.bed, k, m)
    mass, on_first, on_second, sideways = godunov.face_fluxes(
        first, load(along, i, j) * per_first, load(other, i, j) * per_first,
        second, load(along, k, m) * per_second, load(other, k, m) * per_second,
        bed_first - load(maps.bed, i - down, j - right), bed_second - bed_first,
        load(maps.bed, k + down, m + right) - bed_second,
    )  # fmt: skip
    store(scratch, slot + MASS + down, j, mass)
    store(scratch, slot + ON_FIRST + down, j, on_first)
    store(scratch, slot + ON_SECOND + down, j, on_second)
    store(scratch, slot + ALONG + down, j, sideways)


def stencil_rows(scheme: Godunov) -> int:
    return 1


def compute_faces(scheme: Godunov, maps: Maps, scratch: np.ndarray, slot: int, i: int, j: int, step: Step) -> None:
    _face(maps, maps.flow_x, maps.flow_y, scratch, slot, i, j, 0, 1)
    _face(maps, maps.flow_y, maps.flow_x, scratch, slot, i, j, 1, 0)


def finish_faces(scheme: Godunov, maps: Maps, scratch: np.ndarray, slot: int, i: int, j: int, step: Step) -> None:
    return


def clear_faces(scheme: Godunov, scratch: np.ndarray, slot: int, j: int) -> None:
    for axis in range(2):
        store(scratch, slot + MASS + axis, j, 0.0)
        store(scratch, slot + ON_FIRST + axis, j, 0.0)
        store(scratch, slot + ON_SECOND + axis, j, 0.0)
        store(scratch, slot + ALONG + axis, j, 0.0)


@inlined
def _flow(maps: Maps, axis: int, i: int, j: int) -> float:
    return on_axis(maps.flow_x, maps.flow_y, axis, i, j)


def set_border(
    scheme: Godunov, maps: Maps, scratch: np.ndarray, slot: int, face: Any, i: int, j: int, seen: Border, step: Step
) -> None:
    depth, behind, fall, friction, outside, given = seen
    toward = face.outward * _flow(maps, face.axis, i, j) * godunov.per_depth(depth)
    sideways = _flow(maps, 1 - face.axis, i, j) * godunov.per_depth(depth)
    per_length = step.per_dy if face.axis else step.per_dx
    mass, momentum = godunov.border_fluxes(
        face.kind, toward, sideways, depth, behind, fall, friction, outside, given, per_length
    )
    scratch[slot + MASS + face.axis, face.column] = face.outward * mass
    scratch[slot + ON_FIRST + face.axis, face.column] = momentum
    scratch[slot + ON_SECOND + face.axis, face.column] = momentum
    scratch[slot + ALONG + face.axis, face.column] = face.outward * max(mass, 0.0) * sideways


def throttle(scheme: Godunov, maps: Maps, scratch: np.ndarray, slot: int, face: Any, mass: float) -> None:
    axis, i, j = face.axis, face.row, face.column
    k, m = i + axis, j + 1 - axis
    mass, on_first, on_second, sideways = godunov.throttled(
        mass, maps.depth[i, j], _flow(maps, axis, i, j), _flow(maps, 1 - axis, i, j),
        maps.depth[k, m], _flow(maps, axis, k, m), _flow(maps, 1 - axis, k, m),
    )  # fmt: skip
    scratch[slot + MASS + axis, j], scratch[slot + ALONG + axis, j] = mass, sideways
    scratch[slot + ON_FIRST + axis, j], scratch[slot + ON_SECOND + axis, j] = on_first, on_second


def velocity_head(scheme: Godunov, maps: Maps, face: Any, i: int, j: int) -> float:
    speeds = maps.flow_x[i, j] ** 2 + maps.flow_y[i, j] ** 2
    return speeds * godunov.per_depth(maps.depth[i, j]) ** 2 / (2.0 * GRAVITY)


def update_flow(
    scheme: Godunov, maps: Maps, scratch: np.ndarray, slots: Slots, i: int, j: int, fluxes: Fluxes,
    before_losses: Value, depth: Value, step: Step,
) -> tuple[Value, Value, Value]:  # fmt: skip
    above, here, _ = slots
    x_by_x = load(scratch, here + ON_SECOND, j - 1) - load(scratch, here + ON_FIRST, j)
    x_by_y = load(scratch, above + ALONG + 1, j) - load(scratch, here + ALONG + 1, j)
    y_by_y = load(scratch, above + ON_SECOND + 1, j) - load(scratch, here + ON_FIRST + 1, j)
    y_by_x = load(scratch, here + ALONG, j - 1) - load(scratch, here + ALONG, j)
    flow_x = load(maps.flow_x, i, j) + (x_by_x * step.per_dx + x_by_y * step.per_dy) * step.dt
    flow_y = load(maps.flow_y, i, j) + (y_by_y * step.per_dy + y_by_x * step.per_dx) * step.dt
    if any_of(depth < before_losses):
        kept = godunov.kept_share(before_losses, depth)
        flow_x, flow_y = flow_x * kept, flow_y * kept
    flow_x, flow_y = godunov.settled(flow_x, flow_y, depth, load_map(maps.friction, i, j), step.dt)
    store(maps.flow_x, i, j, flow_x)
    store(maps.flow_y, i, j, flow_y)
    return flow_x, flow_y, godunov.pace(depth, flow_x, flow_y, step.per_dx, step.per_dy)


def after_pouring(scheme: Godunov, maps: Maps, i: int, j: int, before: float, step: Step) -> float:
    kept = godunov.kept_share(before, maps.depth[i, j])
    maps.flow_x[i, j] *= kept
    maps.flow_y[i, j] *= kept
    return godunov.pace(maps.depth[i, j], maps.flow_x[i, j], maps.flow_y[i, j], step.per_dx, step.per_dy)


def pace_for(scheme: Godunov, demand: float, emptying: float, step: Step) -> float:
    return demand


def most_drained(scheme: Godunov) -> float:
    return godunov.MOST_DRAINED
