"""A model's terrain, channels and borders as tensors.

Cells are the solver's padded map, flattened. Faces are (2, cells): the east and the south face of each. Where streams
pass through corners they are (4, cells), with the south-east and the south-west corner as two more.
"""

from __future__ import annotations

import numpy as np
import torch
from torch import Tensor

from floodcast.core.arrays import Floats
from floodcast.hydraulics.channels import AREA, BANK, CONVEYING, DISPLACED, OVERBANK, STEP, STORAGE, channel_maps
from floodcast.hydraulics.corner_flow import corner_size_m
from floodcast.hydraulics.equations import channels, inertial
from floodcast.hydraulics.equations.ops import GRAVITY
from floodcast.hydraulics.equations.water import OUTSIDE
from floodcast.hydraulics.layout import INNER, MARGIN, Layout

SIDES = np.s_[..., :2, :]  # the faces that are not corners


class Ground:
    def __init__(self, layout: Layout, device: torch.device | str = "cpu") -> None:
        model, corners = layout.model, layout.corners
        self.layout, self.device = layout, device
        self.shape = rows, columns = tuple(size + 2 * MARGIN for size in layout.domain.shape)
        self.cells, ways = rows * columns, 4 if len(corners) else 2
        self.strides = (1, columns, columns + 1, columns - 1)[:ways]
        self.inside = self.padded(1.0)
        self.bed_m = self.padded(model.bed_m.astype(float) - layout.datum_m)
        width_m, length_m = corner_size_m(model)
        # One over the distance between a face's cells, and its width over a cell's area.
        self.per_length, self.per_area = (
            self.tensor(np.array([*layout.per_length, corner, corner]))[:ways, None]
            for corner in (1 / length_m, width_m / model.grid.cell_area_m2)
        )
        self.corners = self._indices(2 + (corners["to_column"] < corners["column"]), corners)
        self.inner = self.inside * self.ahead(self.inside)  # 1 on an open face between two cells of the domain
        self.inner[2:] = 0
        self.inner.view(-1)[self.corners] = 1
        walled_m = self.bed_m.where(self.inside > 0, OUTSIDE)
        self.rise_m = self.ahead(walled_m) - walled_m
        self.bank_steps_m = self._bank_steps(walled_m)
        friction = self.padded(GRAVITY * np.square(model.manning))
        self.friction = (friction + self.ahead(friction)) / (1 + self.inner)  # g n^2

        channel = self.tensor(channel_maps(layout.channels, (rows, columns))).flatten(1)
        self._banks = channel[[BANK, STORAGE, DISPLACED]].unbind() if len(layout.channels) else ()
        # On the sides, flattened together: the step, area, conveying and overbank of `equations.channels`.
        self.sections = torch.stack([channel[at : at + 2].flatten() for at in (STEP, AREA, CONVEYING, OVERBANK)])
        self.channel_faces = self.sections[-1].nonzero()[:, 0]
        first = self.corners % self.cells
        across = torch.where(self.corners < 3 * self.cells, 1, -1)
        self.saddles_m = channels.saddle_height(
            *(self.bed_m[first + by] for by in (0, columns + across, across, columns))
        )
        self.borders = Borders(self)

    def tensor(self, values: Floats) -> Tensor:
        return torch.tensor(np.array(values), dtype=torch.float32, device=self.device)

    def padded(self, values: float | Floats) -> Tensor:
        """A number or a map, zero outside the domain."""
        return self.tensor(np.pad(np.where(self.layout.domain, values, 0), MARGIN).ravel())

    def maps(self, cells: Tensor) -> Tensor:
        return cells.unflatten(-1, self.shape)[INNER]

    def flattened(self, maps: Tensor) -> Tensor:
        return torch.nn.functional.pad(maps, (MARGIN,) * 4).flatten(-2)

    def held(self, depth_m: Tensor) -> Tensor:
        """The water (m) in each cell, over its whole area."""
        return channels.held(depth_m, *self._banks) if self._banks else depth_m

    def depth_holding(self, water_m: Tensor) -> Tensor:
        return channels.depth_holding(water_m, *self._banks) if self._banks else water_m

    def surface_share(self, depth_m: Tensor) -> Tensor:
        return channels.surface_share(depth_m, *self._banks[:2]) if self._banks else torch.ones_like(depth_m)

    def losing_share(self, depth_m: Tensor, capacity_m: Tensor, rain_m: Tensor) -> Tensor | float:
        if not self._banks:
            return 1.0
        bank_m, storage, _ = self._banks
        return channels.losing_share(depth_m, bank_m, storage, capacity_m, rain_m)

    def ahead(self, cells: Tensor) -> Tensor:
        """The value in the second cell of each face."""
        return torch.stack([cells.roll(-stride, -1) for stride in self.strides], dim=-2)

    def behind(self, faces: Tensor, by: int = 1) -> Tensor:
        """For each cell, the values on the faces of which it is the second cell."""
        ways = zip(faces.unbind(-2), self.strides, strict=False)
        return torch.stack([values.roll(by * stride, -1) for values, stride in ways], dim=-2)

    def divergence(self, faces: Tensor) -> Tensor:
        return ((faces - self.behind(faces)) * self.per_area).sum(dim=-2)

    def face_indices(self, table: np.ndarray) -> Tensor:
        """Of the faces in one of the layout's tables, once their two dimensions are flattened together."""
        return self._indices(table["axis"], table)

    def _indices(self, way: np.ndarray, table: np.ndarray) -> Tensor:
        return torch.tensor(way * self.cells + table["row"] * self.shape[1] + table["column"], device=self.device)

    def _bank_steps(self, walled_m: Tensor) -> list[Tensor]:
        """The lows and highs of `inertial.bank_step`, to the left and to the right of each side."""
        first, second = walled_m.expand(2, -1), self.ahead(walled_m)[SIDES]
        steps: list[Tensor] = []
        for by in (1, -1):
            beside = (self.behind(end.flip(0), by).flip(0) for end in (first, second))
            steps += inertial.bank_step(first.maximum(second), *beside)
        return steps


class Borders:
    """The faces that are not walls, each seen from its cell."""

    def __init__(self, ground: Ground) -> None:
        table = ground.layout.borders
        self.face = ground.face_indices(table)
        axis = self.face // ground.cells
        self.kind, outward = (torch.tensor(table[name].copy(), device=ground.device) for name in ("kind", "outward"))
        self.kinds = {kind: (self.kind == kind).nonzero()[:, 0] for kind in np.unique(table["kind"]).tolist()}
        strides = torch.tensor(ground.strides, device=ground.device)
        self.cell = self.face % ground.cells + strides[axis] * (outward < 0)
        further = self.cell - strides[axis] * outward
        self.next_cell = further.where(ground.inside[further] > 0, self.cell)
        after = (1 - axis) * ground.cells + self.cell
        self.along = torch.stack([after, after - strides[1 - axis]])  # the cell's faces at right angles
        self.fall_m = ground.bed_m[self.next_cell] - ground.bed_m[self.cell]
        self.outward, self.weight = outward.float(), ground.tensor(table["weight"])
        self.per_length, self.friction = ground.per_length[axis, 0], ground.friction.flatten()[self.face]
        self.sections = ground.sections[:, self.face]
