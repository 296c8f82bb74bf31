"""The slope that carries water out through an open boundary, as if the ground went on.

A hillside takes a plane fitted to the ground beside it. A river, with its banks, takes a line fitted to its thalweg.
Each fit grows until its standard error is a small share of its slope, so clean or steep ground stays local.
Vectors are (down, across), like rows and columns. Gradients are rises in m/m.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.hydraulics.model import Faces

_OUTWARD = np.array([(-1, 0), (0, 1), (1, 0), (0, -1)])  # down and across, for each `Side`
_TOLERANCE = 0.06  # standard error over slope at which a fit stops growing
_LEAST_ERROR = 1e-6  # m/m; far below any slope that moves water
_WINDOW = 7  # blocks along each side of a plane's window
_BORDER_WEIGHT = 1e-4  # the last cell is often spoilt by clipping, so it counts only where there is no other
_REACHES = (16, 32, 64, 128, 256)  # cells of river
_LEAST_BANK_M, _HIGHEST_BANK_M = 0.1025, 10.0  # off the steps of rounded heights; higher ground is hillside
_BANKED_SHARE = 0.6  # of a river's length
_CELLS_AT_ONCE = 1 << 17


@dataclass(frozen=True)
class _Fits:
    """The best fit so far for each border cell."""

    gradients: Floats  # (cells, 2)
    errors: Floats  # m/m; infinite where there is no fit

    @classmethod
    def empty(cls, count: int) -> _Fits:
        return cls(np.zeros((count, 2)), np.full(count, np.inf))

    def unsettled(self) -> Mask:
        return self.errors > np.maximum(_TOLERANCE * np.hypot(*self.gradients.T), _LEAST_ERROR)


@dataclass(frozen=True)
class _River:
    gradient: Floats
    error: float  # m/m
    middle: Floats  # cells down and across from the outlet
    bed_m: float  # of the fitted line at the outlet, above the outlet's cell
    bank_m: float  # of the lower bank, above the bed


def edge_slopes(bed_m: Floats, faces: Faces, cell_size_m: tuple[float, float]) -> Floats:
    """For each face the slope s (m/m) such that q = h^(5/3) sqrt(s) / n crosses a metre of it.

    s = S_n^2 / |S|, where S drives the flow and S_n is its outward part, or zero where that points inwards.
    `cell_size_m` is a cell's width and height. Give all open faces at once, since a river is found among them.
    """
    if not len(faces):
        return np.zeros(0)
    keys, cell_of_face = np.unique(faces.rows.astype(np.int64) * bed_m.shape[1] + faces.columns, return_inverse=True)
    cells = np.column_stack(np.divmod(keys, bed_m.shape[1]))
    spacing_m = np.array(cell_size_m[::-1], dtype=float)
    open_sides = np.zeros(bed_m.shape, np.uint8)
    open_sides[tuple(cells.T)] = np.bincount(cell_of_face).clip(max=4)
    outwards = np.column_stack([np.bincount(cell_of_face, steps) for steps in _OUTWARD[faces.sides].T]).astype(int)
    step_m = _height_step(bed_m)

    planes = _fit_planes(bed_m, open_sides, cells, spacing_m, step_m)
    rivers = _fit_rivers(bed_m, open_sides, cells, outwards, spacing_m, step_m, planes)
    fall = -np.where(np.isfinite(rivers.errors)[:, None], rivers.gradients, planes.gradients)[cell_of_face]
    outward = np.maximum((fall * _OUTWARD[faces.sides]).sum(axis=1), 0)
    return outward**2 / np.maximum(np.hypot(*fall.T), 1e-30)


def _height_step(bed_m: Floats) -> float:
    """The step (m) to which heights are rounded, from 0 to 1, by the gaps between those on a few transects."""
    heights = []
    for grid in (bed_m, bed_m.T):
        lines = np.arange(1, 5) * len(grid) // 9
        heights.append(grid[np.r_[lines, -1 - lines]].ravel())
    gaps = np.diff(np.unique(np.concatenate(heights)))
    gaps = gaps[np.isfinite(gaps)]
    if not len(gaps):
        return 0.0
    step_m = min(float(np.quantile(gaps, 0.1)), 1.0)
    return step_m if np.median(abs(gaps / step_m - np.rint(gaps / step_m))) < 0.05 else 0.0


def _rounding_error(step_m: float, slope: Floats, length_m: Floats) -> Floats:
    """Of a slope (m/m) fitted to terraces. They are no noise: one terrace fits a level plane without any residual."""
    return step_m**2 / length_m / np.maximum(slope * length_m, step_m + 1e-30)


def _fit_planes(bed_m: Floats, open_sides: Integers, cells: Integers, spacing_m: Floats, step_m: float) -> _Fits:
    """Planes through 7 x 7 blocks of 1, 3, 9, ... cells. Blocks of three can be centred on a grid of any size."""
    fits, datum_m = _Fits.empty(len(cells)), float(bed_m[tuple(cells.T)].min())

    def moments(rows: Integers, columns: Integers) -> Floats:
        """Each cell's weight, and its weight times its position (m) and its height (m)."""
        heights = bed_m[rows, columns].astype(float) - datum_m
        known = np.isfinite(heights)
        weights = known * (_BORDER_WEIGHT ** np.arange(5))[open_sides[rows, columns]]
        down, across = rows * spacing_m[0], columns * spacing_m[1]
        return np.array([weights, weights * down, weights * across, weights * np.where(known, heights, 0)])

    shape, places, blocks = np.array(bed_m.shape), cells, None
    leeway = np.full(len(cells), np.inf)
    while True:
        todo = np.flatnonzero(fits.unsettled())
        # Windows are moved inside the grid, and cells with the same window share a fit.
        span = np.minimum(shape, _WINDOW)
        starts = (places[todo] - _WINDOW // 2).clip(0, shape - span)
        keys, shared = np.unique(starts[:, 0] * shape[1] + starts[:, 1], return_inverse=True)
        found = []
        for part in np.array_split(keys, len(keys) // 1024 + 1):
            rows = (part // shape[1])[:, None, None] + np.arange(span[0])[:, None]
            columns = (part % shape[1])[:, None, None] + np.arange(span[1])
            windows = moments(rows, columns) if blocks is None else blocks[:, rows, columns]
            found.append(_planes(windows.reshape(4, len(part), -1), step_m))
        gradients, errors, bounds = (np.concatenate(values)[shared] for values in zip(*found, strict=True))
        # A wider fit that the narrower one rules out has reached other ground, such as a hill behind a plain.
        agrees = np.hypot(*(gradients - fits.gradients[todo]).T) <= leeway[todo]
        better = agrees & (errors < fits.errors[todo])
        fits.gradients[todo[better]], fits.errors[todo[better]] = gradients[better], errors[better]
        leeway[todo[better]] = bounds[better]
        if shape.max() <= _WINDOW or not fits.unsettled().any():
            return fits
        places = (places + _margin(shape)) // 3
        blocks = _first_blocks(bed_m, open_sides, spacing_m, datum_m) if blocks is None else _thirds(blocks)
        shape = np.array(blocks.shape[1:])


def _margin(shape: Integers) -> Integers:
    """Cells to add at both ends of each axis, to make its length a multiple of three."""
    return shape % 3


def _thirds(values: Floats) -> Floats:
    """Sums over blocks of 3 x 3 in the last two axes."""
    down, across = _margin(np.array(values.shape[1:]))
    padded = np.pad(values, ((0, 0), (down, down), (across, across)))
    rows = padded[:, ::3] + padded[:, 1::3] + padded[:, 2::3]
    return rows[..., ::3] + rows[..., 1::3] + rows[..., 2::3]


def _first_blocks(bed_m: Floats, open_sides: Integers, spacing_m: Floats, datum_m: float) -> Floats:
    """The moments of blocks of 3 x 3 cells, summed in bands so that no copy of the grid is made."""
    height, width = bed_m.shape
    down, across = _margin(np.array(bed_m.shape))
    blocks = np.empty((4, (height + 2 * down) // 3, (width + 2 * across) // 3))
    band = max(_CELLS_AT_ONCE // 6 // width, 1)
    for first in range(0, blocks.shape[1], band):
        part = blocks[:, first : first + band]
        top, bottom = 3 * first - down, 3 * (first + part.shape[1]) - down
        rows = slice(max(top, 0), bottom)
        margins = (max(-top, 0), max(bottom - height, 0)), (across, across)
        heights = np.pad(bed_m[rows].astype(float) - datum_m, margins, constant_values=np.nan)
        known = np.isfinite(heights)
        heights[~known] = 0
        weights = known * (_BORDER_WEIGHT ** np.arange(5)).take(np.pad(open_sides[rows], margins))
        y, x = np.arange(top, bottom)[:, None] * spacing_m[0], np.arange(-across, width + across) * spacing_m[1]
        for total, factor in zip(part, (1.0, y, x, heights), strict=True):
            values = weights * factor
            values = values[::3] + values[1::3] + values[2::3]
            total[:] = values[:, ::3] + values[:, 1::3] + values[:, 2::3]
    return blocks


def _planes(windows: Floats, step_m: float) -> tuple[Floats, Floats, Floats]:
    """Gradients, their standard errors and the most that they can be out by, all in m/m.

    By least squares, reweighted (Cauchy) to pass over ditches and houses.
    """
    prior = windows[0] / windows[0].max(axis=1, keepdims=True)
    points = np.ascontiguousarray((windows[1:] / np.maximum(windows[0], 1e-300)).transpose(1, 0, 2))
    weights = prior
    for _ in range(4):
        total = weights.sum(axis=1)
        shares = weights / total[:, None]
        points -= points @ shares[:, :, None]
        covariance = (points[:, :2] * shares[:, None]) @ points.transpose(0, 2, 1)
        yy, xy, xx = covariance[:, 0, 0], covariance[:, 0, 1], covariance[:, 1, 1]
        # A line of cells shows no slope across itself, and this ridge term makes that slope zero.
        ridge = 1e-11 * (xx + yy) + 1e-20
        inverse = np.array([[xx + ridge, -xy], [-xy, yy + ridge]]) / ((xx + ridge) * (yy + ridge) - xy**2)
        gradients = np.einsum("ijn,nj->ni", inverse, covariance[:, :, 2])
        squares = (points[:, 2] - (gradients[:, None] @ points[:, :2])[:, 0]) ** 2
        variance = np.einsum("nk,nk->n", shares, squares)
        weights = prior / (1 + squares / (2 * variance[:, None] + 1e-12))
    count = 1 / np.einsum("nk,nk->n", shares, shares)
    # The spread of the points in their narrowest direction or, if they are nearly a line, along it.
    half_gap = np.hypot((xx - yy) / 2, xy)
    narrow, wide = (xx + yy) / 2 - half_gap, (xx + yy) / 2 + half_gap
    spread = np.where(narrow > 0.03 * wide, narrow, wide) + 1e-20
    scatter = variance / np.maximum(count - 3, 0.1)
    errors = np.sqrt(3 * scatter / spread)
    # Across a narrow strip the slope may be all noise, which would turn the flow, so it must be significant.
    is_across = np.array([yy < 0.03 * xx, xx < 0.03 * yy]).T
    gradients[is_across & (gradients**2 < 16 * scatter[:, None] * np.diagonal(inverse))] = 0
    slopes = np.hypot(*gradients.T)
    rounding = _rounding_error(step_m, slopes, np.sqrt(12 * spread))
    rounding[errors < 1e-3 * slopes] = 0  # terraces never fit a sloping plane so well
    return gradients, errors + rounding, 6 * errors + 1.5 * rounding


def _fit_rivers(
    bed_m: Floats,
    open_sides: Integers,
    cells: Integers,
    outwards: Integers,
    spacing_m: Floats,
    step_m: float,
    planes: _Fits,
) -> _Fits:
    """Look for a river behind each low point of the border, and give its slope to the cells between its banks."""
    fits = _Fits.empty(len(cells))
    heights = bed_m[tuple(cells.T)].astype(float)
    outlets = _low_points(bed_m, open_sides, cells)
    headings: dict[int, Floats] = {}
    for reach in _REACHES:
        if not len(outlets) or reach > max(2 * max(bed_m.shape), _REACHES[0]):
            break
        outlets = outlets[_lowest_within(cells[outlets], heights[outlets], reach)]
        unsettled, earlier = fits.unsettled(), _Fits(fits.gradients.copy(), fits.errors.copy())
        rings = _Rings(reach)
        for outlet in outlets:
            cell, river = cells[outlet], None
            # Far upstream the bed may be above the floodplain at the outlet. Then look only where the river led.
            for heading in [None, headings[outlet]] if outlet in headings else [None]:
                thalweg = rings.lowest(bed_m, open_sides, cell, heading)
                thalweg = thalweg[:, _is_inland(bed_m, cell, outwards[outlet], thalweg[:2])]
                if thalweg.shape[1] >= max(reach // 4, 8) and (
                    river := _river(bed_m, cell, thalweg, spacing_m, step_m)
                ):
                    break
            if river is None:
                continue
            headings[outlet] = river.middle
            gradient, error = river.gradient, river.error
            if not unsettled[outlet] or earlier.errors[outlet] < error:
                gradient, error = earlier.gradients[outlet], earlier.errors[outlet]
            near = np.arange(*np.searchsorted(cells[:, 0], cells[outlet, 0] + np.array([-reach, reach + 1])))
            offsets = cells[near] - cells[outlet]
            above_m = heights[near] - heights[outlet] - river.bed_m - (offsets * spacing_m) @ river.gradient
            # At the top of a bank, a plane is kept only if it fits better.
            limit_m = river.bank_m * np.where(planes.errors[near] <= max(error, _LEAST_ERROR), 0.9, 1.2)
            within = (np.hypot(*offsets.T) <= reach) & (above_m < np.minimum(limit_m, _HIGHEST_BANK_M))
            taken = near[within & unsettled[near] & (error < fits.errors[near])]
            fits.gradients[taken], fits.errors[taken] = gradient, error
    return fits


def _heights_at(bed_m: Floats, rows: Integers, columns: Integers) -> Floats:
    """NaN beyond the grid."""
    inside = (rows >= 0) & (rows < bed_m.shape[0]) & (columns >= 0) & (columns < bed_m.shape[1])
    return np.where(inside, bed_m[rows * inside, columns * inside].astype(float), np.nan)


def _low_points(bed_m: Floats, open_sides: Integers, cells: Integers) -> Integers:
    """The border cells with no lower one beside them. Of a level stretch, only its ends."""
    rows, columns = cells.T[:, :, None] + np.mgrid[-1:2, -1:2].reshape(2, 1, 9)
    is_border = open_sides[rows.clip(0, bed_m.shape[0] - 1), columns.clip(0, bed_m.shape[1] - 1)] > 0
    rises = np.where(is_border, _heights_at(bed_m, rows, columns), np.nan) - bed_m[tuple(cells.T)][:, None]
    return np.flatnonzero(~(rises < 0).any(axis=1) & ((rises > 0).any(axis=1) | (np.isfinite(rises).sum(axis=1) == 1)))


def _lowest_within(cells: Integers, heights_m: Floats, reach: int) -> Mask:
    """Which of these cells, sorted by row, have no lower one within so many rows and columns."""
    lowest = np.ones(len(cells), bool)
    rows, columns = cells.T
    for first in range(0, len(cells), 128):
        part = slice(first, first + 128)
        near = slice(*np.searchsorted(rows, [rows[first] - reach, rows[part][-1] + reach + 1]))
        close = (abs(rows[part, None] - rows[near]) <= reach) & (abs(columns[part, None] - columns[near]) <= reach)
        lowest[part] = ~(close & (heights_m[near] < heights_m[part, None])).any(axis=1)
    return lowest


class _Rings:
    """Rings one cell wide around an outlet, out to a reach in cells."""

    def __init__(self, reach: int) -> None:
        self._reach, span = reach, np.arange(-reach, reach + 1, dtype=np.float32)
        radii = np.rint(np.sqrt(span[:, None] ** 2 + span**2)).astype(np.uint16).ravel()
        self._sizes = np.bincount(radii)[: reach + 1]
        self._starts = self._sizes.cumsum() - self._sizes
        self._order = np.argsort(radii, kind="stable")[: self._sizes.sum()]

    def lowest(self, bed_m: Floats, open_sides: Integers, outlet: Integers, heading: Floats | None) -> Floats:
        """The lowest point of each ring: cells down and across from the outlet, and height (m) above it.

        With a heading, only ground within about 30 degrees of it counts.
        """
        reach, side = self._reach, 2 * self._reach + 1
        top, left = np.maximum(outlet - reach, 0)
        window = np.s_[top : outlet[0] + reach + 1, left : outlet[1] + reach + 1]
        ground, square = bed_m[window], np.full((side, side), np.nan, np.result_type(bed_m, np.float32))
        part = square[top - outlet[0] + reach :, left - outlet[1] + reach :][: len(ground), : ground.shape[1]]
        np.copyto(part, ground, where=open_sides[window] == 0)
        if heading is not None:
            down, across = np.ogrid[-reach : reach + 1, -reach : reach + 1]
            ahead, aside = down * heading[0] + across * heading[1], down * heading[1] - across * heading[0]
            square[abs(aside) > 0.5773 * ahead] = np.nan
        heights = square.take(self._order)
        lowest = np.fmin.reduceat(heights, self._starts)
        found = np.flatnonzero(heights == lowest.repeat(self._sizes))
        # Equally low cells count as their middle.
        rings = np.searchsorted(self._starts, found, side="right") - 1
        counts = np.bincount(rings)
        used = np.flatnonzero(counts)
        places = [np.bincount(rings, place - reach)[used] / counts[used] for place in divmod(self._order[found], side)]
        return np.array([*places, lowest[used].astype(float) - float(bed_m[tuple(outlet)])])


def _is_inland(bed_m: Floats, outlet: Integers, outward: Integers, places: Floats) -> Mask:
    """A ring's lowest point hugs the border if the ring lies within a wide river, or reaches a lower floodplain."""
    beyond = np.rint(places + outward[:, None] * (1.25 + np.hypot(*places) / 5)).astype(int) + outlet[:, None]
    return np.isfinite(_heights_at(bed_m, *beyond))


def _river(bed_m: Floats, outlet: Integers, thalweg: Floats, spacing_m: Floats, step_m: float) -> _River | None:
    """A line through those of the lowest points that have a bank on both sides, if most do."""
    count = thalweg.shape[1]
    # Near the outlet the points may cross from one bank to the other, so the further ones give the first heading.
    far = thalweg[:2, count // 2 :]
    heading = (far - far.mean(axis=1, keepdims=True)) @ np.arange(far.shape[1])
    if np.hypot(*heading) < 1e-6:
        return None
    sideways = np.array([heading[1], -heading[0]]) / np.hypot(*heading)
    distances = (1 + np.arange(8) * (np.hypot(*thalweg[:2, -1]) / 2 - 1) / 7) * np.array([[-1], [1]])
    rows, columns = np.rint(thalweg[:2, :, None, None] + sideways[:, None, None, None] * distances).astype(int)
    sections = _heights_at(bed_m, rows + outlet[0], columns + outlet[1]) - float(bed_m[tuple(outlet)])
    banks_m = np.fmax.reduce(sections, axis=2).min(axis=1) - thalweg[2]
    # The middle of two equally low places may be the high ground between them.
    ground_m = _heights_at(bed_m, *(np.rint(thalweg[:2]).astype(int) + outlet[:, None])) - float(bed_m[tuple(outlet)])
    banked = (banks_m > _LEAST_BANK_M) & (ground_m - thalweg[2] < _LEAST_BANK_M)
    if np.count_nonzero(banked) < _BANKED_SHARE * count:
        return None
    # Along a river the ground is smooth but for noise, whose highest and lowest cells would pass for banks and bed.
    bends = np.abs(np.diff(sections, 2, axis=0))
    bends = bends[np.isfinite(bends)]
    noise_m = float(np.median(bends)) / 1.6522 if len(bends) else 0.0  # 0.6745 sqrt(6), for normal noise
    means_m = np.nansum(sections, axis=2) / np.maximum(np.isfinite(sections).sum(axis=2), 1) - thalweg[2, :, None]
    banked &= means_m.min(axis=1) > min(4.5 * noise_m, 6 * _LEAST_BANK_M)
    if np.count_nonzero(banked) < _BANKED_SHARE * count:
        return None

    places_m, heights_m = thalweg[:2, banked].T * spacing_m, thalweg[2, banked]
    middle_m = places_m.mean(axis=0)
    spreads, axes = np.linalg.eigh(np.cov(places_m.T, bias=True))
    if spreads[0] > 0.15 * spreads[1]:  # scattered hollows, not a line
        return None
    slope = float((places_m - middle_m) @ axes[:, 1] @ heights_m / len(heights_m) / spreads[1])
    gradient = slope * axes[:, 1]
    residuals_m = heights_m - heights_m.mean() - (places_m - middle_m) @ gradient
    # Scatter to the sides makes the bearing unsure, as scatter in height does the slope.
    variance = residuals_m.var() + slope**2 * abs(spreads[0])
    # Pools and bars are many cells long, and each counts once: n (1 - r) / (1 + r), for a lag-one correlation r.
    correlation = max(residuals_m[1:] @ residuals_m[:-1] / (residuals_m @ residuals_m + 1e-12), 0)
    independent = max((len(heights_m) - 2) * (1 - correlation) / (1 + correlation), 1)
    error = np.sqrt(2 * variance / independent / spreads[1])
    error = max(error, _rounding_error(step_m, np.abs(slope), np.sqrt(12 * spreads[1])))
    outlet_m, bank_m = heights_m.mean() - middle_m @ gradient, float(np.median(banks_m[banked]))
    return _River(gradient, float(error), middle_m / spacing_m, outlet_m, bank_m)
