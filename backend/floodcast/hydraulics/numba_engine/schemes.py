"""Where the two schemes differ: each gathers its stencil and calls its equations."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.hydraulics.equations import full, inertial
from floodcast.hydraulics.equations.ops import Value
from floodcast.hydraulics.numba_engine.cells import Slots, load_map
from floodcast.hydraulics.numba_engine.compiling import by_scheme, inlined
from floodcast.hydraulics.numba_engine.lanes import any_of, load, store
from floodcast.hydraulics.numba_engine.records import ALONG, MASS, ON_FIRST, ON_SECOND, Full, Inertial, Maps, Step

Fluxes = tuple[Value, Value, Value, Value]  # west, east, north, south
Border = tuple[float, float, float, float, float, float]  # depth, behind, fall, friction, outside, given


@inlined
def _inertial_face(
    theta: float, maps: Maps, along: np.ndarray, other: np.ndarray, i: int, j: int, down: int, right: int,
    dt: float, per_length: float,
) -> Value:  # fmt: skip
    own = load(along, i, j)
    carried = inertial.smoothed(load(along, i - down, j - right), own, load(along, i + down, j + right), theta)
    near = load(other, i, j) + load(other, i - right, j - down)
    far = load(other, i + down, j + right) + load(other, i + down - right, j + right - down)
    first, second = load(maps.depth, i, j), load(maps.depth, i + down, j + right)
    rise = load(maps.bed, i + down, j + right) - load(maps.bed, i, j)
    friction = 0.5 * (load_map(maps.friction, i, j) + load_map(maps.friction, i + down, j + right))
    return inertial.face_discharge(carried, own, 0.25 * (near + far), first, second, rise, friction, dt, per_length)


def _inertial_faces(scheme: Inertial, maps: Maps, scratch: np.ndarray, slot: int, i: int, j: int, step: Step) -> None:
    east = _inertial_face(scheme.theta, maps, maps.flow_x, maps.flow_y, i, j, 0, 1, step.dt, step.per_dx)
    south = _inertial_face(scheme.theta, maps, maps.flow_y, maps.flow_x, i, j, 1, 0, step.dt, step.per_dy)
    store(scratch, slot + MASS, j, east)
    store(scratch, slot + MASS + 1, j, south)


@inlined
def _full_face(
    maps: Maps, along: np.ndarray, other: np.ndarray, scratch: np.ndarray, slot: int, i: int, j: int,
    down: int, right: int,
) -> None:  # fmt: skip
    k, m = i + down, j + right
    first, second = load(maps.depth, i, j), load(maps.depth, k, m)
    per_first, per_second = full.per_depth(first), full.per_depth(second)
    bed_first, bed_second = load(maps.bed, i, j), load(maps.bed, k, m)
    mass, on_first, on_second, sideways = full.face_fluxes(
        first, load(along, i, j) * per_first, load(other, i, j) * per_first,
        second, load(along, k, m) * per_second, load(other, k, m) * per_second,
        bed_first - load(maps.bed, i - down, j - right), bed_second - bed_first,
        load(maps.bed, k + down, m + right) - bed_second,
    )  # fmt: skip
    store(scratch, slot + MASS + down, j, mass)
    store(scratch, slot + ON_FIRST + down, j, on_first)
    store(scratch, slot + ON_SECOND + down, j, on_second)
    store(scratch, slot + ALONG + down, j, sideways)


def _full_faces(scheme: Full, maps: Maps, scratch: np.ndarray, slot: int, i: int, j: int, step: Step) -> None:
    _full_face(maps, maps.flow_x, maps.flow_y, scratch, slot, i, j, 0, 1)
    _full_face(maps, maps.flow_y, maps.flow_x, scratch, slot, i, j, 1, 0)


def _inertial_clear(scheme: Inertial, scratch: np.ndarray, slot: int, j: int) -> None:
    for axis in range(2):
        store(scratch, slot + MASS + axis, j, 0.0)


def _full_clear(scheme: Full, scratch: np.ndarray, slot: int, j: int) -> None:
    for axis in range(2):
        store(scratch, slot + MASS + axis, j, 0.0)
        store(scratch, slot + ON_FIRST + axis, j, 0.0)
        store(scratch, slot + ON_SECOND + axis, j, 0.0)
        store(scratch, slot + ALONG + axis, j, 0.0)


@inlined
def _flow(maps: Maps, axis: int, i: int, j: int) -> float:
    return maps.flow_y[i, j] if axis else maps.flow_x[i, j]


def _inertial_border(
    scheme: Inertial, maps: Maps, scratch: np.ndarray, slot: int, face: Any, i: int, j: int, seen: Border, step: Step
) -> None:
    outward = face.outward * _flow(maps, face.axis, face.row, face.column)
    depth, behind, fall, friction, outside, given = seen
    per_length = step.per_dy if face.axis else step.per_dx
    new = inertial.border_discharge(
        face.kind, outward, depth, behind, fall, friction, outside, given, step.dt, per_length
    )
    scratch[slot + MASS + face.axis, face.column] = face.outward * new


def _full_border(
    scheme: Full, maps: Maps, scratch: np.ndarray, slot: int, face: Any, i: int, j: int, seen: Border, step: Step
) -> None:
    depth, behind, fall, friction, outside, given = seen
    toward = face.outward * _flow(maps, face.axis, i, j) * full.per_depth(depth)
    sideways = _flow(maps, 1 - face.axis, i, j) * full.per_depth(depth)
    per_length = step.per_dy if face.axis else step.per_dx
    mass, momentum = full.border_fluxes(face.kind, toward, depth, behind, fall, friction, outside, given, per_length)
    scratch[slot + MASS + face.axis, face.column] = face.outward * mass
    scratch[slot + ON_FIRST + face.axis, face.column] = momentum
    scratch[slot + ON_SECOND + face.axis, face.column] = momentum
    scratch[slot + ALONG + face.axis, face.column] = face.outward * max(mass, 0.0) * sideways


def _inertial_throttle(scheme: Inertial, maps: Maps, scratch: np.ndarray, slot: int, face: Any, mass: float) -> None:
    scratch[slot + MASS + face.axis, face.column] = mass


def _full_throttle(scheme: Full, maps: Maps, scratch: np.ndarray, slot: int, face: Any, mass: float) -> None:
    axis, i, j = face.axis, face.row, face.column
    k, m = i + axis, j + 1 - axis
    mass, on_first, on_second, sideways = full.throttled(
        mass, maps.depth[i, j], _flow(maps, axis, i, j), _flow(maps, 1 - axis, i, j),
        maps.depth[k, m], _flow(maps, axis, k, m), _flow(maps, 1 - axis, k, m),
    )  # fmt: skip
    scratch[slot + MASS + axis, j], scratch[slot + ALONG + axis, j] = mass, sideways
    scratch[slot + ON_FIRST + axis, j], scratch[slot + ON_SECOND + axis, j] = on_first, on_second


def _no_velocity_head(scheme: Any, maps: Maps, face: Any, i: int, j: int) -> float:
    return 0.0


def _inertial_flow(
    scheme: Inertial, maps: Maps, scratch: np.ndarray, slots: Slots, i: int, j: int, fluxes: Fluxes,
    before_losses: Value, depth: Value, step: Step,
) -> tuple[Value, Value, Value]:  # fmt: skip
    west, east, north, south = fluxes
    store(maps.flow_x, i, j, east)
    store(maps.flow_y, i, j, south)
    return inertial.leaving(west, east), inertial.leaving(north, south), depth


def _full_flow(
    scheme: Full, maps: Maps, scratch: np.ndarray, slots: Slots, i: int, j: int, fluxes: Fluxes,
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
        kept = full.kept_share(before_losses, depth)
        flow_x, flow_y = flow_x * kept, flow_y * kept
    flow_x, flow_y = full.settled(flow_x, flow_y, depth, load_map(maps.friction, i, j), step.dt)
    store(maps.flow_x, i, j, flow_x)
    store(maps.flow_y, i, j, flow_y)
    return flow_x, flow_y, full.pace(depth, flow_x, flow_y, step.per_dx, step.per_dy)


def _inertial_poured(scheme: Inertial, maps: Maps, i: int, j: int, before: float, step: Step) -> float:
    return maps.depth[i, j]


def _full_poured(scheme: Full, maps: Maps, i: int, j: int, before: float, step: Step) -> float:
    kept = full.kept_share(before, maps.depth[i, j])
    maps.flow_x[i, j] *= kept
    maps.flow_y[i, j] *= kept
    return full.pace(maps.depth[i, j], maps.flow_x[i, j], maps.flow_y[i, j], step.per_dx, step.per_dy)


def _inertial_pace(scheme: Inertial, demand: float, emptying: float, step: Step) -> float:
    return inertial.pace(demand, emptying, scheme.theta, step.per_dx, step.per_dy)


# Fluxes on the east and south faces of a block, into the scratch; zeros for a block that is skipped.
compute_faces = by_scheme({Inertial: _inertial_faces, Full: _full_faces})
clear_faces = by_scheme({Inertial: _inertial_clear, Full: _full_clear})
# Replace the fluxes on one face: by a boundary condition, or by the smaller mass flux that a weir lets by.
set_border = by_scheme({Inertial: _inertial_border, Full: _full_border})
throttle = by_scheme({Inertial: _inertial_throttle, Full: _full_throttle})
# v^2 / 2g (m) of the water that comes to a weir's face from cell (i, j). The inertial scheme spends no head on speed.
velocity_head = by_scheme({Inertial: _no_velocity_head, Full: _no_velocity_head})
most_drained = by_scheme({Inertial: lambda scheme: inertial.MOST_DRAINED, Full: lambda scheme: full.MOST_DRAINED})
# Store a block's new flow. Returns the flow at its centres and its demand on the time step: a depth or a pace.
update_flow = by_scheme({Inertial: _inertial_flow, Full: _full_flow})
# The demand of one cell whose depth an inflow or a structure has changed.
after_pouring = by_scheme({Inertial: _inertial_poured, Full: _full_poured})
pace_for = by_scheme({Inertial: _inertial_pace, Full: lambda scheme, demand, emptying, step: demand})
