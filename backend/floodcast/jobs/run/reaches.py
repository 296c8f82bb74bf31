"""Measures how much of each cell and face a drawn channel truly fills. Positions are metres east and south.

The cells under a channel form a staircase, which is wider and longer than the channel. Uniform flow along the line has
a stream function that grows from one bank to the other, so its change along a face is the width that flows through
that face. The distance along the line between two cells' centres is the length of that stream tube.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.hydraulics.model import Faces
from floodcast.jobs.run import tracing
from floodcast.jobs.run.site import Site

_EVENING_PASSES = 12  # spread storage over about two cells, so that no sliver of channel sets the time step
_LEAST_STORAGE = 1e-4
_LONGEST_TUBE = 4.0  # cells; neighbours that are further apart along the line lie across the neck of a bend
_OUTLET_CELLS = 40  # of channel, whose bed gives the slope at the border
_SEGMENTS_AT_ONCE = 32


@dataclass(frozen=True)
class Reach:
    """The fields of `model.Channels`, for one line."""

    storage: Floats
    faces: Faces
    owners: Integers  # for each face, which of the reach's cells it belongs to
    width: Floats
    alignment: Floats
    outfall: Floats
    resolved: float  # the share of the channel's area that its cells' stream tubes account for


def beside_line(points: Floats, line: Floats, within_m: float) -> tuple[Floats, Floats, Floats]:
    """For points within this distance of a line: their signed distance, how far along they lie, and the heading there.

    The line is taken to go straight on beyond its ends.
    """
    line = line[np.r_[True, np.diff(line, axis=0).any(axis=1)]]
    marks = np.append(0, np.cumsum(np.hypot(*np.diff(line, axis=0).T)))
    distances, along, headings = np.full(len(points), np.inf), np.zeros(len(points)), np.zeros((len(points), 2))
    x, y = np.ascontiguousarray(points.T)
    for first in range(0, max(len(line) - 1, 1), _SEGMENTS_AT_ONCE):
        part = line[first : first + _SEGMENTS_AT_ONCE + 1]
        (left, top), (right, bottom) = part.min(axis=0) - within_m, part.max(axis=0) + within_m
        near = np.flatnonzero((x >= left) & (x <= right) & (y >= top) & (y <= bottom))
        gaps, reached, heading = tracing.nearest_on_line(points[near], part)
        closer = gaps <= distances[near]
        near = near[closer]
        distances[near], along[near], headings[near] = gaps[closer], marks[first] + reached[closer], heading[closer]
    away = points - np.column_stack([np.interp(along, marks, line[:, axis]) for axis in range(2)])
    across, ahead = headings[:, 0] * away[:, 1] - headings[:, 1] * away[:, 0], (headings * away).sum(axis=1)
    at_end = (along <= 0) | (along >= marks[-1] * (1 - 1e-12))
    return np.where(at_end, across, np.sign(across) * distances), along + at_end * ahead, headings


def measure_reach(rows: Integers, columns: Integers, bed_m: Floats, line: Floats, width_m: float, site: Site) -> Reach:
    """The cells are in order of their flat index."""
    size, stride = np.array(site.grid.cell_size_m), site.grid.columns
    cells, within_m = rows * stride + columns, width_m / 2 + 3 * size.max()

    def is_cut(at_rows: Integers, at_columns: Integers) -> Mask:
        return tracing.inside(site.domain, at_rows, at_columns) & np.isin(at_rows * stride + at_columns, cells)

    # Each cell's corners, clockwise from the north-west, so that face n runs from corner n to the next.
    x, y = (columns[:, None] + (0, 1, 1, 0)).ravel(), (rows[:, None] + (0, 0, 1, 1)).ravel()
    around = np.array([(0, 0), (0, 1), (1, 0), (1, 1)])  # left and up
    banks = np.array([tracing.inside(site.domain, y - up, x - left) & ~is_cut(y - up, x - left) for left, up in around])
    # A corner on the line itself belongs to the bank that it touches.
    on_bank, corners = banks.any(axis=0), np.column_stack([x, y]) + 0.01 * banks.T @ (0.5 - around)
    offset_m = beside_line(corners * size, line, within_m)[0]
    stream = np.where(on_bank, np.sign(offset_m) * width_m / 2, np.clip(offset_m, -width_m / 2, width_m / 2)).reshape(
        -1, 4
    )

    owners = np.repeat(np.arange(len(cells)), 4)
    faces = Faces(rows[owners], columns[owners], np.tile(np.arange(4), len(cells)))
    beyond = tracing.neighbours(faces)
    shared, on_border = is_cut(*beyond), ~tracing.inside(site.domain, *beyond)
    leaving_m = _through_border((np.roll(stream, -1, axis=1) - stream).ravel(), on_border, ~shared & ~on_border)
    along_m = beside_line(tracing.centres(rows, columns) * size, line, within_m)[1]
    onward_m = beside_line(tracing.centres(*beyond) * size, line, within_m)[1] - along_m[owners]
    lengths_m = size[1 - faces.sides % 2]
    apart = shared & (np.abs(onward_m) > _LONGEST_TUBE * size.max() + width_m)
    alignment = np.minimum(np.abs(onward_m) / lengths_m, np.where(shared & (width_m < size.max()), np.inf, 1))
    leaving_m[apart], alignment[apart] = 0, np.inf

    areas_m2 = np.bincount(owners, np.abs(leaving_m) * np.where(apart, 0, alignment) * lengths_m) / 2
    resolved = areas_m2.sum() / max(width_m * _length_inside_m(line, site), 1e-9)
    storage = areas_m2 / site.grid.cell_area_m2
    pairs = owners[shared & ~apart], np.searchsorted(cells, (beyond[0] * stride + beyond[1])[shared & ~apart])
    for _ in range(_EVENING_PASSES):
        storage = storage + np.bincount(pairs[0], storage[pairs[1]] - storage[pairs[0]], len(cells)) / 5

    outfall = np.zeros(len(faces))
    for face in np.flatnonzero(on_border & (leaving_m != 0)):
        near = np.abs(along_m - along_m[owners[face]]) <= _OUTLET_CELLS * size.max()
        offsets_m = along_m[near] - along_m[near].mean()
        outfall[face] = -np.sign(leaving_m[face]) * (offsets_m @ bed_m[near]) / max(offsets_m @ offsets_m, 1e-9)

    # What enters from beyond the channel's own cells is named from there.
    entering = ~shared & (leaving_m < 0)
    named = Faces(*np.where(entering, (*beyond, (faces.sides + 2) % 4), (faces.rows, faces.columns, faces.sides)))
    kept = entering | (leaving_m > 0) | (shared & (leaving_m == 0))
    width = np.abs(leaving_m) / tracing.face_lengths(faces, site.grid.cell_size_m)
    on_faces = owners[kept], width[kept], alignment[kept], outfall[kept]
    return Reach(np.maximum(storage, _LEAST_STORAGE), tracing.take(named, kept), *on_faces, float(resolved))


def _through_border(leaving_m: Floats, on_border: Mask, dead_end: Mask) -> Floats:
    """A channel that ends in a cell on the border leaves by it, even if its line points at the bank beside it."""
    leaving_m, on_border, dead_end = leaving_m.reshape(-1, 4), on_border.reshape(-1, 4), dead_end.reshape(-1, 4)
    moved = np.where(dead_end & on_border.any(axis=1, keepdims=True), leaving_m, 0)
    shares = on_border / np.maximum(on_border.sum(axis=1, keepdims=True), 1)
    return (leaving_m - moved + shares * moved.sum(axis=1, keepdims=True)).ravel()


def _length_inside_m(line: Floats, site: Site) -> float:
    size = np.array(site.grid.cell_size_m)
    marks = np.append(0, np.cumsum(np.hypot(*np.diff(line, axis=0).T)))
    count = min(int(4 * marks[-1] / size.min()) + 1, 1_000_000)
    stations = (np.arange(count) + 0.5) * marks[-1] / count
    columns, rows = (np.floor(np.interp(stations, marks, line[:, axis]) / size[axis]).astype(int) for axis in range(2))
    return float(marks[-1] * tracing.inside(site.domain, rows, columns).mean())
