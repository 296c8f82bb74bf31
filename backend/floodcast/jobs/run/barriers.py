"""Joins lines that meet end to end, and shares their length between the faces of cells.

Points are in metres east and south of the grid's corner.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import product

import numpy as np

from floodcast.core.arrays import Floats, Mask
from floodcast.hydraulics.model import Faces
from floodcast.jobs.run import tracing

_JOINED_M, _JOINED_CELLS = 0.1, 0.02  # ends that are nearer each other than both of these meet
_TOUCHING = 1e-3  # cells: a line that ends this near a face's middle line still crosses it
End = tuple[int, int]  # a line, and 0 for its first point or -1 for its last


@dataclass(frozen=True)
class Barrier:
    """Lines in a row. A member is a line's number, and how far (m) along the row its first and last points lie."""

    points: Floats
    members: list[tuple[int, float, float]]

    @property
    def length_m(self) -> float:
        return tracing.line_length(self.points)


@dataclass(frozen=True)
class Spans:
    """Faces in order along a line and a little beyond its ends, each with the part of the line that it stands for."""

    faces: Faces
    start_m: Floats  # along the line
    end_m: Floats
    headings: Floats
    crossed: Mask  # the line itself parts the two cells' centres; it only reaches into the span of the others


def joined(lines: list[Floats], cell_size: tuple[float, float]) -> list[Barrier]:
    """Where three ends meet none are joined, since a low line's crest could then be moved onto the wrong side."""
    partners = _partners(lines, min(_JOINED_M, _JOINED_CELLS * min(cell_size)))
    every_end = [(line, end) for line in range(len(lines)) for end in (0, -1)]
    barriers, used = [], set()
    for first in sorted(every_end, key=lambda end: end in partners):  # free ends first, which leaves the rings
        entry: End | None = first
        parts: list[Floats] = []
        members, travelled = [], 0.0
        while entry is not None and entry[0] not in used:
            line, end = entry
            used.add(line)
            points = lines[line][::-1] if end else lines[line]
            travelled += float(np.hypot(*(points[0] - parts[-1][-1]))) if parts else 0.0
            near, far = travelled, travelled + tracing.line_length(points)
            members.append((line, far, near) if end else (line, near, far))
            parts.append(points)
            entry, travelled = partners.get((line, -1 - end)), far
        if parts:
            barriers.append(Barrier(np.vstack(parts), members))
    return barriers


def spans(barrier: Barrier, domain: Mask, cell_size: tuple[float, float]) -> Spans:
    """A face stands for its own shadow on the line: its length times the cosine of the angle between the two.

    So the spans add up to the line's length at any bearing, and even flow over the crest is even flow on the grid.
    """
    points = barrier.points[np.r_[True, np.diff(barrier.points, axis=0).any(axis=1)]]
    beyond_m, length_m = 1.5 * float(np.hypot(*cell_size)), barrier.length_m
    outwards = points[[0, -1]] - points[[1, -2]]
    points[[0, -1]] += outwards * beyond_m / np.hypot(*outwards.T)[:, None]
    found = tracing.faces_crossed(points / cell_size, domain, cell_size)
    faces, along_m, middles = found.faces, found.along - beyond_m, tracing.face_middles(found.faces)
    middle_m = along_m + ((middles - found.points) * cell_size * found.headings).sum(axis=1)
    cosines = np.abs(found.headings[np.arange(len(faces)), faces.sides % 2])
    half_m = tracing.face_lengths(faces, cell_size) * cosines / 2
    start_m, end_m = middle_m - half_m, middle_m + half_m
    # At a bend, the shadows of two faces that share a corner overlap or leave a gap.
    touch = np.flatnonzero(np.abs(np.diff(middles, axis=0)).sum(axis=1) <= 1)
    end_m[touch] = start_m[touch + 1] = (end_m[touch] + start_m[touch + 1]) / 2
    start_m, end_m = np.maximum.accumulate(np.column_stack([start_m, end_m]).ravel()).reshape(-1, 2).T
    slack_m = _TOUCHING * max(cell_size)
    crossed = (along_m >= -slack_m) & (along_m <= length_m + slack_m)
    kept = crossed | ((end_m > 0) & (start_m < length_m))
    return Spans(tracing.take(faces, kept), start_m[kept], end_m[kept], found.headings[kept], crossed[kept])


def _partners(lines: list[Floats], reach_m: float) -> dict[End, End]:
    """The ends that meet exactly one other."""
    boxes: dict[tuple[int, ...], list[End]] = defaultdict(list)
    for line, end in product(range(len(lines)), (0, -1)):
        boxes[tuple(int(value // reach_m) for value in lines[line][end])].append((line, end))
    met = {}
    for (x, y), ends in boxes.items():
        nearby = [other for box in product((x - 1, x, x + 1), (y - 1, y, y + 1)) for other in boxes.get(box, ())]
        for own in ends:
            gaps = {other: np.hypot(*(lines[other[0]][other[1]] - lines[own[0]][own[1]])) for other in nearby}
            # A line shorter than the reach must not hide its neighbours' ends from each other.
            nearest = min((gap for other, gap in gaps.items() if other != own), default=np.inf)
            limit = min(reach_m, 2 * nearest + 1e-3 * reach_m)
            met[own] = [other for other, gap in gaps.items() if other != own and gap <= limit]
    return {own: others[0] for own, others in met.items() if len(others) == 1 and met[others[0]] == [own]}
