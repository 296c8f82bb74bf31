"""The few faces and cells that need more than the scheme: boundaries, weirs, sections, inflows and structures."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.hydraulics.equations import channels
from floodcast.hydraulics.equations.borders import DISCHARGE, OPEN
from floodcast.hydraulics.equations.structures import culvert_transfer, pump_transfer
from floodcast.hydraulics.equations.water import OUTSIDE, limited, wetting
from floodcast.hydraulics.layout import CULVERT, PUMP
from floodcast.hydraulics.numba_engine.cells import Slots
from floodcast.hydraulics.numba_engine.channels import cell_storage
from floodcast.hydraulics.numba_engine.compiling import inlined
from floodcast.hydraulics.numba_engine.corners import FLOW
from floodcast.hydraulics.numba_engine.lanes import WIDTH
from floodcast.hydraulics.numba_engine.records import MASS, SHARE, Books, Features, Maps, Step, Tiles
from floodcast.hydraulics.numba_engine.schemes import after_pouring, set_border
from floodcast.hydraulics.numba_engine.tiles import is_live
from floodcast.hydraulics.numba_engine.weirs import CROSSED, hold_back, record_crossings
from floodcast.hydraulics.state import PUMPED_OUT

NOW = 2  # the row of `timelines` for this step


@inlined
def impose(scheme: Any, maps: Maps, features: Features, scratch: np.ndarray, slot: int, row: int, step: Step) -> None:
    """Overwrite the fluxes of this row's boundaries and weirs."""
    for index in range(features.starts[0, row], features.starts[0, row + 1]):
        face = features.borders[index]
        down, right = face.axis, 1 - face.axis
        i, j = (row, face.column) if face.outward > 0 else (row + down, face.column + right)
        depth, bed = np.float64(maps.depth[i, j]), np.float64(maps.bed[i, j])
        if depth == 0.0 and face.kind == OPEN:
            continue
        k, m = i - face.outward * down, j - face.outward * right
        behind, fall = (
            (np.float64(maps.depth[k, m]), maps.bed[k, m] - bed) if maps.bed[k, m] < OUTSIDE else (depth, 0.0)
        )
        friction = np.float64(maps.friction[min(i, maps.friction.shape[0] - 1), j])
        outside = max(features.timelines[NOW, face.level] - bed, 0.0)
        given = face.weight * (features.timelines[NOW, face.discharge] if face.kind >= DISCHARGE else 1.0)
        set_border(scheme, maps, scratch, slot, face, i, j, (depth, behind, fall, friction, outside, given), step)
    first, end = features.starts[1, row], features.starts[1, row + 1]
    hold_back(scheme, maps, features.weirs, first, end, features.timelines, NOW, scratch, slot)


