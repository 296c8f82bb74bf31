"""What happens to a block of cells in every scheme: the outflow limit, storage, losses and the running records."""

from __future__ import annotations

import numpy as np

from floodcast.hydraulics.equations import channels
from floodcast.hydraulics.equations.losses import green_ampt, split_loss
from floodcast.hydraulics.equations.ops import Value, maximum, minimum, where
from floodcast.hydraulics.equations.water import (
    OUTSIDE,
    add_exactly,
    drain_rate,
    hazard_rating,
    limited,
    outflow_share,
    survey,
    wetting,
)
from floodcast.hydraulics.numba_engine.channels import flow_breadth, has_channel, storage_of
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import any_of, load, prefetch, spread, store
from floodcast.hydraulics.numba_engine.records import MASS, SHARE, Ground, Maps, Step

Slots = tuple[int, int, int]  # where the scratch holds the row above, this row and the row below
Fluxes = tuple[Value, Value, Value, Value]  # west, east, north, south
Border = tuple[float, float, float, float, float, float]  # depth, behind, fall, friction, outside, given


@inlined
def on_axis(eastward: np.ndarray, southward: np.ndarray, axis: int, i: int, j: int) -> float:
    return southward[i, j] if axis else eastward[i, j]


@inlined
def load_map(values: np.ndarray, row: int, column: int) -> Value:
    """`load` for a map that may have a single row."""
    return load(values, min(row, values.shape[0] - 1), column)


@inlined
def touches_water(maps: Maps, row: int, column: int) -> bool:
    """Whether any of a block's east and south faces does."""
    beyond = load(maps.depth, row, column + 1) + load(maps.depth, row + 1, column)
    return any_of(load(maps.depth, row, column) + beyond > 0.0)


@inlined
def look_ahead(maps: Maps, row: int, column: int, step: Step) -> None:
    """Fetch what the next rows need while the faces keep the arithmetic units busy."""
    prefetch(maps.depth, row + 2, column)
    prefetch(maps.bed, row + 2, column)
    prefetch(maps.flow_x, row + 2, column)
    prefetch(maps.flow_y, row + 2, column)
    prefetch(maps.rate, row + 2, column)
    prefetch(maps.carry, row - 1, column)
    prefetch(maps.max_depth, row - 1, column)
    if step.surveyed:
        prefetch(maps.max_speed, row - 1, column)
        prefetch(maps.hazard, row - 1, column)


@inlined
def limit_outflow(
    maps: Maps, scratch: np.ndarray, slots: Slots, row: int, column: int, held: Value, step: Step, most: float
) -> tuple[Value, bool]:
    """Store the share of their outflows that cells can afford. Returns the whole rate (m/s), and if any falls short."""
    above, here, _ = slots
    west, east = load(scratch, here + MASS, column - 1), load(scratch, here + MASS, column)
    north, south = load(scratch, above + MASS + 1, column), load(scratch, here + MASS + 1, column)
    draining = drain_rate(west, east, north, south, step.per_dx, step.per_dy)
    share, short = spread(1.0), any_of(draining > (most / step.dt) * held)
    if short:
        share = where(load(maps.bed, row, column) < OUTSIDE, outflow_share(held, draining, most / step.dt), 1.0)
    store(scratch, here + SHARE, column, share)
    return draining, short


@inlined
def mass_fluxes(scratch: np.ndarray, slots: Slots, column: int, short: bool) -> Fluxes:
    """The limited fluxes on the west, east, north and south faces. No limit binds unless a cell is `short`."""
    above, here, below = slots
    west, east = load(scratch, here + MASS, column - 1), load(scratch, here + MASS, column)
    north, south = load(scratch, above + MASS + 1, column), load(scratch, here + MASS + 1, column)
    if not short:
        return west, east, north, south
    share = load(scratch, here + SHARE, column)
    return (
        limited(west, load(scratch, here + SHARE, column - 1), share),
        limited(east, share, load(scratch, here + SHARE, column + 1)),
        limited(north, load(scratch, above + SHARE, column), share),
        limited(south, share, load(scratch, below + SHARE, column)),
    )


