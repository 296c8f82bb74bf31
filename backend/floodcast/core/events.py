"""Simulated events to learn from: the site, what drove each event, and the flow that followed."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.core.grid import Grid
from floodcast.core.revision import SOLVER_REVISION

DEPTH, EAST, NORTH = range(3)  # the channels of a flow: depth in m, and the two unit discharges in m2/s
TRAINING, VALIDATION, TEST = "training", "validation", "test"
_SPLIT_CYCLE = (TRAINING, VALIDATION, TEST, TRAINING, TRAINING, TRAINING, TRAINING)
_ALL = slice(None)


def split_of(group: int) -> str:
    """Five groups in seven are trained on. A group keeps its split when a library grows."""
    return _SPLIT_CYCLE[group % len(_SPLIT_CYCLE)]


@dataclass(frozen=True)
class Site:
    """What stays the same from event to event. Maps are (rows, columns)."""

    grid: Grid
    bed_m: Floats  # NaN outside the domain
    manning: Floats  # 0 outside the domain
    loss_m_s: Floats  # infiltration and drains at their constant rates
    open_edge: Mask  # cells that have a face through which water may leave
    inlets: tuple[Integers, ...] = ()  # for each inflow, the flat indices of the cells that it enters
    # A digest of each part of the solver's model that is present, such as "terrain" or "levees".
    parts: Mapping[str, str] = field(default_factory=dict)
    solver_revision: int = SOLVER_REVISION  # under which those digests were made
    drawn_channels: bool = False  # whether its scenario cuts any into the bed
    # Two maps: the height (m) of a channel's banks, and the share of its cell between them. None if all cells fill.
    banks: Floats | None = None

    @cached_property
    def domain(self) -> Mask:
        return np.isfinite(self.bed_m)


@dataclass(frozen=True)
class Drivers:
    """What brings water. Step k runs from frame k to frame k + 1, and each value is the mean over its step."""

    interval_s: float
    rain_m_s: Floats  # (steps, block rows, block columns): means over blocks, whose size depends on the grid alone
    block: int  # cells along the side of a block
    inflow_m3_s: Floats  # (steps, inlets)
    level_m: Floats  # (steps, edges with a given water level)

    @property
    def steps(self) -> int:
        return len(self.rain_m_s)

    def rain(self, site: Site, step: int, rows: slice = _ALL, columns: slice = _ALL) -> Floats:
        """Rain in m/s on a window of the grid, and 0 outside the domain. It is dry before and after the event."""
        inside = site.domain[rows, columns]
        if not 0 <= step < self.steps:
            return np.zeros(inside.shape, np.float32)
        down, across = np.arange(site.grid.rows)[rows], np.arange(site.grid.columns)[columns]
        return self.rain_m_s[step][down // self.block][:, across // self.block] * inside

    def inflow(self, site: Site, step: int, rows: slice = _ALL, columns: slice = _ALL) -> Floats:
        """The rate in m/s at which the inflows fill each cell of a window."""
        filling = np.zeros(site.bed_m.size, np.float32)
        for cells, discharge in zip(
            site.inlets, self.inflow_m3_s[step] if 0 <= step < self.steps else (), strict=False
        ):
            np.add.at(filling, cells, discharge / (len(cells) * site.grid.cell_area_m2))
        return filling.reshape(site.grid.shape)[rows, columns]

    def mean_rain_m_s(self, site: Site) -> Floats:
        """Over the domain, in each step."""
        cells = block_sums(site.domain, self.block)
        return np.tensordot(self.rain_m_s, cells / cells.sum(), 2)


def block_sums(values: Floats | Mask, block: int) -> Floats:
    """Sums over squares of cells; those on the south and east edges may be smaller."""
    bands = np.add.reduceat(values, np.arange(0, values.shape[0], block), axis=0, dtype=float)
    return np.add.reduceat(bands, np.arange(0, values.shape[1], block), axis=1)


@dataclass(frozen=True)
class Event:
    """One run of the solver. Nothing of it is held in memory between reads, unless it was made there."""

    name: str
    split: str
    frames: int  # one more than there are steps; frame 0 is the initial state
    solver_seconds: float
    drivers: Callable[[], Drivers]
    flow: Callable[[], Floats]  # (frames, 3, rows, columns), 0 outside the domain; may be a float16 memory map
    solver_revision: int = SOLVER_REVISION

    def read(self, frames: int | slice = _ALL, rows: slice = _ALL, columns: slice = _ALL, channels: int = 3) -> Floats:
        """A window, as float32 (frames, channels, rows, columns). One frame's number drops the first axis."""
        return np.array(self.flow()[frames, :channels, rows, columns], np.float32)

    def at(self, cells: Integers, frames: int | slice = _ALL, channels: int = 3) -> Floats:
        """Cells by flat index, as float32 (frames, channels, cells). Sorted indices read fastest."""
        flow = self.flow()
        return np.take(flow.reshape(*flow.shape[:2], -1)[frames, :channels], cells, axis=-1).astype(np.float32)


@dataclass(frozen=True)
class Library:
    """Events on one site, all with the same interval and number of frames."""

    name: str
    site: Site
    interval_s: float
    events: Sequence[Event]

    @property
    def solver_revision(self) -> int:
        """The earliest among its site and its events."""
        return min([self.site.solver_revision, *(event.solver_revision for event in self.events)])

    def split(self, name: str) -> list[Event]:
        return [event for event in self.events if event.split == name]