@inlined
def _final_flux(tiles: Tiles, scratch: np.ndarray, slots: Slots, face: Any) -> float:
    if not is_live(tiles, face.row, face.column // WIDTH):
        return 0.0
    _, here, below = slots
    second = scratch[below + SHARE, face.column] if face.axis else scratch[here + SHARE, face.column + 1]
    return limited(scratch[here + MASS + face.axis, face.column], scratch[here + SHARE, face.column], second)


@inlined
def book_faces(
    features: Features, tiles: Tiles, books: Books, scratch: np.ndarray, slots: Slots, row: int, step: Step
) -> None:
    for index in range(features.starts[0, row], features.starts[0, row + 1]):
        face = features.borders[index]
        per_width = step.per_dx if face.axis else step.per_dy
        left_m3 = face.outward * _final_flux(tiles, scratch, slots, face) * step.dt / per_width
        books.border_m3[index, 1 if left_m3 > 0.0 else 0] += abs(left_m3)
    for index in range(features.starts[1, row], features.starts[1, row + 1]):
        features.weirs.now[index, CROSSED] = _final_flux(tiles, scratch, slots, features.weirs.table[index])
    for index in range(features.starts[2, row], features.starts[2, row + 1]):
        crossing = features.crossings[index]
        books.crossing_m3_s[index] = crossing.width * _final_flux(tiles, scratch, slots, crossing)


@inlined
def _pour(scheme: Any, maps: Maps, i: int, j: int, amount: float, step: Step) -> float:
    """Add water (m) to one cell, or take some that it holds. Returns the cell's demand on the time step."""
    before, storage, exact = maps.depth[i, j], cell_storage(maps, i, j), _held(maps, i, j) + amount
    # All that this drops is the rounding of an emptied cell.
    depth = np.float32(channels.depth_holding(exact, *storage) if exact > 1e-15 else 0.0)
    maps.depth[i, j], maps.carry[i, j] = depth, exact - channels.held(depth, *storage) if depth > 0.0 else 0.0
    maps.rate[i, j] += (depth - before) / step.dt
    maps.max_depth[i, j] = max(maps.max_depth[i, j], depth)
    wet = float(np.float32(step.wet_depth_m))
    maps.arrival[i, j], maps.duration[i, j] = wetting(
        before, depth, maps.arrival[i, j], maps.duration[i, j], wet, step.end_s
    )
    return after_pouring(scheme, maps, i, j, before, step)


@inlined
def _held(maps: Maps, i: int, j: int) -> float:
    return channels.held(maps.depth[i, j], *cell_storage(maps, i, j)) + maps.carry[i, j]


@inlined
def _seen_by_link(maps: Maps, i: int, j: int, floor: float) -> tuple[float, float]:
    """The level above a link's floor, and the share of the cell that the water covers."""
    depth, (bank, storage, _) = np.float64(maps.depth[i, j]), cell_storage(maps, i, j)
    return maps.bed[i, j] - floor + depth + maps.carry[i, j], channels.surface_share(depth, bank, storage)


@inlined
def note_links(maps: Maps, features: Features) -> None:
    """Before the sweep, which fills an inlet with the water that its link is yet to take."""
    for index in range(len(features.links)):
        link, noted = features.links[index], features.at_links[index]
        noted[0], noted[2] = maps.depth[link.row, link.column], maps.max_depth[link.row, link.column]
        if link.to_row >= 0:
            noted[1], noted[3] = maps.depth[link.to_row, link.to_column], maps.max_depth[link.to_row, link.to_column]


@inlined
def _transfer(maps: Maps, features: Features, index: int, step: Step) -> float:
    """The water (m) that a link moves from its inlet in this step; negative for backflow."""
    link, per_cell = features.links[index], step.dt * step.per_dx * step.per_dy
    held = _held(maps, link.row, link.column)
    inlet, share = _seen_by_link(maps, link.row, link.column, link.floor)
    if link.kind == PUMP:
        return min(pump_transfer(inlet * share, features.timelines[NOW, link.capacity] * per_cell), held)
    outlet, beyond = _seen_by_link(maps, link.to_row, link.to_column, link.floor)
    levelling, barrel = 0.5 * min(share, beyond) * (inlet - outlet), (link.height, link.width * per_cell)
    inlet = maps.bed[link.row, link.column] - link.floor + features.at_links[index, 0]
    outlet = maps.bed[link.to_row, link.to_column] - link.floor + features.at_links[index, 1]
    if inlet >= outlet:
        return min(culvert_transfer(inlet, outlet, *barrel, levelling), held)
    backflow = min(culvert_transfer(outlet, inlet, *barrel, -levelling), _held(maps, link.to_row, link.to_column))
    return -backflow if link.kind == CULVERT else 0.0


@inlined
def pour_and_log(scheme: Any, maps: Maps, features: Features, books: Books, entry: int, step: Step) -> float:
    """Apply inflows and links, and write the step's log. Returns their cells' largest demand on the time step."""
    log, demand, cell_m2 = books.log, 0.0, 1.0 / (step.per_dx * step.per_dy)
    for index in range(len(features.sources)):
        source = features.sources[index]
        amount = features.timelines[NOW, source.discharge] * source.per_area * step.dt
        demand = max(demand, _pour(scheme, maps, source.row, source.column, amount, step))
    first_section, first_link = 1 + len(features.gauges), log.shape[1] - len(features.links)
    for index in range(len(features.links)):
        link = features.links[index]
        moved = _transfer(maps, features, index, step)
        log[entry, first_link + index] = moved * cell_m2 / step.dt
        for i, j, amount in ((link.row, link.column, -moved), (link.to_row, link.to_column, moved)):
            if i < 0:
                books.clock[PUMPED_OUT] += moved * cell_m2
            else:
                demand = max(demand, _pour(scheme, maps, i, j, amount, step))
    for index in range(len(features.links)):
        link, noted = features.links[index], features.at_links[index]
        maps.max_depth[link.row, link.column] = max(noted[2], maps.depth[link.row, link.column])
        if link.to_row >= 0:
            maps.max_depth[link.to_row, link.to_column] = max(noted[3], maps.depth[link.to_row, link.to_column])
    record_crossings(features.weirs, step)
    log[entry, 0] = step.end_s
    for index in range(len(features.gauges)):
        log[entry, 1 + index] = maps.depth[features.gauges[index, 0], features.gauges[index, 1]]
    for index in range(first_section, first_link):
        log[entry, index] = 0.0
    for index in range(len(features.crossings)):
        log[entry, first_section + features.crossings[index].section] += books.crossing_m3_s[index]
    for index in range(len(features.corners.crossings)):
        passing = features.corners.crossings[index]
        log[entry, first_section + passing.section] += passing.width * features.corners.values[FLOW, passing.corner]
    return demand
