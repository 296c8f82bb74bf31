"""Weirs, culverts and pumps."""

from __future__ import annotations

from floodcast.hydraulics.equations.ops import GRAVITY, Value, equation, maximum, minimum, sqrt, where

LEAST_WEIR = 1e-3  # m: a crest that never stood higher above the ground is no weir
CRITICAL_COEFFICIENT = (2 / 3) ** 1.5 * GRAVITY**0.5  # m^0.5/s: critical flow on a broad crest
DEEPLY_DROWNED = 0.55  # of a crest's capacity: where the weir law gives less, the flow over it keeps some momentum


@equation
def total_head(head: Value, velocity_head: Value) -> Value:
    """H1 (m). The velocity head counts up to the half of `head` that critical flow has, so a dry crest is tight."""
    upper = maximum(head, 0.0)
    return upper + minimum(velocity_head, 0.5 * upper)


@equation
def weir_capacity(head: Value, velocity_head: Value, coefficient: Value) -> Value:
    """What a crest would let by (m2/s) if it were not drowned."""
    upper = total_head(head, velocity_head)
    return coefficient * upper * sqrt(upper)


@equation
def weir_discharge(head: Value, tail: Value, velocity_head: Value, coefficient: Value, broad: Value) -> Value:
    """What a crest lets by (m2/s): C H1^1.5, times a factor for drowning that depends on r = H2 / H1.

    On a crest that is Villemonte's (1 - r^1.5)^0.385. The floor of a breach is broad: flow is critical up to r = 2/3,
    and then follows Bernoulli, with r sqrt(27/4 (1 - r)). `broad` is the share by which a breach has opened here.

    `head` and `tail` are the levels (m) above the crest on the giving and the taking side.
    """
    upper = total_head(head, velocity_head)
    drowned = minimum(maximum(tail, 0.0) / maximum(upper, 1e-9), 1.0)
    on_crest = maximum(1.0 - drowned * sqrt(drowned), 1e-9) ** 0.385
    controlling = maximum(drowned, 2 / 3)
    on_floor = controlling * sqrt(6.75 * maximum(1.0 - controlling, 1e-9))
    drowning = breaching(on_crest, on_floor, broad)
    return where(upper > tail, weir_capacity(head, velocity_head, coefficient) * drowning, 0.0)


@equation
def weir_bound(most: Value, capacity: Value, old: Value) -> Value:
    """The bound (m2/s) on a face whose crests let by `most`, and which carried `old` the same way a step ago.

    The weir law is infinitely steep where the levels meet, so as a bound it would chatter and stop coasting water dead.
    A deeply drowned flow sheds only a share of its excess in a step, which leaves none in steady flow. Nothing coasts
    above the undrowned `capacity`, which is zero below the crest.
    """
    ratio = minimum(most / maximum(DEEPLY_DROWNED * capacity, 1e-12), 1.0)
    return most + (1.0 - ratio * ratio) * maximum(minimum(old, capacity) - most, 0.0)


@equation
def crossing_claim(discharge: Value, capacity: Value) -> Value:
    """A stretch's weight in the record of its face's flux: the weir law, or its capacity where water only coasts."""
    return discharge + 1e-6 * capacity


@equation
def held_to(free: Value, most: Value) -> Value:
    """The discharge `free` (m2/s) that would cross with no levee, held to the `most` that `weir_bound` gives."""
    return where(abs(free) < most, free, where(free > 0.0, most, -most))


@equation
def breaching(intact: Value, breached: Value, opened: Value) -> Value:
    """A crest or a coefficient, when a breach has opened by this share."""
    return intact + (breached - intact) * opened


@equation
def culvert_transfer(upper: Value, lower: Value, height: float, capacity: float, most: Value) -> Value:
    """Depth (m) moved in a step, for levels above the invert: Q = Cd A sqrt(2 g head), with A the wetted opening.

    `capacity` is Cd * width * dt / cell area. The head is taken to the tailwater, or to the middle of the opening
    when that is higher. No step moves more than `most`, which would level the two cells.
    """
    opening = minimum(maximum(upper, 0.0), height)
    head = maximum(upper - maximum(lower, 0.5 * opening), 0.0)
    return minimum(capacity * opening * sqrt(2.0 * GRAVITY * head), maximum(most, 0.0))


@equation
def pump_transfer(above_start: Value, capacity: Value) -> Value:
    """Depth (m) moved in a step: the step's `capacity`, or the water above the start level."""
    return minimum(maximum(above_start, 0.0), capacity)
