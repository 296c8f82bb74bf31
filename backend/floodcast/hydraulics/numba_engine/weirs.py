"""Holds the flux on a levee's faces to what their stretches of crest let by, and records what crosses."""

from __future__ import annotations

from typing import Any

import numpy as np

from floodcast.hydraulics.equations.structures import (
    LEAST_WEIR,
    breaching,
    crossing_claim,
    held_to,
    weir_bound,
    weir_capacity,
    weir_discharge,
)
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.numba_engine.cells import on_axis
from floodcast.hydraulics.numba_engine.compiling import by_scheme, inlined
from floodcast.hydraulics.numba_engine.records import MASS, Full, Godunov, Inertial, Maps, Step, Weirs
from floodcast.hydraulics.numba_engine.schemes import throttle, velocity_head
from floodcast.hydraulics.weirs import BOOKS, DEEPEST_M, FIRST_S, LEAST_HEAD, PEAK_M3_S, PEAK_S, VOLUME_M3

# Columns of `Weirs.now`: the `crossing_claim` of a stretch and of its whole face (m2/s), the depth over it (m), and
# the flux that did cross the face (m2/s).
OWN, WHOLE, HEAD, CROSSED = range(4)


def weirs_of(table: np.ndarray, state: Checkpoint) -> Weirs:
    records, peaks = (np.array(state[name]) for name in BOOKS)
    return Weirs(table, records, peaks, np.zeros((len(table), 4)), np.zeros(len(peaks)))


def books_of(weirs: Weirs) -> Checkpoint:
    return dict(zip(BOOKS, (weirs.records, weirs.peaks), strict=True))


def _on_face(scheme: Any, maps: Maps, face: Any, i: int, j: int) -> float:
    return on_axis(maps.flow_x, maps.flow_y, face.axis, face.row, face.column)


def _in_giver(scheme: Godunov, maps: Maps, face: Any, i: int, j: int) -> float:
    return on_axis(maps.flow_x, maps.flow_y, face.axis, i, j)


# The last step's discharge at a face that the cell at (i, j) gives to. At first order only cells have one.
_old_flow = by_scheme({Inertial: _on_face, Full: _on_face, Godunov: _in_giver})


@inlined
def hold_back(
    scheme: Any, maps: Maps, weirs: Weirs, first: int, end: int, lines: np.ndarray, now: int, scratch: np.ndarray,
    slot: int,
) -> None:  # fmt: skip
    """Limit the fluxes under these stretches, which are one row's. `lines[now]` holds the timelines.

    Two threads may both work out a row at the end of a band, so `weirs.now` is only ever given final values.
    """
    while first < end:
        face = weirs.table[first]
        i, j, k, m = face.row, face.column, face.row + face.axis, face.column + 1 - face.axis
        free = scratch[slot + MASS + face.axis, j]
        if not free > 0.0:
            i, j, k, m = k, m, i, j
        lowest_weir = max(maps.bed[i, j], maps.bed[k, m]) + LEAST_WEIR
        most, capacity, stands = 0.0, 0.0, False
        for index in range(first, first + face.stretches):
            weir = weirs.table[index]
            crest = breaching(weir.crest, weir.breach_crest, lines[now, weir.breach])
            head, own, undrowned = maps.bed[i, j] - crest + maps.depth[i, j], 0.0, 0.0
            if head > 0.0:
                coefficient = breaching(weir.coefficient, weir.breach_coefficient, lines[now, weir.breach])
                tail = maps.bed[k, m] - crest + maps.depth[k, m]
                broad = lines[now, weir.breach] * (weir.breach_crest < weir.crest)
                approach = velocity_head(scheme, maps, face, i, j)
                own = weir_discharge(head, tail, approach, coefficient, broad)
                undrowned = weir_capacity(head, approach, coefficient)
            raised = weir.crest > lowest_weir
            claim = crossing_claim(own, undrowned)
            weirs.now[index, OWN], weirs.now[index, HEAD] = claim if raised else 0.0, head
            most, capacity, stands = most + own, capacity + undrowned, stands or raised
        weirs.now[first, WHOLE] = crossing_claim(most, capacity)
        if stands and not abs(free) < most:
            old = _old_flow(scheme, maps, face, i, j)
            bound = weir_bound(most, capacity, old if free > 0.0 else -old)
            if not abs(free) < bound:
                throttle(scheme, maps, scratch, slot, face, held_to(free, bound))
        first += face.stretches


@inlined
def record_crossings(weirs: Weirs, step: Step) -> None:
    """Share each face's flux between its stretches. One thread does this, so that sums keep their order."""
    for levee in range(len(weirs.flows)):
        weirs.flows[levee] = 0.0
    first = 0
    while first < len(weirs.table):
        face, crossed = weirs.table[first], abs(weirs.now[first, CROSSED])
        for index in range(first, first + face.stretches if crossed > 0.0 else first):
            if weirs.now[index, OWN] > 0.0:
                flow = crossed * face.width * weirs.now[index, OWN] / weirs.now[first, WHOLE]
                weirs.flows[weirs.table[index].levee] += flow
                weirs.records[index, VOLUME_M3] += flow * step.dt
                weirs.records[index, DEEPEST_M] = max(weirs.records[index, DEEPEST_M], weirs.now[index, HEAD])
                if weirs.records[index, FIRST_S] == 0.0 and weirs.now[index, HEAD] > LEAST_HEAD:
                    weirs.records[index, FIRST_S] = step.end_s
        first += face.stretches
    for levee in range(len(weirs.flows)):
        if weirs.flows[levee] > weirs.peaks[levee, PEAK_M3_S]:
            weirs.peaks[levee, PEAK_M3_S], weirs.peaks[levee, PEAK_S] = weirs.flows[levee], step.end_s
