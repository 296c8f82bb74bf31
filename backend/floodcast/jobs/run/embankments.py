"""Levees along and across drawn channels. Points are in metres east and south of the grid's corner.

A levee closes a face if it cuts the way from one cell's centre to the other's. But the centre of a narrow channel's
cell may lie behind the levee on its bank, which would then dam it. So the ways from such a cell start in the channel,
and those between two of its cells follow it. All are unbroken ways over the ground, so none leads through a levee.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.hydraulics import model
from floodcast.jobs.run import barriers, tracing
from floodcast.jobs.run.site import Site
from floodcast.scenario import Scenario

_END_M = 0.01  # a channel that is snapped to a levee stays on its own side
_TOUCHING = 1e-3  # cells: a line that ends this near a way still cuts it
_NEARBY = 1.5  # diagonals of a cell
_BATCH = 32  # pieces of a line that are compared at once with the legs near them
Cell = tuple[int, int]


class _Course:
    """A channel's line and true width."""

    def __init__(self, line: Floats, width_m: float) -> None:
        self.line, self.width_m = line, width_m
        self.marks_m = np.append(0, np.cumsum(np.hypot(*np.diff(line, axis=0).T)))

    def at(self, along_m: Floats) -> Floats:
        return np.column_stack([np.interp(along_m, self.marks_m, values) for values in self.line.T])

    def nearest(self, points: Floats) -> tuple[Floats, Floats]:
        """How far from the line the points lie, and how far along it."""
        gaps_m, along_m, _ = tracing.nearest_on_line(points, self.line)
        return gaps_m, np.clip(along_m, _END_M, self.marks_m[-1] - _END_M)

    def between(self, from_m: float, to_m: float) -> Floats:
        first, last = np.searchsorted(self.marks_m, sorted((from_m, to_m)))
        bends_m = self.marks_m[first:last][:: 1 if from_m < to_m else -1]
        return self.at(np.concatenate([[from_m], bends_m, [to_m]]))


class _Place(NamedTuple):
    """Where the channel of a cell truly is."""

    course: _Course
    along_m: float
    point: Floats


@dataclass(frozen=True)
class Ways:
    """The ways between cells that do not run straight from centre to centre."""

    keys: Integers  # of their faces
    faces: model.Faces  # per leg, named from the cell at which its way starts
    legs: Floats  # start and end of each

    def spans(self, barrier: barriers.Barrier, site: Site) -> barriers.Spans:
        """As `barriers.spans`, with these ways in place of the straight ones."""
        size = site.grid.cell_size_m
        if not len(self.keys):
            return barriers.spans(barrier, site.domain, size)
        points = barrier.points[np.r_[True, np.diff(barrier.points, axis=0).any(axis=1)]]
        beyond_m, outwards = _NEARBY * math.hypot(*size), points[[0, -1]] - points[[1, -2]]
        points[[0, -1]] += outwards * beyond_m / np.hypot(*outwards.T)[:, None]
        straight = tracing.faces_crossed(points / size, site.domain, size)
        kept = ~np.isin(tracing.face_keys(straight.faces), self.keys)
        cut, along_m, places, headings = _cuts(self.legs, points + tracing.NUDGE * size)
        if kept.all() and not len(cut):
            return barriers.spans(barrier, site.domain, size)
        faces = tracing.take(self.faces, cut)
        to_right = _cross(headings, self.legs[cut, 1] - self.legs[cut, 0]) > 0
        named = np.where(to_right, (*tracing.neighbours(faces), (faces.sides + 2) % 4), _table(faces))
        along_m = np.append(straight.along[kept], along_m) - beyond_m
        order = np.argsort(along_m, kind="stable")
        found = tracing.Crossings(
            model.Faces(*np.hstack([_table(straight.faces)[:, kept], named])[:, order]),
            along_m[order],
            np.vstack([straight.points[kept], places / size])[order],
            np.vstack([straight.headings[kept], headings])[order],
        )
        return _shadows(found, barrier.length_m, size)


