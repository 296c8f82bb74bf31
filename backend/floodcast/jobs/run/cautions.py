"""Set-ups that run without fault, and yet give a flood that was not meant."""

from __future__ import annotations

import numpy as np

from floodcast.core.arrays import Integers, Mask
from floodcast.core.importing import IMPORT_LOCK
from floodcast.core.results import FloodResult
from floodcast.hydraulics.corners import Corners
from floodcast.hydraulics.diagnostics import clock_text
from floodcast.hydraulics.model import Faces, Inflow, Model, Side
from floodcast.jobs.run import tracing
from floodcast.verification.page import rounded
from floodcast.verification.trust import STILL_RISING, take_census

_SURGE_M = 0.5  # a level this far above the water beside it enters as a bore
_MOST_LEVEES = 5  # that get a warning each
_HELD_M = 0.1  # a smaller step in level across a corner is not worth a warning
_CULVERT_CELLS = 1.5  # a culvert that passes this near to a corner is meant for it


def before_run(model: Model) -> list[str]:
    open_cells = _open_cells(model)
    warnings = _first_order(model) + _draining_start(model, open_cells)
    for boundary in model.boundaries:
        if boundary.level is None or boundary.discharge is not None:
            continue
        cells = boundary.faces.rows, boundary.faces.columns
        bed_m = model.bed_m[cells]
        depth_m = 0.0 if model.initial_depth_m is None else model.initial_depth_m[cells]
        step_m = boundary.level.at(0) - (bed_m + depth_m).min()
        if model.initial_state is None and step_m > max(_SURGE_M, model.wet_depth_m):
            warnings.append(
                f"{boundary.name} starts {step_m:.3g} m above the ground or water beside it, so it enters like a dam "
                "break and may run up far above its level. Unless that is meant, start with water at that level: "
                "set initial.level, with an area if low land lies behind defences."
            )
        flooding = bed_m + model.wet_depth_m < boundary.level.values.max()
        if _touch((cells[0][flooding], cells[1][flooding]), open_cells):
            warnings.append(
                f"{boundary.name} meets an open border under water, so water runs in at one and out at the other, "
                "with false speeds and hazard nearby. Make that border a wall, or give it the same level."
            )
    return warnings


def after_run(model: Model, result: FloodResult) -> list[str]:
    open_cells = _open_cells(model)
    warnings = [text for inflow in model.inflows for text in _backflow(model, result, inflow, open_cells)]
    flows = result.discharges_m3_s
    names = [culvert.name for culvert in model.culverts] + [pump.name for pump in model.pumps]
    if idle := [name for name in names if name in flows and not flows[name].any()]:
        warnings.append(
            f"No water passed through {', '.join(idle[:10])}{', ...' if idle[10:] else ''}. If some should have, check "
            "the invert or start level, and that neither end is on a cell of the embankment."
        )
    return warnings


def overtopped(result: FloodResult) -> list[str]:
    """A breach is asked for, so it is no cause for a warning by itself."""
    levees = [levee for levee in result.overtopping if levee.overtopped]
    warnings = []
    for levee in sorted(levees, key=lambda one: -one.peak_flow_m3_s)[:_MOST_LEVEES]:
        when, depth = clock_text(levee.first_s), f"{levee.max_depth_m:.3g}"
        place, flow = f"({levee.x:.8g}, {levee.y:.8g})", rounded(levee.peak_flow_m3_s)
        if levee.breached:
            warnings.append(
                f"{levee.levee} was overtopped after {when}, and also breached. Water stood up to {depth} m over it, "
                f"at {place}, and up to {flow} m³/s crossed. If only the breach was meant, check its crest."
            )
        else:
            warnings.append(
                f"{levee.levee} was overtopped after {when}. Water stood up to {depth} m over its crest, at {place}, "
                f"and up to {flow} m³/s crossed. Unless it is meant to spill, check its crest or try a breach there."
            )
    if len(levees) > _MOST_LEVEES:
        warnings.append(f"In all, {len(levees):,} levees were overtopped. The report lists them.")
    return warnings


def held_at_corners(model: Model, result: FloodResult, doubtful: Corners | None) -> list[str]:
    """Corners that may be a stream or an embankment stay shut, which matters only where they held water back."""
    if not doubtful:
        return []
    lows = np.array([doubtful.rows, doubtful.rows + 1]), np.array([doubtful.columns, doubtful.to_columns])
    depth_m = result.max_depth_m[lows].astype(float)
    level_m = model.bed_m[lows] + depth_m
    step_m = np.where(depth_m > model.wet_depth_m, level_m - level_m[::-1], 0).max(axis=0)
    held = np.flatnonzero(step_m > _HELD_M)
    if len(held):
        held = held[~_drawn_at(model, lows[0][:, held], lows[1][:, held])]
    if not len(held):
        return []
    worst = held[step_m[held].argmax()]
    x, y = np.mean([model.grid.centre(lows[0][end, worst], lows[1][end, worst]) for end in (0, 1)], axis=0)
    places = "1 place" if len(held) == 1 else f"{len(held):,} places"
    return [
        f"Water was held back at {places} where low cells touch only at a corner, and the DEM does not show whether "
        f"a stream or an embankment runs there. The level differed most, by {step_m[worst]:.3g} m, at "
        f"({x:.8g}, {y:.8g}). If it is a stream, draw a channel or a culvert through it. If it is an embankment, "
        "nothing needs to change."
    ]


