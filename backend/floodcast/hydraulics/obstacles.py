"""The corners of buildings, piers and spurs, where the full scheme's flow separates."""

from __future__ import annotations

import numpy as np

from floodcast.core.arrays import Floats, Mask
from floodcast.hydraulics.equations.full import AT_STEP, IN_CHANNEL
from floodcast.hydraulics.equations.water import OUTSIDE
from floodcast.hydraulics.model import Model

_LEAST_HEIGHT_M = 0.01
_MOST_HIGH = 4  # of the 16 cells around a corner, as at a right angle; a straight bank has more, at any bearing


def outstanding(bed_m: Floats) -> tuple[Floats, Floats, Floats]:
    """For each corner of four cells: how far the highest stands above the rest, their range, and its height."""
    upper, lower = (pick(bed_m[:, :-1], bed_m[:, 1:]) for pick in (np.maximum, np.minimum))
    highest = np.maximum(upper[:-1], upper[1:])
    next_highest = np.maximum(np.minimum(upper[:-1], upper[1:]), np.maximum(lower[:-1], lower[1:]))
    return highest - next_highest, next_highest - np.minimum(lower[:-1], lower[1:]), highest


def shedding(model: Model, margin: int) -> Floats:
    """The argument of `full.vorticity`, at the south-east corner of each cell of the grid and its margin."""
    found = sharp_corners(model.bed_m, margin).astype(np.float32)
    if (cut := model.channels) is not None:
        in_channel = np.zeros((len(found) + 1, found.shape[1] + 1), np.int8)
        in_channel[cut.rows[cut.bank_m > 0] + margin, cut.columns[cut.bank_m > 0] + margin] = 1
        count = in_channel[:-1, :-1] + in_channel[:-1, 1:] + in_channel[1:, :-1] + in_channel[1:, 1:]
        # A channel keeps energy right across it or not at all: faces of both kinds side by side would gain energy.
        wide = _grown(~_grown(count < 4, 1), 4)
        found[count > 0], found[(count > 0) & _grown(count % 2 == 1, 3) & ~wide] = IN_CHANNEL, AT_STEP
    return found


def _grown(mask: Mask, cells: int) -> Mask:
    for axis in (0, 1):
        padded, size = np.pad(mask, [(cells, cells) if one == axis else (0, 0) for one in (0, 1)]), mask.shape[axis]
        mask = np.any([padded.take(range(by, by + size), axis) for by in range(2 * cells + 1)], axis=0)
    return mask


def sharp_corners(bed_m: Floats, margin: int) -> Mask:
    """For each cell of the grid and its margin, whether an obstacle ends at its south-east corner.

    That is so where one of the corner's four cells stands out from the rest, and few of those around are as high.
    """
    bed = np.pad(bed_m, margin, constant_values=np.nan)
    bed[np.isnan(bed)] = OUTSIDE
    step, rest, highest = outstanding(bed)
    rows, columns = np.nonzero(step > np.maximum(2 * rest, _LEAST_HEIGHT_M))
    halfway = highest[rows, columns] - step[rows, columns] / 2
    high = sum(bed[rows + down, columns + across] >= halfway for down in range(-1, 3) for across in range(-1, 3))
    sharp = np.zeros(bed.shape, bool)
    sharp[rows, columns] = np.asarray(high) <= _MOST_HIGH
    return sharp
