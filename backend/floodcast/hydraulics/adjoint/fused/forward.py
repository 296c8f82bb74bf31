"""Steps of the inertial scheme, as in the numba engine but from one slot of a tape into the next."""

from __future__ import annotations

import numpy as np

from floodcast.hydraulics.adjoint.fused import faces
from floodcast.hydraulics.adjoint.fused.channels import (
    border_section,
    cell_storage,
    conveyed_share,
    has_channel,
    held_in,
    on_channel,
    section_of,
    storage_of,
)
from floodcast.hydraulics.adjoint.fused.corners import pass_corners
from floodcast.hydraulics.adjoint.fused.records import (
    BAND,
    BED,
    CREST_RISE,
    DEPTH,
    FLOW,
    FRICTION,
    LOSS,
    NEVER,
    RAIN,
    RATE,
    SHARE,
    SLOT_LAYERS,
    Blocks,
    History,
    Setup,
    Step,
    Tape,
)
from floodcast.hydraulics.equations import channels, inertial, water
from floodcast.hydraulics.equations.borders import DISCHARGE, LEVEL, OPEN
from floodcast.hydraulics.equations.ops import Value, maximum, where
from floodcast.hydraulics.equations.structures import (
    LEAST_WEIR,
    breaching,
    held_to,
    weir_bound,
    weir_capacity,
    weir_discharge,
)
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import WIDTH, any_of, largest, load, spread, store, total


@inlined
def step_of(setup: Setup, history: History, tape: Tape, index: int) -> Step:
    now, end, span = history.times_s[index], history.times_s[index + 1], history.spans[index]
    share = (0.5 * (now + end) - setup.edges_s[span]) / (setup.edges_s[span + 1] - setup.edges_s[span])
    slot, slots = index - tape.origin, len(tape.free_at_weirs)
    return Step(end - now, span, share, slot % slots * SLOT_LAYERS, (slot + 1) % slots * SLOT_LAYERS)


@inlined
def line_at(lines: np.ndarray, line: int, step: Step) -> float:
    first = lines[step.span, 0, line]
    return first + (lines[step.span, 1, line] - first) * step.share


@inlined
def touches_water(slots: np.ndarray, slot: int, at: int, stride: int) -> bool:
    layer = slot + DEPTH
    return any_of(load(slots, layer, at) + load(slots, layer, at + 1) + load(slots, layer, at + stride) > 0.0)


@inlined
def around(values: np.ndarray, layer: int, at: int, stride: int) -> tuple[Value, Value, Value, Value]:
    """A pair of layers on the west, east, north and south faces of a block."""
    north, south = load(values, layer + 1, at - stride), load(values, layer + 1, at)
    return load(values, layer, at - 1), load(values, layer, at), north, south


@inlined
def face_arguments(
    ground: np.ndarray, slots: np.ndarray, slot: int, at: int, axis: int, ahead: int, aside: int
) -> tuple[Value, Value, Value, Value, Value, Value, Value, Value]:
    """The first eight of `faces.discharge` and `channel_discharge`. `ahead` leads across the face, `aside` along it."""
    own, other = load(slots, slot + FLOW + axis, at), slot + FLOW + 1 - axis
    near = load(slots, other, at) + load(slots, other, at - aside)
    far = load(slots, other, at + ahead) + load(slots, other, at + ahead - aside)
    first, second = load(slots, slot + DEPTH, at), load(slots, slot + DEPTH, at + ahead)
    rise = load(ground, BED, at + ahead) - load(ground, BED, at)
    rate_first, rate_second = load(slots, slot + RATE, at), load(slots, slot + RATE, at + ahead)
    friction = 0.5 * (load(ground, FRICTION, at) + load(ground, FRICTION, at + ahead))
    return own, 0.25 * (near + far), first, second, rise, rate_first, rate_second, friction


@inlined
def border_arguments(setup: Setup, slots: np.ndarray, index: int, step: Step) -> tuple[tuple[Value, ...], float]:
    """Those of `border_discharge` after the kind, and what the face conveys as a share of a whole one."""
    face, ground, layer = setup.borders[index], setup.ground, step.before + DEPTH
    bed, depth = np.float64(ground[BED, face.cell]), np.float64(slots[layer, face.cell])
    outside = max(line_at(setup.lines, face.level, step) - bed, 0.0) if face.kind == LEVEL else 0.0
    given, share = setup.weights[index], 1.0
    if face.kind >= DISCHARGE:
        given *= setup.inflow_factor * line_at(setup.lines, face.discharge, step)
    elif on_channel(setup, face.face, face.axis):
        share = conveyed_share(max(depth, outside), *border_section(setup, face.face, face.axis))
    other, aside = step.before + FLOW + 1 - face.axis, 1 if face.axis else setup.stride
    seen = (
        face.outward * np.float64(slots[step.before + FLOW + face.axis, face.face]) / share,
        0.5 * (slots[other, face.cell] + slots[other, face.cell - aside]),
        depth,
        np.float64(slots[layer, face.inner]),
        ground[BED, face.inner] - bed,
        np.float64(ground[FRICTION, face.cell]),
        outside,
        given,
        step.dt,
        setup.per_dy if face.axis else setup.per_dx,
    )
    return seen, share


