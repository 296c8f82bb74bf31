import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

from floodcast.core.errors import Cancelled
from floodcast.core.grid import Grid
from floodcast.core.progress import Progress
from floodcast.hydraulics.model import Faces, Side
from floodcast.hydraulics.projection import CoarseFlood, Projection, Sources
from floodcast.learning.downsampling.blocks import block_mean, coarse_grid

ROWS, COLUMNS = np.indices((48, 64))


def projected(ground, depth, factor=8, tile=1024, others=(), progress=None, **more):
    """The peak, the water cut off and the other moments, on whole maps."""
    fine = Grid(*ground.shape, 0.0, 0.0, 1.0, 1.0)
    flood = CoarseFlood(coarse_grid(fine, factor), block_mean(ground, factor), depth, **more)

    def read(window):
        row, column = round(-window.north), round(window.west)
        return ground[row : row + window.rows, column : column + window.columns].copy()

    maps = np.full((2 + len(others), *ground.shape), -1.0)
    for one in Projection(flood, fine, read, tile).tiles(others, progress or Progress()):
        maps[:, one.row : one.row + tile, one.column : one.column + tile] = one.peak_m, one.cut_off_m, *one.others_m
    return maps


def lake(ground, level, factor=8):
    return np.maximum(level - block_mean(ground, factor), 0)


def from_the_west(depth):
    return Sources(np.indices(depth.shape)[1] == 0)


@pytest.mark.parametrize("datum", [0, 3000])
def test_a_lake_is_flat_up_to_its_true_shore(datum):
    ground = datum + 0.004 * ((ROWS - 22.3) ** 2 + (COLUMNS - 30.6) ** 2)
    peak, cut_off = projected(ground, lake(ground, datum + 1.5))
    assert peak == pytest.approx(np.maximum(datum + 1.5 - ground, 0), abs=2e-3)
    assert not cut_off.any()


def test_a_sheet_of_water_follows_its_hillside():
    peak, _ = projected(0.1 * ROWS + 0.05 * COLUMNS, np.full((6, 8), 0.15))
    assert peak == pytest.approx(0.15, abs=1e-4)


def test_a_film_of_rain_fills_gullies_with_no_more_than_its_own_water():
    ground = np.where(COLUMNS % 8 == 3, -2.0, 0.0)
    peak, _ = projected(ground, np.full((6, 8), 0.01))
    assert peak == pytest.approx(np.where(ground < 0, 0.08, 0), abs=1e-4)


@pytest.mark.parametrize("bank", [33, 36, 38])
def test_the_ditch_behind_a_bank_inside_a_wet_cell_stays_dry(bank):
    ground = np.where(bank == COLUMNS, 2.0, np.where(COLUMNS >= 40, 3.0, 0.0))
    depth = lake(ground, 1.5)
    assert depth[:, 4].min() > 1
    peak, cut_off = projected(ground, depth)
    assert peak == pytest.approx(np.where(bank > COLUMNS, 1.5, 0), abs=1e-4)
    assert np.array_equal(cut_off > 0, (bank < COLUMNS) & (COLUMNS < 40))


def test_water_that_leaked_past_a_diagonal_bank_is_set_aside_unless_the_bank_has_a_gap():
    ground = np.where(COLUMNS - ROWS == 13, 2.0, 0.0)
    depth = lake(ground, 1.0)
    peak, cut_off, later = projected(ground, depth, tile=20, others=[depth / 2], sources=from_the_west(depth))
    assert np.array_equal(peak > 0, COLUMNS - ROWS < 13)
    assert np.array_equal(cut_off > 0, COLUMNS - ROWS > 13)
    assert np.array_equal(later > 0, peak > 0)
    ground[40, 53] = 0.9
    peak, cut_off = projected(ground, depth, tile=20, sources=from_the_west(depth))
    assert np.array_equal(peak > 0, ground < 1)


def test_a_culvert_joins_the_two_sides_and_a_point_chooses_between_them():
    ground = np.where(COLUMNS == 34, 2.0, 0.0)
    depth, cells = lake(ground, 1.0), np.zeros((6, 8), bool)
    cells[2, 4] = True
    narrow_side = np.array([[32.5, -20.0]])
    assert np.array_equal(projected(ground, depth, sources=Sources(cells, narrow_side))[0] > 0, COLUMNS < 34)
    pierced = Sources(cells, narrow_side, (((1, 3), (1, 5)),))
    assert np.array_equal(projected(ground, depth, sources=pierced)[0] > 0, COLUMNS != 34)


@pytest.mark.parametrize(("column", "side"), [(3, Side.EAST), (4, Side.WEST)])
def test_a_levee_of_the_model_holds_although_the_dem_lacks_it(column, side):
    ground = np.where((COLUMNS >= 32) & (ROWS % 2 == 0), 3.0, 0.0)
    depth = lake(ground, 1.0)
    assert projected(ground, depth)[0][:, 32:].any()
    levee = Faces(np.arange(6), np.full(6, column), np.full(6, side))
    assert not projected(ground, depth, levees=(levee,))[0][:, 32:].any()
    turned = Faces(levee.columns, levee.rows, np.full(6, Side.SOUTH if side == Side.EAST else Side.NORTH))
    assert not projected(ground.T, depth.T, levees=(turned,))[0][32:].any()


@given(st.integers(0, 10**6), st.sampled_from([2, 4, 8]), st.integers(17, 40), st.booleans())
def test_on_any_ground_tiles_leave_no_seams_and_the_water_is_connected_and_below_its_level(seed, factor, tile, sourced):
    random = np.random.default_rng(seed)
    ground = (6 * ndimage.gaussian_filter(random.standard_normal((45, 59)), 2)).astype(np.float32)
    ground[random.random(ground.shape) < 0.02] = np.nan
    depth = lake(ground, 0.3, factor)
    sources = from_the_west(depth) if sourced else None
    whole = projected(ground, depth, factor, sources=sources)
    np.testing.assert_allclose(projected(ground, depth, factor, tile, sources=sources), whole, atol=1e-5)
    assert np.array_equal(np.isnan(whole[0]), np.isnan(ground))
    assert np.nanmin(whole) == 0
    assert (ground + whole[0])[whole[0] > 0].max(initial=0) < 0.3 + 1e-5
    basins, _ = ndimage.label(ground < 0.3)
    assert not sourced or np.isin(basins[whole[0] > 0], basins[:, :factor]).all()


def test_dry_ground_stays_dry_and_a_cancel_is_seen():
    assert not projected(1.0 * ROWS, np.zeros((6, 8)), tile=32).any()
    with pytest.raises(Cancelled):
        projected(1.0 * ROWS, np.ones((6, 8)), progress=Progress(cancelled=lambda: True))


@pytest.mark.parametrize(("offset", "tile", "mirrored"), [(0, 1024, False), (1, 20, False), (3, 17, True)])
def test_a_stream_whose_cells_touch_only_at_corners_is_not_cut_off(offset, tile, mirrored):
    stream = (offset == COLUMNS - ROWS)[:, :: -1 if mirrored else 1]
    ground = np.where(stream, -2.0, 0.0)
    depth = block_mean(np.where(stream, 1.0, 0.0), 8)
    cells = (depth > 0) & (np.indices(depth.shape)[0] == 0)
    peak, cut_off = projected(ground, depth, tile=tile, sources=Sources(cells))
    assert peak == pytest.approx(np.where(stream, 1.0, 0.0), abs=0.01)
    assert not cut_off.any()
