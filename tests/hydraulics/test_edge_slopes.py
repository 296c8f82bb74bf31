import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from floodcast.hydraulics.edge_slopes import edge_slopes
from floodcast.hydraulics.model import Faces, Side
from floodcast.jobs.run.tracing import STEPS, faces_towards

seeds = st.integers(0, 2**16)
cell_sizes = st.sampled_from([(1.0, 1.0), (10.0, 10.0), (30.0, 30.0), (10.0, 15.0)])


def border(bed_m):
    return faces_towards(np.isfinite(bed_m), np.isnan(bed_m), beyond_grid=True)


def slope_maps(bed_m, cell_m):
    """The slope on each `Side` of each cell, with the whole border open."""
    faces, maps = border(bed_m), np.full((4, *bed_m.shape), np.nan)
    maps[faces.sides, faces.rows, faces.columns] = edge_slopes(bed_m, faces, cell_m)
    return maps


def east(bed_m, cell_m):
    return slope_maps(bed_m, cell_m)[Side.EAST, :, -1]


def axes(shape, cell_m, degrees=0.0):
    """Distances (m) along and across a line that leaves the middle of the east edge, turned towards the south."""
    rows, columns = np.indices(shape)
    x, y, turn = (columns - shape[1] + 1) * cell_m[0], (rows - shape[0] // 2) * cell_m[1], np.radians(degrees)
    return x * np.cos(turn) + y * np.sin(turn), y * np.cos(turn) - x * np.sin(turn)


def noise(shape, size_m, seed):
    return np.random.default_rng(seed).normal(0, size_m, shape)


@given(st.floats(0, 360), st.floats(1e-4, 0.5), cell_sizes, st.booleans())
def test_a_plane_gives_its_exact_slope(degrees, slope, cell_m, ragged):
    bed_m = 100 - slope * axes((41, 50), cell_m, degrees)[0]
    if ragged:
        bed_m[np.hypot(*(np.indices(bed_m.shape) - 20.3)) > 18] = np.nan
    faces = border(bed_m)
    outward = STEPS[faces.sides] @ [np.cos(np.radians(degrees)), np.sin(np.radians(degrees))]
    assert edge_slopes(bed_m, faces, cell_m) == pytest.approx(slope * outward.clip(0) ** 2, abs=1e-5 * slope)


@pytest.mark.parametrize("rows", [1, 2, 5, 40])
@pytest.mark.parametrize("change_m", [0.02, -0.05, 0.01, 0.5])  # 0.01 repeats the column before
def test_the_last_cell_does_not_matter(rows, change_m):
    bed_m = -0.001 * axes((rows, 100), (10, 10))[0]
    bed_m[:, -1] += change_m
    assert east(bed_m, (10, 10)) == pytest.approx(0.001, rel=0.02)


@given(seeds, st.sampled_from([(1, 200, 300), (5, 60, 200), (10, 5, 100), (30, 1, 100), (30, 60, 60)]), st.booleans())
def test_noise_does_not_move_a_gentle_slope(seed, grid, rough):
    size, *shape = grid
    bed_m = -0.001 * axes(shape, (size, size))[0] + noise(shape, 0.1 if rough else 0.05, seed)
    assert east(bed_m, (size, size)) == pytest.approx(0.001, rel=0.15)


@given(st.floats(0, 1), st.floats(-40, 40), st.sampled_from([(30, 0.001), (10, 0.003), (30, 0.01)]))
def test_whole_metres_do_not_move_it(phase, degrees, grid):
    size, slope = grid
    bed_m = np.round(phase - slope * axes((150, 200), (size, size), degrees)[0])
    assert east(bed_m, (size, size)) == pytest.approx(slope * np.cos(np.radians(degrees)) ** 2, rel=0.15)


@pytest.mark.parametrize(("floor_m", "noise_m"), [(100, 0.0), (800, 0.05)])
def test_a_plain_below_a_hill_keeps_its_own_slope(floor_m, noise_m):
    inland = -axes((60, 200), (10, 10))[0]
    bed_m = 0.002 * inland + 0.1 * (inland - floor_m).clip(0) + noise(inland.shape, noise_m, 0)
    assert east(bed_m, (10, 10)) == pytest.approx(0.002, rel=0.15)


def test_a_level_sea_below_cliffs_in_whole_metres_is_level():
    inland = -axes((60, 200), (10, 10))[0]
    assert east(np.round(0.13 * (inland - 300).clip(0)), (10, 10)) == pytest.approx(0, abs=1e-6)


def test_a_concave_hillside_gives_the_slope_near_its_foot():
    inland = -axes((30, 200), (10, 10))[0]
    assert east(0.02 * inland + 2e-5 * inland**2, (10, 10)) == pytest.approx(0.02, rel=0.1)


@given(st.floats(-60, 60), st.sampled_from([1, 2, 4, 12, 20]), st.sampled_from([0, 3]), st.booleans(), seeds)
def test_a_river_and_its_banks_take_the_slope_of_its_bed(degrees, width, bank, noisy, seed):
    along, across = axes((301, 200), (10, 10), degrees)
    above_m = 3 * ((abs(across) / 10 - width / 2) / max(bank, 1e-9)).clip(0, 1)
    bed_m = above_m - 0.001 * along + noise(along.shape, 0.05 * noisy, seed)
    wet = above_m[:, -1] < 2.5
    assert east(bed_m, (10, 10))[wet] == pytest.approx(0.001 * np.cos(np.radians(degrees)) ** 2, rel=0.2)


@pytest.mark.parametrize("degrees", [0, 22, -39, -50])
@pytest.mark.parametrize("phase", [0.05, 0.4, 0.7])
def test_a_river_in_whole_metres(degrees, phase):
    along, across = axes((301, 200), (30, 30), degrees)
    above_m = (abs(across) / 30 - 2).clip(0, 3)
    slopes = east(np.round(above_m - 0.001 * along + phase), (30, 30))[above_m[:, -1] < 2]
    assert slopes == pytest.approx(0.001 * np.cos(np.radians(degrees)) ** 2, rel=0.15)


def test_a_stream_that_leaves_at_a_corner_of_the_grid():
    bed_m = -0.002 * axes((40, 40), (10, 10), 45)[0] - 2 * np.eye(40)
    maps = slope_maps(bed_m, (10, 10))
    assert maps[[Side.EAST, Side.SOUTH], -1, -1] == pytest.approx(0.001)
    assert not maps[[Side.NORTH, Side.WEST], 0, 0].any()


@given(st.floats(0, 360))
def test_a_river_that_leaves_through_a_ragged_border(degrees):
    along, across = axes((121, 121), (10, 15), degrees)
    along, across = along - along[60, 60], across - across[60, 60]
    bed_m = np.where(np.hypot(along, across) < 580, 0.2 * (abs(across) - 20).clip(0, 15) - 0.002 * along, np.nan)
    faces = border(bed_m)
    wet = abs(across[faces.rows, faces.columns]) < 30
    outward = STEPS[faces.sides[wet]] @ [np.cos(np.radians(degrees)), np.sin(np.radians(degrees))]
    assert edge_slopes(bed_m, faces, (10, 15))[wet] == pytest.approx(0.002 * outward.clip(0) ** 2, abs=3e-4)


@given(seeds, st.integers(1, 70), st.integers(1, 70), st.sampled_from([0, 2, 6]))
def test_datum_mirrors_and_transposing_change_nothing(seed, rows, columns, decimals):
    along, across = axes((rows, columns), (10, 15), seed % 90)
    bed_m = (0.05 * abs(across) - 0.01 * along + noise(along.shape, 0.3, seed)).round(decimals)
    bed_m[noise(along.shape, 1, seed + 1) > 2.5] = np.nan
    maps = slope_maps(bed_m, (10, 15))
    assert np.count_nonzero(maps >= 0) == len(border(bed_m))
    for other in (
        slope_maps(bed_m + 3000, (10, 15)),
        slope_maps(bed_m[:, ::-1], (10, 15))[[0, 3, 2, 1], :, ::-1],
        slope_maps(bed_m.T, (15, 10))[::-1].transpose(0, 2, 1),
    ):
        np.testing.assert_allclose(other, maps, rtol=1e-4, atol=1e-7)


@pytest.mark.parametrize("shape", [(1, 1), (1, 2), (9, 1), (30, 30)])
def test_level_ground_has_no_slope(shape):
    bed_m = np.full(shape, 12.3, np.float32)
    assert not edge_slopes(bed_m, border(bed_m), (5, 5)).any()


def test_no_faces():
    assert edge_slopes(np.zeros((3, 3)), Faces(*np.zeros((3, 0), int)), (5, 5)).shape == (0,)
