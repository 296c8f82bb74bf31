"""The full shallow-water equations on the inertial scheme's staggered grid, second order in space.

    du/dt + u du/dx + v du/dy = -g d(h + z)/dx - g n^2 |U| u / h^(4/3),    q = h u

Depth and velocity are reconstructed upwind with limited slopes. The advection has two forms, which agree in smooth
flow. At bores, jumps and fronts it conserves momentum (Stelling and Duinmeijer 2003).
Elsewhere it is grad(|U|^2 / 2) plus the vorticity's part, which conserves energy: so the wiggles that a stepped bank
puts in the velocity cost no head.

`u` is the velocity through a face and `v` that at right angles. A tuple holds neighbours in order along an axis.
"""

from __future__ import annotations

from floodcast.hydraulics.equations.borders import DISCHARGE, JET, LEVEL, OPEN
from floodcast.hydraulics.equations.channels import NARROWEST
from floodcast.hydraulics.equations.inertial import bank_allowance, bank_drop, leaving, sideways, surface
from floodcast.hydraulics.equations.ops import GRAVITY, Value, equation, flushed, maximum, minimum, sqrt, where
from floodcast.hydraulics.equations.water import DRY, NEAR_CRITICAL, after_friction, drag, minmod

Two = tuple[Value, Value]
Three = tuple[Value, Value, Value]
Four = tuple[Value, Value, Value, Value]
Five = tuple[Value, Value, Value, Value, Value]

STEEP = 0.05  # fall of the surface across a face, over the depth, at which momentum begins to take over from energy
IN_CHANNEL, AT_STEP = -0.75, -1.0  # `shedding` in a drawn channel, and near the steps in a narrow one's banks
EVEN = (1.0, 1.0)  # weights of kinetic energy, outside a drawn channel
SHOOTING = 1.2  # Froude number from which an open edge has no say in the flow
ADVECTIVE_PACE = 2.2  # a flood wave runs at 5/3 u, and limited slopes carry it up to a Courant number of 3/4


@equation
def half_slope(before: Value, own: Value, after: Value) -> Value:
    """The change from a value to half way to the next, by the gentler of the slopes on its two sides."""
    return 0.5 * minmod(own - before, after - own)


@equation
def between(values: Four) -> Two:
    """The value half way between the middle two, as seen from each."""
    a, b, c, d = values
    return b + half_slope(a, b, c), c - half_slope(b, c, d)


@equation
def kinetic_energy(velocities: Four, weights: Two) -> Value:
    """u^2 / 2 along one axis, of the water that enters a cell by its two faces, whose velocities are the middle two."""
    onward, backward = between(velocities)
    onward, backward = maximum(onward, 0.0), minimum(backward, 0.0)
    return 0.5 * (weights[0] * onward * onward + weights[1] * backward * backward)


@equation
def vorticity(du_dy: Value, dv_dx: Value, depths: Four, shedding: Value) -> Value:
    """du/dy - dv/dx (1/s) at a corner of four cells.

    Water slips along a bank, so there is none where the depths differ by half. `shedding` is 1 at the corner of an
    obstacle, which sheds it all the same, and below 0 in a drawn channel, whose uneven faces only seem to have some.
    """
    a, b, c, d = depths
    deepest, shallowest = maximum(maximum(a, b), maximum(c, d)), minimum(minimum(a, b), minimum(c, d))
    share = maximum(2.0 * shallowest / maximum(deepest, DRY) - 1.0, shedding)
    return where(shedding < 0.0, 0.0, (du_dy - dv_dx) * share)


@equation
def carried(speeds: Two, values: Four) -> Value:
    """Speed times value on a face, upwind, from the corners on either side of it."""
    onward, backward = between(values)
    return maximum(speeds[0], 0.0) * onward + minimum(speeds[1], 0.0) * backward


@equation
def momentum_balance(flows: Two, velocities: Five) -> Two:
    """Along one axis: the sum of q (u* - u) out of a face's volume (m3/s2), and the discharge that enters it."""
    a, b, own, d, e = velocities
    before, after = between((a, b, own, d)), between((b, own, d, e))
    into, out_of = where(flows[0] > 0.0, before[0], before[1]), where(flows[1] > 0.0, after[0], after[1])
    return flows[1] * (out_of - own) - flows[0] * (into - own), maximum(flows[0], 0.0) - minimum(flows[1], 0.0)


