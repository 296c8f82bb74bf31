"""The corners of buildings, piers and spurs, where the full scheme's flow separates."""

from __future__ import annotations

import numpy as np

from floodcast.core.arrays import Floats, Mask

_MOST_HIGH = 5  # of the 16 cells around a corner; a straight bank, at any bearing, has 6 or more


def sharp_corners(bed_m: Floats, margin: int) -> Mask:
    """For each cell of the grid and its margin, whether an obstacle ends at its south-east corner.

    That is so where one of the corner's four cells stands out from the rest, and few of those around are as high.
    """
    bed = np.pad(bed_m, margin, constant_values=np.nan)
    bed[np.isnan(bed)] = np.inf
    upper, lower = (pick(bed[:, :-1], bed[:, 1:]) for pick in (np.maximum, np.minimum))
    highest = np.maximum(upper[:-1], upper[1:])
    next_highest = np.maximum(np.minimum(upper[:-1], upper[1:]), np.maximum(lower[:-1], lower[1:]))
    with np.errstate(invalid="ignore"):
        rows, columns = np.nonzero(highest - next_highest > 2 * (next_highest - np.minimum(lower[:-1], lower[1:])))
    halfway = (highest[rows, columns] + next_highest[rows, columns]) / 2
    high = sum(bed[rows + down, columns + across] >= halfway for down in range(-1, 3) for across in range(-1, 3))
    sharp = np.zeros(bed.shape, bool)
    sharp[rows, columns] = np.asarray(high) <= _MOST_HIGH
    return sharp
