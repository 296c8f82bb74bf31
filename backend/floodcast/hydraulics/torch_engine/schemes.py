"""Where the two schemes differ: each gathers its stencil from whole maps and calls its equations.

Maps are (batch, rows, columns) with the state's margin. A face's values are stored with its first cell.
"""

from __future__ import annotations

from dataclasses import dataclass

import torch
from torch import Tensor

from floodcast.hydraulics.equations import full, inertial
from floodcast.hydraulics.equations.ops import where

Pair = tuple[Tensor, Tensor]  # eastward and southward
Cells = tuple[slice, Tensor, Tensor]  # indexes a map at some cells of every batch member


def ahead(values: Tensor, axis: int, cells: int = 1) -> Tensor:
    """Each cell's neighbour to the east (axis 0) or south (axis 1). What wraps around stays in the margin."""
    return torch.roll(values, -cells, -1 - axis)


@dataclass(frozen=True)
class Terrain:
    bed: Tensor
    friction: Tensor
    inside: Tensor
    per_length: tuple[float, float]


class Inertial:
    """The fluxes along an axis are a list of one map: the discharge."""

    most_drained = inertial.MOST_DRAINED

    def __init__(self, terrain: Terrain, theta: float) -> None:
        self._terrain, self._theta = terrain, theta
        self._rise = [ahead(terrain.bed, axis) - terrain.bed for axis in range(2)]
        self._friction = [0.5 * (ahead(terrain.friction, axis) + terrain.friction) for axis in range(2)]

    def faces(self, axis: int, depth: Tensor, flow: Pair, dt: float) -> list[Tensor]:
        own, other = flow[axis], flow[1 - axis]
        carried = inertial.smoothed(ahead(own, axis, -1), own, ahead(own, axis), self._theta)
        near = other + ahead(other, 1 - axis, -1)
        across = 0.25 * (near + ahead(near, axis))
        ground = self._rise[axis], self._friction[axis], dt, self._terrain.per_length[axis]
        return [inertial.face_discharge(carried, own, across, depth, ahead(depth, axis), *ground)]

    def border(
        self, kind: int, axis: int, outward: Tensor, face: Cells, cell: Cells, seen: tuple[Tensor, ...], flow: Pair,
        dt: float,
    ) -> list[Tensor]:  # fmt: skip
        depth, behind, fall, friction, outside, given = seen
        old, per_length = outward * flow[axis][face], self._terrain.per_length[axis]
        new = inertial.border_discharge(kind, old, depth, behind, fall, friction, outside, given, dt, per_length)
        return [outward * new]

    def throttled(
        self, axis: int, first: Cells, second: Cells, mass: Tensor, depth: Tensor, flow: Pair
    ) -> list[Tensor]:
        return [mass]

    def velocity_head(self, axis: int, cell: Cells, depth: Tensor, flow: Pair) -> Tensor:
        """v^2 / 2g (m) of the water that comes to a weir from these cells."""
        return torch.zeros_like(depth[cell])

    def new_flow(
        self, fluxes: list[list[Tensor]], mass: Pair, flow: Pair, gathered: Tensor, depth: Tensor, dt: float
    ) -> Pair:
        return mass

    def centred(self, flow: Pair) -> Pair:
        return inertial.leaving(ahead(flow[0], 0, -1), flow[0]), inertial.leaving(ahead(flow[1], 1, -1), flow[1])

    def after_pouring(self, flow: Pair, before: Tensor, depth: Tensor) -> Pair:
        return flow

    def pace(self, depth: Tensor, flow: Pair, old_depth: Tensor, draining: Tensor) -> float:
        emptying = float(inertial.emptying_rate(old_depth, draining).max())
        return inertial.pace(float(depth.max()), emptying, self._theta, *self._terrain.per_length)


class Full:
    """The fluxes along an axis are four maps: mass, momentum for the first and second cell, and momentum along."""

    most_drained = full.MOST_DRAINED

    def __init__(self, terrain: Terrain) -> None:
        self._terrain = terrain
        rises = [ahead(terrain.bed, axis) - terrain.bed for axis in range(2)]
        self._rises = [(ahead(rise, axis, -1), rise, ahead(rise, axis)) for axis, rise in enumerate(rises)]

    def faces(self, axis: int, depth: Tensor, flow: Pair, dt: float) -> list[Tensor]:
        per_depth = full.per_depth(depth)
        u, v = flow[axis] * per_depth, flow[1 - axis] * per_depth
        second = ahead(depth, axis), ahead(u, axis), ahead(v, axis)
        return list(full.face_fluxes(depth, u, v, *second, *self._rises[axis]))

    def border(
        self, kind: int, axis: int, outward: Tensor, face: Cells, cell: Cells, seen: tuple[Tensor, ...], flow: Pair,
        dt: float,
    ) -> list[Tensor]:  # fmt: skip
        depth, behind, fall, friction, outside, given = seen
        per_depth, per_length = full.per_depth(depth), self._terrain.per_length[axis]
        toward, sideways = outward * flow[axis][cell] * per_depth, flow[1 - axis][cell] * per_depth
        mass, momentum = full.border_fluxes(kind, toward, depth, behind, fall, friction, outside, given, per_length)
        return [outward * mass, momentum, momentum, outward * mass.clamp(min=0) * sideways]

    def throttled(
        self, axis: int, first: Cells, second: Cells, mass: Tensor, depth: Tensor, flow: Pair
    ) -> list[Tensor]:
        sides = [(depth[cell], flow[axis][cell], flow[1 - axis][cell]) for cell in (first, second)]
        return list(full.throttled(mass, *sides[0], *sides[1]))

    def velocity_head(self, axis: int, cell: Cells, depth: Tensor, flow: Pair) -> Tensor:
        """v^2 / 2g (m) of the water that comes to a weir from these cells."""
        return torch.zeros_like(depth[cell])

    def new_flow(
        self, fluxes: list[list[Tensor]], mass: Pair, flow: Pair, gathered: Tensor, depth: Tensor, dt: float
    ) -> Pair:
        pushed, kept, per_length = [], full.kept_share(gathered, depth), self._terrain.per_length
        for axis in range(2):
            (_, on_first, on_second, _), along = fluxes[axis], fluxes[1 - axis][3]
            through, sideways = ahead(on_second, axis, -1) - on_first, ahead(along, 1 - axis, -1) - along
            change = (through * per_length[axis] + sideways * per_length[1 - axis]) * dt
            pushed.append(where(self._terrain.inside, (flow[axis] + change) * kept, 0.0))
        return full.settled(pushed[0], pushed[1], depth, self._terrain.friction, dt)

    def centred(self, flow: Pair) -> Pair:
        return flow

    def after_pouring(self, flow: Pair, before: Tensor, depth: Tensor) -> Pair:
        kept = full.kept_share(before, depth)
        return flow[0] * kept, flow[1] * kept

    def pace(self, depth: Tensor, flow: Pair, old_depth: Tensor, draining: Tensor) -> float:
        return float(full.pace(depth, *flow, *self._terrain.per_length).max())
