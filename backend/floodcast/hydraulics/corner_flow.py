"""The corners that streams pass through, as tables for the engines."""

from __future__ import annotations

import numpy as np

from floodcast.core.arrays import Integers
from floodcast.hydraulics.model import Model

# A corner leads from (row, column) to (row + 1, to_column). The two nodes number those cells among all the corners'.
CORNER = np.dtype([("row", "i8"), ("column", "i8"), ("to_column", "i8"), ("node", "i8"), ("to_node", "i8")])
CORNER_CROSSING = np.dtype([("corner", "i8"), ("section", "i8"), ("width", "f8")])  # the width is signed


def corner_size_m(model: Model) -> tuple[float, float]:
    """The width of the stream, which is one cell, and the length between the two cells' centres."""
    dx, dy = model.grid.cell_size_m
    return (dx * dy) ** 0.5, float(np.hypot(dx, dy))


def corner_table(model: Model, weirs: np.ndarray, margin: int) -> np.ndarray:
    """Leaves out corners on the domain's border, and those that a levee shuts. Indices include the margin."""
    if model.corners is None or not model.staggered:
        return np.zeros(0, CORNER)
    corners, bed = model.corners, model.bed_m
    table = np.zeros(len(corners), CORNER)
    table["row"], table["column"], table["to_column"] = (
        index + margin for index in (corners.rows, corners.columns, corners.to_columns)
    )
    block = [bed[corners.rows + down, columns] for down in (0, 1) for columns in (corners.columns, corners.to_columns)]
    shut = [
        np.isin(_route(table, way), _keys(weirs["row"], weirs["column"], weirs["axis"])).any(axis=0) for way in (0, 1)
    ]
    table = table[np.isfinite(block).all(axis=0) & ~(shut[0] & shut[1])]
    ends = np.concatenate([_keys(table["row"], table["column"], 0), _keys(table["row"] + 1, table["to_column"], 0)])
    table["node"], table["to_node"] = np.unique(ends, return_inverse=True)[1].reshape(2, -1)
    return table


def corner_crossings(table: np.ndarray, crossings: np.ndarray, model: Model) -> np.ndarray:
    """A section counts a corner's flow as if it went round by either high cell, half by each."""
    found, width_m = [np.zeros(0, CORNER_CROSSING)], corner_size_m(model)[0]
    signs = np.array([table["to_column"] - table["column"], np.ones(len(table))])
    for section in np.unique(crossings["section"]) if len(table) else ():
        faces = crossings[crossings["section"] == section]
        keys, passed = _keys(faces["row"], faces["column"], faces["axis"]), np.zeros(len(table))
        for way in (0, 1):
            for sign in (1, -1):
                passed += sign * (np.isin(_route(table, way), keys[sign * faces["width"] > 0]) * signs).sum(axis=0) / 2
        part = np.zeros(np.count_nonzero(passed), CORNER_CROSSING)
        part["corner"], part["section"], part["width"] = np.flatnonzero(passed), section, width_m * passed[passed != 0]
        found.append(part)
    return np.concatenate(found)


def _route(table: np.ndarray, way: int) -> Integers:
    """The east face and the south face on the way round a corner: first across (0), or first down (1)."""
    west = np.minimum(table["column"], table["to_column"])
    return np.array(
        [_keys(table["row"] + way, west, 0), _keys(table["row"], table["column" if way else "to_column"], 1)]
    )


def _keys(rows: Integers, columns: Integers, axes: Integers | int) -> Integers:
    return (rows << 32) + 2 * columns + axes
