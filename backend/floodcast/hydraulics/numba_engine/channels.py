"""Reads the maps of drawn channels. A block with no channel pays for one flag."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.hydraulics.channels import (
    AREA,
    BANK,
    BREADTH,
    CONVEYING,
    DISPLACED,
    ENERGY,
    LAYERS,
    OVERBANK,
    STEP,
    STORAGE,
)
from floodcast.hydraulics.equations import channels
from floodcast.hydraulics.equations.borders import DISCHARGE
from floodcast.hydraulics.equations.ops import Value
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import WIDTH, load
from floodcast.hydraulics.numba_engine.records import Maps


def channel_arrays(table: np.ndarray, shape: tuple[int, int]) -> tuple[np.ndarray, np.ndarray]:
    """`Maps.channel` and `Maps.channel_blocks`. Zeros that are never written take up no memory."""
    values = np.zeros((shape[0] if len(table) else 1, LAYERS, shape[1]), np.float32)
    blocks = np.zeros((shape[0], shape[1] // WIDTH), np.uint8)
    values[table["row"], :, table["column"]] = table["values"]
    blocks[table["row"], table["column"] // WIDTH] = 1
    return values.reshape(-1, shape[1]), blocks


@inlined
def block_of(column: int) -> np.uint64:
    return np.uint64(column) // np.uint64(WIDTH)  # unsigned, which spares the checks for an index from the end


@inlined
def has_channel(maps: Maps, i: int, j: int) -> bool:
    return len(maps.channel) > LAYERS and maps.channel_blocks[np.uint64(i), block_of(j)] != 0


@inlined
def storage_of(maps: Maps, i: int, j: int) -> tuple[Value, Value, Value]:
    at, values = i * LAYERS, maps.channel
    return load(values, at + BANK, j), load(values, at + STORAGE, j), load(values, at + DISPLACED, j)


@inlined
def section_of(maps: Maps, i: int, j: int, axis: int) -> tuple[Value, Value, Value, Value]:
    at, values = i * LAYERS + axis, maps.channel
    below = load(values, at + STEP, j), load(values, at + AREA, j), load(values, at + CONVEYING, j)
    return below[0], below[1], below[2], load(values, at + OVERBANK, j)


@inlined
def held_in(maps: Maps, i: int, j: int, k: int, m: int, depth: Value) -> Value:
    """The water (m) in the cells at (k, m): the block at (i, j), or its neighbours to the east or south."""
    return channels.held(depth, *storage_of(maps, k, m)) if has_channel(maps, i, j) else depth


@inlined
def flow_breadth(maps: Maps, i: int, j: int, depth: Value) -> Value:
    at = i * LAYERS
    return channels.over_depth(depth, load(maps.channel, at + BANK, j), load(maps.channel, at + BREADTH, j))


@inlined
def energy_weights(maps: Maps, i: int, j: int, axis: int) -> tuple[Value, Value]:
    at, depth = i * LAYERS + ENERGY + 2 * axis, load(maps.depth, i, j)
    bank, before, after = (
        load(maps.channel, i * LAYERS + BANK, j),
        load(maps.channel, at, j),
        load(maps.channel, at + 1, j),
    )
    return channels.over_depth(depth, bank, before), channels.over_depth(depth, bank, after)


@inlined
def cell_storage(maps: Maps, i: int, j: int) -> tuple[np.float32, np.float32, np.float32]:
    """`storage_of` for one cell."""
    if not has_channel(maps, i, j):
        return np.float32(0.0), np.float32(1.0), np.float32(0.0)
    at, values = i * LAYERS, maps.channel
    return values[at + BANK, j], values[at + STORAGE, j], values[at + DISPLACED, j]


@inlined
def border_share(maps: Maps, face: Any, depth: float) -> float:
    """What a boundary face conveys, as a share of a whole one. A given discharge enters whatever the width."""
    at, j, values = face.row * LAYERS + face.axis, face.column, maps.channel
    if face.kind >= DISCHARGE or not has_channel(maps, face.row, j) or values[at + OVERBANK, j] == 0.0:
        return 1.0
    return channels.conveyance(depth, values[at + STEP, j], values[at + CONVEYING, j], values[at + OVERBANK, j])[0]
