"""Cuts a run into spans in which the rain is constant and every series is linear, so each is integrated exactly."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from floodcast.core.arrays import Floats
from floodcast.core.units import MM
from floodcast.hydraulics.equations import borders, godunov, inertial
from floodcast.hydraulics.equations.losses import scs_runoff
from floodcast.hydraulics.equations.ops import Value, is_tensor
from floodcast.hydraulics.layout import MARGIN, PUMP, Layout, border_cells, storage_at

LONGEST_STEP_S = 30.0
CURVE_NUMBER_SLICE_M = 0.5 * MM  # rain per span, since the share that runs off grows as it falls


@dataclass(frozen=True)
class Span:
    start_s: float
    end_s: float
    rain_m_s: Value  # what reaches the surface: a number or a map
    first: list[Value]  # each timeline at the start
    last: list[Value]  # and at the end
    longest_step_s: float


class Forcing:
    """Iterate once for the spans; the totals grow as they are handed out.

    The torch engine passes tensors in place of the model's rain and series values, and `convert` to make others.
    """

    def __init__(
        self,
        layout: Layout,
        rain_rate: Callable[[int], Value] | None = None,
        values: Mapping[str, Value] | None = None,
        convert: Callable[[Floats], Value] = lambda array: array,
    ) -> None:
        model = self._model = layout.model
        self._layout = layout
        self._cells = int(layout.domain.sum())
        self._edges = model.rain.edges_s if model.rain else np.zeros(0)
        self._rain_rate = rain_rate or (model.rain.rate if model.rain else lambda interval: 0.0)
        self._values = [(values or {}).get(line.name, line.series.values) - line.datum_m for line in layout.timelines]
        number = model.losses.curve_number
        self._retention = None if number is None else convert(_retention_m(number))
        self.fallen_m: Value = convert(np.asarray((model.initial_state or {}).get("fallen_m", 0.0)))  # for SCS
        self.mean_rain_m_s = np.zeros(max(len(self._edges) - 1, 0))
        self.rain_m3 = self.retained_m3 = self.inflow_m3 = 0.0
        self._fill_per_discharge, self._lowest_bed = _exposure(layout)

    def __iter__(self) -> Iterator[Span]:
        duration, area = self._model.duration_s, self._cells * self._model.grid.cell_area_m2
        changing = [line.series.times_s for line in self._layout.timelines if len(line.series.times_s) > 1]
        moments = np.unique(np.clip(np.concatenate([[0.0, duration], self._edges, *changing]), 0.0, duration))
        poured = np.unique(self._layout.sources["discharge"])
        rain: Value = 0.0
        current, mean, peak = -1, 0.0, 0.0
        for begin, finish in pairwise(moments):
            interval = int(np.searchsorted(self._edges, begin, side="right")) - 1
            if interval != current:
                current, within = interval, 0 <= interval < len(self.mean_rain_m_s)
                rain = self._rain_rate(interval) if within else 0.0
                mean, peak = self._mean(rain), _largest(rain)
                if within:
                    self.mean_rain_m_s[interval] = mean
            slices = 1 if self._retention is None else math.ceil(peak * (finish - begin) / CURVE_NUMBER_SLICE_M)
            for start, end in pairwise(np.linspace(begin, finish, max(slices, 1) + 1).tolist()):
                surface = rain if self._retention is None or peak == 0 else self._runoff(rain, end - start)
                first, last = self._timelines_at(start), self._timelines_at(end)
                self.rain_m3 += mean * area * (end - start)
                if surface is not rain:
                    self.retained_m3 += (mean - self._mean(surface)) * area * (end - start)
                self.inflow_m3 += sum(_largest(first[line] + last[line]) for line in poured) * (end - start) / 2
                yield Span(start, end, surface, first, last, self._longest_step(peak, first, last))

    def _runoff(self, rain: Value, seconds: float) -> Value:
        abstraction = self._model.losses.initial_abstraction
        before = scs_runoff(self.fallen_m, self._retention, abstraction)
        self.fallen_m = self.fallen_m + (rain if is_tensor(rain) else np.asarray(rain, dtype=float)) * seconds
        return abs(scs_runoff(self.fallen_m, self._retention, abstraction) - before) / seconds

    def _mean(self, rate: Value) -> float:
        rate = np.asarray(rate.detach().cpu() if is_tensor(rate) else rate)
        if rate.shape[-2:] != self._layout.domain.shape:
            return float(rate.mean())
        return float(rate.mean(where=self._layout.domain, dtype=float))

    def _timelines_at(self, time_s: float) -> list[Value]:
        found = []
        for line, values in zip(self._layout.timelines, self._values, strict=True):
            times = line.series.times_s
            after = min(int(np.searchsorted(times, time_s)), len(times) - 1)
            before = max(after - 1, 0)
            share = min(float((time_s - times[before]) / (times[after] - times[before])), 1.0) if after else 0.0
            found.append(values[..., before] * (1 - share) + values[..., after] * share)
        return found

    def _longest_step(self, rain_m_s: float, first: list[Value], last: list[Value]) -> float:
        """The step that is stable for the water which the forcing brings, before any of it is on the grid."""
        peaks = np.array([max(_largest(a), _largest(b)) for a, b in zip(first, last, strict=True)])
        filling_m_s = rain_m_s + float(np.maximum(peaks, 0) @ self._fill_per_discharge)
        outside_m = max(float((peaks - self._lowest_bed).max()), 0.0)
        if self._model.staggered:
            one_metre = inertial.wave_pace(self._model.theta, *self._layout.per_length)
        else:
            one_metre = 2 * float(godunov.pace(1.0, 0.0, 0.0, *self._layout.per_length))  # a front runs at 2 c
        pace = max(one_metre * math.sqrt(outside_m), (one_metre**2 * filling_m_s) ** (1 / 3), 1 / LONGEST_STEP_S)
        return self._model.step_factor / pace


def _retention_m(curve_number: float | Floats) -> Floats:
    """S = 25400 / CN - 254 mm."""
    number = np.asarray(curve_number, dtype=float)
    return (25400 / np.where(number > 0, number, 1e-3) - 254) * MM


def _largest(value: Value) -> float:
    return float(value.detach().max() if is_tensor(value) else np.max(value))


def _exposure(layout: Layout) -> tuple[Floats, Floats]:
    """Per timeline: the fastest that one m3/s fills a cell (1/m2), and the lowest bed under a level (m)."""
    fill, lowest = np.zeros(len(layout.timelines)), np.full(len(layout.timelines), np.inf)
    table = layout.borders
    fed, held = table[table["kind"] >= borders.DISCHARGE], table[table["level"] > 0]
    sources = layout.sources["row"], layout.sources["column"]
    np.maximum.at(fill, layout.sources["discharge"], layout.sources["per_area"] / storage_at(layout, *sources))
    np.maximum.at(
        fill, fed["discharge"], fed["weight"] * max(layout.per_length) / storage_at(layout, *border_cells(fed))
    )
    np.maximum.at(fill, layout.links["capacity"][layout.links["kind"] == PUMP], math.prod(layout.per_length))
    rows, columns = border_cells(held)
    beds = layout.model.bed_m[rows - MARGIN, columns - MARGIN].astype(float)
    np.minimum.at(lowest, held["level"], beds - layout.datum_m)
    return fill, lowest
