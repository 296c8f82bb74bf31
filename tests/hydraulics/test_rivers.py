"""Rivers at any bearing, cell size and step, against Manning's normal depth and other hand calculations."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from benchmarks import agency
from benchmarks.flumes import across, edge, flume
from benchmarks.rivers import BANK_M, DEPTH_M, LENGTH, MANNING, River
from floodcast.core.series import RainOnGrid, Series
from floodcast.core.units import MM_PER_HOUR
from floodcast.hydraulics.corners import find_corners
from floodcast.hydraulics.model import Boundary, Culvert, Inflow, Losses, Side
from floodcast.hydraulics.simulation import Recording, simulate
from tests.hydraulics.landscape import assert_identical, rough_ground

courses = {"bearing": st.floats(0, 90), "slope": st.floats(5e-4, 3e-3), "shift": st.floats(0, 1)}


@pytest.mark.parametrize("scheme", ["inertial", "full"])
@settings(max_examples=12)
@given(cells_wide=st.floats(0.05, 6), cell_m=st.floats(10, 100), aspect=st.sampled_from([1, 0.7]), **courses)
@example(cells_wide=0.4, cell_m=50, aspect=1, bearing=45, slope=5e-4, shift=0)
@example(cells_wide=4, cell_m=5, aspect=1, bearing=30, slope=3e-3, shift=0.3)
def test_a_drawn_channel_runs_at_normal_depth(scheme, cells_wide, cell_m, aspect, bearing, slope, shift):
    error = River("drawn", bearing, cells_wide, slope, cell_m, shift, aspect).error(scheme)
    assert abs(error) < (0.05 if cells_wide >= 4 else 0.1)


@pytest.mark.parametrize("scheme", ["inertial", "full"])
@settings(max_examples=8)
@given(cells_wide=st.floats(2, 7), cell_m=st.floats(10, 100), **courses)
@example(cells_wide=4, cell_m=10, bearing=30, slope=1e-3, shift=0.3)
def test_a_river_in_the_dem_runs_at_normal_depth(scheme, cells_wide, cell_m, bearing, slope, shift):
    error = River("walled", bearing, cells_wide, slope, cell_m, shift).error(scheme)
    assert abs(error) < (0.05 if cells_wide >= 4 else 0.1)


@pytest.mark.parametrize(
    "river", [River("drawn", 45, 0.1, 7e-3, 50), River("drawn", 17, 0.2, 1e-3, 50, aspect=0.2)], ids=["fast", "oblong"]
)
def test_a_narrow_channel_stays_calm(scheme, river):
    result = simulate(river.model(scheme))
    wet = (result.final_depth_m > 0.1) & (river.places(1)[0][:, 0, :, 0] > 12 * river.cell_m)
    np.testing.assert_allclose(result.final_depth_m[wet], DEPTH_M, rtol=0.05)
    assert result.max_depth_m[wet].max() < 1.3 * DEPTH_M


@pytest.mark.parametrize("bearing", [0, 30, 70])
def test_a_river_with_sloping_banks_runs_at_normal_depth(scheme, bearing):
    assert abs(River("sloping", bearing, 4, 2e-3, 5).error(scheme)) < 0.05


@pytest.mark.parametrize(("bearing", "cells_wide"), [(0, 0.2), (30, 0.4), (45, 1), (70, 2.3)])
def test_a_drawn_channel_has_its_true_storage_and_speed(scheme, bearing, cells_wide):
    river = River("drawn", bearing, cells_wide, 1e-3, 50)
    frames = []
    result = simulate(river.model(scheme), Recording(on_frame=frames.append))
    assert result.budget.final == pytest.approx(river.width_m * DEPTH_M * LENGTH * 50, rel=0.03)
    assert result.budget.error_percent < 1e-4
    speeds = np.hypot(frames[-1].velocity_east_m_s, frames[-1].velocity_north_m_s)[frames[-1].depth_m > 1]
    assert np.median(speeds) == pytest.approx(river.discharge_m3_s / river.width_m / DEPTH_M, rel=0.1)


def test_a_narrow_channel_in_flood_shares_its_flow_with_the_plain(scheme):
    """By the divided-channel method, with 1 m over the banks."""
    river = River("drawn", 0, 0.3, 1e-3, 50)
    model = river.model(scheme)
    plain_m = model.grid.rows * 50 - river.width_m
    flood = (river.width_m * (BANK_M + 1) ** (5 / 3) + plain_m) * 1e-3**0.5 / MANNING
    outlets = tuple(one for one in model.boundaries if (one.faces.sides == Side.EAST).all())
    inflow = replace(model.inflows[0], discharge=Series.constant(flood))
    depth_m = simulate(replace(model, inflows=(inflow,), boundaries=outlets, duration_s=20_000)).final_depth_m
    assert depth_m[0, 40] == pytest.approx(1, rel=0.05)


def busy_channel(scheme):
    """A narrow river that spills, with a stream through corners, rain, losses and a culvert."""
    model = River("drawn", 30, 0.6, 2e-3, 20).model(scheme)
    bed_m = model.bed_m.copy()
    bed_m[np.arange(2, 12), np.arange(30, 40)] -= 1.5
    spring = Inflow("spring", np.array([2]), np.array([30]), Series.constant(3.0))
    flood = replace(model.inflows[0], discharge=Series.constant(220.0))
    end = int(model.channels.rows[30]), int(model.channels.columns[30])
    return replace(
        model, bed_m=bed_m, corners=find_corners(bed_m)[0], inflows=(flood, spring), duration_s=400, step_factor=0.4,
        rain=RainOnGrid.uniform([0, 300], [40 * MM_PER_HOUR]), losses=Losses(rate_m_s=20 * MM_PER_HOUR),
        culverts=(Culvert("pipe", end, (2, 45), 1.0, 1.0, float(bed_m[end])),),
        sections={"all": across(len(bed_m), 35)},
    )  # fmt: skip


def test_engines_and_threads_agree_on_channels_and_corners(scheme):
    model = busy_channel(scheme)
    assert len(model.corners) > 5
    fast, slow = simulate(model, threads=1), simulate(model, engine="torch")
    assert_identical(fast, simulate(model, threads=5))
    np.testing.assert_allclose(slow.max_depth_m, fast.max_depth_m, rtol=1e-4, atol=5e-5)  # numba's power is 1e-4 off
    np.testing.assert_allclose(slow.discharges_m3_s["all"], fast.discharges_m3_s["all"], atol=0.02)
    assert max(fast.budget.error_percent, slow.budget.error_percent) < 1e-4


@pytest.mark.parametrize("level_m", [101.0, 105.0])
def test_water_in_and_over_a_channel_stays_at_rest(scheme, level_m):
    model = River("drawn", 30, 0.6, 2e-3, 20).model(scheme)
    depth_m = np.maximum(level_m - model.bed_m, 0)
    result = simulate(replace(model, inflows=(), boundaries=(), initial_depth_m=depth_m, duration_s=1000))
    np.testing.assert_allclose(result.max_depth_m, depth_m, atol=5e-5)


@pytest.mark.parametrize("seed", [1, 2])
def test_a_deep_tank_that_no_water_reaches_changes_no_flood(scheme, seed):
    """It makes every step several times shorter."""
    hills = rough_ground(seed, (60, 60), 25) + 0.8 * np.arange(60)
    bed = np.pad(hills, ((0, 0), (0, 4)), constant_values=np.nan)
    bed[:2, -2:], tank = 0.0, np.zeros(bed.shape)
    tank[:2, -2:] = 40
    settings = {"rain": RainOnGrid.uniform([0, 1200], [80 * MM_PER_HOUR]), "corners": find_corners(bed)[0]}
    model = flume(bed, 20, 2400, scheme=scheme, boundaries=(Boundary("out", edge(hills, Side.WEST)),), **settings)
    without, beside = simulate(model), simulate(replace(model, initial_depth_m=tank))
    assert beside.steps > 2 * without.steps
    moved_m = np.abs(beside.max_depth_m - without.max_depth_m)[:, :60][without.max_depth_m[:, :60] > 0.1]
    assert len(moved_m) > 50
    assert np.percentile(moved_m, 99) < 0.01
    assert moved_m.max() < 0.05


@pytest.mark.parametrize(
    ("slope", "manning", "flow", "cell"), [(0.01, 0.025, 1, 2), (0.03, 0.03, 2, 5), (0.1, 0.035, 1, 10)]
)
def test_fast_flow_down_a_slope_does_not_break_into_surges(scheme, slope, manning, flow, cell):
    bed, normal = np.tile(-slope * cell * np.arange(200), (3, 1)), (flow * manning / slope**0.5) ** 0.6
    seconds = 600 * cell * normal / flow
    inlet = Boundary(
        "in", edge(bed, Side.WEST), discharge=Series(np.array([0, seconds / 6]), np.array([0, 3 * cell * flow]))
    )
    boundaries = inlet, Boundary("out", edge(bed, Side.EAST))
    result = simulate(flume(bed, cell, seconds, scheme=scheme, manning=manning, boundaries=boundaries))
    np.testing.assert_allclose(result.final_depth_m[:, 30:], normal, rtol=0.01)
    assert result.max_depth_m[:, 30:].max() < 1.25 * normal


@pytest.mark.parametrize("flaw", ["higher", "lower", "repeated", "noisy"])
def test_flaws_in_the_ground_at_an_open_edge_do_not_move_the_river(scheme, flaw):
    bed = np.tile(-0.002 * 10 * np.arange(120), (6, 1))
    clean = bed.copy()
    bed[:, -1] += {"higher": 0.03, "lower": -0.06, "repeated": 0.02, "noisy": 0}[flaw]
    bed += np.random.default_rng(0).normal(0, 0.02, bed.shape) * (flaw == "noisy")
    boundaries = (
        Boundary("in", edge(bed, Side.WEST), discharge=Series.constant(90.0)),
        Boundary("out", edge(bed, Side.EAST)),
    )
    level = bed + simulate(flume(bed, 10, 5000, scheme=scheme, boundaries=boundaries)).final_depth_m
    np.testing.assert_allclose((level - clean)[:, 20:].mean(axis=0), (1.5 * 0.03 / 0.002**0.5) ** 0.6, atol=0.07)


@pytest.mark.parametrize(("order", "rate"), [(1, 1), (2, 2)])
def test_the_full_scheme_converges_at_its_order(order, rate):
    """Frictionless flow over a smooth bump keeps its total head."""
    errors = []
    for cells in (40, 80):
        bed = 0.2 * np.exp(-((((np.arange(cells) + 0.5) * 25 / cells - 12) / 2.5) ** 2))
        exact = np.array([np.roots([1, z - 2 - 4.42**2 / (8 * 9.81), 0, 4.42**2 / (2 * 9.81)]).real.max() for z in bed])
        inlet = Boundary("in", edge(bed, Side.WEST), discharge=Series.constant(4420.0))
        start = {
            "initial_depth_m": exact[None],
            "initial_discharge_m2_s": (np.full((1, cells), 4.42), np.zeros((1, cells))),
        }
        boundaries = inlet, Boundary("out", edge(bed, Side.EAST), level=Series.constant(2.0))
        model = flume(bed, 25 / cells, 300, 1000, scheme="full", order=order, manning=0, boundaries=boundaries, **start)
        errors.append(np.abs(simulate(model).final_depth_m[0] - exact).mean())
    assert np.log2(errors[0] / errors[1]) == pytest.approx(rate, abs=0.3)


def test_momentum_carries_a_surge_over_the_agencys_hump(reference):
    terrain = reference / "data/terrain"
    scores = agency.scores(terrain, "3", agency.hump(terrain))
    assert len(scores) == 6
    assert [score for score in scores if not score.inside] == []
