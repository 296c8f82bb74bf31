"""Low cells that touch only at a corner: a stream that runs diagonally, or the two sides of a diagonal wall.

Water crosses only the sides of cells, so such a saddle holds it back. The twelve cells around the saddle, less their
general slope, tell the two apart: a stream's low cells are a trough in that ground, a wall's high cells a ridge on it.
Rugged ground hides both, so the lines of low cells and of high cells are also followed away from the saddle.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask

LEAST_BARRIER_MM = 200  # lower saddles, troughs and ridges are within the noise of a survey
_RIDGE_SHARE = 0.15  # of the barrier, since deep streams have rough banks
_SURE_RIDGE_MM = 350  # a ridge however deep the trough
_REACH = 4  # cells, for which a line is followed each way
_LINE_RIDGE_MM, _LINE_TROUGH_MM = 400, 300  # that every cell of a line stands out by
_SHARPER = 1.15  # the sharpness of a line, over that of the line that crosses it
_FAINT_TROUGH_MM = 500  # of sharpness: enough for doubt
_LEVEL_CELLS = 5  # of the twelve around a saddle
_CELLS_AT_ONCE = 1 << 17
_SPAN = np.arange(-_REACH - 1, _REACH + 3)  # a window that holds the lines, and two cells beside them
_NEAR = slice(_REACH - 1, _REACH + 5)  # its middle 6 x 6 cells, whose low cells are (2, 2) and (3, 3)

# Rows and columns in that middle, of the five other neighbours of each low and each high cell, in order around it.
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
            is_stream, is_doubtful = _judge(_windows_mm(bed_m, *saddles))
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
    """The ground around each saddle as (rows, columns, saddles), mirrored so that all lie the same way.

    Heights are whole millimetres above the saddle's floor, so that rounding in the datum decides no tie.
    """
    down, across = rows + _SPAN[:, None, None], columns + _SPAN[:, None] * (to_columns - columns)
    inside_down, inside_across = down.clip(0, bed_m.shape[0] - 1), across.clip(0, bed_m.shape[1] - 1)
    windows = np.where((down == inside_down) & (across == inside_across), bed_m[inside_down, inside_across], np.nan)
    floor_m = np.maximum(bed_m[rows, columns], bed_m[rows + 1, to_columns])
    return np.rint(1000 * (windows - floor_m)).astype(np.float32)


def _levelled(windows: Floats) -> Floats:
    """Less the median rise per cell. Each rise is averaged with the one opposite, which cancels a valley's sides."""
    offsets = _SPAN[_NEAR].astype(np.float32) - 0.5
    tilt = np.zeros_like(windows)
    for axis, distances in enumerate([offsets[:, None, None], offsets[:, None]]):
        rises = np.diff(windows, axis=axis).reshape(30, -1)
        pairs = rises[:15], rises[:14:-1]
        tilt += distances * _median((np.fmin(*pairs) + np.fmax(*pairs)) / 2)
    return windows - tilt


def _judge(windows: Floats) -> tuple[Mask, Mask]:
    """Which saddles are streams, and which are doubtful."""
    seems_stream, seems_both, is_confined, is_even = _judge_nearby(_levelled(windows[_NEAR, _NEAR]))
    (ridge, sharp_ridge), (trough, sharp_trough) = _follow(windows), _follow(-windows[:, ::-1])
    is_ridge, is_trough = ridge >= _LINE_RIDGE_MM, trough >= _LINE_TROUGH_MM
    is_clear = is_trough & (ridge < np.minimum(trough / 4, LEAST_BARRIER_MM))
    # A wall on a mountain stands above nothing, but it is still a sharper line than the hollow that it crosses.
    # A ridge on one side only is the stream's bank.
    rival = np.minimum(_SHARPER * sharp_ridge.mean(axis=0), np.where(is_trough, 2 * sharp_ridge.min(axis=0), np.inf))
    is_sharper = (sharp_trough.mean(axis=0) > rival) | (rival < LEAST_BARRIER_MM)
    is_stream = (seems_stream | is_clear) & ~is_ridge & (is_sharper | is_even)
    is_faint = sharp_trough.min(axis=0) > np.maximum(sharp_ridge.min(axis=0), _FAINT_TROUGH_MM)
    is_wall = is_ridge & (sharp_ridge.mean(axis=0) > _SHARPER * sharp_trough.mean(axis=0))
    return is_stream, ~is_stream & (seems_stream | seems_both | is_trough | (is_faint & is_confined & ~is_wall))


