"""What both schemes share: storage, the outflow limit, friction, the time step and the running records."""

from __future__ import annotations

import math

from floodcast.hydraulics.equations.ops import (
    GRAVITY,
    TINY,
    Value,
    equation,
    maximum,
    minimum,
    per_power_7_3,
    sqrt,
    where,
)

OUTSIDE = 1e6  # m: the bed given to cells outside the domain, which makes their faces walls
DRY = 1e-5  # m: no flow crosses a face with less water
FILM = 1e-3  # m: thinner water has no reported speed
NEAR_CRITICAL = 0.8  # Froude number; the inertial scheme underrates it, and shows a dam break as just subcritical
SHEET = 0.02  # m: thinner flow is ruled by friction, whatever its Froude number
SURVEY_EVERY = 4  # steps between samples of speed, hazard and Froude number


@equation
def add_exactly(total: Value, carry: Value, amount: Value) -> tuple[Value, Value]:
    """Kahan's sum: what rounding drops is carried to the next step, so drizzle on a deep lake is not lost."""
    owed = amount + carry
    new_total = total + owed
    return new_total, owed - (new_total - total)


@equation
def withdraw(depth: Value, carry: Value, wanted: Value) -> tuple[Value, Value, Value]:
    """The depth and carry that remain, and the depth taken: what is wanted, or all there is."""
    emptied = wanted > 0.9999 * depth  # a smaller rest could be outweighed by the carry
    rest, rest_carry = add_exactly(depth, carry, -wanted)
    return where(emptied, 0.0, rest), where(emptied, 0.0, rest_carry), where(emptied, depth + carry, wanted)


@equation
def drain_rate(west: Value, east: Value, north: Value, south: Value, per_dx: float, per_dy: float) -> Value:
    """Depth per second that leaves a cell through its four faces (m/s)."""
    return (maximum(east, 0.0) - minimum(west, 0.0)) * per_dx + (maximum(south, 0.0) - minimum(north, 0.0)) * per_dy


@equation
def outflow_share(depth: Value, draining: Value, fastest: float) -> Value:
    """The factor on a cell's outflows that lets it lose at most `fastest` (1/s) of its depth per second."""
    allowed = fastest * depth
    return where(draining > allowed, allowed / maximum(draining, 1e-15), 1.0)


@equation
def limited(flux: Value, first_share: Value, second_share: Value) -> Value:
    """Both cells see the flux scaled by the giver's share, so the limit moves no water of its own."""
    return flux * where(flux > 0.0, first_share, second_share)


@equation
def minmod(a: Value, b: Value) -> Value:
    return maximum(minimum(a, b), 0.0) + minimum(maximum(a, b), 0.0)


@equation
def drag(depth: Value, friction: Value, dt: float) -> Value:
    """g n^2 dt / h^(7/3), in s/m2."""
    return friction * dt * per_power_7_3(maximum(depth, DRY))


@equation
def after_friction(pushed: Value, magnitude: Value, resistance: Value, across: Value) -> Value:
    """The root q of q (1 + resistance (|q| + across)) = pushed: Manning friction, fully implicit.

    `magnitude` is that of `pushed`. On steep ground this gives Manning's discharge in one step, where the usual
    semi-implicit form overshoots and oscillates.
    """
    half = 0.5 + 0.5 * resistance * across
    return pushed / (half + sqrt(half * half + resistance * magnitude))


@equation
def wetting(
    before: Value, after: Value, arrival: Value, duration: Value, wet: float, now: float
) -> tuple[Value, Value]:
    """Arrival (-1 until it happens) and duration, which holds the times of drying less the times of wetting."""
    rises, falls = (after > wet) & (before <= wet), (after <= wet) & (before > wet)
    duration = where(rises, duration - now, where(falls, duration + now, duration))
    return where(rises & (arrival < 0.0), now, arrival), duration


@equation
def hazard_rating(depth: Value, speed: Value) -> Value:
    """Defra and the Environment Agency's d (v + 0.5) + DF, with DF = 0.5 up to 0.25 m of water and 1 above."""
    rating = depth * (speed + 0.5)
    return where(depth > 0.25, rating + 1.0, where(depth > FILM, rating + 0.5, 0.0))


@equation
def survey(depth: Value, flow_x: Value, flow_y: Value) -> tuple[Value, Value, Value]:
    """Speed (m/s), discharge (m2/s), and that discharge where it is supercritical or nearly so."""
    flow = where(depth > FILM, sqrt(flow_x * flow_x + flow_y * flow_y), 0.0)
    speed = flow / maximum(depth, FILM)
    return speed, flow, where((speed * speed > (NEAR_CRITICAL**2 * GRAVITY) * depth) & (depth > SHEET), flow, 0.0)


@equation
def next_time(now: float, end: float, pace: float, longest: float) -> float:
    """When the next step ends. `pace` is the steps per second that stability needs.

    The time left is split evenly, so the steps meet a change in the forcing without a sliver.
    """
    steps = math.ceil((end - now) * max(pace, 1.0 / longest, TINY))
    return end if steps <= 1 else now + (end - now) / steps
