"""Two passes over the fine ground: one to find which water is connected, and one to give its depth."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from floodcast.core.arrays import Floats, Integers
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.hydraulics.projection.bodies import Bodies
from floodcast.hydraulics.projection.flood import CoarseFlood
from floodcast.hydraulics.projection.surface import REACH_CELLS, Surface, cells_per_side

TILE = 1024  # fine cells a side
_FIRST_PASS = 0.45


@dataclass(frozen=True)
class FineTile:
    """Depths are NaN where there is no fine ground or no coarse cell."""

    row: int
    column: int
    peak_m: Floats
    cut_off_m: Floats  # water of the coarse flood that dry ground separates from the rest, and that `peak_m` leaves out
    others_m: tuple[Floats, ...]


class Projection:
    """Memory holds the coarse maps, one tile, and a few numbers for each patch of water."""

    def __init__(self, flood: CoarseFlood, fine: Grid, ground: Callable[[Grid], Floats], tile: int = TILE) -> None:
        """`fine` shares the flood's CRS, and `ground` gives the levels in metres on any window of it."""
        self._flood, self._fine, self._ground, self._tile = flood, fine, ground, tile
        self._corners = [(row, column) for row in range(0, fine.rows, tile) for column in range(0, fine.columns, tile)]

    def tiles(self, others_m: Sequence[Floats], progress: Progress) -> Iterator[FineTile]:
        """`others_m` are coarse depths at moments of the same flood, which stay within its peak."""
        bodies, firsts = self._connect(progress.part(0, _FIRST_PASS))
        reached = bodies.reached()
        for index, (corner, first) in enumerate(zip(self._corners, firsts, strict=True)):
            progress.part(_FIRST_PASS, 1).update(index / len(firsts), "Projecting the water level")
            surface, inner = self._surface(*corner)
            depth_m, patches = self._patches(surface, inner, first)
            depth_m[np.isnan(surface.ground_m[inner])] = np.nan
            peak_m = depth_m * reached[patches]
            moments = []
            for other_m in others_m:
                progress.check()
                moments.append(np.minimum(surface.water(other_m).depth_m[inner], peak_m))
            yield FineTile(*corner, peak_m, depth_m - peak_m, tuple(moments))

    def _connect(self, progress: Progress) -> tuple[Bodies, list[int]]:
        """The bodies of water, and the number of each tile's first patch."""
        bodies, firsts, points = Bodies(self._flood), [], self._source_cells()
        above: dict[int, Integers] = {}
        left, ends = np.zeros(0, int), []
        for index, (row, column) in enumerate(self._corners):
            progress.update(index / len(self._corners), "Finding the water that is connected")
            surface, inner = self._surface(row, column)
            firsts.append(bodies.count)
            depth_m, patches = self._patches(surface, inner, bodies.count)
            bodies.count = max(bodies.count, int(patches.max()) + 1)
            if row:
                bodies.join(above[column], patches[0])
            if column:
                bodies.join(left, patches[:, 0])
            above[column], left = patches[-1].copy(), patches[:, -1].copy()
            ends.append(self._stream_ends(surface, inner, (row, column), patches))
            rows, columns = np.nonzero(depth_m > 0)
            cells = surface.coarse_cells(rows + inner[0].start, columns + inner[1].start)
            bodies.hold(cells, patches[rows, columns], depth_m[rows, columns])
            own = points - (row, column)
            bodies.seed(patches[tuple(own[((own >= 0) & (own < patches.shape)).all(axis=1)].T)])
        numbers, at_ends = np.hstack(ends)
        order = np.argsort(numbers)
        pairs = np.flatnonzero(np.diff(numbers[order]) == 0)
        bodies.join(at_ends[order[pairs]], at_ends[order[pairs + 1]])
        return bodies, firsts

    def _stream_ends(
        self, surface: Surface, inner: tuple[slice, slice], origin: tuple[int, int], patches: Integers
    ) -> Integers:
        """For each cell of a tile at a stream's corner: that corner's number, the same in any tile, and its patch."""
        rows, columns = (index - part.start for index, part in zip(surface.corners, inner, strict=True))
        numbers = (rows[0] + origin[0]) * self._fine.columns + columns.min(axis=0) + origin[1]
        own = (rows >= 0) & (rows < patches.shape[0]) & (columns >= 0) & (columns < patches.shape[1])
        return np.stack([np.broadcast_to(numbers, own.shape)[own], patches[rows[own], columns[own]]])

    def _source_cells(self) -> Integers:
        sources, fine = self._flood.sources, self._fine
        x, y = (sources.points if sources else np.zeros((0, 2))).T
        return np.floor(np.column_stack([(fine.north - y) / fine.step_y, (x - fine.west) / fine.step_x])).astype(int)

    def _surface(self, row: int, column: int) -> tuple[Surface, tuple[slice, slice]]:
        """A tile with its rim, and where in that the tile lies."""
        fine, rim = self._fine, (REACH_CELLS + 1) * cells_per_side(self._flood.grid, self._fine) + 1
        top, left = max(row - rim, 0), max(column - rim, 0)
        bottom, right = min(row + self._tile + rim, fine.rows), min(column + self._tile + rim, fine.columns)
        window = fine.window(top, left, bottom - top, right - left)
        inner = slice(row - top, row - top + self._tile), slice(column - left, column - left + self._tile)
        return Surface(self._flood, window, self._ground(window)), inner

    def _patches(self, surface: Surface, inner: tuple[slice, slice], first: int) -> tuple[Floats, Integers]:
        """A patch holds together by the sides of its cells, so a diagonal bank holds. Streams join patches later."""
        water = surface.water(self._flood.peak_m)
        patches, _ = ndimage.label(water.passable[inner])
        patches[patches > 0] += first - 1
        return water.depth_m[inner], patches