def _follow(windows: Floats) -> tuple[Floats, Floats]:
    """The best lines that lead away from the two high cells: the least height on them, and the mean sharpness of each.

    Height counts above the cells on both sides, less the slope. Sharpness counts above a cubic through four of them.
    """
    arms = np.stack([windows[_REACH + 3 :: -1, _REACH:], windows[_REACH:, _REACH + 3 :: -1]], axis=2)
    heights, sharpnesses = [], []
    for ground in (arms, arms.swapaxes(0, 1)):
        rises = np.diff(ground[:, 2:-2], axis=0)
        before, up, down, after = (rises[start : start + _REACH] for start in range(4))
        slope = np.clip((up + down) / 2, np.fmin(before, after), np.fmax(before, after))
        heights.append(np.minimum(up - slope, slope - down))
        sharpnesses.append(3 * (up - down) - (before - after))  # six times over, so that sums are exact
    height, sharpness = (np.fmax(across, along.swapaxes(0, 1)) for across, along in (heights, sharpnesses))
    # A line may go on over unknown ground, but that is no evidence of one.
    least = _best_line(np.where(np.isnan(height), np.inf, height), np.minimum).min(axis=0)
    total = _best_line(np.where(np.isnan(sharpness), 0, sharpness), np.add)
    return np.where(np.isinf(least), 0, least), total / (6 * _REACH)


def _best_line(scores: Floats, join: np.ufunc) -> Floats:
    """The highest joint score of the lines of cells that lead outwards from (0, 0), by sides or by corners."""
    best = scores
    for size in range(_REACH - 1, 0, -1):
        best = join(scores[:size, :size], np.maximum(np.maximum(best[1:, :-1], best[:-1, 1:]), best[1:, 1:]))
    return best[0, 0]


def _judge_nearby(windows: Floats) -> tuple[Mask, Mask, Mask, Mask]:
    """Which saddles look like a stream, and like both at once; which are hemmed in; and which have level banks.

    Arrays of pairs have one row for each low or high cell.
    """
    lows, highs = windows[[2, 3], [2, 3]], windows[[2, 3], [3, 2]]
    around_lows, around_highs = windows[_AROUND_LOWS], windows[_AROUND_HIGHS]
    floor, ground = lows.max(axis=0), _median(windows[_RING])
    depth = ground - floor

    # A trough goes on beyond the saddle, which a pit of noise does not, and is narrow, which a yard is not.
    onward = ground - np.fmin.reduce(around_lows, axis=1)
    goes_on = ~(onward < depth / 2).all(axis=0)
    beyond = np.fmax.reduce(around_lows[:, 1:4], axis=1) - lows
    narrow = beyond > depth / 2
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
    is_confined = (barrier >= _FAINT_TROUGH_MM) & (beyond > barrier / 2).any(axis=0)
    # High cells that are level with much of the ground around them are no wall.
    is_level = np.abs(windows[_RING][:, None] - highs).max(axis=1) < barrier / 4
    is_even = is_level.sum(axis=0) >= _LEVEL_CELLS
    return is_trough & ~(ridge >= np.minimum(least, barrier / 2)), is_trough & stands_out, is_confined, is_even


def _median(values: Floats) -> Floats:
    """Of each column, leaving out NaN. Far faster than `np.nanmedian` on short columns."""
    ordered = np.sort(values, axis=0)
    count, each = np.count_nonzero(~np.isnan(values), axis=0), np.arange(values.shape[1])
    return (ordered[(count - 1) // 2, each] + ordered[count // 2, each]) / 2
