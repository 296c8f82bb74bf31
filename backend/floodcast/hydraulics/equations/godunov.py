"""The full scheme at first order, by Godunov finite volumes: depth and discharge in cells.

This is Algorithm 1 of the CLDNet paper: surface reconstruction with minmod bed slopes, HLLC fluxes and implicit
friction. Each momentum flux includes the bed's push and leaves out its cell's own g h^2 / 2, which would cancel
between opposite faces; so still water gives zeros instead of the difference of large numbers.
"""

from __future__ import annotations

from floodcast.hydraulics.equations.borders import (
    JET,
    LEVEL,
    NORMAL,
    OPEN,
    normal_discharge,
    open_slope,
    surface_slope,
)
from floodcast.hydraulics.equations.ops import (
    GRAVITY,
    Value,
    equation,
    flushed,
    maximum,
    minimum,
    sqrt,
    where,
)
from floodcast.hydraulics.equations.water import DRY, OUTSIDE, after_friction, drag, minmod

COURANT = 0.9
MOST_DRAINED = 0.9999  # the rest outweighs rounding, so depth cannot go below zero
THIN = 1e-4  # m: momentum fades below this depth, where q / h is mostly rounding


@equation
def per_depth(depth: Value) -> Value:
    return 1.0 / maximum(depth, DRY)


@equation
def riemann(left: Value, u_left: Value, right: Value, u_right: Value) -> tuple[Value, Value]:
    """HLL mass flux, and momentum flux less the left state's g h^2 / 2, with two-rarefaction wave speeds."""
    c_left, c_right = sqrt(GRAVITY * left), sqrt(GRAVITY * right)
    u_star = 0.5 * (u_left + u_right) + (c_left - c_right)
    c_star = 0.5 * (c_left + c_right) + 0.25 * (u_left - u_right)
    left_wet, right_wet = left > DRY, right > DRY
    slow = where(right_wet, minimum(u_left - c_left, u_star - c_star), u_left - c_left)
    fast = where(left_wet, maximum(u_right + c_right, u_star + c_star), u_right + c_right)
    slow = minimum(where(left_wet, slow, u_right - 2.0 * c_right), 0.0)
    fast = maximum(where(right_wet, fast, u_left + 2.0 * c_left), 0.0)
    per_span = where(left_wet | right_wet, 1.0 / maximum(fast - slow, 1e-6), 0.0)
    q_left, q_right = left * u_left, right * u_right
    mass = fast * q_left - slow * q_right + slow * fast * (right - left)
    push_right = q_right * u_right + 0.5 * GRAVITY * (right + left) * (right - left)
    momentum = fast * q_left * u_left - slow * push_right + slow * fast * (q_right - q_left)
    return mass * per_span, momentum * per_span


@equation
def imposed_momentum(depth: Value, toward: Value, passing: Value) -> Value:
    """Momentum flux where the face lets `passing` m2/s out and reflects the rest; with none passing, a wall."""
    return depth * toward * toward + (abs(toward) + sqrt(GRAVITY * depth)) * (depth * toward - passing)


@equation
def throttled(
    mass: Value, first: Value, q_first: Value, along_first: Value, second: Value, q_second: Value, along_second: Value
) -> tuple[Value, Value, Value, Value]:
    """The fluxes of `face_fluxes` where a weir lets only `mass` by, from each cell's depth and discharges."""
    on_first = imposed_momentum(first, q_first * per_depth(first), mass)
    on_second = imposed_momentum(second, -q_second * per_depth(second), -mass)
    sideways = where(mass > 0.0, along_first * per_depth(first), along_second * per_depth(second))
    return mass, on_first, on_second, mass * sideways


@equation
def bed_push(depth: Value, face_depth: Value, face_bed: Value, step: Value, neighbour: Value) -> Value:
    """Bed slope and pressure between a cell's centre and a face whose bed is `face_bed` above the cell's."""
    exposed = face_bed - depth
    dry_part = maximum(where(neighbour > DRY, minimum(step, exposed), exposed), 0.0)
    return 0.5 * GRAVITY * (depth + face_depth) * ((face_depth - depth) + (face_bed - dry_part))