def ways_in_channels(scenario: Scenario, site: Site, levee_lines: list[Floats]) -> Ways:
    size = np.array(site.grid.cell_size_m)
    places = _places(scenario, site) if levee_lines else {}

    def centre(cell: Cell) -> Floats:
        return (np.array(cell[::-1]) + 0.5) * size

    cells = list(places)
    to_channel = np.array([(centre(cell), places[cell].point) for cell in cells]).reshape(-1, 2, 2)
    behind: set[Cell] = set()
    for barrier in barriers.joined(levee_lines, site.grid.cell_size_m) if places else ():
        site.progress.check()
        behind.update(cells[leg] for leg in _cuts(to_channel, barrier.points + tracing.NUDGE * size)[0])
    faces: list[tuple[int, int, int]] = []
    legs: list[tuple[Floats, Floats]] = []
    for cell, place in places.items():
        site.progress.check()
        for side, (across, down) in enumerate(tracing.STEPS.tolist()):
            other = cell[0] + down, cell[1] + across
            if other in places and cell < other:
                way = _along_channels(place, places[other], _NEARBY * math.hypot(*size))
            elif other not in places and cell in behind:
                way = np.array([place.point, centre(other)])
            else:
                continue
            legs += pairwise(way)
            faces += [(*cell, side)] * (len(way) - 1)
    every = model.Faces(*np.array(faces, int).reshape(-1, 3).T)
    inner = tracing.inside(site.domain, *tracing.neighbours(every))
    every = tracing.take(every, inner)
    return Ways(np.unique(tracing.face_keys(every)), every, np.array(legs).reshape(-1, 2, 2)[inner])


def _places(scenario: Scenario, site: Site) -> dict[Cell, _Place]:
    """For cells whose centres do not stand for their channel. A shared cell goes to the widest, then the nearest."""
    size = site.grid.cell_size_m
    claims: list[tuple[float, float, Cell, _Place]] = []
    for placed in site.place(scenario.channel, "channel", "line", "file"):
        points = site.in_cells(placed.shape.rings[0])
        course = _Course(points * size, placed.item.width or math.sqrt(site.grid.cell_area_m2))
        if course.marks_m[-1] > 2 * _END_M:
            rows, columns = tracing.cells_near(points, (placed.item.width or 0.0) / 2, site.domain, size)
            gaps_m, along_m = course.nearest(tracing.centres(rows, columns) * size)
            for row, column, gap_m, mark_m, point in zip(
                rows.tolist(), columns.tolist(), gaps_m, along_m, course.at(along_m), strict=True
            ):
                claims.append((course.width_m, gap_m, (row, column), _Place(course, mark_m, point)))
    best = {claim[2]: claim for claim in sorted(claims, key=lambda claim: (claim[0], -claim[1]))}
    return {cell: place for width_m, gap_m, cell, place in best.values() if width_m < max(min(size), 2 * gap_m)}


def _along_channels(start: _Place, end: _Place, nearby_m: float) -> Floats:
    """Through the junction of two channels, if they have one nearby: a short cut would clip the levee in its corner."""
    one, other = start.course, end.course
    if one is other:
        return one.between(start.along_m, end.along_m)
    for tip in (*one.line[[0, -1]], *other.line[[0, -1]]):
        if math.dist(tip, (start.point + end.point) / 2) <= nearby_m:
            (gap_m, leave_m), (other_gap_m, enter_m) = one.nearest(tip[None]), other.nearest(tip[None])
            if gap_m[0] + other_gap_m[0] <= (one.width_m + other.width_m) / 2:
                return np.vstack([one.between(start.along_m, leave_m[0]), other.between(enter_m[0], end.along_m)])
    return np.array([start.point, end.point])


def _cuts(legs: Floats, line: Floats) -> tuple[Integers, Floats, Floats, Floats]:
    """Each time that a line cuts a leg: which leg, how far along the line, where, and the line's heading."""
    steps = np.diff(line, axis=0)
    lengths_m = np.hypot(*steps.T)
    low, high = np.minimum(legs[:, 0], legs[:, 1]), np.maximum(legs[:, 0], legs[:, 1])
    found = [np.empty((2, 0), int)]
    for first in range(0, len(steps), _BATCH):
        part = line[first : first + _BATCH + 1]
        near = np.flatnonzero(((high >= part.min(axis=0)) & (low <= part.max(axis=0))).all(axis=1))
        starts, ends = legs[near, :1], legs[near, 1:]
        # By sides alone, so that a cut through a vertex is counted once.
        straddles = np.diff(_cross(ends - starts, part - starts) > 0, axis=1)
        sides = [_cross(np.diff(part, axis=0), point - part[:-1]) > 0 for point in (starts, ends)]
        which, pieces = np.nonzero(straddles & (sides[0] != sides[1]))
        found.append(np.array([near[which], first + pieces]))
    cut, piece = np.hstack(found)
    ahead = legs[cut, 1] - legs[cut, 0]
    share = _cross(ahead, legs[cut, 0] - line[piece]) / _cross(ahead, steps[piece])
    along_m = np.cumsum(lengths_m)[piece] - (1 - share) * lengths_m[piece]
    return cut, along_m, line[piece] + share[:, None] * steps[piece], steps[piece] / lengths_m[piece, None]


