"""A layout as the flat maps and tables that the kernels take: all that does not depend on a run's inputs."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from floodcast.core.arrays import Floats, Integers, Mask
from floodcast.hydraulics.adjoint.fused import records
from floodcast.hydraulics.adjoint.fused.records import LINE
from floodcast.hydraulics.channels import LAYERS
from floodcast.hydraulics.equations import inertial
from floodcast.hydraulics.equations.borders import DISCHARGE, LEVEL, NORMAL
from floodcast.hydraulics.forcing import LONGEST_STEP_S, Forcing
from floodcast.hydraulics.layout import MARGIN, Layout, border_cells, storage_at
from floodcast.hydraulics.state import PACE, initial_state

STATE_NAMES = ("depth", "flow_x", "flow_y", "rate")  # of the first layers of a slot
KEPT_RAIN_BYTES = 64 * 2**20  # further maps of rain are made again when they are needed


class Plan:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        rows, columns = layout.domain.shape
        aligned = _whole_lines(columns + 1)
        self.stride = aligned if aligned <= 1.1 * columns else columns + 1
        self._origin = _whole_lines(2 * self.stride + 2 * LINE)
        # An odd number of lines, so that layers do not evict each other from the cache.
        self.size = _whole_lines(2 * self._origin + rows * self.stride) | LINE
        self.inside = self.flat(layout.domain) > 0
        self.near_domain = self._with_neighbours(self.inside)
        self._lay_out_features()
        self._lay_out_channels()
        self._lay_out_corners()
        self._lay_out_start()
        self._lay_out_forcing()

    def on_grid(self, flat: np.ndarray) -> np.ndarray:
        """A view of a layer as (rows, columns)."""
        rows, columns = self.layout.domain.shape
        return flat[self._origin : self._origin + rows * self.stride].reshape(rows, self.stride)[:, :columns]

    def flat(self, values: Any) -> Floats:
        """A number or a map as a layer, with zeros outside."""
        layer = np.zeros(self.size, np.float32)
        np.copyto(self.on_grid(layer), values, where=self.layout.domain)
        return layer

    def longest_steps_s(self, bed: Floats, weights: Floats, inflow_factor: float, rain_factor: float) -> Floats:
        """`Span.longest_step_s` for every span, with this layer of the bed and these weights and factors."""
        layout, borders, model = self.layout, self.borders, self.layout.model
        fill, lowest = np.zeros(len(layout.timelines)), np.full(len(layout.timelines), np.inf)
        fed, held = borders["kind"] >= DISCHARGE, borders["level"] > 0
        np.maximum.at(fill, layout.sources["discharge"], layout.sources["per_area"] / self._source_storage)
        np.maximum.at(fill, borders["discharge"][fed], (weights / self._border_storage)[fed] * max(layout.per_length))
        np.minimum.at(lowest, borders["level"][held], bed[borders["cell"][held]].astype(float))
        peaks = self.lines.max(axis=1)
        filling_m_s = rain_factor * self._peak_rain_m_s + inflow_factor * (np.maximum(peaks, 0) @ fill)
        outside_m = np.maximum((peaks - lowest).max(axis=1), 0)
        one_metre = inertial.wave_pace(model.theta, *layout.per_length)
        pace = np.maximum(one_metre * np.sqrt(outside_m), (one_metre**2 * filling_m_s) ** (1 / 3))
        return model.step_factor / np.maximum(pace, 1 / LONGEST_STEP_S)

    def _place(self, rows: Integers, columns: Integers) -> Integers:
        """From the layout's indices, which include its margin."""
        return self._origin + (rows - MARGIN) * self.stride + columns - MARGIN

    def _with_neighbours(self, cells: Mask) -> Mask:
        """All eight, since water may pass through a corner."""
        in_row = cells | np.roll(cells, 1) | np.roll(cells, -1)
        return in_row | np.roll(in_row, self.stride) | np.roll(in_row, -self.stride)

    def _table(self, dtype: np.dtype, table: np.ndarray, **places: Integers) -> np.ndarray:
        flat = np.zeros(len(table), dtype)
        for name in dtype.names or ():
            flat[name] = places[name] if name in places else table[name]
        return flat

    def _lay_out_features(self) -> None:
        layout = self.layout
        borders, weirs, sources = layout.borders, layout.weirs, layout.sources
        faces, cells = self._place(borders["row"], borders["column"]), self._place(*border_cells(borders))
        inner = cells - borders["outward"] * np.where(borders["axis"], self.stride, 1)
        inner = np.where(self.inside[inner], inner, cells)
        self.borders = self._table(records.BORDER, borders, face=faces, cell=cells, inner=inner)
        self.weirs = self._table(records.WEIR, weirs, face=self._place(weirs["row"], weirs["column"]))
        self.sources = self._table(records.SOURCE, sources, cell=self._place(sources["row"], sources["column"]))
        self.sources = self.sources[np.argsort(self.sources["cell"], kind="stable")]
        self.gauges = self._place(*layout.gauges.T)

    def _lay_out_channels(self) -> None:
        layout, table = self.layout, self.layout.channels
        self.channel_cells = self._place(table["row"], table["column"])
        self.channel = on_a_line(LAYERS, self.size if len(table) else LINE)
        self.channel[:, self.channel_cells] = table["values"].T
        self.channel_lines = np.zeros(self.size // LINE, bool)
        self.channel_lines[self.channel_cells // LINE] = True
        self._source_storage = storage_at(layout, layout.sources["row"], layout.sources["column"])
        self._border_storage = storage_at(layout, *border_cells(layout.borders))

    def _lay_out_corners(self) -> None:
        table = self.layout.corners
        first, one = (self._place(table["row"], table[column]) for column in ("column", "to_column"))
        cells = {"first": first, "second": one + self.stride, "one": one, "other": first + self.stride}
        self.corners = self._table(records.CORNER, table, **cells)
        self.corner_columns = _whole_lines(len(table))

    def _lay_out_start(self) -> None:
        state = initial_state(self.layout)
        self.first_pace = float(state["clock"][PACE])
        self.first_corner_flow = np.pad(state["corner_flow"], (0, self.corner_columns - len(self.corners)))
        self.start = np.zeros((records.SLOT_LAYERS, self.size), np.float32)
        for layer, name in enumerate(STATE_NAMES):
            rows, columns = np.nonzero(state[name])
            self.start[layer, self._place(rows, columns)] = state[name][rows, columns]
        wet, kinds = self.start.any(axis=0), self.borders["kind"]
        wet[self.sources["cell"]] = wet[self.borders["cell"][(kinds >= LEVEL) & (kinds != NORMAL)]] = True
        self.near_water = self._with_neighbours(wet)

    def _lay_out_forcing(self) -> None:
        """A span's rain is a number times one of `rain_maps`. A dry span keeps the map before it."""
        model, peaks = self.layout.model, {}

        def rate(interval: int) -> Any:
            found = model.rain.rate(interval) if model.rain else 0.0
            peaks[interval] = float(np.max(found))
            return found

        self.rain_maps: list[Callable[[], Any]] = [lambda: 1.0]
        rows, last, uniform = [], None, True
        for span in Forcing(self.layout, rate):
            interval = int(np.searchsorted(model.rain.edges_s, span.start_s, side="right")) - 1 if model.rain else -1
            rain = span.rain_m_s
            scale = float(np.any(rain)) if np.ndim(rain) else float(rain)
            if scale and np.ndim(rain) and rain is not last:
                fits = len(self.rain_maps) * self.size * 4 < KEPT_RAIN_BYTES or model.losses.curve_number is not None
                self.rain_maps.append(partial(np.asarray, np.float32(rain)) if fits else partial(rate, interval))
                last, uniform = rain, False
            elif scale and not np.ndim(rain) and not uniform:
                self.rain_maps.append(lambda: 1.0)
                last, uniform = None, True
            rows.append((span.end_s, (span.first, span.last), scale, peaks.get(interval, 0), len(self.rain_maps) - 1))
        ends_s, self.lines, self.rain, self._peak_rain_m_s, self.map_of_span = map(np.array, zip(*rows, strict=True))
        self.edges_s = np.append(0.0, ends_s)
        self.map_ends_s = self.edges_s[np.searchsorted(self.map_of_span, np.arange(len(self.rain_maps)), side="right")]


def on_a_line(count: int, size: int) -> Floats:
    """Layers of zeros that start on a cache line."""
    store = np.zeros(count * size + LINE, np.float32)
    start = -store.ctypes.data // 4 % LINE
    return store[start : start + count * size].reshape(count, size)


def _whole_lines(floats: int) -> int:
    return -(-floats // LINE) * LINE
