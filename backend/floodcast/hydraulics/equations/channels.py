"""Water in a channel that does not fill its cells, and in a stream that passes through a cell's corner.

A channel's cell has its bed at the channel's, and banks `bank` metres high. Below them the water covers the share
`storage` of the cell, and above them all of it. A face has its banks `step` metres above its sill. Widths are shares
of the face: `area` for the flow area below the banks, `conveying` and `overbank` for conveyance below and above them.
"""

from __future__ import annotations

from floodcast.hydraulics.equations.inertial import advected, push, sideways, surface
from floodcast.hydraulics.equations.ops import GRAVITY, Value, equation, flushed, maximum, minimum, per_power_7_3, where
from floodcast.hydraulics.equations.water import DRY, after_friction, drag

NARROWEST = 1e-6  # share of a face or a cell; keeps divisions finite
CORNER_DRAINED = 0.39  # of a cell's water, in a step: what its faces are sure to leave
CORNER_AIMED = 0.38  # the time step keeps corners below the limit above


@equation
def held(depth: Value, bank: Value, storage: Value, displaced: Value) -> Value:
    """The water in a cell over its whole area (m). The banks displace `displaced` = (1 - storage) bank of it."""
    return where(depth < bank, storage * depth, depth - displaced)


@equation
def depth_holding(water: Value, bank: Value, storage: Value, displaced: Value) -> Value:
    """The inverse of `held`."""
    return where(water + displaced < bank, water / maximum(storage, NARROWEST), water + displaced)


@equation
def surface_share(depth: Value, bank: Value, storage: Value) -> Value:
    """The share of a cell that its water covers."""
    return where(depth < bank, storage, 1.0)


@equation
def losing_share(depth: Value, bank: Value, storage: Value, capacity: Value, rain: Value) -> Value:
    """How much of a cell's capacity for losses is used: its dry banks take in their own rain, but not the river."""
    on_banks = minimum(rain / maximum(capacity, 1e-20), 1.0)
    return where(depth < bank, storage + maximum(1.0 - storage, 0.0) * on_banks, 1.0)


@equation
def flow_area(depth: Value, step: Value, area: Value, overbank: Value) -> Value:
    """As a share of that of a whole face with this depth."""
    below = minimum(step / maximum(depth, DRY), 1.0)
    return maximum(area * below + where(overbank > 0.0, 1.0 - below, 0.0), NARROWEST)


@equation
def over_depth(depth: Value, bank: Value, in_bank: Value) -> Value:
    """The mean over a cell's depth of a share that is `in_bank` below the banks, and 1 above."""
    return 1.0 + (in_bank - 1.0) * minimum(bank / maximum(depth, DRY), 1.0)


@equation
def conveyance(depth: Value, step: Value, conveying: Value, overbank: Value) -> tuple[Value, Value]:
    """As a share of that of a whole face with this depth, and the part of it that is above the banks.

    K = conveying (h^(5/3) - h_b^(5/3)) + overbank h_b^(5/3), with h_b the depth over the banks.
    """
    ratio = maximum(1.0 - step / maximum(depth, DRY), 0.0)
    above = (ratio * ratio) * (ratio * ratio) * per_power_7_3(maximum(ratio, 1e-6))
    share = maximum(conveying * maximum(1.0 - above, 0.0) + overbank * above, NARROWEST)
    return share, overbank * above / share


@equation
def channel_discharge(
    own: Value, across: Value, first: Value, second: Value, rise: Value, rate_first: Value, rate_second: Value,
    friction: Value, step: Value, area: Value, conveying: Value, overbank: Value,
    damping: float, dt: float, per_length: float,
) -> Value:  # fmt: skip
    """`inertial.face_discharge` for a compound section: q' (1 + g n^2 dt A |q'| / K^2) = q - g A dt d(h + z)/dx.

    Below the banks the flow follows the channel, whose bearing is in `conveying`; so only the rest feels `across`.
    """
    over_first, over_second, deeper, climb = surface(first, second, rise)
    wetted = flow_area(deeper, step, area, overbank)
    carried = advected(own / wetted, deeper, climb, rate_first, rate_second, dt, per_length)
    pushed = wetted * (carried - push(deeper, climb, rate_second - rate_first, damping, dt, per_length))
    depth = where(pushed > 0.0, over_first, over_second)
    share, spreading = conveyance(depth, step, conveying, overbank)
    pushed = where(depth * (share - NARROWEST) > DRY * wetted, flushed(pushed), 0.0)
    resistance = drag(depth, friction, dt) * (wetted / (share * share))
    return after_friction(pushed, abs(pushed), resistance, spreading * sideways(own, across))


def saddle_height(first: Value, second: Value, one: Value, other: Value) -> Value:
    """Of the lower of a corner's two high cells, above the higher of its two low ones."""
    return maximum(minimum(one, other) - maximum(first, second), 0.0)


@equation
def corner_advected(
    own: Value, first: Value, second: Value, rise: Value, saddle: Value, head_gain: Value, dt: float, per_length: float
) -> Value:
    """A corner's discharge less what it takes to gain this velocity head (m), which the full scheme's faces pay too."""
    return own - (GRAVITY * dt * per_length) * minimum(surface(first, second, rise)[2], saddle) * head_gain


@equation
def corner_discharge(
    own: Value, first: Value, second: Value, rise: Value, rate_first: Value, rate_second: Value, friction: Value,
    saddle: Value, damping: float, dt: float, per_length: float,
) -> Value:  # fmt: skip
    """The new discharge (m2/s) through a corner whose two high cells stand `saddle` metres above its sill.

    It carries the layer of water below them. What is above crosses the faces.
    """
    none = 0.0 * own
    whole = none + 1.0
    return channel_discharge(
        own,
        none,
        first,
        second,
        rise,
        rate_first,
        rate_second,
        friction,
        saddle,
        whole,
        whole,
        none,
        damping,
        dt,
        per_length,
    )
