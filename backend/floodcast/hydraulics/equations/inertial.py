"""The local-inertial scheme of Bates et al. (2010): depth in cells, discharge per width on faces.

    q' (1 + g n^2 dt |Q'| / h_f^(7/3)) = q - g h_f dt d(h + z)/dx - nu dt d(dh/dt)/dx

Friction is fully implicit, uses the magnitude |Q| of the 2-D discharge, and takes h_f from the cell that gives the
water. The last term damps waves of a few cells. It acts on the rate at which the level changes, so steady flow does
not feel it, and nu depends on the face's own depth and size, not on the step.
"""

from __future__ import annotations

import math

from floodcast.hydraulics.equations.borders import LEVEL, NORMAL, OPEN, normal_discharge, open_slope
from floodcast.hydraulics.equations.ops import GRAVITY, Value, equation, flushed, maximum, minimum, sqrt, where
from floodcast.hydraulics.equations.water import DRY, FILM, SHEET, after_friction, drag

# A kinematic wave runs at 5/3 of the water's speed, so a cell that lost more than 3/5 of its depth in a step would
# set off a checkerboard on steep ground.
MOST_DRAINED = 0.6
AIMED_DRAINED = 0.55  # the time step keeps cells below the limit above
FASTEST_FLOW = 20.0  # m/s: faster outflow does not shorten the step further
LEAST_BANK = 0.05  # m: lower steps are roughness, which is in Manning's n

Banks = tuple[Value, Value, Value, Value]  # `bank_step` on one side of a face, and on the other


def damping_of(theta: float, per_dx: float, per_dy: float) -> float:
    """nu / (dx sqrt(h_f)), in m^0.5/s: the damping that lowers the stable step by the factor sqrt(theta)."""
    return (1 - theta) / 2 * math.sqrt(GRAVITY / theta) * math.hypot(per_dx, per_dy) / (per_dx + per_dy)


@equation
def bank_step(sill: Value, one: Value, other: Value) -> tuple[Value, Value]:
    """Between which heights (m) above a face's sill just one of the two cells beside it is under water."""
    return maximum(minimum(one, other) - sill, 0.0), maximum(one, other) - sill


@equation
def bank_drop(climb: Value) -> Value:
    """What is taken off the height of a bank: a surface that falls with the ground, as a film does, has no banks."""
    return abs(climb) + LEAST_BANK


@equation
def bank_allowance(depth: Value, drop: Value, banks: Banks) -> Value:
    """The depth (m) that a face's friction gains from the steps in the banks on its two sides.

    A bank that is oblique to the grid is a staircase, and the water in its steps has no face to flow through. The two
    faces that lead round a step each make up half a cell of width, in the layer that `bank_step` gives. That layer's
    share of the conveyance is 5/3 of its share of the depth, and friction goes with width^-2 depth^(-7/3).
    """
    low_left, high_left, low_right, high_right = banks
    left = minimum(maximum(minimum(high_left, depth) - low_left - drop, 0.0), 0.6 * depth)
    right = minimum(maximum(minimum(high_right, depth) - low_right - drop, 0.0), 0.6 * depth)
    return 5 / 7 * (left + right)


@equation
def sideways(own: Value, across: Value) -> Value:
    """What the flow at right angles adds to the magnitude of a face's own."""
    return sqrt(own * own + across * across) - abs(own)


@equation
def push(depth: Value, climb: Value, quickening: Value, damping: float, dt: float, per_length: Value) -> Value:
    """What a step takes from the discharge (m2/s). Over the face the level rises by `climb`, dh/dt by `quickening`."""
    return (GRAVITY * dt * per_length) * depth * climb + (damping * dt) * sqrt(depth) * quickening


@equation
def advected(
    own: Value, depth: Value, climb: Value, rate_first: Value, rate_second: Value, dt: float, per_length: Value
) -> Value:
    """A face's discharge (m2/s) with the part of advection that vanishes in steady flow: (2 u - c) dh/dt, upwind.

    Without it no signal outruns c = sqrt(g h). A flood wave does, at 5/3 u, from a Froude number of 0.6 on, and would
    break up into surges. It begins at 0.5, leaves sheets to friction, and takes only what the step has to spare.
    """
    courant = dt * per_length  # s/m
    onward, wave = own > (GRAVITY * courant) * depth * climb, GRAVITY**0.5 * sqrt(depth)
    rate, leaving = where(onward, rate_first, rate_second), maximum(where(onward, own, -own), 0.0)
    passing = leaving + maximum(rate, 0.0) * (1.0 / per_length)  # at a front, what is yet to arrive
    most = minimum(4.0 * (wave - (GRAVITY * SHEET) ** 0.5), 0.9 / courant - (2.4 * GRAVITY * courant) * depth)
    speed = maximum(minimum(2.0 * passing / maximum(depth, DRY) - wave, most), 0.0)
    gain = maximum(dt * speed * rate, -leaving)
    return own + where(onward, gain, -gain)


