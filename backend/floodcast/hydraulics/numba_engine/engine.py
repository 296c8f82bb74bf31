"""Lays a model out in memory for the kernel, and runs it."""

from __future__ import annotations

import threading
from concurrent.futures import Future, wait
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.progress import Progress
from floodcast.hydraulics.equations.borders import LEVEL, NORMAL
from floodcast.hydraulics.equations.inertial import wave_pace
from floodcast.hydraulics.equations.ops import GRAVITY
from floodcast.hydraulics.equations.water import OUTSIDE
from floodcast.hydraulics.forcing import Span
from floodcast.hydraulics.layout import MARGIN, Layout, border_cells
from floodcast.hydraulics.model import Checkpoint
from floodcast.hydraulics.numba_engine import records
from floodcast.hydraulics.numba_engine.channels import channel_arrays
from floodcast.hydraulics.numba_engine.corners import FLOW, corners_of
from floodcast.hydraulics.numba_engine.kernel import REPORT_SIZE, SLOTS, compiled_kernel
from floodcast.hydraulics.numba_engine.lanes import WIDTH
from floodcast.hydraulics.numba_engine.records import PAD_COLUMNS, PAD_ROWS, TILE_ROWS
from floodcast.hydraulics.numba_engine.schemes.inertial import stepped_blocks
from floodcast.hydraulics.numba_engine.team import Team, default_size
from floodcast.hydraulics.numba_engine.weirs import books_of, weirs_of
from floodcast.hydraulics.obstacles import shedding
from floodcast.hydraulics.state import EVERY_MAP, MAPS, SOIL_MAPS, VELOCITY_MAPS, has_losses, has_soil

_ROW_SHIFT, _COLUMN_SHIFT = PAD_ROWS - MARGIN, PAD_COLUMNS - MARGIN
_CACHE_LINE = 64  # bytes


