"""A finished run's trained windows, with what they were trained on. Later releases must go on reading this file."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from floodcast.core.errors import InputError
from floodcast.core.first_release import added_fields
from floodcast.core.revision import REVISION_KEY, learned_earlier, revision_in, unverified
from floodcast.core.series import Series
from floodcast.hydraulics.model import Model
from floodcast.io.checkpoints import Arrays, load_arrays, save_arrays
from floodcast.jobs.run.earlier import as_first_stepped, is_laid_anew
from floodcast.jobs.run.geopins.keeping import RUN_AGAIN
from floodcast.jobs.run.preparation import Setup
from floodcast.learning.geopins.flood import storage
from floodcast.learning.geopins.flood.marching import Settings, Trained
from floodcast.learning.geopins.flood.windows import window_edges

FORMAT = 1  # a change to `WindowNetwork` or to its inputs needs a new one
_INPUT = "input/"
_TOLERANCE = 1e-6  # relative: another GDAL or NumPy may round differently
_RAIN_MAPS = 4  # are kept; the area means stand for the others
_ON_THE_BED = "terrain", "roughness", "initial"  # all follow the bed of a drawn channel
_LOSSES = "rate_m_s", "drainage_m_s", "curve_number", "initial_abstraction", "conductivity_m_s", "suction_deficit_m"


def write_windows(path: Path, trained: Sequence[Trained], setup: Setup, settings: Settings, revision: int) -> None:
    arrays = {_INPUT + name: values for name, values in _inputs(setup, settings).items()}
    for index, window in enumerate(trained):
        arrays |= storage.window_arrays(index, window)
    save_arrays(path, {"windows_format": FORMAT, "windows": len(trained), REVISION_KEY: revision, **arrays})


def read_windows(path: Path, setup: Setup, settings: Settings) -> tuple[list[Trained], int]:
    """With the revision of the solver whose equations they learned. Warnings join those of the site."""
    arrays = load_arrays(path, RUN_AGAIN)
    if not np.array_equal(arrays.get("windows_format", ()), FORMAT):
        raise InputError(path, "it is in a format that this version does not read", "Update FloodCast.")
    revision, is_first = revision_in(arrays, path), REVISION_KEY not in arrays
    stored = {name.removeprefix(_INPUT): values for name, values in arrays.items() if name.startswith(_INPUT)}
    inputs, warnings = _inputs(setup, settings, is_first), learned_earlier(revision, path, RUN_AGAIN)
    for name in {**inputs, **stored}:
        then, now = stored.get(name, np.empty(0)), inputs.get(name, np.empty(0))
        if then.shape == now.shape and np.allclose(then, now, rtol=_TOLERANCE, atol=0, equal_nan=True):
            continue
        on_channels = is_first and is_laid_anew(setup.scenario) and name in _ON_THE_BED
        if not (on_channels and np.array_equal(np.isnan(then), np.isnan(now))):
            cause = f"the scenario or its inputs have changed since these windows were trained ({name})"
            raise InputError(path, cause, RUN_AGAIN)
        warnings.append(unverified(path))
    setup.site.warnings[:0] = warnings
    return [storage.window_from(index, arrays) for index in range(int(arrays["windows"]))], revision


def _inputs(setup: Setup, settings: Settings, as_first: bool = False) -> Arrays:
    """As numbers, since a fingerprint would change with the release. The names and the order are part of the format."""
    model = as_first_stepped(setup.model, setup.scenario) if as_first else setup.model
    state = model.initial_state or {}
    edges = [
        (edge.faces.rows, edge.faces.columns, edge.faces.sides, edge.level, edge.discharge, edge.slope)
        for edge in model.boundaries
    ]
    inputs = {
        "terrain": [model.grid.shape, model.grid.cell_size_m, model.bed_m],
        "roughness": model.manning,
        "losses": [getattr(model.losses, name) for name in _LOSSES],
        "rain": _rain(model, setup.rain.event.mean_m_s) if setup.rain else None,
        "inflow": [(inflow.rows, inflow.columns, inflow.discharge) for inflow in model.inflows],
        "edges": edges,
        "initial": [model.initial_depth_m, state.get("depth")],
        "solver.theta": model.theta,
        "geopins.time_step": window_edges(model.duration_s, settings.step_s, list(settings.resets)),
        "geopins.reset_depths": list(settings.resets.items()),
        **({} if as_first else added_fields(model)),
    }
    return {name: _numbers(values) for name, values in inputs.items()}


def _rain(model: Model, mean_m_s: np.ndarray) -> list[Any]:
    assert model.rain
    intervals = np.unique(np.linspace(0, len(mean_m_s) - 1, _RAIN_MAPS).astype(int)).tolist()
    return [model.rain.edges_s, mean_m_s, *map(model.rain.rate, intervals)]


def _numbers(values: Any) -> np.ndarray:
    """Those in nested lists, arrays and records, end to end. None is NaN."""
    if isinstance(values, Series):
        values = values.times_s, values.values
    elif dataclasses.is_dataclass(values):
        values = [getattr(values, field.name) for field in dataclasses.fields(values)]
    elif isinstance(values, dict):
        values = list(values.items())
    elif isinstance(values, str):
        values = np.frombuffer(values.encode(), np.uint8)
    if isinstance(values, list | tuple):
        return np.concatenate([[len(values)], *map(_numbers, values)])
    return np.asarray(np.nan if values is None else values, float).ravel()
