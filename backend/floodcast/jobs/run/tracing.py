"""The cells and faces that a line selects. Points are fractional columns and rows; cell centres are at halves."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.hydraulics.model import Faces, Side

# Moves a line off exact corners and centres, so that every crossing is counted once.
NUDGE = np.array([np.pi, np.e]) * 1e-7
_END_MARGIN = 1e-3  # cells
STEPS = np.array([(0, -1), (1, 0), (0, 1), (-1, 0)])  # column and row to the neighbour on each `Side`


@dataclass(frozen=True)
class Crossings:
    """Faces in order along a line, each named from the cell on the line's right."""

    faces: Faces
    along: Floats  # distance from the line's start, in the unit of the cell size
    points: Floats  # where it passes between the two centres
    headings: Floats  # its direction there: a unit vector, east and south


def faces_crossed(points: Floats, domain: Mask, cell_size: tuple[float, float], border: bool = False) -> Crossings:
    """The faces between two cells of the domain whose centres lie on opposite sides of the line.

    No water can get from one side to the other without passing one, whatever the line's bearing. With
    `border`, faces between the domain and the outside count too.
    """
    found = [np.empty((0, 8))]
    travelled = None
    for start, end in _segments(points, _END_MARGIN):
        size = (end - start) * cell_size
        length = float(np.hypot(*size))
        if travelled is None:  # the first piece starts a little before the line
            travelled = -float(np.hypot(*((points[0] + NUDGE - start) * cell_size)))
        for axis, sides in ((0, (Side.SOUTH, Side.NORTH)), (1, (Side.WEST, Side.EAST))):
            # Where the line passes the centre line of a column (axis 0) or of a row.
            share, passed = _passes(start[axis] - 0.5, end[axis] - 0.5, domain.shape[1 - axis])
            before = np.floor(start[1 - axis] + share * (end - start)[1 - axis] - 0.5)
            side = sides[int(size[axis] > 0)]
            across = before + (side in (Side.NORTH, Side.WEST))
            columns, rows = (passed, across) if axis == 0 else (across, passed)
            place = start + share[:, None] * (end - start), np.tile(size / length, (len(share), 1))
            found.append(
                np.column_stack([rows, columns, np.full(len(share), side), travelled + share * length, *place])
            )
        travelled += length
    table = np.vstack(found)
    table = table[np.argsort(table[:, 3], kind="stable")]
    faces = Faces(*np.clip(table[:, :3], -2, max(domain.shape) + 4).astype(int).T)
    right, left = inside(domain, faces.rows, faces.columns), inside(domain, *neighbours(faces))
    kept = right | left if border else right & left
    faces, table = take(faces, kept), table[kept]
    return Crossings(faces, table[:, 3], table[:, 4:6], table[:, 6:])


def cells_crossed(points: Floats, domain: Mask) -> tuple[Integers, Integers]:
    """Rows and columns of the domain's cells under a line, each once. Each shares a side with the next."""
    size = np.array(domain.shape[::-1])
    on_rim = np.abs(points - np.clip(points, 0, size)) < _END_MARGIN
    points = np.where(on_rim, np.clip(points, _END_MARGIN, size - _END_MARGIN), points)
    middles = [np.empty((0, 2))]
    for start, end in _segments(points, -_END_MARGIN):
        shares = [_passes(start[axis], end[axis], size[axis] + 1)[0] for axis in (0, 1)]
        breaks = np.sort(np.concatenate([[0, 1], *shares]))
        middles.append(start + (breaks[1:] + breaks[:-1])[:, None] / 2 * (end - start))
    columns, rows = np.unique(np.clip(np.floor(np.vstack(middles)), -1, size).astype(int), axis=0).T
    kept = inside(domain, rows, columns)
    return rows[kept], columns[kept]


def cells_along(points: Floats, shape: tuple[int, int], cell_size: tuple[float, float]) -> tuple[Floats, Floats]:
    """In order along a line: the middle of its piece in each cell, or off the grid, and the distance to there."""
    middles, distances, travelled = [np.empty((0, 2))], [np.empty(0)], 0.0
    for start, end in pairwise(points if np.isfinite(points).all() else ()):
        shares = [_passes(start[axis], end[axis], shape[1 - axis] + 1)[0] for axis in (0, 1)]
        breaks = np.sort(np.concatenate([[0, 1], *shares]))
        halfway = (breaks[1:] + breaks[:-1])[np.diff(breaks) * np.hypot(*(end - start)) > _END_MARGIN] / 2
        length = float(np.hypot(*((end - start) * cell_size)))
        middles.append(start + halfway[:, None] * (end - start))
        distances.append(travelled + halfway * length)
        travelled += length
    middle, distance = np.vstack(middles), np.concatenate(distances)
    entered = np.diff(np.floor(middle), axis=0, prepend=np.nan).any(axis=1)  # a vertex splits a cell's piece
    visit = np.cumsum(entered) - 1
    pieces = np.bincount(visit)
    means = [np.bincount(visit, values) / pieces for values in (*middle.T, distance)]
    return np.column_stack(means[:2]), means[2]


