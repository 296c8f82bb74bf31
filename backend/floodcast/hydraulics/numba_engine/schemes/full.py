"""The full scheme's stencil. `down` and `right` lead across a face, from its first cell at (i, j)."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.hydraulics.equations import channels, full, inertial
from floodcast.hydraulics.equations.borders import LEVEL
from floodcast.hydraulics.equations.ops import GRAVITY, Value, maximum, where
from floodcast.hydraulics.numba_engine.cells import Border, Fluxes, Slots, load_map, on_axis
from floodcast.hydraulics.numba_engine.channels import energy_weights, has_channel, held_in, section_of, storage_of
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import load, spread, store
from floodcast.hydraulics.numba_engine.records import MASS, VELOCITY, Full, Maps, Step
from floodcast.hydraulics.numba_engine.schemes.inertial import bank_steps, border_law, most_drained

__all__ = ["most_drained"]


@inlined
def _four(values: np.ndarray, i: int, j: int, down: int, right: int) -> full.Four:
    """From one before (i, j) to two after it."""
    before, after = load(values, i - down, j - right), load(values, i + down, j + right)
    return before, load(values, i, j), after, load(values, i + 2 * down, j + 2 * right)


@inlined
def _five(values: np.ndarray, i: int, j: int, down: int, right: int) -> full.Five:
    b, c, d, e = _four(values, i, j, down, right)
    return load(values, i - 2 * down, j - 2 * right), b, c, d, e


@inlined
def _beside(values: np.ndarray, i: int, j: int, down: int, right: int) -> full.Two:
    """Of the faces at right angles: their means at the two ends of a face."""
    before = load(values, i - right, j - down) + load(values, i + down - right, j + right - down)
    return 0.5 * before, 0.5 * (load(values, i, j) + load(values, i + down, j + right))


@inlined
def _kinetic_energy(scheme: Full, maps: Maps, i: int, j: int, in_channel: bool) -> Value:
    in_x = in_y = spread(1.0), spread(1.0)
    if in_channel:
        in_x, in_y = energy_weights(maps, i, j, 0), energy_weights(maps, i, j, 1)
    eastward = full.kinetic_energy(_four(scheme.velocity_x, i, j - 1, 0, 1), in_x)
    return eastward + full.kinetic_energy(_four(scheme.velocity_y, i - 1, j, 1, 0), in_y)


@inlined
def _vorticity(scheme: Full, maps: Maps, i: int, j: int, step: Step) -> Value:
    """At the south-east corner of the cell."""
    du_dy = (load(scheme.velocity_x, i + 1, j) - load(scheme.velocity_x, i, j)) * step.per_dy
    dv_dx = (load(scheme.velocity_y, i, j + 1) - load(scheme.velocity_y, i, j)) * step.per_dx
    h = maps.depth
    depths = load(h, i, j), load(h, i, j + 1), load(h, i + 1, j), load(h, i + 1, j + 1)
    return full.vorticity(du_dy, dv_dx, depths, load(scheme.shedding, i, j))


@inlined
def _face(
    scheme: Full, maps: Maps, scratch: np.ndarray, slot: int, i: int, j: int, down: int, right: int, step: Step
) -> None:
    k, m = i + down, j + right
    u, v = (scheme.velocity_y, scheme.velocity_x) if down else (scheme.velocity_x, scheme.velocity_y)
    along, other = (maps.flow_y, maps.flow_x) if down else (maps.flow_x, maps.flow_y)
    per_length, per_width = (step.per_dy, step.per_dx) if down else (step.per_dx, step.per_dy)
    own, depths, speeds = load(u, i, j), _four(maps.depth, i, j, down, right), _beside(v, i, j, down, right)
    a, b, c, d = _four(maps.bed, i, j, down, right)

    spins = (
        _vorticity(scheme, maps, i - 2 * right, j - 2 * down, step),
        _vorticity(scheme, maps, i - right, j - down, step),
        _vorticity(scheme, maps, i, j, step),
        _vorticity(scheme, maps, i + right, j + down, step),
    )  # fmt: skip
    in_channel = has_channel(maps, i, j)
    gained = _kinetic_energy(scheme, maps, k, m, in_channel) - _kinetic_energy(scheme, maps, i, j, in_channel)
    by_energy = gained * per_length + (right - down) * full.carried(speeds, spins)

    flow, in_row = load(along, i, j), _five(u, i, j, down, right)
    in_line = 0.5 * (load(along, i - down, j - right) + flow), 0.5 * (flow + load(along, k, m))
    by_momentum = full.momentum_advection(
        full.momentum_balance(in_line, in_row),
        full.momentum_balance(_beside(other, i, j, down, right), _five(u, i, j, right, down)),
        0.5 * (held_in(maps, i, j, i, j, depths[1]) + held_in(maps, i, j, k, m, depths[2])),
        step.dt, per_length, per_width,
    )  # fmt: skip
    rates, rain = _four(maps.rate, i, j, down, right), 0.5 * (load_map(maps.rain, i, j) + load_map(maps.rain, k, m))
    shedding = load(scheme.shedding, i - right, j - down), load(scheme.shedding, i, j)
    pushed = full.pushed_velocity(
        in_row[1:4],
        by_energy,
        by_momentum,
        depths[1],
        depths[2],
        c - b,
        rates,
        rain,
        shedding,
        scheme.damping,
        step.dt,
        per_length,
    )

    depth, over = full.face_depth(pushed, depths, (b - a, c - b, d - c), rates, step.dt)
    climb = (c - b) + (depths[2] - depths[1])
    area = conveyance = full.width_share(depth, over, climb, bank_steps(maps.bed, i, j, down, right))
    spreading = spread(1.0)
    if in_channel:
        bank, width, conveying, overbank = section_of(maps, i, j, down)
        depth = where(overbank > 0.0, maximum(over, 0.0), depth)
        share, above = channels.conveyance(depth, bank, conveying, overbank)
        area = where(overbank > 0.0, channels.flow_area(depth, bank, width, overbank), area)
        conveyance, spreading = where(overbank > 0.0, share, conveyance), where(overbank > 0.0, above, spreading)
    friction = 0.5 * (load_map(maps.friction, i, j) + load_map(maps.friction, k, m))
    mass, velocity = full.face_flow(
        pushed, own, 0.5 * (speeds[0] + speeds[1]), depth, area, conveyance, spreading, friction, step.dt
    )
    store(scratch, slot + MASS + down, j, mass)
    store(scratch, slot + VELOCITY + down, j, velocity)


def stencil_rows(scheme: Full) -> int:
    return 2


def compute_faces(scheme: Full, maps: Maps, scratch: np.ndarray, slot: int, i: int, j: int, step: Step) -> None:
    _face(scheme, maps, scratch, slot, i, j, 0, 1, step)
    _face(scheme, maps, scratch, slot, i, j, 1, 0, step)


def finish_faces(scheme: Full, maps: Maps, scratch: np.ndarray, slot: int, i: int, j: int, step: Step) -> None:
    return


def clear_faces(scheme: Full, scratch: np.ndarray, slot: int, j: int) -> None:
    for axis in range(2):
        store(scratch, slot + MASS + axis, j, 0.0)
        store(scratch, slot + VELOCITY + axis, j, 0.0)


def set_border(
    scheme: Full, maps: Maps, scratch: np.ndarray, slot: int, face: Any, i: int, j: int, seen: Border, step: Step
) -> None:
    if face.kind == LEVEL:
        own = face.outward * np.float64(on_axis(scheme.velocity_x, scheme.velocity_y, face.axis, face.row, face.column))
        seen = seen[0], seen[1], seen[2], 0.0, full.entering_depth(seen[4], own), seen[5]  # the level is at the edge
    outward, share = border_law(maps, face, i, j, seen, step)
    k, m = face.row - face.outward * face.axis, face.column - face.outward * (1 - face.axis)
    arriving = face.outward * np.float64(on_axis(scheme.velocity_x, scheme.velocity_y, face.axis, k, m))
    outward, velocity = full.border_flow(face.kind, outward, arriving, seen[0], seen[1], seen[4])
    scratch[slot + MASS + face.axis, face.column] = face.outward * outward * share
    scratch[slot + VELOCITY + face.axis, face.column] = face.outward * velocity


def throttle(scheme: Full, maps: Maps, scratch: np.ndarray, slot: int, face: Any, mass: float) -> None:
    free = scratch[slot + MASS + face.axis, face.column]
    scratch[slot + VELOCITY + face.axis, face.column] *= full.passing_share(mass, free)
    scratch[slot + MASS + face.axis, face.column] = mass


def velocity_head(scheme: Full, maps: Maps, face: Any, i: int, j: int) -> float:
    u, v = scheme.velocity_x, scheme.velocity_y
    return full.entering_energy(u[i, j - 1], u[i, j], v[i - 1, j], v[i, j]) / GRAVITY


def update_flow(
    scheme: Full, maps: Maps, scratch: np.ndarray, slots: Slots, i: int, j: int, fluxes: Fluxes,
    before_losses: Value, depth: Value, step: Step,
) -> tuple[Value, Value, Value]:  # fmt: skip
    west, east, north, south = fluxes
    u, v = load(scratch, slots[1] + VELOCITY, j), load(scratch, slots[1] + VELOCITY + 1, j)
    store(maps.flow_x, i, j, east)
    store(maps.flow_y, i, j, south)
    store(scheme.velocity_x, i, j, u)
    store(scheme.velocity_y, i, j, v)
    in_x, in_y = (load(scratch, slots[1] + VELOCITY, j - 1), u), (load(scratch, slots[0] + VELOCITY + 1, j), v)
    bank = storage_of(maps, i, j)[0] if has_channel(maps, i, j) else spread(0.0)
    need = full.pace(depth, full.faster(*in_x), full.faster(*in_y), scheme.wave_pace, step.per_dx, step.per_dy)
    return full.centred((west, east), in_x, depth, bank), full.centred((north, south), in_y, depth, bank), need


def after_pouring(scheme: Full, maps: Maps, i: int, j: int, before: float, step: Step) -> float:
    u, v = scheme.velocity_x, scheme.velocity_y
    speeds = full.faster(u[i, j - 1], u[i, j]), full.faster(v[i - 1, j], v[i, j])
    return full.pace(maps.depth[i, j], *speeds, scheme.wave_pace, step.per_dx, step.per_dy)


def pace_for(scheme: Full, demand: float, emptying: float, step: Step) -> float:
    return max(demand, inertial.emptying_pace(emptying, step.per_dx, step.per_dy))
