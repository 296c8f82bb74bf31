"""The full scheme's stencil."""

from __future__ import annotations

import torch
from torch import Tensor

from floodcast.hydraulics.channels import BANK, ENERGY
from floodcast.hydraulics.equations import channels, full, inertial
from floodcast.hydraulics.equations.borders import LEVEL
from floodcast.hydraulics.equations.ops import GRAVITY
from floodcast.hydraulics.layout import MARGIN, Layout
from floodcast.hydraulics.obstacles import shedding
from floodcast.hydraulics.torch_engine.schemes.inertial import Inertial, beside
from floodcast.hydraulics.torch_engine.terrain import Cells, Maps, Pair, Terrain, ahead, on_axis


def _four(values: Tensor, axis: int, first: int = -1) -> full.Four:
    a, b, c, d = (ahead(values, axis, by) for by in range(first, first + 4))
    return a, b, c, d


def _five(values: Tensor, axis: int) -> full.Five:
    return ahead(values, axis, -2), *_four(values, axis)


class Full(Inertial):
    """The fluxes along an axis are two maps: the discharge and the velocity."""

    def __init__(self, terrain: Terrain, layout: Layout) -> None:
        super().__init__(terrain, layout)
        self._shedding = torch.tensor(shedding(layout.model, MARGIN)).to(terrain.bed)

    def fluxes(self, maps: Maps, rain: Tensor, dt: float) -> list[list[Tensor]]:
        depth, u, v, (per_dx, per_dy) = maps["depth"], maps["velocity_x"], maps["velocity_y"], self._terrain.per_length
        energy = self._kinetic_energy(0, u, depth) + self._kinetic_energy(1, v, depth)
        depths = depth, ahead(depth, 0), ahead(depth, 1), ahead(ahead(depth, 0), 1)
        vorticity = full.vorticity((ahead(u, 1) - u) * per_dy, (ahead(v, 0) - v) * per_dx, depths, self._shedding)
        return [self._flow(axis, self._pushed(axis, maps, energy, vorticity, rain, dt), maps, dt) for axis in range(2)]

    def border(
        self, kind: int, axis: int, outward: Tensor, face: Cells, cell: Cells, seen: tuple[Tensor, ...], maps: Maps,
        dt: float,
    ) -> list[Tensor]:  # fmt: skip
        if kind == LEVEL:
            outside = full.entering_depth(seen[4], outward * on_axis(maps, "velocity", axis)[face])
            seen = *seen[:3], 0 * outside, outside, seen[5]  # no friction: the level is at the edge
        new, share = self._border_law(kind, axis, outward, face, cell, seen, maps, dt)
        arriving = on_axis(maps, "velocity", axis)[:, face[1] - outward * axis, face[2] - outward * (1 - axis)]
        new, velocity = full.border_flow(kind, new, outward * arriving, seen[0], seen[1], seen[4])
        return [outward * new * share, outward * velocity]

    def throttled(
        self, axis: int, first: Cells, second: Cells, mass: Tensor, free: list[Tensor], maps: Maps
    ) -> list[Tensor]:
        return [mass, free[1] * full.passing_share(mass, free[0])]

    def velocity_head(self, cell: Cells, maps: Maps) -> Tensor:
        u, v, (_, i, j) = maps["velocity_x"], maps["velocity_y"], cell
        return full.entering_energy(u[:, i, j - 1], u[cell], v[:, i - 1, j], v[cell]) / GRAVITY

    def new_flow(
        self, fluxes: list[list[Tensor]], mass: Pair, maps: Maps, gathered: Tensor, depth: Tensor, dt: float
    ) -> Maps:
        return {"flow_x": mass[0], "flow_y": mass[1], "velocity_x": fluxes[0][1], "velocity_y": fluxes[1][1]}

    def centred(self, maps: Maps) -> Pair:
        def faces(name: str, axis: int) -> Pair:
            return ahead(on_axis(maps, name, axis), axis, -1), on_axis(maps, name, axis)

        depth, channel = maps["depth"], self._terrain.channel
        bank = 0 * depth if channel is None else channel[BANK]
        east, south = (full.centred(faces("flow", axis), faces("velocity", axis), depth, bank) for axis in range(2))
        return east, south

    def pace(self, maps: Maps, emptying: float) -> float:
        per_length, velocities = self._terrain.per_length, (maps["velocity_x"], maps["velocity_y"])
        u, v = (full.faster(ahead(velocity, axis, -1), velocity) for axis, velocity in enumerate(velocities))
        paces = full.pace(maps["depth"], u, v, inertial.wave_pace(self._theta, *per_length), *per_length)
        return max(float(paces.max()), inertial.emptying_pace(emptying, *per_length))

    def _kinetic_energy(self, axis: int, velocity: Tensor, depth: Tensor) -> Tensor:
        before, after = full.EVEN
        if (channel := self._terrain.channel) is not None:
            before, after = (channels.over_depth(depth, channel[BANK], channel[ENERGY + 2 * axis + n]) for n in (0, 1))
        return full.kinetic_energy(_four(velocity, axis, -2), (before, after))

    def _pushed(self, axis: int, maps: Maps, energy: Tensor, vorticity: Tensor, rain: Tensor, dt: float) -> Tensor:
        per_length, per_width = self._terrain.per_length[axis], self._terrain.per_length[1 - axis]
        depth, own, flow = maps["depth"], on_axis(maps, "velocity", axis), on_axis(maps, "flow", axis)
        turning = full.carried(beside(on_axis(maps, "velocity", 1 - axis), axis), _four(vorticity, 1 - axis, -2))
        by_energy = (ahead(energy, axis) - energy) * per_length + (1 - 2 * axis) * turning
        onward, held = 0.5 * (flow + ahead(flow, axis)), self._terrain.held(depth)
        by_momentum = full.momentum_advection(
            full.momentum_balance((ahead(onward, axis, -1), onward), _five(own, axis)),
            full.momentum_balance(beside(on_axis(maps, "flow", 1 - axis), axis), _five(own, 1 - axis)),
            0.5 * (held + ahead(held, axis)), dt, per_length, per_width,
        )  # fmt: skip
        surface = (
            depth,
            ahead(depth, axis),
            self._rise[axis],
            _four(maps["rate"], axis),
            0.5 * (rain + ahead(rain, axis)),
        )
        shedding = ahead(self._shedding, 1 - axis, -1), self._shedding
        return full.pushed_velocity(
            _five(own, axis)[1:4], by_energy, by_momentum, *surface, shedding, self._damping, dt, per_length
        )

    def _flow(self, axis: int, pushed: Tensor, maps: Maps, dt: float) -> list[Tensor]:
        depths, rise = _four(maps["depth"], axis), self._rise[axis]
        rises = ahead(rise, axis, -1), rise, ahead(rise, axis)
        depth, over = full.face_depth(pushed, depths, rises, _four(maps["rate"], axis), dt)
        area = conveyance = full.width_share(depth, over, rise + (depths[2] - depths[1]), self._bank_steps[axis])
        spreading = torch.ones_like(depth)
        if self._terrain.channel is not None:
            step, width, conveying, overbank = self._terrain.section(axis)
            depth = over.clamp(min=0).where(overbank > 0, depth)
            share, above = channels.conveyance(depth, step, conveying, overbank)
            area = channels.flow_area(depth, step, width, overbank).where(overbank > 0, area)
            conveyance, spreading = share.where(overbank > 0, conveyance), above.where(overbank > 0, spreading)
        own, speeds = on_axis(maps, "velocity", axis), beside(on_axis(maps, "velocity", 1 - axis), axis)
        section = depth, area, conveyance, spreading
        return list(full.face_flow(pushed, own, 0.5 * (speeds[0] + speeds[1]), *section, self._friction[axis], dt))