def _shadows(found: tracing.Crossings, length_m: float, size: tuple[float, float]) -> barriers.Spans:
    """Shares a line's length between its faces, by the rule of `barriers.spans`."""
    faces, middles = found.faces, tracing.face_middles(found.faces)
    middle_m = found.along + ((middles - found.points) * size * found.headings).sum(axis=1)
    half_m = tracing.face_lengths(faces, size) * np.abs(found.headings[np.arange(len(faces)), faces.sides % 2]) / 2
    start_m, end_m = middle_m - half_m, middle_m + half_m
    touch = np.flatnonzero(np.abs(np.diff(middles, axis=0)).sum(axis=1) <= 1)
    end_m[touch] = start_m[touch + 1] = (end_m[touch] + start_m[touch + 1]) / 2
    start_m, end_m = np.maximum.accumulate(np.column_stack([start_m, end_m]).ravel()).reshape(-1, 2).T
    slack_m = _TOUCHING * max(size)
    crossed: Mask = (found.along >= -slack_m) & (found.along <= length_m + slack_m)
    kept = crossed | ((end_m > 0) & (start_m < length_m))
    return barriers.Spans(tracing.take(faces, kept), start_m[kept], end_m[kept], found.headings[kept], crossed[kept])


def _cross(first: Floats, second: Floats) -> Floats:
    """Positive where the second points to the right of the first."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _table(faces: model.Faces) -> Integers:
    return np.array([faces.rows, faces.columns, faces.sides])


def between_banks(levee: model.Levee, channels: model.Channels, site: Site) -> model.Levee:
    """A weir in a drawn channel is only as wide as the channel. The rest of its stretch stands on the banks."""
    faces, keys = levee.faces, tracing.face_keys(levee.faces)
    cells = channels.rows * site.grid.columns + channels.columns
    ends = (faces.rows, faces.columns), tracing.neighbours(faces)
    flat = [rows * site.grid.columns + columns for rows, columns in ends]
    banks_m = np.maximum(
        *(site.bed_m[end] + _looked_up(at, cells, channels.bank_m) for end, at in zip(ends, flat, strict=True))
    )
    covered = np.minimum(*(_looked_up(at, cells, channels.storage) for at in flat))
    width = np.maximum(_looked_up(keys, tracing.face_keys(channels.faces), channels.width), covered)
    places = np.unique(keys, return_inverse=True)[1]
    factor = np.broadcast_to(levee.width_factor, len(faces))
    share = np.minimum(width / np.clip(np.bincount(places, factor)[places], 1e-6, 1), 1)
    lowest_m = levee.crest_m if levee.breach_crest_m is None else levee.breach_crest_m
    split = np.flatnonzero((width > 0) & (share < 1) & (lowest_m < banks_m))
    if not len(split):
        return levee

    def with_banks(crest_m: Floats) -> Floats:
        return np.append(crest_m, np.maximum(crest_m, banks_m)[split])

    in_channel = factor.copy()
    in_channel[split] *= share[split]
    return replace(
        levee,
        faces=tracing.take(faces, np.append(np.arange(len(faces)), split)),
        crest_m=with_banks(levee.crest_m),
        width_factor=np.round(np.append(in_channel, (factor - in_channel)[split]), 6),
        breach_crest_m=None if levee.breach_crest_m is None else with_banks(levee.breach_crest_m),
    )


def _looked_up(wanted: Integers, keys: Integers, values: Floats) -> Floats:
    """Zero where a key is not there."""
    found = dict(zip(keys[np.isin(keys, wanted)].tolist(), values[np.isin(keys, wanted)].tolist(), strict=True))
    return np.array([found.get(key, 0.0) for key in wanted.tolist()])
