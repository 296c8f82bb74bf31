"""Cuts drawn channels into the ground, and settles which one counts where they overlap."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.hydraulics.model import Channels, Faces
from floodcast.jobs.run import tracing
from floodcast.jobs.run.reaches import beside_line, measure_reach
from floodcast.jobs.run.site import Placed, Site, one_of
from floodcast.jobs.run.structures import raise_buildings
from floodcast.scenario import Channel, Scenario

Patch = tuple[Integers, Integers, float]  # rows, columns and Manning's n
_LEAST_RESOLVED = 0.8  # of a channel's area
_LONGEST_OVERLAP = 8  # cells; a confluence shares fewer


@dataclass(frozen=True)
class _Cut:
    label: str
    line: Floats  # metres east and south of the grid's corner
    width_m: float
    rows: Integers
    columns: Integers
    bed_m: Floats
    abreast: Mask  # of the line, and not round its ends
    section_m2: Floats  # as much of it as one cell can hold


@dataclass
class Cuts:
    """The channels of a scenario, once they are in the site's bed."""

    ground_m: Floats  # as it was before
    lines: list[_Cut] = field(default_factory=list)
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
        lines = [cut for cut in self.lines if tracing.line_length(cut.line) > 0]
        if not lines:
            return None
        reaches = []
        for cut in lines:
            site.progress.check()
            reaches.append(measure_reach(cut.rows, cut.columns, cut.bed_m, cut.line, cut.width_m, site))
        if tight := [
            cut.label
            for cut, one in zip(lines, reaches, strict=True)
            if one.resolved < _LEAST_RESOLVED and len(cut.rows) > _LONGEST_OVERLAP
        ]:
            site.warnings.append(
                f"{tight[0]} bends more tightly than the cells can follow, so the river there is too short and too "
                "shallow. Use smaller cells."
            )
        rows, columns, abreast, section_m2 = _joined(lines, "rows", "columns", "abreast", "section_m2")
        storage, width, alignment, outfall = _joined(reaches, "storage", "width", "alignment", "outfall")
        kept = _first_of_each(rows * site.grid.columns + columns, abreast, section_m2, storage)
        _warn_of_overlap(lines, kept, site)
        starts = np.cumsum([0, *(len(cut.rows) for cut in lines)])
        owners = np.concatenate([reach.owners + start for reach, start in zip(reaches, starts, strict=False)])
        faces = Faces(*_joined([reach.faces for reach in reaches], "rows", "columns", "sides"))
        # A tributary's mouth is open although the river that it joins has no flow through its side.
        chosen = _first_of_each(tracing.face_keys(faces), abreast[owners], np.isin(owners, kept) & (width > 0), width)
        at = rows[kept], columns[kept]
        own, banks = (np.maximum(np.broadcast_to(n, site.grid.shape)[at], 1e-3) for n in (manning, bank_manning))
        bank_m = np.nan_to_num(np.maximum(self.ground_m[at].astype(float) - site.bed_m[at], 0))
        on_faces = tracing.take(faces, chosen), width[chosen], alignment[chosen], outfall[chosen]
        return Channels(at[0], at[1], bank_m, storage[kept], own / banks, *on_faces)


def cut_channels(scenario: Scenario, site: Site) -> Cuts:
    """Raises the buildings in the site's bed, and then cuts the channels. Their depth counts from the bare ground.

    A cell has one section. Where channels overlap it takes the largest, from among those that it lies abreast of.
    """
    bare_m = raise_buildings(scenario, site)
    cuts = Cuts(site.bed_m.copy() if scenario.channel else site.bed_m)
    for placed in site.place(scenario.channel, "channel", "line", "file"):
        cuts.lines.append(cut := _cut(placed, bare_m, site))
        if (cut.section_m2 <= 0).all() and placed.item.depth is None:
            site.warnings.append(f"{placed.label}: its bed is nowhere below the ground, so nothing was burned in.")
        if placed.item.manning is not None:
            cuts.patches.append((cut.rows, cut.columns, placed.item.manning))
    if cuts.lines:
        rows, columns, bed_m, abreast, section_m2 = _joined(
            cuts.lines, "rows", "columns", "bed_m", "abreast", "section_m2"
        )
        kept = _first_of_each(rows * site.grid.columns + columns, abreast, section_m2)
        site.bed_m[rows[kept], columns[kept]] = np.minimum(site.bed_m[rows[kept], columns[kept]], bed_m[kept])
    return cuts