@equation
def momentum_advection(
    along: Two, across: Two, water: Value, dt: float, per_length: float, per_width: float
) -> Value:  # fmt: skip
    """In m/s2, from the two results of `momentum_balance` and the mean `water` (m) in the face's two cells."""
    entering = (along[1] * per_length + across[1] * per_width) * dt  # more than `water` only if a sink took some
    return (along[0] * per_length + across[0] * per_width) / maximum(maximum(water, entering), DRY)


@equation
def shock_share(velocities: Three, first: Value, second: Value, climb: Value, rising: Value, shedding: Two) -> Value:
    """How far a face conserves momentum rather than energy, from 0 to 1.

    A standing jump has a steep surface, and fast flow beside it. A bore, a front or a moving shoreline is known by its
    `rising`: the depth that it gains or loses while a wave crosses the cell. `shedding` is as in `vorticity`, at the
    face's two ends. An obstacle's corner takes head. A drawn channel's faces overstate its speed, and at the steps in
    its banks the flow only seems to turn, so momentum would be lost there.
    """
    sharpest, channelled = maximum(maximum(*shedding), 0.0), minimum(minimum(*shedding), 0.0)
    speed = maximum(faster(velocities[0], velocities[2]), abs(velocities[1]))
    squared_froude = speed * speed / (GRAVITY * maximum(minimum(first, second), DRY))
    shooting = minimum(maximum(2.0 * (squared_froude - NEAR_CRITICAL**2 + channelled), 0.0), 1.0)
    per_depth = 2.0 / (STEEP * maximum(first + second, DRY))
    share = minimum(maximum(maximum(abs(climb) * shooting, rising) * per_depth - 1.0, sharpest), 1.0)
    return where(channelled > AT_STEP, share, 0.0)


@equation
def pushed_velocity(
    velocities: Three, by_energy: Value, by_momentum: Value, first: Value, second: Value, rise: Value, rates: Four,
    rain: Value, shedding: Two, damping: float, dt: float, per_length: float,
) -> Value:  # fmt: skip
    """The velocity before friction. The damping is the inertial scheme's, on the part of dh/dt that is not smooth."""
    _, _, deeper, climb = surface(first, second, rise)
    deeper, mean = maximum(deeper, DRY), maximum(0.5 * (first + second), DRY)
    root, per_depth = sqrt(deeper), 1.0 / mean
    rising = faster(rates[1], rates[2]) / (root * (GRAVITY**0.5 * per_length))
    shock = shock_share(velocities, first, second, climb, rising, shedding)
    rate_first, rate_second = between(rates)
    damped = damping * root / maximum(mean, deeper) * (rate_second - rate_first)
    slowing = by_energy + shock * (by_momentum - by_energy) + (GRAVITY * per_length) * climb + damped
    kept = 1.0 - rain * dt * per_depth  # rain brings no momentum
    pushed = where(kept > 0.0, velocities[1] * kept, 0.0) - dt * slowing
    return where(where(pushed > 0.0, first, second) > DRY, flushed(pushed), 0.0)


@equation
def face_depth(pushed: Value, depths: Four, rises: Three, rates: Four, dt: float) -> Two:
    """The giving cell's depth at a face, reconstructed and over the sill.

    The part of the bed's rise that goes on in both cells is a slope, and the rest a step. No water passes a sill that
    stands above the giving cell's level. Slopes that are stepped forwards in time make ripples grow, in depth and in
    velocity; taking the depth at the step's end makes up for both. It comes from the last rates, smoothed to be stable.
    """
    before, rise, after = rises
    step = rise - 0.5 * (minmod(before, rise) + minmod(rise, after))
    first, second = between(depths)
    over = where(pushed > 0.0, depths[1] - maximum(rise, 0.0), depths[2] + minimum(rise, 0.0))
    depth = where(pushed > 0.0, first - maximum(step, 0.0), second + minimum(step, 0.0))
    rate = rates[1] + rates[2] + where(pushed > 0.0, rates[0] + rates[1], rates[2] + rates[3])
    return maximum(minimum(depth + (0.25 * dt) * rate, 2.0 * over), 0.0), over


