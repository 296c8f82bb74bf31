import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from floodcast.hydraulics import corners
from floodcast.hydraulics.corners import find_corners

SIZE = 40
seeds = st.integers(0, 2**16)
bearings = st.floats(0, 180)
tilts = st.tuples(st.floats(-0.2, 0.2), st.floats(-0.2, 0.2))  # m per cell
noises = st.sampled_from([0.0, 0.02, 0.05])


def ground(tilt=(0.0, 0.0), noise_m=0.0, seed=0, size=SIZE):
    rows, columns = np.indices((size, size))
    return 50 + tilt[0] * rows + tilt[1] * columns + np.random.default_rng(seed).normal(0, noise_m, rows.shape)


def line(degrees, shift=0):
    """A D8 line through the middle."""
    down, across = np.sin(np.radians(degrees)), np.cos(np.radians(degrees))
    if abs(down) > abs(across):
        return line(90 - degrees, shift).T
    rows, columns = np.indices((SIZE, SIZE)) - SIZE // 2
    return rows == np.floor(columns * down / across + 0.4) + shift


def saddles(low):
    east = low[:-1, :-1] & low[1:, 1:] & ~low[:-1, 1:] & ~low[1:, :-1]
    west = ~low[:-1, :-1] & ~low[1:, 1:] & low[:-1, 1:] & low[1:, :-1]
    return {(r, c, c + 1) for r, c in np.argwhere(east)} | {(r, c + 1, c) for r, c in np.argwhere(west)}


def found(bed_m):
    return [set(zip(each.rows, each.columns, each.to_columns, strict=True)) for each in find_corners(bed_m)]


@given(bearings, tilts, noises, seeds, st.floats(1, 10))
def test_a_burned_stream_passes_every_corner(bearing, tilt, noise_m, seed, depth_m):
    stream = line(bearing)
    assert found(ground(tilt, noise_m, seed) - depth_m * stream) == [saddles(stream), set()]


@given(bearings, tilts, noises, seeds, st.floats(0.3, 10))
def test_an_embankment_is_watertight_and_in_no_doubt(bearing, tilt, noise_m, seed, height_m):
    assert found(ground(tilt, noise_m, seed) + height_m * line(bearing)) == [set(), set()]


@given(tilts, noises, seeds)
def test_a_stream_passes_its_bends(tilt, noise_m, seed):
    rows = SIZE // 2 + np.random.default_rng(seed).integers(-1, 2, SIZE).cumsum()
    stream = np.arange(SIZE)[:, None] == rows
    assert found(ground(tilt, noise_m, seed) - 2 * stream) == [saddles(stream), set()]


@pytest.mark.parametrize("tributary", [0, 20, 70, 90, 110, 135, 160])
def test_a_stream_passes_a_confluence(tributary):
    streams = line(45) | (line(tributary) & (np.tri(SIZE) > 0))
    assert found(ground((0.02, 0.01)) - 2 * streams)[0] >= saddles(streams) & saddles(line(45))


@given(st.floats(30, 60), st.floats(0.6, 5))
def test_a_natural_valley_passes(bearing, side_m):
    rows, columns = np.indices((SIZE, SIZE)) - SIZE // 2
    down, across = np.sin(np.radians(bearing)), np.cos(np.radians(bearing))
    bed_m = side_m * abs(rows * across - columns * down) + 0.02 * (rows * down + columns * across)
    streams, doubtful = found(bed_m)
    missed = set(zip(*corners._saddles(bed_m), strict=True)) - streams
    assert not doubtful
    assert all({0, SIZE - 1} & {row, row + 1, *ends} for row, *ends in missed)  # half the ground there is unknown


@given(bearings, tilts, noises, seeds, st.floats(0.6, 4), st.floats(1, 3), st.sampled_from([[1], [2], [1, -1]]))
def test_a_ditch_beside_an_embankment_does_not_cut_it(bearing, tilt, noise_m, seed, height_m, depth_m, shifts):
    bank, ditches = line(bearing), sum(line(bearing, shift) for shift in shifts) > 0
    streams, doubtful = found(ground(tilt, noise_m, seed) + height_m * bank - depth_m * ditches)
    assert not streams & saddles(~bank)
    if len(shifts) == 1:
        assert not doubtful
        assert streams == saddles(ditches)


