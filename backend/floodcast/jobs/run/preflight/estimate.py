"""A range for the time that a run takes. The step depends on the deepest water, which only the run can tell."""

from __future__ import annotations

import importlib.util
import math
import os
from pathlib import Path

from floodcast import hydraulics
from floodcast.core.grid import Grid
from floodcast.hydraulics.equations import full, inertial
from floodcast.hydraulics.equations.ops import GRAVITY
from floodcast.hydraulics.model import Model
from floodcast.scenario import Scenario

# Each pair is for the quick end of the range and then the slow one.
_DEEPEST_M = (0.5, 8.0)
_FROUDE = (0.5, 1.5)  # for the full scheme's step
_NUMBA_CELLS_PER_S = (300e6, 80e6)  # on one core: with much dry ground skipped, and with none
_TORCH_CELLS_PER_S = (30e6, 6e6)
_TORCH_STEP_S = (0.3e-3, 1.5e-3)  # however few the cells
_TORCH_IMPORT_S = (1.0, 10.0)
_FIXED_S = (0.5, 4.0)
_WRITING_S_PER_CELL = (1e-6, 4e-6)
_FRAME_S_PER_CELL = (0.02e-6, 0.15e-6)
_OUTLINE_S_PER_CELL = (10e-6, 100e-6)  # to find a flood in SAR scenes, and the depth under it
_COMPILING_S = (10.0, 30.0)
_FULL_OVER_INERTIAL = 2.5
_GAIN_PER_CORE, _MOST_CORES, _CELLS_PER_CORE = 0.45, 8, 8_000


def engine_for(scenario: Scenario, asked: str) -> str:
    if scenario.scheme == "geopins":
        return "geopins"
    usable = scenario.solver.device == "cpu" and importlib.util.find_spec("numba") is not None
    return "numba" if asked != "torch" and usable else "torch"


def must_compile(scheme: str) -> bool:
    """Whether numba's cache is empty. It has a file for each scheme that has run, but does not say for which."""
    folders = [Path(hydraulics.__file__).parent / "numba_engine" / "__pycache__"]
    if named := os.environ.get("NUMBA_CACHE_DIR"):
        folders = list(Path(named).glob("numba_engine_*"))
    compiled = sum(1 for folder in folders for _ in folder.glob("kernel.*.nbc"))
    return compiled < (1 if scheme == "inertial" else 2)


def seconds(
    scenario: Scenario, grid: Grid, cells: int, duration_s: float, start_depth_m: float, engine: str
) -> list[float]:
    """The least and the most. `cells` are those of the domain."""
    frames = duration_s / scenario.output_interval if scenario.output_interval else 24
    outlines = bool(scenario.initial.sar_after or scenario.initial.extent) + bool(scenario.validation.sar_after)
    ends = []
    for end in (0, 1):
        per_cell_s = _WRITING_S_PER_CELL[end] + frames * _FRAME_S_PER_CELL[end] + outlines * _OUTLINE_S_PER_CELL[end]
        steps = duration_s * _pace(scenario, grid, start_depth_m, end)
        work = cells * (_FULL_OVER_INERTIAL if scenario.scheme == "full" else 1)
        if engine == "geopins":
            solving_s = scenario.geopins.time_budget * (0.1, 1.2)[end]
        elif engine == "torch":
            solving_s = _TORCH_IMPORT_S[end] + steps * (_TORCH_STEP_S[end] + work / _TORCH_CELLS_PER_S[end])
        else:
            cores = max(min(scenario.solver.threads or os.cpu_count() or 1, _MOST_CORES, cells // _CELLS_PER_CORE), 1)
            gain = 1 + _GAIN_PER_CORE * (cores - 1) if end == 0 else 1 + _GAIN_PER_CORE * (cores > 1)
            solving_s = steps * work / _NUMBA_CELLS_PER_S[end] / gain
            solving_s += _COMPILING_S[end] * must_compile(scenario.scheme)
        ends.append(_FIXED_S[end] + cells * per_cell_s + solving_s)
    return ends


def _pace(scenario: Scenario, grid: Grid, start_depth_m: float, end: int) -> float:
    """Steps per second. Water that starts deep may drain, or stay."""
    deepest_m = max(_DEEPEST_M[end], start_depth_m * (0.25, 1.0)[end])
    per_dx, per_dy = (1 / size for size in grid.cell_size_m)
    pace = inertial.pace(deepest_m, 0.0, scenario.solver.theta or Model.theta, per_dx, per_dy)
    if scenario.scheme == "full":
        pace += full.ADVECTIVE_PACE * _FROUDE[end] * math.sqrt(GRAVITY * deepest_m) * max(per_dx, per_dy)
    return pace / scenario.solver.step_factor
