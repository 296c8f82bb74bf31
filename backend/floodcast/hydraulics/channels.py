"""Drawn channels as a table of cells, with the sections of their east and south faces. See `equations.channels`."""

from __future__ import annotations

import numpy as np

from floodcast.core.arrays import Floats, Integers
from floodcast.hydraulics.equations.borders import NORMAL, OPEN
from floodcast.hydraulics.equations.channels import NARROWEST
from floodcast.hydraulics.equations.full import EVEN, kinetic_energy
from floodcast.hydraulics.model import Channels, Faces, Model, Side

# Columns of the table's values. Those of faces come in pairs, indexed by the axis. A face is a channel's if its
# OVERBANK is above zero. BREADTH is the share of a cell's width by which the channel's flow leaves it. ENERGY has the
# weights of `full.kinetic_energy`, for the west, east, north and south faces.
BANK, STORAGE, DISPLACED, BREADTH, STEP, AREA, CONVEYING, OVERBANK, ENERGY, LAYERS = 0, 1, 2, 3, 4, 6, 8, 10, 12, 16
CHANNEL = np.dtype([("row", "i8"), ("column", "i8"), ("values", "f4", LAYERS)])

_LEAST_ALIGNMENT = 0.02  # of a face that the channel only grazes: its friction is next to none
_MOST_WEIGHT = 4.0
_LATERAL = 0.3  # conveyance across a channel, as a share of that along it
_DOWN, _ACROSS = np.array([-1, 0, 1, 0]), np.array([0, 1, 0, -1])  # to the neighbour on each `Side`


def channel_table(model: Model, borders: np.ndarray, margin: int) -> np.ndarray:
    """Sorted by row and column, which include the margin, as those of `borders` do."""
    channels = model.channels
    if channels is None or not model.staggered:
        return np.zeros(0, CHANNEL)
    bed = np.pad(model.bed_m, margin, constant_values=np.nan)
    stride = bed.shape[1]
    cells = (channels.rows + margin) * stride + channels.columns + margin
    places = np.unique(np.concatenate([cells, cells - 1, cells - stride]))
    known = np.unique(np.concatenate([places, places + 1, places + stride]))
    ground = bed.ravel()[known].astype(float)

    def spread(values: Floats, elsewhere: float) -> Floats:
        found = np.full(len(known), elsewhere)
        found[np.searchsorted(known, cells)] = values
        return np.where(np.isfinite(ground), found, elsewhere)

    bank, storage, smoothness = (
        spread(channels.bank_m, 0.0),
        spread(channels.storage, 1.0),
        spread(channels.smoothness, 1.0),
    )
    in_channel, first = spread(np.ones(len(cells)), 0.0), np.searchsorted(known, places)
    seconds = [np.searchsorted(known, places + ahead) for ahead in (1, stride)]
    flows, alignments = _on_faces(channels, places, stride, margin)
    widths = np.abs(flows)
    inner = [(in_channel[first] * in_channel[seconds[axis]] > 0) & np.isfinite(alignments[axis]) for axis in range(2)]
    joined, stiffness = (
        [(widths[axis] > 0) | inner[axis] for axis in range(2)],
        np.array(model.grid.cell_size_m) ** -2.0,
    )
    open_faces = sum(
        np.bincount(ends, joined[axis] * stiffness[axis], len(known))
        for axis in range(2)
        for ends in (first, seconds[axis])
    )
    # The time step allows for four whole faces to a whole cell, each weighing 1 / length^2. A cell may have no more.
    most_area = np.minimum(storage, 1) * np.minimum(2 * stiffness.sum() / np.maximum(open_faces, stiffness.min()), 2)

    values = np.zeros((len(places), LAYERS), np.float32)
    values[:, BANK], values[:, STORAGE] = bank[first], storage[first]
    values[:, DISPLACED] = (1 - values[:, STORAGE]) * values[:, BANK]
    values[:, BREADTH] = spread(_breadths(channels, cells, stride, margin), 1.0)[first]
    for axis, second in enumerate(seconds):
        ends, width, alignment = np.array([first, second]), widths[axis], alignments[axis]
        covered = np.minimum(storage[ends].min(axis=0), 1) * joined[axis]
        area = np.minimum(np.maximum(width / alignment, covered), most_area[ends].min(axis=0))
        conveying = np.maximum(width / np.sqrt(alignment), _LATERAL * covered)
        # The face's Manning's n is the root mean square of its cells', which is the channel's in a channel's cell.
        overbank = covered + (1 - covered) / np.sqrt((smoothness[ends] ** -2.0).mean(axis=0))
        on_axis = borders[borders["axis"] == axis]
        on_border = on_axis["row"] * stride + on_axis["column"]
        draining = np.isin(places, on_border[np.isin(on_axis["kind"], (OPEN, NORMAL))])
        conveying = np.where(draining, width, np.where(np.isin(places, on_border), area, conveying))
        step = np.fmax(*(ground + bank)[ends]) - np.fmax(*ground[ends])
        is_face = (np.isfinite(ground[ends]).all(axis=0) | np.isin(places, on_border)) & in_channel[ends].any(axis=0)
        for layer, column in ((STEP, step), (AREA, area), (CONVEYING, conveying), (OVERBANK, overbank)):
            values[:, layer + axis] = np.where(is_face, column, 0.0)
    velocities = flows / np.maximum(values[:, AREA : AREA + 2].T, NARROWEST)
    values[:, ENERGY:] = _energy_weights(velocities, places, stride).T
    table = np.zeros(len(places), CHANNEL)
    (table["row"], table["column"]), table["values"] = np.divmod(places, stride), values
    return table