def _cut(placed: Placed[Channel], bare_m: Floats, site: Site) -> _Cut:
    channel, points, size = placed.item, site.in_cells(placed.shape.rings[0]), np.array(site.grid.cell_size_m)
    one_of(channel, placed.label, "depth", "bed_end", optional=True)
    cells = tracing.cells_near(points, (channel.width or 0.0) / 2, site.domain, site.grid.cell_size_m)
    site.count(placed.label, len(cells[0]))
    cell_m, line, centres = math.sqrt(site.grid.cell_area_m2), points * size, tracing.centres(*cells)
    width_m, length_m = channel.width or cell_m, tracing.line_length(line)
    offset_m, along_m, headings = beside_line(centres * size, line, width_m / 2 + 3 * size.max())
    if one_of(channel, placed.label, "depth", "bed") == "bed":
        ends_m = placed.need("bed"), placed.need("bed" if channel.bed_end is None else "bed_end")
        bed_m = np.interp(along_m, (0, length_m), ends_m)
    else:  # a cell's centre may lie outside a narrow channel, up the side of the valley
        spare_m = max(width_m - cell_m, 0) / 2
        beyond_m = offset_m - np.clip(offset_m, -spare_m, spare_m)
        nearest = centres - beyond_m[:, None] * headings[:, ::-1] * (-1, 1) / size
        bed_m = _ground_at(nearest, centres, bare_m) - placed.need("depth")
    section_m2 = min(width_m, cell_m) * (bare_m[cells] - bed_m)
    return _Cut(placed.label, line, width_m, *cells, bed_m, (along_m >= 0) & (along_m <= length_m), section_m2)


def _ground_at(points: Floats, centres: Floats, ground_m: Floats) -> Floats:
    """Bilinear, from the cell at each of `centres` towards its neighbours. Both are fractional columns and rows."""
    (columns, rows), shift = centres.astype(int).T, points - centres
    (across, down), (x, y) = np.sign(shift).astype(int).T, np.abs(shift).T
    own = found = ground_m[rows, columns].astype(float)
    for weight, by_row, by_column in ((x * (1 - y), 0, across), ((1 - x) * y, down, 0), (x * y, down, across)):
        near = np.clip(rows + by_row, 0, ground_m.shape[0] - 1), np.clip(columns + by_column, 0, ground_m.shape[1] - 1)
        found = found + weight * np.nan_to_num(ground_m[near] - own)
    return found


def _warn_of_overlap(lines: list[_Cut], kept: Integers, site: Site) -> None:
    lost = np.ones(sum(len(cut.rows) for cut in lines), bool)
    lost[kept] = False
    for cut, own in zip(lines, np.split(lost, np.cumsum([len(cut.rows) for cut in lines])), strict=False):
        if cut.width_m < min(site.grid.cell_size_m) and np.count_nonzero(own & cut.abreast) > _LONGEST_OVERLAP:
            site.warnings.append(
                f"{cut.label} runs through the same cells as another channel, and only the larger of them counts "
                "there. Draw them as one channel, or use smaller cells."
            )
            return


def _joined(items: list[Any], *names: str) -> list[np.ndarray]:
    return [np.concatenate([getattr(item, name) for item in items]) for name in names]


def _first_of_each(keys: Integers, *ranks: np.ndarray) -> Integers:
    """For each key, the index of the entry that ranks highest. Later ranks break ties."""
    order = np.lexsort((*(-rank.astype(float) for rank in reversed(ranks)), keys))
    return order[np.unique(keys[order], return_index=True)[1]]