@equation
def width_share(depth: Value, over: Value, climb: Value, banks: Four) -> Value:
    """A face's width with its `bank_allowance`, less what the reconstruction has already made up."""
    over = maximum(over, 0.0)
    gained = 7 / 6 * bank_allowance(over, bank_drop(climb), banks)  # as flow area
    return 1.0 + maximum(gained - 5 / 3 * maximum(depth - over, 0.0), 0.0) / maximum(maximum(depth, over), DRY)


@equation
def face_flow(
    pushed: Value, own: Value, across: Value, depth: Value, area: Value, conveyance: Value, spreading: Value,
    friction: Value, dt: float,
) -> Two:  # fmt: skip
    """Discharge (m2/s) and velocity after friction. The arguments after `depth` are shares, as in `channels`."""
    pushed, ratio = where(conveyance > NARROWEST, pushed, 0.0), area / conveyance
    resistance = drag(depth, friction, dt) * maximum(depth, DRY) * (ratio * ratio)
    velocity = after_friction(pushed, abs(pushed), resistance, spreading * sideways(own, across))
    return where(depth > DRY, area * depth * velocity, 0.0), velocity


@equation
def entering_depth(outside: Value, outward: Value) -> Value:
    """The depth beyond a level boundary, less the velocity head of what enters at the velocity `outward`.

    Otherwise water could leave by one face and come back by the next with energy for free, and would spin up an eddy.
    """
    entering = minimum(outward, 0.0)
    return maximum(outside - entering * entering * (0.5 / GRAVITY), 2 / 3 * outside)


@equation
def border_flow(kind: int, outward: Value, arriving: Value, depth: Value, behind: Value, outside: Value) -> Two:
    """The outward discharge and velocity on a boundary face, from the inertial scheme's discharge.

    Supercritical flow leaves an open edge at the velocity of its `arriving`. A level draws water out, and lets it
    in, no faster than critical.
    """
    if kind == OPEN:
        froude = arriving / sqrt(GRAVITY * maximum(maximum(depth, behind), DRY))
        shooting = minimum(maximum((froude - 1.0) * (1.0 / (SHOOTING - 1.0)), 0.0), 1.0)
        outward = outward + shooting * (arriving * depth - outward)
    if kind == LEVEL:
        most = depth * maximum(sqrt(GRAVITY * depth), arriving)
        outward = minimum(maximum(outward, -outside * sqrt(GRAVITY * outside)), most)
        depth = where(outward > 0.0, depth, outside)
    if kind == DISCHARGE:
        depth = maximum(depth, maximum(outward * outward / GRAVITY, 1e-15) ** (1 / 3))
    if kind == JET:
        depth = outside
    return outward, outward / maximum(depth, DRY)


@equation
def passing_share(mass: Value, free: Value) -> Value:
    """The factor on a face's velocity where a weir holds its discharge to `mass`."""
    return abs(mass) / maximum(abs(free), 1e-15)


@equation
def entering_energy(west: Value, east: Value, north: Value, south: Value) -> Value:
    """|U|^2 / 2 of the water that enters a cell, from the velocities on its faces."""
    return kinetic_energy((west, west, east, east), EVEN) + kinetic_energy((north, north, south, south), EVEN)


@equation
def centred(flows: Two, velocities: Two, depth: Value, bank: Value) -> Value:
    """A cell's discharge along one axis. A face may be deeper or wider than the cell, so its velocity sets a limit.

    In a drawn channel, whose cells have a `bank`, one face may rightly carry the flow of both axes.
    """
    limit = where(bank > 0.0, 2.0 * depth, depth) * leaving(velocities[0], velocities[1])
    return minmod(leaving(flows[0], flows[1]), limit)


@equation
def faster(one: Value, other: Value) -> Value:
    return maximum(abs(one), abs(other))


@equation
def pace(depth: Value, u: Value, v: Value, wave_pace: float, per_dx: float, per_dy: float) -> Value:
    """Steps per second that a cell needs, from the `faster` of its faces on each axis and `inertial.wave_pace`."""
    return wave_pace * sqrt(depth) + ADVECTIVE_PACE * (u * per_dx + v * per_dy)
