"""The solver's state as named arrays, the same for every engine, and what is read from it."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.errors import InputError
from floodcast.core.results import Frame
from floodcast.hydraulics.channels import BANK, BREADTH, DISPLACED, STORAGE
from floodcast.hydraulics.corner_flow import corner_size_m
from floodcast.hydraulics.equations import channels, full, godunov, inertial
from floodcast.hydraulics.equations.water import FILM
from floodcast.hydraulics.layout import INNER, MARGIN, Layout
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.weirs import blank_books

FORMAT = 1
# With a margin. Flow is eastward and southward, on a cell's east and south faces or, at first order, at its centre.
# The rate is that of the depth in the last step (m/s).
MAPS = ("depth", "carry", "rate", "flow_x", "flow_y", "max_depth", "max_speed", "hazard", "arrival", "duration")
SOIL_MAPS = ("soaked", "soaked_carry")
VELOCITY_MAPS = ("velocity_x", "velocity_y")  # on the faces, in the full scheme
EVERY_MAP = MAPS + SOIL_MAPS + VELOCITY_MAPS
_MOTION = ("rate", "flow_x", "flow_y", *VELOCITY_MAPS, "corner_flow")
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
    names = MAPS + SOIL_MAPS * has_soil(layout) + VELOCITY_MAPS * (model.scheme == "full" and model.staggered)
    state = {name: np.zeros((rows, columns), dtype) for name in names}
    state["corner_flow"] = np.zeros(len(layout.corners), dtype)
    if model.initial_state is not None:
        _take_over(state, model.initial_state, layout)
    else:
        if model.initial_depth_m is not None:
            np.copyto(state["depth"][INNER], np.fmax(model.initial_depth_m, 0), where=layout.domain)
        if model.initial_discharge_m2_s is not None:
            east, north = model.initial_discharge_m2_s
            _set_flow(state, east, -north, model.staggered)
    state["max_depth"] = state["depth"].copy()
    state["arrival"] = np.where(state["depth"] > model.wet_depth_m, dtype(0), dtype(-1))
    state["row_totals"] = np.zeros((rows, 4))
    state["border_m3"] = np.zeros((len(layout.borders), 2))  # in, out
    state["clock"] = np.array([0.0, 0.0, _first_pace(state, layout), 0.0])
    return state | blank_books(layout.weirs, model)


def resumed_state(blank: Checkpoint, checkpoint: Checkpoint, layout: Layout) -> Checkpoint:
    """A checkpoint's arrays. One of an earlier solver lacks some, and may keep its flow elsewhere."""
    check_fits(checkpoint, layout, "checkpoint")
    fitting = {name for name in blank.keys() & checkpoint.keys() if checkpoint[name].shape == blank[name].shape}
    state = {name: np.array(checkpoint[name]) if name in fitting else np.zeros_like(blank[name]) for name in blank}
    if bool(checkpoint["staggered"]) != layout.model.staggered:
        _set_flow(state, *_centred_flow(checkpoint, bool(checkpoint["staggered"])), layout.model.staggered)
        state["clock"][PACE] = _first_pace(state, layout)
    return state


def final_state(state: Checkpoint, staggered: bool, fallen_m: Any) -> Checkpoint:
    """What another run needs to start from here."""
    kept = {name: np.array(state[name]) for name in ("depth", "soaked", *_MOTION) if name in state}
    return kept | stamp(staggered) | {"fallen_m": np.asarray(fallen_m), "time_s": np.array(state["clock"][TIME])}


def stamp(staggered: bool) -> Checkpoint:
    return {"format": np.array(FORMAT), "staggered": np.array(staggered)}


def check_fits(state: Checkpoint, layout: Layout, subject: str) -> None:
    if "format" not in state or state["format"] > FORMAT:
        raise InputError(subject, "it is not a state that this version can read", "Update FloodCast, or start afresh.")
    if state["depth"][INNER].shape != layout.domain.shape:
        raise InputError(subject, "it was made on another grid", "Use the same DEM, area and cell size.")


def frame_of(state: Checkpoint, layout: Layout) -> Frame:
    depth = on_domain(state["depth"], layout)
    east, south = _flow_in_cells(state, layout)
    per_depth = (depth > FILM) / np.maximum(depth, FILM)
    return Frame(float(state["clock"][TIME]), depth, east * per_depth, 0 - south * per_depth)


def on_domain(padded: Floats, layout: Layout) -> Floats:
    return np.where(layout.domain, padded[INNER], np.float32(np.nan)).astype(np.float32, copy=False)


def volume_m3(state: Checkpoint, layout: Layout) -> float:
    depth, values = state["depth"][layout.channels["row"], layout.channels["column"]], layout.channels["values"]
    in_banks = depth.astype(float) - channels.held(depth, *values[:, [BANK, STORAGE, DISPLACED]].T)
    water_m = state["depth"].sum(dtype=float) + state["carry"].sum(dtype=float) - in_banks.sum()
    return float(water_m) * layout.model.grid.cell_area_m2


