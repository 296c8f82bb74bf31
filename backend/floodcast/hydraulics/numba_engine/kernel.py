"""The compiled time loop.

A step is one sweep down the rows, in place: the fluxes and outflow limit of a row go into a small scratch, then the
last row that no stencil still needs is updated. Each thread sweeps a band, having first computed the rows at its two
ends from the old state, before its neighbours change them. So any number of threads gives the same answer, bit for bit.
"""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any

import numpy as np
from numba import njit

from floodcast.hydraulics.equations.inertial import emptying_rate
from floodcast.hydraulics.equations.ops import maximum
from floodcast.hydraulics.equations.water import FILM, SURVEY_EVERY, next_time
from floodcast.hydraulics.numba_engine import cells, schemes
from floodcast.hydraulics.numba_engine.channels import held_in
from floodcast.hydraulics.numba_engine.compiling import OPTIONS, inlined, source_digest
from floodcast.hydraulics.numba_engine.corners import pass_corners
from floodcast.hydraulics.numba_engine.features import NOW, book_faces, impose, note_links, pour_and_log
from floodcast.hydraulics.numba_engine.lanes import WIDTH, any_of, largest, load, spread, store, total
from floodcast.hydraulics.numba_engine.records import (
    LAYERS,
    SHARE,
    SHORT,
    TILE_ROWS,
    Books,
    Burst,
    Features,
    Ground,
    Maps,
    Step,
    Tiles,
)
from floodcast.hydraulics.numba_engine.team import meet
from floodcast.hydraulics.numba_engine.tiles import is_live, reach, refresh
from floodcast.hydraulics.state import DRAINED, FLOW, INFILTRATED, PACE, STEPS, SUPERCRITICAL_FLOW, TIME

SLOTS = 12  # rows of scratch: up to four at each end of a band, and a ring of four for the rows between
DEMAND, EMPTYING, REPORT_SIZE = 0, 1, 16  # what each thread reports, on cache lines of its own


@inlined
def _slot(member: int, row: int, first: int, end: int, lag: int) -> int:
    place = row - first + 2 if row < first + lag else row - end + 7 if row >= end - lag - 1 else 8 + (row & 3)
    return (member * SLOTS + place) * LAYERS


@inlined
def _slots(member: int, row: int, first: int, end: int, lag: int) -> cells.Slots:
    above, below = _slot(member, row - 1, first, end, lag), _slot(member, row + 1, first, end, lag)
    return above, _slot(member, row, first, end, lag), below


@inlined
def _flux_row(
    scheme: Any, maps: Maps, features: Features, tiles: Tiles, scratch: np.ndarray, slots: cells.Slots, row: int,
    step: Step, limit: bool, member: int, emptying: float,
) -> float:  # fmt: skip
    """Fluxes and, with `limit`, outflow shares. Returns the fastest emptying rate so far."""
    (first, end), wet, count = reach(tiles, row), tiles.columns[member], np.uint64(0)
    for block in range(first, end):
        if is_live(tiles, row, block) and cells.touches_water(maps, row, block * WIDTH):
            cells.look_ahead(maps, row, block * WIDTH, step)
            schemes.compute_faces(scheme, maps, scratch, slots[1], row, block * WIDTH, step)
            wet[count] = block * WIDTH
            count += np.uint64(1)
        else:
            schemes.clear_faces(scheme, scratch, slots[1], block * WIDTH)
    for index in range(count):
        schemes.finish_faces(scheme, maps, scratch, slots[1], row, wet[index], step)
    impose(scheme, maps, features, scratch, slots[1], row, step)
    scratch[slots[1] + SHORT, 0] = 0.0
    for block in range(first, end if limit else first):
        column = block * WIDTH
        if is_live(tiles, row, block):
            held = held_in(maps, row, column, row, column, load(maps.depth, row, column))
            most = schemes.most_drained(scheme)
            draining, short = cells.limit_outflow(maps, scratch, slots, row, column, held, step, most)
            if short:
                scratch[slots[1] + SHORT, 0] = 1.0
            if any_of((draining > (0.999 * emptying) * held) & (held > FILM)):  # spares most of the divisions
                emptying = max(emptying, largest(emptying_rate(held, draining)))
        else:
            store(scratch, slots[1] + SHARE, column, 1.0)
    return emptying


