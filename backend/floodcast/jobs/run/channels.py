"""Cuts drawn channels into the ground, and measures how much of each cell and face they truly fill.

The cells under a channel form a staircase, which is wider and longer than the channel. Uniform flow along the line has
a stream function that grows from one bank to the other, so its change along a face is the width that flows through
that face. The distance along the line between two cells' centres is the length of that stream tube.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from floodcast.core.arrays import Floats, Integers
from floodcast.hydraulics.model import Channels, Faces
from floodcast.jobs.run import tracing
from floodcast.jobs.run.site import Placed, Site, one_of
from floodcast.jobs.run.structures import raise_buildings
from floodcast.scenario import Channel, Scenario

Patch = tuple[Integers, Integers, float]  # rows, columns and Manning's n
_EVENING_PASSES = 12  # spread storage over about two cells, so that no sliver of channel sets the time step
_LEAST_STORAGE = 1e-4


@dataclass(frozen=True)
class _Reach:
    cells: Integers  # flat indices
    storage: Floats
    faces: Faces
    width: Floats
    alignment: Floats


@dataclass
class Cuts:
    """The channels of a scenario, once they are in the site's bed."""

    ground_m: Floats  # as it was before
    reaches: list[_Reach] = field(default_factory=list)
    patches: list[Patch] = field(default_factory=list)

    def lined(self, site: Site, manning: float | Floats) -> float | Floats:
        """Manning's n, with that of each channel which has its own."""
        if not self.patches:
            return manning
        mapped = np.full(site.grid.shape, manning, np.float32)
        for rows, columns, value in self.patches:
            mapped[rows, columns] = value
        return mapped

    def measured(self, site: Site, manning: float | Floats, bank_manning: float | Floats) -> Channels | None:
        """Where channels overlap, the largest counts."""
        if not self.reaches:
            return None
        cells, storage = (
            np.concatenate([getattr(reach, name) for reach in self.reaches]) for name in ("cells", "storage")
        )
        kept = _largest_of_each(cells, storage)
        at = np.unravel_index(cells[kept], site.grid.shape)
        own, banks = (np.maximum(np.broadcast_to(n, site.grid.shape)[at], 1e-3) for n in (manning, bank_manning))
        faces = Faces(*np.hstack([(one.faces.rows, one.faces.columns, one.faces.sides) for one in self.reaches]))
        width, alignment = np.hstack([(reach.width, reach.alignment) for reach in self.reaches])
        widest = _largest_of_each(tracing.face_keys(faces), width)
        bank_m = np.nan_to_num(np.maximum(self.ground_m[at].astype(float) - site.bed_m[at], 0))
        cut = bank_m, storage[kept], own / banks
        return Channels(at[0], at[1], *cut, tracing.take(faces, widest), width[widest], alignment[widest])


def cut_channels(scenario: Scenario, site: Site) -> Cuts:
    """Raises the buildings in the site's bed, and then cuts the channels. Their depth counts from the bare ground."""
    bare_m = raise_buildings(scenario, site)
    cuts = Cuts(site.bed_m.copy() if scenario.channel else site.bed_m)
    size = np.array(site.grid.cell_size_m)
    for placed in site.place(scenario.channel, "channel", "line", "file"):
        channel, points = placed.item, site.in_cells(placed.shape.rings[0])
        one_of(channel, placed.label, "depth", "bed_end", optional=True)
        cells = tracing.cells_near(points, (channel.width or 0.0) / 2, site.domain, site.grid.cell_size_m)
        site.count(placed.label, len(cells[0]))
        width_m = channel.width or math.sqrt(site.grid.cell_area_m2)
        bed_m = _bed_m(placed, tracing.centres(*cells) * size, points * size, width_m, bare_m, site)
        if (bed_m >= bare_m[cells]).all() and channel.depth is None:
            site.warnings.append(f"{placed.label}: its bed is nowhere below the ground, so nothing was burned in.")
        site.bed_m[cells] = np.minimum(site.bed_m[cells], bed_m)
        if tracing.line_length(points) > 0:
            cuts.reaches.append(_reach(*cells, points * size, width_m, site))
        if channel.manning is not None:
            cuts.patches.append((*cells, channel.manning))
    return cuts


def _bed_m(
    placed: Placed[Channel], centres: Floats, line: Floats, width_m: float, bare_m: Floats, site: Site
) -> Floats:
    """Positions are metres east and south of the grid's corner."""
    channel = placed.item
    offset_m, along_m, headings = _beside_line(centres, line)
    if one_of(channel, placed.label, "depth", "bed") == "bed":
        ends_m = placed.need("bed"), placed.need("bed" if channel.bed_end is None else "bed_end")
        return np.interp(along_m, (0, tracing.line_length(line)), ends_m)
    # A cell's centre may lie outside a narrow channel, up the side of the valley.
    beyond_m = offset_m - np.clip(offset_m, -width_m / 2, width_m / 2)
    nearest = centres - beyond_m[:, None] * headings[:, ::-1] * (-1, 1)
    return _ground_at(nearest / site.grid.cell_size_m, centres / site.grid.cell_size_m, bare_m) - placed.need("depth")


