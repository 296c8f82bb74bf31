"""Moves water through the corners of diagonal streams, on tensors."""

from __future__ import annotations

import numpy as np
import torch
from torch import Tensor

from floodcast.core.arrays import Floats
from floodcast.hydraulics.corner_flow import corner_size_m
from floodcast.hydraulics.equations import channels, inertial, water
from floodcast.hydraulics.layout import Layout
from floodcast.hydraulics.torch_engine.schemes import Scheme
from floodcast.hydraulics.torch_engine.terrain import Maps, Terrain


class Corners:
    """Cells are indexed in flattened maps."""

    def __init__(self, layout: Layout, terrain: Terrain, scheme: Scheme) -> None:
        self._scheme = scheme
        self._layout, self._terrain, table, stride = layout, terrain, layout.corners, terrain.bed.shape[-1]
        self._first, self._second, *highs = (
            torch.tensor((table["row"] + down) * stride + table[column], device=terrain.bed.device)
            for down, column in ((0, "column"), (1, "to_column"), (0, "to_column"), (1, "column"))
        )
        first, second = self._ends(terrain.bed)
        saddle = channels.saddle_height(first, second, *(terrain.bed.flatten(1)[:, high] for high in highs))
        self._rise, self._friction, self._saddle = second - first, 0.5 * sum(self._ends(terrain.friction)), saddle
        width_m, length_m = corner_size_m(layout.model)
        self._per_width, self._per_length = width_m / layout.model.grid.cell_area_m2, 1 / length_m

    def pass_water(self, maps: Maps, dt: float, surveyed: bool) -> tuple[Tensor, float]:
        """Sets the corners' flow. Returns what each cell gains (m/s), and the fastest emptying rate as for faces."""
        (first, second), rates = self._ends(maps["depth"]), self._ends(maps["rate"])
        stride = maps["depth"].shape[-1]
        cells = [(slice(None), end // stride, end % stride) for end in (self._first, self._second)]
        gained = self._scheme.velocity_head(cells[1], maps) - self._scheme.velocity_head(cells[0], maps)
        flow = maps["corner_flow"]
        flow = channels.corner_advected(flow, first, second, self._rise, self._saddle, gained, dt, self._per_length)
        flow = channels.corner_discharge(
            flow, first, second, self._rise, *rates, self._friction, self._saddle,
            self._layout.damping, dt, self._per_length,
        )  # fmt: skip
        giver, held = self._first.where(flow > 0, self._second), self._terrain.held(maps["depth"]).flatten(1)
        draining = torch.zeros_like(held).scatter_add(1, giver, flow.abs() * self._per_width)
        maps["corner_flow"] = flow = flow * water.outflow_share(held, draining, channels.CORNER_DRAINED / dt).gather(
            1, giver
        )
        if surveyed:
            self._survey(maps, giver, flow.detach(), first.where(flow > 0, second).detach())
        moved = flow * self._per_width
        gain = torch.zeros_like(held).index_add(1, self._second, moved).index_add(1, self._first, -moved)
        emptying = float(inertial.emptying_rate(held.detach(), draining.detach()).max())
        return gain.view_as(maps["depth"]), emptying * (inertial.AIMED_DRAINED / channels.CORNER_AIMED)

    def section_m3_s(self, maps: Maps) -> Floats:
        table = self._layout.corner_crossings
        through = maps["corner_flow"][0].detach().cpu().numpy()[table["corner"]] * table["width"]
        return np.bincount(table["section"], through, len(self._layout.model.sections)).astype(float)

    def _ends(self, values: Tensor) -> tuple[Tensor, Tensor]:
        return values.flatten(1)[:, self._first], values.flatten(1)[:, self._second]

    def _survey(self, maps: Maps, giver: Tensor, flow: Tensor, depth: Tensor) -> None:
        speed = water.survey(depth, flow, 0 * flow)[0]
        for name, values in (("max_speed", speed), ("hazard", water.hazard_rating(depth, speed))):
            maps[name] = maps[name].flatten(1).scatter_reduce(1, giver, values, "amax").view_as(maps[name])