def slope_outlets(model: Model, borders: np.ndarray, margin: int) -> None:
    """Gives each open face that a channel leaves by the slope of that channel's own bed."""
    if (channels := model.channels) is None or not model.staggered:
        return
    faces, stride = channels.faces, model.grid.columns + 2 * margin
    keys = (2 * _stored_with(faces, stride, margin) + 1 - faces.sides % 2)[channels.width > 0]
    wanted = 2 * (borders["row"] * stride + borders["column"]) + borders["axis"]
    _, own, theirs = np.intersect1d(keys, np.where(borders["kind"] == OPEN, wanted, -1), return_indices=True)
    borders["weight"][theirs] = np.maximum(channels.outfall[channels.width > 0][own], 0)


def channel_maps(table: np.ndarray, shape: tuple[int, int]) -> Floats:
    """The table as (LAYERS, rows, columns), which is zero away from the channels."""
    maps = np.zeros((LAYERS, *shape), np.float32)
    maps[:, table["row"], table["column"]] = table["values"].T
    return maps


def _stored_with(faces: Faces, stride: int, margin: int) -> Integers:
    """The flat index of the cell to the west or north of each face."""
    return (
        (faces.rows - (faces.sides == Side.NORTH) + margin) * stride
        + faces.columns
        - (faces.sides == Side.WEST)
        + margin
    )


def _on_faces(channels: Channels, places: Integers, stride: int, margin: int) -> tuple[Floats, Floats]:
    """Width, negative where the flow is west or north, and alignment, on these cells' east and south faces."""
    faces = channels.faces
    chosen = 1 - faces.sides % 2, np.searchsorted(places, _stored_with(faces, stride, margin))
    widths, alignments = np.zeros((2, len(places))), np.ones((2, len(places)))
    widths[chosen] = channels.width * (_DOWN + _ACROSS)[faces.sides]
    alignments[chosen] = np.maximum(channels.alignment, _LEAST_ALIGNMENT)
    return widths, alignments


def _energy_weights(velocities: Floats, places: Integers, stride: int) -> Floats:
    """What gives each cell the kinetic energy of the channel's own speed, whichever way the water runs.

    `velocities` are those on the faces for a speed of 1. A cell on the bank has only some of its faces, and would
    otherwise seem to slow the water and speed it up again, until a fast river choked there.
    """

    def on_faces(axis: int, cells: int) -> Floats:
        wanted = places + cells * (stride if axis else 1)
        found = np.minimum(np.searchsorted(places, wanted), len(places) - 1)
        return np.where(places[found] == wanted, velocities[axis, found], 0.0)

    rows = [[on_faces(axis, cells) for cells in (-2, -1, 0, 1)] for axis in range(2)]
    weights = {}
    for way in (1, -1):
        energy = sum(kinetic_energy((way * a, way * b, way * c, way * d), EVEN) for a, b, c, d in rows)
        weights[way] = 0.5 / np.maximum(energy, 0.5 / _MOST_WEIGHT)
    entering = np.array([sign * row[face] for row in rows for face, sign in ((1, 1), (2, -1))])
    return np.where(entering > 0, weights[1], np.where(entering < 0, weights[-1], 1.0))


def _breadths(channels: Channels, cells: Integers, stride: int, margin: int) -> Floats:
    """The mean of the magnitudes of the flow that leaves each cell and of that which enters, for 1 m2/s."""
    faces, order = channels.faces, np.argsort(cells)
    giving = (faces.rows + margin) * stride + faces.columns + margin
    total = np.zeros(len(cells))
    for ends in (giving, giving + _DOWN[faces.sides] * stride + _ACROSS[faces.sides]):
        own = np.isin(ends, cells)
        index = order[np.searchsorted(cells[order], ends[own])]
        parts = [np.bincount(index, (channels.width * way[faces.sides])[own], len(cells)) for way in (_DOWN, _ACROSS)]
        total += np.hypot(*parts) / 2
    return np.maximum(total, channels.storage / 2)