def cells_near(points: Floats, reach: float, domain: Mask, cell_size: tuple[float, float]) -> tuple[Integers, Integers]:
    """The domain's cells under a point or line, and those whose centres are within `reach` of it."""
    size, margin = np.array(domain.shape[::-1]), reach / np.array(cell_size)
    found = [np.ravel_multi_index(cells_crossed(points, domain), domain.shape)]
    for piece in [points] if len(points) == 1 else np.stack([points[:-1], points[1:]], axis=1):
        if reach > 0 and np.isfinite(piece).all():
            (left, top), (right, bottom) = np.clip([piece.min(0) - margin, piece.max(0) + margin + 1], 0, size).astype(
                int
            )
            rows, columns = np.nonzero(domain[top:bottom, left:right])
            rows, columns = rows + top, columns + left
            near = nearest_on_line(centres(rows, columns) * cell_size, piece * cell_size)[0] <= reach
            found.append(np.ravel_multi_index((rows[near], columns[near]), domain.shape))
    rows, columns = np.unravel_index(np.unique(np.concatenate(found)), domain.shape)
    return rows, columns


def nearest_on_line(points: Floats, line: Floats) -> tuple[Floats, Floats, Floats]:
    """For each point: its distance from the line, how far along the line it lies, and the line's heading there."""
    distances = np.hypot(*(points - line[0]).T)
    along, headings = np.zeros(len(points)), np.zeros((len(points), 2))
    travelled = 0.0
    for start, step in zip(line, np.diff(line, axis=0), strict=False):
        if (length := float(np.hypot(*step))) > 0:
            reach = np.clip((points - start) @ step / length, 0, length)
            gaps = np.hypot(*(points - start - reach[:, None] * step / length).T)
            closer = gaps <= distances
            distances[closer], along[closer], headings[closer] = gaps[closer], travelled + reach[closer], step / length
            travelled += length
    return distances, along, headings


def line_length(line: Floats) -> float:
    return float(np.hypot(*np.diff(line, axis=0).T).sum())


def faces_towards(cells: Mask, others: Mask, beyond_grid: bool = False) -> Faces:
    """The faces of `cells` whose neighbour is one of `others`, or, if asked, is off the grid."""
    padded = np.pad(others, 1, constant_values=beyond_grid)
    height, width = cells.shape
    found = [np.nonzero(cells & padded[1 + down :, 1 + across :][:height, :width]) for across, down in STEPS]
    rows, columns = np.concatenate(found, axis=1)
    return Faces(rows, columns, np.repeat(np.arange(4), [len(side[0]) for side in found]))


def neighbours(faces: Faces) -> tuple[Integers, Integers]:
    return faces.rows + STEPS[faces.sides, 1], faces.columns + STEPS[faces.sides, 0]


def centres(rows: Integers, columns: Integers) -> Floats:
    return np.column_stack([columns, rows]) + 0.5


def face_middles(faces: Faces) -> Floats:
    return centres(faces.rows, faces.columns) + STEPS[faces.sides] / 2


def face_keys(faces: Faces) -> Integers:
    """A number for each face, the same from the cell on either side."""
    columns, rows = (2 * face_middles(faces)).astype(np.int64).T
    return (rows << 32) + columns


def face_lengths(faces: Faces, cell_size: tuple[float, float]) -> Floats:
    return np.array(cell_size)[faces.sides % 2]


def take(faces: Faces, chosen: Mask | Integers) -> Faces:
    return Faces(faces.rows[chosen], faces.columns[chosen], faces.sides[chosen])


def inside(mask: Mask, rows: Integers, columns: Integers) -> Mask:
    """The mask at these cells, and false off the grid."""
    height, width = mask.shape
    on_grid = (rows >= 0) & (rows < height) & (columns >= 0) & (columns < width)
    return on_grid & mask[np.clip(rows, 0, height - 1), np.clip(columns, 0, width - 1)]


def _segments(points: Floats, lengthen: float) -> list[tuple[Floats, Floats]]:
    """Start and end of each piece, with the line's two ends moved outwards. A lone point gives a tiny piece."""
    if not np.isfinite(points).all():
        return []
    points = points[np.r_[True, np.diff(points, axis=0).any(axis=1)]] + NUDGE
    if len(points) == 1:
        return [(points[0], points[0] + NUDGE)]
    for end, inner in ((0, 1), (-1, -2)):
        outwards = points[end] - points[inner]
        length = np.hypot(*outwards)
        points[end] += outwards / length * max(lengthen, -length / 4)
    return list(pairwise(points))


def _passes(start: float, end: float, count: int) -> tuple[Floats, Floats]:
    """The whole numbers from 0 to `count` - 1 between two values, and the share of the way at which each lies."""
    low, high = np.clip(sorted((start, end)), -0.5, count - 0.5)
    passed = np.arange(np.ceil(low), np.ceil(high))
    return (passed - start) / (end - start) if len(passed) else passed, passed