@inlined
def gain_m(setup: Setup, slots: np.ndarray, at: int, step: Step) -> Value:
    west, east, north, south = around(slots, step.after + FLOW, at, setup.stride)
    net, rain = (west - east) * setup.per_dx + (north - south) * setup.per_dy, setup.rain[step.span]
    if rain > 0.0:
        net = net + load(setup.ground, RAIN, at) * (rain * setup.rain_factor)
    return where(load(setup.ground, BED, at) < water.OUTSIDE, net * step.dt, 0.0)


@inlined
def loss_arguments(setup: Setup, slots: np.ndarray, at: int, step: Step) -> tuple[Value, Value, Value, Value, Value]:
    """Those of `losing_share`, in a block with a channel."""
    bank, storage, _ = storage_of(setup, at)
    rain = load(setup.ground, RAIN, at) * (setup.rain[step.span] * setup.rain_factor * step.dt)
    return load(slots, step.before + DEPTH, at), bank, storage, load(setup.ground, LOSS, at) * step.dt, rain


@inlined
def channel_loss_m(depth: Value, bank: Value, storage: Value, capacity: Value, rain: Value) -> Value:
    return capacity * channels.losing_share(depth, bank, storage, capacity, rain)


@inlined
def wanted_loss_m(setup: Setup, slots: np.ndarray, at: int, step: Step) -> Value:
    if has_channel(setup, at):
        return channel_loss_m(*loss_arguments(setup, slots, at, step))
    return load(setup.ground, LOSS, at) * step.dt


@inlined
def _free_flux(setup: Setup, slots: np.ndarray, at: int, axis: int, step: Step) -> Value:
    ahead, aside, per_length = (setup.stride, 1, setup.per_dy) if axis else (1, setup.stride, setup.per_dx)
    seen = face_arguments(setup.ground, slots, step.before, at, axis, ahead, aside)
    stepping = setup.damping, step.dt, per_length
    new = faces.discharge(*seen, faces.allowance_at(setup.ground, at, ahead, aside, seen[2:5]), *stepping)
    if has_channel(setup, at):
        section = section_of(setup, at, axis)
        new = where(section[3] > 0.0, channels.channel_discharge(*seen, *section, *stepping), new)
    return new


@inlined
def _free_fluxes(setup: Setup, slots: np.ndarray, at: int, step: Step) -> None:
    east = south = spread(0.0)
    if touches_water(slots, step.before, at, setup.stride):
        east, south = _free_flux(setup, slots, at, 0, step), _free_flux(setup, slots, at, 1, step)
    store(slots, step.after + FLOW, at, east)
    store(slots, step.after + FLOW + 1, at, south)


@inlined
def _impose_border(setup: Setup, slots: np.ndarray, index: int, step: Step) -> None:
    face = setup.borders[index]
    if face.kind != OPEN or slots[step.before + DEPTH, face.cell] > 0.0:
        seen, share = border_arguments(setup, slots, index, step)
        outward = inertial.border_discharge(face.kind, *seen) * share
        slots[step.after + FLOW + face.axis, face.face] = face.outward * outward


@inlined
def weir_sides(setup: Setup, index: int, free: float) -> tuple[int, int]:
    """The cell that gives the flux `free` over a stretch of crest, and the one that takes it."""
    weir = setup.weirs[index]
    beyond = weir.face + (setup.stride if weir.axis else 1)
    return (weir.face, beyond) if free > 0.0 else (beyond, weir.face)


@inlined
def weir_arguments(
    setup: Setup, slots: np.ndarray, index: int, giver: int, taker: int, step: Step
) -> tuple[float, float, float, float, float]:
    """Those of `weir_discharge`. The inertial scheme has no velocity head."""
    weir, ground, layer = setup.weirs[index], setup.ground, step.before + DEPTH
    opened = line_at(setup.lines, weir.breach, step)
    crest = breaching(weir.crest, weir.breach_crest, opened)
    crest += 0.5 * (ground[CREST_RISE, giver] + ground[CREST_RISE, taker])
    head, tail = ground[BED, giver] - crest + slots[layer, giver], ground[BED, taker] - crest + slots[layer, taker]
    broad = opened * (weir.breach_crest < weir.crest)
    return head, tail, 0.0, breaching(weir.coefficient, weir.breach_coefficient, opened), broad


