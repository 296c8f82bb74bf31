"""Skips dry ground and shares the rest between threads. A skipped block holds exact zeros, so neither changes a bit."""

from __future__ import annotations

import numpy as np

from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.records import TILE_ROWS, Tiles


@inlined
def is_live(tiles: Tiles, row: int, block: int) -> bool:
    i, j = np.uint64(row), np.uint64(block)  # unsigned, which spares the checks for an index from the end
    return (tiles.live[i // np.uint64(TILE_ROWS), j] & tiles.inside[i, j]) != 0


@inlined
def reach(tiles: Tiles, row: int) -> tuple[int, int]:
    return tiles.reach[row // TILE_ROWS, 0], tiles.reach[row // TILE_ROWS, 1]


@inlined
def refresh(tiles: Tiles, raining: bool, team_size: int) -> None:
    """Make live every tile beside a wet one, then cut the rows into bands of equal work."""
    tile_rows, blocks = tiles.live.shape
    work = 0
    for i in range(tile_rows):
        tiles.reach[i, 0], tiles.reach[i, 1] = blocks, 0
    for i in range(tile_rows):
        above, below = max(i - 1, 0), min(i + 1, tile_rows - 1)
        left, middle, first, end = 0, 0, blocks, 0
        for j in range(1, blocks):
            right = tiles.wet[above, j] | tiles.wet[i, j] | tiles.wet[below, j] | raining
            tiles.live[i, j - 1] = left | middle | right
            rows = tiles.live[i, j - 1] * tiles.weight[i, j - 1]
            if rows:
                work, first, end = work + rows, min(first, max(j - 2, 0)), min(j + 1, blocks - 1)
            left, middle = middle, right
        for near in range(above, below + 1):
            tiles.reach[near, 0], tiles.reach[near, 1] = (
                min(tiles.reach[near, 0], first),
                max(tiles.reach[near, 1], end),
            )
    member, done = 1, 0
    first_row, end_row = TILE_ROWS - 1, (tile_rows - 1) * TILE_ROWS  # the row above the domain holds its north faces
    for i in range(tile_rows):
        here = 0
        for j in range(blocks):
            here += tiles.live[i, j] * tiles.weight[i, j]
            tiles.wet[i, j] = tiles.fed[i, j]
        while member < team_size and (done + here) * team_size >= work * member:
            part = (work * member - done * team_size) * TILE_ROWS // max(here * team_size, 1)
            tiles.bands[member] = min(max(i * TILE_ROWS + part, first_row), end_row)
            member += 1
        done += here
    tiles.bands[0], tiles.bands[team_size] = first_row, end_row
