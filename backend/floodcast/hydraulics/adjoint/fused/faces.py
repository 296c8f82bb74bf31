"""`inertial.face_discharge` in two parts, so that both passes can skip the banks where the water meets none."""

from __future__ import annotations

import numpy as np

from floodcast.hydraulics.adjoint.fused.records import BED
from floodcast.hydraulics.equations import inertial
from floodcast.hydraulics.equations.ops import Value, maximum
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import any_of, load, spread


@inlined
def discharge(
    own: Value, across: Value, first: Value, second: Value, rise: Value, rate_first: Value, rate_second: Value,
    friction: Value, allowance: Value, damping: float, dt: float, per_length: float,
) -> Value:  # fmt: skip
    """The new discharge (m2/s), given the `allowance` (m) for the banks."""
    water = inertial.surface(first, second, rise)
    carried = inertial.advected(own, water[2], water[3], rate_first, rate_second, dt, per_length)
    pushed, depth = inertial.pushed_discharge(carried, water, rate_second - rate_first, damping, dt, per_length)
    return inertial.resisted(pushed, depth + allowance, friction, inertial.sideways(own, across), dt)


@inlined
def allowance(
    first: Value, second: Value, rise: Value, bed: Value, next_bed: Value, left: Value, next_left: Value, right: Value,
    next_right: Value,
) -> Value:  # fmt: skip
    """From a face's depths and rise, and `beds_around` it."""
    _, _, deeper, climb = inertial.surface(first, second, rise)
    sill = maximum(bed, next_bed)
    one, other = inertial.bank_step(sill, left, next_left), inertial.bank_step(sill, right, next_right)
    return inertial.bank_allowance(deeper, inertial.bank_drop(climb), (one[0], one[1], other[0], other[1]))


@inlined
def cells_around(at: int, ahead: int, aside: int) -> tuple[int, int, int, int, int, int]:
    """A face's two cells, and the two on either side of them."""
    return at, at + ahead, at - aside, at - aside + ahead, at + aside, at + aside + ahead


@inlined
def beds_around(ground: np.ndarray, at: int, ahead: int, aside: int) -> tuple[Value, ...]:
    cells = cells_around(at, ahead, aside)
    return (
        load(ground, BED, cells[0]), load(ground, BED, cells[1]), load(ground, BED, cells[2]),
        load(ground, BED, cells[3]), load(ground, BED, cells[4]), load(ground, BED, cells[5]),
    )  # fmt: skip


@inlined
def allowance_at(ground: np.ndarray, at: int, ahead: int, aside: int, water: tuple[Value, Value, Value]) -> Value:
    """`water` holds the first three arguments of `allowance`."""
    _, _, deeper, climb = inertial.surface(*water)
    if any_of(deeper > inertial.bank_drop(climb)):
        return allowance(*water, *beds_around(ground, at, ahead, aside))
    return spread(0.0)
