"""Drawn channels as scenarios give them."""

from itertools import pairwise

import numpy as np
import pytest

SOUTH, EAST = 50.0 * (np.indices((9, 40)) + 0.5)
EDGES = '[edges]\nnorth = "wall"\nsouth = "wall"\nwest = "wall"\n[roughness]\nmanning = 0.03\n'
INFLOW = "[[inflow]]\nat = [30, 210]\ndischarge = 10\n"
NORMAL_M = (10 / 8 * 0.03 / 0.001**0.5) ** 0.6
schemes = pytest.mark.parametrize("scheme", ["inertial", "full"])


def channel(*points, more=""):
    return f"[[channel]]\nline = {[list(point) for point in points]}\nwidth = 8\ndepth = 4\n{more}"


def depth_m(quick, tables, scheme, ground_m=20 - 0.001 * EAST):
    quick.raster(ground_m, step=50.0)
    quick.run(EDGES + INFLOW + tables, top=f'duration = "4 h"\nscheme = "{scheme}"')
    return quick.map("final_depth")


@schemes
@pytest.mark.parametrize("joint", [1000, 1013])
def test_reaches_that_are_drawn_end_to_end_and_upstream_make_one_river(quick, scheme, joint):
    found = depth_m(quick, channel((0, 210), (joint, 210)) + channel((2000, 210), (joint, 210)), scheme)
    assert found[4, 3:] == pytest.approx(NORMAL_M, rel=0.03)
    assert not found[:4].any()


@schemes
def test_a_winding_channel_has_its_true_length(quick, scheme):
    """Its bed falls with the valley, so its slope is less by its sinuosity."""
    points = [(x, 210 + 150 * (0, 1, 0, -1)[n % 4]) for n, x in enumerate(range(0, 2001, 200))]
    found = depth_m(quick, channel(*points), scheme)[:, 5:25]
    assert found[found > 0].mean() == pytest.approx(NORMAL_M * 1.25**0.3, rel=0.03)


def test_a_narrow_channel_along_a_hillside_has_an_even_bed(quick):
    down, across = np.sin(0.08), np.cos(0.08)
    along_m, beside_m = EAST * across + (SOUTH - 240) * down, (SOUTH - 240) * across - EAST * down
    line = (0, 210), (2100 * float(across), 210 - 2100 * float(down))
    found = depth_m(quick, channel(*line), "inertial", 20 - 0.001 * along_m - 0.02 * beside_m)[:, 3:25]
    assert found[found > 0] == pytest.approx(NORMAL_M, rel=0.03)


@schemes
def test_a_weir_in_a_narrow_channel_has_the_channels_width(quick, scheme):
    weir = "[[levee]]\nline = [[1500, 150], [1500, 300]]\ncrest = 16.8\n"
    level_m = depth_m(quick, channel((0, 210), (2000, 210)) + weir, scheme)[4, 29] + 16 - 1.475
    assert level_m - 16.8 == pytest.approx((10 / 8 / 1.7) ** (2 / 3), rel=0.03)


def test_the_dry_banks_of_a_channels_cells_take_none_of_the_river(quick):
    quick.raster(20 - 0.001 * EAST, step=50.0)
    tables = EDGES + "[initial]\nlevel = 17\n[losses]\nrate = 10\n" + channel((0, 210), (2000, 210))
    summary = quick.run(tables.replace("[roughness]", 'east = "wall"\n[roughness]'), top='duration = "1 h"')
    assert summary["volume_m3"]["infiltration"] == pytest.approx(0.01 * 8 * 2000, rel=0.01)


@schemes
@pytest.mark.parametrize(
    "points",
    [[(0, 210), (1500, 210), (1500, 450)], [(0, 200), (1500, 500)], [(0, 200), (1225, 445)]],
    ids=["after a bend", "through a cell's corner", "just short of it"],
)
def test_a_channel_leaves_by_an_open_edge_at_normal_depth(quick, scheme, points):
    quick.raster(np.full(EAST.shape, 20.0), step=50.0)
    length_m = np.hypot(*np.diff(points, axis=0).T).sum()
    tables = channel(*points).replace("depth = 4", f"bed = 17\nbed_end = {17 - 0.001 * length_m}")
    quick.run(EDGES.replace('north = "wall"', "") + INFLOW + tables, top=f'duration = "4 h"\nscheme = "{scheme}"')
    found = quick.map("final_depth")[:, 3:]
    assert found[found > 0] == pytest.approx(NORMAL_M, rel=0.1)


def test_a_wide_river_in_many_reaches_is_the_same_river(quick):
    whole = depth_m(quick, channel((0, 200), (2000, 260)).replace("width = 8", "width = 140"), "inertial")
    ends = np.linspace((0, 200), (2000, 260), 21).tolist()
    pieces = "".join(channel(*pair) for pair in pairwise(ends)).replace("width = 8", "width = 140")
    assert depth_m(quick, pieces, "inertial")[:, 5:] == pytest.approx(whole[:, 5:], abs=0.03)


def test_water_goes_round_a_hairpin_and_not_across_its_neck(quick):
    quick.raster(np.full(EAST.shape, 20.0), step=50.0)
    points = (0, 210), (1500, 210), (1500, 270), (500, 270), (500, 380), (2000, 380)
    tables = channel(*points).replace("depth = 4", "bed = 17\nbed_end = 12.83")
    quick.run(EDGES + INFLOW + tables, top='duration = "5 h"')
    assert quick.map("final_depth")[3:5, 15:25] == pytest.approx(NORMAL_M, rel=0.05)


def test_two_channels_in_the_same_cells_get_a_warning(quick):
    quick.raster(20 - 0.001 * EAST, step=50.0)
    summary = quick.run(EDGES + INFLOW + channel((0, 210), (2000, 210)) + channel((0, 240), (2000, 240)))
    assert any("channel[2] runs through the same cells" in warning for warning in summary["warnings"])
