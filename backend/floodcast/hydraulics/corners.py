"""Low cells that touch only at a corner: a stream that runs diagonally, or the two sides of a diagonal wall.

Water crosses only the sides of cells, so such a saddle holds it back. The twelve cells around the saddle, less their
general slope, tell the two apart: a stream's low cells are a trough in that ground, a wall's high cells a ridge on it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask

LEAST_BARRIER_MM = 200  # lower saddles, troughs and ridges are within the noise of a survey
_RIDGE_SHARE = 0.15  # of the barrier, since deep streams have rough banks
_SURE_RIDGE_MM = 350  # a ridge however deep the trough
_CELLS_AT_ONCE = 1 << 17
_SPAN = np.arange(-2, 4)  # a window of 6 x 6 cells, whose low cells are (2, 2) and (3, 3)

# Rows and columns in the window, of the five other neighbours of each low cell and each high cell, in order around it.
_AROUND_LOWS = np.array([[3, 2, 1, 1, 1], [2, 3, 4, 4, 4]]), np.array([[1, 1, 1, 2, 3], [4, 4, 4, 3, 2]])
_AROUND_HIGHS = _AROUND_LOWS[0], 5 - _AROUND_LOWS[1]
_RING = np.nonzero(np.pad(np.pad(np.zeros((2, 2)), 1, constant_values=1), 1))


@dataclass(frozen=True)
class Corners:
    """The low cell (row, column) touches the low cell (row + 1, to_column) between two higher cells. Sorted by row."""

    rows: Integers
    columns: Integers
    to_columns: Integers  # column + 1 or column - 1

    def __len__(self) -> int:
        return len(self.rows)


def find_corners(bed_m: Floats) -> tuple[Corners, Corners]:
    """The corners that a stream runs through, and those where a trough meets a ridge, so that either may be meant."""
    none: Integers = np.zeros((3, 0), np.int64)
    streams, doubtful = [none], [none]
    band = max(_CELLS_AT_ONCE // bed_m.shape[1], 1)
    for top in range(0, len(bed_m) - 1, band):
        saddles = _saddles(bed_m[top : top + band + 1])
        saddles[0] += top
        if saddles.size:
            is_stream, is_doubtful = _judge(_levelled(_windows_mm(bed_m, *saddles)))
            streams.append(saddles[:, is_stream])
            doubtful.append(saddles[:, is_doubtful])
    return Corners(*np.hstack(streams)), Corners(*np.hstack(doubtful))


def _saddles(bed_m: Floats) -> Integers:
    """Row, column and to_column of each block of 2 x 2 cells whose one diagonal stands well above the other."""
    falling, rising = (bed_m[:-1, :-1], bed_m[1:, 1:]), (bed_m[:-1, 1:], bed_m[1:, :-1])
    least_m = (LEAST_BARRIER_MM - 0.5) / 1000
    eastward = np.minimum(*rising) - np.maximum(*falling) > least_m
    westward = np.minimum(*falling) - np.maximum(*rising) > least_m
    rows, columns = np.unravel_index(np.flatnonzero(eastward | westward), eastward.shape)
    return np.array([rows, columns + westward[rows, columns], columns + eastward[rows, columns]])


def _windows_mm(bed_m: Floats, rows: Integers, columns: Integers, to_columns: Integers) -> Floats:
    """The ground around each saddle as (6, 6, saddles), mirrored so that all lie the same way.

    Heights are whole millimetres above the saddle's floor, so that rounding in the datum decides no tie.
    """
    down, across = rows + _SPAN[:, None, None], columns + _SPAN[:, None] * (to_columns - columns)
    inside_down, inside_across = down.clip(0, bed_m.shape[0] - 1), across.clip(0, bed_m.shape[1] - 1)
    windows = np.where((down == inside_down) & (across == inside_across), bed_m[inside_down, inside_across], np.nan)
    return np.rint(1000 * (windows - np.maximum(windows[2, 2], windows[3, 3]))).astype(np.float32)


def _levelled(windows: Floats) -> Floats:
    """Less the median rise per cell. Each rise is averaged with the one opposite, which cancels a valley's sides."""
    offsets = _SPAN.astype(np.float32) - 0.5
    tilt = np.zeros_like(windows)
    for axis, distances in enumerate([offsets[:, None, None], offsets[:, None]]):
        rises = np.diff(windows, axis=axis).reshape(30, -1)
        pairs = rises[:15], rises[:14:-1]
        tilt += distances * _median((np.fmin(*pairs) + np.fmax(*pairs)) / 2)
    return windows - tilt


def _judge(windows: Floats) -> tuple[Mask, Mask]:
    """Which saddles are streams, and which are doubtful. Arrays of pairs have one row for each low or high cell."""
    lows, highs = windows[[2, 3], [2, 3]], windows[[2, 3], [3, 2]]
    around_lows, around_highs = windows[_AROUND_LOWS], windows[_AROUND_HIGHS]
    floor, ground = lows.max(axis=0), _median(windows[_RING])
    depth = ground - floor

    # A trough goes on beyond the saddle, which a pit of noise does not, and is narrow, which a yard is not.
    onward = ground - np.fmin.reduce(around_lows, axis=1)
    goes_on = ~(onward < depth / 2).all(axis=0)
    narrow = np.fmax.reduce(around_lows[:, 1:4], axis=1) - lows > depth / 2
    # Ditches along both feet of a wall are troughs too, but have no banks in the wall's direction.
    flanks = around_lows[:, [0, 4]] - lows[:, None]
    has_a_bank = (np.fmax.reduce(flanks, axis=1) > depth / 2).any(axis=0)
    has_all_banks = ~(flanks < LEAST_BARRIER_MM).any(axis=(0, 1))
    is_trough = (depth >= LEAST_BARRIER_MM) & goes_on & narrow.any(axis=0) & has_a_bank

    # A ridge stands above the ground around it or, where it dams a valley, above the banks before and behind it.
    height = np.fmin(highs, np.fmax.reduce(around_highs, axis=1)).min(axis=0) - ground
    crest = np.fmin.reduce(highs - np.fmax.reduce(around_highs[:, [0, 4]], axis=1))
    barrier = highs.min(axis=0) - floor
    least = np.clip(_RIDGE_SHARE * barrier, LEAST_BARRIER_MM, _SURE_RIDGE_MM)
    ridge = np.fmax(height, crest)
    # In rugged ground many saddles are a little of both. Doubt is kept for those where both stand out.
    stands_out = (
        has_all_banks & (ridge >= least) & (barrier >= 0.6 * depth) & (narrow & (onward >= depth / 2)).all(axis=0)
    )
    return is_trough & ~(ridge >= np.minimum(least, barrier / 2)), is_trough & stands_out


def _median(values: Floats) -> Floats:
    """Of each column, leaving out NaN. Far faster than `np.nanmedian` on short columns."""
    ordered = np.sort(values, axis=0)
    count, each = np.count_nonzero(~np.isnan(values), axis=0), np.arange(values.shape[1])
    return (ordered[(count - 1) // 2, each] + ordered[count // 2, each]) / 2
