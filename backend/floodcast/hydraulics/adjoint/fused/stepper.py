"""Holds one member's memory, and drives the kernels over it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.progress import Progress
from floodcast.hydraulics import diagnostics
from floodcast.hydraulics.adjoint.fused import records as r
from floodcast.hydraulics.adjoint.fused.kernels import compiled, load_kernel
from floodcast.hydraulics.adjoint.fused.plan import STATE_NAMES, Plan, on_a_line
from floodcast.hydraulics.adjoint.prepared import Inputs, Prepared
from floodcast.hydraulics.adjoint.rewinding import Depths, Gradients
from floodcast.hydraulics.corner_flow import corner_size_m
from floodcast.hydraulics.equations.channels import saddle_height
from floodcast.hydraulics.equations.ops import GRAVITY
from floodcast.hydraulics.equations.water import OUTSIDE
from floodcast.hydraulics.layout import INNER
from floodcast.hydraulics.numba_engine.lanes import WIDTH
from floodcast.hydraulics.state import PACE, TIME, initial_state

CACHED_TAPE_BYTES = 4 * 2**20  # a tape this short stays in the processor's cache
SHORTEST_BURST, LONGEST_BURST = 16, 256  # steps
BURST_BYTES = 256 * 2**20  # of states: on a large grid, fewer steps than the shortest burst

State = tuple[Floats, Floats]  # a slot of the tape with the carry in place of the share, and the corners' flows


class FusedStepper:
    def __init__(self, prepared: Prepared, inputs: Inputs, tape_bytes: int, progress: Progress) -> None:
        """With no `tape_bytes` there will be no backward pass."""
        self._plan = plan = prepared.plan
        self._inputs = inputs
        self._setup = _setup(prepared, inputs)
        self._advance, self._undo = compiled()
        useful, near = (mask.reshape(-1, WIDTH).any(axis=1) for mask in (plan.near_domain, plan.near_water))
        live_from = np.where(useful & near, 0, r.NEVER).astype(np.int32)
        self._blocks = r.Blocks(useful, np.zeros_like(useful), live_from, np.zeros(len(useful), np.int64))
        peak, gauges = self._layers(1), plan.start[r.DEPTH, plan.gauges][None]
        peak[0] = plan.start[r.DEPTH]
        self._history = r.History(np.zeros(1), np.zeros(1, np.int64), gauges, peak, np.array([plan.first_pace]))
        self._tape = self._new_tape(2)
        self._tape.slots[: r.SLOT_LAYERS], self._tape.corner_flow[0] = plan.start, plan.first_corner_flow
        self._steps, self._rain_map = 0, -1
        self.state_bytes = plan.start.nbytes + plan.first_corner_flow.nbytes
        self.most_taped = max(tape_bytes // self.state_bytes - 1, 1)
        cached = min(max(CACHED_TAPE_BYTES // self.state_bytes, SHORTEST_BURST), LONGEST_BURST)
        self.burst = min(cached, max(BURST_BYTES // self.state_bytes, 1))
        load_kernel(self._advance, (*self._arguments(), 0, 0, 0.0, False), progress)
        if tape_bytes and not self._undo.overloads:
            load_kernel(self._undo, (*self._arguments(), self._new_adjoint(False), 0, 0), progress)

    @property
    def times_s(self) -> Floats:
        return self._history.times_s[: self._steps + 1]

    def advance(self, steps: int) -> float:
        plan, end = self._plan, self._steps + steps
        if len(self._history.times_s) <= end:
            times_s, spans, gauges_m = (
                np.concatenate([old, np.zeros((end, *old.shape[1:]), old.dtype)]) for old in self._history[:3]
            )
            self._history = self._history._replace(times_s=times_s, spans=spans, gauges_m=gauges_m)
        while self._steps < end and self.times_s[-1] < plan.edges_s[-1]:
            self._use_rain(int(np.searchsorted(plan.map_ends_s, self.times_s[-1], side="right")))
            self._steps = self._advance(*self._arguments(), self._steps, end, plan.map_ends_s[self._rain_map], True)
            if not self._history.pace[0] < self._setup.collapsed_pace:
                raise self._breakdown()
        return float(self.times_s[-1] / plan.edges_s[-1])

    def depths(self) -> Depths:
        final, peak = self._slot(self._steps)[r.DEPTH], self._history.peak_m[0]
        return Depths(self._plan.on_grid(final), self._plan.on_grid(peak), self._history.gauges_m[: self._steps + 1])

    def save(self) -> State:
        return self._saved(self._steps)

    def seed(self, gradients: Depths, taped: int) -> None:
        """The gradients are scaled to at most one, since the kernel flushes tiny values to zero."""
        self._scale = max(float(np.abs(each).max(initial=0)) for each in gradients) or 1.0
        self._tape, self._adjoint = self._new_tape(taped + 1), self._new_adjoint(bool(gradients.max_m.any()))
        self._plan.on_grid(self._adjoint.state[r.BY_DEPTH])[:] = gradients.final_m / self._scale
        self._plan.on_grid(self._adjoint.sums[r.BY_PEAK])[:] = gradients.max_m / self._scale
        self._adjoint.by_gauge[:] = gradients.gauges_m / self._scale
        self._written_until = self._undone_from = 0

    def replay(self, state: State, first: int, end: int) -> State:
        self._fill_tape(state, first, end)
        return self._saved(end)

    def undo(self, state: State, first: int, end: int) -> float:
        self._fill_tape(state, first, end)
        self._clear(self._adjoint.state, end, self._undone_from)
        self._undone_from = end
        stretches = self._stretches(first, end, backwards=True)
        return self._scale * max(self._undo(*self._arguments(), self._adjoint, *steps) for steps in stretches)

    def gradients(self) -> Gradients:
        plan, adjoint, scale = self._plan, self._adjoint, self._scale
        del self._adjoint, self._tape
        sums = adjoint.sums.astype(float) * scale
        bed, friction = sums[r.BY_BED], sums[r.BY_FRICTION]
        for axis, ahead in enumerate((1, plan.stride)):
            rise, halves = sums[r.BY_RISE + axis], sums[r.BY_FACE_FRICTION + axis] / 2
            bed += np.roll(rise, ahead) - rise
            friction += np.roll(halves, ahead) + halves
        by_bed, by_friction, by_loss = (plan.on_grid(each) for each in (bed, friction, sums[r.BY_LOSS]))
        by_manning = None if self._inputs.manning is None else by_friction * 2 * GRAVITY * self._inputs.manning
        every = (by_bed, by_manning, by_loss, *adjoint.by_factor * scale, plan.on_grid(sums[r.BY_CREST]))
        wanted: list[Any] = [None if given is None else found for given, found in zip(self._inputs, every, strict=True)]
        by_overbank = sums[r.BY_OVERBANK : r.BY_OVERBANK + 2, plan.channel_cells].T
        return Gradients(Inputs(*wanted), adjoint.by_weight * scale, by_overbank)

    def _arguments(self) -> tuple[Any, ...]:
        return self._setup, self._history, self._blocks, self._tape

    def _layers(self, count: int) -> Floats:
        return on_a_line(count, self._plan.size)

    def _new_tape(self, slots: int) -> r.Tape:
        free = np.zeros((slots, len(self._plan.weirs)), np.float32)
        at_corners = on_a_line(slots, self._plan.corner_columns)
        return r.Tape(0, self._layers(slots * r.SLOT_LAYERS), self._layers(1), free, at_corners)

    def _new_adjoint(self, has_peaks: bool) -> r.Adjoint:
        inputs, borders = self._inputs, len(self._plan.borders)
        wanted = inputs.bed_m is not None, inputs.manning is not None, inputs.rain_factor is not None
        maps = self._layers(r.ADJOINT_LAYERS), self._layers(r.SUM_LAYERS)
        by_gauge = np.zeros((self._steps + 1, len(self._plan.gauges)))
        others = np.zeros(borders), np.zeros(2), np.zeros(borders), np.zeros(len(self._plan.weirs))
        at_corners = np.zeros_like(self._setup.corners.values), np.zeros_like(self._setup.corners.draining)
        return r.Adjoint(*wanted, has_peaks, *maps, by_gauge, *others, *at_corners)

    def _slot(self, steps: int) -> Floats:
        slots = self._tape.slots.reshape(-1, r.SLOT_LAYERS, self._plan.size)
        return slots[(steps - self._tape.origin) % len(slots)]

    def _saved(self, steps: int) -> State:
        maps, at_corners = self._slot(steps).copy(), self._tape.corner_flow
        maps[r.SHARE] = self._tape.carry[0]
        return maps, at_corners[(steps - self._tape.origin) % len(at_corners)].copy()

    def _fill_tape(self, state: State, first: int, end: int) -> None:
        for layers in (self._tape.slots, self._tape.carry):
            self._clear(layers, end, self._written_until)
        self._tape, self._written_until = self._tape._replace(origin=first), end
        maps, self._tape.corner_flow[0] = state
        self._slot(first)[: r.SHARE], self._tape.carry[0] = maps[: r.SHARE], maps[r.SHARE]
        for start, stop in self._stretches(first, end, backwards=False):
            self._advance(*self._arguments(), start, stop, 0.0, False)

    def _clear(self, layers: Floats, after: int, until: int) -> None:
        """Zero the blocks that came to life between two steps, whose neighbours would read what they left behind."""
        live_from = self._blocks.live_from
        layers.reshape(len(layers), -1, WIDTH)[:, np.flatnonzero((live_from > after) & (live_from <= until))] = 0

    def _stretches(self, first: int, end: int, backwards: bool) -> Iterator[tuple[int, int]]:
        """Steps under one map of rain, each handed out with that map loaded."""
        maps = self._plan.map_of_span[self._history.spans[first:end]]
        cuts = [0, *(np.flatnonzero(maps[1:] != maps[:-1]) + 1).tolist(), len(maps)]
        for index in range(len(cuts) - 1)[:: -1 if backwards else 1]:
            self._use_rain(maps[cuts[index]])
            yield first + cuts[index], first + cuts[index + 1]

    def _use_rain(self, index: int) -> None:
        if index != self._rain_map:
            self._rain_map, self._setup.ground[r.RAIN] = index, self._plan.flat(self._plan.rain_maps[index]())

    def _breakdown(self) -> Exception:
        state = initial_state(self._plan.layout)
        for name, layer in zip(STATE_NAMES, self._slot(self._steps), strict=False):
            state[name][INNER] = self._plan.on_grid(layer)
        state["clock"][[TIME, PACE]] = self.times_s[-1], self._history.pace[0]
        return diagnostics.breakdown(state, self._plan.layout)


def _corners(plan: Plan, ground: Floats) -> r.Corners:
    table, model, values = plan.corners, plan.layout.model, on_a_line(r.CORNER_ROWS, plan.corner_columns)
    used, beds = values[:, : len(table)], [ground[r.BED, table[name]] for name in ("first", "second", "one", "other")]
    used[r.RISE], used[r.SADDLE] = beds[1] - beds[0], saddle_height(*beds)
    used[r.MEAN_FRICTION] = 0.5 * (ground[r.FRICTION, table["first"]] + ground[r.FRICTION, table["second"]])
    width_m, length_m = corner_size_m(model)
    return r.Corners(table, values, np.zeros(2 * len(table)), width_m / model.grid.cell_area_m2, 1 / length_m)


def _setup(prepared: Prepared, inputs: Inputs) -> r.Setup:
    plan, layout, model = prepared.plan, prepared.layout, prepared.model
    own = (model.bed_m, model.manning, model.losses.rate_m_s, 1.0, 1.0, 0.0)
    chosen: list[Any] = [old if new is None else new for old, new in zip(own, inputs, strict=True)]
    bed, manning, loss, inflow, rain, crest_rise = chosen
    ground = on_a_line(r.GROUND_LAYERS, plan.size)
    ground[r.BED] = np.where(plan.inside, plan.flat(np.subtract(bed, layout.datum_m, dtype=float)), OUTSIDE)
    ground[r.FRICTION] = plan.flat(GRAVITY * np.square(manning))
    ground[r.LOSS] = plan.flat(loss + model.losses.drainage_m_s)
    ground[r.CREST_RISE] = plan.flat(crest_rise)
    weights = layout.borders["weight"].copy()
    for inlet in prepared.inlets:
        weights[inlet.faces] = inlet.weights(bed, inflow)
    return r.Setup(
        plan.stride, *layout.per_length, float(model.theta), layout.damping, float(model.step_factor),
        diagnostics.collapsed_pace(layout), inflow, rain, inputs.loss_m_s is not None or bool(ground[r.LOSS].any()),
        ground, plan.channel, plan.channel_lines, _corners(plan, ground), plan.borders, weights, plan.weirs,
        plan.sources, plan.gauges, plan.edges_s, plan.lines, plan.rain,
        plan.longest_steps_s(ground[r.BED], weights, inflow, rain),
    )  # fmt: skip