@inlined
def bound_arguments(
    setup: Setup, slots: np.ndarray, first: int, free: float, step: Step
) -> tuple[tuple[float, float, Value], bool]:
    """Those of `weir_bound` for the stretches on one face, from the `first`, and whether any is above the ground."""
    giver, taker = weir_sides(setup, first, free)
    weir, ground, most, capacity, stands = setup.weirs[first], setup.ground, 0.0, 0.0, False
    rise = 0.5 * (ground[CREST_RISE, giver] + ground[CREST_RISE, taker])
    for index in range(first, first + weir.stretches):
        seen = weir_arguments(setup, slots, index, giver, taker, step)
        most, capacity = most + weir_discharge(*seen), capacity + weir_capacity(seen[0], seen[2], seen[3])
        stands |= setup.weirs[index].crest + rise > max(ground[BED, giver], ground[BED, taker]) + LEAST_WEIR
    old = np.float64(slots[step.before + FLOW + weir.axis, weir.face])
    return (most, capacity, old if free > 0.0 else -old), stands


@inlined
def _impose_weir(setup: Setup, tape: Tape, first: int, step: Step) -> None:
    weir = setup.weirs[first]
    layer = step.after + FLOW + weir.axis
    free = tape.free_at_weirs[step.after // SLOT_LAYERS, first] = tape.slots[layer, weir.face]
    seen, stands = bound_arguments(setup, tape.slots, first, free, step)
    if stands:
        tape.slots[layer, weir.face] = held_to(free, weir_bound(*seen))


@inlined
def _limit_outflows(setup: Setup, slots: np.ndarray, at: int, step: Step, fresh: bool) -> Value:
    """Returns the emptying rate. A face has one giver, so the fluxes are scaled in place."""
    flow, fastest = step.after + FLOW, inertial.MOST_DRAINED / step.dt
    west, east, north, south = around(slots, flow, at, setup.stride)
    draining = water.drain_rate(west, east, north, south, setup.per_dx, setup.per_dy)
    held, share = held_in(setup, at, load(slots, step.before + DEPTH, at)), spread(1.0)
    if any_of(draining > fastest * held):
        share = where(load(setup.ground, BED, at) < water.OUTSIDE, water.outflow_share(held, draining, fastest), 1.0)
        for layer, behind in ((flow, at - 1), (flow + 1, at - setup.stride)):
            store(slots, layer, behind, water.limited(load(slots, layer, behind), 1.0, share))
            store(slots, layer, at, water.limited(load(slots, layer, at), share, 1.0))
    if fresh:
        return inertial.emptying_rate(held, draining)
    store(slots, step.after + SHARE, at, share)
    return spread(0.0)


@inlined
def _update(setup: Setup, tape: Tape, at: int, step: Step) -> Value:
    before, gain = load(tape.slots, step.before + DEPTH, at), gain_m(setup, tape.slots, at, step)
    held, carry = water.add_exactly(held_in(setup, at, before), load(tape.carry, 0, at), gain)
    if setup.loses:
        held, carry, _ = water.withdraw(held, carry, wanted_loss_m(setup, tape.slots, at, step))
    depth = held
    if has_channel(setup, at):
        storage = storage_of(setup, at)
        depth = channels.depth_holding(held, *storage)
        carry = carry + (held - channels.held(depth, *storage))
    store(tape.slots, step.after + DEPTH, at, depth)
    store(tape.slots, step.after + RATE, at, (depth - before) * (1.0 / step.dt))
    store(tape.carry, 0, at, carry)
    return depth


@inlined
def _pour(setup: Setup, tape: Tape, peak: np.ndarray, step: Step) -> float:
    """Returns the greatest depth under an inflow."""
    deepest, layer = 0.0, step.after + DEPTH
    for index in range(len(setup.sources)):
        source = setup.sources[index]
        amount = setup.inflow_factor * line_at(setup.lines, source.discharge, step) * source.per_area * step.dt
        before, storage = tape.slots[layer, source.cell], cell_storage(setup, source.cell)
        exact = channels.held(before, *storage) + tape.carry[0, source.cell] + amount
        depth = np.float32(channels.depth_holding(exact, *storage) if exact > 1e-15 else 0.0)
        tape.slots[layer, source.cell] = depth
        tape.slots[step.after + RATE, source.cell] += (depth - before) / step.dt
        tape.carry[0, source.cell] = exact - channels.held(depth, *storage) if depth > 0.0 else 0.0
        peak[0, source.cell], deepest = max(peak[0, source.cell], depth), max(deepest, float(depth))
    return deepest


@inlined
def _wake_around(blocks: Blocks, at: int, stride: int, step: int) -> None:
    blocks.wetted[at // WIDTH] = True
    for row in range(at - stride, at + stride + 1, stride):
        for block in range((row - 1) // WIDTH, (row + WIDTH) // WIDTH + 1):
            if blocks.useful[block] and blocks.live_from[block] == NEVER:
                blocks.live_from[block] = step


@inlined
def list_live(blocks: Blocks, step: int) -> int:
    count = 0
    for block in range(len(blocks.live_from)):
        blocks.live[count] = block * WIDTH
        count += blocks.live_from[block] <= step
    return count


@inlined
def _sweep(
    setup: Setup, history: History, blocks: Blocks, tape: Tape, count: int, index: int, step: Step, fresh: bool
) -> tuple[float, float, bool]:
    """Fluxes a band at a time, with the depths following a row behind while the band is in the cache.

    Returns the greatest depth (NaN if any is not finite), the fastest emptying, and whether blocks came to life.
    """
    live, deepest, emptying, check = blocks.live, spread(0.0), spread(0.0), spread(0.0)
    border, weir, updated, spreading = 0, 0, 0, False
    for band in range(0, count, BAND):
        end = min(band + BAND, count)
        frontier = live[end] if end < count else NEVER
        for block in range(band, end):
            _free_fluxes(setup, tape.slots, live[block], step)
        while border < len(setup.borders) and setup.borders[border].face < frontier:
            _impose_border(setup, tape.slots, border, step)
            border += 1
        while weir < len(setup.weirs) and setup.weirs[weir].face < frontier:
            _impose_weir(setup, tape, weir, step)
            weir += setup.weirs[weir].stretches
        for block in range(band, end):
            emptying = maximum(emptying, _limit_outflows(setup, tape.slots, live[block], step, fresh))
        while updated < count and live[updated] + setup.stride + WIDTH <= frontier:
            at = live[updated]
            depth = _update(setup, tape, at, step)
            updated += 1
            if fresh:
                deepest, check, peak = maximum(deepest, depth), check + depth, load(history.peak_m, 0, at)
                if any_of(depth > peak):
                    store(history.peak_m, 0, at, maximum(depth, peak))
                    if not blocks.wetted[at // WIDTH]:
                        _wake_around(blocks, at, setup.stride, index + 1)
                        spreading = True
    return largest(deepest) + 0.0 * total(check), largest(emptying), spreading


@inlined
def _plan(setup: Setup, history: History, blocks: Blocks, index: int, count: int) -> int:
    """Choose a new step. Returns the number of live blocks, which rain makes all."""
    now, span = history.times_s[index], history.spans[max(index - 1, 0)]
    if index == 0 or now >= setup.edges_s[span + 1]:
        span += index > 0
        if setup.rain[span] > 0.0:
            for block in range(len(blocks.useful)):
                if blocks.useful[block]:
                    blocks.live_from[block], blocks.wetted[block] = min(blocks.live_from[block], index), True
            count = list_live(blocks, index)
    pace = history.pace[0] / setup.step_factor
    history.times_s[index + 1] = water.next_time(now, setup.edges_s[span + 1], pace, setup.longest_step_s[span])
    history.spans[index] = span
    return count


@inlined
def advance(
    setup: Setup, history: History, blocks: Blocks, tape: Tape, first: int, end: int, until_s: float, fresh: bool
) -> int:
    """Step from `first` to `end`, or until the time is up. Returns where it stopped.

    Fresh steps are chosen and recorded. The others follow the record, and repeat it bit for bit.
    """
    count = list_live(blocks, first if fresh else end)
    for index in range(first, end):
        if fresh:
            if history.times_s[index] >= until_s or not history.pace[0] < setup.collapsed_pace:
                return index
            count = _plan(setup, history, blocks, index, count)
        step = step_of(setup, history, tape, index)
        at_corners = pass_corners(setup, tape, step)
        deepest, emptying, spreading = _sweep(setup, history, blocks, tape, count, index, step, fresh)
        poured = _pour(setup, tape, history.peak_m, step)
        if fresh:
            emptying = max(emptying, at_corners)
            pace = inertial.pace(max(poured, deepest), emptying, setup.theta, setup.per_dx, setup.per_dy)
            history.pace[0] = pace + 0.0 * deepest
            for gauge in range(len(setup.gauges)):
                history.gauges_m[index + 1, gauge] = tape.slots[step.after + DEPTH, setup.gauges[gauge]]
            if spreading:
                count = list_live(blocks, index + 1)
    return end
