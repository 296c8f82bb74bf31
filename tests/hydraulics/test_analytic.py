import numpy as np
import pytest

from benchmarks import swashes
from benchmarks.flumes import across, edge, flume
from floodcast.core.series import RainOnGrid, Series
from floodcast.core.units import MM_PER_HOUR
from floodcast.hydraulics.model import Boundary, Inflow, Losses, Side
from floodcast.hydraulics.simulation import Recording, simulate

G = 9.81


@pytest.mark.parametrize(("slope", "manning"), [(0.5, 0.01), (0.1, 0.01), (0.01, 0.03)])
def test_rain_on_a_plane_reaches_the_kinematic_depth_with_no_checkerboard(scheme, slope, manning):
    bed, rate = np.tile(-slope * 5 * np.arange(100), (4, 1)), 100 * MM_PER_HOUR
    settings = {"rain": RainOnGrid.uniform([0, 3000], [rate]), "boundaries": (Boundary("end", edge(bed, Side.EAST)),)}
    depth = simulate(flume(bed, 5, 3000, scheme=scheme, manning=manning, **settings)).final_depth_m
    length = 5 * (np.arange(100) + (0.5 if scheme == "full" else 1))  # at first order a cell has its outlet's depth
    exact = (rate * length * manning / slope**0.5) ** 0.6
    np.testing.assert_allclose(depth[:, 5:], np.tile(exact[5:], (4, 1)), rtol=0.025)


def test_friction_is_the_same_down_a_diagonal(scheme):
    rows, columns = np.indices((60, 60))
    bed, flow = -0.002 * 10 * (rows + columns) / 2**0.5, 0.5 / 2**0.5
    normal = (0.5 * 0.04 / 0.002**0.5) ** 0.6
    start = {"initial_depth_m": np.full(bed.shape, normal), "initial_discharge_m2_s": (flow + 0 * bed, -flow + 0 * bed)}
    frames = []
    simulate(flume(bed, 10, 40, scheme=scheme, manning=0.04, **start), Recording(on_frame=frames.append))
    assert frames[-1].velocity_east_m_s[30, 30] == pytest.approx(flow / normal, rel=2e-3)
    assert frames[-1].velocity_north_m_s[30, 30] == pytest.approx(-flow / normal, rel=2e-3)


@pytest.mark.parametrize("outlet", [{}, {"slope": 0.001}])
def test_a_channel_runs_at_normal_depth(scheme, outlet):
    bed = np.tile(-0.001 * 10 * np.arange(100), (3, 1))
    inlet = Boundary("in", edge(bed, Side.WEST), discharge=Series.constant(30.0))
    boundaries = inlet, Boundary("out", edge(bed, Side.EAST), **outlet)
    result = simulate(flume(bed, 10, 12000, scheme=scheme, boundaries=boundaries, sections={"middle": across(3, 50)}))
    normal = (0.03 / 0.001**0.5) ** 0.6
    np.testing.assert_allclose(result.final_depth_m[:, 3:], normal, rtol=0.01)
    assert result.discharges_m3_s["middle"][-1] == pytest.approx(30, rel=1e-3)


def test_a_river_across_an_edge_enters_its_channel(scheme):
    bed = np.abs(np.arange(-10, 11))[:, None] * 1.0 - 0.01 * np.arange(30)
    boundaries = (
        Boundary("in", edge(bed, Side.WEST), discharge=Series.constant(20.0)),
        Boundary("out", edge(bed, Side.EAST)),
    )
    wet = simulate(flume(bed, 5, 600, scheme=scheme, boundaries=boundaries)).max_depth_m[:, 0] > 0
    assert wet[10]
    assert not wet[:6].any()
    assert not wet[15:].any()


def test_a_wave_over_a_flat_plain_matches_hunter():
    """h = (7/3 n^2 u^2 (u t - x))^(3/7) solves the diffusive wave for a front at speed u (Hunter et al. 2005)."""
    bed, times = np.zeros((1, 200)), np.linspace(0, 3600, 200)

    def depth(x, t):
        return np.maximum(7 / 3 * 0.06**2 * 0.4**2 * (0.4 * t - x), 0) ** (3 / 7)

    inlet = Boundary("in", edge(bed, Side.WEST), level=Series(times, depth(0, times)))
    result = simulate(flume(bed, 10, 3600, manning=0.06, boundaries=(inlet,)))
    exact = depth(10 * np.arange(1, 201), 3600)
    assert np.abs(result.final_depth_m[0] - exact).mean() < 0.02 * exact.max()


