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
    """The slope of the ground or, if it is steeper, of the water surface. Water running inwards on level ground stays.

    The surface's slope is scaled so that it never draws more than it brings through the face behind, which has less
    depth if the last cell is low, and more friction if the flow is oblique. Otherwise it would steepen itself.
    """
    surface = surface_slope(depth, behind, fall, per_length)
    passing = maximum(depth - maximum(fall, 0.0), 0.0) / maximum(depth, DRY)
    square = outward * outward + DRY * DRY
    drawn = surface * (passing * passing) * (passing * passing) * sqrt(square / (square + along * along))
    return maximum(maximum(given, drawn), maximum(LEAST_OPEN_SLOPE + minimum(surface, 0.0), 0.0))


@equation
def normal_discharge(depth: Value, friction: Value, slope: Value) -> Value:
    """Manning's q = h^(5/3) sqrt(S) / n."""
    conveyed = maximum(depth, DRY) ** (5 / 3) * sqrt(GRAVITY * slope / maximum(friction, 1e-9))
    return where(depth > DRY, conveyed, 0.0)
