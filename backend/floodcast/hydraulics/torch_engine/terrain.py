"""The ground as tensors. Maps are (batch, rows, columns), margin included. A face is kept with its first cell."""

from __future__ import annotations

from dataclasses import dataclass

import torch
from torch import Tensor

from floodcast.hydraulics.channels import AREA, BANK, CONVEYING, DISPLACED, OVERBANK, STEP, STORAGE
from floodcast.hydraulics.equations import channels

Pair = tuple[Tensor, Tensor]  # eastward and southward
Cells = tuple[slice, Tensor, Tensor]  # indexes a map at some cells of every batch member
Maps = dict[str, Tensor]  # the state's


def ahead(values: Tensor, axis: int, cells: int = 1) -> Tensor:
    """Each cell's neighbour to the east (axis 0) or south (axis 1). What wraps around stays in the margin."""
    return torch.roll(values, -cells, -1 - axis)


def on_axis(maps: Maps, name: str, axis: int) -> Tensor:
    return maps[f"{name}_{'xy'[axis]}"]


@dataclass(frozen=True)
class Terrain:
    bed: Tensor
    friction: Tensor
    inside: Tensor
    per_length: tuple[float, float]
    channel: Tensor | None  # (layers, 1, rows, columns), as in `hydraulics.channels`

    def storage(self, cells: Cells | slice = slice(None)) -> tuple[Tensor, Tensor, Tensor]:
        """The arguments of `channels.held` after the depth."""
        assert self.channel is not None
        return self.channel[BANK][cells], self.channel[STORAGE][cells], self.channel[DISPLACED][cells]

    def section(self, axis: int, faces: Cells | slice = slice(None)) -> list[Tensor]:
        assert self.channel is not None
        return [self.channel[layer + axis][faces] for layer in (STEP, AREA, CONVEYING, OVERBANK)]

    def held(self, depth: Tensor) -> Tensor:
        """The water (m) in each cell, over its whole area."""
        return depth if self.channel is None else channels.held(depth, *self.storage())

    def as_depth(self, held: Tensor, carry: Tensor) -> Pair:
        """The inverse, and the carry with what rounding left over."""
        if self.channel is None:
            return held, carry
        depth = channels.depth_holding(held, *self.storage())
        return depth, carry + (held - self.held(depth)).detach()
