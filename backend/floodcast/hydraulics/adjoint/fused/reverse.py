"""The steps of `forward`, undone: gradients for the state after a step become those for the state before it.

`by_x` is the gradient of the objective with respect to x. The equations' own derivatives come from `pullbacks`; written
here are the stencils, transposed so that each block gathers, and the outflow limit, whose flux is not on the tape.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from floodcast.hydraulics.adjoint.fused import corners, faces, forward
from floodcast.hydraulics.adjoint.fused.channels import (
    border_section,
    conveyed_share,
    has_channel,
    held_in,
    on_channel,
    section_of,
    storage_of,
)
from floodcast.hydraulics.adjoint.fused.pullbacks import pullback
from floodcast.hydraulics.adjoint.fused.records import (
    ADJOINT_LAYERS,
    BAND,
    BY_ACROSS,
    BY_BED,
    BY_CREST,
    BY_DEPTH,
    BY_FACE_FRICTION,
    BY_FIRST_RATE,
    BY_FLOW,
    BY_FRICTION,
    BY_INFLOW,
    BY_LOSS,
    BY_OVERBANK,
    BY_PEAK,
    BY_RAIN,
    BY_RISE,
    BY_SECOND,
    BY_SECOND_RATE,
    BY_WATER,
    DEPTH,
    FLOW,
    NEVER,
    PASSED,
    RAIN,
    SHARE,
    SLOT_LAYERS,
    Adjoint,
    Blocks,
    History,
    Setup,
    Step,
    Tape,
)
from floodcast.hydraulics.equations import channels, inertial, water
from floodcast.hydraulics.equations.borders import DISCHARGE, LEVEL, NORMAL, OPEN
from floodcast.hydraulics.equations.ops import Value, flushed, maximum, minimum, where
from floodcast.hydraulics.equations.structures import held_to, weir_bound, weir_capacity, weir_discharge
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import WIDTH, any_of, largest, load, spread, store, total

_through_face, _through_channel = pullback(faces.discharge), pullback(channels.channel_discharge)
_through_banks, _through_conveyance = pullback(faces.allowance), pullback(conveyed_share)
_through_held, _through_holding = pullback(channels.held), pullback(channels.depth_holding)
_through_loss = pullback(forward.channel_loss_m)
_through_weir, _through_limit = pullback(weir_discharge), pullback(held_to)
_through_capacity, _through_bound = pullback(weir_capacity), pullback(weir_bound)
_through_open, _through_level, _through_normal = (
    pullback(partial(inertial.border_discharge, kind)) for kind in (OPEN, LEVEL, NORMAL)
)


@inlined
def _add(values: np.ndarray, layer: int, at: int, amount: Value) -> None:
    store(values, layer, at, load(values, layer, at) + amount)


@inlined
def _gather_depths(setup: Setup, history: History, tape: Tape, adjoint: Adjoint, at: int, step: Step) -> Value:
    """Collect what its faces owe a cell's new depth, and its greatest depth if this step reached it.

    That gradient is returned, and passes to the cell's water. The old depth starts with its part in the rate, which is
    (new - old) / dt.
    """
    state, depth = adjoint.state, load(tape.slots, step.after + DEPTH, at)
    by_rate = load(state, BY_SECOND_RATE, at - 1) + load(state, BY_SECOND_RATE + 1, at - setup.stride)
    by_change = (by_rate + load(state, BY_FIRST_RATE, at) + load(state, BY_FIRST_RATE + 1, at)) * (1.0 / step.dt)
    by_depth = load(state, BY_DEPTH, at) + load(state, BY_SECOND, at - 1)
    by_depth = by_depth + load(state, BY_SECOND + 1, at - setup.stride) + by_change
    if adjoint.has_peaks:
        reached = load(history.peak_m, 0, at) <= depth
        if any_of(reached):
            waiting = load(adjoint.sums, BY_PEAK, at)
            by_depth = by_depth + where(reached, waiting, 0.0)
            store(adjoint.sums, BY_PEAK, at, where(reached, 0.0, waiting))
    by_water = by_depth = flushed(by_depth)
    if has_channel(setup, at):
        storage = storage_of(setup, at)
        by_water = _through_holding(by_depth, (channels.held(depth, *storage), *storage))[0]
    store(state, BY_WATER, at, by_water)
    store(state, BY_DEPTH, at, -by_change)
    return by_depth


@inlined
def _undo_rain_and_loss(setup: Setup, tape: Tape, adjoint: Adjoint, at: int, step: Step) -> Value:
    """Returns the gradient for the depth of rain, weighted by the RAIN layer."""
    by_rain = by_water = load(adjoint.state, BY_WATER, at)
    if setup.loses:
        held = held_in(setup, at, load(tape.slots, step.before + DEPTH, at))
        gain, wanted = forward.gain_m(setup, tape.slots, at, step), forward.wanted_loss_m(setup, tape.slots, at, step)
        if len(setup.corners.table):
            gain = gain + load(adjoint.state, PASSED, at)
            store(adjoint.state, PASSED, at, 0.0)
        remains = water.withdraw(held + gain, 0.0, wanted)[0] > 0.0
        by_loss = where(remains, -by_water, 0.0)
        by_rain = by_water = where(remains | (wanted <= 0.0), by_water, 0.0)
        if has_channel(setup, at):
            by_before, _, _, by_loss, on_banks = _through_loss(
                by_loss, forward.loss_arguments(setup, tape.slots, at, step)
            )
            by_rain = by_rain + on_banks
            _add(adjoint.state, BY_DEPTH, at, by_before)
        _add(adjoint.sums, BY_LOSS, at, by_loss * step.dt)
        store(adjoint.state, BY_WATER, at, by_water)
    return by_rain * load(setup.ground, RAIN, at)


@inlined
def _gather_flow(state: np.ndarray, at: int, axis: int, ahead: int, aside: int, gain: float) -> None:
    """The gradient for a face's limited flux: through the next step's stencils, and the water that it moved."""
    other = BY_ACROSS + 1 - axis
    beside = load(state, other, at) + load(state, other, at + ahead)
    beside = beside + load(state, other, at - aside) + load(state, other, at + ahead - aside)
    moved = load(state, BY_WATER, at + ahead) - load(state, BY_WATER, at)
    store(state, BY_FLOW + axis, at, flushed(load(state, BY_FLOW + axis, at) + 0.25 * beside + gain * moved))


@inlined
def _undo_storage(setup: Setup, tape: Tape, state: np.ndarray, at: int, step: Step) -> None:
    """The old depth acts through the water that it stands for: that stays in the cell, and bounds its outflows."""
    by_held = load(state, BY_WATER, at) + _undo_limit(setup, tape, state, at, step)
    if has_channel(setup, at):
        by_held = _through_held(by_held, (load(tape.slots, step.before + DEPTH, at), *storage_of(setup, at)))[0]
    _add(state, BY_DEPTH, at, by_held)


@inlined
def _undo_limit(setup: Setup, tape: Tape, state: np.ndarray, at: int, step: Step) -> Value:
    """A limited cell gives q = share * free, with share = allowed / draining and allowed = held * most / dt.

    With P the sum of q * by_q over its outflows, by_held = P / held is returned, and by_free is
    share * (by_q - P / allowed * d draining / d free). A face has one giver, so this works in place.
    """
    share, stride = load(tape.slots, step.after + SHARE, at), setup.stride
    cut = share < 1.0
    if not any_of(cut):
        return spread(0.0)
    west, east, north, south = forward.around(tape.slots, step.after + FLOW, at, stride)
    by_west, by_east, by_north, by_south = forward.around(state, BY_FLOW, at, stride)
    given = minimum(west, 0.0) * by_west + maximum(east, 0.0) * by_east
    given = given + minimum(north, 0.0) * by_north + maximum(south, 0.0) * by_south
    held = held_in(setup, at, load(tape.slots, step.before + DEPTH, at))
    by_held = where(cut, given / maximum(held, 1e-15), 0.0)
    by_allowed = by_held * (step.dt / inertial.MOST_DRAINED)
    by_x, by_y = by_allowed * setup.per_dx, by_allowed * setup.per_dy
    _scale_outflow(state, BY_FLOW, at - 1, west < 0.0, share, by_x)
    _scale_outflow(state, BY_FLOW, at, east > 0.0, share, -by_x)
    _scale_outflow(state, BY_FLOW + 1, at - stride, north < 0.0, share, by_y)
    _scale_outflow(state, BY_FLOW + 1, at, south > 0.0, share, -by_y)
    return by_held


@inlined
def _scale_outflow(state: np.ndarray, layer: int, at: int, leaves: Value, share: Value, shift: Value) -> None:
    by_flow = load(state, layer, at)
    store(state, layer, at, where(leaves, share * (by_flow + shift), by_flow))


@inlined
def _undo_weir(setup: Setup, tape: Tape, adjoint: Adjoint, first: int, step: Step) -> None:
    state, weir = adjoint.state, setup.weirs[first]
    by_flux, free = state[BY_FLOW + weir.axis, weir.face], tape.free_at_weirs[step.after // SLOT_LAYERS, first]
    adjoint.by_weir[first] = 0.0
    if by_flux == 0.0:
        return
    bounding, stands = forward.bound_arguments(setup, tape.slots, first, free, step)
    if not stands:
        return
    by_free, by_bound = _through_limit(by_flux, (free, weir_bound(*bounding)))
    by_most, by_capacity, by_old = _through_bound(by_bound, bounding)
    adjoint.by_weir[first] = by_old if free > 0.0 else -by_old
    state[BY_FLOW + weir.axis, weir.face] = by_free
    giver, taker = forward.weir_sides(setup, first, free)
    for index in range(first, first + weir.stretches):
        seen = forward.weir_arguments(setup, tape.slots, index, giver, taker, step)
        by_head, by_tail = _through_weir(by_most, seen)[:2]
        by_head += _through_capacity(by_capacity, (seen[0], seen[2], seen[3]))[0]
        for cell, by_level in ((giver, by_head), (taker, by_tail)):
            state[BY_DEPTH, cell] += by_level
            adjoint.sums[BY_BED, cell] += by_level
            adjoint.sums[BY_CREST, cell] -= 0.5 * (by_head + by_tail)


@inlined
def _undo_face(setup: Setup, tape: Tape, adjoint: Adjoint, at: int, axis: int, step: Step) -> Value:
    """Returns the gradient for the depth of the first cell."""
    state, sums = adjoint.state, adjoint.sums
    ahead, aside, per_length = (setup.stride, 1, setup.per_dy) if axis else (1, setup.stride, setup.per_dx)
    seen = forward.face_arguments(setup.ground, tape.slots, step.before, at, axis, ahead, aside)
    stepping, by_new = (setup.damping, step.dt, per_length), load(state, BY_FLOW + axis, at)
    by_plain = where(section_of(setup, at, axis)[3] > 0.0, 0.0, by_new) if has_channel(setup, at) else by_new
    allowance = faces.allowance_at(setup.ground, at, ahead, aside, seen[2:5])
    found = _through_face(by_plain, (*seen, allowance, *stepping))
    by_own, by_across, by_first, by_second, by_rise, by_first_rate, by_second_rate, by_friction = found[:8]
    if any_of(allowance > 0.0):
        banks = _through_banks(found[8], (*seen[2:5], *faces.beds_around(setup.ground, at, ahead, aside)))
        by_first, by_second, by_rise = by_first + banks[0], by_second + banks[1], by_rise + banks[2]
        if adjoint.for_bed:
            cells = faces.cells_around(at, ahead, aside)
            for place in range(6):
                _add(sums, BY_BED, cells[place], banks[3 + place])
    if has_channel(setup, at):
        more = _through_channel(by_new - by_plain, (*seen, *section_of(setup, at, axis), *stepping))
        by_own, by_across, by_first = by_own + more[0], by_across + more[1], by_first + more[2]
        by_second, by_rise = by_second + more[3], by_rise + more[4]
        by_first_rate, by_second_rate = by_first_rate + more[5], by_second_rate + more[6]
        by_friction = by_friction + more[7]
        _add(sums, BY_OVERBANK + axis, at, more[11])
    store(state, BY_FLOW + axis, at, by_own)
    store(state, BY_FIRST_RATE + axis, at, by_first_rate)
    store(state, BY_SECOND_RATE + axis, at, by_second_rate)
    store(state, BY_ACROSS + axis, at, by_across)
    store(state, BY_SECOND + axis, at, by_second)
    if adjoint.for_bed:
        _add(adjoint.sums, BY_RISE + axis, at, by_rise)
    if adjoint.for_friction:
        _add(adjoint.sums, BY_FACE_FRICTION + axis, at, by_friction)
    return by_first


@inlined
def _undo_border(setup: Setup, tape: Tape, adjoint: Adjoint, index: int, step: Step) -> None:
    face, state, sums = setup.borders[index], adjoint.state, adjoint.sums
    by_outward = face.outward * adjoint.by_border[index]
    if face.kind >= DISCHARGE:
        by_given = -by_outward * forward.line_at(setup.lines, face.discharge, step)
        adjoint.by_weight[index] += by_given * setup.inflow_factor
        adjoint.by_factor[BY_INFLOW] += by_given * setup.weights[index]
    elif by_outward != 0.0 and (face.kind == LEVEL or tape.slots[step.before + DEPTH, face.cell] > 0.0):
        seen, share = forward.border_arguments(setup, tape.slots, index, step)
        if face.kind == OPEN:
            found = _through_open(by_outward * share, seen)
        elif face.kind == LEVEL:
            found = _through_level(by_outward * share, seen)
        else:
            found = _through_normal(by_outward * share, seen)
        by_old, by_along, by_depth, by_behind, by_fall, by_friction, by_outside = found[:7]
        old, depth, outside = seen[0], seen[2], seen[6]
        if on_channel(setup, face.face, face.axis):  # the flux is share * law(old flux / share)
            by_share = by_outward * inertial.border_discharge(face.kind, *seen) - by_old * old / share
            section = border_section(setup, face.face, face.axis)
            by_deeper, _, _, by_overbank = _through_conveyance(by_share, (max(depth, outside), *section))
            by_depth, by_outside = by_depth + by_deeper * (depth >= outside), by_outside + by_deeper * (depth < outside)
            sums[BY_OVERBANK + face.axis, face.face] += by_overbank
        state[BY_FLOW + face.axis, face.face] += face.outward * by_old / share
        for beside in (face.cell, face.cell - (1 if face.axis else setup.stride)):
            state[BY_FLOW + 1 - face.axis, beside] += 0.5 * by_along
        state[BY_DEPTH, face.cell] += by_depth
        state[BY_DEPTH, face.inner] += by_behind
        sums[BY_BED, face.inner] += by_fall
        sums[BY_BED, face.cell] -= by_fall + (by_outside if outside > 0.0 else 0.0)
        sums[BY_FRICTION, face.cell] += by_friction


@inlined
def _undo_faces(setup: Setup, tape: Tape, adjoint: Adjoint, at: int, step: Step) -> None:
    if forward.touches_water(tape.slots, step.before, at, setup.stride):
        by_depth = _undo_face(setup, tape, adjoint, at, 0, step) + _undo_face(setup, tape, adjoint, at, 1, step)
        _add(adjoint.state, BY_DEPTH, at, by_depth)
    else:
        for layer in range(BY_FLOW, ADJOINT_LAYERS):
            store(adjoint.state, layer, at, 0.0)


@inlined
def _sweep(
    setup: Setup, history: History, live: np.ndarray, tape: Tape, adjoint: Adjoint, count: int, step: Step
) -> float:
    """Cells a band at a time, then their fluxes a row behind, then the faces' equations a row behind those."""
    state, stride, lag = adjoint.state, setup.stride, setup.stride + WIDTH
    most = by_rain = spread(0.0)
    source = weir = border = gathered = undone = 0
    for band in range(0, count, BAND):
        end = min(band + BAND, count)
        frontier = live[end] if end < count else NEVER
        for block in range(band, end):
            by_depth = _gather_depths(setup, history, tape, adjoint, live[block], step)
            most = maximum(most, abs(by_depth))
        while source < len(setup.sources) and setup.sources[source].cell < frontier:
            inflow = setup.sources[source]
            poured = forward.line_at(setup.lines, inflow.discharge, step) * inflow.per_area * step.dt
            adjoint.by_factor[BY_INFLOW] += state[BY_WATER, inflow.cell] * poured
            source += 1
        if setup.loses or (adjoint.for_rain and setup.rain[step.span] > 0.0):
            for block in range(band, end):
                by_rain = by_rain + _undo_rain_and_loss(setup, tape, adjoint, live[block], step)
        while gathered < count and live[gathered] + lag <= frontier:
            _gather_flow(state, live[gathered], 0, 1, stride, step.dt * setup.per_dx)
            _gather_flow(state, live[gathered], 1, stride, 1, step.dt * setup.per_dy)
            _undo_storage(setup, tape, state, live[gathered], step)
            gathered += 1
        settled = (live[gathered] if gathered < count else NEVER) - stride  # no gathering is left to touch these
        while weir < len(setup.weirs) and setup.weirs[weir].face < settled:
            _undo_weir(setup, tape, adjoint, weir, step)
            weir += setup.weirs[weir].stretches
        while border < len(setup.borders) and setup.borders[border].face < settled:
            # To the scheme these faces are walls, whose gradient it is about to zero.
            adjoint.by_border[border] = state[BY_FLOW + setup.borders[border].axis, setup.borders[border].face]
            border += 1
        while undone < count and live[undone] + WIDTH <= settled:
            _undo_faces(setup, tape, adjoint, live[undone], step)
            undone += 1
    for index in range(weir):  # only now, since `_undo_faces` overwrites the gradients for the old flows
        state[BY_FLOW + setup.weirs[index].axis, setup.weirs[index].face] += adjoint.by_weir[index]
    for index in range(border):
        _undo_border(setup, tape, adjoint, index, step)
    adjoint.by_factor[BY_RAIN] += total(by_rain) * setup.rain[step.span] * step.dt
    return largest(most)


@inlined
def undo(setup: Setup, history: History, blocks: Blocks, tape: Tape, adjoint: Adjoint, first: int, end: int) -> float:
    """Go back from `end` to `first`. Returns the largest gradient for a depth on the way.

    The tape holds those steps, and blocks that are not live hold zeros.
    """
    count, most = forward.list_live(blocks, end), 0.0
    for index in range(end - 1, first - 1, -1):
        for gauge in range(len(setup.gauges)):
            adjoint.state[BY_DEPTH, setup.gauges[gauge]] += adjoint.by_gauge[index + 1, gauge]
        step = forward.step_of(setup, history, tape, index)
        corners.owe_rates(setup, adjoint, 1.0 / step.dt)
        if setup.loses:
            corners.add_passed(setup, tape, adjoint.state, PASSED, step)
        most = max(most, _sweep(setup, history, blocks.live, tape, adjoint, count, step))
        corners.owe_rates(setup, adjoint, -1.0 / step.dt)
        corners.undo_corners(setup, tape, adjoint, step)
    return most
