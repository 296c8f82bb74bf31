from dataclasses import replace

import numpy as np
import pytest

from benchmarks.calibration import KINDS, NORTH, WEST
from floodcast.core.progress import Progress
from floodcast.hydraulics.simulation import simulate
from floodcast.jobs.calibrate import CalibrateRequest
from floodcast.jobs.calibrate.scoring import observations_of
from floodcast.jobs.calibrate.settings import Settings
from floodcast.jobs.run.preparation import prepare
from floodcast.learning.calibration.gradients import gradient
from floodcast.learning.calibration.parameters import model_with
from floodcast.learning.calibration.problem import Problem
from floodcast.scenario import Channel, Losses

pytest.importorskip("torch")


def with_ditch(scenario):
    """A channel with its own n that is narrower than a cell, and crosses the grid at an angle."""
    line = (WEST, NORTH - 170), (WEST + 600, NORTH - 240), (WEST + 1200, NORTH - 170)
    return replace(scenario, channel=(Channel(name="Ditch", line=line, width=6.0, depth=0.4, manning=0.02),))


def problem_of(scenario, folder, **options):
    setup = prepare(scenario, folder, Progress())
    settings = Settings(scenario, setup, CalibrateRequest(scenario=scenario, out=folder, **options), folder)
    problem = Problem(setup.model, settings.parameters, observations_of(setup), lambda model, _: simulate(model))
    return problem, settings


def test_a_trial_with_a_channel_is_a_run_of_the_fitted_scenario(valley):
    problem, settings = problem_of(valley.observed("depth", given=with_ditch(valley.given)), valley.folder)
    values = problem.values(np.linspace(-0.6, 0.8, len(problem.parameters)))
    fitted = settings.scenario(dict(zip(problem.parameters, values, strict=True)), valley.folder, valley.folder)
    tried, run = model_with(problem.model, problem.parameters, values), prepare(fitted, valley.folder, Progress()).model
    assert not np.allclose(run.channels.smoothness, problem.model.channels.smoothness, rtol=0.2)
    np.testing.assert_allclose(tried.channels.smoothness, run.channels.smoothness, rtol=1e-5)
    np.testing.assert_allclose(simulate(tried).max_depth_m, simulate(run).max_depth_m, atol=1e-4)


@pytest.mark.parametrize(
    ("kind", "compare", "ditch"),
    [*((kind, "peak", False) for kind in KINDS), ("depth", "final", False), ("gauges", "peak", True)],
)
def test_the_adjoint_gives_the_slope_of_the_solvers_own_cost(valley, kind, compare, ditch):
    given = replace(with_ditch(valley.given) if ditch else valley.given, losses=Losses(rate=50.0))
    scenario = valley.observed(kind, given=given)
    scenario = replace(scenario, validation=replace(scenario.validation, compare=compare))
    problem, _ = problem_of(scenario, valley.folder, fit_losses=True, fit_inflow=True)
    centre = np.full(len(problem.parameters), 0.2)
    trial = problem.run(problem.values(centre), Progress())
    found = gradient(problem, trial, problem.cost(trial.readings)[1], Progress())
    steps = 0.02 * np.eye(len(centre))
    costs = [
        [problem.cost(problem.run(problem.values(at), Progress()).readings)[0] for at in centre + sign * steps]
        for sign in (1, -1)
    ]
    expected = np.subtract(*costs) / 0.04
    assert found == pytest.approx(expected, abs=0.05 * np.abs(expected).max())


def test_the_search_with_the_adjoint_recovers_the_roughness(valley, fit):
    summary = fit(valley.observed("gauges", noise=0.02), gradients="adjoint")
    assert summary["gradients"] > 0
    assert {name: summary["values"][name] for name in valley.true_values()} == pytest.approx(
        valley.true_values(), rel=0.1
    )