@equation
def may_be_fast(own: Value, depth: Value, rate_first: Value, rate_second: Value, per_length: float) -> Value:
    """A cheap test, which is false only where `advected` changes nothing."""
    passing = abs(own) + maximum(maximum(rate_first, rate_second), 0.0) * (1.0 / per_length)
    return (passing * passing > (0.249 * GRAVITY) * depth * (depth * depth)) & (depth > 0.999 * SHEET)


@equation
def surface(first: Value, second: Value, rise: Value) -> tuple[Value, Value, Value, Value]:
    """From two depths and the `rise` of the bed between them: each depth over the sill, the larger, and the climb.

    Only differences of the bed appear, so its height above the sea costs no precision.
    """
    over_first, over_second = first - maximum(rise, 0.0), second + minimum(rise, 0.0)
    return over_first, over_second, maximum(over_first, over_second), rise + (second - first)


@equation
def pushed_discharge(
    own: Value, water: tuple[Value, Value, Value, Value], quickening: Value, damping: float, dt: float,
    per_length: float,
) -> tuple[Value, Value]:  # fmt: skip
    """The discharge (m2/s) before friction, from the `advected` one and the `surface`; and the depth that gives it."""
    over_first, over_second, deeper, climb = water
    pushed = own - push(deeper, climb, quickening, damping, dt, per_length)
    depth = where(pushed > 0.0, over_first, over_second)
    return where(depth > DRY, flushed(pushed), 0.0), depth


@equation
def resisted(pushed: Value, depth: Value, friction: Value, beside: Value, dt: float) -> Value:
    """The discharge after friction. `beside` is from `sideways`."""
    return after_friction(pushed, abs(pushed), drag(depth, friction, dt), beside)


@equation
def face_discharge(
    own: Value, across: Value, first: Value, second: Value, rise: Value, rate_first: Value, rate_second: Value,
    friction: Value, low_left: Value, high_left: Value, low_right: Value, high_right: Value,
    damping: float, dt: float, per_length: float,
) -> Value:  # fmt: skip
    """The new discharge (m2/s). `own` is the old one, and `across` the mean at right angles.

    The numba engine calls the parts of this, to skip those that do nothing and to keep its loops short.
    """
    water = surface(first, second, rise)
    allowance = bank_allowance(water[2], bank_drop(water[3]), (low_left, high_left, low_right, high_right))
    carried = advected(own, water[2], water[3], rate_first, rate_second, dt, per_length)
    pushed, depth = pushed_discharge(carried, water, rate_second - rate_first, damping, dt, per_length)
    return resisted(pushed, depth + allowance, friction, sideways(own, across), dt)


@equation
def border_discharge(
    kind: int, outward: Value, along: Value, depth: Value, behind: Value, fall: Value, friction: Value,
    outside: Value, given: Value, dt: float, per_length: Value,
) -> Value:  # fmt: skip
    """The new outward discharge on a boundary face. The arguments are described in `borders`."""
    if kind == OPEN:
        slope = open_slope(outward, along, depth, behind, fall, given, per_length)
        # No less than the ground's slope carries, or a fast front would pile up while the face gathered speed.
        sloping = minimum(normal_discharge(depth, friction, given), 4.0 * depth * sqrt(GRAVITY * depth))
        pushed = where(depth > DRY, maximum(outward, sloping) + GRAVITY * dt * depth * slope, 0.0)
        return after_friction(pushed, pushed, drag(depth, friction, dt), 0.0)
    if kind == LEVEL:
        pushed = outward - (GRAVITY * dt * per_length) * maximum(depth, outside) * (outside - depth)
        giving = where(pushed > 0.0, depth, outside)
        pushed = where(giving > DRY, flushed(pushed), 0.0)
        return after_friction(pushed, abs(pushed), drag(giving, friction, dt), 0.0)
    if kind == NORMAL:
        return normal_discharge(depth, friction, given)
    return -given


@equation
def leaving(before: Value, after: Value) -> Value:
    """The discharge that a cell gives away along one axis. Over its depth, this is a speed that fronts do not spike."""
    return maximum(after, 0.0) + minimum(before, 0.0)


@equation
def emptying_rate(depth: Value, draining: Value) -> Value:
    """The share of its depth that a cell loses per second."""
    return where(depth > FILM, draining / maximum(depth, FILM), 0.0)


@equation
def wave_pace(theta: float, per_dx: float, per_dy: float) -> float:
    """Steps per second under 1 m of water. Von Neumann analysis needs dt sqrt(g h (1/dx^2 + 1/dy^2)) <= sqrt(theta)."""
    return math.sqrt(GRAVITY * (per_dx * per_dx + per_dy * per_dy) / theta) / 0.95


@equation
def emptying_pace(emptying: float, per_dx: float, per_dy: float) -> float:
    return min(emptying, FASTEST_FLOW * max(per_dx, per_dy)) / AIMED_DRAINED


@equation
def pace(deepest: float, emptying: float, theta: float, per_dx: float, per_dy: float) -> float:
    """Steps per second."""
    return max(wave_pace(theta, per_dx, per_dy) * math.sqrt(deepest), emptying_pace(emptying, per_dx, per_dy))
