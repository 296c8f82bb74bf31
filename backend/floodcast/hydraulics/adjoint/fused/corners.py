"""Flow through the corners of diagonal streams, forwards and undone.

As in the numba engine, it is found from the old depths before the sweep, and left in the cells' carry.
"""

from __future__ import annotations

import numpy as np

from floodcast.hydraulics.adjoint.fused import records as r
from floodcast.hydraulics.adjoint.fused.channels import cell_storage
from floodcast.hydraulics.adjoint.fused.pullbacks import pullback
from floodcast.hydraulics.adjoint.fused.records import Adjoint, Setup, Step, Tape
from floodcast.hydraulics.equations import channels, inertial, water
from floodcast.hydraulics.equations.ops import Value, flushed
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import WIDTH, load, store

_through_corner, _through_saddle = pullback(channels.corner_discharge), pullback(channels.saddle_height)
_through_share, _through_held = pullback(water.outflow_share), pullback(channels.held)


@inlined
def _arguments(setup: Setup, tape: Tape, at: int, step: Step) -> tuple[Value, ...]:
    """Those of `corner_discharge`, for a block of corners."""
    values = setup.corners.values
    return (
        load(tape.corner_flow, step.before // r.SLOT_LAYERS, at), load(values, r.FIRST, at), load(values, r.SECOND, at),
        load(values, r.RISE, at), load(values, r.FIRST_RATE, at), load(values, r.SECOND_RATE, at),
        load(values, r.MEAN_FRICTION, at), load(values, r.SADDLE, at), setup.damping, step.dt, setup.corners.per_length,
    )  # fmt: skip


@inlined
def _free_flows(setup: Setup, tape: Tape, step: Step) -> None:
    """The flows before the outflow limit, and the rate (m/s) at which they drain each node."""
    table, values, draining = setup.corners.table, setup.corners.values, setup.corners.draining
    slots, depth, rate = tape.slots, step.before + r.DEPTH, step.before + r.RATE
    for index in range(len(table)):
        corner = table[index]
        values[r.FIRST, index], values[r.SECOND, index] = slots[depth, corner.first], slots[depth, corner.second]
        values[r.FIRST_RATE, index], values[r.SECOND_RATE, index] = (
            slots[rate, corner.first],
            slots[rate, corner.second],
        )
        draining[corner.node] = draining[corner.to_node] = 0.0
    for at in range(0, len(table), WIDTH):
        store(values, r.CORNER_FLOW, at, channels.corner_discharge(*_arguments(setup, tape, at, step)))
    for index in range(len(table)):
        draining[_giver(setup, index)[1]] += abs(values[r.CORNER_FLOW, index]) * setup.corners.per_width


@inlined
def _giver(setup: Setup, index: int) -> tuple[int, int]:
    """Its cell and its node."""
    corner = setup.corners.table[index]
    onward = setup.corners.values[r.CORNER_FLOW, index] > 0.0
    return (corner.first, corner.node) if onward else (corner.second, corner.to_node)


@inlined
def add_passed(setup: Setup, tape: Tape, gains: np.ndarray, layer: int, step: Step) -> None:
    """Add the water (m) that the corners bring to each cell in this step."""
    for index in range(len(setup.corners.table)):
        corner, flow = setup.corners.table[index], tape.corner_flow[step.after // r.SLOT_LAYERS, index]
        moved = np.float32(flow * (setup.corners.per_width * step.dt))
        gains[layer, corner.first] -= moved
        gains[layer, corner.second] += moved


@inlined
def pass_corners(setup: Setup, tape: Tape, step: Step) -> float:
    """Returns the fastest emptying rate, scaled to compare with that of the faces."""
    _free_flows(setup, tape, step)
    emptying, fastest = 0.0, channels.CORNER_DRAINED / step.dt
    for index in range(len(setup.corners.table)):
        flow = setup.corners.values[r.CORNER_FLOW, index]
        if flow != 0.0:
            cell, node = _giver(setup, index)
            held = channels.held(tape.slots[step.before + r.DEPTH, cell], *cell_storage(setup, cell))
            draining = setup.corners.draining[node]
            if draining > emptying * held:
                emptying = max(emptying, inertial.emptying_rate(held, draining))
            if draining > fastest * held:
                flow = np.float32(flow * water.outflow_share(held, draining, fastest))
        tape.corner_flow[step.after // r.SLOT_LAYERS, index] = flow
    add_passed(setup, tape, tape.carry, 0, step)
    return emptying * (inertial.AIMED_DRAINED / channels.CORNER_AIMED)


@inlined
def owe_rates(setup: Setup, adjoint: Adjoint, per_dt: float) -> None:
    """Hand the gradient for the next step's rates to this step's new depths (1 / dt) or old ones (-1 / dt)."""
    for index in range(len(setup.corners.table)):
        corner = setup.corners.table[index]
        adjoint.state[r.BY_DEPTH, corner.first] += adjoint.by_corner[r.FIRST_RATE, index] * per_dt
        adjoint.state[r.BY_DEPTH, corner.second] += adjoint.by_corner[r.SECOND_RATE, index] * per_dt


@inlined
def _undo_limit(setup: Setup, tape: Tape, adjoint: Adjoint, step: Step) -> None:
    """From the gradients for the limited flows and for the cells' water, those for the free flows."""
    corners, state, by_corner, by_draining = setup.corners, adjoint.state, adjoint.by_corner, adjoint.by_draining
    fastest = channels.CORNER_DRAINED / step.dt
    for node in range(len(by_draining)):
        by_draining[node] = 0.0
    for index in range(len(corners.table)):
        corner, free = corners.table[index], corners.values[r.CORNER_FLOW, index]
        by_moved = state[r.BY_WATER, corner.second] - state[r.BY_WATER, corner.first]
        by_flow = by_corner[r.CORNER_FLOW, index] + by_moved * corners.per_width * step.dt
        if free != 0.0:
            cell, node = _giver(setup, index)
            storing = (tape.slots[step.before + r.DEPTH, cell], *cell_storage(setup, cell))
            limiting = channels.held(*storing), corners.draining[node], fastest
            if limiting[1] > fastest * limiting[0]:
                by_held, by_rate, _ = _through_share(by_flow * free, limiting)
                state[r.BY_DEPTH, cell] += _through_held(by_held, storing)[0]
                by_draining[node] += by_rate
                by_flow *= water.outflow_share(*limiting)
        by_corner[r.CORNER_FLOW, index] = by_flow
    for index in range(len(corners.table)):
        by_size = by_draining[_giver(setup, index)[1]] * corners.per_width
        by_corner[r.CORNER_FLOW, index] += np.sign(corners.values[r.CORNER_FLOW, index]) * by_size


@inlined
def undo_corners(setup: Setup, tape: Tape, adjoint: Adjoint, step: Step) -> None:
    """After the sweep, which leaves the gradient for each cell's water."""
    table, by_corner, sums, ground = setup.corners.table, adjoint.by_corner, adjoint.sums, setup.ground
    _free_flows(setup, tape, step)
    _undo_limit(setup, tape, adjoint, step)
    for at in range(0, len(table), WIDTH):
        found = _through_corner(flushed(load(by_corner, r.CORNER_FLOW, at)), _arguments(setup, tape, at, step))
        for row in range(r.CORNER_ROWS):
            store(by_corner, row, at, found[row])
    for index in range(len(table)):
        corner = table[index]
        for cell, row, sign in ((corner.first, r.FIRST, -1.0), (corner.second, r.SECOND, 1.0)):
            adjoint.state[r.BY_DEPTH, cell] += by_corner[row, index]
            sums[r.BY_BED, cell] += sign * by_corner[r.RISE, index]
            sums[r.BY_FRICTION, cell] += 0.5 * by_corner[r.MEAN_FRICTION, index]
        if adjoint.for_bed and by_corner[r.SADDLE, index] != 0.0:
            cells = corner.first, corner.second, corner.one, corner.other
            beds = ground[r.BED, cells[0]], ground[r.BED, cells[1]], ground[r.BED, cells[2]], ground[r.BED, cells[3]]
            by_beds = _through_saddle(by_corner[r.SADDLE, index], beds)
            for place in range(4):
                sums[r.BY_BED, cells[place]] += by_beds[place]