@inlined
def filled(
    maps: Maps, row: int, column: int, held: Value, net_x: Value, net_y: Value, step: Step
) -> tuple[Value, Value]:
    """The water (m) and carry after rain and the net inflows (m2/s)."""
    gain = (net_x * step.per_dx + net_y * step.per_dy + load_map(maps.rain, row, column)) * step.dt
    gain = where(load(maps.bed, row, column) < OUTSIDE, gain, 0.0)
    return add_exactly(held, load(maps.carry, row, column), gain)


@inlined
def after_losses(
    maps: Maps, ground: Ground, row: int, column: int, depth: Value, carry: Value, dt: float
) -> tuple[Value, Value, Value, Value]:
    """Depth, carry, and the depths that the soil and then the drains took."""
    soil, drains = load_map(ground.rate, row, column) * dt, load_map(ground.drainage, row, column) * dt
    if ground.has_soil:
        soaked = load(ground.soaked, row, column)
        conductivity, suction = (
            load_map(ground.conductivity, row, column),
            load_map(ground.suction_deficit, row, column),
        )
        capacity = green_ampt(soaked, conductivity, suction, dt)
        soaked, rest = add_exactly(soaked, load(ground.soaked_carry, row, column), minimum(capacity, depth))
        wet = depth > 0.0
        store(ground.soaked_carry, row, column, where(wet, rest, load(ground.soaked_carry, row, column)))
        store(ground.soaked, row, column, where(wet, soaked, load(ground.soaked, row, column)))
        soil = soil + capacity
    if has_channel(maps, row, column):
        bank, storage, _ = storage_of(maps, row, column)
        rain = load_map(maps.rain, row, column) * dt
        share = channels.losing_share(load(maps.depth, row, column), bank, storage, soil + drains, rain)
        soil, drains = soil * share, drains * share
    return split_loss(depth, carry, soil, drains)


@inlined
def as_depth(maps: Maps, row: int, column: int, held: Value, carry: Value) -> tuple[Value, Value]:
    """The depth at which the cells hold this water (m), and the carry with what rounding left over."""
    if not has_channel(maps, row, column):
        return held, carry
    storage = storage_of(maps, row, column)
    depth = channels.depth_holding(held, *storage)
    return depth, carry + (held - channels.held(depth, *storage))


@inlined
def set_depth(maps: Maps, row: int, column: int, depth: Value, carry: Value, step: Step) -> bool:
    """Store new depths and keep their records. True if the block was or is wet.

    The records are touched only when they change, which spares most of their memory traffic.
    """
    before, deepest, wet = load(maps.depth, row, column), load(maps.max_depth, row, column), step.wet_depth_m
    store(maps.depth, row, column, depth)
    store(maps.carry, row, column, carry)
    store(maps.rate, row, column, (depth - before) * (1.0 / step.dt))
    if any_of(depth > deepest):
        store(maps.max_depth, row, column, maximum(depth, deepest))
    higher = maximum(before, depth)
    if any_of((higher > wet) & (minimum(before, depth) <= wet)):
        arrival, duration = load(maps.arrival, row, column), load(maps.duration, row, column)
        arrival, duration = wetting(before, depth, arrival, duration, wet, step.end_s)
        store(maps.arrival, row, column, arrival)
        store(maps.duration, row, column, duration)
    return any_of(higher > 0.0)


@inlined
def record_flow(maps: Maps, row: int, column: int, depth: Value, flow_x: Value, flow_y: Value) -> tuple[Value, Value]:
    """Keep the largest speed and hazard; return the discharge and its supercritical part."""
    if has_channel(maps, row, column):
        widening = 1.0 / flow_breadth(maps, row, column, depth)
        flow_x, flow_y = flow_x * widening, flow_y * widening
    speed, flow, supercritical = survey(depth, flow_x, flow_y)
    store(maps.max_speed, row, column, maximum(speed, load(maps.max_speed, row, column)))
    store(maps.hazard, row, column, maximum(hazard_rating(depth, speed), load(maps.hazard, row, column)))
    return flow, supercritical
