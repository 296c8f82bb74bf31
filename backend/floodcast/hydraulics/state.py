"""The solver's state as named arrays, the same for every engine, and what is read from it."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.results import Frame
from floodcast.hydraulics.equations import full, inertial
from floodcast.hydraulics.equations.water import FILM
from floodcast.hydraulics.layout import INNER, MARGIN, Layout
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.weirs import blank_books

FORMAT = 1
# With a margin. Flow is eastward and southward, on a cell's east and south faces or, in the full scheme, at its centre.
MAPS = ("depth", "carry", "flow_x", "flow_y", "max_depth", "max_speed", "hazard", "arrival", "duration")
SOIL_MAPS = ("soaked", "soaked_carry")
# Columns of `row_totals`, summed over each row: two depths (m), then discharge by time (m2) at the surveys.
INFILTRATED, DRAINED, FLOW, SUPERCRITICAL_FLOW = range(4)
TIME, STEPS, PACE, PUMPED_OUT = range(4)  # entries of `clock`: s, count, steps per second, m3


def has_losses(layout: Layout) -> bool:
    losses = layout.model.losses
    return has_soil(layout) or any(np.any(np.asarray(rate) > 0) for rate in (losses.rate_m_s, losses.drainage_m_s))


def has_soil(layout: Layout) -> bool:
    return bool(np.any(np.asarray(layout.model.losses.conductivity_m_s) > 0))


def initial_state(layout: Layout, dtype: Any = np.float32) -> Checkpoint:
    model = layout.model
    rows, columns = (size + 2 * MARGIN for size in layout.domain.shape)
    state = {name: np.zeros((rows, columns), dtype) for name in MAPS + SOIL_MAPS * has_soil(layout)}
    if model.initial_state is not None:
        _take_over(state, model.initial_state, layout)
    else:
        if model.initial_depth_m is not None:
            np.copyto(state["depth"][INNER], np.fmax(model.initial_depth_m, 0), where=layout.domain)
        if model.initial_discharge_m2_s is not None:
            east, north = model.initial_discharge_m2_s
            _set_flow(state, east, -north, model.scheme)
    state["max_depth"] = state["depth"].copy()
    state["arrival"] = np.where(state["depth"] > model.wet_depth_m, dtype(0), dtype(-1))
    state["row_totals"] = np.zeros((rows, 4))
    state["border_m3"] = np.zeros((len(layout.borders), 2))  # in, out
    state["clock"] = np.array([0.0, 0.0, _first_pace(state, layout), 0.0])
    return state | blank_books(layout.weirs, model)


def final_state(state: Checkpoint, scheme: str, fallen_m: Any) -> Checkpoint:
    """What another run needs to start from here."""
    kept = {name: np.array(state[name]) for name in ("depth", "flow_x", "flow_y", "soaked") if name in state}
    return kept | stamp(scheme) | {"fallen_m": np.asarray(fallen_m), "time_s": np.array(state["clock"][TIME])}


def stamp(scheme: str) -> Checkpoint:
    return {"format": np.array(FORMAT), "staggered": np.array(scheme == "inertial")}


def check_fits(state: Checkpoint, layout: Layout, subject: str) -> None:
    if "format" not in state or state["format"] > FORMAT:
        raise InputError(subject, "it is not a state that this version can read", "Update FloodCast, or start afresh.")
    if state["depth"][INNER].shape != layout.domain.shape:
        raise InputError(subject, "it was made on another grid", "Use the same DEM, area and cell size.")


def frame_of(state: Checkpoint, layout: Layout) -> Frame:
    depth = on_domain(state["depth"], layout)
    east, south = _centred_flow(state, layout.model.scheme == "inertial")
    per_depth = (depth > FILM) / np.maximum(depth, FILM)
    return Frame(float(state["clock"][TIME]), depth, east * per_depth, 0 - south * per_depth)


def on_domain(padded: Floats, layout: Layout) -> Floats:
    return np.where(layout.domain, padded[INNER], np.float32(np.nan)).astype(np.float32, copy=False)


def volume_m3(state: Checkpoint, layout: Layout) -> float:
    return float(state["depth"].sum(dtype=float) + state["carry"].sum(dtype=float)) * layout.model.grid.cell_area_m2


def _centred_flow(state: Checkpoint, staggered: bool) -> tuple[Floats, Floats]:
    flow_x, flow_y = state["flow_x"], state["flow_y"]
    if not staggered:
        return flow_x[INNER], flow_y[INNER]
    west, north = flow_x[MARGIN:-MARGIN, MARGIN - 1 : -MARGIN - 1], flow_y[MARGIN - 1 : -MARGIN - 1, MARGIN:-MARGIN]
    return inertial.leaving(west, flow_x[INNER]), inertial.leaving(north, flow_y[INNER])


def _set_flow(state: Checkpoint, east: Floats, south: Floats, scheme: str) -> None:
    wet = state["depth"][INNER] > FILM
    for axis, name, flow in ((1, "flow_x", east), (0, "flow_y", south)):
        state[name][INNER] = np.where(wet, np.nan_to_num(flow), 0)
        if scheme == "inertial":
            state[name] = (state[name] + np.roll(state[name], -1, axis)) / 2


def _take_over(state: Checkpoint, earlier: Checkpoint, layout: Layout) -> None:
    check_fits(earlier, layout, "initial state")
    for name in {"depth", "soaked"} & earlier.keys() & state.keys():
        np.copyto(state[name][INNER], earlier[name][INNER], where=layout.domain)
    same_water = np.array_equal(state["depth"], earlier["depth"])
    if same_water and bool(earlier["staggered"]) == (layout.model.scheme == "inertial"):
        state["flow_x"][:], state["flow_y"][:] = earlier["flow_x"], earlier["flow_y"]
    else:
        _set_flow(state, *_centred_flow(earlier, bool(earlier["staggered"])), layout.model.scheme)


def _first_pace(state: Checkpoint, layout: Layout) -> float:
    wet = state["depth"] > 0
    if not wet.any():
        return 0.0
    if layout.model.scheme == "inertial":
        return inertial.pace(float(state["depth"].max()), 0.0, layout.model.theta, *layout.per_length)
    # Doubled, since a front that breaks onto dry ground runs at twice the wave speed.
    depth, flow_x, flow_y = (state[name][wet] for name in ("depth", "flow_x", "flow_y"))
    return 2 * float(full.pace(depth, flow_x, flow_y, *layout.per_length).max())
