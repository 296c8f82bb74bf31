"""Rivers that are oblique to the grid, against Manning's normal depth and against the solver's steady flow."""

from dataclasses import replace

import numpy as np
import pytest

from floodcast.core.progress import Progress
from floodcast.hydraulics.layout import lay_out
from floodcast.hydraulics.recorder import Recording
from floodcast.hydraulics.simulation import simulate
from floodcast.jobs.run.preparation import prepare
from floodcast.learning.geopins.flood.marching import March, Settings
from floodcast.learning.geopins.flood.weighting import depth_error
from floodcast.scenario import load_scenario

SLOPE, MANNING, CELL = 0.002, 0.035, 50.0
SOUTH, EAST = CELL * (np.indices((14, 12)) + 0.5)


def normal_depth(discharge, width):
    return (discharge / width * MANNING / SLOPE**0.5) ** 0.6


def river(valley, kind, discharge, degrees=30):
    """The tables of a river that runs from (75, 625), at this angle east of south, down a plane to an open edge."""
    down, across = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    along, beside = (SOUTH - 75) * down + (EAST - 75) * across, (EAST - 75) * down - (SOUTH - 75) * across
    half_m = {"drawn": -1, "burned": 1, "banked": 80}[kind]
    valley.raster("dem.tif", 100 - SLOPE * along - 2.0 * ((np.abs(beside) < half_m) & (along > -1)))
    tables = f"[roughness]\nmanning = {MANNING}\n[[inflow]]\nat = [75, 625]\ndischarge = {discharge}\n"
    tables += '[[section]]\nname = "across"\nline = [[0, 400], [600, 400]]\n'
    line = [[75, 625], [75 + 900 * float(across), 625 - 900 * float(down)]]
    return tables + (f"[[channel]]\nline = {line}\nwidth = 15\ndepth = 2\n" if kind == "drawn" else "")


@pytest.mark.parametrize(
    ("kind", "degrees", "discharge", "width"), [("drawn", 30, 15, 15), ("burned", 45, 50, CELL)], ids=["drawn", "D8"]
)
def test_an_oblique_channel_runs_at_normal_depth(valley, cli, no_report, kind, degrees, discharge, width):
    scenario = valley.scenario("updates = 40", river(valley, kind, discharge, degrees), 'duration = "1280 s"')
    summary = cli("run", scenario, "--out", valley.out)
    depth, normal = valley.map("final_depth")[2:6], normal_depth(discharge, width)
    assert depth.max(axis=1) == pytest.approx(normal, rel=0.05)
    assert not ((depth > 0.01) & (depth < 0.9 * normal)).any()  # it stays in its banks
    assert np.abs(summary["discharges"]["across"]["peak_m3_s"]) == pytest.approx(discharge, rel=0.15)
    assert summary["volume_error_percent"] < 1e-3 and summary["geopins"]["windows"][-1]["converged"]
    speeds = valley.map("max_speed")[2:6][depth > 0.1]
    assert np.median(speeds) == pytest.approx(discharge / width / normal, rel=0.2)


@pytest.mark.parametrize(
    ("kind", "degrees", "discharge"), [("drawn", 30, 15), ("drawn", 20, 120), ("burned", 45, 50), ("banked", 30, 120)]
)
def test_the_solvers_steady_flow_has_no_residual(valley, kind, degrees, discharge):
    tables = river(valley, kind, discharge, degrees) + "[losses]\nrate = 20\n"
    model = prepare(load_scenario(valley.scenario(tables=tables)), valley.folder, Progress()).model
    model, states = replace(model, scheme="inertial", duration_s=12_000.0), []
    assert (model.corners is not None) == (kind == "burned")
    simulate(model, Recording(on_final_state=states.append))
    steady = replace(model, initial_state=states[0], duration_s=320.0)
    problem = next(March(lay_out(steady), Settings(20.0, updates=0)).solutions(Progress())).problem
    balance = problem.residual(problem.standing_m)
    assert balance.residual_m.abs().max() < 1e-4
    np.testing.assert_allclose(balance.flow_m2_s[-1], problem.start.flow_m2_s, atol=1e-3)

    missing = -0.02 * (problem.standing_m > 0.05)
    error = depth_error(problem.ground, problem.residual(problem.standing_m + missing), 20.0, Progress())
    assert (error - missing).abs().sum() < 0.3 * missing.abs().sum()
