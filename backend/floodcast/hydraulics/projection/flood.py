"""What is known of a coarse flood."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from floodcast.core.arrays import Floats, Mask
from floodcast.core.grid import Grid
from floodcast.hydraulics.equations.channels import held
from floodcast.hydraulics.model import Cell, Channels, Faces


@dataclass(frozen=True)
class Sources:
    """Every place where water entered."""

    cells: Mask  # of the coarse grid
    points: Floats = field(default_factory=lambda: np.zeros((0, 2)))  # x and y within those cells, where known
    links: tuple[tuple[Cell, Cell], ...] = ()  # the ends of culverts and pumps


@dataclass(frozen=True)
class CoarseFlood:
    grid: Grid
    bed_m: Floats  # that the flood was computed on; NaN outside the domain
    peak_m: Floats  # depth
    sources: Sources | None = None  # None where water may have arisen anywhere, as under rain
    levees: tuple[Faces, ...] = ()  # barriers that the fine ground does not show
    channels: Channels | None = None  # that do not fill their cells


def total_water_m(depth_m: Floats, channels: Channels | None) -> float:
    """The volume of a map over the area of one cell. NaN counts as dry."""
    total_m = float(np.nansum(depth_m, dtype=float))
    if channels is None:
        return total_m
    deep_m, bank_m, storage = depth_m[channels.rows, channels.columns], channels.bank_m, channels.storage
    return total_m - float(np.nansum(deep_m - held(deep_m, bank_m, storage, (1 - storage) * bank_m)))
