"""The stencil of the full scheme at first order."""

from __future__ import annotations

from torch import Tensor

from floodcast.hydraulics.equations import godunov
from floodcast.hydraulics.equations.ops import GRAVITY, where
from floodcast.hydraulics.torch_engine.terrain import Cells, Maps, Pair, Terrain, ahead, on_axis


class Godunov:
    """The fluxes along an axis are four maps: mass, momentum for the first and second cell, and momentum along."""

    most_drained = godunov.MOST_DRAINED

    def __init__(self, terrain: Terrain) -> None:
        self._terrain = terrain
        rises = [ahead(terrain.bed, axis) - terrain.bed for axis in range(2)]
        self._rises = [(ahead(rise, axis, -1), rise, ahead(rise, axis)) for axis, rise in enumerate(rises)]

    def fluxes(self, maps: Maps, rain: Tensor, dt: float) -> list[list[Tensor]]:
        depth, found = maps["depth"], []
        for axis in range(2):
            u, v = (on_axis(maps, "flow", one) * godunov.per_depth(depth) for one in (axis, 1 - axis))
            second = ahead(depth, axis), ahead(u, axis), ahead(v, axis)
            found.append(list(godunov.face_fluxes(depth, u, v, *second, *self._rises[axis])))
        return found

    def border(
        self, kind: int, axis: int, outward: Tensor, face: Cells, cell: Cells, seen: tuple[Tensor, ...], maps: Maps,
        dt: float,
    ) -> list[Tensor]:  # fmt: skip
        depth, behind, fall, friction, outside, given = seen
        onward, sideways = (on_axis(maps, "flow", one)[cell] * godunov.per_depth(depth) for one in (axis, 1 - axis))
        per_length = self._terrain.per_length[axis]
        mass, momentum = godunov.border_fluxes(
            kind, outward * onward, sideways, depth, behind, fall, friction, outside, given, per_length
        )
        return [outward * mass, momentum, momentum, outward * mass.clamp(min=0) * sideways]

    def throttled(
        self, axis: int, first: Cells, second: Cells, mass: Tensor, free: list[Tensor], maps: Maps
    ) -> list[Tensor]:
        fields = maps["depth"], on_axis(maps, "flow", axis), on_axis(maps, "flow", 1 - axis)
        return list(godunov.throttled(mass, *(field[cell] for cell in (first, second) for field in fields)))

    def velocity_head(self, cell: Cells, maps: Maps) -> Tensor:
        squared = maps["flow_x"][cell] ** 2 + maps["flow_y"][cell] ** 2
        return squared * godunov.per_depth(maps["depth"][cell]) ** 2 / (2 * GRAVITY)

    def new_flow(
        self, fluxes: list[list[Tensor]], mass: Pair, maps: Maps, gathered: Tensor, depth: Tensor, dt: float
    ) -> Maps:
        pushed, kept, per_length = [], godunov.kept_share(gathered, depth), self._terrain.per_length
        for axis in range(2):
            (_, on_first, on_second, _), along = fluxes[axis], fluxes[1 - axis][3]
            through, sideways = ahead(on_second, axis, -1) - on_first, ahead(along, 1 - axis, -1) - along
            change = (through * per_length[axis] + sideways * per_length[1 - axis]) * dt
            pushed.append(where(self._terrain.inside, (on_axis(maps, "flow", axis) + change) * kept, 0.0))
        east, south = godunov.settled(pushed[0], pushed[1], depth, self._terrain.friction, dt)
        return {"flow_x": east, "flow_y": south}

    def centred(self, maps: Maps) -> Pair:
        return maps["flow_x"], maps["flow_y"]

    def after_pouring(self, maps: Maps, before: Tensor) -> Maps:
        kept = godunov.kept_share(before, maps["depth"])
        return {name: maps[name] * kept for name in ("flow_x", "flow_y")}

    def pace(self, maps: Maps, emptying: float) -> float:
        return float(godunov.pace(maps["depth"], *self.centred(maps), *self._terrain.per_length).max())