@inlined
def _update_row(
    scheme: Any, maps: Maps, ground: Ground, tiles: Tiles, books: Books, scratch: np.ndarray, slots: cells.Slots,
    row: int, step: Step,
) -> float:  # fmt: skip
    """Advance a row. Returns its demand on the time step, or NaN if it is not finite."""
    demand = check = infiltrated = drained = flow = supercritical = spread(0.0)
    short = scratch[slots[0] + SHORT, 0] + scratch[slots[1] + SHORT, 0] + scratch[slots[2] + SHORT, 0] > 0.0
    first, end = reach(tiles, row)
    for block in range(first, end):
        if not is_live(tiles, row, block):
            continue
        column = block * WIDTH
        fluxes = cells.mass_fluxes(scratch, slots, column, short)
        held = held_in(maps, row, column, row, column, load(maps.depth, row, column))
        gathered, carry = cells.filled(maps, row, column, held, fluxes[0] - fluxes[1], fluxes[2] - fluxes[3], step)
        depth = gathered
        if ground.loses:
            depth, carry, to_soil, to_drains = cells.after_losses(maps, ground, row, column, depth, carry, step.dt)
            infiltrated, drained = infiltrated + to_soil, drained + to_drains
        depth, carry = cells.as_depth(maps, row, column, depth, carry)
        flow_x, flow_y, need = schemes.update_flow(
            scheme, maps, scratch, slots, row, column, fluxes, gathered, depth, step
        )
        demand, check = maximum(demand, need), check + need
        if cells.set_depth(maps, row, column, depth, carry, step):
            tiles.wet[row // TILE_ROWS, block] = 1
        if step.surveyed:
            moving, fast = cells.record_flow(maps, row, column, depth, flow_x, flow_y)
            flow, supercritical = flow + moving, supercritical + fast
    if ground.loses:
        books.row_totals[row, INFILTRATED] += total(infiltrated)
        books.row_totals[row, DRAINED] += total(drained)
    if step.surveyed:
        books.row_totals[row, FLOW] += total(flow) * step.dt
        books.row_totals[row, SUPERCRITICAL_FLOW] += total(supercritical) * step.dt
    return largest(demand) + 0.0 * total(check)


@inlined
def _plan(features: Features, books: Books, burst: Burst, taken: int) -> float:
    """When the next step ends, with the timelines set for its middle; or -1 to stop."""
    now, pace = books.clock[TIME], books.clock[PACE]
    if taken == burst.most_steps or now >= burst.span_end_s or not pace < 1e12:
        return -1.0
    end = next_time(now, burst.span_end_s, pace / burst.step_factor, burst.longest_step_s)
    share = (0.5 * (now + end) - burst.span_start_s) / (burst.span_end_s - burst.span_start_s)
    lines = features.timelines
    for index in range(lines.shape[1]):
        lines[NOW, index] = lines[0, index] + (lines[1, index] - lines[0, index]) * share
    return end if end <= burst.pause_s else -1.0


@functools.cache
def compiled_kernel() -> Callable[..., int]:
    digest = source_digest()

    def advance(
        member: int, size: int, signals: np.ndarray, scheme: Any, maps: Maps, ground: Ground, features: Features,
        tiles: Tiles, books: Books, scratch: np.ndarray, reports: np.ndarray, burst: Burst,
    ) -> int:  # fmt: skip
        """Run by every member of the team. Returns the number of steps; the last row of `reports` holds the plan."""
        _ = digest
        taken, lag = 0, schemes.stencil_rows(scheme)
        end_rows = lag + 2  # computed ahead at each end of a band
        while True:
            if member == 0:
                reports[-1, 0] = _plan(features, books, burst, taken)
                if reports[-1, 0] >= 0.0 and taken % TILE_ROWS == 0:
                    refresh(tiles, burst.raining, size)
            if not meet(signals, size) or reports[-1, 0] < 0.0:
                return taken
            end_s = reports[-1, 0]
            surveyed = int(books.clock[STEPS]) % SURVEY_EVERY == 0 or end_s == burst.span_end_s
            step = Step(end_s - books.clock[TIME], end_s, surveyed, burst.wet_depth_m, burst.per_dx, burst.per_dy)
            first, end = tiles.bands[member], tiles.bands[member + 1]
            demand = emptying = broken = 0.0
            if member == 0:  # no row changes before the team next meets
                note_links(maps, features)
                emptying = pass_corners(scheme, maps, features.corners, step)
            # One loop for the ends and the sweep, so that the row's code is compiled once and rounds alike in both.
            for turn in range(2 * end_rows + end - first + lag):
                ahead = turn < 2 * end_rows
                if turn == 2 * end_rows and not meet(signals, size):
                    return taken
                row = first - 2 + turn if turn < end_rows else (end + 1 if ahead else first) + turn - 2 * end_rows
                if turn < end_rows or (row >= first + lag and (ahead or row < end - lag)):
                    # The first row of each end only lends its south faces to the next.
                    limit = turn != 0 and turn != end_rows
                    slots = _slots(member, row, first, end, lag)
                    emptying = _flux_row(
                        scheme, maps, features, tiles, scratch, slots, row, step, limit, member, emptying
                    )
                if not ahead and row >= first + lag:
                    slots = _slots(member, row - lag, first, end, lag)
                    need = _update_row(scheme, maps, ground, tiles, books, scratch, slots, row - lag, step)
                    book_faces(features, tiles, books, scratch, slots, row - lag, step)
                    demand, broken = max(demand, need), broken + 0.0 * need
            reports[member, DEMAND], reports[member, EMPTYING] = demand + broken, emptying
            if not meet(signals, size):
                return taken
            if member == 0:
                demand = pour_and_log(scheme, maps, features, books, taken, step)
                for other in range(size):
                    demand, emptying = max(demand, reports[other, DEMAND]), max(emptying, reports[other, EMPTYING])
                    broken += 0.0 * reports[other, DEMAND]
                books.clock[PACE] = schemes.pace_for(scheme, demand, emptying, step) + broken
                books.clock[TIME] = end_s
                books.clock[STEPS] += 1
            taken += 1

    try:
        return njit(nogil=True, cache=True, **OPTIONS)(advance)
    except RuntimeError:  # no folder to cache in
        return njit(nogil=True, **OPTIONS)(advance)
