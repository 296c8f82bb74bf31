"""The inertial scheme's stencil."""

from __future__ import annotations

import torch
from torch import Tensor

from floodcast.hydraulics.equations import channels, inertial
from floodcast.hydraulics.equations.borders import DISCHARGE
from floodcast.hydraulics.layout import Layout
from floodcast.hydraulics.torch_engine.terrain import Cells, Maps, Pair, Terrain, ahead, on_axis


def beside(other: Tensor, axis: int) -> Pair:
    """Of the faces at right angles to those of an axis: their means at the two ends of each."""
    after = 0.5 * (other + ahead(other, axis))
    return ahead(after, 1 - axis, -1), after


class Inertial:
    """The fluxes along an axis are a list of one map: the discharge."""

    most_drained = inertial.MOST_DRAINED

    def __init__(self, terrain: Terrain, layout: Layout) -> None:
        self._terrain, self._theta, self._damping = terrain, layout.model.theta, layout.damping
        self._rise = [ahead(terrain.bed, axis) - terrain.bed for axis in range(2)]
        self._friction = [0.5 * (ahead(terrain.friction, axis) + terrain.friction) for axis in range(2)]
        self._bank_steps = [self._steps_beside(axis) for axis in range(2)]

    def fluxes(self, maps: Maps, rain: Tensor, dt: float) -> list[list[Tensor]]:
        return [[self._discharge(axis, maps, dt)] for axis in range(2)]

    def border(
        self, kind: int, axis: int, outward: Tensor, face: Cells, cell: Cells, seen: tuple[Tensor, ...], maps: Maps,
        dt: float,
    ) -> list[Tensor]:  # fmt: skip
        new, share = self._border_law(kind, axis, outward, face, cell, seen, maps, dt)
        return [outward * new * share]

    def throttled(
        self, axis: int, first: Cells, second: Cells, mass: Tensor, free: list[Tensor], maps: Maps
    ) -> list[Tensor]:
        return [mass]

    def velocity_head(self, cell: Cells, maps: Maps) -> Tensor:
        """v^2 / 2g (m) of the water that comes to a weir from these cells."""
        return torch.zeros_like(maps["depth"][cell])

    def new_flow(
        self, fluxes: list[list[Tensor]], mass: Pair, maps: Maps, gathered: Tensor, depth: Tensor, dt: float
    ) -> Maps:
        return {"flow_x": mass[0], "flow_y": mass[1]}

    def centred(self, maps: Maps) -> Pair:
        east, south = maps["flow_x"], maps["flow_y"]
        return inertial.leaving(ahead(east, 0, -1), east), inertial.leaving(ahead(south, 1, -1), south)

    def after_pouring(self, maps: Maps, before: Tensor) -> Maps:
        return {}

    def pace(self, maps: Maps, emptying: float) -> float:
        return inertial.pace(float(maps["depth"].max()), emptying, self._theta, *self._terrain.per_length)

    def _steps_beside(self, axis: int) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        first, second = self._terrain.bed, ahead(self._terrain.bed, axis)
        left, right = (
            inertial.bank_step(first.maximum(second), ahead(first, 1 - axis, by), ahead(second, 1 - axis, by))
            for by in (-1, 1)
        )
        return *left, *right

    def _discharge(self, axis: int, maps: Maps, dt: float) -> Tensor:
        depth, rate, across = maps["depth"], maps["rate"], beside(on_axis(maps, "flow", 1 - axis), axis)
        seen = (
            on_axis(maps, "flow", axis), 0.5 * (across[0] + across[1]), depth, ahead(depth, axis), self._rise[axis],
            rate, ahead(rate, axis), self._friction[axis],
        )  # fmt: skip
        stepping = self._damping, dt, self._terrain.per_length[axis]
        new = inertial.face_discharge(*seen, *self._bank_steps[axis], *stepping)
        if self._terrain.channel is None:
            return new
        step, area, conveying, overbank = self._terrain.section(axis)
        return channels.channel_discharge(*seen, step, area, conveying, overbank, *stepping).where(overbank > 0, new)

    def _border_law(
        self, kind: int, axis: int, outward: Tensor, face: Cells, cell: Cells, seen: tuple[Tensor, ...], maps: Maps,
        dt: float,
    ) -> tuple[Tensor, Tensor | float]:  # fmt: skip
        """The outward discharge of a whole face, and the share of it that each of these carries."""
        depth, behind, fall, friction, outside, given = seen
        share: Tensor | float = 1.0
        if self._terrain.channel is not None and kind < DISCHARGE:
            step, _, conveying, overbank = self._terrain.section(axis, face)
            share = channels.conveyance(depth.maximum(outside), step, conveying, overbank)[0].where(overbank > 0, 1.0)
        other = on_axis(maps, "flow", 1 - axis)
        along = 0.5 * (other[cell] + other[:, cell[1] - 1 + axis, cell[2] - axis])
        old, per_length = outward * on_axis(maps, "flow", axis)[face] / share, self._terrain.per_length[axis]
        new = inertial.border_discharge(kind, old, along, depth, behind, fall, friction, outside, given, dt, per_length)
        return new, share