def cut_short(result: FloodResult, wet_depth_m: float) -> list[str]:
    """For a run that ended when its rain did. Rivers and hollows go on filling long after."""
    census = take_census(result, wet_depth_m)
    if census.at_peak <= STILL_RISING * census.flooded:
        return []
    return [
        f"With no duration, the run ended with the rain, when {census.at_peak / census.flooded:.0%} of the flooded "
        "area was at its deepest. The flood may still be rising, and the map too small. Give a longer duration."
    ]


def _first_order(model: Model) -> list[str]:
    if not model.staggered:
        return [
            "With solver.order = 1, rivers that are oblique to the grid run too deep, drawn channels fill whole "
            "cells, and streams do not pass between cells that touch only at a corner. Unless you are reproducing "
            "first-order results, remove solver.order."
        ]
    if model.order == 1:
        return [
            f"solver.order = 1 was not used, because it applies only to the full scheme and this is the {model.scheme} "
            'scheme. Remove it, or set scheme = "full".'
        ]
    return []


def _drawn_at(model: Model, rows: Integers, columns: Integers) -> Mask:
    """Whether a levee, channel or culvert says what each corner is. Its low cells are given as (2, corners)."""
    drawn = np.zeros(rows.shape[1], bool)
    if model.levees:
        crests = np.concatenate([tracing.face_keys(levee.faces) for levee in model.levees])
        south, east = (np.full(rows.shape[1], side) for side in (Side.SOUTH, Side.EAST))
        for end in (0, 1):
            for faces in (Faces(rows[0], columns[end], south), Faces(rows[end], columns.min(axis=0), east)):
                drawn |= np.isin(tracing.face_keys(faces), crests)
    if model.channels is not None:
        cut = np.ravel_multi_index((model.channels.rows, model.channels.columns), model.grid.shape)
        drawn |= np.isin(np.ravel_multi_index((rows, columns[::-1]), model.grid.shape), cut).any(axis=0)
    points = np.column_stack([rows.mean(axis=0), columns.mean(axis=0)])
    for culvert in model.culverts:
        drawn |= tracing.nearest_on_line(points, np.array([culvert.inlet, culvert.outlet], float))[0] <= _CULVERT_CELLS
    return drawn


def _backflow(model: Model, result: FloodResult, inflow: Inflow, open_cells: tuple[Integers, Integers]) -> list[str]:
    """An inflow spreads upstream too, and is lost if it gets to an open border there."""
    peak_m, fed = result.max_depth_m, (inflow.rows, inflow.columns)
    lowest = tuple(index[model.bed_m[fed].argmin()] for index in fed)
    rise_m = model.bed_m[open_cells] - model.bed_m[lowest]
    reached = (peak_m[open_cells] > model.wet_depth_m) & (rise_m > 0) & (rise_m < peak_m[lowest])
    if not reached.any():
        return []
    with IMPORT_LOCK:
        from scipy import ndimage

    waters, _ = ndimage.label(peak_m > model.wet_depth_m)
    reached &= waters[open_cells] == waters[lowest]
    if not reached.any():
        return []
    deepest = np.flatnonzero(reached)[peak_m[open_cells][reached].argmax()]
    x, y = model.grid.centre(open_cells[0][deepest], open_cells[1][deepest])
    return [
        f"Water from {inflow.name} reached an open border on higher ground, at ({x:.8g}, {y:.8g}), and some left "
        "there. If that is upstream, the flood is understated: make it a wall, or put the inflow on the border."
    ]


def _open_cells(model: Model) -> tuple[Integers, Integers]:
    """Row and column of the cell at each open face."""
    faces = [edge.faces for edge in model.boundaries if not (edge.level or edge.discharge or edge.slope)]
    rows, columns = np.hstack([np.zeros((2, 0), int), *((part.rows, part.columns) for part in faces)])
    return rows, columns


def _touch(one: tuple[Integers, Integers], other: tuple[Integers, Integers]) -> bool:
    """Whether any two of these cells are the same or neighbours."""
    first, second = ((rows.astype(np.int64) << 32) + columns for rows, columns in (one, other))
    around = [(down << 32) + across for down in (-1, 0, 1) for across in (-1, 0, 1)]
    return bool(np.isin(first[:, None] + around, second).any())


def _draining_start(model: Model, open_cells: tuple[Integers, Integers]) -> list[str]:
    if model.initial_depth_m is None:
        return []
    wet = np.count_nonzero(model.initial_depth_m[open_cells] > model.wet_depth_m)
    text = (
        f"The water at the start reaches an open border at {wet:,} cell sides. It drains there, upstream too, and "
        "nothing flows in to replace it. Where a river enters or the water goes on, give a discharge, level or wall."
    )
    return [text] if wet else []
