"""The water surface over one tile of fine ground. Levels and depths are in metres."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.core.grid import Grid
from floodcast.hydraulics.corners import find_corners
from floodcast.hydraulics.model import Side
from floodcast.hydraulics.projection.flood import CoarseFlood

DAMP_M = 1e-3  # a coarse cell with less is dry
FILM_M = 0.1  # shallower water does not spread beyond its own coarse cell
REACH_CELLS = 2  # coarse cells over which a level is carried
_SUBMERGED = 0.1  # a level that had to drop by more of its depth than this is too unsure to spread
_NEWTON_STEPS = 8


@dataclass(frozen=True)
class Water:
    depth_m: Floats
    passable: Mask  # below the level, though perhaps by a film too thin to show


def cells_per_side(coarse: Grid, fine: Grid) -> int:
    return math.ceil(max(coarse.step_x / fine.step_x, coarse.step_y / fine.step_y) - 1e-6)


class Surface:
    """A window of fine ground under a coarse flood. Its rim, of `REACH_CELLS` + 1 coarse cells, is not reliable."""

    def __init__(self, flood: CoarseFlood, window: Grid, ground_m: Floats) -> None:
        coarse = self._coarse = flood.grid
        down = (coarse.north - window.north + (np.arange(window.rows) + 0.5) * window.step_y) / coarse.step_y
        across = (window.west - coarse.west + (np.arange(window.columns) + 0.5) * window.step_x) / coarse.step_x
        # A strip that the coarse grid leaves out goes with the cell beside it.
        self._rows = np.clip(np.floor(down).astype(int), 0, coarse.rows - 1)
        self._columns = np.clip(np.floor(across).astype(int), 0, coarse.columns - 1)
        self._south = np.clip(down - self._rows - 0.5, -0.5, 0.5).astype(np.float32)[:, None]
        self._east = np.clip(across - self._columns - 0.5, -0.5, 0.5).astype(np.float32)
        top, left = max(self._rows[0] - 1, 0), max(self._columns[0] - 1, 0)
        self._part = np.s_[top : self._rows[-1] + 2, left : self._columns[-1] + 2]
        self._bed_m = flood.bed_m[self._part].astype(np.float32)
        self._owners = (self._rows - top)[:, None] * self._bed_m.shape[1] + (self._columns - left)
        self.ground_m = np.where(np.isnan(self._bed_m).take(self._owners), np.nan, ground_m).astype(np.float32)
        self._steps = REACH_CELLS * cells_per_side(coarse, window)
        self._shut = self._levee_sides(flood, top, left)
        self.corners = self._stream_corners()

    def coarse_cells(self, rows: Integers, columns: Integers) -> Integers:
        """The flat index in the coarse grid of these fine cells."""
        return self._rows[rows] * self._coarse.columns + self._columns[columns]

    def water(self, coarse_depth_m: Floats) -> Water:
        depth_m = np.nan_to_num(coarse_depth_m[self._part]).astype(np.float32)
        damp = depth_m > DAMP_M
        if not damp.any():
            return Water(np.zeros_like(self.ground_m), np.zeros(self.ground_m.shape, bool))
        coarse_level_m, owners = self._bed_m + depth_m, self._owners
        ceiling_m = coarse_level_m.take(owners)
        ceiling_m += _slopes(coarse_level_m, depth_m).take(owners) * self._south
        ceiling_m += _slopes(coarse_level_m.T, depth_m.T).T.take(owners) * self._east
        under = damp.take(owners) & (ceiling_m > self.ground_m)
        level_m = np.full(under.shape, -np.inf, np.float32)
        drop_m = self._excess(depth_m, owners[under], (ceiling_m - self.ground_m)[under])
        level_m[under] = ceiling_m[under] - drop_m[owners[under]]
        submerged = (depth_m.ravel() > FILM_M) & (drop_m < _SUBMERGED * depth_m.ravel())
        level_m = self._spread(level_m, ceiling_m, submerged[owners] & (level_m > self.ground_m))
        fine_m = np.fmax(level_m - self.ground_m, 0)
        return Water(fine_m, under | (fine_m > 0))

    def _excess(self, depth_m: Floats, owners: Integers, fine_m: Floats) -> Floats:
        """The drop s of each cell's level for which sum(max(fine - s, 0)) is no more than the water that it holds.

        A channel's cell counts as full here, since the fine cells that it is cut into are wider than it too.
        Without it, a film of rain on a cell would fill every gully in that cell up to the mean ground.
        The sum is convex in s, so Newton's method closes in from one side.
        """
        counts = np.bincount(self._owners[np.isfinite(self.ground_m)], minlength=depth_m.size)
        allowed = depth_m.ravel() * counts
        drop_m = np.zeros(depth_m.size)
        cells, left_m = owners, fine_m
        for _ in range(_NEWTON_STEPS):
            surplus = np.bincount(cells, left_m, depth_m.size) - allowed
            step_m = np.maximum(surplus, 0) / np.maximum(np.bincount(cells, minlength=depth_m.size), 1)
            drop_m += step_m
            left_m = left_m - step_m[cells]
            going = (left_m > 0) & (step_m[cells] > 0)
            cells, left_m = cells[going], left_m[going]
        return drop_m

    def _spread(self, level_m: Floats, ceiling_m: Floats, origins: Mask) -> Floats:
        """Carry levels over lower ground and along streams, but never above the coarse level or bed there."""
        level, ceiling, shut = (np.pad(values, 1).ravel() for values in (level_m, ceiling_m, self._shut))
        ground = np.pad(self.ground_m, 1, constant_values=np.nan).ravel()
        width = level_m.shape[1] + 2
        front = np.flatnonzero(np.pad(origins, 1))
        ends = (self.corners[0] + 1) * width + self.corners[1] + 1
        givers, takers = ends.ravel(), ends[::-1].ravel()
        for _ in range(self._steps):
            held, closed, raised = level[front], shut[front], []
            for side, offset in zip(Side, (-width, 1, width, -1), strict=True):
                beside = front + offset
                carried = np.minimum(held, ceiling[beside])
                rises = (carried > ground[beside]) & (carried > level[beside]) & (closed & (1 << side) == 0)
                level[beside[rises]] = carried[rises]
                raised.append(beside[rises])
            carried = np.minimum(level[givers], ceiling[takers])
            rises = np.isin(givers, front) & (carried > ground[takers]) & (carried > level[takers])
            np.maximum.at(level, takers[rises], carried[rises])
            raised.append(takers[rises])
            if not len(front := np.unique(np.concatenate(raised))):
                break
        return level.reshape(-1, width)[1:-1, 1:-1]

    def _stream_corners(self) -> tuple[Integers, Integers]:
        """Rows and columns, each (2, corners), of the cells that a stream joins at a corner with no levee beside it."""
        found = find_corners(self.ground_m)[0]
        rows, columns = np.stack([found.rows, found.rows + 1]), np.stack([found.columns, found.to_columns])
        is_open = ~self._shut[rows, columns].any(axis=0)
        return rows[:, is_open], columns[:, is_open]

    def _levee_sides(self, flood: CoarseFlood, top: int, left: int) -> np.ndarray:
        """For each fine cell, a bit for each of its sides that a levee stands on."""
        shut = np.zeros(self.ground_m.shape, np.uint8)
        if not flood.levees:
            return shut
        south, east = np.zeros((2, *self._bed_m.shape), bool)
        for faces in flood.levees:
            rows, columns = faces.rows - top - (faces.sides == Side.NORTH), faces.columns - left
            columns = columns - (faces.sides == Side.WEST)
            inside = (rows >= 0) & (rows < south.shape[0]) & (columns >= 0) & (columns < south.shape[1])
            for marked, chosen in ((south, inside & (faces.sides % 2 == 0)), (east, inside & (faces.sides % 2 == 1))):
                marked[rows[chosen], columns[chosen]] = True
        below = south.take(self._owners[:-1]) & (np.diff(self._rows) > 0)[:, None]
        beside = east.take(self._owners[:, :-1]) & (np.diff(self._columns) > 0)
        shut[:-1][below] |= 1 << Side.SOUTH
        shut[1:][below] |= 1 << Side.NORTH
        shut[:, :-1][beside] |= 1 << Side.EAST
        shut[:, 1:][beside] |= 1 << Side.WEST
        return shut


def _slopes(level_m: Floats, depth_m: Floats) -> Floats:
    """The change of level across each cell, down the rows: the smaller of its two differences, or 0 if they disagree.

    So a lake stays flat to its banks, and a sheet of water follows its hillside.
    At the border of the domain, the one difference counts if it is to a cell at least half as deep.
    """
    steps = np.pad(np.diff(level_m, axis=0), ((1, 1), (0, 0)), constant_values=np.nan)
    around_m = 2 * np.pad(depth_m, ((1, 1), (0, 0)))
    before = np.where(np.isnan(steps[:-1]), steps[1:] * (around_m[2:] > depth_m), steps[:-1])
    after = np.where(np.isnan(steps[1:]), steps[:-1] * (around_m[:-2] > depth_m), steps[1:])
    return np.where(before * after > 0, np.where(np.abs(before) < np.abs(after), before, after), 0)