def test_a_dam_break_converges_to_ritter_and_the_inertial_scheme_warns():
    errors = []
    for cells in (100, 400):
        x = (np.arange(cells) + 0.5) * 1000 / cells - 500
        settings = {"manning": 0.0, "initial_depth_m": 4.0 * (x[None] < 0)}
        result = simulate(flume(0 * x, 1000 / cells, 30, 1000, scheme="full", **settings))
        exact = np.clip(2 * (G * 4) ** 0.5 - x / 30, 0, 3 * (G * 4) ** 0.5) ** 2 / (9 * G)
        errors.append(np.abs(result.final_depth_m[0] - exact).sum() / exact.sum())
    assert errors[1] < errors[0] / 2 < 0.02
    assert result.warnings == ()
    assert "supercritical" in simulate(flume(0 * x, 2.5, 30, **settings | {"manning": 0.01})).warnings[0]


def test_two_adjoining_tidal_edges_fill_and_empty_the_corner(scheme):
    bed, tide = np.zeros((10, 10)), Series(np.array([0, 2000.0, 2500, 4500]), np.array([0.2, 1.0, 1.0, 0.3]))
    boundaries = tuple(Boundary(side.name, edge(bed, side), level=tide) for side in (Side.NORTH, Side.WEST))
    corners = {"near": (0, 0), "far": (9, 9)}
    result = simulate(
        flume(bed, 5, 4500, scheme=scheme, initial_depth_m=bed + 0.2, boundaries=boundaries, gauges=corners)
    )
    for gauge in result.gauges.values():
        np.testing.assert_allclose(gauge.depth_m, np.interp(result.times_s, tide.times_s, tide.values), atol=0.015)
    assert result.budget.error_percent < 1e-4


def test_arrival_duration_and_hazard_of_a_tank_that_fills_and_drains(scheme):
    rain = RainOnGrid.uniform([0, 1000], [6e-4])
    result = simulate(flume(np.zeros((3, 3)), 2, 3000, scheme=scheme, rain=rain, losses=Losses(drainage_m_s=2e-4)))
    np.testing.assert_allclose(result.max_depth_m, 0.4, rtol=1e-4)
    np.testing.assert_allclose(result.arrival_s, 250, atol=2)
    np.testing.assert_allclose(result.duration_s, 2500 - 250, atol=3)
    np.testing.assert_allclose(result.hazard, 0.4 * 0.5 + 1, rtol=1e-4)


def test_a_late_inflow_onto_dry_ground_is_not_stepped_over(scheme):
    burst = Series(np.array([500, 501.0, 510, 511]), np.array([0, 50.0, 50, 0]))
    inflow = Inflow("burst", np.array([10]), np.array([10]), burst)
    result = simulate(flume(np.zeros((21, 21)), 5, 600, scheme=scheme, inflows=(inflow,)))
    assert result.budget.final == pytest.approx(500, rel=1e-5)
    assert result.max_depth_m.max() < 3


@pytest.mark.parametrize(
    ("scheme_name", "name", "most"),
    [
        ("full", "bump_subcritical", 0.001),
        ("full", "bump_transcritical_shock", 0.005),
        ("full", "macdonald_subcritical", 0.003),
        ("full", "macdonald_rain_subcritical", 0.003),
        ("full", "macdonald_undulating", 0.005),
        ("full", "macdonald_supercritical", 0.005),
        ("full", "macdonald_jump", 0.005),
        ("full", "ritter", 0.01),
        ("full", "stoker", 0.005),
        ("full", "thacker_1d", 0.03),
        ("full", "thacker_2d_radial", 0.15),
        ("full", "thacker_2d_planar", 0.2),
        ("inertial", "macdonald_subcritical", 0.05),
        ("inertial", "macdonald_rain_subcritical", 0.05),
        ("inertial", "macdonald_undulating", 0.05),
    ],
)
def test_swashes_error_is_small_and_falls_under_refinement(reference, scheme_name, name, most):
    coarse, fine = (swashes.compare(reference / "data/terrain/swashes", name, scheme_name, by).error for by in (4, 1))
    assert fine < min(coarse, most)


@pytest.mark.parametrize("name", ["thacker_2d_radial", "thacker_2d_planar"])
def test_the_thacker_formula_is_that_of_the_table(reference, name):
    table = np.loadtxt(reference / f"data/terrain/swashes/{name}.txt")
    bed, depth, northward = swashes.thacker_2d(name, table[:, 0], table[:, 1])
    np.testing.assert_allclose([bed, depth, depth * northward], table[:, [6, 2, 10]].T, atol=1e-4)
