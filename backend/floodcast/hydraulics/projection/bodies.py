"""Joins the patches of water in all tiles into bodies, and decides which of them the flood reached."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.hydraulics.projection.flood import CoarseFlood
from floodcast.hydraulics.projection.surface import FILM_M

_WHOLE = 0.9  # a body with this share of a coarse cell's water is that cell's water


class Bodies:
    """Patches are numbered from 1 across all tiles; 0 is dry ground."""

    def __init__(self, flood: CoarseFlood) -> None:
        self._flood, self.count = flood, 1
        sources = flood.sources
        self._links = np.array(sources.links if sources else (), int).reshape(-1, 2, 2) @ (flood.grid.columns, 1)
        self._fed = (sources.cells if sources else flood.peak_m > FILM_M).ravel()
        self._watched = self._fed.copy()
        self._watched[self._links] = True
        self._joined = [np.zeros((2, 0), np.int64)]
        self._holdings: list[tuple[Integers, Integers, Floats]] = []
        self._seeds: list[Integers] = []

    def join(self, one: Integers, other: Integers) -> None:
        """The patches on the two sides of a seam, or of a stream's corner."""
        self._joined.append(np.unique(np.stack([one, other])[:, (one > 0) & (other > 0)], axis=1))

    def seed(self, patches: Integers) -> None:
        self._seeds.append(patches)

    def hold(self, cells: Integers, patches: Integers, depth_m: Floats) -> None:
        """Note, for some fine cells, their coarse cell, their patch and their depth."""
        watched = self._watched[cells]
        self._holdings.append(_summed(cells[watched], patches[watched], depth_m[watched]))

    def reached(self) -> Mask:
        """For each patch. Where a bank divides a coarse cell, the side that other water joins is the wet one."""
        body = _components(self.count, np.hstack(self._joined))
        cells, patches, volumes = (np.concatenate(column) for column in zip(*self._holdings, strict=True))
        cells, bodies, volumes = _summed(cells, body[patches], volumes)
        size = self._fed.size
        order = np.lexsort((volumes, cells))
        cells, bodies, volumes = cells[order], bodies[order], volumes[order]
        fed, largest = self._fed[cells], np.diff(cells, append=size) > 0
        kept = np.zeros(self.count, bool)
        kept[bodies[fed & (volumes >= _WHOLE * np.bincount(cells, volumes, size)[cells])]] = True
        kept[body[np.concatenate(self._seeds)]] = True
        explained = np.bincount(cells[kept[bodies]], minlength=size) > 0
        kept[bodies[fed & largest & ~explained[cells]]] = True
        if not self._flood.sources:  # puddles, which take their level from no deep cell
            kept[np.bincount(bodies, minlength=self.count) == 0] = True
        kept[body[0]] = False
        # A structure that pierces a bank may join any water at its one end to any at the other.
        ends = [bodies[np.isin(cells, link)] for link in self._links]
        pairs = [np.stack([found[:-1], found[1:]]) for found in ends]
        group = _components(self.count, np.hstack([np.zeros((2, 0), int), *pairs]))
        return np.isin(group, group[kept])[body]


def _components(count: int, pairs: Integers) -> Integers:
    graph = sparse.coo_matrix((np.ones(pairs.shape[1], bool), tuple(pairs)), (count, count))
    return connected_components(graph, directed=False)[1]


def _summed(cells: Integers, patches: Integers, amounts: Floats) -> tuple[Integers, Integers, Floats]:
    """One total for each pair of a cell and a patch."""
    keys = (cells.astype(np.int64) << 32) + patches
    starts = np.flatnonzero(np.diff(keys, prepend=-1))  # runs first, which leaves far less to sort
    unique, index = np.unique(keys[starts], return_inverse=True)
    totals = np.bincount(index, np.add.reduceat(amounts, starts), len(unique))
    return (unique >> 32).astype(np.int32), (unique & 0xFFFFFFFF).astype(np.int32), totals.astype(np.float32)
