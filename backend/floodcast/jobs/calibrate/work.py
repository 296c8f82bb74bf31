"""Prepares a scenario as a run does, searches for better values, and publishes the best."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from floodcast.core.errors import Cancelled, InputError, SimulationError
from floodcast.core.progress import Progress
from floodcast.core.results import FloodResult
from floodcast.core.units import format_duration
from floodcast.hydraulics.model import Model
from floodcast.hydraulics.simulation import Recording, simulate
from floodcast.io.atomic import CLAIMED, claimed, scratch
from floodcast.jobs.calibrate import CalibrateRequest, CalibrateResult
from floodcast.jobs.calibrate.outputs import Calibration, Folder
from floodcast.jobs.calibrate.scoring import observations_of, require_observations
from floodcast.jobs.calibrate.settings import Settings
from floodcast.jobs.run import cautions, files
from floodcast.jobs.run.preparation import prepare
from floodcast.learning.calibration.constraints import judge
from floodcast.learning.calibration.gradients import obstacle
from floodcast.learning.calibration.problem import Problem, Trial
from floodcast.learning.calibration.search import Search
from floodcast.scenario import Scenario, load_scenario

_ADJOINT_FROM = 12  # parameters; with fewer, the runs that it saves do not pay for it


def execute(request: CalibrateRequest, progress: Progress) -> CalibrateResult:
    if request.least_manning >= request.most_manning:
        raise InputError("least_manning", "it is not below most_manning", "Widen the bounds.")
    warnings: list[str] = []
    given = request.scenario
    scenario, source = (given, None) if isinstance(given, Scenario) else (load_scenario(given, warnings), Path(given))
    require_observations(scenario)
    files.check_exist(scenario)
    folder = Folder(Path(request.out), scenario, source)
    with claimed(folder.path):
        with scratch(folder.path, CLAIMED) as work:
            setup = prepare(_for_the_solver(scenario, warnings), work, progress.part(0, 0.05))
            observations = observations_of(setup)
            settings = Settings(scenario, setup, request, work)
        problem = Problem(setup.model, settings.parameters, observations, partial(_solve, setup.scenario))
        search, stops = _search(problem, request, progress.part(0.05, 0.97), partial(folder.keep_unfinished, settings))
        progress.report(0.97, "Writing the results")
        findings = judge(problem, search.best, search.jacobian, request.accuracy)
        warnings += [*stops, *settings.warnings]
        warnings += [
            f"{one.parameter.name} is not constrained: {one.explanation}." for one in findings if one.explanation
        ]
        warnings += [
            *setup.site.warnings,
            *search.best.result.warnings,
            *cautions.after_run(setup.model, search.best.result),
            *cautions.held_at_corners(setup.model, search.best.result, setup.doubtful_corners),
        ]
        title = source.stem if source and source.name != files.SCENARIO else folder.path.name
        return Calibration(title, setup, settings, problem, search, findings, warnings).publish(folder)


def _for_the_solver(scenario: Scenario, warnings: list[str]) -> Scenario:
    if scenario.scheme != "geopins":
        return scenario
    warnings.append(
        "GeoPINS would train anew for each trial, so the inertial scheme was fitted and scored in its place."
    )
    return replace(scenario, scheme="inertial")


def _solve(scenario: Scenario, model: Model, progress: Progress) -> FloodResult:
    recording = Recording(scenario.output_interval, scenario.gauge_interval)
    return simulate(model, recording, progress, device=scenario.solver.device, threads=scenario.solver.threads)


def _search(
    problem: Problem, request: CalibrateRequest, progress: Progress, improved: Callable[[Trial], None]
) -> tuple[Search, list[str]]:
    """And a warning if it did not finish. A cancel before anything better was found is passed on."""
    reason = obstacle(problem)
    if reason and request.gradients == "adjoint":
        raise InputError("gradients", f"the adjoint does not serve {reason}", "Use auto.")
    many = len(problem.parameters) >= _ADJOINT_FROM
    adjoint = not reason and (request.gradients == "adjoint" or (request.gradients == "auto" and many))
    began, deadline = time.monotonic(), math.inf
    search = Search(
        problem,
        adjoint,
        replace(progress, cancelled=lambda: progress.cancelled() or time.monotonic() > deadline),
        improved,
    )
    deadline = began + (request.time_budget or math.inf)  # the scenario as given is always run to its end
    try:
        search.run()
    except Cancelled:
        if progress.cancelled() and search.best is search.before:
            raise
        ending = "was cancelled" if progress.cancelled() else f"used up its {format_duration(request.time_budget or 0)}"
    except SimulationError as error:
        ending = f"met a run that broke down ({error})"
    else:
        ending = "did not settle"
    if search.converged:
        return search, [] if search.best is not search.before else ["No values fit better than those given."]
    kept = (
        "Nothing better than the given values was found yet"
        if search.best is search.before
        else "These are the best values so far"
    )
    return search, [f"The search {ending} after {search.runs} runs. {kept}. Calibrate the new scenario to go on."]