def _flow_in_cells(state: Checkpoint, layout: Layout) -> tuple[Floats, Floats]:
    """Eastward and southward discharge per metre of the water's own width."""
    table = layout.channels[(layout.channels["values"][:, BANK] > 0)]
    in_channel = np.zeros(state["depth"].shape, bool)
    in_channel[table["row"], table["column"]] = True
    flows = _centred_flow(state, layout.model.staggered, in_channel[INNER])
    breadth = channels.over_depth(state["depth"][table["row"], table["column"]], *table["values"][:, [BANK, BREADTH]].T)
    corners, passing = layout.corners, state["corner_flow"]
    givers = corners["row"] + (passing < 0), np.where(passing < 0, corners["to_column"], corners["column"])
    headings = np.array(layout.model.grid.cell_size_m) / corner_size_m(layout.model)[1]
    for flow, heading in zip(
        flows, (headings[0] * (corners["to_column"] - corners["column"]), headings[1]), strict=True
    ):
        flow[table["row"] - MARGIN, table["column"] - MARGIN] /= breadth
        np.add.at(flow, (givers[0] - MARGIN, givers[1] - MARGIN), passing * heading)
    return flows


def _centred_flow(state: Checkpoint, staggered: bool, bank_m: Floats | float = 0.0) -> tuple[Floats, Floats]:
    if not staggered:
        return state["flow_x"][INNER], state["flow_y"][INNER]

    def faces(name: str, down: int) -> tuple[Floats, Floats]:
        return state[name][MARGIN - down : -MARGIN - down, MARGIN - 1 + down : -MARGIN - 1 + down], state[name][INNER]

    if VELOCITY_MAPS[0] not in state:
        return inertial.leaving(*faces("flow_x", 0)), inertial.leaving(*faces("flow_y", 1))
    east = full.centred(faces("flow_x", 0), faces("velocity_x", 0), state["depth"][INNER], bank_m)
    return east, full.centred(faces("flow_y", 1), faces("velocity_y", 1), state["depth"][INNER], bank_m)


def _set_flow(state: Checkpoint, east: Floats, south: Floats, staggered: bool) -> None:
    wet = state["depth"][INNER] > FILM
    for axis, name, flow in ((1, "flow_x", east), (0, "flow_y", south)):
        centred = np.zeros_like(state[name])
        centred[INNER] = np.where(wet, np.nan_to_num(flow), 0)
        state[name] = (centred + np.roll(centred, -1, axis)) / 2 if staggered else centred
    _set_velocity(state)


def _set_velocity(state: Checkpoint) -> None:
    for axis, name, flow in zip((1, 0), VELOCITY_MAPS, ("flow_x", "flow_y"), strict=True):
        if name in state:
            depth = state["depth"] + np.roll(state["depth"], -1, axis)
            state[name] = np.where(depth > FILM, 2 * state[flow] / np.maximum(depth, FILM), 0)


def _take_over(state: Checkpoint, earlier: Checkpoint, layout: Layout) -> None:
    check_fits(earlier, layout, "initial state")
    for name in {"depth", "soaked"} & earlier.keys() & state.keys():
        np.copyto(state[name][INNER], earlier[name][INNER], where=layout.domain)
    same_water = np.array_equal(state["depth"], earlier["depth"])
    if same_water and bool(earlier["staggered"]) == layout.model.staggered:
        for name in _MOTION:
            if name in state and name in earlier and earlier[name].shape == state[name].shape:
                state[name][:] = earlier[name]
        if VELOCITY_MAPS[0] not in earlier:
            _set_velocity(state)
    else:
        _set_flow(state, *_centred_flow(earlier, bool(earlier["staggered"])), layout.model.staggered)


def _first_pace(state: Checkpoint, layout: Layout) -> float:
    wet = state["depth"] > 0
    if not wet.any():
        return 0.0
    if layout.model.scheme == "inertial":
        return inertial.pace(float(state["depth"].max()), 0.0, layout.model.theta, *layout.per_length)
    return 2 * float(
        cell_paces(state, layout).max()
    )  # a front that breaks onto dry ground runs at twice the wave speed


def cell_paces(state: Checkpoint, layout: Layout) -> Floats:
    """The steps per second that each cell needs in the full scheme, margin included."""
    if not layout.model.staggered:
        return godunov.pace(state["depth"], state["flow_x"], state["flow_y"], *layout.per_length)
    u, v = (np.abs(state[name]) for name in VELOCITY_MAPS)
    wave_pace = inertial.wave_pace(layout.model.theta, *layout.per_length)
    return full.pace(state["depth"], u, v, wave_pace, *layout.per_length)