class NumbaEngine:
    name = "numba"

    def __init__(self, layout: Layout, state: Checkpoint, threads: int | None, progress: Progress) -> None:
        model, (rows, columns) = layout.model, layout.domain.shape
        self._layout = layout
        self._shape = (-(-rows // TILE_ROWS) * TILE_ROWS + 2 * PAD_ROWS, -(-columns // 16) * 16 + 2 * PAD_COLUMNS)
        self._inner = np.s_[PAD_ROWS : PAD_ROWS + rows, PAD_COLUMNS : PAD_COLUMNS + columns]
        self._with_margin = np.s_[_ROW_SHIFT : PAD_ROWS + rows + MARGIN, _COLUMN_SHIFT : PAD_COLUMNS + columns + MARGIN]
        self._allocated = 0
        self._evolving = {name: self._empty(self._shape[0]) for name in EVERY_MAP if name in state}
        for name, values in self._evolving.items():
            values[self._with_margin] = state[name]
        bed = self._empty(self._shape[0])
        bed.fill(OUTSIDE)
        np.subtract(
            model.bed_m, layout.datum_m, out=bed[self._inner], where=layout.domain, dtype=float, casting="unsafe"
        )
        friction = self._map(GRAVITY * np.square(model.manning))
        fixed = bed, friction, self._map(0.0), *channel_arrays(_shifted(layout.channels), self._shape)
        self._maps = records.Maps(*fixed, **{name: self._evolving[name] for name in MAPS})
        losses = model.losses
        capacities = (losses.rate_m_s, losses.drainage_m_s, losses.conductivity_m_s, losses.suction_deficit_m)
        soil = [self._evolving.get(name, self._empty(1)) for name in SOIL_MAPS]
        self._ground = records.Ground(has_losses(layout), has_soil(layout), *map(self._map, capacities), *soil)
        self._scheme = self._choose_scheme()
        self._team = Team(threads or default_size(int(layout.domain.sum())), adaptive=threads is None)
        self._features = _features(layout, state, self._maps)
        self._tiles = _tiles(bed < OUTSIDE, self._features, self._team.largest)
        row_totals = np.zeros((self._shape[0], 4))
        row_totals[self._with_margin[0]] = state["row_totals"]
        clock, border_m3 = np.array(state["clock"]), np.array(state["border_m3"])
        self._books = records.Books(clock, row_totals, border_m3, np.zeros(len(layout.crossings)), np.zeros((0, 0)))
        self._scratch = self._empty(self._team.largest * SLOTS * records.LAYERS)
        self._scratch[records.SHARE :: records.LAYERS] = 1.0  # the sweep never visits the block beyond the east edge
        self._reports = np.zeros((self._team.largest + 1, REPORT_SIZE))
        factor, wet = float(model.step_factor), float(model.wet_depth_m)
        self._burst = records.Burst(0, 0.0, 0.0, 0.0, 1.0, factor, False, wet, *layout.per_length)
        self._rain: Any = 0.0
        self._compile(progress)

    @property
    def clock(self) -> Floats:
        return self._books.clock

    def force(self, span: Span) -> None:
        self._features.timelines[:2] = span.first, span.last
        raining = self._burst.raining
        if span.rain_m_s is not self._rain:
            self._rain, raining = span.rain_m_s, bool(np.any(span.rain_m_s))
            if raining and np.ndim(self._rain) and len(self._maps.rain) > 1:
                self._maps.rain[self._inner] = self._rain
            else:
                self._maps = self._maps._replace(rain=self._map(self._rain if raining else 0.0))
        self._burst = self._burst._replace(
            span_start_s=span.start_s, span_end_s=span.end_s, longest_step_s=float(span.longest_step_s), raining=raining
        )

    def advance(self, most_steps: int, pause_s: float) -> Floats:
        log = np.empty((most_steps, 1 + len(self._layout.gauges) + len(self._layout.flow_names)))
        arguments = self._arguments(self._burst._replace(most_steps=most_steps, pause_s=float(pause_s)), log)
        kernel = compiled_kernel()
        return log[: self._team.run(lambda member, size, signals: kernel(member, size, signals, *arguments))]

    def state(self) -> Checkpoint:
        maps = {name: values[self._with_margin] for name, values in self._evolving.items()}
        totals = self._books.row_totals[self._with_margin[0]]
        maps |= books_of(self._features.weirs)
        maps["corner_flow"] = self._features.corners.values[FLOW, : len(self._layout.corners)]
        return maps | {"row_totals": totals, "border_m3": self._books.border_m3, "clock": self._books.clock}

    def close(self) -> None:
        self._team.close()

    def _choose_scheme(self) -> Any:
        layout, model = self._layout, self._layout.model
        if model.scheme == "inertial":
            return records.Inertial(float(model.theta), layout.damping, stepped_blocks(self._maps.bed))
        if not model.staggered:
            return records.Godunov()
        corners = self._empty(self._shape[0])
        corners[self._with_margin] = shedding(model, MARGIN)
        east, south = (self._evolving[name] for name in VELOCITY_MAPS)
        return records.Full(wave_pace(model.theta, *layout.per_length), layout.damping, east, south, corners)

    def _arguments(self, burst: records.Burst, log: Floats) -> tuple[Any, ...]:
        fixed = self._scheme, self._maps, self._ground, self._features, self._tiles
        return *fixed, self._books._replace(log=log), self._scratch, self._reports, burst

    def _compile(self, progress: Progress) -> None:
        """Compile, or load from the cache, on a thread of its own, so that cancelling need not wait for it."""
        done: Future[int] = Future()
        arguments = 0, 1, self._team.signals.copy(), *self._arguments(self._burst, np.zeros((0, 1)))

        def take_no_step() -> None:
            try:
                done.set_result(compiled_kernel()(*arguments))
            except BaseException as error:
                done.set_exception(error)

        threading.Thread(target=take_no_step, name="floodcast-compile", daemon=True).start()
        while wait([done], timeout=0.25).not_done:
            progress.update(0.0, "Preparing the solver (the first run compiles it for this machine)")
        done.result()

    def _empty(self, rows: int) -> Floats:
        """Zeros on a cache line. Each map starts at another offset in its page, so they do not evict each other."""
        size = rows * self._shape[1]
        store = np.zeros(size + 1024, np.float32)
        self._allocated += 1
        start = (5 * self._allocated * _CACHE_LINE - store.ctypes.data) % 4096 // 4
        return store[start : start + size].reshape(rows, self._shape[1])

    def _map(self, value: Any) -> Floats:
        if np.ndim(value) == 0:
            values = self._empty(1)
            values.fill(value)
        else:
            values = self._empty(self._shape[0])
            np.copyto(values[self._inner], value, where=self._layout.domain)
        return values


def _shifted(table: np.ndarray) -> np.ndarray:
    table = table.copy()
    for name, shift in (("row", _ROW_SHIFT), ("column", _COLUMN_SHIFT)):
        table[name] += shift
        if f"to_{name}" in (table.dtype.names or ()):
            table[f"to_{name}"][table[f"to_{name}"] >= 0] += shift
    return table


def _features(layout: Layout, state: Checkpoint, maps: records.Maps) -> records.Features:
    borders, weirs, crossings = faces = _shifted(layout.borders), _shifted(layout.weirs), _shifted(layout.crossings)
    return records.Features(
        borders,
        weirs_of(weirs, state),
        corners_of(layout, _shifted(layout.corners), maps, state),
        crossings,
        np.array([np.searchsorted(table["row"], np.arange(len(maps.bed) + 1)) for table in faces]),
        _shifted(layout.sources),
        _shifted(layout.links),
        np.zeros((len(layout.links), 4)),
        layout.gauges + np.array([_ROW_SHIFT, _COLUMN_SHIFT]),
        np.zeros((3, len(layout.timelines))),
    )


def _tiles(domain: np.ndarray, features: records.Features, team_size: int) -> records.Tiles:
    holds_face = domain.copy()
    holds_face[:-1] |= domain[1:]
    holds_face[:, :-1] |= domain[:, 1:]
    inside = holds_face.reshape(len(domain), -1, WIDTH).any(axis=2).astype(np.uint8)
    weight = inside.reshape(-1, TILE_ROWS, inside.shape[1]).sum(axis=1, dtype=np.uint8)
    fed = np.zeros_like(weight)
    kinds, delivering = features.borders["kind"], features.links[features.links["to_row"] >= 0]
    for rows, across in (
        border_cells(features.borders[(kinds >= LEVEL) & (kinds != NORMAL)]),
        (features.sources["row"], features.sources["column"]),
        (features.links["row"], features.links["column"]),
        (delivering["to_row"], delivering["to_column"]),
    ):
        fed[rows // TILE_ROWS, across // WIDTH] = 1
    columns = np.zeros((team_size, inside.shape[1] + _CACHE_LINE), np.int64)
    reach, bands = np.zeros((len(fed), 2), np.int64), np.zeros(team_size + 1, np.int64)
    return records.Tiles(inside, weight, fed, np.ones_like(fed), np.zeros_like(fed), reach, bands, columns)