@given(st.floats(20, 70), st.floats(110, 160), st.integers(-1, 1), noises, seeds, st.floats(0.6, 4), st.floats(1, 2))
def test_a_ditch_that_meets_an_embankment_is_doubtful(first, second, shift, noise_m, seed, height_m, depth_m):
    bank, ditch = line(first), line(second, shift)
    streams, doubtful = found(ground((0.02, -0.01), noise_m, seed) + np.where(bank, height_m, -depth_m * ditch))
    assert not streams & saddles(~bank)
    assert doubtful >= saddles(~bank) & saddles(ditch & ~bank)


def hills(seed):
    """Hummocks about ten cells across, whose hollows are as deep as a wall is high."""
    rng, (rows, columns) = np.random.default_rng(seed), np.indices((SIZE, SIZE))
    return sum(np.sin(rng.normal(0, 0.5) * rows + rng.normal(0, 0.5) * columns + rng.uniform(0, 7)) for _ in range(8))


def shares(height_m):
    """Of the corners of lines this high over hills: those that are opened, and those that are doubtful."""
    counts = np.zeros(3)
    for seed in range(40):
        cells = line(10 + 4 * seed)
        bed_m = hills(seed) + height_m * cells
        own = saddles(~cells if height_m > 0 else cells) & set(zip(*corners._saddles(bed_m), strict=True))
        counts += [len(own & each) for each in (*found(bed_m), own)]
    return counts[:2] / counts[2]


def test_a_wall_over_hills_is_not_taken_for_a_stream():
    assert shares(1.5)[0] < 0.005


def test_a_stream_through_hills_is_opened_or_else_doubtful():
    opened, doubtful = shares(-3)
    assert opened > 0.9
    assert opened + doubtful > 0.995


def test_a_dam_across_a_steep_valley_is_doubtful():
    rows, columns = np.indices((SIZE, SIZE))
    streams, doubtful = found(2.0 * abs(rows - columns) + (rows + columns == 41))
    assert doubtful == {(20, 20, 21)}
    assert not streams & doubtful


@given(tilts, noises, seeds, st.lists(st.integers(1, 6), min_size=4, max_size=4), st.floats(3, 30))
def test_buildings_that_touch_are_watertight(tilt, noise_m, seed, sides, height_m):
    bed_m = ground(tilt, noise_m, seed)
    bed_m[20 - sides[0] : 20, 20 - sides[1] : 20] += height_m
    bed_m[20 : 20 + sides[2], 20 : 20 + sides[3]] += 5
    streams, doubtful = found(bed_m)
    assert not streams
    assert not doubtful or min(sides) == 1


@pytest.mark.parametrize(("noise_m", "most"), [(0.05, 0), (0.1, 40)])
def test_noise_is_neither(noise_m, most):
    assert sum(map(len, find_corners(ground(noise_m=noise_m, size=300)))) <= most


@given(seeds)
def test_datum_mirrors_and_transposing_change_nothing(seed):
    bed_m = ground(noise_m=0.5, seed=seed).round(1).astype(np.float32)
    bed_m[np.random.default_rng(seed).random(bed_m.shape) < 0.05] = np.nan
    expected, last = found(bed_m), SIZE - 1
    assert found(bed_m + np.float32(2345.6)) == expected
    assert [{(r, last - c, last - t) for r, c, t in each} for each in found(bed_m[:, ::-1])] == expected
    assert [{(c, r, r + 1) if t > c else (t, r + 1, r) for r, c, t in each} for each in found(bed_m.T)] == expected


def test_bands_change_nothing_and_rows_are_sorted(monkeypatch):
    bed_m = ground(noise_m=1.0)
    expected = found(bed_m)
    monkeypatch.setattr(corners, "_CELLS_AT_ONCE", 100)
    assert found(bed_m) == expected
    assert all((np.diff(each.rows) >= 0).all() for each in find_corners(bed_m))


def test_a_block_with_nodata_is_no_corner():
    bed_m = ground() - 2 * np.eye(SIZE)
    bed_m[10, 11] = np.nan
    assert found(bed_m) == [saddles(np.eye(SIZE) > 0) - {(10, 10, 11)}, set()]


@pytest.mark.parametrize("shape", [(1, 1), (1, 9), (9, 1), (2, 2)])
def test_tiny_grids_have_none(shape):
    assert found(np.eye(*shape)) == [set(), set()]