@equation
def face_fluxes(
    first: Value, u_first: Value, v_first: Value, second: Value, u_second: Value, v_second: Value,
    rise_before: Value, rise: Value, rise_after: Value,
) -> tuple[Value, Value, Value, Value]:  # fmt: skip
    """Mass flux, normal momentum flux for each of the two cells, and tangential momentum flux.

    `u` is the velocity through the face and `v` that along it. The rises are the bed's, over three faces in a row.
    """
    rise_before = where(abs(rise_before) > 0.5 * OUTSIDE, rise, rise_before)  # beside the outside, slopes are one-sided
    rise_after = where(abs(rise_after) > 0.5 * OUTSIDE, rise, rise_after)
    ramp = 0.5 * (minmod(rise_before, rise) + minmod(rise, rise_after))  # the part of the rise that is a slope
    surface_rise = rise + (second - first)
    bed_left = maximum(minimum(ramp, surface_rise), 0.0)
    bed_right = rise - minimum(maximum(ramp, surface_rise), 0.0)
    bed = maximum(bed_left, bed_right)
    left, right = maximum(first + (bed_left - bed), 0.0), maximum(second + (bed_right - bed), 0.0)
    mass, momentum = riemann(left, u_first, right, u_second)
    on_first = momentum + bed_push(first, left, bed, rise - ramp, second)
    on_second = momentum + 0.5 * GRAVITY * (left + right) * (left - right)
    on_second = on_second + bed_push(second, right, bed - rise, ramp - rise, first)
    wall = abs(rise) > 0.5 * OUTSIDE
    mass = where(wall, 0.0, mass)
    reflected = imposed_momentum(first + second, u_first - u_second, 0.0)  # the side outside holds zeros
    along = mass * where(mass > 0.0, v_first, v_second)  # the contact wave that makes HLL into HLLC
    return mass, where(wall, reflected, on_first), where(wall, reflected, on_second), along


@equation
def border_fluxes(
    kind: int, toward: Value, along: Value, depth: Value, behind: Value, fall: Value, friction: Value,
    outside: Value, given: Value, per_length: Value,
) -> tuple[Value, Value]:  # fmt: skip
    """Outward mass flux and momentum flux on a boundary face. The arguments are described in `borders`."""
    if kind == OPEN:
        mass = depth * maximum(toward, 0.0)
        felt = maximum(surface_slope(depth, behind, fall, per_length), 0.0)  # already, through the face behind
        slope = open_slope(mass, along * depth, depth, behind, fall, given, per_length)
        pull = GRAVITY * depth * (slope - felt) / per_length
        return mass, imposed_momentum(depth, toward, mass) - pull
    if kind == LEVEL:
        celerity = sqrt(GRAVITY * outside)
        # The outgoing Riemann invariant gives the speed outside; inflow is at most critical.
        beyond = maximum(toward + 2.0 * (sqrt(GRAVITY * depth) - celerity), -celerity)
        return riemann(depth, toward, outside, beyond)
    if kind == NORMAL:
        mass = normal_discharge(depth, friction, given)
        return mass, imposed_momentum(depth, toward, mass)
    critical = maximum(given * given / GRAVITY, 1e-15) ** (1 / 3)
    entering = maximum(outside, DRY) if kind == JET else maximum(depth, critical)
    # The reconstruction gives a slope's push to the lower cell, so the first cell gets its own from here.
    push = GRAVITY * depth * maximum(-fall - maximum(behind - depth, 0.0), 0.0)
    return -given, given * given / entering + 0.5 * GRAVITY * (entering + depth) * (entering - depth) + push


@equation
def settled(flow_x: Value, flow_y: Value, depth: Value, friction: Value, dt: float) -> tuple[Value, Value]:
    """Both discharges after friction."""
    flow_x, flow_y = flushed(flow_x), flushed(flow_y)
    fade = minimum(maximum(depth - DRY, 0.0) * (1.0 / THIN), 1.0)
    kept = after_friction(fade, sqrt(flow_x * flow_x + flow_y * flow_y), drag(depth, friction, dt), 0.0)
    return flow_x * kept, flow_y * kept


@equation
def pace(depth: Value, flow_x: Value, flow_y: Value, per_dx: float, per_dy: float) -> Value:
    """Steps per second that a cell needs: dt (|u| + |v| + 2 c) <= COURANT min(dx, dy)."""
    signal = (abs(flow_x) + abs(flow_y)) * per_depth(depth) + 2.0 * sqrt(GRAVITY * depth)
    return signal * (max(per_dx, per_dy) / COURANT)


@equation
def kept_share(before: Value, after: Value) -> Value:
    """The factor on momentum when the depth changes: water taken away takes its own, water poured in brings none."""
    return where(after < before, after / maximum(before, 1e-12), 1.0)