def _ground_at(points: Floats, centres: Floats, ground_m: Floats) -> Floats:
    """Bilinear, from the cell at each of `centres` towards its neighbours. Both are fractional columns and rows."""
    (columns, rows), shift = centres.astype(int).T, points - centres
    (across, down), (x, y) = np.sign(shift).astype(int).T, np.abs(shift).T
    own = found = ground_m[rows, columns].astype(float)
    for weight, by_row, by_column in ((x * (1 - y), 0, across), ((1 - x) * y, down, 0), (x * y, down, across)):
        near = np.clip(rows + by_row, 0, ground_m.shape[0] - 1), np.clip(columns + by_column, 0, ground_m.shape[1] - 1)
        found = found + weight * np.nan_to_num(ground_m[near] - own)
    return found


def _beside_line(points: Floats, line: Floats) -> tuple[Floats, Floats, Floats]:
    """For each point: its signed distance from the line, how far along it lies, and the heading there.

    The line is taken to go straight on beyond its ends.
    """
    line = line[np.r_[True, np.diff(line, axis=0).any(axis=1)]]
    distances, along, headings = tracing.nearest_on_line(points, line)
    marks = np.append(0, np.cumsum(np.hypot(*np.diff(line, axis=0).T)))
    away = points - np.column_stack([np.interp(along, marks, line[:, axis]) for axis in range(2)])
    across, ahead = headings[:, 0] * away[:, 1] - headings[:, 1] * away[:, 0], (headings * away).sum(axis=1)
    at_end = (along <= 0) | (along >= marks[-1] * (1 - 1e-12))
    return np.where(at_end, across, np.sign(across) * distances), along + at_end * ahead, headings


def _reach(rows: Integers, columns: Integers, line: Floats, width_m: float, site: Site) -> _Reach:
    size, shape = np.array(site.grid.cell_size_m), site.grid.shape
    cells = np.ravel_multi_index((rows, columns), shape)

    def is_cut(at_rows: Integers, at_columns: Integers) -> np.ndarray:
        return tracing.inside(site.domain, at_rows, at_columns) & np.isin(at_rows * shape[1] + at_columns, cells)

    def stream_function(corners: Floats) -> Floats:
        """A corner that touches the bank is on it, however far from the line."""
        offset_m, (x, y) = _beside_line((corners - tracing.NUDGE) * size, line)[0], corners.round().astype(int).T
        around = [(y - up, x - left) for up in (0, 1) for left in (0, 1)]
        on_bank = np.any([tracing.inside(site.domain, *cell) & ~is_cut(*cell) for cell in around], axis=0)
        return np.where(on_bank, np.sign(offset_m) * width_m / 2, np.clip(offset_m, -width_m / 2, width_m / 2))

    faces = Faces(np.repeat(rows, 4), np.repeat(columns, 4), np.tile(np.arange(4), len(rows)))
    outward, middles = tracing.STEPS[faces.sides], tracing.face_middles(faces)
    half = outward[:, ::-1] * (-0.5, 0.5)
    leaving_m = stream_function(middles + half) - stream_function(middles - half)
    ends_m = [_beside_line((middles + sign * outward / 2) * size, line)[1] for sign in (-1, 1)]
    lengths_m = size[1 - faces.sides % 2]
    alignment = np.minimum(np.abs(ends_m[1] - ends_m[0]) / lengths_m, 1)
    areas_m2 = (np.abs(leaving_m) * alignment * lengths_m).reshape(-1, 4).sum(axis=1) / 2

    beyond = tracing.neighbours(faces)
    shared = is_cut(*beyond)
    pairs = (
        np.repeat(np.arange(len(cells)), 4)[shared],
        np.searchsorted(cells, (beyond[0] * shape[1] + beyond[1])[shared]),
    )
    storage = areas_m2 / site.grid.cell_area_m2
    for _ in range(_EVENING_PASSES):
        storage = storage + np.bincount(pairs[0], storage[pairs[1]] - storage[pairs[0]], len(cells)) / 5

    # What enters from beyond the channel's own cells is named from there.
    entering = ~shared & (leaving_m < 0)
    named = Faces(*np.where(entering, (*beyond, (faces.sides + 2) % 4), (faces.rows, faces.columns, faces.sides)))
    kept = entering | (leaving_m > 0)
    width = np.abs(leaving_m) / tracing.face_lengths(faces, site.grid.cell_size_m)
    return _Reach(cells, np.maximum(storage, _LEAST_STORAGE), tracing.take(named, kept), width[kept], alignment[kept])


def _largest_of_each(keys: Integers, values: Floats) -> Integers:
    """For each key, the index of its largest value."""
    order = np.lexsort((-values, keys))
    return order[np.unique(keys[order], return_index=True)[1]]
