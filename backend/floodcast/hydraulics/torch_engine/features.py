"""Boundaries, sections, inflows and structures, on tensors."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import torch
from torch import Tensor

from floodcast.core.arrays import Floats
from floodcast.hydraulics.equations import channels
from floodcast.hydraulics.equations.borders import DISCHARGE
from floodcast.hydraulics.equations.structures import culvert_transfer, pump_transfer
from floodcast.hydraulics.equations.water import OUTSIDE, add_exactly, withdraw
from floodcast.hydraulics.layout import CULVERT, PUMP, Layout
from floodcast.hydraulics.torch_engine.schemes import Scheme
from floodcast.hydraulics.torch_engine.tables import Table, grouped, replace_at
from floodcast.hydraulics.torch_engine.terrain import Maps, Pair, Terrain


class Features:
    """`lines` is (batch, timelines): the value of each timeline in the middle of the step."""

    def __init__(self, layout: Layout, terrain: Terrain, scheme: Scheme, border_weights: Tensor) -> None:
        self._layout, self._terrain, self._scheme = layout, terrain, scheme
        self._border_groups = grouped(layout.borders, terrain.bed, "axis", "kind")
        for (axis, kind), table in self._border_groups.items():
            chosen = np.flatnonzero((layout.borders["axis"] == axis) & (layout.borders["kind"] == kind))
            table.columns["weight"] = border_weights[chosen]
        self._borders, self._crossings = Table(layout.borders, terrain.bed), Table(layout.crossings, terrain.bed)
        self._sources = Table(layout.sources, terrain.bed)
        self._border_widths = np.array(layout.model.grid.cell_size_m)[1 - layout.borders["axis"]]

    def impose(self, fluxes: list[list[Tensor]], maps: Maps, lines: Tensor, dt: float) -> None:
        bed, depth = self._terrain.bed, maps["depth"]
        for (axis, kind), table in self._border_groups.items():
            is_second = (table["outward"] < 0).long()
            face, cell, inner = table.cells(), table.cells(axis, is_second), table.cells(axis, 3 * is_second - 1)
            has_inner = bed[inner] < OUTSIDE
            behind, fall = depth[inner].where(has_inner, depth[cell]), (bed[inner] - bed[cell]) * has_inner
            outside = (lines[:, table["level"]] - bed[cell]).clamp(min=0)
            given = table["weight"] if kind < DISCHARGE else table["weight"] * lines[:, table["discharge"]]
            seen = depth[cell], behind, fall, self._terrain.friction[cell], outside, given
            replace_at(
                fluxes[axis], face, self._scheme.border(kind, axis, table["outward"], face, cell, seen, maps, dt)
            )

    def border_m3_s(self, mass: Pair) -> Floats:
        """Outward, for the first member of the batch."""
        return _first_member(self._borders, mass) * self._layout.borders["outward"] * self._border_widths

    def section_m3_s(self, mass: Pair) -> Floats:
        table = self._layout.crossings
        through = _first_member(self._crossings, mass) * table["width"]
        return np.bincount(table["section"], through, len(self._layout.model.sections)).astype(float)

    def poured(self, like: Tensor, lines: Tensor, dt: float) -> Tensor:
        """The water (m) that the inflows add."""
        table = self._sources
        amounts = lines[:, table["discharge"]] * table["per_area"] * dt
        places = table["row"] * like.shape[-1] + table["column"]
        return torch.zeros_like(like).flatten(1).index_add(1, places, amounts).view_as(like)

    def run_links(
        self, held: Tensor, carry: Tensor, before: Tensor, lines: Tensor, dt: float
    ) -> tuple[Tensor, Tensor, Floats]:
        """The water (m) and carry after each link in turn, and the m3/s through each for the first member.

        A culvert is driven by the depths `before` the step, which has filled its inlet with what it is yet to take.
        """
        per_cell = dt * math.prod(self._terrain.per_length)
        held, carry, flows = held.clone(), carry.clone(), []
        for link in self._layout.links:
            inlet, outlet = np.s_[:, link["row"], link["column"]], np.s_[:, link["to_row"], link["to_column"]]
            forward, backward = self._wanted(link, held, before, inlet, outlet, lines, per_cell)
            moved = _move(held, carry, inlet, outlet if link["to_row"] >= 0 else None, forward)
            if link["kind"] == CULVERT:
                moved = moved - _move(held, carry, outlet, inlet, backward)
            flows.append(float(moved[0].detach()) / per_cell)
        return held, carry, np.array(flows)

    def _wanted(
        self, link: Any, held: Tensor, before: Tensor, inlet: Any, outlet: Any, lines: Tensor, per_cell: float
    ) -> Pair:
        (upper, share), (lower, beyond) = (self._seen(held, end, float(link["floor"])) for end in (inlet, outlet))
        if link["kind"] == PUMP:
            return pump_transfer(upper * share, lines[:, link["capacity"]] * per_cell), torch.zeros_like(upper)
        barrel = float(link["height"]), float(link["width"]) * per_cell
        levelling = 0.5 * share.minimum(beyond) * (upper - lower)
        upper, lower = (self._terrain.bed[end] - float(link["floor"]) + before[end] for end in (inlet, outlet))
        return culvert_transfer(upper, lower, *barrel, levelling), culvert_transfer(lower, upper, *barrel, -levelling)

    def _seen(self, held: Tensor, cell: Any, floor: float) -> Pair:
        """The level above a link's floor, and the share of the cell that the water covers."""
        depth, share = held[cell], torch.ones_like(held[cell])
        if self._terrain.channel is not None:
            bank, storage, displaced = self._terrain.storage(cell)
            depth = channels.depth_holding(depth, bank, storage, displaced)
            share = channels.surface_share(depth, bank, storage)
        return self._terrain.bed[cell] - floor + depth, share


def _move(held: Tensor, carry: Tensor, giver: Any, taker: Any, wanted: Tensor) -> Tensor:
    held[giver], carry[giver], moved = withdraw(held[giver].clone(), carry[giver].clone(), wanted)
    if taker is not None:
        held[taker], carry[taker] = add_exactly(held[taker].clone(), carry[taker].clone(), moved)
    return moved


def _first_member(faces: Table, mass: Pair) -> Floats:
    flux = mass[1][faces.cells()].where(faces["axis"] == 1, mass[0][faces.cells()])
    return flux[0].detach().cpu().numpy().astype(float)
