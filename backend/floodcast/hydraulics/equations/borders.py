"""Boundary laws that both schemes use.

A boundary face is seen from its cell, with outward flow positive. `behind` is the depth of the next cell inwards and
`fall` the drop of the bed from there. `outside` is the depth that a given level puts on the cell's bed. `given` is
the slope of an open or normal-depth face, or the inflow (m2/s) of a discharge face. `along` is the cell's flow
parallel to the face.
"""

from __future__ import annotations

from floodcast.hydraulics.equations.ops import GRAVITY, Value, equation, maximum, minimum, sqrt, where
from floodcast.hydraulics.equations.water import DRY

OPEN, LEVEL, NORMAL, DISCHARGE, JET = range(5)  # a jet is a discharge with a level: supercritical inflow
LEAST_OPEN_SLOPE = 1e-4  # so that level water on level ground still leaves


@equation
def surface_slope(depth: Value, behind: Value, fall: Value, per_length: Value) -> Value:
    return (fall + (behind - depth)) * per_length


@equation
def open_slope(
    outward: Value, along: Value, depth: Value, behind: Value, fall: Value, given: Value, per_length: Value
) -> Value:
    """The slope of the ground or, on level ground, of the water surface. Water running inwards there stays.

    The surface's slope would steepen itself if it drew more than it brings through the face behind. So it is scaled for
    the lesser depth on that face if the last cell is low, for oblique flow, and for the head that speed takes.
    """
    surface, wet = surface_slope(depth, behind, fall, per_length), maximum(depth, DRY)
    passing, square = maximum(depth - maximum(fall, 0.0), 0.0) / wet, outward * outward + DRY * DRY
    slow = maximum(1.0 - outward * outward / (GRAVITY * wet * wet * wet), 0.0)
    drawn = surface * (passing * passing) * (passing * passing) * sqrt(square / (square + along * along)) * slow
    drawn = drawn * maximum(1.0 - given * (1.0 / LEAST_OPEN_SLOPE), 0.0)
    return maximum(maximum(given, drawn), maximum(LEAST_OPEN_SLOPE + minimum(surface, 0.0), 0.0))


@equation
def normal_discharge(depth: Value, friction: Value, slope: Value) -> Value:
    """Manning's q = h^(5/3) sqrt(S) / n."""
    conveyed = maximum(depth, DRY) ** (5 / 3) * sqrt(GRAVITY * slope / maximum(friction, 1e-9))
    return where(depth > DRY, conveyed, 0.0)
