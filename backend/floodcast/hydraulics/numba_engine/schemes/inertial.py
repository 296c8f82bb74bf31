"""The inertial scheme's stencil. `down` and `right` lead across a face, from its first cell at (i, j)."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.hydraulics.equations import inertial
from floodcast.hydraulics.equations.channels import channel_discharge
from floodcast.hydraulics.equations.ops import Value, maximum, where
from floodcast.hydraulics.numba_engine.cells import Border, Fluxes, Slots, load_map, on_axis
from floodcast.hydraulics.numba_engine.channels import block_of, border_share, has_channel, section_of
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import WIDTH, any_of, load, spread, store
from floodcast.hydraulics.numba_engine.records import DEPTH, MASS, SIDEWAYS, Inertial, Maps, Step
from floodcast.hydraulics.obstacles import outstanding


def stepped_blocks(bed: np.ndarray) -> np.ndarray:
    """`Inertial.stepped`. A step is a corner of four cells of which one stands above the other three."""
    steps = np.zeros(bed.shape, bool)
    steps[:-1, :-1] = outstanding(bed)[0] > 0.9 * inertial.LEAST_BANK  # with room for rounding
    steps[1:] |= steps[:-1].copy()
    steps[:, 1:] |= steps[:, :-1].copy()
    return steps.reshape(len(bed), -1, WIDTH).any(axis=2).astype(np.uint8)


@inlined
def bank_steps(bed: np.ndarray, i: int, j: int, down: int, right: int) -> tuple[Value, Value, Value, Value]:
    k, m = i + down, j + right
    sill = maximum(load(bed, i, j), load(bed, k, m))
    low_left, high_left = inertial.bank_step(sill, load(bed, i - right, j - down), load(bed, k - right, m - down))
    low_right, high_right = inertial.bank_step(sill, load(bed, i + right, j + down), load(bed, k + right, m + down))
    return low_left, high_left, low_right, high_right


@inlined
def _seen(
    maps: Maps, along: np.ndarray, other: np.ndarray, i: int, j: int, down: int, right: int
) -> tuple[Value, Value, Value, Value, Value, Value, Value, Value]:
    """The first arguments of `face_discharge`."""
    k, m = i + down, j + right
    near = load(other, i, j) + load(other, i - right, j - down)
    far = load(other, k, m) + load(other, k - right, m - down)
    return (
        load(along, i, j), 0.25 * (near + far), load(maps.depth, i, j), load(maps.depth, k, m),
        load(maps.bed, k, m) - load(maps.bed, i, j), load(maps.rate, i, j), load(maps.rate, k, m),
        0.5 * (load_map(maps.friction, i, j) + load_map(maps.friction, k, m)),
    )  # fmt: skip


@inlined
def _surface(maps: Maps, i: int, j: int, k: int, m: int) -> tuple[Value, Value, Value, Value]:
    rise = load(maps.bed, k, m) - load(maps.bed, i, j)
    return inertial.surface(load(maps.depth, i, j), load(maps.depth, k, m), rise)


@inlined
def _allowances(scheme: Inertial, maps: Maps, i: int, j: int, east: Any, south: Any) -> tuple[Value, Value]:
    if scheme.stepped[np.uint64(i), block_of(j)]:
        east_drop, south_drop = inertial.bank_drop(east[3]), inertial.bank_drop(south[3])
        if any_of((east[2] > east_drop) | (south[2] > south_drop)):
            eastward = inertial.bank_allowance(east[2], east_drop, bank_steps(maps.bed, i, j, 0, 1))
            return eastward, inertial.bank_allowance(south[2], south_drop, bank_steps(maps.bed, i, j, 1, 0))
    return spread(0.0), spread(0.0)


def stencil_rows(scheme: Inertial) -> int:
    return 1


def compute_faces(scheme: Inertial, maps: Maps, scratch: np.ndarray, slot: int, i: int, j: int, step: Step) -> None:
    east, south = _surface(maps, i, j, i, j + 1), _surface(maps, i, j, i + 1, j)
    allowances = _allowances(scheme, maps, i, j, east, south)
    x, y = _seen(maps, maps.flow_x, maps.flow_y, i, j, 0, 1), _seen(maps, maps.flow_y, maps.flow_x, i, j, 1, 0)
    carried_x, carried_y = x[0], y[0]
    fast = inertial.may_be_fast(x[0], east[2], x[5], x[6], step.per_dx)
    if any_of(fast | inertial.may_be_fast(y[0], south[2], y[5], y[6], step.per_dy)):
        carried_x = inertial.advected(x[0], east[2], east[3], x[5], x[6], step.dt, step.per_dx)
        carried_y = inertial.advected(y[0], south[2], south[3], y[5], y[6], step.dt, step.per_dy)
    eastward = inertial.pushed_discharge(carried_x, east, x[6] - x[5], scheme.damping, step.dt, step.per_dx)
    southward = inertial.pushed_discharge(carried_y, south, y[6] - y[5], scheme.damping, step.dt, step.per_dy)
    for axis, seen, (pushed, depth) in ((0, x, eastward), (1, y, southward)):
        store(scratch, slot + MASS + axis, j, pushed)
        store(scratch, slot + DEPTH + axis, j, depth + allowances[axis])
        store(scratch, slot + SIDEWAYS + axis, j, inertial.sideways(seen[0], seen[1]))


def finish_faces(scheme: Inertial, maps: Maps, scratch: np.ndarray, slot: int, i: int, j: int, step: Step) -> None:
    pushed = load(scratch, slot + MASS, j), load(scratch, slot + MASS + 1, j)
    for axis in range(2):
        friction = 0.5 * (load_map(maps.friction, i, j) + load_map(maps.friction, i + axis, j + 1 - axis))
        depth, beside = load(scratch, slot + DEPTH + axis, j), load(scratch, slot + SIDEWAYS + axis, j)
        store(scratch, slot + MASS + axis, j, inertial.resisted(pushed[axis], depth, friction, beside, step.dt))
    for axis in range(2 * has_channel(maps, i, j)):
        along, other = (maps.flow_y, maps.flow_x) if axis else (maps.flow_x, maps.flow_y)
        seen, section = _seen(maps, along, other, i, j, axis, 1 - axis), section_of(maps, i, j, axis)
        per_length = step.per_dy if axis else step.per_dx
        new = channel_discharge(*seen, *section, scheme.damping, step.dt, per_length)
        store(scratch, slot + MASS + axis, j, where(section[3] > 0.0, new, load(scratch, slot + MASS + axis, j)))


def clear_faces(scheme: Inertial, scratch: np.ndarray, slot: int, j: int) -> None:
    for axis in range(2):
        store(scratch, slot + MASS + axis, j, 0.0)


@inlined
def border_law(maps: Maps, face: Any, i: int, j: int, seen: Border, step: Step) -> tuple[float, float]:
    """The outward discharge of a whole face, and the share of it that this one carries."""
    depth, behind, fall, friction, outside, given = seen
    axis, share = face.axis, border_share(maps, face, max(depth, outside))
    outward = face.outward * on_axis(maps.flow_x, maps.flow_y, axis, face.row, face.column) / share
    along = on_axis(maps.flow_y, maps.flow_x, axis, i, j) + on_axis(
        maps.flow_y, maps.flow_x, axis, i - 1 + axis, j - axis
    )
    per_length = step.per_dy if axis else step.per_dx
    new = inertial.border_discharge(
        face.kind, outward, 0.5 * along, depth, behind, fall, friction, outside, given, step.dt, per_length
    )
    return new, share


def set_border(
    scheme: Inertial, maps: Maps, scratch: np.ndarray, slot: int, face: Any, i: int, j: int, seen: Border, step: Step
) -> None:
    outward, share = border_law(maps, face, i, j, seen, step)
    scratch[slot + MASS + face.axis, face.column] = face.outward * outward * share


def throttle(scheme: Inertial, maps: Maps, scratch: np.ndarray, slot: int, face: Any, mass: float) -> None:
    scratch[slot + MASS + face.axis, face.column] = mass


def velocity_head(scheme: Inertial, maps: Maps, face: Any, i: int, j: int) -> float:
    """None, since this scheme's level does not fall as the water speeds up."""
    return 0.0


def most_drained(scheme: Any) -> float:
    return inertial.MOST_DRAINED


def update_flow(
    scheme: Inertial, maps: Maps, scratch: np.ndarray, slots: Slots, i: int, j: int, fluxes: Fluxes,
    before_losses: Value, depth: Value, step: Step,
) -> tuple[Value, Value, Value]:  # fmt: skip
    west, east, north, south = fluxes
    store(maps.flow_x, i, j, east)
    store(maps.flow_y, i, j, south)
    return inertial.leaving(west, east), inertial.leaving(north, south), depth


def after_pouring(scheme: Inertial, maps: Maps, i: int, j: int, before: float, step: Step) -> float:
    return maps.depth[i, j]


def pace_for(scheme: Inertial, demand: float, emptying: float, step: Step) -> float:
    return inertial.pace(demand, emptying, scheme.theta, step.per_dx, step.per_dy)
