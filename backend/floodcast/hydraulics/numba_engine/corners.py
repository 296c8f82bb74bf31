"""Moves water through the corners of diagonal streams.

This is done before the sweep, from the old depths, and left in the cells' carry. So the sweep adds it with the rest of
the step, and no record sees a cell that has been filled but not yet drained.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.hydraulics.corner_flow import corner_size_m
from floodcast.hydraulics.equations import channels, inertial, water
from floodcast.hydraulics.layout import Layout
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.numba_engine.channels import cell_storage
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.lanes import WIDTH, load, store
from floodcast.hydraulics.numba_engine.records import Corners, Maps, Step
from floodcast.hydraulics.numba_engine.schemes import velocity_head

# Rows of `Corners.values`, which has a column for each corner so that the equation runs on lanes.
FLOW, FIRST, SECOND, FIRST_RATE, SECOND_RATE, RISE, FRICTION, SADDLE, HEAD_GAIN, ROWS = range(10)


def corners_of(layout: Layout, table: np.ndarray, maps: Maps, state: Checkpoint) -> Corners:
    """`table` is the layout's, with the indices of `maps`."""
    rows, columns, to_columns = table["row"], table["column"], table["to_column"]
    values = np.zeros((ROWS, -(-len(table) // WIDTH) * WIDTH), np.float32)
    used, friction = values[:, : len(table)], np.broadcast_to(maps.friction, maps.bed.shape)
    first, second = maps.bed[rows, columns], maps.bed[rows + 1, to_columns]
    used[FLOW], used[RISE] = state["corner_flow"], second - first
    used[FRICTION] = 0.5 * (friction[rows, columns] + friction[rows + 1, to_columns])
    used[SADDLE] = channels.saddle_height(first, second, maps.bed[rows, to_columns], maps.bed[rows + 1, columns])
    width_m, length_m = corner_size_m(layout.model)
    per_width = width_m / layout.model.grid.cell_area_m2
    return Corners(
        table, layout.corner_crossings, values, np.zeros(2 * len(table)), per_width, 1 / length_m, layout.damping
    )


@inlined
def pass_corners(scheme: Any, maps: Maps, corners: Corners, step: Step) -> float:
    """Returns the fastest emptying rate, scaled to compare with that of the faces."""
    table, values, draining = corners.table, corners.values, corners.draining
    for index in range(len(table)):
        corner = table[index]
        i, j, m = corner.row, corner.column, corner.to_column
        values[FIRST, index], values[SECOND, index] = maps.depth[i, j], maps.depth[i + 1, m]
        values[FIRST_RATE, index], values[SECOND_RATE, index] = maps.rate[i, j], maps.rate[i + 1, m]
        gained = velocity_head(scheme, maps, corner, i + 1, m) - velocity_head(scheme, maps, corner, i, j)
        values[HEAD_GAIN, index] = gained
        draining[corner.node] = draining[corner.to_node] = 0.0
    for at in range(0, len(table), WIDTH):
        ends = load(values, FIRST, at), load(values, SECOND, at), load(values, RISE, at)
        saddle, stepping = load(values, SADDLE, at), (step.dt, corners.per_length)
        flow = channels.corner_advected(load(values, FLOW, at), *ends, saddle, load(values, HEAD_GAIN, at), *stepping)
        rest = load(values, FIRST_RATE, at), load(values, SECOND_RATE, at), load(values, FRICTION, at), saddle
        flow = channels.corner_discharge(flow, *ends, *rest, corners.damping, *stepping)
        store(values, FLOW, at, flow)
    for index in range(len(table)):
        corner, flow = table[index], values[FLOW, index]
        draining[corner.node if flow > 0.0 else corner.to_node] += abs(flow) * corners.per_width
    emptying, fastest = 0.0, channels.CORNER_DRAINED / step.dt
    for index in range(len(table)):
        corner, flow = table[index], values[FLOW, index]
        if flow == 0.0:
            continue
        i, j, node = (
            (corner.row, corner.column, corner.node)
            if flow > 0.0
            else (corner.row + 1, corner.to_column, corner.to_node)
        )
        depth = maps.depth[i, j]
        held = channels.held(depth, *cell_storage(maps, i, j))
        if draining[node] > emptying * held:
            emptying = max(emptying, inertial.emptying_rate(held, draining[node]))
        if draining[node] > fastest * held:
            flow = values[FLOW, index] = np.float32(flow * water.outflow_share(held, draining[node], fastest))
        moved = np.float32(flow * (corners.per_width * step.dt))
        maps.carry[corner.row, corner.column] -= moved
        maps.carry[corner.row + 1, corner.to_column] += moved
        if step.surveyed and depth > water.FILM:
            speed = abs(flow) / depth
            maps.max_speed[i, j] = max(maps.max_speed[i, j], speed)
            maps.hazard[i, j] = max(maps.hazard[i, j], water.hazard_rating(depth, speed))
    return emptying * (inertial.AIMED_DRAINED / channels.CORNER_AIMED)
