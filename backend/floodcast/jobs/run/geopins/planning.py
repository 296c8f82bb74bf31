"""From a scenario to GeoPINS's settings, refusing what it cannot honour."""

from __future__ import annotations

import hashlib
from dataclasses import replace

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.progress import Progress
from floodcast.core.revision import SOLVER_REVISION
from floodcast.core.units import format_duration
from floodcast.hydraulics.diagnostics import check_model
from floodcast.hydraulics.layout import Layout, lay_out
from floodcast.io.flood_maps import read_flood_map
from floodcast.jobs.run.earlier import as_solved_by
from floodcast.jobs.run.preparation import Setup
from floodcast.jobs.run.recording import fingerprint_of
from floodcast.learning.geopins.flood.marching import Settings
from floodcast.learning.geopins.flood.windows import STEPS
from floodcast.scenario import Scenario

_STEP_S_PER_M, _LONGEST_STEP_S = 0.4, 300.0
_LONG_STEP = 2  # times the default
_MOST_WINDOWS = 1000  # each keeps about 1.4 MB
_LEAST_S_PER_CELL = 3e-5  # for a window on a CPU, with hardly any training
_TOLERATED_OVERRUN_S = 10.0


def refuse_unsupported(scenario: Scenario, engine: str) -> None:
    for key in ("levee", "culvert", "pump"):
        if getattr(scenario, key):
            raise InputError(key, f"GeoPINS does not model a {key}", "Remove it, or use the inertial scheme.")
    if engine == "numba":
        raise InputError("engine", "GeoPINS runs on torch", "Leave the engine out.")
    if scenario.solver.step_factor != 1:
        raise InputError("solver.step_factor", "GeoPINS has fixed time steps", "Set geopins.time_step in its place.")
    if scenario.solver.threads:
        raise InputError("solver.threads", "GeoPINS uses torch's threads", "Remove it, and set OMP_NUM_THREADS.")
    depths, times_s = scenario.geopins.reset_depths, scenario.geopins.reset_times
    if len(set(times_s)) != len(depths) or len(times_s) != len(depths):
        cause = f"it has {len(set(times_s))} different times for {len(depths)} maps"
        raise InputError("geopins.reset_times", cause, "Give each of geopins.reset_depths a time of its own.")


def layout_of(setup: Setup, revision: int = SOLVER_REVISION) -> Layout:
    """GeoPINS has the equations and the staggering of the inertial scheme. `revision` is that of its windows."""
    model = replace(as_solved_by(setup.model, revision), scheme="inertial")
    check_model(model)
    return lay_out(model)


def settings_of(setup: Setup) -> Settings:
    given, grid = setup.scenario.geopins, setup.model.grid
    usual_s = min(_STEP_S_PER_M * min(grid.cell_size_m), _LONGEST_STEP_S)
    step_s = given.time_step or usual_s
    if min(step_s, setup.model.duration_s / STEPS) > _LONG_STEP * usual_s:
        setup.site.warnings.append(
            f"geopins.time_step is {step_s / usual_s:.1f} times the default for these cells. Long steps flatten flood "
            "waves, even in windows that converge. Shorten it, or check the maps against the inertial scheme."
        )
    windows = setup.model.duration_s / (STEPS * step_s)
    remedy = "Use a larger terrain.cell_size or geopins.time_step, a shorter duration, or the inertial scheme."
    if windows > _MOST_WINDOWS:
        cause = f"steps of {step_s:.3g} s make {windows:,.0f} windows, and GeoPINS takes {_MOST_WINDOWS:,}"
        raise InputError("geopins.time_step", cause, remedy)
    least_s = max(windows, 1) * grid.rows * grid.columns * _LEAST_S_PER_CELL
    if setup.scenario.solver.device == "cpu" and least_s > given.time_budget + _TOLERATED_OVERRUN_S:
        cause = f"it is too short to train {max(windows, 1):,.0f} windows of {grid.columns:,} x {grid.rows:,} cells"
        raise InputError("geopins.time_budget", cause, remedy)
    every_s = setup.scenario.checkpoint_interval
    return Settings(step_s, given.time_budget, given.updates, given.seed, _resets(setup), every_s)


def fingerprint(setup: Setup, settings: Settings, progress: Progress, as_first: bool = False) -> str:
    """Changes with anything that a trained window depends on. The time budget may change between sittings."""
    scenario = replace(setup.scenario, output_interval=None, gauge_interval=None)
    digest = hashlib.sha256(fingerprint_of(replace(setup, scenario=scenario), progress, as_first).encode())
    digest.update(repr((float(settings.step_s), settings.updates, settings.seed, list(settings.resets))).encode())
    for depth_m in settings.resets.values():
        digest.update(depth_m.tobytes())
    return digest.hexdigest()


def _resets(setup: Setup) -> dict[float, Floats]:
    given, site, resets = setup.scenario.geopins, setup.site, {}
    for time_s, path in sorted(zip(given.reset_times, given.reset_depths, strict=True)):
        if time_s >= setup.model.duration_s:
            cause = f"{format_duration(time_s)} is not before the end of the run"
            raise InputError("geopins.reset_times", cause, "Lengthen the run, or use that map as validation.depth.")
        depth_m, warnings = read_flood_map(path, site.grid, "depth", site.progress)
        site.warnings += warnings
        unseen = np.isnan(depth_m[site.domain])
        if unseen.all():
            raise InputError(path, "it observes none of the domain", "Check its CRS and its extent.")
        if unseen.any():
            site.warnings.append(
                f"{path.name} is nodata on {unseen.mean():.0%} of the domain, which it does not reset."
            )
        resets[float(time_s)] = np.maximum(depth_m, 0)
    return resets
